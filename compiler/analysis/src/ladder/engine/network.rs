//! The nodes, each with its set of objects, and the subset edges between them.

use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::FxHashMap;
use skipflow_ir::ClassId;
use smallvec::SmallVec;

use super::sets::Sets;
use super::worklist::Worklist;
use crate::Error;
use crate::ladder::calls::Frame;
use crate::ladder::objects::ObjectSet;
use crate::ladder::recorder::Recorder;
use crate::ladder::solver::{Heap, LOOK, Solver};
use crate::ladder::statement::Filter;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Node(u32);
entity_impl!(Node, "n");

#[derive(Clone, Copy)]
pub enum Role {
    /// A variable of this frame, on whose objects some statement waits.
    Watched(Frame),
    /// It takes only null and the instances of this class.
    Bounded(ClassId),
    Plain,
}

pub(super) struct NodeData {
    pub role: Role,
    /// Itself, unless it was merged with the rest of a cycle. The leader then has the objects and the edges.
    pub leader: Node,
    pub has_followers: bool,
    pub objects: ObjectSet,
    /// The objects that the statements which watch it have been applied to.
    pub seen: ObjectSet,
    pub successors: SmallVec<[Node; 4]>,
    pub is_queued: bool,
    /// Its place in the order of a round, and the first round in which it may pass on a large set again.
    pub rank: u32,
    pub next_turn: u32,
}

impl NodeData {
    /// Whether nothing waits for its objects.
    pub fn is_idle(&self) -> bool {
        self.successors.is_empty() && !self.has_followers && !matches!(self.role, Role::Watched(_))
    }
}

#[derive(Default)]
pub struct Network {
    pub(super) nodes: PrimaryMap<Node, NodeData>,
    /// For a leader, the watched nodes that were merged into it.
    pub(super) followers: FxHashMap<Node, Vec<Node>>,
    /// What has come to a large set while it waits on the worklist. To add a thousand objects one by one would make a
    /// thousand versions of the set, so they are added together.
    pub(super) arrivals: FxHashMap<Node, SmallVec<[ObjectSet; 2]>>,
    pub(super) worklist: Worklist,
    /// A set with more objects than this is large.
    pub(super) few: usize,
    pub(super) edges: usize,
    /// How often a large set has crossed an edge since the nodes were last sorted.
    pub(super) traffic: usize,
    /// The steps of the budget that sorting has taken, and that are not yet charged.
    pub(super) steps: usize,
}

impl Network {
    pub fn new(few: usize) -> Self {
        Self { few, ..Self::default() }
    }

    pub fn is_large(&self, objects: &ObjectSet) -> bool {
        objects.len() > self.few
    }

    pub fn next_node(&self) -> Node {
        self.nodes.next_key()
    }

    pub fn role(&self, node: Node) -> Role {
        self.nodes[node].role
    }

    pub(super) fn leader(&self, mut node: Node) -> Node {
        while self.nodes[node].leader != node {
            node = self.nodes[node].leader;
        }
        node
    }

    pub fn objects(&self, node: Node) -> &ObjectSet {
        &self.nodes[self.leader(node)].objects
    }

    pub(super) fn take_in_arrivals(&mut self, node: Node, sets: &mut Sets) {
        let Some(arrivals) = self.arrivals.remove(&node) else { return };
        let objects = &mut self.nodes[node].objects;
        *objects = match &arrivals[..] {
            // Other nodes may get the same, and the union of two sets is remembered.
            [_] | [_, _] => arrivals.iter().fold(objects.clone(), |all, more| sets.union(&all, more)),
            _ => sets.union_all(arrivals.iter().chain([&*objects])),
        };
    }
}

impl<H: Heap> Solver<'_, H> {
    pub fn add_node(&mut self, role: Role) -> Node {
        self.meter.charge(size_of::<NodeData>());
        let (leader, objects, seen) = (self.network.next_node(), ObjectSet::default(), ObjectSet::default());
        self.network.nodes.push(NodeData {
            role,
            leader,
            has_followers: false,
            objects,
            seen,
            successors: SmallVec::new(),
            is_queued: false,
            rank: leader.as_u32(),
            next_turn: 0,
        })
    }

    /// Puts the objects into this node alone, from where they travel on.
    pub fn deliver(&mut self, node: Node, objects: &ObjectSet) {
        self.meter.charge(2);
        let node = self.network.leader(node);
        let fitting = match self.network.role(node) {
            Role::Bounded(class) => &self.filter(objects, Filter::Cast(class)),
            _ => objects,
        };
        let data = &mut self.network.nodes[node];
        if data.is_queued && data.objects.len() > self.network.few && !fitting.is_empty() && data.objects != *fitting {
            let arrivals = self.network.arrivals.entry(node).or_default();
            if arrivals.last() != Some(fitting) {
                arrivals.push(fitting.clone());
            }
            return self.meter.charge(2);
        }
        let grown = self.sets.union(&data.objects, fitting);
        if grown != data.objects {
            if let Some(recorder) = &mut self.recorder {
                recorder.note_objects(node, &self.sets.difference(&grown, &data.objects));
            }
            data.objects = grown;
            self.network.queue(node);
        }
    }

    /// Adds an edge, and sends along it what `from` holds already.
    pub fn add_edge(&mut self, from: Node, to: Node) {
        let (from, to) = (self.network.leader(from), self.network.leader(to));
        if from == to || self.recorder.as_mut().is_some_and(|recorder| !recorder.note_edge(from, to)) {
            return;
        }
        self.meter.charge(LOOK + 2 * size_of::<Node>());
        self.network.edges += 1;
        self.network.nodes[from].successors.push(to);
        self.send(from, to, &self.network.nodes[from].objects.clone());
    }

    fn send(&mut self, from: Node, to: Node, objects: &ObjectSet) {
        let interrupted = self.recorder.as_mut().map(|recorder| recorder.follow_edge(from, to));
        self.deliver(to, objects);
        if let Some((recorder, cause)) = self.recorder.as_mut().zip(interrupted) {
            recorder.cause = cause;
        }
    }

    /// Passes a node's objects on to its successors, and the new ones to the statements that wait for them.
    pub fn visit(&mut self, node: Node) -> Result<(), Error> {
        self.network.take_in_arrivals(node, &mut self.sets);
        let data = &self.network.nodes[node];
        let (objects, successors) = (data.objects.clone(), data.successors.len());
        self.network.traffic += if self.network.is_large(&objects) { 1 + successors } else { 0 };
        for position in 0..successors {
            self.send(node, self.network.nodes[node].successors[position], &objects);
        }
        self.tell_statements(node, &objects)?;
        if self.network.nodes[node].has_followers {
            for position in 0..self.network.followers[&node].len() {
                self.tell_statements(self.network.followers[&node][position], &objects)?;
            }
        }
        self.settle(2 * LOOK)
    }

    /// Charges the budget with `steps`, and with those that have been counted elsewhere.
    pub fn settle(&mut self, steps: usize) -> Result<(), Error> {
        let recorded = self.recorder.as_mut().map_or(0, Recorder::take_bytes);
        self.meter.spend(steps + recorded + self.sets.settle() + std::mem::take(&mut self.network.steps))
    }

    fn tell_statements(&mut self, node: Node, objects: &ObjectSet) -> Result<(), Error> {
        let data = &mut self.network.nodes[node];
        let Role::Watched(frame) = data.role else { return Ok(()) };
        if data.seen == *objects {
            return Ok(());
        }
        let seen = std::mem::replace(&mut data.seen, objects.clone());
        let news = self.sets.difference(objects, &seen);
        self.apply_watchers(frame, node, &news)
    }
}
