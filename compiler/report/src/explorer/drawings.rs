//! The graph of each method, as in Figures 7 and 8 of the SkipFlow paper.

use std::collections::BTreeSet;

use cranelift_entity::{EntityRef, SecondaryMap};
use dagre::RankDir;
use rayon::prelude::*;
use serde_json::Value;
use skipflow_analysis::pvpg::{EdgeKind, Flow, FlowKind, Graph, Place};
use skipflow_ir::{MethodId, Program};

use super::layout::{Diagram, Edge, Node};
use super::{labels, numbered};

/// A layout takes more than linear time, and nobody can read a larger one.
const MOST_APPLICATION_FLOWS: usize = 300;
const MOST_LIBRARY_FLOWS: usize = 40;
/// Of all the drawings of one analysis. The application's come first.
const MOST_FLOWS_IN_ALL: usize = 30_000;
/// An access through a receiver of many types has a field for each; they are drawn only if they are few.
const MOST_FIELDS_OF_A_FLOW: usize = 3;
/// The page shortens a state that does not fit its box.
const MOST_STATE_CHARACTERS: usize = 22;

pub(super) fn by_method(program: &Program, graph: &Graph) -> Value {
    let mut methods = graph.methods().to_vec();
    methods.sort_by_key(|&method| !program.is_application_method(method));
    let mut flows_in_all = 0;
    methods.retain(|&method| {
        let most = if program.is_application_method(method) { MOST_APPLICATION_FLOWS } else { MOST_LIBRARY_FLOWS };
        let flows = graph.flows_of(method).count();
        let is_drawn = flows <= most && flows_in_all + flows <= MOST_FLOWS_IN_ALL;
        flows_in_all += if is_drawn { flows } else { 0 };
        is_drawn
    });
    let fields = fields_by_access(graph);
    let diagrams: Vec<Diagram> = methods.iter().map(|&method| diagram(program, graph, &fields, method)).collect();
    let drawings: Vec<Value> = diagrams.par_iter().map(|diagram| diagram.laid_out(RankDir::TB)).collect();
    numbered(methods.iter().map(|method| method.index()).zip(drawings))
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
fn diagram(program: &Program, graph: &Graph, fields: &SecondaryMap<Flow, Vec<Flow>>, method: MethodId) -> Diagram {
    let id = |flow: Flow| flow.index() as i64;
    let inside: Vec<Flow> = graph.flows_of(method).filter(|&flow| graph.kind(flow) != FlowKind::Entry).collect();
    let mut diagram = Diagram::default();
    let (mut outside, mut already_read) = (BTreeSet::new(), BTreeSet::new());
    // Flows are made in the order of the program, so a cycle is closed by an edge to an earlier one, or by a store to a
    // field that an earlier one reads.
    for &flow in &inside {
        for (kind, name) in [(EdgeKind::Use, "use"), (EdgeKind::Predicate, "predicate"), (EdgeKind::Observe, "observe")]
        {
            let is_drawn = |&target: &Flow| target != flow && inside.binary_search(&target).is_ok();
            let targets: BTreeSet<Flow> = graph.successors(flow, kind).filter(is_drawn).collect();
            diagram.edges.extend(targets.into_iter().map(|to| Edge {
                from: id(flow),
                to: id(to),
                kind: name,
                is_backward: to < flow,
            }));
        }
        for &field in fields[flow].iter().filter(|_| fields[flow].len() <= MOST_FIELDS_OF_A_FLOW) {
            let is_written = graph.successors(flow, EdgeKind::Use).any(|target| target == field);
            let (from, to) = if is_written { (flow, field) } else { (field, flow) };
            let is_backward = is_written && already_read.contains(&field);
            already_read.extend((!is_written).then_some(field));
            outside.insert(field);
            diagram.edges.push(Edge { from: id(from), to: id(to), kind: "use", is_backward });
        }
    }
    for flow in inside.into_iter().chain(outside) {
        let has_state = super::record::shows_state(program, graph, flow);
        let state = if has_state { labels::state(program, graph.held_state(flow)).chars().count() } else { 0 };
        let label = labels::flow(program, graph, flow);
        let widths = label.lines().map(|line| line.chars().count());
        let characters = widths.fold(state.clamp(2, MOST_STATE_CHARACTERS), usize::max);
        diagram.nodes.push(Node { id: id(flow), characters, lines: label.lines().count() + usize::from(has_state) });
    }
    diagram
}
