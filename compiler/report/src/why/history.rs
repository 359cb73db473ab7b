//! The solver's record, indexed so that a value can be followed back to where it came from.

use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_analysis::pvpg::{EdgeKind, Effect, Flow, FlowKind, Graph, Place, Rule};
use skipflow_analysis::{Site, ValueState};
use skipflow_ir::{Block, ClassId, Dispatch, MethodId};

use super::code::{Branch, Code, Spot};

/// A step's number in the record.
pub type Time = usize;
pub const FIXED_POINT: Time = Time::MAX;

/// How many flows a search looks at. A thorough one goes on beyond its limit while it has found nothing.
const QUICK_LIMIT: usize = 300;
const THOROUGH_LIMIT: usize = 2000;

/// An edge that values take into a flow.
#[derive(Clone, Copy)]
struct Input {
    from: Flow,
    /// The call that added it, if one did.
    call: Option<Flow>,
    since: Time,
}

/// A flow that a value passes, and the call that brings it there.
#[derive(Clone, Copy)]
pub struct Hop {
    pub flow: Flow,
    pub call: Option<Flow>,
}

/// The way of a value, from its origin on. It is never empty.
pub type Trail = Vec<Hop>;

pub struct Search<'s> {
    pub start: Flow,
    /// Only flows that hold some of this are followed.
    pub sought: &'s ValueState,
    /// What the solver did from then on is left out, so that no effect is given as its own cause.
    pub before: Time,
    pub wants_all: bool,
    /// Too dear for a search that is made for every method.
    pub is_thorough: bool,
    /// Makes an origin of a flow that would be none.
    pub stops_at: &'s dyn Fn(Flow) -> bool,
}

#[derive(Default)]
pub struct Trace {
    /// The shortest first.
    pub trails: Vec<Trail>,
    /// Every flow that the search went through.
    pub passed: Vec<Flow>,
}

pub struct History<'a> {
    pub graph: &'a Graph,
    inputs: SecondaryMap<Flow, Vec<Input>>,
    /// Since the flow was enabled.
    updates: SecondaryMap<Flow, Vec<(Time, &'a ValueState)>>,
    defaults: EntitySet<Flow>,
    evaluated: EntitySet<Flow>,
    calls: FxHashMap<(Flow, MethodId), Time>,
    instantiations: FxHashMap<ClassId, (Time, Flow)>,
    instructions: FxHashMap<Spot, Flow>,
    filters: FxHashMap<(MethodId, Block), Flow>,
    /// The fields and elements that have a value from the heap snapshot.
    pub preset: FxHashSet<Flow>,
}

impl<'a> History<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        let mut history = Self {
            graph,
            inputs: SecondaryMap::new(),
            updates: SecondaryMap::new(),
            defaults: EntitySet::new(),
            evaluated: EntitySet::new(),
            calls: FxHashMap::default(),
            instantiations: FxHashMap::default(),
            instructions: FxHashMap::default(),
            filters: FxHashMap::default(),
            preset: FxHashSet::default(),
        };
        history.read_record();
        for &method in graph.methods() {
            for flow in graph.flows_of(method) {
                match graph.place(flow) {
                    Place::Instruction(site) => _ = history.instructions.insert(Spot { method, site }, flow),
                    Place::Branch { label, .. } => _ = history.filters.entry((method, label)).or_insert(flow),
                    _ => {}
                }
            }
        }
        history
    }

    fn read_record(&mut self) {
        let graph = self.graph;
        let mut linked = FxHashSet::default();
        // The first call that went through each shared node stands for all that do.
        let mut sharers = FxHashMap::default();
        for flow in graph.flows() {
            graph.shared_node(flow).into_iter().for_each(|shared| _ = sharers.entry(shared).or_insert(flow));
        }
        for (since, step) in graph.steps().iter().enumerate() {
            match step.effect {
                Effect::Enable(flow) => self.updates[flow].clear(),
                Effect::Update(flow, ref state) => {
                    self.updates[flow].push((since, state));
                    self.preset.extend((step.rule == Rule::Snapshot).then_some(flow));
                    self.defaults.extend((step.rule == Rule::Default).then_some(flow));
                    self.evaluated.extend((step.rule == Rule::Evaluate).then_some(flow));
                }
                Effect::Instantiate(class) => self.instantiations.extend(step.cause.map(|flow| (class, (since, flow)))),
                Effect::Link(from, to) if linked.insert((from, to)) => {
                    self.inputs[to].push(Input { from, call: step.cause, since });
                }
                Effect::Call(node, target) => {
                    self.calls.entry((node, target)).or_insert(since);
                    // Dispatch hands the receiver over type by type, with no edge.
                    let call = sharers.get(&node).copied().unwrap_or(node);
                    if let FlowKind::Invoke(Dispatch::Virtual, _) = graph.kind(node)
                        && let Some(from) = graph.observed(call)
                        && let Some(this) = graph.flows_of(target).find(|&it| graph.kind(it) == FlowKind::Receiver)
                    {
                        self.inputs[this].push(Input { from, call: Some(call), since });
                    }
                }
                _ => {}
            }
        }
        for from in graph.flows() {
            for to in graph.successors(from, EdgeKind::Use).filter(|&to| !linked.contains(&(from, to))) {
                self.inputs[to].push(Input { from, call: None, since: 0 });
            }
        }
    }

    pub fn flow_at(&self, spot: Spot) -> Option<Flow> {
        self.instructions.get(&spot).copied()
    }

    /// The filters at the head of a branch, one for each operand that has one.
    pub fn filters_at(&self, branch: Branch) -> Vec<Flow> {
        let method = branch.test.method;
        let Some(&first) = self.filters.get(&(method, branch.label)) else { return Vec::new() };
        let end = self.graph.flows_of(method).next_back().unwrap_or(first);
        let rest = (first.index()..=end.index()).map(Flow::new);
        rest.take_while(|&flow| self.graph.place(flow) == self.graph.place(first)).collect()
    }

    /// `None` for a flow that stands for a whole method or class.
    pub fn spot(&self, code: &Code, flow: Flow) -> Option<Spot> {
        let method = self.graph.method_of(flow)?;
        match self.graph.place(flow) {
            Place::Instruction(site) => Some(Spot { method, site }),
            Place::Start(block) => Some(Spot { method, site: Site { block, index: 0 } }),
            Place::Terminator(block) | Place::Branch { from: block, .. } => Some(code.end_of(method, block)),
            _ => None,
        }
    }

    pub fn inputs(&self, flow: Flow) -> impl Iterator<Item = Flow> + '_ {
        self.inputs[flow].iter().map(|input| input.from)
    }

    /// Whether the default of a field or an element has brought the flow anything.
    pub fn has_default(&self, flow: Flow) -> bool {
        self.defaults.contains(flow)
    }

    pub fn is_set_by_evaluation(&self, flow: Flow) -> bool {
        self.evaluated.contains(flow)
    }

    pub fn state_before(&self, flow: Flow, time: Time) -> &'a ValueState {
        let updates = &self.updates[flow];
        let last = updates[..updates.partition_point(|&(at, _)| at < time)].last();
        last.filter(|_| self.graph.is_enabled(flow)).map_or(&ValueState::Empty, |&(_, state)| state)
    }

    /// When the flow first had a state that passes `test`.
    pub fn first_time(&self, flow: Flow, test: impl Fn(&ValueState) -> bool) -> Option<Time> {
        self.updates[flow].iter().find(|(_, state)| test(state)).map(|&(time, _)| time)
    }

    /// When the call got the target, unless it has it only from a shared node.
    pub fn call_time(&self, call: Flow, target: MethodId) -> Option<Time> {
        self.calls.get(&(call, target)).copied()
    }

    /// When the class got its first object, and from which flow.
    pub fn instantiation(&self, class: ClassId) -> Option<(Time, Flow)> {
        self.instantiations.get(&class).copied()
    }

    /// Goes against the use edges, breadth first.
    pub fn trace(&self, search: &Search) -> Trace {
        // Each flow met, with the call that leads out of it and the index of the flow that it leads to.
        let mut met: Vec<(Flow, Option<Flow>, usize)> = vec![(search.start, None, 0)];
        let mut seen = FxHashSet::from_iter([search.start]);
        let mut trace = Trace::default();
        let mut next = 0;
        while let Some(&(flow, ..)) = met.get(next)
            && (trace.trails.is_empty() || search.wants_all)
            && (next < QUICK_LIMIT || search.is_thorough && (next < THOROUGH_LIMIT || trace.trails.is_empty()))
        {
            let is_stop = (search.stops_at)(flow);
            let mut inputs = self.contributing(flow, search).take_while(|_| !is_stop).peekable();
            if inputs.peek().is_none() || self.starts_with_default(flow, search) {
                let mut trail = vec![Hop { flow, call: None }];
                let mut at = next;
                while at > 0 {
                    let (_, call, onward) = met[at];
                    trail.push(Hop { flow: met[onward].0, call });
                    at = onward;
                }
                trace.trails.push(trail);
            }
            trace.passed.extend((!is_stop).then_some(flow));
            // A flow can have thousands of inputs, and a quick search never gets to those beyond its limit.
            let room = if search.is_thorough { usize::MAX } else { QUICK_LIMIT.saturating_sub(met.len()) };
            let unseen = inputs.filter(|input| seen.insert(input.from)).take(room);
            met.extend(unseen.map(|input| (input.from, input.call, next)));
            next += 1;
        }
        trace
    }

    fn contributing(&self, flow: Flow, search: &Search) -> impl Iterator<Item = Input> {
        let state = self.state_before(flow, search.before);
        let saturated_at = self.first_time(flow, is_saturated).filter(|_| is_saturated(state));
        let contributes = move |input: &&Input| match (self.state_before(input.from, search.before), state) {
            // A saturated flow owes its state only to an input that saturated earlier.
            _ if saturated_at.is_some() => {
                saturated_at.is_some_and(|at| is_saturated(self.state_before(input.from, at)))
            }
            // A test has made a constant of it.
            (ValueState::Any, ValueState::Constant(_)) => false,
            (range, ValueState::Constant(_)) if range.has_several_integers() && range.listed().is_none() => false,
            (brought, _) => overlaps(brought, search.sought),
        };
        let is_source = matches!(self.graph.kind(flow), FlowKind::Exception | FlowKind::Unknown | FlowKind::Compute(_));
        let inputs = if is_source { &[][..] } else { &self.inputs[flow] };
        inputs.iter().filter(move |input| input.since < search.before).filter(contributes).copied()
    }

    fn starts_with_default(&self, flow: Flow, search: &Search) -> bool {
        let default =
            if self.graph.state(flow).bounds().is_some() { ValueState::Constant(0) } else { ValueState::NULL };
        self.has_default(flow) && overlaps(&default, search.sought)
    }
}

pub fn is_saturated(state: &ValueState) -> bool {
    matches!(state, ValueState::Saturated { .. })
}

/// Whether the two may have a value in common.
fn overlaps(one: &ValueState, other: &ValueState) -> bool {
    match (one, other) {
        (ValueState::Empty, _) | (_, ValueState::Empty) => false,
        _ if one.may_be_null() && other.may_be_null() => true,
        (&ValueState::Constant(number), state) | (state, &ValueState::Constant(number)) if state.bounds().is_some() => {
            state.may_be(number)
        }
        _ if !one.known().is_empty() && !other.known().is_empty() => {
            one.known().iter().any(|object| other.known().contains(object))
        }
        (ValueState::Objects { types: ours, .. }, ValueState::Objects { types: theirs, .. }) => {
            theirs.iter().any(|class| ours.contains(class))
        }
        _ => !one.is_only_null() && !other.is_only_null(),
    }
}
