//! The `skipflow` command: the only crate that touches files or the terminal.
//!
//! The other crates turn values into values, which keeps them easy to test. This one reads the command line and the
//! input files, calls those crates in order, and writes what they give. `skipflow build Main.java` goes this way:
//!
//! ```text
//! inputs            find and decode Main.java
//! pipeline          front end -> program -> analysis -> facts -> optimiser -> smaller program
//! commands::build   generate the executable's bytes
//! output            write the file, whole or not at all
//! ```
//!
//! Every command that reads a program shares `pipeline`, and differs in where it stops and what it prints. A command
//! that cannot go on returns a `Failure`, which decides the exit status. `docs/command-line.md` is the manual.

mod class_path;
mod commands;
mod entry;
mod failure;
mod host;
mod inputs;
mod jdk;
mod launch;
mod methods;
mod output;
mod parts;
mod pipeline;
mod progress;
mod subjects;
mod terminal;
mod timings;
mod tuning;

use std::ffi::OsString;
use std::process::ExitCode;
use std::sync::OnceLock;

use clap::Parser;
use skipflow_frontend::STACK_BYTES;

use commands::Command;
use failure::{Failure, Outcome};

/// Every phase makes and frees many small vectors, on several threads.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[derive(Parser)]
#[command(version, about, arg_required_else_help = true)]
struct Call {
    #[command(subcommand)]
    command: Command,
}

fn main() -> ExitCode {
    let command = Call::parse_from(arguments()).command;
    progress::start();
    ExitCode::from(guarded(|| command.execute()).unwrap_or_else(Failure::report))
}

/// The command line, with `-cp` and `-classpath` spelled so that the parser takes each for one option.
fn arguments() -> Vec<OsString> {
    let mut arguments: Vec<OsString> = std::env::args_os().collect();
    for argument in arguments.iter_mut().take_while(|argument| *argument != "--") {
        if argument == "-cp" || argument == "-classpath" {
            *argument = "--class-path".into();
        }
    }
    arguments
}

/// Runs `work` on a large stack, and turns a panic on any thread into an internal error.
fn guarded(work: impl FnOnce() -> Outcome<u8> + Send) -> Outcome<u8> {
    static FIRST_PANIC: OnceLock<String> = OnceLock::new();
    let print_with_backtrace = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let place = panic.location().map(|place| format!(" ({place})")).unwrap_or_default();
        FIRST_PANIC.get_or_init(|| format!("{}{place}", panic.payload_as_str().unwrap_or("a panic")));
        if std::env::var_os("RUST_BACKTRACE").is_some_and(|setting| setting != "0") {
            print_with_backtrace(panic);
        }
    }));
    std::thread::scope(|scope| {
        let thread =
            std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work).map_err(|error| {
                Failure::input(format!(
                    "cannot reserve {} MB of address space: {}",
                    STACK_BYTES >> 20,
                    failure::reason(&error)
                ))
                .hint("raise the limit that `ulimit -v` shows")
            })?;
        thread.join().unwrap_or_else(|_| Err(Failure::internal(FIRST_PANIC.get().map_or("a panic", String::as_str))))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_an_internal_error() {
        let failure = guarded(|| panic!("the table is full")).unwrap_err();
        assert_eq!(failure.status, 70);
        assert!(failure.diagnostics[0].title.starts_with("internal error: the table is full ("));
    }
}
