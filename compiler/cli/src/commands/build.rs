//! `skipflow build`: writes an executable, or an object for the system's linker.

use std::path::PathBuf;

use skipflow_codegen::{Emit, Options};
use skipflow_ir::Program;
use skipflow_optimize::Guide;
use skipflow_report::units;

use super::{AnalysisChoice, HeapSettings, TargetChoice};
use crate::failure::{Failure, Outcome};
use crate::output::{self, Mode};
use crate::pipeline::{Pipeline, ProgramArguments, discard};
use crate::terminal;
use crate::tuning::TuningArguments;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    /// The file to write [default: the main class's name]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    analysis: AnalysisChoice,
    #[command(flatten)]
    target: TargetChoice,
    /// The kind of file to write
    #[arg(long, value_name = "KIND", default_value = "exe")]
    emit: Kind,
    /// Keep a symbol for each method, give exceptions stack traces, and say what was null
    #[arg(short = 'g')]
    symbols: bool,
    #[command(flatten)]
    heap: HeapSettings,
    /// Make the executable count what it does, and write NAME.profile for `--profile` when it ends
    #[arg(long, conflicts_with = "profile")]
    instrument: bool,
    #[command(flatten)]
    tuning: TuningArguments,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    /// A static Linux executable
    Exe,
    /// An object that `ld` links with no other input
    Obj,
}

pub fn execute(arguments: Arguments) -> Outcome {
    let (analysis, target) = (arguments.analysis.analysis, arguments.target.target);
    let (emit, mode, extension) = match arguments.emit {
        Kind::Exe => (Emit::Executable, Mode::Executable, ""),
        Kind::Obj => (Emit::Object, Mode::Data, "o"),
    };
    let (cpu, profiles) = (arguments.tuning.cpu(target)?, arguments.tuning.read_profiles()?);
    let mut pipeline = Pipeline::open(arguments.program)?;
    pipeline.is_instrumented = arguments.instrument;
    // An instrumented build has the runtime of the build that its profile is for.
    pipeline.has_fast_parts = arguments.instrument || !profiles.is_empty();
    pipeline.has_stack_traces = arguments.symbols;
    if let Some(path) = &arguments.output {
        output::check(path, &pipeline.inputs)?;
    }
    let analyzed = pipeline.analyze(analysis)?;
    let gaps = skipflow_report::gaps::warning(&analyzed.program, &analyzed.facts);
    terminal::diagnose(gaps.as_slice(), &analyzed.program.sources);
    let path =
        arguments.output.unwrap_or_else(|| PathBuf::from(main_class_name(&analyzed.program)).with_extension(extension));
    let options = Options { emit, symbols: arguments.symbols, ..arguments.heap.options(pipeline.code_options(target)) };
    if let Ok(existing) = path.canonicalize()
        && arguments.tuning.profile.iter().any(|profile| profile.canonicalize().is_ok_and(|it| it == existing))
    {
        return Err(Failure::call(format!("the output `{}` would replace the profile", path.display())));
    }
    // Someone who only asks for `-g` wants every method to have its symbol.
    let inlines = options.favours_speed || !profiles.is_empty();
    let guide = if arguments.instrument {
        let name = if emit == Emit::Object { path.file_stem() } else { path.file_name() };
        Guide::Instrument([name.unwrap_or_default().as_encoded_bytes(), b".profile"].concat())
    } else {
        profiles.guide_for(&analyzed.program)
    };
    let program = analyzed.optimize_as(guide, inlines)?;
    let bytes = skipflow_codegen::compile_for(&program, &options, cpu)?.bytes;
    discard(program);
    output::write(&path, &bytes, mode, &pipeline.inputs)?;
    terminal::progress(&format!(
        "wrote {}: {} bytes for {target}, under {analysis}",
        path.display(),
        units::count(bytes.len())
    ));
    Ok(())
}

/// Without its package, or anything else that would make it a path.
pub(super) fn main_class_name(program: &Program) -> &str {
    let name = program.main.map(|main| &program.classes[program.methods[main].class].name);
    name.and_then(|name| name.rsplit(['.', '/', '\\']).next()).filter(|name| !name.is_empty()).unwrap_or("Main")
}
