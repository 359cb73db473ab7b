//! A shortest chain of calls to each live method.
//!
//! A plain search of the call graph can argue in a circle: the receiver that makes a call run its target may be
//! allocated only by that target. So a call counts only once the methods that *support* it, those that its
//! receiver and the values of its conditions come through, have chains of their own that do without the target.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use cranelift_entity::SecondaryMap;
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_analysis::pvpg::{Flow, FlowKind};
use skipflow_analysis::{Callees, ValueState};
use skipflow_ir::{ClassId, Dispatch, MethodId, Op};

use super::Explainer;
use super::code::{Spot, spots};
use super::history::{FIXED_POINT, History, Search, Trail};
use super::index::hook_at;

/// The depth of the runtime's start. Any chain from `main` is shorter than one from there.
const RUNTIME_DEPTH: usize = 1 << 30;

/// How many of the conditions around a call are explained.
pub const MAX_GUARDS: usize = 3;

/// An operation, and a method that it runs.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Link {
    pub spot: Spot,
    pub target: MethodId,
}

/// The second cause of a virtual call: a type in its receiver.
#[derive(Clone, Copy)]
pub struct Arrival {
    pub class: ClassId,
    pub allocation: Option<Spot>,
}

#[derive(Clone)]
pub struct Reason {
    /// `None` where execution begins.
    pub link: Option<Link>,
    pub arrival: Option<Arrival>,
    /// How many methods had a chain before this one got its first.
    pub rank: usize,
    depth: usize,
    /// With the caller.
    supports: Vec<MethodId>,
}

#[derive(Default)]
pub struct Chains {
    reasons: SecondaryMap<MethodId, Option<Box<Reason>>>,
}

/// Targets that many calls have in common, and that need be offered only by the nearest.
#[derive(PartialEq, Eq, Hash)]
enum Shared {
    Node(Flow),
    Callees(Callees),
}

struct Finder<'e, 'a> {
    explainer: &'e Explainer<'a>,
    chains: Chains,
    settled: usize,
    offers: BinaryHeap<Reverse<(usize, Link)>>,
    /// By a supporting method that has no chain yet.
    waiting: BTreeMap<MethodId, Vec<(usize, Link)>>,
    /// The [causes](Self::causes) of the links that wait. With a graph they do not change meanwhile.
    known_causes: FxHashMap<Link, (Option<Arrival>, Vec<MethodId>)>,
    shared: FxHashMap<Shared, usize>,
}

impl Chains {
    pub fn find(explainer: &Explainer) -> Self {
        let mut finder = Finder {
            explainer,
            chains: Self::default(),
            settled: 0,
            offers: BinaryHeap::new(),
            waiting: BTreeMap::new(),
            known_causes: FxHashMap::default(),
            shared: FxHashMap::default(),
        };
        for (root, depth) in [(explainer.program.main, 0), (skipflow_analysis::root(explainer.program), RUNTIME_DEPTH)]
        {
            if let Some(root) = root.filter(|&root| explainer.facts.is_reachable(root) && !finder.has_chain(root)) {
                finder.settle(root, Reason { link: None, arrival: None, rank: 0, depth, supports: Vec::new() });
            }
        }
        finder.run();
        finder.chains
    }

    pub fn reason(&self, method: MethodId) -> Option<&Reason> {
        self.reasons[method].as_deref()
    }

    /// From the first call on. It is empty for a root, and for a method that is kept though nothing leads to it.
    pub fn links(&self, method: MethodId) -> Vec<Link> {
        let into = |method| self.reason(method)?.link;
        let mut links: Vec<Link> = std::iter::successors(into(method), |link| into(link.spot.method)).collect();
        links.reverse();
        links
    }

    /// Whether the chain of one of `methods` needs `target`.
    fn rests_on(&self, methods: &[MethodId], target: MethodId) -> bool {
        let (mut pending, mut seen) = (methods.to_vec(), FxHashSet::default());
        while let Some(method) = pending.pop() {
            if method == target {
                return true;
            }
            pending.extend(self.reason(method).filter(|_| seen.insert(method)).iter().flat_map(|it| &it.supports));
        }
        false
    }
}

impl Finder<'_, '_> {
    fn has_chain(&self, method: MethodId) -> bool {
        self.chains.reason(method).is_some()
    }

    fn run(&mut self) {
        loop {
            while let Some(Reverse((depth, link))) = self.offers.pop() {
                self.consider(depth, link, true);
            }
            // Facts alone do not tell of every object, such as those that the runtime makes.
            let Some((_, links)) = self.waiting.pop_first() else { return };
            for (depth, link) in links {
                if !self.has_chain(link.target) {
                    self.consider(depth, link, false);
                }
            }
        }
    }

    fn consider(&mut self, depth: usize, link: Link, may_wait: bool) {
        if self.chains.reason(link.target).is_some_and(|reason| reason.depth <= depth) {
            return;
        }
        let (arrival, mut supports) = self.known_causes.remove(&link).unwrap_or_else(|| self.causes(link));
        if may_wait && let Some(&missing) = supports.iter().find(|&&method| !self.has_chain(method)) {
            let rivals = if self.explainer.history.is_none() { &supports[..] } else { &[missing] };
            rivals.iter().for_each(|&method| self.waiting.entry(method).or_default().push((depth, link)));
            return self.known_causes.extend(self.explainer.history.is_some().then_some((link, (arrival, supports))));
        }
        supports.retain(|&method| self.has_chain(method));
        supports.push(link.spot.method);
        // An offer that had to wait can be shorter than the one that was taken meanwhile.
        if !self.has_chain(link.target) || !self.chains.rests_on(&supports, link.target) {
            self.settle(link.target, Reason { link: Some(link), arrival, rank: 0, depth, supports });
        }
    }

    fn settle(&mut self, method: MethodId, mut reason: Reason) {
        reason.rank = self.chains.reason(method).map_or(self.settled, |earlier| earlier.rank);
        self.settled += 1;
        let depth = reason.depth + 1;
        self.chains.reasons[method] = Some(Box::new(reason));
        self.offers.extend(self.waiting.remove(&method).into_iter().flatten().map(Reverse));
        let explainer = self.explainer;
        for spot in spots(method, explainer.code.body(method)).filter(|&spot| explainer.counts(spot)) {
            let (targets, shared) = explainer.callees(spot);
            if let Some(shared) = shared {
                let nearest = self.shared.entry(shared).or_insert(usize::MAX);
                if *nearest <= depth {
                    continue;
                }
                *nearest = depth;
            }
            let targets = targets.iter().copied().chain(explainer.implicit_callee(spot));
            let is_nearer = |&target: &MethodId| self.chains.reason(target).is_none_or(|reason| depth < reason.depth);
            self.offers.extend(targets.filter(is_nearer).map(|target| Reverse((depth, Link { spot, target }))));
        }
    }

    /// With a graph, the link needs all the methods given. Without one it needs an allocation, and any will do.
    fn causes(&self, link: Link) -> (Option<Arrival>, Vec<MethodId>) {
        let explainer = self.explainer;
        let Some(history) = &explainer.history else {
            let allocations = explainer.possible_allocations(link);
            let first = allocations.iter().min_by_key(|(_, spot)| {
                (self.chains.reason(spot.method).map_or(usize::MAX, |reason| reason.rank), !explainer.reaches(*spot))
            });
            let arrival = first.map(|&(class, spot)| Arrival { class, allocation: Some(spot) });
            return match first {
                Some((_, spot)) if self.has_chain(spot.method) => (arrival, vec![spot.method]),
                _ => (arrival, allocations.iter().map(|(_, spot)| spot.method).collect()),
            };
        };
        let (arrival, trail) = explainer.arrival(history, link, false).unzip();
        let mut trails = Vec::from_iter(trail);
        if history.graph.has_predicates() && explainer.code.is_application(link.spot) {
            for filter in explainer.code.guards(link.spot).take(MAX_GUARDS).flat_map(|it| history.filters_at(it)) {
                trails.extend(explainer.first_to_pass(history, filter, false));
            }
        }
        let mut supports: Vec<MethodId> =
            trails.iter().flatten().filter_map(|hop| history.graph.method_of(hop.flow)).collect();
        supports.extend(arrival.iter().filter_map(|arrival| Some(arrival.allocation?.method)));
        supports.sort_unstable();
        supports.dedup();
        (arrival, supports)
    }
}

impl Explainer<'_> {
    /// What an `invoke` runs.
    fn callees(&self, spot: Spot) -> (&[MethodId], Option<Shared>) {
        match (&self.history, self.code.op(spot), self.facts.method(spot.method)) {
            (Some(history), Some(Op::Invoke { .. }), _) if !history.graph.is_traced(spot.method) => {
                history.flow_at(spot).map_or((&[], None), |call| {
                    (history.graph.targets(call), history.graph.shared_node(call).map(Shared::Node))
                })
            }
            (_, Some(Op::Invoke { .. }), Some(facts)) => {
                let callees = facts.callees(spot.site);
                (self.facts.targets(callees), matches!(callees, Callees::Set(_)).then_some(Shared::Callees(*callees)))
            }
            _ => (&[], None),
        }
    }

    /// The class initialiser or the runtime method that an operation runs.
    fn implicit_callee(&self, spot: Spot) -> Option<MethodId> {
        let callee = match self.code.op(spot) {
            Some(&Op::Initialize(class)) => self.program.classes[class].initializer?.method,
            Some(Op::Check(_) | Op::Cast { .. }) if !self.facts.method(spot.method)?.may_fail(spot.site) => {
                return None;
            }
            _ => *self.program.hooks.get(&hook_at(&self.code, spot)?)?,
        };
        self.facts.is_reachable(callee).then_some(callee)
    }

    /// The classes in `state` whose objects run `target`.
    pub(super) fn receivers_in(&self, state: &ValueState, target: MethodId) -> Vec<ClassId> {
        let selector = self.program.methods[target].selector;
        match *state {
            ValueState::Objects { ref types, .. } => {
                types.iter().filter(|&class| self.program.resolve(class, selector) == Some(target)).collect()
            }
            ValueState::Saturated { bound, .. } => {
                let fits =
                    |&class: &ClassId| self.facts.is_instantiated(class) && self.program.is_subclass(class, bound);
                self.index.receivers(target).into_iter().filter(fits).collect()
            }
            _ => Vec::new(),
        }
    }

    fn possible_allocations(&self, link: Link) -> Vec<(ClassId, Spot)> {
        let (Some(Op::Invoke { dispatch: Dispatch::Virtual, arguments, .. }), Some(facts), true) =
            (self.code.op(link.spot), self.facts.method(link.spot.method), self.heeds_allocations())
        else {
            return Vec::new();
        };
        let classes = self.receivers_in(facts.value(arguments[0]), link.target);
        if let Some(points_to) = self.facts.points_to() {
            let reaching = points_to.of(link.spot.method, arguments[0]).iter().filter(|it| classes.contains(&it.class));
            return reaching.filter_map(|it| it.site.map(|(method, site)| (it.class, Spot { method, site }))).collect();
        }
        let classes = classes.into_iter();
        let allocations =
            classes.flat_map(|class| self.index.allocations(class).iter().map(move |&spot| (class, spot)));
        allocations.filter(|&(_, spot)| self.counts(spot)).collect()
    }

    /// The type that first made a virtual call run the target, and its way there. If a search that is not thorough
    /// gives up, the class's first allocation stands in for the one that it was after.
    pub(super) fn arrival(&self, history: &History, link: Link, is_thorough: bool) -> Option<(Arrival, Trail)> {
        let (graph, call) = (history.graph, history.flow_at(link.spot)?);
        let is_virtual = matches!(graph.kind(call), FlowKind::Invoke(Dispatch::Virtual, _));
        let start = graph.observed(call).filter(|_| is_virtual)?;
        let before = history.call_time(call, link.target).unwrap_or(FIXED_POINT);
        let classes = self.receivers_in(history.state_before(start, before), link.target);
        let class = classes.into_iter().min_by_key(|&class| history.instantiation(class))?;
        let sought = &ValueState::objects([class].into_iter().collect(), false);
        let trace =
            history.trace(&Search { start, sought, before, wants_all: false, is_thorough, stops_at: &|_| false });
        let trail = trace.trails.into_iter().next().unwrap_or_default();
        let allocates = |&flow: &Flow| {
            matches!(graph.kind(flow), FlowKind::New(_) | FlowKind::Literal { .. } | FlowKind::ClassObject)
        };
        let origin =
            trail.first().map(|hop| hop.flow).filter(allocates).or(history.instantiation(class).map(|it| it.1));
        Some((Arrival { class, allocation: origin.and_then(|flow| history.spot(&self.code, flow)) }, trail))
    }
}
