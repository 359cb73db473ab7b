//! What stays the same throughout a loop, and how the loop counts.

use cranelift_entity::EntitySet;
use rustc_hash::FxHashMap;
use skipflow_ir::{BinaryOp, Block, Condition, Constant, DominatorTree, Op, Terminator, Type, Value};

use super::effects::Writes;
use super::inner_loop::InnerLoop;
use crate::editor::{Editor, jump_of};

/// A longer chain of invariant operations is not followed, which also bounds the recursion over one.
const MOST_INVARIANTS: usize = 64;
const MOST_TERMS: usize = 3;

/// A phi that only ever moves towards `limit`, and goes round again only after a test against it.
pub(super) struct Counter {
    pub phi: Value,
    /// Among the phis of the head.
    pub position: usize,
    pub limit: Value,
    pub ascends: bool,
    pub reaches_limit: bool,
    /// What each latch adds, or subtracts. Whoever relies on the counter must test the signs, and for overflow.
    pub steps: Vec<Term>,
    /// The label that the test leads to if it passes.
    pub passed: Block,
}

/// An invariant that is added or subtracted.
pub(super) type Term = (BinaryOp, Value);

pub(super) struct Invariants {
    /// Of the results of the loop's instructions.
    pub definitions: FxHashMap<Value, Op>,
    varying: EntitySet<Value>,
    /// The blocks that run in every whole iteration.
    pub certain: EntitySet<Block>,
}

impl Invariants {
    pub fn of(editor: &Editor, dominators: &DominatorTree, cycle: &InnerLoop) -> Self {
        let (program, body) = (editor.context.program, &*editor.body);
        let is_certain = |&&block: &&Block| cycle.latches.iter().all(|&latch| dominators.dominates(block, latch));
        let (mut certain, mut varying, mut tested) = (EntitySet::new(), EntitySet::new(), EntitySet::new());
        certain.extend(cycle.blocks.iter().filter(is_certain).copied());
        for data in cycle.blocks.iter().map(|&block| &body.blocks[block]) {
            varying.extend(data.parameters.iter().copied());
            if let Terminator::If { condition, .. } = data.terminator {
                tested.extend(condition.operands());
            }
        }
        // Guards see to it that the classes which every iteration needs are initialised.
        let mut writes = Writes::default();
        for (block, instruction) in cycle.instructions(body) {
            if !matches!(instruction.op, Op::Initialize(_) if certain.contains(block)) {
                writes.add(program, body, &instruction.op);
            }
        }

        let (mut definitions, mut count) = (FxHashMap::default(), 0);
        for (block, instruction) in cycle.instructions(body) {
            let Some(result) = instruction.result else { continue };
            // Where the loop itself tests an operand, a guard on it would often fail.
            let is_likely_safe = certain.contains(block) || !instruction.op.operands().any(|it| tested.contains(it));
            let repeats = match instruction.op {
                Op::Binary(BinaryOp::Divide | BinaryOp::Remainder, ..) => false,
                Op::Binary(..) | Op::Negate(_) | Op::Convert(_) | Op::Constant(_) => true,
                Op::Length(_) => is_likely_safe,
                Op::Load { field, .. } | Op::LoadStatic(field) => is_likely_safe && writes.spares_field(program, field),
                Op::LoadElement { array, .. } => is_likely_safe && writes.spares_elements(program, body.values[array]),
                Op::Cast { .. } | Op::Assume { .. } => certain.contains(block),
                _ => false,
            };
            if repeats && count < MOST_INVARIANTS && !instruction.op.operands().any(|it| varying.contains(it)) {
                count += 1;
            } else {
                varying.insert(result);
            }
            definitions.insert(result, instruction.op.clone());
        }
        Self { definitions, varying, certain }
    }

    pub fn includes(&self, value: Value) -> bool {
        !self.varying.contains(value)
    }

    /// The invariants that make `value` out of `base`, if that is all that it takes.
    pub fn offset(&self, mut value: Value, base: Value) -> Option<Vec<Term>> {
        let mut terms = Vec::new();
        while value != base {
            let term;
            (value, term) = match *self.definitions.get(&value).filter(|_| terms.len() < MOST_TERMS)? {
                Op::Binary(op @ (BinaryOp::Add | BinaryOp::Subtract), left, right) if self.includes(right) => {
                    (left, (op, right))
                }
                Op::Binary(BinaryOp::Add, left, right) if self.includes(left) => (right, (BinaryOp::Add, left)),
                _ => return None,
            };
            terms.push(term);
        }
        Some(terms)
    }

    pub fn counter(&self, editor: &Editor, cycle: &InnerLoop) -> Option<Counter> {
        let body = &*editor.body;
        let counter_of = |&block: &Block| {
            let Terminator::If { condition: Condition::Less(left, right), then, otherwise } =
                body.blocks[block].terminator
            else {
                return None;
            };
            let passed = [then, otherwise].into_iter().find(|&label| self.certain.contains(label))?;
            let (phi, limit) = if self.includes(right) { (left, right) } else { (right, left) };
            let position = body.blocks[cycle.head].phis().iter().position(|&it| it == phi)?;
            let mut steps = Vec::new();
            for &latch in &cycle.latches {
                let terms = self.offset(jump_of(&body.blocks[latch])?.arguments[position], phi)?;
                steps.extend(Some(terms).filter(|terms| terms.len() <= 1)?);
            }
            let ascends = (phi == left) == (passed == then);
            let goes_astray = |&term: &Term| constant_of(editor, term).is_some_and(|step| (step > 0) != ascends);
            (self.includes(limit) && body.values[phi] == Type::Int && !steps.iter().any(goes_astray))
                .then_some(Counter { phi, position, limit, ascends, reaches_limit: passed == otherwise, steps, passed })
        };
        cycle.blocks.iter().find_map(counter_of)
    }
}

pub(super) fn constant_of(editor: &Editor, (op, value): Term) -> Option<i64> {
    let Constant::Int(number) = editor.constant(value)? else { return None };
    Some(if op == BinaryOp::Add { number.into() } else { -i64::from(number) })
}
