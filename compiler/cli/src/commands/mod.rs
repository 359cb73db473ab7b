//! One module for each command, and the options that several of them take.
//!
//! Each module has a struct `Arguments` and a function `execute`. `clap` derives the options from the struct, so the
//! doc comments on its fields are the text of `--help`. `execute` takes what it needs from the pipeline, and leaves the
//! wording of the result to the crate `skipflow_report`. `analyze.rs` is a short one to read first.

mod analyze;
mod build;
mod compare;
mod completions;
mod dump;
mod explore;
mod grade;
mod playground;
mod points_to;
mod run;
mod size;
mod trace;
mod verify;
mod why;

use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use skipflow_analysis::Analysis;
use skipflow_codegen::Target;

use crate::failure::Outcome;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Write an executable
    Build(build::Arguments),
    /// Build a program and run it
    Run(run::Arguments),
    /// Build under several analyses and tabulate them
    Compare(compare::Arguments),
    /// Analyse a program and count what remains of it
    Analyze(analyze::Arguments),
    /// Print one stage of the compiler
    Dump(dump::Arguments),
    /// Run a program, and hold what happened against an analysis
    Verify(verify::Arguments),
    /// Explain why a method, a class or a line is live or dead
    Why(why::Arguments),
    /// Show what the bytes of the executable are spent on
    Size(size::Arguments),
    /// Write a page on which to watch and question the analysis
    Explore(explore::Arguments),
    /// Print a script that completes commands and options in a shell
    Completions(completions::Arguments),
    /// Run a program, and list the reflection that it uses in a file
    Trace(trace::Arguments),
    /// Print what each variable and field can point to
    PointsTo(points_to::Arguments),
    /// Hold the answer of your own points-to analysis against a reference
    Grade(grade::Arguments),
    /// Serve the explorer with an editor, to a browser on this machine
    Playground(playground::Arguments),
}

impl Command {
    /// Gives the exit status.
    pub fn execute(self) -> Outcome<u8> {
        match self {
            Self::Build(arguments) => build::execute(arguments)?,
            Self::Run(arguments) => return run::execute(arguments),
            Self::Compare(arguments) => compare::execute(arguments)?,
            Self::Analyze(arguments) => analyze::execute(arguments)?,
            Self::Dump(arguments) => dump::execute(arguments)?,
            Self::Verify(arguments) => verify::execute(arguments)?,
            Self::Why(arguments) => why::execute(arguments)?,
            Self::Trace(arguments) => return trace::execute(arguments),
            Self::PointsTo(arguments) => points_to::execute(arguments)?,
            Self::Grade(arguments) => return grade::execute(arguments),
            Self::Size(arguments) => size::execute(arguments)?,
            Self::Explore(arguments) => explore::execute(arguments)?,
            Self::Playground(arguments) => playground::execute(arguments)?,
            Self::Completions(arguments) => completions::execute(arguments)?,
        }
        Ok(0)
    }
}

#[derive(clap::Args)]
struct AnalysisChoice {
    /// The analysis that decides what the program needs
    #[arg(long, value_name = "A", value_parser = analysis_parser(), default_value_t)]
    analysis: Analysis,
}

fn analysis_parser() -> impl TypedValueParser<Value = Analysis> {
    PossibleValuesParser::new(Analysis::ALL.iter().map(|analysis| analysis.name())).try_map(|name| name.parse())
}

/// Names between commas, each counted once. `all` stands for the whole ladder.
#[derive(Clone)]
struct AnalysisList(Vec<Analysis>);

impl FromStr for AnalysisList {
    type Err = String;

    fn from_str(names: &str) -> Result<Self, String> {
        let mut analyses = Vec::new();
        for name in names.split(',') {
            for analysis in if name == "all" { Analysis::ALL.to_vec() } else { vec![name.parse()?] } {
                if !analyses.contains(&analysis) {
                    analyses.push(analysis);
                }
            }
        }
        Ok(Self(analyses))
    }
}

#[derive(clap::Args)]
struct TargetChoice {
    /// x86_64, aarch64, or a Linux triple for either
    #[arg(long, default_value_t)]
    target: Target,
}

/// Settings that are built into an executable.
#[derive(clap::Args)]
struct HeapSettings {
    /// The most that the program's heap may hold, such as 64m or 2g
    #[arg(long, value_name = "SIZE", value_parser = heap_size)]
    max_heap: Option<u64>,
    /// Test the collector: run it after this many bytes are allocated
    #[arg(long, value_name = "BYTES", value_parser = clap::value_parser!(u32).range(1..))]
    gc_stress: Option<u32>,
}

impl HeapSettings {
    fn options(&self, others: skipflow_codegen::Options) -> skipflow_codegen::Options {
        skipflow_codegen::Options { heap_limit: self.max_heap, collector_stress: self.gc_stress, ..others }
    }
}

fn heap_size(text: &str) -> Result<u64, &'static str> {
    let (digits, unit) = text.split_at(text.find(|digit: char| !digit.is_ascii_digit()).unwrap_or(text.len()));
    let unit = match unit.trim().to_ascii_lowercase().as_str() {
        "" | "b" => Some(1),
        "k" | "kb" | "kib" => Some(1 << 10),
        "m" | "mb" | "mib" => Some(1 << 20),
        "g" | "gb" | "gib" => Some(1 << 30),
        _ => None,
    };
    match digits.parse::<u64>().ok().zip(unit).map(|(count, unit)| count.saturating_mul(unit)) {
        None => Err("expected a whole number and a unit, such as 64m or 2g"),
        Some(bytes) if bytes < 1 << 20 => Err("the heap needs at least 1m"),
        Some(bytes) if bytes > 7 << 29 => Err("the heap can hold at most 3584m"),
        Some(bytes) => Ok(bytes),
    }
}
