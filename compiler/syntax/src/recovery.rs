//! Runs the parser. After a syntax error it cuts out the statement or member at fault and starts again: what is
//! left has balanced brackets and whole statements, so one mistake gives one error.

use std::ops::Range;

use bumpalo::Bump;
use lalrpop_util::ParseError;
use skipflow_source::{Diagnostic, FileId};

use crate::MAX_ERRORS;
use crate::ast::CompilationUnit;
use crate::build::Builder;
use crate::grammar::UnitParser;
use crate::tokens::{Kind, Token};
use crate::unexpected::Unexpected;

pub(crate) fn parse<'a>(
    arena: &'a Bump,
    file: FileId,
    text: &'a str,
    mut tokens: Vec<Token>,
) -> Result<CompilationUnit<'a>, Vec<Diagnostic>> {
    let mut failure = match attempt(arena, file, text, &tokens) {
        Ok(outcome) => return outcome,
        Err(failure) => failure,
    };
    let mut errors = Vec::new();
    let mut last_cut = None;
    for _ in 0..MAX_ERRORS {
        let Failure { index, expected } = failure;
        let unexpected = Unexpected { file, text, tokens: &tokens, index, expected: &expected };
        // An error right at a cut, or before it, is the cut's doing.
        let is_new = last_cut.is_none_or(|cut| index > cut);
        if is_new {
            errors.push(unexpected.diagnostic());
        }
        let mut cut = sentence_around(&tokens, index);
        if is_new && unexpected.is_missing_semicolon() && !is_inside_brackets(&tokens[cut.start..index]) {
            cut.end = index;
        }
        if cut.is_empty() {
            break;
        }
        last_cut = Some(cut.start);
        tokens.drain(cut);
        match attempt(&Bump::new(), file, text, &tokens) {
            Ok(_) => break,
            Err(next) => failure = next,
        }
    }
    Err(errors)
}

struct Failure {
    /// Of the token that the parser could not take; past the last at the end of the file.
    index: usize,
    expected: Vec<String>,
}

type Outcome<'a> = Result<CompilationUnit<'a>, Vec<Diagnostic>>;

fn attempt<'a>(arena: &'a Bump, file: FileId, text: &'a str, tokens: &[Token]) -> Result<Outcome<'a>, Failure> {
    let mut builder = Builder::new(arena, file, text);
    let mut rest = tokens.iter();
    let result = UnitParser::new()
        .parse(&mut builder, rest.by_ref().map(|token| (token.span.start, token.kind, token.span.end)));
    let last_read = (tokens.len() - rest.len()).saturating_sub(1);
    match result {
        Ok(unit) => {
            let errors = builder.into_errors();
            Ok(if errors.is_empty() { Ok(unit) } else { Err(errors) })
        }
        Err(ParseError::UnrecognizedEof { expected, .. }) => Err(Failure { index: tokens.len(), expected }),
        Err(ParseError::UnrecognizedToken { expected, .. }) => Err(Failure { index: last_read, expected }),
        Err(_) => Err(Failure { index: last_read, expected: Vec::new() }),
    }
}

fn is_inside_brackets(tokens: &[Token]) -> bool {
    tokens.iter().filter(|token| token.kind.opens_bracket()).count()
        > tokens.iter().filter(|token| token.kind.closes_bracket()).count()
}

/// The statement or member, directly inside the innermost braces, that holds the token at `index`.
fn sentence_around(tokens: &[Token], index: usize) -> Range<usize> {
    let mut open = Vec::new();
    for (at, token) in tokens[..index].iter().enumerate() {
        if token.kind == Kind::OpenBrace {
            open.push(at);
        } else if token.kind == Kind::CloseBrace {
            open.pop();
        }
    }
    let first = open.last().map_or(0, |brace| brace + 1);
    let (mut start, mut depth) = (first, 0);
    for (at, token) in tokens.iter().enumerate().skip(first) {
        if token.kind.opens_bracket() {
            depth += 1;
        } else if token.kind.closes_bracket() {
            if depth == 0 {
                return start..at;
            }
            depth -= 1;
        }
        let is_continued = tokens.get(at + 1).is_some_and(|next| {
            use Kind::*;
            matches!(next.kind, Else | Catch | Finally | Semicolon | Comma | Dot)
        });
        if depth == 0 && matches!(token.kind, Kind::Semicolon | Kind::CloseBrace) && !is_continued {
            if at >= index {
                return start..at + 1;
            }
            start = at + 1;
        }
    }
    start..tokens.len()
}
