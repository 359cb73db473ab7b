//! What to generate, and for which processor.

use std::fmt;
use std::str::FromStr;

use target_lexicon::{Aarch64Architecture, Architecture, OperatingSystem, Triple};

use crate::Error;

/// Linux on one of two processors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    X86_64,
    Aarch64,
}

impl Target {
    /// The target whose executables run on this machine, if there is one.
    pub fn host() -> Option<Self> {
        Self::of(&Triple::host())
    }

    fn of(triple: &Triple) -> Option<Self> {
        if !matches!(triple.operating_system, OperatingSystem::Linux | OperatingSystem::Unknown) {
            return None;
        }
        match triple.architecture {
            Architecture::X86_64 => Some(Self::X86_64),
            Architecture::Aarch64(Aarch64Architecture::Aarch64) => Some(Self::Aarch64),
            _ => None,
        }
    }
}

impl Default for Target {
    /// This machine's processor, or else x86-64.
    fn default() -> Self {
        if cfg!(target_arch = "aarch64") { Self::Aarch64 } else { Self::X86_64 }
    }
}

impl FromStr for Target {
    type Err = Error;

    /// Takes a processor's name or a Linux triple.
    fn from_str(name: &str) -> Result<Self, Error> {
        name.parse().ok().as_ref().and_then(Self::of).ok_or_else(|| Error::UnsupportedTarget(name.into()))
    }
}

impl fmt::Display for Target {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::X86_64 => "x86_64",
            Self::Aarch64 => "aarch64",
        })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Emit {
    /// A static ELF executable.
    #[default]
    Executable,
    /// An ELF object that `ld` links, with no other input, into such an executable.
    Object,
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub target: Target,
    pub emit: Emit,
    /// Keeps a symbol for each method in an executable. An object always has them.
    pub symbols: bool,
    /// Spends bytes on allocating in line, and on aligning methods.
    pub favours_speed: bool,
    /// The most bytes that the heap may hold. The default is also the most possible: nearly 3.5 GB.
    pub heap_limit: Option<u64>,
    /// Tests the collector: runs it after this many bytes (1 for every allocation), and poisons what it frees.
    pub collector_stress: Option<u32>,
}

/// A text form of generated code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Listing {
    /// Cranelift's IR, as we hand it over.
    Clif,
    Assembly,
}
