//! The types of operands and results.

use skipflow_source::Span;

use super::{Verdict, Verifier};
use crate::typing::Gives;
use crate::{
    BinaryOp, BlockData, BlockKind, Check, ClassKind, Condition, Constant, Dispatch, Edge, FieldId, Instruction,
    MethodKind, Op, Terminator, Type, Value,
};

impl Verifier<'_> {
    pub(super) fn check_types(&self) -> Verdict {
        let declared: Vec<Type> = self.program.parameter_types(self.method).collect();
        let parameters = self.body.parameters();
        self.require(declared.len() == parameters.len(), Span::default(), || {
            format!("the method has {} parameter(s), but its start has {}", declared.len(), parameters.len())
        })?;
        for (&parameter, ty) in parameters.iter().zip(declared) {
            self.check_definition(parameter, ty, Span::default())?;
        }
        for block in self.body.blocks.values() {
            if block.kind == BlockKind::Catch {
                self.check_definition(block.parameters[0], self.throwable(), block.terminator_span)?;
            }
            if let Some(edge) = &block.handler {
                self.check_phis(edge, block.terminator_span)?;
            }
            for instruction in &block.instructions {
                self.check_operands(&instruction.op, instruction.span)?;
                self.check_result(instruction)?;
            }
            self.check_terminator(block)?;
        }
        Ok(())
    }

    fn throwable(&self) -> Type {
        Type::Class(self.program.known.throwable)
    }

    fn expect_kind(&self, value: Value, kind: &str, is_of_kind: impl FnOnce(Type) -> bool, span: Span) -> Verdict {
        let ty = self.body.values[value];
        self.require(is_of_kind(ty), span, || {
            format!("expected {kind}, but `{}` has type `{}`", self.value_name(value), self.program.type_name(ty))
        })
    }

    fn expect(&self, value: Value, wanted: Type, span: Span) -> Verdict {
        if self.program.is_subtype(self.body.values[value], wanted) {
            return Ok(());
        }
        self.expect_kind(value, &format!("`{}`", self.program.type_name(wanted)), |_| false, span)
    }

    fn expect_reference(&self, value: Value, span: Span) -> Verdict {
        self.expect_kind(value, "a reference", Type::is_reference, span)
    }

    fn expect_number(&self, value: Value, span: Span) -> Verdict {
        self.expect_kind(value, "a number", |ty| !ty.is_reference(), span)
    }

    fn expect_integer(&self, value: Value, span: Span) -> Verdict {
        self.expect_kind(value, "an int or a long", |ty| matches!(ty.widened(), Type::Int | Type::Long), span)
    }

    fn expect_array(&self, value: Value, span: Span) -> Verdict {
        let may_be_array = |ty| ty == Type::Null || self.program.element_type(ty).is_some();
        self.expect_kind(value, "an array", may_be_array, span)
    }

    fn expect_element(&self, array: Value, index: Value, span: Span) -> Verdict {
        self.expect_array(array, span)?;
        self.expect(index, Type::Int, span)
    }

    fn expect_numbers(&self, left: Value, right: Value, span: Span) -> Verdict {
        self.expect_number(left, span)?;
        self.expect(right, self.body.values[left].widened(), span)
    }

    fn expect_arguments(&self, arguments: &[Value], types: impl IntoIterator<Item = Type>, span: Span) -> Verdict {
        let types: Vec<Type> = types.into_iter().collect();
        self.require(types.len() == arguments.len(), span, || {
            format!("expected {} argument(s), found {}", types.len(), arguments.len())
        })?;
        arguments.iter().zip(types).try_for_each(|(&argument, ty)| self.expect(argument, ty, span))
    }

    /// `value` is given something of type `given`.
    fn check_definition(&self, value: Value, given: Type, span: Span) -> Verdict {
        let declared = self.body.values[value];
        self.require(self.program.is_subtype(given, declared), span, || {
            let [declared, given] = [declared, given].map(|ty| self.program.type_name(ty));
            format!("`{}` has type `{declared}`, but is given a value of type `{given}`", self.value_name(value))
        })
    }

    fn check_phis(&self, edge: &Edge, span: Span) -> Verdict {
        let mut pairs = self.body.blocks[edge.target].phis().iter().zip(&edge.arguments);
        pairs.try_for_each(|(&phi, &argument)| self.check_definition(phi, self.body.values[argument], span))
    }

    fn check_result(&self, &Instruction { result, ref op, span }: &Instruction) -> Verdict {
        match (self.program.gives(self.body, op), result, op) {
            (_, Some(result), &Op::Constant(Constant::Int(number))) => {
                let ty = self.body.values[result];
                let name = self.program.type_name(ty);
                self.require(ty.holds(number.into()), span, || format!("{number} is not a value of type `{name}`"))
            }
            (_, Some(result), Op::Convert(_)) => {
                let is_numeric = |ty: Type| !ty.is_reference() && ty != Type::Boolean;
                self.expect_kind(result, "a conversion to a number", is_numeric, span)
            }
            (Gives::Value(ty), Some(result), _) => self.check_definition(result, ty, span),
            (Gives::Nothing, Some(_), _) => Err(self.fault(span, "this operation gives no value, but has a result")),
            (Gives::AsDeclared, Some(_), _) | (Gives::Nothing, None, _) => Ok(()),
            (Gives::AsDeclared, None, Op::Intrinsic { .. }) => Ok(()),
            (_, None, _) => Err(self.fault(span, "this operation gives a value, but has no result")),
        }
    }

    fn check_field(&self, object: Option<Value>, field: FieldId, stored: Option<Value>, span: Span) -> Verdict {
        let field = &self.program.fields[field];
        self.require(field.is_static == object.is_none(), span, || {
            format!("the field `{}` is {}static", field.name, if field.is_static { "" } else { "not " })
        })?;
        object.map_or(Ok(()), |object| self.expect(object, Type::Class(field.class), span))?;
        stored.map_or(Ok(()), |value| self.expect(value, field.ty, span))
    }

    fn check_operands(&self, op: &Op, span: Span) -> Verdict {
        let program = self.program;
        match *op {
            Op::Constant(_) | Op::Any => Ok(()),
            Op::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply | BinaryOp::Divide, left, right) => {
                self.expect_numbers(left, right, span)
            }
            Op::Binary(BinaryOp::ShiftLeft | BinaryOp::ShiftRight | BinaryOp::ShiftRightUnsigned, value, count) => {
                self.expect_integer(value, span)?;
                self.expect(count, Type::Int, span)
            }
            Op::Binary(BinaryOp::Remainder | BinaryOp::And | BinaryOp::Or | BinaryOp::Xor, left, right) => {
                self.expect_integer(left, span)?;
                self.expect_numbers(left, right, span)
            }
            Op::Negate(value) | Op::Convert(value) => self.expect_number(value, span),
            Op::New(class) => {
                let reason = match program.classes[class].kind {
                    ClassKind::Concrete if class != program.known.class => return Ok(()),
                    ClassKind::Concrete => "its objects stand for types",
                    ClassKind::Abstract => "it is abstract",
                    ClassKind::Interface => "it is an interface",
                    ClassKind::Array { .. } => "an array needs a length",
                };
                Err(self.fault(span, format!("there can be no `new {}`: {reason}", program.classes[class].name)))
            }
            Op::NewArray { class, length } => {
                let class = &program.classes[class];
                self.require(class.element().is_some(), span, || format!("`{}` is no array type", class.name))?;
                self.expect(length, Type::Int, span)
            }
            Op::Load { object, field } => self.check_field(Some(object), field, None, span),
            Op::Store { object, field, value } => self.check_field(Some(object), field, Some(value), span),
            Op::LoadStatic(field) => self.check_field(None, field, None, span),
            Op::StoreStatic { field, value } => self.check_field(None, field, Some(value), span),
            Op::Length(array) => self.expect_array(array, span),
            Op::LoadElement { array, index } | Op::Check(Check::InBounds { array, index }) => {
                self.expect_element(array, index, span)
            }
            Op::StoreElement { array, index, value } => {
                self.expect_element(array, index, span)?;
                match program.element_type(self.body.values[array]) {
                    Some(element) if element.is_reference() => self.expect_reference(value, span),
                    Some(element) => self.expect(value, element, span),
                    None => Ok(()),
                }
            }
            Op::Invoke { dispatch, method, ref arguments } => {
                let fault = match (dispatch, program.methods[method].kind) {
                    (Dispatch::Direct, MethodKind::Abstract) => "is abstract, so it cannot be called directly",
                    (Dispatch::Virtual, MethodKind::Static | MethodKind::Direct) => "is not virtual",
                    _ => return self.expect_arguments(arguments, program.parameter_types(method), span),
                };
                Err(self.fault(span, format!("`{}` {fault}", program.method_name(method))))
            }
            Op::Intrinsic { intrinsic, ref arguments } => match program.intrinsic_signature(intrinsic) {
                Some((parameters, _)) => self.expect_arguments(arguments, parameters, span),
                None => Ok(()),
            },
            Op::Check(Check::NotNull(value)) | Op::Cast { value, .. } | Op::Assume { value, .. } => {
                self.expect_reference(value, span)
            }
            Op::Check(Check::NotZero(value)) => self.expect_integer(value, span),
            Op::Check(Check::NotNegative(value)) => self.expect(value, Type::Int, span),
            Op::Check(Check::Storable { array, value }) => {
                self.expect_array(array, span)?;
                let holds_references = |ty| program.element_type(ty).is_none_or(Type::is_reference);
                self.expect_kind(array, "an array of references", holds_references, span)?;
                self.expect_reference(value, span)
            }
            Op::Initialize(class) => {
                let class = &program.classes[class];
                self.require(class.initializer.is_some(), span, || format!("`{}` has no `<clinit>`", class.name))
            }
        }
    }

    fn check_terminator(&self, block: &BlockData) -> Verdict {
        let span = block.terminator_span;
        match block.terminator {
            Terminator::Return(value) => match (value, self.program.methods[self.method].result) {
                (Some(value), Some(ty)) => self.expect(value, ty, span),
                (None, None) => Ok(()),
                (Some(_), None) => Err(self.fault(span, "a void method returns no value")),
                (None, Some(ty)) => {
                    Err(self.fault(span, format!("`return` needs a value of type `{}`", self.program.type_name(ty))))
                }
            },
            Terminator::Jump(ref edge) => self.check_phis(edge, span),
            Terminator::If { condition, .. } => match condition {
                Condition::Equal(left, right) if self.body.values[left].is_reference() => {
                    self.expect_reference(right, span)
                }
                Condition::Equal(left, right) | Condition::Less(left, right) => self.expect_numbers(left, right, span),
                Condition::LessOrEqual(left, right) => {
                    self.expect_kind(left, "a float or a double", Type::is_floating, span)?;
                    self.expect_numbers(left, right, span)
                }
                Condition::InstanceOf(value, _) => self.expect_reference(value, span),
            },
            Terminator::Switch { value, .. } => self.expect(value, Type::Int, span),
            Terminator::Throw(value) => self.expect(value, self.throwable(), span),
            Terminator::Unreachable => Ok(()),
        }
    }
}
