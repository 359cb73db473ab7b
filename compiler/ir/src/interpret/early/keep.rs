//! Copies what a finished initialiser has left behind into the snapshot.

use cranelift_entity::EntityRef;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::Run;
use crate::interpret::arithmetic::{Scalar, Word};
use crate::interpret::heap::ELEMENTS;
use crate::snapshot::{Datum, Object, ObjectId, Reason};
use crate::{ClassId, Constant, FieldId, Type};

/// In an executable.
const HEADER_BYTES: usize = 4;
const ARRAY_HEADER_BYTES: usize = 8;
const OBJECT_ALIGNMENT: usize = 8;

/// The addresses of the objects that are new to the snapshot, and how many references there are to each.
type Found = IndexMap<usize, u32, FxBuildHasher>;

impl Run<'_> {
    /// Ends the innermost attempt, whose initialiser has returned. On an error the snapshot is as it was.
    pub(super) fn finish(&mut self) -> Result<(), Reason> {
        let program = self.program;
        let Some(attempt) = self.attempts.last() else { return Ok(()) };
        let (class, code) = (attempt.class, self.survey.bytes_saved(program, &attempt.methods));
        let (mut found, mut statics, mut objects, mut data) = (Found::default(), Vec::new(), Vec::new(), 0);
        for &field in program.classes[class].fields.iter().filter(|&&field| program.fields[field].is_static) {
            let (ty, word) = (program.fields[field].ty, self.machine.statics[field.index()]);
            data += if word == 0 { 0 } else { Scalar::of(ty).size() };
            statics.push((field, self.datum(&mut found, ty, word)?));
        }
        while let Some((&address, _)) = found.get_index(objects.len()) {
            data += self.image_size(address);
            // What does not fit is only measured, as a large array takes far longer to copy than it took to make.
            objects.push(self.object(&mut found, class, address, data <= code)?);
        }
        if data > code {
            return Err(Reason::Larger { data, code });
        }

        for (&address, object) in found.keys().zip(objects) {
            if object.class == program.known.string {
                let text = self.field_word(address, program.known.string_value);
                self.frozen.insert(text as usize);
            }
            self.kept.insert(address, self.snapshot.objects.push(object));
        }
        for &(field, _) in statics.iter().filter(|&&(field, _)| self.survey.guards_array(program, field)) {
            let array = self.machine.statics[field.index()] as usize;
            self.frozen.extend((found.get(&array) == Some(&1)).then_some(array));
        }
        self.snapshot.statics.extend(statics);
        let methods = self.attempts.pop().into_iter().flat_map(|attempt| attempt.methods).collect();
        self.snapshot.initializers.insert(class, Ok(methods));
        Ok(())
    }

    fn image_size(&self, address: usize) -> usize {
        let class = self.machine.heap.class_of(address);
        let field_size = |field| Scalar::of(self.program.fields[field].ty).size();
        let size = match self.program.classes[class].element() {
            Some(element) => ARRAY_HEADER_BYTES + self.machine.heap.length(address) * Scalar::of(element).size(),
            None => HEADER_BYTES + self.instance_fields(class).map(field_size).sum::<usize>(),
        };
        size.next_multiple_of(OBJECT_ALIGNMENT)
    }

    fn field_word(&mut self, address: usize, field: FieldId) -> Word {
        let offset = self.machine.classes.offset(field) as usize;
        self.machine.heap.read(Scalar::of(self.program.fields[field].ty), address + offset)
    }

    fn object(&mut self, found: &mut Found, maker: ClassId, address: usize, fits: bool) -> Result<Object, Reason> {
        let (class, site) = (self.machine.heap.class_of(address), self.made.get(&address).map(|&(_, site)| site));
        let mut object = Object { class, maker, site, fields: Vec::new(), elements: Vec::new() };
        for field in self.instance_fields(class).collect::<Vec<_>>() {
            let word = self.field_word(address, field);
            object.fields.push((field, self.datum(found, self.program.fields[field].ty, word)?));
        }
        if let Some(ty) = self.program.classes[class].element().filter(|_| fits) {
            let scalar = Scalar::of(ty);
            for index in 0..self.machine.heap.length(address) {
                let word = self.machine.heap.read(scalar, address + ELEMENTS + index * scalar.size());
                object.elements.push(self.datum(found, ty, word)?);
            }
        }
        Ok(object)
    }

    fn datum(&mut self, found: &mut Found, ty: Type, word: Word) -> Result<Datum, Reason> {
        if !ty.is_reference() || word == 0 {
            return Ok(Datum::from_bits(ty, word));
        }
        let (address, known) = (word as usize, self.program.known);
        let class = self.machine.heap.class_of(address);
        Ok(if let Some(&object) = self.kept.get(&address) {
            Datum::Object(object)
        } else if class == known.class {
            Datum::Constant(Constant::Class(self.machine.represented(address)))
        } else if class == known.string && !self.made.contains_key(&address) {
            let text = self.text(address);
            Datum::Constant(Constant::String(self.program.existing_string(&text).ok_or(Reason::KeepsClassName)?))
        } else {
            let entry = found.entry(address);
            let object = ObjectId::new(self.snapshot.objects.len() + entry.index());
            *entry.or_default() += 1;
            Datum::Object(object)
        })
    }

    fn text(&mut self, string: usize) -> Vec<u16> {
        let known = self.program.known;
        let (value, is_wide) =
            (self.field_word(string, known.string_value), self.field_word(string, known.string_wide));
        let bytes = self.machine.heap.byte_array(value as usize);
        let unit = |bytes: &[u8]| bytes.iter().rev().fold(0, |unit, &byte| unit << 8 | u16::from(byte));
        bytes.chunks(1 + is_wide as usize).map(unit).collect()
    }
}
