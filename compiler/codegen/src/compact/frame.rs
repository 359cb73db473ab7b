//! Prologues and epilogues. The slots of the frame keep their places, so nothing else in the function changes.
//!
//! Cranelift's are `push rbp; mov rbp, rsp; sub rsp, SIZE`, a `mov` to the top of the frame for each saved register;
//! and the same `mov`s back, `add rsp, SIZE; mov rsp, rbp; pop rbp; ret`.

use std::ops::Range;

use iced_x86::{Code, Instruction, Mnemonic, OpKind, Register};

use super::Piece;

const CALLEE_SAVED: [Register; 5] = [Register::RBX, Register::R12, Register::R13, Register::R14, Register::R15];
/// `push rbp; mov rbp, rsp`.
pub const PUSH_FRAME: [u8; 4] = [0x55, 0x48, 0x89, 0xE5];
const RCX: u8 = 1;
const RBP: u8 = 5;
const PUSH: u8 = 0x50;
const POP: u8 = 0x58;
const LEAVE: u8 = 0xC9;

/// What Cranelift's prologue and epilogue do, and which pieces they are.
pub struct Frame {
    /// The numbers of the registers that it saves.
    pub saved: Vec<u8>,
    /// The bytes below the frame pointer, those of the saved registers included.
    size: u32,
    body_start: usize,
    returns: bool,
    /// Without the `ret`. Empty if the function never returns.
    epilogue: Range<usize>,
}

impl Frame {
    pub fn of(pieces: &[Piece]) -> Option<Self> {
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
                let restored =
                    pieces[start..].iter().map_while(|piece| frame_slot(&piece.instruction, Code::Mov_r64_rm64));
                let frees = size == 0 || stack_adjustment(instruction(end - 3)?, Mnemonic::Add) == Some(size);
                let leaves = is_move(instruction(end - 2)?, Register::RSP, Register::RBP);
                (restored.eq(saved.iter().copied()) && frees && leaves).then_some(start..end)?
            }
            _ => return None,
        };

        let saved = saved.iter().map(|(register, _)| register.number() as u8).collect();
        Some(Self { saved, size, body_start, returns: !epilogue.is_empty(), epilogue })
    }

    pub fn holds(&self, index: usize) -> bool {
        index < self.body_start || self.epilogue.contains(&index)
    }

    /// Saves these registers instead. That can change the frame's size, so the function must have no handlers.
    ///
    /// One that never returns saves nothing: a method with a handler has saved all its callers' registers.
    pub fn save(&mut self, mut registers: Vec<u8>) {
        registers.retain(|_| self.returns);
        let room = |saved: &[u8]| (8 * saved.len() as u32).next_multiple_of(16);
        self.size = self.size - room(&self.saved) + room(&registers);
        self.saved = registers;
    }

    pub fn shorten(&self, pieces: &mut [Piece], may_fault: bool) {
        let (saved, slots) = (&self.saved, self.size - 8 * self.saved.len() as u32);
        let mut body = (0..pieces.len()).filter(|&index| !self.holds(index));
        let has_frame = may_fault || self.size > 0 || body.any(|index| needs_frame(&pieces[index].instruction));
        let (mut entry, mut exit) = (Vec::new(), Vec::new());
        if has_frame {
            entry.extend(PUSH_FRAME);
            saved.iter().for_each(|&register| push_or_pop(&mut entry, PUSH, register));
            adjust_stack(&mut entry, PUSH, slots);
            if saved.is_empty() && slots > 0 {
                exit.push(LEAVE);
            } else {
                adjust_stack(&mut exit, POP, slots);
                saved.iter().rev().for_each(|&register| push_or_pop(&mut exit, POP, register));
                push_or_pop(&mut exit, POP, RBP);
            }
        }
        for (range, mut bytes) in [(0..self.body_start, entry), (self.epilogue.clone(), exit)] {
            for piece in &mut pieces[range] {
                piece.replace(&std::mem::take(&mut bytes));
                piece.instruction = Instruction::default();
            }
        }
    }
}

/// Removes from a shortened frame the frame pointer, and the push that only aligns the stack.
pub fn omit_pointer(pieces: &mut [Piece]) -> Option<()> {
    let is_idle = |Piece { instruction, .. }: &Piece| {
        matches!(instruction.code(), Code::Push_r64 | Code::Pop_r64)
            && matches!(instruction.op0_register(), Register::RBP | Register::RCX)
    };
    // The `pop` after `push 5` makes a constant.
    let makes_constant = |index: usize| index > 0 && pieces[index - 1].instruction.code() == Code::Pushq_imm8;
    let (removed, kept): (Vec<usize>, Vec<usize>) =
        (0..pieces.len()).partition(|&index| index == 1 || is_idle(&pieces[index]) && !makes_constant(index));
    let uses_pointer = |it: &Instruction| {
        it.mnemonic() == Mnemonic::Leave || registers(it).any(|register| register.full_register() == Register::RBP)
    };
    kept.iter().all(|&index| !uses_pointer(&pieces[index].instruction)).then_some(())?;
    removed.into_iter().for_each(|index| pieces[index].replace(&[]));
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
    instruction.mnemonic() == Mnemonic::Call
        || registers(instruction).any(|register| matches!(register, Register::RSP | Register::RBP))
}

/// Those that the instruction names.
fn registers(instruction: &Instruction) -> impl Iterator<Item = Register> {
    let operands = (0..instruction.op_count()).filter(|&operand| instruction.op_kind(operand) == OpKind::Register);
    operands
        .map(|operand| instruction.op_register(operand))
        .chain([instruction.memory_base(), instruction.memory_index()])
}

fn push_or_pop(bytes: &mut Vec<u8>, opcode: u8, number: u8) {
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
        8 => push_or_pop(bytes, opcode, RCX),
        1..0x80 => bytes.extend([0x48, 0x83, operation, distance as u8]),
        _ => bytes.extend([0x48, 0x81, operation].into_iter().chain(distance.to_le_bytes())),
    }
}
