//! Any bytes are decoded and parsed, or refused with places that exist.

#![no_main]

use bumpalo::Bump;
use libfuzzer_sys::fuzz_target;
use skipflow_source::FileId;

fuzz_target!(|bytes: &[u8]| {
    let Ok(decoded) = skipflow_source::decode("Main.java", bytes) else { return };
    if let Err(errors) = skipflow_syntax::parse(&Bump::new(), FileId::from_u32(0), &decoded.file.text) {
        skipflow_fuzz::check_refusal(&errors, |_| &decoded.file.text);
    }
});
