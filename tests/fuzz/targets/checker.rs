//! The front end refuses a program, or lowers it to code that the verifier accepts.

#![no_main]

use fastrand::Rng;
use libfuzzer_sys::{fuzz_mutator, fuzz_target};
use skipflow_frontend::{Compilation, Extent, Request};
use skipflow_source::SourceFile;

/// Enough for the nesting that fits in a fuzzer's input.
const STACK_BYTES: usize = 64 << 20;

fn compile(source: &str) {
    let Compilation { program, diagnostics, sources } = skipflow_frontend::compile(Request {
        files: vec![SourceFile::new("Main.java", source.to_owned())],
        main_class: None,
        extent: Extent::Reachable,
        read_nearby: &|_| None,
        read_library: &|_| None,
    });
    match program {
        Some(program) => skipflow_ir::verify::program(&program).expect("the front end made ill-formed code"),
        None => skipflow_fuzz::check_refusal(&diagnostics, |file| &sources[file].text),
    }
}

fuzz_target!(|bytes: &[u8]| {
    let Ok(source) = str::from_utf8(bytes) else { return };
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
        thread.spawn_scoped(scope, || compile(source)).expect("a thread can start");
    });
});

fuzz_mutator!(|buffer: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let mut random = Rng::with_seed(seed.into());
    skipflow_fuzz::mutate_text(buffer, size, max_size, |text| skipflow_fuzz::java::mutate(text, &mut random))
});
