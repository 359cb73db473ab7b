//! Finds the loads of static fields that can come before the initialiser's store.
//!
//! Code runs *early* if an initialiser that has not set all its fields yet can lead to it, through the call graph found
//! so far. In `static int a = f(), b = 1;` the method `f` runs early for `a` and `b`. A load of `b` there gets the
//! default; the other loads of `b` do not.

use std::collections::VecDeque;
use std::rc::Rc;

use cranelift_entity::EntitySet;
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{ClassId, FieldId, Hook, MethodId, MethodKind, Program};

use super::masks::{Mask, Places};
use super::unset::{Stores, Unset};
use crate::pvpg::graph::{Flow, FlowKind, Graph, MethodFlows, Place};
use crate::pvpg::solver::Solver;

/// A method with all its copies, or the node that saturated calls share.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Code {
    Method(MethodId),
    Shared(Flow),
}

enum Task {
    /// More fields have been found unset while this code runs.
    Whole(Code),
    /// An operation has been enabled or, if a callee is given, has been linked to that one.
    Operation(Flow, Option<Code>),
}

pub struct EarlyCode {
    places: Rc<Places>,
    stores: FxHashMap<ClassId, Option<Rc<Stores>>>,
    /// For each piece of early code, the fields that can be unset while it runs.
    unset: FxHashMap<Code, Unset>,
    /// The flows of early code and of initialisers.
    watched: EntitySet<Flow>,
    /// By the entry of a method or of a copy, those of its flows that bear on early code.
    operations: FxHashMap<Flow, Vec<Flow>>,
    /// Oldest first, so that code has heard from many callers by the time that it is looked at. But code that has
    /// heard all that it can goes first, as it spares its callees from being looked at more than once.
    tasks: VecDeque<Task>,
    /// The code that has a [`Task::Whole`] among them.
    queued: FxHashSet<Code>,
    /// What [`outlive_failure`](Self::outlive_failure) has been applied to.
    outlived: FxHashMap<(ClassId, bool), Unset>,
}

impl EarlyCode {
    pub fn new(places: Rc<Places>) -> Self {
        let (stores, unset, watched, operations, tasks, queued, outlived) = Default::default();
        Self { places, stores, unset, watched, operations, tasks, queued, outlived }
    }

    fn stores(&mut self, program: &Program, class: ClassId) -> Option<Rc<Stores>> {
        let find = || {
            let initializer = program.classes[class].initializer?;
            let body = program.methods[initializer.method].body.as_ref()?;
            Some(Rc::new(Stores::of(program, &self.places, class, initializer.guard, body)))
        };
        self.stores.entry(class).or_insert_with(find).clone()
    }

    /// Whether only early code can see the default of a static field.
    pub fn is_set_by_initializer(&mut self, program: &Program, field: FieldId) -> bool {
        let stores = self.stores(program, program.fields[field].class);
        stores.is_some_and(|stores| stores.sure & self.places.mask(field) != 0)
    }

    /// Watches flows that have just been built, if their method is an initialiser or is known to run early.
    pub fn watch_if_early(&mut self, program: &Program, method: MethodId, flows: MethodFlows) {
        if class_initialized_by(program, method).is_some() || self.unset.contains_key(&Code::Method(method)) {
            self.watched.extend(flows.all());
        }
    }

    /// Accounts for a method that no `invoke` leads to. Nothing has initialised the class of the root before it runs,
    /// and a hook can interrupt any initialiser.
    pub fn enter_from_outside(&mut self, program: &Program, method: MethodId) {
        let is_root = [Hook::Start, Hook::Run].iter().any(|hook| program.hooks.get(hook) == Some(&method));
        let mut unset = Unset::default();
        if is_root || Some(method) == program.main {
            let classes = program.superclasses(program.methods[method].class);
            for class in classes.filter(|&class| program.classes[class].initializer.is_some()) {
                unset.add(class, Mask::MAX);
            }
        } else {
            unset = Unset::everything();
        }
        self.run_early(Code::Method(method), &unset);
    }

    /// Notes that an operation has been enabled, or can do more than was known. `callee` is its new target, if any.
    #[inline]
    pub fn note_progress(&mut self, flow: Flow, callee: Option<MethodId>) {
        if self.watched.contains(flow) {
            self.tasks.push_back(Task::Operation(flow, callee.map(Code::Method)));
        }
    }

    pub fn has_tasks(&self) -> bool {
        !self.tasks.is_empty()
    }

    /// Follows the calls of early code as far as they are known. Gives the loads that can find their field unset.
    pub fn follow_calls(&mut self, solver: &Solver) -> Vec<(Flow, FieldId)> {
        let (graph, mut loads) = (&solver.graph, Vec::new());
        while let Some(task) = self.tasks.pop_front() {
            match task {
                Task::Operation(flow, callee) => {
                    let code = graph.method_of(flow).map_or(Code::Shared(flow), Code::Method);
                    self.follow_operation(solver, code, flow, callee, &mut loads);
                }
                Task::Whole(code) if self.queued.remove(&code) => {
                    for flow in self.watch_operations(graph, code) {
                        self.follow_operation(solver, code, flow, None, &mut loads);
                    }
                }
                Task::Whole(_) => {}
            }
        }
        loads
    }

    fn watch_operations(&mut self, graph: &Graph, code: Code) -> Vec<Flow> {
        let mut found = Vec::new();
        match code {
            Code::Shared(node) => found.push(node),
            Code::Method(method) => graph.solved_flows(method).for_each(|flows| {
                let find = || flows.all().filter(|&flow| is_operation(graph.kind(flow))).collect();
                found.extend_from_slice(self.operations.entry(flows.entry).or_insert_with(find));
            }),
        }
        self.watched.extend(found.iter().copied());
        found
    }

    /// Notes that `code` can run while these fields are unset.
    fn run_early(&mut self, code: Code, unset: &Unset) {
        if *unset == Unset::default() {
            return;
        }
        let known = self.unset.entry(code).or_default();
        if known.add_all(unset) {
            let is_new = self.queued.insert(code);
            if *known == Unset::everything() {
                self.tasks.push_front(Task::Whole(code));
            } else if is_new {
                self.tasks.push_back(Task::Whole(code));
            }
        }
    }

    /// The fields that can be unset at one operation of `code`.
    fn unset_at(&mut self, program: &Program, graph: &Graph, code: Code, flow: Flow) -> Unset {
        let mut unset = self.unset.get(&code).cloned().unwrap_or_default();
        if let (Code::Method(method), Place::Instruction(site)) = (code, graph.place(flow))
            && let Some(class) = class_initialized_by(program, method)
            && let Some(stores) = self.stores(program, class)
        {
            // An initialiser never runs inside itself, so only its own progress counts for its own fields.
            unset.remove(class);
            unset.add(class, stores.unset_at(site));
        }
        unset
    }

    fn follow_operation(
        &mut self,
        solver: &Solver,
        code: Code,
        flow: Flow,
        callee: Option<Code>,
        loads: &mut Vec<(Flow, FieldId)>,
    ) {
        use FlowKind::{Initialize, LoadStatic, New};
        let (program, graph) = (solver.program, &solver.graph);
        let kind = graph.kind(flow);
        if !graph.is_enabled(flow) || !is_operation(kind) {
            return;
        }
        let unset = self.unset_at(program, graph, code, flow);
        match (kind, callee.or(graph.shared_node(flow).map(Code::Shared))) {
            (_, Some(callee)) => self.run_early(callee, &unset),
            (LoadStatic(field), _) => {
                let class = program.fields[field].class;
                if unset.fields_of(class) & self.places.mask(field) != 0 && !solver.starts_initialized(class) {
                    loads.push((flow, field));
                }
            }
            (Initialize(class), _) if solver.starts_initialized(class) => {}
            (Initialize(class), _) => self.initialize_early(program, class, &unset),
            (New(class), _) => self.outlive_failure(program, class, &unset, false),
            _ => {
                for effects in solver.side_effects(flow) {
                    effects.initialized.iter().for_each(|&class| self.initialize_early(program, class, &unset));
                    effects.instantiated.iter().for_each(|&class| self.outlive_failure(program, class, &unset, false));
                }
                graph.targets(flow).iter().for_each(|&target| self.run_early(Code::Method(target), &unset));
            }
        }
    }

    fn initialize_early(&mut self, program: &Program, class: ClassId, unset: &Unset) {
        if let Some(initializer) = program.classes[class].initializer {
            self.run_early(Code::Method(initializer.method), unset);
        }
        self.outlive_failure(program, class, unset, true);
    }

    /// Early code has made an object of the class `made` or, if `with_statics`, has initialised that class. If the
    /// initialiser that is under way then throws, its fields stay unset for good, but `made` stays usable. The code of
    /// a subclass or of a nested class takes the failed class to be initialised, and reads those fields without a
    /// check. So the methods of `made` count as early too.
    fn outlive_failure(&mut self, program: &Program, made: ClassId, unset: &Unset, with_statics: bool) {
        let known = self.outlived.entry((made, with_statics)).or_default();
        if known.includes(unset) {
            return;
        }
        known.clone_from(unset);
        for class in program.superclasses(made) {
            let name = &program.classes[class].name;
            let outer = name.match_indices('$').filter_map(|(end, _)| program.class_named(&name[..end]));
            let mut related = Unset::default();
            for trusted in outer.chain([class]).flat_map(|host| program.superclasses(host)) {
                // Asking for the failed class itself throws.
                if program.classes[trusted].initializer.is_some() && !(with_statics && trusted == made) {
                    related.add(trusted, unset.fields_of(trusted));
                }
            }
            for &method in &program.classes[class].methods {
                let data = &program.methods[method];
                let is_usable = if with_statics { class == made } else { data.kind != MethodKind::Static };
                if is_usable && data.body.is_some() {
                    self.run_early(Code::Method(method), &related);
                }
            }
        }
    }
}

/// Whether a flow reads a static field, or can lead to other code.
fn is_operation(kind: FlowKind) -> bool {
    matches!(kind, FlowKind::LoadStatic(_) | FlowKind::Invoke(..) | FlowKind::Initialize(_) | FlowKind::New(_))
}

fn class_initialized_by(program: &Program, method: MethodId) -> Option<ClassId> {
    let class = program.methods[method].class;
    program.classes[class].initializer.filter(|initializer| initializer.method == method).map(|_| class)
}
