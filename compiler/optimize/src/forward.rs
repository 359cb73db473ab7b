//! Replaces a load by what the field is known to hold: the result of an earlier load, or a stored value.

use cranelift_entity::SecondaryMap;
use skipflow_ir::{Block, BlockKind, FieldId, Op, Value};
use smallvec::SmallVec;

use crate::dead_code::is_pure;
use crate::editor::Editor;
use crate::loops;

/// Keeps time linear, and spares the registers.
const MOST_REMEMBERED: usize = 12;

#[derive(Clone, Copy, PartialEq)]
struct Content {
    /// `None` for a static field.
    object: Option<Value>,
    field: FieldId,
    value: Value,
}

type Contents = SmallVec<[Content; 4]>;

pub(crate) fn apply(editor: &mut Editor) {
    let heads = loops::heads(editor.body);
    let mut arriving = SecondaryMap::<Block, Option<Contents>>::new();
    let mut uncast = SecondaryMap::<Value, Option<Value>>::new();
    for block in editor.body.blocks.keys() {
        let has_all_inputs = !heads.contains(block) && editor.body.blocks[block].kind != BlockKind::Catch;
        let mut known = arriving[block].take().filter(|_| has_all_inputs).unwrap_or_default();
        let instructions = std::mem::take(&mut editor.body.blocks[block].instructions);
        for instruction in &instructions {
            let original = |value| uncast[editor.resolve(value)].unwrap_or(editor.resolve(value));
            let (object, field, stored) = match instruction.op {
                Op::Load { object, field } => (Some(original(object)), field, None),
                Op::LoadStatic(field) => (None, field, None),
                Op::Store { object, field, value } => (Some(original(object)), field, Some(value)),
                Op::StoreStatic { field, value } => (None, field, Some(value)),
                Op::Cast { value, .. } | Op::Assume { value, .. } => {
                    let original = original(value);
                    instruction.result.into_iter().for_each(|result| uncast[result] = Some(original));
                    continue;
                }
                Op::Check(_) | Op::StoreElement { .. } => continue,
                // The allocator is a call like any other.
                ref op if is_pure(op) && op.hook().is_none() => continue,
                _ => {
                    known.clear();
                    continue;
                }
            };
            known.retain(|content| stored.is_none() || content.field != field);
            let Some(value) = stored.or(instruction.result) else { continue };
            match known.iter().find(|content| (content.object, content.field) == (object, field)) {
                Some(content) if editor.resolve(value) == value => editor.replace(value, content.value),
                Some(_) => {}
                None => {
                    known.drain(..usize::from(known.len() == MOST_REMEMBERED));
                    known.push(Content { object, field, value: editor.resolve(value) });
                }
            }
        }
        editor.body.blocks[block].instructions = instructions;
        for next in editor.body.blocks[block].terminator.successors() {
            arriving[next].get_or_insert_with(|| known.clone()).retain(|content| known.contains(content));
        }
    }
}
