//! The worklist, and the rules that move states and enable flows (appendix C).
//!
//! No rule follows a flow's edges itself. It changes the flow and queues it, so nothing recurses on the graph.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use skipflow_ir::{MethodId, Program, Terminator};

use super::ahead::Ahead;
use super::build::Blueprint;
use super::calls::Calls;
use super::defaults::Statics;
use super::elements::Elements;
use super::evaluate::{ENUM, Evaluations};
use super::exceptions::Exceptions;
use super::filter::objects_fit;
use super::fragment::Built;
use super::heap::Heap;
use super::helpers::Helpers;
use super::snapshot::Feed;
use super::{EdgeKind, Effect, Features, Filter, Flow, FlowKind, Graph, Operation, Place, Rule, Step};
use crate::hierarchy::Hierarchy;
use crate::{Error, Options, Part, ValueState};

/// By default a set saturates before it gets this large.
const LARGE_SET: usize = 64;

pub(super) struct Solver<'a> {
    pub program: &'a Program,
    pub options: &'a Options,
    pub hierarchy: &'a Hierarchy,
    pub graph: Graph,
    pub heap: Heap,
    pub calls: Calls,
    pub feed: Feed,
    pub helpers: &'a Helpers,
    pub blueprint: Blueprint<'a>,
    pub ahead: &'a Ahead,
    /// The own flows of the methods that are copied.
    pub originals: FxHashMap<MethodId, Built>,
    pub exceptions: Exceptions,
    pub statics: Statics,
    pub elements: Elements,
    pub evaluations: Evaluations,
    pub error: Option<Error>,
    /// The enabled flows whose state has grown since their edges were last followed.
    worklist: VecDeque<Flow>,
    /// Those that wait until the worklist is empty, so that one visit brings many types: exceptions, which climb the
    /// whole call graph, and large sets that have grown again.
    waiting: VecDeque<Flow>,
}

/// `next` takes a flow off the worklist. The result is the same whichever it takes.
pub(super) fn solve(
    program: &Program,
    features: Features,
    options: &Options,
    next: impl FnMut(&mut VecDeque<Flow>) -> Option<Flow>,
) -> Result<Graph, Error> {
    let counts_calls = features.has(Part::Ranges) || features.has(Part::CallSites);
    let helpers = &if counts_calls { Helpers::new(program, features.has(Part::CallSites)) } else { Helpers::default() };
    let (hierarchy, enum_class) = (&Hierarchy::new(program), program.class_named(ENUM));
    let blueprint = Blueprint { program, features, hierarchy, helpers, enum_class };
    Ahead::of(blueprint, |ahead| find_fixed_point(blueprint, ahead, options, next))
}

fn find_fixed_point(
    blueprint: Blueprint,
    ahead: &Ahead,
    options: &Options,
    mut next: impl FnMut(&mut VecDeque<Flow>) -> Option<Flow>,
) -> Result<Graph, Error> {
    let Blueprint { program, features, hierarchy, helpers, .. } = blueprint;
    let mut solver = Solver {
        program,
        options,
        hierarchy,
        graph: Graph::new(features),
        heap: Heap::new(program, features),
        calls: Calls::default(),
        feed: if features.has(Part::Snapshot) { Feed::of(program) } else { Feed::default() },
        helpers,
        blueprint,
        ahead,
        originals: FxHashMap::default(),
        exceptions: Exceptions::default(),
        statics: Statics::default(),
        elements: Elements::default(),
        evaluations: Evaluations::default(),
        error: None,
        worklist: VecDeque::new(),
        waiting: VecDeque::new(),
    };
    solver.graph.reserve_for(program.methods.len());
    solver.call_from_outside(crate::root(program).ok_or(Error::NoRoot)?, Rule::Root, None);
    loop {
        while let Some(flow) = next(&mut solver.worklist).or_else(|| solver.waiting.pop_front()) {
            solver.visit(flow);
        }
        // These two follow the call graph, and do least work when most of it is known.
        if !solver.follow_early_code() && !solver.watch_unhandled() {
            break;
        }
    }
    solver.trace_evaluations();
    solver.join_copies();
    solver.graph.snapshot = solver.feed.readable(program);
    solver.error.map_or(Ok(solver.graph), Err)
}

impl Solver<'_> {
    #[inline]
    pub fn record(&mut self, rule: Rule, cause: Option<Flow>, effect: impl FnOnce(&Graph) -> Effect) {
        if self.options.record {
            let effect = effect(&self.graph);
            self.graph.steps.push(Step { rule, cause, effect });
        }
    }

    fn queue(&mut self, flow: Flow) {
        let data = &mut self.graph.flows[flow];
        // A visit would do nothing, but one who watches expects it.
        let is_idle = data.edges == [None.into(); 3] && !self.options.record;
        if data.is_enabled && !data.is_queued && !data.state.is_empty() && !is_idle {
            data.is_queued = true;
            let is_large = matches!(&data.state, ValueState::Objects { types, .. } if types.len() > LARGE_SET);
            let waits = data.kind.holds_thrown() || is_large && data.has_fired_predicates;
            if waits { &mut self.waiting } else { &mut self.worklist }.push_back(flow);
            self.record(Rule::Worklist, None, |_| Effect::Queue(flow));
        }
    }

    fn visit(&mut self, flow: Flow) {
        self.record(Rule::Worklist, None, |_| Effect::Visit(flow));
        let data = &mut self.graph.flows[flow];
        data.is_queued = false;
        let state = data.state.clone();
        let is_first_visit = !std::mem::replace(&mut data.has_fired_predicates, true);
        self.follow(flow, EdgeKind::Use, |solver, target| solver.propagate(flow, &state, target));
        self.follow(flow, EdgeKind::Observe, Self::notify);
        if is_first_visit {
            self.follow(flow, EdgeKind::Predicate, |solver, target| solver.enable(target, Rule::Predicate, Some(flow)));
        }
    }

    /// Edges that `action` adds are skipped; they have carried the current state already.
    fn follow(&mut self, flow: Flow, kind: EdgeKind, mut action: impl FnMut(&mut Self, Flow)) {
        let mut next = self.graph.flows[flow].edges[kind as usize];
        while let Some(edge) = next.expand() {
            let edge = self.graph.edges[edge];
            action(self, edge.target);
            next = edge.next;
        }
    }

    /// Adds a use edge, and sends along it what has already arrived.
    pub fn link(&mut self, from: Flow, to: Flow, rule: Rule, cause: Option<Flow>) {
        self.graph.add_edge(from, EdgeKind::Use, to);
        self.record(rule, cause, |_| Effect::Link(from, to));
        let state = self.graph.state(from).clone();
        if !state.is_empty() {
            self.propagate(from, &state, to);
        }
    }

    /// **Propagate**: along a use edge out of an enabled flow, the target gets at least the source's state.
    fn propagate(&mut self, from: Flow, state: &ValueState, to: Flow) {
        match self.graph.kind(to) {
            kind if kind.is_computed() => self.notify(to),
            kind if kind == FlowKind::Receiver || kind.holds_thrown() => {
                self.raise(to, &state.with_null(false), Rule::Propagate, Some(from));
            }
            FlowKind::Copy => self.raise(to, &state.copies(), Rule::Propagate, Some(from)),
            FlowKind::Elements => self.admit_elements(from, state, to),
            _ => self.raise(to, state, Rule::Propagate, Some(from)),
        }
    }

    /// Joins `state` into a flow's. **Saturation**: a flow that gets too many types, or a saturated input, stands
    /// from then on for every instantiated subtype of its declared type, and for null.
    pub fn raise(&mut self, flow: Flow, state: &ValueState, mut rule: Rule, cause: Option<Flow>) {
        let data = &mut self.graph.flows[flow];
        let mut joined = self.graph.features.join(&data.state, state).widened(data.widening);
        if let Some(bound) = data.bound.expand() {
            let saturates = match &joined {
                ValueState::Objects { types, .. } => self.options.saturation.is_exceeded_by(types.len()),
                other => matches!(other, ValueState::Saturated { .. }),
            };
            if saturates {
                (joined, rule) = (ValueState::Saturated { bound, null: !data.kind.excludes_null() }, Rule::Saturation);
            }
        }
        if joined != data.state {
            data.state = joined;
            self.record(rule, cause, |graph| Effect::Update(flow, graph.held_state(flow).clone()));
            self.queue(flow);
        }
    }

    /// **Predicate**: a flow is enabled when its predicate is enabled and not empty. Its own rule then applies.
    pub fn enable(&mut self, flow: Flow, rule: Rule, cause: Option<Flow>) {
        let data = &mut self.graph.flows[flow];
        if std::mem::replace(&mut data.is_enabled, true) {
            return;
        }
        let (kind, hook) = (data.kind, data.hook);
        self.record(rule, cause, |_| Effect::Enable(flow));
        if !self.graph.held_state(flow).is_empty() {
            let rule = if kind == FlowKind::Source { Rule::Source } else { rule };
            self.record(rule, None, |graph| Effect::Update(flow, graph.held_state(flow).clone()));
        }
        self.source(flow, kind);
        self.queue(flow);
        match kind {
            FlowKind::LoadStatic(field) => self.load_static(flow, field),
            FlowKind::StoreStatic(field) => self.store_static(flow, field),
            FlowKind::Initialize(class) => self.initialize(flow, class),
            FlowKind::UndecidedCheck => self.fail(flow, Rule::Cond),
            _ => self.notify(flow),
        }
        if let Some(hook) = hook.filter(|_| !kind.is_check()) {
            self.call_hook(hook, flow);
        }
        self.link_throws(flow);
        self.note_progress(flow, None);
    }

    /// **Source**: once enabled, an expression has its value. A primitive or `null` has held it all along.
    fn source(&mut self, flow: Flow, kind: FlowKind) {
        match kind {
            FlowKind::New(class) => self.allocate(flow, class),
            FlowKind::Literal { wide } => {
                self.admit_literal(wide, flow);
                self.give_unless_known(flow, self.program.known.string);
            }
            FlowKind::ClassName => self.make_class_name(flow),
            FlowKind::ClassObject => {
                self.instantiate(self.program.known.class, flow);
                self.give_unless_known(flow, self.program.known.class);
            }
            FlowKind::Exception | FlowKind::Unknown => self.admit_any_instance(flow, Rule::Source),
            _ => {}
        }
    }

    /// Applies the rule of a flow whose operands may have grown.
    fn notify(&mut self, flow: Flow) {
        if !self.graph.is_enabled(flow) {
            return;
        }
        match self.graph.kind(flow) {
            FlowKind::Filter(filter) => self.filter(flow, filter),
            FlowKind::Case => self.case(flow),
            FlowKind::StoreCheck => self.store_check(flow),
            FlowKind::Compute(operation) => self.compute(flow, operation),
            FlowKind::LoadInt | FlowKind::StoreInt => self.access_ints(flow),
            FlowKind::New(class) => self.give_arrays(flow, class),
            FlowKind::ClassObject => self.give_classes(flow),
            FlowKind::Invoke(dispatch, method) => self.invoke(flow, dispatch, method),
            FlowKind::LoadField(_) | FlowKind::StoreField(_) | FlowKind::LoadElement | FlowKind::StoreElement => {
                self.access_receivers(flow);
            }
            _ => {}
        }
    }

    fn operand(&self, operand: Option<Flow>) -> &ValueState {
        operand.map_or(&ValueState::Empty, |operand| self.graph.state(operand))
    }

    /// **TypeCheck** and **Cond**: a filter gives the part of its input that can pass.
    fn filter(&mut self, flow: Flow, filter: Filter) {
        let (input, mut other) = (self.graph.input(flow), self.graph.observed(flow));
        if let Some(class) = filter.instances_needed(self.operand(input), self.hierarchy) {
            let instances = self.instances(class);
            if !std::mem::replace(&mut self.graph.flows[flow].follows_instances, true) {
                self.graph.add_edge(instances, EdgeKind::Observe, flow);
            }
            other = Some(instances);
        }
        let rule = if filter.is_type_check() { Rule::TypeCheck } else { Rule::Cond };
        let apply = if self.graph.features.has(Part::Ranges) { Filter::apply_with_ranges } else { Filter::apply };
        let passed = apply(filter, self.operand(input), self.operand(other), self.hierarchy);
        self.raise(flow, &passed, rule, input);
        if self.graph.hook(flow).is_some()
            && filter.may_reject(self.operand(input), self.operand(other), self.hierarchy)
        {
            self.fail(flow, rule);
        }
    }

    fn compute(&mut self, flow: Flow, operation: Operation) {
        let (input, other) = (self.graph.input(flow), self.graph.observed(flow));
        let mut result = operation.apply(self.operand(input), self.operand(other), self.program, self.hierarchy);
        if !self.graph.features.has(Part::Ranges) && result.has_several_integers() {
            result = ValueState::Any;
        }
        self.raise(flow, &result, Rule::Compute, input);
    }

    /// **Cond**, for a `switch`: a constant takes one label, and `Any` takes all. With ranges, each label filters.
    fn case(&mut self, flow: Flow) {
        let input = self.graph.input(flow);
        if let Some(keys) = self.graph.case_keys.get(&flow) {
            return self.raise(flow, &keys.apply(self.operand(input)), Rule::Cond, input);
        }
        let state = self.operand(input).clone();
        if let (&ValueState::Constant(key), Place::Branch { from, label }) = (&state, self.graph.place(flow))
            && let Some(body) = self.graph.method_of(flow).and_then(|method| self.program.methods[method].body.as_ref())
            && let Terminator::Switch { cases, default, .. } = &body.blocks[from].terminator
            && cases.binary_search_by_key(&key, |&(key, _)| key.into()).map_or(*default, |at| cases[at].1) != label
        {
            return;
        }
        self.raise(flow, &state, Rule::Cond, input);
    }

    /// **TypeCheck**, for an array store: it can fail if some value may not fit some array.
    fn store_check(&mut self, flow: Flow) {
        let values = self.operand(self.graph.input(flow));
        let may_fail = match self.operand(self.graph.observed(flow)) {
            ValueState::Objects { types, .. } => {
                let mut elements = types.iter().filter_map(|array| self.element_class(array));
                elements.any(|element| !objects_fit(values, element, self.hierarchy))
            }
            ValueState::Saturated { .. } => values.has_objects(),
            _ => false,
        };
        if may_fail {
            self.fail(flow, Rule::TypeCheck);
        }
    }

    fn fail(&mut self, check: Flow, rule: Rule) {
        if !std::mem::replace(&mut self.graph.flows[check].may_fail, true) {
            self.record(rule, self.graph.input(check), |_| Effect::Fail(check));
            self.graph.hook(check).into_iter().for_each(|hook| self.call_hook(hook, check));
            self.link_throws(check);
        }
    }
}
