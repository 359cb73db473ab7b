//! Runs the compiler, and what it builds, in a scratch folder.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const TIME_LIMIT: Duration = Duration::from_secs(300);

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("the cli crate is two folders deep")
}

#[derive(Debug)]
pub struct Finished {
    /// `None` after a signal.
    pub status: Option<i32>,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl Finished {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "the exit status differs; standard error:\n{}", self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(self.stderr.contains(words), "standard error lacks {words:?}:\n{}", self.stderr);
        self
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.stdout).into_owned()
    }

    pub fn json(&self) -> serde_json::Value {
        serde_json::from_slice(&self.stdout).expect("standard output is JSON")
    }
}

pub struct Scratch(tempfile::TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .stdin(Stdio::null())
            .env_remove("CLICOLOR_FORCE")
            .env_remove("RUST_BACKTRACE");
        command
    }

    pub fn compiler(&self) -> Command {
        self.command(env!("CARGO_BIN_EXE_skipflow"))
    }

    pub fn skipflow(&self, arguments: &[&str]) -> Finished {
        finish(self.compiler().args(arguments))
    }

    /// Runs a file of this folder, under QEMU unless it is for this machine. `None` if that is not possible here.
    pub fn executable(&self, name: &str, processor: &str) -> Option<Command> {
        if cfg!(target_os = "linux") && processor == std::env::consts::ARCH {
            return Some(self.command(self.path(name)));
        }
        let emulator = format!("qemu-{processor}");
        has_tool(&emulator).then(|| {
            let mut command = self.command(emulator);
            command.arg(self.path(name));
            command
        })
    }
}

/// Says so if a tool is absent, and fails under CI, where nothing may be skipped.
pub fn has_tool(tool: &str) -> bool {
    let is_present = Command::new(tool).arg("--version").output().is_ok_and(|output| output.status.success());
    if !is_present {
        assert!(std::env::var_os("CI").is_none(), "`{tool}` is not installed, and CI is set");
        // Not `eprintln!`, which the test runner would swallow.
        let _ = writeln!(std::io::stderr(), "skipped: `{tool}` is not installed");
    }
    is_present
}

pub fn finish(command: &mut Command) -> Finished {
    let [stdout, stderr] = [(); 2].map(|()| tempfile::tempfile().unwrap());
    let mut child = command.stdout(stdout.try_clone().unwrap()).stderr(stderr.try_clone().unwrap()).spawn().unwrap();
    let started = Instant::now();
    while child.try_wait().unwrap().is_none() && started.elapsed() < TIME_LIMIT {
        std::thread::sleep(Duration::from_millis(3));
    }
    child.kill().unwrap();
    let status = child.wait().unwrap().code();
    assert!(status.is_some() || started.elapsed() < TIME_LIMIT, "no answer in {TIME_LIMIT:?} from {command:?}");
    Finished { status, stdout: contents(stdout), stderr: String::from_utf8_lossy(&contents(stderr)).into_owned() }
}

fn contents(mut file: File) -> Vec<u8> {
    let mut bytes = Vec::new();
    file.rewind().and_then(|()| file.read_to_end(&mut bytes)).unwrap();
    bytes
}
