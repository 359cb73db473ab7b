//! The statements of the base language.
//!
//! Accesses and calls check nothing themselves. Each check is an instruction of its own before them,
//! so that an analysis can remove it, and its exception class with it.

use skipflow_source::Span;
use smallvec::SmallVec;

use crate::{ClassId, FieldId, Hook, Intrinsic, MethodId, StringId, Value};

#[derive(Clone, Debug, PartialEq)]
pub struct Instruction {
    /// Present exactly if the operation gives a value, used or not.
    pub result: Option<Value>,
    pub op: Op,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Op {
    Constant(Constant),
    /// An int that no analysis may know. At run time it is the number of the program's arguments.
    Any,
    Binary(BinaryOp, Value, Value),
    Negate(Value),
    /// Java's cast from one numeric type to that of the result.
    Convert(Value),
    /// An object with zeroed fields; its constructor is a separate call.
    New(ClassId),
    NewArray {
        class: ClassId,
        length: Value,
    },
    Load {
        object: Value,
        field: FieldId,
    },
    Store {
        object: Value,
        field: FieldId,
        value: Value,
    },
    LoadStatic(FieldId),
    StoreStatic {
        field: FieldId,
        value: Value,
    },
    Length(Value),
    LoadElement {
        array: Value,
        index: Value,
    },
    StoreElement {
        array: Value,
        index: Value,
        value: Value,
    },
    /// The receiver, if any, is the first argument, and is not null.
    Invoke {
        dispatch: Dispatch,
        method: MethodId,
        arguments: Box<[Value]>,
    },
    Intrinsic {
        intrinsic: Intrinsic,
        arguments: Box<[Value]>,
    },
    Check(Check),
    /// Gives the same reference with a narrower type, or throws. Null passes.
    Cast {
        value: Value,
        class: ClassId,
    },
    /// Gives the same reference with the type `class`, and tests nothing: an analysis has proved that it fits.
    Assume {
        value: Value,
        class: ClassId,
    },
    /// Unless the guard of the class's [`Initializer`](crate::Initializer) is set, sets it and calls `<clinit>`.
    Initialize(ClassId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    /// Also a boolean, byte, char or short.
    Int(i32),
    Long(i64),
    /// Bits, so that constants can be compared and hashed.
    Float(u32),
    Double(u64),
    Null,
    /// One object for each text.
    String(StringId),
    /// The one `java.lang.Class` object of a type.
    Class(ClassId),
}

/// Java's semantics. The operands have one widened type, but a shift's count is an int, and is masked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    /// An integer divisor is not zero; `MIN / -1` wraps.
    Divide,
    /// For integers alone.
    Remainder,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    /// This and the next two give a boolean for two booleans.
    And,
    Or,
    Xor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Dispatch {
    /// Exactly the named method, static or not.
    Direct,
    /// Whatever the receiver's class resolves the method's selector to.
    Virtual,
}

/// A test that calls its [`hook`](Check::hook) if it fails; the hook throws.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Check {
    NotNull(Value),
    /// The array is not null.
    InBounds {
        array: Value,
        index: Value,
    },
    NotZero(Value),
    NotNegative(Value),
    /// The value is null, or fits the element type that the array really has.
    Storable {
        array: Value,
        value: Value,
    },
}

impl Check {
    pub fn hook(self) -> Hook {
        match self {
            Self::NotNull(_) => Hook::NullPointer,
            Self::InBounds { .. } => Hook::IndexOutOfBounds,
            Self::NotZero(_) => Hook::DivideByZero,
            Self::NotNegative(_) => Hook::NegativeArraySize,
            Self::Storable { .. } => Hook::ArrayStore,
        }
    }
}

/// Lists the operands of an [`Op`] once, for shared and for mutable references alike: up to three, or a list.
macro_rules! operands {
    ($op:expr) => {
        match $op {
            Op::Constant(_) | Op::Any | Op::New(_) | Op::LoadStatic(_) | Op::Initialize(_) => {
                ([None, None, None], None)
            }
            Op::Negate(a)
            | Op::Convert(a)
            | Op::NewArray { length: a, .. }
            | Op::Load { object: a, .. }
            | Op::StoreStatic { value: a, .. }
            | Op::Length(a)
            | Op::Cast { value: a, .. }
            | Op::Assume { value: a, .. }
            | Op::Check(Check::NotNull(a) | Check::NotZero(a) | Check::NotNegative(a)) => ([Some(a), None, None], None),
            Op::Binary(_, a, b)
            | Op::Store { object: a, value: b, .. }
            | Op::LoadElement { array: a, index: b }
            | Op::Check(Check::InBounds { array: a, index: b } | Check::Storable { array: a, value: b }) => {
                ([Some(a), Some(b), None], None)
            }
            Op::StoreElement { array, index, value } => ([Some(array), Some(index), Some(value)], None),
            Op::Invoke { arguments, .. } | Op::Intrinsic { arguments, .. } => ([None, None, None], Some(arguments)),
        }
    };
}

impl Op {
    #[inline]
    pub fn operands(&self) -> impl Iterator<Item = Value> + '_ {
        let (few, list) = operands!(self);
        few.into_iter().flatten().chain(list.map_or(&[][..], |list| list)).copied()
    }

    #[inline]
    pub fn operands_mut(&mut self) -> SmallVec<[&mut Value; 4]> {
        let mut operands = SmallVec::new();
        self.for_each_operand(|operand| operands.push(operand));
        operands
    }

    #[inline]
    pub fn for_each_operand<'o>(&'o mut self, action: impl FnMut(&'o mut Value)) {
        let (few, list) = operands!(self);
        few.into_iter().flatten().chain(list.map_or(&mut [][..], |list| list)).for_each(action);
    }

    /// The runtime method that compiled code calls for this operation; for a check or a cast, only if it fails.
    #[inline]
    pub fn hook(&self) -> Option<Hook> {
        match self {
            Self::Any => Some(Hook::ArgumentCount),
            Self::New(_) => Some(Hook::Allocate),
            Self::NewArray { .. } => Some(Hook::AllocateArray),
            Self::Intrinsic { intrinsic, .. } => intrinsic.hook(),
            Self::Check(check) => Some(check.hook()),
            Self::Cast { .. } => Some(Hook::ClassCast),
            _ => None,
        }
    }

    /// Any call can overflow the stack, and any allocation can exhaust the heap.
    #[inline]
    pub fn may_throw(&self) -> bool {
        matches!(self, Self::Invoke { .. } | Self::Initialize(_)) || self.hook().is_some()
    }
}
