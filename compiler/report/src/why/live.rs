//! Tells why code is live: the chain of calls to it, and what lets control past the conditions around it.

use skipflow_analysis::pvpg::FlowKind;
use skipflow_ir::{Check, ClassId, Dispatch, MethodId, Op};

use super::Explainer;
use super::chains::{Arrival, Link, MAX_GUARDS};
use super::code::{Branch, Spot};
use super::condition::Form;
use super::history::is_saturated;
use super::story::{Story, Topic, counted};
use super::wording::HANDLER;

/// How far the values of a condition are followed back.
#[derive(Clone, Copy, PartialEq)]
enum Detail {
    /// To their origins, if they are primitives.
    Primitives,
    Origins,
    /// For a constant, also to the condition that guards it.
    Full,
}

impl Explainer<'_> {
    /// The allocation that first made an object of the class.
    pub(super) fn first_allocation(&self, class: ClassId) -> Option<Spot> {
        if let Some(history) = &self.history {
            return history.spot(&self.code, history.instantiation(class)?.1);
        }
        let live = self.index.allocations(class).iter().copied().filter(|&spot| self.counts(spot));
        live.min_by_key(|&spot| (self.rank(spot.method), !self.reaches(spot)))
    }

    pub(super) fn rank(&self, method: MethodId) -> usize {
        self.chains().reason(method).map_or(usize::MAX, |reason| reason.rank)
    }

    /// The class itself or a subclass that has objects, and its first allocation.
    pub(super) fn first_instance(&self, class: ClassId) -> Option<(ClassId, Spot)> {
        let classes = std::iter::once(&class).chain(self.index.concrete_subclasses(class));
        classes.filter(|&&it| self.facts.is_instantiated(it)).find_map(|&it| Some((it, self.first_allocation(it)?)))
    }

    pub(super) fn first_method(&self, class: ClassId) -> Option<MethodId> {
        let methods = self.program.classes[class].methods.iter().copied();
        methods.filter(|&method| self.facts.is_reachable(method)).min_by_key(|&method| self.rank(method))
    }
}

impl Story<'_, '_> {
    pub fn live_method(&mut self, method: MethodId) {
        self.chain(method, true);
    }

    pub fn live_spot(&mut self, spot: Spot) {
        self.chain(spot.method, false);
        self.say_at(spot, format!("{} gets to this line", self.code.method(spot.method)));
        self.because(|story| story.guards(spot));
    }

    pub fn live_class(&mut self, class: ClassId) {
        let name = self.code.class(class);
        if let Some((made, spot)) = self.explainer.first_instance(class) {
            self.chain(spot.method, false);
            let what = if made == class { name } else { format!("{}, a subtype of {name},", self.code.class(made)) };
            match self.explainer.read_from_snapshot(made, spot) {
                Some(object) => self.snapshot_object(object, spot),
                None => self.say_at(spot, format!("{} allocates {what} here", self.code.method(spot.method))),
            }
            self.because(|story| story.guards(spot));
        } else if let Some(method) = self.explainer.first_method(class) {
            let why = format!("No live code allocates {name}, but {} is live", self.code.method(method));
            self.say(self.code.class_position(class), why);
            self.chain(method, true);
        } else {
            self.say(self.code.class_position(class), format!("The analysis takes it that {name} has objects"));
        }
    }

    /// `is_subject` says whether the last call is what was asked about, and so deserves its details.
    fn chain(&mut self, method: MethodId, is_subject: bool) {
        let (explainer, code) = (self.explainer, self.code);
        let links = explainer.chains().links(method);
        let root = links.first().map_or(method, |link| link.spot.method);
        let is_own = |method| explainer.program.is_application_method(method);
        // The library is folded away as long as the application is still to come.
        let last_own = links.iter().rposition(|link| is_own(link.target));
        if explainer.chains().reason(method).is_none() {
            let why =
                format!("No call leads to {}, but the analysis `{}` keeps it", code.method(method), explainer.analysis);
            return self.say(code.method_position(method), why);
        } else if Some(root) == explainer.program.main {
            self.say(code.method_position(root), format!("The program starts in {}", code.method(root)));
        } else if last_own.is_none() {
            self.say(code.method_position(root), format!("The runtime starts in {}, before `main`", code.method(root)));
        }
        let last_own_call = links.iter().rposition(|link| code.is_application(link.spot));
        let mut folded = 0;
        for (position, &link) in links.iter().enumerate() {
            if !code.is_application(link.spot) && last_own.is_some_and(|last| position < last) && !is_own(link.target) {
                folded += 1;
                continue;
            }
            let caller = code.method(link.spot.method);
            let caller = match std::mem::take(&mut folded) {
                _ if self.steps.is_empty() && matches!(code.op(link.spot), Some(Op::Initialize(_))) => {
                    self.say(
                        code.method_position(link.target),
                        format!("Outside `main`, the runtime runs {}", code.method(link.target)),
                    );
                    continue;
                }
                _ if self.steps.is_empty() => format!("outside `main`, the runtime gets to {caller}, which"),
                0 if is_own(link.target) && !code.is_application(link.spot) => format!("in the library, {caller}"),
                0 => caller,
                calls => format!("{} deeper in the library, {caller}", counted(calls, "call")),
            };
            let arrival = explainer.chains().reason(link.target).and_then(|reason| reason.arrival);
            self.link(&caller, link, arrival);
            self.because(|story| {
                let is_last = is_subject && position + 1 == links.len();
                arrival.into_iter().for_each(|arrival| story.arrival(link, arrival, is_last));
                if is_subject && Some(position) == last_own_call {
                    story.guards(link.spot);
                } else {
                    story.counted_though_dead(link.spot);
                }
            });
        }
    }

    fn link(&mut self, caller: &str, link: Link, arrival: Option<Arrival>) {
        let (code, target) = (self.code, self.code.method(link.target));
        let knows_only_declared_type =
            self.explainer.receiver(link.spot).is_some_and(|(flow, state)| flow.is_none() && is_saturated(state));
        let sentence = match (code.op(link.spot), arrival) {
            (Some(&Op::Invoke { method, .. }), Some(arrival)) if knows_only_declared_type && method != link.target => {
                let (named, class) = (code.method(method), code.class(arrival.class));
                format!("{caller} calls {named}, which can run {target}, as {class} is instantiated")
            }
            (Some(Op::Invoke { .. }), Some(_)) if knows_only_declared_type => format!("{caller} calls {target}"),
            (Some(Op::Invoke { arguments, .. }), Some(arrival)) => {
                let receiver = code.value(link.spot, arguments[0], "the receiver");
                match code.is_lambda(arrival.class) {
                    true => format!("{caller} calls {target}, which reaches {receiver}"),
                    false => {
                        format!("{caller} calls {target}, as the type {} reaches {receiver}", code.class(arrival.class))
                    }
                }
            }
            (Some(&Op::Invoke { dispatch: Dispatch::Virtual, method, .. }), _) if method != link.target => {
                format!("{caller} calls {}, and the class hierarchy lets that run {target}", code.method(method))
            }
            (Some(Op::Invoke { .. }), _) if self.explainer.is_evaluated(link.spot) => {
                format!("{caller} calls {target}, which the analysis runs on its known arguments")
            }
            (Some(Op::Invoke { .. }), _) => format!("{caller} calls {target}"),
            (Some(&Op::Initialize(class)), _) => {
                format!("{caller} uses {}, which runs its static initialiser", code.class(class))
            }
            (Some(Op::Check(check)), _) => {
                format!("{caller} has {} that can fail, and then calls {target}", check_name(*check))
            }
            (Some(Op::Cast { .. }), _) => format!("{caller} has a cast that can fail, and then calls {target}"),
            (Some(Op::New(_) | Op::NewArray { .. }), _) => format!("{caller} allocates, which takes {target}"),
            (None, _) => format!("{caller} throws, which takes {target}"),
            _ => format!("{caller} needs {target}"),
        };
        self.say_at(link.spot, sentence);
    }

    fn arrival(&mut self, link: Link, arrival: Arrival, is_last: bool) {
        let (explainer, code) = (self.explainer, self.code);
        let history = explainer.history.as_ref().filter(|_| is_last);
        let (arrival, trail) =
            history.and_then(|it| explainer.arrival(it, link, explainer.is_thorough)).unwrap_or((arrival, Vec::new()));
        let Some(spot) = arrival.allocation else { return };
        let what = code.class(arrival.class);
        let place = if code.is_application(spot) { "" } else { "in the library, " };
        let words = format!("{place}{} allocates {what} here", code.method(spot.method));
        // A chain of calls on one object need not repeat its allocation at every step.
        if self.is_new(Topic::Sentence(code.position(spot), words.clone())) || is_last {
            match explainer.read_from_snapshot(arrival.class, spot) {
                Some(object) => self.snapshot_object(object, spot),
                None => self.say_at(spot, words),
            }
        }
        self.because(|story| _ = story.counted_though_dead(spot));
        if let Some((history, origin)) = history.zip(trail.first()) {
            let is_told = matches!(history.graph.kind(origin.flow), FlowKind::New(_) | FlowKind::Literal { .. });
            self.trails(&[trail], !is_told);
        } else if is_last {
            self.way_to_receiver(link, spot);
        }
    }

    /// Tells of an operation in a dead branch, which only an analysis without predicates takes into account.
    fn counted_though_dead(&mut self, spot: Spot) -> bool {
        let explainer = self.explainer;
        let obstacle = explainer.obstacles(spot).into_iter().next().filter(|_| self.code.is_application(spot));
        if let Some(obstacle) = obstacle {
            let (position, words) = explainer.obstacle_words(obstacle);
            let analysis = explainer.analysis;
            self.say_once(
                position,
                format!("{words}. But {analysis} has no predicate edges, so the code behind it counts"),
            );
        }
        obstacle.is_some()
    }

    fn guards(&mut self, spot: Spot) {
        if !self.counted_though_dead(spot) {
            let guards: Vec<Branch> = self.code.guards(spot).take(MAX_GUARDS).collect();
            for (distance, branch) in guards.into_iter().enumerate().rev() {
                self.open_branch(branch, if distance == 0 { Detail::Full } else { Detail::Primitives });
            }
        }
    }

    /// Tells which values take the branch.
    fn open_branch(&mut self, branch: Branch, detail: Detail) {
        let (explainer, code) = (self.explainer, self.code);
        let Some(history) = &explainer.history else { return };
        let test = explainer.test(branch);
        if test.is_implicit {
            return;
        }
        let others = code.terminator(branch.test).successors().into_iter().filter(|&label| label != branch.label);
        let facts = explainer.facts.method(branch.test.method);
        let is_sure = facts.is_some_and(|facts| others.into_iter().all(|label| !facts.is_live(label)));
        let claim = match test.form {
            Form::Condition { ref text, outcome } => {
                format!("the condition `{text}` {} {outcome}", if is_sure { "is always" } else { "can be" })
            }
            Form::Catch { class, matches: true } => {
                let why = explainer.caught(branch).map_or(HANDLER, |_| "the code under the handler can throw it");
                return self.say_at(branch.test, format!("{} can be caught here: {why}", code.class(class)));
            }
            Form::Catch { .. } => return,
            Form::Switch => "the `switch` can take this case".into(),
        };
        let evidence =
            explainer.operand_states(branch, &test).unwrap_or(format!("{} does not evaluate it", explainer.analysis));
        self.say_at(branch.test, format!("{claim}: {evidence}"));
        self.because(|story| {
            let followed = test.operands.iter().filter(|it| detail != Detail::Primitives || !it.ty.is_reference());
            for filter in followed.filter_map(|operand| operand.filter) {
                let trails = explainer.first_to_pass(history, filter, true);
                story.trails(&trails, true);
                story.joined_constants(&trails);
                let origins = trails.iter().map(|trail| trail[0].flow);
                let constants =
                    origins.filter(|&flow| detail == Detail::Full && history.graph.kind(flow) == FlowKind::Source);
                for spot in constants.filter_map(|flow| history.spot(code, flow)) {
                    let guard = code.guards(spot).next().filter(|&guard| guard != branch);
                    let is_constant = matches!(code.op(spot), Some(Op::Constant(_))) && code.is_application(spot);
                    guard
                        .filter(|_| is_constant)
                        .into_iter()
                        .for_each(|guard| story.open_branch(guard, Detail::Origins));
                }
            }
        });
    }
}

pub fn check_name(check: Check) -> &'static str {
    match check {
        Check::NotNull(_) => "a null check",
        Check::InBounds { .. } => "a bounds check",
        Check::NotZero(_) => "a check for division by zero",
        Check::NotNegative(_) => "a check of an array's size",
        Check::Storable { .. } => "a check of an array store",
    }
}
