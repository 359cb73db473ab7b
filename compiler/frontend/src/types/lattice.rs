//! Least upper and greatest lower bounds of reference types (JLS 4.10.4 and 5.1.10).

use crate::model::{Class, Ty, World};

/// How deep the type arguments of a least upper bound are worked out; it can be infinite.
const ARGUMENT_DEPTH: u32 = 2;

impl<'a> World<'a> {
    pub fn least_upper_bound(&self, types: &[Ty<'a>]) -> Ty<'a> {
        self.join(types, ARGUMENT_DEPTH)
    }

    fn join(&self, types: &[Ty<'a>], depth: u32) -> Ty<'a> {
        let mut distinct: Vec<Ty<'a>> = Vec::new();
        for &ty in types {
            if ty != Ty::Null && !distinct.contains(&ty) {
                distinct.push(ty);
            }
        }
        let Some(&first) = distinct.first() else { return Ty::Null };
        if distinct.contains(&Ty::Error) {
            return Ty::Error;
        }
        if let Some(&top) = distinct.iter().find(|&&top| distinct.iter().all(|&ty| self.is_known_subtype(ty, top))) {
            return top;
        }
        let elements: Option<Vec<_>> =
            distinct.iter().map(|&ty| self.element_of(ty).filter(|element| element.is_reference())).collect();
        if let Some(elements) = elements {
            return self.array_of(self.join(&elements, depth));
        }
        let mut shared = self.classes_above(first);
        shared.retain(|class| distinct.iter().all(|&ty| self.as_supertype(ty, class).is_some()));
        let mut minimal: Vec<_> = shared
            .iter()
            .filter(|&&class| !shared.iter().any(|&other| other != class && self.is_subclass(other, class)))
            .collect();
        minimal.sort_by_key(|class| class.is_interface());
        self.intersection(minimal.into_iter().map(|class| self.join_arguments(class, &distinct, depth)).collect())
    }

    fn is_known_subtype(&self, sub: Ty<'a>, sup: Ty<'a>) -> bool {
        sub == sup || (sub.is_proper() && sup.is_proper() && self.probe(|| self.is_subtype(sub, sup)))
    }

    fn classes_above(&self, ty: Ty<'a>) -> Vec<&'a Class<'a>> {
        let mut classes = Vec::new();
        for bound in self.bounds_of(ty) {
            let direct = match bound {
                Ty::Class(class, _) => vec![class],
                _ => ["java.io.Serializable", "java.lang.Cloneable"]
                    .iter()
                    .filter_map(|name| self.library_class(name))
                    .collect(),
            };
            for &class in direct.into_iter().flat_map(|class| self.supertypes(class)) {
                if !classes.contains(&class) {
                    classes.push(class);
                }
            }
        }
        classes
    }

    /// The least parameterisation of `class` above all of `types`.
    fn join_arguments(&self, class: &'a Class<'a>, types: &[Ty<'a>], depth: u32) -> Ty<'a> {
        let views: Vec<&[Ty<'a>]> =
            types.iter().filter_map(|&ty| self.as_supertype(ty, class)).map(Ty::parts).collect();
        if views.iter().any(|arguments| arguments.is_empty()) {
            return Ty::Class(class, &[]);
        }
        let argument = |index: usize| {
            let column: Vec<Ty<'a>> = views.iter().map(|arguments| arguments[index]).collect();
            if column.iter().all(|&ty| ty == column[0]) {
                return column[0];
            }
            if depth == 0 {
                return Ty::Wildcard;
            }
            let ceilings: Vec<_> = column.into_iter().map(|ty| self.wildcard_ceiling(ty)).collect();
            self.extends(self.join(&ceilings, depth - 1))
        };
        Ty::Class(class, self.slice((0..class.type_parameters.len()).map(argument)))
    }

    pub fn greatest_lower_bound(&self, types: &[Ty<'a>]) -> Ty<'a> {
        // Subtyping is not asked of a capture: its bound may be the very thing that is being worked out.
        let is_below = |sub: Ty<'a>, sup: Ty<'a>| match (sub, sup) {
            _ if sub == sup || sup == self.object() => true,
            (Ty::Class(a, _), Ty::Class(b, _)) => self.is_subclass(a, b),
            (Ty::Variable(variable), _) if variable.wildcard.is_some() => false,
            (_, Ty::Variable(variable)) if variable.wildcard.is_some() => false,
            _ => self.is_known_subtype(sub, sup),
        };
        let mut kept: Vec<Ty<'a>> = Vec::new();
        for &ty in
            types.iter().flat_map(|ty| if let Ty::Intersection(parts) = ty { parts } else { std::slice::from_ref(ty) })
        {
            let is_more_exact = |other: Ty<'a>| {
                ty.class().is_some()
                    && ty.class() == other.class()
                    && !ty.parts().is_empty()
                    && !ty.parts().iter().any(|part| part.is_wildcard())
            };
            if !kept.iter().any(|&other| is_below(other, ty) && !is_more_exact(other)) {
                kept.retain(|&other| !is_below(ty, other));
                kept.push(ty);
            }
        }
        kept.sort_by_key(|ty| ty.class().is_some_and(|class| class.is_interface()));
        self.intersection(kept)
    }
}
