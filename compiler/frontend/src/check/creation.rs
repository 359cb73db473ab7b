//! Calls of constructors: `new`, anonymous classes, enum constants, `this(…)` and `super(…)`.

use skipflow_source::Span;
use skipflow_syntax::ast::{self, ClassKind, Flags, Member, Name, TypeKind};

use super::calls::{CallSite, Callee};
use super::overloads::{Candidate, Failure, Instantiation, takes};
use super::poly::Poly;
use super::variables::Instance;
use super::{Checker, class_body};
use crate::enter::Placement;
use crate::model::{Binding, Class, Field, Header, Method, Nesting, Scope, Signature, Ty};
use crate::tree::{Construction, Expression, ExpressionKind, New};
use crate::types::MemberMethod;

#[derive(Default)]
pub(super) struct Creation<'a> {
    pub outer: Option<Expression<'a>>,
    /// The members of an anonymous class, the scope that it stands in, and the name of what it extends.
    pub body: Option<(&'a [Member<'a>], Scope<'a>, Span)>,
    pub enum_constant: Option<&'a Field<'a>>,
}

impl<'a> Checker<'_, 'a> {
    pub(super) fn new_object(&mut self, syntax: &'a ast::New<'a>, span: Span) -> Poly<'a> {
        let outer = syntax.outer.map(|outer| self.value(outer));
        let segments = if let TypeKind::Named(segments) = syntax.ty.kind { segments } else { &[] };
        let is_diamond = segments.last().is_some_and(|segment| matches!(segment.arguments, Some([])));
        let ty = match (&outer, segments) {
            (Some(outer), [member]) => self.world.resolve_member_type(self.scope, outer.ty, member),
            _ => self.resolve_type(&syntax.ty),
        };
        let name = Name { text: ty.class().map_or("", |class| class.name), span: syntax.ty.span };
        let site = self.call_site(name, syntax.type_arguments, syntax.arguments, span);
        let body = syntax.body.map(|members| (members, self.scope, syntax.ty.span));
        self.create(ty, is_diamond, Creation { outer, body, enum_constant: None }, site)
    }

    pub(super) fn enum_constant(&mut self, field: &'a Field<'a>, syntax: &'a ast::EnumConstant<'a>) -> Expression<'a> {
        let site = self.call_site(Name { text: self.class.name, span: field.span }, &[], syntax.arguments, syntax.span);
        let creation = Creation {
            outer: None,
            body: syntax.body.map(|members| (members, self.scope, field.span)),
            enum_constant: Some(field),
        };
        let poly = self.create(Ty::Class(self.class, &[]), false, creation, site);
        self.complete(poly, None)
    }

    pub(super) fn create(
        &self,
        ty: Ty<'a>,
        is_diamond: bool,
        mut creation: Creation<'a>,
        site: CallSite<'a>,
    ) -> Poly<'a> {
        let failed = Poly::Done(Expression::error(site.span));
        let Some(class) = self.creatable_class(ty, is_diamond, &creation, site.name.span) else { return failed };
        creation.outer = self.enclosing_instance(class, creation.outer, site.name.span);
        match self.choose_constructor(ty, is_diamond, creation.body.is_some(), &site) {
            Some(chosen) => self.apply(Callee::Constructor(creation), chosen, site),
            None => failed,
        }
    }

    fn creatable_class(
        &self,
        ty: Ty<'a>,
        is_diamond: bool,
        creation: &Creation<'a>,
        span: Span,
    ) -> Option<&'a Class<'a>> {
        let error = |title: &str| self.diagnostic(span, format!("`{}` {title}", self.show(self.world.erasure(ty))));
        let fault = match ty {
            Ty::Error => return None,
            Ty::Class(class, _) if creation.enum_constant.is_some() => return Some(class),
            Ty::Class(class, _) if class.kind == ClassKind::Enum => {
                error("is an enum: its only objects are its constants")
            }
            Ty::Class(class, _) if class.is_abstract() && creation.body.is_none() => {
                let kind = if class.is_interface() { "is an interface" } else { "is abstract" };
                error(&format!("{kind}, so it cannot be instantiated"))
                    .hint("make an object of a class that implements it")
            }
            Ty::Class(class, arguments)
                if !is_diamond
                    && arguments
                        .iter()
                        .take(class.own_type_parameters().len())
                        .any(|argument| argument.is_wildcard()) =>
            {
                error("cannot be instantiated with a wildcard as a type argument")
            }
            Ty::Class(class, _) if self.is_cut_off_from(class) => {
                error("is a local class, which cannot be instantiated from a static context inside its scope")
            }
            Ty::Class(class, _) => return Some(class),
            _ => self.diagnostic(span, format!("`{}` is not a class, so it cannot be instantiated", self.show(ty))),
        };
        self.world.report(fault);
        None
    }

    /// A local class captures what is around it, which static code inside its scope does not have.
    fn is_cut_off_from(&self, class: &'a Class<'a>) -> bool {
        class.nesting == Nesting::Local
            && !class.flags.has(Flags::STATIC)
            && self
                .surroundings()
                .find(|&(binding, _)| matches!(binding, Binding::LocalClass(local) if local == class))
                .is_some_and(|(_, instance)| instance == Instance::Static)
    }

    /// The enclosing instance for a new object of `class`, if that is an inner class.
    fn enclosing_instance(
        &self,
        class: &'a Class<'a>,
        written: Option<Expression<'a>>,
        span: Span,
    ) -> Option<Expression<'a>> {
        let world = self.world;
        let Some(outer) = class.outer_instance() else {
            return written.map(|written| {
                self.error(
                    written.span,
                    format!("`{}` is not an inner class, so it takes no enclosing instance", class.name),
                )
            });
        };
        if let Some(written) = written {
            return Some(self.coerce(written, Ty::Class(outer, &[])));
        }
        let mut providers = self.surroundings().filter_map(|(binding, instance)| match binding {
            Binding::Members(around)
                if world.is_subclass(around, outer) && world.is_inherited(class.flags, outer, around) =>
            {
                Some((around, instance))
            }
            _ => None,
        });
        Some(match providers.find(|&(_, instance)| instance != Instance::Unborn) {
            Some((around, Instance::Available)) => self.this(around, span),
            _ => self.fail(
                self.diagnostic(
                    span,
                    format!(
                        "`{}` is an inner class, and there is no `{}` object here to enclose it",
                        class.name, outer.name
                    ),
                )
                .hint(format!("declare `{}` as `static` if it does not need one", class.name)),
            ),
        })
    }

    /// The constructors of `ty`, usable or not. An anonymous class that implements an interface has `Object`'s.
    pub(super) fn constructors(&self, ty: Ty<'a>, is_diamond: bool) -> Vec<Candidate<'a>> {
        let world = self.world;
        let Ty::Class(class, arguments) = ty else { return Vec::new() };
        let own = class.own_type_parameters();
        let inherited =
            (own.len()..class.type_parameters.len()).map(|index| arguments.get(index).copied().unwrap_or(Ty::Wildcard));
        let created = if is_diamond {
            Ty::Class(class, world.slice(own.iter().map(|&variable| Ty::Variable(variable)).chain(inherited)))
        } else {
            ty
        };
        let owner = if class.is_interface() { world.object() } else { world.capture(created) };
        let constructors = owner.class().map_or(&[][..], |class| world.methods_named(class, Method::CONSTRUCTOR));
        constructors
            .iter()
            .map(|&method| Candidate { member: MemberMethod { method, owner }, created: Some(created), is_diamond })
            .collect()
    }

    pub(super) fn can_construct(&self, constructor: &'a Method<'a>, is_for_subclass: bool) -> bool {
        (is_for_subclass && constructor.flags.has(Flags::PROTECTED))
            || self.world.is_accessible(
                self.scope,
                constructor.flags,
                constructor.owner,
                Some(Ty::Class(constructor.owner, &[])),
            )
    }

    fn choose_constructor(
        &self,
        ty: Ty<'a>,
        is_diamond: bool,
        is_for_subclass: bool,
        site: &CallSite<'a>,
    ) -> Option<Instantiation<'a>> {
        let world = self.world;
        let (usable, hidden): (Vec<_>, Vec<_>) = self
            .constructors(ty, is_diamond)
            .into_iter()
            .partition(|candidate| self.can_construct(candidate.member.method, is_for_subclass));
        let failure = match self.select(&usable, &site.type_arguments, &site.arguments) {
            Ok(chosen) => return Some(chosen),
            Err(failure) => failure,
        };
        let count = site.arguments.len();
        let class = ty.class()?;
        let hidden = hidden
            .iter()
            .map(|candidate| candidate.member.method)
            .find(|method| usable.is_empty() || (takes(method, count) && !class.file().is_library));
        match (&failure, hidden) {
            (Failure::NoneApplies, _)
                if class.file().is_library
                    && skipflow_runtime::is_absent_member(class.binary_name, Method::CONSTRUCTOR, Some(count)) =>
            {
                let absent = world.unsupported(self.scope.file, site.name.span, &format!("new {}", class.binary_name));
                self.absent_overload(absent, &usable, site)
            }
            (Failure::NoneApplies, Some(method)) => self.fail(world.access_error(
                self.scope,
                site.name.span,
                &world.display_method(method, None),
                method.flags,
                class,
                method.span,
            )),
            _ => self.report_failure(failure, &usable, site),
        };
        None
    }

    pub(super) fn finish_creation(
        &self,
        creation: Creation<'a>,
        constructor: &'a Method<'a>,
        arguments: Vec<Expression<'a>>,
        throws: &'a [Ty<'a>],
        ty: Ty<'a>,
        span: Span,
    ) -> Expression<'a> {
        let world = self.world;
        let Creation { outer, body, enum_constant } = creation;
        let new = |construction, body, ty| Expression {
            kind: ExpressionKind::New(Box::new(New { construction, body, enum_constant })),
            ty,
            span,
        };
        let Some((members, scope, name_span)) = body else {
            return new(Construction { constructor, outer, arguments, throws }, None, ty);
        };
        let syntax = world.made_up_class(Name { text: "", span: name_span }, Flags::NONE, members, span);
        let class = world.declare_class(syntax, scope, Placement::Local(scope.classes().next().unwrap_or(self.class)));
        class.header.provide(match ty.class().is_some_and(|parent| parent.is_interface()) {
            true => Header { superclass: Some(world.object()), interfaces: world.slice([ty]) },
            false => Header { superclass: Some(ty), interfaces: &[] },
        });
        let outer_type = constructor.owner.outer_instance().map(|outer| Ty::Class(outer, &[]));
        let parameters = world.slice(
            outer_type.into_iter().chain(world.signature(constructor).parameters.iter().map(|&ty| world.erasure(ty))),
        );
        let constructor =
            world.declare_anonymous_constructor(class, constructor, Signature { parameters, result: Ty::Void, throws });
        let construction =
            Construction { constructor, outer: None, arguments: outer.into_iter().chain(arguments).collect(), throws };
        new(construction, Some(class_body::local_class(world, class)), Ty::Class(class, &[]))
    }

    pub(super) fn constructor_call(
        &mut self,
        syntax: &'a ast::ConstructorCall<'a>,
        span: Span,
    ) -> Option<Construction<'a>> {
        let outer = syntax.outer.map(|outer| self.value(outer));
        let ty = match syntax.is_super {
            true if self.class.kind == ClassKind::Enum => {
                self.error(span, "an enum's constructor cannot call `super(…)`").ty
            }
            true => self.world.header(self.class).superclass?,
            false => self.world.this_type(self.class),
        };
        let class = ty.class()?;
        let site = self.call_site(Name { text: class.name, span }, syntax.type_arguments, syntax.arguments, span);
        let outer = if syntax.is_super {
            self.enclosing_instance(class, outer, span)
        } else {
            class.outer_instance().map(|outer| self.this(outer, span))
        };
        self.construction(ty, outer, site)
    }

    pub(super) fn implicit_super_call(&self, span: Span) -> Option<Construction<'a>> {
        let world = self.world;
        let ty = world.header(self.class).superclass?;
        let parent = ty.class()?;
        let constructors = world.methods_named(parent, Method::CONSTRUCTOR);
        if self.class.kind == ClassKind::Enum {
            return Some(Construction {
                constructor: constructors.first()?,
                outer: None,
                arguments: Vec::new(),
                throws: &[],
            });
        }
        if !constructors.iter().any(|constructor| takes(constructor, 0)) {
            let error = self.diagnostic(span, format!("`{}` has no constructor without arguments", parent.name));
            world.report(
                error
                    .label("`super()` is implied here")
                    .hint("begin a constructor with `super(…)` and the arguments that it needs"),
            );
            return None;
        }
        let site = CallSite {
            name: Name { text: parent.name, span },
            type_arguments: Vec::new(),
            arguments: Vec::new(),
            span,
        };
        self.construction(ty, self.enclosing_instance(parent, None, span), site)
    }

    fn construction(&self, ty: Ty<'a>, outer: Option<Expression<'a>>, site: CallSite<'a>) -> Option<Construction<'a>> {
        let chosen = self.choose_constructor(ty, false, true, &site)?;
        let mut call = self.start_call(Callee::Constructor(Creation::default()), chosen, site);
        self.check_waiting_functions(&mut call.arguments);
        let (arguments, throws) = self.finish_arguments(&chosen, call.arguments, call.span);
        Some(Construction { constructor: chosen.candidate.member.method, outer, arguments, throws })
    }
}
