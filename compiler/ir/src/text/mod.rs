//! The text form of the base language, `.ssa`. `docs/ssa.md` is its reference.
//!
//! ```
//! let program = skipflow_ir::text::parse_program(
//!     "class Main {
//!        static int larger(int, int) {
//!          start(a, b)
//!            if a < b then second else first
//!          label first
//!            jump done
//!          label second
//!            jump done
//!          merge [result <- phi(a, b)] done
//!            return result
//!        }
//!      }",
//! );
//! assert!(skipflow_ir::text::print_application(&program.unwrap()).contains("merge [result: int <- phi(b, a)] m1"));
//! ```

mod declare;
mod graph;
mod guards;
mod infer;
mod lexer;
mod literal;
mod lookup;
mod lower;
mod lower_statement;
mod names;
mod parser;
mod parser_blocks;
mod print;
mod print_body;
mod print_snapshot;
mod scope;
mod syntax;

use std::sync::Arc;

pub(crate) use names::Names;
pub use print::{print_application, print_classes, print_lines, print_method, print_program};
pub use print_body::Line;
use skipflow_source::{Diagnostic, FileId, SourceFile};

use self::declare::Declared;
use self::scope::Scope;
use crate::verify;
use crate::{ClassId, Hook, MethodId, Program};

/// The version of the text form that is printed, and the newest that is read.
pub const VERSION: u32 = 1;

/// Declares what a text uses but does not declare: the library, and classes written in Java.
pub trait Linker {
    /// The class of this binary name, with its kind, supertypes and initialiser.
    fn class(&mut self, program: &mut Program, name: &str) -> Option<ClassId>;

    /// Declares the fields and methods of this name that `class` has or inherits.
    fn members(&mut self, program: &mut Program, class: ClassId, name: &str);

    /// Declares the abstract methods that `class` has or inherits, so that a missing implementation is noticed.
    fn abstract_methods(&mut self, _program: &mut Program, _class: ClassId) {}

    /// Declares what a text's `class` inherits as the implementation of the abstract `method`, a bridge included.
    fn implementation(&mut self, _program: &mut Program, _class: ClassId, _method: MethodId) {}
}

struct NoLibrary;

impl Linker for NoLibrary {
    fn class(&mut self, _: &mut Program, _: &str) -> Option<ClassId> {
        None
    }

    fn members(&mut self, _: &mut Program, _: ClassId, _: &str) {}
}

/// Adds the classes in `files`, which are among the program's sources, to its application, and verifies them.
/// After an error the program is incomplete.
pub fn parse(
    program: &mut Program,
    files: &[FileId],
    linker: &mut dyn Linker,
) -> Result<Vec<ClassId>, Vec<Diagnostic>> {
    let Some(&first) = files.first() else { return Ok(Vec::new()) };
    read(Scope::new(program, linker, first, false), files)
}

/// Reads a text that is a whole program, with no library.
///
/// It may declare the known classes, such as `java.lang.Object`, mark classes as `library`, and leave out bodies and
/// implementations that never run.
/// Its hooks are the methods at their [`Hook::path`], and its `main` is the application's first method of that name.
pub fn parse_program(text: &str) -> Result<Program, Vec<Diagnostic>> {
    let mut program = Program::default();
    let file = program.sources.push(Arc::new(SourceFile::new("program.ssa", text.to_owned())));
    let classes = read(Scope::new(&mut program, &mut NoLibrary, file, true), &[file])?;
    let method_named = |program: &Program, class: ClassId, name: &str| {
        let has_name = |&method: &MethodId| program.signature(program.methods[method].selector).name == name;
        program.classes[class].methods.iter().copied().find(has_name)
    };
    for &hook in Hook::ALL {
        let (class, name) = hook.path();
        let method = program.class_named(class).and_then(|class| method_named(&program, class, name));
        program.hooks.extend(method.map(|method| (hook, method)));
    }
    let mut mains = classes.into_iter().filter_map(|class| method_named(&program, class, "main"));
    program.main = mains.find(|&main| program.is_application_method(main));
    Ok(program)
}

/// Each stage relies on the one before, so the first that finds a fault is the last to run.
fn read(mut scope: Scope, files: &[FileId]) -> Result<Vec<ClassId>, Vec<Diagnostic>> {
    let mut texts = Vec::new();
    for &file in files {
        match parser::parse_file(file, &scope.program.sources[file].text) {
            Ok(classes) => texts.extend(classes.into_iter().map(|class| (file, class))),
            Err(error) => scope.errors.push(error),
        }
    }
    end_stage(&mut scope)?;

    let mut classes = Vec::new();
    for &(file, ref syntax) in &texts {
        scope.file = file;
        classes.extend(scope.declare_class(syntax).map(|class| Declared { class, file, syntax }));
    }
    for declared in &classes {
        scope.file = declared.file;
        scope.declare_supertypes(declared);
    }
    scope.break_cycles(&classes);
    scope.check_depth(&classes);
    let mut bodies = Vec::new();
    for &Declared { class, file, syntax } in &classes {
        scope.file = file;
        for field in &syntax.fields {
            scope.declare_field(class, field);
        }
        for method in &syntax.methods {
            bodies.extend(scope.declare_method(class, method).zip(method.blocks.as_ref()).map(|body| (file, body)));
        }
    }
    end_stage(&mut scope)?;

    for declared in &classes {
        scope.file = declared.file;
        scope.check_overrides(declared.class);
    }
    for (file, (method, blocks)) in bodies {
        scope.file = file;
        scope.program.methods[method].body = lower::lower_body(&mut scope, method, blocks);
        scope.errors.extend(verify::method(scope.program, method).err());
    }
    end_stage(&mut scope)?;
    Ok(classes.iter().map(|declared| declared.class).collect())
}

fn end_stage(scope: &mut Scope) -> Result<(), Vec<Diagnostic>> {
    scope.errors.sort_by_key(|error| error.labels.first().map(|label| (label.file, label.span)));
    scope.errors.dedup();
    if scope.errors.is_empty() { Ok(()) } else { Err(std::mem::take(&mut scope.errors)) }
}
