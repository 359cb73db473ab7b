//! Which analysis to run, and how.

use std::fmt;
use std::str::FromStr;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Analysis {
    /// Analysis off: every method, check and virtual call stays.
    None,
    /// The baseline: sets of types and null, with filters for `null` and `instanceof`, and saturation.
    Pta,
    /// The baseline with predicate edges and primitive constants.
    #[default]
    SkipFlow,
}

impl Analysis {
    /// From the least precise to the most.
    pub const ALL: &[Analysis] = &[Self::None, Self::Pta, Self::SkipFlow];

    pub fn name(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Pta => "pta",
            Self::SkipFlow => "skipflow",
        }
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
    /// Whether the solver keeps a record of its steps.
    pub record: bool,
}
