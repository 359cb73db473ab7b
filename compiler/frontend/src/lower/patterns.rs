//! Type and record patterns.

use skipflow_ir::{Condition, Dispatch, Op, Terminator, Type, Value};

use super::builder::Outcomes;
use super::function::Function;
use super::library::Overload;
use crate::model::{MethodSource, Ty};
use crate::tree::{Component, Pattern};

impl<'a> Function<'_, 'a> {
    /// Tests a value and binds the pattern's variables. With `skips_total`, a total type pattern is not tested,
    /// and so lets null through.
    pub fn match_pattern(&mut self, value: Value, pattern: &Pattern<'a>, skips_total: bool) -> Outcomes {
        self.at(pattern.span, |function| {
            let is_certain = skips_total && pattern.is_total && pattern.components.is_none();
            if is_certain || !pattern.ty.is_reference() {
                pattern.binding.iter().for_each(|binding| function.bind(binding, value));
                return function.always();
            }
            let class = function.lowerer.class_of(pattern.ty);
            let is_instance = function.code.branch(Condition::InstanceOf(value, class));
            function.and_then(is_instance, |function| function.take_apart(value, pattern))
        })
    }

    /// Goes on with a value that has passed the pattern's type test.
    fn take_apart(&mut self, value: Value, pattern: &Pattern<'a>) -> Outcomes {
        if pattern.binding.is_none() && pattern.components.is_none() {
            return self.always();
        }
        let value = self.narrowed(value, pattern.ty);
        if self.code.type_of(value) == Type::Null {
            self.code.terminate(Terminator::Unreachable);
        }
        pattern.binding.iter().for_each(|binding| self.bind(binding, value));
        let mut outcomes = self.always();
        for component in pattern.components.iter().flatten() {
            outcomes = self.and_then(outcomes, |function| {
                let part = function.component(value, component);
                function.match_pattern(part, &component.pattern, true)
            });
        }
        outcomes
    }

    /// Gives the type `ty` to a value that a test has shown to be an instance of it.
    pub fn narrowed(&mut self, value: Value, ty: Ty<'a>) -> Value {
        let class = self.lowerer.class_of(ty);
        if self.lowerer.program.is_subtype(self.code.type_of(value), Type::Class(class)) {
            return value;
        }
        let narrowed = self.code.value(Op::Cast { value, class }, Type::Class(class));
        self.known_not_null(narrowed)
    }

    /// Calls an accessor. What a written one throws comes out as a `MatchException`.
    fn component(&mut self, record: Value, component: &Component<'a>) -> Value {
        let accessor = self.lowerer.method(component.accessor);
        let mut part = None;
        let mut call = |function: &mut Self| part = function.invoke(Dispatch::Virtual, accessor, &[record]);
        if matches!(component.accessor.source, MethodSource::Accessor(_)) {
            call(self);
        } else {
            self.try_catch(call, |function, cause| {
                let message = function.call_library(("java.lang.Throwable", "toString", Overload::Arity(0)), &[cause]);
                let exception = function.new_library_object("java.lang.MatchException", &[message, cause]);
                function.code.terminate(Terminator::Throw(exception));
            });
        }
        part.unwrap_or_else(|| self.abandon())
    }
}
