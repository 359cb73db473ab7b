//! `skipflow verify`: interprets a program, and checks that each analysis predicted everything that happened.

use std::ffi::OsString;
use std::time::Instant;

use skipflow_analysis::Error;
use skipflow_analysis::verify::Recording;
use skipflow_report::verification::Verification;

use super::AnalysisList;
use crate::failure::{Failure, Outcome};
use crate::host::System;
use crate::pipeline::{self, Pipeline, ProgramArguments};
use crate::terminal;

/// One wrong fact has many consequences, so only the first few are shown for each analysis.
const MAX_SHOWN: usize = 10;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    /// The analyses to hold the run against, or `all`
    #[arg(long, value_name = "A,B", default_value = "skipflow-plus")]
    analysis: AnalysisList,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// The program's own arguments
    #[arg(last = true, value_name = "ARGS")]
    arguments: Vec<OsString>,
}

pub fn execute(arguments: Arguments) -> Outcome {
    let AnalysisList(analyses) = arguments.analysis;
    let mut pipeline = Pipeline::open(arguments.program)?;
    pipeline.parts.check(&analyses)?;
    pipeline.prepare_for(&analyses);
    // The program runs once, so all the analyses share it, with as much of the library as any of them needs.
    let widest = analyses.iter().copied().find(|&analysis| pipeline::needs_whole_classes(analysis));
    let program = pipeline.lower(widest.unwrap_or_default())?;
    let mut host = System::new(arguments.arguments).printing_to_standard_error();
    let (recording, exit_status) = Recording::of_run(&program, &mut host).map_err(Failure::input)?;

    let (mut verdicts, mut refutations) = (Vec::new(), Vec::new());
    for &analysis in &analyses {
        let with = pipeline.parts.added_to(analysis);
        let started = Instant::now();
        let verdict = match skipflow_analysis::analyze_with(&program, analysis, with, &pipeline.options) {
            Ok(facts) => {
                let (analysis_time, mut verdict) = (started.elapsed(), recording.hold_against(&program, &facts));
                verdict.analysis_time = analysis_time;
                Ok(verdict)
            }
            Err(error @ Error::OverBudget { .. }) if analyses.len() > 1 => Err(error.to_string()),
            Err(error) => return Err(error.into()),
        };
        let shown = verdict.iter().flat_map(|verdict| &verdict.violations).take(MAX_SHOWN);
        refutations.extend(shown.map(|violation| violation.diagnostic(&program, analysis.name())));
        verdicts.push((analysis, verdict));
    }
    let methods_entered = recording.entered_methods().count();
    let report = Verification { program: &program, exit_status, methods_entered, verdicts };
    let printed = if arguments.json { terminal::print(&report.json()) } else { terminal::print_styled(&report.text()) };
    if refutations.is_empty() { printed } else { Err(Failure::rejected(refutations, program.sources.clone())) }
}
