//! Keeps one copy of each constant at a function's end, and aligns only those that the processor needs aligned.

use rustc_hash::FxHashMap;

use super::{Form, Piece};

/// An operand of this size faults unless it is aligned.
const VECTOR: usize = 16;

/// Gives the alignment that the function then needs, or `None` if nothing has changed.
pub fn pack(pieces: &mut [Piece]) -> Option<u32> {
    let (Piece { origin, form: Form::Constants(pool), .. }, code) = pieces.split_last_mut()? else { return None };
    let mut uses = Vec::new();
    for Piece { instruction, form, .. } in code {
        if let Form::Relative { target, .. } = form
            && let Some(offset) = target.checked_sub(*origin)
        {
            // An instruction that only takes the address does not say how long the constant is.
            let size = Some(instruction.memory_size().size()).filter(|&size| size > 0)?;
            uses.push((target, pool.get(offset as usize..)?.get(..size)?));
        }
    }
    uses.sort_by_key(|(_, bytes)| bytes.len() < VECTOR);
    let alignment = if uses.first()?.1.len() < VECTOR { 1 } else { VECTOR as u32 };
    let mut packed = vec![0; (origin.next_multiple_of(alignment) - *origin) as usize];
    let mut places = FxHashMap::default();
    for (target, bytes) in uses {
        *target = *places.entry(bytes).or_insert_with(|| {
            packed.extend(bytes);
            *origin + (packed.len() - bytes.len()) as u32
        });
    }
    *pool = packed;
    Some(alignment)
}
