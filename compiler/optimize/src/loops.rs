//! The cycles of a body whose blocks are in reverse postorder.

use cranelift_entity::{EntitySet, SecondaryMap};
use skipflow_ir::{BinaryOp, Block, BlockKind, Body, Condition, Constant, DominatorTree, Op, Terminator, Value};
use smallvec::SmallVec;

use crate::editor::{Editor, Incoming};

/// The blocks that an edge leads back to.
pub(crate) fn heads(body: &Body) -> EntitySet<Block> {
    let mut heads = EntitySet::new();
    for (block, data) in body.blocks.iter() {
        heads.extend(data.successors().filter(|&next| next <= block));
    }
    heads
}

/// The blocks that can run twice in one call, by the second half of Kosaraju's algorithm.
pub(crate) fn repeated_blocks(body: &Body) -> EntitySet<Block> {
    let mut repeated = EntitySet::new();
    if heads(body).is_empty() {
        return repeated;
    }
    let mut predecessors = SecondaryMap::<Block, SmallVec<[Block; 2]>>::new();
    for (block, data) in body.blocks.iter() {
        data.successors().for_each(|next| predecessors[next].push(block));
    }
    let mut earlier = EntitySet::new();
    for first in body.reverse_postorder() {
        // Whatever leads here, and belongs to no earlier component, lies on a cycle with this block.
        let mut pending = Vec::from_iter((!repeated.contains(first)).then_some(first));
        while let Some(block) = pending.pop() {
            pending.extend(predecessors[block].iter().filter(|&&it| !earlier.contains(it) && repeated.insert(it)));
        }
        earlier.insert(first);
    }
    repeated
}

/// The phi that a loop tests with `<`, and the values that it starts from. It only ever goes up by one after passing
/// the test, so it cannot overflow.
type Counter = (Value, SmallVec<[Value; 2]>);

/// The counter of each loop's head.
pub(crate) fn counters(editor: &Editor) -> SecondaryMap<Block, Option<Counter>> {
    let (body, mut counters) = (&*editor.body, SecondaryMap::new());
    let heads = heads(body);
    if heads.is_empty() {
        return counters;
    }
    let mut predecessors = SecondaryMap::<Value, Option<Value>>::new();
    for instruction in body.blocks.values().flat_map(|data| &data.instructions) {
        if let (Op::Binary(BinaryOp::Add, left, right), Some(sum)) = (&instruction.op, instruction.result)
            && editor.constant(*right) == Some(Constant::Int(1))
        {
            predecessors[sum] = Some(editor.resolve(*left));
        }
    }
    let (dominators, incoming) = (DominatorTree::new(body), editor.incoming_edges());
    for head in heads.iter().filter(|&head| body.blocks[head].kind == BlockKind::Merge) {
        let data = &body.blocks[head];
        let Terminator::If { condition: Condition::Less(counter, _), then, .. } = data.terminator else { continue };
        let Some(position) = data.phis().iter().position(|&phi| phi == editor.resolve(counter)) else { continue };
        let counter = data.phis()[position];
        let starts = incoming[head].iter().filter_map(|&edge| {
            let input = editor.resolve(edge.arguments(body)[position]);
            let has_passed = matches!(edge, Incoming::Jump(from) if dominators.dominates(then, from));
            (input != counter && !(has_passed && predecessors[input] == Some(counter))).then_some(input)
        });
        counters[head] = Some((counter, starts.collect()));
    }
    counters
}
