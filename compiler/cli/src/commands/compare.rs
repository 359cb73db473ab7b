//! `skipflow compare`: builds a program under several analyses, and tabulates them as the SkipFlow paper's Table 1
//! does.

use std::time::Instant;

use skipflow_analysis::{Analysis, Error, Saturation};
use skipflow_codegen::Options;
use skipflow_report::comparison::{FairComparison, Plan, Setting, Stopped, Variant};

use super::{AnalysisList, TargetChoice};
use crate::failure::{Failure, Outcome};
use crate::pipeline::{Pipeline, ProgramArguments};
use crate::terminal;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    /// The analyses to build under, or `all`
    #[arg(long, value_name = "A,B", default_value = "none,pta,skipflow,skipflow-plus")]
    analysis: AnalysisList,
    /// Build each analysis that saturates once for each of these thresholds
    #[arg(long, value_name = "N,N", value_delimiter = ',', num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "0,1,2,4,8,16,32,64,128,256,512,1024,2048,off", conflicts_with = "saturation")]
    sweep: Vec<Saturation>,
    #[command(flatten)]
    target: TargetChoice,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn execute(arguments: Arguments) -> Outcome {
    let settings = settings(&arguments.analysis.0, &arguments.sweep);
    if !arguments.sweep.is_empty() && settings.iter().all(|setting| setting.saturation.is_none()) {
        return Err(Failure::call("none of these analyses saturates, so `--sweep` has nothing to vary")
            .hint("add `pta` or `skipflow` to `--analysis`"));
    }
    let mut pipeline = Pipeline::open(arguments.program)?;
    pipeline.parts.check(&arguments.analysis.0)?;
    let options = pipeline.code_options(arguments.target.target);
    let comparison = build_all(&mut pipeline, settings, &options)?;
    if arguments.json { terminal::print(&comparison.json()) } else { terminal::print_styled(&comparison.text()) }
}

/// Builds under each setting, and under the fair baselines that are missing.
pub(super) fn build_all(pipeline: &mut Pipeline, settings: Vec<Setting>, options: &Options) -> Outcome<FairComparison> {
    let plan =
        |setting: Setting| Plan::new(setting, pipeline.parts.added_to(setting.analysis), pipeline.options.without);
    let asked_for = settings.into_iter().map(plan).collect::<Result<Vec<_>, _>>()?;
    let mut comparison = FairComparison::new(options.target.to_string());
    for plan in Plan::with_baselines(&asked_for) {
        pipeline.options.saturation = plan.setting.saturation.unwrap_or(pipeline.options.saturation);
        pipeline.parts.with = plan.parts;
        let built = build(pipeline, plan.setting, options)?;
        terminal::progress(&match &built {
            Ok(_) => format!("built under {plan}"),
            Err(stopped) => stopped.message.clone(),
        });
        comparison.add(plan, built);
    }
    Ok(comparison)
}

pub(super) fn settings(analyses: &[Analysis], sweep: &[Saturation]) -> Vec<Setting> {
    let mut settings = Vec::new();
    for &analysis in analyses {
        if sweep.is_empty() || !analysis.saturates() {
            settings.push(Setting { analysis, saturation: None });
            continue;
        }
        let distinct = sweep.iter().enumerate().filter(|&(index, threshold)| !sweep[..index].contains(threshold));
        settings.extend(distinct.map(|(_, &threshold)| Setting { analysis, saturation: Some(threshold) }));
    }
    settings
}

/// Starts from the text each time, so that every total covers the same phases.
fn build(pipeline: &Pipeline, setting: Setting, options: &Options) -> Outcome<Result<Variant, Stopped>> {
    let started = Instant::now();
    let analyzed = match pipeline.try_analyze(setting.analysis)? {
        Err(error @ Error::OverBudget { .. }) => return Ok(Err(Stopped { setting, message: error.to_string() })),
        other => other?,
    };
    let until_facts = started.elapsed();
    let (metrics, analysis_time) = (analyzed.facts.metrics(&analyzed.program), analyzed.analysis_time);
    let resumed = Instant::now();
    let bytes = skipflow_codegen::compile(&analyzed.optimize()?, options)?.bytes.len();
    Ok(Ok(Variant { setting, analysis_time, total_time: until_facts + resumed.elapsed(), metrics, bytes }))
}
