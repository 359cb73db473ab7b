//! Shorter ways to write the same instructions.

use iced_x86::{Code, Instruction, Mnemonic, OpKind, Register};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::{Form, Piece, Traits};

const INT3: u8 = 0xCC;
const REX: u8 = 0x40;
const REX_W: u8 = 0x08;
const REX_B: u8 = 0x01;

type Bytes = SmallVec<[u8; 16]>;

pub fn shorten(pieces: &mut [Piece], labels: &FxHashSet<u32>, traits: &Traits) {
    // Ints and references alike fit in 32 bits, so without longs no register's upper half matters.
    let may_have_threads = traits.calling.as_ref().is_none_or(|calling| calling.has_context);
    let is_wide =
        |it: &Piece| may_make_wide_value(&it.instruction) || may_have_threads && takes_high_address(&it.instruction);
    let is_narrow = !traits.has_longs && !pieces.iter().any(is_wide);
    let has_narrow_slots = is_narrow && traits.calling.as_ref().is_some_and(|calling| calling.has_plain_frame);
    for Piece { instruction, form, .. } in pieces.iter_mut() {
        let Form::Plain(bytes) = form else { continue };
        let between_registers = [0, 1].iter().all(|&operand| {
            instruction.op_kind(operand) == OpKind::Register
                && !matches!(instruction.op_register(operand), Register::RSP | Register::RBP)
        });
        let on_itself = between_registers && instruction.op0_register() == instruction.op1_register();
        match instruction.code() {
            // A rewritten prologue or epilogue.
            Code::INVALID => {}
            Code::Ud2 => *bytes = [INT3][..].into(),
            // Writing the low half clears the upper.
            Code::Xor_rm64_r64 | Code::Xor_r64_rm64 if on_itself => narrow(bytes),
            Code::Movzx_r64_rm16 => narrow(bytes),
            Code::Movzx_r64_rm8 if !between_registers => narrow(bytes),
            Code::Mov_rm64_r64 | Code::Mov_r64_rm64 if is_narrow && between_registers => narrow(bytes),
            Code::Mov_rm64_r64 | Code::Mov_r64_rm64
                if has_narrow_slots && instruction.memory_base() == Register::RSP =>
            {
                narrow(bytes)
            }
            Code::Test_rm64_r64 if is_narrow && on_itself => narrow(bytes),
            _ => shorten_immediate(bytes),
        }
    }
    for index in 1..pieces.len() {
        if let [address, load] = &mut pieces[index - 1..=index]
            && !labels.contains(&load.origin)
        {
            fold_address(address, load);
        }
    }
}

pub fn remove_traps_after_calls(pieces: &mut [Piece], labels: &FxHashSet<u32>) {
    for index in 1..pieces.len() {
        if let [call, trap] = &mut pieces[index - 1..=index]
            && (call.instruction.mnemonic(), trap.instruction.code()) == (Mnemonic::Call, Code::Ud2)
            && !labels.contains(&trap.origin)
        {
            trap.replace(&[]);
        }
    }
}

/// Cranelift may use 64 bits where the source has 32: for a hash, a division by a constant, or a double's bits.
fn may_make_wide_value(instruction: &Instruction) -> bool {
    let is_wide = (0..instruction.op_count()).any(|operand| {
        instruction.op_kind(operand) == OpKind::Register
            && (Register::RAX..=Register::R15).contains(&instruction.op_register(operand))
    });
    use Mnemonic::{Add, Call, Cmp, Lea, Movsx, Movzx, Pop, Push, Sub, Test, Xor};
    let is_harmless = match instruction.mnemonic() {
        Mnemonic::Mov => matches!(instruction.code(), Code::Mov_rm64_r64 | Code::Mov_r64_rm64),
        // With no long to work on, these can only be making an address, or widening an int of which 32 bits count.
        Add | Lea | Movsx | Movzx | Xor | Cmp | Test | Call | Push | Pop => true,
        Sub => instruction.op0_register() == Register::RSP,
        _ => false,
    };
    is_wide && !is_harmless
}

/// A thread's stack and context lie above 4 GB. The context's address is in `r15`.
fn takes_high_address(instruction: &Instruction) -> bool {
    let is_high = |register| matches!(register, Register::RSP | Register::RBP | Register::R15);
    let mut sources = (0..instruction.op_count()).filter(|&operand| instruction.op_kind(operand) == OpKind::Register);
    sources.any(|operand| is_high(instruction.op_register(operand)))
        || instruction.mnemonic() == Mnemonic::Lea
            && (is_high(instruction.memory_base()) || is_high(instruction.memory_index()))
}

/// Makes a 64-bit operation a 32-bit one.
fn narrow(bytes: &mut Bytes) {
    bytes[0] &= !REX_W;
    if bytes[0] == REX {
        bytes.remove(0);
    }
}

fn prefix_length(bytes: &[u8]) -> usize {
    usize::from(bytes.first().is_some_and(|byte| byte & 0xF0 == REX))
}

/// The eight arithmetic operations have a form with one byte for a small constant.
fn shorten_immediate(bytes: &mut Bytes) {
    let opcode = prefix_length(bytes);
    let Some((head, immediate)) = bytes.split_last_chunk() else { return };
    let Ok(small) = i8::try_from(i32::from_le_bytes(*immediate)) else { return };
    let operand: Bytes = match head.get(opcode..) {
        Some([0x81, operand @ ..]) => operand.into(),
        // On the accumulator, with the operation in the opcode.
        Some(&[code]) if code & 0xC7 == 0x05 => [0xC0 | code & 0x38][..].into(),
        _ => return,
    };
    bytes.truncate(opcode);
    bytes.push(0x83);
    bytes.extend(operand);
    bytes.push(small as u8);
}

/// `mov r, ADDRESS; mov r, [r + n]`, which is how a static field is read, becomes `mov r, [ADDRESS + n]`.
fn fold_address(address: &mut Piece, load: &mut Piece) -> Option<()> {
    let (first, second) = (&address.instruction, &load.instruction);
    let opcode_length = match second.code() {
        Code::Mov_r32_rm32 | Code::Mov_r64_rm64 => 1,
        Code::Movzx_r32_rm8 | Code::Movzx_r64_rm8 => 2,
        _ => return None,
    };
    let number = |register: Register| {
        let first = if register >= Register::RAX { Register::RAX } else { Register::EAX };
        (register as u8).checked_sub(first as u8)
    };
    let register = (first.code() == Code::Mov_r32_imm32).then(|| number(first.op0_register()))??;
    let is_same = [second.op0_register(), second.memory_base()].map(number) == [Some(register); 2];
    let Form::Plain(bytes) = &mut load.form else { return None };
    if !is_same || second.memory_index() != Register::None {
        return None;
    }
    let absolute = i32::try_from(i64::from(first.immediate32()) + second.memory_displacement64() as i64).ok()?;
    let prefix = prefix_length(bytes);
    bytes.truncate(prefix + opcode_length);
    if prefix > 0 {
        bytes[0] &= !REX_B;
    }
    // An index byte that names neither a base nor an index.
    bytes.extend([(register % 8) << 3 | 0x04, 0x25].into_iter().chain(absolute.to_le_bytes()));
    address.replace(&[]);
    Some(())
}
