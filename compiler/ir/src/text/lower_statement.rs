//! Turns a statement into its instruction, and the checks before it.

use skipflow_source::Span;

use super::lookup::Overload;
use super::lower::Lowering;
use super::syntax::{Argument, Expression, Member, Name, Operand, Place, Statement};
use crate::typing::Gives;
use crate::{Check, ClassId, Constant, Dispatch, FieldId, Intrinsic, MethodKind, Op, Type, Value};

/// What stands before the dot: an object and the type it is seen as, or a class.
#[derive(Clone, Copy)]
struct Owner {
    object: Option<Value>,
    ty: Type,
}

impl Lowering<'_, '_> {
    /// `None` for a statement without a result, or with a fault, which is then reported.
    pub(super) fn statement(&mut self, statement: &Statement) -> Option<Value> {
        let Statement { binding, expression, is_checked, span } = statement;
        let mut declared = match binding.as_ref().and_then(|binding| binding.ty.as_ref()) {
            Some(ty) => Some(self.scope.variable_type(ty)?),
            None => None,
        };
        let op = match expression {
            Expression::Operand(Operand::Variable(_)) if declared.is_some() => {
                return self
                    .scope
                    .fail(*span, "a copy has the type of its original; `cast` or `convert` gives another");
            }
            Expression::Operand(operand) => {
                let value = self.operand(operand)?;
                if let Some(ty) = declared {
                    self.body.values[value] = ty;
                    self.flexible.remove(value);
                }
                return Some(value);
            }
            Expression::Convert(value, ty) => {
                let target = self.scope.ty(ty)?;
                if declared.replace(target).is_some_and(|declared| declared != target) {
                    return self.scope.fail(*span, "a conversion has exactly the type that it converts to");
                }
                Op::Convert(self.operand(value)?)
            }
            Expression::Any => Op::Any,
            Expression::ClassLiteral(ty) => Op::Constant(Constant::Class(self.scope.reference_type(ty)?)),
            Expression::Binary(op, left, right) => Op::Binary(*op, self.operand(left)?, self.operand(right)?),
            Expression::Negate(value) => Op::Negate(self.operand(value)?),
            Expression::Cast(value, ty) => {
                Op::Cast { value: self.operand(value)?, class: self.scope.reference_type(ty)? }
            }
            Expression::Assume(..) | Expression::Intrinsic(..) if *is_checked => {
                return self.scope.fail(*span, "this operation checks nothing, so `unchecked` must come before it");
            }
            Expression::Assume(value, ty) => {
                Op::Assume { value: self.operand(value)?, class: self.scope.reference_type(ty)? }
            }
            Expression::New(ty) => Op::New(self.scope.reference_type(ty)?),
            Expression::NewArray { element, length } => {
                let element = self.scope.ty(element)?;
                Op::NewArray { class: self.scope.program.array_of(element), length: self.operand(length)? }
            }
            Expression::Load(place) => self.load(place)?,
            Expression::Store(place, value) => self.store(place, value)?,
            Expression::Call { member, arguments, is_direct } => {
                let owner = self.owner(&member.owner)?;
                let arguments: Vec<_> = arguments.iter().map(|it| self.argument(it)).collect::<Option<_>>()?;
                self.call(owner, &member.name, &arguments, *is_direct)?
            }
            Expression::Intrinsic(name, arguments) => self.intrinsic(name, arguments)?,
            Expression::Check(name, operands) => Op::Check(self.check(name, operands)?),
            Expression::Initialize(ty) => Op::Initialize(self.scope.reference_type(ty)?),
            Expression::Print(value) => self.print(value, *span)?,
        };
        let ty = match (self.scope.program.gives(&self.body, &op), binding) {
            (Gives::Nothing, Some(_)) => return self.scope.fail(*span, "this operation gives no value"),
            (Gives::Value(ty), _) => declared.or(Some(ty)),
            (Gives::AsDeclared, _) if declared.is_none() => match op {
                Op::LoadElement { array, .. } if self.body.values[array] != Type::Null => {
                    let found = self.scope.program.type_name(self.body.values[array]);
                    return self.scope.fail(*span, format!("expected an array, found `{found}`"));
                }
                Op::Intrinsic { .. } if binding.is_none() => None,
                _ => return self.scope.fail_with_hint(*span, "the result needs a type", "write `x: T <- ...`"),
            },
            _ => declared,
        };
        if *is_checked { self.push_guarded(op, ty, *span) } else { self.push(op, ty, *span) }
    }

    fn push_guarded(&mut self, op: Op, ty: Option<Type>, span: Span) -> Option<Value> {
        for guard in self.guards.of(self.scope.program, &self.body, &op) {
            self.push(guard, None, span);
        }
        self.push(op, ty, span)
    }

    fn argument(&mut self, argument: &Argument) -> Option<(Value, Type)> {
        let value = self.operand(&argument.operand)?;
        let ty = argument.seen_as.as_ref().map_or(Some(self.body.values[value]), |ty| self.scope.ty(ty))?;
        Some((value, ty))
    }

    fn owner(&mut self, owner: &Argument) -> Option<Owner> {
        if let Argument { operand: Operand::Variable(name), seen_as: None } = owner
            && !self.defined.contains(&*name.text)
        {
            if !name.text.contains('.') && self.scope.find_class(&name.text).is_none() {
                return self.scope.fail(name.span, format!("unknown variable or class `{}`", name.text));
            }
            return Some(Owner { object: None, ty: Type::Class(self.scope.class(name)?) });
        }
        self.argument(owner).map(|(object, ty)| Owner { object: Some(object), ty })
    }

    /// The class in which to look for `name`, with its members of that name declared.
    fn class_with(&mut self, owner: Owner, name: &Name) -> Option<ClassId> {
        let Type::Class(class) = owner.ty else {
            let title = format!("`{}` has no member `{}`", self.scope.program.type_name(owner.ty), name.text);
            return match owner.ty {
                Type::Null => self.scope.fail_with_hint(name.span, title, "give the variable a type: `x: T <- ...`"),
                _ => self.scope.fail(name.span, title),
            };
        };
        self.scope.link_members(class, &name.text);
        Some(class)
    }

    fn field(&mut self, owner: Owner, name: &Name) -> Option<FieldId> {
        let class = self.class_with(owner, name)?;
        let program = &*self.scope.program;
        let (class_name, text) = (&program.classes[class].name, &name.text);
        let title = match self.scope.lookup.field(program, class, text) {
            Some(field)
                if [program.known.string_value, program.known.string_wide].contains(&field)
                    && !self.scope.is_whole_program =>
            {
                format!("only the library may use `{class_name}.{text}`")
            }
            Some(field) if program.fields[field].is_static == owner.object.is_none() => return Some(field),
            Some(_) if owner.object.is_none() => format!("`{class_name}.{text}` is not static, so it needs an object"),
            Some(_) => format!("`{text}` is static: write `{class_name}.{text}`"),
            None => format!("`{class_name}` has no field `{text}`"),
        };
        self.scope.fail(name.span, title)
    }

    fn load(&mut self, place: &Place) -> Option<Op> {
        let (owner, name) = match place {
            Place::Element { array, index } => {
                return Some(Op::LoadElement { array: self.operand(array)?, index: self.operand(index)? });
            }
            Place::Field(Member { owner, name }) => (self.owner(owner)?, name),
        };
        let is_array = owner.ty == Type::Null || self.scope.program.element_type(owner.ty).is_some();
        Some(match owner.object {
            Some(array) if is_array && name.text == "length" => Op::Length(array),
            Some(object) => Op::Load { object, field: self.field(owner, name)? },
            None => Op::LoadStatic(self.field(owner, name)?),
        })
    }

    fn store(&mut self, place: &Place, value: &Operand) -> Option<Op> {
        Some(match place {
            Place::Element { array, index } => Op::StoreElement {
                array: self.operand(array)?,
                index: self.operand(index)?,
                value: self.operand(value)?,
            },
            Place::Field(member) => {
                let owner = self.owner(&member.owner)?;
                let (field, value) = (self.field(owner, &member.name)?, self.operand(value)?);
                owner.object.map_or(Op::StoreStatic { field, value }, |object| Op::Store { object, field, value })
            }
        })
    }

    fn call(&mut self, owner: Owner, name: &Name, arguments: &[(Value, Type)], is_direct: bool) -> Option<Op> {
        let class = self.class_with(owner, name)?;
        let program = &*self.scope.program;
        let (values, types): (Vec<Value>, Vec<Type>) = arguments.iter().copied().unzip();
        let fits = |index: usize, ty: Type| {
            let can_narrow = types[index] == Type::Int && self.flexible.contains(values[index]);
            program.is_subtype(types[index], ty)
                || can_narrow && ty.holds(self.guards.integer(values[index]).unwrap_or_default())
        };
        let is_static = owner.object.is_none();
        let (amount, candidates) = match self.scope.lookup.method(program, class, (&name.text, is_static), &types, fits)
        {
            Overload::Found(method) => {
                let is_exact =
                    is_direct || matches!(program.methods[method].kind, MethodKind::Static | MethodKind::Direct);
                let dispatch = if is_exact { Dispatch::Direct } else { Dispatch::Virtual };
                return Some(Op::Invoke {
                    dispatch,
                    method,
                    arguments: owner.object.into_iter().chain(values).collect(),
                });
            }
            Overload::NoneFits(candidates) => ("no", candidates),
            Overload::Ambiguous(candidates) => ("more than one", candidates),
        };
        let types: Vec<&str> = types.iter().map(|&ty| program.type_name(ty)).collect();
        let (class, kind) = (&program.classes[class].name, if is_static { "static" } else { "instance" });
        let title = format!("`{class}` has {amount} {kind} method for `{}({})`", name.text, types.join(","));
        if candidates.is_empty() {
            return self.scope.fail(name.span, title);
        }
        let candidates: Vec<String> = candidates.into_iter().map(|method| program.method_name(method)).collect();
        self.scope.fail_with_hint(name.span, title, format!("it has {}", candidates.join(", ")))
    }

    /// `System.out.println(value)`.
    fn print(&mut self, value: &Operand, span: Span) -> Option<Op> {
        let named = |text: &str| Name { text: text.to_owned(), span };
        let value = self.operand(value)?;
        let system = Owner { object: None, ty: Type::Class(self.scope.class(&named("java.lang.System"))?) };
        let out = self.field(system, &named("out"))?;
        let ty = self.scope.program.fields[out].ty;
        let stream = Owner { object: self.push_guarded(Op::LoadStatic(out), Some(ty), span), ty };
        let printed = match self.body.values[value] {
            Type::Null => Type::Class(self.scope.program.known.string),
            other => other,
        };
        self.call(stream, &named("println"), &[(value, printed)], false)
    }

    fn operands(&mut self, operands: &[Operand]) -> Option<Box<[Value]>> {
        operands.iter().map(|operand| self.operand(operand)).collect()
    }

    fn intrinsic(&mut self, Name { text, span }: &Name, arguments: &[Operand]) -> Option<Op> {
        let Some(intrinsic) = Intrinsic::named(text) else {
            return self.scope.fail(*span, format!("unknown intrinsic `{text}`"));
        };
        if self.scope.program.intrinsic_signature(intrinsic).is_none() && !self.scope.is_whole_program {
            return self.scope.fail(*span, format!("`{text}` works on the raw machine: only the runtime may use it"));
        }
        Some(Op::Intrinsic { intrinsic, arguments: self.operands(arguments)? })
    }

    fn check(&mut self, name: &Name, operands: &[Operand]) -> Option<Check> {
        Some(match (&*name.text, &*self.operands(operands)?) {
            ("notNull", &[value]) => Check::NotNull(value),
            ("notZero", &[value]) => Check::NotZero(value),
            ("notNegative", &[value]) => Check::NotNegative(value),
            ("inBounds", &[array, index]) => Check::InBounds { array, index },
            ("storable", &[array, value]) => Check::Storable { array, value },
            _ => {
                let hint = "the checks are notNull(x), notZero(n), notNegative(n), inBounds(a, i) and storable(a, x)";
                return self.scope.fail_with_hint(name.span, "unknown check", hint);
            }
        })
    }
}
