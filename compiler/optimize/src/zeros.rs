//! Removes the stores of zero into an object that has just been allocated, and so is all zeros already.
//!
//! They are common once a constructor is inlined: `size = 0`, or `this.next = next` where that is null.

use skipflow_ir::snapshot::Datum;
use skipflow_ir::{FieldId, Op, Value};
use smallvec::SmallVec;

use crate::editor::Editor;

/// Keeps time linear in a block that makes very many objects.
const MOST_REMEMBERED: usize = 8;

pub(crate) fn remove_stores(editor: &mut Editor) {
    editor.tidy();
    for block in editor.body.blocks.keys() {
        // The objects that no other code has seen, each with the fields that have been stored to.
        let mut fresh = Vec::<(Value, SmallVec<[FieldId; 4]>)>::new();
        let mut instructions = std::mem::take(&mut editor.body.blocks[block].instructions);
        instructions.retain(|instruction| {
            match (&instruction.op, instruction.result) {
                (Op::New(_), Some(object)) => {
                    fresh.drain(..usize::from(fresh.len() == MOST_REMEMBERED));
                    fresh.push((object, SmallVec::new()));
                }
                (&Op::Store { object, field, value }, _) => {
                    fresh.retain(|(other, _)| *other != value);
                    if let Some((_, stored)) = fresh.iter_mut().find(|(other, _)| *other == object) {
                        let is_zero = editor.constant(value).is_some_and(|it| Datum::Constant(it).bits() == Some(0));
                        if is_zero && !stored.contains(&field) {
                            return false;
                        }
                        stored.push(field);
                    }
                }
                (Op::Load { .. }, _) => {}
                (op, _) => fresh.retain(|&(object, _)| op.operands().all(|operand| operand != object)),
            }
            true
        });
        editor.body.blocks[block].instructions = instructions;
    }
}
