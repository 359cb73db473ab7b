//! Chooses the sequences to outline, greedily: always the one of most merit among what is left.
//!
//! All steps of the program are put in one row, and the places in it are sorted by the steps that start there, as in a
//! suffix array. The occurrences of any one sequence are then neighbours.

use std::collections::BinaryHeap;
use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::Target;
use crate::compact::steps::{self, Glue, Role, Step};
use crate::machine::Assembled;

const MOST_STEPS: usize = 32;
/// Beside this many calls, one more takes no time worth counting.
const MANY_CALLS: usize = 3;
/// In place of a step's number, where a sequence cannot go on.
const END: u32 = u32::MAX;

pub struct Sequence {
    pub shared: Assembled,
    /// How many steps it has.
    pub length: usize,
    /// Where it is to be replaced: the index of a function, and of a step in that.
    pub places: Vec<(usize, usize)>,
}

/// All steps, with what the search asks of them in arrays of its own: it asks often, and at scattered places.
struct Row {
    glue: Glue,
    /// The same for steps that do the same.
    numbers: Vec<u32>,
    /// Whether one sequence can hold a step and the one before it.
    can_follow: Vec<bool>,
    hot: Vec<bool>,
    /// For each place, how many steps from there on no chosen sequence has taken, up to `MOST_STEPS`.
    free: Vec<u8>,
    /// For each place and for the end, the sums over all steps before it.
    totals: Vec<Totals>,
}

#[derive(Clone, Copy, Default)]
struct Totals {
    size: u32,
    /// The size in a shared function.
    shared_size: u32,
    calls: u32,
    returns: u32,
}

/// `hot` tells for each step of each function whether it may run often. No two places in the result overlap.
pub fn choose(functions: &[Vec<Step>], hot: &[Vec<bool>], target: Target) -> Vec<Sequence> {
    let steps: Vec<&Step> = functions.iter().flatten().collect();
    let mut known = FxHashMap::default();
    let numbers = steps.iter().map(|&step| {
        let next = known.len() as u32;
        if step.role == Role::Fixed { END } else { *known.entry((&step.bytes, step.reference)).or_insert(next) }
    });
    let add = |totals: &mut Totals, step: &&Step| {
        totals.size += step.code.len() as u32;
        totals.shared_size += step.bytes.len() as u32;
        totals.calls += u32::from(step.role == Role::Call);
        totals.returns += u32::from(step.role == Role::Return);
        Some(*totals)
    };
    let mut row = Row {
        glue: Glue::of(target),
        numbers: numbers.collect(),
        can_follow: [false].into_iter().chain(steps.windows(2).map(|pair| can_follow(pair[0], pair[1]))).collect(),
        hot: hot.concat(),
        free: vec![MOST_STEPS as u8; steps.len()],
        totals: [Totals::default()].into_iter().chain(steps.iter().scan(Totals::default(), add)).collect(),
    };

    let mut order: Vec<usize> = (0..steps.len()).filter(|&place| row.numbers[place] != END).collect();
    let mut candidates = Vec::new();
    row.sort(&mut order, 0, 0, &mut candidates);
    let weigh = |(range, length): (Range<usize>, usize)| {
        (row.merit(order[range.start], length, range.len()), length, range.start, range.end)
    };
    let mut queue: BinaryHeap<_> = candidates.into_iter().map(weigh).filter(|&(merit, ..)| merit > 0).collect();

    let owners: Vec<(usize, usize)> =
        functions.iter().enumerate().flat_map(|(index, it)| (0..it.len()).map(move |step| (index, step))).collect();
    let mut chosen = Vec::new();
    // A merit can only fall as others are chosen. So one that is still what the queue says is the greatest.
    while let Some((expected, length, start, end)) = queue.pop() {
        let places = row.free_places(&order[start..end], length);
        let merit = row.merit(order[start], length, places.len());
        if merit >= expected
            && let Some(shared) = steps::join(&steps[places[0]..][..length], target)
        {
            places.iter().for_each(|&place| row.take(place, length));
            chosen.push(Sequence { shared, length, places: places.into_iter().map(|place| owners[place]).collect() });
        } else if (1..expected).contains(&merit) {
            queue.push((merit, length, start, end));
        }
    }
    chosen
}

impl Row {
    /// Sorts `places`, which agree in their first `length` steps and lie at `offset` in the whole order. Lists each
    /// longer sequence that occurs twice, by its range of that order and its length.
    fn sort(&self, places: &mut [usize], mut offset: usize, length: usize, found: &mut Vec<(Range<usize>, usize)>) {
        let next = |&place: &usize| {
            if length == 0 || self.can_follow.get(place + length) == Some(&true) {
                self.numbers[place + length]
            } else {
                END
            }
        };
        places.sort_by_cached_key(next);
        for group in places.chunk_by_mut(|one, other| next(one) == next(other)) {
            if group.len() > 1 && next(&group[0]) != END {
                found.push((offset..offset + group.len(), length + 1));
                if length + 1 < MOST_STEPS {
                    self.sort(group, offset, length + 1, found);
                }
            }
            offset += group.len();
        }
    }

    fn take(&mut self, start: usize, length: usize) {
        for place in start.saturating_sub(MOST_STEPS)..start + length {
            self.free[place] = self.free[place].min(start.saturating_sub(place) as u8);
        }
    }

    /// One of the sums over the steps of a range.
    fn sum(&self, steps: Range<usize>, part: fn(&Totals) -> u32) -> usize {
        (part(&self.totals[steps.end]) - part(&self.totals[steps.start])) as usize
    }

    /// How many calls the sequence makes before its last step, and whether that step is a call or a return.
    fn calls(&self, place: usize, length: usize) -> (usize, bool) {
        let last = place + length - 1;
        (self.sum(place..last, |it| it.calls), self.sum(last..last + 1, |it| it.calls + it.returns) > 0)
    }

    /// Those of a sequence's `places` at which it can still be replaced.
    fn free_places(&self, places: &[usize], length: usize) -> Vec<usize> {
        let (inner_calls, ends_in_jump) = self.calls(places[0], length);
        let only_adds_a_jump = ends_in_jump && inner_calls == 0;
        let is_slower = !only_adds_a_jump && inner_calls + usize::from(ends_in_jump) < MANY_CALLS;
        let is_free = |&place: &usize| usize::from(self.free[place]) >= length && !(is_slower && self.hot[place]);
        let mut free: Vec<usize> = places.iter().copied().filter(is_free).collect();
        free.sort_unstable();
        free.dedup_by(|later, earlier| *later < *earlier + length);
        free
    }

    /// The bytes that are saved if the sequence at `place` is replaced `count` times, multiplied by those saved
    /// each time. Without that weight, a short and frequent sequence would cut up all the long ones that hold it.
    fn merit(&self, place: usize, length: usize, count: usize) -> usize {
        let (steps, glue) = (place..place + length, &self.glue);
        let each = self.sum(steps.clone(), |it| it.size).saturating_sub(glue.call_size);
        let (inner_calls, ends_in_jump) = self.calls(place, length);
        let around = if inner_calls > 0 { glue.enter.len() + glue.leave.len() } else { 0 };
        let shared = self.sum(steps, |it| it.shared_size) + around + if ends_in_jump { 0 } else { glue.ret.len() };
        (count * each).saturating_sub(shared) * each
    }
}

/// Whether one sequence can hold a step and the `next`.
fn can_follow(step: &Step, next: &Step) -> bool {
    let goes_on = step.role == Role::Plain || step.role == Role::Call && step.nested.is_some();
    goes_on && !next.is_label && next.role != Role::Return
}
