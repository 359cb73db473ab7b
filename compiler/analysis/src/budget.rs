//! The limit on an expensive analysis, and its reports of progress.
//!
//! Work is counted and not timed, so an analysis stops at the same point on every machine.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use crate::{Analysis, Error, Options};

/// How many steps an analysis may take. A step is about ten nanoseconds of work, or one byte that the analysis keeps,
/// so the one number bounds both time and memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Budget {
    Off,
    Steps(u64),
}

const UNITS: [(&str, u64); 4] = [("g", 1_000_000_000), ("m", 1_000_000), ("k", 1_000), ("", 1)];

impl Default for Budget {
    fn default() -> Self {
        Self::Steps(2_000_000_000)
    }
}

impl fmt::Display for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let &Self::Steps(steps) = self else { return f.pad("off") };
        let (unit, size) = UNITS.into_iter().find(|&(_, size)| steps >= size && steps % size == 0).unwrap_or(("", 1));
        f.pad(&format!("{}{unit}", steps / size))
    }
}

impl FromStr for Budget {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let lower = text.to_ascii_lowercase();
        let in_unit = |(unit, size)| Some(lower.strip_suffix(unit)?.parse::<u64>().ok()?.saturating_mul(size));
        match UNITS.into_iter().find_map(in_unit) {
            Some(steps) => Ok(Self::Steps(steps)),
            None if lower == "off" => Ok(Self::Off),
            None => Err(format!("expected a number of steps, such as 500m or 4g, or `off`, not `{text}`")),
        }
    }
}

/// How far an analysis has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    pub analysis: Analysis,
    pub steps: u64,
    pub budget: Budget,
    /// How many value contexts it has made, and for how many methods. Both are zero if it has none.
    pub contexts: usize,
    pub methods: usize,
}

/// Hears of [`Progress`] every few million steps, and when the budget is used up.
#[derive(Clone)]
pub struct Listener(Arc<dyn Fn(Progress) + Send + Sync>);

impl Listener {
    pub fn new(listen: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self(Arc::new(listen))
    }
}

impl fmt::Debug for Listener {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Listener")
    }
}

const STEPS_BETWEEN_REPORTS: u64 = 1 << 22;

/// Counts the steps of one analysis against its [`Budget`].
#[derive(Debug)]
pub struct Meter {
    progress: Progress,
    next_report: u64,
    listener: Option<Listener>,
}

impl Meter {
    pub fn new(analysis: Analysis, options: &Options) -> Self {
        let progress = Progress { analysis, steps: 0, budget: options.budget, contexts: 0, methods: 0 };
        Self { progress, next_report: STEPS_BETWEEN_REPORTS, listener: options.progress.clone() }
    }

    /// Counts steps where the work cannot stop; the next [`spend`](Self::spend) holds them against the budget.
    pub fn charge(&mut self, steps: usize) {
        self.progress.steps = self.progress.steps.saturating_add(steps as u64);
    }

    pub(crate) fn note_contexts(&mut self, contexts: usize, methods: usize) {
        (self.progress.contexts, self.progress.methods) = (contexts, methods);
    }

    /// Counts steps, and fails if the budget is used up.
    pub fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.charge(steps);
        let Progress { analysis, steps, budget, .. } = self.progress;
        let is_over = matches!(budget, Budget::Steps(limit) if steps > limit);
        if is_over || steps >= self.next_report {
            self.next_report = steps.saturating_add(STEPS_BETWEEN_REPORTS);
            self.listener.iter().for_each(|Listener(listen)| listen(self.progress));
        }
        if is_over { Err(Error::OverBudget { analysis, budget }) } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Mutex;

    use super::*;

    #[test]
    fn a_budget_reads_as_it_prints() {
        for text in ["off", "0", "1500", "20k", "500m", "2g"] {
            assert_eq!(text.parse::<Budget>().unwrap().to_string(), text);
        }
        assert_eq!("3M".parse(), Ok(Budget::Steps(3_000_000)));
        assert!(["", "m", "-1", "1.5g", "2t"].iter().all(|text| text.parse::<Budget>().is_err()));
    }

    #[test]
    fn a_meter_reports_until_it_runs_out() {
        let heard = Arc::new(Mutex::new(Vec::new()));
        let log = Arc::clone(&heard);
        let progress = Some(Listener::new(move |progress| log.lock().unwrap().push(progress.steps)));
        let (analysis, budget) = (Analysis::Andersen, Budget::Steps(12_000_000));
        let mut meter = Meter::new(analysis, &Options { budget, progress, ..Options::default() });
        assert!((0..4).all(|_| meter.spend(3_000_000).is_ok()));
        assert_eq!(meter.spend(1), Err(Error::OverBudget { analysis, budget }));
        assert_eq!(*heard.lock().unwrap(), [6_000_000, 12_000_000, 12_000_001]);
    }
}
