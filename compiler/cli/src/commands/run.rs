//! `skipflow run`: builds a program and runs it, as machine code or in the interpreter, and leaves no file behind.

use std::ffi::OsString;

use skipflow_codegen::{Cpu, Target};
use skipflow_ir::interpret;
use skipflow_optimize::Guide;

use super::{AnalysisChoice, HeapSettings};
use crate::failure::{Failure, Outcome, reason};
use crate::host::System;
use crate::launch::launch;
use crate::pipeline::{Pipeline, ProgramArguments};
use crate::terminal;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    #[command(flatten)]
    analysis: AnalysisChoice,
    /// Interpret the optimised program, without generating machine code
    #[arg(long, conflicts_with_all = ["gc_stress", "collector"])]
    interpret: bool,
    /// Decides the order in which the interpreter runs threads
    #[arg(long, value_name = "N", default_value_t = 0, requires = "interpret")]
    seed: u64,
    /// Give exceptions stack traces, and say what was null [default, but for `-O speed`]
    #[arg(short = 'g')]
    stack_traces: bool,
    /// Run what `build` would write
    #[arg(long, conflicts_with = "stack_traces")]
    no_stack_traces: bool,
    #[command(flatten)]
    heap: HeapSettings,
    /// The program's own arguments
    #[arg(last = true, value_name = "ARGS")]
    arguments: Vec<OsString>,
}

pub fn execute(arguments: Arguments) -> Outcome<u8> {
    let mut pipeline = Pipeline::open(arguments.program)?;
    // Stack traces cost a little time, as every null check is then a branch.
    let declines_traces = arguments.no_stack_traces || pipeline.code_options(Target::default()).favours_speed;
    pipeline.has_stack_traces = arguments.stack_traces || !declines_traces;
    let target = Target::host().filter(|_| !arguments.interpret);
    // No file is left, so its size does not matter, and it need run on no other processor.
    pipeline.has_fast_parts = target.is_some() && !pipeline.has_chosen_goal && !arguments.no_stack_traces;
    let guide = if pipeline.has_fast_parts { Guide::Guess } else { Guide::Nothing };
    let program = pipeline.analyze(arguments.analysis.analysis)?.optimize_as(guide, target.is_some())?;
    let Some(target) = target else {
        drop(pipeline);
        if !arguments.interpret {
            terminal::progress("this machine cannot run our executables, so the program is interpreted");
        }
        let mut options = interpret::Options::default();
        options.seed = arguments.seed;
        options.heap_limit = arguments.heap.max_heap.map_or(options.heap_limit, |bytes| bytes as usize);
        let status =
            interpret::run_with(&program, &mut System::new(arguments.arguments), options).map_err(Failure::input)?;
        return Ok(status as u8);
    };
    let cpu = Cpu::host().filter(|_| !arguments.no_stack_traces).unwrap_or(Cpu::baseline(target));
    let options = arguments.heap.options(pipeline.code_options(target));
    let executable = skipflow_codegen::compile_for(&program, &options, cpu)?;
    // Dropping the pipeline prints the timings. That must happen now, as the program will replace this process.
    drop(pipeline);
    launch(&executable.bytes, &arguments.arguments).map_err(|error| {
        Failure::input(format!("cannot start the program: {}", reason(&error)))
            .hint("set TMPDIR to a folder that allows execution, or use `--interpret`")
    })
}
