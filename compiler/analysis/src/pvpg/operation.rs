//! The values that `skipflow-plus` computes from its operands, as monotone functions on states.

use skipflow_ir::{BinaryOp, ClassId, Program};

use crate::hierarchy::Hierarchy;
use crate::{Identity, ValueState, Width};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Operation {
    /// On the flow's input and the flow that it observes.
    Binary(BinaryOp, Width),
    Negate(Width),
    Convert(Width),
    /// Of an array.
    Length,
    /// Of a `Class` object.
    IsArray,
    /// Of two `Class` objects.
    IsSubclass,
}

impl Operation {
    pub(super) fn apply(
        self,
        input: &ValueState,
        other: &ValueState,
        program: &Program,
        hierarchy: &Hierarchy,
    ) -> ValueState {
        match self {
            Self::Binary(op, width) => width.combine(op, input, other),
            Self::Negate(width) => width.combine(BinaryOp::Subtract, &ValueState::Constant(0), input),
            Self::Convert(width) => width.convert(input),
            Self::Length => lengths(input),
            Self::IsArray => answers(input, input, |class, _| program.classes[class].element().is_some()),
            Self::IsSubclass => answers(input, other, |sub, sup| hierarchy.is_subclass(sub, sup)),
        }
    }
}

/// What `read` finds in each object, if all are known and it finds something in all.
fn identities<T>(state: &ValueState, read: impl Fn(Identity) -> Option<T>) -> Option<Vec<T>> {
    match state {
        _ if !state.has_objects() => Some(Vec::new()),
        _ if state.known().is_empty() => None,
        _ => state.known().iter().map(|object| read(object.identity)).collect(),
    }
}

pub(super) fn lengths(arrays: &ValueState) -> ValueState {
    let length = |identity: Identity| identity.length().map(i64::from);
    identities(arrays, length).map_or(ValueState::range(0, i32::MAX.into()), ValueState::integers)
}

/// The outcomes of a test of two `Class` objects.
fn answers(left: &ValueState, right: &ValueState, test: impl Fn(ClassId, ClassId) -> bool) -> ValueState {
    let class = |identity| if let Identity::Class(class) = identity { Some(class) } else { None };
    let Some((left, right)) = identities(left, class).zip(identities(right, class)) else {
        return Width::Boolean.range();
    };
    let can_be = |outcome: bool| left.iter().any(|&sub| right.iter().any(|&sup| test(sub, sup) == outcome));
    ValueState::integers([false, true].into_iter().filter(|&outcome| can_be(outcome)).map(i64::from))
}
