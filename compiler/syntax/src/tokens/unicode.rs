//! `\uXXXX` escapes, which Java translates before it reads anything else (JLS 3.3).

use std::borrow::Cow;
use std::ops::Range;

struct Escape {
    range: Range<usize>,
    /// `None` if it lacks its four digits.
    unit: Option<u16>,
}

fn escapes(text: &str) -> impl Iterator<Item = Escape> {
    // A backslash that is itself escaped starts nothing, so each run of them is followed with its parity.
    let (mut run_end, mut run_is_odd, mut run_ends_in_escape) = (0, false, false);
    text.match_indices('\\').filter_map(move |(start, _)| {
        let after_odd = run_end == start && run_is_odd;
        let digits = text[start + 1..].trim_start_matches('u');
        let digits_start = text.len() - digits.len();
        if digits_start == start + 1 || (after_odd && !run_ends_in_escape) {
            (run_end, run_is_odd, run_ends_in_escape) = (start + 1, !after_odd, false);
            return None;
        }
        let length = digits.bytes().take(4).take_while(u8::is_ascii_hexdigit).count();
        let unit = u16::from_str_radix(&digits[..length], 16).ok().filter(|_| length == 4);
        (run_end, run_is_odd, run_ends_in_escape) = (digits_start + length, unit == Some(0x5c) && !after_odd, true);
        Some(Escape { range: start..run_end, unit })
    })
}

/// Text with its escapes translated; a lone surrogate becomes U+FFFD.
pub(crate) struct Translation<'t> {
    pub text: Cow<'t, str>,
    /// Escapes without four digits, in the original.
    pub malformed: Vec<Range<usize>>,
    /// Where each escape ends, in the translation and in the original.
    ends: Vec<(usize, usize)>,
}

impl<'t> Translation<'t> {
    pub fn new(original: &'t str) -> Self {
        let (mut text, mut malformed, mut ends) = (String::new(), Vec::new(), Vec::new());
        let mut copied = 0;
        let mut escapes = escapes(original).peekable();
        while let Some(Escape { mut range, unit }) = escapes.next() {
            let Some(unit) = unit else {
                malformed.push(range);
                continue;
            };
            let low = escapes.next_if(|next| {
                matches!((unit, next.unit), (0xd800..0xdc00, Some(0xdc00..0xe000))) && next.range.start == range.end
            });
            range.end = low.as_ref().map_or(range.end, |low| low.range.end);
            let units = std::iter::once(unit).chain(low.and_then(|low| low.unit));
            text.push_str(&original[copied..range.start]);
            text.extend(char::decode_utf16(units).map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER)));
            copied = range.end;
            ends.push((text.len(), copied));
        }
        let text = if ends.is_empty() { Cow::Borrowed(original) } else { Cow::Owned(text + &original[copied..]) };
        Self { text, malformed, ends }
    }

    pub fn original_offset(&self, offset: usize) -> u32 {
        let before = self.ends.partition_point(|&(end, _)| end <= offset);
        let (translated, original) = before.checked_sub(1).map_or((0, 0), |last| self.ends[last]);
        (original + offset - translated) as u32
    }
}

/// What one token spells.
pub(crate) fn spelling(token: &str) -> Cow<'_, str> {
    if token.as_bytes().contains(&b'\\') { Translation::new(token).text } else { Cow::Borrowed(token) }
}

/// What a quoted token spells, lone surrogates included.
pub(crate) fn utf16(token: &str) -> Vec<u16> {
    let mut units = Vec::with_capacity(token.len());
    let mut copied = 0;
    for Escape { range, unit } in escapes(token) {
        units.extend(token[copied..range.start].encode_utf16().chain(unit));
        copied = range.end;
    }
    units.extend(token[copied..].encode_utf16());
    units
}
