//! The part `handlers`: a handler catches only what the code under it can throw.
//!
//! Each operation that can throw has a *sink*: its handler's exception, or the flow of what its method throws. A
//! method gets that flow only once some handler waits for it, so code under no handler costs nothing.
//!
//! Any call can overflow the stack, and any allocation can exhaust the heap. What the runtime throws then goes
//! straight to every handler over such an operation, and not from method to method.

use std::ops::Range;

use cranelift_entity::packed_option::PackedOption;
use cranelift_entity::{EntityRef, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{Block, Body, Hook, MethodId};

use super::graph::MethodFlows;
use super::solver::Solver;
use super::{Flow, FlowKind, Place, Rule};

#[derive(Default)]
pub(super) struct Exceptions {
    sinks: SecondaryMap<Flow, PackedOption<Flow>>,
    /// By the entry of a method or of a copy, or by a shared node.
    thrown: FxHashMap<Flow, Flow>,
    /// Those of `thrown` whose operations do not know them as their sink yet.
    pending: Vec<(Option<MethodId>, Range<usize>, Flow)>,
    linked: FxHashSet<(Flow, Flow)>,
    exhaustion: Option<Flow>,
}

impl Solver<'_> {
    /// Gives each operation under a handler its sink, before any is enabled.
    pub fn watch_handled(&mut self, method: MethodId, flows: MethodFlows) {
        let Some(body) = &self.program.methods[method].body else { return };
        if body.blocks.values().all(|block| block.handler.is_none()) {
            return;
        }
        for flow in flows.all() {
            let handler = self.throwing_block(flow).and_then(|block| body.blocks[block].handler.as_ref());
            let exception = handler.and_then(|edge| body.blocks[edge.target].parameters.first());
            let sink = exception.and_then(|exception| self.graph.list(flows.definitions)[exception.index()].expand());
            if let Some(sink) = sink.filter(|&sink| self.graph.kind(sink) == FlowKind::Caught) {
                self.exceptions.sinks[flow] = sink.into();
            }
        }
    }

    /// The block of an operation that can throw.
    fn throwing_block(&self, flow: Flow) -> Option<Block> {
        let calls = matches!(self.graph.kind(flow), FlowKind::Invoke(..) | FlowKind::Initialize(_));
        match self.graph.place(flow) {
            _ if !calls && self.graph.hook(flow).is_none() => None,
            Place::Instruction(site) => Some(site.block),
            Place::Terminator(block) => Some(block),
            _ => None,
        }
    }

    /// Gives the other operations of the methods that have been asked what they throw their sinks.
    pub fn watch_unhandled(&mut self) -> bool {
        let has_work = !self.exceptions.pending.is_empty();
        while let Some((method, flows, sink)) = self.exceptions.pending.pop() {
            let body = method.and_then(|method| self.program.methods[method].body.as_ref());
            for flow in flows.map(Flow::new) {
                let is_unhandled =
                    |body: &Body| self.throwing_block(flow).is_some_and(|it| body.blocks[it].handler.is_none());
                if body.is_none_or(is_unhandled) {
                    self.exceptions.sinks[flow] = sink.into();
                    self.link_throws(flow);
                }
            }
        }
        has_work
    }

    /// Links all that the operation is known to throw so far.
    pub fn link_throws(&mut self, flow: Flow) {
        let Some(sink) = self.exceptions.sinks[flow].expand() else { return };
        let (kind, may_fail) = (self.graph.kind(flow), self.graph.may_fail(flow));
        if !self.graph.is_enabled(flow) || kind.is_check() && !may_fail {
            return;
        }
        if self.graph.kind(sink) == FlowKind::Caught {
            let exhaustion = self.exhaustion();
            self.link_once(exhaustion, sink, flow);
        }
        let callee = match kind {
            FlowKind::Throw => return self.link_once(flow, sink, flow),
            FlowKind::Invoke(_, named) => return self.link_throws_of_call(flow, named, sink),
            FlowKind::Initialize(class) => self.program.classes[class].initializer.map(|it| it.method),
            _ => self.graph.hook(flow).filter(|_| may_fail).and_then(|hook| self.program.hooks.get(&hook).copied()),
        };
        callee.into_iter().for_each(|callee| self.link_throws_of(flow, callee));
    }

    fn link_throws_of_call(&mut self, call: Flow, named: MethodId, sink: Flow) {
        if let Some(shared) = self.graph.shared_node(call) {
            let thrown = self.thrown_by(named, shared.index()..shared.index() + 1);
            return self.link_once(thrown, sink, call);
        }
        for class in self.outcomes_of(call).iter().flat_map(|outcome| &outcome.initialized) {
            self.program.classes[*class].initializer.into_iter().for_each(|it| self.link_throws_of(call, it.method));
        }
        for index in 0..self.graph.targets(call).len() {
            self.link_throws_of(call, self.graph.targets(call)[index]);
        }
    }

    /// For an operation that runs `callee`.
    pub fn link_throws_of(&mut self, flow: Flow, callee: MethodId) {
        if let Some(sink) = self.exceptions.sinks[flow].expand()
            && let Some(flows) = self.graph.callee_flows(callee, Some(flow))
        {
            let thrown = self.thrown_by(callee, flows.indices());
            self.link_once(thrown, sink, flow);
        }
    }

    /// For flows that have just been built. The runtime throws through these two hooks alone.
    pub fn link_exhaustion(&mut self, method: MethodId, flows: MethodFlows) {
        if [Hook::StackOverflow, Hook::OutOfMemory].iter().any(|hook| self.program.hooks.get(hook) == Some(&method)) {
            let (thrown, sink) = (self.thrown_by(method, flows.indices()), self.exhaustion());
            self.link(thrown, sink, Rule::Throw, None);
        }
    }

    fn exhaustion(&mut self) -> Flow {
        let throwable = self.program.known.throwable;
        let known = self.exceptions.exhaustion;
        let flow = known.unwrap_or_else(|| self.add_class_flow(FlowKind::Exhaustion, throwable, Some(throwable)));
        *self.exceptions.exhaustion.insert(flow)
    }

    /// `named` is the method that the flows belong to, or that the one shared node among them calls.
    fn thrown_by(&mut self, named: MethodId, flows: Range<usize>) -> Flow {
        let first = Flow::new(flows.start);
        if let Some(&thrown) = self.exceptions.thrown.get(&first) {
            return thrown;
        }
        let (class, throwable) = (self.program.methods[named].class, self.program.known.throwable);
        let thrown = self.add_class_flow(FlowKind::Thrown(named), class, Some(throwable));
        self.exceptions.thrown.insert(first, thrown);
        self.exceptions.pending.push((
            Some(named).filter(|_| self.graph.kind(first) == FlowKind::Entry),
            flows,
            thrown,
        ));
        thrown
    }

    fn link_once(&mut self, thrown: Flow, sink: Flow, cause: Flow) {
        if thrown != sink && self.exceptions.linked.insert((thrown, sink)) {
            self.link(thrown, sink, Rule::Throw, Some(cause));
        }
    }
}
