//! The loops that hold no other, and copies of them.

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashMap;
use skipflow_ir::{Block, BlockData, BlockKind, Body, Edge, Instruction, Terminator, Value};

use super::variable::{Point, Sources, Variable};
use crate::editor::{for_each_operand, jump_of};
use crate::loops;

/// It is entered at its head alone, and holds no catch block.
pub(super) struct InnerLoop {
    pub head: Block,
    /// In reverse postorder, the head first.
    pub blocks: Vec<Block>,
    /// The blocks that jump back to the head.
    pub latches: Vec<Block>,
}

/// A copy of a loop.
pub(super) struct Twin {
    pub head: Block,
    pub latches: Vec<Block>,
    /// The blocks of the loop, and their copies.
    blocks: EntitySet<Block>,
    /// Each value that the loop defines and its copy, and where.
    definitions: FxHashMap<Value, [(Value, Point); 2]>,
}

pub(super) fn jump(target: Block, arguments: Vec<Value>) -> Terminator {
    Terminator::Jump(Edge { target, arguments })
}

pub(super) fn add_label(body: &mut Body, target: Block) -> Block {
    body.blocks.push(BlockData { terminator: jump(target, Vec::new()), ..BlockData::new(BlockKind::Label) })
}

/// Sends the jumps that end `blocks` to `target`.
pub(super) fn redirect(body: &mut Body, blocks: &[Block], target: Block) {
    for &block in blocks {
        body.blocks[block].terminator.successors_mut().into_iter().for_each(|next| *next = target);
    }
}

impl InnerLoop {
    /// The body's blocks are in reverse postorder. So are the loops.
    pub fn all(body: &Body) -> Vec<Self> {
        let (heads, sources) = (loops::heads(body), Sources::of(body));
        let gather = |head: Block| {
            let latches: Vec<Block> = sources.predecessors(head).filter(|&block| block >= head).collect();
            let (mut members, mut pending) = (EntitySet::new(), latches.clone());
            members.insert(head);
            while let Some(block) = pending.pop() {
                if block < head || block != head && heads.contains(block) {
                    return None;
                } else if members.insert(block) {
                    pending.extend(sources.predecessors(block));
                }
            }
            let catches = members.iter().any(|block| body.blocks[block].kind == BlockKind::Catch);
            (!catches).then(|| Self { head, blocks: members.iter().collect(), latches })
        };
        heads.iter().filter_map(gather).collect()
    }

    pub fn contains(&self, block: Block) -> bool {
        self.blocks.binary_search(&block).is_ok()
    }

    pub fn instructions<'a>(&self, body: &'a Body) -> impl Iterator<Item = (Block, &'a Instruction)> {
        self.blocks.iter().flat_map(move |&block| body.blocks[block].instructions.iter().map(move |it| (block, it)))
    }

    /// The blocks outside that jump to the head.
    pub fn entries(&self, body: &Body) -> Vec<Block> {
        let enters = |block: Block| jump_of(&body.blocks[block]).is_some_and(|edge| edge.target == self.head);
        body.blocks.keys().filter(|&block| enters(block) && !self.contains(block)).collect()
    }

    /// The copy has the same exits. Once it has been given a way in, it must be [joined](Twin::join).
    pub fn copy(&self, body: &mut Body) -> Twin {
        let mut blocks = SecondaryMap::<Block, Option<Block>>::new();
        let mut twin =
            Twin { head: self.head, latches: Vec::new(), blocks: EntitySet::new(), definitions: FxHashMap::default() };
        for &block in &self.blocks {
            let copy = body.blocks.push(body.blocks[block].clone());
            blocks[block] = Some(copy);
            twin.blocks.extend([block, copy]);
            let data = &mut body.blocks[copy];
            let parameters = data.parameters.iter_mut().map(|value| (value, Point::Start as fn(_) -> _));
            let results = data.instructions.iter_mut().filter_map(|it| Some((it.result.as_mut()?, Point::End as _)));
            for (value, point) in parameters.chain(results) {
                let original = std::mem::replace(value, body.values.push(body.values[*value]));
                twin.definitions.insert(original, [(original, point(block)), (*value, point(copy))]);
            }
        }
        for &block in &self.blocks {
            // A label has one predecessor, so each exit becomes a merge of two.
            let mut exits = FxHashMap::default();
            for next in body.blocks[block].terminator.successors() {
                if !self.contains(next) && body.blocks[next].kind == BlockKind::Label {
                    body.blocks[next].kind = BlockKind::Merge;
                    exits.insert(next, [(); 2].map(|()| add_label(body, next)));
                }
            }
            for next in body.blocks[block].terminator.successors_mut() {
                *next = exits.get(next).map_or(*next, |labels| labels[0]);
            }
            let copy = &mut body.blocks[blocks[block].unwrap_or(block)];
            for next in copy.terminator.successors_mut() {
                *next = exits.get(next).map_or(blocks[*next].unwrap_or(*next), |labels| labels[1]);
            }
            for_each_operand(copy, |value| *value = twin.definitions.get(value).map_or(*value, |pair| pair[1].0));
        }
        twin.head = blocks[self.head].unwrap_or(self.head);
        twin.latches = self.latches.iter().filter_map(|&latch| blocks[latch]).collect();
        twin
    }
}

impl Twin {
    /// Lets the code after the two loops use the values of whichever it came from.
    pub fn join(self, body: &mut Body) {
        let mut uses = Vec::new();
        for (block, data) in body.blocks.iter_mut().filter(|&(block, _)| !self.blocks.contains(block)) {
            for_each_operand(data, |value| {
                uses.extend(self.definitions.contains_key(value).then_some((*value, block)))
            });
        }
        uses.sort_unstable();
        uses.dedup();
        let sources = Sources::of(body);
        for uses in uses.chunk_by(|first, second| first.0 == second.0) {
            let original = uses[0].0;
            let mut variable = Variable::new(body.values[original]);
            self.definitions[&original].into_iter().for_each(|(value, point)| variable.assign(point, value));
            for &(_, block) in uses {
                let joined = variable.read_at_start(body, &sources, block);
                for_each_operand(&mut body.blocks[block], |value| {
                    if *value == original {
                        *value = joined;
                    }
                });
            }
        }
    }
}
