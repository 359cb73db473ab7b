//! The speed and memory of our executables, against `java` on the same programs.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::applications::{Store, Workload};
use crate::jdk::Jdk;
use crate::process::{Cost, Finished, measure};
use crate::suite::{self, Benchmark, Program, Suite};
use crate::{Outcome, Tools, table};

#[derive(clap::Args)]
pub struct Arguments {
    /// Folders of programs, or lists of them
    #[arg(value_name = "SUITE", default_value = "benches/programs")]
    suites: Vec<PathBuf>,
    /// The analyses to build under [default: the compiler's]
    #[arg(long, value_name = "A,...", value_delimiter = ',')]
    analysis: Vec<String>,
    /// What to optimise for [default: the compiler's]
    #[arg(short = 'O', value_name = "GOAL,...", value_delimiter = ',')]
    goals: Vec<String>,
    /// How often to run each side; the median counts
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// Run only the benchmarks with these names
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    only: Vec<String>,
}

struct Bench<'a> {
    tools: &'a Tools,
    skipflow: PathBuf,
    jdk: Jdk,
    /// The options of each of our builds.
    variants: Vec<Vec<String>>,
    runs: u32,
    scratch: tempfile::TempDir,
    /// The folder of each program's class files and executables.
    built: HashMap<Program, PathBuf>,
}

pub fn execute(tools: &Tools, arguments: &Arguments) -> Outcome {
    let mut suites = arguments.suites.iter().map(|path| Suite::read(path)).collect::<Outcome<Vec<_>>>()?;
    let is_known = |name: &&String| suites.iter().flat_map(|suite| &suite.benchmarks).any(|it| it.name == **name);
    if let Some(name) = arguments.only.iter().find(|name| !is_known(name)) {
        return Err(format!("there is no benchmark `{name}`"));
    }
    let mut bench = Bench {
        tools,
        skipflow: tools.skipflow()?,
        jdk: tools.jdk()?,
        variants: variants(arguments),
        runs: arguments.runs,
        scratch: crate::scratch()?,
        built: HashMap::new(),
    };
    println!(
        "Ratios are ours to those of JDK {}: the median of {} run(s), whole process.",
        bench.jdk.version, bench.runs
    );
    let (mut all, mut failures) = (Vec::new(), 0);
    for (suite, path) in suites.iter_mut().zip(&arguments.suites) {
        suite.benchmarks.retain(|benchmark| arguments.only.is_empty() || arguments.only.contains(&benchmark.name));
        let mut results = Vec::new();
        for benchmark in &suite.benchmarks {
            eprintln!("running {}", benchmark.name);
            match bench.compare(suite, benchmark) {
                Ok(costs) => results.push((benchmark.name.clone(), costs)),
                Err(problem) => {
                    eprintln!("{}: {problem}", benchmark.name);
                    failures += 1;
                }
            }
        }
        bench.report(&path.display().to_string(), &results, true);
        all.append(&mut results);
    }
    if suites.len() > 1 {
        bench.report("All suites", &all, false);
    }
    if failures > 0 { Err(format!("{failures} benchmark(s) failed, and are left out of the tables")) } else { Ok(()) }
}

fn variants(arguments: &Arguments) -> Vec<Vec<String>> {
    let choices = |option: &str, values: &[String]| match values {
        [] => vec![Vec::new()],
        _ => values.iter().map(|value| vec![option.to_owned(), value.clone()]).collect(),
    };
    let (analyses, goals) = (choices("--analysis", &arguments.analysis), choices("-O", &arguments.goals));
    analyses.iter().flat_map(|analysis| goals.iter().map(move |goal| [&analysis[..], goal].concat())).collect()
}

fn executable(folder: &Path, variant: usize) -> PathBuf {
    folder.join(format!("variant-{variant}"))
}

impl Bench<'_> {
    fn build(&mut self, program: &Program) -> Outcome<PathBuf> {
        if let Some(folder) = self.built.get(program) {
            return Ok(folder.clone());
        }
        let folder = self.scratch.path().join(self.built.len().to_string());
        let files = suite::java_files(&program.sources)?;
        measure(self.jdk.tool("javac").arg("-d").arg(&folder).args(files))?;
        for (variant, options) in self.variants.iter().enumerate() {
            measure(program.build(&self.skipflow, &executable(&folder, variant)).args(options))?;
        }
        self.built.insert(program.clone(), folder.clone());
        Ok(folder)
    }

    /// The JDK's cost, and then each variant's.
    fn compare(&mut self, suite: &Suite, benchmark: &Benchmark) -> Outcome<Vec<Cost>> {
        let Benchmark { program, arguments, .. } = benchmark;
        if Workload::is_in(&program.sources) {
            return self.compare_application(suite, Workload::read(&program.sources)?);
        }
        let folder = self.build(program)?;
        let run = |command: &mut Command| measure(command.args(arguments).current_dir(&suite.folder));
        self.take_turns(suite, &folder, run, || {
            run(self.jdk.tool("java").arg("-cp").arg(&folder).arg(&program.main_class))
        })
    }

    fn compare_application(&self, suite: &Suite, workload: Workload) -> Outcome<Vec<Cost>> {
        let (application, folder) = (Store::open(self.tools)?.prepare(workload)?, crate::scratch()?);
        for (variant, options) in self.variants.iter().enumerate() {
            let mut build = application.command(&self.skipflow, "build");
            measure(build.arg("-o").arg(executable(folder.path(), variant)).args(options))?;
        }
        let run = |command: &mut Command| application.workload.observe(command);
        self.take_turns(suite, folder.path(), run, || run(&mut application.on_jdk(&self.jdk)))
    }

    /// Runs the peer and the executables in `folder` in turns, so that a change of load touches all alike.
    fn take_turns(
        &self,
        suite: &Suite,
        folder: &Path,
        run: impl Fn(&mut Command) -> Outcome<Finished>,
        run_peer: impl Fn() -> Outcome<Finished>,
    ) -> Outcome<Vec<Cost>> {
        let mut costs = vec![Vec::new(); 1 + self.variants.len()];
        for _ in 0..self.runs {
            let peer = run_peer()?;
            costs[0].push(peer.cost);
            for (variant, options) in self.variants.iter().enumerate() {
                let ours = run(&mut Command::new(executable(folder, variant)))?;
                if let Some([expected, actual]) = suite.difference(&peer.output, &ours.output) {
                    return Err(format!("the JDK prints {expected:?}, but our build with {options:?} {actual:?}"));
                }
                costs[1 + variant].push(ours.cost);
            }
        }
        Ok(costs.iter().map(|costs| Cost::median(costs)).collect())
    }

    /// One table for each variant.
    fn report(&self, title: &str, results: &[(String, Vec<Cost>)], lists_each: bool) {
        for (variant, options) in self.variants.iter().enumerate().filter(|_| !results.is_empty()) {
            let heading = ["Benchmark", "Wall", "CPU", "Memory", "Our s", "Our MB", "JDK s", "JDK MB"];
            let (mut rows, mut all) = (Vec::new(), Vec::new());
            for (name, costs) in results {
                let (peer, ours) = (costs[0], costs[1 + variant]);
                let ratio = ours.relative_to(peer);
                all.push(ratio);
                let cells = ratio.ratios().into_iter().chain(ours.figures()).chain(peer.figures());
                rows.extend(lists_each.then(|| [name.clone()].into_iter().chain(cells).collect()));
            }
            for (name, ratio) in [("Geometric mean", Cost::geometric_mean(&all)), ("Worst", Cost::worst(&all))] {
                rows.push([name.to_owned()].into_iter().chain(ratio.ratios()).collect());
            }
            let heading = &heading[..if lists_each { 8 } else { 4 }];
            table::print([title, &options.join(" ")].join(" ").trim_end(), heading, rows);
        }
    }
}
