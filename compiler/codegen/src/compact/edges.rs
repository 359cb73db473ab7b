//! Where control goes among the pieces of x86-64 code.

use iced_x86::Mnemonic;
use rustc_hash::FxHashSet;

use super::Piece;
use crate::machine::Call;

pub fn falls_through(piece: &Piece) -> bool {
    !matches!(piece.instruction.mnemonic(), Mnemonic::Jmp | Mnemonic::Ret | Mnemonic::Ud2)
}

/// The places that are reached otherwise than from the instruction before.
pub fn labels(pieces: &[Piece], calls: &[Call]) -> FxHashSet<u32> {
    let branch_targets = pieces.iter().flat_map(|piece| piece.form.targets()).copied();
    branch_targets.chain(calls.iter().filter_map(|call| call.handler)).collect()
}
