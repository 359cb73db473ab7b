//! The checked tree: names resolved, types known, and every conversion but a reference's widening spelled out.
//!
//! Erasure casts are not in it. Lowering casts a reference where its erased type is not enough for its use.

use skipflow_source::Span;
use skipflow_syntax::ast::{BinaryOperator, UnaryOperator};

use crate::model::{Class, Constant, Field, Local, Method, Ty};

/// The code of one class, or the part of it that was asked for.
pub struct CheckedClass<'a> {
    pub class: &'a Class<'a>,
    /// Enum constants, static fields that are not constants, and static blocks, in order. A field's
    /// initialiser is an assignment to it.
    pub static_initializer: Option<Vec<Statement<'a>>>,
    /// Runs after the `super(…)` of each constructor that has one. Empty unless `methods` has the constructors.
    pub instance_initializer: Vec<Statement<'a>>,
    pub methods: Vec<CheckedMethod<'a>>,
    /// Of a local or anonymous class only: other member classes are checked on their own.
    pub member_classes: Vec<CheckedClass<'a>>,
}

pub struct CheckedMethod<'a> {
    pub method: &'a Method<'a>,
    pub parameters: Vec<&'a Local<'a>>,
    /// A constructor's has one [`StatementKind::ConstructorCall`] at its top level, written or not (but
    /// `Object`'s has none), and a record's implicit assignments at its end.
    pub body: Vec<Statement<'a>>,
    /// The closing brace.
    pub end: Span,
}

/// Names a statement or switch expression that `break`, `continue` or `yield` refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct JumpTarget(pub u32);

pub struct Statement<'a> {
    pub kind: StatementKind<'a>,
    pub span: Span,
}

pub enum StatementKind<'a> {
    /// Also the empty statement.
    Block(Vec<Statement<'a>>),
    Local {
        local: &'a Local<'a>,
        initializer: Option<Expression<'a>>,
    },
    Class(Box<CheckedClass<'a>>),
    Expression(Expression<'a>),
    /// `this(…)` or `super(…)`, as the constructor's owner tells. In an enum the name and ordinal are passed
    /// along unlisted; for `Enum`'s own constructor they are its only two arguments.
    ConstructorCall(Box<Construction<'a>>),
    If {
        condition: Expression<'a>,
        then: Box<Statement<'a>>,
        otherwise: Option<Box<Statement<'a>>>,
    },
    /// `while`, `do` and `for`; the start of a `for` stands before it in a block.
    Loop(Box<Loop<'a>>),
    ForEach(Box<ForEach<'a>>),
    Switch(Box<Switch<'a>>),
    Labeled {
        target: JumpTarget,
        body: Box<Statement<'a>>,
    },
    /// To a loop, a switch statement or a labeled statement.
    Break(JumpTarget),
    /// Always to a loop.
    Continue(JumpTarget),
    Yield {
        target: JumpTarget,
        value: Expression<'a>,
    },
    Return(Option<Expression<'a>>),
    Throw(Expression<'a>),
    Try(Box<Try<'a>>),
    Synchronized {
        lock: Expression<'a>,
        body: Box<Statement<'a>>,
    },
    /// Checked, but never run.
    Assert {
        condition: Expression<'a>,
        message: Option<Box<Expression<'a>>>,
    },
}

pub struct Loop<'a> {
    pub target: JumpTarget,
    pub condition: Option<Expression<'a>>,
    /// False for `do`.
    pub tests_first: bool,
    pub body: Statement<'a>,
    pub step: Vec<Expression<'a>>,
}

pub struct ForEach<'a> {
    pub target: JumpTarget,
    /// An array if its erasure is one, else an `Iterable`.
    pub source: Expression<'a>,
    pub variable: &'a Local<'a>,
    /// The variable's value, made from [`ExpressionKind::Current`].
    pub value: Expression<'a>,
    pub body: Statement<'a>,
}

pub struct Try<'a> {
    pub resources: Vec<Resource<'a>>,
    pub body: Statement<'a>,
    pub catches: Vec<Catch<'a>>,
    pub finally: Option<Statement<'a>>,
}

pub struct Resource<'a> {
    /// Made up if the resource names an existing variable.
    pub local: &'a Local<'a>,
    pub value: Expression<'a>,
    /// The call of `close` on `local`.
    pub close: Expression<'a>,
}

pub struct Catch<'a> {
    pub types: Vec<(Ty<'a>, Span)>,
    pub parameter: &'a Local<'a>,
    pub body: Statement<'a>,
}

pub struct Switch<'a> {
    pub target: JumpTarget,
    /// Not unboxed: a wrapper's constants are those of its primitive.
    pub selector: Expression<'a>,
    pub cases: Vec<Case<'a>>,
    /// An expression, or a statement with patterns, `null` or a selector of no traditional type.
    pub must_be_exhaustive: bool,
}

pub struct Case<'a> {
    pub labels: Vec<CaseLabel<'a>>,
    pub guard: Option<Expression<'a>>,
    /// The expression after a switch expression's arrow is a `yield` here.
    pub body: Vec<Statement<'a>>,
    /// False after `->`: the end of the body leaves the switch.
    pub falls_through: bool,
    pub span: Span,
}

pub enum CaseLabel<'a> {
    /// An int or a string.
    Constant(Constant<'a>),
    Enum(&'a Field<'a>),
    Null,
    Pattern(Pattern<'a>),
    Default,
}

pub struct Pattern<'a> {
    pub ty: Ty<'a>,
    /// Whether every value of the matched type is a `ty`. A nested pattern that is, and has no components, matches
    /// null too; at the top, `instanceof` never matches null, and a switch only with `case null`.
    pub is_total: bool,
    pub binding: Option<&'a Local<'a>>,
    /// For a record pattern.
    pub components: Option<Vec<Component<'a>>>,
    pub span: Span,
}

pub struct Component<'a> {
    pub accessor: &'a Method<'a>,
    /// The component's type in this instantiation of the record.
    pub ty: Ty<'a>,
    pub pattern: Pattern<'a>,
}

pub struct Expression<'a> {
    pub kind: ExpressionKind<'a>,
    pub ty: Ty<'a>,
    pub span: Span,
}

type Operand<'a> = Box<Expression<'a>>;

pub enum ExpressionKind<'a> {
    /// An error was reported; such a tree is never lowered.
    Error,
    /// Any constant expression, folded.
    Constant(Constant<'a>),
    Null,
    /// May belong to code outside the lambda or class that uses it.
    Local(&'a Local<'a>),
    /// The instance of exactly this class, which is the current one or lexically encloses it.
    This(&'a Class<'a>),
    /// A static field may have a target, which is evaluated and dropped. A field with a
    /// [constant](crate::model::World::field_constant) reads as that, and initialises no class.
    Field {
        target: Option<Operand<'a>>,
        field: &'a Field<'a>,
    },
    Length(Operand<'a>),
    Element {
        array: Operand<'a>,
        index: Operand<'a>,
    },
    ClassLiteral(Ty<'a>),
    Call(Box<Call<'a>>),
    CloneArray(Operand<'a>),
    New(Box<New<'a>>),
    /// The lengths of the outer dimensions of the expression's type.
    NewArray(Vec<Expression<'a>>),
    /// An array initialiser, or the arguments of a variable-arity call.
    ArrayOf(Vec<Expression<'a>>),
    /// Never `+`. The operand is promoted.
    Unary {
        operator: UnaryOperator,
        operand: Operand<'a>,
    },
    /// Both operands have one promoted type, or are booleans, or are references; a shift's count is an int.
    Binary {
        operator: BinaryOperator,
        left: Operand<'a>,
        right: Operand<'a>,
    },
    /// Parts of any type, each evaluated and turned into text before the next.
    Concatenation(Vec<Expression<'a>>),
    Conditional {
        condition: Operand<'a>,
        then: Operand<'a>,
        otherwise: Operand<'a>,
    },
    /// The target is a `Local`, a `Field` or an `Element`.
    Assign {
        target: Operand<'a>,
        value: Operand<'a>,
    },
    /// A compound assignment, `++` or `--`: reads the target once, as the `Current` of `value`, and stores that.
    Update {
        target: Operand<'a>,
        value: Operand<'a>,
        gives_old_value: bool,
    },
    /// The old value in an `Update`, or the element in a `ForEach`. It is the first thing evaluated there.
    Current,
    /// From one numeric type to another.
    Convert(Operand<'a>),
    /// From a primitive to its own wrapper.
    Box(Operand<'a>),
    /// From the wrapper of the expression's primitive type, or from something to be cast to that.
    Unbox(Operand<'a>),
    /// A written cast between reference types; the type may be an intersection.
    Cast(Operand<'a>),
    /// `instanceof`, with or without bindings.
    Matches {
        operand: Operand<'a>,
        pattern: Box<Pattern<'a>>,
    },
    /// Also a method reference. The expression's type is the interface, or an intersection.
    Lambda(Box<Lambda<'a>>),
    Switch(Box<Switch<'a>>),
}

pub struct Call<'a> {
    /// A static method may have one, which is evaluated and dropped.
    pub receiver: Option<Expression<'a>>,
    pub method: &'a Method<'a>,
    /// Through `super`: runs exactly `method`.
    pub is_super: bool,
    /// One for each parameter.
    pub arguments: Vec<Expression<'a>>,
    pub throws: &'a [Ty<'a>],
    /// The method's name.
    pub name_span: Span,
}

pub struct Construction<'a> {
    pub constructor: &'a Method<'a>,
    /// Present exactly if the constructor's class is an inner member class. It may be null, and then throws.
    pub outer: Option<Expression<'a>>,
    pub arguments: Vec<Expression<'a>>,
    pub throws: &'a [Ty<'a>],
}

pub struct New<'a> {
    pub construction: Construction<'a>,
    /// The anonymous class that the constructor belongs to.
    pub body: Option<CheckedClass<'a>>,
    /// The constant being made: its name and ordinal go to the constructor.
    pub enum_constant: Option<&'a Field<'a>>,
}

pub struct Lambda<'a> {
    /// The abstract methods that it implements: one, unless several with different erasures are inherited.
    pub methods: &'a [&'a Method<'a>],
    /// Whether it is written as a method reference.
    pub is_reference: bool,
    /// The receiver of a bound method reference: evaluated and checked for null first, then captured as the local.
    pub bound_receiver: Option<(&'a Local<'a>, Expression<'a>)>,
    pub parameters: Vec<&'a Local<'a>>,
    /// An expression body is one `return` or expression statement.
    pub body: Vec<Statement<'a>>,
    /// `Void`, or the type of what the body returns.
    pub result: Ty<'a>,
    pub throws: &'a [Ty<'a>],
    /// The end of the body.
    pub end: Span,
}

impl<'a> Expression<'a> {
    pub fn error(span: Span) -> Self {
        Self { kind: ExpressionKind::Error, ty: Ty::Error, span }
    }

    pub fn local(local: &'a Local<'a>, span: Span) -> Self {
        Self { kind: ExpressionKind::Local(local), ty: local.ty, span }
    }

    /// Makes this expression the operand of a conversion to `ty`.
    pub fn wrapped(self, conversion: fn(Operand<'a>) -> ExpressionKind<'a>, ty: Ty<'a>) -> Self {
        Self { span: self.span, kind: conversion(Box::new(self)), ty }
    }

    pub fn constant(&self) -> Option<Constant<'a>> {
        match self.kind {
            ExpressionKind::Constant(constant) => Some(constant),
            _ => None,
        }
    }
}

impl<'a> Statement<'a> {
    /// The statements directly inside this one, in source order; not those inside its expressions or classes.
    pub fn children_mut(&mut self) -> Vec<&mut Statement<'a>> {
        match &mut self.kind {
            StatementKind::Block(statements) => statements.iter_mut().collect(),
            StatementKind::If { then, otherwise, .. } => {
                [&mut **then].into_iter().chain(otherwise.as_deref_mut()).collect()
            }
            StatementKind::Loop(repeat) => vec![&mut repeat.body],
            StatementKind::ForEach(each) => vec![&mut each.body],
            StatementKind::Switch(switch) => switch.cases.iter_mut().flat_map(|case| &mut case.body).collect(),
            StatementKind::Labeled { body, .. } | StatementKind::Synchronized { body, .. } => vec![body],
            StatementKind::Try(attempt) => {
                let Try { body, catches, finally, .. } = &mut **attempt;
                [body].into_iter().chain(catches.iter_mut().map(|catch| &mut catch.body)).chain(finally).collect()
            }
            _ => Vec::new(),
        }
    }
}
