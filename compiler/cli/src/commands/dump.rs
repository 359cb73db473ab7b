//! `skipflow dump`: prints one stage of the compiler, from the base language to machine code.

use std::path::{Path, PathBuf};

use skipflow_analysis::value_contexts::{live_statics, signs};
use skipflow_analysis::{Analysis, Error, Meter, points_to};
use skipflow_codegen::Listing;
use skipflow_ir::{MethodId, Program, text};
use skipflow_report::points_to::relations;
use skipflow_report::{contexts, dot};

use super::points_to::Reading;
use super::{AnalysisChoice, TargetChoice};
use crate::failure::{Failure, Outcome, reason};
use crate::pipeline::{Analyzed, Pipeline, ProgramArguments};
use crate::tuning::TuningArguments;
use crate::{methods, output, terminal};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    /// What to print
    #[arg(long)]
    stage: Stage,
    /// Print only this method, of the application or the library, as Class.name or Class.name(int,long)
    #[arg(long, value_name = "M")]
    method: Option<String>,
    #[command(flatten)]
    analysis: AnalysisChoice,
    #[command(flatten)]
    target: TargetChoice,
    #[command(flatten)]
    tuning: TuningArguments,
    /// The folder for the files of `--stage facts`
    #[arg(short, long, value_name = "DIR", required_if_eq("stage", "facts"), conflicts_with = "method")]
    output: Option<PathBuf>,
    #[command(flatten, next_help_heading = "For --stage facts")]
    reading: Reading,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Stage {
    /// The base language, before any analysis
    Ssa,
    /// The solved predicated value propagation graph, as DOT
    Pvpg,
    /// The call graph, as DOT
    Callgraph,
    /// The signs of integers, in value contexts
    Signs,
    /// The static fields that may yet be read, in value contexts
    LiveStatics,
    /// The base language, with the facts applied
    Optimized,
    /// Cranelift's IR
    Clif,
    /// Machine code
    Asm,
    /// Tab-separated relations for a points-to analysis of your own, in the folder that -o names
    Facts,
}

pub fn execute(arguments: Arguments) -> Outcome {
    let mut pipeline = Pipeline::open(arguments.program)?;
    pipeline.shows_dead_code = true;
    let (analysis, pattern) = (arguments.analysis.analysis, arguments.method.as_deref());
    pipeline.parts.check(&[analysis])?;
    let Reading { textbook, entry } = &arguments.reading;
    if arguments.stage != Stage::Facts && (arguments.output.is_some() || *textbook || !entry.is_empty()) {
        return Err(Failure::call("`-o`, `--textbook` and `--entry` are only for `--stage facts`"));
    }
    let has_machine_code = matches!(arguments.stage, Stage::Clif | Stage::Asm);
    if !has_machine_code && arguments.tuning.target_cpu.is_some() {
        return Err(Failure::call("`--target-cpu` is only for `--stage clif` and `asm`"));
    }
    if !has_machine_code && arguments.stage != Stage::Optimized && !arguments.tuning.profile.is_empty() {
        return Err(Failure::call("`--profile` is only for `--stage optimized`, `clif` and `asm`"));
    }
    let (cpu, profiles) = (arguments.tuning.cpu(arguments.target.target)?, arguments.tuning.read_profiles()?);
    pipeline.has_fast_parts = !profiles.is_empty();
    let chosen = |program: &Program| match pattern {
        Some(pattern) => methods::matching(program, pattern),
        None => Ok(methods::of_application(program)),
    };
    let base_language = |program: &Program, methods: &[MethodId]| match pattern {
        Some(_) => methods.iter().map(|&method| text::print_method(program, method)).collect(),
        None => text::print_application(program),
    };
    terminal::print(&match arguments.stage {
        Stage::Ssa => {
            let program = pipeline.lower(analysis)?;
            base_language(&program, &chosen(&program)?)
        }
        Stage::Facts => {
            let analysis = if analysis == Analysis::default() { Analysis::Andersen } else { analysis };
            return write_facts(&mut pipeline, analysis, &arguments.reading, &arguments.output.unwrap_or_default());
        }
        Stage::Pvpg => {
            let program = pipeline.lower(analysis)?;
            let with = pipeline.parts.added_to(analysis);
            let graph = skipflow_analysis::pvpg::solve_with(&program, analysis, with, &pipeline.options)?;
            dot::pvpg(&program, &graph, &chosen(&program)?)
        }
        Stage::Callgraph => {
            let analyzed = pipeline.analyze(analysis)?;
            dot::call_graph(&analyzed.program, &analyzed.facts, &chosen(&analyzed.program)?)
        }
        Stage::Signs | Stage::LiveStatics => {
            let Analyzed { program, facts, .. } = &pipeline.analyze(analysis)?;
            let (methods, main) = (chosen(program)?, program.main.ok_or(Error::NoRoot)?);
            let meter = &mut Meter::new(analysis, &pipeline.options);
            let listing = if arguments.stage == Stage::Signs {
                signs::analyze(program, facts, main, meter).map(|it| contexts::signs(program, &it, &methods))
            } else {
                let solution = live_statics::analyze(program, facts, main, meter);
                solution.map(|it| contexts::live_statics(program, &it, &methods))
            };
            listing.map_err(|error| match error {
                Error::OverBudget { budget, .. } => {
                    Failure::input(format!("the value contexts were not found within the budget of {budget} steps"))
                        .hint("raise it with `--budget`")
                }
                other => other.into(),
            })?
        }
        Stage::Optimized | Stage::Clif | Stage::Asm => {
            let analyzed = pipeline.analyze(analysis)?;
            let guide = profiles.guide_for(&analyzed.program);
            let program = analyzed.optimize_as(guide, false)?;
            let methods = chosen(&program)?;
            if let Some(pattern) = pattern
                && methods.iter().all(|&method| program.methods[method].body.is_none())
            {
                terminal::progress(&format!("`{pattern}` has no code under {analysis}"));
            }
            let options = pipeline.code_options(arguments.target.target);
            match arguments.stage {
                Stage::Clif => skipflow_codegen::list_for(&program, &options, cpu, Listing::Clif, &methods)?,
                Stage::Asm => skipflow_codegen::list_for(&program, &options, cpu, Listing::Assembly, &methods)?,
                _ => base_language(&program, &methods),
            }
        }
    })
}

fn write_facts(pipeline: &mut Pipeline, analysis: Analysis, reading: &Reading, folder: &Path) -> Outcome {
    let program = reading.lower(pipeline, analysis)?;
    let tuples = points_to::relations(&program, analysis, reading.variables(), &pipeline.options)?;
    std::fs::create_dir_all(folder).map_err(|error| {
        Failure::input(format!("cannot make the folder `{}`: {}", folder.display(), reason(&error)))
    })?;
    for (name, text) in relations::files(&program, &tuples) {
        output::write(&folder.join(name), text.as_bytes(), output::Mode::Data, &pipeline.inputs)?;
    }
    Ok(())
}
