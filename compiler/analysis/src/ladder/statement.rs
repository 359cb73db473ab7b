//! The core language of the papers (Zhuo and Zhang, Figure 5): a method as an unordered list of statements about
//! references. Primitives and control flow are gone.

use cranelift_entity::packed_option::PackedOption;
use cranelift_entity::{PrimaryMap, SecondaryMap, entity_impl};
use skipflow_ir::{Block, ClassId, Dispatch, FieldId, Hook, MethodId, Value};
use smallvec::{SmallVec, smallvec};

use crate::{Allocation, Site};

/// A reference variable of one method.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Variable(u32);
entity_impl!(Variable, "x");

/// A field or, as if they were one field, the elements of an array.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Slot {
    Field(FieldId),
    Elements,
}

#[derive(Debug)]
pub(super) enum Statement {
    /// `to = new c`
    New {
        to: Variable,
        allocation: Allocation,
    },
    /// `to = null`
    Null {
        to: Variable,
    },
    /// `to` is any object of a subtype of `class`, as the exception of a handler is.
    AnyInstance {
        to: Variable,
        class: ClassId,
    },
    /// `to = from`
    Copy {
        to: Variable,
        from: Variable,
    },
    /// `to = from`, for the values that pass.
    Filter {
        to: Variable,
        from: Variable,
        filter: Filter,
    },
    /// `to = left = right`
    Intersect {
        to: Variable,
        left: Variable,
        right: Variable,
    },
    /// `to = base.slot`
    Load {
        to: Variable,
        base: Variable,
        slot: Slot,
    },
    /// `base.slot = from`
    Store {
        base: Variable,
        slot: Slot,
        from: Variable,
    },
    /// `to = C.field`
    LoadGlobal {
        to: Variable,
        field: FieldId,
    },
    /// `C.field = from`
    StoreGlobal {
        field: FieldId,
        from: Variable,
    },
    Call(Call),
    /// A class initialiser or a hook runs.
    Enter(MethodId),
    /// The instruction calls `hook`, which throws, if it can fail.
    Check {
        site: Site,
        hook: Hook,
        fails: Failure,
    },
}

/// `result = receiver.method(arguments)`
#[derive(Debug)]
pub(super) struct Call {
    pub site: Site,
    pub dispatch: Dispatch,
    pub method: MethodId,
    pub receiver: Option<Variable>,
    /// The references among them.
    pub arguments: SmallVec<[Variable; 4]>,
    pub result: Option<Variable>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Filter {
    Null,
    NotNull,
    /// Lets null through.
    Cast(ClassId),
    InstanceOf(ClassId),
    /// Lets null through.
    NotInstanceOf(ClassId),
    /// The objects for which `getter() == class` can come out as `holds`.
    Class {
        getter: MethodId,
        class: ClassId,
        holds: bool,
    },
    /// The objects whose version of this `equals` is more than a test of identity.
    OwnEquals(MethodId),
}

/// When a check fails.
#[derive(Clone, Copy, Debug)]
pub(super) enum Failure {
    /// It tests a primitive, of which nothing is known.
    Perhaps,
    Unless(Variable, Filter),
    UnlessStorable {
        array: Variable,
        value: Variable,
    },
}

impl Statement {
    /// The variables whose growth the statement must hear of.
    pub fn watched(&self) -> SmallVec<[Variable; 2]> {
        match *self {
            Self::Filter { from: one, .. }
            | Self::Load { base: one, .. }
            | Self::Store { base: one, .. }
            | Self::Call(Call { receiver: Some(one), .. })
            | Self::Check { fails: Failure::Unless(one, _), .. } => smallvec![one],
            Self::Intersect { left: one, right: other, .. }
            | Self::Check { fails: Failure::UnlessStorable { array: one, value: other }, .. } => smallvec![one, other],
            _ => SmallVec::new(),
        }
    }
}

/// One method.
#[derive(Debug, Default)]
pub(super) struct Code {
    pub statements: Vec<Statement>,
    /// The instruction that each statement comes from. An index past a block's last one stands for its terminator.
    pub sites: Vec<Site>,
    /// For each variable, the positions of the statements that [watch](Statement::watched) it.
    pub watchers: PrimaryMap<Variable, SmallVec<[u32; 4]>>,
    pub this: Option<Variable>,
    /// The references among them.
    pub parameters: SmallVec<[Variable; 4]>,
    pub result: Option<Variable>,
    /// The variable that all the `null` constants share.
    pub null: Option<Variable>,
    /// The variable of each reference where it is defined.
    pub definitions: SecondaryMap<Value, PackedOption<Variable>>,
    /// The label is never entered if the variable stays empty.
    pub guards: Vec<(Block, Variable)>,
}
