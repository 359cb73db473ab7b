//! A text as it was written, before any name is resolved.

use skipflow_source::Span;

use crate::{BinaryOp, BlockKind, ClassKind, Constant, MethodKind, Type};

#[derive(Clone, Debug)]
pub(super) struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(super) struct TypeName {
    pub name: Name,
    /// Set if the name is that of a primitive type, or `null`.
    pub builtin: Option<Type>,
    pub dimensions: usize,
}

pub(super) struct ClassSyntax {
    pub name: Name,
    pub kind: ClassKind,
    pub is_library: bool,
    pub superclass: Option<TypeName>,
    pub interfaces: Vec<TypeName>,
    pub fields: Vec<FieldSyntax>,
    pub methods: Vec<MethodSyntax>,
}

pub(super) struct FieldSyntax {
    pub name: Name,
    pub ty: TypeName,
    pub is_static: bool,
}

pub(super) struct MethodSyntax {
    pub name: Name,
    pub kind: MethodKind,
    pub parameters: Vec<TypeName>,
    pub result: Option<TypeName>,
    pub blocks: Option<Vec<BlockSyntax>>,
}

pub(super) struct BlockSyntax {
    pub kind: BlockKind,
    /// For the first block, the word `start`.
    pub name: Name,
    /// The method's parameters, or the exception.
    pub parameters: Vec<Binding>,
    pub phis: Vec<Phi>,
    pub handler: Option<Name>,
    pub statements: Vec<Statement>,
    pub end: End,
    pub end_span: Span,
}

/// The definition of a variable.
pub(super) struct Binding {
    pub name: Name,
    pub ty: Option<TypeName>,
}

pub(super) struct Phi {
    pub binding: Binding,
    pub arguments: Vec<Operand>,
}

pub(super) struct Statement {
    pub binding: Option<Binding>,
    pub expression: Expression,
    pub is_checked: bool,
    pub span: Span,
}

#[derive(Clone)]
pub(super) enum Operand {
    Variable(Name),
    Literal(Constant, Type, Span),
    String(Vec<u16>, Span),
}

impl Operand {
    pub fn span(&self) -> Span {
        match self {
            Self::Variable(Name { span, .. }) | Self::Literal(_, _, span) | Self::String(_, span) => *span,
        }
    }
}

/// `x` or `x as T`. The type only steers the choice of a field or method.
pub(super) struct Argument {
    pub operand: Operand,
    pub seen_as: Option<TypeName>,
}

/// `owner.name`. An owner that is no variable is a class.
pub(super) struct Member {
    pub owner: Argument,
    pub name: Name,
}

pub(super) enum Place {
    Field(Member),
    Element { array: Operand, index: Operand },
}

pub(super) enum Expression {
    Operand(Operand),
    Any,
    ClassLiteral(TypeName),
    Binary(BinaryOp, Operand, Operand),
    Negate(Operand),
    Convert(Operand, TypeName),
    Cast(Operand, TypeName),
    Assume(Operand, TypeName),
    New(TypeName),
    NewArray { element: TypeName, length: Operand },
    Load(Place),
    Store(Place, Operand),
    Call { member: Member, arguments: Vec<Argument>, is_direct: bool },
    Intrinsic(Name, Vec<Operand>),
    Check(Name, Vec<Operand>),
    Initialize(TypeName),
    Print(Operand),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

pub(super) enum Test {
    Compare(Comparison, Operand, Operand),
    InstanceOf(Operand, TypeName),
}

pub(super) enum End {
    Return(Option<Operand>),
    Jump(Name),
    If { test: Test, then: Name, otherwise: Name },
    Switch { value: Operand, cases: Vec<(i32, Name)>, default: Name },
    Throw { value: Operand, is_checked: bool },
    Unreachable,
}

pub(super) const OPERATORS: [(&str, BinaryOp); 11] = [
    ("+", BinaryOp::Add),
    ("-", BinaryOp::Subtract),
    ("*", BinaryOp::Multiply),
    ("/", BinaryOp::Divide),
    ("%", BinaryOp::Remainder),
    ("<<", BinaryOp::ShiftLeft),
    (">>", BinaryOp::ShiftRight),
    (">>>", BinaryOp::ShiftRightUnsigned),
    ("&", BinaryOp::And),
    ("|", BinaryOp::Or),
    ("^", BinaryOp::Xor),
];
