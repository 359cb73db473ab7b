//! The [lines](crate::compact::lines) of AArch64 code. An operand's field is the place of its five bits in the word.

use std::ops::Range;

use super::{B, Form, Function, PUSH_FRAME, TRAP, is_adr, is_call, literal_size};
use crate::compact::lines::{self, Choice, Effect, Flow, Kind, Line, Operand, Registers, jumps, set_of};
use crate::compact::{Calling, Traits};
use crate::machine::Assembled;
use crate::stubs::{POP_FRAME, RET, epilogue};

/// Cranelift keeps `x16` and `x17` for itself, and never uses `x18`.
const SCRATCH: &[u8] = &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
const CALLEE_SAVED: Range<u8> = 19..29;
const CONTEXT: u8 = 21;
/// Also the number of the register that is always zero.
const SP: u32 = 31;
/// In a function of at most this many words, every branch reaches every place, and there are no islands.
const MOST_WORDS: usize = 1 << 13;
/// `mov x0, x0`.
const MOVE: u32 = 0xAA00_03E0;
const WIDE: u32 = 1 << 31;

/// Changes the code, or else nothing.
pub fn improve(code: &mut Assembled, traits: &Traits) -> Option<()> {
    let calling = traits.calling.as_ref()?;
    let mut function = Function::decode(code).filter(|function| function.words.len() < MOST_WORDS)?;
    let (were_saved, [pushes, pops]) = saved_registers(&function)?;
    let mut lines: Vec<Line> =
        (0..).step_by(4).take(function.words.len()).map(|origin| Line { origin, ..Line::default() }).collect();
    lines::connect(&mut lines, code);
    for (index, line) in lines.iter_mut().enumerate() {
        line.is_fixed = index < pushes.end || pops.contains(&index);
        if !line.is_fixed {
            describe(function.words[index], function.forms[index], line, calling)?;
        }
    }

    let may_save_others = calling.has_plain_frame && code.calls.iter().all(|call| call.handler.is_none());
    let is_usable =
        |&it: &u8| !(calling.has_context && it == CONTEXT) && (may_save_others || were_saved >> it & 1 == 1);
    let callee_saved = CALLEE_SAVED.filter(is_usable).collect();
    let choice = Choice { scratch: SCRATCH, callee_saved, most_saved: were_saved.count_ones() };
    let changed = lines::improve_registers(&mut lines, &choice, were_saved);
    for (line, word) in lines.iter_mut().zip(&mut function.words) {
        for Operand { register, field, .. } in &line.effect.operands {
            *word = *word & !(31 << field) | u32::from(*register) << field;
        }
        // With one width, equal copies are equal words.
        *word |= if line.effect.kind == Kind::Copy { WIDE } else { 0 };
        line.bytes.extend(word.to_le_bytes());
    }
    jumps::simplify(&mut lines, traits.merges_paths);

    lines::disconnect(&lines, code);
    for (index, line) in lines.iter().enumerate() {
        write_back(&mut function.words[index], &mut function.forms[index], line);
    }
    if may_save_others {
        // A function that never returns has no need to save anything.
        let restores = restores(if function.words.contains(&POP_FRAME) { changed } else { 0 });
        let saves: Vec<u32> = restores.iter().rev().map(|&restore| save_for(restore)).collect();
        for (places, words) in [(pushes, saves), (pops, restores)].into_iter().filter(|(places, _)| !places.is_empty())
        {
            function.words[places.clone()][..words.len()].copy_from_slice(&words);
            function.forms[places][words.len()..].fill(Form::Removed);
        }
    }
    function.assemble(code);
    Some(())
}

fn restores(registers: Registers) -> Vec<u32> {
    let mut words = epilogue(registers as u32);
    words.truncate(words.len() - 2);
    words
}

/// `stp first, second, [sp, #-16]!` for an `ldp`, and `str first, [sp, #-16]!` for an `ldr`.
fn save_for(restore: u32) -> u32 {
    if restore >> 28 == 0xA { 0xA9BF_03E0 | restore & 0x7C1F } else { 0xF81F_0FE0 | restore & 31 }
}

/// The integer registers that the prologue saves, the words that do so, and those that restore them.
fn saved_registers(function: &Function) -> Option<(Registers, [Range<usize>; 2])> {
    let body = function.words.strip_prefix(&PUSH_FRAME)?;
    let saved = |&word: &u32| match word {
        _ if word & !0x7C1F == 0xA9BF_03E0 => Some(1 << (word & 31) | 1 << (word >> 10 & 31)),
        _ => (word & !31 == 0xF81F_0FE0).then_some(1 << (word & 31)),
    };
    let registers = body.iter().map_while(saved).fold(0, |all: Registers, it| all | it);
    let restores = restores(registers);
    let pushes = PUSH_FRAME.len()..PUSH_FRAME.len() + restores.len();
    let is_end = |&index: &usize| function.forms[index] == Form::Plain && function.words[index] == POP_FRAME;
    let pops = match (0..function.words.len()).filter(is_end).collect::<Vec<_>>()[..] {
        [] => 0..0,
        [end] => Some(end.checked_sub(restores.len())?..end).filter(|it| function.words[it.clone()] == restores)?,
        _ => return None,
    };
    let saves = restores.iter().rev().map(|&restore| save_for(restore));
    // A function that takes arguments from the stack moves the stack pointer first, and its saves are not found here.
    let has_other_saves = body[restores.len()..].iter().any(|word| saved(word).is_some());
    (saves.eq(body[..restores.len()].iter().copied()) && !has_other_saves).then_some((registers, [pushes, pops]))
}

fn describe(word: u32, form: Form, line: &mut Line, calling: &Calling) -> Option<()> {
    let first = (word & 31) as u8;
    let named = 1 << (word >> 5 & 31);
    match form {
        Form::Case { target, .. } => {
            (line.flow, line.is_fixed, line.targets) = (Flow::Table, true, [target as u32][..].into())
        }
        Form::Constant | Form::Removed => (line.flow, line.is_fixed) = (Flow::Trap, true),
        Form::Relative { .. } if is_adr(word) || literal_size(word).is_some() => {
            line.is_fixed = true;
            line.effect.operands.extend((word >> 26 & 1 == 0).then_some(Operand::written(first, 0)));
        }
        Form::Relative { target, .. } => {
            line.flow = if word & 0xFC00_0000 == B { Flow::Jump } else { Flow::Branch };
            line.targets.push(target as u32);
            line.effect.operands.extend((word & 0x7C00_0000 == 0x3400_0000).then_some(Operand::read(first, 0)));
        }
        Form::Plain if word == RET => {
            (line.flow, line.is_fixed, line.effect.reads) = (Flow::Return, true, calling.result)
        }
        Form::Plain if word == TRAP || word == 0 => line.flow = Flow::Trap,
        Form::Plain if is_call(word) => {
            let target = if line.reference.is_some() { 0 } else { named };
            line.effect.reads = target | calling.arguments(line.reference.map(|(callee, _)| callee))?;
            line.effect.writes = if line.targets.is_empty() { set_of(SCRATCH) } else { Registers::MAX };
            line.flow = Flow::Call;
        }
        // The jump of a switch.
        Form::Plain if word & 0xFFFF_FC1F == 0xD61F_0000 => (line.is_fixed, line.effect.reads) = (true, named),
        Form::Plain => {
            line.effect = effect_of(word, calling.has_plain_frame).unwrap_or_else(|| unknown_effect(word));
            // The words of an exclusive pair belong together, and so do those that free the frame.
            line.is_fixed = word & 0x3F80_0000 == 0x0800_0000 || word == POP_FRAME;
        }
    }
    Some(())
}

/// Whatever field could name an integer register counts as read and as written.
fn unknown_effect(word: u32) -> Effect {
    let fields: &[u32] = match word {
        // Barriers and hints, and floating point other than conversions.
        _ if word & 0xFFFF_F000 == 0xD503_3000 || word & 0xFFFF_F000 == 0xD503_2000 => &[],
        _ if word & 0x5F20_0000 == 0x1E20_0000 && word & 0xFC00 != 0 => &[],
        // Vectors, and pairs of floating-point registers in memory.
        _ if word & 0x0E00_0000 == 0x0E00_0000 => &[0, 5],
        _ if word & 0x3E00_0000 == 0x2C00_0000 => &[5],
        _ => &[0, 5, 10, 16],
    };
    let registers = fields.iter().fold(0, |all, field| all | 1 << (word >> field & 31));
    Effect { kind: Kind::Frame, reads: registers, writes: registers, ..Effect::default() }
}

fn effect_of(word: u32, has_plain_frame: bool) -> Option<Effect> {
    let number = |field: u8| (word >> field & 31) as u8;
    let (read, written) = (|field| Operand::read(number(field), field), Operand::written(number(0), 0));
    let (bit, is_wide) = (|place: u32| word >> place & 1 == 1, word & WIDE != 0);
    let mut effect = Effect { kind: Kind::Pure, is_narrow: !is_wide, ..Effect::default() };
    if word & !WIDE & 0xFFE0_FFE0 == MOVE & !WIDE {
        effect.kind = if is_wide { Kind::Copy } else { Kind::Widen };
        effect.operands.extend([written, read(16)]);
    } else if word & 0x1C00_0000 == 0x1000_0000 {
        // Computing with an immediate. The flags are not followed, so an instruction that sets them stays.
        let operation = word >> 29 & 3;
        match word >> 23 & 7 {
            0 | 1 => (effect.operands, effect.is_narrow) = ([written][..].into(), false),
            5 if operation == 3 => effect.operands.push(Operand::changed(number(0), 0)),
            5 => effect.operands.push(written),
            6 if operation == 1 => effect.operands.extend([Operand::changed(number(0), 0), read(5)]),
            2 | 4 | 6 => effect.operands.extend([written, read(5)]),
            7 => effect.operands.extend([written, read(5), read(16)]),
            _ => return None,
        }
        effect.kind = match (word >> 23 & 7, operation) {
            (2, 1 | 3) | (4, 3) => Kind::Other,
            (5, 2) => Kind::Constant(u64::from(word >> 5 & 0xFFFF) << (16 * (word >> 21 & 3))),
            _ => Kind::Pure,
        };
    } else if word & 0x0E00_0000 == 0x0A00_0000 {
        // Computing with registers.
        match (bit(28), word >> 21 & 15) {
            (true, 6) if bit(30) => effect.operands.extend([written, read(5)]),
            (false, _) | (true, 4 | 6) => effect.operands.extend([written, read(5), read(16)]),
            (true, 8..) => effect.operands.extend([written, read(5), read(16), read(10)]),
            _ => return None,
        }
        let sets_flags = !bit(28) && bit(29) && (bit(24) || bit(30));
        effect.kind = if sets_flags { Kind::Other } else { Kind::Pure };
    } else {
        return access(word, has_plain_frame);
    }
    // A comparison writes the zero register, and much else reads it. That has no effect, unlike a use of `sp`.
    let may_name_sp = word & 0x1F00_0000 == 0x1100_0000 || word & 0x1F20_0000 == 0x0B20_0000;
    if !may_name_sp && number(0) != SP as u8 && effect.kind == Kind::Pure || effect.kind == Kind::Other {
        effect.operands.retain(|operand| operand.register != SP as u8);
    }
    Some(effect)
}

/// A load or store of one register that leaves its base as it is.
fn access(word: u32, has_plain_frame: bool) -> Option<Effect> {
    let number = |field: u8| (word >> field & 31) as u8;
    let is_ordered = word & 0x3FBF_FC00 == 0x089F_FC00;
    let is_scaled = word & 0x3B00_0000 == 0x3900_0000;
    let is_unscaled = word & 0x3B20_0C00 == 0x3800_0000;
    let is_indexed = word & 0x3B20_0C00 == 0x3820_0800;
    (is_ordered || is_scaled || is_unscaled || is_indexed).then_some(())?;
    let (size, operation) = (word >> 30, word >> 22 & if is_ordered { 1 } else { 3 });
    let (is_integer, is_load) = (word >> 26 & 1 == 0, operation != 0);
    (!is_integer || size < 3 || operation < 2).then_some(())?;

    let mut effect = Effect { is_narrow: size < 3 && operation & 1 == 1, ..Effect::default() };
    let data = if is_load { Operand::written(number(0), 0) } else { Operand::read(number(0), 0) };
    effect.operands.extend(is_integer.then_some(data));
    effect.operands.push(Operand::read(number(5), 5));
    effect.operands.extend(is_indexed.then_some(Operand::read(number(16), 16)));
    effect.operands.retain(|operand| operand.register != SP as u8);
    if number(5) == SP as u8 {
        let offset = if is_scaled { 8 * (word >> 10 & 0xFFF) } else { word >> 12 & 0x1FF };
        let is_near = is_scaled || is_unscaled && offset < 0x100 && offset.is_multiple_of(8);
        let is_slot = has_plain_frame && is_near && is_integer && size == 3 && effect.operands.len() == 1;
        effect.kind = match (is_slot, is_load) {
            (true, true) => Kind::Reload(offset),
            (true, false) => Kind::Spill(offset),
            (false, _) => Kind::Frame,
        };
    }
    Some(effect)
}

fn write_back(word: &mut u32, form: &mut Form, line: &Line) {
    match (&mut *form, line.flow) {
        _ if line.is_removed => *form = Form::Removed,
        (_, Flow::Jump) => {
            (*word, *form) = (B, Form::Relative { target: line.targets[0] as usize, shift: 0, width: 26 })
        }
        (Form::Relative { target, .. } | Form::Case { target, .. }, Flow::Branch | Flow::Table) => {
            *target = line.targets[0] as usize;
            // The lowest bit of a condition turns it round, and bit 24 does so for a test of a register.
            *word ^= u32::from(line.is_inverted) << if *word >> 24 == 0x54 { 0 } else { 24 };
        }
        _ => {}
    }
}
