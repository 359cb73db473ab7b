//! Merges the nodes of each cycle, and sorts the rest in the order of the edges.
//!
//! If `x ⊆ y` and `y ⊆ x`, the two end up equal, so one node can stand for both. Recursion makes such cycles, and so
//! does a value that is taken from a list and put back. Tarjan's algorithm (1972) finds them all in one search, as the
//! strongly connected components, and it finishes each component after those that it leads to.

use cranelift_entity::EntityRef;

use super::network::{Network, Node, Role};
use super::sets::Sets;
use crate::ladder::solver::LOOK;

const UNSEEN: u32 = 0;
const FINISHED: u32 = u32::MAX;

/// A node on the path of the search.
struct Step {
    node: Node,
    /// Its number, in the order in which nodes are first seen.
    number: u32,
    /// How many of its edges have been followed.
    followed: usize,
}

impl Network {
    /// A search takes time in proportion to the graph, so it waits until as much has been spent on large sets.
    pub(super) fn is_due_for_sorting(&self) -> bool {
        self.traffic > (self.nodes.len() + self.edges) / 2
    }

    /// Gives the leaders of the cycles, which must then be visited. No node may be on the worklist.
    pub(super) fn merge_cycles_and_sort(&mut self, sets: &mut Sets) -> Vec<Node> {
        (self.traffic, self.steps) = (0, self.steps + LOOK * self.nodes.len() + self.edges);
        // For each node whose component is not finished, the lowest number that it is known to lead back to.
        let mut lowest = vec![UNSEEN; self.nodes.len()];
        let (mut path, mut unfinished, mut leaders) = (Vec::<Step>::new(), Vec::new(), Vec::new());
        let (mut count, mut rank) = (0, self.nodes.len() as u32);
        // Where no edge decides, the older node gets the lower rank.
        for root in self.nodes.keys().rev() {
            let mut entered = Some(root).filter(|_| lowest[root.index()] == UNSEEN);
            loop {
                if let Some(node) = entered.take() {
                    count += 1;
                    lowest[node.index()] = count;
                    path.push(Step { node, number: count, followed: 0 });
                    unfinished.push(node);
                }
                let Some(step) = path.last_mut() else { break };
                let node = step.node;
                if let Some(&next) = self.nodes[node].successors.get(step.followed) {
                    // A bounded node may end up with less than its predecessors, so it is on no cycle.
                    let is_subset_edge = !matches!(self.nodes[next].role, Role::Bounded(_));
                    if is_subset_edge && lowest[next.index()] == UNSEEN {
                        entered = Some(next);
                        continue;
                    }
                    if is_subset_edge {
                        lowest[node.index()] = lowest[node.index()].min(lowest[next.index()]);
                    }
                    step.followed += 1;
                    continue;
                }
                if lowest[node.index()] == step.number {
                    let first = unfinished.iter().rposition(|&it| it == node).unwrap_or(0);
                    let component = &unfinished[first..];
                    component.iter().for_each(|member| lowest[member.index()] = FINISHED);
                    rank -= 1;
                    self.nodes[node].rank = rank;
                    if component.len() > 1 {
                        self.merge(component, sets);
                        leaders.push(node);
                    }
                    unfinished.truncate(first);
                }
                path.pop();
            }
        }
        if !leaders.is_empty() {
            self.lead_edges_to_leaders();
        }
        leaders
    }

    /// The first node becomes the leader.
    fn merge(&mut self, cycle: &[Node], sets: &mut Sets) {
        let leader = cycle[0];
        let objects = sets.union_all(cycle.iter().map(|&member| &self.nodes[member].objects));
        let mut followers = self.followers.remove(&leader).unwrap_or_default();
        for &member in &cycle[1..] {
            let data = &mut self.nodes[member];
            (data.leader, data.objects) = (leader, Default::default());
            followers.extend(matches!(data.role, Role::Watched(_)).then_some(member));
            followers.extend(self.followers.remove(&member).into_iter().flatten());
            let successors = std::mem::take(&mut data.successors);
            self.nodes[leader].successors.extend(successors);
        }
        (self.nodes[leader].objects, self.nodes[leader].has_followers) = (objects, true);
        self.followers.insert(leader, followers);
    }

    /// Afterwards no edge ends at a merged node, and none is there twice.
    fn lead_edges_to_leaders(&mut self) {
        let leaders: Vec<Node> = self.nodes.keys().map(|node| self.leader(node)).collect();
        self.edges = 0;
        for (node, data) in self.nodes.iter_mut() {
            data.leader = leaders[node.index()];
            data.successors.iter_mut().for_each(|next| *next = leaders[next.index()]);
            data.successors.retain(|next| *next != node);
            data.successors.sort_unstable();
            data.successors.dedup();
            self.edges += data.successors.len();
        }
    }
}
