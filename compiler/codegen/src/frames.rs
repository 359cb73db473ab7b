//! The table from which `Frames.java` learns the method and the line of a return address.
//!
//! It follows the call-site table, and only a program with stack traces has it. It holds a count and that many entries
//! in ascending order, then the records and texts that they point to. Every number is a word, and every pointer but the
//! return address counts from the table's start.
//!
//! | Part | Holds |
//! |---|---|
//! | Entry | The first return address of a run of calls; their line; their method's record, or 0 if it is hidden |
//! | Record | The texts of the class, the method and the file; and if the method was inlined, its caller's entry |
//! | Text | Its length in bytes, and UTF-8 |
//!
//! So one return address can stand for several frames. The entries of the outer ones lie among the records, and have no
//! address.

use cranelift_codegen::ir::SourceLoc;
use cranelift_codegen::{Final, MachSrcLoc};
use rustc_hash::FxHashMap;
use skipflow_ir::{MethodId, Place, Program};
use skipflow_source::Span;

use crate::image::WORD;
use crate::machine::{Call, MachineCode, Symbol};

const ENTRY_SIZE: usize = 3 * WORD as usize;
/// Set in what passes for a call's line, if the rest of that is the number of a [`Place`].
const PLACE_BIT: u32 = 1 << 29;

/// Consecutive calls on one line, by the first's return address.
#[derive(Clone, Copy, Debug)]
pub struct LineRun {
    pub first: u32,
    pub line: u32,
}

/// Zero if the method has no file.
fn line_of(program: &Program, method: MethodId, span: Span) -> u32 {
    let file = program.classes[program.methods[method].class].file;
    file.and_then(|file| program.sources.get(file)).map_or(0, |source| source.line(span.start) as u32)
}

/// Twice the line, as Cranelift loses a location that is one less than its function's first. There is none unless the
/// program has stack traces.
pub fn location(program: &Program, method: MethodId, span: Span) -> SourceLoc {
    if !program.has_stack_traces {
        return SourceLoc::default();
    }
    SourceLoc::new(2 * Place::index_in(span).map_or_else(|| line_of(program, method, span), |it| PLACE_BIT | it as u32))
}

/// The frames of a call in `method`, each a method and a line, from the innermost outwards.
fn frames_at(program: &Program, method: MethodId, line: u32) -> Vec<(MethodId, u32)> {
    let Some(index) = line.checked_sub(PLACE_BIT) else { return vec![(method, line)] };
    let (mut frames, mut next) = (Vec::new(), Some(Place::span_for(index as usize)));
    while let Some(span) = next {
        let place = program.tuning.place(method, span).copied().unwrap_or(Place::new(method, span, None, None));
        frames.push((place.method, line_of(program, place.method, place.span)));
        next = place.call;
    }
    frames
}

/// The line of a call, among the ascending `ranges` of its function.
pub fn line_at(ranges: &[MachSrcLoc<Final>], return_address: u32) -> Option<u32> {
    let range = ranges.get(ranges.partition_point(|range| range.end < return_address))?;
    (range.start < return_address && !range.loc.is_default()).then(|| range.loc.bits() / 2)
}

pub fn line_runs(calls: &[Call]) -> Vec<LineRun> {
    let run = |call: &Call| Some(LineRun { first: call.return_address, line: call.line? });
    let mut runs: Vec<LineRun> = calls.iter().filter_map(run).collect();
    runs.dedup_by_key(|run| run.line);
    runs
}

#[derive(Default)]
pub struct FrameTable {
    pub bytes: Vec<u8>,
    /// The words of `bytes` that the linker fills in: each one's offset, and a function and an offset in that.
    pub addresses: Vec<(u32, Symbol, u32)>,
}

impl FrameTable {
    /// `functions` are in the order of their addresses.
    pub fn of(program: &Program, functions: &[MachineCode]) -> Self {
        let mut table = Self::default();
        if !program.has_stack_traces {
            return table;
        }
        let count: usize = functions.iter().map(|function| function.lines.len().max(1)).sum();
        table.bytes.extend((count as u32).to_le_bytes());
        table.bytes.resize(WORD as usize + count * ENTRY_SIZE, 0);
        let (mut shared, mut entry) = (Shared::default(), WORD as usize);
        for function in functions {
            // A function without lines gets an entry too, or its calls would count as those of the one before.
            let runs = if function.lines.is_empty() { &[LineRun { first: 1, line: 0 }] } else { &function.lines[..] };
            for run in runs {
                let frames = match function.symbol {
                    Symbol::Method(method) if !function.lines.is_empty() => frames_at(program, method, run.line),
                    _ => Vec::new(),
                };
                let words = table.add_frames(program, &frames, &mut shared).map(u32::to_le_bytes);
                table.addresses.push((entry as u32, function.symbol, run.first));
                table.bytes[entry..][..ENTRY_SIZE].copy_from_slice(words.as_flattened());
                entry += ENTRY_SIZE;
            }
        }
        table
    }

    /// Gives the entry of the innermost frame that is not hidden, and adds all that it points to.
    fn add_frames<'a>(
        &mut self,
        program: &'a Program,
        frames: &[(MethodId, u32)],
        shared: &mut Shared<'a>,
    ) -> [u32; 3] {
        let mut entry = [0; 3];
        for &(method, line) in frames.iter().rev() {
            let Some(names) = program.frame_texts(method) else { continue };
            let [class, name, file] =
                names.map(|text| *shared.texts.entry(text).or_insert_with(|| self.add_text(text)));
            let caller = if entry == [0; 3] { 0 } else { self.add_words(&entry, shared) };
            entry = [0, line, self.add_words(&[class, name, file, caller], shared)];
        }
        entry
    }

    fn add_words(&mut self, words: &[u32], shared: &mut Shared) -> u32 {
        let bytes = words.iter().flat_map(|word| word.to_le_bytes()).collect();
        *shared.words.entry(bytes).or_insert_with_key(|bytes| self.add(bytes))
    }

    fn add(&mut self, bytes: &[u8]) -> u32 {
        let offset = self.bytes.len() as u32;
        self.bytes.extend(bytes);
        offset
    }

    fn add_text(&mut self, text: &str) -> u32 {
        self.add(&[&(text.len() as u32).to_le_bytes(), text.as_bytes()].concat())
    }
}

/// The offsets of what the table already has.
#[derive(Default)]
struct Shared<'a> {
    texts: FxHashMap<&'a str, u32>,
    words: FxHashMap<Vec<u8>, u32>,
}
