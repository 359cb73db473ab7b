//! Bytes, as editors save them, to the text that the compiler reads.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::SourceFile;

/// Far above any source file that a person or a generator writes, and far below what a [`crate::Span`] can address.
pub const MAX_FILE_BYTES: u64 = 256 << 20;

pub struct Decoded {
    pub file: SourceFile,
    /// Says so if an encoding had to be guessed, starting with the place of the first character that depends on it.
    pub warning: Option<String>,
}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Windows-1252.
/// The error is a whole message that starts with `name`.
pub fn decode(name: &str, bytes: &[u8]) -> Result<Decoded, String> {
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err(format!("{name}: a source file may hold at most {} MB", MAX_FILE_BYTES >> 20));
    }
    if let Some(format) = foreign_format(bytes) {
        return Err(format!("{name}: this is {format}, not source text in UTF-8, UTF-16 or Windows-1252"));
    }
    let marked = Encoding::for_bom(bytes).or_else(|| Some((unmarked_utf16(bytes)?, 0)));
    let (encoding, mark_length) = marked.unwrap_or((UTF_8, 0));
    let mut bytes = &bytes[mark_length..];
    if encoding != UTF_8 && bytes.len() % 2 == 1 {
        // Tools that append a Ctrl-Z write one byte, whatever the encoding.
        bytes = bytes.strip_suffix(b"\x1a").unwrap_or(bytes);
    }
    let (mut text, is_malformed) = encoding.decode_without_bom_handling(bytes);
    if looks_binary(&text) {
        return Err(format!("{name}: this is a binary file, not source text"));
    }
    let place_of = |is_first: fn(char) -> bool| {
        let before = SourceFile::new(name, unify_line_ends(text[..text.find(is_first).unwrap_or(0)].into()));
        let location = before.location(before.text.len() as u32);
        format!("{name}:{}:{}", location.line, location.column)
    };
    let is_invalid = |character| character == char::REPLACEMENT_CHARACTER;
    let mut warning = None;
    if is_malformed && encoding != UTF_8 {
        return Err(format!(
            "{}: the file starts as UTF-16, but these bytes are not valid in it",
            place_of(is_invalid)
        ));
    } else if is_malformed && (marked.is_some() || is_mostly_utf8(bytes)) {
        let place = place_of(is_invalid);
        warning = Some(format!("{place}: bytes in this UTF-8 file are not UTF-8, so they are read as Windows-1252"));
        let pieces = bytes.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), windows_1252(chunk.invalid())]);
        text = pieces.collect::<String>().into();
    } else if is_malformed {
        let place = place_of(|character| !character.is_ascii());
        warning = Some(format!("{place}: the file is not UTF-8, so it is read as Windows-1252"));
        text = windows_1252(bytes);
    }
    let mut text = unify_line_ends(text);
    if let Some(before_end_mark) = text.trim_end_matches('\n').strip_suffix('\x1a') {
        text.truncate(before_end_mark.len());
    }
    Ok(Decoded { file: SourceFile::new(name, text), warning })
}

fn windows_1252(bytes: &[u8]) -> Cow<'_, str> {
    WINDOWS_1252.decode_without_bom_handling(bytes).0
}

/// Text in a code page rarely holds a valid UTF-8 sequence by chance; a stray byte must not garble a file full of them.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let valid = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|character| !character.is_ascii());
    valid.count() >= bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}

fn foreign_format(bytes: &[u8]) -> Option<&'static str> {
    const SIGNATURES: [(&[u8], &str); 8] = [
        (b"\xca\xfe\xba\xbe", "a compiled class file"),
        (b"PK\x03\x04", "a zip archive (such as a jar or a word processor's document)"),
        (b"\x1f\x8b", "a gzip archive"),
        (b"\x7fELF", "an executable"),
        (b"%PDF-", "a PDF document"),
        (b"{\\rtf", "a rich text document"),
        (b"\xff\xfe\0\0", "UTF-32"),
        (b"\0\0\xfe\xff", "UTF-32"),
    ];
    SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature)).map(|&(_, format)| format)
}

/// Source text is rich in ASCII, whose UTF-16 has a zero byte on one side only.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(4096)];
    let zeros = |side: usize| sample.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    let dominates = |side: usize| zeros(side) > sample.len() / 16 && zeros(side) > 4 * zeros(1 - side);
    [UTF_16BE, UTF_16LE].into_iter().enumerate().find(|&(side, _)| dominates(side)).map(|(_, encoding)| encoding)
}

/// Java allows a control character in a comment or a string, so a few of them prove nothing.
fn looks_binary(text: &str) -> bool {
    let sample = &text.as_bytes()[..text.len().min(4096)];
    sample.iter().filter(|&&byte| matches!(byte, 0..=8 | 0x0e..=0x19)).count() > sample.len() / 64
}

fn unify_line_ends(text: Cow<str>) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into_owned() }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "class Café {\n\t// 5 €\n}\n";

    fn clean(bytes: &[u8]) -> String {
        let decoded = decode("A.java", bytes).unwrap();
        assert_eq!(decoded.warning, None);
        decoded.file.text.into_owned()
    }

    fn refusal(bytes: &[u8]) -> String {
        decode("A.java", bytes).err().unwrap()
    }

    #[test]
    fn unicode_encodings_agree_with_and_without_a_mark() {
        for text in [TEXT.to_string(), format!("\u{feff}{TEXT}")] {
            assert_eq!(clean(text.as_bytes()), TEXT);
            assert_eq!(clean(&text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()), TEXT);
            assert_eq!(clean(&text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>()), TEXT);
        }
    }

    #[test]
    fn line_ends_and_the_end_mark_are_normalised() {
        assert_eq!(clean(TEXT.replace('\n', "\r\n").as_bytes()), TEXT);
        assert_eq!(clean(TEXT.replace('\n', "\r").as_bytes()), TEXT);
        assert_eq!(clean(format!("{TEXT}\x1a").as_bytes()), TEXT);
        assert_eq!(clean(b""), "");
    }

    #[test]
    fn other_bytes_are_windows_1252_with_a_warning() {
        let decoded = decode("A.java", b"class Caf\xe9 {\n\t// 5 \x80\n}\n").unwrap();
        assert_eq!(decoded.file.text, TEXT);
        assert!(decoded.warning.unwrap().starts_with("A.java:1:10: the file is not UTF-8"));
    }

    #[test]
    fn a_stray_byte_does_not_garble_utf8() {
        let decoded = decode("A.java", &[TEXT.as_bytes(), b"// \xe9"].concat()).unwrap();
        assert_eq!(decoded.file.text, format!("{TEXT}// é"));
        assert!(decoded.warning.unwrap().starts_with("A.java:4:4: bytes in this UTF-8 file"));
    }

    #[test]
    fn what_is_not_text_is_refused() {
        assert!(refusal(b"\xca\xfe\xba\xbe\0\0\0\x45").contains("a compiled class file"));
        assert!(refusal(&(0..=255).collect::<Vec<u8>>()).contains("a binary file"));
        assert!(refusal(&[0; 100]).contains("a binary file"));
        assert!(refusal(b"\xff\xfe\r\0\n\0a\0\0\xd8b\0").starts_with("A.java:2:2: the file starts as UTF-16"));
    }
}
