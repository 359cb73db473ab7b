//! What the remaining code uses: the methods that it calls, the fields that it reads, parameters and results.
//!
//! A virtual call keeps every target that the facts give it. Dropping those whose class is no longer allocated
//! would be a second analysis, and would hide the differences between the first ones.

use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};
use rustc_hash::FxHashSet;
use skipflow_analysis::{CalleeSet, Callees, Facts};
use skipflow_ir::{Body, Dispatch, FieldId, Hook, Intrinsic, MethodId, Op, Program, Terminator};

use crate::dead_code::is_pure;
use crate::{Code, Context, Methods};

#[derive(Clone, Copy, Default)]
pub(crate) struct MethodUsage {
    pub is_called: bool,
    pub direct_calls: u32,
    /// Whether anything but a direct call can enter it.
    pub is_exposed: bool,
    /// Whether a virtual call names it.
    is_named: bool,
    /// Its calls must stay as they are written, whatever its body does.
    pub is_opaque: bool,
    /// It returns at once, and has no effect.
    pub is_idle: bool,
    pub is_result_used: bool,
    /// A bit for each of the first 64.
    pub unused_parameters: u64,
}

#[derive(Default)]
pub(crate) struct Usage {
    pub methods: SecondaryMap<MethodId, MethodUsage>,
    pub read: EntitySet<FieldId>,
}

impl Usage {
    /// Drops the methods that nothing calls any more.
    pub fn sweep(context: &Context, facts: &Facts, methods: &mut Methods) -> Self {
        let program = context.program;
        let mut sweep =
            Sweep { program, facts, usage: Self::default(), called_sets: EntitySet::new(), pending: Vec::new() };
        let exported = facts.reachable_methods().filter(|_| facts.is_open_world());
        exported.chain(skipflow_analysis::root(program)).for_each(|root| sweep.expose(root));
        while let Some(method) = sweep.pending.pop() {
            if let Some(code) = &methods[method.index()] {
                sweep.scan(method, code);
            }
        }

        let mut usage = sweep.usage;
        for (method, code) in program.methods.keys().zip(methods) {
            code.take_if(|_| !usage.methods[method].is_called);
        }
        // The interpreter serves the methods of `Os` itself.
        for method in context.methods_of("skipflow.runtime.Os").chain(context.entry_points.iter()) {
            usage.methods[method].is_opaque = true;
        }
        usage
    }

    pub fn is_dispatched(&self, method: MethodId) -> bool {
        self.methods[method].is_exposed || self.methods[method].is_named
    }
}

struct Sweep<'a> {
    program: &'a Program,
    facts: &'a Facts,
    usage: Usage,
    called_sets: EntitySet<CalleeSet>,
    pending: Vec<MethodId>,
}

impl Sweep<'_> {
    fn call(&mut self, method: MethodId) -> &mut MethodUsage {
        let usage = &mut self.usage.methods[method];
        if !std::mem::replace(&mut usage.is_called, true) {
            self.pending.push(method);
        }
        usage
    }

    fn expose(&mut self, method: MethodId) {
        self.call(method).is_exposed = true;
    }

    fn call_hook(&mut self, hook: Option<Hook>) {
        if let Some(&method) = hook.and_then(|hook| self.program.hooks.get(&hook)) {
            self.expose(method);
        }
    }

    fn scan(&mut self, method: MethodId, code: &Code) {
        let used = code.body.used_values();
        let usage = &mut self.usage.methods[method];
        usage.is_idle = is_idle(&code.body);
        for (&parameter, position) in code.body.parameters().iter().zip(0..u64::BITS) {
            usage.unused_parameters |= u64::from(!used.contains(parameter)) << position;
        }

        let known = self.program.known;
        let mut named = FxHashSet::default();
        for data in code.body.blocks.values() {
            self.call_hook(data.terminator.hook());
            for instruction in &data.instructions {
                self.call_hook(instruction.op.hook());
                match instruction.op {
                    Op::Invoke { dispatch: Dispatch::Direct, method, .. } => {
                        let usage = self.call(method);
                        usage.direct_calls += 1;
                        usage.is_result_used |= instruction.result.is_some_and(|result| used.contains(result));
                    }
                    Op::Invoke { method, .. } => {
                        named.insert(method);
                        self.usage.methods[method].is_named = true;
                    }
                    Op::Load { field, .. } | Op::LoadStatic(field) => self.usage.read.extend([field]),
                    Op::Intrinsic { intrinsic: Intrinsic::TextOf | Intrinsic::CharOf, .. } => {
                        self.usage.read.extend([known.string_value, known.string_wide]);
                    }
                    Op::Initialize(class) => {
                        if let Some(initializer) = self.program.classes[class].initializer {
                            self.expose(initializer.method);
                            self.usage.read.insert(initializer.guard);
                        }
                    }
                    _ => {}
                }
            }
        }
        for (_, callees) in code.virtual_calls.iter().filter(|(method, _)| named.contains(method)) {
            if !matches!(*callees, Callees::Set(set) if !self.called_sets.insert(set)) {
                self.facts.targets(callees).iter().for_each(|&target| self.expose(target));
            }
        }
    }
}

fn is_idle(body: &Body) -> bool {
    let start = &body.blocks[Body::start()];
    matches!(start.terminator, Terminator::Return(_))
        && start.instructions.iter().all(|instruction| is_pure(&instruction.op))
}
