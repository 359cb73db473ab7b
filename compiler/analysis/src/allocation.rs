//! Points-to sets, from the analyses that tell objects apart by where they are made.

use std::sync::{Arc, OnceLock};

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
    /// The allocation of each object that a solver has numbered.
    objects: Vec<Allocation>,
    sets: Vec<Set>,
    variables: FxHashMap<(MethodId, Value), u32>,
}

/// In a large program the lists of all the sets would take gigabytes, so each is made when it is first asked for.
#[derive(Clone, Debug)]
struct Set {
    /// The numbers of its objects, in runs that it shares with other sets.
    runs: Box<[Arc<[u32]>]>,
    list: OnceLock<Box<[Allocation]>>,
    len: OnceLock<usize>,
}

impl PointsTo {
    /// In ascending order, and without null.
    pub fn of(&self, method: MethodId, value: Value) -> &[Allocation] {
        self.set(method, value).map_or(&[], |set| set.list.get_or_init(|| self.list(set)))
    }

    /// The length of [`of`](Self::of), without the memory that its list takes.
    pub fn count(&self, method: MethodId, value: Value) -> usize {
        self.set(method, value).map_or(0, |set| *set.len.get_or_init(|| self.list(set).len()))
    }

    fn set(&self, method: MethodId, value: Value) -> Option<&Set> {
        self.variables.get(&(method, value)).map(|&set| &self.sets[set as usize])
    }

    fn list(&self, set: &Set) -> Box<[Allocation]> {
        sorted(set.runs.iter().flat_map(|run| run.iter()).map(|&number| self.objects[number as usize]))
    }

    /// Gives the set's number, for [`assign`](Self::assign).
    pub(crate) fn add_set(&mut self, allocations: impl IntoIterator<Item = Allocation>) -> u32 {
        let list = sorted(allocations);
        self.sets.push(Set { runs: Box::default(), len: list.len().into(), list: list.into() });
        self.sets.len() as u32 - 1
    }

    pub(crate) fn number_objects(&mut self, objects: Vec<Allocation>) {
        self.objects = objects;
    }

    /// Like [`add_set`](Self::add_set), for the objects of [`number_objects`](Self::number_objects).
    pub(crate) fn add_numbered_set(&mut self, runs: Vec<Arc<[u32]>>) -> u32 {
        self.sets.push(Set { runs: runs.into(), list: OnceLock::new(), len: OnceLock::new() });
        self.sets.len() as u32 - 1
    }

    pub(crate) fn assign(&mut self, method: MethodId, value: Value, set: u32) {
        self.variables.insert((method, value), set);
    }
}

fn sorted(allocations: impl IntoIterator<Item = Allocation>) -> Box<[Allocation]> {
    let mut allocations: Vec<Allocation> = allocations.into_iter().collect();
    allocations.sort_unstable();
    allocations.dedup();
    allocations.into()
}
