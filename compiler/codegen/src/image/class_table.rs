//! All that code can learn from an object's header, in one table.
//!
//! The table is a sparse matrix with a column for each class, and a row for each question: which method a selector
//! calls, whether the class has an interface, what its name is. A header is the address of a column, so an answer is
//! one load at the row's displacement. The row at zero holds headers again, which makes each column a `Class` object.

use std::collections::BTreeSet;

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use skipflow_ir::{ClassId, ClassKind, MethodId, Program, Selector, Type};

use super::WORD;
use super::displacement::{self, Placement, Shape};
use super::subtypes::Subtypes;
use super::usage::Usage;

/// Bits of the [`Row::Kind`] entry.
pub const INTERFACE_BIT: u32 = 0;
pub const ARRAY_BIT: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Row {
    Header,
    Layout,
    Name,
    Superclass,
    Kind,
    Method(Selector),
    /// The subtypes of a type hold the complement of this row's displacement. No other entry is negative.
    Members(ClassId),
    /// The displacement of the class's own `Members` row.
    OwnMembers,
    /// The displacement of the `Members` row of an array's element type.
    ElementMembers,
}

#[derive(Clone, Copy)]
pub enum Entry {
    Number(u32),
    Class(ClassId),
    Code(MethodId),
    /// Of the column's class, as is the next.
    Layout,
    Name,
    Member,
    MembersOf(ClassId),
}

/// How to tell whether an object's class is a subtype of a given one. Offsets are those of columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeTest {
    Never,
    Range { first: u32, last: u32 },
    Members,
}

/// How to check a store into an array of a given declared type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoreTest {
    /// The array can only have this element type.
    Element(ClassId),
    ElementMembers,
}

/// An entry at its place in the table.
pub struct Cell {
    pub offset: u32,
    pub row: Row,
    pub class: ClassId,
    pub entry: Entry,
}

pub struct ClassTable {
    pub size: u64,
    columns: FxHashMap<ClassId, usize>,
    displacements: FxHashMap<Row, i32>,
    type_tests: FxHashMap<ClassId, TypeTest>,
    store_tests: FxHashMap<ClassId, StoreTest>,
}

impl ClassTable {
    pub fn build(program: &Program, usage: &Usage, subtypes: &Subtypes, preorder: &[ClassId]) -> (Self, Vec<Cell>) {
        let reflected = reflected_classes(program, usage, subtypes);
        let is_allocated = |class: &&ClassId| usage.allocated.contains(class);
        let only_reflected = |class: &&ClassId| reflected.contains(class) && !is_allocated(class);
        let classes = preorder.iter().filter(is_allocated).chain(preorder.iter().filter(only_reflected));
        let table = Self {
            size: 0,
            columns: classes.copied().zip(0..).collect(),
            displacements: FxHashMap::default(),
            type_tests: FxHashMap::default(),
            store_tests: FxHashMap::default(),
        };
        let mut builder = Builder { program, usage, subtypes, table, rows: Vec::new(), probed: BTreeSet::new() };
        builder.add_row(
            Row::Layout,
            usage.allocated.iter().filter(|_| usage.layouts).map(|&class| (class, Entry::Layout)),
        );
        builder.add_reflection(&reflected);
        builder.add_dispatch();
        builder.add_tests();
        builder.pack()
    }

    /// The offset that the header of an object of this class points to.
    pub fn column(&self, class: ClassId) -> u32 {
        self.columns[&class] as u32 * WORD
    }

    /// In bytes. A row that no class has an entry in is never read, and is absent.
    pub fn displacement(&self, row: Row) -> Option<i32> {
        self.displacements.get(&row).copied()
    }

    pub fn type_test(&self, class: ClassId) -> TypeTest {
        self.type_tests[&class]
    }

    /// `None` if no such array is ever allocated.
    pub fn store_test(&self, array: ClassId) -> Option<StoreTest> {
        self.store_tests.get(&array).copied()
    }
}

/// The types whose `Class` object the program can get hold of.
fn reflected_classes(program: &Program, usage: &Usage, subtypes: &Subtypes) -> BTreeSet<ClassId> {
    let of_objects = subtypes.below(usage.class_sources.iter().copied());
    let mut pending: Vec<ClassId> = of_objects.into_iter().filter(|class| usage.allocated.contains(class)).collect();
    pending.extend(&usage.class_constants);
    let mut reflected = BTreeSet::new();
    while let Some(class) = pending.pop() {
        if reflected.insert(class) && usage.superclasses {
            pending.extend(visible_superclass(program, class));
        }
    }
    reflected
}

fn visible_superclass(program: &Program, class: ClassId) -> Option<ClassId> {
    let class = &program.classes[class];
    class.superclass.filter(|_| class.kind != ClassKind::Interface)
}

struct Builder<'a> {
    program: &'a Program,
    usage: &'a Usage,
    subtypes: &'a Subtypes<'a>,
    table: ClassTable,
    rows: Vec<(Row, Vec<(ClassId, Entry)>)>,
    /// The types that need a `Members` row.
    probed: BTreeSet<ClassId>,
}

impl Builder<'_> {
    fn add_row(&mut self, row: Row, entries: impl IntoIterator<Item = (ClassId, Entry)>) {
        let mut entries: Vec<_> = entries.into_iter().collect();
        entries.sort_by_cached_key(|(class, _)| self.table.columns[class]);
        if !entries.is_empty() || matches!(row, Row::Members(_)) {
            self.rows.push((row, entries));
        }
    }

    fn allocated_below(&self, roots: impl IntoIterator<Item = ClassId>) -> Vec<ClassId> {
        let mut classes = self.subtypes.below(roots);
        classes.retain(|class| self.usage.allocated.contains(class));
        classes
    }

    fn add_reflection(&mut self, reflected: &BTreeSet<ClassId>) {
        let (program, usage) = (self.program, self.usage);
        let mut add = |row, is_used: bool, entry: &dyn Fn(ClassId) -> Entry| {
            if is_used {
                self.add_row(row, reflected.iter().map(|&class| (class, entry(class))));
            }
        };
        add(Row::Header, true, &|_| Entry::Class(program.known.class));
        add(Row::Name, usage.class_names, &|_| Entry::Name);
        add(Row::Superclass, usage.superclasses, &|class| {
            visible_superclass(program, class).map_or(Entry::Number(0), Entry::Class)
        });
        add(Row::Kind, usage.class_kinds, &|class| match program.classes[class].kind {
            ClassKind::Interface => Entry::Number(1 << INTERFACE_BIT),
            ClassKind::Array { .. } => Entry::Number(1 << ARRAY_BIT),
            ClassKind::Concrete | ClassKind::Abstract => Entry::Number(0),
        });
        add(Row::OwnMembers, usage.subclass_tests, &Entry::MembersOf);
        if usage.subclass_tests {
            self.probed.extend(reflected);
        }
    }

    fn add_dispatch(&mut self) {
        let calls: Vec<_> = self.usage.calls.iter().collect();
        let rows: Vec<(Selector, Vec<_>)> = calls
            .into_par_iter()
            .map(|(&selector, receivers)| {
                let entry = |class| {
                    let target = self.program.resolve(class, selector)?;
                    self.program.methods[target].body.is_some().then_some((class, Entry::Code(target)))
                };
                (selector, self.allocated_below(receivers.iter().copied()).into_iter().filter_map(entry).collect())
            })
            .collect();
        for (selector, entries) in rows {
            self.add_row(Row::Method(selector), entries);
        }
    }

    fn add_tests(&mut self) {
        let element = |array: ClassId| self.program.classes[array].element().and_then(Type::class);
        let mut tested = self.usage.tested.clone();
        let mut varying = BTreeSet::new();
        for &declared in &self.usage.stored_into {
            let arrays = self.allocated_below([declared]).into_iter();
            let arrays: Vec<_> = arrays.filter_map(|array| Some((array, element(array)?))).collect();
            let test = match arrays[..] {
                [] => continue,
                [(_, element)] => {
                    tested.insert(element);
                    StoreTest::Element(element)
                }
                _ => {
                    varying.extend(arrays);
                    StoreTest::ElementMembers
                }
            };
            self.table.store_tests.insert(declared, test);
        }
        self.probed.extend(varying.iter().map(|&(_, element)| element));
        self.add_row(Row::ElementMembers, varying.iter().map(|&(array, element)| (array, Entry::MembersOf(element))));

        for class in tested {
            let columns: Vec<u32> = self.allocated_below([class]).iter().map(|&sub| self.table.column(sub)).collect();
            let test = match (columns.iter().min(), columns.iter().max()) {
                (Some(&first), Some(&last)) if ((last - first) / WORD) as usize + 1 == columns.len() => {
                    TypeTest::Range { first, last }
                }
                (None, _) => TypeTest::Never,
                _ => {
                    self.probed.insert(class);
                    TypeTest::Members
                }
            };
            self.table.type_tests.insert(class, test);
        }

        for class in std::mem::take(&mut self.probed) {
            let mut members = self.subtypes.below([class]);
            members.retain(|member| self.table.columns.contains_key(member));
            self.add_row(Row::Members(class), members.into_iter().map(|member| (member, Entry::Member)));
        }
    }

    fn pack(self) -> (ClassTable, Vec<Cell>) {
        let Self { mut table, rows, .. } = self;
        let shape = |(row, entries): &(Row, Vec<(ClassId, Entry)>)| Shape {
            placement: match row {
                Row::Header => Placement::Pinned,
                Row::Members(_) => Placement::Probed,
                _ => Placement::Free,
            },
            columns: entries.iter().map(|(class, _)| table.columns[class]).collect(),
        };
        let packing = displacement::pack(&rows.iter().map(shape).collect::<Vec<_>>(), table.columns.len());
        table.size = packing.length as u64 * u64::from(WORD);
        let mut cells = Vec::new();
        for ((row, entries), slots) in rows.into_iter().zip(packing.displacements) {
            let displacement = (slots * WORD as isize) as i32;
            table.displacements.insert(row, displacement);
            cells.extend(entries.into_iter().map(|(class, entry)| Cell {
                offset: table.column(class).wrapping_add_signed(displacement),
                row,
                class,
                entry,
            }));
        }
        (table, cells)
    }
}
