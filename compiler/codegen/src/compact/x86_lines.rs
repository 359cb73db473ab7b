//! The [lines](super::lines) of x86-64 code.

use iced_x86::{Code, Decoder, DecoderOptions, FlowControl, Instruction, InstructionInfoFactory, OpAccess, Register};

use super::frame::Frame;
use super::lines::{self, Choice, Effect, FLAGS, Flow, Kind, Line, Registers, jumps, set_of};
use super::shapes::Shape;
use super::{Calling, Form, Piece, Traits, pairs};
use crate::machine::Assembled;

/// Those that need no REX byte come first.
const SCRATCH: &[u8] = &[0, 1, 2, 6, 7, 8, 9, 10, 11];
/// The last one holds the context in a program with threads.
const CALLEE_SAVED: [u8; 5] = [3, 12, 13, 14, 15];

/// Changes the pieces and the registers that `frame` saves, or else nothing.
pub fn improve(pieces: &mut [Piece], code: &mut Assembled, frame: &mut Frame, traits: &Traits) -> Option<()> {
    let calling = traits.calling.as_ref()?;
    let mut lines: Vec<Line> = pieces.iter().map(|piece| Line { origin: piece.origin, ..Line::default() }).collect();
    lines::connect(&mut lines, code);
    let (mut shapes, mut factory) = (Vec::with_capacity(pieces.len()), InstructionInfoFactory::new());
    for (index, piece) in pieces.iter().enumerate() {
        let targets = piece.form.targets().iter().map(|&target| lines::index_at(&lines, target) as u32);
        let targets: Vec<u32> = targets.collect();
        let line = &mut lines[index];
        line.targets.extend(targets);
        line.is_fixed = frame.holds(index);
        shapes.push(if line.is_fixed { None } else { describe(piece, line, calling, &mut factory)? });
    }

    let were_saved = set_of(&frame.saved);
    let mut callee_saved = CALLEE_SAVED[..CALLEE_SAVED.len() - usize::from(calling.has_context)].to_vec();
    let may_save_others = calling.has_plain_frame && code.calls.iter().all(|call| call.handler.is_none());
    callee_saved.retain(|register| may_save_others || frame.saved.contains(register));
    let choice = Choice { scratch: SCRATCH, callee_saved, most_saved: were_saved.count_ones() };
    let changed = lines::improve_registers(&mut lines, &choice, were_saved);
    if may_save_others {
        frame.save(choice.callee_saved.iter().copied().filter(|register| changed >> register & 1 == 1).collect());
    }
    for (shape, line) in shapes.iter_mut().zip(&lines) {
        shape.iter_mut().for_each(|shape| shape.rename(&line.effect));
    }
    pairs::combine(&mut lines, &mut shapes, set_of(SCRATCH) | set_of(&choice.callee_saved));
    jumps::simplify(&mut lines, traits.merges_paths);

    if traits.merges_paths {
        pairs::push_small_arguments(&mut lines, &shapes);
    }

    lines::disconnect(&lines, code);
    for (piece, line) in pieces.iter_mut().zip(&lines) {
        write_back(piece, line, &lines);
    }
    Some(())
}

/// Fills in the line, and gives the instruction's shape if it has one. `None` if it is not understood at all.
fn describe(
    piece: &Piece,
    line: &mut Line,
    calling: &Calling,
    factory: &mut InstructionInfoFactory,
) -> Option<Option<Shape>> {
    let instruction = &piece.instruction;
    match (&piece.form, instruction.flow_control()) {
        (Form::JumpTable(_), _) => (line.flow, line.is_fixed) = (Flow::Table, true),
        (Form::Constants(_), _) => (line.flow, line.is_fixed) = (Flow::Trap, true),
        (Form::Branch { condition: None, .. }, _) => line.flow = Flow::Jump,
        (&Form::Branch { condition: Some(condition), .. }, _) => {
            (line.flow, line.effect.reads) = (Flow::Branch, FLAGS);
            line.bytes.extend([0x0F, 0x80 | condition]);
        }
        (_, FlowControl::Return) => {
            (line.flow, line.is_fixed, line.effect.reads) = (Flow::Return, true, calling.result)
        }
        _ if instruction.code() == Code::Ud2 => line.flow = Flow::Trap,
        (Form::Anchored(bytes), FlowControl::Call | FlowControl::IndirectCall) => {
            let target = if line.reference.is_some() { 0 } else { fixed_effect(instruction, factory).reads };
            let reads = target | calling.arguments(line.reference.map(|(callee, _)| callee))?;
            let writes = if line.targets.is_empty() { set_of(SCRATCH) | FLAGS } else { Registers::MAX };
            (line.flow, line.bytes, line.effect) =
                (Flow::Call, bytes.clone(), Effect { reads, writes, ..Effect::default() });
        }
        (Form::Plain(bytes), FlowControl::Next) => {
            line.bytes = bytes.clone();
            if let Some(shape) = Shape::of(bytes)
                && let Some(effect) = shape.effect(calling.has_plain_frame)
            {
                line.effect = effect;
                return Some(Some(shape));
            }
            line.effect = fixed_effect(instruction, factory);
        }
        (_, FlowControl::Next | FlowControl::IndirectBranch) => {
            (line.is_fixed, line.effect) = (true, fixed_effect(instruction, factory));
        }
        _ => return None,
    }
    Some(None)
}

/// The effect of an instruction whose registers stay as they are.
fn fixed_effect(instruction: &Instruction, factory: &mut InstructionInfoFactory) -> Effect {
    // An instruction may leave some of the flags, but Cranelift never relies on that.
    let [reads, writes] =
        [instruction.rflags_read(), instruction.rflags_modified()].map(|it| if it == 0 { 0 } else { FLAGS });
    let mut effect = Effect { reads, writes, ..Effect::default() };
    for used in factory.info(instruction).used_registers().iter().filter(|used| used.register().is_gpr()) {
        let (register, access) = (used.register(), used.access());
        let bit = 1 << register.full_register().number();
        if access != OpAccess::Write || register.size() < 4 {
            effect.reads |= bit;
        }
        if !matches!(access, OpAccess::Read | OpAccess::CondRead) {
            effect.writes |= bit;
        }
        if register.full_register() == Register::RSP {
            effect.kind = Kind::Frame;
        }
    }
    effect
}

fn write_back(piece: &mut Piece, line: &Line, lines: &[Line]) {
    let targets = line.targets.iter().map(|&target| lines[target as usize].origin);
    match (&mut piece.form, line.flow) {
        _ if line.is_removed => {
            piece.replace(&[]);
            piece.instruction = Instruction::default();
        }
        (form, Flow::Jump) => {
            *form = Form::Branch { condition: None, target: lines[line.targets[0] as usize].origin };
            piece.instruction.set_code(Code::Jmp_rel32_64);
        }
        (Form::Branch { condition, target }, _) => {
            *condition = condition.map(|condition| condition ^ u8::from(line.is_inverted));
            *target = lines[line.targets[0] as usize].origin;
        }
        (Form::JumpTable(entries), _) => *entries = targets.collect(),
        (Form::Plain(bytes), Flow::Next) if !line.is_fixed && *bytes != line.bytes => {
            piece.instruction = Decoder::new(64, &line.bytes, DecoderOptions::NONE).decode();
            *bytes = line.bytes.clone();
        }
        _ => {}
    }
}
