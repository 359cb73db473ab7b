//! The phases that the commands share: sources to a program, its facts, and the smaller program.

use std::cell::Cell;
use std::ffi::OsString;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use skipflow_analysis::{Analysis, Budget, Facts, ObjectSolution, Saturation};
use skipflow_codegen::Target;
use skipflow_frontend::{Assignments, Compilation, Extent, Guess, Missing, Request, Settings, Threading};
use skipflow_ir::{Program, verify};
use skipflow_optimize::{Goal, Guide};
use skipflow_source::phase::Phase;
use skipflow_source::{Diagnostic, SourceFile, Sources};

use crate::failure::{Failure, Outcome};
use crate::inputs::Inputs;
use crate::parts::{PartArguments, PartChoice};
use crate::{progress, terminal};

#[derive(clap::Args)]
pub struct ProgramArguments {
    /// Any mix of .java, .class, .jar and .ssa files, and folders of them
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The class to start in, if several have a main method
    #[arg(long, value_name = "CLASS")]
    main: Option<String>,
    /// Libraries: jars, folders of class files, and `folder/*` for a folder's jars; also -cp
    #[arg(long, value_name = "A:B", alias = "classpath")]
    class_path: Vec<OsString>,
    /// Folders and jars with the sources of class files, for reports to show
    #[arg(long, value_name = "A:B")]
    source_path: Vec<OsString>,
    /// A JDK from which to read the modules other than java.base, such as java.sql and java.xml
    #[arg(long, value_name = "HOME")]
    jdk: Option<PathBuf>,
    /// A system property to build in
    #[arg(short = 'D', value_name = "NAME=VALUE", value_parser = property)]
    properties: Vec<(String, String)>,
    /// What a reachable use of an absent class or member is [default: error in source, trap in class files]
    #[arg(long, value_name = "POLICY")]
    missing: Option<GapPolicy>,
    /// What reflection may use, as GraalVM's reachability-metadata.json or reflect-config.json
    #[arg(long, value_name = "FILE")]
    pub reflection: Option<PathBuf>,
    /// How many types a flow may hold before it falls back on its declared type
    #[arg(long, value_name = "N|off", default_value_t)]
    saturation: Saturation,
    #[command(flatten)]
    parts: PartArguments,
    /// How many steps an expensive analysis may take, such as 500m or 4g
    #[arg(long, value_name = "STEPS|off", default_value_t)]
    budget: Budget,
    /// What to optimise for [default: size; `run` makes the likely code fast]
    #[arg(short = 'O', value_name = "GOAL", value_parser = goal_parser())]
    goal: Option<Goal>,
    /// The garbage collector [default: small, or generational for `run`, -O speed and --profile]
    #[arg(long, value_name = "KIND")]
    collector: Option<Collector>,
    /// Print the time that each phase took
    #[arg(long)]
    timings: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum GapPolicy {
    /// It throws a LinkageError if it runs
    Trap,
    /// The program is refused
    Error,
    /// As trap, but every analysis takes it to return
    Assume,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Collector {
    /// Marks all that is alive at each collection
    Small,
    /// Mostly marks only new objects, uses all processors on a large heap, and gives memory back
    Generational,
}

fn property(text: &str) -> Result<(String, String), &'static str> {
    match text.split_once('=').unwrap_or((text, "")) {
        ("", _) => Err("a property needs a name, as in -Dname=value"),
        (name, value) => Ok((name.into(), value.into())),
    }
}

fn goal_parser() -> impl TypedValueParser<Value = Goal> {
    PossibleValuesParser::new(["size", "speed"]).map(|name| if name == "speed" { Goal::Speed } else { Goal::Size })
}

pub struct Pipeline {
    pub inputs: Inputs,
    pub options: skipflow_analysis::Options,
    pub parts: PartChoice,
    pub has_stack_traces: bool,
    pub is_instrumented: bool,
    /// Whether `-O` was given.
    pub has_chosen_goal: bool,
    /// Whether some of the program will be optimised for speed, whatever the goal.
    pub has_fast_parts: bool,
    pub traces_reflection: bool,
    pub guess: Guess,
    /// Whether the command reports on dead code, and so needs that of the application's class files too.
    pub shows_dead_code: bool,
    /// Whether the command reports the object metrics, if the analysis has them.
    pub counts_objects: bool,
    /// What the command needs of assignments to variables. An analysis can ask for more.
    pub assignments: Assignments,
    properties: Vec<(String, String)>,
    missing: Option<GapPolicy>,
    goal: Goal,
    collector: Option<Collector>,
    pub main_class: Option<String>,
    /// A command that compiles several times warns once.
    has_warned: Cell<bool>,
    /// Shows the warnings of a program that has no errors.
    pub warn: fn(&[Diagnostic], &Sources),
    prints_timings: bool,
}

pub struct Analyzed {
    pub program: Program,
    pub facts: Facts,
    pub analysis_time: Duration,
    goal: Goal,
}

impl Pipeline {
    pub fn open(arguments: ProgramArguments) -> Outcome<Self> {
        let inputs = Phase::Read.run(0, || {
            Inputs::read(
                &arguments.paths,
                &arguments.class_path,
                &arguments.source_path,
                arguments.jdk.as_deref(),
                arguments.reflection.as_deref(),
            )
        })?;
        Ok(Self::over(inputs, arguments))
    }

    /// For a program that is in no file. The options are those of a command line that gives none.
    pub fn with_defaults(inputs: Inputs) -> Outcome<Self> {
        let parser = <ProgramArguments as clap::Args>::augment_args(clap::Command::new("skipflow"));
        let matches = parser.try_get_matches_from(["skipflow", "unread"]).map_err(Failure::internal)?;
        Ok(Self::over(inputs, clap::FromArgMatches::from_arg_matches(&matches).map_err(Failure::internal)?))
    }

    fn over(inputs: Inputs, arguments: ProgramArguments) -> Self {
        Self {
            inputs,
            options: skipflow_analysis::Options {
                saturation: arguments.saturation,
                without: arguments.parts.without(),
                budget: arguments.budget,
                progress: Some(progress::listener()),
                ..Default::default()
            },
            has_stack_traces: false,
            is_instrumented: false,
            has_chosen_goal: arguments.goal.is_some(),
            has_fast_parts: false,
            traces_reflection: false,
            guess: Guess::default(),
            shows_dead_code: false,
            counts_objects: false,
            assignments: Assignments::Rename,
            properties: arguments.properties,
            missing: arguments.missing,
            collector: arguments.collector,
            goal: arguments.goal.unwrap_or_default(),
            parts: arguments.parts.choice(),
            main_class: arguments.main,
            has_warned: Cell::new(false),
            warn: terminal::diagnose,
            prints_timings: arguments.timings,
        }
    }

    /// For a command in which several analyses share one program.
    pub fn prepare_for(&mut self, analyses: &[Analysis]) {
        if analyses.iter().any(|analysis| analysis.trusts_declared_types()) {
            self.assignments = Assignments::KeepTypes;
        }
    }

    /// What the code generator is told, unless a command knows more.
    pub fn code_options(&self, target: Target) -> skipflow_codegen::Options {
        skipflow_codegen::Options { target, favours_speed: self.goal == Goal::Speed, ..Default::default() }
    }

    /// The program, with as much of the library as `analysis` could find reachable.
    pub fn lower(&self, analysis: Analysis) -> Outcome<Program> {
        self.lower_with(analysis, Threading::IfNeeded)
    }

    pub fn lower_with(&self, analysis: Analysis, threading: Threading) -> Outcome<Program> {
        let mut settings = Settings::default();
        settings.threading = threading;
        let wants_speed = self.goal == Goal::Speed || self.has_fast_parts;
        settings.generations = self.collector.map_or(wants_speed, |it| it == Collector::Generational);
        settings.stack_traces = self.has_stack_traces;
        settings.is_instrumented = self.is_instrumented;
        settings.reflection = self.inputs.reflection();
        settings.traces_reflection = self.traces_reflection;
        settings.guess = self.guess;
        settings.threads = front_end_threads();
        (settings.class_path, settings.source_path) = (self.inputs.class_path.clone(), self.inputs.source_path.clone());
        settings.default_main_class = self.inputs.default_main_class.clone();
        settings.keeps_dead_class_files = self.shows_dead_code;
        settings.assignments = match self.assignments {
            Assignments::Rename if analysis.trusts_declared_types() => Assignments::KeepTypes,
            asked => asked,
        };
        settings.properties = self.properties.clone();
        settings.missing = if self.missing == Some(GapPolicy::Assume) { Missing::Assume } else { Missing::Trap };
        let request = Request {
            files: self.inputs.files(),
            main_class: self.main_class.as_deref(),
            extent: if needs_whole_classes(analysis) { Extent::Named } else { Extent::Reachable },
            read_nearby: &|path| self.inputs.read_nearby(path),
            read_library: &crate::inputs::read_library_override,
        };
        let Compilation { program, diagnostics, sources } = skipflow_frontend::compile_with(request, settings);
        let mut problems = self.inputs.take_problems();
        // What the front end says of a class whose file could not be read would only mislead.
        let is_readable = !problems.iter().any(Diagnostic::is_error);
        if is_readable {
            problems.extend(diagnostics);
        }
        let Some(program) = program.filter(|_| is_readable) else { return Err(Failure::rejected(problems, sources)) };
        if !self.has_warned.replace(true) {
            (self.warn)(&problems, &sources);
        }
        verify_in_debug_builds(&program, "the front end")?;
        self.refuse_gaps(&program)?;
        Ok(program)
    }

    /// The default analysis decides whether a use can be reached, so that a program is accepted under all or none.
    fn refuse_gaps(&self, program: &Program) -> Outcome {
        // A traced program has code that only a guess reaches, and reflection's tables use whatever class files
        // declare.
        let is_written = |file: &SourceFile| {
            !self.traces_reflection && !file.is_compiled() && !file.name.ends_with("skipflow/runtime/Generated.java")
        };
        let is_refused = |file: &SourceFile| self.missing.map_or_else(|| is_written(file), |it| it == GapPolicy::Error);
        if !skipflow_report::gaps::is_any_named(program, is_refused) {
            return Ok(());
        }
        let facts = skipflow_analysis::analyze(program, Analysis::default(), &skipflow_analysis::Options::default())?;
        let errors = skipflow_report::gaps::errors(program, &facts, is_refused);
        if errors.is_empty() { Ok(()) } else { Err(Failure::rejected(errors, program.sources.clone())) }
    }

    pub fn analyze(&self, analysis: Analysis) -> Outcome<Analyzed> {
        self.parts.check(&[analysis])?;
        Ok(self.try_analyze(analysis)??)
    }

    /// Keeps the analysis's own error apart, for a command that can go on without its result.
    pub fn try_analyze(&self, analysis: Analysis) -> Outcome<Result<Analyzed, skipflow_analysis::Error>> {
        // Analyse the program first as if it had one thread. That is right up to its first request for threads, so if
        // no such request can be reached, it is right throughout.
        let mut is_alone = true;
        loop {
            let program = self.lower_with(analysis, if is_alone { Threading::Never } else { Threading::Always })?;
            if let Some(solved) = self.solve(&program, analysis, is_alone).transpose() {
                return Ok(solved.map(|(facts, analysis_time)| Analyzed {
                    program,
                    facts,
                    analysis_time,
                    goal: self.goal,
                }));
            }
            discard(program);
            is_alone = false;
        }
    }

    /// The facts and their time. `None` if the program was lowered to run on one thread alone, but asks for more.
    fn solve(
        &self,
        program: &Program,
        analysis: Analysis,
        is_alone: bool,
    ) -> Result<Option<(Facts, Duration)>, skipflow_analysis::Error> {
        let (with, started) = (self.parts.added_to(analysis), Instant::now());
        if self.counts_objects && analysis.has_points_to_graph() {
            let halts_at = program.threading.request.filter(|_| is_alone);
            let solution = ObjectSolution::solve(program, analysis, halts_at, &self.options)?;
            let time = started.elapsed();
            return Ok(solution.map(|solution| (solution.count(), time)));
        }
        let facts = if is_alone {
            skipflow_analysis::analyze_one_thread(program, analysis, with, &self.options)?
        } else {
            Some(skipflow_analysis::analyze_with(program, analysis, with, &self.options)?)
        };
        Ok(facts.map(|facts| (facts, started.elapsed())))
    }
}

impl Drop for Pipeline {
    fn drop(&mut self) {
        if self.prints_timings {
            terminal::tell(&progress::timings());
        }
    }
}

impl Analyzed {
    pub fn optimize(self) -> Outcome<Program> {
        self.optimize_as(Guide::Nothing, false)
    }

    /// A program that is inlined although it has stack traces cannot be interpreted.
    pub fn optimize_as(self, guide: Guide, inlines_with_stack_traces: bool) -> Outcome<Program> {
        let mut settings = skipflow_optimize::Settings::default();
        (settings.goal, settings.guide) = (self.goal, guide);
        settings.inlines_with_stack_traces = inlines_with_stack_traces;
        let program = skipflow_optimize::optimize_as(self.program, &self.facts, &settings);
        discard(self.facts);
        verify_in_debug_builds(&program, "the optimiser")?;
        Ok(program)
    }
}

fn front_end_threads() -> usize {
    // Each reserves a large stack, which under `ulimit -v` would leave too little for the heap.
    #[cfg(unix)]
    if rustix::process::getrlimit(rustix::process::Resource::As).current.is_some() {
        return 1;
    }
    rayon::current_num_threads()
}

/// Frees a large structure while the command goes on, or ends.
pub fn discard(garbage: impl Send + 'static) {
    let _ = std::thread::Builder::new().spawn(|| drop(garbage));
}

/// Whether the analysis can reach the methods of a class that nothing instantiates.
pub fn needs_whole_classes(analysis: Analysis) -> bool {
    !analysis.heeds_allocations()
}

fn verify_in_debug_builds(program: &Program, phase: &str) -> Outcome {
    if !cfg!(debug_assertions) {
        return Ok(());
    }
    verify::program(program).map_err(|faults| {
        Failure::internal(format!("{phase} made ill-formed code")).with_details(faults, program.sources.clone())
    })
}
