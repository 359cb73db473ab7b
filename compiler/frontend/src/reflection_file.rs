//! Reads the file that lists what reflection may use, in the format of GraalVM's `reflect-config.json`.
//!
//! People store these files, so whatever is accepted here must stay so.

use std::sync::Arc;

use jsonc_parser::ast::{ObjectProp, Value};
use jsonc_parser::common::{Range, Ranged};
use jsonc_parser::{CollectOptions, ParseOptions};
use skipflow_source::{Diagnostic, FileId, SourceFile, Span};

use crate::enter::closest;
use crate::model::World;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Constructor,
    Method,
    Field,
}

/// Whether a class declares a member, or has it among its own and inherited public ones.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Group {
    Declared,
    Public,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Permission {
    /// A member can be found and described, but not called.
    Query,
    Use,
}

pub struct Name {
    pub text: String,
    pub file: FileId,
    pub span: Span,
}

pub struct MemberEntry {
    pub name: Name,
    pub kind: Kind,
    /// `None` for a field, and for every overload.
    pub parameter_types: Option<Vec<String>>,
    pub permission: Permission,
}

pub struct ClassEntry {
    pub name: Name,
    pub groups: Vec<(Group, Kind, Permission)>,
    pub members: Vec<MemberEntry>,
}

const GROUP_KEYS: [(&str, Group, Kind, Permission); 12] = [
    ("allDeclaredConstructors", Group::Declared, Kind::Constructor, Permission::Use),
    ("allDeclaredMethods", Group::Declared, Kind::Method, Permission::Use),
    ("allDeclaredFields", Group::Declared, Kind::Field, Permission::Use),
    ("allPublicConstructors", Group::Public, Kind::Constructor, Permission::Use),
    ("allPublicMethods", Group::Public, Kind::Method, Permission::Use),
    ("allPublicFields", Group::Public, Kind::Field, Permission::Use),
    ("queryAllDeclaredConstructors", Group::Declared, Kind::Constructor, Permission::Query),
    ("queryAllDeclaredMethods", Group::Declared, Kind::Method, Permission::Query),
    ("queryAllDeclaredFields", Group::Declared, Kind::Field, Permission::Query),
    ("queryAllPublicConstructors", Group::Public, Kind::Constructor, Permission::Query),
    ("queryAllPublicMethods", Group::Public, Kind::Method, Permission::Query),
    ("queryAllPublicFields", Group::Public, Kind::Field, Permission::Query),
];

/// Keys for what the library cannot do, or always allows.
const IGNORED_CLASS_KEYS: &[&str] = &[
    "allDeclaredClasses",
    "allNestMembers",
    "allPermittedSubclasses",
    "allPublicClasses",
    "allRecordComponents",
    "allSigners",
    "condition",
    "jniAccessible",
    "reason",
    "serializable",
    "unsafeAllocated",
];

const PLAIN_JSON: ParseOptions = ParseOptions {
    allow_comments: false,
    allow_loose_object_property_names: false,
    allow_trailing_commas: false,
    allow_missing_commas: false,
    allow_single_quoted_strings: false,
    allow_hexadecimal_numbers: false,
    allow_unary_plus_numbers: false,
    allow_bare_decimal_point_numbers: false,
    allow_non_finite_numbers: false,
    allow_extended_string_escapes: false,
};

/// Reports what is wrong with the file's shape. Whether its names mean anything is asked later.
pub fn read(world: &World<'_>, source: Arc<SourceFile>) -> Vec<ClassEntry> {
    let file = world.add_source(source);
    let source = world.shared.sources.read()[file].clone();
    let reader = Reader { world, file };
    match jsonc_parser::parse_to_ast(&source.text, &CollectOptions::default(), &PLAIN_JSON) {
        Ok(parsed) => parsed.value.iter().flat_map(|all| reader.list(all)).filter_map(|it| reader.class(it)).collect(),
        Err(error) => {
            let Range { start, end } = error.range();
            let range = Range::new(source.text.floor_char_boundary(start), source.text.ceil_char_boundary(end));
            world.report(reader.error(range, "this is not valid JSON").label(error.kind().to_string().to_lowercase()));
            Vec::new()
        }
    }
}

struct Reader<'w, 'a> {
    world: &'w World<'a>,
    file: FileId,
}

fn span(range: Range) -> Span {
    Span::new(range.start as u32, range.end as u32)
}

fn value_of<'v, 't>(properties: &'v [ObjectProp<'t>], key: &str) -> Option<&'v Value<'t>> {
    properties.iter().find(|property| property.name.as_str() == key).map(|property| &property.value)
}

impl Reader<'_, '_> {
    fn error(&self, range: Range, title: impl Into<String>) -> Diagnostic {
        Diagnostic::error(self.file, span(range), title)
    }

    fn expect<T>(&self, found: Option<T>, value: &Value, wanted: &str) -> Option<T> {
        if found.is_none() {
            self.world.report(self.error(value.range(), format!("expected {wanted}")));
        }
        found
    }

    fn list<'v, 't>(&self, value: &'v Value<'t>) -> &'v [Value<'t>] {
        self.expect(value.as_array(), value, "a list in square brackets").map_or(&[], |list| &list.elements)
    }

    fn name(&self, value: &Value) -> Option<Name> {
        let name = self.expect(value.as_string_lit(), value, "a name in double quotes")?;
        Some(Name { text: name.value.to_string(), file: self.file, span: span(name.range) })
    }

    /// The properties of an object that may have only these `keys`, each once.
    fn object<'v, 't>(&self, value: &'v Value<'t>, keys: &[&str]) -> Option<&'v [ObjectProp<'t>]> {
        let properties = &self.expect(value.as_object(), value, "an object, such as `{\"name\": …}`")?.properties;
        let mut seen = Vec::new();
        let before = self.world.error_count();
        for property in properties {
            let (key, range) = (property.name.as_str(), property.name.range());
            if !keys.contains(&key) {
                let hint = closest(key, keys.iter().copied()).map(|key| format!("did you mean `{key}`?"));
                let error = self.error(range, format!("unknown key `{key}`"));
                self.world.report(error.hint(hint.unwrap_or("docs/reflection.md lists the keys".into())));
            } else if seen.contains(&key) {
                self.world.report(self.error(range, format!("the key `{key}` is given twice")));
            } else {
                seen.push(key);
            }
        }
        (self.world.error_count() == before).then_some(properties)
    }

    fn class(&self, value: &Value) -> Option<ClassEntry> {
        let own_keys = ["name", "type", "methods", "queriedMethods", "fields"];
        let properties =
            self.object(value, &[&own_keys[..], &GROUP_KEYS.map(|it| it.0), IGNORED_CLASS_KEYS].concat())?;
        let name = value_of(properties, "name").or(value_of(properties, "type"));
        let name = self.name(self.expect(name, value, "a `name` for this class")?)?;
        let mut entry = ClassEntry { name, groups: Vec::new(), members: Vec::new() };
        for (key, group, kind, permission) in GROUP_KEYS {
            let flag =
                value_of(properties, key).and_then(|it| self.expect(it.as_boolean_lit(), it, "`true` or `false`"));
            entry.groups.extend(flag.filter(|flag| flag.value).map(|_| (group, kind, permission)));
        }
        for (key, kind, permission) in [
            ("methods", Kind::Method, Permission::Use),
            ("queriedMethods", Kind::Method, Permission::Query),
            ("fields", Kind::Field, Permission::Use),
        ] {
            let members = value_of(properties, key).map_or(&[][..], |members| self.list(members));
            entry.members.extend(members.iter().filter_map(|member| self.member(member, kind, permission)));
        }
        Some(entry)
    }

    fn member(&self, value: &Value, kind: Kind, permission: Permission) -> Option<MemberEntry> {
        let keys: &[&str] = match kind {
            Kind::Field => &["name", "allowWrite", "allowUnsafeAccess"],
            _ => &["name", "parameterTypes"],
        };
        let properties = self.object(value, keys)?;
        let name = self.name(self.expect(value_of(properties, "name"), value, "a `name` for this member")?)?;
        let parameter_types = value_of(properties, "parameterTypes").map(|types| {
            self.list(types).iter().filter_map(|ty| Some(source_spelling(&self.name(ty)?.text))).collect()
        });
        let kind = if kind == Kind::Method && name.text == "<init>" { Kind::Constructor } else { kind };
        Some(MemberEntry { name, kind, parameter_types, permission })
    }
}

/// `int[]` for `[I`. Any other name stays as it is.
pub fn source_spelling(name: &str) -> String {
    let descriptor = name.trim_start_matches('[');
    let element = match descriptor {
        _ if descriptor == name => name,
        "Z" => "boolean",
        "B" => "byte",
        "C" => "char",
        "S" => "short",
        "I" => "int",
        "J" => "long",
        "F" => "float",
        "D" => "double",
        _ => match descriptor.strip_prefix('L').and_then(|rest| rest.strip_suffix(';')) {
            Some(class) => class,
            None => return name.into(),
        },
    };
    element.to_owned() + &"[]".repeat(name.len() - descriptor.len())
}
