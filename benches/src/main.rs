//! Measures a skipflow executable and its peers side by side. See docs/performance.md.
//!
//! A time means little by itself, since one run of a command can take half as long again as the next. So each command
//! here runs ours and a peer in turns, several times, and reports the ratio of the medians. It measures whole processes
//! from outside, as a user would see them, and a run that fails or prints something else than the JDK's is an error.
//!
//! For example, `skipflow-bench programs` builds each program of `benches/programs` with `skipflow` and with `javac`,
//! runs both, and prints a table of time and memory. There is one module for each command: `programs`, `compiler`,
//! `analysis`, `sizes` and `papers`. `docs/measuring.md` says which command gives which published table.

mod analysis;
mod applications;
mod compiler;
mod digest;
mod jdk;
mod papers;
mod plot;
mod process;
mod programs;
mod sizes;
mod suite;
mod table;

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;

type Outcome<T = ()> = Result<T, String>;

/// Measures skipflow and its peers side by side
#[derive(Parser)]
struct Arguments {
    #[command(flatten)]
    tools: Tools,
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Args)]
struct Tools {
    /// The compiler to measure [default: the `skipflow` beside this executable]
    #[arg(long, global = true, value_name = "FILE")]
    skipflow: Option<PathBuf>,
    /// The JDK's folder [default: the newest of $JAVA_HOME and those in /usr/lib/jvm]
    #[arg(long, global = true, value_name = "FOLDER")]
    jdk: Option<PathBuf>,
    /// Where the jars of real applications, and all that is made of them, are kept [default: skipflow-applications in
    /// the temporary folder]
    #[arg(long, global = true, value_name = "FOLDER")]
    cache: Option<PathBuf>,
    /// Take the metadata of each real application from NAME/reachability-metadata.json here, and do not trace it
    #[arg(long, global = true, value_name = "FOLDER")]
    metadata: Option<PathBuf>,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Run Java programs as our executables and on the JDK
    Programs(programs::Arguments),
    /// Analyse and build ever larger programs, and let another analyser try them
    Analysis(analysis::Arguments),
    /// Compile Java programs with skipflow and with javac
    Compiler(compiler::Arguments),
    /// Tabulate the sizes of executables, each analysis against its fair baseline
    Sizes(sizes::Arguments),
    /// Repeat the five papers' experiments on real applications, and write their tables
    Papers(papers::Arguments),
}

impl Tools {
    fn skipflow(&self) -> Outcome<PathBuf> {
        let beside = || std::env::current_exe().unwrap_or_default().with_file_name("skipflow");
        let path = self.skipflow.clone().unwrap_or_else(beside);
        path.canonicalize().map_err(|error| format!("{}: {error}; name the compiler with --skipflow", path.display()))
    }

    fn jdk(&self) -> Outcome<jdk::Jdk> {
        jdk::Jdk::find(self.jdk.as_deref())
    }
}

fn scratch() -> Outcome<tempfile::TempDir> {
    tempfile::tempdir().map_err(|error| format!("cannot make a temporary folder: {error}"))
}

/// For `map_err`: puts the path before an error.
fn about<E: Display>(path: &Path) -> impl Fn(E) -> String {
    move |error| format!("{}: {error}", path.display())
}

/// If the harness is interrupted, the file is as it was.
fn write_whole(path: &Path, text: &str) -> Outcome {
    let partial = path.with_added_extension(format!("{}.partial", std::process::id()));
    std::fs::write(&partial, text).and_then(|()| std::fs::rename(&partial, path)).map_err(about(path))
}

fn main() -> ExitCode {
    let Arguments { tools, command } = Arguments::parse();
    let outcome = match command {
        Command::Programs(arguments) => programs::execute(&tools, &arguments),
        Command::Analysis(arguments) => analysis::execute(&tools, &arguments),
        Command::Compiler(arguments) => compiler::execute(&tools, &arguments),
        Command::Sizes(arguments) => sizes::execute(&tools, &arguments),
        Command::Papers(arguments) => papers::execute(&tools, &arguments),
    };
    outcome.inspect_err(|message| eprintln!("error: {message}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
