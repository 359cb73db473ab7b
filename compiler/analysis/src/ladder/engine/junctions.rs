//! Lets the statements that meet the same many objects share their edges.
//!
//! The rule for `x = y.f` links the field `f` of each object of `y` to `x`. If a thousand loads of `f` meet the same
//! thousand objects, that makes a million edges. A *junction* is a node that stands for `f` of all the objects of one
//! set. The fields are linked to it, and it to each load, which makes two thousand. Each `x` still gets exactly what
//! the rule gives it. Stores are alike, and so are calls whose contexts depend on the receiver alone.
//!
//! Sets are often nearly equal. So the junction of a set is linked to a junction for each of its
//! [chunks](crate::ladder::objects), and that to one for each word of the chunk. Only the last are linked to objects.

use rustc_hash::FxHashMap;
use skipflow_ir::{Dispatch, MethodId};

use super::network::{Node, Role};
use crate::Error;
use crate::ladder::calls::CallNodes;
use crate::ladder::objects::ObjectSet;
use crate::ladder::solver::{Access, ENTRY, Heap, LOOK, Solver};
use crate::ladder::statement::Slot;

#[derive(Default)]
pub struct Junctions {
    loads: FxHashMap<(ObjectSet, Slot), Node>,
    stores: FxHashMap<(ObjectSet, Slot), Node>,
    calls: FxHashMap<(ObjectSet, MethodId, Dispatch), CallNodes>,
}

impl<H: Heap> Solver<'_, H> {
    /// Applies [`Heap::load`] to `bases`, or has a junction do so.
    pub fn load(&mut self, load: Access, bases: &ObjectSet) {
        if !self.needs_junction(bases) {
            return H::load(self, load, bases);
        }
        let junction = self.junction(bases, load.slot, |junctions| &mut junctions.loads, H::load, Self::load);
        self.link(junction, load.value);
    }

    /// Applies [`Heap::store`] to `bases`, or has a junction do so.
    pub fn store(&mut self, store: Access, bases: &ObjectSet) {
        if !self.needs_junction(bases) {
            return H::store(self, store, bases);
        }
        let junction = self.junction(bases, store.slot, |junctions| &mut junctions.stores, H::store, Self::store);
        self.link(store.value, junction);
    }

    /// A new junction applies `share` to each piece of the set or, if that is in one piece, `rule` to the set.
    fn junction(
        &mut self,
        bases: &ObjectSet,
        slot: Slot,
        table: fn(&mut Junctions) -> &mut FxHashMap<(ObjectSet, Slot), Node>,
        rule: fn(&mut Self, Access, &ObjectSet),
        share: fn(&mut Self, Access, &ObjectSet),
    ) -> Node {
        self.meter.charge(LOOK);
        let key = (bases.clone(), slot);
        if let Some(&junction) = table(&mut self.junctions).get(&key) {
            return junction;
        }
        self.meter.charge(ENTRY);
        let access = Access { slot, value: self.add_node(Role::Plain) };
        table(&mut self.junctions).insert(key, access.value);
        match &self.pieces(bases)[..] {
            [_] => rule(self, access, bases),
            pieces => pieces.iter().for_each(|piece| share(self, access, piece)),
        }
        access.value
    }

    /// Applies [`call_on_each`](Self::call_on_each) to `receivers`, or has a junction do so.
    pub fn call_on_all(&mut self, call: &CallNodes, receivers: &ObjectSet) -> Result<(), Error> {
        if !self.needs_junction(receivers) {
            return self.call_on_each(call, receivers);
        }
        self.meter.charge(LOOK);
        let key = (receivers.clone(), call.method, call.dispatch);
        let junction = match self.junctions.calls.get(&key) {
            Some(junction) => junction.clone(),
            None => {
                let junction = self.add_call_junction(call, receivers)?;
                self.junctions.calls.entry(key).or_insert(junction).clone()
            }
        };
        self.link_call(call, junction.arguments, junction.result);
        Ok(())
    }

    /// It has a node for each argument and one for the result, like any call.
    fn add_call_junction(&mut self, call: &CallNodes, receivers: &ObjectSet) -> Result<CallNodes, Error> {
        self.meter.charge(ENTRY + size_of::<CallNodes>());
        let arguments = call.arguments.iter().map(|_| self.add_node(Role::Plain)).collect();
        let has_result = self.program.methods[call.method].result.is_some_and(|ty| ty.is_reference());
        let junction = CallNodes { arguments, result: has_result.then(|| self.add_node(Role::Plain)), ..*call };
        match &self.pieces(receivers)[..] {
            [_] => self.call_on_each(&junction, receivers)?,
            pieces => pieces.iter().try_for_each(|piece| self.call_on_all(&junction, piece))?,
        }
        Ok(junction)
    }

    /// Unification has no edges to save.
    fn needs_junction(&self, objects: &ObjectSet) -> bool {
        self.network.is_large(objects) && !self.setup.unifies
    }

    /// A set that is barely large stays whole, as its pieces would be too small to share.
    fn pieces(&mut self, objects: &ObjectSet) -> Vec<ObjectSet> {
        let stays_whole = objects.chunks().len() == 1 && objects.len() / 4 <= self.network.few;
        if stays_whole { vec![objects.clone()] } else { self.sets.pieces(objects) }
    }
}
