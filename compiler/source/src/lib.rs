//! Source files, places in them, and the one diagnostic type that every phase reports with.

mod diagnostic;
mod file;

pub use diagnostic::{Diagnostic, Label, Severity};
pub use file::{FileId, Location, SourceFile, Sources, Span};
