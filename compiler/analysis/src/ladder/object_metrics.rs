//! The two abstract metrics of Gutzmann, Lundberg and Löwe (section IV-A), which count objects and not places.
//!
//! The [clients](crate::clients) can miss a gain in precision: a call stays polymorphic whether it has two receivers or
//! two hundred. These metrics see every object that leaves a set.
//!
//! - *OEdge* counts the edges of the object call graph. Its nodes are pairs `[o, m]` of a method and an object that it
//!   runs on. So if `Box.greet` runs on two boxes, and calls `greet` on a `Cat` and a `Dog`, that is four edges.
//! - *Heap* sums the sizes of the sets in the fields of objects.
//!
//! An object counts as its allocation site, whatever heap context it has, so that all analyses count the same things. A
//! static member belongs to no object, and counts once.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use skipflow_ir::{Dispatch, FieldId, MethodId, Origin, Program};
use skipflow_source::phase::Phase;

use super::andersen::Fields;
use super::calls::Frame;
use super::objects::{Object, ObjectSet};
use super::solver::Solver;
use super::statement::{Filter, Slot, Statement};
use crate::{Analysis, Error, Facts, Meter, MethodFacts, Options, PointsTo};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ObjectMetrics {
    /// *OEdge*: the edges of the object call graph whose caller or callee is a method of the application.
    pub object_call_edges: usize,
    /// *Heap*: the objects in the fields that the application declares, summed over all that have such a field.
    pub heap: usize,
}

/// The facts of an analysis with allocation sites, while the sets of each context and field are still at hand.
///
/// Only a report needs [`ObjectMetrics`], so counting them is a step of its own, which the caller need not time.
pub struct ObjectSolution<'a> {
    facts: Facts,
    solver: Solver<'a, Fields>,
}

/// Stands in for the object of a static member.
const NO_OBJECT: Object = Object::NULL;

/// The methods that some code calls, each with objects that it is called on. A method may be listed often.
type Callees = Vec<(MethodId, ObjectSet)>;

impl<'a> ObjectSolution<'a> {
    /// Gives `None` as soon as the method `halts_at` is reached. Fails unless the analysis
    /// [has a points-to graph](Analysis::has_points_to_graph).
    pub fn solve(
        program: &'a Program,
        analysis: Analysis,
        halts_at: Option<MethodId>,
        options: &Options,
    ) -> Result<Option<Self>, Error> {
        let setup = analysis.setup().ok_or(Error::NoPointsToGraph(analysis))?.halting_at(halts_at);
        Phase::Analyze.run(0, || match Solver::solve(program, setup, Meter::new(analysis, options)) {
            Ok(mut solver) => Ok(Some(Self { facts: solver.facts(Some(PointsTo::default()))?, solver })),
            Err(Error::Halted) => Ok(None),
            Err(error) => Err(error),
        })
    }

    /// The facts, with their [`object_metrics`](Facts::object_metrics).
    pub fn count(self) -> Facts {
        let Self { mut facts, solver } = self;
        let mut counter = Counter::new(solver);
        let metrics = ObjectMetrics { object_call_edges: counter.object_call_edges(&facts), heap: counter.heap() };
        facts.set_object_metrics(metrics);
        facts
    }
}

struct Counter<'a> {
    solver: Solver<'a, Fields>,
    /// For each object, the first of its allocation site, which stands for them all.
    sites: SecondaryMap<Object, Option<Object>>,
    /// The results of [`sites_of`](Self::sites_of).
    known: FxHashMap<ObjectSet, ObjectSet>,
}

impl<'a> Counter<'a> {
    fn new(solver: Solver<'a, Fields>) -> Self {
        let (mut firsts, mut sites) = (FxHashMap::default(), SecondaryMap::new());
        for (object, &(allocation, _)) in solver.names.iter().skip(1) {
            sites[object] = Some(*firsts.entry(allocation).or_insert(object));
        }
        Self { solver, sites, known: FxHashMap::default() }
    }

    fn site(&self, object: Object) -> Object {
        self.sites[object].unwrap_or(NO_OBJECT)
    }

    /// The set with one object for each allocation site.
    fn sites_of(&mut self, objects: &ObjectSet) -> ObjectSet {
        if let Some(sites) = self.known.get(objects) {
            return sites.clone();
        }
        let mut sites: Vec<Object> = objects.iter().map(|object| self.site(object)).collect();
        sites.sort_unstable();
        let sites = self.solver.sets.of_ascending(sites);
        self.known.insert(objects.clone(), sites.clone());
        sites
    }

    /// How many distinct pairs there are of a key, and an allocation site in one of that key's sets.
    fn count_pairs<K: Copy + Ord>(&mut self, mut sets: Vec<(K, ObjectSet)>) -> usize {
        sets.sort_unstable_by_key(|&(key, _)| key);
        let count = |of_key: &[(K, ObjectSet)]| {
            let joined = self.solver.sets.union_all(of_key.iter().map(|(_, set)| set));
            self.sites_of(&joined).len()
        };
        sets.chunk_by(|one, other| one.0 == other.0).map(count).sum()
    }

    fn object_call_edges(&mut self, facts: &Facts) -> usize {
        let mut frames = SecondaryMap::<MethodId, Vec<Frame>>::new();
        self.solver.calls.frames.iter().for_each(|(frame, data)| frames[data.method].push(frame));
        frames.iter().filter_map(|(method, frames)| Some(self.edges_from(frames, facts.method(method)?))).sum()
    }

    /// The edges that leave one method. Each object calls what is called in any of the frames that run on it.
    fn edges_from(&mut self, frames: &[Frame], facts: &MethodFacts) -> usize {
        let mut by_callers = FxHashMap::<ObjectSet, Callees>::default();
        for &frame in frames {
            let callees = self.callees(frame, facts);
            if !callees.is_empty() {
                by_callers.entry(self.callers(frame)).or_default().extend(callees);
            }
        }
        let (callers, callees): (Vec<ObjectSet>, Vec<Callees>) = by_callers.into_iter().unzip();
        // The objects that are in just the same sets of callers have the same edges, so these are counted once.
        let mut memberships = FxHashMap::<Object, Vec<usize>>::default();
        for (position, objects) in callers.iter().enumerate() {
            objects.iter().for_each(|object| memberships.entry(object).or_default().push(position));
        }
        let mut alike = FxHashMap::<Vec<usize>, usize>::default();
        memberships.into_values().for_each(|positions| *alike.entry(positions).or_default() += 1);
        let joined =
            |positions: Vec<usize>| positions.into_iter().flat_map(|it| callees[it].clone()).collect::<Callees>();
        alike.into_iter().map(|(positions, objects)| objects * self.count_pairs(joined(positions))).sum()
    }

    /// The allocation sites of the objects that the frame runs on.
    fn callers(&mut self, frame: Frame) -> ObjectSet {
        let data = &self.solver.calls.frames[frame];
        let Some(this) = data.code.this else { return self.solver.sets.of(NO_OBJECT) };
        let objects = self.solver.objects(data.node(this)).clone();
        let objects = self.solver.filter(&objects, Filter::NotNull);
        self.sites_of(&objects)
    }

    /// What the frame's live calls run, but for calls from the library into the library.
    fn callees(&mut self, frame: Frame, facts: &MethodFacts) -> Callees {
        let (program, data) = (self.solver.program, self.solver.calls.frames[frame].clone());
        let counts = |callee| program.is_application_method(data.method) || program.is_application_method(callee);
        let mut callees = Callees::new();
        for statement in &data.code.statements {
            let Statement::Call(call) = statement else { continue };
            if !facts.reaches(call.site) || (call.dispatch == Dispatch::Direct && !counts(call.method)) {
                continue;
            }
            let Some(receiver) = call.receiver else {
                callees.push((call.method, self.solver.sets.of(NO_OBJECT)));
                continue;
            };
            let receivers = self.solver.objects(data.node(receiver)).clone();
            callees.extend(self.solver.targets(call, &receivers).iter().filter(|(callee, _)| counts(*callee)).cloned());
        }
        callees
    }

    fn heap(&mut self) -> usize {
        let program = self.solver.program;
        let of_objects = self.solver.heap.0.iter().filter_map(|(&(object, slot), &node)| match slot {
            Slot::Field(field) => Some((self.site(object), field, node)),
            Slot::Elements => None,
        });
        let statics = self.solver.globals.iter().map(|(&field, &node)| (NO_OBJECT, field, node));
        let is_ours = |field: FieldId| program.classes[program.fields[field].class].origin == Origin::Application;
        let fields: Vec<_> = of_objects.chain(statics).filter(|&(_, field, _)| is_ours(field)).collect();
        let mut contents = Vec::new();
        for (holder, field, node) in fields {
            // This leaves out null, and the objects that unification has put into a field that could never hold them.
            let declared = program.fields[field].ty.class().unwrap_or(program.known.object);
            let objects = self.solver.objects(node).clone();
            contents.push(((holder, field), self.solver.filter(&objects, Filter::InstanceOf(declared))));
        }
        self.count_pairs(contents)
    }
}
