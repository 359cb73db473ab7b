//! Changes Java by names, expressions and statements, so that the checker sees programs that are nearly right.

use std::ops::Range;

use bumpalo::Bump;
use fastrand::Rng;
use skipflow_source::FileId;

use crate::tokens::{Tokens, is_word};

/// Tokens that can stand for each other.
const FAMILIES: &[&str] = &[
    "int long double float char byte short boolean void var String Object Integer Character int[] Object[] Runnable",
    "+ - * / % & | ^ << >> >>> && || == != < > <= >=",
    "= += -= *= /= %= &= |= <<= >>>=",
    "public private protected static final abstract sealed non-sealed default native synchronized",
    "class interface enum record @interface",
    "extends implements permits super throws",
    "break continue return yield throw assert",
    "this super null true false",
    "if while switch synchronized",
    ". :: .<String> .this. .super.",
];

/// In these patterns, one a line, `#` is the code that is replaced, and `¹`, `²` and `³` are a variable's name, a
/// type's name and an expression from elsewhere in the program.
const TYPES: &str = include_str!("../patterns/types.txt");
const EXPRESSIONS: &str = include_str!("../patterns/expressions.txt");
const STATEMENTS: &str = include_str!("../patterns/statements.txt");

const ATTEMPTS: usize = 8;

/// The result parses, unless several attempts in a row do not.
pub fn mutate(text: &str, random: &mut Rng) -> String {
    let mut mutator = Mutator { tokens: Tokens::new(text), random };
    let mut last = text.to_owned();
    for _ in 0..ATTEMPTS {
        let Some(changed) = mutator.change() else { continue };
        last = changed;
        if skipflow_syntax::parse(&Bump::new(), FileId::from_u32(0), &last).is_ok() {
            break;
        }
    }
    last
}

struct Mutator<'m> {
    tokens: Tokens<'m>,
    random: &'m mut Rng,
}

impl Mutator<'_> {
    fn change(&mut self) -> Option<String> {
        let (old, pattern) = match self.random.u8(0..12) {
            0 => (self.name(char::is_lowercase)?, "¹"),
            1 | 2 => (self.name(char::is_uppercase)?, self.line_of(TYPES)?),
            3 => {
                let family: Vec<&str> = self.random.choice(FAMILIES)?.split(' ').collect();
                let at = self.tokens.choose(self.random, |index| family.contains(&self.tokens.get(index)))?;
                (at..at + 1, self.random.choice(family)?)
            }
            4 => {
                let at = self.tokens.choose(self.random, |index| is_word(self.tokens.get(index)))?;
                (at..at + 1, "")
            }
            5..=7 => (self.expression()?, self.line_of(EXPRESSIONS)?),
            8 => {
                let (from, to) = (self.statement()?, self.statement()?);
                return Some(self.tokens.replace(to.start..to.start, self.tokens.text(from)));
            }
            _ => (self.statement()?, self.line_of(STATEMENTS)?),
        };
        let mut new = String::new();
        for character in pattern.chars() {
            let filling = match character {
                '#' => old.clone(),
                '¹' => self.name(char::is_lowercase)?,
                '²' => self.name(char::is_uppercase)?,
                '³' => self.expression()?,
                _ => {
                    new.push(character);
                    continue;
                }
            };
            new.push_str(self.tokens.text(filling));
        }
        Some(self.tokens.replace(old, &new))
    }

    fn line_of(&mut self, patterns: &'static str) -> Option<&'static str> {
        self.random.choice(patterns.lines().collect::<Vec<_>>())
    }

    /// A word that another word follows is left out if it is in lower case, as most keywords are.
    fn name(&mut self, has_case: fn(char) -> bool) -> Option<Range<usize>> {
        let is_keyword = |index| has_case('a') && is_word(self.tokens.get(index + 1));
        let is_name = |index| self.tokens.get(index).starts_with(has_case) && !is_keyword(index);
        self.tokens.choose(self.random, is_name).map(|at| at..at + 1)
    }

    fn expression(&mut self) -> Option<Range<usize>> {
        let tokens = &self.tokens;
        let before = tokens.choose(self.random, |index| {
            matches!(tokens.get(index), "=" | "(" | "," | "return" | "->" | "+" | "?" | "[" | "yield" | "throw")
                && !matches!(tokens.get(index + 1), ")" | "]" | ";")
        })?;
        Some(tokens.until(before + 1, |index| matches!(tokens.get(index), "," | ";" | ":")))
    }

    /// Or a member, or a class.
    fn statement(&mut self) -> Option<Range<usize>> {
        let tokens = &self.tokens;
        let starts = |index: usize| {
            index == 0
                || matches!(tokens.get(index - 1), ";" | "{" | "}")
                    && !matches!(tokens.get(index), "else" | "catch" | "finally" | ";" | "," | ")" | ".")
        };
        let start = tokens.choose(self.random, starts)?;
        Some(tokens.until(start, |index| index > start && starts(index)))
    }
}
