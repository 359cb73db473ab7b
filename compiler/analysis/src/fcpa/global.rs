//! The flow-insensitive graph of the static fields, and of the objects that they can reach.
//!
//! Any code may get at such an object, so a load from it must see every store, wherever and whenever it is made.
//! An object can turn out to be one late, so the stores to all objects are noted.

use std::collections::BTreeMap;

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::graph::{Edge, Slot};
use super::objects::{Object, Objects, STEPS_PER_ENTRY, Set};
use crate::value_contexts::Point;

#[derive(Default)]
pub(super) struct Global {
    stored: SecondaryMap<Object, SmallVec<[(Slot, Set); 2]>>,
    held: EntitySet<Object>,
    /// Stored in an object that is held, and so to be held too.
    arrivals: Vec<Set>,
    loads: BTreeMap<(Set, Slot), Load>,
}

struct Load {
    answer: Set,
    points: FxHashSet<Point>,
}

impl Global {
    pub fn new() -> Self {
        Self { arrivals: vec![Set::WORLD], ..Self::default() }
    }

    pub fn holds(&self, object: Object) -> bool {
        self.held.contains(object)
    }

    pub fn store(&mut self, objects: &mut Objects<'_>, ((object, slot), values): Edge) {
        let slots = &mut self.stored[object];
        let index = slots.binary_search_by_key(&slot, |&(slot, _)| slot).unwrap_or_else(|index| {
            slots.insert(index, (slot, Set::EMPTY));
            index
        });
        let union = objects.union(slots[index].1, values);
        if std::mem::replace(&mut slots[index].1, union) != union && self.holds(object) {
            self.arrivals.push(values);
        }
    }

    /// What the slot holds in those of `bases` that are global. [`settle`](Self::settle) tells if that grows.
    pub fn load(&mut self, objects: &mut Objects<'_>, at: Point, bases: Set, slot: Slot) -> Set {
        if let Some(load) = self.loads.get_mut(&(bases, slot)) {
            objects.steps += if load.points.insert(at) { STEPS_PER_ENTRY } else { 0 };
            return load.answer;
        }
        let answer = self.answer(objects, bases, slot);
        objects.steps += 4 * STEPS_PER_ENTRY;
        self.loads.insert((bases, slot), Load { answer, points: FxHashSet::from_iter([at]) });
        answer
    }

    fn answer(&self, objects: &mut Objects<'_>, bases: Set, slot: Slot) -> Set {
        let mut answer = Set::EMPTY;
        for base in objects.members(bases) {
            objects.steps += 2;
            if self.holds(base)
                && let Ok(index) = self.stored[base].binary_search_by_key(&slot, |&(slot, _)| slot)
            {
                answer = objects.union(answer, self.stored[base][index].1);
            }
        }
        answer
    }

    /// Takes in the objects that have become reachable, and gives the loads whose answer has grown.
    pub fn settle(&mut self, objects: &mut Objects<'_>) -> Vec<Point> {
        for object in std::mem::take(&mut objects.merged) {
            self.arrivals.push(objects.singleton(object));
        }
        while let Some(set) = self.arrivals.pop() {
            for object in objects.members(set).filter(|&object| self.held.insert(object)) {
                self.arrivals.extend(self.stored[object].iter().map(|&(_, values)| values));
            }
        }
        let (mut loads, mut stale) = (std::mem::take(&mut self.loads), Vec::new());
        loads.retain(|&(bases, slot), load| {
            let is_current = self.answer(objects, bases, slot) == load.answer;
            if !is_current {
                stale.extend(load.points.drain());
            }
            is_current
        });
        self.loads = loads;
        stale
    }
}
