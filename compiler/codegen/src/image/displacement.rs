//! Row displacement (Driesen and Hölzle): slides the rows of a sparse matrix over one another into one array.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

/// Up to this length every row searches the whole array for a gap. Beyond it, the search goes on from the last fit.
const THOROUGH_LENGTH: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    /// Read only where it has an entry, so it may begin anywhere, even before the array.
    Free,
    /// Not displaced at all. There is at most one such row.
    Pinned,
    /// Read at any column, so it lies wholly in the array; and no other such row has its displacement.
    Probed,
}

pub struct Shape {
    pub placement: Placement,
    /// Ascending.
    pub columns: Vec<usize>,
}

pub struct Packing {
    pub displacements: Vec<isize>,
    pub length: usize,
}

/// The occupied slots, each leading towards the next free one.
#[derive(Default)]
struct Slots(Vec<usize>);

impl Slots {
    fn is_free(&self, slot: usize) -> bool {
        self.0.get(slot).is_none_or(|&next| next == slot)
    }

    fn next_free(&mut self, mut slot: usize) -> usize {
        while !self.is_free(slot) {
            let next = self.0[slot];
            self.0[slot] = self.0.get(next).copied().unwrap_or(next);
            slot = next;
        }
        slot
    }

    fn occupy(&mut self, slot: usize) {
        self.0.extend(self.0.len()..=slot);
        self.0[slot] = slot + 1;
    }
}

pub fn pack(shapes: &[Shape], column_count: usize) -> Packing {
    let mut order: Vec<usize> = (0..shapes.len()).collect();
    order.sort_by_key(|&row| (shapes[row].placement != Placement::Pinned, Reverse(shapes[row].columns.len())));

    let mut packing = Packing { displacements: vec![0; shapes.len()], length: 0 };
    let mut slots = Slots::default();
    let mut probed = FxHashSet::default();
    let (mut slot, mut size_class) = (0, None);
    for row in order {
        let Shape { placement, ref columns } = shapes[row];
        let first = columns.first().copied().unwrap_or(0);
        if slots.0.len() < THOROUGH_LENGTH || size_class != columns.len().checked_ilog2() {
            (slot, size_class) = (0, columns.len().checked_ilog2());
        }
        if placement != Placement::Free {
            slot = slot.max(first);
        }
        // What was in the way at the last slot now meets an earlier column, so the search for a clash goes back from it.
        let mut suspect = 0;
        loop {
            slot = slots.next_free(slot);
            let mut indices = (0..suspect).rev().chain(suspect..columns.len());
            match indices.find(|&index| !slots.is_free(slot + columns[index] - first)) {
                Some(clash) => {
                    let offset = columns[clash] - first;
                    (slot, suspect) = (slots.next_free(slot + offset) - offset, clash + 1);
                }
                None if placement != Placement::Probed || probed.insert(slot - first) => break,
                None => slot += 1,
            }
        }
        for column in columns {
            slots.occupy(slot + column - first);
        }
        packing.displacements[row] = slot as isize - first as isize;
        let probed_end = if placement == Placement::Probed { slot - first + column_count } else { 0 };
        packing.length = packing.length.max(slots.0.len()).max(probed_end);
    }
    packing
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Checks every promise of a packing, and returns its length.
    fn packed_length(shapes: &[Shape], column_count: usize) -> usize {
        let packing = pack(shapes, column_count);
        let mut taken = vec![false; packing.length];
        let mut probed = FxHashSet::default();
        for (shape, &displacement) in shapes.iter().zip(&packing.displacements) {
            for column in &shape.columns {
                let slot = column.checked_add_signed(displacement).unwrap();
                assert!(!std::mem::replace(&mut taken[slot], true), "slot {slot} is used twice");
            }
            match shape.placement {
                Placement::Free => {}
                Placement::Pinned => assert_eq!(displacement, 0),
                Placement::Probed => {
                    assert!(usize::try_from(displacement).unwrap() + column_count <= packing.length);
                    assert!(probed.insert(displacement));
                }
            }
        }
        packing.length
    }

    #[test]
    fn rows_fill_each_others_gaps() {
        let shape = |placement, columns: &[usize]| Shape { placement, columns: columns.to_vec() };
        let shapes =
            [shape(Placement::Free, &[5, 7, 9]), shape(Placement::Pinned, &[2, 4]), shape(Placement::Free, &[9])];
        assert_eq!(packed_length(&shapes, 10), 6);
    }

    #[test]
    fn a_large_sparse_matrix_takes_linear_space() {
        let classes = 70_000;
        let mut shapes = vec![Shape { placement: Placement::Pinned, columns: (0..classes).collect() }];
        for row in 0..100_000 {
            let mut columns: Vec<usize> = match row % 3 {
                0 => (0..row % 11).map(|index| (row * 7 + index) % classes).collect(),
                // One class that has every interface, and a few scattered ones.
                _ => (0..2 + row % 4).map(|index| index * (row * 7919 + index * 104_729) % classes).collect(),
            };
            columns.sort_unstable();
            columns.dedup();
            shapes.push(Shape { placement: if row % 5 == 0 { Placement::Probed } else { Placement::Free }, columns });
        }
        let entries: usize = shapes.iter().map(|shape| shape.columns.len()).sum();
        assert!(packed_length(&shapes, classes) < 2 * entries);
    }
}
