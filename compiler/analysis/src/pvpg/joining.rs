//! Joins very many states, each of which may have a type of its own. One by one, that would take quadratic time.

use smallvec::SmallVec;

use super::Features;
use crate::ValueState;

/// Joins by halves: like the digits of a binary counter, each part stands for twice as many states as the next.
#[derive(Default)]
pub(super) struct Joiner {
    parts: SmallVec<[ValueState; 2]>,
    count: usize,
}

impl Joiner {
    pub fn add(&mut self, mut state: ValueState, features: Features) {
        self.count += 1;
        for part in self.parts.drain(self.parts.len() - self.count.trailing_zeros() as usize..).rev() {
            state = features.join(&part, &state);
        }
        self.parts.push(state);
    }

    pub fn finish(self, features: Features) -> ValueState {
        self.parts.into_iter().rev().reduce(|later, part| features.join(&part, &later)).unwrap_or_default()
    }
}
