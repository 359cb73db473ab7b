//! The table of inference variables. An undo log lets overload resolution try a candidate and take it back.

use std::cell::{Cell, RefCell};

use parking_lot::Mutex;

use crate::model::{InferenceVariable, Ty, TypeVariable};

/// Subtyping with wildcards is undecidable; past these limits a question is answered with no.
const DEPTH_LIMIT: u32 = 400;
const STEP_LIMIT: u32 = 200_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bound {
    Equal,
    Lower,
    Upper,
}

pub(super) struct Unknown<'a> {
    pub parameter: &'a TypeVariable<'a>,
    /// May mention other variables.
    pub instance: Option<Ty<'a>>,
    pub lower: Vec<Ty<'a>>,
    pub upper: Vec<Ty<'a>>,
    /// It stands in a `throws` clause, so with no better clue it is `RuntimeException`.
    pub is_thrown: bool,
}

/// The tables that threads have handed over. The code that one thread has checked, another may lower.
#[derive(Default)]
pub struct SharedUnknowns<'a>(Mutex<Vec<Vec<Unknown<'a>>>>);

impl SharedUnknowns<'_> {
    fn reserve(&self) -> u32 {
        let mut tables = self.0.lock();
        tables.push(Vec::new());
        tables.len() as u32 - 1
    }

    pub fn clear(&self) {
        *self.0.lock() = Vec::new();
    }
}

pub struct InferenceTable<'a> {
    shared: &'a SharedUnknowns<'a>,
    /// The place in `shared` that `unknowns` will take.
    number: Cell<u32>,
    unknowns: RefCell<Vec<Unknown<'a>>>,
    undo_log: RefCell<Vec<(InferenceVariable, Bound)>>,
    open_trials: Cell<u32>,
    depth: Cell<u32>,
    steps: Cell<u32>,
}

impl<'a> InferenceTable<'a> {
    pub fn new(shared: &'a SharedUnknowns<'a>) -> Self {
        Self {
            shared,
            number: Cell::new(shared.reserve()),
            unknowns: RefCell::default(),
            undo_log: RefCell::default(),
            open_trials: Cell::new(0),
            depth: Cell::new(0),
            steps: Cell::new(0),
        }
    }

    /// Lets other threads see the variables so far.
    pub fn hand_over(&self) {
        let number = self.number.replace(self.shared.reserve());
        self.shared.0.lock()[number as usize] = self.unknowns.take();
        self.undo_log.take();
    }

    pub(super) fn add(&self, parameter: &'a TypeVariable<'a>) -> InferenceVariable {
        let mut unknowns = self.unknowns.borrow_mut();
        unknowns.push(Unknown { parameter, instance: None, lower: Vec::new(), upper: Vec::new(), is_thrown: false });
        InferenceVariable { table: self.number.get(), index: unknowns.len() as u32 - 1 }
    }

    pub(super) fn is_in_trial(&self) -> bool {
        self.open_trials.get() > 0
    }

    pub(super) fn within_budget(&self, question: impl FnOnce() -> bool) -> bool {
        let depth = self.depth.get();
        self.steps.set(if depth == 0 { 0 } else { self.steps.get().saturating_add(1) });
        self.depth.set(depth + 1);
        let answer = depth < DEPTH_LIMIT && self.steps.get() < STEP_LIMIT && question();
        self.depth.set(depth);
        answer
    }

    pub(super) fn with<T>(&self, variable: InferenceVariable, action: impl FnOnce(&mut Unknown<'a>) -> T) -> T {
        if variable.table == self.number.get() {
            action(&mut self.unknowns.borrow_mut()[variable.index as usize])
        } else {
            action(&mut self.shared.0.lock()[variable.table as usize][variable.index as usize])
        }
    }

    pub(super) fn record(&self, variable: InferenceVariable, bound: Bound, ty: Ty<'a>) {
        self.with(variable, |unknown| match bound {
            Bound::Equal => unknown.instance = Some(ty),
            Bound::Lower => unknown.lower.push(ty),
            Bound::Upper => unknown.upper.push(ty),
        });
        if self.open_trials.get() > 0 {
            self.undo_log.borrow_mut().push((variable, bound));
        }
    }

    /// Keeps the bounds that `action` adds only if `keep` says so.
    pub(super) fn trial<T>(&self, action: impl FnOnce() -> T, keep: impl FnOnce(&T) -> bool) -> T {
        let mark = self.undo_log.borrow().len();
        self.open_trials.set(self.open_trials.get() + 1);
        let result = action();
        self.open_trials.set(self.open_trials.get() - 1);
        if !keep(&result) {
            for (variable, bound) in self.undo_log.borrow_mut().drain(mark..).rev() {
                self.with(variable, |unknown| match bound {
                    Bound::Equal => unknown.instance.take(),
                    Bound::Lower => unknown.lower.pop(),
                    Bound::Upper => unknown.upper.pop(),
                });
            }
        } else if self.open_trials.get() == 0 {
            self.undo_log.borrow_mut().clear();
        }
        result
    }
}
