//! Source files, places in them, and the one diagnostic type that every phase reports with.

mod decode;
mod diagnostic;
mod file;
pub mod phase;

pub use decode::{Decoded, MAX_FILE_BYTES, decode};
pub use diagnostic::{Diagnostic, Label, Severity};
pub use file::{FileId, Location, SourceFile, Sources, Span};
