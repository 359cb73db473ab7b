//! Runs a program, and checks that the [`Facts`](crate::Facts) of an analysis predicted everything that happened.
//!
//! An unsound fact may go unnoticed in an executable: a dropped null check matters only once a null arrives. So the
//! interpreter runs the unoptimised program, and records each method, branch, call and value that occurs. If a variable
//! held a `Dog` where the facts say `{Cat}`, they are refuted, at that line. The share of the events that were
//! predicted is the analysis's *recall*, which must be 1, and its *precision* is the share of its predictions that
//! came true (Zhuo and Zhang, sections 3.2 and 4.2).
//!
//! A run can refute facts, but never prove them: it shows only what happens for one input.
//!
//! ```
//! use skipflow_analysis::verify::Recording;
//! use skipflow_analysis::{Analysis, Options, analyze};
//! use skipflow_ir::Program;
//! use skipflow_ir::interpret::Host;
//!
//! fn is_refuted(program: &Program, host: &mut dyn Host) -> Result<bool, Box<dyn std::error::Error>> {
//!     let (recording, _status) = Recording::of_run(program, host)?;
//!     let facts = analyze(program, Analysis::SkipFlow, &Options::default())?;
//!     Ok(!recording.hold_against(program, &facts).violations.is_empty())
//! }
//! ```

mod judge;
mod recording;
#[cfg(test)]
mod tests;

use std::time::Duration;

use skipflow_ir::interpret::Observed;
use skipflow_ir::{ClassId, Constant, MethodId, Program};
use skipflow_source::{Diagnostic, Span};

pub use recording::Recording;

use crate::ValueState;

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Verdict {
    /// Empty if the analysis foresaw the whole run.
    pub violations: Vec<Violation>,
    /// How many distinct events were held against the facts.
    pub events: usize,
    pub call_edges: Accuracy,
    /// Of the calls in the application's methods alone.
    pub application_call_edges: Accuracy,
    /// What the analysis took. Whoever ran it fills this in.
    pub analysis_time: Duration,
}

/// Call edges, counted as in section 4.2 of the type flow analysis paper.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Accuracy {
    /// Found by the analysis, and taken by the run.
    pub true_positives: usize,
    /// Found, but not taken.
    pub false_positives: usize,
    /// Taken, but not found.
    pub false_negatives: usize,
}

impl Accuracy {
    /// The share of the edges taken that were found: 1 for a sound analysis.
    pub fn recall(&self) -> f64 {
        self.share_against(self.false_negatives)
    }

    /// The share of the edges found that were taken.
    pub fn precision(&self) -> f64 {
        self.share_against(self.false_positives)
    }

    fn share_against(&self, wrong: usize) -> f64 {
        if wrong == 0 { 1.0 } else { self.true_positives as f64 / (self.true_positives + wrong) as f64 }
    }
}

/// Something that happened, and that the analysis had ruled out.
#[derive(Clone, Debug, PartialEq)]
pub struct Violation {
    pub method: MethodId,
    /// In the file of the method's class.
    pub span: Span,
    pub event: Event,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    MethodEntered,
    /// A branch, a handler or a merge.
    BlockEntered,
    /// An instruction after which nothing should have run.
    Completed,
    Called(MethodId),
    ReceiverWas(ClassId),
    CheckFailed,
    Instantiated(ClassId),
    ValueWas {
        observed: Observed,
        expected: ValueState,
    },
}

impl Violation {
    /// What happened, and in which method.
    pub fn describe(&self, program: &Program) -> String {
        let class = |class: &ClassId| &program.classes[*class].name;
        let what = match &self.event {
            Event::MethodEntered => return format!("`{}` was entered", program.method_name(self.method)),
            Event::BlockEntered => "a dead branch was taken".into(),
            Event::Completed => "an operation that never completes did".into(),
            Event::Called(callee) => format!("a call ran `{}`", program.method_name(*callee)),
            Event::ReceiverWas(receiver) => format!("a call had a receiver of class `{}`", class(receiver)),
            Event::CheckFailed => "a check that cannot fail did".into(),
            Event::Instantiated(made) => format!("an object of class `{}` appeared", class(made)),
            Event::ValueWas { observed, expected } => {
                let observed = match observed {
                    Observed::Null => "null".into(),
                    Observed::Object(object) => format!("a `{}`", class(object)),
                    Observed::Primitive(Constant::Int(number)) => number.to_string(),
                    Observed::Primitive(Constant::Long(number)) => number.to_string(),
                    Observed::Primitive(_) => "a floating-point number".into(),
                };
                format!("a value of {} was {observed}", expected.describe(program))
            }
        };
        format!("{what} in `{}`", program.method_name(self.method))
    }

    /// An error that points into [`Program::sources`].
    pub fn diagnostic(&self, program: &Program, analysis: &str) -> Diagnostic {
        let title = format!("{analysis} ruled out what happened: {}", self.describe(program));
        match program.classes[program.methods[self.method].class].file {
            Some(file) => Diagnostic::error(file, self.span, title),
            None => Diagnostic::unplaced(title),
        }
    }
}
