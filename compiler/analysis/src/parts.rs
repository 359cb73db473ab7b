//! The parts that `skipflow-plus` adds to `skipflow`. Each can be left out, to measure what it is worth.

use std::fmt;
use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Part {
    /// Arithmetic, small sets of integers, and ranges.
    Ranges,
    /// The input of a phi counts only if its edge is enabled.
    PhiEdges,
    /// A field that is surely set before it can be read has no default value.
    SetFields,
    /// A handler catches only what the code under it can throw.
    Handlers,
    /// String literals and enum constants are values.
    Literals,
    /// Small methods are analysed apart for each call.
    CallSites,
    /// The elements of `int` arrays are followed, for each allocation.
    Elements,
    /// Initialisers with no outside effect run at build time.
    Snapshot,
}

impl Part {
    pub const ALL: &[Part] = &[
        Self::Ranges,
        Self::PhiEdges,
        Self::SetFields,
        Self::Handlers,
        Self::Literals,
        Self::CallSites,
        Self::Elements,
        Self::Snapshot,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Ranges => "ranges",
            Self::PhiEdges => "phi-edges",
            Self::SetFields => "set-fields",
            Self::Handlers => "handlers",
            Self::Literals => "literals",
            Self::CallSites => "call-sites",
            Self::Elements => "elements",
            Self::Snapshot => "snapshot",
        }
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Part {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Self::ALL.iter().copied().find(|part| part.name() == name).ok_or_else(|| {
            let names: Vec<&str> = Self::ALL.iter().map(|part| part.name()).collect();
            format!("unknown part `{name}`; choose from {}", names.join(", "))
        })
    }
}

/// A set of parts; by default, the empty one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Parts(u32);

impl Parts {
    pub fn contains(self, part: Part) -> bool {
        self.0 & 1 << part as u32 != 0
    }

    /// The parts that are not in this set.
    pub fn complement(self) -> Self {
        Part::ALL.iter().copied().filter(|&part| !self.contains(part)).collect()
    }
}

impl FromIterator<Part> for Parts {
    fn from_iter<I: IntoIterator<Item = Part>>(parts: I) -> Self {
        Self(parts.into_iter().fold(0, |bits, part| bits | 1 << part as u32))
    }
}
