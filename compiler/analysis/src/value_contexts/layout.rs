//! Numbers the instructions and terminators of a method, in reverse postorder.

use cranelift_entity::SecondaryMap;
use skipflow_ir::{Block, BlockData, Body, Terminator};
use smallvec::{SmallVec, smallvec};

use super::Transfer;
use crate::Site;

pub(super) type Node = usize;

#[derive(Debug)]
pub(super) struct Layout {
    pub sites: Vec<Site>,
    first: SecondaryMap<Block, Node>,
    /// The nodes that control can leave for the start of each block.
    pub predecessors: SecondaryMap<Block, Vec<Node>>,
}

impl Layout {
    pub fn new(body: &Body) -> Self {
        let mut layout = Self { sites: Vec::new(), first: SecondaryMap::new(), predecessors: SecondaryMap::new() };
        for block in body.reverse_postorder() {
            let (data, first) = (&body.blocks[block], layout.sites.len());
            let last = first + data.instructions.len();
            layout.first[block] = first;
            layout.sites.extend((0..=data.instructions.len() as u32).map(|index| Site { block, index }));
            data.terminator.successors().into_iter().for_each(|next| layout.predecessors[next].push(last));
            if let Some(handler) = &data.handler {
                layout.predecessors[handler.target].extend(first..=last);
            }
        }
        layout
    }

    pub fn node(&self, site: Site) -> Node {
        self.first[site.block] + site.index as usize
    }

    /// The node that a transfer leads to, unless it leaves the method.
    pub fn target(&self, transfer: Transfer<'_>) -> Option<Node> {
        match transfer {
            Transfer::Branch(label) => Some(self.first[label]),
            Transfer::Jump(edge) | Transfer::Catch(edge) => Some(self.first[edge.target]),
            Transfer::Return(_) | Transfer::Unwind => None,
        }
    }
}

/// Where an exception in the block goes.
pub(super) fn throwing(block: &BlockData) -> Transfer<'_> {
    block.handler.as_ref().map_or(Transfer::Unwind, Transfer::Catch)
}

/// Where the block's terminator leads.
pub(super) fn transfers(block: &BlockData) -> SmallVec<[Transfer<'_>; 2]> {
    match &block.terminator {
        Terminator::Return(value) => smallvec![Transfer::Return(*value)],
        Terminator::Jump(edge) => smallvec![Transfer::Jump(edge)],
        Terminator::Throw(_) => smallvec![throwing(block)],
        other => other.successors().into_iter().map(Transfer::Branch).collect(),
    }
}
