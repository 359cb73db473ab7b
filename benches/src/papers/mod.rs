//! Repeats the experiments of the five papers on real applications, and writes the tables of `docs/experiments.md`.
//!
//! Each experiment is a module. It asks the [`lab`] for some runs of the compiler on each program, and sets their
//! [`figures`] in tables beside the paper's own. The tables replace one marked region of a [`page`], whose prose is
//! written by hand. The lab keeps each result on disk, so a second command measures only what is missing.

mod figures;
mod lab;
mod page;
mod path_filters;
mod saturation;
mod sizes;
mod skipflow;
mod type_flow;
mod value_contexts;
mod wala;

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;

use crate::applications::{Store, Workload};
use crate::{Outcome, Tools};
use lab::{Lab, Subject};
use page::Region;

#[derive(clap::Args)]
pub struct Arguments {
    /// Run only these experiments
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    #[arg(value_parser = PossibleValuesParser::new(EXPERIMENTS.iter().map(|experiment| experiment.name)))]
    only: Vec<String>,
    /// The workloads of benches/applications to measure [default: sunflow,h2,lucene,xalan,fop]
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    programs: Vec<String>,
    /// The repository, which has the workloads and the pages
    #[arg(long, value_name = "FOLDER", default_value = ".")]
    root: PathBuf,
    /// Print the tables, and leave the pages as they are
    #[arg(long)]
    print: bool,
    #[command(flatten)]
    settings: lab::Settings,
}

/// The programs of the SkipFlow paper's Table 1 that Debian ships.
const PROGRAMS: [&str; 5] = ["sunflow", "h2", "lucene", "xalan", "fop"];
const EXPERIMENTS_PAGE: &str = "docs/experiments.md";

struct Experiment {
    /// Also that of its region.
    name: &'static str,
    page: &'static str,
    /// It measures these as well, unless the programs are chosen.
    more_programs: &'static [&'static str],
    run: fn(&Lab) -> Outcome<Product>,
}

/// What an experiment gives.
#[derive(Default)]
struct Product {
    /// Paragraphs and tables, in Markdown.
    blocks: Vec<String>,
    /// The name of a file beside the page, and its SVG.
    plot: Option<(&'static str, String)>,
}

const fn experiment(name: &'static str, run: fn(&Lab) -> Outcome<Product>) -> Experiment {
    Experiment { name, page: EXPERIMENTS_PAGE, more_programs: &[], run }
}

static EXPERIMENTS: [Experiment; 7] = [
    experiment("skipflow", skipflow::run),
    Experiment { page: "README.md", ..experiment("sizes", sizes::run) },
    experiment("saturation", saturation::run),
    experiment("type-flow", type_flow::run),
    experiment("path-filters", path_filters::run),
    Experiment { more_programs: value_contexts::SMALL_PROGRAMS, ..experiment("value-contexts", value_contexts::run) },
    experiment("wala", wala::run),
];

pub fn execute(tools: &Tools, arguments: &Arguments) -> Outcome {
    let is_chosen = |it: &&Experiment| arguments.only.is_empty() || arguments.only.iter().any(|name| name == it.name);
    let experiments: Vec<&Experiment> = EXPERIMENTS.iter().filter(is_chosen).collect();
    let region = |experiment: &Experiment| Region { page: arguments.root.join(experiment.page), name: experiment.name };
    // Whatever can be wrong with the call is found before anything is measured.
    experiments.iter().filter(|_| !arguments.print).try_for_each(|experiment| region(experiment).check())?;
    let mut workloads: Vec<Workload> = Vec::new();
    for name in experiments.iter().flat_map(|experiment| arguments.programs_of(experiment)) {
        if workloads.iter().all(|known| known.name != name) {
            workloads.push(Workload::read(&arguments.root.join("benches/applications").join(name))?);
        }
    }

    let store = Store::open(tools)?;
    let subjects: Vec<Subject> = workloads.into_iter().map(|workload| Subject::prepare(&store, workload)).collect();
    let mut failures = 0;
    for experiment in experiments {
        let names = arguments.programs_of(experiment);
        let chosen = subjects.iter().filter(|subject| names.contains(&subject.name.as_str()));
        let lab = Lab::new(&store, &arguments.settings, chosen.collect())?;
        let Product { mut blocks, plot } = (experiment.run)(&lab)?;
        let log = lab.into_log();
        eprintln!("{}: its runs took {:.0} s in all", experiment.name, log.seconds);
        failures += log.failures.len();
        blocks.extend(log.failures_text());
        // The README's table has only sizes, which are the same on every machine.
        blocks.extend((experiment.page == EXPERIMENTS_PAGE).then_some(log.conditions));
        let text = blocks.join("\n\n");
        if arguments.print {
            println!("{text}\n");
            continue;
        }
        let region = region(experiment);
        plot.iter().try_for_each(|(name, svg)| crate::write_whole(&region.page.with_file_name(name), svg))?;
        region.replace(&text)?;
    }
    if failures > 0 { Err(format!("{failures} run(s) failed, and are marked so in the tables")) } else { Ok(()) }
}

impl Arguments {
    fn programs_of(&self, experiment: &Experiment) -> Vec<&str> {
        if self.programs.is_empty() {
            [&PROGRAMS[..], experiment.more_programs].concat()
        } else {
            self.programs.iter().map(|name| name.trim_end_matches('/')).collect()
        }
    }
}

#[test]
fn each_experiment_has_its_region_and_its_workloads() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    for Experiment { name, page, more_programs, .. } in &EXPERIMENTS {
        Region { page: root.join(page), name }.check().unwrap();
        let mut programs = PROGRAMS.iter().chain(*more_programs);
        assert!(programs.all(|program| Workload::is_in(&root.join("benches/applications").join(program))));
    }
}
