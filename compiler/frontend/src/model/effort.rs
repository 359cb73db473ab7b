//! Bounds the time and the stack that checking a program can take.
//!
//! Inference, overloaded lambdas and exhaustiveness are exponential at worst, so their steps are paid from a reserve
//! that each piece of source code adds to. Once that is empty every question gets a quick, wrong answer, and the
//! compilation ends with one error.

use std::cell::{Cell, OnceCell};

use skipflow_source::{Diagnostic, FileId, Span};

/// In steps, each about as long as a visit to one part of a type.
const RESERVE: usize = 30_000_000;
const EARNED_BY_EACH_PIECE: usize = 5_000;

/// Three times [`skipflow_syntax::MAX_NESTING`], so only declarations that wait for each other get there.
const MAX_DEPTH: u32 = 60_000;

#[derive(Default)]
pub struct Effort {
    /// `None` while nothing is metered.
    left: Cell<Option<usize>>,
    depth: Cell<u32>,
    place: Cell<Option<(FileId, Span)>>,
    refusal: OnceCell<Diagnostic>,
}

impl Effort {
    /// Runs `work` on the code at that place, with a full reserve.
    pub fn metered<T>(&self, file: FileId, span: Span, work: impl FnOnce() -> T) -> T {
        let outer = self.left.replace(Some(RESERVE));
        self.earn(file, span);
        let result = work();
        self.left.set(outer);
        result
    }

    /// Notes that the work has come to a new piece of source code.
    pub fn earn(&self, file: FileId, span: Span) {
        self.place.set(Some((file, span)));
        self.left.update(|left| left.map(|left| RESERVE.min(left + EARNED_BY_EACH_PIECE)));
    }

    /// Whether the work may go on.
    pub fn spend(&self, steps: usize) -> bool {
        match (self.left.get(), self.place.get()) {
            (Some(left), Some((file, span))) if left < steps => self.refuse(
                Diagnostic::error(file, span, "the types here take too long to work out")
                    .hint("split the code with variables of written types, or nest fewer generic calls and lambdas"),
            ),
            (left, _) => self.left.set(left.map(|left| left.saturating_sub(steps))),
        }
        self.refusal.get().is_none()
    }

    /// Runs `work` one level of recursion further down, unless the work must stop.
    pub fn deeper<T>(&self, file: FileId, span: Span, work: impl FnOnce() -> T) -> Option<T> {
        if self.depth.get() >= MAX_DEPTH {
            self.refuse(
                Diagnostic::error(file, span, "too long a chain of declarations leads here, each needing the next")
                    .hint("declare constants, superclasses and bounds before what uses them"),
            );
        }
        self.refusal.get().is_none().then(|| {
            self.depth.update(|depth| depth + 1);
            let result = work();
            self.depth.update(|depth| depth - 1);
            result
        })
    }

    /// Why the work was stopped, if it was.
    pub fn refusal(&self) -> Option<&Diagnostic> {
        self.refusal.get()
    }

    fn refuse(&self, reason: Diagnostic) {
        self.refusal.get_or_init(|| reason);
    }
}
