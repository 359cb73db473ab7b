//! Turns a program into a static Linux executable, with Cranelift and no linker.
//!
//! The data comes first (`image`), so that code can name its addresses as constants. Then each method is translated
//! and compiled on its own (`translate`, `machine`), and `link` puts the pieces in one file.
//!
//! An ordinary compiler leaves addresses open for a linker, and relies on a C library to start the process. Here the
//! whole program is at hand, the runtime included, so neither is needed. For `counter++` on a static field, `image` has
//! already chosen the field's address, and the code is a load, an addition and a store at that constant.
//!
//! This crate knows nothing of Java's syntax, and never asks which analysis ran. It generates code for whatever the
//! optimiser has left. `docs/runtime.md` describes the memory and the objects that the code works with.

mod compact;
mod conventions;
mod cpu;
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
use skipflow_source::phase::{self, Phase};

pub use cpu::Cpu;
use image::Image;
use machine::{Compiler, Workspace};
pub use options::{Emit, Listing, Options, Target};
/// The name that [`Share`] was released under.
pub use output::Share as Part;
pub use output::{Error, Output, Owner, Share};

/// AArch64 code is shorter if it and the image lie within 1 MB. That is tried if an estimate stays below this.
const NEAR: usize = 900 << 10;
const INSTRUCTION_SIZE: usize = 8;

/// Generates the methods that have a body, and the data that they need. A method stays even if no object can reach it:
/// to find that out is for the analysis.
pub fn compile(program: &Program, options: &Options) -> Result<Output, Error> {
    compile_for(program, options, Cpu::baseline(options.target))
}

/// The same, with the instructions of `cpu`, which must be of the options' target.
pub fn compile_for(program: &Program, options: &Options, cpu: Cpu) -> Result<Output, Error> {
    let has_body = |method: &MethodId| program.methods[*method].body.is_some();
    let entry = program.hooks.get(&Hook::Start).copied().filter(has_body).ok_or(Error::NoEntryPoint)?;
    let image = Phase::Layout.run(0, || Image::of(program))?;
    let idle = program.hooks.get(&Hook::ClassName).filter(|_| !image.has_name_records);
    let methods: Vec<MethodId> =
        program.methods.keys().filter(has_body).filter(|it| Some(it) != idle && !program.is_model(*it)).collect();
    let build = |is_image_near| {
        let compiler = Compiler { is_image_near, ..Compiler::new(program, &image, options, cpu)? };
        // Collected whole, so that the error reported is the first method's whatever the threads do.
        let functions: Vec<_> = Phase::Generate.run(methods.len(), || {
            let methods = methods.par_iter().inspect(|_| phase::advance(1));
            methods.map_init(Workspace::default, |space, &method| compiler.compile(space, method)).collect()
        });
        Phase::Link.run(0, || link::link(&compiler, functions.into_iter().collect::<Result<_, _>>()?, entry))
    };
    let blocks = program.methods.values().flat_map(|method| &method.body).flat_map(|body| body.blocks.values());
    let instructions: usize = blocks.map(|block| 1 + block.instructions.len()).sum();
    let may_be_near = (options.target, options.emit) == (Target::Aarch64, Emit::Executable)
        && image.size as usize + INSTRUCTION_SIZE * instructions < NEAR;
    match build(may_be_near) {
        Err(Error::TooLarge(_)) if may_be_near => build(false),
        output => output,
    }
}

/// The code of those `methods` that have a body, each under its name.
pub fn list(program: &Program, options: &Options, form: Listing, methods: &[MethodId]) -> Result<String, Error> {
    list_for(program, options, Cpu::baseline(options.target), form, methods)
}

/// The same, with the instructions of `cpu`.
pub fn list_for(
    program: &Program,
    options: &Options,
    cpu: Cpu,
    form: Listing,
    methods: &[MethodId],
) -> Result<String, Error> {
    let image = Phase::Layout.run(0, || Image::of(program))?;
    let compiler = Compiler::new(program, &image, options, cpu)?;
    let listings: Vec<_> = methods
        .par_iter()
        .filter(|&&method| program.methods[method].body.is_some())
        .map_init(Workspace::default, |space, &method| compiler.list(space, method, form))
        .collect();
    Ok(listings.into_iter().collect::<Result<Vec<_>, _>>()?.join("\n"))
}

#[cfg(test)]
mod tests;
