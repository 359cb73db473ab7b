use skipflow_report::summary::Summary;

use super::AnalysisChoice;
use crate::failure::Outcome;
use crate::pipeline::{Analyzed, Pipeline, ProgramArguments};
use crate::terminal;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    #[command(flatten)]
    analysis: AnalysisChoice,
    /// Print JSON, with the name of every reachable method
    #[arg(long)]
    json: bool,
}

pub fn execute(arguments: Arguments) -> Outcome {
    let analysis = arguments.analysis.analysis;
    let Analyzed { program, facts, analysis_time } = Pipeline::open(arguments.program)?.analyze(analysis)?;
    let summary = Summary { analysis, analysis_time, program: &program, facts: &facts };
    if arguments.json { terminal::print(&summary.json()) } else { terminal::print_styled(&summary.text()) }
}
