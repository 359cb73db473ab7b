//! The call graph: what each method calls and, for a small application, a drawing of the whole.

use std::collections::{BTreeMap, BTreeSet};

use cranelift_entity::EntityRef;
use dagre::RankDir;
use serde_json::Value;
use skipflow_analysis::pvpg::FlowKind;
use skipflow_ir::{MethodId, Program};

use super::layout::{Diagram, Edge, Node};
use super::{Context, Solution, labels, numbered};

/// Beyond these the page shows one method's callers and callees at a time.
const MOST_METHODS: usize = 60;
const MOST_EDGES: usize = 150;
/// The node that stands for the whole library, where that calls the application.
const LIBRARY: i64 = -1;

/// The style of the edge to each callee. Without predicates a solver also follows the calls in dead branches, and
/// they are why their targets are reachable.
fn callees(program: &Program, solution: &Solution, caller: MethodId) -> Option<BTreeMap<MethodId, &'static str>> {
    let mut callees = crate::dot::callees(program, &solution.facts, caller)?;
    let Some(graph) = &solution.graph else { return Some(callees) };
    for flow in graph.flows_of(caller).filter(|&flow| graph.is_enabled(flow)) {
        let style = if graph.targets(flow).len() == 1 { "solid" } else { "dashed" };
        graph.targets(flow).iter().for_each(|&target| _ = callees.entry(target).or_insert(style));
        if let FlowKind::Initialize(class) = graph.kind(flow)
            && !solution.facts.snapshot().has_run(class)
        {
            callees.extend(program.classes[class].initializer.map(|initializer| (initializer.method, "dotted")));
        }
    }
    Some(callees)
}

pub(super) fn of(program: &Program, solution: &Solution, caller: MethodId) -> Option<Value> {
    let callees = callees(program, solution, caller)?;
    Some(numbered(callees.into_iter().map(|(callee, style)| (callee.index(), style.into()))))
}

/// One drawing serves all analyses, so that nothing moves when another is chosen.
pub(super) fn drawing(context: &Context, solutions: &[Solution]) -> Option<Value> {
    let program = context.program;
    let is_own = |method| program.is_application_method(method);
    let id = |method: MethodId| if is_own(method) { method.index() as i64 } else { LIBRARY };
    let mut methods = BTreeSet::new();
    let mut edges = BTreeSet::new();
    for solution in solutions {
        for caller in solution.facts.reachable_methods() {
            methods.extend(is_own(caller).then_some(caller));
            let callees = callees(program, solution, caller).unwrap_or_default().into_keys();
            let is_drawn = |&callee: &MethodId| {
                is_own(callee) && callee != caller && (is_own(caller) || Some(callee) != program.main)
            };
            edges.extend(callees.filter(is_drawn).map(|callee| (id(caller), id(callee))));
        }
    }
    if methods.len() > MOST_METHODS || edges.len() > MOST_EDGES {
        return None;
    }
    let node = |id, label: &str| Node { id, characters: label.chars().count(), lines: 1 };
    let library = edges.iter().any(|&(from, _)| from == LIBRARY).then(|| node(LIBRARY, "the library"));
    let nodes = methods.into_iter().map(|method| node(id(method), &labels::method(program, method))).chain(library);
    let edges = edges.into_iter().map(|(from, to)| Edge { from, to, kind: "call", is_backward: false });
    Some(Diagram { nodes: nodes.collect(), edges: edges.collect() }.laid_out(RankDir::LR))
}
