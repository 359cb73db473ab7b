//! The part `call-sites`: each call of a [small method](super::helpers) has a copy of that method's flows.
//!
//! The calls that lie too deep in other copies, and those that dispatch, have one copy in common. The method's own
//! flows take no part in solving: at the end, each gets the join of its copies.

use cranelift_entity::EntityRef;
use rustc_hash::FxHashSet;
use skipflow_ir::MethodId;

use super::graph::{MethodCopy, MethodFlows};
use super::joining::Joiner;
use super::solver::Solver;
use super::{Effect, Flow, FlowKind, Rule};
use crate::ValueState;
use crate::integers::Widening;

impl Solver<'_> {
    /// The flows of a reached method for one direct call, or for all other calls.
    pub fn copy_for(&mut self, method: MethodId, call: Option<Flow>, rule: Rule, cause: Option<Flow>) -> MethodFlows {
        let depth = call.and_then(|call| self.graph.copy_around(call)).map_or(0, |copy| copy.depth);
        let call = call.filter(|_| self.helpers.is_copied_at(method, depth));
        if let Some(&copy) = self.graph.copies_by_call.get(&(method, call)) {
            return self.graph.copies[copy].flows;
        }
        let flows = self.graph.append(self.graph.fragment(self.originals[&method])).flows;
        if call.is_some() {
            self.stop_widening(flows);
        }
        self.graph.copies_by_call.insert((method, call), self.graph.copies.len());
        self.graph.copies_by_method.entry(method).or_default().push(self.graph.copies.len());
        self.graph.copies.push(MethodCopy { method, flows, depth: if call.is_some() { depth + 1 } else { 0 } });
        self.enter(method, flows, rule, cause);
        flows
    }

    /// No circle of calls runs through a copy for one call, so its parameters and its result need no rounding.
    fn stop_widening(&mut self, copy: MethodFlows) {
        for flow in copy.all() {
            let data = &mut self.graph.flows[flow];
            if matches!(data.kind, FlowKind::Receiver | FlowKind::Parameter | FlowKind::Return | FlowKind::Result) {
                data.widening = Widening::None;
            }
        }
    }

    pub fn join_copies(&mut self) {
        let mut targets = FxHashSet::default();
        for index in 0..self.graph.reached.len() {
            let method = self.graph.reached[index];
            let entries: Vec<Flow> = self.graph.copies_of(method).map(|copy| copy.entry).collect();
            for (offset, flow) in self.graph.flows_of(method).enumerate().filter(|_| !entries.is_empty()) {
                let copies = entries.iter().map(|entry| Flow::new(entry.index() + offset));
                let copies: Vec<Flow> = copies.filter(|&copy| self.graph.is_enabled(copy)).collect();
                self.join_states(flow, &copies);
                self.join_targets(flow, &copies, &mut targets);
            }
        }
    }

    fn joined(&self, copies: &[Flow]) -> ValueState {
        let mut joiner = Joiner::default();
        copies.iter().for_each(|&copy| joiner.add(self.graph.state(copy).clone(), self.graph.features));
        joiner.finish(self.graph.features)
    }

    fn join_states(&mut self, flow: Flow, copies: &[Flow]) {
        let Some(&first) = copies.first() else { return };
        let (state, failing) = (self.joined(copies), copies.iter().copied().find(|&copy| self.graph.may_fail(copy)));
        let data = &mut self.graph.flows[flow];
        (data.is_enabled, data.state, data.may_fail) = (true, state, failing.is_some());
        if !self.options.record {
            return;
        }
        self.record(Rule::Copies, Some(first), |_| Effect::Enable(flow));
        copies.iter().for_each(|&copy| self.record(Rule::Copies, None, |_| Effect::Link(copy, flow)));
        if !self.graph.state(flow).is_empty() {
            self.record(Rule::Copies, None, |graph| Effect::Update(flow, graph.state(flow).clone()));
        }
        if failing.is_some() {
            self.record(Rule::Copies, failing, |_| Effect::Fail(flow));
        }
    }

    fn join_targets(&mut self, flow: Flow, copies: &[Flow], found: &mut FxHashSet<MethodId>) {
        let graph = &self.graph;
        if copies.is_empty() || graph.links(flow).is_none() {
            return;
        }
        // A shared node can have very many targets, so it stays in place of its list if it has them all.
        let shared = copies.iter().find_map(|&copy| graph.shared_node(copy));
        let covers = |shared: &Flow| {
            let others = copies.iter().filter(|&&copy| graph.shared_node(copy) != Some(*shared));
            others.flat_map(|&copy| graph.targets(copy)).all(|&target| self.calls.is_linked(*shared, target))
        };
        let shared = shared.filter(covers);
        found.clear();
        let listed = copies.iter().filter(|_| shared.is_none()).flat_map(|&copy| graph.targets(copy));
        let targets = listed.copied().filter(|&target| found.insert(target)).collect();
        let evaluation = copies.iter().filter_map(|&copy| graph.links(copy)).map(|links| links.evaluation).min();
        let links = self.graph.links_mut(flow);
        (links.shared, links.targets, links.evaluation) = (shared.into(), targets, evaluation.unwrap_or_default());
    }
}
