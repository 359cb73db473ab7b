//! Tidies a finished body: drops the phis that nothing uses, and numbers blocks and values in reading order.

use cranelift_entity::packed_option::PackedOption;
use cranelift_entity::{EntityRef, EntitySet, PrimaryMap, SecondaryMap};
use skipflow_ir::{Block, BlockData, BlockKind, Body, Edge, Mention, Terminator, Value};

pub fn prune(mut body: Body) -> Body {
    let dead = dead_phis(&body);
    if !dead.is_empty() {
        remove_phis(&mut body, &dead);
    }
    renumber(body)
}

fn edges(block: &BlockData) -> impl Iterator<Item = &Edge> {
    let jump = if let Terminator::Jump(edge) = &block.terminator { Some(edge) } else { None };
    block.handler.iter().chain(jump)
}

fn dead_phis(body: &Body) -> EntitySet<Value> {
    let mut dead = EntitySet::new();
    let mut inputs: SecondaryMap<Value, Vec<Value>> = SecondaryMap::new();
    let mut used = Vec::new();
    for block in body.blocks.values() {
        dead.extend(block.phis().iter().copied());
        for edge in edges(block) {
            for (&phi, &argument) in body.blocks[edge.target].phis().iter().zip(&edge.arguments) {
                inputs[phi].push(argument);
            }
        }
        used.extend(block.instructions.iter().flat_map(|instruction| instruction.op.operands()));
        if !matches!(block.terminator, Terminator::Jump(_)) {
            used.extend(block.terminator.operands());
        }
    }
    while let Some(value) = used.pop() {
        if dead.remove(value) {
            used.append(&mut inputs[value]);
        }
    }
    dead
}

fn remove_phis(body: &mut Body, dead: &EntitySet<Value>) {
    let phis: PrimaryMap<Block, Vec<Value>> = body.blocks.values().map(|block| block.phis().to_vec()).collect();
    for block in body.blocks.values_mut() {
        block.parameters.retain(|&parameter| !dead.contains(parameter));
        let jump = if let Terminator::Jump(edge) = &mut block.terminator { Some(edge) } else { None };
        for edge in block.handler.iter_mut().chain(jump) {
            let mut targets = phis[edge.target].iter();
            edge.arguments.retain(|_| targets.next().is_some_and(|&phi| !dead.contains(phi)));
        }
    }
}

fn renumber(mut old: Body) -> Body {
    let order = old.reverse_postorder();
    // Bodies are most of a large program's memory, so none keeps room to grow.
    old.variables.shrink_to_fit();
    let mut new = Body {
        blocks: PrimaryMap::with_capacity(order.len()),
        values: PrimaryMap::with_capacity(old.values.len()),
        variables: std::mem::take(&mut old.variables),
        mentions: Vec::with_capacity(old.mentions.len()),
    };
    let mut blocks = SecondaryMap::with_default(Body::start());
    let mut values: SecondaryMap<Value, PackedOption<Value>> = SecondaryMap::with_capacity(old.values.len());
    for (position, &block) in order.iter().enumerate() {
        blocks[block] = Block::new(position);
        let data = &old.blocks[block];
        let results = data.instructions.iter().filter_map(|instruction| instruction.result);
        for value in data.parameters.iter().copied().chain(results) {
            values[value] = new.values.push(old.values[value]).into();
        }
    }
    let rename = |value: &mut Value| *value = values[*value].expect("a used value has a definition");
    for block in order {
        let mut data = std::mem::replace(&mut old.blocks[block], BlockData::new(BlockKind::Merge));
        data.parameters.iter_mut().for_each(rename);
        // A fresh vector, as an allocator need not move one that shrinks.
        let mut instructions = Vec::with_capacity(data.instructions.len());
        instructions.append(&mut data.instructions);
        data.instructions = instructions;
        for instruction in &mut data.instructions {
            instruction.result.iter_mut().for_each(rename);
            instruction.op.for_each_operand(rename);
        }
        data.terminator.operands_mut().into_iter().for_each(rename);
        data.terminator.successors_mut().into_iter().for_each(|target| *target = blocks[*target]);
        if let Some(edge) = &mut data.handler {
            edge.target = blocks[edge.target];
            edge.arguments.iter_mut().for_each(rename);
        }
        new.blocks.push(data);
    }
    let renamed = |mention: &Mention| {
        Some(Mention { value: values[mention.value].expand()?, block: blocks[mention.block], ..*mention })
    };
    new.mentions.extend(old.mentions.iter().filter_map(renamed));
    new
}
