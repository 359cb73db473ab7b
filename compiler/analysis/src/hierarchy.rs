//! Each class's supertypes, listed once, so that a subtype test is a short search.

use cranelift_entity::SecondaryMap;
use skipflow_ir::{ClassId, Program, Type};

pub(crate) struct Hierarchy {
    /// Ascending; with the class itself, and with the covariant supertypes of an array.
    supertypes: SecondaryMap<ClassId, Box<[ClassId]>>,
}

impl Hierarchy {
    pub fn new(program: &Program) -> Self {
        let mut supertypes = SecondaryMap::<ClassId, Box<[ClassId]>>::with_capacity(program.classes.len());
        let mut pending: Vec<ClassId> = program.classes.keys().rev().collect();
        while let Some(&class) = pending.last() {
            let data = &program.classes[class];
            let element = data.element().and_then(Type::class);
            if let Some(unlisted) = data.direct_supertypes().chain(element).find(|&c| supertypes[c].is_empty()) {
                pending.push(unlisted);
                continue;
            }
            let inherited = data.direct_supertypes().flat_map(|parent| &supertypes[parent]).copied();
            let covariant = element.into_iter().flat_map(|element| &supertypes[element]);
            let covariant = covariant.filter_map(|&element| program.existing_array_of(Type::Class(element)));
            let mut all: Vec<ClassId> = inherited.chain(covariant).chain([class, program.known.object]).collect();
            all.sort();
            all.dedup();
            supertypes[class] = all.into();
            pending.pop();
        }
        Self { supertypes }
    }

    pub fn supertypes(&self, class: ClassId) -> &[ClassId] {
        &self.supertypes[class]
    }

    pub fn is_subclass(&self, sub: ClassId, sup: ClassId) -> bool {
        self.supertypes[sub].binary_search(&sup).is_ok()
    }
}
