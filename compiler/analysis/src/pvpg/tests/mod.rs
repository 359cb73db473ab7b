mod checker;
mod examples;
mod generate;
mod lattice;
mod properties;
mod runs;

use skipflow_ir::Program;

use crate::{Options, Saturation};

fn parse(text: &str) -> Program {
    skipflow_ir::text::parse_program(text).unwrap_or_else(|errors| panic!("{errors:#?}\n{text}"))
}

fn saturating(saturation: Saturation) -> Options {
    Options { saturation, ..Options::default() }
}
