//! What one analysis found.

use std::time::Duration;

use anstyle::Style;
use serde_json::{Value, json};
use skipflow_analysis::{Analysis, Facts, Metrics};
use skipflow_ir::{MethodId, Program};

use crate::units;

pub(crate) const BOLD: Style = Style::new().bold();

/// The text lists this many unreachable methods at most.
const MAX_LISTED: usize = 40;

pub struct Summary<'a> {
    pub analysis: Analysis,
    pub analysis_time: Duration,
    pub program: &'a Program,
    pub facts: &'a Facts,
}

impl Summary<'_> {
    pub fn text(&self) -> String {
        let mut text = format!("{BOLD}{}{BOLD:#} took {}\n\n", self.analysis, units::time(self.analysis_time));
        for (key, value) in counters(&self.facts.metrics(self.program)) {
            text += &format!("  {:<20}{:>10}\n", key.replace('_', " "), units::count(value));
        }
        let unreachable = self.unreachable_application_methods();
        if !unreachable.is_empty() {
            text += &format!("\n{BOLD}Unreachable in the application{BOLD:#}\n\n");
            text.extend(unreachable.iter().take(MAX_LISTED).map(|name| format!("  {name}\n")));
        }
        if unreachable.len() > MAX_LISTED {
            text += &format!("  and {} more, which --json lists\n", units::count(unreachable.len() - MAX_LISTED));
        }
        text
    }

    pub fn json(&self) -> String {
        let summary = json!({
            "analysis": self.analysis.name(),
            "analysis_ms": units::milliseconds(self.analysis_time),
            "metrics": metrics_json(&self.facts.metrics(self.program)),
            "reachable_methods": self.sorted_names(self.facts.reachable_methods()),
            "unreachable_application_methods": self.unreachable_application_methods(),
        });
        format!("{summary:#}\n")
    }

    fn unreachable_application_methods(&self) -> Vec<String> {
        self.sorted_names(self.program.methods.iter().filter_map(|(method, data)| {
            let is_listed = data.body.is_some() && self.program.is_application_method(method);
            (is_listed && !self.facts.is_reachable(method)).then_some(method)
        }))
    }

    fn sorted_names(&self, methods: impl Iterator<Item = MethodId>) -> Vec<String> {
        let mut names: Vec<String> = methods.map(|method| self.program.method_name(method)).collect();
        names.sort_unstable();
        names
    }
}

fn counters(metrics: &Metrics) -> [(&'static str, usize); 8] {
    [
        ("reachable_methods", metrics.reachable_methods),
        ("application_methods", metrics.application_methods),
        ("reachable_types", metrics.reachable_types),
        ("type_checks", metrics.type_checks),
        ("null_checks", metrics.null_checks),
        ("primitive_checks", metrics.primitive_checks),
        ("poly_calls", metrics.poly_calls),
        ("call_edges", metrics.call_edges),
    ]
}

pub(crate) fn metrics_json(metrics: &Metrics) -> Value {
    counters(metrics).into_iter().collect()
}
