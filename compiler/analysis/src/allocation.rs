//! Points-to sets, from the analyses that tell objects apart by where they are made.

use rustc_hash::FxHashMap;
use skipflow_ir::{ClassId, MethodId, Value};

use crate::Site;

/// All the objects of one class that one instruction makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Allocation {
    pub class: ClassId,
    /// `None` for objects that no instruction makes, such as literals.
    pub site: Option<(MethodId, Site)>,
}

/// The allocations that each variable can refer to, in any context. Variables with equal sets share one.
#[derive(Clone, Debug, Default)]
pub struct PointsTo {
    sets: Vec<Box<[Allocation]>>,
    variables: FxHashMap<(MethodId, Value), u32>,
}

impl PointsTo {
    /// In ascending order, and without null.
    pub fn of(&self, method: MethodId, value: Value) -> &[Allocation] {
        self.variables.get(&(method, value)).map_or(&[], |&set| &self.sets[set as usize])
    }

    /// Gives the set's number, for [`assign`](Self::assign).
    pub(crate) fn add_set(&mut self, allocations: impl IntoIterator<Item = Allocation>) -> u32 {
        let mut allocations: Vec<Allocation> = allocations.into_iter().collect();
        allocations.sort_unstable();
        allocations.dedup();
        self.sets.push(allocations.into());
        self.sets.len() as u32 - 1
    }

    pub(crate) fn assign(&mut self, method: MethodId, value: Value, set: u32) {
        self.variables.insert((method, value), set);
    }
}
