//! Makes a program smaller for as long as it keeps a property.
//!
//! The edits are on the text, and know only braces and parentheses: the property turns down what no longer compiles.

use std::collections::HashSet;
use std::io;
use std::ops::Range;

use crate::generate::indent;

/// Shrinks `source`, which has the property, until no edit helps or `attempts` are spent.
pub fn shrink(source: &str, attempts: usize, holds: &mut dyn FnMut(&str) -> io::Result<bool>) -> io::Result<String> {
    let lines = source.lines().map(str::trim).filter(|line| !line.is_empty()).map(String::from).collect();
    let mut shrinker = Shrinker { lines, attempts, holds, refused: HashSet::new() };
    loop {
        let before = shrinker.lines.clone();
        shrinker.remove_within(0, 0)?;
        if shrinker.lines.len() * 10 > before.len() * 8 {
            shrinker.unwrap_blocks()?;
            shrinker.simplify_expressions()?;
        }
        if shrinker.lines == before {
            return Ok(indent(&before.join("\n")));
        }
    }
}

struct Shrinker<'a> {
    lines: Vec<String>,
    attempts: usize,
    holds: &'a mut dyn FnMut(&str) -> io::Result<bool>,
    refused: HashSet<String>,
}

impl Shrinker<'_> {
    fn try_replacing(&mut self, range: Range<usize>, with: &[String]) -> io::Result<bool> {
        let lines = [&self.lines[..range.start], with, &self.lines[range.end..]].concat();
        let text = lines.join("\n");
        if self.attempts == 0 || self.refused.contains(&text) || leaves_a_use(&self.lines[range], with, &text) {
            return Ok(false);
        }
        self.attempts -= 1;
        let is_kept = (self.holds)(&text)?;
        if is_kept {
            self.lines = lines;
        } else {
            self.refused.insert(text);
        }
        Ok(is_kept)
    }

    /// The line that closes the block which `opening` opens. It may open another, as `} else {` does.
    fn closing(&self, opening: usize) -> usize {
        let mut depth = 1;
        for (index, line) in self.lines.iter().enumerate().skip(opening + 1) {
            depth -= i32::from(line.starts_with('}'));
            if depth == 0 {
                return index;
            }
            depth += i32::from(line.ends_with('{'));
        }
        self.lines.len() - 1
    }

    /// The line after the statement or declaration that starts at `start`.
    fn end_of(&self, start: usize) -> usize {
        let mut last = start;
        while self.lines[last].ends_with('{') && last + 1 < self.lines.len() {
            last = self.closing(last);
        }
        last + 1
    }

    /// Where the items of the block whose first line is `first` start, and where the last ends.
    fn boundaries(&self, first: usize) -> Vec<usize> {
        let is_item = |at: usize| self.lines.get(at).is_some_and(|line| !line.starts_with('}'));
        std::iter::successors(Some(first), |&at| is_item(at).then(|| self.end_of(at))).collect()
    }

    /// Removes runs of the items of a block, long runs first, and then looks into the blocks that remain.
    fn remove_within(&mut self, first: usize, depth: usize) -> io::Result<()> {
        // Classes and members are seldom unused together.
        let mut run = if depth < 2 { 1 } else { self.boundaries(first).len() - 1 };
        while run > 0 {
            let boundaries = self.boundaries(first);
            for end in (1..boundaries.len()).rev().step_by(run) {
                let range = boundaries[end.saturating_sub(run)]..boundaries[end];
                if !self.lines[range.clone()].iter().any(|line| line.starts_with("if (depth <= 0)")) || depth < 2 {
                    self.try_replacing(range, &[])?;
                }
            }
            run /= 2;
        }
        let mut at = first;
        while self.lines.get(at).is_some_and(|line| !line.starts_with('}')) {
            while self.lines[at].ends_with('{') && at + 1 < self.lines.len() {
                self.remove_within(at + 1, depth + 1)?;
                at = self.closing(at);
            }
            at += 1;
        }
        Ok(())
    }

    /// Puts one of its blocks in the place of a statement, or drops a later block of it.
    fn unwrap_blocks(&mut self) -> io::Result<()> {
        let mut start = 0;
        while start < self.lines.len() {
            let (mut opening, end) = (start, self.end_of(start));
            let is_statement =
                ["if ", "try ", "{", "case ", "default:"].iter().any(|it| self.lines[start].starts_with(it));
            while (is_statement || is_loop(&self.lines[start])) && opening + 1 < end {
                let closing = self.closing(opening);
                let inside = self.lines[opening + 1..closing].to_vec();
                if self.try_replacing(start..end, &inside)?
                    || opening > start && self.try_replacing(opening..closing, &[])?
                {
                    break;
                }
                opening = closing;
            }
            start += 1;
        }
        Ok(())
    }

    /// Replaces each call or parenthesised expression by a literal, or by one of its parts.
    fn simplify_expressions(&mut self) -> io::Result<()> {
        for index in 0..self.lines.len() {
            // What makes a loop or a recursion end stays as it is.
            if is_loop(&self.lines[index]) || self.lines[index].contains("depth") {
                continue;
            }
            let mut next = 0;
            'groups: while let Some(group) = groups(&self.lines[index]).get(next).cloned() {
                let line = self.lines[index].clone();
                let parts = groups(&line).into_iter().filter(|it| it.start > group.start && it.end <= group.end);
                let parts: Vec<&str> = parts.take(3).map(|part| &line[part]).collect();
                for simpler in ["0", "true", "false", "null"].into_iter().chain(parts) {
                    let edited = format!("{}{simpler}{}", &line[..group.start], &line[group.end..]);
                    if simpler.len() < group.len() && self.try_replacing(index..index + 1, &[edited])? {
                        continue 'groups;
                    }
                }
                next += 1;
            }
        }
        Ok(())
    }
}

fn is_loop(line: &str) -> bool {
    ["for (", "while (", " do {"].iter().any(|keyword| line.contains(keyword))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// Whether removing these lines leaves a class, static member or local in use. That saves a run of the compiler.
fn leaves_a_use(removed: &[String], with: &[String], rest: &str) -> bool {
    let Some(first) = removed.first().filter(|_| with.is_empty()) else { return false };
    let head = first.split(['=', '(', ';']).next().unwrap_or_default().trim();
    let mut names = words(head);
    let declared = match names.position(|word| matches!(word, "class" | "interface" | "enum")) {
        Some(_) => names.next(),
        None if head.starts_with("static ") && head != "static {" => words(head).last(),
        None => head.split_once(' ').map(|it| it.1).filter(|name| name.starts_with('v') && words(name).count() == 1),
    };
    declared.is_some_and(|name| words(rest).any(|word| word == name))
}

/// The calls and parenthesised expressions of a line, outer before inner.
fn groups(line: &str) -> Vec<Range<usize>> {
    let (mut groups, mut open) = (Vec::new(), Vec::new());
    for (at, byte) in line.bytes().enumerate() {
        if byte == b'(' {
            let name = line[..at].trim_end_matches(|it: char| it.is_alphanumeric() || ".<>[]".contains(it));
            open.push(name.strip_suffix("new ").unwrap_or(name).len());
        } else if byte == b')'
            && let Some(start) = open.pop()
        {
            let (before, after) = (line[..start].trim_end(), &line[at + 1..]);
            let is_cast =
                line[start..].starts_with('(') && words(&line[start..at]).count() == 1 && after.starts_with(' ');
            let is_syntax = before.is_empty() || before.ends_with("if") || after.starts_with(" {");
            if !is_cast && !is_syntax {
                groups.push(start..at + 1);
            }
        }
    }
    groups.sort_by_key(|group| group.start);
    groups
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_only_what_the_property_needs() {
        let source = "class A {\nvoid m() {\nfirst();\nif (a) {\nother();\n} else {\nx = (1 + (2 * needle(7)));\n}\n}\n\
                      void n() {\n}\n}\nclass B {\n}\n";
        let shrunk = shrink(source, 1000, &mut |text| Ok(text.contains("needle(7)"))).unwrap();
        assert_eq!(shrunk, "class A {\n    void m() {\n        x = needle(7);\n    }\n}\n");
    }

    #[test]
    fn stops_when_its_attempts_are_spent() {
        let mut asked = 0;
        let mut refuse = |_: &str| {
            asked += 1;
            Ok(false)
        };
        shrink(&crate::generate::program(0), 25, &mut refuse).unwrap();
        assert_eq!(asked, 25);
    }
}
