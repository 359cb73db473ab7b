//! Changes `.ssa` text by words and lines, which gets past the parser to the names, the graph and the verifier.

use fastrand::Rng;

use crate::tokens::{Tokens, is_word};

pub fn mutate(text: &str, random: &mut Rng) -> String {
    let changed = if random.bool() { swap_word(text, random) } else { move_line(text, random) };
    changed.unwrap_or_else(|| text.to_owned())
}

/// The new word stands after the same token as the old one, or before the same, so it is likely to be of its kind.
fn swap_word(text: &str, random: &mut Rng) -> Option<String> {
    let tokens = Tokens::new(text);
    let old = tokens.choose(random, |index| is_word(tokens.get(index)))?;
    let side = if random.bool() { 1 } else { -1 };
    let neighbour = |index: usize| tokens.get(index.wrapping_add_signed(side));
    let new = tokens.choose(random, |index| index != old && neighbour(index) == neighbour(old))?;
    Some(tokens.replace(old..old + 1, tokens.get(new)))
}

fn move_line(text: &str, random: &mut Rng) -> Option<String> {
    let mut lines: Vec<&str> = text.lines().collect();
    let (from, to) = (random.choice(0..lines.len())?, random.choice(0..lines.len())?);
    match random.u8(0..4) {
        0 => drop(lines.remove(from)),
        1 => lines.insert(to, lines[from]),
        2 => lines[to] = lines[from],
        _ => lines.swap(from, to),
    }
    Some(lines.join("\n"))
}
