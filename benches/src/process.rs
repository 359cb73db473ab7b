//! Runs a whole process, and takes what it cost from the kernel.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use crate::{Outcome, table};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cost {
    /// Seconds, as is the next.
    pub wall: f64,
    /// Of all threads, in the program and in the kernel.
    pub cpu: f64,
    /// The most bytes resident at once.
    pub memory: f64,
}

pub struct Finished {
    pub cost: Cost,
    pub output: String,
}

/// A process that ended by itself, well or badly.
pub struct Ended {
    pub status: ExitStatus,
    errors: String,
    pub finished: Finished,
}

/// How often a process with a time limit is looked at. Its wall time is too long by up to this much.
const POLL_INTERVAL: Duration = Duration::from_millis(20);

/// Fails unless the command succeeds.
pub fn measure(command: &mut Command) -> Outcome<Finished> {
    let name = command.get_program().display().to_string();
    let (Ended { status, errors, finished }, _) = run(command, None).map_err(|error| cannot_run(command, error))?;
    if status.success() { Ok(finished) } else { Err(format!("{name} failed ({status})\n{}", errors.trim_end())) }
}

/// Kills the process at the limit, and then gives `None`.
pub fn run_within(command: &mut Command, limit: Duration) -> Outcome<Option<Ended>> {
    let (ended, was_killed) = run(command, Some(limit)).map_err(|error| cannot_run(command, error))?;
    Ok((!was_killed).then_some(ended))
}

impl Ended {
    /// One line on what went wrong: the compiler's error if there is one, since warnings can come before it.
    pub fn complaint(&self) -> String {
        let is_error = |line: &&str| line.starts_with("error") || line.starts_with("Exception");
        let line = self.errors.lines().find(is_error).or(self.errors.lines().last());
        format!("{} ({})", line.unwrap_or("no message"), self.status)
    }
}

fn cannot_run(command: &Command, error: io::Error) -> String {
    format!("cannot run {}: {error}", command.get_program().display())
}

/// Also says whether the process was killed at the limit.
fn run(command: &mut Command, limit: Option<Duration>) -> io::Result<(Ended, bool)> {
    // Files, unlike pipes, need no reader that would compete for a core.
    let (output, errors) = (tempfile::tempfile()?, tempfile::tempfile()?);
    command.stdin(Stdio::null()).stdout(output.try_clone()?).stderr(errors.try_clone()?);
    let started = Instant::now();
    let (mut child, mut was_killed) = (command.spawn()?, false);
    let (status, usage) = loop {
        match wait(child.id(), if limit.is_some() { libc::WNOHANG } else { 0 })? {
            Some(ended) => break ended,
            None if limit.is_some_and(|limit| started.elapsed() > limit) => was_killed = child.kill().is_ok(),
            None => {}
        }
        std::thread::sleep(POLL_INTERVAL);
    };
    let wall = started.elapsed().as_secs_f64();
    let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
    let cpu = seconds(usage.ru_utime) + seconds(usage.ru_stime);
    let cost = Cost { wall, cpu, memory: usage.ru_maxrss as f64 * 1024.0 };
    Ok((Ended { status, errors: text_of(errors)?, finished: Finished { cost, output: text_of(output)? } }, was_killed))
}

/// `None` if the options say not to wait, and the process is still running.
fn wait(child: u32, options: libc::c_int) -> io::Result<Option<(ExitStatus, libc::rusage)>> {
    let mut status = 0;
    // SAFETY: `rusage` is plain numbers, for which zero is valid.
    let mut usage = unsafe { std::mem::zeroed() };
    // SAFETY: both pointers are to live locals of the types that `wait4` fills.
    match unsafe { libc::wait4(child as libc::pid_t, &mut status, options, &mut usage) } {
        ..0 => Err(io::Error::last_os_error()),
        0 => Ok(None),
        _ => Ok(Some((ExitStatus::from_raw(status), usage))),
    }
}

fn text_of(mut file: File) -> io::Result<String> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.read_to_end(&mut bytes)?;
    Ok(String::from_utf8(bytes).unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned()))
}

/// `figures` is not empty.
pub fn median(mut figures: Vec<f64>) -> f64 {
    figures.sort_by(f64::total_cmp);
    f64::midpoint(figures[(figures.len() - 1) / 2], figures[figures.len() / 2])
}

/// `figures` is not empty.
pub fn geometric_mean(figures: Vec<f64>) -> f64 {
    (figures.iter().map(|it| it.ln()).sum::<f64>() / figures.len() as f64).exp()
}

impl Cost {
    /// Of each figure on its own. `costs` is not empty.
    pub fn median(costs: &[Self]) -> Self {
        Self::combine(costs, median)
    }

    pub fn geometric_mean(costs: &[Self]) -> Self {
        Self::combine(costs, geometric_mean)
    }

    pub fn worst(costs: &[Self]) -> Self {
        Self::combine(costs, |figures| figures.into_iter().fold(0.0, f64::max))
    }

    pub fn relative_to(self, peer: Self) -> Self {
        Self::combine(&[self, peer], |pair| pair[0] / pair[1])
    }

    /// The cells for a cost that is [relative](Self::relative_to) to another.
    pub fn ratios(self) -> [String; 3] {
        [self.wall, self.cpu, self.memory].map(table::ratio)
    }

    /// The cells for seconds and megabytes.
    pub fn figures(self) -> [String; 2] {
        [table::seconds(self.wall), format!("{:.0}", self.memory / f64::from(1 << 20))]
    }

    fn combine(costs: &[Self], how: impl Fn(Vec<f64>) -> f64) -> Self {
        let of = |figure: fn(&Self) -> f64| how(costs.iter().map(figure).collect());
        Self { wall: of(|cost| cost.wall), cpu: of(|cost| cost.cpu), memory: of(|cost| cost.memory) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_combined_one_by_one() {
        let costs = [[1.0, 9.0, 2.0], [4.0, 1.0, 2.0], [2.0, 3.0, 16.0]];
        let costs = costs.map(|[wall, cpu, memory]| Cost { wall, cpu, memory });
        assert_eq!(Cost::median(&costs), Cost { wall: 2.0, cpu: 3.0, memory: 2.0 });
        assert_eq!(Cost::worst(&costs), Cost { wall: 4.0, cpu: 9.0, memory: 16.0 });
        assert!((Cost::geometric_mean(&costs).memory - 4.0).abs() < 1e-9);
    }

    #[test]
    fn a_failure_is_no_measurement() {
        assert_eq!(measure(Command::new("sh").args(["-c", "echo done"])).unwrap().output, "done\n");
        let failure = measure(Command::new("sh").args(["-c", "echo broken >&2; exit 3"])).err().unwrap();
        assert_eq!(failure, "sh failed (exit status: 3)\nbroken");
    }
}
