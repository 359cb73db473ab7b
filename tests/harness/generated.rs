//! A few random programs, for which the interpreter of the unoptimised program sets the standard.

use std::path::Path;

use libtest_mimic::{Arguments, Failed, Trial};
use skipflow_differential::{Compiler, generate};

/// Enough for one turn of each variant of the default analysis.
const PROGRAMS: u64 = 40;
const PROGRAMS_WITH_VECTORS: usize = 6;

fn main() {
    let seeds = (0..PROGRAMS).chain((generate::FIRST_WITH_VECTORS..).take(PROGRAMS_WITH_VECTORS));
    let trials = seeds.map(|seed| Trial::test(format!("seed_{seed}"), move || agrees(seed)));
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit();
}

fn agrees(seed: u64) -> Result<(), Failed> {
    let compiler = Compiler::open(Path::new(env!("CARGO_BIN_EXE_skipflow")), None, Vec::new())?;
    assert!(compiler.can_emulate() || std::env::var_os("CI").is_none(), "QEMU is not installed, and CI is set");
    match compiler.check(&generate::program(seed), &compiler.ways(seed), None)? {
        Some(difference) => Err(format!("{difference}\ndocs/testing.md says how to shrink it").into()),
        None => Ok(()),
    }
}
