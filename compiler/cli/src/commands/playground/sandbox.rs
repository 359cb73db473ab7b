//! All that a program can reach when the playground runs it: its arguments, its input, its output and the clock.
//!
//! The interpreter meets the system only through a `Host`. Each method that is not written here keeps its default, in
//! which there are no files and no environment.

use std::io::{Cursor, Read};
use std::time::{Duration, Instant, SystemTime};

use serde_json::json;
use skipflow_ir::interpret::{Errno, Host};

use super::worker::emit;

pub const HEAP_BYTES: usize = 256 << 20;
const MOST_OUTPUT_BYTES: usize = 200_000;
const PERMISSION_DENIED: Errno = Errno(13);
/// The events for standard output and standard error.
const STREAMS: [&str; 2] = ["out", "err"];

pub struct Sandbox {
    arguments: Vec<String>,
    input: Cursor<String>,
    /// For each stream, the first bytes of a character whose others have yet to be written.
    unfinished: [Vec<u8>; 2],
    written: usize,
    started: Instant,
}

impl Sandbox {
    pub fn new(arguments: Vec<String>, input: String) -> Self {
        let unfinished = Default::default();
        Self { arguments, input: Cursor::new(input), unfinished, written: 0, started: Instant::now() }
    }

    /// Shows what was held back.
    pub fn finish(self) {
        STREAMS.iter().zip(&self.unfinished).for_each(|(stream, bytes)| show(stream, bytes));
    }
}

fn show(stream: &str, bytes: &[u8]) {
    if !bytes.is_empty() {
        emit(&json!({ stream: String::from_utf8_lossy(bytes) }));
    }
}

impl Host for Sandbox {
    fn write(&mut self, descriptor: i32, bytes: &[u8]) -> Result<usize, Errno> {
        let stream = [1, 2].iter().position(|&it| it == descriptor).ok_or(Errno::BAD_DESCRIPTOR)?;
        let allowed = bytes.len().min(MOST_OUTPUT_BYTES - self.written);
        self.written += allowed;
        let pending = &mut self.unfinished[stream];
        pending.extend(&bytes[..allowed]);
        let complete = pending.len() - pending.utf8_chunks().last().map_or(0, |chunk| chunk.invalid().len());
        show(STREAMS[stream], &pending[..complete]);
        pending.drain(..complete);
        if allowed < bytes.len() {
            // An error would not stop the program, as `System.out` swallows it.
            emit(&json!({ "stopped": format!("Stopped at the output limit of {} KB.", MOST_OUTPUT_BYTES / 1000) }));
            std::process::exit(0);
        }
        Ok(allowed)
    }

    fn read(&mut self, descriptor: i32, buffer: &mut [u8]) -> Result<usize, Errno> {
        if descriptor == 0 { Ok(self.input.read(buffer).unwrap_or(0)) } else { Err(Errno::BAD_DESCRIPTOR) }
    }

    fn available(&mut self, descriptor: i32) -> Result<i32, Errno> {
        let left = self.input.get_ref().len() as u64 - self.input.position();
        if descriptor == 0 { Ok(left as i32) } else { Err(Errno::BAD_DESCRIPTOR) }
    }

    /// The default refuses too, but with words that would puzzle.
    fn open(&mut self, _path: &[u8], _mode: i32) -> Result<i32, Errno> {
        Err(PERMISSION_DENIED)
    }

    fn close(&mut self, descriptor: i32) -> Result<(), Errno> {
        if (0..=2).contains(&descriptor) { Ok(()) } else { Err(Errno::BAD_DESCRIPTOR) }
    }

    fn arguments(&mut self) -> Vec<Vec<u8>> {
        self.arguments.iter().map(|argument| argument.clone().into_bytes()).collect()
    }

    fn current_time_millis(&mut self) -> i64 {
        SystemTime::UNIX_EPOCH.elapsed().map_or(0, |since| since.as_millis() as i64)
    }

    fn nano_time(&mut self) -> i64 {
        self.started.elapsed().as_nanos() as i64
    }

    fn sleep(&mut self, nanos: u64) {
        std::thread::sleep(Duration::from_nanos(nanos));
    }
}
