//! The cost of the analysis and of the whole build as programs grow, against another analyser.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::value::RawValue;

use crate::plot::{self, Curve};
use crate::process::{Cost, measure, median};
use crate::{Outcome, Tools, table};

#[derive(clap::Args)]
pub struct Arguments {
    /// Programs, from the smallest to the largest
    #[arg(value_name = "FOLDER", required = true)]
    programs: Vec<PathBuf>,
    /// How often to run each of ours; the median counts
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// An analyser that is given a folder, and prints JSON with `analysis_ms` and `application_methods`; it runs once
    #[arg(long, value_name = "COMMAND")]
    peer: Option<String>,
    /// The most reachable methods that the peer is tried on
    #[arg(long, value_name = "N", default_value_t = 50_000)]
    peer_up_to: u64,
    /// The same for `skipflow` without saturation
    #[arg(long, value_name = "N", default_value_t = 50_000)]
    unsaturated_up_to: u64,
    /// Draw time against size, with saturation and without, in this SVG file
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
}

#[derive(Clone, Copy)]
struct Analyzed {
    seconds: f64,
    /// Of the application.
    methods: u64,
    process: Cost,
}

struct Measured {
    name: String,
    pta: Analyzed,
    skipflow: Analyzed,
    plus: Analyzed,
    unsaturated: Option<Analyzed>,
    build: Cost,
}

pub fn execute(tools: &Tools, arguments: &Arguments) -> Outcome {
    let skipflow = tools.skipflow()?;
    let mut programs: Vec<_> = arguments.programs.iter().map(|program| (program, Runs::default())).collect();
    // Programs and analyses take turns, so that a change of load touches all alike.
    for round in 1..=arguments.runs {
        eprintln!("round {round}");
        programs.iter_mut().try_for_each(|(program, runs)| runs.add(&skipflow, program, arguments))?;
    }
    let all: Vec<Measured> = programs.into_iter().map(|(program, runs)| runs.medians(program)).collect();
    println!("The median of {} run(s). Methods are the application's reachable ones.", arguments.runs);
    print_times(&all);
    print_growth(&all);
    arguments.plot.iter().try_for_each(|path| draw(&all, path))?;
    // Last, so that a peer that fails costs none of our figures.
    arguments.peer.iter().try_for_each(|peer| compare_with_peer(peer, &all, arguments))
}

fn draw(all: &[Measured], path: &Path) -> Outcome {
    let curve = |label, of: fn(&Measured) -> Option<Analyzed>| Curve {
        label,
        points: all.iter().filter_map(of).map(|it| (it.methods as f64, it.seconds)).collect(),
    };
    let curves = [curve("saturation on", |it| Some(it.skipflow)), curve("saturation off", |it| it.unsaturated)];
    let drawing = plot::svg("Reachable methods", "Analysis time, seconds", &curves)?;
    std::fs::write(path, drawing).map_err(|error| format!("{}: {error}", path.display()))
}

/// The runs so far on one program.
#[derive(Default)]
struct Runs {
    analyses: [Vec<Analyzed>; 3],
    unsaturated: Vec<Analyzed>,
    builds: Vec<Cost>,
}

impl Runs {
    fn add(&mut self, skipflow: &Path, program: &Path, arguments: &Arguments) -> Outcome {
        let ours = |options: &[&str]| {
            analyze(Command::new(skipflow).args(["analyze", "--json", "--analysis"]).args(options).arg(program))
        };
        for (runs, analysis) in self.analyses.iter_mut().zip(["pta", "skipflow", "skipflow-plus"]) {
            runs.push(ours(&[analysis])?);
        }
        if self.analyses[1][0].methods <= arguments.unsaturated_up_to {
            self.unsaturated.push(ours(&["skipflow", "--saturation", "off"])?);
        }
        let scratch = crate::scratch()?;
        let mut build = Command::new(skipflow);
        self.builds.push(measure(build.arg("build").arg(program).arg("-o").arg(scratch.path().join("program")))?.cost);
        Ok(())
    }

    fn medians(self, program: &Path) -> Measured {
        let name = program.file_name().unwrap_or(program.as_os_str()).display().to_string();
        let [pta, skipflow, plus] = self.analyses.map(|runs| Analyzed::median(&runs));
        let unsaturated = (!self.unsaturated.is_empty()).then(|| Analyzed::median(&self.unsaturated));
        Measured { name, pta, skipflow, plus, unsaturated, build: Cost::median(&self.builds) }
    }
}

fn analyze(command: &mut Command) -> Outcome<Analyzed> {
    let finished = measure(command)?;
    let (milliseconds, methods) =
        figures(&finished.output).ok_or_else(|| format!("{command:?} gave no time, or reached no method"))?;
    Ok(Analyzed { seconds: milliseconds / 1000.0, methods, process: finished.cost })
}

/// We give the count among our `metrics`. The rest stays unparsed, since Linux counts the most memory that the harness
/// has ever held against every process that it starts.
fn figures(output: &str) -> Option<(f64, u64)> {
    let keys = |text| serde_json::from_str::<HashMap<&str, &RawValue>>(text).ok();
    let report = keys(output)?;
    let metrics = keys(report.get("metrics").map_or(output, |metrics| metrics.get()))?;
    let methods = metrics.get("application_methods")?.get().parse().ok().filter(|&methods| methods > 0);
    report.get("analysis_ms")?.get().parse().ok().zip(methods)
}

impl Analyzed {
    fn median(runs: &[Self]) -> Self {
        let process = Cost::median(&runs.iter().map(|run| run.process).collect::<Vec<_>>());
        Self { seconds: median(runs.iter().map(|run| run.seconds).collect()), process, ..runs[0] }
    }
}

fn print_times(all: &[Measured]) {
    let heading = ["Program", "Methods", "pta s", "skipflow s", "Ratio", "plus s", "Unsaturated s"];
    table::print(
        "The analysis alone",
        &heading,
        all.iter().map(|it| {
            let [pta, skipflow, plus] = [it.pta, it.skipflow, it.plus].map(|analyzed| table::seconds(analyzed.seconds));
            let unsaturated = it.unsaturated.map(|analyzed| table::seconds(analyzed.seconds)).unwrap_or_default();
            let ratio = table::ratio(it.skipflow.seconds / it.pta.seconds);
            vec![it.name.clone(), it.skipflow.methods.to_string(), pta, skipflow, ratio, plus, unsaturated]
        }),
    );
    let heading = ["Program", "analyze s", "analyze MB", "build s", "build MB"];
    table::print(
        "Whole processes, under skipflow-plus",
        &heading,
        all.iter().map(|it| {
            [it.name.clone()].into_iter().chain(it.plus.process.figures()).chain(it.build.figures()).collect()
        }),
    );
}

fn compare_with_peer(command: &str, all: &[Measured], arguments: &Arguments) -> Outcome {
    let mut rows = Vec::new();
    let mut tried = all.iter().zip(&arguments.programs).filter(|(it, _)| it.skipflow.methods <= arguments.peer_up_to);
    let outcome = tried.try_for_each(|(it, program)| {
        eprintln!("running the peer on {}", it.name);
        let peer = analyze(Command::new("sh").args(["-c", &format!("{command} \"$1\""), "peer"]).arg(program))?;
        let [_, memory] = peer.process.figures();
        let [alone, whole] =
            [it.skipflow.seconds, it.skipflow.process.wall].map(|ours| format!("{:.0}", peer.seconds / ours));
        rows.push(vec![it.name.clone(), peer.methods.to_string(), table::seconds(peer.seconds), memory, alone, whole]);
        Ok(())
    });
    let heading = ["Program", "Its methods", "Its s", "Its MB", "Times skipflow's", "Times our whole process"];
    table::print("The peer's analysis alone", &heading, rows);
    outcome
}

fn print_growth(all: &[Measured]) {
    let Some((last, earlier)) = all.split_last() else { return };
    let figures = |it: &Measured| {
        let Measured { skipflow, plus, build, .. } = it;
        [skipflow.methods as f64, skipflow.seconds, plus.seconds, plus.process.memory, build.wall, build.memory]
    };
    let heading = ["From", "Methods", "skipflow s", "plus s", "analyze MB", "build s", "build MB"];
    table::print(
        &format!("Growth up to {}", last.name),
        &heading,
        earlier.iter().map(|first| {
            let factors =
                figures(last).into_iter().zip(figures(first)).map(|(last, first)| format!("{:.1}", last / first));
            [first.name.clone()].into_iter().chain(factors).collect()
        }),
    );
}

#[test]
fn a_report_needs_a_time_and_some_methods() {
    assert_eq!(figures(r#"{"analysis_ms": 2.5, "metrics": {"application_methods": 7}}"#), Some((2.5, 7)));
    assert_eq!(figures("{\"analysis_ms\": 900, \"application_methods\": 12}\n"), Some((900.0, 12)));
    assert_eq!(figures(r#"{"analysis_ms": 1, "application_methods": 0}"#), None);
    assert_eq!(figures("done"), None);
}
