//! Adds up the time that each phase takes.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use skipflow_report::timings::{self, Spent};
use skipflow_source::phase::Phase;

pub struct Timings {
    started: Moment,
    running: Option<(Phase, Moment)>,
    phases: BTreeMap<Phase, Spent>,
}

impl Timings {
    pub fn start() -> Self {
        Self { started: Moment::now(), running: None, phases: BTreeMap::new() }
    }

    pub fn begin(&mut self, phase: Phase) {
        self.running = Some((phase, Moment::now()));
    }

    pub fn end(&mut self) {
        let Some((phase, begun)) = self.running.take() else { return };
        let (sum, spent) = (self.phases.entry(phase).or_default(), begun.elapsed());
        *sum = Spent { wall: sum.wall + spent.wall, processor: sum.processor + spent.processor };
    }

    pub fn running(&self) -> Option<Phase> {
        self.running.map(|(phase, _)| phase)
    }

    pub fn elapsed(&self) -> Duration {
        self.started.wall.elapsed()
    }

    pub fn text(&self) -> String {
        timings::text(&self.phases, self.started.elapsed())
    }
}

#[derive(Clone, Copy)]
struct Moment {
    wall: Instant,
    processor: Duration,
}

impl Moment {
    fn now() -> Self {
        Self { wall: Instant::now(), processor: processor_time() }
    }

    fn elapsed(self) -> Spent {
        let now = Self::now();
        Spent { wall: now.wall - self.wall, processor: now.processor.saturating_sub(self.processor) }
    }
}

#[cfg(unix)]
fn processor_time() -> Duration {
    rustix::time::clock_gettime(rustix::time::ClockId::ProcessCPUTime).try_into().unwrap_or_default()
}

#[cfg(not(unix))]
fn processor_time() -> Duration {
    Duration::ZERO
}
