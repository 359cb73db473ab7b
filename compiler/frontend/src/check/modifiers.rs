//! Which modifiers each kind of declaration may have, and which need a body.

use skipflow_source::{Diagnostic, Span};
use skipflow_syntax::ast::{self, ClassKind, Flags, Member};

use crate::model::{Class, Nesting, World};

const ACCESS: Flags = Flags(Flags::PUBLIC.0 | Flags::PROTECTED.0 | Flags::PRIVATE.0);

/// No declaration may have two flags of one of these sets.
const EXCLUSIVE: [Flags; 3] = [
    ACCESS,
    Flags(Flags::ABSTRACT.0 | Flags::FINAL.0),
    Flags(Flags::FINAL.0 | Flags::VOLATILE.0 | Flags::SEALED.0 | Flags::NON_SEALED.0),
];

/// Nor may a method have two of one of these.
const EXCLUSIVE_FOR_METHODS: [Flags; 3] = [
    Flags(Flags::ABSTRACT.0 | Flags::STATIC.0 | Flags::DEFAULT.0),
    Flags(Flags::ABSTRACT.0 | Flags::PRIVATE.0 | Flags::DEFAULT.0),
    Flags(Flags::ABSTRACT.0 | Flags::SYNCHRONIZED.0),
];

fn keywords(flags: u16) -> impl Iterator<Item = &'static str> {
    (0..).zip(Flags::KEYWORDS).filter(move |(bit, _)| flags >> bit & 1 == 1).map(|(_, keyword)| keyword)
}

pub(super) fn check_modifiers<'a>(world: &World<'a>, class: &'a Class<'a>) {
    let check = |written: Flags, allowed: Flags, also_exclusive: &[Flags], span: Span, what: &str| {
        let clash =
            EXCLUSIVE.iter().chain(also_exclusive).map(|set| written.0 & set.0).find(|both| both.count_ones() > 1);
        if let Some(keyword) = keywords(written.0 & !allowed.0).next() {
            world.error(class.file(), span, format!("{what} cannot be `{keyword}`"));
        } else if let Some(both) = clash {
            world.error(
                class.file(),
                span,
                format!("{what} cannot be both `{}`", keywords(both).collect::<Vec<_>>().join("` and `")),
            );
        }
    };
    check(class.syntax.modifiers.flags, class_modifiers(class), &[], class.span(), "this class");
    for member in class.syntax.members {
        match *member {
            Member::Fields(variables) => {
                let of_any_field = Flags::PUBLIC | Flags::STATIC | Flags::FINAL;
                let allowed = if class.is_interface() {
                    of_any_field
                } else {
                    of_any_field | ACCESS | Flags::TRANSIENT | Flags::VOLATILE
                };
                for declarator in variables.declarators {
                    let span = declarator.name.span;
                    check(variables.modifiers.flags, allowed, &[], span, "this field");
                    if class.is_interface() && declarator.initializer.is_none() {
                        world.error(class.file(), span, "a field of an interface is a constant, and needs a value");
                    } else if class.kind == ClassKind::Record && !variables.modifiers.flags.has(Flags::STATIC) {
                        world.error(class.file(), span, "a record has no instance fields but its components");
                    }
                }
            }
            Member::Method(method) => {
                let what = if method.result.is_some() { "this method" } else { "this constructor" };
                check(
                    method.modifiers.flags,
                    method_modifiers(class, method),
                    &EXCLUSIVE_FOR_METHODS,
                    method.name.span,
                    what,
                );
                body_fault(class, method).into_iter().for_each(|fault| world.report(fault));
            }
            Member::Initializer { is_static, body }
                if class.is_interface() || (class.kind == ClassKind::Record && !is_static) =>
            {
                world.error(class.file(), body.span, "an initialiser block is not allowed here");
            }
            Member::Initializer { .. } | Member::Class(_) => {}
        }
    }
}

fn class_modifiers(class: &Class<'_>) -> Flags {
    let sealing = if class.nesting == Nesting::Local { Flags::NONE } else { Flags::SEALED | Flags::NON_SEALED };
    let by_kind = match class.kind {
        ClassKind::Class => Flags::ABSTRACT | Flags::FINAL | sealing,
        ClassKind::Interface | ClassKind::Annotation => Flags::ABSTRACT | sealing,
        ClassKind::Enum => Flags::NONE,
        ClassKind::Record => Flags::FINAL,
    };
    let by_place = match class.nesting {
        Nesting::TopLevel => Flags::PUBLIC,
        Nesting::StaticMember if class.enclosing.is_some_and(Class::is_interface) => Flags::PUBLIC | Flags::STATIC,
        Nesting::StaticMember | Nesting::Inner => ACCESS | Flags::STATIC,
        Nesting::Local | Nesting::Anonymous => Flags::NONE,
    };
    by_kind | by_place | Flags::STRICTFP
}

fn method_modifiers(class: &Class<'_>, method: &ast::Method<'_>) -> Flags {
    let of_any_method = Flags::PUBLIC | Flags::PRIVATE | Flags::ABSTRACT | Flags::STATIC | Flags::STRICTFP;
    match method.result {
        None if class.kind == ClassKind::Enum => Flags::PRIVATE,
        None => ACCESS,
        Some(_) if class.is_interface() => of_any_method | Flags::DEFAULT,
        Some(_) => of_any_method | Flags::PROTECTED | Flags::FINAL | Flags::SYNCHRONIZED | Flags::NATIVE,
    }
}

fn body_fault(class: &Class<'_>, method: &ast::Method<'_>) -> Option<Diagnostic> {
    let flags = method.modifiers.flags;
    let name = method.name.text;
    let error = |title: String| Diagnostic::error(class.file().id, method.name.span, title);
    let is_abstract = flags.has(Flags::ABSTRACT)
        || (class.is_interface() && !flags.has(Flags::DEFAULT | Flags::STATIC | Flags::PRIVATE));
    if method.result.is_none() {
        let has_none = class.is_interface() || class.file().is_compact && class.nesting == Nesting::TopLevel;
        return has_none.then(|| error("a constructor is not allowed here".into()));
    }
    match (method.body, is_abstract) {
        _ if flags.has(Flags::NATIVE) => (!class.file().is_library).then(|| {
            error(format!("the native method `{name}` is not supported")).hint("an executable links no other code")
        }),
        (Some(_), true) if !flags.has(Flags::ABSTRACT) => Some(
            error(format!("`{name}` has a body, but is in an interface"))
                .hint("declare it `default`, `static` or `private`"),
        ),
        (Some(_), true) => Some(error(format!("the abstract method `{name}` cannot have a body"))),
        (None, false) => Some(error(format!("`{name}` has no body")).hint("give it one, or declare it `abstract`")),
        _ => None,
    }
}
