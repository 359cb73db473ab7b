//! What the remaining code uses: the methods that it calls and the fields that it reads.
//!
//! A virtual call keeps every target that the facts give it. Dropping those whose class is no longer allocated
//! would be a second analysis, and would hide the differences between the first ones.

use cranelift_entity::{EntityRef, EntitySet};
use rustc_hash::FxHashSet;
use skipflow_analysis::{CalleeSet, Callees, Facts};
use skipflow_ir::{Body, Dispatch, FieldId, Hook, Intrinsic, MethodId, Op, Program, Terminator, Type};

use crate::Code;
use crate::dead_code::is_pure;

/// The stores and calls that make no difference to the program.
#[derive(Default, PartialEq)]
pub(crate) struct Waste {
    unread_fields: EntitySet<FieldId>,
    /// They return at once, and have no effect.
    idle_methods: EntitySet<MethodId>,
}

impl Waste {
    /// Whether the operation is needed for its result at most.
    pub fn includes(&self, program: &Program, op: &Op) -> bool {
        match *op {
            Op::Store { field, .. } | Op::StoreStatic { field, .. } => self.unread_fields.contains(field),
            Op::Invoke { dispatch: Dispatch::Direct, method, .. } => self.idle_methods.contains(method),
            Op::Initialize(class) if program.snapshot.has_run(class) => true,
            Op::Initialize(class) => program.classes[class]
                .initializer
                .is_some_and(|initializer| self.idle_methods.contains(initializer.method)),
            _ => false,
        }
    }

    pub fn occurs_in(&self, program: &Program, body: &Body) -> bool {
        body.blocks
            .values()
            .flat_map(|data| &data.instructions)
            .any(|instruction| self.includes(program, &instruction.op))
    }
}

pub(crate) struct Usage<'a> {
    program: &'a Program,
    facts: &'a Facts,
    called: EntitySet<MethodId>,
    called_sets: EntitySet<CalleeSet>,
    pending: Vec<MethodId>,
    read: EntitySet<FieldId>,
}

impl<'a> Usage<'a> {
    /// Drops the methods that nothing calls any more.
    pub fn sweep(program: &'a Program, facts: &'a Facts, methods: &mut [Option<Code>]) -> Waste {
        let mut usage = Self {
            program,
            facts,
            called: EntitySet::with_capacity(methods.len()),
            called_sets: EntitySet::new(),
            pending: Vec::new(),
            read: EntitySet::with_capacity(program.fields.len()),
        };
        let exported = facts.reachable_methods().filter(|_| facts.is_open_world());
        exported.chain(skipflow_analysis::root(program)).for_each(|root| usage.call(root));

        let mut waste = Waste::default();
        while let Some(method) = usage.pending.pop() {
            let Some(code) = &methods[method.index()] else { continue };
            usage.scan(code);
            waste.idle_methods.extend(is_idle(&code.body).then_some(method));
        }
        for (method, code) in program.methods.keys().zip(methods) {
            code.take_if(|_| !usage.called.contains(method));
        }
        let unread = program.fields.keys().filter(|&field| !usage.read.contains(field));
        waste.unread_fields.extend(unread.filter(|&field| !may_chain_objects(program, field)));
        waste
    }

    fn call(&mut self, method: MethodId) {
        if self.called.insert(method) {
            self.pending.push(method);
        }
    }

    fn call_hook(&mut self, hook: Option<Hook>) {
        if let Some(&method) = hook.and_then(|hook| self.program.hooks.get(&hook)) {
            self.call(method);
        }
    }

    fn scan(&mut self, code: &Code) {
        let mut named = FxHashSet::default();
        for data in code.body.blocks.values() {
            self.call_hook(data.terminator.hook());
            for instruction in &data.instructions {
                self.call_hook(instruction.op.hook());
                match instruction.op {
                    Op::Invoke { dispatch: Dispatch::Direct, method, .. } => self.call(method),
                    Op::Invoke { method, .. } => named.extend([method]),
                    Op::Load { field, .. } | Op::LoadStatic(field) => self.read.extend([field]),
                    Op::Intrinsic { intrinsic: Intrinsic::TextOf, .. } => {
                        self.read.insert(self.program.known.string_value);
                    }
                    Op::Initialize(class) => {
                        if let Some(initializer) = self.program.classes[class].initializer {
                            self.call(initializer.method);
                            self.read.insert(initializer.guard);
                        }
                    }
                    _ => {}
                }
            }
        }
        for (_, callees) in code.virtual_calls.iter().filter(|(method, _)| named.contains(method)) {
            if !matches!(*callees, Callees::Set(set) if !self.called_sets.insert(set)) {
                self.facts.targets(callees).iter().for_each(|&target| self.call(target));
            }
        }
    }
}

fn is_idle(body: &Body) -> bool {
    let start = &body.blocks[Body::start()];
    matches!(start.terminator, Terminator::Return(_))
        && start.instructions.iter().all(|instruction| is_pure(&instruction.op))
}

/// Such a field is seen even if it is never read: a chain that grows for ever must still exhaust the heap.
fn may_chain_objects(program: &Program, field: FieldId) -> bool {
    let field = &program.fields[field];
    !field.is_static && program.is_subtype(Type::Class(field.class), field.ty)
}
