//! From a body to its [`Code`]. Whatever the papers leave out of their languages is put in their terms here.

use cranelift_entity::SecondaryMap;
use skipflow_ir::{
    Block, BlockKind, Body, Check, ClassId, Constant, Edge, FieldId, Hook, Instruction, Intrinsic, MethodId,
    MethodKind, Op, Program, Terminator, Type, Value,
};
use smallvec::SmallVec;

use super::paths::Paths;
use super::statement::{Call, Code, Failure, Filter, Slot, Statement, Variable};
use crate::scope::Scope;
use crate::walk::{Half, Walk};
use crate::{Allocation, Error, Site};

/// The ways in which an analysis can ask for other statements than the plain ones.
#[derive(Clone, Copy, Default)]
pub(super) struct Dialect {
    /// Each instance field is one global variable.
    pub global_fields: bool,
    /// Branches filter, and reads are merged.
    pub paths: bool,
    /// All the values of a source variable have one set, as if there were no SSA.
    pub textbook: bool,
}

pub(super) fn translate(program: &Program, method: MethodId, dialect: Dialect) -> Result<Code, Error> {
    let body = program.methods[method].body.as_ref().ok_or_else(|| Error::MissingBody(program.method_name(method)))?;
    let walk = Walk::new(body);
    let mut translator = Translator {
        program,
        method,
        body,
        dialect,
        walk: &walk,
        scope: Scope::new(body, &walk),
        ops: SecondaryMap::new(),
        paths: Paths::default(),
        code: Code::default(),
        literals: SmallVec::new(),
        site: Site { block: Body::start(), index: 0 },
    };
    translator.add_parameters();
    for visit in walk.visits() {
        translator.scope.enter(visit.depth);
        match visit.part {
            Half::Start => translator.start_block(visit.block),
            Half::Rest => translator.finish_block(visit.block),
        }
    }
    if dialect.textbook {
        translator.join_source_variables();
    }
    Ok(translator.code)
}

pub(super) struct Translator<'a> {
    pub program: &'a Program,
    method: MethodId,
    pub body: &'a Body,
    dialect: Dialect,
    pub walk: &'a Walk,
    pub scope: Scope<Variable>,
    /// The operation that gives each value met so far.
    pub ops: SecondaryMap<Value, Option<&'a Op>>,
    pub paths: Paths,
    pub code: Code,
    literals: SmallVec<[(ClassId, Variable); 3]>,
    /// The instruction that is being translated.
    site: Site,
}

impl<'a> Translator<'a> {
    pub fn fresh(&mut self) -> Variable {
        self.code.watchers.push(SmallVec::new())
    }

    pub fn add(&mut self, statement: Statement) {
        for variable in statement.watched() {
            self.code.watchers[variable].push(self.code.statements.len() as u32);
        }
        self.code.statements.push(statement);
        self.code.sites.push(self.site);
    }

    /// Adds a statement that assigns to a new variable.
    pub fn assign(&mut self, statement: impl FnOnce(Variable) -> Statement) -> Variable {
        let to = self.fresh();
        self.add(statement(to));
        to
    }

    pub fn is_reference(&self, value: Value) -> bool {
        self.body.values[value].is_reference()
    }

    fn define(&mut self, value: Value, variable: Variable) {
        self.code.definitions[value] = variable.into();
        self.scope.define(value, variable);
    }

    /// The variable that stands for a reference here. That of a parameter or a phi is made when first asked for.
    pub fn variable(&mut self, value: Value) -> Variable {
        self.scope.get(self.paths.original(value)).unwrap_or_else(|| self.definition(value))
    }

    fn definition(&mut self, value: Value) -> Variable {
        self.code.definitions[value].expand().unwrap_or_else(|| {
            let variable = self.fresh();
            self.define(value, variable);
            variable
        })
    }

    fn null(&mut self) -> Variable {
        let null = self.code.null.unwrap_or_else(|| self.assign(|to| Statement::Null { to }));
        *self.code.null.insert(null)
    }

    /// The objects of a class that are there before the program starts, which count as one.
    fn literal(&mut self, class: ClassId) -> Variable {
        if let Some(&(_, variable)) = self.literals.iter().find(|&&(known, _)| known == class) {
            return variable;
        }
        let literal = self.assign(|to| Statement::New { to, allocation: Allocation { class, site: None } });
        self.literals.push((class, literal));
        if class == self.program.known.string {
            let text = self.literal(self.program.known.byte_array);
            self.store(literal, self.program.known.string_value, text);
        }
        literal
    }

    fn or_null(&mut self, from: Variable) -> Variable {
        let to = self.assign(|to| Statement::Null { to });
        self.add(Statement::Copy { to, from });
        to
    }

    fn load(&mut self, base: Variable, field: FieldId) -> Variable {
        match self.dialect.global_fields {
            true => self.assign(|to| Statement::LoadGlobal { to, field }),
            false => self.assign(|to| Statement::Load { to, base, slot: Slot::Field(field) }),
        }
    }

    fn store(&mut self, base: Variable, field: FieldId, from: Variable) {
        match self.dialect.global_fields {
            true => self.add(Statement::StoreGlobal { field, from }),
            false => self.add(Statement::Store { base, slot: Slot::Field(field), from }),
        }
    }

    fn call_hook(&mut self, hook: Option<Hook>) {
        if let Some(&method) = hook.and_then(|hook| self.program.hooks.get(&hook)) {
            self.add(Statement::Enter(method));
        }
    }

    /// The receiver, and the other references.
    fn operands(&mut self, method: MethodId, values: &[Value]) -> (Option<Variable>, SmallVec<[Variable; 4]>) {
        let (body, has_receiver) = (self.body, self.program.methods[method].kind != MethodKind::Static);
        let references = values.iter().filter(|&&value| body.values[value].is_reference());
        let mut variables = references.map(|&value| self.variable(value));
        (if has_receiver { variables.next() } else { None }, variables.collect())
    }

    fn add_parameters(&mut self) {
        let (program, method, body) = (self.program, self.method, self.body);
        (self.code.this, self.code.parameters) = self.operands(method, body.parameters());
        self.code.result = program.methods[method].result.filter(|ty| ty.is_reference()).map(|_| self.fresh());
        if crate::root(program) == Some(method) || program.hooks.values().any(|&hook| hook == method) {
            body.parameters().iter().for_each(|&parameter| self.pass_from_outside(parameter));
        }
    }

    /// The outside world makes objects of two kinds: the `Class` for a hook, and the arguments of a bare `main`.
    fn pass_from_outside(&mut self, parameter: Value) {
        let (known, Type::Class(class)) = (self.program.known, self.body.values[parameter]) else { return };
        if class == known.class {
            self.literal(class);
        } else if self.program.classes[class].element() == Some(Type::Class(known.string)) {
            let (base, from) = (self.literal(class), self.literal(known.string));
            self.add(Statement::Store { base, slot: Slot::Elements, from });
        }
        let to = self.variable(parameter);
        self.add(Statement::AnyInstance { to, class });
    }

    /// Copies each value of a source variable to its first, and back.
    fn join_source_variables(&mut self) {
        let body = self.body;
        let mut firsts = vec![None; body.variables.len()];
        for mention in body.mentions.iter().filter(|mention| body.values[mention.value].class().is_some()) {
            self.site = Site { block: mention.block, index: 0 };
            let this = self.definition(mention.value);
            let first = *firsts[mention.variable as usize].get_or_insert(this);
            if first != this {
                self.add(Statement::Copy { to: first, from: this });
                self.add(Statement::Copy { to: this, from: first });
            }
        }
    }

    fn start_block(&mut self, block: Block) {
        self.site = Site { block, index: 0 };
        let data = &self.body.blocks[block];
        if let (BlockKind::Catch, Some(&exception)) = (data.kind, data.parameters.first()) {
            let class = self.body.values[exception].class().unwrap_or(self.program.known.throwable);
            let to = self.definition(exception);
            self.add(Statement::AnyInstance { to, class });
        }
        if self.dialect.paths {
            self.enter_path(block);
        }
        data.handler.iter().for_each(|handler| self.add_jump(handler));
    }

    fn add_jump(&mut self, edge: &Edge) {
        for (&argument, &phi) in edge.arguments.iter().zip(self.body.blocks[edge.target].phis()) {
            if self.is_reference(phi) {
                let (to, from) = (self.definition(phi), self.variable(argument));
                self.add(Statement::Copy { to, from });
            }
        }
        if self.dialect.paths {
            self.join_path(edge.target);
        }
    }

    fn finish_block(&mut self, block: Block) {
        let data = &self.body.blocks[block];
        self.paths.start_reading(block);
        for (instruction, index) in data.instructions.iter().zip(0..) {
            self.site = Site { block, index };
            self.add_instruction(self.site, instruction);
        }
        self.site = Site { block, index: data.instructions.len() as u32 };
        self.call_hook(data.terminator.hook());
        match (&data.terminator, self.code.result) {
            (&Terminator::Return(Some(value)), Some(to)) => {
                let from = self.variable(value);
                self.add(Statement::Copy { to, from });
            }
            (Terminator::Jump(edge), _) => self.add_jump(edge),
            (branch, _) if self.dialect.paths => self.paths.branch(block, &branch.successors()),
            _ => {}
        }
    }

    fn add_instruction(&mut self, site: Site, Instruction { result, op, .. }: &'a Instruction) {
        result.iter().for_each(|&result| self.ops[result] = Some(op));
        let result = result.filter(|&result| self.is_reference(result));
        self.add_effect(site, op);
        let is_merged = self.dialect.paths && self.paths.merge_read(op, result);
        if let Op::Invoke { dispatch, method, ref arguments } = *op {
            let (receiver, arguments) = self.operands(method, arguments);
            let result = result.map(|result| self.definition(result));
            self.add(Statement::Call(Call { site, dispatch, method, receiver, arguments, result }));
        } else if let Some(result) = result {
            let variable = if is_merged { self.variable(result) } else { self.evaluate(site, op, result) };
            self.define(result, variable);
        }
    }

    /// What an operation does besides giving a value.
    fn add_effect(&mut self, site: Site, op: &Op) {
        match *op {
            Op::Check(check) => return self.add_check(site, check),
            Op::Cast { value, class } => {
                let fails = Failure::Unless(self.variable(value), Filter::Cast(class));
                return self.add(Statement::Check { site, hook: Hook::ClassCast, fails });
            }
            Op::Store { object, field, value } if self.is_reference(value) => {
                let (base, from) = (self.variable(object), self.variable(value));
                self.store(base, field, from);
            }
            Op::StoreStatic { field, value } if self.is_reference(value) => {
                let from = self.variable(value);
                self.add(Statement::StoreGlobal { field, from });
            }
            Op::StoreElement { array, value, .. } if self.is_reference(value) => {
                let (base, from) = (self.variable(array), self.variable(value));
                self.add(Statement::Store { base, slot: Slot::Elements, from });
            }
            Op::Intrinsic { intrinsic: Intrinsic::CopyElements, ref arguments } => {
                let (source, base) = (self.variable(arguments[0]), self.variable(arguments[2]));
                let from = self.assign(|to| Statement::Load { to, base: source, slot: Slot::Elements });
                self.add(Statement::Store { base, slot: Slot::Elements, from });
            }
            Op::Initialize(class) => {
                let initializer = self.program.classes[class].initializer;
                initializer.into_iter().for_each(|initializer| self.add(Statement::Enter(initializer.method)));
            }
            _ => {}
        }
        self.call_hook(op.hook());
    }

    fn add_check(&mut self, site: Site, check: Check) {
        let literal = |value: Value| match self.ops[value] {
            Some(&Op::Constant(Constant::Int(constant))) => Some(i64::from(constant)),
            Some(&Op::Constant(Constant::Long(constant))) => Some(constant),
            _ => None,
        };
        let fails = match check {
            // Any compiler sees that these pass, so no analysis is charged for them.
            Check::NotZero(value) if literal(value).is_some_and(|divisor| divisor != 0) => return,
            Check::NotNegative(value) if literal(value).is_some_and(|length| length >= 0) => return,
            Check::NotZero(_) | Check::NotNegative(_) | Check::InBounds { .. } => Failure::Perhaps,
            Check::NotNull(value) => Failure::Unless(self.variable(value), Filter::NotNull),
            Check::Storable { array, value } => {
                Failure::UnlessStorable { array: self.variable(array), value: self.variable(value) }
            }
        };
        self.add(Statement::Check { site, hook: check.hook(), fails });
        if let (Check::NotNull(value), true) = (check, self.dialect.paths) {
            self.narrow(value, Filter::NotNull);
        }
    }

    /// The reference that an operation other than a call gives.
    fn evaluate(&mut self, site: Site, op: &Op, result: Value) -> Variable {
        let known = self.program.known;
        match *op {
            Op::New(class) | Op::NewArray { class, .. } => self.allocate(class, site),
            Op::Constant(Constant::Null) => self.null(),
            Op::Constant(Constant::String(_)) | Op::Intrinsic { intrinsic: Intrinsic::ClassName, .. } => {
                self.literal(known.string)
            }
            Op::Constant(Constant::Class(_)) | Op::Intrinsic { intrinsic: Intrinsic::ClassOf, .. } => {
                self.literal(known.class)
            }
            Op::Intrinsic { intrinsic: Intrinsic::SuperclassOf, .. } => {
                let class = self.literal(known.class);
                self.or_null(class)
            }
            // A copy goes by the name of its original, and so has the same contents.
            Op::Intrinsic { intrinsic: Intrinsic::CloneObject | Intrinsic::CopyOfRange, ref arguments } => {
                let from = self.variable(arguments[0]);
                self.assign(|to| Statement::Filter { to, from, filter: Filter::NotNull })
            }
            Op::Load { object, field } => {
                let base = self.variable(object);
                self.load(base, field)
            }
            // The field that stands for a gap's result holds any object, as the last arm has it.
            Op::LoadStatic(field) if Some(field) != self.program.any_object => {
                self.assign(|to| Statement::LoadGlobal { to, field })
            }
            Op::LoadElement { array, .. } => {
                let base = self.variable(array);
                self.assign(|to| Statement::Load { to, base, slot: Slot::Elements })
            }
            Op::Cast { value, class } | Op::Assume { value, class } => {
                let from = self.variable(value);
                self.assign(|to| Statement::Filter { to, from, filter: Filter::Cast(class) })
            }
            _ => {
                let class = self.body.values[result].class().unwrap_or(known.object);
                let any = self.assign(|to| Statement::AnyInstance { to, class });
                self.or_null(any)
            }
        }
    }

    fn allocate(&mut self, class: ClassId, site: Site) -> Variable {
        let allocation = Allocation { class, site: Some((self.method, site)) };
        let object = self.assign(|to| Statement::New { to, allocation });
        if class == self.program.known.string {
            let null = self.null();
            self.store(object, self.program.known.string_value, null);
        }
        object
    }
}

/// Whether every object starts with null there. A literal is never seen without its text, so the null in a string
/// that `new` makes is a statement of its own.
pub(super) fn starts_as_null(program: &Program, slot: Slot) -> bool {
    slot != Slot::Field(program.known.string_value)
}
