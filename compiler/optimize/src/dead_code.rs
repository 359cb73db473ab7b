//! Removes the instructions and phis whose work nothing sees.

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashMap;
use skipflow_ir::{Block, BlockKind, Constant, Intrinsic, Op, Value};

use crate::editor::{Editor, edges_mut, jump_of};
use crate::waste::Waste;

/// An unused array longer than this stays, since it may be there to exhaust the heap.
const SMALL_ARRAY: i32 = 1024;

/// Whether the operation does nothing but give its result. Running out of memory does not count.
pub(crate) fn is_pure(op: &Op) -> bool {
    use Intrinsic::{ArrayLength, CharOf, ClassName, ClassOf, IsArray, IsInterface, IsSubclass, SuperclassOf};
    match op {
        Op::Constant(_) | Op::Any | Op::Binary(..) | Op::Negate(_) | Op::Convert(_) | Op::Assume { .. } => true,
        Op::New(_) | Op::Load { .. } | Op::LoadStatic(_) | Op::Length(_) | Op::LoadElement { .. } => true,
        Op::Intrinsic { intrinsic, .. } => {
            matches!(
                intrinsic,
                ClassOf | ClassName | SuperclassOf | IsInterface | IsArray | IsSubclass | ArrayLength | CharOf
            ) || matches!(intrinsic, Intrinsic::Mismatch | Intrinsic::IndexOfByte)
        }
        _ => false,
    }
}

#[derive(Clone, Copy, Default)]
enum Definition {
    /// A parameter, an exception or a constant.
    #[default]
    Given,
    Instruction(Block, usize),
    Phi(Block, usize),
}

pub(crate) fn remove(editor: &mut Editor, waste: &Waste) {
    let (live, fresh) = live_values(editor, waste);
    for block in editor.body.blocks.keys() {
        let mut instructions = std::mem::take(&mut editor.body.blocks[block].instructions);
        let count = instructions.len();
        instructions.retain(|it| match it.op {
            Op::Store { object, .. } if fresh.contains(object) && !live.contains(object) => false,
            _ => it.result.is_some_and(|result| live.contains(result)) || has_effect(editor, waste, &it.op),
        });
        if instructions.len() < count {
            editor.note_removal();
        }
        editor.body.blocks[block].instructions = instructions;
    }
    remove_phis(editor, &live);
}

fn has_effect(editor: &Editor, waste: &Waste, op: &Op) -> bool {
    match *op {
        Op::NewArray { length, .. } => !matches!(editor.constant(length), Some(Constant::Int(0..=SMALL_ARRAY))),
        _ => !is_pure(op) && !waste.includes(editor.context.program, op),
    }
}

/// The values that matter, and the results of `new`. A store into one of those matters only if the object does.
fn live_values(editor: &Editor, waste: &Waste) -> (EntitySet<Value>, EntitySet<Value>) {
    let body = &*editor.body;
    let mut definitions = SecondaryMap::with_capacity(body.values.len());
    let mut pending = Vec::new();
    let (mut fresh, mut carried) = (EntitySet::new(), EntitySet::new());
    let mut contents = FxHashMap::<Value, Vec<Value>>::default();
    for (block, data) in body.blocks.iter() {
        for (position, &phi) in data.phis().iter().enumerate() {
            definitions[phi] = Definition::Phi(block, position);
            carried.extend(body.values[phi].is_reference().then_some(phi));
        }
        for (index, instruction) in data.instructions.iter().enumerate() {
            match (has_effect(editor, waste, &instruction.op), &instruction.op, instruction.result) {
                // An object from an earlier iteration may be part of a chain that must exhaust the heap.
                (true, &Op::Store { object, value, .. }, _) if fresh.contains(object) && !carried.contains(value) => {
                    contents.entry(object).or_default().push(value);
                }
                (true, op, _) => pending.extend(op.operands()),
                (false, op, Some(result)) => {
                    definitions[result] = Definition::Instruction(block, index);
                    fresh.extend(matches!(op, Op::New(_)).then_some(result));
                    carried.extend(matches!(op, Op::Assume { .. }).then_some(result));
                }
                (false, _, None) => {}
            }
        }
        if jump_of(data).is_none() {
            pending.extend(data.terminator.operands());
        }
    }

    let incoming = editor.incoming_edges();
    let mut live = EntitySet::with_capacity(body.values.len());
    while let Some(value) = pending.pop() {
        match definitions[value] {
            _ if !live.insert(value) => {}
            Definition::Given => {}
            Definition::Instruction(block, index) => {
                pending.extend(body.blocks[block].instructions[index].op.operands());
                pending.extend(contents.remove(&value).into_iter().flatten());
            }
            Definition::Phi(block, position) => {
                pending.extend(incoming[block].iter().map(|edge| edge.arguments(body)[position]));
            }
        }
    }
    (live, fresh)
}

fn remove_phis(editor: &mut Editor, live: &EntitySet<Value>) {
    let mut kept = SecondaryMap::<Block, Vec<bool>>::new();
    for (block, data) in editor.body.blocks.iter_mut() {
        if data.phis().iter().any(|&phi| !live.contains(phi)) {
            kept[block] = data.phis().iter().map(|&phi| live.contains(phi)).collect();
            let exception = data.parameters.first().copied().filter(|_| data.kind == BlockKind::Catch);
            data.parameters.retain(|&parameter| live.contains(parameter) || Some(parameter) == exception);
        }
    }
    if kept.is_empty() {
        return;
    }
    for edge in editor.body.blocks.values_mut().flat_map(edges_mut) {
        let mut is_kept = kept[edge.target].iter();
        edge.arguments.retain(|_| is_kept.next() != Some(&false));
    }
    editor.note_removal();
}
