//! The points-to graph of the application: what each variable and field can refer to, context by context.
//!
//! [`Facts`](crate::Facts) join the contexts and forget the heap, as the compiler needs neither. A student needs both.

pub mod replay;

use cranelift_entity::SecondaryMap;
use skipflow_ir::{ClassId, FieldId, MethodId, Program, Value};

pub use crate::ladder::relations::{Term, Tuple};
use crate::ladder::{andersen, graph, relations};
use crate::{Allocation, Analysis, Error, Facts, Meter, Options, Site};
use replay::Trace;

/// How many sets a source variable has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Variables {
    /// One for each assignment.
    Ssa,
    /// One in all. The front end must have made a copy at each assignment.
    Textbook,
}

/// One element of a context.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Place {
    Call(MethodId, Site),
    Allocation(MethodId, Site),
    Class(ClassId),
}

/// Each set is a list of positions in [`objects`](Self::objects). Null is in none.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Graph {
    /// With their heap contexts.
    pub objects: Vec<(Allocation, Vec<Place>)>,
    pub frames: Vec<Frame>,
    /// The fields that the application declares, and the elements of the arrays that it makes.
    pub fields: Vec<(Holder, Vec<usize>)>,
    /// The calls in the application's code.
    pub calls: Vec<Call>,
}

/// A method of the application, in one context.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Frame {
    pub method: MethodId,
    pub context: Vec<Place>,
    pub values: SecondaryMap<Value, Vec<usize>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holder {
    Field(usize, FieldId),
    Elements(usize),
    Static(FieldId),
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Call {
    /// A position in [`Graph::frames`].
    pub caller: usize,
    pub site: Site,
    pub callee: MethodId,
    pub callee_context: Vec<Place>,
}

/// Fails unless the analysis [has such a graph](Analysis::has_points_to_graph).
pub fn solve(program: &Program, analysis: Analysis, variables: Variables, options: &Options) -> Result<Graph, Error> {
    let setup = analysis.setup().ok_or(Error::NoPointsToGraph(analysis))?;
    crate::run_as_phase(program, analysis, || graph::solve(program, setup, variables, Meter::new(analysis, options)))
}

/// The facts that go with the graph of [`solve`].
pub fn facts(program: &Program, analysis: Analysis, variables: Variables, options: &Options) -> Result<Facts, Error> {
    let setup = analysis.setup().ok_or(Error::NoPointsToGraph(analysis))?;
    crate::run_as_phase(program, analysis, || andersen::solve(program, setup, variables, Meter::new(analysis, options)))
}

/// Solves the program step by step, and gives the steps. Fails unless the analysis [has a trace](Analysis::has_trace).
///
/// The record counts against the budget, and the solver takes none of its shortcuts, so this is for small programs.
pub fn trace(program: &Program, analysis: Analysis, variables: Variables, options: &Options) -> Result<Trace, Error> {
    crate::run_as_phase(program, analysis, || analysis.trace(program, variables, Meter::new(analysis, options)))
}

/// The program as the input of a points-to analysis. `analysis` decides only which checks can fail.
pub fn relations(
    program: &Program,
    analysis: Analysis,
    variables: Variables,
    options: &Options,
) -> Result<Vec<Tuple>, Error> {
    let setup = analysis.setup().ok_or(Error::NoPointsToGraph(analysis))?;
    relations::extract(program, setup, variables, Meter::new(analysis, options))
}
