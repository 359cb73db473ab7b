//! Reads the files that list what reflection may use, in the formats of GraalVM.
//!
//! A file is either an object, as `reachability-metadata.json` and `resource-config.json` are, or a list, as the older
//! `reflect-config.json`, `proxy-config.json` and `jni-config.json` are. All become a list of [`Entry`].
//! Only a file's shape is checked here; whether its names mean anything is asked when the program is lowered.
//!
//! People store these files, so whatever is accepted here must stay so.

mod classes;
mod json;
mod resources;

use std::sync::Arc;

use jsonc_parser::ast::Value;
use skipflow_source::{Diagnostic, FileId, Severity, SourceFile, Span};

pub use resources::ResourceNames;

use crate::model::World;
use json::{Reader, value_of};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    Constructor,
    Method,
    Field,
}

/// Whether a class declares a member, or has it among its own and inherited public ones.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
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
    pub is_serializable: bool,
    /// Whether `Unsafe.allocateInstance` may make its objects.
    pub is_allocatable: bool,
    /// Whether native code uses the members, through JNI.
    pub is_for_native_code: bool,
}

/// What a section or a file of the older kind lists its classes for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Reflection,
    Serialization,
    NativeCode,
}

pub enum Subject {
    Class(ClassEntry),
    /// The interfaces of a proxy class, in order.
    Proxy(Vec<Name>),
    Resources(ResourceNames),
    /// The base name of a resource bundle.
    Bundle(String),
}

pub struct Entry {
    pub subject: Subject,
    /// The entry counts only if the program reaches this class.
    pub condition: Option<String>,
    /// Whether it came with a library, whose names the user can neither know nor mend.
    pub is_carried: bool,
}

/// The files under `META-INF/native-image` that are read. The others there concern GraalVM's options.
const CARRIED_FILES: [&str; 6] = [
    "reachability-metadata.json",
    "reflect-config.json",
    "resource-config.json",
    "proxy-config.json",
    "serialization-config.json",
    "jni-config.json",
];

/// Reads the file that the user has `given`, whose faults are errors, and those that the class path carries.
pub fn read(world: &World<'_>, given: Option<Arc<SourceFile>>, warnings: &mut Vec<Diagnostic>) -> Vec<Entry> {
    let (mut entries, faults) = given.map(|source| read_file(world, source, false)).unwrap_or_default();
    faults.into_iter().for_each(|fault| world.report(fault));
    entries.extend(read_carried(world, warnings));
    entries
}

/// A faulty entry in these files is skipped, with one warning for each file.
fn read_carried(world: &World<'_>, warnings: &mut Vec<Diagnostic>) -> Vec<Entry> {
    let is_metadata = |name: &&str| {
        name.starts_with("META-INF/native-image/")
            && name.rsplit('/').next().is_some_and(|it| CARRIED_FILES.contains(&it))
    };
    let mut all = Vec::new();
    for name in world.resource_names().into_iter().filter(is_metadata) {
        for bytes in world.resource_contents(name) {
            let source = SourceFile::new(name, String::from_utf8_lossy(&bytes).into_owned());
            let (entries, faults) = read_file(world, Arc::new(source), true);
            let hint = Some("what is faulty in this file is left out".to_owned());
            warnings.extend(faults.into_iter().next().map(|it| Diagnostic { severity: Severity::Warning, hint, ..it }));
            all.extend(entries);
        }
    }
    all
}

fn read_file(world: &World<'_>, source: Arc<SourceFile>, is_carried: bool) -> (Vec<Entry>, Vec<Diagnostic>) {
    let mut reader = Reader::new(world.add_source(source.clone()), is_carried);
    let purpose = match &source.name {
        name if name.ends_with("serialization-config.json") => Purpose::Serialization,
        name if name.ends_with("jni-config.json") => Purpose::NativeCode,
        _ => Purpose::Reflection,
    };
    match reader.parse(&source.text) {
        Some(all) if all.as_object().is_some_and(|it| value_of(&it.properties, "name").is_none()) => {
            reader.sections(&all);
        }
        Some(all) => {
            reader.list(&all).iter().for_each(|entry| reader.entry_of_list(entry, purpose));
            // A user's list has always counted whole.
            reader.entries.iter_mut().filter(|_| !is_carried).for_each(|entry| entry.condition = None);
        }
        None => {}
    }
    (reader.entries, reader.faults)
}

impl Reader {
    fn entry_of_list(&mut self, entry: &Value, purpose: Purpose) {
        let has = |key| entry.as_object().is_some_and(|object| value_of(&object.properties, key).is_some());
        if entry.as_array().is_some() || has("interfaces") {
            self.proxy(entry);
        } else if has("glob") || has("bundle") {
            self.resource(entry);
        } else {
            self.class(entry, purpose);
        }
    }

    fn sections(&mut self, all: &Value) {
        let keys = [
            "reflection",
            "jni",
            "serialization",
            "types",
            "lambdaCapturingTypes",
            "proxies",
            "resources",
            "globs",
            "bundles",
            "foreign",
            "comment",
            "$schema",
        ];
        for section in self.object(all, &keys).unwrap_or_default() {
            let read: fn(&mut Self, &Value) = match section.name.as_str() {
                "reflection" => |reader, entry| reader.class(entry, Purpose::Reflection),
                "jni" => |reader, entry| reader.class(entry, Purpose::NativeCode),
                "serialization" | "types" => |reader, entry| reader.class(entry, Purpose::Serialization),
                "proxies" => Self::proxy,
                "resources" if section.value.as_object().is_some() => {
                    self.resource_patterns(&section.value);
                    continue;
                }
                "resources" | "globs" => Self::resource,
                "bundles" => Self::bundle,
                _ => continue,
            };
            self.list(&section.value).iter().for_each(|entry| read(self, entry));
        }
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
