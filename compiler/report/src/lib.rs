//! Results as text for people and as JSON for programs. Text may hold ANSI colours, which the caller can strip.

pub mod comparison;
pub mod diagnostics;
pub mod dot;
mod places;
pub mod size;
pub mod summary;
mod table;
pub mod units;
pub mod verification;
pub mod why;
