//! The objects and static fields that were made at build time. They stay writable.

use cranelift_entity::{PrimaryMap, SecondaryMap};
use skipflow_ir::snapshot::{Datum, Object, ObjectId, Slot, Snapshot};
use skipflow_ir::{Constant, FieldId, Program, Type};

use super::usage::Usage;
use super::{ELEMENTS_OFFSET, Image, LENGTH_OFFSET, Pointer, stored_size};
use crate::Owner;

/// As in the heap: a copy of an object takes its padding along, and that must be zero.
const ALIGNMENT: usize = 8;

impl Usage {
    /// Adds the part of the program's snapshot that the code can get at, and what that needs in turn.
    pub(super) fn note_snapshot(&mut self, program: &Program) {
        self.snapshot = program.snapshot.readable(|slot| match slot {
            Slot::Static(field) | Slot::Field(_, field) => self.fields.contains(field),
            Slot::Elements(_) => true,
        });
        self.snapshot.statics.retain(|&field, datum| self.fields.contains(field) && datum.bits() != Some(0));
        self.allocated.extend(self.snapshot.objects.values().map(|object| object.class));
        for datum in self.snapshot.data() {
            match datum {
                Datum::Constant(Constant::String(string)) => _ = self.strings.insert(string),
                Datum::Constant(Constant::Class(class)) => _ = self.class_constants.insert(class),
                _ => {}
            }
        }
    }
}

impl Image {
    /// Adds the objects, and then the static fields that do not start as zero. Whatever can come to point into the
    /// heap lies past the offset returned, if there is any such thing.
    pub(super) fn add_snapshot(&mut self, program: &Program, snapshot: &Snapshot) -> Option<u32> {
        let (with_references, plain): (Vec<ObjectId>, Vec<ObjectId>) =
            snapshot.objects.keys().partition(|&object| self.holds_references(program, &snapshot.objects[object]));
        let mut offsets = SecondaryMap::new();
        for &object in plain.iter().chain(&with_references) {
            offsets[object] = self.reserve_object(program, &snapshot.objects[object]);
        }
        self.fill_objects(program, &snapshot.objects, &offsets);

        let statics: Vec<FieldId> = snapshot.statics.keys().copied().collect();
        let ([first_reference, references_end], end) = self.fields.place(program, statics, self.bytes.len() as u32);
        self.reserve(Owner::Overhead("initial values of static fields"), end as usize - self.bytes.len());
        for (&field, &datum) in &snapshot.statics {
            if let Some(offset) = self.field_offset(field) {
                self.write_datum(offset, program.fields[field].ty, datum, &offsets);
            }
        }
        let first_object = with_references.first().map(|&object| offsets[object]);
        first_object.or((first_reference < references_end).then_some(first_reference))
    }

    fn holds_references(&self, program: &Program, object: &Object) -> bool {
        let is_stored_reference = |field| program.fields[field].ty.is_reference() && self.field_offset(field).is_some();
        program.classes[object.class].element().is_some_and(Type::is_reference)
            || object.fields.iter().any(|&(field, _)| is_stored_reference(field))
    }

    fn reserve_object(&mut self, program: &Program, object: &Object) -> u32 {
        let size = match program.classes[object.class].element() {
            Some(element) => ELEMENTS_OFFSET as usize + object.elements.len() * stored_size(element) as usize,
            None => self.fields.instance_size(object.class) as usize,
        };
        let owner = Owner::Snapshot(object.maker);
        self.reserve(owner, self.bytes.len().next_multiple_of(ALIGNMENT) - self.bytes.len());
        self.reserve(owner, size.next_multiple_of(ALIGNMENT))
    }

    fn fill_objects(
        &mut self,
        program: &Program,
        objects: &PrimaryMap<ObjectId, Object>,
        offsets: &SecondaryMap<ObjectId, u32>,
    ) {
        for (id, object) in objects.iter() {
            let start = offsets[id];
            self.point_at_class(start, object.class);
            for &(field, datum) in &object.fields {
                if let Some(offset) = self.field_offset(field) {
                    self.write_datum(start + offset, program.fields[field].ty, datum, offsets);
                }
            }
            if let Some(ty) = program.classes[object.class].element() {
                self.write(start + LENGTH_OFFSET as u32, &(object.elements.len() as u32).to_le_bytes());
                let places = (start + ELEMENTS_OFFSET as u32..).step_by(stored_size(ty) as usize);
                places.zip(&object.elements).for_each(|(place, &datum)| self.write_datum(place, ty, datum, offsets));
            }
        }
    }

    pub(super) fn write_datum(&mut self, place: u32, ty: Type, datum: Datum, offsets: &SecondaryMap<ObjectId, u32>) {
        match datum {
            Datum::Object(object) => self.pointers.push((place, Pointer::Data(offsets[object]))),
            Datum::Constant(Constant::Class(class)) => self.point_at_class(place, class),
            Datum::Constant(Constant::String(string)) => {
                self.pointers.push((place, Pointer::Data(self.string_offset(string))));
            }
            primitive => {
                self.write(place, &primitive.bits().unwrap_or_default().to_le_bytes()[..stored_size(ty) as usize]);
            }
        }
    }
}
