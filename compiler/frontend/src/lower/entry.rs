//! The methods of `skipflow.runtime.Generated`, which are written for each program.

use skipflow_ir::{
    Body, ClassId, Condition, Constant, Dispatch, Instruction, MethodId, MethodKind, Op, Signature, StringId, Type,
    Value,
};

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

    pub(super) fn write_string_literals(&mut self, method: MethodId) {
        let program = &self.program;
        let application = program.methods.iter().filter(|&(id, _)| program.is_application_method(id));
        let blocks = application.flat_map(|(_, method)| &method.body).flat_map(|body| body.blocks.values());
        let literal = |instruction: &Instruction| match instruction.op {
            Op::Constant(Constant::String(literal)) => Some(literal),
            _ => None,
        };
        let mut literals: Vec<StringId> = blocks.flat_map(|block| &block.instructions).filter_map(literal).collect();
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
        self.define(method, None, |function, parameters| {
            for &class in enums {
                let class_object = function.class_object(class);
                let is_wanted = function.code.branch(Condition::Equal(parameters[0], class_object));
                function.code.resume(is_wanted.yes);
                let values = function.call_values(class);
                function.return_value(Some(values));
                function.code.resume(is_wanted.no);
            }
            let null = function.code.zero(Type::Null);
            function.return_value(Some(null));
        });
    }
}

impl Function<'_, '_> {
    /// What a method of `Generated` gives as a condition, if that is known now. Code that it rules out is then never
    /// lowered, and so costs nothing under any analysis.
    pub fn known_answer(&mut self, method: &Method) -> Option<bool> {
        match (method.owner.binary_name, method.name) {
            (GENERATED, "hasStackTraces") => Some(self.lowerer.program.has_stack_traces),
            _ => None,
        }
    }

    /// A class of a `.ssa` file need not have a constructor.
    fn instantiate(&mut self, class: ClassId) -> Value {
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
