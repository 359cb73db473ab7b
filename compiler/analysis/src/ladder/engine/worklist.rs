//! Decides which node passes its objects on next.
//!
//! A small set can grow only a few times before it is large, so it goes at once. A large set can grow thousands of
//! times, and each version would flood the graph. So a node passes on a large set only once in each *round*. Within a
//! round the nodes go in the order of the edges, so that each has heard from its predecessors before it speaks. This
//! is much like the wave propagation of Pereira and Berlin (2009).

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use cranelift_entity::EntityRef;

use super::network::{Network, Node};
use super::sets::Sets;

#[derive(Default)]
pub(super) struct Worklist {
    small: VecDeque<Node>,
    /// With their ranks.
    this_round: BinaryHeap<Reverse<(u32, u32)>>,
    next_round: Vec<Node>,
    round: u32,
}

impl Network {
    /// Notes that a leader has objects which it has not passed on.
    pub(super) fn queue(&mut self, node: Node) {
        let data = &mut self.nodes[node];
        // A large set is queued in any case, so that what comes to it next is collected.
        if (!data.is_idle() || data.objects.len() > self.few) && !std::mem::replace(&mut data.is_queued, true) {
            self.file(node);
        }
    }

    fn file(&mut self, node: Node) {
        let (data, worklist) = (&self.nodes[node], &mut self.worklist);
        if data.objects.len() <= self.few {
            worklist.small.push_back(node);
        } else if data.next_turn <= worklist.round {
            worklist.this_round.push(Reverse((data.rank, node.as_u32())));
        } else {
            worklist.next_round.push(node);
        }
    }

    /// Takes a node off the worklist; `None` if the round is over.
    pub fn next_in_round(&mut self) -> Option<Node> {
        #[cfg(test)]
        crate::ladder::tests::disorder(&mut self.worklist.small);
        while let Some(node) = self.worklist.small.pop_front() {
            if !self.is_large(&self.nodes[node].objects) {
                self.nodes[node].is_queued = false;
                return Some(node);
            }
            self.file(node);
        }
        let Reverse((_, node)) = self.worklist.this_round.pop()?;
        let node = Node::new(node as usize);
        (self.nodes[node].is_queued, self.nodes[node].next_turn) = (false, self.worklist.round + 1);
        Some(node)
    }

    /// False if no node is waiting.
    pub fn start_round(&mut self, sets: &mut Sets) -> bool {
        let mut waiting = std::mem::take(&mut self.worklist.next_round);
        if waiting.is_empty() {
            return false;
        }
        self.worklist.round += 1;
        waiting.iter().for_each(|&node| self.nodes[node].is_queued = false);
        if self.is_due_for_sorting() {
            waiting.iter().for_each(|&node| self.take_in_arrivals(node, sets));
            waiting.extend(self.merge_cycles_and_sort(sets));
        }
        waiting.into_iter().for_each(|node| self.queue(self.leader(node)));
        true
    }
}
