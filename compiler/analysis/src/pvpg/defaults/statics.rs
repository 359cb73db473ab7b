//! Finds the reads of static fields that can come before the initialiser's store.
//!
//! Code runs *early* if an initialiser that has not set all its fields yet can lead to it, through the call graph
//! found so far. A load there gets the default of such a field; the other loads of the same field do not.

use std::rc::Rc;

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashMap;
use skipflow_ir::{Block, Body, ClassId, FieldId, Hook, MethodId, MethodKind, Op, Program, Terminator};
use smallvec::SmallVec;

use super::{Mask, Places, surely_set};
use crate::pvpg::graph::MethodFlows;
use crate::pvpg::solver::Solver;
use crate::pvpg::{Flow, FlowKind, Place, Rule};
use crate::{Site, ValueState};

/// Code that runs early for more classes than this is taken to do so for all.
const MAX_CLASSES: usize = 16;

/// The static fields that may still wait for their initialiser.
#[derive(Clone, Default, PartialEq)]
struct Unset {
    is_everything: bool,
    classes: SmallVec<[(ClassId, Mask); 2]>,
}

impl Unset {
    fn everything() -> Self {
        Self { is_everything: true, classes: SmallVec::new() }
    }

    fn fields_of(&self, class: ClassId) -> Mask {
        let listed = self.classes.iter().find(|&&(listed, _)| listed == class).map_or(0, |&(_, fields)| fields);
        if self.is_everything { Mask::MAX } else { listed }
    }

    /// Whether anything was new.
    fn add(&mut self, class: ClassId, fields: Mask) -> bool {
        let is_new = fields & !self.fields_of(class) != 0;
        match self.classes.iter().position(|&(listed, _)| listed == class) {
            _ if !is_new => {}
            Some(index) => self.classes[index].1 |= fields,
            None if self.classes.len() < MAX_CLASSES => self.classes.push((class, fields)),
            None => *self = Self::everything(),
        }
        is_new
    }

    fn add_all(&mut self, other: &Self) -> bool {
        if other.is_everything {
            return !std::mem::replace(self, Self::everything()).is_everything;
        }
        other.classes.iter().fold(false, |has_grown, &(class, fields)| self.add(class, fields) | has_grown)
    }
}

/// What one initialiser stores.
struct Stores {
    /// The fields that it sets before anything but early code can read them.
    sure: Mask,
    /// Those of them that are not set yet at each instruction.
    unset: SecondaryMap<Block, Vec<Mask>>,
}

impl Stores {
    fn of(program: &Program, places: &Places, class: ClassId, guard: FieldId, body: &Body) -> Self {
        let ops = || body.blocks.values().flat_map(|block| &block.instructions).map(|instruction| &instruction.op);
        // Otherwise the class counts as initialised after a failure, with whatever was set by then.
        let undoes_failure = ops().any(|op| matches!(*op, Op::StoreStatic { field, .. } if field == guard));
        let mut stores = Self { sure: Mask::MAX, unset: SecondaryMap::new() };
        surely_set(body, |block, mut set| {
            let data = &body.blocks[block];
            stores.unset[block].clear();
            for instruction in &data.instructions {
                stores.unset[block].push(!set);
                match instruction.op {
                    Op::StoreStatic { field, .. } if program.fields[field].class == class => set |= places.mask(field),
                    ref op if op.may_throw() && !undoes_failure => stores.sure &= set,
                    _ => {}
                }
            }
            match data.terminator {
                Terminator::Return(_) => stores.sure &= set,
                Terminator::Throw(_) if !undoes_failure => stores.sure &= set,
                _ => {}
            }
            set
        });
        stores
    }

    fn unset_at(&self, site: Site) -> Mask {
        self.unset[site.block].get(site.index as usize).map_or(Mask::MAX, |&unset| unset) & self.sure
    }
}

/// A method with all its copies, or the node that saturated calls share.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Code {
    Method(MethodId),
    Shared(Flow),
}

enum Task {
    Whole(Code),
    /// An operation has been enabled or, if a callee is given, has got that one.
    Operation(Flow, Option<Code>),
}

#[derive(Default)]
pub(in crate::pvpg) struct Statics {
    stores: FxHashMap<ClassId, Option<Rc<Stores>>>,
    unset: FxHashMap<Code, Unset>,
    /// The flows of early code and of initialisers.
    watched: EntitySet<Flow>,
    tasks: Vec<Task>,
}

impl Solver<'_> {
    fn stores(&mut self, class: ClassId) -> Option<Rc<Stores>> {
        let (program, places) = (self.program, &self.heap.places);
        let find = || {
            let initializer = program.classes[class].initializer?;
            let body = program.methods[initializer.method].body.as_ref()?;
            Some(Rc::new(Stores::of(program, places, class, initializer.guard, body)))
        };
        self.statics.stores.entry(class).or_insert_with(find).clone()
    }

    /// Whether only early code can see the default of a static field.
    pub fn is_set_by_initializer(&mut self, field: FieldId) -> bool {
        let stores = self.stores(self.program.fields[field].class);
        stores.is_some_and(|stores| stores.sure & self.heap.places.mask(field) != 0)
    }

    fn class_initialized_by(&self, method: MethodId) -> Option<ClassId> {
        let class = self.program.methods[method].class;
        self.program.classes[class].initializer.filter(|initializer| initializer.method == method).map(|_| class)
    }

    /// For flows that have just been built.
    pub fn watch_if_early(&mut self, method: MethodId, flows: MethodFlows) {
        if self.class_initialized_by(method).is_some() || self.statics.unset.contains_key(&Code::Method(method)) {
            self.statics.watched.extend(flows.all());
        }
    }

    /// For a method that no `invoke` leads to. Its own class has not been initialised for it, and a hook that
    /// compiled code calls can interrupt any initialiser.
    pub fn enter_unannounced(&mut self, method: MethodId) {
        let is_root = [Hook::Start, Hook::Run].iter().any(|hook| self.program.hooks.get(hook) == Some(&method));
        let mut unset = Unset::default();
        if is_root || Some(method) == self.program.main {
            let classes = self.program.superclasses(self.program.methods[method].class);
            for class in classes.filter(|&class| self.program.classes[class].initializer.is_some()) {
                unset.add(class, Mask::MAX);
            }
        } else {
            unset = Unset::everything();
        }
        self.run_early(Code::Method(method), &unset);
    }

    /// For an operation that has been enabled, has got a shared node, or has got `callee` to run.
    pub fn note_progress(&mut self, flow: Flow, callee: Option<MethodId>) {
        if self.statics.watched.contains(flow) {
            self.statics.tasks.push(Task::Operation(flow, callee.map(Code::Method)));
        }
    }

    /// False if there was nothing to do.
    pub fn follow_early_code(&mut self) -> bool {
        let has_work = !self.statics.tasks.is_empty();
        while let Some(task) = self.statics.tasks.pop() {
            match task {
                Task::Operation(flow, callee) => {
                    let code = self.graph.method_of(flow).map_or(Code::Shared(flow), Code::Method);
                    self.follow_operation(code, flow, callee);
                }
                Task::Whole(code) => {
                    let flows: Vec<Flow> = match code {
                        Code::Method(method) => self.graph.solved_flows(method).flat_map(MethodFlows::all).collect(),
                        Code::Shared(node) => vec![node],
                    };
                    self.statics.watched.extend(flows.iter().copied());
                    flows.into_iter().for_each(|flow| self.follow_operation(code, flow, None));
                }
            }
        }
        has_work
    }

    fn run_early(&mut self, code: Code, unset: &Unset) {
        if *unset != Unset::default() && self.statics.unset.entry(code).or_default().add_all(unset) {
            self.statics.tasks.push(Task::Whole(code));
        }
    }

    fn unset_at(&mut self, code: Code, flow: Flow) -> Unset {
        let mut unset = self.statics.unset.get(&code).cloned().unwrap_or_default();
        if let (Code::Method(method), Place::Instruction(site)) = (code, self.graph.place(flow))
            && let Some(class) = self.class_initialized_by(method)
            && let Some(stores) = self.stores(class)
        {
            // An initialiser never runs inside itself.
            unset.classes.retain(|&mut (listed, _)| listed != class);
            unset.add(class, stores.unset_at(site));
        }
        unset
    }

    fn follow_operation(&mut self, code: Code, flow: Flow, callee: Option<Code>) {
        use FlowKind::{Initialize, Invoke, LoadStatic, New};
        let kind = self.graph.kind(flow);
        if !self.graph.is_enabled(flow) || !matches!(kind, LoadStatic(_) | Invoke(..) | Initialize(_) | New(_)) {
            return;
        }
        let unset = self.unset_at(code, flow);
        let has_run = |class| self.feed.snapshot.has_run(class);
        match (kind, callee.or(self.graph.shared_node(flow).map(Code::Shared))) {
            (_, Some(callee)) => self.run_early(callee, &unset),
            (LoadStatic(field), _) if has_run(self.program.fields[field].class) => {}
            (Initialize(class), _) if has_run(class) => {}
            (LoadStatic(field), _) => {
                let data = &self.program.fields[field];
                if unset.fields_of(data.class) & self.heap.places.mask(field) != 0 {
                    self.raise(flow, &ValueState::default_of(data.ty), Rule::Default, None);
                }
            }
            (Initialize(class), _) => self.initialize_early(class, &unset),
            (New(class), _) => self.outlive_failure(class, &unset, false),
            _ => {
                for outcome in self.outcomes_of(flow) {
                    outcome.initialized.iter().for_each(|&class| self.initialize_early(class, &unset));
                    outcome.instantiated.iter().for_each(|&class| self.outlive_failure(class, &unset, false));
                }
                for index in 0..self.graph.targets(flow).len() {
                    self.run_early(Code::Method(self.graph.targets(flow)[index]), &unset);
                }
            }
        }
    }

    fn initialize_early(&mut self, class: ClassId, unset: &Unset) {
        if let Some(initializer) = self.program.classes[class].initializer {
            self.run_early(Code::Method(initializer.method), unset);
        }
        self.outlive_failure(class, unset, true);
    }

    /// An object that early code makes, and a class that it initialises, stay usable if the initialiser then fails.
    /// The code of a subclass or a nested class reads the failed class's fields without asking for it again.
    fn outlive_failure(&mut self, made: ClassId, unset: &Unset, with_statics: bool) {
        let program = self.program;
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
