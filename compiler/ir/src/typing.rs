//! The types that operations give.

use crate::{BinaryOp, Body, Constant, Intrinsic, Op, Program, Type};

/// What an operation gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gives {
    Nothing,
    Value(Type),
    /// The operation and its operands do not say; only the declared type of the result does.
    AsDeclared,
}

impl Type {
    /// Whether this is `int` or one of the four small types, and its range includes `number`.
    pub(crate) fn holds(self, number: i64) -> bool {
        match self {
            Self::Boolean => matches!(number, 0 | 1),
            Self::Byte => i8::try_from(number).is_ok(),
            Self::Char => u16::try_from(number).is_ok(),
            Self::Short => i16::try_from(number).is_ok(),
            Self::Int => i32::try_from(number).is_ok(),
            _ => false,
        }
    }
}

impl Program {
    pub(crate) fn element_type(&self, array: Type) -> Option<Type> {
        self.classes[array.class()?].element()
    }

    /// The parameters and the result of a portable intrinsic; `None` for one of the machine.
    pub(crate) fn intrinsic_signature(&self, intrinsic: Intrinsic) -> Option<(Vec<Type>, Option<Type>)> {
        use Type::{Boolean, Double, Float, Int, Long};
        let [object, class, string] = [self.known.object, self.known.class, self.known.string].map(Type::Class);
        let bytes = Type::Class(self.known.byte_array);
        let (parameters, result) = match intrinsic {
            Intrinsic::ClassOf => (vec![object], class),
            Intrinsic::ClassName => (vec![class], string),
            Intrinsic::SuperclassOf => (vec![class], class),
            Intrinsic::IsInterface | Intrinsic::IsArray => (vec![class], Boolean),
            Intrinsic::IsSubclass => (vec![class, class], Boolean),
            Intrinsic::IdentityHash | Intrinsic::ArrayLength => (vec![object], Int),
            Intrinsic::CloneObject => (vec![object], object),
            Intrinsic::CopyOfRange => (vec![object, Int, Int], object),
            Intrinsic::CopyElements => return Some((vec![object, Int, object, Int, Int], None)),
            Intrinsic::Mismatch => (vec![bytes, Int, bytes, Int, Int], Int),
            Intrinsic::IndexOfByte => (vec![bytes, Int, Int, Int], Int),
            Intrinsic::CharOf => (vec![string, Int], Type::Char),
            Intrinsic::FloatToBits => (vec![Float], Int),
            Intrinsic::FloatFromBits => (vec![Int], Float),
            Intrinsic::DoubleToBits => (vec![Double], Long),
            Intrinsic::DoubleFromBits => (vec![Long], Double),
            Intrinsic::SquareRoot => (vec![Double], Double),
            Intrinsic::LeadingZeros | Intrinsic::TrailingZeros => (vec![Long], Int),
            Intrinsic::MultiplyHighUnsigned => (vec![Long, Long], Long),
            _ => return None,
        };
        Some((parameters, Some(result)))
    }

    /// The narrowest type that follows from `op` and the types of its operands. An int constant gives `int`.
    pub(crate) fn gives(&self, body: &Body, op: &Op) -> Gives {
        let type_of = |value| body.values.get(value).copied().unwrap_or(Type::Null);
        Gives::Value(match *op {
            Op::Constant(Constant::Int(_)) | Op::Any | Op::Length(_) => Type::Int,
            Op::Constant(Constant::Long(_)) => Type::Long,
            Op::Constant(Constant::Float(_)) => Type::Float,
            Op::Constant(Constant::Double(_)) => Type::Double,
            Op::Constant(Constant::Null) => Type::Null,
            Op::Constant(Constant::String(_)) => Type::Class(self.known.string),
            Op::Constant(Constant::Class(_)) => Type::Class(self.known.class),
            Op::Binary(BinaryOp::And | BinaryOp::Or | BinaryOp::Xor, left, right)
                if (type_of(left), type_of(right)) == (Type::Boolean, Type::Boolean) =>
            {
                Type::Boolean
            }
            Op::Binary(_, value, _) | Op::Negate(value) => type_of(value).widened(),
            Op::Convert(_) => return Gives::AsDeclared,
            Op::New(class) | Op::NewArray { class, .. } | Op::Cast { class, .. } | Op::Assume { class, .. } => {
                Type::Class(class)
            }
            Op::Load { field, .. } | Op::LoadStatic(field) => self.fields[field].ty,
            Op::LoadElement { array, .. } => {
                return self.element_type(type_of(array)).map_or(Gives::AsDeclared, Gives::Value);
            }
            Op::Invoke { method, .. } => return self.methods[method].result.map_or(Gives::Nothing, Gives::Value),
            Op::Intrinsic { intrinsic: Intrinsic::CloneObject | Intrinsic::CopyOfRange, ref arguments } => {
                arguments.first().map_or(Type::Null, |&original| type_of(original))
            }
            Op::Intrinsic { intrinsic, .. } => {
                let signature = self.intrinsic_signature(intrinsic);
                return signature.map_or(Gives::AsDeclared, |(_, result)| result.map_or(Gives::Nothing, Gives::Value));
            }
            Op::Store { .. } | Op::StoreStatic { .. } | Op::StoreElement { .. } | Op::Check(_) | Op::Initialize(_) => {
                return Gives::Nothing;
            }
        })
    }
}
