//! The size of executables under each analysis, against the baseline that is fair to it. See docs/skipflow-plus.md.
//!
//! The heap snapshot makes an executable smaller under any analysis, so an analysis that has it is measured against
//! `pta --with snapshot`, and one that lacks it against plain `pta`.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::applications::{Application, Store, Workload};
use crate::process::{geometric_mean, measure, median};
use crate::{Outcome, Tools, table};

#[derive(clap::Args)]
pub struct Arguments {
    /// Each a file, a folder or a workload, with `=CLASS` after it if several classes have a main method
    #[arg(value_name = "PROGRAM[=CLASS]", required = true)]
    programs: Vec<String>,
    /// Also measure what each part of skipflow-plus gains
    #[arg(long)]
    parts: bool,
    /// The processor to build for
    #[arg(long, default_value = "x86_64")]
    target: String,
}

const PTA: &str = "pta";
const PTA_WITH_SNAPSHOT: &str = "pta --with snapshot";
const PLUS: &str = "skipflow-plus";

/// The options of each column's build, and those of the baseline that it is measured against.
const COLUMNS: [(&str, Option<&str>); 6] = [
    ("none", None),
    (PTA, None),
    ("skipflow", Some(PTA)),
    (PTA_WITH_SNAPSHOT, None),
    ("skipflow --with snapshot", Some(PTA_WITH_SNAPSHOT)),
    (PLUS, Some(PTA_WITH_SNAPSHOT)),
];

/// Sums up the ratios of all programs. A few programs gain far more than the rest, so the mean alone would mislead.
type Average = fn(Vec<f64>) -> f64;
const AVERAGES: [(&str, Average); 2] = [("Geometric mean", geometric_mean), ("Median", median)];

struct Builder<'a> {
    skipflow: PathBuf,
    arguments: &'a Arguments,
    scratch: tempfile::TempDir,
    /// Those of the programs that are workloads.
    applications: HashMap<&'a str, Application>,
    /// The bytes of each program, by the options that follow `--analysis`.
    sizes: HashMap<String, Vec<f64>>,
}

pub fn execute(tools: &Tools, arguments: &Arguments) -> Outcome {
    let mut applications = HashMap::new();
    for program in arguments.programs.iter().filter(|program| Workload::is_in(Path::new(program))) {
        applications.insert(program.as_str(), Store::open(tools)?.prepare(Workload::read(Path::new(program))?)?);
    }
    let (skipflow, scratch) = (tools.skipflow()?, crate::scratch()?);
    let mut builder = Builder { skipflow, arguments, scratch, applications, sizes: HashMap::new() };
    print_sizes(&mut builder)?;
    if arguments.parts { print_parts(&mut builder) } else { Ok(()) }
}

fn print_sizes(builder: &mut Builder) -> Outcome {
    let mut rows: Vec<Vec<String>> = builder.arguments.programs.iter().map(|program| vec![name_of(program)]).collect();
    let mut summaries = AVERAGES.map(|(name, _)| vec![name.to_owned()]);
    for (options, baseline) in COLUMNS {
        let ratios = baseline.map(|baseline| builder.ratios(options, baseline)).transpose()?;
        for (index, (row, bytes)) in rows.iter_mut().zip(builder.sizes(options)?).enumerate() {
            let ratio = ratios.as_ref().map_or(String::new(), |ratios| format!(" ({})", table::ratio(ratios[index])));
            row.push(format!("{:.1}{ratio}", bytes / 1000.0));
        }
        for (summary, (_, average)) in summaries.iter_mut().zip(AVERAGES) {
            summary.push(ratios.clone().map_or(String::new(), |ratios| format!("{:.3}", average(ratios))));
        }
    }
    let columns = COLUMNS.map(|(options, _)| format!("`{options}`"));
    let heading: Vec<&str> = ["Program"].into_iter().chain(columns.iter().map(String::as_str)).collect();
    let title = format!(
        "KB on disk for {}. In brackets, the ratio to the nearest `pta` column on the left.",
        builder.arguments.target
    );
    table::print(&title, &heading, rows.into_iter().chain(summaries));
    Ok(())
}

/// What a part gains is the size with all parts over the size with all the others. The snapshot is left in, as the
/// baseline has it too; the last row shows the analysis with it on neither side.
fn print_parts(builder: &mut Builder) -> Outcome {
    let averages = |ratios: Vec<f64>| AVERAGES.map(|(_, average)| format!("{:.3}", average(ratios.clone())));
    let gains =
        |ratios: Vec<f64>| AVERAGES.map(|(_, average)| format!("{:.1}%", 100.0 * (1.0 - average(ratios.clone()))));
    let mut rows =
        vec![[vec![format!("`{PLUS}`")], averages(builder.ratios(PLUS, PTA_WITH_SNAPSHOT)?).into()].concat()];
    for part in builder.parts()?.into_iter().filter(|part| part != "snapshot") {
        let options = format!("{PLUS} --without {part}");
        let (ratios, gain) = (builder.ratios(&options, PTA_WITH_SNAPSHOT)?, builder.ratios(PLUS, &options)?);
        rows.push([vec![format!("without `{part}`")], averages(ratios).into(), gains(gain).into()].concat());
    }
    let ratios = builder.ratios(&format!("{PLUS} --without snapshot"), PTA)?;
    rows.push([vec!["without `snapshot`, against plain `pta`".into()], averages(ratios).into()].concat());
    let heading = ["Analysis", "Mean", "Median", "The part gains, mean", "Median"];
    table::print(&format!("Sizes against `{PTA_WITH_SNAPSHOT}`. Means are geometric."), &heading, rows);
    Ok(())
}

fn name_of(program: &str) -> String {
    let path = Path::new(split(program).0);
    if path.is_file() { path.file_stem().unwrap_or_default().display().to_string() } else { path.display().to_string() }
}

/// The path, and the main class if one is given.
fn split(program: &str) -> (&str, Option<&str>) {
    let named = program.rsplit_once('=').filter(|_| !Path::new(program).exists());
    named.map_or((program, None), |(path, class)| (path, Some(class)))
}

impl Builder<'_> {
    fn command(&self, name: &str, program: &str) -> Command {
        if let Some(application) = self.applications.get(program) {
            // Otherwise SkipFlow would gain from the gaps in our library, after which all code is dead.
            let mut command = application.command(&self.skipflow, name);
            command.args(["--missing", "assume", "--target", &self.arguments.target]);
            return command;
        }
        let ((path, main_class), mut command) = (split(program), Command::new(&self.skipflow));
        command.args([name, path, "--target", &self.arguments.target]);
        command.args(main_class.into_iter().flat_map(|class| ["--main", class]));
        command
    }

    /// The names of the parts, as the compiler that is measured gives them.
    fn parts(&self) -> Outcome<Vec<String>> {
        let mut compare = self.command("compare", &self.arguments.programs[0]);
        let output = measure(compare.args(["--analysis", PLUS, "--json"]))?.output;
        let mut report: serde_json::Value = serde_json::from_str(&output).map_err(|error| error.to_string())?;
        serde_json::from_value(report["variants"][0]["parts"].take())
            .map_err(|error| format!("no list of parts: {error}"))
    }

    fn sizes(&mut self, options: &str) -> Outcome<Vec<f64>> {
        if let Some(sizes) = self.sizes.get(options) {
            return Ok(sizes.clone());
        }
        eprintln!("building under {options}");
        let output = self.scratch.path().join("program");
        let size = |program: &String| {
            let mut build = self.command("build", program);
            measure(build.arg("-o").arg(&output).arg("--analysis").args(options.split(' ')))?;
            output.metadata().map(|file| file.len() as f64).map_err(|error| format!("{program}: {error}"))
        };
        let sizes = self.arguments.programs.iter().map(size).collect::<Outcome<Vec<_>>>()?;
        self.sizes.insert(options.into(), sizes.clone());
        Ok(sizes)
    }

    fn ratios(&mut self, options: &str, baseline: &str) -> Outcome<Vec<f64>> {
        Ok(self.sizes(options)?.into_iter().zip(self.sizes(baseline)?).map(|(ours, theirs)| ours / theirs).collect())
    }
}
