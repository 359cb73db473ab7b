//! Shorter instructions, and fewer.

use iced_x86::{Code, Mnemonic, OpKind};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Form, Piece};
use crate::machine::Call;

const INT3: u8 = 0xCC;
const REX: u8 = 0x40;
const REX_W: u8 = 0x08;

pub fn shorten_instructions(pieces: &mut [Piece]) {
    for Piece { instruction, form, .. } in pieces {
        let Form::Plain(bytes) = form else { continue };
        let on_itself =
            instruction.op1_kind() == OpKind::Register && instruction.op0_register() == instruction.op1_register();
        match instruction.code() {
            Code::Ud2 => *bytes = [INT3][..].into(),
            // Clearing the low half clears the whole.
            Code::Xor_rm64_r64 | Code::Xor_r64_rm64 if on_itself => {
                bytes[0] &= !REX_W;
                if bytes[0] == REX {
                    bytes.remove(0);
                }
            }
            _ => {}
        }
    }
}

/// Keeps one of each set of identical blocks that only branches lead to and that end in a jump. The register
/// allocator makes one for each edge into a shared block: a failed check's, a handler's or the return.
pub fn share_edges(pieces: &mut [Piece], calls: &mut [Call]) {
    let mut labels: FxHashSet<u32> = calls.iter().filter_map(|call| call.handler).collect();
    for piece in pieces.iter_mut() {
        labels.extend(targets(&mut piece.form).iter().copied());
    }

    let mut first_copies = FxHashMap::<Vec<Form>, u32>::default();
    let mut aliases = FxHashMap::default();
    for start in 1..pieces.len() {
        let falls_in =
            !matches!(pieces[start - 1].instruction.mnemonic(), Mnemonic::Jmp | Mnemonic::Ret | Mnemonic::Ud2);
        if falls_in {
            continue;
        }
        let is_straight = |piece: &&Piece| {
            matches!(piece.form, Form::Plain(_))
                && !matches!(piece.instruction.mnemonic(), Mnemonic::Jmp | Mnemonic::Ret | Mnemonic::Ud2)
        };
        let end = start + pieces[start..].iter().take_while(is_straight).count();
        let ends_in_jump =
            pieces.get(end).is_some_and(|piece| matches!(piece.form, Form::Branch { condition: None, .. }));
        if !ends_in_jump || pieces[start + 1..=end].iter().any(|piece| labels.contains(&piece.origin)) {
            continue;
        }
        let origin = pieces[start].origin;
        let block = &mut pieces[start..=end];
        let first = *first_copies.entry(block.iter().map(|piece| piece.form.clone()).collect()).or_insert(origin);
        if first != origin {
            aliases.insert(origin, first);
            block.iter_mut().for_each(|piece| piece.replace(&[]));
        }
    }

    let handlers = calls.iter_mut().filter_map(|call| call.handler.as_mut());
    for target in pieces.iter_mut().flat_map(|piece| targets(&mut piece.form)).chain(handlers) {
        *target = aliases.get(target).copied().unwrap_or(*target);
    }
}

fn targets(form: &mut Form) -> &mut [u32] {
    match form {
        Form::Branch { target, .. } => std::slice::from_mut(target),
        Form::JumpTable(targets) => targets,
        _ => &mut [],
    }
}
