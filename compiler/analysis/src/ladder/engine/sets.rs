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
use skipflow_ir::ClassId;
use smallvec::smallvec;

use crate::ladder::objects::{Chunk, Chunks, Members, Object, ObjectSet, Unique};
use crate::ladder::solver::{ENTRY, LOOK};
use crate::ladder::statement::Filter;

/// So few results are remembered that they mostly stay in the processor's cache.
const REMEMBERED_RESULTS: usize = 100_000;
const MANY_CHUNKS: usize = 8;
/// How many bytes the tables may grow by, besides doubling, before unused sets are dropped.
const SLACK: usize = if cfg!(test) { 1 << 16 } else { 32 << 20 };

/// What is done to a set. The other operand is given by its address.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Operation {
    Union(usize),
    Difference(usize),
    Intersection(usize),
    Filter(Filter),
}

/// What a filter that is no test of type makes of the objects of one run, so that it tests each only once.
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
    /// Results with many chunks cost more, and have the second table, so that the others do not crowd them out.
    results: [FxHashMap<(usize, Operation), ObjectSet>; 2],
    /// For each class, the objects of one run that are its instances.
    instances: FxHashMap<(ClassId, u32), Chunk>,
    masks: FxHashMap<(Filter, u32), Mask>,
    /// The size of the tables: now, when unused sets were last dropped, and at its greatest.
    bytes: usize,
    bytes_in_use: usize,
    peak_bytes: usize,
    steps: usize,
}

impl Sets {
    /// Must be called for each object but null, before a set with it is filtered.
    pub fn declare(&mut self, object: Object, supertypes: &[ClassId]) {
        for &class in supertypes {
            self.steps += LOOK;
            let chunk = self.instances.entry((class, object.chunk())).or_insert_with(|| {
                self.steps += BYTES_OF_CHUNK;
                Chunk::empty(object.chunk())
            });
            chunk.insert(object);
        }
    }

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
    fn of_chunks(&mut self, mut chunks: Chunks) -> ObjectSet {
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
        if let Some(&same) = operands.iter().find(|operand| operand.has_bits_of(&chunk)) {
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
        self.remembering(large, Operation::Union(address(small)), |sets| {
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
        let mut known = FxHashSet::default();
        let others: Vec<&ObjectSet> = sets.filter(|&set| set != first && known.insert(set)).collect();
        if others.is_empty() {
            return first.clone();
        }
        // For each run, the union so far, and the chunk that it began with.
        let mut joined = FxHashMap::<u32, (Chunk, &Unique<Chunk>)>::default();
        for chunk in [first].into_iter().chain(others).flat_map(ObjectSet::chunks) {
            self.steps += 1;
            let (all, _) = joined.entry(chunk.index).or_insert((**chunk, chunk));
            *all = all.combine(chunk, |a, b| a | b);
        }
        let mut joined: Vec<_> = joined.into_values().collect();
        joined.sort_unstable_by_key(|(chunk, _)| chunk.index);
        let chunks = joined.into_iter().map(|(chunk, first)| self.unique_chunk(chunk, &[first])).collect();
        self.of_chunks(chunks)
    }

    /// Cuts a set into one for each chunk, or a set of one chunk into one for each word.
    pub fn pieces(&mut self, set: &ObjectSet) -> Vec<ObjectSet> {
        let pieces: Vec<Unique<Chunk>> = match set.chunks() {
            [only] => only.words().map(|word| self.unique_chunk(word, &[only])).collect(),
            chunks => chunks.to_vec(),
        };
        pieces.into_iter().map(|chunk| self.of_chunks(smallvec![chunk])).collect()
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
            sets.narrow(set, |sets, chunk| match filter {
                Filter::NotInstanceOf(class) => chunk.combine(&sets.instances_in(chunk, class), |a, b| a & !b),
                Filter::InstanceOf(class) | Filter::Cast(class) => {
                    let mut passing = sets.instances_in(chunk, class);
                    if chunk.index == Object::NULL.chunk() && passes(Object::NULL) {
                        passing.insert(Object::NULL);
                    }
                    chunk.combine(&passing, |a, b| a & b)
                }
                _ => chunk.combine(sets.test(chunk, filter, &passes), |a, b| a & b),
            })
        })
    }

    fn instances_in(&self, run: &Chunk, class: ClassId) -> Chunk {
        self.instances.get(&(class, run.index)).copied().unwrap_or(Chunk::empty(run.index))
    }

    /// The objects of a run that are known to pass, once those of `chunk` have been tested.
    fn test(&mut self, chunk: &Chunk, filter: Filter, passes: impl Fn(Object) -> bool) -> &Chunk {
        let mask = self.masks.entry((filter, chunk.index)).or_insert_with(|| {
            self.steps += ENTRY + size_of::<Mask>();
            Mask { tested: Chunk::empty(chunk.index), passed: Chunk::empty(chunk.index) }
        });
        for object in chunk.combine(&mask.tested, |a, b| a & !b).iter() {
            self.steps += LOOK;
            mask.tested.insert(object);
            if passes(object) {
                mask.passed.insert(object);
            }
        }
        &mask.passed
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
        let (key, table) = ((address(set), operation), usize::from(set.chunks().len() > MANY_CHUNKS));
        if let Some(known) = self.results[table].get(&key) {
            return known.clone();
        }
        let result = compute(self);
        if self.results[table].len() == REMEMBERED_RESULTS {
            self.results[table].clear();
        }
        self.results[table].insert(key, result.clone());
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
        self.results.iter_mut().for_each(FxHashMap::clear);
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
