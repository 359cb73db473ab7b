//! Which registers a function's calls read, and which holds its result. The machine code does not show that, so it is
//! taken from the signatures in Cranelift's IR.

use cranelift_codegen::ir::{AbiParam, ExternalName, Function, Signature};
use cranelift_codegen::isa::CallConv;
use rustc_hash::{FxHashMap, FxHashSet};

use super::lines::{Registers, set_of};
use crate::Target;
use crate::machine::Symbol;

/// On either processor, this many floating-point arguments are passed in registers.
const FLOATING_ARGUMENTS: usize = 8;

#[derive(Default)]
pub struct Calling {
    of_direct_calls: FxHashMap<Symbol, Registers>,
    /// Those of all indirect calls together.
    of_indirect_calls: Registers,
    pub result: Registers,
    /// Whether the frame holds only saved and spilled registers: no argument is passed to or from it on the stack.
    pub has_plain_frame: bool,
    /// Whether one register always holds the current thread's context.
    pub has_context: bool,
}

impl Calling {
    /// `None` if some call has a convention that is not known here.
    pub fn of(function: &Function, target: Target, has_context: bool) -> Option<Self> {
        let has_plain_frame = function.sized_stack_slots.is_empty();
        let mut calling = Self { has_plain_frame, has_context, ..Self::default() };
        calling.arguments_of(&function.signature, target)?;
        calling.result = match (integers(&function.signature.returns), target, function.signature.call_conv) {
            (0, ..) => 0,
            (1, Target::Aarch64, CallConv::Tail) => 1 << 2,
            (1, ..) => 1,
            _ => return None,
        };
        let mut direct = FxHashSet::default();
        for callee in function.dfg.ext_funcs.values() {
            let ExternalName::User(name) = callee.name else { return None };
            let arguments = calling.arguments_of(&function.dfg.signatures[callee.signature], target)?;
            let symbol = Symbol::named(&function.params.user_named_funcs()[name]);
            *calling.of_direct_calls.entry(symbol).or_default() |= arguments;
            direct.insert(callee.signature);
        }
        for (_, signature) in function.dfg.signatures.iter().filter(|(signature, _)| !direct.contains(signature)) {
            calling.of_indirect_calls |= calling.arguments_of(signature, target)?;
        }
        Some(calling)
    }

    /// `callee` is known for a direct call.
    pub fn arguments(&self, callee: Option<Symbol>) -> Option<Registers> {
        callee.map_or(Some(self.of_indirect_calls), |callee| self.of_direct_calls.get(&callee).copied())
    }

    fn arguments_of(&mut self, signature: &Signature, target: Target) -> Option<Registers> {
        let registers: &[u8] = match (target, signature.call_conv) {
            (Target::X86_64, CallConv::Tail | CallConv::SystemV) => &[7, 6, 2, 1, 8, 9],
            (Target::Aarch64, CallConv::Tail) => &[2, 3, 4, 5, 6, 7],
            (Target::Aarch64, CallConv::SystemV) => &[0, 1, 2, 3, 4, 5, 6, 7],
            _ => return None,
        };
        let count = integers(&signature.params);
        self.has_plain_frame &= count <= registers.len() && signature.params.len() - count <= FLOATING_ARGUMENTS;
        Some(set_of(&registers[..count.min(registers.len())]))
    }
}

fn integers(values: &[AbiParam]) -> usize {
    values.iter().filter(|value| value.value_type.is_int()).count()
}
