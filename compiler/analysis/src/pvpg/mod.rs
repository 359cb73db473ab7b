//! The predicated value propagation graph, and the two analyses that solve it.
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

mod build;
mod calls;
mod filter;
mod flow;
mod graph;
mod heap;
mod record;
mod snapshot;
mod solver;
mod summary;
#[cfg(test)]
pub(crate) mod tests;

use skipflow_ir::{Program, Type};

pub use filter::{Comparison, Filter};
pub use flow::{EdgeKind, Flow, FlowKind, Place};
pub use graph::Graph;
pub use record::{Effect, Rule, Step};

use crate::{Analysis, Error, Options};

/// Builds the graph of `pta` or `skipflow`, and brings it to its least fixed point.
pub fn solve(program: &Program, analysis: Analysis, options: &Options) -> Result<Graph, Error> {
    solver::solve(program, Features::of(analysis)?, options, std::collections::VecDeque::pop_back)
}

/// What SkipFlow adds to its baseline.
#[derive(Clone, Copy, Debug)]
struct Features {
    predicates: bool,
    primitives: bool,
    /// Whether `==` and `!=` filter references when neither is the literal `null`.
    identity_filters: bool,
    snapshot: bool,
}

impl Features {
    fn of(analysis: Analysis) -> Result<Self, Error> {
        match analysis {
            Analysis::Pta => {
                Ok(Self { predicates: false, primitives: false, identity_filters: false, snapshot: false })
            }
            Analysis::SkipFlow | Analysis::SkipFlowPlus => Ok(Self {
                predicates: true,
                primitives: true,
                identity_filters: true,
                snapshot: analysis == Analysis::SkipFlowPlus,
            }),
            _ => Err(Error::NoGraph(analysis)),
        }
    }

    /// Whether values of this type have flows. Floating point never has: with NaN and -0.0, a comparison
    /// says too little about its operands.
    fn tracks(self, ty: Type) -> bool {
        ty.is_reference() || self.primitives && !ty.is_floating()
    }
}
