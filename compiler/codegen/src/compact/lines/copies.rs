//! Copy propagation: follows which registers and slots of the frame hold the same value.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{FLAGS, Kind, Line, Registers, members};

const REGISTERS: usize = 32;
/// The first slots of the frame are followed too. A slot has 8 bytes.
const PLACES: usize = REGISTERS + 16;

/// A widening of a value whose upper half is zero on every path is a plain copy. Likewise a copy of one can be narrow.
pub fn find_narrow_values(lines: &mut [Line]) {
    let reads_narrow = |line: &Line, narrow: Registers| {
        matches!(line.effect.kind, Kind::Copy | Kind::Widen) && narrow >> line.effect.operands[1].register & 1 == 1
    };
    let mut before = vec![Registers::MAX; lines.len() + 1];
    before[0] = 0;
    let mut is_stale = true;
    while std::mem::take(&mut is_stale) {
        for (index, line) in lines.iter().enumerate() {
            let mut narrow = before[index] & !line.effect.all_writes();
            if line.effect.is_narrow || reads_narrow(line, before[index]) {
                narrow |= line.effect.named(|operand| operand.is_written);
            }
            for next in line.targets.iter().map(|&it| it as usize).chain(line.falls_through().then_some(index + 1)) {
                is_stale |= next <= index && before[next] & !narrow != 0;
                before[next] &= narrow;
            }
        }
    }
    for (line, _) in lines.iter_mut().zip(before).filter(|(line, narrow)| reads_narrow(line, *narrow)) {
        (line.effect.kind, line.effect.is_narrow) = (Kind::Copy, true);
    }
}

/// Places with the same number hold the same value.
#[derive(Clone)]
struct Contents {
    numbers: [u32; PLACES],
    /// The line at which each register got its value.
    since: [u32; REGISTERS],
}

#[derive(Default)]
struct Numbers {
    last: u32,
    of_constants: FxHashMap<u64, u32>,
}

impl Numbers {
    fn fresh(&mut self) -> u32 {
        self.last += 1;
        self.last
    }

    fn of_constant(&mut self, constant: u64) -> u32 {
        let fresh = self.fresh();
        *self.of_constants.entry(constant).or_insert(fresh)
    }

    fn unknown_contents(&mut self) -> Contents {
        Contents { numbers: std::array::from_fn(|_| self.fresh()), since: [0; REGISTERS] }
    }

    /// Two places stay equal only if they are equal on both paths.
    fn merge(&mut self, contents: &mut Contents, other: &Contents) {
        let mut pairs = SmallVec::<[([u32; 2], u32); REGISTERS]>::new();
        for (number, &other) in contents.numbers.iter_mut().zip(&other.numbers).filter(|(one, other)| **one != **other)
        {
            let pair = [*number, other];
            *number = pairs.iter().find(|it| it.0 == pair).map(|it| it.1).unwrap_or_else(|| {
                pairs.push((pair, self.fresh()));
                self.last
            });
        }
    }
}

/// Removes each line that gives a place the value that it has, and makes each operand that is only read name another
/// register with the same value. `choose` picks that from the line's index, those registers and the present one.
/// If it does not, the one that has held the value longest is taken, which leaves the later copies unused.
pub fn propagate(lines: &mut [Line], choose: impl Fn(usize, Registers, u8) -> Option<u8>) {
    let mut starts_a_loop = vec![false; lines.len()];
    for (index, line) in lines.iter().enumerate() {
        line.targets.iter().for_each(|&target| starts_a_loop[target as usize] |= target as usize <= index);
    }
    let mut numbers = Numbers::default();
    let mut arriving = FxHashMap::<u32, Contents>::default();
    let (mut contents, mut is_reached) = (numbers.unknown_contents(), true);
    for (index, line) in lines.iter_mut().enumerate() {
        match arriving.remove(&(index as u32)) {
            _ if starts_a_loop[index] => contents = numbers.unknown_contents(),
            Some(other) if is_reached => numbers.merge(&mut contents, &other),
            Some(other) => contents = other,
            None if !is_reached => contents = numbers.unknown_contents(),
            None => {}
        }
        let is_written = line.effect.all_writes();
        for operand in line.effect.operands.iter_mut().filter(|operand| !operand.is_written) {
            let number = contents.numbers[usize::from(operand.register)];
            let equal = (0..REGISTERS).fold(0, |all, it| all | Registers::from(contents.numbers[it] == number) << it);
            if !equal.is_power_of_two() {
                let oldest = || members(equal).min_by_key(|&it| contents.since[it]).map(|it| it as u8);
                let chosen = choose(index, equal & !is_written | 1 << operand.register, operand.register);
                operand.register = chosen.or_else(oldest).unwrap_or(operand.register);
            }
        }
        apply(line, index as u32, &mut contents, &mut numbers);
        for &target in line.targets.iter().filter(|&&target| target as usize > index) {
            let entry = arriving.entry(target).and_modify(|known| numbers.merge(known, &contents));
            entry.or_insert_with(|| contents.clone());
        }
        is_reached = line.falls_through();
    }
}

fn apply(line: &mut Line, index: u32, contents: &mut Contents, numbers: &mut Numbers) {
    let operand = |position: usize| usize::from(line.effect.operands[position].register);
    let slot = |offset: u32| Some(REGISTERS + offset as usize / 8).filter(|&place| place < PLACES);
    let moved = match line.effect.kind {
        Kind::Copy => Some((operand(0), contents.numbers[operand(1)])),
        Kind::Constant(constant) => Some((operand(0), numbers.of_constant(constant))),
        Kind::Reload(offset) => slot(offset).map(|slot| (operand(0), contents.numbers[slot])),
        Kind::Spill(offset) => slot(offset).map(|slot| (slot, contents.numbers[operand(0)])),
        Kind::Frame => {
            contents.numbers[REGISTERS..].fill_with(|| numbers.fresh());
            None
        }
        Kind::Other | Kind::Pure | Kind::Widen => None,
    };
    // No code reads the flags that the making of a constant leaves.
    if moved.is_some_and(|(place, number)| contents.numbers[place] == number) {
        return line.remove();
    }
    for register in members(line.effect.all_writes() & !FLAGS) {
        (contents.numbers[register], contents.since[register]) = (numbers.fresh(), index + 1);
    }
    if let Some((place, number)) = moved {
        contents.numbers[place] = number;
    }
}
