//! The call graph: what each method calls.

use cranelift_entity::EntityRef;
use serde_json::Value;
use skipflow_analysis::pvpg::FlowKind;
use skipflow_ir::{MethodId, Program};

use super::{Solution, numbered};

/// The style of the edge to each callee. Without predicates a solver also follows the calls in dead branches, and
/// they are why their targets are reachable.
pub(super) fn of(program: &Program, solution: &Solution, caller: MethodId) -> Option<Value> {
    let mut callees = crate::dot::callees(program, &solution.facts, caller)?;
    if let Some(graph) = &solution.graph {
        for flow in graph.flows_of(caller).filter(|&flow| graph.is_enabled(flow)) {
            let style = if graph.targets(flow).len() == 1 { "solid" } else { "dashed" };
            graph.targets(flow).iter().for_each(|&target| _ = callees.entry(target).or_insert(style));
            if let FlowKind::Initialize(class) = graph.kind(flow)
                && !solution.facts.snapshot().has_run(class)
            {
                callees.extend(program.classes[class].initializer.map(|initializer| (initializer.method, "dotted")));
            }
        }
    }
    Some(numbered(callees.into_iter().map(|(callee, style)| (callee.index(), style.into()))))
}
