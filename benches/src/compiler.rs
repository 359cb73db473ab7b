//! The time to build an executable, against the time that `javac` takes to make class files.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::jdk::Jdk;
use crate::process::{Cost, measure};
use crate::suite::{self, Program, Suite};
use crate::{Outcome, Tools, table};

#[derive(clap::Args)]
pub struct Arguments {
    /// Folders of programs, or lists of them
    #[arg(value_name = "SUITE", default_value = "benches/programs")]
    suites: Vec<PathBuf>,
    /// How often to run each side; the median counts
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
}

pub fn execute(tools: &Tools, arguments: &Arguments) -> Outcome {
    let (skipflow, jdk) = (tools.skipflow()?, tools.jdk()?);
    let suites = arguments.suites.iter().map(|path| Suite::read(path)).collect::<Outcome<Vec<_>>>()?;
    let (mut rows, mut seen) = (Vec::new(), HashSet::new());
    for benchmark in suites.iter().flat_map(|suite| &suite.benchmarks).filter(|it| seen.insert(&it.program)) {
        eprintln!("building {}", benchmark.name);
        let [peer, ours, alone] = compare(&skipflow, &jdk, &benchmark.program, arguments.runs)
            .map_err(|problem| format!("{}: {problem}", benchmark.name))?;
        let figures = ours.figures().into_iter().chain([table::seconds(alone.wall)]).chain(peer.figures());
        rows.push([benchmark.name.clone()].into_iter().chain(ours.relative_to(peer).ratios()).chain(figures).collect());
    }
    let title = format!("Ratios are ours to those of javac {}: the median of {} run(s).", jdk.version, arguments.runs);
    let heading = ["Program", "Wall", "CPU", "Memory", "Our s", "Our MB", "One thread s", "javac s", "javac MB"];
    table::print(&title, &heading, rows);
    Ok(())
}

/// The cost of javac, ours, and ours on one thread. Fails unless all our builds give the same bytes.
fn compare(skipflow: &Path, jdk: &Jdk, program: &Program, runs: u32) -> Outcome<[Cost; 3]> {
    let files = suite::java_files(&program.sources)?;
    let (mut costs, mut executables) = ([const { Vec::new() }; 3], HashSet::new());
    for _ in 0..runs {
        let scratch = crate::scratch()?;
        costs[0].push(measure(jdk.tool("javac").arg("-d").arg(scratch.path()).args(&files))?.cost);
        // Zero threads means one for each core.
        for (costs, threads) in costs[1..].iter_mut().zip(["0", "1"]) {
            let output = scratch.path().join("program.exe");
            costs.push(measure(program.build(skipflow, &output).env("RAYON_NUM_THREADS", threads))?.cost);
            executables.insert(std::fs::read(&output).map_err(|error| format!("{}: {error}", output.display()))?);
        }
    }
    if executables.len() > 1 {
        return Err("the executable differs from build to build".into());
    }
    Ok(costs.map(|costs| Cost::median(&costs)))
}
