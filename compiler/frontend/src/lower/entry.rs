//! The methods of `skipflow.runtime.Generated`, which are written for each program.

use skipflow_ir::{Body, ClassId, Constant, Dispatch, MethodId, MethodKind, Op, Signature, StringId, Type, Value};

use super::Lowerer;
use super::function::Function;
use super::library::{GENERATED, LAUNCHER, Overload};
use crate::model::Method;

impl<'a> Lowerer<'a> {
    pub(super) fn generated_method(&mut self, name: &'static str) -> Option<MethodId> {
        self.library_method((GENERATED, name, Overload::Only)).map(|method| self.method(method))
    }

    pub(super) fn write_entry(&mut self, launched: ClassId, main: MethodId) {
        let Some(entry) = self.generated_method("main") else { return };
        self.define(entry, None, |function, _| {
            function.enter_native_roots();
            function.initialize_any(launched);
            let mut arguments = Vec::new();
            if function.lowerer.program.methods[main].kind != MethodKind::Static {
                arguments.push(function.instantiate(launched));
            }
            let types: Vec<Type> = function.lowerer.program.parameter_types(main).collect();
            for (position, &ty) in types.iter().enumerate().skip(arguments.len()) {
                let program = &function.lowerer.program;
                let is_used = program.methods[main].body.as_ref().is_none_or(|body| uses_parameter(body, position));
                // Decoding the arguments takes code that most programs can do without.
                arguments.push(if is_used && ty.is_reference() {
                    function.call_library((LAUNCHER, "arguments", Overload::Only), &[])
                } else {
                    function.code.zero(ty)
                });
            }
            function.invoke(Dispatch::Direct, main, &arguments);
        });
    }

    pub(super) fn application_operations(&self) -> impl Iterator<Item = &Op> {
        let is_ours = |id| self.program.is_application_method(id) || self.method_is_compiled(id);
        let application = self.program.methods.iter().filter(move |&(id, _)| is_ours(id));
        let blocks = application.flat_map(|(_, method)| &method.body).flat_map(|body| body.blocks.values());
        blocks.flat_map(|block| &block.instructions).map(|instruction| &instruction.op)
    }

    pub(super) fn write_string_literals(&mut self, method: MethodId) {
        let literal = |op: &Op| if let Op::Constant(Constant::String(literal)) = *op { Some(literal) } else { None };
        let mut literals: Vec<StringId> = self.application_operations().filter_map(literal).collect();
        literals.sort_unstable();
        literals.dedup();
        let string = Type::Class(self.program.known.string);
        let class = self.program.array_of(string);
        self.define(method, None, |function, _| {
            let array = function.array_of(class, &literals, |function, &literal| {
                function.code.value(Op::Constant(Constant::String(literal)), string)
            });
            function.return_value(Some(array));
        });
    }

    pub(super) fn write_enum_constants(&mut self, method: MethodId, enums: &[ClassId]) {
        let rows = enums.iter().map(|&class| (class, class)).collect();
        self.write_class_table(method, rows, |function, class, _| function.call_values(class));
    }
}

impl Function<'_, '_> {
    /// What a method of `Generated` gives as a condition, if that is known now. Code that it rules out is then never
    /// lowered, and so costs nothing under any analysis.
    pub fn known_answer(&mut self, method: &Method) -> Option<bool> {
        match (method.owner.binary_name, method.name) {
            (GENERATED, "isInstrumented") => Some(self.lowerer.program.tuning.is_instrumented),
            (GENERATED, "hasStackTraces") => Some(self.lowerer.program.has_stack_traces),
            (GENERATED, "hasThreads") => Some(self.lowerer.has_threads()),
            (GENERATED, "hasGenerations") => Some(self.lowerer.program.has_generations),
            (GENERATED, "hasProperties") => Some(!self.lowerer.properties.is_empty()),
            (GENERATED, "hasClassFiles") => Some(!self.world.shared.compiled.class_path.classes().is_empty()),
            (GENERATED, "isTraced") => Some(self.lowerer.reflection.is_traced),
            (GENERATED, "isPrimitive") if !self.lowerer.reflection.has_primitives() => {
                self.lowerer.reflection.assuming_no_primitives.push(self.method);
                Some(false)
            }
            _ => None,
        }
    }

    /// A class of a `.ssa` file need not have a constructor.
    fn instantiate(&mut self, class: ClassId) -> Value {
        let symbol = self.lowerer.class_symbols[class];
        let constructors = symbol.map_or(&[][..], |symbol| self.world.methods_named(symbol, Method::CONSTRUCTOR));
        constructors.iter().filter(|it| it.arity == 0).for_each(|constructor| _ = self.lowerer.method(constructor));
        let object = self.allocate(class);
        let program = &mut self.lowerer.program;
        let selector = program.selector(Signature { name: Method::CONSTRUCTOR.into(), parameters: Vec::new() });
        if let Some(constructor) = program.declared_method(class, selector) {
            self.invoke(Dispatch::Direct, constructor, &[object]);
        }
        object
    }
}

fn uses_parameter(body: &Body, position: usize) -> bool {
    let parameter = body.parameters()[position];
    body.blocks.values().any(|block| {
        block.instructions.iter().any(|instruction| instruction.op.operands().any(|operand| operand == parameter))
            || block.terminator.operands().contains(&parameter)
            || block.handler.iter().any(|edge| edge.arguments.contains(&parameter))
    })
}
