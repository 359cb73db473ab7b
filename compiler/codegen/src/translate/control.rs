//! The ends of blocks.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::{self as clif, InstBuilder, JumpTableData, SourceLoc, types};
use skipflow_ir::{Block, BlockData, BlockKind, Condition, Edge, Hook, Op, Terminator, Value};

use super::{Operand, Translator};
use crate::compact::Switch;

/// Up to this many cases are compared one by one.
const LONGEST_CHAIN: usize = 5;
/// A jump table has at most this many entries for each case.
const TABLE_SPARSENESS: i64 = 3;
/// More selects than this cost more than the branch that they replace.
const MOST_SELECTS: usize = 2;

pub fn is_cold(block: &BlockData) -> bool {
    block.kind == BlockKind::Catch || matches!(block.terminator, Terminator::Throw(_) | Terminator::Unreachable)
}

impl<'a> Translator<'a> {
    pub(super) fn terminator(&mut self, terminator: &Terminator) {
        match *terminator {
            Terminator::Return(result) => {
                let result = result.filter(|_| !self.builder.func.signature.returns.is_empty());
                let result = result.map(|result| self.value(result));
                self.leave(result);
            }
            Terminator::Jump(ref edge) => {
                let (arguments, target) = (self.all_values(&edge.arguments), self.block(edge.target));
                self.jump(target, &arguments);
            }
            Terminator::If { condition, then, otherwise } => self.branch(condition, then, otherwise),
            Terminator::Switch { value, ref cases, default } => {
                let cases: Vec<_> = cases.iter().filter(|&&(_, block)| block != default).collect();
                let cases: Vec<_> = cases.into_iter().map(|&(key, block)| (key, self.block(block))).collect();
                let (value, default) = (self.value(value), self.block(default));
                self.switch(value, &cases, default);
            }
            Terminator::Throw(exception) => {
                let exception = self.value(exception);
                if let Some(edge) = self.handler {
                    self.enter_handler(edge.target, exception, &edge.arguments);
                } else if self.call_hook(Hook::Unwind, &[exception]).is_ok() {
                    self.unreachable();
                }
            }
            Terminator::Unreachable => _ = self.unreachable(),
        }
    }

    /// Returns by way of one block, since Cranelift would repeat the epilogue for each return.
    pub(super) fn leave(&mut self, result: Option<clif::Value>) {
        let exit = *self.exit.get_or_insert_with(|| {
            let exit = self.builder.create_block();
            self.builder.append_block_params_for_function_returns(exit);
            exit
        });
        let result = result.filter(|_| !self.builder.func.signature.returns.is_empty());
        self.jump(exit, result.as_slice());
    }

    fn branch(&mut self, condition: Condition, then: Block, otherwise: Block) {
        if let Some(holds) = self.decide(condition) {
            let target = self.block(if holds { then } else { otherwise });
            return self.jump(target, &[]);
        }
        if let Condition::InstanceOf(value, _) = condition {
            let (object, present, absent) = (self.value(value), self.builder.create_block(), self.block(otherwise));
            self.builder.ins().brif(object, present, &[], absent, &[]);
            self.builder.switch_to_block(present);
        } else if let Some(edges) = self.diamond(then, otherwise) {
            return self.select(condition, edges);
        }
        let holds = self.condition(condition);
        self.branch_on(holds, then, otherwise);
    }

    /// Settles a comparison with one of the build's own constants, which no analysis knows.
    fn decide(&self, condition: Condition) -> Option<bool> {
        match condition {
            Condition::Equal(left, right) => Some(self.integer_constant(left)? == self.integer_constant(right)?),
            Condition::Less(left, right) => Some(self.integer_constant(left)? < self.integer_constant(right)?),
            Condition::LessOrEqual(..) | Condition::InstanceOf(..) => None,
        }
    }

    /// The operand of `instanceof` is not null here.
    pub(super) fn condition(&mut self, condition: Condition) -> clif::Value {
        let (left, right, integer, floating) = match condition {
            Condition::Equal(left, right) => (left, right, IntCC::Equal, FloatCC::Equal),
            Condition::Less(left, right) => (left, right, IntCC::SignedLessThan, FloatCC::LessThan),
            Condition::LessOrEqual(left, right) => {
                (left, right, IntCC::SignedLessThanOrEqual, FloatCC::LessThanOrEqual)
            }
            Condition::InstanceOf(value, target) => {
                let object = self.value(value);
                let class = self.class_of(object);
                return self.is_subclass(class, target);
            }
        };
        let is_floating = self.body.values[left].is_floating();
        let (left, right) = (self.value(left), self.value(right));
        if is_floating {
            self.builder.ins().fcmp(floating, left, right)
        } else {
            self.builder.ins().icmp(integer, left, right)
        }
    }

    /// The edges out of two arms that do nothing but choose a few integers or references for the same block.
    fn diamond(&mut self, then: Block, otherwise: Block) -> Option<[&'a Edge; 2]> {
        let body = self.body;
        let mut arm = |block: Block| {
            let data = &body.blocks[block];
            let Terminator::Jump(edge) = &data.terminator else { return None };
            for instruction in &data.instructions {
                let Op::Constant(constant) = instruction.op else { return None };
                self.values[instruction.result?] = Some(Operand::Constant(constant));
            }
            Some(edge)
        };
        let (first, second) = (arm(then)?, arm(otherwise)?);
        let pairs = first.arguments.iter().zip(&second.arguments);
        let chosen: Vec<Value> = pairs.filter(|&(&a, &b)| self.values[a] != self.values[b]).map(|(&a, _)| a).collect();
        let is_cheap = chosen.len() <= MOST_SELECTS && chosen.iter().all(|&value| !body.values[value].is_floating());
        (first.target == second.target && is_cheap).then_some([first, second])
    }

    fn select(&mut self, condition: Condition, [then, otherwise]: [&Edge; 2]) {
        let holds = self.condition(condition);
        let mut arguments = Vec::new();
        for (&first, &second) in then.arguments.iter().zip(&otherwise.arguments) {
            let constants = (self.integer_constant(first), self.integer_constant(second));
            let is_same = self.values[first] == self.values[second];
            let (first, second) = (self.value(first), self.value(second));
            let ty = self.builder.func.dfg.value_type(first);
            arguments.push(match constants {
                _ if is_same => first,
                (Some(1), Some(0)) => self.builder.ins().uextend(ty, holds),
                (Some(0), Some(1)) => {
                    let fails = self.builder.ins().icmp_imm_u(IntCC::Equal, holds, 0);
                    self.builder.ins().uextend(ty, fails)
                }
                _ => self.builder.ins().select(holds, first, second),
            });
        }
        let target = self.block(then.target);
        self.jump(target, &arguments);
    }

    /// A binary search down to chains of comparisons and jump tables.
    pub(super) fn switch(&mut self, value: clif::Value, cases: &[(i32, clif::Block)], default: clif::Block) {
        if cases.len() <= LONGEST_CHAIN {
            for &(key, block) in cases {
                let next = self.builder.create_block();
                let matches = self.builder.ins().icmp_imm_s(IntCC::Equal, value, i64::from(key));
                self.builder.ins().brif(matches, block, &[], next, &[]);
                self.builder.switch_to_block(next);
            }
            return self.jump(default, &[]);
        }
        let (lowest, highest) = (i64::from(cases[0].0), i64::from(cases[cases.len() - 1].0));
        if highest - lowest < TABLE_SPARSENESS * cases.len() as i64 {
            let mut targets = vec![default; (highest - lowest + 1) as usize];
            for &(key, block) in cases {
                targets[(i64::from(key) - lowest) as usize] = block;
            }
            let mut call = |block| self.builder.func.dfg.block_call(block, &[]);
            let (default, targets) = (call(default), targets.into_iter().map(call).collect::<Vec<_>>());
            let table = self.builder.create_jump_table(JumpTableData::new(default, &targets));
            let lowest = self.builder.ins().iconst(types::I32, lowest & 0xFFFF_FFFF);
            let index = self.builder.ins().isub(value, lowest);
            self.builder.set_srcloc(Switch::location(targets.len()));
            self.builder.ins().br_table(index, table);
            self.builder.set_srcloc(SourceLoc::default());
            return;
        }
        let (low, high) = cases.split_at(cases.len() / 2);
        let halves = [low, high].map(|half| (half, self.builder.create_block()));
        let is_low = self.builder.ins().icmp_imm_s(IntCC::SignedLessThan, value, i64::from(high[0].0));
        self.builder.ins().brif(is_low, halves[0].1, &[], halves[1].1, &[]);
        for (half, block) in halves {
            self.builder.switch_to_block(block);
            self.switch(value, half, default);
        }
    }
}
