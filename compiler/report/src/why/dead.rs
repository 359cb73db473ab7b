//! Tells why a method never runs or a class has no objects, following dead callers up to code that is live.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use skipflow_ir::{ClassId, ClassKind, MethodId, MethodKind, Op};

use super::Explainer;
use super::code::Spot;
use super::story::{Story, Topic, counted};
use super::values::Wish;

/// How many of the ways to a method or a class are explained.
const MAX_LEADS: usize = 3;
/// A longer line of dead callers loses its middle.
const MAX_PATH: usize = 8;

/// Something that does not happen.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Need {
    Method(MethodId),
    Instance(ClassId),
}

/// A way in which a need could have been met.
#[derive(Clone, Copy)]
enum Lead {
    /// A call or an allocation.
    Code(Spot),
    /// An object for a method to run on.
    Receiver(ClassId),
}

impl Explainer<'_> {
    /// The application's first, and of those the ones in live methods.
    fn leads(&self, need: Need) -> Vec<Lead> {
        let mut spots = match need {
            Need::Instance(class) => self.index.allocations(class).to_vec(),
            Need::Method(method) => {
                let (callers, data) = (self.index.callers(&self.code, method), &self.program.methods[method]);
                let needs_object = data.kind != MethodKind::Static && !self.code.is_constructor(method);
                if needs_object && !callers.is_empty() && self.heeds_allocations() && !self.has_instances(data.class) {
                    let classes = self.index.receivers(method).into_iter();
                    let classes: Vec<Lead> = classes.map(Lead::Receiver).collect();
                    return if classes.is_empty() { vec![Lead::Receiver(data.class)] } else { classes };
                }
                callers
            }
        };
        spots.sort_by_key(|&spot| (!self.code.is_application(spot), !self.facts.is_reachable(spot.method)));
        spots.dedup_by_key(|spot| (spot.method, self.code.span(*spot)));
        spots.into_iter().map(Lead::Code).collect()
    }

    /// What the lead lacks in turn; `None` if it is in a live method, or has had its turn at build time.
    fn behind(&self, lead: Lead) -> Option<Need> {
        match lead {
            Lead::Code(spot) if self.is_early(spot) => None,
            Lead::Code(spot) => (!self.facts.is_reachable(spot.method)).then_some(Need::Method(spot.method)),
            Lead::Receiver(class) => Some(Need::Instance(class)),
        }
    }

    /// The shortest way up from `start` to a live method or else to a need without leads; failing both, into a circle.
    /// Each need comes with the lead that is taken, and the number of its leads.
    fn path_up(&self, start: Need) -> Vec<(Need, Lead, usize)> {
        let mut came_from = FxHashMap::from_iter([(start, None)]);
        let mut pending = VecDeque::from([start]);
        let (mut dead_end, mut circle) = (None, None);
        let last = 'search: loop {
            let Some(need) = pending.pop_front() else { break dead_end.unwrap_or(circle) };
            let leads = self.leads(need);
            if leads.is_empty() {
                dead_end.get_or_insert(came_from[&need]);
            }
            for &lead in &leads {
                let stage = Some((need, lead, leads.len()));
                match self.behind(lead) {
                    None => break 'search stage,
                    Some(next) if came_from.contains_key(&next) => circle = circle.or(stage),
                    Some(next) => {
                        came_from.insert(next, stage);
                        pending.push_back(next);
                    }
                }
            }
        };
        let mut path: Vec<_> = std::iter::successors(last, |(need, ..)| came_from[need]).collect();
        path.reverse();
        path
    }
}

impl Story<'_, '_> {
    pub fn implementations(&mut self, method: MethodId) {
        let (explainer, code, data) = (self.explainer, self.code, &self.explainer.program.methods[method]);
        let classes = explainer.index.concrete_subclasses(data.class).iter();
        for target in classes.filter_map(|&class| explainer.program.resolve(class, data.selector)) {
            let verdict = if explainer.facts.is_reachable(target) { "live" } else { "dead" };
            self.say_once(
                code.method_position(target),
                format!("{} implements it, and is {verdict}", code.method(target)),
            );
        }
    }

    pub fn dead_class(&mut self, class: ClassId) {
        let explainer = self.explainer;
        let methods = explainer.program.classes[class].methods.iter().copied();
        let is_called_from_outside = |&method: &MethodId| {
            let is_outside = |spot: &Spot| explainer.program.methods[spot.method].class != class;
            explainer.program.methods[method].kind == MethodKind::Static
                && explainer.index.callers(self.code, method).iter().any(is_outside)
        };
        let called: Vec<MethodId> = methods.filter(is_called_from_outside).take(MAX_LEADS).collect();
        self.no_instances(class);
        for method in called {
            self.say(self.code.method_position(method), format!("{} never runs", self.code.method(method)));
            self.because(|story| story.follow_up(Need::Method(method)));
        }
    }

    /// For a class that has no objects, nor any of its subclasses.
    pub fn no_instances(&mut self, class: ClassId) {
        let (explainer, name) = (self.explainer, self.code.class(class));
        let position = self.code.class_position(class);
        match explainer.index.concrete_subclasses(class) {
            [] => self.without_leads(Need::Instance(class)),
            &[only] if only == class && explainer.index.allocations(class).is_empty() => {
                self.unmet(Need::Instance(class))
            }
            &[only] if only == class => {
                self.say(position, format!("{name} is never instantiated"));
                self.because(|story| story.unmet(Need::Instance(class)));
            }
            classes => {
                self.say(position, format!("Neither {name} nor any subtype of it is ever instantiated"));
                self.because(|story| {
                    classes.iter().take(MAX_LEADS).for_each(|&it| story.follow_up(Need::Instance(it)))
                });
            }
        }
    }

    /// Goes through the ways in which the need could have been met.
    pub fn unmet(&mut self, need: Need) {
        if self.is_new(Topic::Need(need)) {
            self.open.push(need);
            self.leads(need);
            self.open.pop();
        }
    }

    fn leads(&mut self, need: Need) {
        let (explainer, code) = (self.explainer, self.code);
        let leads = explainer.leads(need);
        let (position, noun, verb) = match (need, leads.first()) {
            (_, None) => return self.without_leads(need),
            (Need::Method(method), Some(Lead::Receiver(_))) => {
                (code.method_position(method), "receiver type", "run it")
            }
            (Need::Method(method), _) => (code.method_position(method), "place", "call it"),
            (Need::Instance(class), _) => (code.class_position(class), "place", "allocate it"),
        };
        let own = leads.iter().filter(|lead| !matches!(lead, Lead::Code(spot) if !code.is_application(*spot))).count();
        let shown = own.clamp(1, MAX_LEADS);
        let tell = |story: &mut Self| {
            for &lead in &leads[..shown] {
                story.lead(need, lead, 1);
                if let Some(next) = explainer.behind(lead) {
                    if shown == 1 { story.follow_up(next) } else { story.because(|story| story.follow_up(next)) }
                }
            }
        };
        if leads.len() == 1 {
            return tell(self);
        }
        let rest = match shown {
            _ if shown == leads.len() => String::new(),
            1 => "; here is one".into(),
            _ => format!("; here are {shown}"),
        };
        self.say(position, format!("{} could {verb}, and none does{rest}", counted(leads.len(), noun)));
        self.because(tell);
    }

    /// Tells the one shortest way from the need to its cause.
    pub fn follow_up(&mut self, start: Need) {
        let outer = self.open.len();
        self.climb(start);
        self.open.truncate(outer);
    }

    fn climb(&mut self, start: Need) {
        let (explainer, code) = (self.explainer, self.code);
        let path = explainer.path_up(start);
        let is_library = |lead: Lead| matches!(lead, Lead::Code(spot) if !code.is_application(spot));
        let mut skipped = 0;
        for (position, &(need, lead, leads)) in path.iter().enumerate() {
            if !self.is_new(Topic::Need(need)) {
                return self.told_above(need);
            }
            self.open.push(need);
            let is_interior = position > 0 && is_library(lead) && is_library(path[position - 1].1);
            let is_middle = position >= MAX_PATH / 2 && position + MAX_PATH / 2 < path.len();
            if position + 1 < path.len() && (is_interior || is_middle) {
                skipped += 1;
                continue;
            }
            if let (Need::Method(method), 1..) = (need, skipped) {
                let calls = counted(std::mem::take(&mut skipped), "dead call");
                self.say(code.method_position(method), format!("{calls} further up comes {}", code.method(method)));
            }
            self.lead(need, lead, leads);
        }
        match path.last().map_or(Some(start), |&(_, lead, _)| explainer.behind(lead)) {
            Some(last) if self.is_new(Topic::Need(last)) => self.without_leads(last),
            Some(last) => self.told_above(last),
            None => {}
        }
    }

    fn told_above(&mut self, need: Need) {
        let code = self.code;
        let (position, name) = match need {
            Need::Method(method) => (code.method_position(method), code.method(method)),
            Need::Instance(class) => (code.class_position(class), code.class(class)),
        };
        match self.open.contains(&need) {
            true => self.say(position, format!("That closes a circle: it leads back to {name}")),
            false => self.say(position, format!("For {name}, see above")),
        }
    }

    fn without_leads(&mut self, need: Need) {
        let (explainer, code) = (self.explainer, self.code);
        let dropped = match need {
            Need::Method(method) => {
                self.say(code.method_position(method), format!("Nothing calls {}", code.method(method)));
                explainer.index.dropped_call(code, "", code.name(method))
            }
            Need::Instance(class) => {
                let (name, data) = (code.class_name(class), &explainer.program.classes[class]);
                let words = match data.kind {
                    ClassKind::Interface => format!("No class that can have objects implements `{name}`"),
                    _ if !explainer.is_concrete(class) => format!("No class that can have objects extends `{name}`"),
                    _ => format!("`{name}` is never instantiated: no code says `new {name}`"),
                };
                self.say(code.class_position(class), words);
                explainer.index.dropped_call(code, "new", name.rsplit('.').next().unwrap_or_default())
            }
        };
        if dropped.is_some() {
            let why = "The source names it here, but Java drops code behind a constant condition before any analysis";
            self.because(|story| story.say(dropped, why));
        }
    }

    /// Tells why the lead comes to nothing; `leads` is the number of its kind, if the reader does not know it.
    fn lead(&mut self, need: Need, lead: Lead, leads: usize) {
        let (explainer, code) = (self.explainer, self.code);
        let (spot, deed) = match (need, lead) {
            (Need::Method(method), Lead::Receiver(class)) if code.is_lambda(class) => {
                return self.say(code.method_position(method), format!("{} is never created", code.class(class)));
            }
            (Need::Method(method), Lead::Receiver(class)) => {
                let words =
                    format!("{} needs an object of {}, and none is ever made", code.method(method), code.class(class));
                return self.say(code.method_position(method), words);
            }
            (Need::Instance(_), Lead::Receiver(_)) => return,
            (Need::Instance(class), Lead::Code(spot)) => (spot, format!("allocate {}", code.class(class))),
            (Need::Method(method), Lead::Code(spot)) => match code.op(spot) {
                Some(Op::Invoke { .. }) => (spot, format!("call {}", code.method(method))),
                _ => (spot, format!("run {}", code.method(method))),
            },
        };
        if explainer.is_early(spot) {
            return self.early_lead(need, spot, &deed);
        }
        let among = if leads > 1 { format!(" (one of {leads} such places)") } else { String::new() };
        let would = format!("{} would {deed} here{among}", code.method(spot.method));
        if !explainer.facts.is_reachable(spot.method) {
            return self.say_at(spot, format!("{would}, but is dead itself"));
        }
        let receiver = explainer.receiver(spot).filter(|(_, state)| !state.is_empty() && explainer.counts(spot));
        match (need, code.op(spot), receiver) {
            (Need::Method(method), Some(Op::Invoke { arguments, .. }), Some((flow, state))) => {
                let name = code.value(spot, arguments[0], "the receiver");
                let wish = Wish::ReceiverOf(method);
                let finding = match explainer.meets(&wish, state) {
                    true => format!("no object that runs it gets to {name}"),
                    false => format!("{name} {}", explainer.state_words(state, None, Some(&wish))),
                };
                self.say_at(spot, format!("{would}, but {finding}"));
                if let Some(flow) = flow.filter(|_| code.is_application(spot)) {
                    self.because(|story| story.origins(flow, &wish));
                }
            }
            (_, Some(Op::Check(_) | Op::Cast { .. }), _) if explainer.reaches(spot) => {
                self.say_at(spot, format!("{would} if the check failed, but it cannot"))
            }
            _ if explainer.reaches(spot) => self.say_at(spot, format!("{would}, but no object gets there")),
            _ => {
                self.say_at(spot, format!("{would}, but never gets this far"));
                self.obstacles(spot);
            }
        }
    }

    pub fn dead_spot(&mut self, spot: Spot) {
        let method = self.code.method(spot.method);
        if self.explainer.facts.is_reachable(spot.method) {
            self.say_at(spot, format!("{method} runs, but never gets this far"));
            self.obstacles(spot);
        } else {
            self.say_at(spot, format!("This is in {method}, which never runs"));
            self.unmet(Need::Method(spot.method));
        }
    }

    /// For code on a line that is otherwise live.
    pub fn dead_part(&mut self, spot: Spot) {
        let part = self.code.quote(spot).map_or("part of the line".into(), |text| format!("`{text}`"));
        self.say_at(spot, format!("But {part} never runs"));
        self.because(|story| story.unreached(spot));
    }

    pub fn unreached(&mut self, spot: Spot) {
        match self.explainer.facts.is_reachable(spot.method) {
            true => self.obstacles(spot),
            false => self.follow_up(Need::Method(spot.method)),
        }
    }
}
