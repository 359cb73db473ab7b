//! The points-to graph at one place in one context.

use std::rc::Rc;

use cranelift_entity::entity_impl;
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{FieldId, Value};

use super::global::Global;
use super::objects::{Interner, Object, Objects, STEPS_PER_ENTRY, Set};

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Graph {
    /// Ascending. Only references that will still be used are here.
    pub variables: Rc<[(Value, Set)]>,
    /// The objects that the method was given. The caller must hear of whatever they can reach.
    pub arguments: Set,
    /// At a method's exit, what it returns.
    pub result: Set,
    pub heap: Heap,
}

impl Graph {
    pub fn variable(&self, value: Value) -> Set {
        let found = self.variables.binary_search_by_key(&value, |&(variable, _)| variable);
        found.map_or(Set::EMPTY, |index| self.variables[index].1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Slot {
    Field(FieldId),
    Elements,
    Thrown,
}

/// The edges between objects. Null is left out: under weak updates every slot keeps its default.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Heap(u32);
entity_impl!(Heap, "heap");

pub(super) type Edge = ((Object, Slot), Set);

/// The union of two lists of sets, in the order of their keys.
pub(super) fn merge<K: Copy + Ord>(objects: &mut Objects<'_>, left: &[(K, Set)], right: &[(K, Set)]) -> Vec<(K, Set)> {
    let mut merged = [left, right].concat();
    objects.steps += size_of_val(&*merged);
    merged.sort_by_key(|&(key, _)| key);
    merged.dedup_by(|next, kept| {
        let is_same = next.0 == kept.0;
        if is_same {
            kept.1 = objects.union(kept.1, next.1);
        }
        is_same
    });
    merged
}

/// Keeps each heap once.
pub(super) struct Heaps {
    heaps: Interner<Heap, Edge>,
    unions: FxHashMap<(Heap, Heap), Heap>,
    parts: FxHashMap<(Heap, Set), Heap>,
}

impl Heaps {
    const EMPTY: Heap = Heap(0);

    pub fn new() -> Self {
        Self { heaps: Interner::starting_with(&[&[]]), unions: FxHashMap::default(), parts: FxHashMap::default() }
    }

    pub fn load(&self, heap: Heap, object: Object, slot: Slot) -> Set {
        let edges = &self.heaps.lists[heap];
        edges.binary_search_by_key(&(object, slot), |&(key, _)| key).map_or(Set::EMPTY, |index| edges[index].1)
    }

    /// `edges` ascend.
    pub fn with_edges(&mut self, objects: &mut Objects<'_>, heap: Heap, edges: &[Edge]) -> Heap {
        let added = self.heaps.intern(edges, &mut objects.steps);
        self.union(objects, heap, added)
    }

    pub fn union(&mut self, objects: &mut Objects<'_>, left: Heap, right: Heap) -> Heap {
        let (low, high) = (left.min(right), left.max(right));
        if low == high || low == Self::EMPTY {
            return high;
        }
        *self.unions.entry((low, high)).or_insert_with(|| {
            let edges = merge(objects, &self.heaps.lists[low], &self.heaps.lists[high]);
            self.heaps.intern(&edges, &mut objects.steps)
        })
    }

    /// The part that `roots` can reach, but for the edges that the global graph answers for.
    pub fn reachable_part(&mut self, objects: &mut Objects<'_>, global: &Global, heap: Heap, roots: Set) -> Heap {
        if heap == Self::EMPTY || roots == Set::EMPTY {
            return Self::EMPTY;
        }
        *self.parts.entry((heap, roots)).or_insert_with(|| {
            let edges = &self.heaps.lists[heap];
            let (mut seen, mut seen_sets) = (FxHashSet::default(), FxHashSet::from_iter([roots]));
            let (mut pending, mut part) = (vec![roots], Vec::new());
            while let Some(set) = pending.pop() {
                for object in objects.members(set).filter(|&object| !global.holds(object)) {
                    objects.steps += STEPS_PER_ENTRY / 4;
                    if !seen.insert(object) {
                        continue;
                    }
                    let first = edges.partition_point(|&((source, _), _)| source < object);
                    for &edge in edges[first..].iter().take_while(|&&((source, _), _)| source == object) {
                        part.push(edge);
                        pending.extend(seen_sets.insert(edge.1).then_some(edge.1));
                    }
                }
            }
            part.sort_unstable();
            self.heaps.intern(&part, &mut objects.steps)
        })
    }

    /// To be called when the global graph has taken over more objects.
    pub fn forget_parts(&mut self) {
        self.parts.clear();
    }
}
