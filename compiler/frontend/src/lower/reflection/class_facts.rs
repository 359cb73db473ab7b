//! What any `Class` can answer without being listed.

use skipflow_ir::{self as ir, ClassId, MethodId, Op, Origin, Type};
use skipflow_syntax::ast::{ClassKind, Flags};

use super::Classes;
use super::members::{ENUM, Member, modifiers};
use super::records::Record;
use crate::lower::Lowerer;
use crate::model::{Class, Method, MethodSource, Nesting};
use crate::reflection_file::Permission;

const PUBLIC: u32 = 0x1;
/// A flag of class files that is no modifier.
const SUPER: u32 = 0x20;
const INTERFACE: u32 = 0x200;
const SYNTHETIC: u32 = 0x1000;
const ANNOTATION: u32 = 0x2000;

/// `Class.java` tells how a class is nested from the dollars in its name, as javac puts them there. For a class where
/// that would go wrong, such as Scala's `List$`, this gives where its simple name starts, times four, plus its kind of
/// nesting.
fn irregular_name(class: &Class) -> Option<i32> {
    let unqualified = class.binary_name.rsplit('.').next()?;
    let guess = match unqualified.rfind('$').filter(|&dollar| dollar > 0).map(|dollar| &unqualified[dollar + 1..]) {
        None => (1, unqualified),
        Some(last) if last.starts_with(|c: char| c.is_ascii_digit()) => {
            (3, last.trim_start_matches(|c: char| c.is_ascii_digit()))
        }
        Some(last) => (2, last),
    };
    let kind = match class.nesting {
        Nesting::TopLevel => 1,
        Nesting::StaticMember | Nesting::Inner => 2,
        Nesting::Local | Nesting::Anonymous => 3,
    };
    let start = class.binary_name.strip_suffix(class.name)?.encode_utf16().count() as i32;
    (guess != (kind, class.name)).then_some(start << 2 | kind)
}

impl<'a> Lowerer<'a> {
    /// Writes the table of that name, if it is one of these, with a row for each of the `classes` that needs one.
    pub(super) fn write_class_facts(&mut self, method: MethodId, name: &str, classes: &Classes) -> Option<()> {
        let world = self.world;
        let ids = classes.iter().copied();
        match name {
            "isPrimitive" => {
                let rows = self.reflection.primitives.intersection(classes).map(|&it| (it, ())).collect();
                self.write_class_table(method, rows, |function, (), _| function.code.boolean(true));
            }
            "componentType" => {
                let rows = ids.filter_map(|class| Some((class, self.program.classes[class].element()?))).collect();
                self.write_class_table(method, rows, |function, element, _| {
                    let class = function.lowerer.class_standing_for(Some(element));
                    function.class_object(class)
                });
            }
            "unusualModifiers" => {
                let rows = ids.map(|class| (class, self.class_modifiers(class) ^ PUBLIC));
                let rows = rows.filter(|&(_, bits)| bits != 0).collect();
                self.write_repetitive_table(method, rows, |function, bits, _| function.code.int(bits as i32));
            }
            "interfaces" => {
                let rows = ids.map(|class| (class, self.program.classes[class].interfaces.clone()));
                let rows = rows.filter(|(_, interfaces)| !interfaces.is_empty()).collect();
                self.write_repetitive_table(method, rows, |function, interfaces, _| {
                    function.class_objects(&interfaces)
                });
            }
            "irregularName" => {
                let rows = self.rows(classes, |_, class| irregular_name(class));
                self.write_class_table(method, rows, |function, parts, _| function.code.int(parts));
            }
            "enclosingClass" => {
                let rows = self.rows(classes, |lowerer, class| Some(lowerer.class(class.enclosing?)));
                self.write_repetitive_table(method, rows, |function, enclosing, _| function.class_object(enclosing));
            }
            "enclosingMember" => {
                let rows = self.rows(classes, |lowerer, class| {
                    Some(lowerer.permit(Member::Method(lowerer.enclosing_method(class)?), Permission::Query))
                });
                self.write_class_table(method, rows, |function, number, _| function.code.int(number as i32 + 1));
            }
            "memberClasses" => self.write_related_classes(method, classes, |class| {
                let is_shown = |member: &&Class| !class.file().is_library || member.flags.has(Flags::PUBLIC);
                let members = world.member_classes(class).iter().copied().filter(is_shown).filter(|it| !it.is_absent());
                // javac lists them from the last to the first.
                if class.compiled.is_some() { members.collect() } else { members.rev().collect() }
            }),
            "permittedSubclasses" => self.write_related_classes(method, classes, |class| {
                if class.flags.has(Flags::SEALED) { world.permitted_subclasses(class) } else { Vec::new() }
            }),
            "recordComponents" => {
                let rows = self.rows(classes, Self::components_record);
                self.write_class_records(method, rows);
            }
            "manifestOf" => {
                let manifests = self.manifests();
                let rows = self.rows(classes, |_, class| {
                    let place = world.shared.compiled.class_path.place_of_class(class.binary_name)?;
                    manifests.iter().find(|(jar, _)| place.starts_with(jar)).map(|(_, record)| record.clone())
                });
                self.write_class_records(method, rows);
            }
            "packageInfo" => {
                let holder = |class: &Class| format!("{}.package-info", class.file().package);
                let rows = self.rows(classes, |lowerer, class| lowerer.type_named(&holder(class))?.class());
                self.write_class_table(method, rows, |function, holder, _| function.class_object(holder));
            }
            _ => return None,
        }
        Some(())
    }

    /// A row for each of the `classes` that has a declaration and for which `row` gives something.
    pub(super) fn rows<T>(
        &mut self,
        classes: &Classes,
        row: impl Fn(&mut Self, &'a Class<'a>) -> Option<T>,
    ) -> Vec<(ClassId, T)> {
        let row = |&id| {
            let class = self.class_symbols[id]?;
            Some((id, row(self, class)?))
        };
        classes.iter().filter_map(row).collect()
    }

    fn write_related_classes(
        &mut self,
        method: MethodId,
        classes: &Classes,
        related: impl Fn(&'a Class<'a>) -> Vec<&'a Class<'a>>,
    ) {
        let rows = self.rows(classes, |lowerer, class| {
            let related: Vec<ClassId> = related(class).into_iter().map(|other| lowerer.class(other)).collect();
            (!related.is_empty()).then_some(related)
        });
        self.write_class_table(method, rows, |function, related, _| function.class_objects(&related));
    }

    pub(super) fn write_new_array(&mut self, method: MethodId, mut elements: Vec<Type>) {
        elements.sort_unstable();
        elements.dedup();
        let row = |element| (self.class_standing_for(Some(element)), self.program.array_of(element));
        let rows = elements.into_iter().map(row).collect();
        self.write_class_table(method, rows, |function, class, given| {
            function.code.value(Op::NewArray { class, length: given[0] }, Type::Class(class))
        });
    }

    /// The method or constructor in whose body a local or anonymous class stands.
    pub(super) fn enclosing_method(&self, class: &'a Class<'a>) -> Option<&'a Method<'a>> {
        let outer = class.enclosing.filter(|_| matches!(class.nesting, Nesting::Local | Nesting::Anonymous))?;
        if class.compiled.is_some() {
            return self.world.method_around(class);
        }
        let holds_class = |method: &&Method| match method.source {
            MethodSource::Declared(syntax) => (syntax.span.start..syntax.span.end).contains(&class.span().start),
            _ => false,
        };
        self.world.methods(outer).iter().copied().find(holds_class)
    }

    /// The numbers of each component's field and accessor. Whoever asks for components goes on to use the accessors and
    /// the canonical constructor, so this lists those.
    fn components_record(&mut self, class: &'a Class<'a>) -> Option<Record> {
        let canonical = self.canonical_constructor(class)?;
        let id = self.class(class);
        self.list_class(id);
        self.permit(Member::Method(canonical), Permission::Use);
        let mut record = Record::of([canonical.arity as u32]);
        for field in self.world.components(class) {
            let accessor = self.world.methods_named(class, field.name).iter().find(|method| method.arity == 0)?;
            record.push(self.permit(Member::Field(field), Permission::Query) as u32);
            record.push(self.permit(Member::Method(accessor), Permission::Use) as u32);
        }
        Some(record)
    }

    /// `None` for a class that is no record.
    pub(super) fn canonical_constructor(&self, class: &'a Class<'a>) -> Option<&'a Method<'a>> {
        let world = self.world;
        let components = (class.kind == ClassKind::Record).then(|| world.components(class))?;
        let types: Vec<_> = components.iter().map(|field| world.erasure(world.field_type(field))).collect();
        world.methods_named(class, Method::CONSTRUCTOR).iter().copied().find(|method| {
            world.signature(method).parameters.iter().map(|&ty| world.erasure(ty)).eq(types.iter().copied())
        })
    }

    pub(super) fn class_modifiers(&self, id: ClassId) -> u32 {
        let entry = &self.program.classes[id];
        let Some(class) = self.class_symbols[id] else {
            let access = modifiers(Flags::PUBLIC | Flags::PROTECTED | Flags::PRIVATE);
            let closed = modifiers(Flags::ABSTRACT | Flags::FINAL);
            return match entry.kind {
                ir::ClassKind::Array { element: Type::Class(element) } => {
                    self.class_modifiers(element) & access | closed
                }
                _ if self.lambda_methods.contains_key(&id) => modifiers(Flags::FINAL) | SYNTHETIC,
                _ if entry.element().is_some() || self.reflection.primitives.contains(&id) => PUBLIC | closed,
                _ if entry.origin == Origin::Library => PUBLIC | modifiers(Flags::FINAL),
                ir::ClassKind::Interface => PUBLIC | modifiers(Flags::ABSTRACT) | INTERFACE,
                ir::ClassKind::Abstract => PUBLIC | modifiers(Flags::ABSTRACT),
                _ => PUBLIC,
            };
        };
        if let Some(record) = class.compiled {
            return u32::from(record.access.0) & !SUPER;
        }
        let mut bits = modifiers(class.flags);
        if class.nesting == Nesting::TopLevel {
            bits &= !modifiers(Flags::STATIC);
        }
        match class.kind {
            ClassKind::Interface => bits | INTERFACE,
            ClassKind::Annotation => bits | INTERFACE | ANNOTATION,
            ClassKind::Enum if self.world.abstract_methods(class).is_empty() => {
                bits & !modifiers(Flags::ABSTRACT) | ENUM
            }
            ClassKind::Enum => bits | ENUM,
            _ if self.takes_name_and_ordinal(class) => bits | modifiers(Flags::FINAL) | ENUM,
            ClassKind::Class | ClassKind::Record => bits,
        }
    }
}
