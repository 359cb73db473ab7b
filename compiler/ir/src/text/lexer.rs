//! The tokens of the text form.

use logos::Logos;
use skipflow_source::Span;

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[ \t\r\n\x0C;]+")]
#[logos(skip(r"//[^\n]*", allow_greedy = true))]
pub(super) enum Kind {
    /// A name or a keyword. `x'2` is a further version of the variable `x`.
    #[regex(r"([A-Za-z_$]|[^\x00-\x7F←])([A-Za-z0-9_$]|[^\x00-\x7F←])*('[0-9]+)?")]
    #[token("<init>")]
    #[token("<clinit>")]
    #[token("<initialized>")]
    Word,
    /// A name in backquotes, which is never a keyword.
    #[regex(r"`([^`\\\n]|\\[^\n])+`('[0-9]+)?")]
    Quoted,
    #[regex(r"[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?[Lf]?")]
    #[regex(r"NaNf?#[0-9a-f]+")]
    Number,
    #[regex(r#""([^"\\\n]|\\[^\n])*""#)]
    String,
    #[regex(r"'([^'\\\n]|\\[^\n])+'")]
    Char,
    #[token("<-")]
    #[token("←")]
    Arrow,
    #[regex(r"[(){}\[\],.:=<>+\-*/%&|^]|==|!=|<=|>=|<<|>>|>>>")]
    Symbol,
    Invalid,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub span: Span,
    /// Whether a line break or a `;` comes before it. No statement continues across one.
    pub is_detached: bool,
}

/// The last token is [`Kind::End`].
pub(super) fn tokens(source: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    let mut end = 0;
    for (kind, range) in Kind::lexer(source).spanned() {
        let is_detached = source.get(end..range.start).is_some_and(|gap| gap.contains(['\n', ';']));
        let span = Span::new(range.start as u32, range.end as u32);
        end = range.end;
        let text = source.get(range).unwrap_or_default();
        tokens.push(Token { kind: kind.unwrap_or(Kind::Invalid), text, span, is_detached });
    }
    let span = tokens.last().map_or(Span::default(), |last| last.span);
    tokens.push(Token { kind: Kind::End, text: "", span, is_detached: true });
    tokens
}

/// The words that cannot name a variable or a block, nor begin the name of a class.
#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "Any", "Infinity", "Infinityf", "NaN", "NaNf", "abstract", "assume", "boolean", "byte", "cast", "catch", "char", "check",
    "class", "convert", "default", "direct", "double", "else", "extends", "false", "float", "if", "implements", "initialize",
    "instanceof", "int", "interface", "intrinsic", "jump", "label", "library", "long", "merge", "new", "null",
    "print", "private", "return", "short", "start", "static", "switch", "then", "throw", "true", "try", "unchecked",
    "unreachable", "void",
];

pub(super) fn is_keyword(word: &str) -> bool {
    KEYWORDS.binary_search(&word).is_ok()
}

/// Whether a name can be written without backquotes.
pub(super) fn is_word(name: &str) -> bool {
    let mut lexer = Kind::lexer(name);
    lexer.next() == Some(Ok(Kind::Word)) && lexer.slice() == name && !name.contains('\'')
}

#[test]
fn keywords_are_sorted_for_binary_search() {
    assert!(KEYWORDS.is_sorted());
}
