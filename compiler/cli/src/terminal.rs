//! Results go to standard output, everything else to standard error. Both drop colour where it is not wanted.

use std::io::{ErrorKind, Write};

use skipflow_source::{Diagnostic, Sources};

use crate::failure::{Failure, Outcome, reason};

/// Prints a result exactly as it is.
pub fn print(text: &str) -> Outcome {
    write_result(std::io::stdout().lock(), text)
}

/// Prints a result that holds colour codes.
pub fn print_styled(text: &str) -> Outcome {
    write_result(anstream::stdout().lock(), text)
}

fn write_result(mut stream: impl Write, text: &str) -> Outcome {
    stream.write_all(text.as_bytes()).and_then(|()| stream.flush()).map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => Failure::quiet(),
        _ => Failure::input(format!("cannot write to standard output: {}", reason(&error))),
    })
}

pub fn progress(line: &str) {
    tell(&format!("{line}\n"));
}

pub fn diagnose(diagnostics: &[Diagnostic], sources: &Sources) {
    tell(&skipflow_report::diagnostics::render(diagnostics, sources));
}

pub fn tell(text: &str) {
    // If standard error is gone, there is nowhere left to say so.
    let _ = anstream::stderr().lock().write_all(text.as_bytes());
}
