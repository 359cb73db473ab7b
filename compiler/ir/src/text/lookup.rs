//! Which field or method a name means. The printer asks too, to write no more than the parser needs.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{ClassId, FieldId, MethodId, MethodKind, Program, Type};

/// Members by class and name. It catches up with a class whenever that is searched, since a linker adds to it.
#[derive(Default)]
pub(super) struct Lookup {
    classes: FxHashMap<ClassId, Members>,
}

#[derive(Default)]
struct Members {
    fields: FxHashMap<String, FieldId>,
    methods: FxHashMap<String, Vec<MethodId>>,
    fields_seen: usize,
    methods_seen: usize,
}

pub(super) enum Overload {
    Found(MethodId),
    /// With the methods of that name.
    NoneFits(Vec<MethodId>),
    Ambiguous(Vec<MethodId>),
}

impl Lookup {
    fn members(&mut self, program: &Program, class: ClassId) -> &Members {
        let (members, class) = (self.classes.entry(class).or_default(), &program.classes[class]);
        for &field in class.fields.iter().skip(members.fields_seen) {
            members.fields.insert(program.fields[field].name.clone(), field);
        }
        for &method in class.methods.iter().skip(members.methods_seen) {
            let name = &program.signature(program.methods[method].selector).name;
            members.methods.entry(name.clone()).or_default().push(method);
        }
        (members.fields_seen, members.methods_seen) = (class.fields.len(), class.methods.len());
        members
    }

    pub fn declared_field(&mut self, program: &Program, class: ClassId, name: &str) -> Option<FieldId> {
        self.members(program, class).fields.get(name).copied()
    }

    pub fn field(&mut self, program: &Program, class: ClassId, name: &str) -> Option<FieldId> {
        search_order(program, class).find_map(|class| self.declared_field(program, class, name))
    }

    /// The nearest method with exactly these parameters, or else the most specific one that takes the arguments.
    /// `fits` says whether the argument at an index can be passed as a type.
    pub fn method(
        &mut self,
        program: &Program,
        class: ClassId,
        (name, is_static): (&str, bool),
        arguments: &[Type],
        fits: impl Fn(usize, Type) -> bool,
    ) -> Overload {
        let parameters = |method: MethodId| &program.signature(program.methods[method].selector).parameters;
        let mut named = Vec::new();
        let mut selectors = FxHashSet::default();
        for owner in search_order(program, class).take_while(|&owner| owner == class || name != "<init>") {
            for &method in self.members(program, owner).methods.get(name).into_iter().flatten() {
                let data = &program.methods[method];
                if (data.kind == MethodKind::Static) == is_static && selectors.insert(data.selector) {
                    if parameters(method) == arguments {
                        return Overload::Found(method);
                    }
                    named.push(method);
                }
            }
        }
        let taking = |fits: &dyn Fn(usize, Type) -> bool| -> Vec<MethodId> {
            let takes = |wanted: &[Type]| {
                wanted.len() == arguments.len() && wanted.iter().enumerate().all(|(index, &ty)| fits(index, ty))
            };
            named.iter().copied().filter(|&method| takes(parameters(method))).collect()
        };
        let mut applicable = taking(&|index, ty| program.is_subtype(arguments[index], ty));
        if applicable.is_empty() {
            applicable = taking(&fits);
        }
        let is_as_specific =
            |one, other| parameters(one).iter().zip(parameters(other)).all(|(&sub, &sup)| program.is_subtype(sub, sup));
        match applicable.iter().find(|&&one| applicable.iter().all(|&other| is_as_specific(one, other))) {
            Some(&method) => Overload::Found(method),
            None if applicable.is_empty() => Overload::NoneFits(named),
            None => Overload::Ambiguous(applicable),
        }
    }
}

/// Superclasses before interfaces. A class may come twice.
fn search_order(program: &Program, class: ClassId) -> impl Iterator<Item = ClassId> + '_ {
    program.superclasses(class).chain(std::iter::once(class).flat_map(|class| program.supertypes(class)))
}
