//! A rough division of any text into tokens. Unlike the compiler's lexers, it never fails.

use std::ops::Range;

use fastrand::Rng;

pub struct Tokens<'t> {
    text: &'t str,
    spans: Vec<Range<usize>>,
}

impl<'t> Tokens<'t> {
    pub fn new(text: &'t str) -> Self {
        let (mut spans, mut start) = (Vec::new(), 0);
        while let Some(first) = text[start..].chars().next() {
            let rest = &text[start..];
            let end = start + length_of_first(rest, first);
            if !first.is_whitespace() && !rest.starts_with("//") {
                spans.push(start..end);
            }
            start = end;
        }
        Self { text, spans }
    }

    /// Empty past the last token.
    pub fn get(&self, index: usize) -> &'t str {
        self.spans.get(index).map_or("", |span| &self.text[span.clone()])
    }

    pub fn choose(&self, random: &mut Rng, wanted: impl Fn(usize) -> bool) -> Option<usize> {
        random.choice((0..self.spans.len()).filter(|&index| wanted(index)).collect::<Vec<_>>())
    }

    /// From `start` to the first token that `is_end` outside all brackets, or to a bracket that closes an earlier one.
    pub fn until(&self, start: usize, is_end: impl Fn(usize) -> bool) -> Range<usize> {
        let mut depth = 0;
        for index in start..self.spans.len() {
            match self.get(index) {
                ")" | "]" | "}" if depth == 0 => return start..index,
                _ if depth == 0 && is_end(index) => return start..index,
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" => depth -= 1,
                _ => {}
            }
        }
        start..self.spans.len()
    }

    pub fn text(&self, tokens: Range<usize>) -> &'t str {
        &self.text[self.offset(tokens.start)..self.offset(tokens.end)]
    }

    pub fn replace(&self, tokens: Range<usize>, new: &str) -> String {
        let (before, after) = (&self.text[..self.offset(tokens.start)], &self.text[self.offset(tokens.end)..]);
        let gap = if before.ends_with(char::is_whitespace) { "" } else { " " };
        format!("{before}{gap}{} {after}", new.trim())
    }

    fn offset(&self, index: usize) -> usize {
        self.spans.get(index).map_or(self.text.len(), |span| span.start)
    }
}

pub fn is_word(token: &str) -> bool {
    token.starts_with(is_word_character)
}

fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$')
}

fn length_of_first(text: &str, first: char) -> usize {
    let run = |belongs: fn(char) -> bool| text.find(|character| !belongs(character)).unwrap_or(text.len());
    match first {
        '/' if text.starts_with("//") => run(|character| character != '\n'),
        '"' | '\'' => text[1..].find(first).map_or(1, |length| length + 2),
        '0'..='9' => run(|character| is_word_character(character) || character == '.'),
        '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '=' | '!' | '<' | '>' | ':' => {
            run(|character| "+-*/%&|^=!<>:".contains(character))
        }
        _ if is_word_character(first) => run(is_word_character),
        _ => first.len_utf8(),
    }
}
