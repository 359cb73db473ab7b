//! Watches the phases: times them, and shows on a terminal how far a long one has got.

use std::io::IsTerminal;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use skipflow_analysis::{Budget, Listener, Progress};
use skipflow_source::phase::{self, Phase, Watcher};

use crate::terminal;
use crate::timings::Timings;

/// Quick work shows nothing.
const DELAY: Duration = Duration::from_millis(500);
const INTERVAL: Duration = Duration::from_millis(100);
const BAR_WIDTH: usize = 20;

static MONITOR: LazyLock<Monitor> = LazyLock::new(|| Monitor {
    state: Mutex::new(State { timings: Timings::start(), units: 0, steps: None, shown: 0 }),
    done: AtomicUsize::new(0),
    is_shown: std::io::stderr().is_terminal(),
});

struct Monitor {
    state: Mutex<State>,
    done: AtomicUsize,
    is_shown: bool,
}

struct State {
    timings: Timings,
    units: usize,
    /// Of an analysis that counts its steps.
    steps: Option<Progress>,
    /// The length of the line on the terminal.
    shown: usize,
}

pub fn start() {
    phase::watch(&*MONITOR);
    if MONITOR.is_shown {
        // Without the thread there is no line, and no other harm.
        let _ = std::thread::Builder::new().spawn(|| {
            std::thread::sleep(DELAY);
            loop {
                MONITOR.redraw();
                std::thread::sleep(INTERVAL);
            }
        });
    }
}

/// For the analyses that have a budget.
pub fn listener() -> Listener {
    Listener::new(|progress| MONITOR.state().steps = Some(progress))
}

/// How far the last analysis had got when it was last heard from, unless another phase has begun since.
pub fn last_heard() -> Option<Progress> {
    MONITOR.state().steps
}

/// The table of the phases so far.
pub fn timings() -> String {
    MONITOR.state().timings.text()
}

impl Monitor {
    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn redraw(&self) {
        let mut state = self.state();
        if let Some(phase) = state.timings.running() {
            let amount = state.steps.map_or_else(|| bar(self.done.load(Relaxed), state.units), describe);
            let line = format!("{:5.1} s  {phase:8}  {amount}", state.timings.elapsed().as_secs_f64());
            state.show(&line);
        }
    }
}

impl State {
    /// Leaves the cursor at the line's start, and needs no escape codes.
    fn show(&mut self, line: &str) {
        let width = std::mem::replace(&mut self.shown, line.len());
        if width + line.len() > 0 {
            terminal::tell(&format!("{line:width$}\r"));
        }
    }
}

impl Watcher for Monitor {
    fn begin(&self, phase: Phase, units: usize) {
        let mut state = self.state();
        state.timings.begin(phase);
        (state.units, state.steps) = (units, None);
        self.done.store(0, Relaxed);
    }

    fn advance(&self, units: usize) {
        if self.is_shown {
            self.done.fetch_add(units, Relaxed);
        }
    }

    /// Nothing else is printed during a phase, so the line is gone before anything is.
    fn end(&self) {
        let mut state = self.state();
        state.timings.end();
        state.show("");
    }
}

fn bar(done: usize, units: usize) -> String {
    let Some(percent) = (done.min(units) * 100).checked_div(units) else { return String::new() };
    format!("[{:BAR_WIDTH$}] {percent}%", "=".repeat(percent * BAR_WIDTH / 100))
}

fn describe(Progress { analysis, steps, budget, .. }: Progress) -> String {
    let done = format!("{analysis}: {}m steps", steps / 1_000_000);
    match budget {
        Budget::Off => done,
        Budget::Steps(limit) => format!("{done}, {}% of the budget", steps.saturating_mul(100) / limit.max(1)),
    }
}
