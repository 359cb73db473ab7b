//! Unrolls small loops. Each copy keeps the loop's tests, so this is right for any number of iterations.

use skipflow_ir::{BinaryOp, Constant, DominatorTree, Op, Type};

use super::inner_loop::{InnerLoop, redirect};
use super::invariants::{Invariants, constant_of};
use crate::editor::{Editor, jump_of};
use crate::inline::is_call;

const MOST_ITERATIONS: i64 = 4;
/// In instructions and blocks, as is the next.
const LARGEST_FLATTENED: usize = 160;
const LARGEST_DOUBLED: usize = 20;

fn size(editor: &Editor, cycle: &InnerLoop) -> usize {
    cycle.blocks.len() + cycle.instructions(editor.body).count()
}

/// Peels every iteration off a loop that has few. The clean-up then finds that the loop is never reached.
pub(super) fn flatten(editor: &mut Editor, dominators: &DominatorTree, cycle: &InnerLoop) -> bool {
    let iterations = iterations(editor, dominators, cycle).filter(|count| (1..=MOST_ITERATIONS).contains(count));
    let Some(iterations) = iterations.filter(|&count| count as usize * size(editor, cycle) <= LARGEST_FLATTENED) else {
        return false;
    };
    // A loop of n iterations tests its condition n + 1 times, so there is one copy more than iterations.
    for _ in 0..=iterations {
        let entries = cycle.entries(editor.body);
        let twin = cycle.copy(editor.body);
        redirect(editor.body, &entries, twin.head);
        redirect(editor.body, &twin.latches, cycle.head);
        twin.join(editor.body);
    }
    true
}

fn iterations(editor: &Editor, dominators: &DominatorTree, cycle: &InnerLoop) -> Option<i64> {
    let counter = Invariants::of(editor, dominators, cycle).counter(editor, cycle)?;
    let (&[entry], &[step]) = (&cycle.entries(editor.body)[..], &counter.steps[..]) else { return None };
    let start = jump_of(&editor.body.blocks[entry])?.arguments[counter.position];
    let (Constant::Int(start), Constant::Int(limit)) = (editor.constant(start)?, editor.constant(counter.limit)?)
    else {
        return None;
    };
    let step = constant_of(editor, step).filter(|step| step.abs() == 1 && cycle.latches.len() == 1)?;
    Some((i64::from(limit) - i64::from(start)) * step + i64::from(counter.reaches_limit))
}

/// Lets a small loop jump back only after every other iteration.
pub(super) fn double(editor: &mut Editor, dominators: &DominatorTree, cycle: &InnerLoop) {
    if size(editor, cycle) <= LARGEST_DOUBLED
        && !cycle.instructions(editor.body).any(|(_, it)| is_call(&it.op))
        && !may_suit_vectors(editor, dominators, cycle)
    {
        let twin = cycle.copy(editor.body);
        redirect(editor.body, &cycle.latches, twin.head);
        redirect(editor.body, &twin.latches, cycle.head);
        twin.join(editor.body);
    }
}

/// Whether the loop only walks up arrays of primitives. The code generator may then do better with vectors, but not
/// once the loop is doubled.
fn may_suit_vectors(editor: &Editor, dominators: &DominatorTree, cycle: &InnerLoop) -> bool {
    let (body, invariants) = (&*editor.body, Invariants::of(editor, dominators, cycle));
    let phis = body.blocks[cycle.head].phis();
    let Some(edge) = jump_of(&body.blocks[cycle.latches[0]]).filter(|_| cycle.latches.len() == 1) else { return false };
    let counts = |position: usize| {
        let terms = invariants.offset(edge.arguments[position], phis[position]);
        matches!(terms.as_deref(), Some(&[step]) if constant_of(editor, step) == Some(1))
    };
    let walks = |index| (0..phis.len()).any(|at| counts(at) && invariants.offset(index, phis[at]).is_some());
    let mut has_walk = false;
    let is_plain = cycle.instructions(body).all(|(block, it)| {
        let (index, value, is_allowed) = match (&it.op, it.result) {
            (_, Some(result)) if invariants.includes(result) => return true,
            (&Op::LoadElement { index, .. }, Some(result)) => (index, result, true),
            (&Op::StoreElement { index, value, .. }, _) => (index, value, invariants.certain.contains(block)),
            (&Op::Binary(BinaryOp::Divide | BinaryOp::Remainder, left, _), _) => {
                return body.values[left].is_floating();
            }
            (&Op::Binary(BinaryOp::Multiply, left, _), _) => return body.values[left] != Type::Long,
            (op, _) => return !matches!(op, Op::Load { .. } | Op::Store { .. } | Op::StoreStatic { .. }),
        };
        has_walk = true;
        is_allowed && walks(index) && !body.values[value].is_reference()
    });
    is_plain && has_walk && phis.iter().all(|&phi| matches!(body.values[phi], Type::Int | Type::Long))
}
