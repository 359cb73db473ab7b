//! Puts code and data together in an ELF file.
//!
//! Each method is compiled on its own, so its calls have holes where the callees' addresses belong. Linking gives every
//! function a place, fills in those holes, and writes the headers from which Linux loads the file. We do it ourselves,
//! so that a build needs no other tool and the file has no padding. `executable` writes that file, and `object` writes
//! one for `ld` instead.
//!
//! Seeing all the code at once also saves bytes: `identical` keeps one of several equal functions, `outlining` shares
//! repeated instructions among them, `frame_pointers` shortens their entries, and `packing` compresses the data.

mod executable;
mod frame_pointers;
mod identical;
mod object;
mod outlining;
mod packing;
mod sections;

use std::collections::BTreeSet;

use skipflow_ir::MethodId;

pub use executable::{IMAGE_ADDRESS, IMAGE_BASE};

use crate::frames::FrameTable;
use crate::machine::{Assembled, CallSites, Compiler, MachineCode, Symbol};
use crate::output::Ledger;
use crate::stubs::epilogue;
use crate::{Emit, Error, Output, Owner};

const CALL_SITE_SIZE: usize = 12;

pub fn link(compiler: &Compiler, mut functions: Vec<MachineCode>, entry: MethodId) -> Result<Output, Error> {
    let target = compiler.options.target;
    // A symbol or a stack trace must name the method that really runs.
    let has_names =
        compiler.options.symbols || compiler.options.emit == Emit::Object || compiler.program.has_stack_traces;
    let aliases = if has_names { identical::Aliases::default() } else { identical::merge(&mut functions) };
    let favours_size = !has_names && !compiler.options.favours_speed;
    if favours_size {
        frame_pointers::omit(compiler.program, &mut functions, &aliases, target);
        let is_fast = |it: &mut MachineCode| matches!(it.symbol, Symbol::Method(method) if compiler.is_fast(method));
        let fast: Vec<MachineCode> = functions.extract_if(.., is_fast).collect();
        outlining::outline(&mut functions, target);
        functions.extend(fast);
    }

    let targets = functions.iter().flat_map(|function| &function.code.relocations).map(|relocation| relocation.target);
    let stubs: BTreeSet<_> = targets
        .filter(|symbol| matches!(symbol, Symbol::Stub(_) | Symbol::CpuCheck(_) | Symbol::Epilogue(_)))
        .collect();
    functions.extend(stubs.into_iter().map(|symbol| {
        let bytes = match symbol {
            Symbol::Stub(stub) => stub.code(target),
            Symbol::CpuCheck(cpu) => cpu.check(),
            Symbol::Epilogue(registers) => epilogue(registers).into_iter().flat_map(u32::to_le_bytes).collect(),
            _ => Vec::new(),
        };
        MachineCode::without_handlers(symbol, Assembled::of(bytes, target))
    }));
    let frames = FrameTable::of(compiler.program, &functions);

    let mut ledger = Ledger::default();
    for function in &functions {
        let owner = match function.symbol {
            Symbol::Method(method) => Owner::Method(method),
            Symbol::Outlined(_) => Owner::Overhead("code that methods share"),
            _ => Owner::Overhead("machine stubs"),
        };
        ledger.charge(owner, function.code.bytes.len() + CALL_SITE_SIZE * function.call_sites.len());
    }
    ledger.charge(Owner::Overhead("names and lines for stack traces"), frames.bytes.len());
    let (bytes, rest) = match compiler.options.emit {
        Emit::Executable => {
            (executable::write(compiler, &functions, &aliases, &frames, entry, favours_size, &mut ledger)?, "padding")
        }
        Emit::Object => {
            compiler.image.charge(&mut ledger, |offset| offset);
            (object::write(compiler, &functions, &frames, entry)?, "ELF headers, symbols and relocations")
        }
    };
    ledger.charge(Owner::Overhead(rest), bytes.len() - ledger.total());
    Ok(Output { bytes, parts: ledger.into_parts() })
}

/// An entry of the call-site table, for a function at `start`.
fn encode_call_sites(sites: &CallSites, start: u32) -> Vec<u8> {
    let addresses = [start + sites.first, start + sites.handler].map(u32::to_le_bytes);
    let sizes = [sites.span, sites.frame].map(u16::to_le_bytes);
    [addresses.as_flattened(), sizes.as_flattened()].concat()
}
