//! Null checks that the processor makes. Outside a `try`, the access itself faults in the first page, and the fault
//! handler throws.

use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};
use skipflow_ir::{BinaryOp, Check, Dispatch, Hook, Intrinsic, Op, Value};

use super::{Operand, Translator};

/// `Memory.NULL_PAGE`.
const NULL_PAGE: u32 = 4096;

/// An access with these stays where it is, used or not.
const FAULTING: MemFlagsData = MemFlagsData::new();

impl Translator<'_> {
    /// Leaves the check to the next access. False if it needs a branch: the fault handler knows neither the handlers
    /// nor the lines of the method that it interrupts.
    pub(super) fn defer_null_check(&mut self, value: Value) -> bool {
        let can_throw = self.has_hook(Hook::Fault) && self.has_hook(Hook::NullPointer);
        let Some(Operand::Computed(object)) = self.values[value] else { return false };
        if can_throw && self.handler.is_none() && !self.program.has_stack_traces {
            self.unchecked = Some(object);
            self.may_fault = true;
        }
        self.unchecked.is_some()
    }

    /// Makes the deferred check now, unless `op` will make it, or can just as well come first.
    pub(super) fn check_null_before(&mut self, op: &Op) {
        let accessed = match *op {
            Op::Constant(_) | Op::Assume { .. } | Op::LoadStatic(_) => return,
            Op::Binary(BinaryOp::Add | BinaryOp::Subtract, ..) => return,
            Op::Load { object, field } | Op::Store { object, field, .. } => {
                self.image.field_offset(field).filter(|&offset| offset < NULL_PAGE).map(|_| object)
            }
            Op::Length(array) | Op::Check(Check::InBounds { array, .. }) => Some(array),
            Op::Invoke { dispatch: Dispatch::Virtual, ref arguments, .. }
            | Op::Intrinsic { intrinsic: Intrinsic::ClassOf, ref arguments } => Some(arguments[0]),
            _ => None,
        };
        if accessed.and_then(|value| self.values[value]) != self.unchecked.map(Operand::Computed) {
            self.check_null_now();
        }
    }

    pub(super) fn check_null_now(&mut self) {
        if let Some(object) = self.unchecked.take() {
            self.builder.ins().load(types::I32, FAULTING, object, 0);
        }
    }

    /// The flags for an access through `base`, which makes the deferred check if that is its own.
    pub(super) fn access(&mut self, base: clif::Value, usual: MemFlagsData) -> MemFlagsData {
        self.unchecked.take_if(|&mut object| object == base).map_or(usual, |_| FAULTING)
    }
}
