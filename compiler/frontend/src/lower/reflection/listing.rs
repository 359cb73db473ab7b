//! Finds the classes and members that the reflection files name.

use rustc_hash::FxHashMap;
use skipflow_ir::{ClassId, Constant, Op, Origin, Type};
use skipflow_source::Diagnostic;

use super::members::Member;
use crate::enter::{abridged, closest};
use crate::lower::Lowerer;
use crate::reflection_file::{ClassEntry, Entry, Group, Kind, MemberEntry, Name, Permission, Subject, source_spelling};

/// As in the JVM.
const MOST_DIMENSIONS: usize = 255;

/// Whether a text could name a class of the application or of the library's public part. It may become a path.
fn is_class_name(name: &str) -> bool {
    let is_word =
        |word: &str| !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '$' | '-'));
    name.split('.').all(is_word) && !name.starts_with("skipflow.")
}

fn warning(name: &Name, title: String, hint: Option<String>) -> Diagnostic {
    Diagnostic { hint, ..Diagnostic::warning(name.file, name.span, title) }
}

impl<'a> Lowerer<'a> {
    /// Reads the source files of classes that are named only in `entries`, in string literals or in annotations.
    pub fn read_classes_named_as_text(&self, entries: &[Entry]) {
        let mut names = self.literals_for_loading();
        for entry in entries.iter().filter(|entry| !entry.is_carried) {
            match &entry.subject {
                Subject::Class(class) => names.push(source_spelling(&class.name.text)),
                Subject::Proxy(interfaces) => names.extend(interfaces.iter().map(|name| name.text.clone())),
                Subject::Bundle(name) => names.push(name.clone()),
                Subject::Resources(_) => {}
            }
        }
        if self.has_declared(|class, _| class == "java.util.ServiceLoader") {
            names.extend(self.program.classes.keys().flat_map(|service| self.providers(service)));
        }
        for name in names {
            let name = name.trim_end_matches("[]");
            if is_class_name(name) && !self.can_link_late(name) && !name.starts_with("java.") {
                self.world.class_by_binary_name(name);
            }
        }
        self.read_classes_named_in_annotations();
    }

    /// Whether the code so far names a method that passes the test of its class's name and its own.
    pub(super) fn has_declared(&self, test: impl Fn(&str, &str) -> bool) -> bool {
        let program = &self.program;
        let library = program.classes.values().filter(|class| class.origin == Origin::Library);
        let mut methods = library.flat_map(|class| class.methods.iter().map(move |&method| (class, method)));
        methods.any(|(class, method)| test(&class.name, &program.signature(program.methods[method].selector).name))
    }

    /// The application's string literals, if it loads classes or bundles by name.
    fn literals_for_loading(&self) -> Vec<String> {
        if !self.has_declared(|_, method| matches!(method, "forName" | "loadClass" | "findClass" | "getBundle")) {
            return Vec::new();
        }
        let literal = |op: &Op| match *op {
            Op::Constant(Constant::String(literal)) => String::from_utf16(self.program.string(literal)).ok(),
            _ => None,
        };
        self.application_operations().filter_map(literal).collect()
    }

    /// Lists the entries that have no condition, and keeps the others for later.
    pub fn list(&mut self, entries: Vec<Entry>, has_file: bool) {
        self.reflection.has_file = has_file || !entries.is_empty();
        self.reflection.waiting = entries;
        self.list_waiting(|_| false);
    }

    /// Lists the entries whose conditions name a class that `is_reached`.
    pub(super) fn list_waiting(&mut self, is_reached: impl Fn(ClassId) -> bool) {
        for entry in std::mem::take(&mut self.reflection.waiting) {
            if entry.condition.as_ref().is_some_and(|name| !self.program.class_named(name).is_some_and(&is_reached)) {
                self.reflection.waiting.push(entry);
                continue;
            }
            // A name that means nothing is no error: GraalVM's tools list what was looked for in vain.
            let warns = !entry.is_carried;
            match &entry.subject {
                Subject::Class(class) => self.list_entry(class, warns),
                Subject::Proxy(names) => {
                    let interfaces: Vec<_> = names.iter().map(|name| self.class_of_entry(name, warns)).collect();
                    Option::<Vec<_>>::from_iter(interfaces).into_iter().for_each(|it| self.list_proxy(it));
                }
                Subject::Resources(names) => self.list_resources(names),
                Subject::Bundle(name) => self.list_bundle(name),
            }
        }
    }

    /// Lists the class of that name, or notes that there is none.
    pub(super) fn list_name(&mut self, name: &str) -> Option<ClassId> {
        let class = self.type_named(name).and_then(Type::class);
        match class {
            Some(class) => self.list_class(class),
            None => _ = self.reflection.absent_classes.insert(name.into()),
        }
        class
    }

    pub(super) fn list_class(&mut self, class: ClassId) {
        self.reflection.classes.insert(class);
        if let Some(symbol) = self.class_symbols[class] {
            self.reflection.gates.note(symbol);
        }
    }

    fn class_of_entry(&mut self, name: &Name, warns: bool) -> Option<ClassId> {
        let class = self.list_name(&name.text);
        if class.is_none() && warns && self.primitive_named(&name.text).is_none() {
            let warning = self.unknown_class(name);
            self.reflection.warnings.push(warning);
        }
        class
    }

    pub(super) fn type_named(&mut self, name: &str) -> Option<Type> {
        let spelled = source_spelling(name);
        let name = spelled.trim_end_matches("[]");
        let dimensions = Some((spelled.len() - name.len()) / 2).filter(|&count| count <= MOST_DIMENSIONS)?;
        let element = match self.primitive_named(name) {
            Some(primitive) => primitive,
            None if !is_class_name(name) || name == "void" => return None,
            None => Type::Class(match self.program.class_named(name) {
                Some(class) => class,
                None if self.can_link_late(name) => self.class(self.world.class_by_binary_name(name)?),
                None => return None,
            }),
        };
        if element.class().is_some_and(|class| !self.is_loadable(class)) {
            return None;
        }
        Some((0..dimensions).fold(element, |ty, _| Type::Class(self.program.array_of(ty))))
    }

    /// The application's source is whole by now, so only the library and class files can still give a class.
    fn can_link_late(&self, name: &str) -> bool {
        skipflow_runtime::source(name.split('$').next().unwrap_or(name)).is_some()
            || self.world.shared.compiled.class_path.place_of_class(name).is_some()
    }

    fn list_entry(&mut self, entry: &ClassEntry, warns: bool) {
        let Some(class) = self.class_of_entry(&entry.name, warns) else { return };
        self.reflection.allocatable.extend(entry.is_allocatable.then_some(class));
        self.reflection.deserializable.extend(entry.is_serializable.then_some(class));
        for &(group, kind, permission) in &entry.groups {
            let members = self.members(class, group).into_iter().filter(|member| member.kind() == kind);
            members.for_each(|member| self.list_member_of(entry, member, permission));
        }
        let mut by_name = FxHashMap::<&str, Vec<Member<'a>>>::default();
        if !entry.members.is_empty() {
            self.all_members(class).into_iter().for_each(|it| by_name.entry(it.name()).or_default().push(it));
        }
        for wanted in &entry.members {
            let mut namesakes = by_name.get(&*wanted.name.text).cloned().unwrap_or_default();
            namesakes.retain(|member| member.kind() == wanted.kind);
            let key = wanted.parameter_types.as_ref().map(|types| format!("{}({})", wanted.name.text, types.join(",")));
            let mut found = namesakes.clone();
            found.retain(|&member| key.as_ref().is_none_or(|key| *key == self.member_key(member)));
            if found.is_empty() && warns {
                let others = by_name.values().flatten().filter(|member| member.kind() == wanted.kind);
                let slip = closest(&wanted.name.text, others.map(|member| member.name()));
                let warning = self.unknown_member(class, wanted, key, &namesakes, slip);
                self.reflection.warnings.push(warning);
            }
            found.into_iter().for_each(|member| self.list_member_of(entry, member, wanted.permission));
        }
    }

    fn list_member_of(&mut self, entry: &ClassEntry, member: Member<'a>, permission: Permission) {
        self.permit(member, permission);
        if entry.is_for_native_code && permission == Permission::Use {
            self.reflection.native_roots.insert(member);
        }
    }

    /// Lists a class, and those of its members in the group that are wanted.
    pub(super) fn list_members(
        &mut self,
        class: ClassId,
        group: Group,
        permission: Permission,
        is_wanted: impl Fn(&Member<'a>) -> bool,
    ) {
        self.list_class(class);
        self.members(class, group).into_iter().filter(is_wanted).for_each(|member| _ = self.permit(member, permission));
    }

    /// Lists the class of that name with its constructor without parameters, which is how bundles and services are
    /// made.
    pub(super) fn list_default_constructor(&mut self, name: &str) {
        let is_default = |member: &Member| matches!(member, Member::Method(it) if it.is_constructor() && it.arity == 0);
        if let Some(class) = self.list_name(name) {
            self.list_members(class, Group::Declared, Permission::Use, is_default);
        }
    }

    /// Gives the member's number.
    pub(super) fn permit(&mut self, member: Member<'a>, permission: Permission) -> usize {
        let reflection = &mut self.reflection;
        if permission == Permission::Use {
            reflection.gates.note(member.owner());
        }
        match reflection.members.get_full(&member) {
            Some((number, _, &granted)) if granted >= permission => number,
            _ => {
                reflection.grants += 1;
                reflection.usable_members += usize::from(permission == Permission::Use);
                reflection.members.insert_full(member, permission).0
            }
        }
    }

    fn unknown_class(&self, name: &Name) -> Diagnostic {
        let existing = self.existing_classes();
        let known: Vec<&str> = existing.iter().map(String::as_str).collect();
        let ending = format!(".{}", name.text.replace('$', "."));
        let ends_alike = known.iter().copied().find(|class| format!(".{}", class.replace('$', ".")).ends_with(&ending));
        let hint = ends_alike.or_else(|| closest(&name.text, known)).map(|class| format!("did you mean `{class}`?"));
        warning(name, format!("the program has no class `{}`", name.text), hint)
    }

    fn unknown_member(
        &mut self,
        class: ClassId,
        wanted: &MemberEntry,
        key: Option<String>,
        namesakes: &[Member<'a>],
        slip: Option<&str>,
    ) -> Diagnostic {
        let mut keys: Vec<String> = namesakes.iter().map(|&member| format!("`{}`", self.member_key(member))).collect();
        keys.sort();
        keys.dedup();
        let class = &self.program.classes[class];
        let hint = match slip {
            _ if !keys.is_empty() => Some(format!("it has {}", abridged(keys.into_iter()))),
            Some(slip) => Some(format!("did you mean `{slip}`?")),
            None => (class.origin == Origin::Library).then(|| "only the library's public members can be listed".into()),
        };
        let noun = match wanted.kind {
            Kind::Constructor => "constructor",
            Kind::Method => "method",
            Kind::Field => "field",
        };
        let title = format!("`{}` has no {noun} `{}`", class.name, key.as_ref().unwrap_or(&wanted.name.text));
        warning(&wanted.name, title, hint)
    }
}
