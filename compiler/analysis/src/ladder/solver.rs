//! The least solution of subset constraints, with the call graph found on the way.
//!
//! There is a node for each variable in each context, and each holds a set of abstract objects. An edge keeps one
//! node's set within another's. Some statements add their edges as soon as their method is reached. The others watch a
//! variable, and are applied to each object that is new to it (difference propagation): `x = y.f` adds an edge from
//! the field `f` of each object that comes to `y`.
//!
//! This file and [`calls`](super::calls) have the rules. The [`engine`](super::engine) moves the objects.

use std::rc::Rc;

use cranelift_entity::{PrimaryMap, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{ClassId, FieldId, Hook, MethodId, Program, Type};
use smallvec::SmallVec;

use super::calls::{Calls, Frame};
use super::engine::{FEW, Junctions, Network, Node, Role, Sets};
use super::objects::{Object, ObjectSet};
use super::paths;
use super::recorder::{Cause, Recorder};
use super::sensitivity::{Context, Sensitivity};
use super::statement::{Failure, Filter, Slot, Statement, Variable};
use super::steensgaard::Partition;
use super::translate::{Dialect, starts_as_null};
use crate::hierarchy::Hierarchy;
use crate::{Allocation, Error, Meter, Site};

/// What an entry of a hash table costs, in steps of the budget.
pub(super) const ENTRY: usize = 32;
/// What it costs to look at one object of a set.
pub(super) const LOOK: usize = 4;

#[derive(Clone, Copy, Default)]
pub(crate) struct Setup {
    pub(super) dialect: Dialect,
    pub(super) sensitivity: Sensitivity,
    /// All the allocations of a class are one object.
    pub(super) objects_are_classes: bool,
    /// An assignment makes its two sides equal. See [`steensgaard`](super::steensgaard).
    pub(super) unifies: bool,
    /// The solver gives up if it reaches this method.
    pub(super) halts_at: Option<MethodId>,
}

impl Setup {
    pub fn halting_at(self, halts_at: Option<MethodId>) -> Self {
        Self { halts_at, ..self }
    }
}

/// How the values that are stored reach the loads. Each rule is given the objects that are new to the base.
pub(super) trait Heap: Default {
    fn load(solver: &mut Solver<Self>, load: Access, news: &ObjectSet);
    fn store(solver: &mut Solver<Self>, store: Access, news: &ObjectSet);
    /// The node of each field of each object, if the heap is modelled so.
    fn slots(&self) -> impl Iterator<Item = (Object, Slot, Node)>;
}

/// `value = base.slot`, or `base.slot = value`, without its base.
#[derive(Clone, Copy)]
pub(super) struct Access {
    pub slot: Slot,
    pub value: Node,
}

pub(super) struct Solver<'a, H> {
    pub program: &'a Program,
    pub setup: Setup,
    pub meter: Meter,
    pub heap: H,
    pub calls: Calls,
    pub hierarchy: Hierarchy,
    pub partition: Partition,
    pub sets: Sets,
    pub network: Network,
    pub junctions: Junctions,
    pub recorder: Option<Recorder>,
    /// The name of each object, with its heap context. That of null means nothing.
    pub names: PrimaryMap<Object, (Allocation, Context)>,
    objects: FxHashMap<(Allocation, Context), Object>,
    pub globals: FxHashMap<FieldId, Node>,
    /// For the classes that have been asked about, the node of all their instances.
    pub instances: SecondaryMap<ClassId, Option<Node>>,
    pub failing: FxHashSet<(MethodId, Site)>,
}

impl<'a, H: Heap> Solver<'a, H> {
    pub fn solve(program: &'a Program, setup: Setup, meter: Meter) -> Result<Self, Error> {
        Self::new(program, setup, meter, None).run()
    }

    pub fn new(program: &'a Program, setup: Setup, meter: Meter, recorder: Option<Recorder>) -> Self {
        let null = (Allocation { class: program.known.object, site: None }, Context::default());
        Self {
            program,
            setup,
            meter,
            heap: H::default(),
            calls: Calls::default(),
            hierarchy: Hierarchy::new(program),
            partition: Partition::default(),
            sets: Sets::default(),
            network: Network::new(if recorder.is_some() { usize::MAX } else { FEW }),
            junctions: Junctions::default(),
            recorder,
            names: [null].into_iter().collect(),
            objects: FxHashMap::default(),
            globals: FxHashMap::default(),
            instances: SecondaryMap::new(),
            failing: FxHashSet::default(),
        }
    }

    pub fn run(mut self) -> Result<Self, Error> {
        self.reach(crate::root(self.program).ok_or(Error::NoRoot)?, Context::default())?;
        loop {
            if let Some(frame) = self.calls.next_new_frame() {
                self.start(frame)?;
            } else if let Some(node) = self.network.next_in_round() {
                self.visit(node)?;
            } else if !self.network.start_round(&mut self.sets) && !self.publish_classes()? {
                return Ok(self);
            }
        }
    }

    /// If steps are recorded, says what the next ones are done for.
    pub fn blame(&mut self, cause: impl FnOnce() -> Cause) {
        if let Some(recorder) = &mut self.recorder {
            recorder.cause = cause();
        }
    }

    pub fn objects(&self, node: Node) -> &ObjectSet {
        self.network.objects(node)
    }

    pub fn class_of(&self, object: Object) -> ClassId {
        self.names[object].0.class
    }

    /// `None` unless the object is an array of references.
    pub fn element_class(&self, object: Object) -> Option<ClassId> {
        self.program.classes[self.class_of(object)].element().and_then(Type::class)
    }

    /// The distinct element classes of the arrays among `objects`.
    pub fn element_classes(&mut self, objects: &ObjectSet) -> SmallVec<[ClassId; 4]> {
        self.meter.charge(objects.len());
        let mut classes: SmallVec<[ClassId; 4]> = objects.objects().filter_map(|it| self.element_class(it)).collect();
        classes.sort_unstable();
        classes.dedup();
        classes
    }

    /// The node of a field, which holds its default value.
    pub fn add_slot(&mut self, slot: Slot, role: Role) -> Node {
        let node = self.add_node(role);
        if starts_as_null(self.program, slot) {
            self.add_object(node, Object::NULL);
        }
        node
    }

    /// `objects ⊆ node`
    pub fn add(&mut self, node: Node, objects: &ObjectSet) {
        if self.setup.unifies { self.unify_with_objects(node, objects) } else { self.deliver(node, objects) }
    }

    /// `object ∈ node`
    pub fn add_object(&mut self, node: Node, object: Object) {
        let objects = self.sets.of(object);
        self.add(node, &objects);
    }

    /// `from ⊆ to`, now and as `from` grows.
    pub fn link(&mut self, from: Node, to: Node) {
        if self.setup.unifies { self.unify(from, to) } else { self.add_edge(from, to) }
    }

    pub fn filter(&mut self, objects: &ObjectSet, filter: Filter) -> ObjectSet {
        if filter == Filter::Cast(self.program.known.object) || filter == Filter::NotNull && !objects.has_null() {
            return objects.clone();
        }
        self.sets.filter(objects, filter, |object| match object {
            Object::NULL => matches!(filter, Filter::Null | Filter::Cast(_) | Filter::NotInstanceOf(_)),
            _ => passes(self.program, &self.hierarchy, self.names[object].0.class, filter),
        })
    }

    fn rejects(&mut self, objects: &ObjectSet, filter: Filter) -> bool {
        match filter {
            Filter::NotNull => objects.has_null(),
            _ => self.filter(objects, filter) != *objects,
        }
    }

    fn allocate(&mut self, allocation: Allocation, context: Context) -> Object {
        let name = match allocation.site.filter(|_| !self.setup.objects_are_classes) {
            Some(_) => (allocation, self.setup.sensitivity.heap_context(context)),
            None => (Allocation { site: None, ..allocation }, Context::default()),
        };
        if let Some(&object) = self.objects.get(&name) {
            return object;
        }
        self.meter.charge(ENTRY + 2 * size_of_val(&name));
        let object = self.names.push(name);
        self.objects.insert(name, object);
        let supertypes = self.hierarchy.supertypes(allocation.class);
        self.sets.declare(object, supertypes);
        for instances in supertypes.iter().filter_map(|&class| self.instances[class]).collect::<SmallVec<[Node; 4]>>() {
            self.add_object(instances, object);
        }
        object
    }

    fn instances(&mut self, class: ClassId) -> Node {
        self.instances[class].unwrap_or_else(|| {
            let node = self.add_node(Role::Bounded(class));
            self.meter.charge(self.names.len());
            let all = self.sets.of_ascending(self.names.keys().skip(1));
            self.add(node, &all);
            *self.instances[class].insert(node)
        })
    }

    fn global(&mut self, field: FieldId) -> Node {
        self.globals.get(&field).copied().unwrap_or_else(|| {
            let node = self.add_slot(Slot::Field(field), Role::Plain);
            *self.globals.entry(field).or_insert(node)
        })
    }

    /// Applies the statements that wait for no object.
    fn start(&mut self, frame: Frame) -> Result<(), Error> {
        let data = self.calls.frames[frame].clone();
        self.settle(2 * data.code.statements.len())?;
        for (position, statement) in data.code.statements.iter().enumerate() {
            self.blame(|| Cause::of_statement(frame, &data.code, position, None));
            match *statement {
                Statement::New { to, allocation } => {
                    let object = self.allocate(allocation, data.context);
                    self.add_object(data.node(to), object);
                }
                Statement::Null { to } => self.add_object(data.node(to), Object::NULL),
                Statement::AnyInstance { to, class } => {
                    let instances = self.instances(class);
                    self.link(instances, data.node(to));
                }
                Statement::LoadGlobal { to, field } => {
                    let global = self.global(field);
                    self.link(global, data.node(to));
                }
                Statement::StoreGlobal { field, from } => {
                    let global = self.global(field);
                    self.link(data.node(from), global);
                }
                Statement::Call(ref call) if call.receiver.is_none() => self.call_static(frame, call)?,
                Statement::Copy { to, from } => self.link(data.node(from), data.node(to)),
                Statement::Filter { to, from, .. } if self.setup.unifies => self.unify(data.node(from), data.node(to)),
                Statement::Enter(method) => _ = self.reach(method, Context::default())?,
                Statement::Check { site, hook, fails: Failure::Perhaps } => self.fail(data.method, site, hook)?,
                _ => {}
            }
            // A record is easier to follow if one statement's objects have arrived before the next is applied.
            while let Some(node) = self.recorder.is_some().then(|| self.network.next_in_round()).flatten() {
                self.visit(node)?;
            }
        }
        Ok(())
    }

    /// Applies the statements that watch a variable to the objects that are new to it.
    pub fn apply_watchers(&mut self, frame: Frame, node: Node, news: &ObjectSet) -> Result<(), Error> {
        let data = &self.calls.frames[frame];
        let (code, variable) = (Rc::clone(&data.code), data.variable(node));
        for &position in &code.watchers[variable] {
            self.blame(|| Cause::of_statement(frame, &code, position as usize, Some(node)));
            self.apply(frame, &code.statements[position as usize], variable, news)?;
            self.meter.spend(LOOK)?;
        }
        Ok(())
    }

    /// Applies a statement to the objects that are new to `grown`, one of the variables that it watches.
    fn apply(&mut self, frame: Frame, statement: &Statement, grown: Variable, news: &ObjectSet) -> Result<(), Error> {
        let data = self.calls.frames[frame].clone();
        match *statement {
            Statement::Filter { .. } if self.setup.unifies => {}
            Statement::Filter { to, filter, .. } => {
                let passed = self.filter(news, filter);
                self.add(data.node(to), &passed);
            }
            Statement::Intersect { to, left, right } => {
                let other = data.node(if grown == left { right } else { left });
                let both = self.sets.intersection(news, self.network.objects(other));
                self.add(data.node(to), &both);
            }
            Statement::Load { to, slot, .. } => self.load(Access { slot, value: data.node(to) }, news),
            Statement::Store { slot, from, .. } => self.store(Access { slot, value: data.node(from) }, news),
            Statement::Call(ref call) => self.dispatch(frame, call, news)?,
            Statement::Check { fails: Failure::Unless(_, Filter::NotNull), .. } if !news.has_null() => {}
            Statement::Check { site, hook, fails } if !self.failing.contains(&(data.method, site)) => {
                let can_fail = match fails {
                    Failure::Perhaps => true,
                    Failure::Unless(_, filter) => self.rejects(news, filter),
                    Failure::UnlessStorable { array, value } => {
                        let [arrays, values] = [array, value]
                            .map(|it| if it == grown && array != value { news } else { self.objects(data.node(it)) })
                            .map(ObjectSet::clone);
                        self.element_classes(&arrays).iter().any(|&class| self.rejects(&values, Filter::Cast(class)))
                    }
                };
                if can_fail {
                    self.fail(data.method, site, hook)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn fail(&mut self, method: MethodId, site: Site, hook: Hook) -> Result<(), Error> {
        if self.failing.insert((method, site))
            && let Some(&thrower) = self.program.hooks.get(&hook)
        {
            self.reach(thrower, Context::default())?;
        }
        Ok(())
    }
}

/// Whether the objects of a class pass a filter.
fn passes(program: &Program, hierarchy: &Hierarchy, class: ClassId, filter: Filter) -> bool {
    let runs = |method| paths::body_for(program, class, method);
    match filter {
        Filter::Null => false,
        Filter::NotNull => true,
        Filter::Cast(wanted) | Filter::InstanceOf(wanted) => hierarchy.is_subclass(class, wanted),
        Filter::NotInstanceOf(unwanted) => !hierarchy.is_subclass(class, unwanted),
        Filter::Class { getter, class: wanted, holds } => {
            (class == wanted) == holds || !runs(getter).is_some_and(paths::gives_own_class)
        }
        Filter::OwnEquals(method) => !runs(method).is_some_and(paths::tests_identity),
    }
}
