//! Writes a file whole or not at all.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::failure::{Failure, Outcome, reason};
use crate::inputs::{Inputs, is_source};

#[derive(Clone, Copy)]
pub enum Mode {
    Private = 0o600,
    Data = 0o666,
    Executable = 0o777,
}

/// Refuses a path that cannot or must not be written. Worth asking before a long build, too.
pub fn check(path: &Path, inputs: &Inputs) -> Outcome {
    let shown = path.display();
    let refusal = if path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator) {
        format!("the output `{shown}` is a folder")
    } else if inputs.contains(path) {
        format!("the output `{shown}` is one of the input files")
    } else if is_source(path) || fs::canonicalize(path).is_ok_and(|real| is_source(&real)) {
        format!("the output `{shown}` has the name of a source file")
    } else if !folder(path).is_dir() {
        return Err(Failure::input(format!("cannot write `{shown}`: there is no folder `{}`", folder(path).display())));
    } else {
        return Ok(());
    };
    Err(Failure::call(refusal).hint("name another file with `-o FILE`"))
}

pub fn write(path: &Path, bytes: &[u8], mode: Mode, inputs: &Inputs) -> Outcome {
    check(path, inputs)?;
    let written = if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        // A device or a pipe is written to, never replaced.
        fs::write(path, bytes)
    } else {
        replace(&fs::canonicalize(path).unwrap_or_else(|_| path.into()), bytes, mode)
    };
    written.map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::quiet(),
        _ => Failure::input(format!("cannot write `{}`: {}", path.display(), reason(&error))),
    })
}

/// Until the rename, an existing file is untouched; on an error the new one is removed.
pub fn replace(path: &Path, bytes: &[u8], mode: Mode) -> io::Result<()> {
    stage(path, bytes, mode)?.persist(path).map_err(|failure| failure.error)
}

/// Writes the bytes to a hidden file beside `path`, which is removed unless the caller gives it its name.
pub fn stage(path: &Path, bytes: &[u8], mode: Mode) -> io::Result<tempfile::TempPath> {
    let mut options = fs::OpenOptions::new();
    options.write(true).create_new(true);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, mode as u32);
    let mut file = tempfile::Builder::new().prefix(".skipflow-").make_in(folder(path), |path| options.open(path))?;
    file.as_file_mut().write_all(bytes)?;
    file.as_file().sync_data()?;
    Ok(file.into_temp_path())
}

pub fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
