//! Finds the classes and members that the reflection file names.

use rustc_hash::FxHashMap;
use skipflow_ir::{ClassId, Constant, Op, Origin, Type};
use skipflow_source::Diagnostic;

use super::members::Member;
use crate::enter::{abridged, closest};
use crate::lower::Lowerer;
use crate::reflection_file::{ClassEntry, Group, Kind, MemberEntry, Name, Permission, source_spelling};

/// As in the JVM.
const MOST_DIMENSIONS: usize = 255;

/// Whether a text could name a class of the application or of the library's public part. It may become a path.
fn is_class_name(name: &str) -> bool {
    let is_word = |word: &str| !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '$'));
    name.split('.').all(is_word) && !name.starts_with("skipflow.")
}

fn warning(name: &Name, title: String, hint: Option<String>) -> Diagnostic {
    Diagnostic { hint, ..Diagnostic::warning(name.file, name.span, title) }
}

impl<'a> Lowerer<'a> {
    /// Reads the files of classes that are named only in `entries`, or in string literals.
    pub fn read_classes_named_as_text(&self, entries: &[ClassEntry]) {
        let listed = entries.iter().map(|entry| source_spelling(&entry.name.text));
        for name in listed.chain(self.literals_for_loading()) {
            let name = name.trim_end_matches("[]");
            if is_class_name(name) && !name.starts_with("java.") {
                self.world.class_by_binary_name(name);
            }
        }
    }

    /// The application's string literals, if it calls `Class.forName`.
    fn literals_for_loading(&self) -> Vec<String> {
        let program = &self.program;
        let methods = &program.classes[program.known.class].methods;
        if !methods.iter().any(|&method| program.signature(program.methods[method].selector).name == "forName") {
            return Vec::new();
        }
        let literal = |op: &Op| match *op {
            Op::Constant(Constant::String(literal)) => String::from_utf16(program.string(literal)).ok(),
            _ => None,
        };
        self.application_operations().filter_map(literal).collect()
    }

    /// Gives a warning for each name that means nothing. GraalVM's tools list names that were looked for in vain.
    pub fn list(&mut self, entries: &[ClassEntry]) -> Vec<Diagnostic> {
        if self.reflection.is_traced {
            self.list_everything();
        }
        let mut warnings = Vec::new();
        for entry in entries {
            match self.type_named(&entry.name.text) {
                Some(Type::Class(class)) => self.list_class(class, entry, &mut warnings),
                Some(_) => {}
                None => {
                    self.reflection.absent_classes.push(entry.name.text.clone());
                    warnings.push(self.unknown_class(&entry.name));
                }
            }
        }
        warnings
    }

    /// Lists whole every class that the application names in any way, so that a traced run finds what it asks for.
    fn list_everything(&mut self) {
        for name in self.literals_for_loading() {
            self.type_named(&name);
        }
        for class in self.program.classes.keys() {
            if self.type_named(&self.program.classes[class].name.clone()) == Some(Type::Class(class)) {
                self.reflection.classes.insert(class);
                for member in [Group::Declared, Group::Public].map(|group| self.members(class, group)).concat() {
                    self.permit(member, Permission::Use);
                }
            }
        }
    }

    fn type_named(&mut self, name: &str) -> Option<Type> {
        let spelled = source_spelling(name);
        let name = spelled.trim_end_matches("[]");
        let dimensions = Some((spelled.len() - name.len()) / 2).filter(|&count| count <= MOST_DIMENSIONS)?;
        let element = match self.primitive_named(name) {
            Some(primitive) => primitive,
            None if !is_class_name(name) || name == "void" => return None,
            None => Type::Class(match self.program.class_named(name) {
                Some(class) => class,
                // The application is whole by now, so no further file of it may be read.
                None if name.starts_with("java.") => self.class(self.world.class_by_binary_name(name)?),
                None => return None,
            }),
        };
        Some((0..dimensions).fold(element, |ty, _| Type::Class(self.program.array_of(ty))))
    }

    fn list_class(&mut self, class: ClassId, entry: &ClassEntry, warnings: &mut Vec<Diagnostic>) {
        self.reflection.classes.insert(class);
        for &(group, kind, permission) in &entry.groups {
            for member in self.members(class, group).into_iter().filter(|member| member.kind() == kind) {
                self.permit(member, permission);
            }
        }
        let mut by_name = FxHashMap::<&str, Vec<Member<'a>>>::default();
        if !entry.members.is_empty() {
            for member in [Group::Declared, Group::Public].map(|group| self.members(class, group)).concat() {
                by_name.entry(member.name()).or_default().push(member);
            }
        }
        for wanted in &entry.members {
            let mut namesakes = by_name.get(&*wanted.name.text).cloned().unwrap_or_default();
            namesakes.retain(|member| member.kind() == wanted.kind);
            let key = wanted.parameter_types.as_ref().map(|types| format!("{}({})", wanted.name.text, types.join(",")));
            let mut found = namesakes.clone();
            found.retain(|&member| key.as_ref().is_none_or(|key| *key == self.member_key(member)));
            if found.is_empty() {
                let others = by_name.values().flatten().filter(|member| member.kind() == wanted.kind);
                let slip = closest(&wanted.name.text, others.map(|member| member.name()));
                warnings.push(self.unknown_member(class, wanted, key, &namesakes, slip));
            }
            found.into_iter().for_each(|member| self.permit(member, wanted.permission));
        }
    }

    fn permit(&mut self, member: Member<'a>, permission: Permission) {
        let granted = self.reflection.members.entry(member).or_insert(permission);
        *granted = permission.max(*granted);
    }

    fn unknown_class(&self, name: &Name) -> Diagnostic {
        let known: Vec<&str> = self.existing_classes().collect();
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
