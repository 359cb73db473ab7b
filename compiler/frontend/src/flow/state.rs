//! What may be true of each variable at a point of the code. These are the complements of the JLS's "definitely
//! assigned" and "definitely unassigned", so paths join by union, and where control cannot get both are empty.

use smallvec::SmallVec;

#[derive(Clone, Default)]
pub struct Bits(SmallVec<[u64; 2]>);

impl Bits {
    pub fn contains(&self, index: usize) -> bool {
        self.0.get(index / 64).is_some_and(|word| word >> (index % 64) & 1 == 1)
    }

    pub fn insert(&mut self, index: usize) {
        self.0.resize(self.0.len().max(index / 64 + 1), 0);
        self.0[index / 64] |= 1 << (index % 64);
    }

    pub fn remove(&mut self, index: usize) {
        if let Some(word) = self.0.get_mut(index / 64) {
            *word &= !(1 << (index % 64));
        }
    }

    pub fn unite(&mut self, other: &Self) {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word |= other);
    }

    pub fn intersect(&mut self, other: &Self) {
        self.0.truncate(other.0.len());
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word &= other);
    }
}

#[derive(Clone, Default)]
pub struct State {
    pub maybe_unassigned: Bits,
    pub maybe_assigned: Bits,
}

impl State {
    pub fn declare(&mut self, variable: usize) {
        self.maybe_unassigned.insert(variable);
        self.maybe_assigned.remove(variable);
    }

    pub fn assign(&mut self, variable: usize) {
        self.maybe_unassigned.remove(variable);
        self.maybe_assigned.insert(variable);
    }

    pub fn join(&mut self, other: &Self) {
        self.maybe_unassigned.unite(&other.maybe_unassigned);
        self.maybe_assigned.unite(&other.maybe_assigned);
    }

    /// Adds the effect of a `finally` that ends in the state `end`.
    pub fn pass_through(&mut self, end: &Self) {
        self.maybe_unassigned.intersect(&end.maybe_unassigned);
        self.maybe_assigned.unite(&end.maybe_assigned);
    }
}
