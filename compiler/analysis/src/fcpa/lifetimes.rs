//! How long each reference variable is needed. Dropping the dead ones keeps graphs small, and contexts few.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use skipflow_ir::{Block, Body, Value};

use crate::Site;

pub(super) struct Lifetimes {
    /// The index of the last use in a block; `u32::MAX` for a use in its handler or beyond.
    last_uses: FxHashMap<(Block, Value), u32>,
}

impl Lifetimes {
    pub fn new(body: &Body) -> Self {
        let mut homes = SecondaryMap::<Value, Option<Block>>::new();
        let mut predecessors = SecondaryMap::<Block, Vec<Block>>::new();
        let mut pending = Vec::new();
        for (block, data) in body.blocks.iter() {
            data.parameters.iter().for_each(|&parameter| homes[parameter] = Some(block));
            data.successors().for_each(|next| predecessors[next].push(block));
            for (instruction, index) in data.instructions.iter().zip(0..) {
                instruction.result.into_iter().for_each(|result| homes[result] = Some(block));
                pending.extend(instruction.op.operands().map(|operand| (block, operand, index)));
            }
            let passed = data.handler.iter().flat_map(|edge| &edge.arguments).copied();
            pending.extend(passed.chain(data.terminator.operands()).map(|operand| (block, operand, u32::MAX)));
        }
        pending.retain(|&(_, value, _)| body.values[value].is_reference());

        let mut last_uses = FxHashMap::default();
        while let Some((block, value, index)) = pending.pop() {
            let last = last_uses.entry((block, value)).or_insert_with(|| {
                if homes[value] != Some(block) {
                    pending.extend(predecessors[block].iter().map(|&earlier| (earlier, value, u32::MAX)));
                }
                index
            });
            *last = index.max(*last);
        }
        Self { last_uses }
    }

    pub fn size(&self) -> usize {
        self.last_uses.len()
    }

    /// Whether the instruction at `site`, or any that can follow it, uses the value.
    pub fn is_needed_from(&self, site: Site, value: Value) -> bool {
        self.last_uses.get(&(site.block, value)).is_some_and(|&last| last >= site.index)
    }
}
