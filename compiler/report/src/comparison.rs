//! One program built under several analyses, in the columns of the SkipFlow paper's Table 1.

use std::fmt;
use std::time::Duration;

use anstyle::{AnsiColor, Style};
use serde_json::{Value, json};
use skipflow_analysis::{Analysis, Metrics, Saturation};

use crate::summary::{BOLD, metrics_json};
use crate::table::Table;
use crate::units;

const BAR_WIDTH: usize = 50;
const BAR: Style = AnsiColor::Cyan.on_default();
const CHANGE: Style = Style::new().dimmed();

/// With more builds than this, only SkipFlow gets a row of changes.
const MAX_BUILDS_WITH_CHANGES: usize = 4;

/// The key in JSON, and the two lines of the heading.
const COLUMNS: [(&str, [&str; 2]); 11] = [
    ("analysis_ms", ["analysis", "time"]),
    ("total_ms", ["total", "time"]),
    ("reachable_methods", ["reachable", "methods"]),
    ("application_methods", ["of the", "application"]),
    ("library_methods", ["of the", "library"]),
    ("type_checks", ["type", "checks"]),
    ("null_checks", ["null", "checks"]),
    ("primitive_checks", ["primitive", "checks"]),
    ("poly_calls", ["poly", "calls"]),
    ("call_edges", ["call", "edges"]),
    ("bytes", ["bytes", "on disk"]),
];

/// What a build is made under.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Setting {
    pub analysis: Analysis,
    /// Only in a sweep.
    pub saturation: Option<Saturation>,
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.saturation.map_or(self.analysis.to_string(), |threshold| format!("{} {threshold}", self.analysis)))
    }
}

impl Setting {
    fn saturation_json(self) -> Value {
        match self.saturation {
            Some(Saturation::Threshold(threshold)) => threshold.into(),
            other => other.map(|off| off.to_string()).into(),
        }
    }
}

/// A build whose analysis stopped at its budget.
pub struct Stopped {
    pub setting: Setting,
    pub message: String,
}

/// One build.
pub struct Variant {
    pub setting: Setting,
    pub analysis_time: Duration,
    /// From the source text to the executable's bytes.
    pub total_time: Duration,
    pub metrics: Metrics,
    pub bytes: usize,
}

impl Variant {
    /// The value and the text of each of the [`COLUMNS`].
    fn cells(&self) -> [(f64, String); 11] {
        let time = |duration| (units::milliseconds(duration), units::time(duration));
        let count = |number| (number as f64, units::count(number));
        [
            time(self.analysis_time),
            time(self.total_time),
            count(self.metrics.reachable_methods),
            count(self.metrics.application_methods),
            count(self.metrics.reachable_methods - self.metrics.application_methods),
            count(self.metrics.type_checks),
            count(self.metrics.null_checks),
            count(self.metrics.primitive_checks),
            count(self.metrics.poly_calls),
            count(self.metrics.call_edges),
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
            std::cmp::Ordering::Less => format!("{:.1}% smaller than {}", -percent, baseline.setting),
            std::cmp::Ordering::Equal => format!("the same size as {}", baseline.setting),
            std::cmp::Ordering::Greater => format!("{percent:.1}% larger than {}", baseline.setting),
        }
    }
}

pub struct Comparison {
    pub target: String,
    pub builds: Vec<Result<Variant, Stopped>>,
}

impl Comparison {
    pub fn text(&self) -> String {
        format!("{}\n{}{}", self.table(), self.bars(), self.verdict())
    }

    pub fn json(&self) -> String {
        let build = |build: &Result<Variant, Stopped>| match build {
            Ok(variant) => self.variant_json(variant),
            Err(Stopped { setting, message }) => {
                json!({ "analysis": setting.analysis.name(), "saturation": setting.saturation_json(), "stopped": message })
            }
        };
        let variants: Value = self.builds.iter().map(build).collect();
        format!("{:#}\n", json!({ "target": self.target, "variants": variants }))
    }

    fn variant_json(&self, variant: &Variant) -> Value {
        let change_from = |baseline: &Variant| -> (&str, Value) {
            let keys = COLUMNS.iter().map(|&(key, _)| key);
            (baseline.setting.analysis.name(), keys.zip(variant.changes_from(baseline)).collect())
        };
        json!({
            "analysis": variant.setting.analysis.name(),
            "saturation": variant.setting.saturation_json(),
            "analysis_ms": units::milliseconds(variant.analysis_time),
            "total_ms": units::milliseconds(variant.total_time),
            "bytes": variant.bytes,
            "metrics": metrics_json(&variant.metrics),
            "change_percent": self.baselines(variant).map(change_from).collect::<Value>(),
        })
    }

    fn variants(&self) -> impl Iterator<Item = &Variant> {
        self.builds.iter().flatten()
    }

    /// In a sweep, the build at this threshold, if the analysis has any.
    fn built_under(&self, analysis: Analysis, saturation: Option<Saturation>) -> Option<&Variant> {
        let wanted = Setting { analysis, saturation: saturation.filter(|_| analysis.saturates()) };
        self.variants().find(|variant| variant.setting == wanted)
    }

    /// Those of `none` and `pta` that were built, and that `variant` is not itself the baseline of.
    fn baselines(&self, variant: &Variant) -> impl Iterator<Item = &Variant> {
        let Setting { analysis, saturation } = variant.setting;
        [Analysis::None, Analysis::Pta]
            .into_iter()
            .take_while(move |&other| other != analysis)
            .filter_map(move |other| self.built_under(other, saturation))
    }

    fn table(&self) -> Table {
        let mut table = Table::default();
        [0, 1].into_iter().for_each(|line| table.row(BOLD, "", COLUMNS.map(|(_, lines)| lines[line])));
        for build in &self.builds {
            match build {
                Ok(variant) => self.add_rows(&mut table, variant),
                Err(stopped) => table.remark(stopped.setting, "stopped at its budget, which --budget raises"),
            }
        }
        table
    }

    fn add_rows(&self, table: &mut Table, variant: &Variant) {
        table.row(Style::new(), variant.setting, variant.cells().map(|(_, text)| text));
        let is_shown = |baseline: &&Variant| {
            let is_own_effect = variant.setting.analysis.saturates() && baseline.setting.analysis == Analysis::Pta;
            is_own_effect || self.builds.len() <= MAX_BUILDS_WITH_CHANGES
        };
        for baseline in self.baselines(variant).filter(is_shown) {
            let cells = variant.changes_from(baseline).map(|change| match change {
                None => "n/a".into(),
                Some(0.0) => "0%".into(),
                Some(percent) => format!("{percent:+.1}%"),
            });
            table.row(CHANGE, format!("  vs {}", baseline.setting), cells);
        }
    }

    fn bars(&self) -> String {
        let Some(largest) = self.variants().map(|variant| variant.bytes.max(1)).max() else { return String::new() };
        let name_width = self.variants().map(|variant| variant.setting.to_string().len()).max().unwrap_or(0);
        let mut text = format!("{BOLD}Bytes on disk, for {}{BOLD:#}\n", self.target);
        for Variant { setting, bytes, .. } in self.variants() {
            let eighths = (bytes * BAR_WIDTH * 8).div_ceil(largest);
            let bar = "█".repeat(eighths / 8) + ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"][eighths % 8];
            text += &format!("{setting:name_width$}  {BAR}{bar}{BAR:#} {}\n", units::count(*bytes));
        }
        text
    }

    /// Says which part of the saving is SkipFlow's, since the change against `none` is so much larger.
    fn verdict(&self) -> String {
        let Some(skipflow) = self.built_under(Analysis::SkipFlow, None) else { return String::new() };
        let Some(pta) = self.built_under(Analysis::Pta, None) else {
            return "\nSkipFlow's own effect is its change against pta: add pta to --analysis to see it.\n".into();
        };
        let mut text =
            format!("\nskipflow is {BOLD}{}{BOLD:#}: that is SkipFlow's own effect.\n", skipflow.size_against(pta));
        if let Some(none) = self.built_under(Analysis::None, None) {
            text += &format!("pta is already {}, without predicates.\n", pta.size_against(none));
        }
        if let Some(plus) = self.built_under(Analysis::SkipFlowPlus, None) {
            text += &format!("skipflow-plus, which goes beyond the paper, is {}.\n", plus.size_against(pta));
        }
        text
    }
}
