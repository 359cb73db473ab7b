//! Analysis off. Every method that has a body is reachable, every class that can have objects has them,
//! every check can fail and every virtual call stays one.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use skipflow_ir::{ClassId, ClassKind, Program};

use crate::hierarchy::Hierarchy;
use crate::{Facts, MethodFacts};

pub(crate) fn analyze(program: &Program) -> Facts {
    let hierarchy = Hierarchy::new(program);
    let mut facts = Facts::for_open_world();
    let mut subtypes = SecondaryMap::<ClassId, Vec<ClassId>>::new();
    for (class, data) in program.classes.iter() {
        if matches!(data.kind, ClassKind::Concrete | ClassKind::Array { .. }) {
            facts.add_instantiated(class);
            hierarchy.supertypes(class).iter().for_each(|&supertype| subtypes[supertype].push(class));
        }
    }

    let mut overrides = FxHashMap::default();
    for (method, data) in program.methods.iter() {
        let Some(body) = &data.body else { continue };
        let method_facts = MethodFacts::everything(body, |_, named| {
            *overrides.entry(named).or_insert_with(|| {
                let named = &program.methods[named];
                let targets = subtypes[named.class].iter().filter_map(|&class| program.resolve(class, named.selector));
                facts.add_callees(targets.filter(|&target| program.methods[target].body.is_some()))
            })
        });
        facts.add_method(method, method_facts);
    }
    facts
}
