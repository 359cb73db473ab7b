//! What a condition lets through: the paper's TypeCheck and Cond rules as monotone functions on states.

use skipflow_ir::ClassId;

use super::operation::lengths;
use crate::hierarchy::Hierarchy;
use crate::{TypeSet, ValueState};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Comparison {
    /// The paper's `inv`: holds exactly when `self` does not.
    pub(super) fn inverted(self) -> Self {
        match self {
            Self::Equal => Self::NotEqual,
            Self::NotEqual => Self::Equal,
            Self::Less => Self::GreaterOrEqual,
            Self::LessOrEqual => Self::Greater,
            Self::Greater => Self::LessOrEqual,
            Self::GreaterOrEqual => Self::Less,
        }
    }

    /// The paper's `flip`: the same test with its operands exchanged.
    pub(super) fn flipped(self) -> Self {
        match self {
            Self::Equal | Self::NotEqual => self,
            Self::Less => Self::Greater,
            Self::LessOrEqual => Self::GreaterOrEqual,
            Self::Greater => Self::Less,
            Self::GreaterOrEqual => Self::LessOrEqual,
        }
    }

    pub(super) fn holds(self, left: i64, right: i64) -> bool {
        match self {
            Self::Equal => left == right,
            Self::NotEqual => left != right,
            Self::Less => left < right,
            Self::LessOrEqual => left <= right,
            Self::Greater => left > right,
            Self::GreaterOrEqual => left >= right,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Filter {
    /// Against the flow that the filter observes.
    Compare(Comparison),
    InstanceOf(ClassId),
    /// Lets null through.
    NotInstanceOf(ClassId),
    /// Lets null through.
    Cast(ClassId),
    NotNull,
    NotZero,
    NotNegative,
    /// An index, against the array that the filter observes.
    InBounds,
}

impl Filter {
    pub(super) fn is_type_check(self) -> bool {
        matches!(self, Self::InstanceOf(_) | Self::NotInstanceOf(_) | Self::Cast(_))
    }

    /// The class whose instantiated subtypes are the second operand of [`apply`](Self::apply), if `input` needs them.
    pub(super) fn instances_needed(self, input: &ValueState, hierarchy: &Hierarchy) -> Option<ClassId> {
        match (self, input) {
            (Self::InstanceOf(class) | Self::Cast(class), &ValueState::Saturated { bound, .. }) => {
                (!hierarchy.is_subclass(bound, class)).then_some(class)
            }
            _ => None,
        }
    }

    /// The part of `input` that can pass.
    pub(super) fn apply(self, input: &ValueState, other: &ValueState, hierarchy: &Hierarchy) -> ValueState {
        match self {
            Self::Compare(comparison) => compare(comparison, input, other, hierarchy),
            Self::NotNull => input.with_null(false),
            Self::InBounds => lengths(other).bounds().map_or(ValueState::Empty, |(_, most)| input.within(0, most - 1)),
            Self::NotZero => compare(Comparison::NotEqual, input, &ValueState::Constant(0), hierarchy),
            Self::NotNegative => compare(Comparison::GreaterOrEqual, input, &ValueState::Constant(0), hierarchy),
            Self::Cast(class) => narrow(input, class, other, hierarchy).with_null(input.may_be_null()),
            Self::InstanceOf(class) => match (narrow(input, class, other, hierarchy), input) {
                // Unlike a cast, a test does not change the value's declared type, which the state must respect.
                (ValueState::Saturated { bound: narrowed, .. }, &ValueState::Saturated { bound, .. })
                    if !hierarchy.is_subclass(narrowed, bound) =>
                {
                    input.with_null(false)
                }
                (narrowed, _) => narrowed,
            },
            Self::NotInstanceOf(class) => match input {
                ValueState::Objects { types, null } => {
                    ValueState::objects(types.filter(|ty| !hierarchy.is_subclass(ty, class)), *null)
                }
                &ValueState::Saturated { bound, null } if hierarchy.is_subclass(bound, class) => {
                    ValueState::objects(TypeSet::default(), null)
                }
                _ => input.clone(),
            },
        }
    }

    /// [`apply`](Self::apply), where integers have lists and ranges.
    pub(super) fn apply_with_ranges(self, input: &ValueState, other: &ValueState, hierarchy: &Hierarchy) -> ValueState {
        match self {
            Self::Compare(comparison) if input.bounds().is_some() => compare_integers(comparison, input, other),
            Self::NotZero => input.retaining(|divisor| divisor != 0),
            Self::NotNegative => input.within(0, i64::MAX),
            _ => self.apply(input, other, hierarchy),
        }
    }

    /// Whether, as a check, it can fail on `input`.
    pub(super) fn may_reject(self, input: &ValueState, other: &ValueState, hierarchy: &Hierarchy) -> bool {
        match (self, input) {
            (Self::NotNull, _) => input.may_be_null(),
            (Self::Cast(class), _) => !objects_fit(input, class, hierarchy),
            (Self::NotZero, _) => input.may_be(0),
            (Self::NotNegative, _) => input.bounds().is_some_and(|(least, _)| least < 0),
            (Self::InBounds, _) => {
                let bounds = input.bounds().zip(lengths(other).bounds());
                bounds.is_some_and(|((first, last), (shortest, _))| first < 0 || last >= shortest)
            }
            _ => !input.is_empty(),
        }
    }
}

/// The keys of a `switch` that lead to one of its labels or, for the default's label, those that lead elsewhere.
#[derive(Clone)]
pub(super) struct CaseKeys {
    /// Ascending.
    pub keys: Vec<i64>,
    pub is_default: bool,
}

impl CaseKeys {
    /// The part of `input` that takes the label.
    pub fn apply(&self, input: &ValueState) -> ValueState {
        if self.is_default {
            return input.retaining(|key| self.keys.binary_search(&key).is_err());
        }
        ValueState::integers(self.keys.iter().copied().filter(|&key| input.may_be(key)))
    }
}

/// Whether every object in `state` is an instance of `class`.
pub(super) fn objects_fit(state: &ValueState, class: ClassId, hierarchy: &Hierarchy) -> bool {
    match state {
        ValueState::Objects { types, .. } => types.iter().all(|ty| hierarchy.is_subclass(ty, class)),
        &ValueState::Saturated { bound, .. } => hierarchy.is_subclass(bound, class),
        _ => true,
    }
}

/// The objects of `input` that are instances of `class`.
fn narrow(input: &ValueState, class: ClassId, instances: &ValueState, hierarchy: &Hierarchy) -> ValueState {
    match (input, instances) {
        (ValueState::Objects { types, .. }, _) => subtypes_among(types, class, false, hierarchy),
        (&ValueState::Saturated { bound, .. }, _) if hierarchy.is_subclass(bound, class) => input.with_null(false),
        (&ValueState::Saturated { bound, .. }, ValueState::Objects { types, .. }) => {
            subtypes_among(types, bound, false, hierarchy)
        }
        (ValueState::Saturated { .. }, _) => instances.with_null(false),
        _ => ValueState::Empty,
    }
}

fn subtypes_among(types: &TypeSet, class: ClassId, null: bool, hierarchy: &Hierarchy) -> ValueState {
    ValueState::objects(types.filter(|ty| hierarchy.is_subclass(ty, class)), null)
}

/// The paper's `Compare`, but for `≠`. That is no set difference: two objects of one type can differ, and so can
/// two unknown numbers. It removes a value only if the other side is that one value and nothing else.
fn compare(comparison: Comparison, left: &ValueState, right: &ValueState, hierarchy: &Hierarchy) -> ValueState {
    use ValueState::{Any, Constant, Empty, Objects, Saturated};
    let null = left.may_be_null() && right.may_be_null();
    match (comparison, left, right) {
        (_, Empty, _) | (_, _, Empty) => Empty,
        (_, &Constant(ours), &Constant(theirs)) if !comparison.holds(ours, theirs) => Empty,
        (Comparison::NotEqual, _, _) if right.is_only_null() => left.with_null(false),
        (Comparison::NotEqual, Objects { types, null }, _) => match right.known() {
            &[only] if only.identity.is_one_object() && !right.may_be_null() => {
                ValueState::objects(types.filter_known(|object| object != only), *null)
            }
            _ => left.clone(),
        },
        (Comparison::Equal, Any, Constant(_)) => right.clone(),
        (Comparison::Equal, Objects { types: ours, .. }, Objects { types: theirs, .. }) => {
            ValueState::objects(ours.intersection(theirs), null)
        }
        (Comparison::Equal, Objects { types, .. }, &Saturated { bound, .. })
        | (Comparison::Equal, &Saturated { bound, .. }, Objects { types, .. }) => {
            subtypes_among(types, bound, null, hierarchy)
        }
        (Comparison::Equal, Saturated { .. }, Saturated { .. }) => left.with_null(null),
        _ => left.clone(),
    }
}

fn compare_integers(comparison: Comparison, left: &ValueState, right: &ValueState) -> ValueState {
    let Some((low, high)) = right.bounds() else { return ValueState::Empty };
    let between = |low: Option<i64>, high: Option<i64>| {
        low.zip(high).map_or(ValueState::Empty, |(low, high)| left.within(low, high))
    };
    match (comparison, right.listed()) {
        (Comparison::Equal, Some(_)) => right.retaining(|number| left.may_be(number)),
        (Comparison::Equal, None) => left.within(low, high),
        (Comparison::NotEqual, Some(&[only])) => left.retaining(|number| number != only),
        (Comparison::NotEqual, _) => left.clone(),
        (Comparison::Less, _) => between(Some(i64::MIN), high.checked_sub(1)),
        (Comparison::LessOrEqual, _) => left.within(i64::MIN, high),
        (Comparison::Greater, _) => between(low.checked_add(1), Some(i64::MAX)),
        (Comparison::GreaterOrEqual, _) => left.within(low, i64::MAX),
    }
}
