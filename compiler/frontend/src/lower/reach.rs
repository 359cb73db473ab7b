//! Rapid type analysis over the program as it grows, to find the library methods that need bodies.

use std::collections::VecDeque;

use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};
use skipflow_ir::{Body, ClassId, ClassKind, Constant, Dispatch, Hook, MethodId, MethodKind, Op, Selector};
use skipflow_syntax::ast::Flags;

use super::Lowerer;
use super::library::Overload;
use super::reflection::ClassTables;
use crate::Extent;

/// What a body needs of the rest of the program.
enum Need {
    Method(MethodId),
    VirtualCall(MethodId),
    Instance(ClassId),
    Initializer(ClassId),
    ClassObject(ClassId),
    Hook(Hook),
}

fn needs(body: &Body) -> impl Iterator<Item = Need> + '_ {
    body.blocks.values().flat_map(|block| {
        let ops = block.instructions.iter().map(|instruction| &instruction.op);
        let hooks = ops.clone().filter_map(Op::hook).chain(block.terminator.hook());
        let others = ops.filter_map(|op| match *op {
            Op::Invoke { dispatch: Dispatch::Direct, method, .. } => Some(Need::Method(method)),
            Op::Invoke { dispatch: Dispatch::Virtual, method, .. } => Some(Need::VirtualCall(method)),
            Op::New(class) | Op::NewArray { class, .. } => Some(Need::Instance(class)),
            Op::Initialize(class) => Some(Need::Initializer(class)),
            Op::Constant(Constant::Class(class)) => Some(Need::ClassObject(class)),
            _ => None,
        });
        hooks.map(Need::Hook).chain(others)
    })
}

struct Reach<'l, 'a> {
    lowerer: &'l mut Lowerer<'a>,
    reached: EntitySet<MethodId>,
    /// Reached methods whose bodies have not been looked at.
    pending: VecDeque<MethodId>,
    instantiated: EntitySet<ClassId>,
    instantiated_subclasses: SecondaryMap<ClassId, Vec<ClassId>>,
    called: EntitySet<MethodId>,
    /// By the class that declares them.
    called_methods: SecondaryMap<ClassId, Vec<MethodId>>,
    dispatched: FxHashSet<(ClassId, Selector)>,
    /// The enums whose `Class` a running program could get hold of.
    enums: IndexSet<ClassId, FxBuildHasher>,
    /// How many of them `Generated.enumConstants` knows, once it is written.
    enums_written: Option<usize>,
    /// How many reached methods are from class files, and how many were when `Generated.stringLiterals` was written.
    compiled_bodies: usize,
    literals_written: usize,
    class_tables: ClassTables,
    /// How many classes and methods [`Extent::Named`] has taken in.
    named: (usize, usize),
}

impl Lowerer<'_> {
    pub(super) fn close_over_library(&mut self, extent: Extent) {
        let known = self.program.known;
        let mut reach = Reach {
            class_tables: ClassTables::new(self),
            lowerer: self,
            reached: EntitySet::new(),
            pending: VecDeque::new(),
            instantiated: EntitySet::new(),
            instantiated_subclasses: SecondaryMap::new(),
            called: EntitySet::new(),
            called_methods: SecondaryMap::new(),
            dispatched: FxHashSet::default(),
            enums: IndexSet::default(),
            enums_written: None,
            compiled_bodies: 0,
            literals_written: 0,
            named: (0, 0),
        };
        Hook::ALWAYS.iter().for_each(|&hook| reach.satisfy(Need::Hook(hook)));
        [known.string, known.byte_array, known.class].into_iter().for_each(|class| reach.instantiate(class));
        reach.lowerer.fence_methods().into_iter().flatten().for_each(|fence| reach.reach(Some(fence)));
        while reach.drain() && reach.update_tables() {}
        // What the wider extent adds can never run, so it decides nothing.
        let unused_features = reach.lowerer.note_features(&reach.reached);
        if reach.lowerer.stops_at_threads && reach.lowerer.program.threading.request.is_some() {
            return;
        }
        reach.lowerer.stops_at_threads = false;
        if extent == Extent::Named {
            reach.lowerer.declare_compiled_application();
        }
        while extent == Extent::Named && reach.drain() && (reach.take_in_named() || reach.update_tables()) {}
        let reached = reach.reached;
        self.deny_features(unused_features);
        if self.keeps_dead_class_files {
            self.declare_compiled_application().into_iter().for_each(|method| self.provide_body(method));
        }
        self.settle_unreached(&reached);
    }

    fn hook_method(&mut self, hook: Hook) -> Option<MethodId> {
        if let Some(&method) = self.program.hooks.get(&hook) {
            return Some(method);
        }
        let (class, name) = hook.path();
        let method = self.library_method((class, name, Overload::Only))?;
        let method = self.method(method);
        self.program.hooks.insert(hook, method);
        Some(method)
    }

    /// Drops the library bodies that were lowered along with others, and declares the hooks of the application's.
    fn settle_unreached(&mut self, reached: &EntitySet<MethodId>) {
        let mut hooks: IndexSet<Hook, FxBuildHasher> = IndexSet::default();
        for method in self.program.methods.keys().filter(|&method| !reached.contains(method)) {
            if !self.program.is_application_method(method) {
                self.program.methods[method].body = None;
            }
            let needs = self.program.methods[method].body.iter().flat_map(needs);
            hooks.extend(needs.filter_map(|need| if let Need::Hook(hook) = need { Some(hook) } else { None }));
        }
        for hook in hooks {
            self.hook_method(hook);
        }
    }
}

impl Reach<'_, '_> {
    /// Lowers and follows the pending methods. False if that met an error, or the program must be lowered again.
    fn drain(&mut self) -> bool {
        while self.lowerer.world.error_count() == 0 {
            let Some(method) = self.pending.pop_front() else { return true };
            if self.lowerer.stops_at_threads && self.lowerer.is_request_for_threads(method) {
                return false;
            }
            self.lowerer.provide_body(method);
            self.compiled_bodies += usize::from(self.lowerer.method_is_compiled(method));
            self.lowerer.pass_callers(method);
            let found: Vec<Need> = self.lowerer.program.methods[method].body.iter().flat_map(needs).collect();
            found.into_iter().for_each(|need| self.satisfy(need));
        }
        false
    }

    fn satisfy(&mut self, need: Need) {
        match need {
            Need::Method(method) => self.reach(Some(method)),
            Need::VirtualCall(method) => self.call(method),
            Need::Instance(class) => self.instantiate(class),
            Need::Initializer(class) => self.reach(self.lowerer.program.classes[class].initializer.map(|it| it.method)),
            Need::ClassObject(class) => {
                self.class_tables.note_class(&self.lowerer.program, class);
                self.note_enum(class);
            }
            Need::Hook(hook) => {
                let method = self.lowerer.hook_method(hook);
                self.reach(method);
            }
        }
    }

    fn reach(&mut self, method: Option<MethodId>) {
        let Some(method) = method.filter(|&method| self.reached.insert(method)) else { return };
        self.pending.push_back(method);
        self.class_tables.note_method(self.lowerer, method);
    }

    fn call(&mut self, method: MethodId) {
        if self.called.insert(method) {
            let owner = self.lowerer.program.methods[method].class;
            self.called_methods[owner].push(method);
            for class in self.instantiated_subclasses[owner].clone() {
                self.dispatch(class, method);
            }
        }
    }

    fn instantiate(&mut self, class: ClassId) {
        if self.instantiated.insert(class) {
            self.class_tables.note_class(&self.lowerer.program, class);
            for supertype in self.lowerer.program.supertypes(class) {
                self.note_enum(supertype);
                self.instantiated_subclasses[supertype].push(class);
                for method in self.called_methods[supertype].clone() {
                    self.dispatch(class, method);
                }
            }
        }
    }

    fn dispatch(&mut self, class: ClassId, method: MethodId) {
        // Along a chain of superclasses, methods with one selector have one target.
        let program = &self.lowerer.program;
        let (owner, selector) = (program.methods[method].class, program.methods[method].selector);
        if program.classes[owner].kind != ClassKind::Interface && !self.dispatched.insert((class, selector)) {
            return;
        }
        let target = self.lowerer.resolve(class, method);
        self.reach(target);
        if let Some(&alias) = self.lowerer.aliases.get(&method) {
            self.call(alias);
        }
    }

    fn note_enum(&mut self, class: ClassId) {
        let classes = &self.lowerer.program.classes;
        let is_absent = self.lowerer.class_symbols[class].is_some_and(|class| class.is_absent());
        if !is_absent && classes[class].superclass.is_some_and(|parent| classes[parent].name == "java.lang.Enum") {
            self.enums.insert(class);
        }
    }

    /// Tells whether any had to be written anew.
    fn update_tables(&mut self) -> bool {
        self.pending.extend(self.class_tables.update(self.lowerer));
        self.update_string_literals();
        self.update_enum_constants() || !self.pending.is_empty()
    }

    /// Class files get their bodies as they are reached, so the list of their literals grows.
    fn update_string_literals(&mut self) {
        let program = &self.lowerer.program;
        let generated =
            program.class_named(super::library::GENERATED).map_or(&[][..], |it| &program.classes[it].methods);
        let is_table =
            |&method: &MethodId| program.signature(program.methods[method].selector).name == "stringLiterals";
        let table = generated.iter().copied().find(is_table).filter(|&method| self.reached.contains(method));
        if let Some(table) = table.filter(|_| self.literals_written < self.compiled_bodies) {
            self.literals_written = self.compiled_bodies;
            self.lowerer.write_string_literals(table);
        }
    }

    /// Writes `Generated.enumConstants` anew if it is reached and lacks an enum; tells whether it did.
    fn update_enum_constants(&mut self) -> bool {
        let method = self.lowerer.generated_method("enumConstants").filter(|&method| self.reached.contains(method));
        let Some(method) = method.filter(|_| self.enums_written != Some(self.enums.len())) else { return false };
        self.enums_written = Some(self.enums.len());
        self.lowerer.write_enum_constants(method, &self.enums.iter().copied().collect::<Vec<_>>());
        self.pending.push_back(method);
        true
    }

    /// Counts every class named so far as instantiated, and all its methods as called; tells whether any was new.
    fn take_in_named(&mut self) -> bool {
        let world = self.lowerer.world;
        let before = self.named;
        self.named.0 = self.lowerer.program.classes.len();
        for class in (before.0..self.named.0).map(ClassId::new) {
            if let Some(symbol) = self.lowerer.class_symbols[class] {
                self.lowerer.initialized_by_use(symbol);
                for method in world.methods(symbol) {
                    if !method.flags.has(Flags::NATIVE)
                        && !method.is_absent()
                        && !self.lowerer.leads_to_reflection(method)
                    {
                        self.lowerer.method(method);
                    }
                }
            }
            let kind = self.lowerer.program.classes[class].kind;
            if !matches!(kind, ClassKind::Abstract | ClassKind::Interface) {
                self.instantiate(class);
            }
        }
        self.named.1 = self.lowerer.program.methods.len();
        for method in (before.1..self.named.1).map(MethodId::new) {
            let kind = self.lowerer.program.methods[method].kind;
            self.reach((kind != MethodKind::Abstract).then_some(method));
            if matches!(kind, MethodKind::Virtual | MethodKind::Abstract) {
                self.call(method);
            }
        }
        self.named != before
    }
}
