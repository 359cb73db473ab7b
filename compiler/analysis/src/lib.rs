//! Closed-world analyses of a whole program. Each gives the same [`Facts`]; only their precision differs.

mod allocation;
mod budget;
pub mod clients;
mod facts;
mod fcpa;
mod hierarchy;
mod integers;
mod ladder;
mod metrics;
mod none;
mod options;
mod parts;
pub mod pvpg;
mod scope;
mod state;
mod type_set;
pub mod value_contexts;
pub mod verify;
pub mod walk;

use std::fmt;

use skipflow_ir::{Hook, MethodId, Program};
use skipflow_source::phase::Phase;

use ladder::sensitivity::{self, Sensitivity};
use ladder::{andersen, cha, paths, rta, tfa, vta};

pub use allocation::{Allocation, PointsTo};
pub use budget::{Budget, Listener, Meter, Progress};
pub use facts::{CalleeSet, Callees, Extent, Facts, MethodFacts, Site};
pub use fcpa::ContextCounts;
pub use integers::{Integers, Width};
pub use metrics::Metrics;
pub use options::{Analysis, Options, Saturation};
pub use parts::{Part, Parts};
pub use state::ValueState;
pub use type_set::{Identity, Known, Origin, TypeSet};

/// Finds what can happen in any run of the program.
pub fn analyze(program: &Program, analysis: Analysis, options: &Options) -> Result<Facts, Error> {
    run_as_phase(program, analysis, || facts_of(program, analysis, options))
}

/// The analyses with a graph tell of each method that they reach. The others count steps, if anything.
fn run_as_phase<T>(program: &Program, analysis: Analysis, work: impl FnOnce() -> T) -> T {
    let has_graph = matches!(analysis, Analysis::Pta | Analysis::SkipFlow | Analysis::SkipFlowPlus);
    Phase::Analyze.run(if has_graph { program.methods.len() } else { 0 }, work)
}

fn facts_of(program: &Program, analysis: Analysis, options: &Options) -> Result<Facts, Error> {
    let meter = Meter::new(analysis, options);
    match analysis {
        Analysis::None => Ok(none::analyze(program)),
        Analysis::Pta | Analysis::SkipFlow | Analysis::SkipFlowPlus => pvpg::analyze(program, analysis, options),
        Analysis::Cha => cha::analyze(program),
        Analysis::Rta => rta::analyze(program),
        Analysis::Vta => vta::analyze(program, meter),
        Analysis::Tfa => tfa::analyze(program, meter),
        Analysis::Andersen => andersen::analyze(program, meter),
        Analysis::AndersenPaths => paths::analyze(program, meter),
        Analysis::OneCall => sensitivity::analyze(program, Sensitivity::OneCall, meter),
        Analysis::OneObject => sensitivity::analyze(program, Sensitivity::OneObject, meter),
        Analysis::TwoObject => sensitivity::analyze(program, Sensitivity::TwoObject, meter),
        Analysis::Fcpa => fcpa::analyze(program, meter),
    }
}

/// Where execution begins: the runtime's start or, in a program without a runtime, its `main`.
pub fn root(program: &Program) -> Option<MethodId> {
    [Hook::Start, Hook::Run].iter().find_map(|hook| program.hooks.get(hook).copied()).or(program.main)
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The program has no [`root`].
    NoRoot,
    /// The named method can be called, but has no code.
    MissingBody(String),
    /// A graph was asked of an analysis that builds none.
    NoGraph(Analysis),
    /// The analysis stopped before its fixed point, and so has no result.
    OverBudget { analysis: Analysis, budget: Budget },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoRoot => write!(f, "the program has no main method"),
            Self::MissingBody(method) => write!(f, "`{method}` can be called, but has no body"),
            Self::NoGraph(analysis) => write!(f, "the analysis `{analysis}` builds no value propagation graph"),
            Self::OverBudget { analysis, budget } => {
                write!(f, "the analysis `{analysis}` did not finish within its budget of {budget} steps")
            }
        }
    }
}

impl std::error::Error for Error {}
