//! Value numbering: a sum or an element that is at hand is not computed again, and so neither are its checks.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use skipflow_ir::{BinaryOp, Block, BlockKind, DominatorTree, Op, Type, Value};

use super::effects::{self, ELEMENT_KINDS};
use crate::editor::Editor;
use crate::loops;

/// For each kind of element, a number that changes whenever such an element may have.
type Versions = [u32; ELEMENT_KINDS];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Expression {
    Binary(BinaryOp, Value, Value),
    Convert(Value, Type),
    Length(Value),
    Element { array: Value, index: Value, version: u32 },
}

/// Returns whether it replaced anything.
pub(super) fn apply(editor: &mut Editor) -> bool {
    let program = editor.context.program;
    let (dominators, heads) = (DominatorTree::new(editor.body), loops::heads(editor.body));
    let mut at_hand = FxHashMap::<Expression, (Value, Block)>::default();
    let mut arriving = SecondaryMap::<Block, Option<Versions>>::new();
    let (mut newest, mut has_replaced) = (0, false);
    let mut fresh = || {
        newest += 1;
        newest
    };
    for block in editor.body.blocks.keys() {
        let has_all_inputs = !heads.contains(block) && editor.body.blocks[block].kind != BlockKind::Catch;
        let mut versions = arriving[block].filter(|_| has_all_inputs).unwrap_or([fresh(); ELEMENT_KINDS]);
        let instructions = std::mem::take(&mut editor.body.blocks[block].instructions);
        for instruction in &instructions {
            let kind = |array| effects::element_kind(program, editor.body.values[array]);
            let element = |array, index, version| Expression::Element {
                array: editor.resolve(array),
                index: editor.resolve(index),
                version,
            };
            let (expression, result) = match (&instruction.op, instruction.result) {
                (&Op::Binary(op, left, right), Some(result)) => {
                    (Expression::Binary(op, editor.resolve(left), editor.resolve(right)), result)
                }
                (&Op::Convert(value), Some(result)) => {
                    (Expression::Convert(editor.resolve(value), editor.body.values[result]), result)
                }
                (&Op::Length(array), Some(result)) => (Expression::Length(editor.resolve(array)), result),
                (&Op::LoadElement { array, index }, Some(result)) => {
                    (element(array, index, versions[kind(array)]), result)
                }
                (&Op::StoreElement { array, index, value }, _) => {
                    versions[kind(array)] = fresh();
                    at_hand.insert(element(array, index, versions[kind(array)]), (editor.resolve(value), block));
                    continue;
                }
                (op, _) => {
                    if effects::may_write_anything(op) {
                        versions = [fresh(); ELEMENT_KINDS];
                    }
                    continue;
                }
            };
            let serves = |&&(earlier, home): &&(Value, Block)| {
                (home == block || dominators.end_dominates(home, block))
                    && program.is_subtype(editor.body.values[earlier], editor.body.values[result])
            };
            if let Some(&(earlier, _)) = at_hand.get(&expression).filter(serves) {
                editor.replace(result, earlier);
                has_replaced = true;
            } else {
                at_hand.insert(expression, (result, block));
            }
        }
        editor.body.blocks[block].instructions = instructions;
        for next in editor.body.blocks[block].terminator.successors() {
            let merged = arriving[next].get_or_insert(versions).iter_mut().zip(versions);
            merged.filter(|(theirs, ours)| **theirs != *ours).for_each(|(theirs, _)| *theirs = fresh());
        }
    }
    has_replaced
}
