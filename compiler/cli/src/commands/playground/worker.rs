//! The process that does one job: it reads the job from standard input, and prints each event as a line of JSON.
//!
//! It opens no file. Its `Inputs` hold the job's texts and have no folder, so a class that the program names but does
//! not declare is not looked for on disk.

use std::io::{self, Write};
use std::time::Duration;

use serde_json::{Value, json};
use skipflow_analysis::Analysis;
use skipflow_codegen::Target;
use skipflow_ir::interpret;
use skipflow_source::{Diagnostic, Sources};

use super::job::{Job, Task};
use super::problems;
use super::sandbox::{HEAP_BYTES, Sandbox};
use crate::commands::compare;
use crate::commands::explore::Explored;
use crate::failure::{Failure, Outcome};
use crate::inputs::Inputs;
use crate::pipeline::Pipeline;

/// Leaves the processors to the browser while it draws. If the user types on, the sizes are never built.
const PAUSE_BEFORE_SIZES: Duration = Duration::from_millis(250);

pub fn work() -> Outcome {
    let mut line = String::new();
    io::stdin().read_line(&mut line).map_err(Failure::input)?;
    let job = Job::read(&serde_json::from_str(&line).map_err(Failure::input)?).map_err(Failure::input)?;
    // The server holds standard input open for as long as it lives.
    std::thread::spawn(|| {
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
        std::process::exit(1)
    });
    if let Err(failure) = perform(job) {
        emit_problems(&failure.diagnostics, failure.sources());
    }
    Ok(())
}

pub fn emit(event: &Value) {
    // Whoever has closed the pipe is about to kill this process.
    let _ = io::stdout().write_all(format!("{event}\n").as_bytes());
}

fn emit_problems(diagnostics: &[Diagnostic], sources: &Sources) {
    emit(&json!({ "problems": problems::json(diagnostics, sources) }));
}

fn perform(job: Job) -> Outcome {
    let mut inputs = Inputs::default();
    for file in job.files {
        // As for a file on disk, this settles line ends and refuses what is not text.
        inputs.add_generated(skipflow_source::decode(&file.name, file.text.as_bytes()).map_err(Failure::input)?.file);
    }
    let mut pipeline = Pipeline::with_defaults(inputs)?;
    pipeline.warn = emit_problems;
    pipeline.main_class = job.main;
    pipeline.options.saturation = job.saturation.unwrap_or(pipeline.options.saturation);
    match job.task {
        Task::Analyze => analyze(pipeline, &job.analyses, job.is_textbook),
        Task::Run { arguments, input } => {
            run(pipeline, job.analyses.last().copied().unwrap_or_default(), Sandbox::new(arguments, input))
        }
        Task::Compare => {
            let options = pipeline.code_options(Target::default());
            let comparison = compare::build_all(&mut pipeline, compare::settings(&job.analyses, &[]), &options)?;
            let comparison: Value = serde_json::from_str(&comparison.json()).map_err(Failure::internal)?;
            emit(&json!({ "comparison": comparison }));
            Ok(())
        }
    }
}

/// The sizes need a whole build for each analysis, so the page gets all else first.
fn analyze(mut pipeline: Pipeline, analyses: &[Analysis], is_textbook: bool) -> Outcome {
    let explored = Explored::new(&mut pipeline, analyses, is_textbook)?;
    emit(&json!({ "explorer": explored.page().data(None) }));
    // No executable is built from a textbook's sets.
    if !is_textbook {
        std::thread::sleep(PAUSE_BEFORE_SIZES);
        emit(&json!({ "sizes": explored.sizes(&pipeline, Target::default())?.json() }));
    }
    Ok(())
}

fn run(mut pipeline: Pipeline, analysis: Analysis, mut sandbox: Sandbox) -> Outcome {
    pipeline.has_stack_traces = true;
    let program = pipeline.analyze(analysis)?.optimize()?;
    let mut options = interpret::Options::default();
    options.heap_limit = HEAP_BYTES;
    let status = interpret::run_with(&program, &mut sandbox, options).map_err(Failure::input)?;
    sandbox.finish();
    emit(&json!({ "exit": status as u8 }));
    Ok(())
}
