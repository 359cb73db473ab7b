//! Lexical scopes as a persistent list, so that a lambda or a local class can keep the one it stands in.

use std::hash::BuildHasher;

use bumpalo::Bump;
use rustc_hash::FxBuildHasher;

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
    /// For a local: the unbroken run of locals that it ends.
    run: Option<Run<'a>>,
}

#[derive(Clone, Copy)]
struct Run<'a> {
    locals: &'a LocalTree<'a>,
    outer: Option<&'a Link<'a>>,
}

/// A persistent search tree that branches on the bits of a name's hash.
#[derive(Clone, Copy)]
struct LocalTree<'a> {
    local: &'a Local<'a>,
    children: [Option<&'a LocalTree<'a>>; 2],
}

impl<'a> LocalTree<'a> {
    fn with(tree: Option<&Self>, arena: &'a Bump, local: &'a Local<'a>, path: u64) -> &'a Self {
        let mut copy = tree.copied().unwrap_or(Self { local, children: [None; 2] });
        if copy.local.name == local.name {
            copy.local = local;
        } else {
            let child = &mut copy.children[(path & 1) as usize];
            *child = Some(Self::with(*child, arena, local, path >> 1));
        }
        arena.alloc(copy)
    }

    fn find(&self, name: &str, path: u64) -> Option<&'a Local<'a>> {
        if self.local.name == name {
            Some(self.local)
        } else {
            self.children[(path & 1) as usize]?.find(name, path >> 1)
        }
    }
}

impl<'a> Scope<'a> {
    pub fn of(file: &'a File<'a>) -> Self {
        Self { file, innermost: None }
    }

    pub fn with(self, arena: &'a Bump, binding: Binding<'a>) -> Self {
        let run = match binding {
            Binding::Local(local) => {
                let earlier = self.innermost.and_then(|link| link.run);
                let path = FxBuildHasher.hash_one(local.name);
                let locals = LocalTree::with(earlier.map(|run| run.locals), arena, local, path);
                Some(Run { locals, outer: earlier.map_or(self.innermost, |run| run.outer) })
            }
            _ => None,
        };
        Self { file: self.file, innermost: Some(arena.alloc(Link { binding, outer: self.innermost, run })) }
    }

    pub fn is_same(self, other: Self) -> bool {
        self.innermost.map(std::ptr::from_ref) == other.innermost.map(std::ptr::from_ref)
    }

    /// All but the locals, from the innermost to the file.
    pub fn bindings(self) -> impl Iterator<Item = Binding<'a>> {
        self.search(|_| None)
    }

    /// Likewise, with the locals of that name.
    pub fn bindings_for(self, name: &'a str) -> impl Iterator<Item = Binding<'a>> {
        let path = FxBuildHasher.hash_one(name);
        self.search(move |locals| locals.find(name, path))
    }

    fn search(self, pick: impl Fn(&LocalTree<'a>) -> Option<&'a Local<'a>>) -> impl Iterator<Item = Binding<'a>> {
        std::iter::successors(self.innermost, |link| link.run.map_or(link.outer, |run| run.outer))
            .filter_map(move |link| link.run.map_or(Some(link.binding), |run| pick(run.locals).map(Binding::Local)))
            .chain([Binding::File])
    }

    pub fn bindings_with_locals(self) -> impl Iterator<Item = Binding<'a>> {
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
