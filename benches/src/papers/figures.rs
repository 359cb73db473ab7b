//! The numbers that a run gave, or the reason that it gave none, and how each is written in a table.
//!
//! A [`Figure`] carries that reason through every ratio and mean, so a cell is never blank and never a guess.

use std::fmt;

use serde_json::Value;

use crate::process::geometric_mean;

/// Why there is no number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lack {
    OverBudget,
    /// In seconds.
    OverTime(u64),
    Failed,
    NotReported,
    /// The figure that this one would be measured against is lacking, or is zero.
    NoBaseline,
    /// A mean of no programs.
    NoneFinished,
}

pub type Figure = Result<f64, Lack>;

/// What one analysis gave on one program.
#[derive(Clone, Debug)]
pub struct Run {
    /// The compiler's JSON.
    pub report: Value,
    /// Why the run has no result, if it has none.
    pub lack: Option<Lack>,
}

impl fmt::Display for Lack {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OverBudget => f.write_str("over budget"),
            Self::OverTime(seconds) => write!(f, "over {seconds} s"),
            Self::Failed => f.write_str("failed"),
            Self::NotReported => f.write_str("not reported"),
            Self::NoBaseline => f.write_str("no baseline"),
            Self::NoneFinished => f.write_str("none finished"),
        }
    }
}

impl Run {
    pub fn of(report: Value) -> Self {
        Self { lack: report.get("stopped").map(|_| Lack::OverBudget), report }
    }

    pub fn lacking(lack: Lack) -> Self {
        Self { report: Value::Null, lack: Some(lack) }
    }

    /// The run of one analysis, in a report of several.
    pub fn part(&self, pointer: &str) -> Self {
        match (self.lack, self.report.pointer(pointer)) {
            (None, Some(report)) => Self::of(report.clone()),
            (lack, _) => Self::lacking(lack.unwrap_or(Lack::NotReported)),
        }
    }

    /// `pointer` leads to a number of the report, as `/metrics/poly_calls` does.
    pub fn figure(&self, pointer: &str) -> Figure {
        self.lack.map_or_else(|| self.so_far(pointer), Err)
    }

    /// Like [`figure`](Self::figure), but also for a run that was stopped and has said how far it got.
    pub fn so_far(&self, pointer: &str) -> Figure {
        self.report.pointer(pointer).and_then(Value::as_f64).ok_or(self.lack.unwrap_or(Lack::NotReported))
    }
}

/// A column of a table that each run fills in.
pub struct Column {
    pub heading: &'static str,
    pub pointer: &'static str,
    pub format: Format,
}

pub type Format = fn(f64) -> String;

pub const ANALYSIS_TIME: Column = Column { heading: "Analysis, s", pointer: "/analysis_ms", format: seconds };
pub const METHODS: Column = Column::count("Methods", "/metrics/reachable_methods");
pub const TYPE_CHECKS: Column = Column::count("Type checks", "/metrics/type_checks");
pub const NULL_CHECKS: Column = Column::count("Null checks", "/metrics/null_checks");
pub const POLY_CALLS: Column = Column::count("Poly calls", "/metrics/poly_calls");
pub const SIZE: Column = Column { heading: "Size, KB", pointer: "/bytes", format: |bytes| count(bytes / 1000.0) };

impl Column {
    pub const fn count(heading: &'static str, pointer: &'static str) -> Self {
        Self { heading, pointer, format: count }
    }

    pub fn cell(&self, run: &Run) -> String {
        cell(run.figure(self.pointer), self.format)
    }

    pub fn ratio(&self, run: &Run, baseline: &Run) -> Figure {
        ratio(run.figure(self.pointer), baseline.figure(self.pointer))
    }

    /// The figure, and in brackets its ratio to the baseline's.
    pub fn cell_against(&self, run: &Run, baseline: &Run, format: Format) -> String {
        match run.figure(self.pointer) {
            Ok(_) => format!("{} ({})", self.cell(run), cell(self.ratio(run, baseline), format)),
            Err(lack) => lack.to_string(),
        }
    }
}

pub fn cell(figure: Figure, format: Format) -> String {
    figure.map_or_else(|lack| lack.to_string(), format)
}

pub fn ratio(figure: Figure, baseline: Figure) -> Figure {
    Ok(figure? / baseline.ok().filter(|&baseline| baseline != 0.0).ok_or(Lack::NoBaseline)?)
}

/// The arithmetic mean of the figures that there are. The cell says so if that is not all of them.
pub fn mean(figures: impl IntoIterator<Item = Figure>, format: Format) -> String {
    summary(figures, |known| known.iter().sum::<f64>() / known.len() as f64, format)
}

/// Like [`mean`], for ratios that can be far from 1.
pub fn mean_ratio(figures: impl IntoIterator<Item = Figure>, format: Format) -> String {
    summary(figures, geometric_mean, format)
}

fn summary(figures: impl IntoIterator<Item = Figure>, average: fn(Vec<f64>) -> f64, format: Format) -> String {
    let figures = Vec::from_iter(figures);
    let known: Vec<f64> = figures.iter().flatten().copied().collect();
    match known.len() {
        0 => Lack::NoneFinished.to_string(),
        all if all == figures.len() => format(average(known)),
        some => format!("{} ({some} of {})", format(average(known)), figures.len()),
    }
}

/// `1,234,567`
pub fn count(number: f64) -> String {
    let (thousands, rest) = (number.round() as u64 / 1000, number.round() as u64 % 1000);
    if thousands == 0 { rest.to_string() } else { format!("{},{rest:03}", count(thousands as f64)) }
}

pub fn seconds(milliseconds: f64) -> String {
    format!("{:.2}", milliseconds / 1000.0)
}

/// A share is rounded down, so that only the whole shows as `100.0%`.
pub fn percent(share: f64) -> String {
    format!("{:.1}%", (share * 1000.0 + 1e-9).floor() / 10.0)
}

/// The ratio 0.9 is `-10.0%`.
pub fn change(ratio: f64) -> String {
    format!("{:+.1}%", (ratio - 1.0) * 100.0)
}

/// A paper's figures are set in italics.
pub fn quoted(text: impl fmt::Display) -> String {
    format!("*{text}*")
}

/// An analysis or a threshold, as it is typed.
pub fn code(text: &str) -> String {
    format!("`{text}`")
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_lack_is_never_a_number() {
        let (done, stopped) = (Run::of(json!({"bytes": 1_234_567})), Run::of(json!({"stopped": "", "bytes": 5})));
        assert_eq!(SIZE.cell_against(&done, &done, change), "1,235 (+0.0%)");
        assert_eq!(SIZE.cell_against(&done, &stopped, change), "1,235 (no baseline)");
        assert_eq!(SIZE.cell_against(&stopped, &done, change), "over budget");
        assert_eq!(METHODS.cell(&done), "not reported");
        assert_eq!(METHODS.cell(&Run::lacking(Lack::OverTime(60)).part("/analyses/0")), "over 60 s");
        assert_eq!(ratio(Ok(1.0), Ok(0.0)), Err(Lack::NoBaseline));
    }

    #[test]
    fn a_mean_says_what_it_leaves_out() {
        assert_eq!(mean([Ok(0.5), Ok(0.9)], change), "-30.0%");
        assert_eq!(mean_ratio([Ok(2.0), Err(Lack::Failed), Ok(8.0)], count), "4 (2 of 3)");
        assert_eq!(mean([Err(Lack::Failed)], count), "none finished");
        assert_eq!([0.9999, 1.0].map(percent), ["99.9%", "100.0%"]);
    }
}
