mod checker;
mod examples;
pub(crate) mod generate;
mod lattice;
mod properties;
mod runs;

use skipflow_ir::Program;

use crate::{Options, Saturation};

pub(crate) fn parse(text: &str) -> Program {
    skipflow_ir::text::parse_program(text).unwrap_or_else(|errors| panic!("{errors:#?}\n{text}"))
}

pub(crate) fn saturating(saturation: Saturation) -> Options {
    Options { saturation, ..Options::default() }
}
