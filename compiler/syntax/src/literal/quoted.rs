//! Each function takes a whole token, quotes included, as UTF-16.

use super::{Malformed, malformed};

const NEWLINE: u16 = b'\n' as u16;
const RETURN: u16 = b'\r' as u16;

pub(crate) fn character(token: &[u16]) -> Result<u16, Malformed> {
    match string(token)?[..] {
        [unit] => Ok(unit),
        [] => malformed("empty character literal", None),
        [0xd800..0xdc00, _] => malformed("this character does not fit in a `char`", "write it as a string"),
        _ => malformed("more than one character in a character literal", "a string is written in double quotes"),
    }
}

pub(crate) fn string(token: &[u16]) -> Result<Vec<u16>, Malformed> {
    unescape(&token[1..token.len() - 1])
}

/// JLS 3.10.6: line ends are normalised, then indentation is stripped, and only then are escapes read.
pub(crate) fn text_block(token: &[u16]) -> Result<Vec<u16>, Malformed> {
    let mut content = token[3..token.len() - 3].to_vec();
    let mut previous = 0;
    content.retain(|&unit| (std::mem::replace(&mut previous, unit), unit) != (RETURN, NEWLINE));
    let lines: Vec<&[u16]> = content.split(|&unit| unit == NEWLINE || unit == RETURN).collect();
    let indentation = |line: &[u16]| line.iter().take_while(|&&unit| is_white_space(unit)).count();
    let is_blank = |line: &[u16]| indentation(line) == line.len();
    let (inner, last) = match &lines[..] {
        [opening, inner @ .., last] if is_blank(opening) => (inner, last),
        _ => return malformed("the text of a text block must start on a new line", "break the line after `\"\"\"`"),
    };
    let margin = inner.iter().filter(|line| !is_blank(line)).chain([last]).map(|line| indentation(line)).min();
    let stripped: Vec<&[u16]> = lines[1..]
        .iter()
        .map(|line| match line.iter().rposition(|&unit| !is_white_space(unit)) {
            Some(end) => &line[margin.unwrap_or(0)..=end],
            None => &[],
        })
        .collect();
    unescape(&stripped.join(&NEWLINE))
}

/// As `Character.isWhitespace`.
fn is_white_space(unit: u16) -> bool {
    matches!(unit, 0x09..=0x0d | 0x1c..=0x20 | 0x1680 | 0x2028 | 0x2029 | 0x205f | 0x3000)
        || matches!(unit, 0x2000..=0x2006 | 0x2008..=0x200a)
}

fn unescape(content: &[u16]) -> Result<Vec<u16>, Malformed> {
    let as_char = |unit: u16| char::from_u32(unit.into()).unwrap_or(char::REPLACEMENT_CHARACTER);
    let mut value = Vec::with_capacity(content.len());
    let mut units = content.iter().copied().peekable();
    while let Some(unit) = units.next() {
        if unit != u16::from(b'\\') {
            value.push(unit);
            continue;
        }
        value.push(match units.next().map_or(' ', as_char) {
            'b' => 0x08,
            't' => 0x09,
            'n' => NEWLINE,
            'f' => 0x0c,
            'r' => RETURN,
            's' => 0x20,
            '\n' => continue,
            quoted @ ('"' | '\'' | '\\') => quoted as u16,
            first @ '0'..='7' => {
                let more = std::iter::from_fn(|| units.next_if(|&unit| as_char(unit).is_digit(8)));
                let zero = u16::from(b'0');
                more.take(if first <= '3' { 2 } else { 1 })
                    .fold(first as u16 - zero, |code, digit| code * 8 + digit - zero)
            }
            other => {
                return malformed(
                    format!("unknown escape `\\{}`", other.escape_debug()),
                    "write `\\\\` for a backslash",
                );
            }
        });
    }
    Ok(value)
}
