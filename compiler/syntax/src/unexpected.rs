//! Words for a token that the parser could not take.

use skipflow_source::{Diagnostic, FileId, Span};

use crate::tokens::{Kind, Token};

pub(crate) struct Unexpected<'u> {
    pub file: FileId,
    pub text: &'u str,
    pub tokens: &'u [Token],
    /// Past the last token at the end of the file.
    pub index: usize,
    /// The grammar's names for the terminals that could have stood there.
    pub expected: &'u [String],
}

/// The terminals worth naming when no whole phrase is expected, most telling first.
const TELLING: [(&str, &str); 15] = [
    ("IDENTIFIER", "a name"),
    ("case", "`case`"),
    ("DEFAULT_LABEL", "`default`"),
    ("while", "`while`"),
    ("(", "`(`"),
    ("{", "`{`"),
    ("=", "`=`"),
    (",", "`,`"),
    (";", "`;`"),
    (":", "`:`"),
    ("CASE_ARROW", "`->`"),
    (")", "`)`"),
    ("]", "`]`"),
    ("}", "`}`"),
    (">", "`>`"),
];

impl Unexpected<'_> {
    fn expects(&self, terminal: &str) -> bool {
        self.expected.iter().any(|expected| expected.trim_matches('"') == terminal)
    }

    fn kind(&self, index: usize) -> Kind {
        self.tokens.get(index).map_or(Kind::End, |token| token.kind)
    }

    fn previous(&self) -> Span {
        self.index.checked_sub(1).map_or(Span::default(), |previous| self.tokens[previous].span)
    }

    /// The span of what was written there: a mark of no width stands for the token after it.
    fn found(&self) -> Option<Span> {
        self.tokens[self.index..].iter().map(|token| token.span).find(|span| span.start < span.end)
    }

    fn starts_line(&self) -> bool {
        self.found().is_none_or(|found| self.text[self.previous().end as usize..found.start as usize].contains('\n'))
    }

    pub fn is_missing_semicolon(&self) -> bool {
        let is_between_statements = self.expects("class") && self.expects("enum");
        let is_after_enum_constant =
            self.expects("}") && self.expects(",") && self.kind(self.index) == Kind::Identifier;
        self.expects(";")
            && !(is_between_statements || is_after_enum_constant)
            && (self.starts_line() || self.kind(self.index) == Kind::CloseBrace)
    }

    pub fn diagnostic(&self) -> Diagnostic {
        let after_previous = Span::new(self.previous().end, self.previous().end);
        if self.is_missing_semicolon() {
            return Diagnostic::error(self.file, after_previous, "missing `;`").label("add `;` here");
        }
        let expected = self.expectation();
        let Some(span) = self.found() else {
            return Diagnostic::error(
                self.file,
                after_previous,
                format!("expected {expected}, found the end of the file"),
            );
        };
        let written = &self.text[span.range()];
        let kind = self.kind(self.index);
        let found = match kind {
            Kind::String | Kind::TextBlock => "a string".to_string(),
            _ => format!("`{}`", &written[..written.floor_char_boundary(60)]),
        };
        let title = match kind {
            _ if self.is_nested_method() => "a method cannot be declared inside another method".to_string(),
            Kind::Else if self.expects("if") => "`else` without `if`".to_string(),
            Kind::Catch | Kind::Finally if self.expects("try") => format!("{found} without `try`"),
            Kind::Case | Kind::CasePattern | Kind::DefaultLabel if self.expects("if") => {
                format!("{found} outside a `switch`")
            }
            _ => format!("expected {expected}, found {found}"),
        };
        let mut error = Diagnostic::error(self.file, span, title);
        if self.starts_line() && self.index > 0 && !self.expects("enum") {
            error = error.also(self.file, self.previous().last_character(self.text), "after this");
        }
        error.hint = self.hint(written);
        error
    }

    /// A method's header among statements fails at its `void`, its name or its `(`, by how it starts.
    fn is_nested_method(&self) -> bool {
        let name = match self.kind(self.index) {
            Kind::Void if self.expects("enum") => self.index + 1,
            Kind::Identifier if self.kind(self.index.wrapping_sub(1)) == Kind::Void => self.index,
            Kind::OpenParen if self.expects("=") && self.expects(";") => self.index.saturating_sub(1),
            _ => return false,
        };
        let mut after_parameters =
            self.tokens.iter().skip(name).skip_while(|token| token.kind != Kind::CloseParen).skip(1);
        (self.kind(name), self.kind(name + 1)) == (Kind::Identifier, Kind::OpenParen)
            && after_parameters.next().is_some_and(|token| matches!(token.kind, Kind::OpenBrace | Kind::Throws))
    }

    fn expectation(&self) -> String {
        let phrase = if self.expects("if") {
            "a statement"
        } else if self.expects("NUMBER") {
            "an expression"
        } else if self.expects("enum") {
            "a declaration"
        } else if self.expects("int") {
            "a type"
        } else {
            return self.alternatives();
        };
        phrase.to_string()
    }

    fn alternatives(&self) -> String {
        // After an operand almost any operator could follow; only what would end the expression helps.
        let is_after_operand = self.expects("*") && self.expects("+");
        let is_telling = |terminal: &str| match terminal {
            "(" | "{" | "=" | ">" if is_after_operand => false,
            _ => self.expects(terminal),
        };
        let mut names: Vec<String> =
            TELLING.iter().filter(|(terminal, _)| is_telling(terminal)).map(|(_, name)| name.to_string()).collect();
        if names.is_empty() {
            names.extend(
                self.expected
                    .iter()
                    .filter(|terminal| terminal.starts_with('"'))
                    .map(|terminal| terminal.replace('"', "`")),
            );
        }
        match &names[..] {
            [] => "something else".to_string(),
            [only] => only.clone(),
            [first @ .., last] => format!("{} or {last}", first.join(", ")),
        }
    }

    fn hint(&self, written: &str) -> Option<String> {
        use Kind::*;
        let (previous, kind) = (self.kind(self.index.wrapping_sub(1)), self.kind(self.index));
        let is_keyword =
            !matches!(kind, Identifier | GenericReference) && written.bytes().all(|byte| byte.is_ascii_lowercase());
        let is_in_members = self.expects("enum") && !self.expects("if");
        let hint = match kind {
            Else if self.expects("if") => {
                "look for a `;` after the condition, or for several statements without `{` and `}`"
            }
            If | For | While | Do | Switch | Try | Return | Throw if is_in_members => {
                "a statement must be inside a method"
            }
            If | For | While | Do | Try | Return | Break | Continue if previous == CaseArrow => {
                "after `->`, put a statement between `{` and `}`"
            }
            Import | Package if self.expects("enum") => "it belongs at the top of the file",
            _ if self.is_nested_method() => "look for a missing `}` before it",
            OpenParen | Assign if previous == Identifier && self.expects("IDENTIFIER") && self.expects("<") => {
                "a declaration needs a type and a name, and a statement must be inside a method"
            }
            OpenBrace if previous == Assign => "outside a declaration, an array is written `new int[] {...}`",
            _ if kind == Reserved
                || (is_keyword && self.expects("IDENTIFIER") && !self.expects("NUMBER") && !is_in_members) =>
            {
                return Some(format!("`{written}` is a keyword, so it cannot be a name"));
            }
            _ => return None,
        };
        Some(hint.to_string())
    }
}
