//! `skipflow playground`: serves the explorer with an editor, on this machine only.
//!
//! The page, whose files are in `compiler/cli/playground`, holds the text of the program. After each edit it sends that
//! text as a *job*, and shows the *events* that come back: the errors, the explorer's data, a line of output.
//!
//! ```text
//! page --> http --> guard --> server --+--> assets      the page's files and the lessons
//!                                      +--> workspace   the files that were opened, and saving
//!                                      '--> supervisor --(a new process)--> worker --> sandbox
//! ```
//!
//! Two things are not trusted. Any site that the browser has open can send requests to this machine, so `guard` admits
//! only those of our own page. And a program that is half typed may loop or eat memory, even while it is compiled. So
//! the server never compiles: each job has a `worker` process of its own, which the `supervisor` kills at a limit, or
//! as soon as the page no longer wants the answer. `docs/playground.md` is the manual.

mod assets;
mod guard;
mod http;
mod job;
mod problems;
mod sandbox;
mod server;
mod supervisor;
mod worker;
mod workspace;

use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;
use std::time::Duration;

use serde_json::json;
use skipflow_analysis::Analysis;

use super::AnalysisList;
use crate::failure::{Failure, Outcome, reason};
use crate::terminal;
use guard::Guard;
use server::Server;
use supervisor::Supervisor;
use workspace::Workspace;

/// A browser keeps unsaved edits by port, so they are found again if the next start has the same one.
const USUAL_PORT: u16 = 7547;

#[derive(clap::Args)]
pub struct Arguments {
    /// .java and .ssa files to edit, and folders of them; by default, a new program
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The class to start in, if several have a main method
    #[arg(long, value_name = "CLASS")]
    main: Option<String>,
    /// The analyses to begin with; the page opens on the last
    #[arg(long, value_name = "A,B", default_value = "pta,skipflow")]
    analysis: AnalysisList,
    /// The port on 127.0.0.1, or 0 for any [default: 7547, or any if that is taken]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// How long an analysis, a run or a comparison may take
    #[arg(long, value_name = "SECONDS", default_value_t = 10, value_parser = clap::value_parser!(u64).range(1..=3600))]
    time_limit: u64,
    /// Do one job for a server, from standard input
    #[arg(long, hide = true, exclusive = true)]
    worker: bool,
}

pub fn execute(arguments: Arguments) -> Outcome {
    if arguments.worker {
        return worker::work();
    }
    let workspace = Workspace::open(&arguments.paths)?;
    let cannot_listen = |error| {
        let port = arguments.port.map(|port| format!(":{port}")).unwrap_or_default();
        Failure::input(format!("cannot listen on 127.0.0.1{port}: {}", reason(&error)))
            .hint("`--port 0` takes any port that is free")
    };
    let listen = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let listener = arguments.port.map_or_else(|| listen(USUAL_PORT).or_else(|_| listen(0)), listen);
    let listener = listener.map_err(cannot_listen)?;
    let guard = Guard::new(listener.local_addr().map_err(cannot_listen)?.port())?;
    let supervisor = Supervisor::new(Duration::from_secs(arguments.time_limit))?;
    terminal::print(&format!("{}\n", guard.address()))?;
    terminal::progress("open this address in a browser; Ctrl-C stops the playground");

    let names = |analyses: &[Analysis]| analyses.iter().map(|analysis| analysis.name()).collect::<Vec<_>>();
    let setup = json!({
        "allAnalyses": names(Analysis::ALL),
        "analyses": names(&arguments.analysis.0),
        "main": arguments.main,
        "lessons": assets::lessons(),
    });
    Server { guard, supervisor, workspace: workspace.into(), setup: setup.to_string() }.serve(&listener)
}
