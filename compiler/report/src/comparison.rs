//! One program built under several analyses, in the columns of the SkipFlow paper's Table 1.

use std::time::Duration;

use anstyle::{AnsiColor, Style};
use serde_json::{Value, json};
use skipflow_analysis::{Analysis, Metrics};

use crate::summary::{BOLD, metrics_json};
use crate::units;

const BAR_WIDTH: usize = 50;
const BAR: Style = AnsiColor::Cyan.on_default();
const CHANGE: Style = Style::new().dimmed();

/// The key in JSON, and the two lines of the heading.
const COLUMNS: [(&str, [&str; 2]); 8] = [
    ("analysis_ms", ["analysis", "time"]),
    ("total_ms", ["total", "time"]),
    ("reachable_methods", ["reachable", "methods"]),
    ("type_checks", ["type", "checks"]),
    ("null_checks", ["null", "checks"]),
    ("primitive_checks", ["primitive", "checks"]),
    ("poly_calls", ["poly", "calls"]),
    ("bytes", ["bytes", "on disk"]),
];

/// One build.
pub struct Variant {
    pub analysis: Analysis,
    pub analysis_time: Duration,
    /// From the source text to the executable's bytes.
    pub total_time: Duration,
    pub metrics: Metrics,
    pub bytes: usize,
}

impl Variant {
    /// The value and the text of each of the [`COLUMNS`].
    fn cells(&self) -> [(f64, String); 8] {
        let time = |duration| (units::milliseconds(duration), units::time(duration));
        let count = |number| (number as f64, units::count(number));
        [
            time(self.analysis_time),
            time(self.total_time),
            count(self.metrics.reachable_methods),
            count(self.metrics.type_checks),
            count(self.metrics.null_checks),
            count(self.metrics.primitive_checks),
            count(self.metrics.poly_calls),
            count(self.bytes),
        ]
    }

    fn changes_from(&self, baseline: &Variant) -> impl Iterator<Item = Option<f64>> {
        baseline.cells().into_iter().zip(self.cells()).map(|(before, after)| units::change(before.0, after.0))
    }

    /// `12.5% smaller than pta`.
    fn size_against(&self, baseline: &Variant) -> String {
        let percent = units::change(baseline.bytes as f64, self.bytes as f64).unwrap_or(0.0);
        match self.bytes.cmp(&baseline.bytes) {
            std::cmp::Ordering::Less => format!("{:.1}% smaller than {}", -percent, baseline.analysis),
            std::cmp::Ordering::Equal => format!("the same size as {}", baseline.analysis),
            std::cmp::Ordering::Greater => format!("{percent:.1}% larger than {}", baseline.analysis),
        }
    }
}

pub struct Comparison {
    pub target: String,
    pub variants: Vec<Variant>,
}

impl Comparison {
    pub fn text(&self) -> String {
        format!("{}\n{}{}", self.table(), self.bars(), self.verdict())
    }

    pub fn json(&self) -> String {
        let variant = |variant: &Variant| {
            let change_from = |baseline: &Variant| -> (&str, Value) {
                let keys = COLUMNS.iter().map(|&(key, _)| key);
                (baseline.analysis.name(), keys.zip(variant.changes_from(baseline)).collect())
            };
            json!({
                "analysis": variant.analysis.name(),
                "analysis_ms": units::milliseconds(variant.analysis_time),
                "total_ms": units::milliseconds(variant.total_time),
                "bytes": variant.bytes,
                "metrics": metrics_json(&variant.metrics),
                "change_percent": self.baselines(variant).map(change_from).collect::<Value>(),
            })
        };
        let variants: Value = self.variants.iter().map(variant).collect();
        format!("{:#}\n", json!({ "target": self.target, "variants": variants }))
    }

    fn built_under(&self, analysis: Analysis) -> Option<&Variant> {
        self.variants.iter().find(|variant| variant.analysis == analysis)
    }

    /// Those of `none` and `pta` that were built, and that `variant` is not itself the baseline of.
    fn baselines(&self, variant: &Variant) -> impl Iterator<Item = &Variant> {
        let own = variant.analysis;
        [Analysis::None, Analysis::Pta]
            .into_iter()
            .take_while(move |&other| other != own)
            .filter_map(|other| self.built_under(other))
    }

    fn table(&self) -> String {
        let heading =
            |line: usize| (BOLD, String::new(), COLUMNS.iter().map(|(_, lines)| lines[line].to_string()).collect());
        let mut rows: Vec<(Style, String, Vec<String>)> = vec![heading(0), heading(1)];
        for variant in &self.variants {
            rows.push((Style::new(), variant.analysis.to_string(), variant.cells().map(|(_, text)| text).into()));
            for baseline in self.baselines(variant) {
                let cells = variant.changes_from(baseline).map(|change| match change {
                    None => "n/a".into(),
                    Some(0.0) => "0%".into(),
                    Some(percent) => format!("{percent:+.1}%"),
                });
                rows.push((CHANGE, format!("  vs {}", baseline.analysis), cells.collect()));
            }
        }
        let name_width = rows.iter().map(|(_, name, _)| name.len()).max().unwrap_or(0);
        let width = |column: usize| rows.iter().map(|(_, _, cells)| cells[column].len()).max().unwrap_or(0) + 2;
        let line = |(style, name, cells): &(Style, String, Vec<String>)| {
            let cells: String =
                cells.iter().enumerate().map(|(column, cell)| format!("{cell:>0$}", width(column))).collect();
            format!("{style}{name:name_width$}{cells}{style:#}\n")
        };
        rows.iter().map(line).collect()
    }

    fn bars(&self) -> String {
        let largest = self.variants.iter().map(|variant| variant.bytes).max().unwrap_or(0).max(1);
        let name_width = self.variants.iter().map(|variant| variant.analysis.name().len()).max().unwrap_or(0);
        let mut text = format!("{BOLD}Bytes on disk, for {}{BOLD:#}\n", self.target);
        for Variant { analysis, bytes, .. } in &self.variants {
            let eighths = (bytes * BAR_WIDTH * 8).div_ceil(largest);
            let bar = "█".repeat(eighths / 8) + ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"][eighths % 8];
            text += &format!("{analysis:name_width$}  {BAR}{bar}{BAR:#} {}\n", units::count(*bytes));
        }
        text
    }

    /// Says which part of the saving is SkipFlow's, since the change against `none` is so much larger.
    fn verdict(&self) -> String {
        let Some(skipflow) = self.built_under(Analysis::SkipFlow) else { return String::new() };
        let Some(pta) = self.built_under(Analysis::Pta) else {
            return "\nSkipFlow's own effect is its change against pta: add pta to --analysis to see it.\n".into();
        };
        let mut text =
            format!("\nskipflow is {BOLD}{}{BOLD:#}: that is SkipFlow's own effect.\n", skipflow.size_against(pta));
        if let Some(none) = self.built_under(Analysis::None) {
            text += &format!("pta is already {}, without predicates.\n", pta.size_against(none));
        }
        text
    }
}
