//! One pass, left to right, that gives a kind of its own to each token whose role one token of lookahead cannot tell.

use skipflow_source::{Diagnostic, FileId, Span};

use super::stream::Stream;
use super::{Kind, Token};

/// What is pending inside one pair of brackets.
#[derive(Default)]
struct Level {
    holds_statements: bool,
    /// Each `?` that still waits for its `:`.
    conditionals: u32,
    in_case_label: bool,
}

struct Marker<'t> {
    stream: Stream<'t>,
    level: Level,
    outer_levels: Vec<Level>,
    at_statement_start: bool,
    generic_references: Vec<usize>,
}

pub(super) fn mark(file: FileId, stream: Stream) -> Result<Vec<Token>, Diagnostic> {
    let mut marker = Marker {
        stream,
        level: Level::default(),
        outer_levels: Vec::new(),
        at_statement_start: false,
        generic_references: Vec::new(),
    };
    for index in 0..marker.stream.tokens.len() {
        if marker.starts_module(index) {
            return Err(Diagnostic::error(
                file,
                marker.stream.tokens[index].span,
                "module declarations are not supported",
            )
            .hint("a program is compiled whole and needs none: leave this file out"));
        }
        marker.stream.tokens[index].kind = marker.role(index);
        marker.advance(index);
    }
    Ok(marker.finish())
}

impl Marker<'_> {
    fn starts_module(&self, index: usize) -> bool {
        self.outer_levels.is_empty()
            && self.stream.word(index) == "module"
            && self.stream.before(index) != Kind::Import
            && self.stream.kind(index + 1) == Kind::Identifier
            && matches!(self.stream.kind(index + 2), Kind::Dot | Kind::OpenBrace)
    }

    fn role(&mut self, index: usize) -> Kind {
        let (kind, next) = (self.stream.kind(index), self.stream.kind(index + 1));
        match kind {
            Kind::Identifier => self.contextual_keyword(index).unwrap_or(kind),
            Kind::At if next == Kind::Interface => self.merge(index, 1, Kind::AtInterface),
            Kind::Default if matches!(next, Kind::Colon | Kind::Arrow) => Kind::DefaultLabel,
            Kind::Arrow if self.level.in_case_label => Kind::CaseArrow,
            Kind::Case if self.mark_patterns(index + 1) => Kind::CasePattern,
            Kind::OpenParen if self.opens_lambda(index) => Kind::LambdaParen,
            Kind::OpenParen if self.opens_cast(index) => Kind::CastParen,
            _ => kind,
        }
    }

    /// Follows brackets, conditionals and case labels past the token at `index`.
    fn advance(&mut self, index: usize) {
        use Kind::*;
        let kind = self.stream.kind(index);
        let mut ends_statement = false;
        match kind {
            _ if kind.opens_bracket() => {
                let holds_statements = kind == OpenBrace && !matches!(self.stream.before(index), Assign | CloseBracket);
                self.outer_levels
                    .push(std::mem::replace(&mut self.level, Level { holds_statements, ..Level::default() }));
                ends_statement = true;
            }
            _ if kind.closes_bracket() => {
                self.level = self.outer_levels.pop().unwrap_or_default();
                ends_statement = self.stream.partner(index).is_some_and(|opening| {
                    kind == CloseBrace || matches!(self.stream.before(opening), If | While | For)
                });
            }
            Question => {
                let next = self.stream.kind(index + 1);
                let is_wildcard = next.closes_angle()
                    || matches!(next, Comma | Extends)
                    || (next == Super && !matches!(self.stream.kind(index + 2), Dot | DoubleColon));
                self.level.conditionals += u32::from(!is_wildcard);
            }
            Colon if self.level.conditionals > 0 => self.level.conditionals -= 1,
            Colon | CaseArrow | Semicolon | Else | Do => {
                (self.level.in_case_label, self.level.conditionals) = (false, 0);
                ends_statement = true;
            }
            Case | CasePattern | DefaultLabel => self.level.in_case_label = true,
            DoubleColon => self.generic_references.extend(self.stream.generic_type_before(index)),
            _ => {}
        }
        self.at_statement_start = ends_statement && self.level.holds_statements;
    }

    /// Makes one token of the one at `index` and the `count` after it.
    fn merge(&mut self, index: usize, count: usize, kind: Kind) -> Kind {
        let tokens = &mut self.stream.tokens[index..=index + count];
        tokens[0].span.end = tokens[count].span.end;
        tokens[1..].iter_mut().for_each(|token| token.kind = Kind::End);
        kind
    }

    fn contextual_keyword(&mut self, index: usize) -> Option<Kind> {
        use Kind::*;
        let stream = &self.stream;
        let (next, after_next) = (stream.kind(index + 1), stream.kind(index + 2));
        match &*stream.word(index) {
            "yield" if self.at_statement_start => {
                let is_prefix = matches!(next, PlusPlus | MinusMinus) && after_next != Semicolon;
                (next.starts_operand() || matches!(next, Plus | Minus) || is_prefix).then_some(Yield)
            }
            "record" if next == Identifier && !self.level.in_case_label => {
                matches!(after_next, OpenParen | Less | OpenBrace).then_some(Record)
            }
            "sealed" if self.continues_class_header(index + 1) => Some(Sealed),
            "non" if next == Minus && stream.word(index + 2) == "sealed" && self.continues_class_header(index + 3) => {
                Some(self.merge(index, 2, NonSealed))
            }
            _ => None,
        }
    }

    fn continues_class_header(&self, index: usize) -> bool {
        use Kind::*;
        let kind = self.stream.kind(index);
        matches!(
            kind,
            Class | Interface | Enum | At | Public | Protected | Private | Abstract | Static | Final | Strictfp
        ) || matches!(&*self.stream.word(index), "sealed" | "non" | "record")
    }

    /// Whether patterns start at `index`. Marks the `when` that follows them.
    fn mark_patterns(&mut self, index: usize) -> bool {
        let Some(mut end) = self.after_pattern(index) else { return false };
        while self.stream.kind(end) == Kind::Comma
            && let Some(next_end) = self.after_pattern(end + 1)
        {
            end = next_end;
        }
        if self.stream.word(end) == "when" {
            self.stream.tokens[end].kind = Kind::When;
        }
        true
    }

    fn after_pattern(&self, index: usize) -> Option<usize> {
        let index = self.stream.after_annotations(index);
        let index = self.stream.after_type(index + usize::from(self.stream.kind(index) == Kind::Final))?;
        match self.stream.kind(index) {
            Kind::Identifier | Kind::Underscore => Some(index + 1),
            Kind::OpenParen => Some(self.stream.after_group(index, Kind::OpenParen)),
            _ => None,
        }
    }

    fn opens_lambda(&self, index: usize) -> bool {
        !self.level.in_case_label && self.stream.kind(self.stream.after_group(index, Kind::OpenParen)) == Kind::Arrow
    }

    fn opens_cast(&self, index: usize) -> bool {
        use Kind::*;
        let stream = &self.stream;
        if matches!(
            stream.before(index),
            Identifier | If | While | For | Switch | Catch | Try | Synchronized | This | Super
        ) {
            return false;
        }
        let mut end = stream.after_type(index + 1);
        while let Some(and) = end.filter(|&end| stream.kind(end) == And) {
            end = stream.after_type(and + 1);
        }
        end.is_some_and(|end| {
            stream.kind(end) == CloseParen
                && (stream.before(end).is_primitive() || stream.kind(end + 1).starts_operand())
        })
    }

    fn finish(mut self) -> Vec<Token> {
        self.generic_references.sort_unstable();
        let mut references = self.generic_references.into_iter().peekable();
        let mut marked = Vec::with_capacity(self.stream.tokens.len() + references.len());
        for (index, token) in self.stream.tokens.into_iter().enumerate() {
            while references.next_if_eq(&index).is_some() {
                marked
                    .push(Token { kind: Kind::GenericReference, span: Span::new(token.span.start, token.span.start) });
            }
            if token.kind != Kind::End {
                marked.push(token);
            }
        }
        marked
    }
}
