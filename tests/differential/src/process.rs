//! Runs a command that may never end.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const MAX_OUTPUT_BYTES: u64 = 8 << 20;

pub struct Finished {
    /// `None` after a signal, which is also how a command that overruns a limit ends.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

pub fn finish(command: &mut Command, time_limit: Duration) -> io::Result<Finished> {
    let (stdout, stderr) = (tempfile::tempfile()?, tempfile::tempfile()?);
    let spawned = command.stdin(Stdio::null()).stdout(stdout.try_clone()?).stderr(stderr.try_clone()?).spawn();
    let mut child = spawned.map_err(|error| cannot_start(command, &error))?;
    let started = Instant::now();
    let status = loop {
        if let Some(status) = child.try_wait()? {
            break status.code();
        }
        if started.elapsed() > time_limit || stdout.metadata()?.len() + stderr.metadata()?.len() > MAX_OUTPUT_BYTES {
            child.kill()?;
        }
        std::thread::sleep((started.elapsed() / 8).max(Duration::from_millis(1)));
    };
    Ok(Finished { status, stdout: contents(stdout)?, stderr: contents(stderr)? })
}

pub fn cannot_start(command: &Command, error: &io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot start {}: {error}", command.get_program().display()))
}

fn contents(mut file: File) -> io::Result<String> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
