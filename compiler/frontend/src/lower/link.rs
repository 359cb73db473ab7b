//! Lets `.ssa` files use the library and the application's Java classes.

use skipflow_ir::text::{self, Linker};
use skipflow_ir::{ClassId, MethodId, Program};
use skipflow_source::FileId;
use skipflow_syntax::ast::Flags;

use super::Lowerer;
use crate::model::{Method, Nesting};

impl Lowerer<'_> {
    /// Adds the classes of `.ssa` files to the application, or reports why not.
    pub fn link_text(&mut self, files: &[FileId]) -> Vec<ClassId> {
        if files.is_empty() {
            return Vec::new();
        }
        let mut program = std::mem::take(&mut self.program);
        program.sources = self.world.shared.sources.read().clone();
        let parsed = text::parse(&mut program, files, self);
        self.program = program;
        parsed.unwrap_or_else(|diagnostics| {
            diagnostics.into_iter().for_each(|diagnostic| self.world.report(diagnostic));
            Vec::new()
        })
    }

    /// The parser holds the program, and lends it back for each question.
    fn with_program<T>(&mut self, program: &mut Program, answer: impl FnOnce(&mut Self) -> T) -> T {
        std::mem::swap(&mut self.program, program);
        let result = answer(self);
        std::mem::swap(&mut self.program, program);
        result
    }
}

impl Linker for Lowerer<'_> {
    fn class(&mut self, program: &mut Program, name: &str) -> Option<ClassId> {
        let Some(class) = self.world.class_by_binary_name(name) else {
            return self.with_program(program, |lowerer| lowerer.primitive_class_named(name));
        };
        self.with_program(program, |lowerer| {
            lowerer.initialized_by_use(class);
            Some(Lowerer::class(lowerer, class))
        })
    }

    fn members(&mut self, program: &mut Program, class: ClassId, name: &str) {
        let (world, Some(class)) = (self.world, self.class_symbols[class]) else { return };
        self.with_program(program, |lowerer| {
            for &owner in world.supertypes(class) {
                lowerer.initialized_by_use(owner);
                if owner.nesting == Nesting::Inner {
                    lowerer.hidden_fields(owner);
                }
                let fields = world.fields(owner).iter().filter(|field| field.name == name);
                for field in fields.filter(|field| world.has_storage(field)) {
                    lowerer.field(field);
                }
                let is_callable = |method: &&&Method| {
                    !method.flags.has(Flags::NATIVE) && (owner == class || !method.is_constructor())
                };
                for method in world.methods_named(owner, name).iter().filter(is_callable) {
                    lowerer.method(method);
                }
            }
        });
    }

    fn implementation(&mut self, program: &mut Program, class: ClassId, method: MethodId) {
        self.with_program(program, |lowerer| lowerer.resolve(class, method));
    }

    fn abstract_methods(&mut self, program: &mut Program, class: ClassId) {
        let (world, Some(class)) = (self.world, self.class_symbols[class]) else { return };
        self.with_program(program, |lowerer| {
            for method in world.abstract_methods(class) {
                lowerer.method(method);
            }
        });
    }
}
