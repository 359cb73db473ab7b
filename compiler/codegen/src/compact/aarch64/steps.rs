//! The [steps](crate::compact::steps) of AArch64 code. A call overwrites `x30`, so one can be added only while the
//! frame holds the return address.

use cranelift_entity::EntityRef;

use super::{B, Form, Function, PUSH_FRAME, Place, TRAP, is_call};
use crate::compact::steps::{Glue, Replacement, Role, STACK_PROBE, Step};
use crate::machine::{Assembled, Relocation};
use crate::stubs::{POP_FRAME, RET};

pub const GLUE: Glue = Glue {
    call_size: 4,
    enter: &0xF81F_0FFE_u32.to_le_bytes(), // str x30, [sp, #-16]!
    leave: &0xF841_07FE_u32.to_le_bytes(), // ldr x30, [sp], #16
    ret: &RET.to_le_bytes(),
};
/// Tells `bl` from `b`.
const LINK: u32 = 1 << 31;
/// Tells `blr` from `br`.
const REGISTER_LINK: u32 = 1 << 21;
/// `sturb` at the offset of the stack probe, without its two registers.
const STORE_PROBE: u32 = 0x3800_0000 | (STACK_PROBE as u32 & 0x1FF) << 12;

pub fn steps(code: &Assembled) -> Option<Vec<Step>> {
    let function = Function::decode(code).filter(|function| function.words.starts_with(&PUSH_FRAME[..1]))?;
    let mut is_leaving = false;
    let step = |(index, (&word, &form)): (usize, (&u32, &Form))| {
        let is_plain = form == Form::Plain;
        is_leaving = if is_plain { word == POP_FRAME || is_leaving && word != RET } else { is_leaving };
        let (role, outlined) = match word {
            _ if !is_plain || is_leaving || PUSH_FRAME.contains(&word) => (Role::Fixed, word),
            _ if is_call(word) => {
                (Role::Call, word ^ if word & !LINK & 0xFC00_0000 == B { LINK } else { REGISTER_LINK })
            }
            _ if can_move(word) && word & !0x3FF != STORE_PROBE => (Role::Plain, word),
            _ => (Role::Fixed, word),
        };
        Step {
            code: 4 * index as u32..4 * (index as u32 + 1),
            role,
            bytes: outlined.to_le_bytes()[..].into(),
            nested: nested(word).map(|word| word.to_le_bytes()[..].into()),
            reference: None,
            is_label: index == 0 || function.labels.contains(Place::new(index)),
            // The jump of a switch counts as going on through its table.
            falls_through: matches!(form, Form::Case { .. })
                || form != Form::Constant && word & 0xFC00_0000 != B && word != RET && word != TRAP,
            jumps: match form {
                Form::Relative { target, .. } | Form::Case { target, .. } => vec![4 * target as u32],
                _ => Vec::new(),
            },
        }
    };
    Some(function.words.iter().zip(&function.forms).enumerate().map(step).collect())
}

/// Whether the instruction computes, loads or stores, and is not one of an exclusive pair.
fn can_move(word: u32) -> bool {
    let computes = word & 0x1C00_0000 == 0x1000_0000 || word & 0x0A00_0000 == 0x0A00_0000;
    computes || word & 0x0A00_0000 == 0x0800_0000 && word & 0x3F00_0000 != 0x0800_0000
}

/// The instruction for a stack pointer that is 16 lower. Of those that use it, only plain loads and stores have one.
///
/// So a call that passes arguments on the stack is never nested: `sub sp` follows it at once.
fn nested(word: u32) -> Option<u32> {
    let (is_memory, is_sum) = (word & 0x0A00_0000 == 0x0800_0000, word & 0x1F00_0000 == 0x1100_0000);
    let is_sum = is_sum || word & 0x1F20_0000 == 0x0B20_0000;
    let (reads_sp, sets_flags) = (word >> 5 & 31 == 31, word >> 29 & 1 == 1);
    match word {
        _ if is_sum && (reads_sp || word & 31 == 31 && !sets_flags) => None,
        _ if !is_memory || !reads_sp => Some(word),
        // An offset in bytes, of 9 bits with a sign.
        _ if word & 0x3B20_0C00 == 0x3800_0000 => ((word >> 12 & 0x1FF) + 16 < 0x100).then(|| word + (16 << 12)),
        // An offset of 12 bits, in units of the size that is moved.
        _ if word & 0x3B00_0000 == 0x3900_0000 => {
            let units = if word & 0x0480_0000 == 0x0480_0000 { 1 } else { 16 >> (word >> 30) };
            ((word >> 10 & 0xFFF) + units < 0x1000).then(|| word + (units << 10))
        }
        _ => None,
    }
}

/// `relocations` are those of the code once it is changed, at their offsets in the code as it is.
pub fn replace(code: &mut Assembled, replacements: &[Replacement], relocations: Vec<Relocation>) {
    let mut function = Function::decode(code).expect("the replacements come from this code's steps");
    for replacement in replacements {
        let (start, end) = (replacement.code.start as usize / 4, replacement.code.end as usize / 4);
        function.words[start] = B | LINK;
        function.forms[start + 1..end].fill(Form::Removed);
    }
    code.relocations = relocations;
    function.assemble(code);
}
