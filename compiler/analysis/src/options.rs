//! Which analysis to run, and how.

use std::fmt;
use std::str::FromStr;

use crate::{Budget, Listener, Parts};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Analysis {
    /// Analysis off: every method, check and virtual call stays.
    None,
    /// Class hierarchy analysis: a virtual call runs every override.
    Cha,
    /// Rapid type analysis: only the overrides of the classes that reachable code instantiates.
    Rta,
    /// Variable type analysis: a set of types for each variable and each declared field.
    Vta,
    /// The baseline: sets of types and null, with filters for `null` and `instanceof`, and saturation.
    Pta,
    /// The baseline with predicate edges and primitive constants.
    SkipFlow,
    /// SkipFlow with every [`Part`](crate::Part) that [`Options::without`] does not name.
    #[default]
    SkipFlowPlus,
    /// Type flow analysis: the types of [`Andersen`](Self::Andersen), from relations between variables.
    Tfa,
    /// A set of allocation sites for each variable, and for each field of each site.
    Andersen,
    /// Andersen's analysis with filters at branches.
    AndersenPaths,
    /// Andersen's analysis with the last call site as context.
    OneCall,
    /// Andersen's analysis with the receiver as context.
    OneObject,
    /// Andersen's analysis with the receiver, and the object that made it, as context.
    TwoObject,
    /// Flow-sensitive points-to graphs, with the graph at a call as context.
    Fcpa,
}

impl Analysis {
    /// Those that know types, and then those that know allocation sites; each group from the least precise up.
    pub const ALL: &[Analysis] = &[
        Self::None,
        Self::Cha,
        Self::Rta,
        Self::Vta,
        Self::Pta,
        Self::SkipFlow,
        Self::SkipFlowPlus,
        Self::Tfa,
        Self::Andersen,
        Self::AndersenPaths,
        Self::OneCall,
        Self::OneObject,
        Self::TwoObject,
        Self::Fcpa,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Cha => "cha",
            Self::Rta => "rta",
            Self::Vta => "vta",
            Self::Pta => "pta",
            Self::SkipFlow => "skipflow",
            Self::SkipFlowPlus => "skipflow-plus",
            Self::Tfa => "tfa",
            Self::Andersen => "andersen",
            Self::AndersenPaths => "andersen-paths",
            Self::OneCall => "1-call",
            Self::OneObject => "1-obj",
            Self::TwoObject => "2-obj",
            Self::Fcpa => "fcpa",
        }
    }

    /// Whether [`Options::saturation`] bears on it.
    pub fn saturates(self) -> bool {
        self == Self::Pta || self.name().starts_with("skipflow")
    }
}

impl fmt::Display for Analysis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Analysis {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Self::ALL.iter().copied().find(|analysis| analysis.name() == name).ok_or_else(|| {
            let names: Vec<&str> = Self::ALL.iter().map(|analysis| analysis.name()).collect();
            format!("unknown analysis `{name}`; choose one of {}", names.join(", "))
        })
    }
}

/// How many types a flow may hold before it falls back on its declared type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Saturation {
    Off,
    Threshold(u32),
}

impl Saturation {
    pub(crate) fn is_exceeded_by(self, types: usize) -> bool {
        matches!(self, Self::Threshold(threshold) if types > threshold as usize)
    }
}

impl Default for Saturation {
    /// Chosen by measuring; `docs/analyses.md` has the figures.
    fn default() -> Self {
        Self::Threshold(64)
    }
}

impl fmt::Display for Saturation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Off => f.pad("off"),
            Self::Threshold(threshold) => threshold.fmt(f),
        }
    }
}

impl FromStr for Saturation {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text {
            "off" => Ok(Self::Off),
            _ => text.parse().map(Self::Threshold).map_err(|_| format!("expected a number or `off`, not `{text}`")),
        }
    }
}

/// Write `Options { saturation, ..Options::default() }`: fields will be added.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub saturation: Saturation,
    /// The parts that `skipflow-plus` leaves out. No other analysis has any.
    pub without: Parts,
    /// Whether the solver keeps a record of its steps.
    pub record: bool,
    /// Limits the analyses that can take more than linear time. Saturation keeps `pta` and `skipflow` in bounds.
    pub budget: Budget,
    pub progress: Option<Listener>,
}
