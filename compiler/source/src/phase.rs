//! Tells whoever watches the process which phase of a build is running, and how far it has got.
//!
//! As with a logger, there is one watcher for the process, and the phases need no handle to it.

use std::fmt;
use std::sync::OnceLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Phase {
    Read,
    Parse,
    Check,
    Lower,
    /// Checks and lowers as much of the library as the application needs.
    Library,
    Analyze,
    Optimize,
    /// Lays out objects, classes and dispatch tables.
    Layout,
    Generate,
    Link,
}

impl fmt::Display for Phase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Read => "read",
            Self::Parse => "parse",
            Self::Check => "check",
            Self::Lower => "lower",
            Self::Library => "library",
            Self::Analyze => "analyse",
            Self::Optimize => "optimise",
            Self::Layout => "lay out",
            Self::Generate => "generate",
            Self::Link => "link",
        })
    }
}

/// Phases do not nest, but one can run several times.
pub trait Watcher: Sync {
    /// The phase has at most `units` of work, or an unknown amount if that is zero.
    fn begin(&self, phase: Phase, units: usize);
    /// Any thread may call this.
    fn advance(&self, units: usize);
    fn end(&self);
}

static WATCHER: OnceLock<&'static dyn Watcher> = OnceLock::new();

/// Only the first call has an effect.
pub fn watch(watcher: &'static dyn Watcher) {
    WATCHER.get_or_init(|| watcher);
}

impl Phase {
    /// Runs `work` as this phase; see [`Watcher::begin`].
    pub fn run<T>(self, units: usize, work: impl FnOnce() -> T) -> T {
        let _running = WATCHER.get().map(|&watcher| {
            watcher.begin(self, units);
            Running(watcher)
        });
        work()
    }
}

/// Ends the phase after a panic too.
struct Running(&'static dyn Watcher);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.end();
    }
}

pub fn advance(units: usize) {
    WATCHER.get().iter().for_each(|watcher| watcher.advance(units));
}
