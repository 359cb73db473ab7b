//! The static fields and objects that a program starts with, made by initialisers that ran at build time.

use std::collections::BTreeMap;

use cranelift_entity::{PrimaryMap, SecondaryMap, entity_impl};

use crate::interpret::Site;
use crate::program::ids;
use crate::{ClassId, Constant, FieldId, MethodId, Type};

ids! {
    ObjectId "object";
}

#[derive(Clone, Debug, Default)]
pub struct Snapshot {
    /// For each initialiser that was tried, the methods that it ran, or why it must wait for run time.
    pub initializers: BTreeMap<ClassId, Result<Vec<MethodId>, Refusal>>,
    /// The static fields of the classes whose initialisers ran.
    pub statics: BTreeMap<FieldId, Datum>,
    pub objects: PrimaryMap<ObjectId, Object>,
}

/// What a field or an element holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Datum {
    Constant(Constant),
    Object(ObjectId),
}

#[derive(Clone, Debug)]
pub struct Object {
    pub class: ClassId,
    /// The class whose initialiser made it.
    pub maker: ClassId,
    /// Where it was allocated; `None` for a copy of a literal's text.
    pub site: Option<Site>,
    pub fields: Vec<(FieldId, Datum)>,
    pub elements: Vec<Datum>,
}

/// A place that code can read, as finely as types can tell places apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Slot {
    Static(FieldId),
    /// In the objects of exactly this class.
    Field(ClassId, FieldId),
    Elements(ClassId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Refusal {
    pub reason: Reason,
    /// How far the initialiser's own body had got; `None` if it ran to its end.
    pub site: Option<Site>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// It calls this method, which needs the system or the machine.
    Outside(MethodId),
    /// It reads what other code could have changed before its class is first used.
    Reads(Slot),
    /// It writes what is not its own.
    Writes(Slot),
    /// It triggers this class's initialiser, which does not qualify.
    Triggers(ClassId),
    /// It triggers this class's initialiser, which is waiting for it.
    Cycle(ClassId),
    Throws,
    IdentityHash,
    /// It keeps a class's name, a string that must be the one that the code generator lays out.
    KeepsClassName,
    OverBudget,
    /// The estimated bytes of its objects, and of the code that they would replace.
    Larger {
        data: usize,
        code: usize,
    },
}

impl Datum {
    pub const NULL: Self = Self::Constant(Constant::Null);

    /// A primitive as it is stored, in the low bytes; zero for null, and `None` for any other reference.
    pub fn bits(self) -> Option<i64> {
        match self {
            Self::Constant(Constant::Int(number)) => Some(number.into()),
            Self::Constant(Constant::Long(number)) => Some(number),
            Self::Constant(Constant::Float(bits)) => Some((bits as i32).into()),
            Self::Constant(Constant::Double(bits)) => Some(bits as i64),
            Self::Constant(Constant::Null) => Some(0),
            Self::Constant(Constant::String(_) | Constant::Class(_)) | Self::Object(_) => None,
        }
    }

    /// The inverse of [`bits`](Self::bits).
    pub(crate) fn from_bits(ty: Type, bits: i64) -> Self {
        Self::Constant(match ty {
            Type::Long => Constant::Long(bits),
            Type::Float => Constant::Float(bits as u32),
            Type::Double => Constant::Double(bits as u64),
            Type::Null | Type::Class(_) => Constant::Null,
            _ => Constant::Int(bits as i32),
        })
    }
}

impl Object {
    pub fn contents(&self) -> impl Iterator<Item = (Slot, Datum)> + '_ {
        let fields = self.fields.iter().map(|&(field, datum)| (Slot::Field(self.class, field), datum));
        fields.chain(self.elements.iter().map(|&datum| (Slot::Elements(self.class), datum)))
    }
}

impl Snapshot {
    /// Whether the class starts out initialised.
    pub fn has_run(&self, class: ClassId) -> bool {
        self.initializers.get(&class).is_some_and(Result::is_ok)
    }

    /// Every value of a static field, a field or an element.
    pub fn data(&self) -> impl Iterator<Item = Datum> + '_ {
        let contents = self.objects.values().flat_map(Object::contents).map(|(_, datum)| datum);
        self.statics.values().copied().chain(contents)
    }

    /// Without the objects that code cannot get at. A reference in a slot that is not read becomes null.
    pub fn readable(&self, is_read: impl Fn(Slot) -> bool) -> Self {
        let mut found = Vec::new();
        let mut renamed = SecondaryMap::<ObjectId, Option<ObjectId>>::new();
        let mut keep = |found: &mut Vec<ObjectId>, slot, datum: Datum| match datum {
            _ if datum.bits().is_none() && !is_read(slot) => Datum::NULL,
            Datum::Object(object) => Datum::Object(*renamed[object].get_or_insert_with(|| {
                found.push(object);
                ObjectId::from_u32(found.len() as u32 - 1)
            })),
            constant => constant,
        };
        let statics = self.statics.iter().map(|(&field, &it)| (field, keep(&mut found, Slot::Static(field), it)));
        let statics = statics.collect();
        let mut objects = PrimaryMap::new();
        while let Some(&next) = found.get(objects.len()) {
            let mut object = self.objects[next].clone();
            for (field, datum) in &mut object.fields {
                *datum = keep(&mut found, Slot::Field(object.class, *field), *datum);
            }
            for datum in &mut object.elements {
                *datum = keep(&mut found, Slot::Elements(object.class), *datum);
            }
            objects.push(object);
        }
        Self { initializers: self.initializers.clone(), statics, objects }
    }
}
