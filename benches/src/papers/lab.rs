//! Makes the runs that an experiment asks for, each under a time limit, and keeps their results on disk.
//!
//! A result is filed under the compiler's executable, the application and the query. So an interrupted command goes on
//! where it stopped, and a new build of the compiler is measured afresh. A run that hit the time limit is filed too,
//! and is tried again only under a higher limit. A run that failed is always tried again.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::Duration;

use clap::value_parser;
use serde_json::{Value, json};

use super::figures::{Lack, Run};
use super::wala;
use crate::applications::{Application, Store, Workload};
use crate::digest::Digest;
use crate::process::run_within;
use crate::{Outcome, about};

#[derive(clap::Args)]
pub struct Settings {
    /// How long one analysis or build may take
    #[arg(long, value_name = "SECONDS", default_value_t = 300, value_parser = value_parser!(u32).range(1..))]
    limit: u32,
    /// How long WALA's analysis may take
    #[arg(long, value_name = "SECONDS", default_value_t = 60, value_parser = value_parser!(u32).range(1..))]
    pub wala_limit: u32,
    /// The compiler's --budget [default: the compiler's]
    #[arg(long, value_name = "STEPS|off")]
    budget: Option<String>,
    /// How often to make each build of Table 1; the median time counts
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u32).range(1..))]
    pub runs: u32,
    /// How many runs to make at once; more than one disturbs their times
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u32).range(1..))]
    jobs: u32,
}

/// One process to be run on an application. `options` are the words that follow `--analysis`.
pub enum Query {
    /// A whole build. Each round of it is a run of its own.
    Build {
        options: &'static str,
        round: u32,
    },
    /// The analysis alone, with its counters and clients.
    Count {
        options: String,
    },
    /// One run of the workload in the interpreter, and several analyses that are checked against it.
    Verify {
        analyses: &'static [&'static str],
    },
    Wala {
        seconds: u32,
    },
}

/// A program to be measured.
pub struct Subject {
    pub name: String,
    pub title: String,
    /// If it could not be prepared, each of its runs fails.
    application: Outcome<Application>,
}

pub struct Lab<'a> {
    store: &'a Store,
    pub settings: &'a Settings,
    pub subjects: Vec<&'a Subject>,
    /// The digest of the compiler's executable.
    compiler: String,
    log: Mutex<Log>,
}

/// What there is to say of an experiment's runs, beside their figures.
#[derive(Default)]
pub struct Log {
    /// Of all the runs, whenever they were made.
    pub seconds: f64,
    pub failures: Vec<String>,
    /// A sentence on the tools and the machine.
    pub conditions: String,
    most_jobs: u64,
}

impl Subject {
    pub fn prepare(store: &Store, workload: Workload) -> Self {
        Self { name: workload.name.clone(), title: workload.title.clone(), application: store.prepare(workload) }
    }
}

impl Query {
    fn describe(&self) -> String {
        match self {
            Self::Build { options, .. } => format!("compare --analysis {options}"),
            Self::Count { options } => format!("analyze --counts --analysis {options}"),
            Self::Verify { analyses } => format!("verify --analysis {}", analyses.join(",")),
            Self::Wala { .. } => "WALA".into(),
        }
    }

    /// Tells it apart from every other query.
    fn key(&self) -> String {
        match *self {
            Self::Build { round: number, .. } | Self::Wala { seconds: number } => {
                format!("{} {number}", self.describe())
            }
            _ => self.describe(),
        }
    }
}

impl<'a> Lab<'a> {
    pub fn new(store: &'a Store, settings: &'a Settings, subjects: Vec<&'a Subject>) -> Outcome<Self> {
        let mut compiler = Digest::default();
        compiler.add_file(&store.skipflow)?;
        Ok(Self { store, settings, subjects, compiler: compiler.text(), log: Mutex::default() })
    }

    /// For each subject, the run of each query.
    pub fn measure(&self, queries: &[Query]) -> Vec<Vec<Run>> {
        let pairs = self.subjects.iter().flat_map(|&subject| queries.iter().map(move |query| (subject, query)));
        let tasks: Vec<_> = pairs.map(|(subject, query)| (subject, query, OnceLock::new())).collect();
        let next = AtomicUsize::new(0);
        let work = || {
            while let Some((subject, query, run)) = tasks.get(next.fetch_add(1, Ordering::Relaxed)) {
                run.get_or_init(|| self.run(subject, query));
            }
        };
        std::thread::scope(|scope| {
            (0..tasks.len().min(self.settings.jobs as usize)).for_each(|_| _ = scope.spawn(work))
        });
        let runs: Vec<Run> = tasks.into_iter().filter_map(|(.., run)| run.into_inner()).collect();
        runs.chunks(queries.len()).map(<[Run]>::to_vec).collect()
    }

    fn log(&self) -> MutexGuard<'_, Log> {
        self.log.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn run(&self, subject: &Subject, query: &Query) -> Run {
        let application = subject.application.as_ref().map_err(String::clone);
        match application.and_then(|application| self.record(application, query)) {
            Ok(mut record) => {
                let mut log = self.log();
                log.seconds += record["seconds"].as_f64().unwrap_or(0.0);
                log.most_jobs = log.most_jobs.max(record["jobs"].as_u64().unwrap_or(1));
                match record["over"].as_u64() {
                    Some(limit) => Run::lacking(Lack::OverTime(limit)),
                    None => Run::of(record["report"].take()),
                }
            }
            Err(problem) => {
                eprintln!("{}: {}: {problem}", subject.name, query.describe());
                let place = format!("{}/", self.store.folder.display());
                let reason = problem.lines().take(2).collect::<Vec<_>>().join(": ").replace(&place, "");
                self.log().failures.push(format!("- {}, `{}`: {reason}", subject.title, query.describe()));
                Run::lacking(Lack::Failed)
            }
        }
    }

    /// What is filed of a run: its `seconds` and `jobs`, and either its `report` or the limit that it went `over`.
    fn record(&self, application: &Application, query: &Query) -> Outcome<Value> {
        let mut key = Digest::default();
        key.add(&format!("{} {} {:?}", application.digest, query.key(), self.settings.budget));
        let (name, limit) = (&application.workload.name, self.limit(query));
        let folder = self.store.folder.join("measurements").join(&self.compiler);
        let path = folder.join(format!("{name}-{}.json", key.text()));
        let filed = fs::read_to_string(&path).ok().and_then(|text| serde_json::from_str::<Value>(&text).ok());
        let stands = |it: &Value| it["report"].is_object() || it["over"].as_u64().is_some_and(|over| over >= limit);
        if let Some(record) = filed.filter(stands) {
            return Ok(record);
        }

        let scratch = application.workload.fresh_folder()?;
        let mut command = self.command(application, query, scratch.path())?;
        let mut record = json!({ "query": query.describe(), "jobs": self.settings.jobs });
        match run_within(command.current_dir(&scratch), Duration::from_secs(limit))? {
            None => (record["over"], record["seconds"]) = (limit.into(), limit.into()),
            Some(ended) => {
                // The compiler still reports, and exits with 1, at its budget or if a run refutes an analysis.
                let report = serde_json::from_str::<Value>(&ended.finished.output).ok().filter(Value::is_object);
                let report = report.filter(|_| matches!(ended.status.code(), Some(0 | 1)));
                record["report"] = report.ok_or_else(|| ended.complaint())?;
                record["seconds"] = ended.finished.cost.wall.into();
                if let Some(status) = record["report"]["exit_status"].as_i64().filter(|&status| status != 0) {
                    return Err(format!("the workload ended with status {status}"));
                }
            }
        }
        eprintln!("{name}: {}: {:.1} s", query.describe(), record["seconds"].as_f64().unwrap_or(0.0));
        fs::create_dir_all(&folder).map_err(about(&folder))?;
        crate::write_whole(&path, &record.to_string())?;
        Ok(record)
    }

    /// In seconds, for the whole process.
    fn limit(&self, query: &Query) -> u64 {
        let each = u64::from(self.settings.limit);
        match *query {
            Query::Build { .. } | Query::Count { .. } => each,
            // The interpreter counts as one more analysis.
            Query::Verify { analyses } => each * (analyses.len() as u64 + 1),
            // WALA stops its analysis by itself, but first it must read the JDK.
            Query::Wala { seconds } => each + u64::from(seconds),
        }
    }

    fn command(&self, application: &Application, query: &Query, scratch: &Path) -> Outcome<Command> {
        if let Query::Wala { seconds } = *query {
            // Only one of the threads may fetch its package.
            let _alone = self.log();
            return wala::command(self.store, application, seconds, scratch);
        }
        let words = query.describe();
        let (name, options) = words.split_once(' ').unwrap_or_default();
        let mut command = application.command(&self.store.skipflow, name);
        command.args(options.split(' ')).args(["--missing", "assume", "--json"]);
        command.args(self.settings.budget.iter().flat_map(|budget| ["--budget", budget]));
        match query {
            Query::Build { .. } => _ = command.args(["--target", "x86_64"]),
            Query::Verify { .. } => _ = command.arg("--").args(&application.workload.arguments),
            _ => {}
        }
        Ok(command)
    }

    pub fn into_log(self) -> Log {
        let mut log = self.log.into_inner().unwrap_or_else(PoisonError::into_inner);
        let folder = self.store.skipflow.parent().and_then(Path::file_name).unwrap_or_default();
        let profile = ["debug", "release"].into_iter().find(|&profile| folder == profile);
        let build = profile.map_or("a build".into(), |profile| format!("a {profile} build"));
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let budget = self.settings.budget.as_ref().map_or(String::new(), |it| format!(" and `--budget {it}`"));
        let pace = if log.most_jobs > 1 { format!("{} runs", log.most_jobs) } else { "one run".into() };
        log.conditions = format!(
            "Measured with {build} of skipflow{budget}, on {cores} cores, {pace} at a time. The JDK is {}.",
            self.store.jdk.version,
        );
        log.failures.sort();
        log.failures.dedup();
        log
    }
}

impl Log {
    pub fn failures_text(&self) -> Option<String> {
        (!self.failures.is_empty()).then(|| format!("These runs failed:\n\n{}", self.failures.join("\n")))
    }
}
