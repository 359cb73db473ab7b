//! Prints the blocks of a method, with each check folded into the access that it guards.

use cranelift_entity::SecondaryMap;

use super::guards::Guards;
use super::lookup::{Lookup, Overload};
use super::names::{self, Names};
use super::{literal, syntax};
use crate::typing::Gives;
use crate::{
    Block, BlockData, BlockKind, Body, Check, ClassId, Condition, Constant, Dispatch, Edge, FieldId, Instruction,
    MethodId, MethodKind, Op, Origin, Program, Terminator, Type, Value,
};

/// One line of a printed body, without its indentation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    pub text: String,
    pub block: Block,
    /// The index of its instruction, which for the terminator is one past the last; `None` for the block's header.
    /// A folded check has no line: it belongs to the next.
    pub index: Option<u32>,
}

struct BodyPrinter<'a> {
    program: &'a Program,
    lookup: &'a mut Lookup,
    method: MethodId,
    body: &'a Body,
    names: &'a Names,
    guards: Guards,
    lines: Vec<Line>,
}

pub(super) fn print_body(program: &Program, lookup: &mut Lookup, method: MethodId, body: &Body) -> Vec<Line> {
    let names = &Names::new(program, method, body);
    let mut incoming: SecondaryMap<Block, Vec<&Edge>> = SecondaryMap::new();
    for &block in &names.order {
        let data = &body.blocks[block];
        let jump = if let Terminator::Jump(edge) = &data.terminator { Some(edge) } else { None };
        data.handler.iter().chain(jump).for_each(|edge| incoming[edge.target].push(edge));
    }
    let guards = Guards::new(program, method);
    let mut printer = BodyPrinter { program, lookup, method, body, names, guards, lines: Vec::new() };
    for &block in &names.order {
        printer.header(block, &incoming[block]);
        printer.statements(block);
    }
    printer.lines
}

impl BodyPrinter<'_> {
    fn type_of(&self, value: Value) -> Type {
        self.body.values.get(value).copied().unwrap_or(Type::Null)
    }

    fn list(&self, values: impl IntoIterator<Item = Value>) -> String {
        values.into_iter().map(|value| self.names.value(value)).collect::<Vec<_>>().join(", ")
    }

    /// With the type, unless it is the one that the parser would infer.
    fn binding(&self, value: Value, inferred: Option<Type>) -> String {
        match (self.names.value(value), self.type_of(value)) {
            (name, ty) if Some(ty) == inferred => name.to_owned(),
            (name, ty) => format!("{name}: {}", names::ty(self.program, ty)),
        }
    }

    fn header(&mut self, block: Block, incoming: &[&Edge]) {
        let data = &self.body.blocks[block];
        let mut line = data.kind.keyword().to_owned();
        if data.kind == BlockKind::Start {
            let mut types = self.program.parameter_types(self.method);
            let parameters: Vec<_> = data.parameters.iter().map(|&value| self.binding(value, types.next())).collect();
            line += &format!("({})", parameters.join(", "));
        }
        match (data.kind, data.parameters.first()) {
            (BlockKind::Start, Some(&receiver)) if self.program.methods[self.method].kind != MethodKind::Static => {
                self.guards.note_not_null(receiver);
            }
            (BlockKind::Catch, Some(&exception)) => {
                self.guards.note_not_null(exception);
                line += &format!(" {}", self.binding(exception, Some(Type::Class(self.program.known.throwable))));
            }
            _ => {}
        }
        if !data.phis().is_empty() {
            let phi = |(index, &phi): (usize, &Value)| {
                let arguments = incoming.iter().filter_map(|edge| edge.arguments.get(index).copied());
                format!("{} <- phi({})", self.binding(phi, None), self.list(arguments))
            };
            line += &format!(" [{}]", data.phis().iter().enumerate().map(phi).collect::<Vec<_>>().join(", "));
        }
        if data.kind != BlockKind::Start {
            line.extend([" ", self.names.block(block)]);
        }
        if let Some(edge) = &data.handler {
            line.extend([" try ", self.names.block(edge.target)]);
        }
        self.lines.push(Line { text: line, block, index: None });
    }

    fn statements(&mut self, block: Block) {
        let data = &self.body.blocks[block];
        for (index, instruction) in data.instructions.iter().enumerate() {
            let guards = self.guards.of(self.program, self.body, &instruction.op);
            let is_checked = self.fold(&data.instructions[..index], &guards);
            let statement = self.statement(
                instruction,
                is_checked && !matches!(instruction.op, Op::Intrinsic { .. } | Op::Assume { .. }),
            );
            self.lines.push(Line { text: statement, block, index: Some(index as u32) });
            if let Some(result) = instruction.result {
                self.guards.note_definition(result, &instruction.op);
            }
        }
        let terminator = self.terminator(data);
        self.lines.push(Line { text: terminator, block, index: Some(data.instructions.len() as u32) });
    }

    /// If the instructions just printed are the `guards`, takes their lines back.
    fn fold(&mut self, before: &[Instruction], guards: &[Op]) -> bool {
        let Some(first) = before.len().checked_sub(guards.len()) else { return false };
        let is_guarded = before[first..].iter().map(|instruction| &instruction.op).eq(guards);
        if is_guarded {
            self.lines.truncate(self.lines.len() - guards.len());
        }
        is_guarded
    }

    fn terminator(&mut self, block: &BlockData) -> String {
        let names = self.names;
        match block.terminator {
            Terminator::Return(None) => "return".to_owned(),
            Terminator::Return(Some(value)) => format!("return {}", names.value(value)),
            Terminator::Jump(ref edge) => format!("jump {}", names.block(edge.target)),
            Terminator::If { condition, then, otherwise } => {
                let (left, test, right) = match condition {
                    Condition::Equal(left, right) => (left, "=", names.value(right).into()),
                    Condition::Less(left, right) => (left, "<", names.value(right).into()),
                    Condition::LessOrEqual(left, right) => (left, "<=", names.value(right).into()),
                    Condition::InstanceOf(value, class) => (value, "instanceof", names::class(self.program, class)),
                };
                let (then, otherwise) = (names.block(then), names.block(otherwise));
                format!("if {} {test} {right} then {then} else {otherwise}", names.value(left))
            }
            Terminator::Switch { value, ref cases, default } => {
                let cases: Vec<_> =
                    cases.iter().map(|&(key, block)| format!("{key}: {}", names.block(block))).collect();
                format!("switch {} [{}] else {}", names.value(value), cases.join(", "), names.block(default))
            }
            Terminator::Throw(value) => {
                let is_checked = self.fold(&block.instructions, self.guards.null_check(value).as_slice());
                format!("{}throw {}", if is_checked { "" } else { "unchecked " }, names.value(value))
            }
            Terminator::Unreachable => "unreachable".to_owned(),
        }
    }

    fn statement(&mut self, Instruction { result, op, .. }: &Instruction, is_checked: bool) -> String {
        let ty = result.map_or(Type::Null, |result| self.type_of(result));
        let expression = self.expression(op, ty);
        let marker = if is_checked { "" } else { "unchecked " };
        let Some(result) = *result else { return format!("{marker}{expression}") };
        let inferred = match (op, self.program.gives(self.body, op)) {
            (Op::Convert(_), _) => Some(ty),
            (&Op::Constant(Constant::Int(number)), _) if has_own_literal(ty, number) => Some(ty),
            (_, Gives::Value(ty)) => Some(ty),
            _ => None,
        };
        format!("{} <- {marker}{expression}", self.binding(result, inferred))
    }

    fn expression(&mut self, op: &Op, ty: Type) -> String {
        let (program, names) = (self.program, self.names);
        let name = |value| names.value(value);
        match *op {
            Op::Constant(constant) => self::constant(self.program, constant, ty),
            Op::Any => "Any".to_owned(),
            Op::Binary(operator, left, right) => {
                let symbol = syntax::OPERATORS.iter().find(|entry| entry.1 == operator).map_or("?", |entry| entry.0);
                format!("{} {symbol} {}", name(left), name(right))
            }
            Op::Negate(value) => format!("-{}", name(value)),
            Op::Convert(value) => format!("convert {} to {}", name(value), names::ty(program, ty)),
            Op::Cast { value, class } => format!("cast {} to {}", name(value), names::class(program, class)),
            Op::Assume { value, class } => format!("assume {} is {}", name(value), names::class(program, class)),
            Op::New(class) => format!("new {}", names::class(program, class)),
            Op::NewArray { class, length } => {
                let element = program.classes[class].element().unwrap_or(Type::Null);
                format!("new {}[{}]", names::ty(program, element), name(length))
            }
            Op::Load { object, field } => self.field(Some(object), field),
            Op::Store { object, field, value } => format!("{} <- {}", self.field(Some(object), field), name(value)),
            Op::LoadStatic(field) => self.field(None, field),
            Op::StoreStatic { field, value } => format!("{} <- {}", self.field(None, field), name(value)),
            Op::Length(array) => format!("{}.length", name(array)),
            Op::LoadElement { array, index } => format!("{}[{}]", name(array), name(index)),
            Op::StoreElement { array, index, value } => format!("{}[{}] <- {}", name(array), name(index), name(value)),
            Op::Invoke { dispatch, method, ref arguments } => self.call(dispatch, method, arguments),
            Op::Intrinsic { intrinsic, .. } => format!("intrinsic {}({})", intrinsic.name(), self.list(op.operands())),
            Op::Check(check) => {
                let check = match check {
                    Check::NotNull(_) => "notNull",
                    Check::InBounds { .. } => "inBounds",
                    Check::NotZero(_) => "notZero",
                    Check::NotNegative(_) => "notNegative",
                    Check::Storable { .. } => "storable",
                };
                format!("check {check}({})", self.list(op.operands()))
            }
            Op::Initialize(class) => format!("initialize {}", names::class(program, class)),
        }
    }

    /// What stands before the dot for a member of `class`. `is_found` says whether the object's own type leads to it.
    fn owner(&self, object: Option<Value>, class: ClassId, is_found: bool) -> String {
        match object.map(|object| self.names.value(object)) {
            Some(object) if is_found => object.to_owned(),
            Some(object) => format!("({object} as {})", names::class(self.program, class)),
            None => names::class(self.program, class).into_owned(),
        }
    }

    fn field(&mut self, object: Option<Value>, field: FieldId) -> String {
        let data = &self.program.fields[field];
        let seen_as = object.and_then(|object| self.type_of(object).class());
        let is_found = seen_as.and_then(|class| self.lookup.field(self.program, class, &data.name)) == Some(field);
        format!("{}.{}", self.owner(object, data.class, is_found), names::member(&data.name))
    }

    fn call(&mut self, dispatch: Dispatch, method: MethodId, arguments: &[Value]) -> String {
        let program = self.program;
        let data = &program.methods[method];
        let signature = program.signature(data.selector);
        let is_static = data.kind == MethodKind::Static;
        let (receiver, arguments) = match arguments.split_first() {
            Some((&receiver, rest)) if !is_static => (Some(receiver), rest),
            _ => (None, arguments),
        };
        let types: Vec<Type> = arguments.iter().map(|&value| self.type_of(value)).collect();
        let seen_as = receiver.and_then(|receiver| self.type_of(receiver).class());
        let mut finds = |class, types: &[Type]| {
            let overload = self.lookup.method(program, class, (&signature.name, is_static), types, |_, _| false);
            matches!(overload, Overload::Found(found) if found == method)
        };
        let class = seen_as.filter(|&class| finds(class, &signature.parameters)).unwrap_or(data.class);
        // The library may have closer overloads that this program never named.
        let is_complete = |class| class == program.known.object || program.classes[class].origin == Origin::Application;
        let is_clear = types == signature.parameters
            || program.supertypes(class).into_iter().all(is_complete) && finds(class, &types);
        let argument = |(index, &value): (usize, &Value)| match signature.parameters.get(index) {
            Some(&ty) if !is_clear && ty != types[index] => {
                format!("{} as {}", self.names.value(value), names::ty(program, ty))
            }
            _ => self.names.value(value).to_owned(),
        };
        let arguments: Vec<String> = arguments.iter().enumerate().map(argument).collect();
        let is_overridable = matches!(data.kind, MethodKind::Virtual | MethodKind::Abstract);
        let marker = if is_overridable && dispatch == Dispatch::Direct { "direct " } else { "" };
        let owner = self.owner(receiver, data.class, seen_as == Some(class));
        format!("{marker}{owner}.{}({})", names::member(&signature.name), arguments.join(", "))
    }
}

/// Whether an int constant is written as `true`, `false` or a character.
fn has_own_literal(ty: Type, number: i32) -> bool {
    matches!(ty, Type::Boolean | Type::Char) && ty.holds(number.into())
}

pub(super) fn constant(program: &Program, constant: Constant, ty: Type) -> String {
    match constant {
        Constant::Int(number) if !has_own_literal(ty, number) => number.to_string(),
        Constant::Int(number) if ty == Type::Boolean => (number == 1).to_string(),
        Constant::Int(number) => literal::quote([number as u16], '\''),
        Constant::Long(number) => format!("{number}L"),
        Constant::Float(bits) => literal::float(bits),
        Constant::Double(bits) => literal::double(bits),
        Constant::Null => "null".to_owned(),
        Constant::String(string) => literal::quote(program.string(string).iter().copied(), '"'),
        Constant::Class(class) => format!("class {}", names::class(program, class)),
    }
}
