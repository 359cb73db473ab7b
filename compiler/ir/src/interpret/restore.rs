//! Starts a run from the program's snapshot.

use cranelift_entity::EntityRef;

use super::arithmetic::{Scalar, Word};
use super::heap::ELEMENTS;
use super::machine::{Machine, Outcome};
use crate::Constant;
use crate::snapshot::Datum;

impl Machine<'_> {
    pub fn restore_snapshot(&mut self) -> Outcome<()> {
        let (program, snapshot) = (self.program, &self.program.snapshot);
        // Until the objects are linked they are listed after the `Class` objects, where a collection finds them.
        for object in snapshot.objects.values() {
            self.classes.lay_out(object.class);
            let address = match program.classes[object.class].element() {
                Some(_) => self.new_array(object.class, object.elements.len())?,
                None => self.new_object(object.class)?,
            };
            self.class_objects.push(address as Word);
        }
        for (id, object) in snapshot.objects.iter() {
            let mut places = Vec::new();
            for &(field, datum) in &object.fields {
                places.push((Scalar::of(program.fields[field].ty), self.classes.offset(field) as usize, datum));
            }
            if let Some(scalar) = program.classes[object.class].element().map(Scalar::of) {
                let offsets = (ELEMENTS..).step_by(scalar.size());
                places.extend(offsets.zip(&object.elements).map(|(offset, &datum)| (scalar, offset, datum)));
            }
            for (scalar, offset, datum) in places {
                let word = self.restored(datum)?;
                let address = self.restored(Datum::Object(id))? as usize;
                self.heap.write(scalar, address + offset, word);
            }
        }
        for (field, &datum) in &snapshot.statics {
            self.statics[field.index()] = self.restored(datum)?;
        }
        self.class_objects.truncate(program.classes.len());
        Ok(())
    }

    fn restored(&mut self, datum: Datum) -> Outcome<Word> {
        match datum {
            Datum::Object(object) => Ok(self.class_objects[self.program.classes.len() + object.index()]),
            Datum::Constant(Constant::Class(class)) => self.class_object(class),
            Datum::Constant(Constant::String(text)) => {
                let literal = self.literal(self.program.string(text).to_vec());
                self.string_object(literal)
            }
            primitive => Ok(primitive.bits().unwrap_or_default()),
        }
    }
}
