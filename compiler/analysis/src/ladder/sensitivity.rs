//! [Andersen's analysis](super::andersen) with contexts: call sites, objects or types.
//!
//! Without contexts, what one caller passes to a method comes back to every other. So a method is analysed once for
//! each *context*, a short list of places in the program, and has separate variables in each. Two choices make an
//! analysis (Smaragdakis, Bravenboer and Lhoták, *Pick Your Contexts Well*, 2011): the context that a call gives to
//! its callee, and how much of its own context a method puts into the names of the objects that it makes.
//!
//! | Analysis | A call on a receiver gives | A static call gives | An object is named by |
//! |---|---|---|---|
//! | `1-call` | the call site | the call site | its site |
//! | `2-call` | the call site, and the caller's first place | the same | its site, and its maker's first place |
//! | `1-obj` | the receiver's site | the call site | its site |
//! | `2-obj` | the receiver's whole name | the call site, and the caller's first place | its site, and its maker's first place |
//! | `1-type` | the class whose code made the receiver | the caller's context | its site |
//! | `2-type` | that class, and the rest of the receiver's name | the caller's context | as under `2-obj` |
//!
//! `2-obj` is the configuration of the saturation paper's section 7. Hooks and class initialisers have no caller,
//! and run in the empty context. So does `main`.

use skipflow_ir::{MethodId, Program};

use super::solver::Setup;
use crate::points_to::Place;
use crate::{Allocation, Site};

pub(crate) fn setup(sensitivity: Sensitivity) -> Setup {
    Setup { sensitivity, ..Setup::default() }
}

/// The nearest place comes first.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Context([Option<Place>; 2]);

impl Context {
    pub fn places(self) -> Vec<Place> {
        self.0.into_iter().flatten().collect()
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) enum Sensitivity {
    #[default]
    None,
    OneCall,
    TwoCall,
    OneObject,
    TwoObject,
    OneType,
    TwoType,
}

impl Sensitivity {
    /// Whether a call on a receiver takes its context from that. If not, it is like a static call.
    pub(super) fn looks_at_receivers(self) -> bool {
        matches!(self, Self::OneObject | Self::TwoObject | Self::OneType | Self::TwoType)
    }

    /// The context that a call gives, if no receiver does.
    pub(super) fn context_at_site(self, caller: Context, (method, site): (MethodId, Site)) -> Context {
        let call = Some(Place::Call(method, site));
        Context(match self {
            Self::None => [None, None],
            Self::OneCall | Self::OneObject => [call, None],
            Self::TwoCall | Self::TwoObject => [call, caller.0[0]],
            Self::OneType | Self::TwoType => caller.0,
        })
    }

    /// The context that a receiver with this name gives. Literals have no site, and share a context.
    pub(super) fn context_of_receiver(self, program: &Program, (made, maker): (Allocation, Context)) -> Context {
        let object = made.site.map(|(method, site)| Place::Allocation(method, site));
        let class = || made.site.map(|(method, _)| Place::Class(program.methods[method].class));
        Context(match self {
            Self::None | Self::OneCall | Self::TwoCall => [None, None],
            Self::OneObject => [object, None],
            Self::TwoObject => [object, maker.0[0]],
            Self::OneType => [class(), None],
            Self::TwoType => [class(), maker.0[0]],
        })
    }

    pub(super) fn heap_context(self, maker: Context) -> Context {
        match self {
            Self::TwoCall | Self::TwoObject | Self::TwoType => Context([maker.0[0], None]),
            Self::None | Self::OneCall | Self::OneObject | Self::OneType => Context::default(),
        }
    }
}
