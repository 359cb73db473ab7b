//! Makes the [sets of objects](crate::ladder::objects), each only once (hash-consing).
//!
//! A node then needs one word for its set, however large that is. And when a thousand nodes that hold `A` all get `B`,
//! the union is computed for the first, and looked up for the others.
//!
//! A set that grows leaves its older versions behind. Whenever the tables have doubled, those that nothing uses go.

use std::hash::Hash;
use std::rc::Rc;

use cranelift_entity::SecondaryMap;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::ladder::objects::{Chunk, Chunks, Members, Object, ObjectSet, Unique};
use crate::ladder::solver::{ENTRY, LOOK};
use crate::ladder::statement::Filter;

/// So few results are remembered that they mostly stay in the processor's cache.
const REMEMBERED_RESULTS: usize = 100_000;
/// How many bytes the tables may grow by, besides doubling, before unused sets are dropped.
const SLACK: usize = 8 << 20;

/// What is done to a set. The other operand is given by its address.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Operation {
    Union(usize),
    Difference(usize),
    Intersection(usize),
    Filter(Filter),
}

/// What a filter makes of the objects of one run, so that it tests each only once.
struct Mask {
    tested: Chunk,
    passed: Chunk,
}

#[derive(Default)]
pub struct Sets {
    chunks: FxHashSet<Rc<Chunk>>,
    sets: FxHashSet<Rc<Members>>,
    singletons: SecondaryMap<Object, ObjectSet>,
    /// By the address of the first operand. It is emptied before any set is freed, so no address is ever stale.
    results: FxHashMap<(usize, Operation), ObjectSet>,
    masks: FxHashMap<(Filter, u32), Mask>,
    /// The size of the tables: now, when unused sets were last dropped, and at its greatest.
    bytes: usize,
    bytes_in_use: usize,
    peak_bytes: usize,
    steps: usize,
}

impl Sets {
    pub fn of(&mut self, object: Object) -> ObjectSet {
        if self.singletons[object].is_empty() {
            self.singletons[object] = self.of_ascending([object]);
        }
        self.singletons[object].clone()
    }

    pub fn of_ascending(&mut self, objects: impl IntoIterator<Item = Object>) -> ObjectSet {
        let (mut objects, mut chunks) = (objects.into_iter().peekable(), Chunks::new());
        while let Some(index) = objects.peek().map(|first| first.chunk()) {
            let mut chunk = Chunk::empty(index);
            while let Some(object) = objects.next_if(|object| object.chunk() == index) {
                chunk.insert(object);
            }
            chunks.push(self.unique_chunk(chunk, &[]));
        }
        self.of_chunks(chunks)
    }

    /// The chunks must ascend.
    pub fn of_chunks(&mut self, mut chunks: Chunks) -> ObjectSet {
        if chunks.is_empty() {
            return ObjectSet::default();
        }
        self.steps += 2 * LOOK + chunks.len();
        chunks.shrink_to_fit();
        let members = Members { len: chunks.iter().map(|chunk| chunk.len()).sum(), chunks };
        let bytes = bytes_of_set(&members);
        ObjectSet(Some(intern(&mut self.sets, members, || self.bytes += bytes)))
    }

    /// The result of an operation is often one of its `operands`, which saves a search.
    fn unique_chunk(&mut self, chunk: Chunk, operands: &[&Unique<Chunk>]) -> Unique<Chunk> {
        if let Some(&same) = operands.iter().find(|operand| *operand.0 == chunk) {
            return same.clone();
        }
        self.steps += 2 * LOOK;
        intern(&mut self.chunks, chunk, || self.bytes += BYTES_OF_CHUNK)
    }

    pub fn union(&mut self, one: &ObjectSet, other: &ObjectSet) -> ObjectSet {
        if one == other || other.is_empty() {
            return one.clone();
        }
        if one.is_empty() {
            return other.clone();
        }
        let (large, small) = if one.len() < other.len() { (other, one) } else { (one, other) };
        if small.chunks().len() == 1 && includes(large, &small.chunks()[0]) {
            return large.clone();
        }
        self.remembering(one, Operation::Union(address(other)), |sets| {
            sets.steps += large.chunks().len() + small.chunks().len();
            if small.chunks().iter().all(|chunk| includes(large, chunk)) {
                return large.clone();
            }
            let (mut rest, mut chunks) = (large.chunks(), Chunks::with_capacity(large.chunks().len()));
            for added in small.chunks() {
                let before = rest.iter().take_while(|&chunk| chunk != added && chunk.index < added.index).count();
                chunks.extend(rest[..before].iter().cloned());
                rest = &rest[before..];
                chunks.push(match rest.split_first() {
                    Some((known, after)) if known.index == added.index => {
                        rest = after;
                        sets.unique_chunk(known.combine(added, |a, b| a | b), &[known, added])
                    }
                    _ => added.clone(),
                });
            }
            chunks.extend(rest.iter().cloned());
            sets.of_chunks(chunks)
        })
    }

    /// The union of many sets, without making those on the way to it.
    pub fn union_all<'a>(&mut self, sets: impl IntoIterator<Item = &'a ObjectSet>) -> ObjectSet {
        let mut sets = sets.into_iter().filter(|set| !set.is_empty());
        let Some(first) = sets.next() else { return ObjectSet::default() };
        let others: FxHashSet<&ObjectSet> = sets.filter(|&set| set != first).collect();
        if others.is_empty() {
            return first.clone();
        }
        let mut joined = FxHashMap::<u32, Chunk>::default();
        for chunk in others.into_iter().chain([first]).flat_map(ObjectSet::chunks) {
            self.steps += 1;
            joined.entry(chunk.index).and_modify(|it| *it = it.combine(chunk, |a, b| a | b)).or_insert(**chunk);
        }
        let mut joined: Vec<Chunk> = joined.into_values().collect();
        joined.sort_unstable_by_key(|chunk| chunk.index);
        let chunks = joined.into_iter().map(|chunk| self.unique_chunk(chunk, &[])).collect();
        self.of_chunks(chunks)
    }

    pub fn difference(&mut self, one: &ObjectSet, other: &ObjectSet) -> ObjectSet {
        if other.is_empty() {
            return one.clone();
        }
        self.remembering(one, Operation::Difference(address(other)), |sets| sets.combine(one, other, |a, b| a & !b))
    }

    pub fn intersection(&mut self, one: &ObjectSet, other: &ObjectSet) -> ObjectSet {
        self.remembering(one, Operation::Intersection(address(other)), |sets| sets.combine(one, other, |a, b| a & b))
    }

    /// The objects that pass a filter. `passes` must be that filter's test.
    pub fn filter(&mut self, set: &ObjectSet, filter: Filter, passes: impl Fn(Object) -> bool) -> ObjectSet {
        if set.len() <= 2 {
            self.steps += LOOK;
            let mut passed = set.iter().filter(|&object| passes(object));
            return match (passed.next(), passed.next()) {
                (None, _) => ObjectSet::default(),
                (Some(only), None) => self.of(only),
                _ => set.clone(),
            };
        }
        self.remembering(set, Operation::Filter(filter), |sets| {
            sets.narrow(set, |sets, chunk| {
                let mask = sets.masks.entry((filter, chunk.index)).or_insert_with(|| {
                    sets.steps += ENTRY + size_of::<Mask>();
                    Mask { tested: Chunk::empty(chunk.index), passed: Chunk::empty(chunk.index) }
                });
                for object in chunk.combine(&mask.tested, |a, b| a & !b).iter() {
                    sets.steps += 2;
                    mask.tested.insert(object);
                    if passes(object) {
                        mask.passed.insert(object);
                    }
                }
                chunk.combine(&mask.passed, |a, b| a & b)
            })
        })
    }

    /// For a bitwise operation that gives a subset of `one`.
    fn combine(&mut self, one: &ObjectSet, other: &ObjectSet, operation: impl Fn(u64, u64) -> u64) -> ObjectSet {
        let mut rest = other.chunks();
        self.narrow(one, |_, chunk| {
            rest = &rest[rest.iter().take_while(|it| it.index < chunk.index).count()..];
            match rest.first().filter(|it| it.index == chunk.index) {
                Some(theirs) => chunk.combine(theirs, &operation),
                None => chunk.combine(&Chunk::empty(chunk.index), &operation),
            }
        })
    }

    /// The subset with what `keep` leaves of each chunk.
    fn narrow(&mut self, set: &ObjectSet, mut keep: impl FnMut(&mut Self, &Chunk) -> Chunk) -> ObjectSet {
        self.steps += 2 * set.chunks().len();
        let mut chunks = Chunks::new();
        for chunk in set.chunks() {
            let kept = keep(self, chunk);
            if !kept.is_empty() {
                chunks.push(self.unique_chunk(kept, &[chunk]));
            }
        }
        if chunks[..] == *set.chunks() { set.clone() } else { self.of_chunks(chunks) }
    }

    fn remembering(
        &mut self,
        set: &ObjectSet,
        operation: Operation,
        compute: impl FnOnce(&mut Self) -> ObjectSet,
    ) -> ObjectSet {
        self.steps += 2;
        let key = (address(set), operation);
        if let Some(known) = self.results.get(&key) {
            return known.clone();
        }
        let result = compute(self);
        if self.results.len() == REMEMBERED_RESULTS {
            self.results.clear();
        }
        self.results.insert(key, result.clone());
        result
    }

    /// Drops the unused sets if it is time to, and gives the steps of the budget that were taken since the last call.
    pub fn settle(&mut self) -> usize {
        let growth = self.bytes.saturating_sub(self.peak_bytes);
        self.peak_bytes += growth;
        if self.bytes > 2 * self.bytes_in_use + SLACK {
            self.drop_unused();
        }
        std::mem::take(&mut self.steps) + growth
    }

    fn drop_unused(&mut self) {
        self.steps += LOOK * (self.sets.len() + self.chunks.len());
        self.results.clear();
        self.bytes = 0;
        self.sets.retain(|set| {
            let is_used = Rc::strong_count(set) > 1;
            self.bytes += if is_used { bytes_of_set(set) } else { 0 };
            is_used
        });
        self.chunks.retain(|chunk| Rc::strong_count(chunk) > 1);
        self.bytes += BYTES_OF_CHUNK * self.chunks.len();
        self.bytes_in_use = self.bytes;
    }
}

const BYTES_OF_CHUNK: usize = ENTRY + size_of::<Chunk>();

fn bytes_of_set(members: &Members) -> usize {
    ENTRY + size_of::<Members>() + size_of_val(&members.chunks[..])
}

fn address(set: &ObjectSet) -> usize {
    set.0.as_ref().map_or(0, Unique::address)
}

fn includes(set: &ObjectSet, chunk: &Unique<Chunk>) -> bool {
    // A set with an object in each run has each chunk at its own index.
    let chunks = set.chunks();
    let found = chunks
        .get(chunk.index as usize)
        .filter(|it| it.index == chunk.index)
        .or_else(|| chunks.binary_search_by_key(&chunk.index, |it| it.index).ok().map(|position| &chunks[position]));
    found.is_some_and(|ours| ours == chunk || chunk.combine(ours, |a, b| a & !b).is_empty())
}

/// The one copy of `value`. `note_new` is called if there was none yet.
fn intern<T: Eq + Hash>(table: &mut FxHashSet<Rc<T>>, value: T, note_new: impl FnOnce()) -> Unique<T> {
    if let Some(known) = table.get(&value) {
        return Unique(Rc::clone(known));
    }
    note_new();
    let value = Rc::new(value);
    table.insert(Rc::clone(&value));
    Unique(value)
}
