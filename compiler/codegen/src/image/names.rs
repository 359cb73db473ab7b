//! The names of classes, which few runs ever ask for. `Names.java` makes a string of one when it is first needed.
//!
//! A record holds the length of a prefix that the name shares (1 byte), its whole length (1), the distance back to a
//! record that has that prefix (2), and the rest of its text. A row's entry is the record's address plus [`UNMADE`].

use rustc_hash::FxHashSet;
use skipflow_ir::{Hook, Program};

use super::class_table::Cell;
use super::usage::Usage;
use super::{Image, Pointer};
use crate::Owner;

const UNMADE: u32 = 1 << 31;
/// Fewer names than this save less than the code that reads them takes.
const FEWEST: usize = 8;
/// Keeps the strings within `Memory.NAMES`.
const MOST: usize = 100_000;

pub(super) type Name<'a> = (&'a Cell, Vec<u16>);

impl Image {
    /// Adds records for the names that can have one, and returns the others.
    pub(super) fn add_name_records<'a>(
        &mut self,
        program: &Program,
        usage: &Usage,
        names: Vec<Name<'a>>,
    ) -> Vec<Name<'a>> {
        let has_reader = program.hooks.get(&Hook::ClassName).is_some_and(|&hook| program.methods[hook].body.is_some());
        if !has_reader || names.len() < FEWEST || self.strings_hold_objects(program) {
            return names;
        }
        // A name is the same object as an equal literal.
        let literals: FxHashSet<&[u16]> = usage.strings.iter().map(|&string| program.string(string)).collect();
        let is_simple = |text: &[u16]| text.len() <= 0xFF && text.iter().all(|&unit| unit <= 0xFF);
        let (mut simple, mut others): (Vec<_>, Vec<_>) =
            names.into_iter().partition(|(_, text)| is_simple(text) && !literals.contains(&text[..]));
        simple.sort_by(|first, second| first.1.cmp(&second.1));
        others.extend(simple.drain(simple.len().min(MOST)..));

        // The records that make up the last name: how much each shares, and its offset.
        let mut chain = Vec::<(usize, u32)>::new();
        let mut previous: &[u16] = &[];
        for (cell, text) in &simple {
            let mut shared = previous.iter().zip(text).take_while(|(a, b)| a == b).count();
            chain.truncate(chain.partition_point(|&(start, _)| start < shared));
            let offset = self.bytes.len() as u32;
            let distance = chain.last().and_then(|&(_, prefix)| u16::try_from(offset - prefix).ok());
            if distance.is_none() {
                (shared, chain) = (0, Vec::new());
            }
            let mut record = vec![shared as u8, text.len() as u8];
            record.extend(distance.unwrap_or(0).to_le_bytes());
            record.extend(text[shared..].iter().map(|&unit| unit as u8));
            self.append(Owner::Class(cell.class), &record);
            self.pointers.push((cell.offset, Pointer::Data(offset + UNMADE)));
            chain.push((shared, offset));
            previous = text;
        }
        self.has_name_records = !simple.is_empty();
        others
    }
}
