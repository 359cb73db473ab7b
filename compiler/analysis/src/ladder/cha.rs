//! `cha`: class hierarchy analysis (Dean, Grove and Chambers, 1995).
//!
//! A call `x.m()` can run the `m` of any subclass of the type that `x` is declared with. Nothing else is asked: not
//! what `x` holds, nor whether the program ever makes an object of that subclass. That is [`rta`](super::rta) with
//! every class instantiated from the start, and so we compute it.

use skipflow_ir::{ClassKind, Program};

use super::rta::Closure;
use crate::{Error, Facts};

pub(crate) fn analyze(program: &Program) -> Result<Facts, Error> {
    let mut closure = Closure::new(program);
    // The hierarchy also holds classes that are only named, whose methods were never given code.
    closure.skips_missing_overrides = true;
    for (class, data) in program.classes.iter() {
        if matches!(data.kind, ClassKind::Concrete | ClassKind::Array { .. }) {
            closure.instantiate(class);
        }
    }
    closure.solve()
}
