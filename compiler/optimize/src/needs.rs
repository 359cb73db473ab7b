//! What one method needs of the rest of the program. All threads read the bodies, so that the [sweep](crate::usage),
//! which is one thread's work, has little to read.

use rustc_hash::FxHashSet;
use skipflow_analysis::Callees;
use skipflow_ir::{Body, Dispatch, FieldId, Hook, Intrinsic, MethodId, Op, Program, Terminator};

use crate::Code;
use crate::dead_code::is_pure;

#[derive(Clone, Copy)]
pub(crate) enum Need {
    Call {
        method: MethodId,
        is_result_used: bool,
    },
    /// A virtual call names it.
    Name(MethodId),
    /// They are entered other than by a direct call.
    Entry(Callees),
    Read(FieldId),
}

#[derive(Default)]
pub(crate) struct Needs {
    pub list: Vec<Need>,
    /// It returns at once, and has no effect.
    pub is_idle: bool,
    /// A bit for each of the first 64.
    pub unused_parameters: u64,
}

impl Needs {
    pub fn of(program: &Program, code: &Code) -> Self {
        let used = code.body.used_values();
        let mut needs = Self { is_idle: is_idle(&code.body), ..Self::default() };
        for (&parameter, position) in code.body.parameters().iter().zip(0..u64::BITS) {
            needs.unused_parameters |= u64::from(!used.contains(parameter)) << position;
        }

        let (list, known) = (&mut needs.list, program.known);
        let entry = |method| Need::Entry(Callees::One(method));
        let hook = |hook: Option<Hook>| program.hooks.get(&hook?).copied().map(entry);
        let mut named = FxHashSet::default();
        for data in code.body.blocks.values() {
            list.extend(hook(data.terminator.hook()));
            for instruction in &data.instructions {
                list.extend(hook(instruction.op.hook()));
                match instruction.op {
                    Op::Invoke { dispatch: Dispatch::Direct, method, .. } => {
                        let is_result_used = instruction.result.is_some_and(|result| used.contains(result));
                        list.push(Need::Call { method, is_result_used });
                    }
                    Op::Invoke { method, .. } => list.extend(named.insert(method).then_some(Need::Name(method))),
                    Op::Load { field, .. } | Op::LoadStatic(field) => list.push(Need::Read(field)),
                    Op::Intrinsic { intrinsic: Intrinsic::TextOf | Intrinsic::CharOf, .. } => {
                        list.extend([known.string_value, known.string_wide].map(Need::Read));
                    }
                    Op::Initialize(class) => {
                        if let Some(initializer) = program.classes[class].initializer {
                            list.extend([entry(initializer.method), Need::Read(initializer.guard)]);
                        }
                    }
                    _ => {}
                }
            }
        }
        let calls = code.virtual_calls.iter().filter(|(method, _)| named.contains(method));
        list.extend(calls.map(|&(_, callees)| Need::Entry(callees)));
        needs
    }
}

fn is_idle(body: &Body) -> bool {
    let start = &body.blocks[Body::start()];
    matches!(start.terminator, Terminator::Return(_))
        && start.instructions.iter().all(|instruction| is_pure(&instruction.op))
}
