//! The syntax tree. It lives in an arena, and says only what was written: no name is resolved.

use skipflow_source::Span;

#[derive(Clone, Copy, Debug)]
pub struct Name<'a> {
    /// `_` for an unnamed variable.
    pub text: &'a str,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct CompilationUnit<'a> {
    /// Empty for the unnamed package.
    pub package: &'a [Name<'a>],
    pub imports: &'a [Import<'a>],
    /// A method or field among these makes it a compact source file.
    pub members: &'a [Member<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct Import<'a> {
    pub kind: ImportKind,
    /// Without a final `.*`.
    pub path: &'a [Name<'a>],
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImportKind {
    Single,
    OnDemand,
    Static,
    StaticOnDemand,
    Module,
}

/// A set of modifier keywords.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Flags(pub u16);

impl Flags {
    pub const NONE: Self = Self(0);
    pub const PUBLIC: Self = Self(1);
    pub const PROTECTED: Self = Self(1 << 1);
    pub const PRIVATE: Self = Self(1 << 2);
    pub const STATIC: Self = Self(1 << 3);
    pub const FINAL: Self = Self(1 << 4);
    pub const ABSTRACT: Self = Self(1 << 5);
    pub const NATIVE: Self = Self(1 << 6);
    pub const SYNCHRONIZED: Self = Self(1 << 7);
    pub const TRANSIENT: Self = Self(1 << 8);
    pub const VOLATILE: Self = Self(1 << 9);
    pub const STRICTFP: Self = Self(1 << 10);
    pub const DEFAULT: Self = Self(1 << 11);
    pub const SEALED: Self = Self(1 << 12);
    pub const NON_SEALED: Self = Self(1 << 13);

    /// The keyword of each flag, lowest bit first.
    pub const KEYWORDS: [&'static str; 14] = [
        "public",
        "protected",
        "private",
        "static",
        "final",
        "abstract",
        "native",
        "synchronized",
        "transient",
        "volatile",
        "strictfp",
        "default",
        "sealed",
        "non-sealed",
    ];

    /// Whether any flag of `other` is set.
    pub fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl std::ops::BitOr for Flags {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Modifiers<'a> {
    pub flags: Flags,
    /// The last part of each annotation's name. Arguments are parsed and dropped.
    pub annotations: &'a [Name<'a>],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Primitive {
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

#[derive(Clone, Copy, Debug)]
pub struct Type<'a> {
    pub kind: TypeKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum TypeKind<'a> {
    Void,
    Primitive(Primitive),
    /// `a.b.C<T>.D`, and `var`.
    Named(&'a [TypeSegment<'a>]),
    Array(&'a Type<'a>),
    /// `?`; these three only stand among type arguments.
    Wildcard,
    WildcardExtends(&'a Type<'a>),
    WildcardSuper(&'a Type<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct TypeSegment<'a> {
    pub name: Name<'a>,
    /// `Some(&[])` is the diamond.
    pub arguments: Option<&'a [Type<'a>]>,
}

#[derive(Clone, Copy, Debug)]
pub struct TypeParameter<'a> {
    pub name: Name<'a>,
    pub bounds: &'a [Type<'a>],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Class,
    Interface,
    Enum,
    Record,
    Annotation,
}

#[derive(Clone, Copy, Debug)]
pub struct Class<'a> {
    pub modifiers: Modifiers<'a>,
    pub kind: ClassKind,
    pub name: Name<'a>,
    pub type_parameters: &'a [TypeParameter<'a>],
    pub superclass: Option<&'a Type<'a>>,
    /// What a class implements, or an interface extends.
    pub interfaces: &'a [Type<'a>],
    pub permits: &'a [Type<'a>],
    pub components: &'a [Parameter<'a>],
    pub constants: &'a [EnumConstant<'a>],
    pub members: &'a [Member<'a>],
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct EnumConstant<'a> {
    pub name: Name<'a>,
    pub arguments: &'a [Expression<'a>],
    pub body: Option<&'a [Member<'a>]>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum Member<'a> {
    Fields(&'a Variables<'a>),
    Method(&'a Method<'a>),
    Initializer { is_static: bool, body: &'a Block<'a> },
    Class(&'a Class<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Method<'a> {
    pub modifiers: Modifiers<'a>,
    pub type_parameters: &'a [TypeParameter<'a>],
    /// `None` for a constructor. Dimensions after the parameter list are folded in.
    pub result: Option<Type<'a>>,
    pub name: Name<'a>,
    /// Without an explicit receiver parameter.
    pub parameters: &'a [Parameter<'a>],
    /// A record's constructor without a parameter list.
    pub is_compact: bool,
    pub throws: &'a [Type<'a>],
    pub body: Option<&'a Block<'a>>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter<'a> {
    pub modifiers: Modifiers<'a>,
    /// With `...` and dimensions after the name folded in as array types.
    pub ty: Type<'a>,
    pub is_varargs: bool,
    pub name: Name<'a>,
}

/// One declaration of fields or local variables.
#[derive(Clone, Copy, Debug)]
pub struct Variables<'a> {
    pub modifiers: Modifiers<'a>,
    pub declarators: &'a [Declarator<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct Declarator<'a> {
    /// The declaration's type, with this name's own dimensions folded in.
    pub ty: Type<'a>,
    pub name: Name<'a>,
    pub initializer: Option<&'a Expression<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Block<'a> {
    pub statements: &'a [Statement<'a>],
    /// Braces included.
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Statement<'a> {
    pub kind: StatementKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum StatementKind<'a> {
    Empty,
    Block(&'a Block<'a>),
    Variables(&'a Variables<'a>),
    Class(&'a Class<'a>),
    /// An assignment, increment, call, constructor call or `new`.
    Expression(&'a Expression<'a>),
    If {
        condition: &'a Expression<'a>,
        then: &'a Statement<'a>,
        otherwise: Option<&'a Statement<'a>>,
    },
    While {
        condition: &'a Expression<'a>,
        body: &'a Statement<'a>,
    },
    DoWhile {
        body: &'a Statement<'a>,
        condition: &'a Expression<'a>,
    },
    For {
        start: &'a [Statement<'a>],
        condition: Option<&'a Expression<'a>>,
        step: &'a [Expression<'a>],
        body: &'a Statement<'a>,
    },
    ForEach {
        variable: &'a Parameter<'a>,
        source: &'a Expression<'a>,
        body: &'a Statement<'a>,
    },
    Switch(&'a Switch<'a>),
    Labeled {
        label: Name<'a>,
        body: &'a Statement<'a>,
    },
    Break(Option<Name<'a>>),
    Continue(Option<Name<'a>>),
    Yield(&'a Expression<'a>),
    Return(Option<&'a Expression<'a>>),
    Throw(&'a Expression<'a>),
    Try(&'a Try<'a>),
    Synchronized {
        lock: &'a Expression<'a>,
        body: &'a Block<'a>,
    },
    Assert {
        condition: &'a Expression<'a>,
        message: Option<&'a Expression<'a>>,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Try<'a> {
    pub resources: &'a [Resource<'a>],
    pub body: &'a Block<'a>,
    pub catches: &'a [Catch<'a>],
    pub finally: Option<&'a Block<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub enum Resource<'a> {
    /// Holds one declarator, with an initialiser.
    Declared(&'a Variables<'a>),
    Existing(&'a Expression<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Catch<'a> {
    pub modifiers: Modifiers<'a>,
    pub types: &'a [Type<'a>],
    pub name: Name<'a>,
    pub body: &'a Block<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct Switch<'a> {
    pub selector: &'a Expression<'a>,
    /// One for each `case` or `default` keyword that opens a label.
    pub cases: &'a [Case<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct Case<'a> {
    pub labels: &'a [CaseLabel<'a>],
    pub guard: Option<&'a Expression<'a>>,
    pub body: CaseBody<'a>,
    /// From the keyword to the `:` or `->`.
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum CaseLabel<'a> {
    /// A constant, an enum constant's name, or `null`.
    Constant(&'a Expression<'a>),
    Pattern(&'a Pattern<'a>),
    Default,
}

#[derive(Clone, Copy, Debug)]
pub enum CaseBody<'a> {
    /// After `:`; control falls through to the next case.
    Statements(&'a [Statement<'a>]),
    ArrowExpression(&'a Expression<'a>),
    /// A block or a `throw` after `->`.
    ArrowStatement(&'a Statement<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Pattern<'a> {
    pub kind: PatternKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum PatternKind<'a> {
    /// `_`, as a record's component.
    Anything,
    Binding {
        modifiers: Modifiers<'a>,
        ty: Type<'a>,
        name: Name<'a>,
    },
    Record {
        ty: Type<'a>,
        components: &'a [Pattern<'a>],
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Expression<'a> {
    pub kind: ExpressionKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum ExpressionKind<'a> {
    Literal(Literal<'a>),
    Name(Name<'a>),
    /// `target.name`, where the target may turn out to be a package or a class.
    Select {
        target: &'a Expression<'a>,
        name: Name<'a>,
    },
    /// `this`, or `a.B.this`.
    This(&'a [Name<'a>]),
    /// `super`, or `a.B.super`; only as the target of a selection, call or method reference.
    Super(&'a [Name<'a>]),
    ClassLiteral(&'a Type<'a>),
    Parenthesized(&'a Expression<'a>),
    Index {
        array: &'a Expression<'a>,
        index: &'a Expression<'a>,
    },
    Call(&'a Call<'a>),
    ConstructorCall(&'a ConstructorCall<'a>),
    New(&'a New<'a>),
    /// `ty` is the whole array type: `int[][]` in `new int[3][]`.
    NewArray {
        ty: &'a Type<'a>,
        lengths: &'a [Expression<'a>],
    },
    /// `new int[] {1}` has a type; the `{1}` of a declaration, or inside another initialiser, has none.
    ArrayInitializer {
        ty: Option<&'a Type<'a>>,
        elements: &'a [Expression<'a>],
    },
    Unary {
        operator: UnaryOperator,
        operand: &'a Expression<'a>,
    },
    /// `++` and `--`.
    Step {
        is_increment: bool,
        is_prefix: bool,
        target: &'a Expression<'a>,
    },
    Binary {
        operator: BinaryOperator,
        left: &'a Expression<'a>,
        right: &'a Expression<'a>,
    },
    /// `=`, or a compound assignment with its operator.
    Assign {
        operator: Option<BinaryOperator>,
        target: &'a Expression<'a>,
        value: &'a Expression<'a>,
    },
    Conditional {
        condition: &'a Expression<'a>,
        then: &'a Expression<'a>,
        otherwise: &'a Expression<'a>,
    },
    /// More than one type makes an intersection.
    Cast {
        types: &'a [Type<'a>],
        operand: &'a Expression<'a>,
    },
    InstanceOf {
        operand: &'a Expression<'a>,
        ty: &'a Type<'a>,
    },
    Matches {
        operand: &'a Expression<'a>,
        pattern: &'a Pattern<'a>,
    },
    Lambda(&'a Lambda<'a>),
    MethodReference(&'a MethodReference<'a>),
    Switch(&'a Switch<'a>),
}

/// A value in range: the parser folds the minus of `-2147483648` and `-9223372036854775808L` into the literal.
#[derive(Clone, Copy, Debug)]
pub enum Literal<'a> {
    Null,
    Boolean(bool),
    Char(u16),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    /// UTF-16 units, with escapes and a text block's indentation dealt with.
    String(&'a [u16]),
}

#[derive(Clone, Copy, Debug)]
pub struct Call<'a> {
    pub target: Option<&'a Expression<'a>>,
    pub type_arguments: &'a [Type<'a>],
    pub name: Name<'a>,
    pub arguments: &'a [Expression<'a>],
}

/// `this(…)`, `super(…)` or `outer.super(…)`.
#[derive(Clone, Copy, Debug)]
pub struct ConstructorCall<'a> {
    pub is_super: bool,
    pub outer: Option<&'a Expression<'a>>,
    pub type_arguments: &'a [Type<'a>],
    pub arguments: &'a [Expression<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct New<'a> {
    pub outer: Option<&'a Expression<'a>>,
    /// Those of the constructor, not of the class.
    pub type_arguments: &'a [Type<'a>],
    pub ty: Type<'a>,
    pub arguments: &'a [Expression<'a>],
    pub body: Option<&'a [Member<'a>]>,
}

#[derive(Clone, Copy, Debug)]
pub struct Lambda<'a> {
    pub parameters: &'a [LambdaParameter<'a>],
    pub body: LambdaBody<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct LambdaParameter<'a> {
    pub modifiers: Modifiers<'a>,
    /// `None` when it is left out or is `var`.
    pub ty: Option<Type<'a>>,
    pub name: Name<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum LambdaBody<'a> {
    Expression(&'a Expression<'a>),
    Block(&'a Block<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct MethodReference<'a> {
    pub target: ReferenceTarget<'a>,
    pub type_arguments: &'a [Type<'a>],
    /// `new` for a constructor.
    pub name: Name<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum ReferenceTarget<'a> {
    /// Also a dotted name that may turn out to be a class.
    Expression(&'a Expression<'a>),
    /// A type with arguments or dimensions.
    Type(&'a Type<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOperator {
    Plus,
    Minus,
    Complement,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOperator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    And,
    Or,
    Xor,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    ConditionalAnd,
    ConditionalOr,
}
