//! Tokens with their brackets paired, so that looking past a type or an annotation never rescans what is nested in it.

use std::borrow::Cow;

use super::{Kind, Token, unicode};

const UNPAIRED: u32 = u32::MAX;

pub(super) struct Stream<'t> {
    text: &'t str,
    pub tokens: Vec<Token>,
    /// The other end of each bracket, and of each `<…>` that could be type arguments.
    partners: Vec<u32>,
}

impl<'t> Stream<'t> {
    pub fn new(text: &'t str, tokens: Vec<Token>) -> Self {
        let mut stream = Self { text, partners: vec![UNPAIRED; tokens.len()], tokens };
        stream.pair_brackets();
        stream.pair_angles();
        stream
    }

    fn pair(&mut self, opening: Option<usize>, closing: usize) {
        if let Some(opening) = opening {
            self.partners[opening] = closing as u32;
            self.partners[closing] = opening as u32;
        }
    }

    fn pair_brackets(&mut self) {
        let mut open = Vec::new();
        for index in 0..self.tokens.len() {
            if self.kind(index).opens_bracket() {
                open.push(index);
            } else if self.kind(index).closes_bracket() {
                self.pair(open.pop(), index);
            }
        }
    }

    fn pair_angles(&mut self) {
        use Kind::*;
        let mut open = Vec::new();
        let mut index = 0;
        while index < self.tokens.len() {
            match self.kind(index) {
                Less => open.push(index),
                Identifier | Dot | Comma | Question | Extends | Super | OpenBracket | CloseBracket => {}
                At => index = self.after_annotations(index).max(index + 1) - 1,
                kind if kind.closes_angle() => self.pair(open.pop(), index),
                kind if kind.is_primitive() => {}
                _ => open.clear(),
            }
            index += 1;
        }
    }

    /// Drops the annotations that stand inside a type (`a.@N B`, `int @N []`, `int @N ...`) or before the type of a
    /// method reference. The tree keeps no type annotations, and these would take unbounded lookahead.
    pub fn without_inner_annotations(self) -> Self {
        let mut dropped = Vec::new();
        let mut index = 0;
        while index < self.tokens.len() {
            let end = self.after_annotations(index);
            if end > index
                && (self.before(index) == Kind::Dot
                    || matches!(self.kind(end), Kind::OpenBracket | Kind::Ellipsis)
                    || self.after_type(end).is_some_and(|after| self.kind(after) == Kind::DoubleColon))
            {
                dropped.push(index..end);
            }
            index = end.max(index + 1);
        }
        if dropped.is_empty() {
            return self;
        }
        let mut tokens = self.tokens;
        dropped.into_iter().flatten().for_each(|index| tokens[index].kind = Kind::End);
        tokens.retain(|token| token.kind != Kind::End);
        Self::new(self.text, tokens)
    }

    pub fn kind(&self, index: usize) -> Kind {
        self.tokens.get(index).map_or(Kind::End, |token| token.kind)
    }

    pub fn before(&self, index: usize) -> Kind {
        self.kind(index.wrapping_sub(1))
    }

    /// The identifier at `index`, or nothing.
    pub fn word(&self, index: usize) -> Cow<'t, str> {
        match self.kind(index) {
            Kind::Identifier => unicode::spelling(&self.text[self.tokens[index].span.range()]),
            _ => Cow::Borrowed(""),
        }
    }

    pub fn partner(&self, index: usize) -> Option<usize> {
        self.partners.get(index).filter(|&&partner| partner != UNPAIRED).map(|&partner| partner as usize)
    }

    /// Steps over the bracketed group at `index`, if it opens with `opening`.
    pub fn after_group(&self, index: usize, opening: Kind) -> usize {
        self.partner(index).filter(|_| self.kind(index) == opening).map_or(index, |closing| closing + 1)
    }

    pub fn after_annotations(&self, mut index: usize) -> usize {
        while self.kind(index) == Kind::At && self.kind(index + 1) == Kind::Identifier {
            index += 2;
            while self.kind(index) == Kind::Dot && self.kind(index + 1) == Kind::Identifier {
                index += 2;
            }
            index = self.after_group(index, Kind::OpenParen);
        }
        index
    }

    /// Steps over a type, if one starts at `index`.
    pub fn after_type(&self, index: usize) -> Option<usize> {
        let mut index = self.after_annotations(index);
        if self.kind(index) != Kind::Identifier && !self.kind(index).is_primitive() {
            return None;
        }
        index = self.after_group(index + 1, Kind::Less);
        while self.kind(index) == Kind::Dot && self.kind(index + 1) == Kind::Identifier {
            index = self.after_group(index + 2, Kind::Less);
        }
        while self.kind(index) == Kind::OpenBracket && self.kind(index + 1) == Kind::CloseBracket {
            index += 2;
        }
        Some(index)
    }

    /// Where the type that ends just before `index` starts, if it has type arguments.
    pub fn generic_type_before(&self, mut index: usize) -> Option<usize> {
        while self.before(index) == Kind::CloseBracket && self.before(index - 1) == Kind::OpenBracket {
            index -= 2;
        }
        let mut is_generic = false;
        loop {
            if self.before(index).closes_angle() {
                index = self.partner(index - 1)?;
                is_generic = true;
            }
            if self.before(index) != Kind::Identifier {
                return None;
            }
            if self.before(index - 1) != Kind::Dot {
                return is_generic.then_some(index - 1);
            }
            index -= 2;
        }
    }
}
