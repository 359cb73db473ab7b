//! Results as text for people and as JSON for programs. Text may hold ANSI colours, which the caller can strip.
//!
//! An analysis speaks in numbers: method 412 is not reachable, and value 7 of method 90 is never null. A person wants
//! `FrameDisplay.imageBegin`, and the line of source. This crate makes that translation, for every command, and returns
//! strings. It prints nothing and opens no file, so a test can compare its results as they are.
//!
//! Most modules are one report each, such as `size` or `summary`. The larger ones have folders: `comparison` makes the
//! SkipFlow paper's Table 1, `why` explains a verdict, and `explorer` gathers the data of the interactive page.

mod clients;
pub mod comparison;
pub mod contexts;
pub mod diagnostics;
pub mod dot;
pub mod explorer;
pub mod gaps;
mod lambdas;
mod places;
pub mod points_to;
pub mod size;
pub mod summary;
mod table;
pub mod timings;
pub mod units;
mod variables;
pub mod verification;
pub mod why;
