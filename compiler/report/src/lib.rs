//! Results as text for people and as JSON for programs. Text may hold ANSI colours, which the caller can strip.

pub mod comparison;
pub mod diagnostics;
pub mod dot;
pub mod summary;
pub mod units;
