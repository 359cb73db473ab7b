//! Java's arithmetic on the contents of slots.

use crate::{BinaryOp, Type};

/// The untagged contents of a slot. An int is sign-extended, so ints, longs and references compare alike.
/// Floating point is held as bits, and a reference as its offset in the heap.
pub(super) type Word = i64;

/// How a type is held in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Scalar {
    Byte,
    Char,
    Short,
    Int,
    Long,
    Float,
    Double,
    Reference,
}

impl Scalar {
    pub fn of(ty: Type) -> Self {
        match ty {
            Type::Boolean | Type::Byte => Self::Byte,
            Type::Char => Self::Char,
            Type::Short => Self::Short,
            Type::Int => Self::Int,
            Type::Long => Self::Long,
            Type::Float => Self::Float,
            Type::Double => Self::Double,
            Type::Null | Type::Class(_) => Self::Reference,
        }
    }

    #[inline(always)]
    pub fn size(self) -> usize {
        match self {
            Self::Byte => 1,
            Self::Char | Self::Short => 2,
            Self::Int | Self::Float | Self::Reference => 4,
            Self::Long | Self::Double => 8,
        }
    }
}

#[inline(always)]
pub(super) fn float(word: Word) -> f32 {
    f32::from_bits(word as u32)
}

#[inline(always)]
pub(super) fn double(word: Word) -> f64 {
    f64::from_bits(word as u64)
}

#[inline(always)]
pub(super) fn from_float(value: f32) -> Word {
    value.to_bits() as i32 as Word
}

#[inline(always)]
pub(super) fn from_double(value: f64) -> Word {
    value.to_bits() as Word
}

macro_rules! integer_operation {
    ($name:ident, $signed:ty, $unsigned:ty) => {
        /// `None` for a division by zero.
        #[inline(always)]
        pub(super) fn $name(op: BinaryOp, left: Word, right: Word) -> Option<Word> {
            let (left, right) = (left as $signed, right as $signed);
            Some(Word::from(match op {
                BinaryOp::Add => left.wrapping_add(right),
                BinaryOp::Subtract => left.wrapping_sub(right),
                BinaryOp::Multiply => left.wrapping_mul(right),
                BinaryOp::Divide | BinaryOp::Remainder if right == 0 => return None,
                BinaryOp::Divide => left.wrapping_div(right),
                BinaryOp::Remainder => left.wrapping_rem(right),
                BinaryOp::ShiftLeft => left.wrapping_shl(right as u32),
                BinaryOp::ShiftRight => left.wrapping_shr(right as u32),
                BinaryOp::ShiftRightUnsigned => (left as $unsigned).wrapping_shr(right as u32) as $signed,
                BinaryOp::And => left & right,
                BinaryOp::Or => left | right,
                BinaryOp::Xor => left ^ right,
            }))
        }
    };
}

integer_operation!(int_operation, i32, u32);
integer_operation!(long_operation, i64, u64);

/// The verifier admits only these four operators. A float operation done on doubles and then rounded is exact.
#[inline(always)]
pub(super) fn floating_operation(op: BinaryOp, left: f64, right: f64) -> f64 {
    match op {
        BinaryOp::Add => left + right,
        BinaryOp::Subtract => left - right,
        BinaryOp::Multiply => left * right,
        _ => left / right,
    }
}

pub(super) fn negate(scalar: Scalar, value: Word) -> Word {
    match scalar {
        Scalar::Float => from_float(-float(value)),
        Scalar::Double => from_double(-double(value)),
        Scalar::Long => value.wrapping_neg(),
        _ => (value as i32).wrapping_neg().into(),
    }
}

/// Rust's `as` saturates, and takes NaN to 0, as Java's cast does.
#[inline(always)]
pub(super) fn convert(from: Scalar, to: Scalar, value: Word) -> Word {
    let integer = match from {
        Scalar::Float | Scalar::Double => {
            let value = if from == Scalar::Float { float(value).into() } else { double(value) };
            match to {
                Scalar::Float => return from_float(value as f32),
                Scalar::Double => return from_double(value),
                Scalar::Long => value as i64,
                _ => (value as i32).into(),
            }
        }
        _ => value,
    };
    match to {
        Scalar::Byte => (integer as i8).into(),
        Scalar::Char => (integer as u16).into(),
        Scalar::Short => (integer as i16).into(),
        Scalar::Int => (integer as i32).into(),
        Scalar::Long | Scalar::Reference => integer,
        Scalar::Float => from_float(integer as f32),
        Scalar::Double => from_double(integer as f64),
    }
}
