//! Creates the flows of one method (appendix B.4). They all start disabled.

mod branches;
mod elements;
mod instructions;
mod integers;
mod literals;

use cranelift_entity::SecondaryMap;
use skipflow_ir::{
    Block, BlockKind, Body, ClassId, Constant, Edge, Hook, MethodId, MethodKind, Op, Program, Terminator, Value,
};

use super::flow::FlowData;
use super::fragment::Built;
use super::graph::MethodFlows;
use super::helpers::Helpers;
use super::{EdgeKind, Features, Flow, FlowKind, Graph, Place};
use crate::hierarchy::Hierarchy;
use crate::integers::Widening;
use crate::scope::Scope;
use crate::walk::{self, Walk};
use crate::{Part, Site, ValueState};

/// All that the flows of a method depend on, besides its body.
#[derive(Clone, Copy)]
pub(super) struct Blueprint<'a> {
    pub program: &'a Program,
    pub features: Features,
    pub hierarchy: &'a Hierarchy,
    pub helpers: &'a Helpers,
    pub enum_class: Option<ClassId>,
}

impl Blueprint<'_> {
    /// Adds the flows of a method, for all its calls.
    pub fn build(&self, graph: &mut Graph, method: MethodId, body: &Body) -> Built {
        let (start, walk) = (graph.marks(), &Walk::new(body));
        let entry = graph.flows.push(FlowData::new(FlowKind::Entry, Place::Method).holding(ValueState::Any));
        let mut builder = Builder {
            features: self.features,
            graph,
            program: self.program,
            hierarchy: self.hierarchy,
            helpers: self.helpers,
            enum_class: self.enum_class,
            method,
            widening: if self.helpers.has_several_calls(method) { Widening::Fine } else { Widening::None },
            body,
            walk,
            scope: Scope::new(body, walk),
            entry,
            predicate: entry,
            blocks: SecondaryMap::with_capacity(body.blocks.len()),
            sources: SecondaryMap::with_capacity(body.values.len()),
            jumps: Vec::new(),
            phi_inputs: Vec::new(),
            returns: Vec::new(),
            integers: integers::Notes::default(),
        };
        builder.add_parameters(self.program.methods[method].kind != MethodKind::Static);
        for visit in walk.visits() {
            builder.scope.enter(visit.depth);
            match visit.part {
                walk::Part::Start => builder.start_block(visit.block),
                walk::Part::Rest => builder.finish_block(visit.block),
            }
        }
        Built { flows: builder.finish(), start, end: graph.marks() }
    }
}

struct Builder<'a> {
    graph: &'a mut Graph,
    features: Features,
    program: &'a Program,
    hierarchy: &'a Hierarchy,
    helpers: &'a Helpers,
    enum_class: Option<ClassId>,
    method: MethodId,
    /// That of the parameters and the result.
    widening: Widening,
    body: &'a Body,
    walk: &'a Walk,
    scope: Scope<Flow>,
    entry: Flow,
    /// The paper's `pred`: the last predicate met, which guards each new flow.
    predicate: Flow,
    blocks: SecondaryMap<Block, BlockState>,
    /// Most constants and sums feed only arithmetic, so their flows wait here until another flow uses them.
    sources: SecondaryMap<Value, Option<(Site, Flow)>>,
    /// Edges into merges. They are added last, when the `φ_pred` and the phis of every merge exist.
    jumps: Vec<(Flow, Block)>,
    phi_inputs: Vec<(Flow, Value)>,
    returns: Vec<Flow>,
    integers: integers::Notes,
}

#[derive(Clone, Copy, Default)]
struct BlockState {
    /// For a label: the block that branches to it, and the predicate at that block's end.
    branch: Option<(Block, Flow)>,
    /// The predicate of the block's first instruction, once its start has been visited.
    predicate: Option<Flow>,
    /// For a merge: its `φ_pred`.
    joined: Option<Flow>,
}

impl Builder<'_> {
    /// Adds a flow under the current predicate, with the edges from its operands.
    fn add(&mut self, data: FlowData) -> Flow {
        let (input, observed, is_gate) = (data.input.expand(), data.observed.expand(), data.kind.is_gate());
        let flow = self.graph.flows.push(FlowData { predicate: self.predicate.into(), ..data });
        if let Some(input) = input {
            self.graph.add_edge(input, EdgeKind::Use, flow);
        }
        if let Some(observed) = observed {
            self.graph.add_edge(observed, EdgeKind::Observe, flow);
        }
        if is_gate && self.features.predicates {
            self.predicate = flow;
        }
        flow
    }

    fn tracks(&self, value: Value) -> bool {
        self.features.tracks(self.body.values[value])
    }

    /// Adds the flow that defines `value` by joining whatever arrives, if its type is tracked.
    fn define(&mut self, value: Value, data: FlowData) {
        if self.tracks(value) {
            let flow = self.add(data.bounded_by(self.body.values[value].class()));
            self.scope.define(value, flow);
        }
    }

    fn op_at(&self, site: Site) -> &Op {
        &self.body.blocks[site.block].instructions[site.index as usize].op
    }

    /// The primitive or `null` that the value is written as.
    fn literal(&self, value: Value) -> Option<Constant> {
        match *self.op_at(self.sources[value]?.0) {
            Op::Constant(constant) => Some(constant),
            _ => None,
        }
    }

    /// The flow that stands for `value` here, if its type is tracked.
    fn flow(&mut self, value: Value) -> Option<Flow> {
        if let Some(flow) = self.scope.get(value) {
            return Some(flow);
        }
        let (site, predicate) = self.sources[value].filter(|_| self.tracks(value))?;
        let state = match source_state(self.op_at(site)) {
            ValueState::Any if self.features.has(Part::Ranges) => {
                integers::unknown(self.op_at(site), self.body.values[value])
            }
            state => state,
        };
        let source = FlowData::new(FlowKind::Source, Place::Instruction(site)).holding(state);
        let flow = self.graph.flows.push(FlowData { predicate: predicate.into(), ..source });
        self.scope.define(value, flow);
        Some(flow)
    }

    fn add_parameters(&mut self, has_receiver: bool) {
        for (position, &parameter) in self.body.parameters().iter().enumerate() {
            let kind = if position == 0 && has_receiver { FlowKind::Receiver } else { FlowKind::Parameter };
            self.define(parameter, FlowData::new(kind, Place::Method).widening(self.widening));
        }
    }

    fn start_block(&mut self, block: Block) {
        let data = &self.body.blocks[block];
        match (data.kind, self.blocks[block].branch) {
            (BlockKind::Merge | BlockKind::Catch, _) => self.start_merge(block),
            (_, Some((from, predicate))) => {
                self.predicate = predicate;
                self.add_branch(from, block);
            }
            _ => {}
        }
        self.blocks[block].predicate = Some(self.predicate);
        // A handler's predicate is the one before any call: a callee that always throws never returns.
        if let Some(handler) = &data.handler {
            self.add_jump(handler, Place::Start(block));
        }
    }

    fn start_merge(&mut self, block: Block) {
        let (data, place) = (&self.body.blocks[block], Place::Start(block));
        if self.features.predicates {
            self.predicate =
                self.graph.flows.push(FlowData::new(FlowKind::PhiPredicate, place).holding(ValueState::Any));
            self.blocks[block].joined = Some(self.predicate);
        }
        if let (BlockKind::Catch, Some(&exception)) = (data.kind, data.parameters.first()) {
            // The whole program lies under the launcher's handler, so to ask what it throws would gain nothing.
            let is_asked =
                self.features.has(Part::Handlers) && self.program.hooks.get(&Hook::Run) != Some(&self.method);
            self.define(exception, FlowData::new(if is_asked { FlowKind::Caught } else { FlowKind::Exception }, place));
        }
        for &phi in data.phis() {
            self.define(phi, FlowData::new(FlowKind::Phi, place));
        }
        for (value, filters) in self.scope.take_filtered(block) {
            let phi = self.add(FlowData::new(FlowKind::Phi, place).bounded_by(self.body.values[value].class()));
            filters.into_iter().for_each(|filter| self.graph.add_edge(filter, EdgeKind::Use, phi));
            self.scope.rebind(value, phi);
        }
    }

    /// The paper's `propagate`.
    fn add_jump(&mut self, edge: &Edge, place: Place) {
        if self.features.predicates {
            self.jumps.push((self.predicate, edge.target));
        }
        for (&argument, &phi) in edge.arguments.iter().zip(self.body.blocks[edge.target].phis()) {
            let Some(mut input) = self.flow(argument) else { continue };
            if self.features.has(Part::Ranges) && self.blocks[edge.target].predicate.is_some() {
                self.close_loop(phi, argument);
            }
            let has_own_predicate = input != self.predicate && self.graph.predicate(input) != Some(self.predicate);
            if self.features.has(Part::PhiEdges) && has_own_predicate {
                input = self.add(FlowData::new(FlowKind::PhiInput, place).reading(Some(input)));
            }
            self.phi_inputs.push((input, phi));
        }
        // A back edge cannot undo a filter: a value from before the loop is the same on every turn.
        if self.blocks[edge.target].predicate.is_none() && !self.walk.has_side_entry(edge.target) {
            self.scope.jump(edge.target, self.walk.depth(edge.target));
        }
    }

    fn finish_block(&mut self, block: Block) {
        let (data, place) = (&self.body.blocks[block], Place::Terminator(block));
        self.predicate = self.blocks[block].predicate.unwrap_or(self.entry);
        for (instruction, index) in data.instructions.iter().zip(0..) {
            self.add_instruction(Site { block, index }, instruction);
        }
        if let Terminator::Throw(exception) = data.terminator {
            let (kind, exception) = match self.features.has(Part::Handlers) {
                true => (FlowKind::Throw, self.flow(exception)),
                false => (FlowKind::RuntimeCall, None),
            };
            self.add(FlowData::new(kind, place).reading(exception).calling(data.terminator.hook()));
        }
        match &data.terminator {
            Terminator::Return(value) => self.add_return(*value, place),
            Terminator::Jump(edge) => self.add_jump(edge, place),
            other => {
                for label in other.successors() {
                    self.blocks[label].branch = Some((block, self.predicate));
                }
            }
        }
    }

    fn add_return(&mut self, value: Option<Value>, place: Place) {
        let data = FlowData::new(FlowKind::Return, place).widening(self.widening);
        let flow = match value.and_then(|value| self.flow(value)) {
            Some(input) => self.add(data.reading(Some(input))),
            None if self.features.predicates => self.add(data.holding(ValueState::Any)),
            None => return,
        };
        self.returns.push(flow);
    }

    fn join_returns(&mut self) -> Option<Flow> {
        if self.returns.len() < 2 {
            return self.returns.first().copied();
        }
        self.predicate = self.entry;
        let class = self.program.methods[self.method].result.and_then(|ty| ty.class());
        let result = self.add(FlowData::new(FlowKind::Result, Place::Method).bounded_by(class).widening(self.widening));
        self.returns.iter().for_each(|&flow| self.graph.add_edge(flow, EdgeKind::Use, result));
        Some(result)
    }

    fn finish(mut self) -> MethodFlows {
        self.scope.enter(0);
        let result = self.join_returns().into();
        let Self { graph, scope, body, entry, .. } = self;
        for (input, phi) in self.phi_inputs {
            scope.get(phi).into_iter().for_each(|phi| graph.add_edge(input, EdgeKind::Use, phi));
        }
        for (predicate, merge) in self.jumps {
            let joined = self.blocks[merge].joined;
            joined.into_iter().for_each(|joined| graph.add_edge(predicate, EdgeKind::Predicate, joined));
        }
        let parameters = graph.add_list(body.parameters().iter().map(|&parameter| scope.get(parameter)));
        let definitions = graph.add_list(body.values.keys().map(|value| scope.get(value)));
        let flows = MethodFlows { entry, end: graph.flows.next_key(), parameters, definitions, result };
        // Edge lists grow at the front, so going backwards makes a predicate enable its flows in program order.
        for flow in flows.all().rev() {
            graph
                .predicate(flow)
                .into_iter()
                .for_each(|predicate| graph.add_edge(predicate, EdgeKind::Predicate, flow));
        }
        flows
    }
}

/// The state of an operation that needs no other flow: arithmetic is not modelled, and gives `Any`.
pub(super) fn source_state(op: &Op) -> ValueState {
    match *op {
        Op::Constant(Constant::Int(constant)) => ValueState::Constant(constant.into()),
        Op::Constant(Constant::Long(constant)) => ValueState::Constant(constant),
        Op::Constant(Constant::Null) => ValueState::NULL,
        _ => ValueState::Any,
    }
}
