//! The predicated value propagation graph, and the analyses that solve it: `pta`, `skipflow` and `skipflow-plus`.
//!
//! # The problem
//!
//! A points-to analysis finds which types each variable can hold, and from that, which methods a call can run. An
//! ordinary one takes every statement of a reachable method to run. So it keeps `report` here, and all that `report`
//! calls, even if `isVerbose` always returns false:
//!
//! ```java
//! if (settings.isVerbose()) report();
//! ```
//!
//! # The idea
//!
//! The nodes of the graph are *flows*: one for each parameter, field, call, branch condition and so on. A flow holds
//! a [value state](crate::ValueState), and edges of three [kinds](EdgeKind) join the flows. States travel along *use*
//! edges, but only out of enabled flows. A flow is enabled when the source of a *predicate* edge into it has a state
//! that is not empty. An *observe* edge tells a call or a field access about its receiver, and a comparison about its
//! other operand.
//!
//! In the example, the call of `isVerbose` holds the constant 0. The condition `≠ 0` lets none of that through, so it
//! stays empty. It is the predicate of the call of `report`, which is therefore never enabled.
//!
//! `skipflow` is all of this (Kozak, Stancu, Vojnar and Wimmer, *SkipFlow*, CGO 2025, sections 3 and 4). `pta` is the
//! same graph with every flow enabled from its method's entry, without primitives, and with filters for `null` and
//! `instanceof` alone. `skipflow-plus` is `skipflow` with our own [parts](crate::Part) plugged in.
//!
//! # Where to read
//!
//! | Folder | Its job | In the paper |
//! |---|---|---|
//! | `graph` | The data: flows, edges and states | Appendices B.2 and B.3 |
//! | `build` | Makes the flows of one method | Appendix B.4, Figures 12 to 14 |
//! | `solver` | Finds the fixed point. **Start with `solver/rules.rs`.** | Appendix C, Figure 15 |
//! | `parts` | What `skipflow-plus` adds, one module for each part | |
//!
//! Each folder imports only those above it in the table, and no part imports another. `tests/layers.rs` checks both.
//! `docs/analyses.md` says where we depart from the papers.

mod build;
mod graph;
mod parts;
mod solver;
#[cfg(test)]
pub(crate) mod tests;

use std::collections::VecDeque;

use skipflow_ir::{MethodId, Program};

pub use graph::{Comparison, EdgeKind, Effect, Filter, Flow, FlowKind, Graph, Operation, Place, Rule, Step};

use crate::hierarchy::Hierarchy;
use crate::{Analysis, Error, Facts, Options, Parts};
use build::Blueprint;
use graph::Features;

/// Builds the graph of `pta`, `skipflow` or `skipflow-plus`, and brings it to its least fixed point. The solver
/// takes the newest flow first, and so follows one path at a time, as a reader would.
pub fn solve(program: &Program, analysis: Analysis, options: &Options) -> Result<Graph, Error> {
    solve_with(program, analysis, Parts::default(), options)
}

/// Like [`solve`], with some parts added to the analysis, as [`analyze_with`](crate::analyze_with) adds them.
pub fn solve_with(program: &Program, analysis: Analysis, with: Parts, options: &Options) -> Result<Graph, Error> {
    let features = Features::of(analysis, analysis.parts(with, options.without)?)?;
    crate::run_as_phase(program, analysis, || solve_in_order(program, features, options, VecDeque::pop_back))
}

/// Takes the oldest flow first, which is faster, as its method's flows are still in the processor's cache.
pub(crate) fn analyze(
    program: &Program,
    analysis: Analysis,
    parts: Parts,
    halts_at: Option<MethodId>,
    options: &Options,
) -> Result<Facts, Error> {
    let features = Features { halts_at, ..Features::of(analysis, parts)? };
    Ok(solve_in_order(program, features, options, VecDeque::pop_front)?.facts(program))
}

/// Plugs the chosen parts into the builder and the solver, and runs that. `next` takes a flow off the worklist. The
/// fixed point is the same whichever it takes.
fn solve_in_order(
    program: &Program,
    features: Features,
    options: &Options,
    next: impl FnMut(&mut VecDeque<Flow>) -> Option<Flow>,
) -> Result<Graph, Error> {
    let setup = parts::install(program, features);
    let hierarchy = &Hierarchy::new(program);
    let blueprint = Blueprint { program, hierarchy, features: setup.features, plugins: &setup.builder_plugins };
    solver::solve(blueprint, &setup.solver_plugins, options, next)
}
