//! `vta`: variable type analysis (Sundaresan and others, 2000).
//!
//! Each variable has its own set of types, and types flow along assignments, from arguments to parameters and from
//! results to callers. There are no objects: a field is one more variable, whatever it is read from, so `x.f = b`
//! means `A.f ← b` (Zhuo and Zhang, Figure 2). The elements of all the arrays of one class are a variable too.
//!
//! The original starts from the call graph of `cha` or `rta`. We find the calls as the types arrive, as the other
//! analyses do, so that what parts it from them is its model of the heap alone.

use skipflow_ir::{MethodId, Program};

use super::andersen::Fields;
use super::solver::{Setup, Solver};
use super::translate::Dialect;
use crate::{Error, Facts, Meter};

pub(crate) fn analyze(program: &Program, halts_at: Option<MethodId>, meter: Meter) -> Result<Facts, Error> {
    Solver::<Fields>::solve(program, setup().halting_at(halts_at), meter)?.facts(None)
}

pub(crate) fn setup() -> Setup {
    let dialect = Dialect { global_fields: true, ..Dialect::default() };
    Setup { dialect, objects_are_classes: true, ..Setup::default() }
}
