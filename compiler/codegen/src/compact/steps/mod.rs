//! Finished code as the outliner sees it, alike for both processors: a list of steps, some of which can be moved into
//! a function of their own.

mod x86_64;

use std::ops::Range;

use cranelift_codegen::binemit::Reloc;
use smallvec::SmallVec;

use super::aarch64;
use crate::Target;
use crate::machine::{Assembled, Fixup, Relocation, Symbol};

pub type Bytes = SmallVec<[u8; 16]>;

/// A method with handlers begins by storing a byte this far from the stack pointer. That store must not be outlined: a
/// shared function that nests keeps a saved register there.
pub const STACK_PROBE: i32 = -16;

/// An instruction, an x86-64 epilogue, or some data.
pub struct Step {
    /// Where it lies in its function.
    pub code: Range<u32>,
    pub role: Role,
    /// What does the same in a shared function. A call is a jump here, as it is at that function's end.
    pub bytes: Bytes,
    /// What does the same in a shared function that [`nests`], other than at its end.
    pub nested: Option<Bytes>,
    /// The relocation of those bytes: its offset in them, its kind, its target and its addend.
    pub reference: Option<(u32, Fixup, Symbol, i64)>,
    /// Whether it is reached otherwise than from the step before, as a function's first is.
    pub is_label: bool,
    pub falls_through: bool,
    /// The other places that it leads to.
    pub jumps: Vec<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// It can be anywhere in a shared function.
    Plain,
    /// It can be a shared function's last, and be elsewhere in one if it has no handler.
    Call,
    /// It can be a shared function by itself, which is jumped to.
    Return,
    /// It must stay where it is.
    Fixed,
}

/// A range of code that gives way to a call of `shared`, or to a jump there.
#[derive(Clone)]
pub struct Replacement {
    pub code: Range<u32>,
    pub shared: Symbol,
    pub is_jump: bool,
}

impl Replacement {
    pub fn of(steps: &[Step], shared: Symbol) -> Self {
        let (first, last) = (&steps[0], &steps[steps.len() - 1]);
        Self { code: first.code.start..last.code.end, shared, is_jump: last.role == Role::Return }
    }
}

/// The code that a shared function has besides its steps.
pub struct Glue {
    /// The size of a call to it.
    pub call_size: usize,
    /// Before and after the steps of one that nests. They save the return address, if the call has not.
    pub enter: &'static [u8],
    pub leave: &'static [u8],
    pub ret: &'static [u8],
}

impl Glue {
    pub fn of(target: Target) -> Self {
        if target == Target::X86_64 { x86_64::GLUE } else { aarch64::GLUE }
    }
}

/// Whether a function of these steps makes a call that comes back to it.
fn nests(steps: &[&Step]) -> bool {
    steps[..steps.len() - 1].iter().any(|step| step.role == Role::Call)
}

/// None at all for a function that is not understood in full, or that has neither a frame nor a call.
pub fn of(code: &Assembled, target: Target) -> Vec<Step> {
    let steps = if target == Target::X86_64 { x86_64::steps(code) } else { aarch64::steps(code) };
    let mut steps = steps.unwrap_or_default();
    for relocation in &code.relocations {
        let index = steps.partition_point(|step| step.code.end <= relocation.offset);
        if let Some(step) = steps.get_mut(index) {
            let Relocation { offset, kind, target, addend } = *relocation;
            step.reference = Some((offset - step.code.start, kind, target, addend));
        }
    }
    for call in &code.calls {
        let index = steps.partition_point(|step| step.code.end < call.return_address);
        if let Some(step) = steps.get_mut(index) {
            step.falls_through = !call.is_last;
            // The unwinder would look in vain for a return address in a shared function.
            step.nested.take_if(|_| call.handler.is_some());
        }
    }
    steps
}

/// The shared function that does these steps, if there can be one.
pub fn join(steps: &[&Step], target: Target) -> Option<Assembled> {
    let (glue, nests) = (Glue::of(target), nests(steps));
    let (enter, leave) = if nests { (glue.enter, glue.leave) } else { Default::default() };
    let (last, returns) = (steps[steps.len() - 1], steps[steps.len() - 1].role == Role::Plain);
    let mut code = Assembled::of(enter.to_vec(), target);
    let add = |code: &mut Assembled, step: &Step, bytes: &[u8]| {
        if let Some((offset, kind, target, addend)) = step.reference {
            code.relocations.push(Relocation { offset: code.bytes.len() as u32 + offset, kind, target, addend });
        }
        code.bytes.extend(bytes);
    };
    for step in &steps[..steps.len() - usize::from(!returns)] {
        add(&mut code, step, if nests { step.nested.as_ref()? } else { &step.bytes });
    }
    code.bytes.extend(leave);
    if returns {
        code.bytes.extend(glue.ret);
    } else {
        add(&mut code, last, &last.bytes);
    }
    Some(code)
}

/// `replacements` are in ascending order, and made of the steps that [`of`] gave for this code.
pub fn replace(code: &mut Assembled, replacements: &[Replacement], target: Target) {
    let call_size = Glue::of(target).call_size;
    let around = |offset: u32| {
        let next = replacements.get(replacements.partition_point(|it| it.code.end <= offset));
        next.filter(|it| it.code.start <= offset)
    };
    // Each new call takes the place of its sequence's first bytes, and the rest is removed.
    let mut relocations = code.relocations.clone();
    relocations.retain(|relocation| around(relocation.offset).is_none());
    relocations.extend(replacements.iter().map(|it| {
        let (offset, kind, addend) = match target {
            Target::X86_64 => (it.code.start + 1, Reloc::X86CallPCRel4, -4),
            Target::Aarch64 => (it.code.start, Reloc::Arm64Call, 0),
        };
        Relocation { offset, kind: Fixup::Cranelift(kind), target: it.shared, addend }
    }));
    relocations.sort_by_key(|relocation| relocation.offset);
    for call in &mut code.calls {
        if let Some(replacement) = around(call.return_address - 1) {
            call.return_address = replacement.code.start + call_size as u32;
        }
    }
    match target {
        Target::X86_64 => x86_64::replace(code, replacements, relocations),
        Target::Aarch64 => aarch64::replace(code, replacements, relocations),
    }
}
