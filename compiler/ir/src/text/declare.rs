//! Adds the classes of a text and their members to the program, and checks the hierarchy.

use rustc_hash::FxHashMap;
use skipflow_source::{Diagnostic, FileId};

use super::scope::Scope;
use super::syntax::{ClassSyntax, FieldSyntax, MethodSyntax};
use crate::{Class, ClassId, ClassKind, Field, Method, MethodId, MethodKind, Origin, Signature, Type};

/// As for a class written in Java.
const MAX_SUPERTYPES: usize = 1000;

pub(super) struct Declared<'a> {
    pub class: ClassId,
    pub file: FileId,
    pub syntax: &'a ClassSyntax,
}

impl Scope<'_> {
    pub(super) fn declare_class(&mut self, syntax: &ClassSyntax) -> Option<ClassId> {
        let (name, span) = (&syntax.name.text, syntax.name.span);
        if name.contains(['[', ']']) {
            return self.fail(span, "an array type cannot be declared");
        }
        let origin = if syntax.is_library { Origin::Library } else { Origin::Application };
        let class = match self.exact_class(name) {
            None => {
                let superclass = Some(self.program.known.object);
                self.program.add_class(Class { kind: syntax.kind, origin, superclass, ..Class::named(name) })
            }
            Some(known) if self.is_whole_program && !self.declared.contains(&known) => {
                if self.program.classes[known].kind != syntax.kind {
                    return self.fail(span, format!("the language needs `{name}` to be of another kind"));
                }
                known
            }
            Some(first) => {
                let mut error = Diagnostic::error(self.file, span, format!("the class `{name}` is already declared"));
                if let Class { file: Some(file), span, origin: Origin::Application, .. } = self.program.classes[first] {
                    error = error.also(file, span, "first here");
                }
                self.errors.push(error);
                return None;
            }
        };
        if syntax.is_library && !self.is_whole_program {
            self.report(span, "a text cannot add to the library");
        }
        (self.program.classes[class].file, self.program.classes[class].span) = (Some(self.file), span);
        self.declared.insert(class);
        Some(class)
    }

    pub(super) fn declare_supertypes(&mut self, &Declared { class, syntax, .. }: &Declared) {
        let known = self.program.known;
        let extended = syntax.superclass.iter().map(|name| (name, false));
        for (name, wants_interface) in extended.chain(syntax.interfaces.iter().map(|name| (name, true))) {
            let Some(parent) = self.reference_type(name) else { continue };
            let Class { kind, name: parent_name, .. } = &self.program.classes[parent];
            let fault = match kind {
                _ if class == known.object => "cannot be above `Object`",
                ClassKind::Interface if !wants_interface => "is an interface: write `implements`",
                ClassKind::Interface if self.program.classes[class].interfaces.contains(&parent) => "is listed twice",
                ClassKind::Interface => {
                    self.program.classes[class].interfaces.push(parent);
                    continue;
                }
                _ if wants_interface => "is not an interface",
                ClassKind::Array { .. } => "cannot be extended",
                _ if parent == known.string || parent == known.class => "cannot be extended",
                _ => {
                    self.program.classes[class].superclass = Some(parent);
                    continue;
                }
            };
            let title = format!("`{parent_name}` {fault}");
            self.report(name.name.span, title);
        }
    }

    /// Reports each cycle of inheritance and cuts it, so that walks up the hierarchy end.
    pub(super) fn break_cycles(&mut self, classes: &[Declared]) {
        let mut is_on_path: FxHashMap<ClassId, bool> = FxHashMap::default();
        let mut stack: Vec<_> = classes.iter().rev().map(|declared| (declared.class, false)).collect();
        while let Some((class, is_leaving)) = stack.pop() {
            if is_leaving {
                is_on_path.insert(class, false);
            } else if self.declared.contains(&class) && !is_on_path.contains_key(&class) {
                is_on_path.insert(class, true);
                stack.push((class, true));
                let data = &mut self.program.classes[class];
                if data.direct_supertypes().any(|parent| is_on_path.get(&parent) == Some(&true)) {
                    let title = format!("`{}` inherits from itself", data.name);
                    self.errors.push(Diagnostic::error(data.file.unwrap_or(self.file), data.span, title));
                    (data.superclass, data.interfaces) = (Some(self.program.known.object), Vec::new());
                }
                stack.extend(data.direct_supertypes().map(|parent| (parent, false)));
            }
        }
    }

    /// Reports the first class with too many supertypes.
    pub(super) fn check_depth(&mut self, classes: &[Declared]) {
        let is_too_deep = |declared: &&Declared| self.program.supertypes(declared.class).len() > MAX_SUPERTYPES + 1;
        if let Some(Declared { file, syntax, .. }) = classes.iter().find(is_too_deep) {
            let title = format!("`{}` has more than {MAX_SUPERTYPES} supertypes, which is the limit", syntax.name.text);
            self.errors.push(Diagnostic::error(*file, syntax.name.span, title));
        }
    }

    pub(super) fn declare_field(&mut self, class: ClassId, syntax: &FieldSyntax) -> Option<()> {
        let (name, span, is_static) = (syntax.name.text.clone(), syntax.name.span, syntax.is_static);
        let (ty, known) = (self.ty(&syntax.ty)?, self.program.known);
        if let Some(first) = self.lookup.declared_field(self.program, class, &name) {
            let is_known = first == known.string_value || first == known.string_wide;
            let agrees = is_known && !is_static && self.program.fields[first].ty == ty;
            return if agrees { Some(()) } else { self.fail(span, format!("the field `{name}` is already declared")) };
        }
        if name == "<initialized>" {
            return self.fail(span, "`<initialized>` comes with `<clinit>`, and is not declared");
        }
        if !is_static && (class == known.class || self.program.classes[class].kind == ClassKind::Interface) {
            return self.fail(span, format!("the fields of `{}` must be static", self.program.classes[class].name));
        }
        self.program.add_field(Field { class, name, ty, is_static, span });
        Some(())
    }

    pub(super) fn declare_method(&mut self, class: ClassId, syntax: &MethodSyntax) -> Option<MethodId> {
        let (name, span, kind) = (&syntax.name.text, syntax.name.span, syntax.kind);
        let parameters: Vec<Type> = syntax.parameters.iter().map(|ty| self.ty(ty)).collect::<Option<_>>()?;
        let result = match &syntax.result {
            Some(ty) => Some(self.ty(ty)?),
            None => None,
        };
        let is_initializer = name == "<clinit>";
        if is_initializer && (kind != MethodKind::Static || result.is_some() || !parameters.is_empty()) {
            return self.fail(span, "an initialiser is declared as `static void <clinit>()`");
        }
        if name == "<init>" && (kind != MethodKind::Direct || result.is_some()) {
            return self.fail(span, "a constructor is declared as `void <init>(...)`");
        }
        match (kind == MethodKind::Abstract, syntax.blocks.is_some()) {
            (true, true) => return self.fail(span, format!("the abstract method `{name}` has a body")),
            (false, false) if !self.is_whole_program => {
                return self.fail_with_hint(
                    span,
                    format!("`{name}` has no body"),
                    "give it one, or make it `abstract`",
                );
            }
            _ => {}
        }
        let selector = self.program.selector(Signature { name: name.clone(), parameters });
        if let Some(first) = self.program.declared_method(class, selector) {
            let title = format!("`{}` is already declared", self.program.method_name(first));
            let first = self.program.methods[first].span;
            self.errors.push(Diagnostic::error(self.file, span, title).also(self.file, first, "first here"));
            return None;
        }
        if is_initializer {
            let method = self.program.add_initializer(class).method;
            self.program.methods[method].span = span;
            return Some(method);
        }
        Some(self.program.add_method(Method { class, selector, result, kind, body: None, span }))
    }

    /// Every virtual call on an object of `class` must find a method, and one that gives what the caller expects.
    pub(super) fn check_overrides(&mut self, class: ClassId) {
        self.link_inherited(class);
        let program = &*self.program;
        let is_overridable =
            |&method: &MethodId| matches!(program.methods[method].kind, MethodKind::Virtual | MethodKind::Abstract);
        let methods = program.supertypes(class).into_iter().flat_map(|class| &program.classes[class].methods);
        for inherited in methods.copied().filter(is_overridable) {
            let Method { selector, result: expected, class: owner, .. } = program.methods[inherited];
            let own = program.declared_method(class, selector);
            let mut report = |fault: String| {
                let span = own.map_or(program.classes[class].span, |own| program.methods[own].span);
                let title = format!("{fault} `{}`", program.method_name(inherited));
                self.errors.push(Diagnostic::error(self.file, span, title));
            };
            let is_static = own.is_some_and(|own| program.methods[own].kind == MethodKind::Static);
            if is_static && self.declared.contains(&owner) {
                report("a static method cannot override".into());
                continue;
            }
            let resolved = program.resolve(class, selector);
            let is_concrete = program.classes[class].kind == ClassKind::Concrete;
            // A whole program has only the methods that it could need.
            if resolved.is_none() && is_concrete && !self.is_whole_program {
                report(format!("`{}` is not abstract, but does not implement", program.classes[class].name));
            }
            let Some(method) = own.filter(is_overridable).or(resolved.filter(|_| is_concrete)) else { continue };
            let agrees = match (program.methods[method].result, expected) {
                (Some(Type::Class(sub)), Some(Type::Class(sup))) => program.is_subclass(sub, sup),
                (result, expected) => result == expected,
            };
            if !agrees {
                report(format!("the result of `{}` does not fit that of", program.method_name(method)));
            }
        }
    }

    /// Has the linker declare the methods that `class` overrides or must implement.
    fn link_inherited(&mut self, class: ClassId) {
        for supertype in self.linked_supertypes(class) {
            self.linker.abstract_methods(self.program, supertype);
        }
        let program = &*self.program;
        let methods = program.supertypes(class).into_iter().flat_map(|class| &program.classes[class].methods);
        let related = |&method: &MethodId| match program.methods[method].kind {
            MethodKind::Virtual => program.methods[method].class == class,
            kind => kind == MethodKind::Abstract,
        };
        for method in methods.copied().filter(related).collect::<Vec<_>>() {
            let selector = self.program.methods[method].selector;
            self.link_members(class, &self.program.signature(selector).name.clone());
            if self.program.resolve(class, selector).is_none() {
                self.linker.implementation(self.program, class, method);
            }
        }
    }
}
