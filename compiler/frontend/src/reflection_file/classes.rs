//! The entries for classes, their members, and proxies.

use jsonc_parser::ast::{ObjectProp, Value};

use super::json::{Reader, value_of};
use super::{ClassEntry, Group, Kind, MemberEntry, Permission, Purpose, Subject, source_spelling};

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

const OTHER_KEYS: &[&str] = &[
    "name",
    "type",
    "condition",
    "methods",
    "queriedMethods",
    "fields",
    "serializable",
    "unsafeAllocated",
    "jniAccessible",
];

/// Keys for what the library always allows, or cannot do.
const IGNORED_KEYS: &[&str] = &[
    "allDeclaredClasses",
    "allNestMembers",
    "allPermittedSubclasses",
    "allPublicClasses",
    "allRecordComponents",
    "allSigners",
    "customTargetConstructorClass",
    "reason",
];

impl Reader {
    pub(super) fn class(&mut self, value: &Value, purpose: Purpose) {
        let is_for_serialization = purpose == Purpose::Serialization;
        let keys = [OTHER_KEYS, &GROUP_KEYS.map(|it| it.0), IGNORED_KEYS].concat();
        let Some(properties) = self.object(value, &keys) else { return };
        let name = value_of(properties, "name").or(value_of(properties, "type"));
        let Some(name) = self.expect(name, value, "a `name` for this class") else { return };
        if name.as_object().is_some() {
            // A lambda's class has no members to list.
            let interfaces = self.object(name, &["proxy", "lambda"]).and_then(|it| value_of(it, "proxy"));
            return interfaces.into_iter().for_each(|interfaces| self.add_proxy(interfaces, properties));
        }
        let Some(name) = self.name(name) else { return };
        let mut entry = ClassEntry {
            name,
            groups: Vec::new(),
            members: Vec::new(),
            is_serializable: self.flag(properties, "serializable") || is_for_serialization,
            is_allocatable: self.flag(properties, "unsafeAllocated"),
            is_for_native_code: self.flag(properties, "jniAccessible") || purpose == Purpose::NativeCode,
        };
        // Unlike `name`, `type` lets every member be found.
        let shows_all = value_of(properties, "name").is_none() && !is_for_serialization;
        for (key, group, kind, permission) in GROUP_KEYS {
            if self.flag(properties, key) || shows_all && permission == Permission::Query {
                entry.groups.push((group, kind, permission));
            }
        }
        for (key, kind, permission) in [
            ("methods", Kind::Method, Permission::Use),
            ("queriedMethods", Kind::Method, Permission::Query),
            ("fields", Kind::Field, Permission::Use),
        ] {
            let members = self.list_under(properties, key);
            entry.members.extend(members.iter().filter_map(|member| self.member(member, kind, permission)));
        }
        self.add(Subject::Class(entry), properties);
    }

    /// An entry of `proxy-config.json`: a list of interfaces, alone or in an object.
    pub(super) fn proxy(&mut self, value: &Value) {
        if value.as_array().is_some() {
            return self.add_proxy(value, &[]);
        }
        if let Some(properties) = self.object(value, &["interfaces", "condition", "reason"])
            && let Some(interfaces) = self.expect(value_of(properties, "interfaces"), value, "a list of `interfaces`")
        {
            self.add_proxy(interfaces, properties);
        }
    }

    fn add_proxy(&mut self, interfaces: &Value, properties: &[ObjectProp]) {
        let names = self.list(interfaces).iter().filter_map(|name| self.name(name)).collect();
        self.add(Subject::Proxy(names), properties);
    }

    fn member(&mut self, value: &Value, kind: Kind, permission: Permission) -> Option<MemberEntry> {
        let keys: &[&str] = match kind {
            Kind::Field => &["name", "allowWrite", "allowUnsafeAccess"],
            _ => &["name", "parameterTypes"],
        };
        let properties = self.object(value, keys)?;
        let name = self.expect(value_of(properties, "name"), value, "a `name` for this member")?;
        let name = self.name(name)?;
        let parameter_types = value_of(properties, "parameterTypes").map(|types| {
            self.list(types).iter().filter_map(|ty| Some(source_spelling(&self.name(ty)?.text))).collect()
        });
        let kind = if kind == Kind::Method && name.text == "<init>" { Kind::Constructor } else { kind };
        Some(MemberEntry { name, kind, parameter_types, permission })
    }
}
