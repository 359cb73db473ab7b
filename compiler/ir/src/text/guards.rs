//! The checks that the plain form of a statement stands for. The parser adds them; the printer folds them away.

use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;

use crate::{BinaryOp, Body, Check, ClassId, Constant, MethodId, MethodKind, Op, Program, Type, Value};

/// What the definition of a value shows by itself.
#[derive(Clone, Copy, Default, PartialEq)]
enum Evidence {
    #[default]
    None,
    NotNull,
    Integer(i64),
}

pub(super) struct Guards {
    class: ClassId,
    evidence: SecondaryMap<Value, Evidence>,
}

impl Guards {
    pub fn new(program: &Program, method: MethodId) -> Self {
        Self { class: program.methods[method].class, evidence: SecondaryMap::new() }
    }

    /// For the receiver, and for a caught exception.
    pub fn note_not_null(&mut self, value: Value) {
        self.evidence[value] = Evidence::NotNull;
    }

    pub fn note_definition(&mut self, value: Value, op: &Op) {
        self.evidence[value] = match *op {
            Op::Constant(Constant::Int(number)) => Evidence::Integer(number.into()),
            Op::Constant(Constant::Long(number)) => Evidence::Integer(number),
            Op::Constant(Constant::String(_) | Constant::Class(_)) | Op::New(_) | Op::NewArray { .. } => {
                Evidence::NotNull
            }
            _ => Evidence::None,
        };
    }

    pub fn integer(&self, value: Value) -> Option<i64> {
        if let Evidence::Integer(number) = self.evidence[value] { Some(number) } else { None }
    }

    pub fn null_check(&self, value: Value) -> Option<Op> {
        (self.evidence[value] != Evidence::NotNull).then_some(Op::Check(Check::NotNull(value)))
    }

    fn initialization(&self, program: &Program, class: ClassId) -> Option<Op> {
        let has_initializer = |&class: &ClassId| program.classes[class].initializer.is_some();
        let nearest = program.superclasses(class).find(has_initializer);
        nearest.filter(|_| class != self.class).map(Op::Initialize)
    }

    /// What must come before `op` to make it safe, in order.
    pub fn of(&self, program: &Program, body: &Body, op: &Op) -> SmallVec<[Op; 3]> {
        let type_of = |value| body.values.get(value).copied().unwrap_or(Type::Null);
        let mut guards = SmallVec::new();
        match *op {
            Op::Load { object, .. } | Op::Store { object, .. } | Op::Length(object) => {
                guards.extend(self.null_check(object));
            }
            Op::LoadElement { array, index } | Op::StoreElement { array, index, .. } => {
                guards.extend(self.null_check(array));
                guards.push(Op::Check(Check::InBounds { array, index }));
                if let Op::StoreElement { value, .. } = *op
                    && type_of(value).is_reference()
                {
                    guards.push(Op::Check(Check::Storable { array, value }));
                }
            }
            Op::Invoke { method, ref arguments, .. } => guards.extend(match &program.methods[method] {
                method if method.kind == MethodKind::Static => self.initialization(program, method.class),
                _ => arguments.first().and_then(|&receiver| self.null_check(receiver)),
            }),
            Op::LoadStatic(field) | Op::StoreStatic { field, .. } => {
                guards.extend(self.initialization(program, program.fields[field].class));
            }
            Op::New(class) => guards.extend(self.initialization(program, class)),
            Op::NewArray { length, .. } if self.integer(length).is_none_or(|length| length < 0) => {
                guards.push(Op::Check(Check::NotNegative(length)));
            }
            Op::Binary(BinaryOp::Divide | BinaryOp::Remainder, _, divisor)
                if !type_of(divisor).is_floating() && self.integer(divisor).is_none_or(|divisor| divisor == 0) =>
            {
                guards.push(Op::Check(Check::NotZero(divisor)));
            }
            _ => {}
        }
        guards
    }
}
