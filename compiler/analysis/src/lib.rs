//! Closed-world analyses of a whole program.
//!
//! A Java program uses a small share of the library that it links against, and most of its virtual calls and checks can
//! go only one way. To leave the rest out, a compiler must know what can happen in *any* run. That is undecidable, so
//! an analysis may say that too much can happen, but never too little. For `Shape s = new Circle(); s.draw();`, `cha`
//! says that the `draw` of every shape can run, `rta` that of every shape which is made anywhere, and `pta` that of
//! `Circle`.
//!
//! [`analyze`] runs one, and each gives the same [`Facts`]: the reachable methods and blocks, the targets of each call,
//! the checks that can fail, and what each value can be. Only their precision differs.
//!
//! | Module | Holds |
//! |---|---|
//! | `analyses` | The table of all analyses |
//! | [`pvpg`] | `pta`, `skipflow` and `skipflow-plus`. Start here to read the SkipFlow paper's algorithm. |
//! | `ladder` | The classic analyses, from `cha` to `2-obj` |
//! | [`points_to`] | The points-to graph that an analysis of the ladder finds |
//! | [`value_contexts`], `fcpa` | A framework for flow-sensitive analyses, and a points-to analysis in it |
//! | [`verify`] | Runs a program, and checks that an analysis predicted all that happened |
//!
//! `docs/papers.md` leads from each paper's rules and figures to the code.

mod allocation;
mod analyses;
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
pub mod points_to;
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

pub use allocation::{Allocation, PointsTo};
pub use analyses::Analysis;
pub use budget::{Budget, Listener, Meter, Progress};
pub use facts::{CalleeSet, Callees, Extent, Facts, MethodFacts, Site};
pub use fcpa::ContextCounts;
pub use integers::{Integers, Width};
pub use ladder::object_metrics::{ObjectMetrics, ObjectSolution};
pub use metrics::Metrics;
pub use options::{Options, Saturation};
pub use parts::{Part, Parts};
pub use state::ValueState;
pub use type_set::{Identity, Known, Origin, TypeSet};

/// Finds what can happen in any run of the program.
pub fn analyze(program: &Program, analysis: Analysis, options: &Options) -> Result<Facts, Error> {
    analyze_with(program, analysis, Parts::default(), options)
}

/// Like [`analyze`], with some parts added: any to `skipflow`, or [`Part::Snapshot`] to `pta`.
pub fn analyze_with(program: &Program, analysis: Analysis, with: Parts, options: &Options) -> Result<Facts, Error> {
    let parts = analysis.parts(with, options.without)?;
    run_as_phase(program, analysis, || analysis.run(program, parts, None, options))
}

/// Like [`analyze_with`], for a program that was lowered as if it had one thread. It gives `None` if the program's
/// [request](skipflow_ir::Threading::request) for threads can be reached, and stops as soon as it finds that.
pub fn analyze_one_thread(
    program: &Program,
    analysis: Analysis,
    with: Parts,
    options: &Options,
) -> Result<Option<Facts>, Error> {
    let (parts, request) = (analysis.parts(with, options.without)?, program.threading.request);
    match run_as_phase(program, analysis, || analysis.run(program, parts, request, options)) {
        Ok(facts) => Ok((!request.is_some_and(|request| facts.is_reachable(request))).then_some(facts)),
        Err(Error::Halted) => Ok(None),
        Err(error) => Err(error),
    }
}

/// The analyses with a graph report their progress in methods reached. The others count steps, if anything.
fn run_as_phase<T>(program: &Program, analysis: Analysis, work: impl FnOnce() -> T) -> T {
    Phase::Analyze.run(if analysis.has_graph() { program.methods.len() } else { 0 }, work)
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
    /// A part was added to an analysis that does not [take](Analysis::takes) it.
    NoSuchPart { analysis: Analysis, part: Part },
    /// A points-to graph was asked of an analysis that has none.
    NoPointsToGraph(Analysis),
    /// The analysis reached the method at which it was to stop. No public function gives this.
    #[doc(hidden)]
    Halted,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Halted => write!(f, "the analysis was stopped early"),
            Self::NoRoot => write!(f, "the program has no main method"),
            Self::MissingBody(method) => write!(f, "`{method}` can be called, but has no body"),
            Self::NoGraph(analysis) => write!(f, "the analysis `{analysis}` builds no value propagation graph"),
            Self::NoPointsToGraph(analysis) => write!(f, "the analysis `{analysis}` has no points-to graph"),
            Self::NoSuchPart { analysis, part } => write!(f, "the analysis `{analysis}` cannot have the part `{part}`"),
            Self::OverBudget { analysis, budget } => {
                write!(f, "the analysis `{analysis}` did not finish within its budget of {budget} steps")
            }
        }
    }
}

impl std::error::Error for Error {}
