//! Numbers and quoted text, in both directions.

use std::fmt::Write;

use crate::{Constant, Type};

const FLOAT_NAN: u32 = 0x7fc0_0000;
const DOUBLE_NAN: u64 = 0x7ff8_0000_0000_0000;

pub(super) fn is_named_number(word: &str) -> bool {
    matches!(word, "NaN" | "NaNf" | "Infinity" | "Infinityf")
}

/// `None` if the number is malformed or out of range.
pub(super) fn parse_number(digits: &str, is_negative: bool) -> Option<(Constant, Type)> {
    let float = |bits| (Constant::Float(bits), Type::Float);
    let double = |bits| (Constant::Double(bits), Type::Double);
    if let Some(rest) = digits.strip_prefix("NaN") {
        return match rest.split_once('#') {
            _ if is_negative => None,
            None if rest == "f" => Some(float(FLOAT_NAN)),
            None => Some(double(DOUBLE_NAN)),
            Some(("f", bits)) => u32::from_str_radix(bits, 16).ok().map(float),
            Some((_, bits)) => u64::from_str_radix(bits, 16).ok().map(double),
        };
    }
    let text = if is_negative { format!("-{digits}") } else { digits.to_owned() };
    let is_infinity = digits.starts_with("Infinity");
    if let Some(text) = text.strip_suffix('L') {
        text.parse().ok().map(|value| (Constant::Long(value), Type::Long))
    } else if let Some(text) = text.strip_suffix('f') {
        text.parse::<f32>().ok().filter(|value| is_infinity || value.is_finite()).map(f32::to_bits).map(float)
    } else if is_infinity || text.contains(['.', 'e', 'E']) {
        text.parse::<f64>().ok().filter(|value| is_infinity || value.is_finite()).map(f64::to_bits).map(double)
    } else {
        text.parse().ok().map(|value| (Constant::Int(value), Type::Int))
    }
}

pub(super) fn float(bits: u32) -> String {
    match f32::from_bits(bits) {
        value if value.is_nan() && bits != FLOAT_NAN => format!("NaNf#{bits:x}"),
        value => format!("{value:?}f").replace("inf", "Infinity"),
    }
}

pub(super) fn double(bits: u64) -> String {
    match f64::from_bits(bits) {
        value if value.is_nan() && bits != DOUBLE_NAN => format!("NaN#{bits:x}"),
        value => format!("{value:?}").replace("inf", "Infinity"),
    }
}

/// Escapes all that is neither printable ASCII nor a letter or digit, so that nothing in a dump is invisible.
pub(super) fn quote(units: impl IntoIterator<Item = u16>, mark: char) -> String {
    let mut text = String::from(mark);
    for decoded in char::decode_utf16(units) {
        let mut escape = |unit: u16| write!(text, "\\u{unit:04x}").unwrap_or_default();
        match decoded {
            Ok('\n') => text.push_str("\\n"),
            Ok('\r') => text.push_str("\\r"),
            Ok('\t') => text.push_str("\\t"),
            Ok(c) if c == mark || c == '\\' => text.extend(['\\', c]),
            Ok(c) if c == ' ' || c.is_ascii_graphic() || c.is_alphanumeric() => text.push(c),
            Ok(c) => c.encode_utf16(&mut [0; 2]).iter().copied().for_each(escape),
            Err(lone) => escape(lone.unpaired_surrogate()),
        }
    }
    text.push(mark);
    text
}

/// The inverse of [`quote`]; `None` for an unknown escape.
pub(super) fn unquote(quoted: &str) -> Option<Vec<u16>> {
    let mut units = Vec::new();
    let mut chars = quoted.get(1..quoted.len().checked_sub(1)?)?.chars();
    while let Some(c) = chars.next() {
        if c != '\\' {
            units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
            continue;
        }
        units.push(match chars.next()? {
            'n' => 10,
            'r' => 13,
            't' => 9,
            'u' => (0..4).try_fold(0, |unit, _| Some(unit << 4 | chars.next()?.to_digit(16)? as u16))?,
            c @ ('\\' | '"' | '\'' | '`') => c as u16,
            _ => return None,
        });
    }
    Some(units)
}
