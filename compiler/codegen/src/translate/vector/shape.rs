//! The loops whose control flow is simple enough: one way back to the head, and no cycle, switch or handler inside.

use cranelift_entity::SecondaryMap;
use skipflow_ir::{Block, BlockKind, Body, Terminator, Value};
use smallvec::SmallVec;

const MOST_BLOCKS: usize = 24;

pub struct Shape {
    pub head: Block,
    /// The one block that jumps back to the head.
    pub latch: Block,
    /// Ascending, so each comes after those that lead to it.
    pub blocks: Vec<Member>,
}

pub struct Member {
    pub block: Block,
    /// Empty for the head.
    pub predecessors: SmallVec<[Block; 2]>,
    /// Whether it runs in every iteration that reaches the latch.
    pub is_certain: bool,
}

type Predecessors = SecondaryMap<Block, SmallVec<[Block; 2]>>;

impl Shape {
    /// Finds them all if the body's blocks are in reverse postorder, and otherwise perhaps fewer.
    pub fn all(body: &Body) -> Vec<Self> {
        let back_edge = |latch: Block| match &body.blocks[latch].terminator {
            Terminator::Jump(edge) if edge.target <= latch => Some((edge.target, latch)),
            _ => None,
        };
        let back_edges: Vec<(Block, Block)> = body.blocks.keys().filter_map(back_edge).collect();
        let mut predecessors = Predecessors::new();
        for (block, data) in body.blocks.iter().filter(|_| !back_edges.is_empty()) {
            data.successors().for_each(|next| predecessors[next].push(block));
        }
        back_edges.into_iter().filter_map(|(head, latch)| Self::of(body, &predecessors, head, latch)).collect()
    }

    fn of(body: &Body, predecessors: &Predecessors, head: Block, latch: Block) -> Option<Self> {
        if predecessors[head].iter().any(|&block| block >= head && block != latch) {
            return None;
        }
        let (mut members, mut pending) = (vec![head], vec![latch]);
        while let Some(block) = pending.pop() {
            if members.contains(&block) {
                continue;
            }
            let goes_forward = predecessors[block].iter().all(|&from| head <= from && from < block);
            if !goes_forward || body.blocks[block].kind == BlockKind::Catch || members.len() == MOST_BLOCKS {
                return None;
            }
            members.push(block);
            pending.extend(&predecessors[block]);
        }
        members.sort_unstable();

        // A block is certain unless an edge from an earlier block passes over it.
        let (mut blocks, mut furthest) = (Vec::new(), head);
        for &block in &members {
            let predecessors = if block == head { SmallVec::new() } else { predecessors[block].clone() };
            blocks.push(Member { block, predecessors, is_certain: furthest <= block });
            let successors = body.blocks[block].terminator.successors();
            furthest = successors.into_iter().filter(|next| members.contains(next)).fold(furthest, Block::max);
        }
        Some(Self { head, latch, blocks })
    }

    pub fn member(&self, block: Block) -> Option<&Member> {
        self.blocks.iter().find(|member| member.block == block)
    }
}

/// The argument that the jump at the end of `block` has for a phi of its target.
pub fn argument(body: &Body, block: Block, position: usize) -> Value {
    body.blocks[block].terminator.operands()[position]
}
