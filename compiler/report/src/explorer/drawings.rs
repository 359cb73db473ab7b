//! The graph of each method, as in Figures 7 and 8 of the SkipFlow paper. The page lays it out.

use std::collections::BTreeSet;

use cranelift_entity::{EntityRef, SecondaryMap};
use serde_json::Value;
use skipflow_analysis::pvpg::{EdgeKind, Flow, FlowKind, Graph, Place};
use skipflow_ir::MethodId;

use super::{Context, numbered};

/// An access through a receiver of many types has a field for each; they are drawn only if they are few.
const MOST_FIELDS_OF_A_FLOW: usize = 3;

/// Its ends, its kind, and whether it should lead against the order of the layers.
type Edge = (usize, usize, &'static str, bool);

pub(super) fn by_method(context: &Context, graph: &Graph) -> Value {
    let fields = fields_by_access(graph);
    let drawing = |&method: &MethodId| (method.index(), context.parts.defer(&flows_and_edges(graph, &fields, method)));
    numbered(graph.methods().iter().map(drawing))
}

/// For each flow of a method, the flows outside all methods that it reads or writes.
fn fields_by_access(graph: &Graph) -> SecondaryMap<Flow, Vec<Flow>> {
    let is_outside = |flow| matches!(graph.place(flow), Place::Class(_));
    let mut fields: SecondaryMap<Flow, Vec<Flow>> = SecondaryMap::new();
    for from in graph.flows() {
        for to in graph.successors(from, EdgeKind::Use) {
            match (is_outside(from), is_outside(to)) {
                (true, false) => fields[to].push(from),
                (false, true) => fields[from].push(to),
                _ => {}
            }
        }
    }
    fields
}

/// As in the paper, the entry predicate is left out.
fn flows_and_edges(graph: &Graph, fields: &SecondaryMap<Flow, Vec<Flow>>, method: MethodId) -> (Vec<usize>, Vec<Edge>) {
    let inside: Vec<Flow> = graph.flows_of(method).filter(|&flow| graph.kind(flow) != FlowKind::Entry).collect();
    let mut edges = Vec::new();
    let (mut outside, mut already_read) = (BTreeSet::new(), BTreeSet::new());
    // Flows are made in the order of the program, so a cycle is closed by an edge to an earlier one, or by a store to a
    // field that an earlier one reads.
    for &flow in &inside {
        for (kind, name) in [(EdgeKind::Use, "use"), (EdgeKind::Predicate, "predicate"), (EdgeKind::Observe, "observe")]
        {
            let is_drawn = |&target: &Flow| target != flow && inside.binary_search(&target).is_ok();
            let targets: BTreeSet<Flow> = graph.successors(flow, kind).filter(is_drawn).collect();
            edges.extend(targets.into_iter().map(|to| (flow.index(), to.index(), name, to < flow)));
        }
        for &field in fields[flow].iter().filter(|_| fields[flow].len() <= MOST_FIELDS_OF_A_FLOW) {
            let is_written = graph.successors(flow, EdgeKind::Use).any(|target| target == field);
            let (from, to) = if is_written { (flow, field) } else { (field, flow) };
            let is_backward = is_written && already_read.contains(&field);
            already_read.extend((!is_written).then_some(field));
            outside.insert(field);
            edges.push((from.index(), to.index(), "use", is_backward));
        }
    }
    (inside.into_iter().chain(outside).map(Flow::index).collect(), edges)
}
