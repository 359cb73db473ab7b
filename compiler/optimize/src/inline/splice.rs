//! Replaces direct calls by copies of their callees.
//!
//! The callee's start becomes a merge whose phis are its parameters, and each return a jump to a merge whose phi is
//! the call's result. The clean-up that follows removes the phis that have one input.

use cranelift_entity::EntityRef;
use skipflow_analysis::Site;
use skipflow_ir::{Block, BlockData, BlockKind, Body, Edge, Terminator, Value};

use crate::Code;
use crate::editor::for_each_operand;
use crate::places::Adoption;

/// The sites ascend.
pub(super) fn splice(caller: &mut Code, calls: &[(Site, &Code)]) {
    let body = &mut caller.body;
    for calls in calls.chunk_by(|first, second| first.0.block == second.0.block) {
        let mut current = calls[0].0.block;
        let data = &mut body.blocks[current];
        let instructions = std::mem::take(&mut data.instructions);
        let terminator = std::mem::replace(&mut data.terminator, Terminator::Unreachable);
        let blank = BlockData {
            handler: data.handler.clone(),
            terminator_span: data.terminator_span,
            ..BlockData::new(BlockKind::Merge)
        };
        let mut calls = calls.iter().peekable();
        for (instruction, index) in instructions.into_iter().zip(0..) {
            let Some((_, callee)) = calls.next_if(|(site, _)| site.index == index) else {
                body.blocks[current].instructions.push(instruction);
                continue;
            };
            let after = body.blocks.push(BlockData { parameters: Vec::from_iter(instruction.result), ..blank.clone() });
            let target = copy(body, &callee.body, after, caller.places.adopt(&callee.places, instruction.span));
            let arguments = instruction.op.operands().collect();
            body.blocks[current].terminator = Terminator::Jump(Edge { target, arguments });
            caller.virtual_calls.extend(&callee.virtual_calls);
            current = after;
        }
        body.blocks[current].terminator = terminator;
    }
    caller.virtual_calls.sort_unstable();
    caller.virtual_calls.dedup();
}

/// Appends the callee's blocks, and returns the first. They return to `after`, and throw to its handler.
fn copy(body: &mut Body, callee: &Body, after: Block, mut spans: Adoption) -> Block {
    let (first_block, first_value) = (body.blocks.len(), body.values.len());
    let move_block = |block: &mut Block| *block = Block::new(first_block + block.index());
    let move_value = |value: &mut Value| *value = Value::new(first_value + value.index());
    for &ty in callee.values.values() {
        body.values.push(ty);
    }
    for mut data in callee.blocks.values().cloned() {
        for_each_operand(&mut data, move_value);
        data.parameters.iter_mut().for_each(move_value);
        for instruction in &mut data.instructions {
            instruction.result.iter_mut().for_each(move_value);
            instruction.span = spans.of_instruction(instruction);
        }
        data.terminator_span = spans.of(data.terminator_span);
        data.terminator.successors_mut().into_iter().for_each(move_block);
        if let Terminator::Return(result) = data.terminator {
            data.terminator = Terminator::Jump(Edge { target: after, arguments: Vec::from_iter(result) });
        }
        match &mut data.handler {
            Some(edge) => move_block(&mut edge.target),
            None => data.handler = body.blocks[after].handler.clone(),
        }
        if data.kind == BlockKind::Start {
            data.kind = BlockKind::Merge;
        }
        body.blocks.push(data);
    }
    Block::new(first_block)
}
