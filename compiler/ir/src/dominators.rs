//! Dominators, by the algorithm of Lengauer and Tarjan with path compression: O(E log V), without recursion.

use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;

use crate::{Block, Body};

type Nodes = SmallVec<[usize; 2]>;

/// Which blocks lie on every path from the start to another. Handler edges count as edges.
///
/// A handler edge leaves from the start of its block. So to ask whether what a block's *instructions* define can be
/// seen in another, use [`Self::end_dominates`].
#[derive(Clone, Debug)]
pub struct DominatorTree {
    /// Each block is two nodes, its start and its end; this is the start's. Node 0 is the parent of the root.
    starts: SecondaryMap<Block, usize>,
    ends: SecondaryMap<Block, usize>,
    /// By node, in depth-first order.
    blocks: Vec<Block>,
    immediate: Vec<usize>,
    /// The nodes that a node dominates are `size` consecutive ones in a preorder of the tree, from its `position`.
    position: Vec<usize>,
    size: Vec<usize>,
}

impl DominatorTree {
    pub fn new(body: &Body) -> Self {
        let mut starts = SecondaryMap::new();
        starts.resize(body.blocks.len());
        let (mut ends, most) = (starts.clone(), 1 + 2 * body.blocks.len());
        let (mut blocks, mut parents, mut predecessors) =
            (Vec::with_capacity(most), Vec::with_capacity(most), Vec::with_capacity(most));
        blocks.push(Body::start());
        parents.push(0);
        predecessors.push(Nodes::new());
        let mut stack = vec![(Body::start(), false, 0)];
        while let Some((block, is_end, from)) = stack.pop() {
            let node: &mut usize = if is_end { &mut ends[block] } else { &mut starts[block] };
            if *node == 0 {
                *node = blocks.len();
                blocks.push(block);
                parents.push(from);
                predecessors.push(Nodes::new());
                let data = &body.blocks[block];
                if is_end {
                    stack.extend(data.terminator.successors().into_iter().map(|next| (next, false, *node)));
                } else {
                    stack.extend(data.handler.iter().map(|edge| (edge.target, false, *node)));
                    stack.push((block, true, *node));
                }
            }
            predecessors[*node].push(from);
        }

        let immediate = immediate_dominators(&parents, &predecessors);
        let count = blocks.len();
        let (mut size, mut position, mut next_free) = (vec![1; count], vec![0; count], vec![1; count]);
        for node in (1..count).rev() {
            size[immediate[node]] += size[node];
        }
        for node in 1..count {
            position[node] = next_free[immediate[node]];
            next_free[immediate[node]] += size[node];
            next_free[node] = position[node] + 1;
        }
        Self { starts, ends, blocks, immediate, position, size }
    }

    pub fn is_reachable(&self, block: Block) -> bool {
        self.starts[block] != 0
    }

    /// `None` for the start, and for a block that cannot be reached.
    pub fn immediate_dominator(&self, block: Block) -> Option<Block> {
        let node = self.immediate[self.starts[block]];
        (node != 0).then(|| self.blocks[node])
    }

    /// Whether every path to `block` enters `dominator`, and so defines its parameters. A block dominates itself.
    pub fn dominates(&self, dominator: Block, block: Block) -> bool {
        self.node_dominates(self.starts[dominator], self.starts[block])
    }

    /// Whether every path to `block` runs all the instructions of `dominator` first. False for a block and itself.
    pub fn end_dominates(&self, dominator: Block, block: Block) -> bool {
        self.node_dominates(self.ends[dominator], self.starts[block])
    }

    fn node_dominates(&self, dominator: usize, node: usize) -> bool {
        let first = self.position[dominator];
        dominator != 0 && (first..first + self.size[dominator]).contains(&self.position[node])
    }
}

/// Nodes are numbered in depth-first order; `parents` is that search's tree.
fn immediate_dominators(parents: &[usize], predecessors: &[Nodes]) -> Vec<usize> {
    let count = parents.len();
    let mut forest = Forest {
        ancestor: vec![None; count],
        best: (0..count).collect(),
        semi: (0..count).collect(),
        path: Vec::new(),
    };
    let mut immediate = vec![0; count];
    let mut semidominated = vec![Nodes::new(); count];
    for node in (1..count).rev() {
        for &predecessor in &predecessors[node] {
            let lowest = forest.lowest(predecessor);
            forest.semi[node] = forest.semi[node].min(forest.semi[lowest]);
        }
        semidominated[forest.semi[node]].push(node);
        let parent = parents[node];
        forest.ancestor[node] = Some(parent);
        for waiting in std::mem::take(&mut semidominated[parent]) {
            let lowest = forest.lowest(waiting);
            immediate[waiting] = if forest.semi[lowest] < forest.semi[waiting] { lowest } else { parent };
        }
    }
    for node in 1..count {
        if immediate[node] != forest.semi[node] {
            immediate[node] = immediate[immediate[node]];
        }
    }
    immediate
}

struct Forest {
    ancestor: Vec<Option<usize>>,
    best: Vec<usize>,
    semi: Vec<usize>,
    path: Vec<(usize, usize)>,
}

impl Forest {
    /// The node with the least semidominator on the path from `node` up to, but without, its root.
    fn lowest(&mut self, node: usize) -> usize {
        let mut current = node;
        while let Some(above) = self.ancestor[current].filter(|&above| self.ancestor[above].is_some()) {
            self.path.push((current, above));
            current = above;
        }
        while let Some((below, above)) = self.path.pop() {
            if self.semi[self.best[above]] < self.semi[self.best[below]] {
                self.best[below] = self.best[above];
            }
            self.ancestor[below] = self.ancestor[above];
        }
        self.best[node]
    }
}
