//! Runs an executable that exists only as bytes.

use std::ffi::OsString;
use std::io;
use std::process::{Command, ExitStatus};

use crate::output::{self, Mode};

/// Gives the program's exit status, if it returns at all.
pub fn launch(executable: &[u8], arguments: &[OsString]) -> io::Result<u8> {
    // Some systems forbid executing memory files, or lack /proc. Those get a temporary file.
    #[cfg(target_os = "linux")]
    let _ = become_program(executable, arguments);
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("program");
    output::replace(&path, executable, Mode::Executable)?;
    Command::new(path).args(arguments).status().map(shell_status)
}

/// Replaces this process, which frees the compiler's memory, leaves no file behind, and lets signals reach the program.
#[cfg(target_os = "linux")]
fn become_program(executable: &[u8], arguments: &[OsString]) -> io::Result<std::convert::Infallible> {
    use std::io::Write;
    use std::os::fd::AsRawFd;
    use std::os::unix::process::CommandExt;

    let mut file = std::fs::File::from(rustix::fs::memfd_create("program", rustix::fs::MemfdFlags::empty())?);
    file.write_all(executable)?;
    Err(Command::new(format!("/proc/self/fd/{}", file.as_raw_fd())).args(arguments).exec())
}

fn shell_status(status: ExitStatus) -> u8 {
    #[cfg(unix)]
    if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
        return 128 + signal as u8;
    }
    status.code().unwrap_or(1) as u8
}
