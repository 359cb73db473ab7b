use std::time::Instant;

use skipflow_analysis::Analysis;
use skipflow_codegen::Options;
use skipflow_report::comparison::{Comparison, Variant};

use super::{TargetChoice, analysis_parser};
use crate::failure::Outcome;
use crate::pipeline::{Pipeline, ProgramArguments};
use crate::terminal;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    /// The analyses to build under
    #[arg(long, value_name = "A,B", value_delimiter = ',', value_parser = analysis_parser())]
    #[arg(default_value = "none,pta,skipflow")]
    analysis: Vec<Analysis>,
    #[command(flatten)]
    target: TargetChoice,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn execute(arguments: Arguments) -> Outcome {
    let pipeline = Pipeline::open(arguments.program)?;
    let options = Options { target: arguments.target.target, ..Options::default() };
    let mut variants: Vec<Variant> = Vec::new();
    for analysis in arguments.analysis {
        if variants.iter().all(|built| built.analysis != analysis) {
            variants.push(build(&pipeline, analysis, &options)?);
            terminal::progress(&format!("built under {analysis}"));
        }
    }
    let comparison = Comparison { target: options.target.to_string(), variants };
    if arguments.json { terminal::print(&comparison.json()) } else { terminal::print_styled(&comparison.text()) }
}

/// Starts from the text each time, so that every total covers the same phases.
fn build(pipeline: &Pipeline, analysis: Analysis, options: &Options) -> Outcome<Variant> {
    let started = Instant::now();
    let analyzed = pipeline.analyze(analysis)?;
    let until_facts = started.elapsed();
    let (metrics, analysis_time) = (analyzed.facts.metrics(&analyzed.program), analyzed.analysis_time);
    let resumed = Instant::now();
    let bytes = skipflow_codegen::compile(&analyzed.optimize()?, options)?.bytes.len();
    Ok(Variant { analysis, analysis_time, total_time: until_facts + resumed.elapsed(), metrics, bytes })
}
