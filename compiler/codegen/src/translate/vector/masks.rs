//! Branches inside a batch. Both sides are computed, and a *mask* chooses between them: a vector whose lanes have all
//! bits set in the iterations that take the branch, and none in the others.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::{self as clif, InstBuilder};
use rustc_hash::FxHashMap;
use skipflow_ir::{BinaryOp, Block, Condition, Op, Terminator, Type, Value};

use super::lanes::{Batch, Vectors};
use super::plan::{Exit, bits_of};
use super::reductions::Kind;
use super::shape::argument;
use crate::translate::block_arguments;

/// By the block and the bits of a lane. `None` stands for all lanes.
pub type Masks = FxHashMap<(Block, u32), Option<Vectors>>;

impl Batch<'_, '_> {
    /// Goes to `done` if any iteration of the batch would leave the loop. Nothing has been stored by then.
    pub fn leave_before_exits(&mut self, done: clif::Block, arguments: &[clif::Value]) {
        for exit in &self.plan.exits {
            let leaving = self.leaving(exit);
            let any = self.code.combine_all(Kind::Chain(BinaryOp::Or), &leaving);
            let (leaves, next) = (self.code.builder.ins().vany_true(any), self.code.builder.create_block());
            self.code.builder.ins().brif(leaves, done, &block_arguments(arguments), next, &[]);
            self.code.builder.switch_to_block(next);
        }
    }

    /// Vectors that are not zero in the lanes which take the exit.
    fn leaving(&mut self, &Exit { block, condition, leaves_if }: &Exit) -> Vectors {
        let (bits, _) = self.width_of(condition);
        let own = match condition {
            Condition::Equal(left, right) if !leaves_if && !self.plan.body.values[left].is_floating() => {
                let (left, right) = (self.lanes(left, bits), self.lanes(right, bits));
                self.each_pair(left, right, |code, left, right| code.builder.ins().bxor(left, right))
            }
            _ => self.outcome(condition, leaves_if, bits),
        };
        self.within(block, own, bits)
    }

    /// The value of a phi: in each lane, the argument from the block that the iteration came through.
    pub fn choice(&mut self, block: Block, position: usize, bits: u32) -> Vectors {
        let (body, predecessors) = (self.plan.body, self.predecessors(block));
        let mut chosen = self.lanes(argument(body, predecessors[0], position), bits);
        for &from in &predecessors[1..] {
            let brought = self.lanes(argument(body, from, position), bits);
            let mask = self.mask(from, bits).expect("a merge of several blocks follows a branch");
            for ((chosen, brought), mask) in chosen.iter_mut().zip(brought).zip(mask) {
                *chosen = self.code.builder.ins().bitselect(mask, brought, *chosen);
            }
        }
        chosen
    }

    fn predecessors(&self, block: Block) -> Vec<Block> {
        self.plan.shape.member(block).map_or(Vec::new(), |member| member.predecessors.to_vec())
    }

    /// Clears the lanes whose iterations do not run the block.
    fn within(&mut self, block: Block, vectors: Vectors, bits: u32) -> Vectors {
        match self.mask(block, bits) {
            Some(mask) => self.each_pair(mask, vectors, |code, mask, vector| code.builder.ins().band(mask, vector)),
            None => vectors,
        }
    }

    /// The lanes whose iterations run the block, if that is not all of them.
    fn mask(&mut self, block: Block, bits: u32) -> Option<Vectors> {
        let shape = &self.plan.shape;
        shape.member(block).filter(|member| !member.is_certain)?;
        if let Some(known) = self.masks.get(&(block, bits)) {
            return known.clone();
        }
        let mut all: Option<Vectors> = None;
        for from in self.predecessors(block) {
            let edge = match self.plan.body.blocks[from].terminator {
                // No lane takes an exit, so a branch counts only if both its labels are in the loop.
                Terminator::If { condition, then, otherwise }
                    if shape.member(then).and(shape.member(otherwise)).is_some() =>
                {
                    let taken = self.outcome(condition, block == then, bits);
                    self.within(from, taken, bits)
                }
                _ => self.mask(from, bits)?,
            };
            all = Some(match all {
                Some(all) => self.each_pair(all, edge, |code, all, edge| code.builder.ins().bor(all, edge)),
                None => edge,
            });
        }
        self.masks.insert((block, bits), all.clone());
        all
    }

    /// The mask of the lanes in which the condition has this outcome.
    fn outcome(&mut self, condition: Condition, outcome: bool, bits: u32) -> Vectors {
        let (own, is_signed) = self.width_of(condition);
        let (integer, floating) = match condition {
            Condition::Equal(..) => (IntCC::Equal, FloatCC::Equal),
            Condition::Less(..) if is_signed => (IntCC::SignedLessThan, FloatCC::LessThan),
            Condition::Less(..) => (IntCC::UnsignedLessThan, FloatCC::LessThan),
            _ => (IntCC::SignedLessThanOrEqual, FloatCC::LessThanOrEqual),
        };
        let operands = condition.operands();
        let ty = self.plan.body.values[operands[0]];
        let (left, right) = (self.lanes(operands[0], own), self.lanes(operands[1], own));
        let mask = self.each_pair(left, right, |code, left, right| {
            let [left, right] = [left, right].map(|vector| code.as_lanes_of(ty, vector));
            let emit = code.builder.ins();
            let holds =
                if ty.is_floating() { emit.fcmp(floating, left, right) } else { emit.icmp(integer, left, right) };
            if outcome { holds } else { code.builder.ins().bnot(holds) }
        });
        self.code.resize_mask(mask, own, bits)
    }

    /// The bits of the narrowest lanes that both operands fit in, and whether they do so as signed numbers.
    fn width_of(&self, condition: Condition) -> (u32, bool) {
        let operands = condition.operands();
        let ranges = [self.range_of(operands[0]), self.range_of(operands[1])];
        let fit =
            |least: i64, most: i64| ranges.iter().all(|it| it.is_some_and(|(low, high)| least <= low && high <= most));
        for bits in [8, 16].into_iter().filter(|&bits| bits >= self.plan.narrowest) {
            let is_signed = fit(-1 << (bits - 1), (1 << (bits - 1)) - 1);
            if is_signed || fit(0, (1 << bits) - 1) {
                return (bits, is_signed);
            }
        }
        (bits_of(self.plan.body.values[operands[0]].widened()), true)
    }

    /// The least and the most that a value can be, if its type or its definition shows that it is small.
    fn range_of(&self, value: Value) -> Option<(i64, i64)> {
        let plan = self.plan;
        match (plan.body.values[value], plan.operation(value)) {
            _ if plan.integer(value).is_some() => plan.integer(value).map(|number| (number, number)),
            (Type::Boolean, _) => Some((0, 1)),
            (Type::Byte, _) => Some((i8::MIN.into(), i8::MAX.into())),
            (Type::Short, _) => Some((i16::MIN.into(), i16::MAX.into())),
            (_, Some(&Op::Binary(BinaryOp::And, _, mask))) => Some((0, plan.integer(mask).filter(|&it| it >= 0)?)),
            (Type::Char, _) => Some((0, u16::MAX.into())),
            _ => None,
        }
    }
}
