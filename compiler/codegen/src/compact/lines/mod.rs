//! Improves finished code in ways that are alike for both processors. Each describes its instructions as [`Line`]s,
//! the passes here change those, and the processor's module writes the changes back.
//!
//! Cranelift's register allocator cuts a value's life into pieces at every call, and joins the pieces by moves:
//!
//! ```text
//! mov rdi, r14
//! mov edi, [rdi + 20]     =>     mov edi, [rbx + 20]
//! ```
//!
//! [`copies`] makes instructions read a value where it first was, [`liveness`] removes the moves that nothing reads
//! any more, and [`webs`] chooses the registers anew. [`jumps`] then removes needless jumps, and merges paths that end
//! alike. Every register keeps all 64 bits of its value throughout, so the passes need not know any types.
//!
//! They assume that a call reads only its arguments, and keeps the callee-saved registers unless it has a handler; that
//! a handler expects nothing in registers; and that no code looks at the registers of a method that has faulted.

mod copies;
pub mod jumps;
mod liveness;
mod webs;

use smallvec::SmallVec;

pub use liveness::live_after;

use super::steps::Bytes;
use crate::machine::{Assembled, Symbol};

/// A bit for each of up to 32 integer registers, and [`FLAGS`].
pub type Registers = u64;
pub const FLAGS: Registers = 1 << 32;

/// An instruction, or some data.
#[derive(Default)]
pub struct Line {
    /// Its offset in the original code.
    pub origin: u32,
    pub bytes: Bytes,
    pub flow: Flow,
    /// The indices of the lines that it leads to, besides the next. That of a call is its handler.
    pub targets: SmallVec<[u32; 2]>,
    /// What a relocation adds to the bytes.
    pub reference: Option<(Symbol, i64)>,
    pub effect: Effect,
    /// Whether it must stay where it is: data, a part of the prologue or epilogue, or what refers to data by distance.
    pub is_fixed: bool,
    pub is_removed: bool,
    /// Whether a branch is now taken on the opposite condition.
    pub is_inverted: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Flow {
    #[default]
    Next,
    Call,
    Branch,
    Jump,
    /// A jump table, or an entry of one. It counts as going on to the next line too.
    Table,
    Return,
    Trap,
}

/// What an instruction does to the registers.
#[derive(Default)]
pub struct Effect {
    pub kind: Kind,
    /// The registers for which others could be written. One that receives a result comes first.
    pub operands: SmallVec<[Operand; 4]>,
    /// The other registers that it may read, and those that it may change. One that it only may change is in both.
    pub reads: Registers,
    pub writes: Registers,
    /// Whether the upper half of the first operand's new value is zero.
    pub is_narrow: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Kind {
    /// It may fault, or change memory other than the frame.
    #[default]
    Other,
    /// It only computes.
    Pure,
    Constant(u64),
    /// The first operand becomes equal to the second, in all bits.
    Copy,
    /// The first operand becomes the lower half of the second.
    Widen,
    /// It moves all of its operand to this offset in the frame.
    Spill(u32),
    Reload(u32),
    /// It may change the frame in any other way.
    Frame,
}

#[derive(Clone, Copy)]
pub struct Operand {
    pub register: u8,
    /// Where the instruction names it, in the processor's own terms.
    pub field: u8,
    pub is_read: bool,
    pub is_written: bool,
}

/// The registers that a function may use, each list with the best first. Any other is never changed or followed.
pub struct Choice {
    pub scratch: &'static [u8],
    pub callee_saved: Vec<u8>,
    /// How many of `callee_saved` it may use at most.
    pub most_saved: u32,
}

pub fn set_of(registers: &[u8]) -> Registers {
    registers.iter().fold(0, |all, register| all | 1 << register)
}

impl Operand {
    pub fn read(register: u8, field: u8) -> Self {
        Self { register, field, is_read: true, is_written: false }
    }

    pub fn written(register: u8, field: u8) -> Self {
        Self { register, field, is_read: false, is_written: true }
    }

    pub fn changed(register: u8, field: u8) -> Self {
        Self { register, field, is_read: true, is_written: true }
    }
}

impl Effect {
    fn named(&self, select: impl Fn(&Operand) -> bool) -> Registers {
        self.operands.iter().filter(|it| select(it)).fold(0, |all, operand| all | 1 << operand.register)
    }

    fn all_reads(&self) -> Registers {
        self.reads | self.named(|operand| operand.is_read)
    }

    fn all_writes(&self) -> Registers {
        self.writes | self.named(|operand| operand.is_written)
    }

    /// Forgets the registers that are not `followed`, such as the stack pointer.
    fn restrict(&mut self, followed: Registers) {
        if self.named(|_| true) & !followed != 0 {
            let keeps_kind = matches!(self.kind, Kind::Other | Kind::Frame);
            self.kind = if keeps_kind { self.kind } else { Kind::Frame };
            self.operands.retain(|operand| followed >> operand.register & 1 == 1);
        }
        (self.reads, self.writes) = (self.reads & (followed | FLAGS), self.writes & (followed | FLAGS));
    }
}

impl Line {
    pub fn remove(&mut self) {
        *self = Self { origin: self.origin, is_removed: true, ..Self::default() };
    }

    fn falls_through(&self) -> bool {
        !matches!(self.flow, Flow::Jump | Flow::Return | Flow::Trap)
    }
}

fn members(mut registers: Registers) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (registers != 0).then_some(registers.trailing_zeros() as usize)?;
        registers &= registers - 1;
        Some(lowest)
    })
}

/// The index of the line that holds this place of the original code.
pub fn index_at(lines: &[Line], offset: u32) -> usize {
    lines.partition_point(|line| line.origin <= offset) - 1
}

/// Tells the lines of their relocations and handlers.
pub fn connect(lines: &mut [Line], code: &Assembled) {
    for relocation in &code.relocations {
        lines[index_at(lines, relocation.offset)].reference = Some((relocation.target, relocation.addend));
    }
    for call in &code.calls {
        let handler = call.handler.map(|handler| index_at(lines, handler) as u32);
        lines[index_at(lines, call.return_address - 1)].targets.extend(handler);
    }
}

/// Brings the relocations and handlers up to date with the lines.
pub fn disconnect(lines: &[Line], code: &mut Assembled) {
    code.relocations.retain(|relocation| !lines[index_at(lines, relocation.offset)].is_removed);
    code.calls.retain_mut(|call| {
        let index = index_at(lines, call.return_address - 1);
        let (line, next) = (&lines[index], lines[index + 1..].iter().find(|line| !line.is_removed));
        call.is_last = next.is_some_and(|next| next.flow == Flow::Trap);
        call.handler = line.targets.first().map(|&handler| lines[handler as usize].origin);
        !line.is_removed
    });
}

/// Removes moves, and gives the callee-saved registers that the code may still change.
pub fn improve_registers(lines: &mut [Line], choice: &Choice, were_saved: Registers) -> Registers {
    let followed = set_of(choice.scratch) | set_of(&choice.callee_saved);
    lines.iter_mut().for_each(|line| line.effect.restrict(followed));
    copies::find_narrow_values(lines);
    for _ in 0..2 {
        copies::propagate(lines, |_, _, _| None);
        let live = liveness::remove_dead_lines(lines);
        webs::coalesce(lines, &live);
    }
    let live = liveness::remove_dead_lines(lines);
    webs::recolour(lines, &live, choice, were_saved);

    // Of the equal registers that are needed anyway, the best gives the shortest instruction.
    let live = live_after(lines);
    let order: Vec<u8> = choice.scratch.iter().chain(&choice.callee_saved).copied().collect();
    copies::propagate(lines, |index, equal, present| {
        let needed = equal & (live[index] | 1 << present);
        order.iter().copied().find(|register| needed >> register & 1 == 1)
    });
    liveness::remove_dead_lines(lines);
    changed_registers(lines, were_saved) & set_of(&choice.callee_saved)
}

/// An instruction that is not understood seems to change more than it does, but Cranelift has saved all that it does.
fn changed_registers(lines: &[Line], were_saved: Registers) -> Registers {
    lines.iter().fold(0, |all, line| all | line.effect.named(|it| it.is_written) | line.effect.writes & were_saved)
}
