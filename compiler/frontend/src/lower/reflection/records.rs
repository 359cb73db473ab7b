//! Describes what is listed, in string literals that `Listing.java` and `ListedMember.java` read.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use skipflow_ir::{ClassId, MethodId, Origin};
use skipflow_syntax::ast::{ClassKind, Flags};

use super::Classes;
use super::members::{ENUM, Member, modifiers};
use crate::lower::Lowerer;
use crate::reflection_file::{Group, Kind, Permission};

/// The modifier of a method that takes any number of arguments.
const VARARGS: u32 = 0x80;

/// Numbers of 7 bits a char, lowest first. Every char but a number's last has the eighth bit set.
#[derive(Default)]
struct Record(Vec<u16>);

impl Record {
    fn push(&mut self, mut number: u32) {
        while number >= 0x80 {
            self.0.push(number as u16 & 0x7F | 0x80);
            number >>= 7;
        }
        self.0.push(number as u16);
    }

    fn push_counted(&mut self, numbers: &[u32]) {
        self.push(numbers.len() as u32);
        numbers.iter().for_each(|&number| self.push(number));
    }

    fn of(numbers: impl IntoIterator<Item = u32>) -> Self {
        let mut record = Self::default();
        numbers.into_iter().for_each(|number| record.push(number));
        record
    }
}

/// FNV-1a, cut to 28 bits. It tells what exists but is not listed from what does not exist, at four bytes a name.
fn fingerprint(name: &str) -> u32 {
    name.encode_utf16().fold(0x811C_9DC5_u32, |hash, unit| (hash ^ u32::from(unit)).wrapping_mul(0x0100_0193)) >> 4
}

impl<'a> Lowerer<'a> {
    pub(super) fn write_records(&mut self, method: MethodId, name: &str) {
        let records = match name {
            "listedType" => {
                let types: Vec<_> = self.numbered_types().into_iter().enumerate().collect();
                return self.write_switch(method, &types, |function, &class, _| Some(function.class_object(class)));
            }
            "listedMember" => self.member_records().0,
            "listedClass" => self.reflection.classes.clone().into_iter().map(|it| self.class_record(it)).collect(),
            "classNames" => {
                let absent = self.reflection.absent_classes.iter().map(|name| fingerprint(name));
                vec![Record::of(self.existing_classes().map(fingerprint)), Record::of(absent)]
            }
            _ => return,
        };
        let records: Vec<_> = records.into_iter().enumerate().collect();
        self.write_switch(method, &records, |function, record, _| Some(function.string(&record.0)));
    }

    /// Of the library, only the top-level ones.
    pub(super) fn existing_classes(&self) -> impl Iterator<Item = &str> {
        let application = self.program.classes.values().filter(|class| class.origin == Origin::Application);
        let library = skipflow_runtime::classes().filter(|name| name.starts_with("java."));
        application.map(|class| &*class.name).chain(library.map(|name| -> &str { name }))
    }

    /// For each member, listed or not: its kind and groups, its fingerprint, and one more than its number or else 0.
    fn class_record(&mut self, class: ClassId) -> Record {
        let mut groups = IndexMap::<Member<'a>, u32, FxBuildHasher>::default();
        for (group, bit) in [(Group::Declared, 8), (Group::Public, 16)] {
            self.members(class, group).into_iter().for_each(|member| *groups.entry(member).or_default() |= bit);
        }
        Record::of(groups.into_iter().flat_map(|(member, groups)| {
            let kind = match member.kind() {
                Kind::Constructor => 1,
                Kind::Method => 2,
                Kind::Field => 4,
            };
            let number = self.reflection.members.get_index_of(&member).map_or(0, |index| index + 1);
            [kind | groups, fingerprint(&self.member_key(member)), number as u32]
        }))
    }

    /// The listed classes, and then the other types that the members' records refer to.
    pub(super) fn numbered_types(&mut self) -> Classes {
        self.member_records().1
    }

    fn member_records(&mut self) -> (Vec<Record>, Classes) {
        let mut types = self.reflection.classes.clone();
        let members = self.reflection.members.clone().into_iter();
        (members.map(|(member, permission)| self.member_record(member, permission, &mut types)).collect(), types)
    }

    fn member_record(&mut self, member: Member<'a>, permission: Permission, types: &mut Classes) -> Record {
        let (owner, flags) = (member.owner(), member.flags());
        let (implied, result, throws) = match member {
            Member::Method(method) => {
                let implied = if method.is_varargs { VARARGS } else { 0 };
                (implied, self.result_type(method), self.world.signature(method).throws)
            }
            Member::Field(field) => {
                (field.ordinal().map_or(0, |_| ENUM), Some(self.ty(self.world.field_type(field))), &[][..])
            }
        };
        // In the order of the traits in `ListedMember.java`.
        let traits = [
            permission == Permission::Use,
            owner.file().is_library || owner.flags.has(Flags::PUBLIC | Flags::PROTECTED),
            owner.is_abstract(),
            self.takes_name_and_ordinal(owner),
            owner.kind == ClassKind::Record,
        ];
        let traits = traits.into_iter().rev().fold(0, |bits, holds| bits << 1 | u32::from(holds));
        let mut number = |class| types.insert_full(class).0 as u32;
        let (owner, result) = (number(self.class(owner)), number(self.class_standing_for(result)));
        let mut record = Record::of([modifiers(flags) | implied, traits, owner, result]);
        record.push_counted(&member.name().encode_utf16().map(u32::from).collect::<Vec<_>>());
        let parameters = self.parameter_types(member).into_iter();
        record.push_counted(&parameters.map(|ty| number(self.class_standing_for(Some(ty)))).collect::<Vec<_>>());
        record.push_counted(&throws.iter().map(|&ty| number(self.class_of(ty))).collect::<Vec<_>>());
        record
    }
}
