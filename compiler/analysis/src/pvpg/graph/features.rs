//! The switches that tell `pta`, `skipflow` and `skipflow-plus` apart.

use skipflow_ir::{MethodId, Type};

use super::Lattice;
use crate::{Analysis, Error, Part, Parts};

/// What an analysis adds to the baseline, which has none of these.
#[derive(Clone, Copy)]
pub(crate) struct Features {
    /// Whether a flow waits for the branch or the call before it. If not, it waits only for its method's entry.
    pub predicates: bool,
    /// Whether integers and booleans have flows.
    pub primitives: bool,
    /// Whether `==` and `!=` filter references when neither is the literal `null`.
    pub identity_filters: bool,
    pub lattice: Lattice,
    pub parts: Parts,
    /// The solver gives up if it reaches this method.
    pub halts_at: Option<MethodId>,
}

impl Features {
    pub fn of(analysis: Analysis, parts: Parts) -> Result<Self, Error> {
        if !analysis.has_graph() {
            return Err(Error::NoGraph(analysis));
        }
        let is_skipflow = analysis != Analysis::Pta;
        Ok(Self {
            predicates: is_skipflow,
            primitives: is_skipflow,
            identity_filters: is_skipflow,
            lattice: Lattice::CONSTANTS,
            parts,
            halts_at: None,
        })
    }

    pub fn has(&self, part: Part) -> bool {
        self.parts.contains(part)
    }

    /// Whether values of this type have flows. Floating point never has: with NaN and -0.0, a comparison
    /// says too little about its operands.
    pub fn tracks(&self, ty: Type) -> bool {
        ty.is_reference() || self.primitives && !ty.is_floating()
    }
}
