//! Text to the tokens that the grammar reads.

mod brackets;
mod kind;
mod lexer;
mod marks;
mod stream;
pub(crate) mod unicode;

pub(crate) use kind::Kind;
pub(crate) use lexer::is_ignorable;
use skipflow_source::{Diagnostic, FileId, Span};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub kind: Kind,
    pub span: Span,
}

/// The brackets of the result are balanced.
pub(crate) fn scan(file: FileId, text: &str) -> Result<Vec<Token>, Vec<Diagnostic>> {
    let tokens = lexer::lex(file, text)?;
    brackets::check(file, text, &tokens)?;
    let stream = stream::Stream::new(text, tokens).without_inner_annotations();
    marks::mark(file, stream).map_err(|error| vec![error])
}
