//! Tests of the text form, the verifier and the interpreter, through the crate's public interface.

mod build_time;
mod dominators;
mod faults;
mod interpreter;
mod java_dumps;
mod outline;
mod round_trip;

use skipflow_ir::{Program, text};

fn parse(source: &str) -> Program {
    text::parse_program(source).unwrap_or_else(|errors| panic!("{errors:#?}\nin\n{source}"))
}
