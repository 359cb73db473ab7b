//! The rules for a class's declarations, apart from its code.

use rustc_hash::FxHashMap;
use skipflow_source::{Diagnostic, Span};
use skipflow_syntax::ast::{ClassKind, Flags};

use super::modifiers::check_modifiers;
use super::overrides::check_overrides;
use crate::model::{Class, File, MethodSource, Nesting, Ty, TypeVariable, World};

/// Checks everything that `class` itself declares; its member classes only by name.
pub fn declarations<'a>(world: &World<'a>, class: &'a Class<'a>) {
    let file = class.file();
    check_modifiers(world, class);
    check_type_parameters(world, file, class.own_type_parameters());
    check_supertypes(world, class);
    check_sealing(world, class);
    check_binary_name(world, class);
    check_unique(
        world,
        file,
        "class",
        world.member_classes(class).iter().map(|member| (member.name, member.name.to_owned(), member.span())),
    );
    check_unique(
        world,
        file,
        "field",
        world.fields(class).iter().map(|field| (field.name, field.name.to_owned(), field.span)),
    );
    for field in world.fields(class) {
        check_type_arguments(world, file, world.field_type(field), field.span);
    }
    let erased = |method| world.signature(method).parameters.iter().map(|&ty| world.erasure(ty)).collect::<Vec<_>>();
    let overloaded = world
        .methods(class)
        .iter()
        .filter(|method| world.methods_named(class, method.name).len() > 1 && !erased(method).contains(&Ty::Error));
    check_unique(
        world,
        file,
        "method",
        overloaded.map(|&method| ((method.name, erased(method)), world.display_method(method, None), method.span)),
    );
    for &method in world.methods(class) {
        let MethodSource::Declared(syntax) = method.source else { continue };
        world.effort.earn(file.id, method.span);
        let signature = world.signature(method);
        check_type_parameters(world, file, method.type_parameters);
        for (&ty, parameter) in signature.parameters.iter().zip(syntax.parameters) {
            check_type_arguments(world, file, ty, parameter.ty.span);
        }
        check_type_arguments(world, file, signature.result, method.span);
        for (&ty, written) in
            signature.throws.iter().zip(syntax.throws).filter(|&(&ty, _)| !world.is_a(ty, "java.lang.Throwable"))
        {
            world.error(
                file,
                written.span,
                format!("`{}` is not an exception class, so it cannot be thrown", world.display(ty)),
            );
        }
    }
    if std::iter::successors(class.enclosing, |outer| outer.enclosing).any(|outer| {
        outer.name == class.name && !class.name.is_empty() && !(outer.file().is_compact && outer.enclosing.is_none())
    }) {
        world.error(file, class.span(), format!("`{}` has the name of a class around it", class.name));
    }
    if class.syntax.modifiers.annotations.iter().any(|name| name.text == "FunctionalInterface")
        && world.functional_method(class).is_none()
    {
        world.error(
            file,
            class.span(),
            format!(
                "`{}` is marked `@FunctionalInterface`, but is no interface with exactly one abstract method",
                class.name
            ),
        );
    }
    check_overrides(world, class);
}

/// `A.B` is `A$B` once compiled, which a top-level class can be called too.
fn check_binary_name<'a>(world: &World<'a>, class: &'a Class<'a>) {
    let namesake = class.enclosing.and_then(|_| world.shared.top_level.read().get(class.binary_name).copied()?);
    if let Some(other) = namesake {
        let title = format!("two classes have the binary name `{}`", class.binary_name);
        let error = Diagnostic::error(class.file().id, class.span(), title);
        world.report(error.also(other.file().id, other.span(), "the other one"));
    }
}

fn check_unique<'a, K: Eq + std::hash::Hash>(
    world: &World<'a>,
    file: &File<'a>,
    kind: &str,
    declared: impl Iterator<Item = (K, String, Span)>,
) {
    let mut seen = FxHashMap::default();
    for (key, shown, span) in declared {
        if let Some(other) = seen.insert(key, span) {
            let error = Diagnostic::error(file.id, span.max(other), format!("the {kind} `{shown}` is declared twice"));
            world.report(error.also(file.id, span.min(other), "first declared here"));
        }
    }
}

fn check_type_parameters<'a>(world: &World<'a>, file: &File<'a>, variables: &[&'a TypeVariable<'a>]) {
    let declared = variables.iter().filter_map(|&variable| Some((variable, variable.syntax.get()?.0.name.span)));
    for (variable, span) in declared.clone() {
        check_type_arguments(world, file, world.upper_bound(variable), span);
    }
    check_unique(
        world,
        file,
        "type parameter",
        declared.map(|(variable, span)| (variable.name, variable.name.to_owned(), span)),
    );
}

/// Each type argument in a written type must be within its parameter's bound.
pub(super) fn check_type_arguments<'a>(world: &World<'a>, file: &File<'a>, ty: Ty<'a>, span: Span) {
    if let Ty::Class(class, arguments) = ty {
        for (&argument, parameter) in
            arguments.iter().zip(class.own_type_parameters()).filter(|(argument, _)| !argument.is_wildcard())
        {
            let declared = world.upper_bound(parameter);
            let has_wildcards = arguments.iter().any(|other| other.is_wildcard());
            let bound = if has_wildcards { world.erasure(declared) } else { world.as_member_of(declared, ty) };
            if !world.is_subtype_unchecked(argument, bound) {
                let error = Diagnostic::error(
                    file.id,
                    span,
                    format!("`{}` cannot be the `{}` of `{}`", world.display(argument), parameter.name, class.name),
                );
                return world.report(error.label(format!("it must be a `{}`", world.display(bound))));
            }
        }
    }
    ty.parts().iter().for_each(|&part| check_type_arguments(world, file, part, span));
}

fn check_supertypes<'a>(world: &World<'a>, class: &'a Class<'a>) {
    let error = |title: String| world.error(class.file(), class.span(), title);
    for ty in world.header(class).all() {
        let Some(parent) = ty.class() else { continue };
        let is_constant_body = class.nesting == Nesting::Anonymous && parent.kind == ClassKind::Enum;
        let is_implied = class.syntax.superclass.is_none() && class.nesting != Nesting::Anonymous;
        check_type_arguments(world, class.file(), ty, class.span());
        if !is_constant_body && (parent.flags.has(Flags::FINAL) || parent.kind == ClassKind::Enum) {
            error(format!("`{}` is final, so it cannot be extended", parent.name));
        } else if !is_implied && matches!(parent.binary_name, "java.lang.Enum" | "java.lang.Record") {
            error(format!("`{}` cannot be extended directly", parent.name));
        } else if parent.flags.has(Flags::SEALED) && !world.permitted_subclasses(parent).contains(&class) {
            error(format!("the sealed `{}` does not permit this class", parent.name));
        } else if parent.flags.has(Flags::SEALED)
            && class.kind != ClassKind::Enum
            && !class.flags.has(Flags::FINAL | Flags::SEALED | Flags::NON_SEALED)
        {
            error(format!(
                "`{}` extends the sealed `{}`, so it must be `final`, `sealed` or `non-sealed`",
                class.name, parent.name
            ));
        }
    }
    if !class.type_parameters.is_empty() && world.is_a(Ty::Class(class, &[]), "java.lang.Throwable") {
        error("an exception class cannot be generic".into());
    }
    let own = world.this_type(class);
    for generic in world
        .supertypes(class)
        .iter()
        .skip(1)
        .filter(|parent| parent.is_interface() && !parent.type_parameters.is_empty())
    {
        let mut views = world
            .header(class)
            .all()
            .filter_map(|parent| world.as_supertype(world.as_member_of(parent, own), generic))
            .filter(|view| !view.is_raw());
        if let Some(first) = views.next()
            && let Some(second) = views.find(|&view| !world.is_same_type(view, first))
        {
            return error(format!(
                "this class inherits both `{}` and `{}`",
                world.display(first),
                world.display(second)
            ));
        }
    }
}

fn check_sealing<'a>(world: &World<'a>, class: &'a Class<'a>) {
    let file = class.file();
    let is_sealed = class.flags.has(Flags::SEALED);
    for written in class.syntax.permits {
        let permitted = world.resolve_type(world.header_scope(class), written);
        if !is_sealed {
            return world.error(file, written.span, "only a sealed class has `permits`");
        } else if permitted != Ty::Error
            && !permitted.class().is_some_and(|sub| world.header(sub).all().any(|parent| parent.class() == Some(class)))
        {
            world.error(
                file,
                written.span,
                format!("`{}` does not directly extend `{}`", world.display(permitted), class.name),
            );
        }
    }
    if is_sealed && class.syntax.permits.is_empty() && world.permitted_subclasses(class).is_empty() {
        world.error(file, class.span(), format!("the sealed `{}` has no subclasses", class.name));
    }
    if class.flags.has(Flags::NON_SEALED)
        && !world.header(class).all().filter_map(Ty::class).any(|parent| parent.flags.has(Flags::SEALED))
    {
        world.error(file, class.span(), "only a subclass of a sealed class can be `non-sealed`");
    }
}
