//! Takes the setting of the frame pointer out of the methods that the unwinder need not see.
//!
//! The unwinder goes from frame to frame, and looks up the return address in each. A method that sets no frame pointer
//! is passed over, and so is its return address. That does no harm if the method has no handler, and neither has any
//! call of it. Most methods are like that. The same holds for a fault, which leaves the interrupted method unseen.
//!
//! On x86-64 the stack is then aligned to 8 bytes and not to 16. No instruction that we generate needs more.

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use skipflow_ir::{Dispatch, Op, Program};

use super::identical::Aliases;
use crate::machine::{MachineCode, Symbol};
use crate::{Target, compact};

pub fn omit(program: &Program, functions: &mut [MachineCode], aliases: &Aliases, target: Target) {
    let mut seen: FxHashSet<Symbol> = dispatched_under_handlers(program).map(|it| aliases.resolve(it)).collect();
    for function in functions.iter() {
        let calls = &function.code.calls;
        seen.extend((!function.call_sites.is_empty()).then_some(function.symbol));
        for relocation in &function.code.relocations {
            // The relocation of a call is its last four bytes. Any other takes an address, which anything may call.
            let call = calls.binary_search_by_key(&(relocation.offset + 4), |call| call.return_address);
            seen.extend(call.map_or(true, |call| calls[call].handler.is_some()).then_some(relocation.target));
        }
    }
    let unseen = functions.par_iter_mut().filter(|function| !seen.contains(&function.symbol));
    unseen.for_each(|function| compact::omit_frame_pointer(&mut function.code, target));
}

/// The methods that a virtual call with a handler may run.
fn dispatched_under_handlers(program: &Program) -> impl Iterator<Item = Symbol> {
    let blocks = program.methods.values().flat_map(|method| &method.body).flat_map(|body| body.blocks.values());
    let guarded = blocks.filter(|block| block.handler.is_some()).flat_map(|block| &block.instructions);
    let selector = |op: &Op| match *op {
        Op::Invoke { dispatch: Dispatch::Virtual, method, .. } => Some(program.methods[method].selector),
        _ => None,
    };
    let selectors: FxHashSet<_> = guarded.filter_map(|instruction| selector(&instruction.op)).collect();
    let methods = program.methods.iter().filter(move |(_, method)| selectors.contains(&method.selector));
    methods.map(|(method, _)| Symbol::Method(method))
}
