//! Gaps: classes and members that the program names and nobody provides.
//!
//! Most large programs name some, in code that never runs. So a gap becomes a method, a *trap*, that throws the error
//! that the JVM would. To an analysis it is a method like any other, which makes it easy to ask whether and why it can
//! be reached.
//!
//! A trap never returns, and SkipFlow removes what follows a call that never returns. That would be a gain from our
//! gaps and not from the program, so under [`Missing::Assume`] a trap has a second way out that no analysis can rule
//! out and no run takes: it returns any value of its type.

use rustc_hash::FxHashMap;
use skipflow_ir::{self as ir, ClassId, Condition, Dispatch, Gap, MethodId, MethodKind, Op, Terminator, Type, Value};
use skipflow_syntax::ast::{ClassKind, Flags};

use super::Lowerer;
use super::function::Function;
use crate::Missing;
use crate::model::{Class, Field, Method};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Absent<'a> {
    /// The class, or one of its supertypes.
    Class(&'a Class<'a>),
    Field(&'a Class<'a>, &'a str, Type),
    /// The method itself, or its native code.
    Method(&'a Method<'a>),
    /// A concrete class's implementation of an abstract method.
    Implementation(&'a Class<'a>, &'a Method<'a>),
    /// An object of an abstract class.
    Instance(&'a Class<'a>),
    /// The code that this bootstrap method would make for a dynamic call site or constant.
    Bootstrap(&'a Class<'a>, &'a str),
}

#[derive(Default)]
pub struct Gaps<'a> {
    pub policy: Missing,
    /// The traps that stand for something else than a method, by that and by their result.
    traps: FxHashMap<(Absent<'a>, Option<Type>), MethodId>,
    /// For each abstract type that an assumed gap gives, the class whose objects stand in for the gap's.
    stand_ins: FxHashMap<ClassId, ClassId>,
}

impl<'a> Lowerer<'a> {
    /// The gap as reports show it, the error that it throws, and that error's message as the JVM words it.
    fn describe_gap(&mut self, absent: Absent<'a>) -> (Gap, &'static str, String) {
        let world = self.world;
        let spelled = |method: &'a Method<'a>| {
            let ty = world.method_descriptor(method);
            let parameters: Vec<String> = ty.parameters.iter().map(ToString::to_string).collect();
            format!("'{} {}.{}({})'", ty.result, method.owner.binary_name, method.name, parameters.join(", "))
        };
        let no_class = |name: &str| (Gap::of_class(name), "java.lang.NoClassDefFoundError", name.replace('.', "/"));
        let member = |class: &Class, name: &str| Gap::of_member(class.binary_name, name);
        match absent {
            Absent::Class(class) => no_class(world.missing_for_loading(class).unwrap_or(class.binary_name)),
            Absent::Method(&Method { owner, .. }) | Absent::Field(owner, ..) if owner.is_absent() => {
                no_class(owner.binary_name)
            }
            Absent::Method(method) if method.is_absent() => {
                (member(method.owner, method.name), "java.lang.NoSuchMethodError", spelled(method))
            }
            Absent::Method(method) => {
                (member(method.owner, method.name), "java.lang.UnsatisfiedLinkError", spelled(method))
            }
            Absent::Field(class, name, ty) => {
                let ty = self.program.type_name(ty);
                let message = format!("Class {} does not have member field '{ty} {name}'", class.binary_name);
                (member(class, name), "java.lang.NoSuchFieldError", message)
            }
            Absent::Implementation(class, method) => {
                let message =
                    format!("Receiver class {} has no implementation of {}", class.binary_name, spelled(method));
                (member(class, method.name), "java.lang.AbstractMethodError", message)
            }
            Absent::Instance(class) => {
                (member(class, Method::CONSTRUCTOR), "java.lang.InstantiationError", class.binary_name.into())
            }
            Absent::Bootstrap(class, name) => {
                (member(class, name), "java.lang.BootstrapMethodError", format!("{}.{name}", class.binary_name))
            }
        }
    }

    /// Makes `method` the trap for something absent.
    pub(super) fn write_trap(&mut self, method: MethodId, absent: Absent<'a>) {
        let (gap, error, message) = self.describe_gap(absent);
        self.program.gaps.insert(method, gap);
        self.define(method, None, |function, _| {
            if function.lowerer.gaps.policy == Missing::Assume {
                let never = function.never();
                let result = function.result_type().map(|ty| function.any_value(ty));
                function.return_value(result);
                function.code.resume(never);
            }
            let message = function.text(&message);
            let error = function.new_library_object(error, &[message]);
            function.code.terminate(Terminator::Throw(error));
        });
    }

    /// Gives a concrete class a trap in the place of an abstract method that it does not implement.
    pub(super) fn trap_abstract_method(&mut self, class: ClassId, called: MethodId) -> Option<MethodId> {
        let ir::Method { selector, result, .. } = self.program.methods[called];
        let method = self.method_symbols[called].filter(|_| self.program.declared_method(class, selector).is_none())?;
        let absent = match self.class_symbols[class] {
            Some(symbol) if self.world.selected(symbol, method).is_some_and(|found| !found.is_abstract()) => {
                return None;
            }
            Some(symbol) if self.world.inherits_from_class_file(symbol) => Absent::Implementation(symbol, method),
            None if self.gaps.stand_ins.values().any(|&it| it == class) => Absent::Implementation(method.owner, method),
            _ => return None,
        };
        let span = self.program.classes[class].span;
        let trap = ir::Method { class, selector, result, kind: MethodKind::Virtual, body: None, span };
        let trap = self.program.add_method(trap);
        self.write_trap(trap, absent);
        // A stand-in belongs to the gap that gives it, and is no gap of its own.
        if self.class_symbols[class].is_none() {
            self.program.gaps.remove(&trap);
        }
        Some(trap)
    }

    /// A static method that takes nothing, and traps.
    fn trap_method(&mut self, absent: Absent<'a>, result: Option<Type>) -> MethodId {
        if let Some(&known) = self.gaps.traps.get(&(absent, result)) {
            return known;
        }
        let (owner, name) = match absent {
            Absent::Class(class) => (class, "class"),
            Absent::Instance(class) => (class, "new"),
            Absent::Field(class, name, _) | Absent::Bootstrap(class, name) => (class, name),
            Absent::Method(method) => (method.owner, method.name),
            Absent::Implementation(class, method) => (class, method.name),
        };
        let class = self.class(owner);
        let mut signature = ir::Signature { name: format!("{name}$missing"), parameters: Vec::new() };
        let selector = loop {
            let selector = self.program.selector(signature.clone());
            if self.program.declared_method(class, selector).is_none() {
                break selector;
            }
            signature.name.push('$');
        };
        let span = self.program.classes[class].span;
        let method = ir::Method { class, selector, result, kind: MethodKind::Static, body: None, span };
        let method = self.program.add_method(method);
        self.gaps.traps.insert((absent, result), method);
        self.write_trap(method, absent);
        method
    }

    /// A concrete class for an abstract type, in the place of the subclasses that the missing code would have had.
    fn stand_in(&mut self, of: ClassId) -> ClassId {
        if let Some(&known) = self.gaps.stand_ins.get(&of) {
            return known;
        }
        let mut class = ir::Class::named(format!("{}$$Assumed", self.program.classes[of].name));
        if self.program.classes[of].kind == ir::ClassKind::Interface {
            (class.superclass, class.interfaces) = (Some(self.program.known.object), vec![of]);
        } else {
            class.superclass = Some(of);
        }
        let class = self.program.add_class(class);
        self.gaps.stand_ins.insert(of, class);
        class
    }
}

impl<'a> Function<'_, 'a> {
    /// Calls the trap for something absent, in the place of code that would give a `result`.
    pub fn trap(&mut self, absent: Absent<'a>, result: Option<Type>) -> Option<Value> {
        let trap = self.lowerer.trap_method(absent, result);
        self.invoke(Dispatch::Direct, trap, &[])
    }

    pub fn trap_for_value(&mut self, absent: Absent<'a>, ty: Type) -> Value {
        self.trap(absent, Some(ty)).unwrap_or_else(|| self.code.zero(ty))
    }

    /// Traps in the place of a read or a write of the field, and gives its value.
    pub fn absent_field(&mut self, field: &'a Field<'a>) -> Value {
        let ty = self.lowerer.ty(self.world.field_type(field));
        self.trap_for_value(Absent::Field(field.owner, field.name, ty), ty)
    }

    /// Goes on in a branch that no run takes and no analysis can rule out. Gives the other branch.
    pub(super) fn never(&mut self) -> super::builder::Paths {
        let (count, zero) = (self.code.value(Op::Any, Type::Int), self.code.int(0));
        let is_negative = self.code.branch(Condition::Less(count, zero));
        self.code.resume(is_negative.yes);
        is_negative.no
    }

    /// A value of which an analysis knows only the type.
    fn any_value(&mut self, ty: Type) -> Value {
        let Type::Class(class) = ty else { return self.any_existing_value(ty) };
        // The missing code may have made the object itself, so there must be one of the type even if the program has none.
        let (others, symbol) = (self.never(), self.lowerer.class_symbols[class]);
        let made = match self.lowerer.program.classes[class].kind {
            ir::ClassKind::Array { .. } => {
                let length = self.code.value(Op::Any, Type::Int);
                Some(self.code.value(Op::NewArray { class, length }, ty))
            }
            ir::ClassKind::Concrete => symbol.is_some_and(Class::is_absent).then(|| self.allocate(class)),
            _ if symbol.is_none_or(|symbol| symbol.flags.has(Flags::SEALED) || symbol.kind == ClassKind::Enum) => None,
            _ => {
                let stand_in = self.lowerer.stand_in(class);
                Some(self.allocate(stand_in))
            }
        };
        made.into_iter().for_each(|made| self.return_value(Some(made)));
        self.code.resume(others);
        self.any_existing_value(ty)
    }

    /// Any number, or for a class null or any object of it that the rest of the program makes.
    pub(super) fn any_existing_value(&mut self, ty: Type) -> Value {
        let Type::Class(class) = ty else {
            let any = self.code.value(Op::Any, Type::Int);
            if ty != Type::Boolean {
                return self.convert(any, ty);
            }
            let outcomes = self.is_true(any);
            return self.truth(outcomes);
        };
        let field = self.lowerer.program.declare_any_object();
        let any = self.load_static(field);
        let is_instance = self.code.branch(Condition::InstanceOf(any, class));
        self.code.resume(is_instance.no);
        let null = self.code.zero(Type::Null);
        let mut paths = self.code.suspend_with(Some(null));
        self.code.resume(is_instance.yes);
        let object = self.coerce(any, ty);
        paths.extend(self.code.suspend_with(Some(object)));
        self.code.resume_with(paths, ty)
    }
}
