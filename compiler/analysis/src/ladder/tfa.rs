//! `tfa`: Zhuo and Zhang, *TFA: An Efficient and Precise Virtual Method Call Resolution for Java*.
//!
//! To resolve calls we need only the types of variables, so why model objects and their fields? Type flow analysis
//! has no heap. It closes three relations between variables (Definitions 1 and 2):
//!
//! | Relation | From | Closed by |
//! |---|---|---|
//! | `y ⊑ x`: what flows to `y` flows to `x` | `x = y`, and calls | transitivity; and `z ⊑ x` if `x = y.f` and `y →f z` |
//! | `x →f z`: `z` can be got from `x.f` | `x.f = z` | `y →f z` if some `w` has `w ⊑ x` and `w ⊑ y` |
//! | `c ⇢ x`: `x` can have the type `c` | `x = new c` | `c ⇢ y` if `x ⊑ y` |
//!
//! So a stored variable flows straight to a loaded one, once their bases are seen to have a common source `w`.
//! Theorem 1 says that each variable gets the same types as under [`andersen`](super::andersen). For that to hold
//! of Java, two things must be made exact:
//!
//! - The witness `w` is a variable that `new` assigns. Any flow of a type begins at one, while a variable that only
//!   ever holds null would make aliases of all that it flows to. So the [`Solver`] keeps, for each `x`, just those
//!   `w` with `w ⊑ x`, and their classes are `⇢`.
//! - `w ⊑ x` holds only if the class of `w` passes each cast, array store and dispatch on the way. Definition 2(5)
//!   leaves open how a receiver reaches `this`: as a type it would lose its aliases, and as a whole variable it
//!   would bring the types that resolve elsewhere.

use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{ClassId, Program};

use super::objects::{Object, ObjectSet};
use super::solver::{Access, ENTRY, Heap, LOOK, Node, Role, Setup, Solver};
use super::statement::Slot;
use super::translate::starts_as_null;
use crate::{Error, Facts, Meter};

pub(crate) fn analyze(program: &Program, meter: Meter) -> Result<Facts, Error> {
    Solver::<Relations>::solve(program, Setup::default(), meter)?.facts(None)
}

#[derive(Default)]
struct Relations {
    /// The base relation `x →f z`, by field.
    stores: Accesses,
    loads: Accesses,
    /// For `z` and `c`, a variable with the sources of `z` that fit into an array of `c`.
    fitting: FxHashMap<(Node, ClassId), Node>,
}

#[derive(Default)]
struct Accesses {
    by_slot: FxHashMap<Slot, Vec<Access>>,
    known: FxHashSet<Access>,
}

impl Accesses {
    fn insert(&mut self, access: Access) {
        if self.known.insert(access) {
            self.by_slot.entry(access.slot).or_default().push(access);
        }
    }

    fn of(&self, slot: Slot) -> Vec<Access> {
        self.by_slot.get(&slot).cloned().unwrap_or_default()
    }
}

impl Heap for Relations {
    fn load(solver: &mut Solver<Self>, load: Access, news: &ObjectSet) {
        solver.heap.loads.insert(load);
        let has_slot = |source| load.slot != Slot::Elements || solver.element_class(source).is_some();
        if starts_as_null(solver.program, load.slot) && news.objects().any(has_slot) {
            solver.add(load.value, &ObjectSet::of(Object::NULL));
        }
        for store in solver.heap.stores.of(load.slot) {
            relate(solver, store, load, &news.intersection(solver.objects(store.base)));
            solver.meter.charge(LOOK + news.bytes() / 4);
        }
    }

    fn store(solver: &mut Solver<Self>, store: Access, news: &ObjectSet) {
        solver.heap.stores.insert(store);
        for load in solver.heap.loads.of(store.slot) {
            relate(solver, store, load, &news.intersection(solver.objects(load.base)));
            solver.meter.charge(LOOK + news.bytes() / 4);
        }
    }
}

/// Definitions 2(2) and 2(3): with a witness that flows to both bases, the stored variable flows to the loaded one.
fn relate(solver: &mut Solver<Relations>, store: Access, load: Access, witnesses: &ObjectSet) {
    if witnesses.objects().next().is_none() {
        return;
    }
    if store.slot != Slot::Elements {
        return solver.link(store.value, load.value);
    }
    for element in solver.element_classes(witnesses) {
        let fitting = solver.heap.fitting.get(&(store.value, element)).copied().unwrap_or_else(|| {
            solver.meter.charge(ENTRY);
            let fitting = solver.add_node(Role::Bounded(element));
            solver.link(store.value, fitting);
            *solver.heap.fitting.entry((store.value, element)).or_insert(fitting)
        });
        solver.link(fitting, load.value);
    }
}
