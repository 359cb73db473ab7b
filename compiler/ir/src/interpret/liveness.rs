//! Which references a frame still needs. Only these are roots, so slots are never cleared, and what a method is
//! done with is garbage, as it is in compiled code.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;

use crate::{Block, Body, Op, Value};

pub(super) struct Liveness {
    /// The references that a block needs from those before it. Its own parameters are not among them.
    live_in: SecondaryMap<Block, Vec<Value>>,
}

impl Liveness {
    /// Walks back from the uses of each value to its definition. The body has been verified.
    pub fn new(body: &Body) -> Self {
        let mut predecessors: SecondaryMap<Block, Vec<Block>> = SecondaryMap::new();
        let mut definitions: SecondaryMap<Value, Option<Block>> = SecondaryMap::new();
        let mut uses: SecondaryMap<Value, Vec<Block>> = SecondaryMap::new();
        for (block, data) in &body.blocks {
            data.successors().for_each(|successor| predecessors[successor].push(block));
            for value in data.parameters.iter().copied().chain(data.instructions.iter().filter_map(|it| it.result)) {
                definitions[value] = Some(block);
            }
            let on_handler = data.handler.iter().flat_map(|edge| edge.arguments.iter().copied());
            let in_instructions = data.instructions.iter().flat_map(|instruction| instruction.op.operands());
            for value in on_handler.chain(in_instructions).chain(data.terminator.operands()) {
                uses[value].push(block);
            }
        }
        let mut live_in: SecondaryMap<Block, Vec<Value>> = SecondaryMap::new();
        for (value, pending) in uses.iter_mut().filter(|(value, _)| body.values[*value].is_reference()) {
            while let Some(block) = pending.pop() {
                if definitions[value] != Some(block) && live_in[block].last() != Some(&value) {
                    live_in[block].push(value);
                    pending.extend(&predecessors[block]);
                }
            }
        }
        Self { live_in }
    }

    /// The references that are needed while an instruction runs. The arguments of a call are the callee's concern.
    pub fn during(&self, body: &Body, block: Block, index: usize) -> impl Iterator<Item = Value> {
        let data = &body.blocks[block];
        let mut live: FxHashSet<Value> = data.terminator.operands().into_iter().collect();
        live.extend(data.successors().flat_map(|successor| &self.live_in[successor]));
        live.extend(data.handler.iter().flat_map(|edge| &edge.arguments));
        for (position, instruction) in data.instructions.iter().enumerate().skip(index).rev() {
            instruction.result.inspect(|result| _ = live.remove(result));
            if position > index || !matches!(instruction.op, Op::Invoke { .. }) {
                live.extend(instruction.op.operands());
            }
        }
        live.into_iter().filter(|&value| body.values[value].is_reference())
    }
}
