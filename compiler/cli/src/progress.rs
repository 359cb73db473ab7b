//! A line on the terminal that shows how far a long analysis has got.

use std::io::IsTerminal;
use std::time::{Duration, Instant};

use skipflow_analysis::{Budget, Listener, Options, Progress};

use crate::terminal;

/// Quick work shows nothing.
const DELAY: Duration = Duration::from_millis(500);
const WIDTH: usize = 72;

/// Runs `work` with options that report to the terminal, if there is one, and clears the line afterwards.
pub fn shown<T>(options: &Options, work: impl FnOnce(&Options) -> T) -> T {
    if !std::io::stderr().is_terminal() {
        return work(options);
    }
    let started = Instant::now();
    let show = move |line: &str| {
        if started.elapsed() > DELAY {
            terminal::tell(&format!("{line:WIDTH$}\r"));
        }
    };
    let progress = Some(Listener::new(move |progress| show(&describe(progress))));
    let result = work(&Options { progress, ..options.clone() });
    show("");
    result
}

fn describe(Progress { analysis, steps, budget, .. }: Progress) -> String {
    let done = format!("analysing with {analysis}: {}m steps", steps / 1_000_000);
    match budget {
        Budget::Off => done,
        Budget::Steps(limit) => format!("{done}, {}% of the budget", steps.saturating_mul(100) / limit.max(1)),
    }
}
