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
use skipflow_ir::{ClassId, MethodId, Program};
use smallvec::SmallVec;

use super::engine::{Node, Role};
use super::objects::{Chunk, Object, ObjectSet, Unique};
use super::recorder;
use super::solver::{Access, ENTRY, Heap, LOOK, Setup, Solver};
use super::statement::{Filter, Slot};
use super::translate::starts_as_null;
use crate::points_to::Variables;
use crate::points_to::replay::Trace;
use crate::{Error, Facts, Meter};

pub(crate) fn analyze(program: &Program, halts_at: Option<MethodId>, meter: Meter) -> Result<Facts, Error> {
    Solver::<Relations>::solve(program, Setup::default().halting_at(halts_at), meter)?.facts(None)
}

pub(crate) fn trace(program: &Program, variables: Variables, meter: Meter) -> Result<Trace, Error> {
    recorder::trace::<Relations>(program, Setup::default(), variables, meter)
}

#[derive(Default)]
pub(super) struct Relations {
    /// The base relation `x →f z`, by field.
    stores: Accesses,
    loads: Accesses,
    /// The pairs of a stored and a loaded variable that are linked.
    related: FxHashSet<(Node, Node)>,
    /// For `z` and `c`, a variable with the sources of `z` that fit into an array of `c`.
    fitting: FxHashMap<(Node, ClassId), Node>,
}

/// For a field, the variables that are stored into it or loaded from it, each with some witnesses of its base. So that
/// a search for common witnesses is short, they are listed by the index of their [chunk](super::objects).
type Accesses = FxHashMap<(Slot, u32), Vec<(Node, Unique<Chunk>)>>;

impl Heap for Relations {
    fn load(solver: &mut Solver<Self>, load: Access, news: &ObjectSet) {
        let has_slot = |source| load.slot != Slot::Elements || solver.element_class(source).is_some();
        if starts_as_null(solver.program, load.slot) && news.objects().any(has_slot) {
            solver.add_object(load.value, Object::NULL);
        }
        for witnesses in solver.filter(news, Filter::NotNull).chunks() {
            solver.heap.loads.entry((load.slot, witnesses.index)).or_default().push((load.value, witnesses.clone()));
            for (stored, common) in aliases(&solver.heap.stores, load.slot, witnesses, &mut solver.meter) {
                relate(solver, stored, load, &common);
            }
        }
    }

    fn store(solver: &mut Solver<Self>, store: Access, news: &ObjectSet) {
        for witnesses in solver.filter(news, Filter::NotNull).chunks() {
            solver.heap.stores.entry((store.slot, witnesses.index)).or_default().push((store.value, witnesses.clone()));
            for (loaded, common) in aliases(&solver.heap.loads, store.slot, witnesses, &mut solver.meter) {
                relate(solver, store.value, Access { value: loaded, ..store }, &common);
            }
        }
    }

    fn slots(&self) -> impl Iterator<Item = (Object, Slot, Node)> {
        std::iter::empty()
    }
}

/// The accesses whose bases have some of these witnesses, and which those are.
fn aliases(accesses: &Accesses, slot: Slot, witnesses: &Chunk, meter: &mut Meter) -> Vec<(Node, Chunk)> {
    let candidates = accesses.get(&(slot, witnesses.index)).map_or(&[][..], Vec::as_slice);
    meter.charge(ENTRY + candidates.len());
    let common = candidates.iter().map(|(value, theirs)| (*value, witnesses.combine(theirs, |a, b| a & b)));
    common.filter(|(_, common)| !common.is_empty()).collect()
}

/// Definitions 2(2) and 2(3): with a witness that flows to both bases, the stored variable flows to the loaded one.
fn relate(solver: &mut Solver<Relations>, stored: Node, load: Access, witnesses: &Chunk) {
    if load.slot != Slot::Elements {
        return link(solver, stored, load.value);
    }
    solver.meter.charge(witnesses.len());
    let mut elements: SmallVec<[ClassId; 4]> = witnesses.iter().filter_map(|it| solver.element_class(it)).collect();
    if elements.contains(&solver.program.known.object) {
        return link(solver, stored, load.value);
    }
    elements.sort_unstable();
    elements.dedup();
    for element in elements {
        let fitting = solver.heap.fitting.get(&(stored, element)).copied().unwrap_or_else(|| {
            solver.meter.charge(ENTRY);
            let fitting = solver.add_node(Role::Bounded(element));
            solver.link(stored, fitting);
            *solver.heap.fitting.entry((stored, element)).or_insert(fitting)
        });
        link(solver, fitting, load.value);
    }
}

fn link(solver: &mut Solver<Relations>, from: Node, to: Node) {
    solver.meter.charge(LOOK);
    if solver.heap.related.insert((from, to)) {
        solver.meter.charge(ENTRY / 2);
        solver.link(from, to);
    }
}
