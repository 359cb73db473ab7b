//! Turns a program into a static Linux executable, with Cranelift and no linker.

mod options;
mod output;

use skipflow_ir::{MethodId, Program};

pub use options::{Emit, Listing, Options, Target};
pub use output::{Error, Output, Owner, Part};

/// Generates exactly the methods that have a body, and the data that they need.
pub fn compile(_program: &Program, _options: &Options) -> Result<Output, Error> {
    Err(Error::Internal("no code generator yet".into()))
}

/// The code of those `methods` that have a body, each under its name.
pub fn list(_program: &Program, _options: &Options, _form: Listing, _methods: &[MethodId]) -> Result<String, Error> {
    Err(Error::Internal("no code generator yet".into()))
}
