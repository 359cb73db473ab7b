//! Random choices. They need no `&mut`, so that they can be made in the arguments of `format!`.

use std::cell::RefCell;

pub struct Dice(RefCell<fastrand::Rng>);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(RefCell::new(fastrand::Rng::with_seed(seed)))
    }

    pub fn seed(&self) -> u64 {
        self.0.borrow_mut().u64(..)
    }

    pub fn below(&self, limit: usize) -> usize {
        self.0.borrow_mut().u32(..limit as u32) as usize
    }

    pub fn between(&self, least: usize, most: usize) -> usize {
        least + self.below(most - least + 1)
    }

    pub fn percent(&self, chance: usize) -> bool {
        self.below(100) < chance
    }

    pub fn pick<T: Copy>(&self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// One of the words of `choices`.
    pub fn word<'a>(&self, choices: &'a str) -> &'a str {
        self.pick(&choices.split(' ').collect::<Vec<_>>())
    }

    pub fn any<T>(&self, choices: impl Iterator<Item = T>) -> Option<T> {
        let mut choices: Vec<T> = choices.collect();
        (!choices.is_empty()).then(|| choices.swap_remove(self.below(choices.len())))
    }

    /// Like [`any`](Self::any), but favours the last few.
    pub fn recent<T>(&self, choices: impl DoubleEndedIterator<Item = T>) -> Option<T> {
        self.any(choices.rev().take(self.pick(&[1, 2, 4, usize::MAX])))
    }

    pub fn weighted<'a, T>(&self, choices: &'a [(usize, T)]) -> &'a T {
        let mut left = self.below(choices.iter().map(|(weight, _)| weight).sum());
        for (weight, choice) in choices {
            if left < *weight {
                return choice;
            }
            left -= weight;
        }
        unreachable!("the roll is below the sum of the weights")
    }
}
