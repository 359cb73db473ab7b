//! `skipflow analyze`: runs one analysis, and prints what remains of the program and what the clients find.

use skipflow_analysis::Error;
use skipflow_report::summary::{self, Summary};

use super::AnalysisChoice;
use crate::failure::{Failure, Outcome};
use crate::pipeline::{Analyzed, Pipeline, ProgramArguments, discard};
use crate::{methods, progress, terminal};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    #[command(flatten)]
    analysis: AnalysisChoice,
    /// Examine only this method, as Class.name or Class.name(int,long), and print what its variables can hold
    #[arg(long, value_name = "M")]
    method: Option<String>,
    /// Examine the library's reachable methods as well as the application's
    #[arg(long, conflicts_with = "method")]
    library: bool,
    /// Print the counts alone, without the lists of methods and places
    #[arg(long, conflicts_with = "method")]
    counts: bool,
    /// Print JSON, with the name of every reachable method
    #[arg(long)]
    json: bool,
}

pub fn execute(arguments: Arguments) -> Outcome {
    let analysis = arguments.analysis.analysis;
    let mut pipeline = Pipeline::open(arguments.program)?;
    pipeline.shows_dead_code = true;
    pipeline.counts_objects = arguments.method.is_none();
    if arguments.method.is_some() {
        // Otherwise a variable that nothing reads may have no value to show.
        pipeline.assignments = skipflow_frontend::Assignments::Copy;
    }
    pipeline.parts.check(&[analysis])?;
    let Analyzed { program, facts, analysis_time, .. } = match pipeline.try_analyze(analysis)? {
        Err(error @ Error::OverBudget { .. }) => return stop(error, arguments.counts && arguments.json),
        other => other?,
    };
    let mut examined = match &arguments.method {
        Some(pattern) => methods::matching(&program, pattern)?,
        None => methods::of_application(&program),
    };
    // `main` means the application's, not the runtime's as well.
    if examined.iter().any(|&method| program.is_application_method(method)) {
        examined.retain(|&method| program.is_application_method(method));
    }
    if arguments.library {
        examined.extend(facts.reachable_methods().filter(|&method| !program.is_application_method(method)));
    }
    let shows_variables = arguments.method.is_some();
    let summary = Summary { analysis, analysis_time, program: &program, facts: &facts, examined, shows_variables };
    let printed = match (arguments.json, arguments.counts) {
        (true, true) => terminal::print(&summary.counts_json()),
        (true, false) => terminal::print(&summary.json()),
        (false, true) => terminal::print_styled(&summary.counts_text()),
        (false, false) => terminal::print_styled(&summary.text()),
    };
    discard((program, facts));
    printed
}

/// Fails, and says how far the analysis had got when its budget ran out.
fn stop(error: Error, prints_json: bool) -> Outcome {
    let Some(progress) = progress::last_heard() else { return Err(error.into()) };
    if prints_json {
        terminal::print(&summary::stopped_json(&error, progress))?;
    }
    let mut failure = Failure::from(error);
    if let (Some(diagnostic), Some(reached)) = (failure.diagnostics.first_mut(), summary::stopped_text(progress)) {
        diagnostic.title += &format!(": {reached}");
    }
    Err(failure)
}
