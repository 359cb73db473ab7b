//! The hierarchy seen from above.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;
use skipflow_ir::{ClassId, Program, Type};

pub struct Subtypes<'a> {
    program: &'a Program,
    direct: SecondaryMap<ClassId, Vec<ClassId>>,
}

impl<'a> Subtypes<'a> {
    pub fn of(program: &'a Program) -> Self {
        let mut direct = SecondaryMap::<ClassId, Vec<ClassId>>::new();
        for (id, class) in &program.classes {
            for parent in class.direct_supertypes() {
                direct[parent].push(id);
            }
        }
        Self { program, direct }
    }

    /// Every class, each followed at once by its subclasses. Siblings with the same interfaces stay together, so
    /// that most interfaces too cover one range.
    pub fn preorder(&self) -> Vec<ClassId> {
        let classes = &self.program.classes;
        let mut order = Vec::with_capacity(classes.len());
        let mut stack: Vec<ClassId> = classes.keys().filter(|&class| classes[class].superclass.is_none()).collect();
        while let Some(class) = stack.pop() {
            order.push(class);
            let first = stack.len();
            stack.extend(self.direct[class].iter().filter(|&&child| classes[child].superclass == Some(class)));
            stack[first..]
                .sort_by_key(|&child| (classes[child].element().map(Type::is_reference), &classes[child].interfaces));
        }
        order
    }

    /// The `roots` and everything below them, each once.
    pub fn below(&self, roots: impl IntoIterator<Item = ClassId>) -> Vec<ClassId> {
        let mut seen = FxHashSet::default();
        let mut found = Vec::new();
        for root in roots {
            if let Some(Type::Class(element)) = self.program.classes[root].element() {
                let arrays = self.below([element]).into_iter();
                let arrays = arrays.filter_map(|element| self.program.existing_array_of(Type::Class(element)));
                found.extend(arrays.filter(|&array| seen.insert(array)));
            } else if seen.insert(root) {
                found.push(root);
            }
        }
        let mut next = 0;
        while let Some(&class) = found.get(next) {
            found.extend(self.direct[class].iter().filter(|&&child| seen.insert(child)));
            next += 1;
        }
        found
    }
}
