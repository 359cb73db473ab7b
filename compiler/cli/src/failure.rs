//! Why a command stopped, and the exit status that says so.

use std::fmt::Display;
use std::io;

use skipflow_source::{Diagnostic, Sources};

use crate::terminal;

pub type Outcome<T = ()> = Result<T, Failure>;

#[derive(Debug)]
pub struct Failure {
    pub status: u8,
    pub diagnostics: Vec<Diagnostic>,
    sources: Sources,
}

impl Failure {
    fn new(status: u8, title: String) -> Self {
        Self { status, diagnostics: vec![Diagnostic::unplaced(title)], sources: Sources::new() }
    }

    /// The program is wrong, or a file cannot be read or written.
    pub fn input(title: impl Display) -> Self {
        Self::new(1, title.to_string())
    }

    pub fn rejected(diagnostics: Vec<Diagnostic>, sources: Sources) -> Self {
        Self { status: 1, diagnostics, sources }
    }

    /// The command line is wrong.
    pub fn call(title: impl Display) -> Self {
        Self::new(2, title.to_string())
    }

    /// The compiler is wrong. The status is `EX_SOFTWARE`.
    pub fn internal(title: impl Display) -> Self {
        Self::new(70, format!("internal error: {title}"))
            .hint("this is a fault in skipflow, not in your program; please report it with the program")
    }

    /// Nobody reads the results any more, as after `| head`.
    pub fn quiet() -> Self {
        Self { status: 0, diagnostics: Vec::new(), sources: Sources::new() }
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        if let Some(first) = self.diagnostics.first_mut() {
            first.hint = Some(hint.into());
        }
        self
    }

    pub fn with_details(mut self, details: Vec<Diagnostic>, sources: Sources) -> Self {
        self.diagnostics.extend(details);
        Self { sources, ..self }
    }

    /// The files that the diagnostics point into.
    pub fn sources(&self) -> &Sources {
        &self.sources
    }

    /// Prints the failure, and gives its exit status.
    pub fn report(self) -> u8 {
        terminal::diagnose(&self.diagnostics, &self.sources);
        self.status
    }
}

impl From<skipflow_analysis::Error> for Failure {
    fn from(error: skipflow_analysis::Error) -> Self {
        match error {
            skipflow_analysis::Error::NoGraph(_) => Self::call(error),
            skipflow_analysis::Error::MissingBody(_) => Self::internal(error),
            skipflow_analysis::Error::OverBudget { .. } => {
                Self::input(error).hint("raise the limit with `--budget`, or choose a cheaper `--analysis`")
            }
            _ => Self::input(error),
        }
    }
}

impl From<skipflow_codegen::Error> for Failure {
    fn from(error: skipflow_codegen::Error) -> Self {
        match error {
            skipflow_codegen::Error::Internal(_) => Self::internal(error),
            _ => Self::input(error),
        }
    }
}

/// The system's words for an error, without its number.
pub fn reason(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_lowercase()
}
