//! The steps of x86-64 code. A call pushes its return address, so in a shared function the stack pointer is 8 lower.

use iced_x86::{Code, Decoder, DecoderOptions, FlowControl, Instruction, Mnemonic, OpKind, Register};

use super::{Bytes, Glue, Replacement, Role, STACK_PROBE, Step};
use crate::compact::{Form, Piece, assemble, decode, edges, frame};
use crate::machine::{Assembled, Relocation};

/// No instruction needs the stack aligned beyond 8 bytes, so a function that nests has nothing more to do.
pub const GLUE: Glue = Glue { call_size: 5, enter: &[], leave: &[], ret: &[0xC3] };
const CALL: u8 = 0xE8;
const JMP: u8 = 0xE9;

pub fn steps(code: &Assembled) -> Option<Vec<Step>> {
    (code.bytes.starts_with(&frame::PUSH_FRAME) || !code.calls.is_empty()).then_some(())?;
    let pieces = decode::decode(code)?;
    let labels = edges::labels(&pieces, &code.calls);
    let makes_constant = |index: usize| index > 0 && pieces[index - 1].instruction.code() == Code::Pushq_imm8;
    let mut steps = Vec::<Step>::with_capacity(pieces.len());
    for (index, piece) in pieces.iter().enumerate() {
        let end = pieces.get(index + 1).map_or(code.bytes.len() as u32, |next| next.origin);
        let end = if piece.instruction.is_invalid() { end } else { piece.instruction.next_ip32() };
        let (role, bytes, nested) = outlined(piece).unwrap_or((Role::Fixed, Bytes::new(), None));
        let mut step = Step {
            code: piece.origin..end,
            role,
            bytes,
            nested,
            reference: None,
            is_label: index == 0 || labels.contains(&piece.origin),
            // The jump of a switch counts as going on to its table.
            falls_through: piece.instruction.code() == Code::Jmp_rm64
                || edges::falls_through(piece) && !piece.instruction.is_invalid(),
            jumps: piece.form.targets().to_vec(),
        };
        // `push 5; pop rsi` makes a constant, and is one step.
        if makes_constant(index)
            && let Some(push) = steps.pop()
        {
            (step.code.start, step.is_label, step.role) = (push.code.start, push.is_label, Role::Plain);
            step.bytes = code.bytes[step.code.start as usize..end as usize].into();
            step.nested = Some(step.bytes.clone());
        }
        if piece.instruction.code() == Code::Retnq {
            let mut epilogue = pieces[..index].iter().rev().take_while(|it| frees_stack(&it.instruction));
            while !step.is_label
                && epilogue.next().is_some()
                && let Some(before) = steps.pop()
            {
                (step.code.start, step.is_label) = (before.code.start, before.is_label);
            }
            (step.role, step.bytes) = (Role::Return, code.bytes[step.code.start as usize..end as usize].into());
        }
        steps.push(step);
    }
    Some(steps)
}

fn frees_stack(instruction: &Instruction) -> bool {
    instruction.mnemonic() == Mnemonic::Pop
        || instruction.mnemonic() == Mnemonic::Add && instruction.op0_register() == Register::RSP
}

/// The role of an instruction that can be moved, and its bytes in a shared function and in one that nests.
///
/// A call that passes arguments on the stack is never nested: `sub rsp` follows it at once, and that cannot be moved.
fn outlined(piece: &Piece) -> Option<(Role, Bytes, Option<Bytes>)> {
    let instruction = &piece.instruction;
    let names_frame = (0..instruction.op_count()).any(|operand| {
        instruction.op_kind(operand) == OpKind::Register
            && matches!(instruction.op_register(operand), Register::RSP | Register::ESP | Register::RBP)
    });
    let reads_stack = instruction.memory_base() == Register::RSP;
    let touches_below_stack =
        instruction.code() == Code::Mov_rm8_r8 && instruction.memory_displacement32() as i32 == STACK_PROBE;
    match (&piece.form, instruction.code()) {
        (Form::Anchored(bytes), Code::Call_rel32_64) => {
            Some((Role::Call, [&[JMP], &bytes[1..]].concat().into(), Some(bytes.clone())))
        }
        (Form::Anchored(bytes), Code::Call_rm64) if !reads_stack && !instruction.is_ip_rel_memory_operand() => {
            // The byte after the opcode tells `call` from `jmp`.
            let (mut jump, opcode) = (bytes.clone(), bytes.iter().position(|&byte| byte == 0xFF)?);
            jump[opcode + 1] ^= 0x30;
            Some((Role::Call, jump, Some(bytes.clone())))
        }
        _ if touches_below_stack => None,
        _ if names_frame || instruction.is_stack_instruction() || instruction.flow_control() != FlowControl::Next => {
            None
        }
        (Form::Plain(bytes), _) if reads_stack => {
            higher_in_stack(bytes, 8).map(|it| (Role::Plain, it.clone(), Some(it)))
        }
        (Form::Plain(bytes), _) => Some((Role::Plain, bytes.clone(), Some(bytes.clone()))),
        _ => None,
    }
}

/// The instruction with `[rsp + N + more]` in place of `[rsp + N]`. The operand is a byte whose top bits give the
/// size of `N`, a byte that names the register, and `N`. Only an immediate can follow it.
fn higher_in_stack(bytes: &[u8], more: i32) -> Option<Bytes> {
    let mut decoder = Decoder::new(64, bytes, DecoderOptions::NONE);
    let decoded = decoder.decode();
    let fields = decoder.get_constant_offsets(&decoded);
    let end = bytes.len() - fields.immediate_size();
    let start = end - fields.displacement_size();
    let distance = (decoded.memory_displacement32() as i32).checked_add(more).filter(|&it| it >= more)?;
    let (mode, size) = if distance < 0x80 { (0x40, 1) } else { (0x80, 4) };
    let mut moved: Bytes = [&bytes[..start], &distance.to_le_bytes()[..size], &bytes[end..]].concat().into();
    moved[start - 2] = moved[start - 2] & 0x3F | mode;
    // A few instructions end in a byte that is no immediate.
    let result = Decoder::new(64, &moved, DecoderOptions::NONE).decode();
    let is_same = result.code() == decoded.code() && result.len() == moved.len();
    (is_same && result.memory_base() == Register::RSP && result.memory_displacement32() == distance as u32)
        .then_some(moved)
}

/// `relocations` are those of the code once it is changed, at their offsets in the code as it is.
pub fn replace(code: &mut Assembled, replacements: &[Replacement], relocations: Vec<Relocation>) {
    let mut pieces = decode::decode(code).expect("the replacements come from this code's steps");
    let mut replacements = replacements.iter().peekable();
    pieces.retain_mut(|piece| {
        while replacements.next_if(|it| it.code.end <= piece.origin).is_some() {}
        let Some(replacement) = replacements.peek().filter(|it| it.code.start <= piece.origin) else { return true };
        piece.form = Form::Anchored([if replacement.is_jump { JMP } else { CALL }, 0, 0, 0, 0][..].into());
        piece.origin == replacement.code.start
    });
    code.relocations = relocations;
    assemble::assemble(&pieces, code);
}
