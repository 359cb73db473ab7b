//! The part `literals`: a call whose arguments are all known, a string literal or an enum constant among them, is
//! [run](machine) for each combination of them, and is not linked to its callee.
//!
//! The runs say what the call gives, what the objects that it leaves behind hold, and which code it needs. Once an
//! argument is unknown, or a run gives up, the call is linked like any other. That can only add to what the runs
//! found, so it does not matter how many of them came first.

mod machine;
mod memory;

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::snapshot::Slot;
use skipflow_ir::{Block, ClassId, Dispatch, MethodId, Value};

use super::joining::Joiner;
use super::solver::Solver;
use super::{Effect, Flow, FlowKind, Rule};
use crate::{Identity, Known, Part, Site, ValueState};
use machine::Machine;
use memory::{Datum, Memory};

pub(super) const ENUM: &str = "java.lang.Enum";

/// The most combinations of arguments that one call is run for.
const MAX_RUNS: usize = 256;
/// The steps that a run may take for each char of its literal arguments, and for any other argument.
const FUEL_PER_CHAR: usize = 2048;
const MAX_FUEL: usize = 1 << 19;

/// How a call is dealt with, from the way that says least of it up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Evaluation {
    /// It is linked to its callees.
    #[default]
    None,
    /// It is the constructor of the object that the instruction before it has made.
    Construction,
    /// A call that also initialises a class.
    Initializing,
    Call,
}

/// What the runs did in one method.
#[derive(Default)]
pub(super) struct Trace {
    pub blocks: Vec<Block>,
    pub values: BTreeMap<Value, ValueState>,
    pub calls: Vec<(Site, MethodId)>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Run {
    dispatch: Dispatch,
    method: MethodId,
    /// The class of a new object, which comes before the arguments.
    constructs: Option<ClassId>,
    arguments: Vec<Datum>,
}

pub(super) struct Outcome {
    target: MethodId,
    result: ValueState,
    /// The classes whose initialisers it starts, if nothing has before.
    pub initialized: Vec<ClassId>,
    pub instantiated: Vec<ClassId>,
}

#[derive(Default)]
pub(super) struct Evaluations {
    outcomes: FxHashMap<Run, Option<Rc<Outcome>>>,
    /// The calls that have been run, with the runs for their latest arguments.
    runs: BTreeMap<Flow, Vec<Run>>,
    traced: FxHashSet<Run>,
}

impl<'a> Solver<'a> {
    /// **Evaluate**. False if the call must be linked.
    pub fn evaluate(&mut self, call: Flow, dispatch: Dispatch, method: MethodId) -> bool {
        let evaluation = self.graph.links(call).map_or(Evaluation::None, |links| links.evaluation);
        if evaluation == Evaluation::None {
            return false;
        }
        if self.graph.arguments(call).flatten().any(|argument| self.graph.state(argument).is_empty()) {
            return true;
        }
        let outcome = self.runs_of(call, evaluation, dispatch, method).and_then(|runs| {
            let outcomes: Option<Vec<Rc<Outcome>>> = runs.iter().map(|run| self.outcome(run, call)).collect();
            Some((runs, outcomes?))
        });
        let Some((runs, outcomes)) = outcome else {
            self.graph.links_mut(call).evaluation = Evaluation::None;
            self.evaluations.runs.remove(&call);
            return false;
        };
        self.evaluations.runs.insert(call, runs);
        outcomes.iter().for_each(|outcome| self.raise(call, &outcome.result, Rule::Evaluate, None));
        if evaluation == Evaluation::Call && outcomes.iter().any(|outcome| !outcome.initialized.is_empty()) {
            self.graph.links_mut(call).evaluation = Evaluation::Initializing;
        }
        self.link_throws(call);
        self.note_progress(call, None);
        true
    }

    /// Empty unless the call is evaluated.
    pub fn outcomes_of(&self, call: Flow) -> Vec<Rc<Outcome>> {
        let runs = self.graph.is_evaluated(call).then(|| self.evaluations.runs.get(&call)).flatten();
        runs.into_iter().flatten().filter_map(|run| self.evaluations.outcomes.get(run)?.clone()).collect()
    }

    fn runs_of(&self, call: Flow, evaluation: Evaluation, dispatch: Dispatch, method: MethodId) -> Option<Vec<Run>> {
        let receiver = self.graph.observed(call);
        let constructs = match receiver.map(|receiver| self.graph.kind(receiver)) {
            Some(FlowKind::New(class)) if evaluation == Evaluation::Construction => Some(class),
            _ => None,
        };
        let mut runs = vec![Run { dispatch, method, constructs, arguments: Vec::new() }];
        for (position, argument) in self.graph.arguments(call).enumerate().skip(usize::from(constructs.is_some())) {
            let data = members(self.graph.state(argument?), position > 0 || receiver.is_none())?;
            if runs.len() * data.len() > MAX_RUNS {
                return None;
            }
            let extended = |run: &Run, datum| Run { arguments: [&run.arguments[..], &[datum]].concat(), ..*run };
            runs = runs.iter().flat_map(|run| data.iter().map(move |&datum| extended(run, datum))).collect();
        }
        Some(runs)
    }

    /// Gives the machine, the target, and what the caller gets hold of.
    fn start(&self, run: &Run, keeps_footprints: bool) -> Option<(Machine<'a>, MethodId, Datum)> {
        let chars = run.arguments.iter().map(|datum| match datum {
            Datum::Known(Known { identity: Identity::Text(text), .. }) => 1 + self.program.string(*text).len(),
            _ => 1,
        });
        let memory = Memory::new(self.program, chars.sum::<usize>().saturating_mul(FUEL_PER_CHAR).min(MAX_FUEL));
        let mut machine = Machine::new(self.program, self.hierarchy, memory);
        machine.footprints = keeps_footprints.then(FxHashMap::default);
        let object = run.constructs.and_then(|class| machine.memory.allocate(class, 0));
        let arguments: Vec<Datum> = object.into_iter().chain(run.arguments.iter().copied()).collect();
        let target = machine.target(run.dispatch, run.method, &arguments)?;
        let result = machine.call(target, &arguments, 0)?;
        Some((machine, target, object.unwrap_or(result)))
    }

    fn outcome(&mut self, run: &Run, call: Flow) -> Option<Rc<Outcome>> {
        if let Some(known) = self.evaluations.outcomes.get(run) {
            return known.clone();
        }
        let outcome = self.start(run, false).map(|(machine, target, root)| {
            self.admit_effects(&machine, root, run.constructs.is_some(), call);
            let result = match self.program.methods[target].result {
                Some(_) => machine.memory.state_of(root, self.graph.features),
                None => ValueState::Any,
            };
            let mut initialized = Vec::from_iter(machine.initialized);
            initialized.retain(|&class| !self.feed.snapshot.has_run(class));
            initialized.iter().for_each(|&class| self.initialize(call, class));
            Rc::new(Outcome { target, result, initialized, instantiated: Vec::from_iter(machine.memory.instantiated) })
        });
        self.evaluations.outcomes.insert(run.clone(), outcome.clone());
        outcome
    }

    fn admit_effects(&mut self, machine: &Machine, root: Datum, is_under_construction: bool, call: Flow) {
        let memory = &machine.memory;
        for wide in [false, true].into_iter().filter(|&wide| memory.has_literal[usize::from(wide)]) {
            self.admit_literal(wide, call);
        }
        memory.instantiated.iter().for_each(|&class| self.instantiate_unseen(class, call));
        machine.hooks.iter().for_each(|&hook| self.call_hook(hook, call));
        for (holder, slot, datum) in memory.contents(root, is_under_construction) {
            let state = memory.state_of(datum, self.graph.features);
            let flow = match (slot, memory.identity(holder).filter(|_| self.graph.features.has(Part::Elements))) {
                (Slot::Elements(class), Some(Identity::Ints { origin, .. })) => {
                    Some(self.int_elements(class, Some(origin)))
                }
                _ => self.slot_flow(slot),
            };
            flow.into_iter().for_each(|flow| self.raise(flow, &state, Rule::Evaluate, Some(call)));
        }
        for &(class, field) in &memory.read {
            let slot = Slot::Field(class, field);
            self.slot_flow(slot).into_iter().for_each(|flow| self.read_snapshot(slot, flow, call));
        }
    }

    /// Runs the calls that have stayed evaluated once more, to note the code that they need.
    pub fn trace_evaluations(&mut self) {
        let mut values = FxHashMap::default();
        for (call, runs) in std::mem::take(&mut self.evaluations.runs) {
            for run in runs {
                let Some(Some(outcome)) = self.evaluations.outcomes.get(&run).cloned() else { continue };
                if !self.graph.targets(call).contains(&outcome.target) {
                    self.graph.links_mut(call).targets.push(outcome.target);
                    self.record(Rule::Evaluate, None, |_| Effect::Call(call, outcome.target));
                }
                if self.evaluations.traced.insert(run.clone())
                    && let Some((machine, ..)) = self.start(&run, true)
                {
                    self.keep_footprints(machine, &mut values);
                }
            }
        }
        for ((method, value), states) in values {
            self.graph.traces.entry(method).or_default().values.insert(value, states.finish(self.graph.features));
        }
        for trace in self.graph.traces.values_mut() {
            trace.calls.sort_unstable();
            trace.calls.dedup();
        }
    }

    fn keep_footprints(&mut self, machine: Machine, values: &mut FxHashMap<(MethodId, Value), Joiner>) {
        let features = self.graph.features;
        for (method, footprint) in machine.footprints.into_iter().flatten() {
            let trace = self.graph.traces.entry(method).or_default();
            trace.blocks.extend(footprint.blocks.iter().filter(|&(_, &is_entered)| is_entered).map(|(block, _)| block));
            trace.calls.extend(footprint.calls);
            for (value, datum) in footprint.values {
                values.entry((method, value)).or_default().add(machine.memory.state_of(datum, features), features);
            }
        }
    }
}

/// All that a value can be, if each is known in full.
fn members(state: &ValueState, with_null: bool) -> Option<Vec<Datum>> {
    if let Some(numbers) = state.listed() {
        return Some(numbers.iter().copied().map(Datum::Integer).collect());
    }
    let known = state.known();
    let is_known = state.is_only_null() || !known.is_empty() && known.iter().all(|it| it.identity.is_one_object());
    let null = (with_null && state.may_be_null()).then_some(Datum::Null);
    is_known.then(|| known.iter().copied().map(Datum::Known).chain(null).collect())
}
