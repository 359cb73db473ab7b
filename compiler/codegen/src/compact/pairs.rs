//! Shorter x86-64 instructions that do the same only in their context: mostly one in place of two, where nothing reads
//! the register or the flags that passed between them.

use super::lines::{FLAGS, Flow, Kind, Line, Registers, live_after};
use super::shapes::{ARITHMETIC, Address, COMPARE, LEA, LOAD, LOAD_BYTE, MOVE, Shape, TEST};

const ADD: u8 = 0;
const SUB: u8 = 5;
const CMP: u8 = 7;

/// Only the lines' bytes are changed, so their effects are of no use afterwards. `followed` are the registers whose
/// liveness is known.
pub fn combine(lines: &mut [Line], shapes: &mut [Option<Shape>], followed: Registers) {
    let live = live_after(lines);
    let mut is_label = vec![false; lines.len()];
    lines.iter().flat_map(|line| &line.targets).for_each(|&target| is_label[target as usize] = true);
    let mut previous = None;
    for index in 0..lines.len() {
        previous = previous.filter(|_| !is_label[index]);
        if lines[index].is_removed {
            continue;
        }
        let free = (followed | FLAGS) & !live[index];
        if let (Some(before), Some(second)) = (previous.replace(index), &shapes[index])
            && let Some(first) = &shapes[before]
        {
            let asks_if_zero = lines.get(index + 1).is_some_and(|next| {
                next.flow == Flow::Branch
                    && matches!(next.bytes[..], [0x0F, 0x84 | 0x85, ..])
                    && live[index + 1] & FLAGS == 0
            });
            if let Some(both) =
                compare_in_memory(first, second, free, asks_if_zero).or_else(|| sum(first, second, free))
            {
                lines[before].remove();
                shapes[index] = Some(both);
            }
        }
        if let Some(shape) = &mut shapes[index] {
            // `inc` and `dec` differ from an addition only in the flags.
            if let Some(step @ (1 | -1)) = added(shape).filter(|_| free & FLAGS != 0 && !shape.has_16_bits) {
                (shape.opcode, shape.register) = (0xFF, u8::from(step < 0));
                shape.immediate.clear();
            }
            lines[index].bytes = shape.bytes();
        }
    }
}

/// `push 5; pop rsi` is two bytes shorter than `mov esi, 5`, and a little slower. It is used outside loops, and only
/// just before a call: that pushes to the same place, so the stack overflows where it would anyway.
pub fn push_small_arguments(lines: &mut [Line], shapes: &[Option<Shape>]) {
    // The lowest line that a later one leads back to.
    let (mut loop_start, mut call_follows) = (usize::MAX, false);
    for (index, (line, shape)) in
        lines.iter_mut().zip(shapes).enumerate().rev().filter(|(_, (line, _))| !line.is_removed)
    {
        loop_start = line.targets.iter().fold(loop_start, |lowest, &target| lowest.min(target as usize));
        let has_no_effect =
            matches!(line.effect.kind, Kind::Constant(_) | Kind::Copy | Kind::Widen | Kind::Pure | Kind::Reload(_));
        call_follows = line.flow == Flow::Call || call_follows && line.flow == Flow::Next && has_no_effect;
        if let (Kind::Constant(number), Some(shape)) = (line.effect.kind, shape)
            && let Ok(small) = i8::try_from(number)
            && small != 0
            && call_follows
            && index < loop_start
        {
            line.bytes = [0x6A, small as u8]
                .into_iter()
                .chain((shape.base >= 8).then_some(0x41))
                .chain([0x58 + shape.base % 8])
                .collect();
        }
    }
}

/// The constant that the instruction adds.
fn added(shape: &Shape) -> Option<i64> {
    let number = shape.number().filter(|_| ARITHMETIC.contains(&shape.opcode))?;
    matches!(shape.register, ADD | SUB).then_some(if shape.register == ADD { number } else { -number })
}

/// `mov a, b; add a, 5` is `lea a, [b + 5]`.
fn sum(first: &Shape, second: &Shape, free: Registers) -> Option<Shape> {
    let is_copy = first.opcode == MOVE && first.address.is_none() && (first.is_wide || !second.is_wide);
    let is_same = second.address.is_none() && second.base == first.base && !second.has_16_bits;
    let displacement = added(second).filter(|_| is_copy && is_same && free & FLAGS != 0)?.try_into().ok()?;
    let (register, base, address) = (first.base, first.register, Some(Address { index: None, displacement }));
    Some(Shape { is_wide: second.is_wide, opcode: LEA, register, base, address, ..Shape::default() })
}

/// `mov a, [address]; cmp a, b` is `cmp [address], b`. A load of a byte can only be asked whether it is zero.
fn compare_in_memory(load: &Shape, test: &Shape, free: Registers, asks_if_zero: bool) -> Option<Shape> {
    let loaded = load.register;
    let is_whole = load.opcode == LOAD && !load.is_wide && !test.is_wide;
    if load.address.is_none() || test.address.is_some() || test.has_16_bits || free >> loaded & 1 == 0 {
        return None;
    }
    let (opcode, register, immediate) = match (test.opcode, test.register == loaded, test.base == loaded) {
        (TEST, true, true) if is_whole || load.opcode == LOAD && !load.is_wide && asks_if_zero => (0x83, CMP, &[0][..]),
        (TEST, true, true) if load.opcode == LOAD_BYTE && asks_if_zero => (0x80, CMP, &[0][..]),
        (0x81 | 0x83, _, true) if is_whole && test.register == CMP => (test.opcode, CMP, &test.immediate[..]),
        (0x39 | 0x3B, false, true) if is_whole => (test.opcode, test.register, &[][..]),
        (0x39 | 0x3B, true, false) if is_whole => (COMPARE[usize::from(test.opcode == COMPARE[0])], test.base, &[][..]),
        _ => return None,
    };
    Some(Shape { is_wide: false, opcode, register, immediate: immediate.into(), ..load.clone() })
}
