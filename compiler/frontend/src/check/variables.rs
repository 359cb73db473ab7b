//! Names in expressions: local variables, fields, `this`, and the classes and packages that qualify them.

use std::sync::OnceLock;

use skipflow_source::{Diagnostic, Span};
use skipflow_syntax::ast::{self, ExpressionKind as Syntax, Name};

use super::Checker;
use crate::enter::{PackageOrClass, closest, dotted};
use crate::model::{Binding, Class, Field, Local, LocalKind, Nesting, Ty};
use crate::tree::{Expression, ExpressionKind};

/// What stands before a `.` or `::`.
pub(super) enum Qualifier<'a> {
    Value(Expression<'a>),
    Type(Ty<'a>),
    /// `this`, and the supertype that it is seen as.
    Super(Expression<'a>, Ty<'a>),
}

/// Whether code can use the instance of a class around it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Instance {
    Available,
    Static,
    /// Its `super(…)` has not run yet.
    Unborn,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    Read,
    /// The target of `=`.
    Write,
    /// The target of `+=` or `++`.
    Update,
}

/// Each binding, with whether the instance of its class, or for a local its method, is at hand.
fn with_instances<'a>(bindings: impl Iterator<Item = Binding<'a>>) -> impl Iterator<Item = (Binding<'a>, Instance)> {
    bindings.scan(Instance::Available, |state, binding| {
        let instance = *state;
        *state = match (binding, instance) {
            (Binding::Static, _) | (_, Instance::Static) => Instance::Static,
            (Binding::Prologue, _) => Instance::Unborn,
            (Binding::Members(_), _) => Instance::Available,
            _ => instance,
        };
        Some((binding, instance))
    })
}

impl<'a> Checker<'_, 'a> {
    pub(super) fn new_local(&self, name: Name<'a>, ty: Ty<'a>, kind: LocalKind, is_final: bool) -> &'a Local<'a> {
        self.world.arena.alloc(Local {
            name: name.text,
            ty,
            kind,
            is_final,
            span: name.span,
            constant: OnceLock::new(),
        })
    }

    pub(super) fn made_up_local(&self, ty: Ty<'a>, span: Span) -> &'a Local<'a> {
        self.new_local(Name { text: "", span }, ty, LocalKind::Parameter, false)
    }

    pub(super) fn declare_local(
        &mut self,
        name: Name<'a>,
        ty: Ty<'a>,
        kind: LocalKind,
        is_final: bool,
    ) -> &'a Local<'a> {
        let local = self.new_local(name, ty, kind, is_final);
        self.check_unshadowed(local);
        self.bind_local(local);
        local
    }

    pub(super) fn bind_local(&mut self, local: &'a Local<'a>) {
        if local.name != "_" {
            self.bind_name(Binding::Local(local));
        }
    }

    pub(super) fn check_unshadowed(&self, local: &'a Local<'a>) {
        for binding in self.scope.bindings_for(local.name).take_while(|binding| !matches!(binding, Binding::Members(_)))
        {
            if let Binding::Local(earlier) = binding {
                let error = self.diagnostic(local.span, format!("the variable `{}` is already declared", local.name));
                return self.world.report(error.also(self.scope.file.id, earlier.span, "first declared here"));
            }
        }
    }

    pub(super) fn surroundings(&self) -> impl Iterator<Item = (Binding<'a>, Instance)> + use<'a> {
        with_instances(self.scope.bindings())
    }

    pub(super) fn this(&self, class: &'a Class<'a>, span: Span) -> Expression<'a> {
        Expression { kind: ExpressionKind::This(class), ty: self.world.this_type(class), span }
    }

    /// The instance of an enclosing class, which `what` needs.
    pub(super) fn instance_for(
        &self,
        what: &str,
        class: &'a Class<'a>,
        instance: Instance,
        span: Span,
    ) -> Expression<'a> {
        match instance {
            Instance::Available => self.this(class, span),
            Instance::Static => self.fail(
                self.diagnostic(span, format!("{what} cannot be used in a static context"))
                    .label(format!("there is no `{}` object here", self.world.display_class(class))),
            ),
            Instance::Unborn => {
                self.error(span, format!("{what} cannot be used before the call of `super(…)` or `this(…)`"))
            }
        }
    }

    /// `this`, or `path.this`.
    pub(super) fn qualified_this(&self, path: &[Name<'a>], keyword: &str, span: Span) -> Expression<'a> {
        let wanted = if path.is_empty() { Some(self.class) } else { self.class_named(path) };
        let Some(wanted) = wanted else { return Expression::error(span) };
        match self.surroundings().find(|&(binding, _)| matches!(binding, Binding::Members(class) if class == wanted)) {
            Some((_, instance)) => self.instance_for(&format!("`{keyword}`"), wanted, instance, span),
            None => self.error(span, format!("`{}` does not enclose this code", dotted(path))),
        }
    }

    fn class_named(&self, path: &[Name<'a>]) -> Option<&'a Class<'a>> {
        let segments = self.world.slice(path.iter().map(|&name| ast::TypeSegment { name, arguments: None }));
        let span = path.first()?.span.to(path.last()?.span);
        match self.resolve_type(&ast::Type { kind: ast::TypeKind::Named(segments), span }) {
            Ty::Variable(_) => self.error(span, "a class is needed here, not a type variable").ty.class(),
            ty => ty.class(),
        }
    }

    fn super_qualifier(&self, path: &[Name<'a>], span: Span) -> Qualifier<'a> {
        let named = if path.is_empty() { Some(self.class) } else { self.class_named(path) };
        let Some(named) = named else { return Qualifier::Value(Expression::error(span)) };
        let (this, parent) = if named.is_interface() {
            (
                self.qualified_this(&[], "super", span),
                self.world.header(self.class).interfaces.iter().copied().find(|ty| ty.class() == Some(named)),
            )
        } else {
            (self.qualified_this(path, "super", span), self.world.header(named).superclass)
        };
        match parent {
            _ if this.ty == Ty::Error => Qualifier::Value(this),
            Some(parent) => Qualifier::Super(this, parent),
            None if path.is_empty() => {
                Qualifier::Value(self.error(span, format!("`{}` has no superclass", named.name)))
            }
            None => Qualifier::Value(
                self.error(span, format!("`{}` is not a direct superinterface of this class", named.name)),
            ),
        }
    }

    pub(super) fn qualifier(&mut self, syntax: &'a ast::Expression<'a>) -> Qualifier<'a> {
        self.qualifier_or_package(syntax)
            .unwrap_or_else(|package| Qualifier::Value(self.unknown_qualifier(package, syntax)))
    }

    /// An ambiguous name (JLS 6.5.2). The error is a name that could only be a package's.
    fn qualifier_or_package(&mut self, syntax: &'a ast::Expression<'a>) -> Result<Qualifier<'a>, &'a str> {
        let world = self.world;
        match syntax.kind {
            Syntax::Name(name) => (self.find_variable(name, Access::Read).map(Qualifier::Value))
                .or_else(|| world.find_type(self.scope, name).map(Qualifier::Type))
                .ok_or(name.text),
            Syntax::Select { target, name } => {
                let outer = world.effort.deeper(self.scope.file.id, syntax.span, || self.qualifier_or_package(target));
                let class = match outer.ok_or(name.text)? {
                    Err(package) => match world.select_in(self.scope.file, PackageOrClass::Package(package), name.text)
                    {
                        Some(PackageOrClass::Class(class)) => class,
                        Some(PackageOrClass::Package(longer)) => return Err(longer),
                        None => return Err(package),
                    },
                    Ok(Qualifier::Type(ty @ Ty::Class(outer, _)))
                        if world.find_field(ty, name.text).is_none()
                            && let Some(member) = world.member_class(outer, name.text) =>
                    {
                        member
                    }
                    Ok(qualifier) => {
                        return Ok(Qualifier::Value(self.member_field(qualifier, name, syntax.span, Access::Read)));
                    }
                };
                world.check_class_access(self.scope, class, name.span);
                Ok(Qualifier::Type(Ty::Class(class, &[])))
            }
            Syntax::Super(path) => Ok(self.super_qualifier(path, syntax.span)),
            _ => Ok(Qualifier::Value(self.value(syntax))),
        }
    }

    fn unknown_qualifier(&self, package: &str, syntax: &'a ast::Expression<'a>) -> Expression<'a> {
        let mut first = syntax;
        while let Syntax::Select { target, .. } = first.kind {
            first = target;
        }
        match first.kind {
            Syntax::Name(name) if !package.contains('.') || !matches!(name.text, "java" | "javax" | "jdk" | "sun") => {
                self.unknown_variable(name)
            }
            _ => self.fail(self.world.unknown_class(self.scope, package, syntax.span)),
        }
    }

    /// A name or a field access.
    pub(super) fn variable(&mut self, syntax: &'a ast::Expression<'a>, access: Access) -> Option<Expression<'a>> {
        Some(match syntax.kind {
            Syntax::Name(name) => self.find_variable(name, access).unwrap_or_else(|| self.unknown_variable(name)),
            // A constructor may assign its class's own fields before `super(…)`.
            Syntax::Select { target: ast::Expression { kind: Syntax::This([]), span }, name }
                if self.is_early_write(name, access) =>
            {
                self.member_field(Qualifier::Value(self.this(self.class, *span)), name, syntax.span, access)
            }
            Syntax::Select { target, name } => {
                let qualifier = self.qualifier(target);
                self.member_field(qualifier, name, syntax.span, access)
            }
            _ => return None,
        })
    }

    fn is_early_write(&self, name: Name<'a>, access: Access) -> bool {
        access == Access::Write
            && !self.is_in_lambda
            && self
                .surroundings()
                .find(|(binding, _)| matches!(binding, Binding::Members(_)))
                .is_some_and(|(_, instance)| instance == Instance::Unborn)
            && self.world.field_named(self.class, name.text).is_some()
    }

    fn find_variable(&self, name: Name<'a>, access: Access) -> Option<Expression<'a>> {
        let world = self.world;
        for (binding, instance) in with_instances(self.scope.bindings_for(name.text)) {
            match binding {
                Binding::Local(local) => {
                    return Some(self.use_local(local, instance, name.span, access));
                }
                Binding::Members(class) => {
                    let Some((field, ty)) = world.find_field(world.this_type(class), name.text) else { continue };
                    if !world.is_inherited(field.flags, field.owner, class) {
                        continue;
                    }
                    self.check_declared_before_use(field, name.span, access);
                    let instance = if class == self.class && self.is_early_write(name, access) {
                        Instance::Available
                    } else {
                        instance
                    };
                    let object = (!field.is_static()).then(|| {
                        self.instance_for(&format!("the instance field `{}`", name.text), class, instance, name.span)
                    });
                    return Some(self.named_field(object, field, ty, name.span, access));
                }
                _ => {}
            }
        }
        let imported = world.static_import_sources(self.scope.file, name.text).into_iter().flatten();
        let is_usable = |(field, _): &(&'a Field<'a>, Ty<'a>)| {
            field.is_static() && world.is_accessible(self.scope, field.flags, field.owner, None)
        };
        let (field, ty) =
            imported.filter_map(|class| world.find_field(Ty::Class(class, &[]), name.text)).find(is_usable)?;
        Some(self.named_field(None, field, ty, name.span, access))
    }

    fn use_local(&self, local: &'a Local<'a>, instance: Instance, span: Span, access: Access) -> Expression<'a> {
        match (local.constant.get(), access) {
            (Some(&constant), Access::Read) => {
                Expression { kind: ExpressionKind::Constant(constant), ty: local.ty, span }
            }
            _ if instance == Instance::Static => {
                self.error(span, format!("the local variable `{}` cannot be used in a static context", local.name))
            }
            (_, Access::Read) => Expression { ty: self.world.capture(local.ty), ..Expression::local(local, span) },
            _ => Expression::local(local, span),
        }
    }

    fn check_declared_before_use(&self, field: &'a Field<'a>, span: Span, access: Access) {
        let is_later = |(is_static, start): (bool, u32)| {
            field.owner == self.class && field.is_static() == is_static && field.span.start >= start
        };
        if access != Access::Write && self.initializing.is_some_and(is_later) {
            let error = self.diagnostic(span, format!("the field `{}` is read before its declaration", field.name));
            self.world.report(error.also(self.scope.file.id, field.span, "declared here"));
        }
    }

    /// A field named simply or through its class, where a constant is a constant expression.
    fn named_field(
        &self,
        object: Option<Expression<'a>>,
        field: &'a Field<'a>,
        ty: Ty<'a>,
        span: Span,
        access: Access,
    ) -> Expression<'a> {
        match (access == Access::Read).then(|| self.world.field_constant(field)).flatten() {
            Some(constant) => Expression { kind: ExpressionKind::Constant(constant), ty, span },
            None => self.field(object, field, ty, span, access),
        }
    }

    fn field(
        &self,
        object: Option<Expression<'a>>,
        field: &'a Field<'a>,
        ty: Ty<'a>,
        span: Span,
        access: Access,
    ) -> Expression<'a> {
        let ty = if access == Access::Read { self.world.capture(ty) } else { ty };
        Expression { kind: ExpressionKind::Field { target: object.map(Box::new), field }, ty, span }
    }

    fn member_field(&self, qualifier: Qualifier<'a>, name: Name<'a>, span: Span, access: Access) -> Expression<'a> {
        let world = self.world;
        let (object, site, receiver) = match qualifier {
            Qualifier::Value(object) => (Some(object.ty), object.ty, Some(object)),
            Qualifier::Super(this, parent) => (None, parent, Some(this)),
            Qualifier::Type(ty) => (None, ty, None),
        };
        if site == Ty::Error {
            return Expression::error(span);
        }
        let Some((field, ty)) = world.find_field(site, name.text) else {
            return match receiver {
                Some(array) if name.text == "length" && world.element_of(site).is_some() => match access {
                    Access::Read => Expression { span, ..array.wrapped(ExpressionKind::Length, Ty::INT) },
                    _ => self.error(span, "the length of an array cannot be changed"),
                },
                _ => self.unknown_field(site, name),
            };
        };
        if !world.is_accessible(self.scope, field.flags, field.owner, object) {
            if field.owner.file().is_library && !self.scope.file.is_library {
                return self.unknown_field(site, name);
            }
            world.report(world.access_error(self.scope, name.span, name.text, field.flags, field.owner, field.span));
        }
        match receiver {
            Some(_) => self.field(receiver, field, ty, span, access),
            None if field.is_static() => self.named_field(None, field, ty, span, access),
            None => self.error(
                name.span,
                format!("`{}` is an instance field, so it needs an object, not the class", name.text),
            ),
        }
    }

    fn visible_field_names(&self, site: Ty<'a>) -> Vec<&'a str> {
        let world = self.world;
        if !world.wants_hints() {
            return Vec::new();
        }
        let classes = world.bounds_of(site).into_iter().filter_map(Ty::class).flat_map(|class| world.supertypes(class));
        let fields = classes.flat_map(|class| world.fields(class));
        fields
            .filter(|field| world.is_accessible(self.scope, field.flags, field.owner, None))
            .map(|field| field.name)
            .collect()
    }

    fn unknown_field(&self, site: Ty<'a>, name: Name<'a>) -> Expression<'a> {
        if let Some(absent) = self.world.absent_member(self.scope.file, site, name, None) {
            return self.fail(absent);
        }
        let hint = if self.world.element_of(site).is_some() {
            Some("an array has one field, `length`".to_owned())
        } else if !self.world.find_methods(site, name.text, |_| true).is_empty() {
            Some(format!("it has a method of that name: write `{}()`", name.text))
        } else {
            closest(name.text, self.visible_field_names(site)).map(|similar| format!("did you mean `{similar}`?"))
        };
        self.fail(Diagnostic {
            hint,
            ..self.diagnostic(name.span, format!("`{}` has no field `{}`", self.show(site), name.text))
        })
    }

    fn unknown_variable(&self, name: Name<'a>) -> Expression<'a> {
        let world = self.world;
        if let Some(class) = world.absent_class(self.scope, name.text) {
            return self.fail(world.unsupported(self.scope.file, name.span, &class));
        }
        let mut names = vec!["true", "false", "null"];
        for binding in self.scope.bindings_with_locals().take_while(|_| world.wants_hints()) {
            match binding {
                Binding::Local(local) => names.push(local.name),
                Binding::Members(class) => {
                    let own = world.this_type(class);
                    if let Some((field, _)) =
                        world.find_field(own, name.text).filter(|(field, _)| !field.owner.file().is_library)
                    {
                        return self.fail(world.access_error(
                            self.scope,
                            name.span,
                            name.text,
                            field.flags,
                            field.owner,
                            field.span,
                        ));
                    }
                    names.extend(self.visible_field_names(own));
                }
                _ => {}
            }
        }
        let hint = match world.find_type(self.scope, name) {
            Some(ty) if ty.class().is_some_and(|class| class.nesting != Nesting::Anonymous) => {
                Some(format!("`{}` is a class, not a value", name.text))
            }
            _ => closest(name.text, names)
                .map(|similar| format!("did you mean `{similar}`?"))
                .or_else(|| world.class_hint(self.scope, name.text)),
        };
        self.fail(Diagnostic {
            hint,
            ..self.diagnostic(name.span, format!("cannot find `{}`", name.text)).label("not declared in this scope")
        })
    }
}
