//! Shortens AArch64 code: one instruction for an address in the image, shared epilogues, no frame for a leaf, and no
//! trap after a call that never returns.
//!
//! A bit test reaches only 32 KB, and a conditional branch or the load of a constant 1 MB. So between any two
//! instructions of a large function Cranelift may put an *island*, with a jump around it: longer jumps for those
//! branches to go through (*veneers*), then traps and constants. Nothing here may take the next word for the next
//! instruction without looking at its [`Form`] and at the labels.

mod lines;
mod steps;

use std::ops::Range;

use cranelift_codegen::binemit::Reloc;
use cranelift_entity::{EntityRef, EntitySet, entity_impl};

pub use steps::{GLUE, replace, steps};

use super::{Switch, Traits};
use crate::link::IMAGE_ADDRESS;
use crate::machine::{Assembled, Fixup, Relocation, Symbol};
use crate::stubs::{POP_FRAME, RET, epilogue};

const PUSH_FRAME: [u32; 2] = [0xA9BF_7BFD, 0x9100_03FD];
const TRAP: u32 = 0xC11F;
const ADR: u32 = 0x1000_0000;
const B: u32 = 0x1400_0000;

/// The index of a word in the original code.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Place(u32);
entity_impl!(Place);

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Plain,
    /// Holds the distance in words to `target`, in `width` bits from bit `shift`.
    Relative {
        target: usize,
        shift: u32,
        width: u32,
    },
    /// Holds the distance in bytes from `table` to `target`.
    Case {
        table: usize,
        target: usize,
    },
    Constant,
    Removed,
}

struct Function {
    words: Vec<u32>,
    forms: Vec<Form>,
    /// The places that are reached otherwise than from the instruction before.
    labels: EntitySet<Place>,
}

pub fn compact(code: &mut Assembled, traits: &Traits) {
    lines::improve(code, traits);
    // Code that is not understood in full stays as Cranelift made it.
    let Some(mut function) = Function::decode(code) else { return };
    function.remove_idle_words(traits.keeps_traps);
    if let Some(image) = &traits.near_image {
        function.shorten_addresses(image, &mut code.relocations);
    }
    function.shorten_frame(code.calls.is_empty() && !traits.may_fault, &mut code.relocations);
    code.relocations.sort_by_key(|relocation| relocation.offset);
    function.assemble(code);
}

/// The return address must be saved all the same, so only `mov x29, sp` goes.
pub fn omit_frame_pointer(code: &mut Assembled) -> Option<()> {
    let mut function = Function::decode(code).filter(|function| function.words.starts_with(&PUSH_FRAME))?;
    let may_read_pointer = |word: u32| match word {
        _ if is_call(word) || word & 0xFC00_0000 == B || word == POP_FRAME || is_adr(word) => false,
        // A constant, and a store of the pointer itself.
        _ if word & 0x1F80_0000 == 0x1280_0000 => false,
        _ if word & 0x0A00_0000 == 0x0800_0000 && word & 31 == 29 => true,
        _ => word >> 5 & 31 == 29 || word & 0x0A00_0000 == 0x0A00_0000 && word >> 16 & 31 == 29,
    };
    let mut body = function.words.iter().zip(&function.forms).skip(PUSH_FRAME.len());
    body.all(|(&word, &form)| form != Form::Plain || !may_read_pointer(word)).then_some(())?;
    function.forms[1] = Form::Removed;
    function.assemble(code);
    Some(())
}

fn is_call(word: u32) -> bool {
    word & 0xFC00_0000 == 0x9400_0000 || word & 0xFFFF_FC1F == 0xD63F_0000
}

/// The size in words of what a `ldr` from a label loads.
fn literal_size(word: u32) -> Option<usize> {
    (word & 0x3B00_0000 == 0x1800_0000).then_some(if word >> 26 & 1 == 1 {
        1 << (word >> 30)
    } else {
        1 << (word >> 30 & 1)
    })
}

fn is_adr(word: u32) -> bool {
    word & 0x9F00_0000 == ADR
}

/// The shift and the width of a distance from the instruction.
fn distance_field(word: u32) -> Option<(u32, u32)> {
    let is_conditional = word & 0xFF00_0010 == 0x5400_0000 || word & 0x7E00_0000 == 0x3400_0000;
    match word {
        _ if word & 0xFC00_0000 == B => Some((0, 26)),
        _ if word & 0x7E00_0000 == 0x3600_0000 => Some((5, 14)),
        _ => (is_conditional || is_adr(word) || literal_size(word).is_some()).then_some((5, 19)),
    }
}

/// Whether the instruction reads or changes the stack pointer or the frame pointer.
fn uses_frame(word: u32) -> bool {
    let has_base = word & 0x0A00_0000 == 0x0800_0000 || word & 0x1F00_0000 == 0x1100_0000;
    let is_extended_sum = word & 0x1F20_0000 == 0x0B20_0000;
    (has_base || is_extended_sum) && matches!(word >> 5 & 31, 29 | 31) || word & !31 == 0xAA1D_03E0
}

impl Function {
    fn decode(code: &Assembled) -> Option<Self> {
        let words: Vec<u32> = code.bytes.as_chunks().0.iter().map(|&word| u32::from_le_bytes(word)).collect();
        let (mut forms, mut labels) = (vec![Form::Plain; words.len()], EntitySet::new());
        let mut relocated = EntitySet::new();
        relocated.extend(code.relocations.iter().map(|relocation| Place(relocation.offset / 4)));
        for (index, &word) in words.iter().enumerate() {
            if forms[index] != Form::Plain || relocated.contains(Place::new(index)) {
                continue;
            }
            if let Some((shift, width)) = distance_field(word) {
                let distance = (word << (32 - shift - width)) as i32 >> (32 - width);
                let target = index.checked_add_signed(distance as isize).filter(|&target| target < words.len())?;
                forms[index] = Form::Relative { target, shift, width };
                labels.insert(Place::new(target));
                if let Some(size) = literal_size(word) {
                    forms.get_mut(target..target + size).filter(|_| target > index)?.fill(Form::Constant);
                } else if is_adr(word) {
                    let switch = Switch::around(&code.switches, 4 * index).filter(|_| target > index)?;
                    for entry in switch.table_from(4 * target)?.step_by(4).map(|offset| offset / 4) {
                        let case = target.checked_add_signed(words[entry] as i32 as isize / 4);
                        let case = case.filter(|&case| case < words.len())?;
                        forms[entry] = Form::Case { table: target, target: case };
                        labels.insert(Place::new(case));
                    }
                }
            }
        }
        labels.extend(code.calls.iter().filter_map(|call| call.handler).map(|handler| Place(handler / 4)));
        Some(Self { words, forms, labels })
    }

    /// The word, if it is an ordinary instruction that is reached only from the one before.
    fn follower(&self, index: usize) -> Option<u32> {
        let is_plain = self.forms.get(index) == Some(&Form::Plain);
        (is_plain && !self.labels.contains(Place::new(index))).then(|| self.words[index])
    }

    /// Removes the zeros that align constants, and each trap after a call.
    fn remove_idle_words(&mut self, keeps_traps: bool) {
        for index in 1..self.words.len() {
            let follows_call = self.forms[index - 1] == Form::Plain && is_call(self.words[index - 1]);
            if self.follower(index).is_some_and(|word| word == 0 || word == TRAP && follows_call && !keeps_traps) {
                self.forms[index] = Form::Removed;
            }
        }
    }

    /// `mov w, #LOW; movk w, #HIGH, lsl #16` becomes `adr`. The image is at a fixed place, so that is right even for a
    /// number that only looks like an address.
    fn shorten_addresses(&mut self, image: &Range<u32>, relocations: &mut Vec<Relocation>) {
        for index in 0..self.words.len() {
            let (low, Some(high)) = (self.words[index], self.follower(index + 1)) else { continue };
            let is_pair = low & 0x7FE0_0000 == 0x5280_0000 && high & 0x7FE0_001F == 0x72A0_0000 | low & 31;
            let address = (high >> 5 & 0xFFFF) << 16 | low >> 5 & 0xFFFF;
            if is_pair && self.forms[index] == Form::Plain && image.contains(&address) {
                (self.words[index], self.forms[index + 1]) = (ADR | low & 31, Form::Removed);
                let (kind, addend) = (Fixup::Adr, i64::from(address) - i64::from(IMAGE_ADDRESS));
                relocations.push(Relocation { offset: 4 * index as u32, kind, target: Symbol::Image, addend });
            }
        }
    }

    fn shorten_frame(&mut self, is_leaf: bool, relocations: &mut Vec<Relocation>) -> Option<()> {
        let is_plain = |index: &usize| self.forms[*index] == Form::Plain;
        let mut returns = (0..self.words.len()).filter(is_plain).filter(|&index| self.words[index] == RET);
        let end = returns.next().filter(|_| returns.next().is_none() && self.words.starts_with(&PUSH_FRAME))?;
        (is_plain(&(end - 1)) && self.words[end - 1] == POP_FRAME).then_some(())?;
        let mut body = (PUSH_FRAME.len()..self.words.len()).filter(is_plain).filter(|&index| index != end - 1);
        if is_leaf && !body.any(|index| uses_frame(self.words[index])) {
            for index in [0, 1, end - 1] {
                self.forms[index] = Form::Removed;
            }
            return Some(());
        }

        // `ldp first, second, [sp], #16`, and `ldr first, [sp], #16`.
        let restored = |word: u32| match word {
            _ if word & 0xFFFF_83E0 == 0xA8C1_03E0 => Some(1 << (word & 31) | 1 << (word >> 10 & 31)),
            _ => (word & !31 == 0xF841_07E0).then_some(1u32 << (word & 31)),
        };
        let registers =
            self.words[..end - 1].iter().rev().map_while(|&word| restored(word)).fold(0, |all, it| all | it);
        let shared = epilogue(registers);
        let start = (end + 1).checked_sub(shared.len())?;
        let is_same = is_plain(&start)
            && self.words[start] == shared[0]
            && (start + 1..=end).all(|at| self.follower(at) == Some(shared[at - start]));
        (registers != 0 && is_same).then_some(())?;
        self.words[start] = B;
        self.forms[start + 1..=end].fill(Form::Removed);
        let kind = Fixup::Cranelift(Reloc::Arm64Call);
        relocations.push(Relocation { offset: 4 * start as u32, kind, target: Symbol::Epilogue(registers), addend: 0 });
        Some(())
    }

    fn assemble(&self, code: &mut Assembled) {
        let mut places = vec![0u32];
        places.extend(self.forms.iter().scan(0, |kept, &form| {
            *kept += u32::from(form != Form::Removed);
            Some(*kept)
        }));
        let distance = |from: usize, to: usize| places[to].wrapping_sub(places[from]);
        code.bytes.clear();
        for (index, (&word, &form)) in self.words.iter().zip(&self.forms).enumerate() {
            code.bytes.extend(u32::to_le_bytes(match form {
                Form::Removed => continue,
                Form::Plain | Form::Constant => word,
                Form::Case { table, target } => distance(table, target) << 2,
                Form::Relative { target, shift, width } => {
                    let mask = ((1 << width) - 1) << shift;
                    word & !mask | distance(index, target) << shift & mask
                }
            }));
        }
        // A constant need not be aligned beyond its words.
        code.alignment = 4;
        let moved = |offset: u32| 4 * places[offset as usize / 4];
        code.relocations.iter_mut().for_each(|relocation| relocation.offset = moved(relocation.offset));
        for call in &mut code.calls {
            (call.return_address, call.handler) = (moved(call.return_address), call.handler.map(moved));
        }
        code.switches.iter_mut().for_each(|switch| switch.code = moved(switch.code.start)..moved(switch.code.end));
    }
}
