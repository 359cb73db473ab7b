//! The flat tables of a whole program: classes, fields, methods and string literals.

use std::hash::BuildHasherDefault;

use cranelift_entity::{EntityRef, EntitySet, PrimaryMap, entity_impl};
use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHasher};
use skipflow_source::{FileId, Sources, Span};

use crate::snapshot::Snapshot;
use crate::{Body, Gap, Hook, Threading, Tuning};

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident $prefix:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(u32);
        entity_impl!($name, $prefix);
    )*};
}
pub(crate) use ids;

ids! {
    /// A class, an interface or an array type.
    ClassId "class";
    FieldId "field";
    MethodId "method";
    /// An interned [`Signature`]. A virtual method overrides those with the same selector.
    Selector "selector";
    StringId "string";
}

type Interner<T> = IndexSet<T, BuildHasherDefault<FxHasher>>;

/// An erased type. `boolean`, `byte`, `char` and `short` are ints of a smaller range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Type {
    Boolean,
    Byte,
    Char,
    Short,
    Int,
    Long,
    Float,
    Double,
    /// The type of the `null` constant alone.
    Null,
    Class(ClassId),
}

impl Type {
    pub fn is_reference(self) -> bool {
        matches!(self, Self::Null | Self::Class(_))
    }

    pub fn is_floating(self) -> bool {
        matches!(self, Self::Float | Self::Double)
    }

    /// The type that arithmetic sees: `int` for the four small ones.
    pub fn widened(self) -> Self {
        match self {
            Self::Boolean | Self::Byte | Self::Char | Self::Short => Self::Int,
            other => other,
        }
    }

    pub fn class(self) -> Option<ClassId> {
        match self {
            Self::Class(class) => Some(class),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Concrete,
    Abstract,
    Interface,
    Array { element: Type },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Application,
    /// The runtime and the class library.
    Library,
}

#[derive(Clone, Debug)]
pub struct Class {
    /// `java.util.Map$Entry`, or `int[]`.
    pub name: String,
    pub kind: ClassKind,
    pub origin: Origin,
    /// `Object` for interfaces and arrays; `None` for `Object` itself.
    pub superclass: Option<ClassId>,
    pub interfaces: Vec<ClassId>,
    pub fields: Vec<FieldId>,
    /// Of a library class, only those that the program could need.
    pub methods: Vec<MethodId>,
    pub initializer: Option<Initializer>,
    /// The file that every span in this class and its methods points into.
    pub file: Option<FileId>,
    pub span: Span,
}

impl Class {
    /// A library class without supertypes, members or source, to be filled in.
    pub fn named(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            kind: ClassKind::Concrete,
            origin: Origin::Library,
            superclass: None,
            interfaces: Vec::new(),
            fields: Vec::new(),
            methods: Vec::new(),
            initializer: None,
            file: None,
            span: Span::default(),
        }
    }

    pub fn element(&self) -> Option<Type> {
        match self.kind {
            ClassKind::Array { element } => Some(element),
            _ => None,
        }
    }

    pub fn direct_supertypes(&self) -> impl Iterator<Item = ClassId> + '_ {
        self.superclass.iter().chain(&self.interfaces).copied()
    }
}

/// What [`Op::Initialize`](crate::Op::Initialize) runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Initializer {
    /// The static `<clinit>()`. Its body initialises the supertypes first.
    pub method: MethodId,
    /// The static boolean `<initialized>`. No code loads it; an initialiser that fails clears it.
    pub guard: FieldId,
}

/// Every field starts as zero or null, unless [`Program::snapshot`] has a value for it.
#[derive(Clone, Debug)]
pub struct Field {
    pub class: ClassId,
    pub name: String,
    pub ty: Type,
    pub is_static: bool,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Signature {
    /// `<init>` for a constructor.
    pub name: String,
    /// Without the receiver.
    pub parameters: Vec<Type>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MethodKind {
    Static,
    /// Has a receiver, but overrides nothing: a constructor or a private method.
    Direct,
    Virtual,
    Abstract,
}

#[derive(Clone, Debug)]
pub struct Method {
    pub class: ClassId,
    pub selector: Selector,
    /// `None` for void. An override may narrow a reference result.
    pub result: Option<Type>,
    pub kind: MethodKind,
    /// `None` if the method is abstract or known never to run.
    pub body: Option<Body>,
    /// The method's name in the source.
    pub span: Span,
}

/// The classes that the language itself refers to. Every program has them.
#[derive(Clone, Copy, Debug)]
pub struct KnownClasses {
    pub object: ClassId,
    pub string: ClassId,
    /// Has no instance fields: its objects stand for types, and intrinsics answer for them.
    pub class: ClassId,
    pub throwable: ClassId,
    pub cloneable: ClassId,
    pub serializable: ClassId,
    pub byte_array: ClassId,
    /// `String.value`: a literal's text as Latin-1, or as little-endian UTF-16 if it needs that.
    pub string_value: FieldId,
    /// `String.wide`: whether the text is UTF-16. A literal's other fields are zero.
    pub string_wide: FieldId,
}

/// How a stack trace shows a method that the source does not declare.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FrameName {
    Hidden,
    /// As a method of another class.
    Shown {
        class: ClassId,
        name: String,
    },
}

#[derive(Clone, Debug)]
pub struct Program {
    pub classes: PrimaryMap<ClassId, Class>,
    pub fields: PrimaryMap<FieldId, Field>,
    pub methods: PrimaryMap<MethodId, Method>,
    pub known: KnownClasses,
    /// The runtime's method for each hook that some body needs, and for [`Hook::ALWAYS`].
    pub hooks: FxHashMap<Hook, MethodId>,
    /// The application's own `main`. Execution begins earlier, at [`Hook::Start`].
    pub main: Option<MethodId>,
    /// The library methods that are annotated `@EffectFree`: a call whose result is unused may be dropped.
    pub effect_free: Vec<MethodId>,
    pub sources: Sources,
    /// What the program starts with. Empty until the optimiser takes it from the facts.
    pub snapshot: Snapshot,
    /// Whether the runtime makes stack traces. No method may then be merged with another, and inlined code must keep
    /// its [places](Tuning::places).
    pub has_stack_traces: bool,
    /// Empty without stack traces.
    pub frame_names: FxHashMap<MethodId, FrameName>,
    pub threading: Threading,
    /// Whether the runtime's collector is the generational one, which must be told of each store of a reference.
    pub has_generations: bool,
    /// The library classes that come from the class path, and not from skipflow's own library.
    pub dependencies: EntitySet<ClassId>,
    /// For each method that is a trap, what is absent.
    pub gaps: FxHashMap<MethodId, Gap>,
    /// A static field that no code writes, and that every analysis must take to hold every object that is allocated. A
    /// gap that is assumed to return gives its value from here, on a path that never runs.
    pub any_object: Option<FieldId>,
    pub tuning: Tuning,
    signatures: Interner<Signature>,
    strings: Interner<Box<[u16]>>,
    classes_by_name: FxHashMap<String, ClassId>,
    arrays_by_element: FxHashMap<Type, ClassId>,
    methods_by_selector: FxHashMap<(ClassId, Selector), MethodId>,
}

impl Default for Program {
    /// A program that holds the [`KnownClasses`], as yet without methods.
    fn default() -> Self {
        let unset = ClassId::new(0);
        let mut program = Self {
            classes: PrimaryMap::new(),
            fields: PrimaryMap::new(),
            methods: PrimaryMap::new(),
            known: KnownClasses {
                object: unset,
                string: unset,
                class: unset,
                throwable: unset,
                cloneable: unset,
                serializable: unset,
                byte_array: unset,
                string_value: FieldId::new(0),
                string_wide: FieldId::new(0),
            },
            hooks: FxHashMap::default(),
            main: None,
            effect_free: Vec::new(),
            sources: Sources::new(),
            snapshot: Snapshot::default(),
            has_stack_traces: false,
            has_generations: false,
            frame_names: FxHashMap::default(),
            threading: Threading::default(),
            dependencies: EntitySet::new(),
            gaps: FxHashMap::default(),
            any_object: None,
            tuning: Tuning::default(),
            signatures: Interner::default(),
            strings: Interner::default(),
            classes_by_name: FxHashMap::default(),
            arrays_by_element: FxHashMap::default(),
            methods_by_selector: FxHashMap::default(),
        };
        program.add_known_classes();
        program
    }
}

impl Program {
    fn add_known_classes(&mut self) {
        let object = self.add_class(Class::named("java.lang.Object"));
        let mut add = |name, kind| self.add_class(Class { kind, superclass: Some(object), ..Class::named(name) });
        let string = add("java.lang.String", ClassKind::Concrete);
        let class = add("java.lang.Class", ClassKind::Concrete);
        let throwable = add("java.lang.Throwable", ClassKind::Concrete);
        let cloneable = add("java.lang.Cloneable", ClassKind::Interface);
        let serializable = add("java.io.Serializable", ClassKind::Interface);
        self.known = KnownClasses { object, string, class, throwable, cloneable, serializable, ..self.known };
        self.known.byte_array = self.array_of(Type::Byte);
        let field =
            |name: &str, ty| Field { class: string, name: name.into(), ty, is_static: false, span: Span::default() };
        self.known.string_value = self.add_field(field("value", Type::Class(self.known.byte_array)));
        self.known.string_wide = self.add_field(field("wide", Type::Boolean));
    }

    pub fn add_class(&mut self, class: Class) -> ClassId {
        self.classes_by_name.insert(class.name.clone(), self.classes.next_key());
        self.classes.push(class)
    }

    pub fn add_field(&mut self, field: Field) -> FieldId {
        self.classes[field.class].fields.push(self.fields.next_key());
        self.fields.push(field)
    }

    pub fn add_method(&mut self, method: Method) -> MethodId {
        let id = self.methods.next_key();
        self.classes[method.class].methods.push(id);
        self.methods_by_selector.insert((method.class, method.selector), id);
        self.methods.push(method)
    }

    /// Declares the `<clinit>` of a class, as yet without a body, and its guard.
    pub fn add_initializer(&mut self, class: ClassId) -> Initializer {
        let span = self.classes[class].span;
        let selector = self.selector(Signature { name: "<clinit>".into(), parameters: Vec::new() });
        let initializer = Initializer {
            method: self.add_method(Method {
                class,
                selector,
                result: None,
                kind: MethodKind::Static,
                body: None,
                span,
            }),
            guard: self.add_field(Field {
                class,
                name: "<initialized>".into(),
                ty: Type::Boolean,
                is_static: true,
                span,
            }),
        };
        *self.classes[class].initializer.insert(initializer)
    }

    pub fn array_of(&mut self, element: Type) -> ClassId {
        if let Some(array) = self.existing_array_of(element) {
            return array;
        }
        let array = self.add_class(Class {
            kind: ClassKind::Array { element },
            superclass: Some(self.known.object),
            interfaces: vec![self.known.cloneable, self.known.serializable],
            ..Class::named(format!("{}[]", self.type_name(element)))
        });
        self.arrays_by_element.insert(element, array);
        array
    }

    pub fn existing_array_of(&self, element: Type) -> Option<ClassId> {
        self.arrays_by_element.get(&element).copied()
    }

    pub fn selector(&mut self, signature: Signature) -> Selector {
        Selector::new(self.signatures.insert_full(signature).0)
    }

    pub fn signature(&self, selector: Selector) -> &Signature {
        &self.signatures[selector.index()]
    }

    pub fn intern_string(&mut self, units: &[u16]) -> StringId {
        StringId::new(self.strings.get_index_of(units).unwrap_or_else(|| self.strings.insert_full(units.into()).0))
    }

    pub(crate) fn existing_string(&self, units: &[u16]) -> Option<StringId> {
        self.strings.get_index_of(units).map(StringId::new)
    }

    pub fn string(&self, string: StringId) -> &[u16] {
        &self.strings[string.index()]
    }

    pub fn class_named(&self, name: &str) -> Option<ClassId> {
        self.classes_by_name.get(name).copied()
    }

    /// The method that `class` itself declares.
    pub fn declared_method(&self, class: ClassId, selector: Selector) -> Option<MethodId> {
        self.methods_by_selector.get(&(class, selector)).copied()
    }

    /// The receiver's type, if there is one, and then the parameters'.
    pub fn parameter_types(&self, method: MethodId) -> impl Iterator<Item = Type> + '_ {
        let method = &self.methods[method];
        let receiver = (method.kind != MethodKind::Static).then_some(Type::Class(method.class));
        receiver.into_iter().chain(self.signature(method.selector).parameters.iter().copied())
    }

    pub fn is_application_method(&self, method: MethodId) -> bool {
        self.classes[self.methods[method].class].origin == Origin::Application
    }

    pub fn type_name(&self, ty: Type) -> &str {
        match ty {
            Type::Boolean => "boolean",
            Type::Byte => "byte",
            Type::Char => "char",
            Type::Short => "short",
            Type::Int => "int",
            Type::Long => "long",
            Type::Float => "float",
            Type::Double => "double",
            Type::Null => "null",
            Type::Class(class) => &self.classes[class].name,
        }
    }

    /// `Main.main(java.lang.String[])`.
    pub fn method_name(&self, method: MethodId) -> String {
        let method = &self.methods[method];
        let signature = self.signature(method.selector);
        let parameters: Vec<&str> = signature.parameters.iter().map(|&ty| self.type_name(ty)).collect();
        format!("{}.{}({})", self.classes[method.class].name, signature.name, parameters.join(","))
    }
}
