//! Brings the graph to its least fixed point (appendix C).
//!
//! The paper defines the result by inference rules: if these flows are enabled and hold these values, then that flow
//! holds those. It does not say when to apply which. The solver starts with the root method's entry and keeps a
//! worklist of the flows whose state has grown. It takes one, follows its edges, and applies the rule of each flow that
//! it comes to. States only grow, and cannot grow for ever, so the worklist runs empty.
//!
//! For `Shape shape = new Circle(); shape.draw();` the steps are:
//!
//! 1. *Predicate*: the entry enables the allocation and the call.
//! 2. *Source*: the allocation gets `{Circle}`.
//! 3. *Invoke*: the call observes that, resolves `Circle.draw`, and has its flows built. `this` gets `{Circle}`.
//! 4. *Propagate*: once `draw` can return, its token reaches the call, which enables the code after it.
//!
//! | File | Holds |
//! |---|---|
//! | `rules` | The rules of Figure 15. Read it first. |
//! | `worklist` | When each rule is applied, and the three ways to change the graph: `enable`, `raise` and `link` |
//! | `methods`, `heap` | The paper's `R`, `Resolve` and `LookUp` |
//! | `saturation` | What happens to a flow with too many types |
//! | `java` | What the paper's base language lacks: static members, arrays, checks, exceptions and the runtime |
//! | `plugin` | The events that the parts of `skipflow-plus` hear of. Nothing in this folder names a part. |

mod heap;
mod java;
mod methods;
mod plugin;
mod rules;
mod saturation;
mod worklist;

use std::collections::VecDeque;

use skipflow_ir::Program;

pub use plugin::{Callee, Making, SideEffects, SolverPlugin};

use crate::hierarchy::Hierarchy;
use crate::pvpg::build::{Ahead, Blueprint};
use crate::pvpg::graph::{Effect, Flow, Graph, Lattice, Rule, Step};
use crate::{Error, Options};
use heap::Heap;
use java::Runtime;
use methods::Methods;
use saturation::SharedNodes;
use worklist::Worklist;

pub struct Solver<'a> {
    pub program: &'a Program,
    pub hierarchy: &'a Hierarchy,
    pub options: &'a Options,
    pub graph: Graph,
    worklist: Worklist,
    methods: Methods<'a>,
    heap: Heap,
    shared_nodes: SharedNodes,
    runtime: Runtime,
    plugins: &'a [Box<dyn SolverPlugin>],
}

/// `next` takes a flow off the worklist.
pub fn solve(
    blueprint: Blueprint,
    plugins: &[Box<dyn SolverPlugin>],
    options: &Options,
    next: impl FnMut(&mut VecDeque<Flow>) -> Option<Flow>,
) -> Result<Graph, Error> {
    Ahead::of(blueprint, |ahead| {
        let solver = Solver {
            program: blueprint.program,
            hierarchy: blueprint.hierarchy,
            options,
            graph: Graph::new(blueprint.features),
            worklist: Worklist::default(),
            methods: Methods::new(blueprint, ahead),
            heap: Heap::default(),
            shared_nodes: SharedNodes::default(),
            runtime: Runtime::default(),
            plugins,
        };
        solver.find_fixed_point(next)
    })
}

impl Solver<'_> {
    fn find_fixed_point(mut self, mut next: impl FnMut(&mut VecDeque<Flow>) -> Option<Flow>) -> Result<Graph, Error> {
        self.graph.reserve_for(self.program.methods.len());
        self.call_from_outside(crate::root(self.program).ok_or(Error::NoRoot)?, Rule::Root, None);
        let plugins = self.plugins;
        loop {
            while let Some(flow) = self.worklist.take(&mut next) {
                self.visit(flow);
                if self.graph.features.halts_at.is_some_and(|method| self.graph.methods[method].is_some()) {
                    return Err(Error::Halted);
                }
            }
            if !plugins.iter().any(|plugin| plugin.worklist_empty(&mut self)) {
                break;
            }
        }
        self.announce(|plugin, solver| plugin.solved(solver));
        match self.methods.without_body {
            Some(method) => Err(Error::MissingBody(self.program.method_name(method))),
            None => Ok(self.graph),
        }
    }

    #[inline]
    pub fn lattice(&self) -> &Lattice {
        &self.graph.features.lattice
    }

    /// Notes a step for `why` and the explorer, if the options ask for a record.
    #[inline]
    pub fn record(&mut self, rule: Rule, cause: Option<Flow>, effect: impl FnOnce(&Graph) -> Effect) {
        if self.options.record {
            let effect = effect(&self.graph);
            self.graph.steps.push(Step { rule, cause, effect });
        }
    }
}
