//! What one pass over all bodies tells: which fields can change, and which code only an initialiser needs.

use cranelift_entity::{EntitySet, SecondaryMap};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::{Body, Check, FieldId, Intrinsic, MethodId, MethodKind, Op, Program, Value};

/// About what a function's entry and exit take, and the test of a guard.
const FRAME_BYTES: usize = 8;
const GUARD_BYTES: usize = 14;

#[derive(Default)]
pub(super) struct Survey {
    pub instructions: usize,
    /// The fields that code can write once their class is initialised, or their object constructed.
    pub changing: EntitySet<FieldId>,
    /// The static fields whose array is written, or handed on, outside their class's initialiser.
    leaking: EntitySet<FieldId>,
    call_sites: SecondaryMap<MethodId, u32>,
}

impl Survey {
    pub fn of(program: &Program) -> Self {
        let mut survey = Self::default();
        let mut new_objects = EntitySet::new();
        for (method, data) in program.methods.iter() {
            let Some(body) = &data.body else { continue };
            let is_initializer = program.classes[data.class].initializer.is_some_and(|it| it.method == method);
            let is_own = |field: FieldId| is_initializer && program.fields[field].class == data.class;
            let mut arrays = FxHashMap::default();
            new_objects.clear();
            if data.kind == MethodKind::Direct && program.signature(data.selector).name == "<init>" {
                new_objects.insert(body.parameters()[0]);
            }
            for instruction in body.blocks.values().flat_map(|block| &block.instructions) {
                survey.instructions += 1;
                match (&instruction.op, instruction.result) {
                    (Op::New(_), Some(object)) => _ = new_objects.insert(object),
                    (&Op::Store { object, field, .. }, _) if !new_objects.contains(object) => {
                        survey.changing.insert(field);
                    }
                    (&Op::StoreStatic { field, .. }, _) if !is_own(field) => _ = survey.changing.insert(field),
                    (&Op::LoadStatic(field), Some(array)) if holds_array(program, field) && !is_own(field) => {
                        arrays.insert(array, field);
                    }
                    (&Op::Invoke { method, .. }, _) => survey.call_sites[method] += 1,
                    _ => {}
                }
            }
            if !arrays.is_empty() {
                survey.leaking.extend(exposed_values(body).filter_map(|value| arrays.get(&value).copied()));
            }
        }
        survey
    }

    /// Whether nothing can be written to the field's array by way of the field.
    pub fn guards_array(&self, program: &Program, field: FieldId) -> bool {
        holds_array(program, field) && !self.leaking.contains(field)
    }

    /// A low estimate of the machine code that goes if the initialiser, the first of the methods that it `ran`, does.
    pub fn bytes_saved(&self, program: &Program, ran: &IndexSet<MethodId, FxBuildHasher>) -> usize {
        let mut calls_gone = FxHashMap::<MethodId, u32>::default();
        let (mut gone, mut bytes) = (Vec::from_iter(ran.first().copied()), GUARD_BYTES);
        while let Some(method) = gone.pop() {
            bytes += FRAME_BYTES;
            let blocks = program.methods[method].body.iter().flat_map(|body| body.blocks.values());
            for instruction in blocks.flat_map(|block| &block.instructions) {
                bytes += code_bytes(&instruction.op);
                if let Op::Invoke { method: callee, .. } = instruction.op
                    && program.methods[callee].kind != MethodKind::Virtual
                    && ran.contains(&callee)
                {
                    let calls = calls_gone.entry(callee).or_default();
                    *calls += 1;
                    gone.extend((*calls == self.call_sites[callee]).then_some(callee));
                }
            }
        }
        bytes
    }
}

pub(super) fn instruction_count(body: &Body) -> usize {
    body.blocks.values().map(|block| block.instructions.len()).sum()
}

fn holds_array(program: &Program, field: FieldId) -> bool {
    program.fields[field].ty.class().is_some_and(|class| program.classes[class].element().is_some())
}

/// The values that have some use other than being checked, measured or read as an array.
fn exposed_values(body: &Body) -> impl Iterator<Item = Value> + '_ {
    body.blocks.values().flat_map(|block| {
        let operands = block.instructions.iter().flat_map(|instruction| {
            let only_reads_first = matches!(
                instruction.op,
                Op::Length(_)
                    | Op::LoadElement { .. }
                    | Op::Check(Check::NotNull(_) | Check::InBounds { .. })
                    | Op::Intrinsic {
                        intrinsic: Intrinsic::CloneObject | Intrinsic::CopyOfRange | Intrinsic::CopyElements,
                        ..
                    }
            );
            instruction.op.operands().skip(only_reads_first.into())
        });
        let to_handler = block.handler.iter().flat_map(|edge| edge.arguments.iter().copied());
        operands.chain(block.terminator.operands()).chain(to_handler)
    })
}

/// On x86-64, whose code is the denser.
fn code_bytes(op: &Op) -> usize {
    match op {
        Op::Check(_) | Op::Cast { .. } | Op::Assume { .. } => 0,
        Op::New(_) | Op::NewArray { .. } => 12,
        Op::Invoke { arguments, .. } => 5 + 3 * arguments.len(),
        Op::LoadStatic(_) | Op::StoreStatic { .. } => 7,
        _ => 3,
    }
}
