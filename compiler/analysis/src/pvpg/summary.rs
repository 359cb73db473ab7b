//! Reads the [`Facts`] off a solved graph.
//!
//! Control stops at a filter or a call whose state is empty. That holds without predicate edges too, so `pta`
//! also loses the branches that no value enters, but only afterwards: what they call has counted by then.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use skipflow_ir::{Block, Body, MethodId, Program};

use super::build::source_state;
use super::evaluate::{Evaluation, Trace};
use super::{Flow, FlowKind, Graph, Place};
use crate::{Callees, Extent, Facts, MethodFacts, ValueState};

impl Graph {
    /// `program` is the one that was solved.
    pub fn facts(&self, program: &Program) -> Facts {
        let mut facts = Facts::default();
        self.instantiated.iter().for_each(|class| facts.add_instantiated(class));
        facts.set_snapshot(self.snapshot.clone());
        let mut shared_callees = FxHashMap::<Flow, Callees>::default();
        let is_reached = |method| self.methods[method].is_some() || self.is_traced(method);
        for (method, data) in program.methods.iter().filter(|&(method, _)| is_reached(method)) {
            let Some(body) = &data.body else { continue };
            let mut method_facts = MethodFacts::nothing(body);
            for flow in self.flows_of(method) {
                let Place::Instruction(site) = self.place(flow) else { continue };
                if self.may_fail(flow) {
                    method_facts.set_may_fail(site, true);
                } else if let FlowKind::Invoke(..) = self.kind(flow) {
                    let mut list = || facts.add_callees(self.targets(flow).iter().copied());
                    let callees = match self.shared_node(flow) {
                        Some(shared) => *shared_callees.entry(shared).or_insert_with(list),
                        None => list(),
                    };
                    match self.links(flow).map(|links| links.evaluation) {
                        Some(Evaluation::Call) => method_facts.set_callees_without_effect(site, callees),
                        _ => method_facts.set_callees(site, callees),
                    }
                }
            }
            if self.methods[method].is_some() {
                self.follow_control(method, body, &mut method_facts);
            }
            self.traces.get(&method).into_iter().for_each(|trace| self.add_trace(trace, &mut method_facts, &mut facts));
            facts.add_method(method, method_facts);
        }
        facts
    }

    fn add_trace(&self, trace: &Trace, facts: &mut MethodFacts, whole: &mut Facts) {
        trace.blocks.iter().for_each(|&block| facts.set_extent(block, Extent::Whole));
        for (&value, state) in &trace.values {
            facts.set_value(value, self.features.join(facts.value(value), state));
        }
        for &(site, target) in &trace.calls {
            let mut callees = *facts.callees(site);
            if !whole.targets(&callees).contains(&target) {
                callees = whole.add_callees([whole.targets(&callees), &[target]].concat());
            }
            facts.set_callees(site, callees);
        }
    }

    /// How far control would get in each block if its predecessor led there.
    fn extents(&self, method: MethodId) -> SecondaryMap<Block, Extent> {
        let mut extents = SecondaryMap::with_default(Extent::Whole);
        // Backwards, so that the first stop in a block is the one that stays.
        for flow in self.flows_of(method).rev().filter(|&flow| self.kind(flow).is_gate() && self.state(flow).is_empty())
        {
            match self.place(flow) {
                Place::Instruction(site) => extents[site.block] = Extent::StopsAt(site.index),
                Place::Branch { label: block, .. } | Place::Start(block) => extents[block] = Extent::Dead,
                _ => {}
            }
        }
        extents
    }

    fn follow_control(&self, method: MethodId, body: &Body, facts: &mut MethodFacts) {
        facts.follow_control(body, &self.extents(method), |value, op| match (self.definition(method, value), op) {
            (Some(flow), _) => self.state(flow).clone(),
            (None, Some(op)) if self.features.tracks(body.values[value]) => source_state(op),
            (None, _) => ValueState::Any,
        });
    }
}
