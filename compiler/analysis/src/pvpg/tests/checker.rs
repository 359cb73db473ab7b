//! Checks that a solved graph is a fixed point of the rules. It shares no code with the solver: a state is a plain
//! set of members here, saturation is spelt out, and each rule is stated for one member at a time.

use std::collections::{BTreeMap, BTreeSet};

use cranelift_entity::EntityRef;
use skipflow_ir::{ClassId, Dispatch, MethodId, Program, Type};

use super::checker_of_parts::{is_index, lengths};
use crate::pvpg::{Comparison, EdgeKind, Filter, Flow, FlowKind, Graph, Place};
use crate::{Known, Part, ValueState};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Member {
    Null,
    Object(ClassId),
    Known(Known),
    Number(i64),
    /// All from the first to the second. Its ends, and those of its members that are near zero, are listed too.
    Between(i64, i64),
    AnyNumber,
}

impl Member {
    pub fn class(self) -> Option<ClassId> {
        match self {
            Self::Object(class) | Self::Known(Known { class, .. }) => Some(class),
            _ => None,
        }
    }
}

/// A copy of a result, which a test can spoil.
#[derive(Clone)]
pub struct Solution {
    /// Has the enabled flows alone.
    pub states: BTreeMap<Flow, BTreeSet<Member>>,
    pub reachable: BTreeSet<MethodId>,
    pub instantiated: BTreeSet<ClassId>,
    pub failing: BTreeSet<Flow>,
}

impl Solution {
    pub fn of(program: &Program, graph: &Graph) -> Self {
        let instantiated: BTreeSet<ClassId> = graph.instantiated.iter().collect();
        let enabled = graph.flows().filter(|&flow| graph.is_enabled(flow));
        Self {
            states: enabled.map(|flow| (flow, members(program, &instantiated, graph.state(flow)))).collect(),
            reachable: graph.methods().iter().copied().collect(),
            failing: graph.flows().filter(|&flow| graph.may_fail(flow)).collect(),
            instantiated,
        }
    }
}

pub fn members(program: &Program, instantiated: &BTreeSet<ClassId>, state: &ValueState) -> BTreeSet<Member> {
    let mut members: BTreeSet<Member> = match state {
        ValueState::Empty => BTreeSet::new(),
        ValueState::Constant(number) => [Member::Number(*number)].into(),
        ValueState::Any => [Member::AnyNumber].into(),
        ValueState::Range { .. } | ValueState::Integers(_) => match (state.listed(), state.bounds().unwrap()) {
            (Some(numbers), _) => numbers.iter().copied().map(Member::Number).collect(),
            (None, (low, high)) => {
                let samples = (-2..=3).filter(|number| (low..=high).contains(number)).chain([low, high]);
                samples.map(Member::Number).chain([Member::Between(low, high)]).collect()
            }
        },
        ValueState::Objects { types, .. } if !types.known().is_empty() => {
            types.known().iter().copied().map(Member::Known).collect()
        }
        ValueState::Objects { types, .. } => types.iter().map(Member::Object).collect(),
        ValueState::Saturated { bound, .. } => instantiated
            .iter()
            .copied()
            .filter(|&class| program.is_subclass(class, *bound))
            .map(Member::Object)
            .collect(),
    };
    members.extend(state.may_be_null().then_some(Member::Null));
    members
}

pub fn covers(set: &BTreeSet<Member>, member: Member) -> bool {
    let (first, last) = match member {
        _ if set.contains(&member) => return true,
        Member::Known(Known { class, .. }) => return set.contains(&Member::Object(class)),
        Member::Number(number) => (number, number),
        Member::Between(low, high) => (low, high),
        _ => return false,
    };
    set.iter()
        .any(|&it| it == Member::AnyNumber || matches!(it, Member::Between(low, high) if low <= first && last <= high))
}

/// What a filter must keep of `member`, if it can pass against some member of `others`.
pub fn passing(program: &Program, filter: Filter, member: Member, others: &BTreeSet<Member>) -> Vec<Member> {
    let is_instance = |class| member.class().is_some_and(|object| program.is_subclass(object, class));
    let passes = match filter {
        _ if matches!(member, Member::Between(..)) => false,
        Filter::InBounds => others.iter().filter_map(|&array| lengths(array)).any(|(_, most)| is_index(member, most)),
        Filter::Compare(comparison) => {
            return others.iter().filter_map(|&other| compared(comparison, member, other)).collect();
        }
        Filter::InstanceOf(class) => is_instance(class),
        Filter::NotInstanceOf(class) => !is_instance(class),
        Filter::Cast(class) => is_instance(class) || member == Member::Null,
        Filter::NotNull => member != Member::Null,
        Filter::NotZero => member != Member::Number(0),
        Filter::NotNegative => !matches!(member, Member::Number(..0)),
    };
    Vec::from_iter(passes.then_some(member))
}

fn compared(comparison: Comparison, left: Member, right: Member) -> Option<Member> {
    let can_hold = match (comparison, left, right) {
        (_, _, Member::Between(..)) => false,
        (Comparison::Equal, Member::Object(class), Member::Known(known)) if class == known.class => return Some(right),
        (Comparison::Equal, Member::Known(known), Member::Object(class)) => class == known.class,
        (Comparison::NotEqual, Member::Known(known), _) => left != right || !known.identity.is_one_object(),
        (Comparison::Equal, Member::AnyNumber, _) => return Some(right),
        (_, Member::AnyNumber, _) | (_, _, Member::AnyNumber) => true,
        (Comparison::Equal, ..) => left == right,
        (Comparison::NotEqual, ..) => left != right || matches!(left, Member::Object(_)),
        (Comparison::Less, ..) => left < right,
        (Comparison::LessOrEqual, ..) => left <= right,
        (Comparison::Greater, ..) => left > right,
        (Comparison::GreaterOrEqual, ..) => left >= right,
    };
    can_hold.then_some(left)
}

/// The name of the first rule that does not hold, and its flow.
pub(super) type Verdict = Result<(), (&'static str, Flow)>;

pub fn check(program: &Program, graph: &Graph, solution: &Solution) -> Verdict {
    let checker = Checker { program, graph, solution };
    for flow in graph.flows() {
        let is_entry = graph.kind(flow) == FlowKind::Entry;
        require(!is_entry || solution.states.contains_key(&flow), "Reach", flow)?;
    }
    for &flow in solution.states.keys().filter(|&&flow| !checker.is_join(flow)) {
        checker.check_edges(flow)?;
        checker.check_own_rule(flow)?;
        require(checker.holds(graph.original(flow), checker.state(flow)), "Copies", flow)?;
    }
    if graph.has_part(Part::Handlers) { checker.check_handlers() } else { Ok(()) }
}

pub(super) fn require(holds: bool, rule: &'static str, flow: Flow) -> Verdict {
    if holds { Ok(()) } else { Err((rule, flow)) }
}

pub(super) struct Checker<'a> {
    pub program: &'a Program,
    pub graph: &'a Graph,
    pub solution: &'a Solution,
}

impl Checker<'_> {
    pub fn state(&self, flow: impl Into<Option<Flow>>) -> BTreeSet<Member> {
        flow.into().and_then(|flow| self.solution.states.get(&flow)).cloned().unwrap_or_default()
    }

    pub fn holds(&self, flow: impl Into<Option<Flow>>, members: impl IntoIterator<Item = Member>) -> bool {
        let state = self.state(flow);
        members.into_iter().all(|member| covers(&state, member))
    }

    fn receivers(&self, flow: Flow) -> Vec<ClassId> {
        let classes = self.state(self.graph.observed(flow)).into_iter();
        classes.filter_map(Member::class).collect()
    }

    fn look_up(&self, class: ClassId, kind: FlowKind) -> Option<Flow> {
        self.graph.flows().find(|&flow| self.graph.place(flow) == Place::Class(class) && self.graph.kind(flow) == kind)
    }

    fn fits(&self, member: Member, array: ClassId) -> bool {
        let (Some(class), Some(element)) = (member.class(), self.program.classes[array].element()) else {
            return true;
        };
        self.program.is_subtype(Type::Class(class), element)
    }

    fn check_edges(&self, flow: Flow) -> Verdict {
        let state = self.state(flow);
        for target in self.graph.successors(flow, EdgeKind::Predicate) {
            require(state.is_empty() || self.solution.states.contains_key(&target), "Predicate", target)?;
        }
        if let Some(predicate) = self.graph.predicate(flow) {
            require(!self.state(predicate).is_empty(), "Predicate", flow)?;
        }
        for target in
            self.graph.successors(flow, EdgeKind::Use).filter(|target| self.solution.states.contains_key(target))
        {
            let arrives = |&member: &Member| match (self.graph.kind(target), self.graph.place(target)) {
                (FlowKind::Filter(_) | FlowKind::Case | FlowKind::StoreCheck | FlowKind::Compute(_), _) => false,
                (kind, _) if kind.holds_thrown() => member != Member::Null,
                (FlowKind::Receiver, _) => member != Member::Null,
                (FlowKind::Elements, Place::Class(array)) => self.fits(member, array),
                _ => true,
            };
            require(self.holds(target, state.iter().copied().filter(arrives)), "Propagate", target)?;
        }
        Ok(())
    }

    fn check_own_rule(&self, flow: Flow) -> Verdict {
        let (state, input) = (self.state(flow), self.state(self.graph.input(flow)));
        let mut can_fail = false;
        match self.graph.kind(flow) {
            FlowKind::Source => require(!state.is_empty(), "Source", flow)?,
            FlowKind::New(class) => {
                let is_made = self.holds(flow, self.allocated(flow, class));
                require(self.solution.instantiated.contains(&class) && is_made, "Source", flow)?;
            }
            FlowKind::Exception => {
                let any = ValueState::Saturated { bound: self.program.known.throwable, null: false };
                require(self.holds(flow, members(self.program, &self.solution.instantiated, &any)), "Catch", flow)?;
            }
            FlowKind::LoadInt => self.check_ints(flow)?,
            FlowKind::Compute(operation) => self.check_compute(flow, operation)?,
            // Whether a default can be seen is not a matter of the graph alone. The runs hold that.
            FlowKind::Field(_) if self.graph.has_part(Part::SetFields) || self.graph.has_part(Part::Snapshot) => {}
            FlowKind::Field(field) if field != self.program.known.string_value => {
                let default =
                    if self.program.fields[field].ty.is_reference() { Member::Null } else { Member::Number(0) };
                require(self.holds(flow, [default]), "Default", flow)?;
            }
            FlowKind::Elements => require(self.holds(flow, [Member::Null]), "Default", flow)?,
            FlowKind::Filter(filter) => {
                let others = self.state(self.graph.observed(flow));
                for &member in &input {
                    let passed = passing(self.program, filter, member, &others);
                    can_fail |= match (filter, member) {
                        (_, Member::Between(..)) => false,
                        (Filter::InBounds, _) => {
                            others.iter().filter_map(|&it| lengths(it)).any(|it| !is_index(member, it.0))
                        }
                        _ => passed.is_empty() || member == Member::AnyNumber,
                    };
                    require(self.holds(flow, passed), "Filter", flow)?;
                }
            }
            FlowKind::Case => {
                require(!input.contains(&Member::AnyNumber) || !state.is_empty(), "Filter", flow)?;
                require(self.holds(flow, input.iter().copied().filter(|&key| self.takes(flow, key))), "Filter", flow)?;
            }
            FlowKind::UndecidedCheck => can_fail = true,
            FlowKind::StoreCheck => {
                can_fail =
                    self.receivers(flow).iter().any(|&array| input.iter().any(|&value| !self.fits(value, array)));
            }
            FlowKind::Invoke(dispatch, method) => self.check_invoke(flow, dispatch, method)?,
            FlowKind::Initialize(class) => {
                let initializer =
                    self.program.classes[class].initializer.filter(|_| !self.graph.snapshot.has_run(class));
                require(initializer.is_none_or(|it| self.solution.reachable.contains(&it.method)), "Initialize", flow)?;
            }
            _ => self.check_access(flow)?,
        }
        let Some(hook) = self.graph.hook(flow) else { return Ok(()) };
        require(!can_fail || self.solution.failing.contains(&flow), "Fail", flow)?;
        let is_called = can_fail || !matches!(self.graph.kind(flow), FlowKind::Filter(_) | FlowKind::StoreCheck);
        let is_reachable = self.program.hooks.get(&hook).is_none_or(|method| self.solution.reachable.contains(method));
        require(!is_called || is_reachable, "Hook", flow)
    }

    fn check_access(&self, flow: Flow) -> Verdict {
        let kind = self.graph.kind(flow);
        let (holders, slot) = match kind {
            FlowKind::LoadField(field) | FlowKind::StoreField(field) => (self.receivers(flow), FlowKind::Field(field)),
            FlowKind::LoadStatic(field) | FlowKind::StoreStatic(field) => {
                (vec![self.program.fields[field].class], FlowKind::Field(field))
            }
            FlowKind::LoadElement | FlowKind::StoreElement => {
                let holds_references =
                    |&array: &ClassId| self.program.classes[array].element().is_some_and(Type::is_reference);
                (self.receivers(flow).into_iter().filter(holds_references).collect(), FlowKind::Elements)
            }
            _ => return Ok(()),
        };
        holders.into_iter().try_for_each(|holder| {
            let slot = self.look_up(holder, slot);
            if matches!(kind, FlowKind::LoadField(_) | FlowKind::LoadStatic(_) | FlowKind::LoadElement) {
                return require(slot.is_some() && self.holds(flow, self.state(slot)), "Load", flow);
            }
            require(
                self.holds(slot, self.state(flow).into_iter().filter(|&value| self.fits(value, holder))),
                "Store",
                flow,
            )
        })
    }

    fn check_invoke(&self, flow: Flow, dispatch: Dispatch, method: MethodId) -> Verdict {
        if self.graph.is_evaluated(flow) {
            let is_known = |member| !matches!(member, Member::Object(_) | Member::Between(..) | Member::AnyNumber);
            let arguments =
                || self.graph.arguments(flow).skip(usize::from(self.constructs(flow))).map(|it| self.state(it));
            let waits = arguments().any(|state| state.is_empty());
            return require(waits || arguments().flatten().all(is_known), "Evaluate", flow);
        }
        let mut calls = Vec::new();
        for (receiver, class) in
            self.state(self.graph.observed(flow)).into_iter().filter_map(|it| Some((it, it.class()?)))
        {
            let resolved = self.program.resolve(class, self.program.methods[method].selector);
            calls.extend(if dispatch == Dispatch::Virtual { resolved } else { Some(method) }.zip(Some(Some(receiver))));
        }
        if dispatch == Dispatch::Direct && self.graph.observed(flow).is_none() {
            calls.push((method, None));
        }
        for (target, receiver) in calls {
            require(
                self.solution.reachable.contains(&target) && self.graph.targets(flow).contains(&target),
                "Invoke",
                flow,
            )?;
            let callee = self.callee(flow, target);
            let in_callee = |own: Flow| {
                Flow::new(own.index() + callee.entry.index() - self.graph.methods[target].unwrap().entry.index())
            };
            let parameters = self.program.methods[target].body.as_ref().unwrap().parameters();
            for (position, (&parameter, argument)) in parameters.iter().zip(self.graph.arguments(flow)).enumerate() {
                let this = receiver.filter(|_| position == 0).map(|receiver| BTreeSet::from([receiver]));
                let passed = this.unwrap_or_else(|| self.state(argument));
                require(self.holds(self.graph.definition(target, parameter).map(in_callee), passed), "Invoke", flow)?;
            }
            require(self.holds(flow, self.state(callee.result.expand())), "Invoke", flow)?;
        }
        Ok(())
    }
}
