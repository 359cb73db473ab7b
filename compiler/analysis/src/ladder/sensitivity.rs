//! `1-call`, `1-obj` and `2-obj`: [Andersen's analysis](andersen) with contexts.
//!
//! Without contexts, what one caller passes to a method comes back to every other. So a method is analysed once for
//! each *context*, a short list of places in the program, and has separate variables in each. Two choices make an
//! analysis (Smaragdakis, Bravenboer and Lhoták, *Pick Your Contexts Well*, 2011): the context that a call gives to
//! its callee, and how much of its own context a method puts into the names of the objects that it makes.
//!
//! | Analysis | A call on a receiver gives | A static call gives | An object is named by |
//! |---|---|---|---|
//! | `1-call` | the call site | the call site | its site |
//! | `1-obj` | the receiver's site | the call site | its site |
//! | `2-obj` | the receiver's whole name | the call site, and the caller's first place | its site, and its maker's first place |
//!
//! `2-obj` is the configuration of the saturation paper's section 7. Hooks and class initialisers have no caller,
//! and run in the empty context.

use skipflow_ir::{MethodId, Program};

use super::andersen;
use super::solver::Setup;
use crate::{Allocation, Error, Facts, Meter, Site};

pub(crate) fn analyze(program: &Program, sensitivity: Sensitivity, meter: Meter) -> Result<Facts, Error> {
    andersen::solve(program, Setup { sensitivity, ..Setup::default() }, meter)
}

/// A call site or an allocation site.
type Place = (MethodId, Site);

/// The nearest place comes first.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Context([Option<Place>; 2]);

#[derive(Clone, Copy, Default)]
pub(crate) enum Sensitivity {
    #[default]
    None,
    OneCall,
    OneObject,
    TwoObject,
}

impl Sensitivity {
    /// `receiver` is the name of the object that the method is called on. Literals have no site, and share a context.
    pub(super) fn callee_context(
        self,
        caller: Context,
        call: Place,
        receiver: Option<(Allocation, Context)>,
    ) -> Context {
        Context(match (self, receiver) {
            (Self::None, _) => [None, None],
            (Self::OneCall, _) | (Self::OneObject, None) => [Some(call), None],
            (Self::OneObject, Some((allocation, _))) => [allocation.site, None],
            (Self::TwoObject, Some((allocation, maker))) => [allocation.site, maker.0[0]],
            (Self::TwoObject, None) => [Some(call), caller.0[0]],
        })
    }

    pub(super) fn heap_context(self, maker: Context) -> Context {
        match self {
            Self::TwoObject => Context([maker.0[0], None]),
            Self::None | Self::OneCall | Self::OneObject => Context::default(),
        }
    }
}
