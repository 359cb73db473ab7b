//! Outlining: a sequence of instructions that occurs often becomes a function, and each occurrence a call to that.
//!
//! ```text
//! mov edi, r14d          call shared          shared: mov edi, r14d
//! call append       =>                                jmp append
//! ```
//!
//! A sequence has no branch and no label. A call at its end becomes a jump, and so returns straight to the method. Only
//! a call without a handler can come earlier in it. A shared function leaves the frame pointer alone, so the unwinder
//! finds the same frames as before, and a fault in it looks like one in the method that called it.
//!
//! A sequence whose only call is at its end costs one more jump. Any other costs a call and a return, and so is left in
//! place where it may be hot: in a loop, or in a small method. `compact::steps` has what depends on the processor.

mod choice;
mod cycles;

use rayon::prelude::*;

use crate::Target;
use crate::compact::steps::{self, Replacement, Step};
use crate::machine::{MachineCode, Symbol};

/// A method of fewer bytes is likely to be called from a loop, and to take so little time that a call would count.
const SMALL: usize = 256;

/// Adds the shared functions to `functions`.
pub fn outline(functions: &mut Vec<MachineCode>, target: Target) {
    let bodies: Vec<Vec<Step>> = functions.par_iter().map(|it| steps::of(&it.code, target)).collect();
    let may_be_hot = |(function, steps): (&MachineCode, &Vec<Step>)| {
        if function.code.bytes.len() < SMALL { cycles::on_usual_paths(steps) } else { cycles::among(steps) }
    };
    let hot: Vec<Vec<bool>> = functions.par_iter().zip(&bodies).map(may_be_hot).collect();

    let mut replacements = vec![Vec::new(); functions.len()];
    for choice::Sequence { shared, length, places } in choice::choose(&bodies, &hot, target) {
        let symbol = Symbol::Outlined(functions.len() as u32);
        for (function, first) in places {
            replacements[function].push(Replacement::of(&bodies[function][first..first + length], symbol));
        }
        functions.push(MachineCode::without_handlers(symbol, shared));
    }
    functions.par_iter_mut().zip(replacements).filter(|(_, it)| !it.is_empty()).for_each(|(function, mut it)| {
        it.sort_by_key(|replacement| replacement.code.start);
        steps::replace(&mut function.code, &it, target);
        function.renew_call_sites();
    });
}
