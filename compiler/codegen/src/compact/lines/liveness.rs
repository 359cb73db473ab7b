//! Which registers hold a value that may still be read.

use super::{Kind, Line, Registers};

/// For each line, the registers that are live after it.
pub fn live_after(lines: &[Line]) -> Vec<Registers> {
    solve(lines, |_, _| false)
}

/// Removes the lines that compute what nothing reads, and gives the liveness of what is left.
pub fn remove_dead_lines(lines: &mut [Line]) -> Vec<Registers> {
    let live = solve(lines, is_dead);
    lines.iter_mut().zip(&live).filter(|(line, live)| is_dead(line, **live)).for_each(|(line, _)| line.remove());
    live
}

pub fn live_before(line: &Line, after: Registers) -> Registers {
    after & !line.effect.all_writes() | line.effect.all_reads()
}

fn is_dead(Line { effect, is_fixed, .. }: &Line, live: Registers) -> bool {
    match effect.kind {
        Kind::Other | Kind::Frame | Kind::Spill(_) => false,
        Kind::Copy if effect.operands[0].register == effect.operands[1].register => true,
        _ => !is_fixed && effect.all_writes() & live == 0,
    }
}

/// Goes backwards over the lines until nothing changes, and passes over those that `is_idle`.
fn solve(lines: &[Line], is_idle: impl Fn(&Line, Registers) -> bool) -> Vec<Registers> {
    let (mut before, mut after) = (vec![0; lines.len() + 1], vec![0; lines.len()]);
    let mut ends_a_loop = vec![false; lines.len()];
    loop {
        let mut is_stale = false;
        for (index, line) in lines.iter().enumerate().rev() {
            let mut live = if line.falls_through() { before[index + 1] } else { 0 };
            for &target in &line.targets {
                live |= before[target as usize];
                ends_a_loop[target as usize] |= target as usize <= index;
            }
            after[index] = live;
            let live = if is_idle(line, live) { live } else { live_before(line, live) };
            is_stale |= ends_a_loop[index] && before[index] != live;
            before[index] = live;
        }
        if !is_stale {
            return after;
        }
    }
}
