//! Decides when each rule is applied, and holds the three changes that a rule can make to the graph.
//!
//! No rule follows a flow's edges itself. It changes the flow, which puts that on the worklist, and the edges are
//! followed when the flow is taken off. So nothing recurses over the graph, however long its paths are.

use std::collections::VecDeque;

use skipflow_ir::{ClassId, Dispatch};

use super::Solver;
use super::saturation::saturate;
use crate::ValueState;
use crate::pvpg::graph::{EdgeKind, Effect, Filter, Flow, FlowData, FlowKind, Rule};

/// A set with more types than this is slow to pass on. At the default threshold, a flow saturates first.
const LARGE_SET: usize = 64;

/// The enabled flows whose state has grown since their edges were last followed.
#[derive(Default)]
pub(super) struct Worklist {
    /// These go first. Each saturates the flows that it leads to, which then need not gather their types one by one.
    /// They are also in one of the other lists.
    saturated: Vec<Flow>,
    ready: VecDeque<Flow>,
    /// These wait until `ready` is empty, so that one visit passes on many new types. They are the exceptions, which
    /// climb the whole call graph, and the large sets that have grown again.
    waiting: VecDeque<Flow>,
}

impl Worklist {
    pub fn take(&mut self, next: impl FnOnce(&mut VecDeque<Flow>) -> Option<Flow>) -> Option<Flow> {
        self.saturated.pop().or_else(|| next(&mut self.ready)).or_else(|| self.waiting.pop_front())
    }
}

impl Solver<'_> {
    /// Follows the edges of a flow that is enabled and not empty.
    pub(super) fn visit(&mut self, flow: Flow) {
        if !self.graph.flows[flow].is_queued {
            // It has had its turn already, on saturating.
            return;
        }
        self.record(Rule::Worklist, None, |_| Effect::Visit(flow));
        let data = &mut self.graph.flows[flow];
        data.is_queued = false;
        let state = data.state.clone();
        let is_first_visit = !std::mem::replace(&mut data.has_fired_predicates, true);
        self.follow(flow, EdgeKind::Use, |solver, target| solver.propagate(flow, &state, target));
        self.follow(flow, EdgeKind::Observe, Self::apply_rule_of);
        if is_first_visit {
            self.follow(flow, EdgeKind::Predicate, |solver, target| solver.predicate(flow, target));
        }
    }

    /// Edges that `action` adds are skipped, as [`link`](Self::link) has sent the current state along them already.
    fn follow(&mut self, flow: Flow, kind: EdgeKind, mut action: impl FnMut(&mut Self, Flow)) {
        let mut next = self.graph.flows[flow].edges[kind as usize];
        while let Some(edge) = next.expand() {
            let edge = self.graph.edges[edge];
            action(self, edge.target);
            next = edge.next;
        }
    }

    /// Applies the rule of a flow that has just been enabled, or whose operands have grown.
    pub(super) fn apply_rule_of(&mut self, flow: Flow) {
        let FlowData { kind, is_enabled: true, .. } = self.graph.flows[flow] else { return };
        match kind {
            FlowKind::Filter(Filter::Compare(comparison)) => self.cond(flow, comparison),
            FlowKind::Filter(test @ (Filter::InstanceOf(_) | Filter::NotInstanceOf(_))) => self.type_check(flow, test),
            FlowKind::Filter(check) => self.check(flow, check),
            FlowKind::Case => self.case(flow),
            FlowKind::StoreCheck => self.store_check(flow),
            FlowKind::LoadField(_) | FlowKind::StoreField(_) | FlowKind::LoadElement | FlowKind::StoreElement => {
                self.apply_to_new_receivers(flow);
            }
            FlowKind::Invoke(..) if self.is_still_evaluated(flow) => {}
            FlowKind::Invoke(Dispatch::Virtual, _) => self.apply_to_new_receivers(flow),
            FlowKind::Invoke(Dispatch::Direct, method) => self.invoke_directly(flow, method),
            _ if kind.is_computed() || self.graph.observed(flow).is_some() => {
                self.announce(|plugin, solver| plugin.operands_changed(solver, flow));
            }
            _ => {}
        }
    }

    /// A part may run a call on its arguments. If they have grown too far for that, it gives the call back.
    fn is_still_evaluated(&mut self, call: Flow) -> bool {
        if !self.graph.is_evaluated(call) {
            return false;
        }
        self.announce(|plugin, solver| plugin.operands_changed(solver, call));
        self.graph.is_evaluated(call)
    }

    /// The premise `t ∈ VS_out(r)` of Load, Store and Invoke: applies the flow's rule for each type that is new to it.
    fn apply_to_new_receivers(&mut self, flow: Flow) {
        let Some(receiver) = self.graph.observed(flow) else { return };
        match self.graph.state(receiver).clone() {
            ValueState::Objects { types, .. } => {
                let linked = std::mem::replace(&mut self.graph.links_mut(flow).receivers, types.clone());
                match self.graph.kind(flow) {
                    // With the part `literals`, a state can gain an object of a type that is linked already, such as a
                    // second string. `this` must get it too, so all types are linked again.
                    FlowKind::Invoke(_, method) if !(types.known().is_empty() && linked.known().is_empty()) => {
                        for class in types.iter().filter(|_| types != linked) {
                            let objects = ValueState::objects(types.filter(|ty| ty == class), false);
                            self.invoke(flow, method, class, &objects);
                        }
                    }
                    _ => types.difference(&linked).for_each(|class| self.apply_to_receiver(flow, class)),
                }
            }
            ValueState::Saturated { bound, .. } if self.graph.shared_node(flow).is_none() => self.share(flow, bound),
            _ => {}
        }
    }

    pub(super) fn apply_to_receiver(&mut self, flow: Flow, class: ClassId) {
        match self.graph.kind(flow) {
            FlowKind::Invoke(_, method) => self.invoke(flow, method, class, &self.object_of(class)),
            FlowKind::LoadField(field) => self.load(flow, class, field),
            FlowKind::StoreField(field) => self.store(flow, class, field),
            FlowKind::LoadElement => self.load_element(flow, class),
            _ => self.store_element(flow, class),
        }
    }

    /// The state of a flow's operand; empty if it has no such operand.
    #[inline]
    pub fn operand(&self, operand: Option<Flow>) -> &ValueState {
        operand.map_or(&ValueState::Empty, |operand| self.graph.state(operand))
    }

    /// Adds a flow to the paper's `Enabled`, and applies the rules that were waiting for that.
    ///
    /// Here and below, `rule` and `cause` only go into the record.
    pub fn enable(&mut self, flow: Flow, rule: Rule, cause: Option<Flow>) {
        let data = &mut self.graph.flows[flow];
        if std::mem::replace(&mut data.is_enabled, true) {
            return;
        }
        let (kind, hook) = (data.kind, data.hook);
        self.record(rule, cause, |_| Effect::Enable(flow));
        if self.options.record && !self.graph.held_state(flow).is_empty() {
            let rule = if kind == FlowKind::Source { Rule::Source } else { rule };
            self.record(rule, None, |graph| Effect::Update(flow, graph.held_state(flow).clone()));
        }
        self.source(flow);
        self.queue(flow);
        // The first four have no operand that they could wait for, so their rules are applied just this once.
        match kind {
            FlowKind::LoadStatic(field) => self.load_static(flow, field),
            FlowKind::StoreStatic(field) => self.store_static(flow, field),
            FlowKind::Initialize(class) => self.initialize(flow, class),
            FlowKind::UndecidedCheck => self.fail(flow, Rule::Cond),
            _ => self.apply_rule_of(flow),
        }
        if let Some(hook) = hook.filter(|_| !kind.is_check()) {
            self.call_hook(hook, flow);
        }
        self.announce(|plugin, solver| plugin.flow_enabled(solver, flow));
    }

    /// Joins `state` into a flow's own.
    pub fn raise(&mut self, flow: Flow, state: &ValueState, mut rule: Rule, cause: Option<Flow>) {
        let data = &mut self.graph.flows[flow];
        let mut joined = (self.graph.features.lattice.join)(&data.state, state).widened(data.widening);
        if let Some(saturated) = saturate(data, &joined, self.options.saturation) {
            (joined, rule) = (saturated, Rule::Saturation);
        }
        if joined != data.state {
            let has_saturated = matches!(joined, ValueState::Saturated { .. });
            data.state = joined;
            self.record(rule, cause, |graph| Effect::Update(flow, graph.held_state(flow).clone()));
            self.queue(flow);
            if has_saturated && !self.options.record && self.graph.flows[flow].is_queued {
                self.worklist.saturated.push(flow);
            }
        }
    }

    /// Adds a use edge, and sends along it what `from` holds already.
    pub fn link(&mut self, from: Flow, to: Flow, rule: Rule, cause: Option<Flow>) {
        self.graph.add_edge(from, EdgeKind::Use, to);
        self.record(rule, cause, |_| Effect::Link(from, to));
        let state = self.graph.state(from).clone();
        if !state.is_empty() {
            self.propagate(from, &state, to);
        }
    }

    fn queue(&mut self, flow: Flow) {
        let data = &mut self.graph.flows[flow];
        // A flow without edges needs no visit. While steps are recorded we queue it anyway, so that a replay shows it.
        let is_idle = data.edges == [None.into(); 3] && !self.options.record;
        if data.is_enabled && !data.is_queued && !data.state.is_empty() && !is_idle {
            data.is_queued = true;
            let is_large = matches!(&data.state, ValueState::Objects { types, .. } if types.len() > LARGE_SET);
            let waits = data.kind.holds_thrown() || is_large && data.has_fired_predicates;
            if waits { &mut self.worklist.waiting } else { &mut self.worklist.ready }.push_back(flow);
            self.record(Rule::Worklist, None, |_| Effect::Queue(flow));
        }
    }
}
