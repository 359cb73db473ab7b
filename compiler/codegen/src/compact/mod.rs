//! Shortens x86-64 code in ways that Cranelift does not: two-byte branches, pushes for saved registers, one copy of
//! each constant. [`aarch64`] does the like for the other processor, and [`lines`] has what the two share: the removal
//! of moves and jumps.
//!
//! Both work on finished machine code, so they must tell instructions from data and find every reference to a place.
//! Data is of two kinds: a jump table, whose length [`switches`] gives, and a constant, which some instruction loads
//! by its distance. Code only ever shrinks here, so what was in reach of a branch stays so. A function that holds
//! anything unexpected is left as Cranelift made it.

mod aarch64;
mod assemble;
mod calling;
mod constants;
mod decode;
mod edges;
mod encodings;
mod frame;
mod lines;
mod listing;
mod pairs;
mod shapes;
pub mod steps;
mod switches;
mod x86_lines;

use std::ops::Range;

use iced_x86::Instruction;
use smallvec::SmallVec;

pub use calling::Calling;
pub use listing::disassemble;
pub use switches::Switch;

use crate::Target;
use crate::machine::Assembled;

/// What the code itself does not show.
pub struct Traits {
    /// Whether the method has any value of type `long`.
    pub has_longs: bool,
    /// Whether it can throw from the fault handler, which needs its frame.
    pub may_fault: bool,
    /// Whether each return address must lie inside the function.
    pub keeps_traps: bool,
    /// Whether paths that end alike may share their end, at the price of a jump.
    pub merges_paths: bool,
    /// `None` if the calls are not understood, and so all registers must stay as they are.
    pub calling: Option<Calling>,
    /// The addresses that an AArch64 `adr` can reach.
    pub near_image: Option<Range<u32>>,
}

/// An instruction or some data. Places are named by their offsets in the original code throughout.
struct Piece {
    origin: u32,
    /// As it was decoded; invalid for data.
    instruction: Instruction,
    form: Form,
}

enum Form {
    /// The same anywhere. Empty once removed.
    Plain(SmallVec<[u8; 16]>),
    /// Has a relocation or is a call site, and so must stay as it is.
    Anchored(SmallVec<[u8; 16]>),
    /// Holds, at `field`, the distance from its end to `target`.
    Relative { bytes: SmallVec<[u8; 16]>, field: usize, target: u32 },
    Branch {
        /// The low four bits of the opcode.
        condition: Option<u8>,
        target: u32,
    },
    /// Distances from the table's start.
    JumpTable(Vec<u32>),
    /// The data at the end.
    Constants(Vec<u8>),
}

impl Form {
    /// The places that it leads to, besides the next.
    fn targets(&self) -> &[u32] {
        match self {
            Self::Branch { target, .. } => std::slice::from_ref(target),
            Self::JumpTable(targets) => targets,
            _ => &[],
        }
    }
}

impl Piece {
    fn replace(&mut self, bytes: &[u8]) {
        self.form = Form::Plain(bytes.into());
    }
}

pub fn compact(code: &mut Assembled, target: Target, traits: &Traits) {
    if target == Target::Aarch64 {
        return aarch64::compact(code, traits);
    }
    // Code that is not understood in full stays as Cranelift made it.
    let Some(mut pieces) = decode::decode(code) else { return };
    code.alignment = constants::pack(&mut pieces).unwrap_or(code.alignment);
    if let Some(mut frame) = frame::Frame::of(&pieces) {
        x86_lines::improve(&mut pieces, code, &mut frame, traits);
        frame.shorten(&mut pieces, traits.may_fault);
    }
    let labels = edges::labels(&pieces, &code.calls);
    encodings::shorten(&mut pieces, &labels, traits);
    if !traits.keeps_traps {
        encodings::remove_traps_after_calls(&mut pieces, &labels);
    }
    assemble::assemble(&pieces, code);
}

/// For a function that is compacted and has no handlers. It stays as it is if it uses its frame pointer.
pub fn omit_frame_pointer(code: &mut Assembled, target: Target) {
    if target == Target::Aarch64 {
        aarch64::omit_frame_pointer(code);
    } else if code.bytes.starts_with(&frame::PUSH_FRAME)
        && let Some(mut pieces) = decode::decode(code)
        && frame::omit_pointer(&mut pieces).is_some()
    {
        assemble::assemble(&pieces, code);
    }
}
