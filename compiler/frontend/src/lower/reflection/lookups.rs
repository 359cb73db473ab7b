//! Lists what a reflective call asks for, if its arguments are constants: `Main.class.getMethod("run")` needs no file.
//!
//! This works on the lowered code, so it serves source, class files and `.ssa` files alike.

use skipflow_ir::{ClassId, Dispatch, Instruction, MethodId, Op, Type, Value};
use skipflow_source::{Diagnostic, Span};

use super::constants::{Constants, Possible};
use super::members::Member;
use crate::lower::Lowerer;
use crate::model::Method;
use crate::reflection_file::{Group, Kind, Permission};

/// What a library method looks for. The numbers are the places of the arguments that say so; a receiver has place 0.
#[derive(Clone, Copy)]
enum Lookup {
    Class {
        name: usize,
    },
    /// The receiver's member with the name and then the parameter types that follow, where it has such.
    Member(Group, Kind),
    AllMembers(Group, Kind),
    DefaultConstructor,
    /// Any member of that name in a class or above it. Without a name, any constructor.
    Handle {
        class: usize,
        name: Option<usize>,
    },
    /// A resource, by a name that may be relative to the receiver's package.
    ResourceOfClass,
    Resource {
        name: usize,
    },
    Bundle,
    Proxy,
    Allocation,
    Initialization,
    Array,
}

fn lookup_of(method: &Method) -> Option<Lookup> {
    use Lookup::*;
    Some(match (method.owner.binary_name.strip_prefix("java.").unwrap_or(method.owner.binary_name), method.name) {
        // With two parameters, the first is a module.
        ("lang.Class", "forName") => Class { name: usize::from(method.arity == 2) },
        ("lang.Class", "newInstanceFrom") => DefaultConstructor,
        ("lang.Class", "getResource" | "getResourceAsStream") => ResourceOfClass,
        ("lang.Class", name) => return member_lookup(name),
        ("lang.ClassLoader", "loadClass") | ("lang.invoke.MethodHandles$Lookup", "findClass") => Class { name: 1 },
        ("lang.ClassLoader" | "lang.Module", "getResource" | "getResources" | "getResourceAsStream" | "resources") => {
            Resource { name: 1 }
        }
        ("lang.ClassLoader", name) if name.starts_with("getSystemResource") => Resource { name: 0 },
        ("util.ResourceBundle", "getBundle") => Bundle,
        ("lang.reflect.Proxy", "newProxyInstance" | "getProxyClass") => Proxy,
        ("lang.invoke.MethodHandles$Lookup", "ensureInitialized") => Initialization,
        ("lang.invoke.MethodHandles$Lookup", "findConstructor") => Handle { class: 1, name: None },
        ("lang.invoke.MethodHandles$Lookup", name) if name.starts_with("find") && method.arity > 2 => {
            Handle { class: 1, name: Some(2) }
        }
        (class, "newUpdater") if class.starts_with("util.concurrent.atomic.") => {
            Handle { class: 0, name: Some(method.arity - 1) }
        }
        ("lang.reflect.Array", "newInstance") => Array,
        ("sun.misc.Unsafe", "allocateInstance") => Allocation,
        _ => return None,
    })
}

/// For a method of `Class` such as `getField` or `getDeclaredMethods`.
fn member_lookup(name: &str) -> Option<Lookup> {
    let rest = name.strip_prefix("get")?;
    let (group, rest) = rest.strip_prefix("Declared").map_or((Group::Public, rest), |rest| (Group::Declared, rest));
    let kind = match rest.trim_end_matches('s') {
        "Constructor" => Kind::Constructor,
        "Method" => Kind::Method,
        "Field" => Kind::Field,
        _ => return None,
    };
    Some(if rest.ends_with('s') { Lookup::AllMembers(group, kind) } else { Lookup::Member(group, kind) })
}

/// Whether a program that reaches this library method needs its code searched for what it names.
pub fn is_reflective(method: &Method) -> bool {
    let owner = method.owner.binary_name;
    lookup_of(method).is_some()
        || owner.starts_with("java.lang.reflect.")
        || matches!(owner, "java.util.ServiceLoader" | "skipflow.support.SerialClass" | "skipflow.support.Listing")
}

#[derive(Default)]
pub struct Lookups {
    has_warned: bool,
}

impl Lookups {
    /// Lists what the calls in a method ask for.
    pub fn list_for(&mut self, lowerer: &mut Lowerer, method: MethodId) {
        let blocks = lowerer.program.methods[method].body.iter().flat_map(|body| body.blocks.iter());
        let mut calls = Vec::new();
        for (block, data) in blocks {
            for (index, instruction) in data.instructions.iter().enumerate() {
                if let Op::Invoke { method, arguments, .. } = &instruction.op
                    && let Some(lookup) = lowerer.method_symbols[*method].and_then(lookup_of)
                {
                    calls.push((lookup, arguments.clone(), instruction.span, (block, index)));
                }
            }
        }
        if calls.is_empty() {
            return;
        }
        let (constants, caller) = (Constants::of(lowerer, method), lowerer.program.methods[method].class);
        let has_gates = lowerer.is_of_jdk_module(caller) && !lowerer.reflection.is_traced;
        let mut openings = Vec::new();
        for (lookup, arguments, span, place) in calls {
            let mut list = |lowerer: &mut Lowerer| {
                let mut call =
                    Call { lowerer, constants: &constants, caller, arguments: &arguments, is_constant: true };
                call.list(lookup);
                if !call.is_constant {
                    self.warn(lowerer, caller, span);
                }
            };
            if has_gates {
                openings.extend(lowerer.behind_gates(list).into_iter().map(|open| (open, span, place)));
            } else {
                list(lowerer);
            }
        }
        if !openings.is_empty() {
            lowerer.reflection.written_parts.push(method);
        }
        let Some(body) = &mut lowerer.program.methods[method].body else { return };
        for (open, span, (block, index)) in openings.into_iter().rev() {
            let op = Op::Invoke { dispatch: Dispatch::Direct, method: open, arguments: Default::default() };
            body.blocks[block].instructions.insert(index, Instruction { result: None, op, span });
        }
    }

    fn warn(&mut self, lowerer: &mut Lowerer, caller: ClassId, span: Span) {
        if lowerer.reflection.has_file || lowerer.reflection.is_traced || self.has_warned {
            return;
        }
        let Some(file) = lowerer.program.classes[caller].file else { return };
        self.has_warned = true;
        let warning = Diagnostic::warning(file, span, "the program uses reflection, but no file lists what for")
            .label("what this asks for is known only when it runs")
            .hint("run `skipflow trace`, and give the file that it writes to `--reflection`");
        lowerer.reflection.warnings.push(warning);
    }
}

struct Call<'c, 'a> {
    lowerer: &'c mut Lowerer<'a>,
    constants: &'c Constants,
    caller: ClassId,
    arguments: &'c [Value],
    /// Whether all that the call can ask for has been listed.
    is_constant: bool,
}

impl<'a> Call<'_, 'a> {
    fn needed<T>(&mut self, possible: Possible<T>) -> Vec<T> {
        self.is_constant &= possible.is_complete;
        possible.known
    }

    fn classes(&mut self, place: usize) -> Vec<ClassId> {
        let classes = self.constants.classes(self.lowerer, self.arguments[place]);
        self.needed(classes)
    }

    fn texts(&mut self, place: usize) -> Vec<String> {
        let texts = self.constants.texts(self.lowerer, self.arguments[place]);
        self.needed(texts)
    }

    fn list(&mut self, lookup: Lookup) {
        match lookup {
            Lookup::Class { name } => self.texts(name).iter().for_each(|name| _ = self.lowerer.list_name(name)),
            Lookup::Member(group, kind) => self.list_member(group, kind),
            Lookup::AllMembers(group, kind) => {
                for class in self.classes(0) {
                    self.lowerer.list_members(class, group, Permission::Use, |member| member.kind() == kind);
                }
            }
            Lookup::DefaultConstructor => {
                for class in self.classes(0) {
                    self.lowerer.list_default_constructor(&self.lowerer.program.classes[class].name.clone());
                }
            }
            Lookup::Handle { class, name } => self.list_handle(class, name),
            Lookup::ResourceOfClass => self.list_resource_of_class(),
            Lookup::Resource { name } => self.texts(name).iter().for_each(|name| self.lowerer.list_resource(name)),
            Lookup::Bundle => self.texts(0).iter().for_each(|name| self.lowerer.list_bundle(name)),
            Lookup::Proxy => {
                let lists = self.constants.class_lists(self.lowerer, self.arguments[1]);
                self.needed(lists).into_iter().for_each(|interfaces| self.lowerer.list_proxy(interfaces));
            }
            // Any other array type is most likely one that the program has, so this gives no warning.
            Lookup::Array => {
                for class in self.constants.classes(self.lowerer, self.arguments[0]).known {
                    let name = format!("{}[]", self.lowerer.program.classes[class].name);
                    self.lowerer.list_name(&name);
                }
            }
            Lookup::Initialization => self.classes(1).into_iter().for_each(|class| self.lowerer.list_class(class)),
            Lookup::Allocation => {
                let classes = self.classes(1);
                self.lowerer.reflection.allocatable.extend(classes);
            }
        }
    }

    /// Where the parameter types are not known, every overload is listed.
    fn list_member(&mut self, group: Group, kind: Kind) {
        let names = if kind == Kind::Constructor { vec![Method::CONSTRUCTOR.into()] } else { self.texts(1) };
        let last = self.arguments[self.arguments.len() - 1];
        let lists = (kind != Kind::Field).then(|| self.constants.class_lists(self.lowerer, last));
        let lists = lists.filter(|lists| lists.is_complete);
        for class in self.classes(0) {
            self.lowerer.list_class(class);
            for member in self.lowerer.members(class, group) {
                if member.kind() == kind
                    && names.iter().any(|name| name == member.name())
                    && lists.as_ref().is_none_or(|lists| lists.known.contains(&self.parameter_classes(member)))
                {
                    self.lowerer.permit(member, Permission::Use);
                }
            }
        }
    }

    fn parameter_classes(&mut self, member: Member<'a>) -> Vec<ClassId> {
        let types: Vec<Type> = self.lowerer.parameter_types(member);
        types.into_iter().map(|ty| self.lowerer.class_standing_for(Some(ty))).collect()
    }

    fn list_handle(&mut self, class: usize, name: Option<usize>) {
        let names = name.map_or_else(|| vec![Method::CONSTRUCTOR.into()], |name| self.texts(name));
        for class in self.classes(class) {
            let owners = if name.is_some() { self.lowerer.program.supertypes(class) } else { vec![class] };
            for owner in owners {
                let is_wanted = |member: &Member| names.iter().any(|name| name == member.name());
                self.lowerer.list_members(owner, Group::Declared, Permission::Use, is_wanted);
            }
        }
    }

    /// An unknown receiver is mostly `getClass()`, so the caller's package is taken for it.
    fn list_resource_of_class(&mut self) {
        let Possible { known: mut classes, is_complete } = self.constants.classes(self.lowerer, self.arguments[0]);
        classes.extend((!is_complete).then_some(self.caller));
        for name in self.texts(1) {
            for &class in &classes {
                let package = self.lowerer.program.classes[class].name.rsplit_once('.').map(|(package, _)| package);
                let path = match (name.strip_prefix('/'), package) {
                    (None, Some(package)) => format!("{}/{name}", package.replace('.', "/")),
                    (absolute, _) => absolute.unwrap_or(&name).into(),
                };
                self.lowerer.list_resource(&path);
            }
        }
    }
}
