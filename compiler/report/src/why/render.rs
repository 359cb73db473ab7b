//! Explanations as text and as JSON.

use anstyle::{AnsiColor, Style};
use serde_json::{Value, json};
use skipflow_ir::Program;

use super::{Explainer, Explanation, Step, Subject};
use crate::summary::BOLD;

const PLACE: Style = AnsiColor::Cyan.on_default();

/// What one or two analyses say of a subject.
pub struct Answer<'a> {
    program: &'a Program,
    explanations: Vec<Explanation>,
    parting: Option<Step>,
}

impl<'a> Answer<'a> {
    /// Both explain the same program.
    pub fn new(subject: Subject, first: &Explainer<'a>, second: Option<&Explainer<'a>>) -> Self {
        Self {
            program: first.program,
            explanations: [first].into_iter().chain(second).map(|explainer| explainer.explain(subject)).collect(),
            parting: second.and_then(|second| first.parting(second, subject)),
        }
    }

    pub fn text(&self) -> String {
        let mut sections: Vec<String> = self.explanations.iter().map(|it| it.text(self.program)).collect();
        if let Some(parting) = &self.parting {
            sections.push(section(self.program, "They first part here.", std::slice::from_ref(parting)));
        } else if sections.len() > 1 {
            sections.push(section(self.program, "They agree.", &[]));
        }
        sections.join("\n")
    }

    pub fn json(&self) -> String {
        let answer = json!({
            "explanations": self.explanations.iter().map(|it| it.json(self.program)).collect::<Vec<_>>(),
            "parting": self.parting.as_ref().map(|step| step.json(self.program)),
        });
        format!("{answer:#}\n")
    }
}

impl Explanation {
    pub fn text(&self, program: &Program) -> String {
        section(program, &self.headline, &self.steps)
    }

    pub fn json(&self, program: &Program) -> Value {
        json!({
            "analysis": self.analysis.name(),
            "live": self.is_live,
            "headline": self.headline,
            "steps": self.steps.iter().map(|step| step.json(program)).collect::<Vec<_>>(),
        })
    }
}

impl Step {
    fn file_and_line<'p>(&self, program: &'p Program) -> Option<(&'p str, usize)> {
        let (file, span) = self.position?;
        Some((&program.sources[file].name, program.sources[file].location(span.start).line))
    }

    fn json(&self, program: &Program) -> Value {
        let (file, line) = self.file_and_line(program).unzip();
        json!({ "depth": self.depth, "file": file, "line": line, "sentence": self.sentence })
    }
}

fn section(program: &Program, headline: &str, steps: &[Step]) -> String {
    let place = |step: &Step| {
        let (file, line) = step.file_and_line(program).unwrap_or_default();
        // No editor can open the library's files, so their folders would only take room.
        let file = file.strip_prefix("<library>").and_then(|path| path.rsplit('/').next()).unwrap_or(file);
        if file.is_empty() { String::new() } else { format!("{file}:{line}") }
    };
    let width = steps.iter().map(|step| place(step).chars().count()).max().unwrap_or(0);
    let lines = steps.iter().map(|step| {
        let sentence: String = step.sentence.chars().map(|it| if it.is_control() { ' ' } else { it }).collect();
        format!("  {PLACE}{:width$}{PLACE:#}  {}{sentence}\n", place(step), "  ".repeat(step.depth))
    });
    format!("{BOLD}{headline}{BOLD:#}\n{}", lines.collect::<String>())
}
