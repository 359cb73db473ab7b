//! Sets of abstract objects, as sparse bit sets that are shared and never change.
//!
//! Objects are numbered as they are found, and the numbers are cut into runs of 512. A set lists a *chunk* of bits for
//! each run in which it has an object. [`Sets`](super::engine::Sets) makes all sets and chunks, and makes each only
//! once. So two of them are equal just if they have one address, and sets that are much alike share most chunks.

use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::rc::Rc;

use cranelift_entity::entity_impl;
use smallvec::SmallVec;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Object(u32);
entity_impl!(Object, "o");

const WORDS: usize = 8;
const OBJECTS_IN_CHUNK: u32 = 64 * WORDS as u32;

impl Object {
    pub const NULL: Self = Self(0);

    /// The index of the chunks that can hold it.
    pub fn chunk(self) -> u32 {
        self.0 / OBJECTS_IN_CHUNK
    }
}

/// A value of which there is no second copy, so that it can be compared and hashed by its address.
pub(super) struct Unique<T>(pub Rc<T>);

impl<T> Unique<T> {
    pub fn address(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }
}

impl<T> Clone for Unique<T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T> PartialEq for Unique<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Eq for Unique<T> {}

impl<T> Hash for Unique<T> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_usize(self.address());
    }
}

impl<T> Deref for Unique<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// Some of the objects of one run.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Chunk {
    pub index: u32,
    bits: [u64; WORDS],
}

impl Chunk {
    pub fn empty(index: u32) -> Self {
        Self { index, bits: [0; WORDS] }
    }

    pub fn is_empty(&self) -> bool {
        self.bits.iter().fold(0, |all, word| all | word) == 0
    }

    pub fn len(&self) -> usize {
        self.bits.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn insert(&mut self, Object(number): Object) {
        self.bits[number as usize / 64 % WORDS] |= 1 << (number % 64);
    }

    /// For two chunks of one run.
    pub fn has_bits_of(&self, other: &Self) -> bool {
        self.combine(other, |a, b| a ^ b).is_empty()
    }

    /// A chunk for each of its words that is not zero.
    pub fn words(&self) -> impl Iterator<Item = Self> + '_ {
        let word =
            |at| Self { index: self.index, bits: std::array::from_fn(|it| if it == at { self.bits[at] } else { 0 }) };
        (0..WORDS).filter(|&at| self.bits[at] != 0).map(word)
    }

    /// Applies a bitwise operation to two chunks of one run.
    pub fn combine(&self, other: &Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        Self { index: self.index, bits: std::array::from_fn(|at| operation(self.bits[at], other.bits[at])) }
    }

    /// In ascending order.
    pub fn iter(&self) -> impl Iterator<Item = Object> + '_ {
        let (mut at, mut rest) = (0, self.bits[0]);
        std::iter::from_fn(move || {
            while rest == 0 {
                at += 1;
                rest = *self.bits.get(at)?;
            }
            let bit = rest.trailing_zeros();
            rest &= rest - 1;
            Some(Object(self.index * OBJECTS_IN_CHUNK + at as u32 * 64 + bit))
        })
    }
}

pub(super) type Chunks = SmallVec<[Unique<Chunk>; 2]>;

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Members {
    /// By ascending index, and none of them empty.
    pub chunks: Chunks,
    pub len: usize,
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct ObjectSet(pub Option<Unique<Members>>);

impl ObjectSet {
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Null counts.
    pub fn len(&self) -> usize {
        self.0.as_ref().map_or(0, |members| members.len)
    }

    pub fn chunks(&self) -> &[Unique<Chunk>] {
        self.0.as_ref().map_or(&[], |members| &members.chunks)
    }

    pub fn has_null(&self) -> bool {
        self.chunks().first().is_some_and(|chunk| chunk.index == 0 && chunk.bits[0] & 1 != 0)
    }

    /// Whether it has anything but null.
    pub fn has_objects(&self) -> bool {
        self.len() > usize::from(self.has_null())
    }

    /// In ascending order, with null.
    pub fn iter(&self) -> impl Iterator<Item = Object> + '_ {
        self.chunks().iter().flat_map(|chunk| chunk.iter())
    }

    /// All but null.
    pub fn objects(&self) -> impl Iterator<Item = Object> + '_ {
        self.iter().filter(|&object| object != Object::NULL)
    }
}
