//! The predicated value propagation graph, and the analyses that solve it.
//!
//! Its nodes are *flows*: one for each parameter, field, call, branch condition and so on. A flow holds a
//! [value state](crate::ValueState), and edges of three [kinds](EdgeKind) join the flows. States travel along
//! *use* edges, but only out of enabled flows. A flow is enabled when the source of a *predicate* edge into it
//! has a state that is not empty. An *observe* edge tells a call or a field access about its receiver, and a
//! comparison about its other operand. A method's flows are built when it first becomes reachable.
//!
//! `skipflow` is all of this (Kozak, Stancu, Vojnar and Wimmer, *SkipFlow*, CGO 2025). `pta` is the same graph
//! with every flow enabled from its method's entry, without primitives, and with filters for `null` and
//! `instanceof` alone. Both saturate: a flow with too many types falls back on its declared type, and accesses
//! through such flows share one node. `docs/analyses.md` says where we depart from the papers.
//!
//! `skipflow-plus` adds its [parts](Part) to the same solver, each behind a switch; see `docs/skipflow-plus.md`.

mod ahead;
mod build;
mod calls;
mod copies;
mod defaults;
mod elements;
mod evaluate;
mod exceptions;
mod filter;
mod flow;
mod fragment;
mod graph;
mod heap;
mod helpers;
mod joining;
mod operation;
mod record;
mod snapshot;
mod solver;
mod summary;
#[cfg(test)]
pub(crate) mod tests;

use std::collections::VecDeque;

use skipflow_ir::{Program, Type};

pub use filter::{Comparison, Filter};
pub use flow::{EdgeKind, Flow, FlowKind, Place};
pub use graph::Graph;
pub use operation::Operation;
pub use record::{Effect, Rule, Step};

use crate::{Analysis, Error, Facts, Options, Part, Parts, ValueState};

/// Builds the graph of `pta`, `skipflow` or `skipflow-plus`, and brings it to its least fixed point. The solver
/// takes the newest flow first, and so follows one path at a time, as a reader would.
pub fn solve(program: &Program, analysis: Analysis, options: &Options) -> Result<Graph, Error> {
    let features = Features::of(analysis, options)?;
    crate::run_as_phase(program, analysis, || solver::solve(program, features, options, VecDeque::pop_back))
}

/// Takes the oldest flow first, while its method is still in the cache. The fixed point is the same in any order.
pub(crate) fn analyze(program: &Program, analysis: Analysis, options: &Options) -> Result<Facts, Error> {
    Ok(solver::solve(program, Features::of(analysis, options)?, options, VecDeque::pop_front)?.facts(program))
}

/// What SkipFlow adds to its baseline.
#[derive(Clone, Copy, Debug)]
struct Features {
    predicates: bool,
    primitives: bool,
    /// Whether `==` and `!=` filter references when neither is the literal `null`.
    identity_filters: bool,
    parts: Parts,
}

impl Features {
    fn of(analysis: Analysis, options: &Options) -> Result<Self, Error> {
        let (is_skipflow, parts) = match analysis {
            Analysis::Pta => (false, Parts::default()),
            Analysis::SkipFlow => (true, Parts::default()),
            Analysis::SkipFlowPlus => (true, options.without.complement()),
            _ => return Err(Error::NoGraph(analysis)),
        };
        Ok(Self { predicates: is_skipflow, primitives: is_skipflow, identity_filters: is_skipflow, parts })
    }

    fn has(self, part: Part) -> bool {
        self.parts.contains(part)
    }

    fn join(self, one: &ValueState, other: &ValueState) -> ValueState {
        if self.has(Part::Ranges) { one.join(other) } else { one.flat_join(other) }
    }

    /// The state of a primitive of which nothing is known but its type.
    fn any(self, ty: Type) -> ValueState {
        if self.has(Part::Ranges) { ValueState::range_of(ty) } else { ValueState::Any }
    }

    /// Whether values of this type have flows. Floating point never has: with NaN and -0.0, a comparison
    /// says too little about its operands.
    fn tracks(self, ty: Type) -> bool {
        ty.is_reference() || self.primitives && !ty.is_floating()
    }
}
