//! Subtyping and the resolution of virtual calls.

use rustc_hash::FxHashSet;

use crate::{ClassId, ClassKind, MethodId, MethodKind, Program, Selector, Type};

impl Program {
    /// `class` and its superclasses, nearest first.
    pub fn superclasses(&self, class: ClassId) -> impl Iterator<Item = ClassId> + '_ {
        std::iter::successors(Some(class), |&class| self.classes[class].superclass)
    }

    /// `class` and every class or interface above it, each once. Covariant array types are not listed.
    pub fn supertypes(&self, class: ClassId) -> Vec<ClassId> {
        const MOST_SCANNED: usize = 32;
        let mut found = vec![class];
        let mut later = FxHashSet::default();
        let mut next = 0;
        while let Some(&current) = found.get(next) {
            for parent in self.classes[current].direct_supertypes() {
                let is_early = found[..found.len().min(MOST_SCANNED)].contains(&parent);
                if !is_early && (found.len() < MOST_SCANNED || later.insert(parent)) {
                    found.push(parent);
                }
            }
            next += 1;
        }
        found
    }

    pub fn is_subclass(&self, sub: ClassId, sup: ClassId) -> bool {
        if sub == sup || sup == self.known.object {
            return true;
        }
        match (self.classes[sub].kind, self.classes[sup].kind) {
            (ClassKind::Array { element: Type::Class(sub) }, ClassKind::Array { element: Type::Class(sup) }) => {
                self.is_subclass(sub, sup)
            }
            (_, ClassKind::Array { .. }) => false,
            (_, ClassKind::Interface) => self.supertypes(sub).contains(&sup),
            _ => self.superclasses(sub).any(|class| class == sup),
        }
    }

    /// Whether every value of `sub` is one of `sup`, with no conversion.
    pub fn is_subtype(&self, sub: Type, sup: Type) -> bool {
        match (sub, sup) {
            (Type::Class(sub), Type::Class(sup)) => self.is_subclass(sub, sup),
            (Type::Null, Type::Class(_)) | (Type::Byte, Type::Short) => true,
            _ => sub == sup || sub.widened() == sup,
        }
    }

    /// The paper's `Resolve`: the method that a virtual call runs on an object of exactly `class`.
    pub fn resolve(&self, class: ClassId, selector: Selector) -> Option<MethodId> {
        let overridable = |class| {
            let method = self.declared_method(class, selector)?;
            matches!(self.methods[method].kind, MethodKind::Virtual | MethodKind::Abstract).then_some(method)
        };
        let has_code = |method: &MethodId| self.methods[*method].kind == MethodKind::Virtual;
        if let Some(method) = self.superclasses(class).find_map(overridable) {
            return Some(method).filter(has_code);
        }
        let inherited: Vec<MethodId> = self.supertypes(class).into_iter().filter_map(overridable).collect();
        let owner = |method: MethodId| self.methods[method].class;
        let is_most_specific = |&method: &MethodId| {
            inherited.iter().all(|&other| other == method || !self.is_subclass(owner(other), owner(method)))
        };
        inherited.iter().copied().filter(has_code).find(is_most_specific)
    }
}
