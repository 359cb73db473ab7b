//! The dominator tree of a body, by the iteration of Cooper, Harvey and Kennedy.
//!
//! A handler edge leaves from the start of its block, so what the block's instructions establish does not hold
//! in the handler. The tree therefore has two nodes for each block: its start, and the rest.

use std::cmp::Reverse;

use cranelift_entity::SecondaryMap;
use skipflow_ir::{Block, Body};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The parameters and the handler edge.
    Start,
    /// The instructions and the terminator.
    Rest,
}

#[derive(Clone, Copy, Debug)]
pub struct Visit {
    pub block: Block,
    pub part: Part,
    /// How many nodes strictly dominate this one.
    pub depth: usize,
}

pub struct Dominators {
    preorder: Vec<Visit>,
    starts: SecondaryMap<Block, Start>,
}

#[derive(Clone, Copy, Default)]
struct Start {
    depth: u32,
    has_side_entry: bool,
}

/// Nodes are numbered in reverse postorder, a block's start just before its rest.
#[derive(Clone, Copy, Default)]
struct Node {
    parent: usize,
    depth: usize,
    /// The subtree is `size` places of the preorder from `position` on.
    position: usize,
    size: usize,
    next_child_position: usize,
}

impl Dominators {
    pub fn new(body: &Body) -> Self {
        let blocks = if body.blocks.len() == 1 { vec![Body::start()] } else { body.reverse_postorder() };
        let edges = edges_by_target(body, &blocks);
        let mut nodes = vec![Node { size: 1, next_child_position: 1, ..Node::default() }; 2 * blocks.len()];
        find_parents(&edges, &mut nodes);
        number_subtrees(&mut nodes);

        let mut preorder = vec![Visit { block: Body::start(), part: Part::Start, depth: 0 }; nodes.len()];
        let mut starts = SecondaryMap::<Block, Start>::with_capacity(body.blocks.len());
        for (number, node) in nodes.iter().enumerate() {
            let (block, part) = (blocks[number / 2], [Part::Start, Part::Rest][number % 2]);
            preorder[node.position] = Visit { block, part, depth: node.depth };
            starts[block].depth = nodes[number & !1].depth as u32;
        }
        for &(to, Reverse(from)) in edges.iter().filter(|&&(to, Reverse(from))| from >= to) {
            let subtree = nodes[to].position..nodes[to].position + nodes[to].size;
            starts[blocks[to / 2]].has_side_entry |= !subtree.contains(&nodes[from].position);
        }
        Self { preorder, starts }
    }

    /// Each node after its dominators, and after all its predecessors but those that close a loop.
    pub fn preorder(&self) -> &[Visit] {
        &self.preorder
    }

    /// The [depth](Visit::depth) of the block's start.
    pub fn depth(&self, block: Block) -> usize {
        self.starts[block].depth as usize
    }

    /// Whether the block heads a loop that can also be entered elsewhere. Java has no such loops.
    pub fn has_side_entry(&self, block: Block) -> bool {
        self.starts[block].has_side_entry
    }
}

/// Later sources come first, so that the many edges out of a long chain climb that chain only once.
fn edges_by_target(body: &Body, blocks: &[Block]) -> Vec<(usize, Reverse<usize>)> {
    let mut numbers = SecondaryMap::<Block, usize>::with_capacity(body.blocks.len());
    blocks.iter().enumerate().for_each(|(position, &block)| numbers[block] = 2 * position);
    let mut edges = Vec::with_capacity(3 * blocks.len());
    for &block in blocks {
        let (data, start) = (&body.blocks[block], numbers[block]);
        edges.push((start + 1, Reverse(start)));
        edges.extend(data.handler.iter().map(|edge| (numbers[edge.target], Reverse(start))));
        edges.extend(data.terminator.successors().into_iter().map(|next| (numbers[next], Reverse(start + 1))));
    }
    edges.sort_unstable();
    edges
}

fn find_parents(edges: &[(usize, Reverse<usize>)], nodes: &mut [Node]) {
    let has_loops = edges.iter().any(|&(to, Reverse(from))| from >= to);
    let mut is_first_round = true;
    loop {
        let mut changed = false;
        for incoming in edges.chunk_by(|one, other| one.0 == other.0) {
            let node = incoming[0].0;
            let known = incoming.iter().map(|&(_, Reverse(from))| from).filter(|&from| from < node || !is_first_round);
            let parent = known.reduce(|one, other| common_dominator(nodes, one, other)).unwrap_or(0);
            changed |= std::mem::replace(&mut nodes[node].parent, parent) != parent;
        }
        if !has_loops || !(changed || is_first_round) {
            return;
        }
        is_first_round = false;
    }
}

fn common_dominator(nodes: &[Node], mut one: usize, mut other: usize) -> usize {
    while one != other {
        (one, other) = (nodes[one.max(other)].parent, one.min(other));
    }
    one
}

fn number_subtrees(nodes: &mut [Node]) {
    for number in (1..nodes.len()).rev() {
        let Node { parent, size, .. } = nodes[number];
        nodes[parent].size += size;
    }
    for number in 1..nodes.len() {
        let Node { parent, size, .. } = nodes[number];
        let (position, depth) = (nodes[parent].next_child_position, nodes[parent].depth + 1);
        nodes[parent].next_child_position += size;
        nodes[number] = Node { parent, depth, position, size, next_child_position: position + 1 };
    }
}
