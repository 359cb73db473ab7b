//! What one analysis found.

use std::time::Duration;

use anstyle::Style;
use serde_json::{Value, json};
use skipflow_analysis::{Analysis, Error, Facts, Metrics, ObjectMetrics, Progress};
use skipflow_ir::{MethodId, Program};

use crate::clients::ClientReport;
use crate::{contexts, gaps, units, variables};

pub(crate) const BOLD: Style = Style::new().bold();

/// A list in the text has this many entries at most.
const MAX_LISTED: usize = 40;

pub struct Summary<'a> {
    pub analysis: Analysis,
    pub analysis_time: Duration,
    pub program: &'a Program,
    pub facts: &'a Facts,
    /// The methods that the client analyses look at.
    pub examined: Vec<MethodId>,
    /// Whether to show the variables of those methods, in place of the counters.
    pub shows_variables: bool,
}

impl Summary<'_> {
    pub fn text(&self) -> String {
        let Self { program, facts, .. } = *self;
        let mut text = self.heading();
        if self.shows_variables {
            text.extend(self.examined.iter().map(|&method| variables::text(program, facts, method)));
        } else {
            text += &(self.counters_text() + &self.lists_text());
        }
        text + &ClientReport::new(program, facts, &self.examined).text()
    }

    pub fn json(&self) -> String {
        let Self { program, facts, .. } = *self;
        let mut summary = self.figures_json(&ClientReport::new(program, facts, &self.examined));
        summary["reachable_methods"] = self.sorted_names(facts.reachable_methods()).into();
        summary["unreachable_application_methods"] = self.unreachable_application_methods().into();
        summary["build_time_methods"] = self.build_time_methods().into();
        summary["gaps"] = gaps::json(program, facts);
        if self.shows_variables {
            let of = |&method: &MethodId| (program.method_name(method), variables::json(program, facts, method));
            summary["variables"] = self.examined.iter().map(of).collect();
        }
        format!("{summary:#}\n")
    }

    /// Like [`text`](Self::text), without the lists.
    pub fn counts_text(&self) -> String {
        let clients = ClientReport::counting(self.program, self.facts, &self.examined);
        self.heading() + &self.counters_text() + &clients.text()
    }

    /// Like [`json`](Self::json), without the lists, which for a large program are tens of megabytes.
    pub fn counts_json(&self) -> String {
        let mut summary = self.figures_json(&ClientReport::counting(self.program, self.facts, &self.examined));
        if let Some(contexts) = summary.get_mut("contexts").and_then(Value::as_object_mut) {
            contexts.shift_remove("per_method");
        }
        format!("{summary:#}\n")
    }

    fn figures_json(&self, clients: &ClientReport) -> Value {
        let mut summary = json!({
            "analysis": self.analysis.name(),
            "analysis_ms": units::milliseconds(self.analysis_time),
            "metrics": metrics_json(&self.facts.metrics(self.program)),
        });
        summary["clients"] = clients.json();
        if let Some(metrics) = self.facts.object_metrics() {
            summary["object_metrics"] = object_counters(metrics).into_iter().collect();
        }
        if let Some(counts) = self.facts.context_counts() {
            summary["contexts"] = contexts::counts_json(self.program, counts);
        }
        summary
    }

    fn heading(&self) -> String {
        format!("{BOLD}{}{BOLD:#} took {}\n", self.analysis, units::time(self.analysis_time))
    }

    fn counters_text(&self) -> String {
        let mut text = String::from("\n");
        let of_objects = self.facts.object_metrics().into_iter().flat_map(object_counters);
        for (key, value) in counters(&self.facts.metrics(self.program)).into_iter().chain(of_objects) {
            text += &format!("  {:<20}{:>10}\n", key.replace('_', " "), units::count(value));
        }
        text.extend(self.facts.context_counts().map(|counts| contexts::counts_text(self.program, counts)));
        text
    }

    fn lists_text(&self) -> String {
        let mut text = String::new();
        let (early, mut unreachable) = (self.build_time_methods(), self.unreachable_application_methods());
        unreachable.retain(|name| early.binary_search(name).is_err());
        if !early.is_empty() {
            text += &format!("\n{BOLD}Run only at build time{BOLD:#}\n{}", listing(&early));
        }
        if !unreachable.is_empty() {
            text += &format!("\n{BOLD}Unreachable in the application{BOLD:#}\n{}", listing(&unreachable));
        }
        let traps = self.sorted_names(gaps::reachable(self.program, self.facts).into_iter().map(|(_, trap)| trap));
        if !traps.is_empty() {
            text += &format!("\n{BOLD}Reachable gaps{BOLD:#}\n{}", listing(&traps));
        }
        text
    }

    fn unreachable_application_methods(&self) -> Vec<String> {
        self.sorted_names(self.program.methods.iter().filter_map(|(method, data)| {
            let is_listed = data.body.is_some() && self.program.is_application_method(method);
            (is_listed && !self.facts.is_reachable(method)).then_some(method)
        }))
    }

    fn build_time_methods(&self) -> Vec<String> {
        let early = self.facts.build_time_methods();
        self.sorted_names(early.iter().filter(|&method| self.program.is_application_method(method)))
    }

    fn sorted_names(&self, methods: impl Iterator<Item = MethodId>) -> Vec<String> {
        let mut names: Vec<String> = methods.map(|method| self.program.method_name(method)).collect();
        names.sort_unstable();
        names
    }
}

/// How far an analysis in value contexts had got when its budget ran out. `None` for the other analyses.
pub fn stopped_text(progress: Progress) -> Option<String> {
    let [contexts, methods] = [progress.contexts, progress.methods].map(units::count);
    (progress.contexts > 0).then(|| format!("it had made {contexts} contexts for {methods} methods"))
}

/// What stands in for [`Summary::counts_json`] when the budget has run out.
pub fn stopped_json(error: &Error, progress: Progress) -> String {
    let mut summary = json!({ "analysis": progress.analysis.name(), "stopped": error.to_string() });
    if progress.contexts > 0 {
        summary["reached"] = json!({ "methods": progress.methods, "contexts": progress.contexts });
    }
    format!("{summary:#}\n")
}

/// The first lines of a list, indented.
pub(crate) fn listing(lines: &[String]) -> String {
    let mut text: String = lines.iter().take(MAX_LISTED).map(|line| format!("  {line}\n")).collect();
    if lines.len() > MAX_LISTED {
        text += &format!("  and {} more, which --json lists\n", units::count(lines.len() - MAX_LISTED));
    }
    text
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

fn object_counters(metrics: ObjectMetrics) -> [(&'static str, usize); 2] {
    [("object_call_edges", metrics.object_call_edges), ("heap", metrics.heap)]
}

pub(crate) fn metrics_json(metrics: &Metrics) -> Value {
    counters(metrics).into_iter().collect()
}
