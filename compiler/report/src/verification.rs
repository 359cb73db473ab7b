//! For each of several analyses, whether it predicted all that happened in one run of a program.

use anstyle::Style;
use serde_json::{Value, json};
use skipflow_analysis::Analysis;
use skipflow_analysis::verify::{Accuracy, Verdict, Violation};
use skipflow_ir::Program;

use crate::summary::BOLD;
use crate::table::Table;
use crate::{places, units};

pub struct Verification<'a> {
    pub program: &'a Program,
    pub exit_status: i32,
    pub methods_entered: usize,
    /// For an analysis that stopped at its budget, the message that says so.
    pub verdicts: Vec<(Analysis, Result<Verdict, String>)>,
}

impl Verification<'_> {
    pub fn text(&self) -> String {
        let mut table = Table::default();
        table.row(BOLD, "", ["edges", "found,", "taken,", "", "", "precision in", "ruled out,"]);
        table.row(BOLD, "", ["in both", "not taken", "not found", "recall", "precision", "application", "but seen"]);
        for (analysis, verdict) in &self.verdicts {
            let Ok(Verdict { call_edges: edges, application_call_edges, violations, .. }) = verdict else {
                table.remark(analysis, "stopped at its budget");
                continue;
            };
            let counts = [edges.true_positives, edges.false_positives, edges.false_negatives].map(units::count);
            let shares = [edges.recall(), edges.precision(), application_call_edges.precision()].map(units::share);
            table.row(Style::new(), analysis, counts.into_iter().chain(shares).chain([units::count(violations.len())]));
        }
        let methods = units::count(self.methods_entered);
        format!("The run entered {methods} methods, and ended with status {}.\n\n{table}", self.exit_status)
    }

    pub fn json(&self) -> String {
        let analysis = |(analysis, verdict): &(Analysis, Result<Verdict, String>)| match verdict {
            Err(message) => json!({ "analysis": analysis.name(), "stopped": message }),
            Ok(verdict) => json!({
                "analysis": analysis.name(),
                "analysis_ms": units::milliseconds(verdict.analysis_time),
                "recall": verdict.call_edges.recall(),
                "precision": verdict.call_edges.precision(),
                "call_edges": accuracy_json(&verdict.call_edges),
                "application_call_edges": accuracy_json(&verdict.application_call_edges),
                "events": verdict.events,
                "violations": verdict.violations.iter().map(|it| self.violation_json(it)).collect::<Value>(),
            }),
        };
        let verification = json!({
            "exit_status": self.exit_status,
            "methods_entered": self.methods_entered,
            "analyses": self.verdicts.iter().map(analysis).collect::<Value>(),
        });
        format!("{verification:#}\n")
    }

    fn violation_json(&self, violation: &Violation) -> Value {
        json!({
            "place": places::position(self.program, violation.method, violation.span),
            "method": self.program.method_name(violation.method),
            "message": violation.describe(self.program),
        })
    }
}

fn accuracy_json(accuracy: &Accuracy) -> Value {
    json!({
        "true_positives": accuracy.true_positives,
        "false_positives": accuracy.false_positives,
        "false_negatives": accuracy.false_negatives,
        "recall": accuracy.recall(),
        "precision": accuracy.precision(),
    })
}
