//! Unbalanced brackets are reported before parsing: the marks of casts and lambdas depend on them.

use skipflow_source::{Diagnostic, FileId, Span};

use super::{Kind, Token};
use crate::MAX_ERRORS;

pub(super) fn check(file: FileId, text: &str, tokens: &[Token]) -> Result<(), Vec<Diagnostic>> {
    let mut errors = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    let mut blocks = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        if token.kind.opens_bracket() {
            open.push(index);
        } else if token.kind.closes_bracket() {
            let closes = |opening: &usize| pair(tokens[*opening].kind) == pair(token.kind);
            while errors.len() < MAX_ERRORS
                && token.kind != Kind::CloseBracket
                && let Some(opening) = open.pop_if(|last| !closes(last) && tokens[*last].kind != Kind::OpenBrace)
            {
                errors.push(unclosed(file, &tokens[opening..=index]));
            }
            match open.pop() {
                Some(opening) if closes(&opening) => {
                    if token.kind == Kind::CloseBrace {
                        blocks.push((tokens[opening].span, token.span));
                    }
                }
                // What follows a stray closing bracket cannot be trusted, nor can one that follows another error.
                _ if !errors.is_empty() => return Err(errors),
                _ => {
                    let (opening, closing) = pair(token.kind);
                    let error = Diagnostic::error(file, token.span, format!("unmatched `{closing}`"))
                        .label(format!("no `{opening}` is open here"));
                    let suspects = if token.kind == Kind::CloseBrace { &blocks[..] } else { &[] };
                    return Err(vec![blame_indentation(error, file, text, suspects)]);
                }
            }
        }
    }
    if let (Some(&opening), Some(last), true) = (open.last(), tokens.last(), errors.is_empty()) {
        errors.push(if tokens[opening].kind == Kind::OpenBrace {
            let error = Diagnostic::error(file, last.span.last_character(text), "missing `}` at the end of the file")
                .label("expected `}` after this")
                .also(file, tokens[opening].span, "this `{` is never closed");
            blame_indentation(error, file, text, &blocks)
        } else {
            unclosed(file, &tokens[opening..])
        });
    }
    if errors.is_empty() { Ok(()) } else { Err(errors) }
}

fn pair(kind: Kind) -> (char, char) {
    match kind {
        Kind::OpenBrace | Kind::CloseBrace => ('{', '}'),
        Kind::OpenBracket | Kind::CloseBracket => ('[', ']'),
        _ => ('(', ')'),
    }
}

/// `tokens` starts with the bracket.
fn unclosed(file: FileId, tokens: &[Token]) -> Diagnostic {
    let (opening, closing) = pair(tokens[0].kind);
    Diagnostic::error(file, tokens[0].span, format!("missing `{closing}`"))
        .label(format!("this `{opening}` is never closed"))
}

/// Points to the first block whose braces are indented differently: a brace is most likely missing there.
fn blame_indentation(error: Diagnostic, file: FileId, text: &str, blocks: &[(Span, Span)]) -> Diagnostic {
    const LONGEST_LINE: usize = 400;
    let indentation = |brace: Span| {
        let before = &text.as_bytes()[..brace.start as usize];
        let length = before.iter().rev().take(LONGEST_LINE).take_while(|&&byte| byte != b'\n').count();
        let line = &before[before.len() - length..];
        let blanks = line.iter().take_while(|byte| byte.is_ascii_whitespace());
        (length < LONGEST_LINE).then(|| blanks.map(|&byte| if byte == b'\t' { 4 } else { 1 }).sum::<usize>())
    };
    match blocks.iter().find(|&&(opening, closing)| indentation(opening) != indentation(closing)) {
        Some(&(opening, closing)) => {
            error.also(file, opening, "this `{`...").also(file, closing, "...is closed here, at another indentation")
        }
        None => error,
    }
}
