//! The fields and methods that a class declares, those that it has implicitly included.

use skipflow_syntax::ast::{self, ClassKind, Flags, Member};

use super::classes::place_type_variables;
use crate::model::{
    Binding, Class, Constant, Field, FieldSource, Lazy, Method, MethodSource, Nesting, Signature, Ty, World,
};

impl<'a> World<'a> {
    pub fn fields(&self, class: &'a Class<'a>) -> &'a [&'a Field<'a>] {
        class.fields.get(self, || self.declare_fields(class)).unwrap_or_default()
    }

    fn declare_fields(&self, owner: &'a Class<'a>) -> &'a [&'a Field<'a>] {
        if let Some(record) = owner.compiled {
            return self.slice(self.compiled_fields(owner, record));
        }
        let shared = Flags::PUBLIC | Flags::STATIC | Flags::FINAL;
        let mut fields = Vec::new();
        let mut add = |name: ast::Name<'a>, flags, source| {
            let field = Field {
                name: name.text,
                owner,
                flags,
                source,
                span: name.span,
                ty: Lazy::default(),
                constant: Lazy::default(),
            };
            fields.push(&*self.arena.alloc(field));
        };
        for (ordinal, constant) in (0..).zip(owner.syntax.constants) {
            add(constant.name, shared, FieldSource::EnumConstant(constant, ordinal));
        }
        for component in owner.syntax.components {
            add(component.name, Flags::PRIVATE | Flags::FINAL, FieldSource::Component(component));
        }
        for member in owner.syntax.members {
            let Member::Fields(variables) = member else { continue };
            let flags = variables.modifiers.flags | if owner.is_interface() { shared } else { Flags::NONE };
            for declarator in variables.declarators {
                add(declarator.name, flags, FieldSource::Declared(declarator));
            }
        }
        fields.extend(self.absent_fields(owner, &fields));
        self.slice(fields)
    }

    pub fn enum_constants(&self, class: &'a Class<'a>) -> Vec<&'a Field<'a>> {
        self.fields(class).iter().copied().filter(|field| field.ordinal().is_some()).collect()
    }

    pub fn components(&self, class: &'a Class<'a>) -> Vec<&'a Field<'a>> {
        self.fields(class).iter().copied().filter(|field| field.is_component()).collect()
    }

    pub fn field_type(&self, field: &'a Field<'a>) -> Ty<'a> {
        let resolve = || match field.source {
            FieldSource::EnumConstant(..) => Ty::Class(field.owner, &[]),
            FieldSource::Compiled { record, .. } => self.compiled_field_type(field.owner, record),
            FieldSource::Declared(ast::Declarator { ty, .. }) | FieldSource::Component(ast::Parameter { ty, .. }) => {
                self.resolve_value_type(self.member_scope(field.owner, field.is_static()), ty)
            }
        };
        field.ty.get(self, resolve).unwrap_or(Ty::Error)
    }

    /// The value of a constant variable (JLS 4.12.4).
    pub fn field_constant(&self, field: &'a Field<'a>) -> Option<Constant<'a>> {
        field.constant.get(self, || crate::check::field_constant(self, field)).flatten()
    }

    /// The type that a library field such as `Integer.TYPE` stands for. It counts as a constant, or else every use of
    /// its class would pay for an initialiser.
    pub fn field_class_literal(&self, field: &'a Field<'a>) -> Option<Ty<'a>> {
        let FieldSource::Declared(declarator) = field.source else { return None };
        let ast::ExpressionKind::ClassLiteral(named) = declarator.initializer?.kind else { return None };
        let is_fixed = field.owner.file().is_library && field.is_static() && field.flags.has(Flags::FINAL);
        is_fixed.then(|| self.resolve_type(self.member_scope(field.owner, true), named))
    }

    /// A static constant has none.
    pub fn has_storage(&self, field: &'a Field<'a>) -> bool {
        !field.is_static() || self.field_constant(field).is_none() && self.field_class_literal(field).is_none()
    }

    /// Whether initialising the class runs any code of its own.
    pub fn has_static_initializer(&self, class: &'a Class<'a>) -> bool {
        if let Some(record) = class.compiled {
            return self.has_compiled_initializer(class, record);
        }
        let is_computed = |&field: &&'a Field<'a>| match field.source {
            FieldSource::EnumConstant(..) => true,
            FieldSource::Declared(declarator) => {
                field.is_static() && declarator.initializer.is_some() && self.has_storage(field)
            }
            FieldSource::Component(_) | FieldSource::Compiled { .. } => false,
        };
        class.syntax.members.iter().any(|member| matches!(member, Member::Initializer { is_static: true, .. }))
            || self.fields(class).iter().any(is_computed)
    }

    pub fn methods(&self, class: &'a Class<'a>) -> &'a [&'a Method<'a>] {
        class.methods.get(self, || self.slice(self.declare_methods(class))).unwrap_or_default()
    }

    /// Those that the class itself declares.
    pub fn methods_named(&self, class: &'a Class<'a>, name: &str) -> &'a [&'a Method<'a>] {
        self.named(&class.methods_by_name, || self.methods(class), |method| method.name, name)
    }

    /// The one that the class itself declares.
    pub fn field_named(&self, class: &'a Class<'a>, name: &str) -> Option<&'a Field<'a>> {
        self.named(&class.fields_by_name, || self.fields(class), |field| field.name, name).first().copied()
    }

    /// The `members` of that name, in the order of their declarations. `index` keeps them sorted for the next search.
    pub fn named<T: Copy>(
        &self,
        index: &Lazy<&'a [T]>,
        members: impl FnOnce() -> &'a [T],
        name_of: impl Fn(&T) -> &'a str,
        name: &str,
    ) -> &'a [T] {
        // Most names differ in length, which is quicker to compare.
        fn key(name: &str) -> (usize, &str) {
            (name.len(), name)
        }
        let sort = || {
            let sorted = self.arena.alloc_slice_copy(members());
            sorted.sort_by_key(|member| key(name_of(member)));
            &*sorted
        };
        let sorted = index.get(self, sort).unwrap_or_default();
        let from = &sorted[sorted.partition_point(|member| key(name_of(member)) < key(name))..];
        &from[..from.partition_point(|member| name_of(member) == name)]
    }

    /// Declares an anonymous class's methods; its constructor passes `signature`'s parameters on to `parent`.
    pub fn declare_anonymous_constructor(
        &self,
        class: &'a Class<'a>,
        parent: &'a Method<'a>,
        signature: Signature<'a>,
    ) -> &'a Method<'a> {
        let constructor = self.implicit_method(
            class,
            Method::CONSTRUCTOR,
            Flags::NONE,
            MethodSource::AnonymousConstructor(parent),
            signature.parameters.len(),
        );
        constructor.signature.provide(signature);
        class.methods.provide(self.slice(self.declare_methods(class).into_iter().chain([constructor])));
        constructor
    }

    fn declare_methods(&self, class: &'a Class<'a>) -> Vec<&'a Method<'a>> {
        if class.compiled.is_some() {
            return self.compiled_methods(class);
        }
        let mut methods: Vec<&'a Method<'a>> = Vec::new();
        for member in class.syntax.members {
            if let Member::Method(syntax) = member {
                methods.push(self.declare_method(class, syntax));
            }
        }
        let mut implicit = Vec::new();
        let mut add =
            |name, flags, source, arity| implicit.push(self.implicit_method(class, name, flags, source, arity));
        let access = Flags(class.flags.0 & (Flags::PUBLIC | Flags::PROTECTED | Flags::PRIVATE).0);
        if class.kind == ClassKind::Record {
            let components = self.components(class);
            let declares = |name: &str, types: &[Ty<'a>]| {
                let erased = |types: &[Ty<'a>]| types.iter().map(|&ty| self.erasure(ty)).collect::<Vec<_>>();
                methods
                    .iter()
                    .any(|method| method.name == name && erased(self.signature(method).parameters) == erased(types))
            };
            let types: Vec<_> = components.iter().map(|field| self.field_type(field)).collect();
            if !declares(Method::CONSTRUCTOR, &types) {
                add(Method::CONSTRUCTOR, access, MethodSource::CanonicalConstructor, types.len());
            }
            for field in components.into_iter().filter(|field| !declares(field.name, &[])) {
                add(field.name, Flags::PUBLIC, MethodSource::Accessor(field), 0);
            }
            let object = [self.object()];
            for (name, source, parameters) in [
                ("toString", MethodSource::RecordToString, &[][..]),
                ("hashCode", MethodSource::RecordHashCode, &[]),
                ("equals", MethodSource::RecordEquals, &object),
            ] {
                if !declares(name, parameters) {
                    add(name, Flags::PUBLIC | Flags::FINAL, source, parameters.len());
                }
            }
        } else if !class.is_interface()
            && class.nesting != Nesting::Anonymous
            && !methods.iter().any(|method| method.is_constructor())
        {
            let flags = if class.kind == ClassKind::Enum { Flags::PRIVATE } else { access };
            add(Method::CONSTRUCTOR, flags, MethodSource::DefaultConstructor, 0);
        }
        if class.kind == ClassKind::Enum {
            add("values", Flags::PUBLIC | Flags::STATIC, MethodSource::EnumValues, 0);
            add("valueOf", Flags::PUBLIC | Flags::STATIC, MethodSource::EnumValueOf, 1);
        }
        methods.extend(implicit);
        methods.extend(self.absent_methods(class, &methods));
        methods
    }

    fn declare_method(&self, owner: &'a Class<'a>, syntax: &'a ast::Method<'a>) -> &'a Method<'a> {
        let mut flags = syntax.modifiers.flags;
        if owner.is_interface() && !flags.has(Flags::PRIVATE) {
            flags = flags
                | Flags::PUBLIC
                | if flags.has(Flags::STATIC | Flags::DEFAULT) { Flags::NONE } else { Flags::ABSTRACT };
        }
        if owner.kind == ClassKind::Enum && syntax.result.is_none() {
            flags = flags | Flags::PRIVATE;
        }
        let type_parameters = self.declare_type_variables(syntax.type_parameters);
        let mut scope = self.member_scope(owner, flags.has(Flags::STATIC));
        if !type_parameters.is_empty() {
            scope = scope.with(self.arena, Binding::TypeVariables(type_parameters));
            place_type_variables(type_parameters, syntax.type_parameters, scope);
        }
        let parameters = if syntax.is_compact { owner.syntax.components } else { syntax.parameters };
        self.arena.alloc(Method {
            name: if syntax.result.is_some() { syntax.name.text } else { Method::CONSTRUCTOR },
            owner,
            flags,
            source: MethodSource::Declared(syntax),
            span: syntax.name.span,
            type_parameters,
            scope,
            arity: parameters.len(),
            is_varargs: parameters.last().is_some_and(|parameter| parameter.is_varargs),
            signature: Lazy::default(),
        })
    }

    pub(super) fn implicit_method(
        &self,
        owner: &'a Class<'a>,
        name: &'a str,
        flags: Flags,
        source: MethodSource<'a>,
        arity: usize,
    ) -> &'a Method<'a> {
        let is_varargs = matches!(source, MethodSource::CanonicalConstructor)
            && owner.syntax.components.last().is_some_and(|component| component.is_varargs);
        self.arena.alloc(Method {
            name,
            owner,
            flags,
            source,
            span: if let MethodSource::Accessor(field) = source { field.span } else { owner.span() },
            type_parameters: &[],
            scope: self.member_scope(owner, flags.has(Flags::STATIC)),
            arity,
            is_varargs,
            signature: Lazy::default(),
        })
    }

    pub fn signature(&self, method: &'a Method<'a>) -> Signature<'a> {
        let in_error = || Signature {
            parameters: self.slice((0..method.arity).map(|_| Ty::Error)),
            result: Ty::Error,
            throws: &[],
        };
        method.signature.get(self, || self.resolve_signature(method)).unwrap_or_else(in_error)
    }

    fn resolve_signature(&self, method: &'a Method<'a>) -> Signature<'a> {
        let owner = Ty::Class(method.owner, &[]);
        let component_types =
            || self.slice(self.components(method.owner).into_iter().map(|field| self.field_type(field)));
        let (parameters, result) = match method.source {
            MethodSource::Declared(syntax) if !syntax.is_compact => {
                return Signature {
                    parameters: self.slice(
                        syntax.parameters.iter().map(|parameter| self.resolve_value_type(method.scope, &parameter.ty)),
                    ),
                    result: syntax.result.map_or(Ty::Void, |result| self.resolve_type(method.scope, &result)),
                    throws: self.slice(syntax.throws.iter().map(|ty| self.resolve_type(method.scope, ty))),
                };
            }
            MethodSource::Declared(_) | MethodSource::CanonicalConstructor => (component_types(), Ty::Void),
            MethodSource::Compiled(record) => return self.compiled_signature(method, record),
            MethodSource::DefaultConstructor | MethodSource::AnonymousConstructor(_) | MethodSource::Undeclared => {
                (&[][..], Ty::Void)
            }
            MethodSource::Accessor(field) => (&[][..], self.field_type(field)),
            MethodSource::RecordToString => (&[][..], self.string()),
            MethodSource::RecordHashCode => (&[][..], Ty::INT),
            MethodSource::RecordEquals => (self.slice([self.object()]), Ty::BOOLEAN),
            MethodSource::EnumValues => (&[][..], self.array_of(owner)),
            MethodSource::EnumValueOf => (self.slice([self.string()]), owner),
        };
        Signature { parameters, result, throws: &[] }
    }
}
