//! Prologues and epilogues. The frame keeps its size, so nothing else in the function changes.
//!
//! Cranelift's are `push rbp; mov rbp, rsp; sub rsp, SIZE`, a `mov` to the top of the frame for each saved register;
//! and the same `mov`s back, `add rsp, SIZE; mov rsp, rbp; pop rbp; ret`.

use iced_x86::{Code, Instruction, Mnemonic, OpKind, Register};

use super::Piece;

const CALLEE_SAVED: [Register; 5] = [Register::RBX, Register::R12, Register::R13, Register::R14, Register::R15];
const PUSH: u8 = 0x50;
const POP: u8 = 0x58;
const LEAVE: u8 = 0xC9;

pub fn shorten(pieces: &mut [Piece], may_fault: bool) -> Option<()> {
    let instruction = |index: usize| pieces.get(index).map(|piece| &piece.instruction);
    if instruction(0)?.code() != Code::Push_r64 || !is_move(instruction(1)?, Register::RBP, Register::RSP) {
        return None;
    }
    let size = stack_adjustment(instruction(2)?, Mnemonic::Sub).unwrap_or(0);
    let first_save = if size == 0 { 2 } else { 3 };
    let saved: Vec<(Register, u32)> =
        pieces[first_save..].iter().map_while(|piece| frame_slot(&piece.instruction, Code::Mov_rm64_r64)).collect();
    let pushed = 8 * saved.len() as u32;
    let lowest_slot = size.checked_sub(pushed.next_multiple_of(16))?;
    if saved.iter().any(|&(_, offset)| offset < lowest_slot) {
        return None;
    }
    let body_start = first_save + saved.len();

    // One return block means one epilogue at most.
    let mut returns = (0..pieces.len()).filter(|&index| pieces[index].instruction.mnemonic() == Mnemonic::Ret);
    let epilogue = match (returns.next(), returns.next()) {
        (None, _) => 0..0,
        (Some(end), None) => {
            let start = end.checked_sub(body_start)?;
            let restored = pieces[start..].iter().map_while(|piece| frame_slot(&piece.instruction, Code::Mov_r64_rm64));
            let frees = size == 0 || stack_adjustment(instruction(end - 3)?, Mnemonic::Add) == Some(size);
            let leaves = is_move(instruction(end - 2)?, Register::RSP, Register::RBP);
            (restored.eq(saved.iter().copied()) && frees && leaves).then_some(start..end)?
        }
        _ => return None,
    };

    let in_body = |index: &usize| *index >= body_start && !epilogue.contains(index);
    let has_frame =
        may_fault || size > 0 || (0..pieces.len()).filter(in_body).any(|index| needs_frame(&pieces[index].instruction));
    let (mut entry, mut exit) = (Vec::new(), Vec::new());
    if has_frame {
        entry.extend([PUSH + 5, 0x48, 0x89, 0xE5]);
        saved.iter().for_each(|&(register, _)| push_or_pop(&mut entry, PUSH, register));
        adjust_stack(&mut entry, PUSH, size - pushed);
        if saved.is_empty() && size > 0 {
            exit.push(LEAVE);
        } else {
            adjust_stack(&mut exit, POP, size - pushed);
            saved.iter().rev().for_each(|&(register, _)| push_or_pop(&mut exit, POP, register));
            push_or_pop(&mut exit, POP, Register::RBP);
        }
    }
    for (range, mut bytes) in [(0..body_start, entry), (epilogue, exit)] {
        for piece in &mut pieces[range] {
            piece.replace(&std::mem::take(&mut bytes));
            piece.instruction = Instruction::default();
        }
    }
    Some(())
}

fn is_move(instruction: &Instruction, to: Register, from: Register) -> bool {
    instruction.mnemonic() == Mnemonic::Mov && instruction.op0_register() == to && instruction.op1_register() == from
}

fn stack_adjustment(instruction: &Instruction, mnemonic: Mnemonic) -> Option<u32> {
    let adjusts = instruction.mnemonic() == mnemonic && instruction.op0_register() == Register::RSP;
    adjusts.then(|| instruction.try_immediate(1).ok()?.try_into().ok())?
}

/// The register and the offset, if this moves a callee-saved register to or from the frame.
fn frame_slot(instruction: &Instruction, code: Code) -> Option<(Register, u32)> {
    let register = if code == Code::Mov_rm64_r64 { instruction.op1_register() } else { instruction.op0_register() };
    let matches = instruction.code() == code && instruction.memory_base() == Register::RSP;
    (matches && CALLEE_SAVED.contains(&register)).then(|| (register, instruction.memory_displacement32()))
}

fn needs_frame(instruction: &Instruction) -> bool {
    let operands = (0..instruction.op_count()).filter(|&operand| instruction.op_kind(operand) == OpKind::Register);
    let mut registers = operands.map(|operand| instruction.op_register(operand)).chain([instruction.memory_base()]);
    instruction.mnemonic() == Mnemonic::Call
        || registers.any(|register| matches!(register, Register::RSP | Register::RBP))
}

fn push_or_pop(bytes: &mut Vec<u8>, opcode: u8, register: Register) {
    let number = register as u8 - Register::RAX as u8;
    if number >= 8 {
        bytes.push(0x41);
    }
    bytes.push(opcode + number % 8);
}

/// Moves the stack pointer the way that `opcode` does.
fn adjust_stack(bytes: &mut Vec<u8>, opcode: u8, distance: u32) {
    let operation = if opcode == PUSH { 0xEC } else { 0xC4 };
    match distance {
        0 => {}
        // Harmless to push, and free at a return.
        8 => push_or_pop(bytes, opcode, Register::RCX),
        1..0x80 => bytes.extend([0x48, 0x83, operation, distance as u8]),
        _ => bytes.extend([0x48, 0x81, operation].into_iter().chain(distance.to_le_bytes())),
    }
}
