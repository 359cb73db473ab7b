//! `andersen`: subset-based points-to analysis (Andersen, 1994), as in Figure 7 of Zhuo and Zhang.
//!
//! All the objects that one `new` makes are one abstract object. `Ω(x)` is the set that the variable `x` can point
//! to, and `Φ(o, f)` the set in the field `f` of the object `o`:
//!
//! | Statement | Constraint |
//! |---|---|
//! | `x = new c` | `oᵢ ∈ Ω(x)` |
//! | `x = y` | `Ω(y) ⊆ Ω(x)` |
//! | `x = y.f` | `Φ(o, f) ⊆ Ω(x)` for each `o ∈ Ω(y)` |
//! | `x.f = y` | `Ω(y) ⊆ Φ(o, f)` for each `o ∈ Ω(x)` |
//! | `x = y.m(z)` | for each `o ∈ Ω(y)`, in the `m` of its class: `o ∈ Ω(this)`, `Ω(z) ⊆ Ω(parameter)`, `Ω(result) ⊆ Ω(x)` |
//!
//! The [`Solver`] keeps `Ω`. This module adds `Φ`, and so two holders of one class keep their contents apart.

use rustc_hash::FxHashMap;
use skipflow_ir::Program;

use super::engine::{Node, Role};
use super::objects::{Object, ObjectSet};
use super::recorder;
use super::solver::{Access, ENTRY, Heap, LOOK, Setup, Solver};
use super::statement::Slot;
use crate::points_to::Variables;
use crate::points_to::replay::Trace;
use crate::{Error, Facts, Meter, PointsTo};

pub(crate) fn solve(program: &Program, mut setup: Setup, variables: Variables, meter: Meter) -> Result<Facts, Error> {
    setup.dialect.textbook = variables == Variables::Textbook;
    Solver::<Fields>::solve(program, setup, meter)?.facts(Some(PointsTo::default()))
}

pub(crate) fn trace(program: &Program, setup: Setup, variables: Variables, meter: Meter) -> Result<Trace, Error> {
    recorder::trace::<Fields>(program, setup, variables, meter)
}

/// `Φ`
#[derive(Default)]
pub(super) struct Fields(pub FxHashMap<(Object, Slot), Node>);

impl Heap for Fields {
    fn load(solver: &mut Solver<Self>, load: Access, news: &ObjectSet) {
        for object in news.objects() {
            field(solver, object, load.slot).into_iter().for_each(|field| solver.link(field, load.value));
        }
    }

    fn store(solver: &mut Solver<Self>, store: Access, news: &ObjectSet) {
        for object in news.objects() {
            field(solver, object, store.slot).into_iter().for_each(|field| solver.link(store.value, field));
        }
    }

    fn slots(&self) -> impl Iterator<Item = (Object, Slot, Node)> {
        self.0.iter().map(|(&(object, slot), &node)| (object, slot, node))
    }
}

/// `Φ(object, slot)`. `None` for the elements of anything but an array of references, which `arraycopy` can meet.
fn field(solver: &mut Solver<Fields>, object: Object, slot: Slot) -> Option<Node> {
    solver.meter.charge(LOOK);
    if let Some(&node) = solver.heap.0.get(&(object, slot)) {
        return Some(node);
    }
    let role = match slot {
        Slot::Field(_) => Role::Plain,
        // The store of a value that does not fit throws.
        Slot::Elements => match solver.element_class(object)? {
            class if class == solver.program.known.object => Role::Plain,
            class => Role::Bounded(class),
        },
    };
    solver.meter.charge(ENTRY);
    let node = solver.add_slot(slot, role);
    solver.heap.0.insert((object, slot), node);
    Some(node)
}
