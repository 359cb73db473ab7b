//! Turns a program into a static Linux executable, with Cranelift and no linker.
//!
//! The data comes first (`image`), so that code can name its addresses as constants. Then each method is translated
//! and compiled on its own (`translate`, `machine`), and `link` puts the pieces in one file.

mod compact;
mod conventions;
mod frames;
mod image;
mod link;
mod machine;
mod options;
mod output;
mod stubs;
mod translate;

use rayon::prelude::*;
use skipflow_ir::{Hook, MethodId, Program};

use image::Image;
use machine::{Compiler, Workspace};
pub use options::{Emit, Listing, Options, Target};
pub use output::{Error, Output, Owner, Part};

/// Generates exactly the methods that have a body, and the data that they need.
pub fn compile(program: &Program, options: &Options) -> Result<Output, Error> {
    let has_body = |method: &MethodId| program.methods[*method].body.is_some();
    let entry = program.hooks.get(&Hook::Start).copied().filter(has_body).ok_or(Error::NoEntryPoint)?;
    let image = Image::of(program)?;
    let compiler = Compiler::new(program, &image, options)?;
    let methods: Vec<MethodId> = program.methods.keys().filter(has_body).collect();
    // Collected whole, so that the error reported is the first method's whatever the threads do.
    let functions: Vec<_> =
        methods.par_iter().map_init(Workspace::default, |space, &method| compiler.compile(space, method)).collect();
    link::link(&compiler, functions.into_iter().collect::<Result<_, _>>()?, entry)
}

/// The code of those `methods` that have a body, each under its name.
pub fn list(program: &Program, options: &Options, form: Listing, methods: &[MethodId]) -> Result<String, Error> {
    let image = Image::of(program)?;
    let compiler = Compiler::new(program, &image, options)?;
    let listings: Vec<_> = methods
        .par_iter()
        .filter(|&&method| program.methods[method].body.is_some())
        .map_init(Workspace::default, |space, &method| compiler.list(space, method, form))
        .collect();
    Ok(listings.into_iter().collect::<Result<Vec<_>, _>>()?.join("\n"))
}

#[cfg(test)]
mod tests;
