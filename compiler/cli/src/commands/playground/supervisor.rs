//! Starts a worker process for each job, passes its events on to the page, and kills it when it must stop.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::atomic::AtomicUsize;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::assets::DATA_POLICY;
use super::http::{Connection, Refusal, Status};
use super::server::Seat;
use crate::failure::{Failure, Outcome, reason};

const MOST_WORKERS: usize = 4;
const MOST_MEMORY_BYTES: u64 = 2 << 30;
/// How often a worker's time and memory, and the page's interest in it, are checked.
const INTERVAL: Duration = Duration::from_millis(5);
/// The only variables of the environment that a worker gets. They are the compiler's: a program sees none.
const KEPT_VARIABLES: [&str; 3] = ["RAYON_NUM_THREADS", "RUST_BACKTRACE", "SKIPFLOW_LIBRARY"];

pub struct Supervisor {
    executable: PathBuf,
    time_limit: Duration,
    workers: AtomicUsize,
}

impl Supervisor {
    pub fn new(time_limit: Duration) -> Outcome<Self> {
        // This link leads to the running version even after a new one has been installed over it.
        let link = PathBuf::from("/proc/self/exe");
        let executable = if link.exists() { Ok(link) } else { std::env::current_exe() };
        let executable =
            executable.map_err(|error| Failure::input(format!("cannot find skipflow itself: {}", reason(&error))))?;
        Ok(Self { executable, time_limit, workers: AtomicUsize::new(0) })
    }

    /// Answers with one event on each line. The last is `ended`, or else `stopped` with the reason.
    pub fn run(&self, job: &Value, connection: &mut Connection) -> Result<(), Refusal> {
        let _seat = self.wait_for_seat(connection)?;
        let cannot_start = |error| Status::FAILED.because(format!("Cannot start the compiler: {}.", reason(&error)));
        let mut worker = self.start().map_err(cannot_start)?;
        let (output, errors) = (worker.stdout.take(), worker.stderr.take());
        // The worker ends when this pipe closes, so it cannot outlive a server that is killed.
        let mut input = worker.stdin.take();
        thread::scope(|scope| {
            let (sender, events) = mpsc::sync_channel(256);
            scope.spawn(|| input.as_mut().map(|input| input.write_all(format!("{job}\n").as_bytes())));
            scope.spawn(|| output.map(|output| forward_lines(output, sender)));
            let last_words = scope.spawn(|| errors.map(read_text).unwrap_or_default());

            let relayed = self.relay(events, &worker, connection);
            if !matches!(relayed, Ok(None)) {
                let _ = worker.kill();
            }
            let status = worker.wait();
            let last_event = match (relayed, status) {
                (Err(_), _) => return,
                (Ok(Some(limit)), _) => json!({ "stopped": limit }),
                (Ok(None), Ok(status)) if !status.success() => {
                    let words = last_words.join().unwrap_or_default();
                    json!({ "stopped": format!("The compiler failed ({status}). {}", words.trim()) })
                }
                (Ok(None), _) => json!({ "ended": true }),
            };
            let _ = connection.write_all(format!("{last_event}\n").as_bytes());
        });
        Ok(())
    }

    fn wait_for_seat(&self, connection: &Connection) -> Result<Seat<'_>, Refusal> {
        let started = Instant::now();
        while started.elapsed() < self.time_limit && !connection.is_abandoned() {
            if let Some(seat) = Seat::take(&self.workers, MOST_WORKERS) {
                return Ok(seat);
            }
            thread::sleep(INTERVAL);
        }
        Err(Status::BUSY.because(format!("The playground is busy with {MOST_WORKERS} other jobs.")))
    }

    fn start(&self) -> io::Result<Child> {
        Command::new(&self.executable)
            .args(["playground", "--worker"])
            .env_clear()
            .envs(KEPT_VARIABLES.iter().filter_map(|name| Some((name, std::env::var_os(name)?))))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
    }

    /// Goes on until the events end, or the worker passes a limit, which it then names. An error means that the page
    /// is gone.
    fn relay(&self, events: Receiver<Vec<u8>>, worker: &Child, page: &mut Connection) -> io::Result<Option<String>> {
        page.begin(Status::OK, "application/x-ndjson", DATA_POLICY, self.time_limit)?;
        let (started, mut checked) = (Instant::now(), Instant::now());
        loop {
            match events.recv_timeout(INTERVAL) {
                Ok(event) => page.write_all(&event)?,
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return Ok(None),
            }
            if checked.elapsed() < INTERVAL {
                continue;
            }
            checked = Instant::now();
            if page.is_abandoned() {
                return Err(io::ErrorKind::BrokenPipe.into());
            } else if started.elapsed() > self.time_limit {
                let seconds = self.time_limit.as_secs();
                return Ok(Some(format!("Stopped at the time limit of {seconds} s, which `--time-limit` sets.")));
            } else if memory_of(worker).is_some_and(|bytes| bytes > MOST_MEMORY_BYTES) {
                return Ok(Some(format!("Stopped at the memory limit of {} GB.", MOST_MEMORY_BYTES >> 30)));
            }
        }
    }
}

/// Sends whole lines only, so that no event is cut short when its worker is killed.
fn forward_lines(output: ChildStdout, sender: SyncSender<Vec<u8>>) {
    let mut output = BufReader::with_capacity(1 << 16, output);
    loop {
        let mut line = Vec::new();
        if output.read_until(b'\n', &mut line).is_err() || !line.ends_with(b"\n") || sender.send(line).is_err() {
            return;
        }
    }
}

fn read_text(mut stream: impl Read) -> String {
    let mut bytes = Vec::new();
    let _ = stream.read_to_end(&mut bytes);
    String::from_utf8_lossy(&bytes).into_owned()
}

/// The bytes that a process really holds, where Linux tells. `ulimit -v` would count the large stacks that the compiler
/// only reserves.
fn memory_of(process: &Child) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{}/status", process.id())).ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?.trim().strip_suffix(" kB")?;
    Some(kilobytes.parse::<u64>().ok()? << 10)
}
