//! Lexical scopes as a persistent list, so that a lambda or a local class can keep the one it stands in.

use bumpalo::Bump;

use super::{Class, File, Local, TypeVariable};

#[derive(Clone, Copy)]
pub enum Binding<'a> {
    /// The outermost: a file's classes, imports and package.
    File,
    /// The members of a class, inherited ones included.
    Members(&'a Class<'a>),
    TypeVariables(&'a [&'a TypeVariable<'a>]),
    LocalClass(&'a Class<'a>),
    Local(&'a Local<'a>),
    /// Code inside has no `this`, and cannot use the variables or type variables outside.
    Static,
    /// Code inside runs before the constructor's `super(…)`, so it may not use the object yet.
    Prologue,
}

#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub file: &'a File<'a>,
    innermost: Option<&'a Link<'a>>,
}

struct Link<'a> {
    binding: Binding<'a>,
    outer: Option<&'a Link<'a>>,
}

impl<'a> Scope<'a> {
    pub fn of(file: &'a File<'a>) -> Self {
        Self { file, innermost: None }
    }

    pub fn with(self, arena: &'a Bump, binding: Binding<'a>) -> Self {
        Self { file: self.file, innermost: Some(arena.alloc(Link { binding, outer: self.innermost })) }
    }

    pub fn is_same(self, other: Self) -> bool {
        self.innermost.map(std::ptr::from_ref) == other.innermost.map(std::ptr::from_ref)
    }

    /// From the innermost to the file.
    pub fn bindings(self) -> impl Iterator<Item = Binding<'a>> {
        std::iter::successors(self.innermost, |link| link.outer).map(|link| link.binding).chain([Binding::File])
    }

    /// The classes around this place, innermost first.
    pub fn classes(self) -> impl Iterator<Item = &'a Class<'a>> {
        self.bindings().filter_map(|binding| match binding {
            Binding::Members(class) => Some(class),
            _ => None,
        })
    }
}
