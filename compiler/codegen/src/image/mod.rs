//! The program's data: the class table, layout records, string literals, the methods' tables, the snapshot and static
//! fields, in that order.
//!
//! The *image* is all the memory that is already filled in when the program starts. It is laid out before any code is
//! generated, so a string literal or a static field is a constant address to the code that uses it.
//!
//! It holds only what the remaining code asks for, which `usage` finds out first. If no code tests for the interface
//! `Comparable`, for example, the class table has no row that says which classes implement it. This is how the facts of
//! an analysis shrink the data as well as the code.

mod class_table;
mod displacement;
mod fields;
mod lookups;
mod names;
mod snapshot;
mod subtypes;
mod usage;

use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use skipflow_ir::{ClassId, FieldId, MethodId, Program, StringId};

pub use class_table::{ARRAY_BIT, ClassTable, INTERFACE_BIT, Row, StoreTest, TypeTest};
use class_table::{Cell, Entry};
use fields::Fields;
pub use fields::{ELEMENTS_OFFSET, LENGTH_OFFSET, OBJECT_ALIGNMENT, stored_size};
pub use lookups::{Fill, Lookup, Tables, Way};
use subtypes::Subtypes;
use usage::Usage;

use crate::output::Ledger;
use crate::{Error, Owner};

/// The bytes of a stored address: everything lies below 4 GB.
pub const WORD: u32 = 4;

/// What fits between the code and the stack's guard area, less room for the file's headers.
const SIZE_LIMIT: u64 = 127 << 20;

/// An address that the linker fills in.
#[derive(Clone, Copy)]
pub enum Pointer {
    /// An offset into the image.
    Data(u32),
    Code(MethodId),
}

/// Where the text is in the image. Packing leaves out what lies between the literals' texts.
#[derive(Default)]
pub struct Literals {
    /// The names of classes lie from here to the first array.
    pub names: usize,
    /// The offset of each literal's array, and of the last one's end.
    pub arrays: Vec<usize>,
    /// The column that is their header.
    pub array_class: usize,
    /// The field of the first `String` that points to its array, and the distance to that of the next.
    pub first_field: usize,
    pub stride: usize,
}

impl Literals {
    pub fn count(&self) -> usize {
        self.arrays.len().saturating_sub(1)
    }
}

pub struct Image {
    pub classes: ClassTable,
    /// The initialised part. Zeros follow up to `size`, and take no room in the file.
    pub bytes: Vec<u8>,
    pub size: u32,
    /// Words of `bytes`, by their offsets.
    pub pointers: Vec<(u32, Pointer)>,
    /// Whom `bytes` belong to: each owner has those up to its offset, from the offset before.
    owners: Vec<(Owner, usize)>,
    /// The range that the collector scans.
    pub roots: [u32; 2],
    /// Where the unwinder leaves the exception for the handler.
    pub thrown: u32,
    /// Whether the names of classes must be read through [`Hook::ClassName`](skipflow_ir::Hook::ClassName).
    pub has_name_records: bool,
    pub literals: Literals,
    /// Of the methods that have any.
    pub tables: FxHashMap<MethodId, Tables>,
    fields: Fields,
    strings: FxHashMap<StringId, u32>,
}

impl Image {
    pub fn of(program: &Program) -> Result<Self, Error> {
        let usage = Usage::of(program);
        let subtypes = Subtypes::of(program);
        let preorder = subtypes.preorder();
        let (classes, cells) = ClassTable::build(program, &usage, &subtypes, &preorder);
        check_size(classes.size)?;
        let mut image = Self {
            bytes: vec![0; classes.size as usize],
            classes,
            size: 0,
            pointers: Vec::new(),
            owners: Vec::new(),
            roots: [0; 2],
            thrown: 0,
            has_name_records: false,
            literals: Literals::default(),
            tables: FxHashMap::default(),
            fields: Fields::of_instances(program, &usage.fields, &preorder),
            strings: FxHashMap::default(),
        };
        image.fill_table(program, &cells);
        let string_objects = image.add_strings(program, &usage, &cells);
        image.add_tables(program);
        let snapshot_roots = image.add_snapshot(program, &usage.snapshot);
        check_size(image.bytes.len() as u64)?;
        image.add_statics(program, &usage, string_objects);
        image.roots[0] = image.roots[0].min(snapshot_roots.unwrap_or(u32::MAX));
        check_size(image.size.into())?;
        Ok(image)
    }

    /// From the start of the object, or for a static field of the image. `None` if no code uses the field.
    pub fn field_offset(&self, field: FieldId) -> Option<u32> {
        self.fields.offsets[field]
    }

    /// Without the padding that the heap adds.
    pub fn instance_size(&self, class: ClassId) -> u32 {
        self.fields.instance_size(class)
    }

    pub fn string_offset(&self, string: StringId) -> u32 {
        self.strings[&string]
    }

    /// Charges each owner for its bytes. `in_file` gives the room that the image up to an offset takes in the file.
    pub fn charge(&self, ledger: &mut Ledger, in_file: impl Fn(usize) -> usize) {
        let mut start = 0;
        for &(owner, end) in &self.owners {
            let end = in_file(end);
            ledger.charge(owner, end - std::mem::replace(&mut start, end));
        }
    }

    /// Adds zeroed words, and returns the offset of the first.
    fn reserve(&mut self, owner: Owner, size: usize) -> u32 {
        let (offset, size) = (self.bytes.len(), size.next_multiple_of(WORD as usize));
        self.bytes.resize(offset + size, 0);
        self.owners.push((owner, self.bytes.len()));
        offset as u32
    }

    /// Both processors load from any address, so text is not aligned.
    fn append(&mut self, owner: Owner, bytes: &[u8]) -> u32 {
        self.bytes.extend(bytes);
        self.owners.push((owner, self.bytes.len()));
        (self.bytes.len() - bytes.len()) as u32
    }

    fn align(&mut self) {
        let padding = self.bytes.len().next_multiple_of(WORD as usize) - self.bytes.len();
        self.append(Owner::Overhead("padding"), &vec![0; padding]);
    }

    /// A literal can come to point into the heap only through a field other than its text.
    fn strings_hold_objects(&self, program: &Program) -> bool {
        program.classes[program.known.string].fields.iter().any(|&field| {
            let data = &program.fields[field];
            let is_stored_reference = !data.is_static && data.ty.is_reference() && self.field_offset(field).is_some();
            is_stored_reference && field != program.known.string_value
        })
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) {
        self.bytes[offset as usize..][..bytes.len()].copy_from_slice(bytes);
    }

    fn point_at_class(&mut self, offset: u32, class: ClassId) {
        self.pointers.push((offset, Pointer::Data(self.classes.column(class))));
    }

    /// Writes every entry but the names, and adds the layout records.
    fn fill_table(&mut self, program: &Program, cells: &[Cell]) {
        let word_ends = (0..=self.bytes.len()).step_by(WORD as usize).skip(1);
        self.owners = word_ends.map(|end| (Owner::Overhead("gaps in the class table"), end)).collect();
        let mut records = FxHashMap::default();
        for &Cell { offset, row, class, entry } in cells {
            self.owners[(offset / WORD) as usize].0 = Owner::Class(class);
            let displacement = |row| self.classes.displacement(row).unwrap_or_default();
            match entry {
                Entry::Number(number) => self.write(offset, &number.to_le_bytes()),
                Entry::Member => self.write(offset, &(!displacement(row)).to_le_bytes()),
                Entry::MembersOf(ty) => self.write(offset, &displacement(Row::Members(ty)).to_le_bytes()),
                Entry::Class(other) => self.point_at_class(offset, other),
                Entry::Code(method) => self.pointers.push((offset, Pointer::Code(method))),
                Entry::Layout => {
                    let words = self.fields.layout_record(program, class);
                    let record = *records.entry(words).or_insert_with_key(|words| {
                        let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
                        let record = self.reserve(Owner::Class(class), bytes.len());
                        self.write(record, &bytes);
                        record
                    });
                    self.pointers.push((offset, Pointer::Data(record)));
                }
                Entry::Name => {}
            }
        }
    }

    /// Adds one string for each text, be it a literal or a class's name. The `String` objects come last, from the
    /// offset returned.
    fn add_strings(&mut self, program: &Program, usage: &Usage, cells: &[Cell]) -> u32 {
        let named = cells.iter().filter(|cell| cell.row == Row::Name);
        let names: Vec<(&Cell, Vec<u16>)> =
            named.map(|cell| (cell, program.binary_name(cell.class).encode_utf16().collect())).collect();
        self.literals.names = self.bytes.len();
        let names = self.add_name_records(program, usage, names);
        let mut texts = IndexSet::<&[u16], rustc_hash::FxBuildHasher>::default();
        let mut owners = Vec::new();
        let literals = usage.strings.iter().map(|&string| (program.string(string), Owner::String(string)));
        for (text, owner) in literals.chain(names.iter().map(|(cell, name)| (&name[..], Owner::Class(cell.class)))) {
            if texts.insert(text) {
                owners.push(owner);
            }
        }

        let known = program.known;
        let is_wide = |text: &[u16]| text.iter().any(|&unit| unit > 0xFF);
        let mut values = Vec::new();
        if let Some(field) = self.field_offset(known.string_value) {
            for (text, &owner) in texts.iter().zip(&owners) {
                let width = if is_wide(text) { 2 } else { 1 };
                let bytes: Vec<u8> = text.iter().flat_map(|unit| unit.to_le_bytes().into_iter().take(width)).collect();
                let array = self.append(owner, &[0; ELEMENTS_OFFSET as usize]);
                self.point_at_class(array, known.byte_array);
                self.write(array + LENGTH_OFFSET as u32, &(bytes.len() as u32).to_le_bytes());
                self.append(owner, &bytes);
                values.push((field, Pointer::Data(array)));
                self.literals.arrays.push(array as usize);
                self.literals.array_class = self.classes.column(known.byte_array) as usize;
            }
            self.literals.arrays.push(self.bytes.len());
        }

        self.align();
        let start = self.bytes.len() as u32;
        // The collector scans whole words, and another thread must not see half of a hash.
        let alignment = if self.strings_hold_objects(program) || program.threading.has_threads { WORD } else { 1 };
        let blank = vec![0; self.fields.instance_size(known.string).next_multiple_of(alignment) as usize];
        self.literals.first_field = (start + self.field_offset(known.string_value).unwrap_or(0)) as usize;
        self.literals.stride = blank.len();
        let mut objects = FxHashMap::default();
        for (index, (&text, &owner)) in texts.iter().zip(&owners).enumerate() {
            let object = self.append(owner, &blank);
            self.point_at_class(object, known.string);
            self.pointers.extend(values.get(index).map(|&(field, array)| (object + field, array)));
            if let Some(field) = self.field_offset(known.string_wide) {
                self.write(object + field, &[is_wide(text).into()]);
            }
            objects.insert(text, object);
        }
        self.strings = usage.strings.iter().map(|&string| (string, objects[program.string(string)])).collect();
        self.pointers.extend(names.iter().map(|(cell, name)| (cell.offset, Pointer::Data(objects[&name[..]]))));
        self.align();
        start
    }

    fn add_statics(&mut self, program: &Program, usage: &Usage, string_objects: u32) {
        let used = |field: &FieldId| usage.fields.contains(*field);
        let starts_as_zero = |field: &FieldId| program.fields[*field].is_static && self.field_offset(*field).is_none();
        let statics = program.fields.keys().filter(used).filter(starts_as_zero).collect();
        let (references, end) = self.fields.place(program, statics, self.bytes.len() as u32);
        self.roots = references;
        if self.strings_hold_objects(program) {
            self.roots[0] = string_objects;
        }
        self.thrown = end.next_multiple_of(WORD);
        // `Searches.java` reads up to seven bytes past an array.
        self.size = self.thrown + 2 * WORD;
    }
}

fn check_size(size: u64) -> Result<(), Error> {
    if size > SIZE_LIMIT {
        return Err(Error::TooLarge(format!("the program's data exceeds {} MB", SIZE_LIMIT >> 20)));
    }
    Ok(())
}
