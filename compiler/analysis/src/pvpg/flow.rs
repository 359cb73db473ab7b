//! The nodes of the graph.

use cranelift_entity::entity_impl;
use cranelift_entity::packed_option::PackedOption;
use skipflow_ir::{Block, ClassId, Dispatch, FieldId, Hook, MethodId};

use super::graph::{EdgeId, LinksId};
use super::{Filter, Operation};
use crate::integers::Widening;
use crate::{Site, ValueState};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Flow(u32);
entity_impl!(Flow, "flow");

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum EdgeKind {
    Use,
    Predicate,
    Observe,
}

impl EdgeKind {
    pub const ALL: [Self; 3] = [Self::Use, Self::Predicate, Self::Observe];
}

/// A flow that only says "control gets here" holds `Any` as a token, since a predicate must not be empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FlowKind {
    /// The paper's `pred_on`, one for each method: enabled as soon as the method is reachable.
    Entry,
    /// The paper's `φ_pred`: enabled by any one of its predicates.
    PhiPredicate,
    Phi,
    /// What one edge brings to a phi, enabled only with that edge.
    PhiInput,
    /// `this`, which is never null.
    Receiver,
    Parameter,
    /// A primitive constant, `null`, or the `Any` that arithmetic gives.
    Source,
    Compute(Operation),
    /// An array of known length observes that.
    New(ClassId),
    /// A string that the compiler lays out.
    Literal {
        wide: bool,
    },
    /// The name of some class, which is such a string.
    ClassName,
    /// A `java.lang.Class` object: that of the flow which it observes, if any.
    ClassObject,
    /// What a handler catches: any instantiated exception.
    Exception,
    /// What a handler catches, if that is only what the code under it throws.
    Caught,
    /// The exception of a `throw`.
    Throw,
    /// The exceptions that can leave a method.
    Thrown(MethodId),
    /// The errors that any call or allocation can throw.
    Exhaustion,
    /// Null, or any instantiated subtype of the declared type.
    Unknown,
    /// A copy of an object or an array. It has the original's type, and so the same field flows.
    Copy,
    /// One operand in one branch, or after a check or a cast that it has passed.
    Filter(Filter),
    /// The value of a `switch` at one of its labels.
    Case,
    /// A check that this analysis cannot decide.
    UndecidedCheck,
    /// The check of an array store. Its input is the value, and it observes the array.
    StoreCheck,
    /// An operation that matters only for the runtime method that it calls, such as `throw`.
    RuntimeCall,
    LoadField(FieldId),
    StoreField(FieldId),
    LoadElement,
    StoreElement,
    /// An element of an `int` array.
    LoadInt,
    StoreInt,
    LoadStatic(FieldId),
    StoreStatic(FieldId),
    /// A call, and the value that it returns.
    Invoke(Dispatch, MethodId),
    Initialize(ClassId),
    Return,
    /// Joins the returns of a method that has several.
    Result,
    /// A static field, or an instance field in the objects of one class.
    Field(FieldId),
    /// The elements of all arrays of one class.
    Elements,
    /// The elements of the `int` arrays of one origin, or what is stored into those of unknown origin.
    IntElements,
    /// The instantiated subtypes of one class.
    Instances,
    /// Joins one argument of the calls that share a node.
    Argument,
}

impl FlowKind {
    /// Whether control stops here for as long as the flow is empty.
    pub(super) fn is_gate(self) -> bool {
        matches!(self, Self::Filter(_) | Self::Case | Self::Invoke(..) | Self::Caught)
    }

    /// Whether the state is computed from the flow's operands, and is not the join of what arrives.
    pub(super) fn is_computed(self) -> bool {
        matches!(self, Self::Filter(_) | Self::Case | Self::StoreCheck | Self::Compute(_))
    }

    /// Whether the flow calls its hook only if it fails.
    pub(super) fn is_check(self) -> bool {
        matches!(self, Self::Filter(_) | Self::StoreCheck)
    }

    pub(super) fn holds_thrown(self) -> bool {
        matches!(self, Self::Caught | Self::Throw | Self::Thrown(_) | Self::Exhaustion)
    }

    pub(super) fn excludes_null(self) -> bool {
        matches!(self, Self::Receiver | Self::Exception | Self::Instances) || self.holds_thrown()
    }
}

/// The element of the program that a flow stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// The method as a whole: its entry, parameters and result.
    Method,
    Start(Block),
    Instruction(Site),
    Terminator(Block),
    /// One way out of an `if` or a `switch`.
    Branch {
        from: Block,
        label: Block,
    },
    /// Outside all methods: a class's fields, elements or instances, or the node that is shared by the
    /// accesses through flows that have saturated at this class.
    Class(ClassId),
}

#[derive(Clone)]
pub(super) struct FlowData {
    pub kind: FlowKind,
    pub place: Place,
    /// A disabled flow keeps its state to itself, saturation included. A source holds its value from the start.
    pub state: ValueState,
    /// The declared class of a flow that joins references. A flow with one input has none: it saturates with that.
    pub bound: PackedOption<ClassId>,
    /// What the operation calls in the runtime; a check calls it only if it can fail.
    pub hook: Option<Hook>,
    /// A `φ_pred` has none here, as it has several.
    pub predicate: PackedOption<Flow>,
    /// What a [computed](FlowKind::is_computed) flow filters.
    pub input: PackedOption<Flow>,
    pub observed: PackedOption<Flow>,
    pub links: PackedOption<LinksId>,
    /// The first outgoing edge of each [`EdgeKind`].
    pub edges: [PackedOption<EdgeId>; 3],
    pub widening: Widening,
    pub is_enabled: bool,
    pub is_queued: bool,
    pub has_fired_predicates: bool,
    pub follows_instances: bool,
    pub may_fail: bool,
}

impl FlowData {
    pub fn new(kind: FlowKind, place: Place) -> Self {
        Self {
            kind,
            place,
            state: ValueState::Empty,
            bound: None.into(),
            hook: None,
            predicate: None.into(),
            input: None.into(),
            observed: None.into(),
            links: None.into(),
            edges: Default::default(),
            widening: Widening::None,
            is_enabled: false,
            is_queued: false,
            has_fired_predicates: false,
            follows_instances: false,
            may_fail: false,
        }
    }

    pub fn holding(self, state: ValueState) -> Self {
        Self { state, ..self }
    }

    pub fn bounded_by(self, class: Option<ClassId>) -> Self {
        Self { bound: class.into(), ..self }
    }

    pub fn widening(self, widening: Widening) -> Self {
        Self { widening, ..self }
    }

    pub fn calling(self, hook: Option<Hook>) -> Self {
        Self { hook, ..self }
    }

    pub fn reading(self, input: Option<Flow>) -> Self {
        Self { input: input.into(), ..self }
    }

    pub fn observing(self, observed: Option<Flow>) -> Self {
        Self { observed: observed.into(), ..self }
    }
}
