//! Sets of abstract objects, as sparse bit sets. Objects are numbered as they are found, so those that travel
//! together tend to share words.

use cranelift_entity::entity_impl;
use smallvec::SmallVec;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Object(u32);
entity_impl!(Object, "o");

impl Object {
    pub const NULL: Self = Self(0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Word {
    index: u32,
    /// Never zero.
    bits: u64,
}

/// The words ascend.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct ObjectSet(SmallVec<[Word; 1]>);

impl ObjectSet {
    pub fn of(Object(number): Object) -> Self {
        Self(SmallVec::from_buf([Word { index: number / 64, bits: 1 << (number % 64) }]))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(|word| word.bits.count_ones() as usize).sum()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.0[..])
    }

    pub fn has_null(&self) -> bool {
        self.bits(0) & 1 != 0
    }

    /// In ascending order, with null.
    pub fn iter(&self) -> impl Iterator<Item = Object> + '_ {
        self.0.iter().flat_map(|word| {
            let rests = std::iter::successors(Some(word.bits), |bits| Some(bits & (bits - 1)).filter(|&it| it != 0));
            rests.map(|bits| Object(word.index * 64 + bits.trailing_zeros()))
        })
    }

    /// All but null.
    pub fn objects(&self) -> impl Iterator<Item = Object> + '_ {
        self.iter().skip(self.has_null().into())
    }

    fn bits(&self, index: u32) -> u64 {
        self.0.binary_search_by_key(&index, |word| word.index).map_or(0, |at| self.0[at].bits)
    }

    fn masked(&self, mut mask: impl FnMut(Word) -> u64) -> Self {
        let words = self.0.iter().map(|&word| Word { bits: word.bits & mask(word), ..word });
        Self(words.filter(|word| word.bits != 0).collect())
    }

    pub fn difference(&self, other: &Self) -> Self {
        self.masked(|word| !other.bits(word.index))
    }

    pub fn intersection(&self, other: &Self) -> Self {
        self.masked(|word| other.bits(word.index))
    }

    pub fn filter(&self, mut keep: impl FnMut(Object) -> bool) -> Self {
        self.masked(|word| {
            let members = Self(SmallVec::from_buf([word]));
            members.iter().filter(|&object| keep(object)).fold(0, |bits, Object(number)| bits | 1 << (number % 64))
        })
    }

    pub fn add_all(&mut self, other: &Self) {
        let known = self.0.len();
        for &word in &other.0 {
            match self.0[..known].binary_search_by_key(&word.index, |word| word.index) {
                Ok(at) => self.0[at].bits |= word.bits,
                Err(_) => self.0.push(word),
            }
        }
        if known > 0 && self.0.get(known).is_some_and(|first_added| first_added.index < self.0[known - 1].index) {
            // The stable sort merges two sorted runs in linear time.
            self.0.sort_by_key(|word| word.index);
        }
    }
}
