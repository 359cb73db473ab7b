//! Differential testing of a `skipflow` executable on random programs. docs/testing.md says how to run it.

pub mod generate;
mod oracle;
mod process;
mod shrink;
mod trial;

pub use oracle::Oracle;
pub use shrink::shrink;
pub use trial::{Compiler, Difference, Way};

/// What a run of a program shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Behaviour {
    pub output: String,
    pub status: i32,
}
