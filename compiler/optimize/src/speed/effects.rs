//! Which memory a piece of code may change.

use cranelift_entity::EntitySet;
use skipflow_ir::{Body, FieldId, Intrinsic, Op, Origin, Program, Type};

use crate::dead_code::is_pure;

pub(super) const ELEMENT_KINDS: usize = 9;

/// Arrays of different kinds are never the same array.
pub(super) fn element_kind(program: &Program, array: Type) -> usize {
    use Type::{Boolean, Byte, Char, Double, Float, Int, Long, Short};
    let element = array.class().and_then(|class| program.classes[class].element());
    let primitives = [Boolean, Byte, Char, Short, Int, Long, Float, Double];
    primitives.iter().position(|&primitive| Some(primitive) == element).unwrap_or(primitives.len())
}

/// Whether the operation, if it completes, may have changed fields or elements that it does not name.
pub(super) fn may_write_anything(op: &Op) -> bool {
    use Intrinsic::{
        DoubleFromBits, DoubleToBits, FloatFromBits, FloatToBits, IdentityHash, LeadingZeros, MultiplyHighUnsigned,
        SquareRoot, TrailingZeros,
    };
    match op {
        Op::Invoke { .. } | Op::Initialize(_) => true,
        Op::Intrinsic { intrinsic: FloatToBits | FloatFromBits | DoubleToBits | DoubleFromBits, .. }
        | Op::Intrinsic { intrinsic: SquareRoot | LeadingZeros | TrailingZeros, .. }
        | Op::Intrinsic { intrinsic: MultiplyHighUnsigned | IdentityHash, .. } => false,
        Op::Intrinsic { .. } => !is_pure(op),
        _ => false,
    }
}

#[derive(Default)]
pub(super) struct Writes {
    anything: bool,
    /// The allocator keeps its state in static fields.
    allocates: bool,
    fields: EntitySet<FieldId>,
    elements: [bool; ELEMENT_KINDS],
}

impl Writes {
    pub fn add(&mut self, program: &Program, body: &Body, op: &Op) {
        match *op {
            Op::Store { field, .. } | Op::StoreStatic { field, .. } => _ = self.fields.insert(field),
            Op::StoreElement { array, .. } => self.elements[element_kind(program, body.values[array])] = true,
            Op::New(_) | Op::NewArray { .. } => self.allocates = true,
            _ => self.anything |= may_write_anything(op),
        }
    }

    pub fn spares_field(&self, program: &Program, field: FieldId) -> bool {
        let data = &program.fields[field];
        let may_be_allocators = data.is_static && program.classes[data.class].origin == Origin::Library;
        !(self.anything || self.fields.contains(field) || self.allocates && may_be_allocators)
    }

    pub fn spares_elements(&self, program: &Program, array: Type) -> bool {
        !self.anything && !self.elements[element_kind(program, array)]
    }
}
