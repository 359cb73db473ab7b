//! Text that the `.ssa` parser accepts passes the verifier, and what is printed of it is accepted too.

#![no_main]

use fastrand::Rng;
use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};
use skipflow_ir::{text, verify};

fuzz_target!(|bytes: &[u8]| {
    let Ok(source) = str::from_utf8(bytes) else { return };
    match text::parse_program(source) {
        Ok(program) => {
            verify::program(&program).expect("the parser accepted ill-formed code");
            let printed = text::print_program(&program);
            if let Err(errors) = text::parse_program(&printed) {
                panic!("what is printed does not parse: {errors:?}\n{printed}");
            }
        }
        Err(errors) => skipflow_fuzz::check_refusal(&errors, |_| source),
    }
});

fuzz_mutator!(|buffer: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let mut random = Rng::with_seed(seed.into());
    if random.u8(0..4) == 0 {
        return fuzzer_mutate(buffer, size, max_size);
    }
    skipflow_fuzz::mutate_text(buffer, size, max_size, |text| skipflow_fuzz::ssa::mutate(text, &mut random))
});
