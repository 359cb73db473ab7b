//! The order of blocks in the machine code.
//!
//! Cranelift lays out the second target of a branch first, and moves cold blocks to the end. Left to itself it would
//! put a loop's exit between the test and the body, and so take two branches in each iteration.

use cranelift_codegen::ir::condcodes::CondCode;
use cranelift_codegen::ir::{self as clif, InstBuilder, InstructionData};
use cranelift_entity::SecondaryMap;
use skipflow_ir::{Block, Body};
use smallvec::SmallVec;

use super::Translator;
use crate::Target;

/// Each loop is walked once, so this bounds how often a block is.
const DEEPEST: u8 = 8;

/// For each block, how many loops hold it. The blocks are in reverse postorder, or else this is just a poor guess.
pub fn loop_depths(body: &Body) -> SecondaryMap<Block, u8> {
    let mut depths = SecondaryMap::new();
    if body.blocks.iter().all(|(block, data)| data.successors().all(|next| next > block)) {
        return depths;
    }
    let mut predecessors = SecondaryMap::<Block, SmallVec<[Block; 2]>>::new();
    for (block, data) in body.blocks.iter() {
        data.successors().for_each(|next| predecessors[next].push(block));
    }
    let mut last_head = SecondaryMap::<Block, Option<Block>>::new();
    for head in body.blocks.keys() {
        let is_latch = |&block: &Block| block >= head && depths[head] < DEEPEST;
        let mut pending: Vec<Block> = predecessors[head].iter().copied().filter(is_latch).collect();
        while let Some(block) = pending.pop() {
            if block >= head && last_head[block].replace(head) != Some(head) {
                depths[block] += u8::from(depths[block] < DEEPEST);
                pending.extend(predecessors[block].iter().filter(|_| block != head));
            }
        }
    }
    depths
}

impl Translator<'_> {
    /// How often the block ran, if this is a fast method and the profile says.
    fn count(&self, block: Block) -> Option<u64> {
        let span = self.body.blocks[block].terminator_span;
        self.program.tuning.place(self.method, span).filter(|_| self.is_fast)?.count
    }

    pub(super) fn never_ran(&self, block: Block) -> bool {
        self.count(block) == Some(0) && self.count(Body::start()) != Some(0)
    }

    /// A block that never ran is cold, and so are all of Cranelift's blocks that it has just become, from `first` on.
    pub(super) fn spread_coldness(&mut self, block: Block, first: clif::Block) {
        let mut next = Some(first).filter(|_| block != Body::start() && self.never_ran(block));
        while let Some(part) = next {
            self.builder.set_cold_block(part);
            next = self.builder.func.layout.next_block(part);
        }
    }

    /// Branches so that the code which ran more often comes next, or else that which stays in a loop.
    pub(super) fn branch_on(&mut self, holds: clif::Value, then: Block, otherwise: Block) {
        let prefers_then = match (self.count(then), self.count(otherwise)) {
            (Some(taken), Some(not_taken)) if taken != not_taken => taken > not_taken,
            _ => self.loop_depths[then] > self.loop_depths[otherwise],
        };
        let (otherwise, then) = (self.block(otherwise), self.block(then));
        match prefers_then.then(|| self.opposite(holds)).flatten() {
            Some(fails) => self.builder.ins().brif(fails, otherwise, &[], then, &[]),
            None => self.builder.ins().brif(holds, then, &[], otherwise, &[]),
        };
    }

    /// `None` if it would cost more than the comparison itself.
    fn opposite(&mut self, comparison: clif::Value) -> Option<clif::Value> {
        let graph = &self.builder.func.dfg;
        match graph.insts[graph.value_def(comparison).inst()?] {
            InstructionData::IntCompare { cond, args: [left, right], .. } => {
                Some(self.builder.ins().icmp(cond.complement(), left, right))
            }
            InstructionData::FloatCompare { cond, args: [left, right], .. } => {
                let is_supported = self.compiler.options.target == Target::X86_64;
                is_supported.then(|| self.builder.ins().fcmp(cond.complement(), left, right))
            }
            _ => None,
        }
    }
}
