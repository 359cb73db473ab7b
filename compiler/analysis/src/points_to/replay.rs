//! How an analysis of the ladder came to its result: each constraint that it added, and each object that moved.
//!
//! For `a = new A(); b = a;` the steps are an [`Add`](Effect::Add) of the object to `a`, a [`Link`](Effect::Link) from
//! `a` to `b`, and an `Add` to `b` along that edge. Every `usize` is a position in one of the lists of the [`Trace`].

use skipflow_ir::{ClassId, MethodId, Value};

use super::{Holder, Place};
use crate::{Allocation, Site};

/// It covers the whole program, library included. Null is left out.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Trace {
    /// With their heap contexts.
    pub objects: Vec<(Allocation, Vec<Place>)>,
    /// The reachable methods, once for each context.
    pub frames: Vec<(MethodId, Vec<Place>)>,
    pub nodes: Vec<Node>,
    pub steps: Vec<Step>,
}

/// What holds a set of objects.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Node {
    /// `values` are those that are defined as it. A temporary has none.
    Variable {
        frame: usize,
        values: Vec<Value>,
    },
    /// What a method returns.
    Result {
        frame: usize,
    },
    /// Under `vta` every field is a static one.
    Held(Holder),
    /// All the objects of a class and its subclasses.
    Instances(ClassId),
    Other,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    pub rule: Rule,
    /// The frame and the instruction that the rule is applied for. An index past the last instruction of the block
    /// stands for its terminator.
    pub at: Option<(usize, Site)>,
    pub effect: Effect,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// The program starts.
    Root,
    New,
    Copy,
    /// A cast or, under `andersen-paths`, a branch.
    Filter,
    Load,
    Store,
    LoadStatic,
    StoreStatic,
    Call,
    /// A variable can hold any object of its type, as the exception of a handler can.
    AnyInstance,
    /// A class initialiser runs, or a method of the runtime that compiled code calls.
    Runtime,
    /// Under `steensgaard`, a node gets the objects of those that it is unified with.
    Unify,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Effect {
    /// A method becomes reachable in a context.
    Reach { frame: usize },
    /// The call is found to run this frame.
    Call { callee: usize },
    /// A new subset edge.
    Link { from: usize, to: usize },
    /// These objects are new to the node `to`. If they came along an edge, the step has the rule and the place that
    /// made the edge.
    Add { to: usize, from: Option<usize>, objects: Vec<usize> },
}
