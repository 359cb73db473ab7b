//! Picks words out of Java text that has already been parsed.

use std::ops::Range;

/// Longer text is not quoted.
const MAX_QUOTED: usize = 60;

/// The bytes outside comments and literals, each with its offset and the number of brackets around it.
fn code_bytes(text: &str) -> impl Iterator<Item = (usize, u8, usize)> + '_ {
    let (bytes, mut at, mut depth) = (text.as_bytes(), 0, 0usize);
    std::iter::from_fn(move || {
        while let Some(length) = skipped_length(bytes.get(at..)?) {
            at += length;
        }
        let byte = *bytes.get(at)?;
        depth = depth.saturating_sub(usize::from(b")]}".contains(&byte)));
        let item = (at, byte, depth);
        depth += usize::from(b"([{".contains(&byte));
        at += 1;
        Some(item)
    })
}

/// The length of the comment or the literal that `rest` begins with.
fn skipped_length(rest: &[u8]) -> Option<usize> {
    const DELIMITERS: [(&str, &str); 5] = [("//", "\n"), ("/*", "*/"), ("\"\"\"", "\"\"\""), ("\"", "\""), ("'", "'")];
    let (open, close) = DELIMITERS.into_iter().find(|(open, _)| rest.starts_with(open.as_bytes()))?;
    let mut at = open.len();
    while at < rest.len() && !rest[at..].starts_with(close.as_bytes()) {
        at += if rest[at] == b'\\' && open == close { 2 } else { 1 };
    }
    Some(rest.len().min(at + close.len()))
}

/// The text on one line, if it is an expression short enough to show.
pub fn quotable(text: &str) -> Option<String> {
    if text.len() > 4 * MAX_QUOTED || text.contains('`') || code_bytes(text).any(|(_, byte, _)| b"{;".contains(&byte)) {
        return None;
    }
    let line = text.lines().map(str::trim).collect::<Vec<_>>().join(" ").replace(" .", ".");
    (!line.is_empty() && line.len() <= MAX_QUOTED).then_some(line)
}

pub fn without_parentheses(mut text: &str) -> &str {
    while text.starts_with('(') && text.ends_with(')') && code_bytes(text).filter(|it| it.2 == 0).count() == 2 {
        text = text[1..text.len() - 1].trim();
    }
    text
}

/// Splits the text at the last of `operators` that stands outside all brackets.
pub fn split_at_operator<'t>(text: &'t str, operators: &[&'static str]) -> Option<(&'t str, &'static str, &'t str)> {
    let bytes = text.as_bytes();
    let outermost = code_bytes(text).filter(|&(at, _, depth)| depth == 0 && at > 0 && !b"<>-".contains(&bytes[at - 1]));
    let found = outermost.filter_map(|(at, byte, _)| {
        let operator = operators.iter().find(|operator| bytes[at..].starts_with(operator.as_bytes()))?;
        let is_shift = byte != b'=' && bytes.get(at + 1) == Some(&byte);
        (!is_shift).then_some((at, *operator))
    });
    let (at, operator) = found.last()?;
    Some((text[..at].trim(), operator, text[at + operator.len()..].trim()))
}

fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || character == '$'
}

/// The word before the bracket at `open`.
fn word_before(text: &str, open: usize) -> Range<usize> {
    let head = text[..open].trim_end();
    head.trim_end_matches(is_word_character).len()..head.len()
}

/// Where the name stands in the text of a call: in a chain of calls, it may be on a later line than the receiver.
pub fn called_name(text: &str) -> Option<Range<usize>> {
    let (open, ..) = code_bytes(text).filter(|&(_, byte, depth)| byte == b'(' && depth == 0).last()?;
    Some(word_before(text, open)).filter(|name| !name.is_empty() && text.ends_with(')'))
}

/// The offsets where `name` is followed by `(`.
pub fn calls_of<'t>(text: &'t str, name: &'t str) -> impl Iterator<Item = usize> + 't {
    let words = code_bytes(text).filter(|&(_, byte, _)| byte == b'(').map(|(open, ..)| word_before(text, open));
    words.filter(move |word| &text[word.clone()] == name).map(|word| word.start)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_operator_is_found_outside_brackets_literals_and_shifts() {
        let ordering = ["<=", ">=", "<", ">"];
        assert_eq!(split_at_operator("f(a < b) >= '<'", &ordering), Some(("f(a < b)", ">=", "'<'")));
        assert_eq!(split_at_operator("a << 2 < b >>> 1", &ordering), Some(("a << 2", "<", "b >>> 1")));
        assert_eq!(split_at_operator(r#"é != "\" == " /* == */"#, &["==", "!="]).map(|it| it.1), Some("!="));
        assert_eq!(split_at_operator("ready(a == b)", &["==", "!="]), None);
    }

    #[test]
    fn only_enclosing_parentheses_go() {
        assert_eq!(without_parentheses("((a) == (b))"), "(a) == (b)");
    }

    #[test]
    fn calls_are_found_by_their_names() {
        let text = "list.stream()\n    .map(x -> f(\")\"))";
        assert_eq!(called_name(text).map(|name| &text[name]), Some("map"));
        assert_eq!(calls_of("log(1); // log(2)\ncatalog(3); a.log (4)", "log").collect::<Vec<_>>(), [0, 32]);
    }
}
