//! The distinct events of a run. Their number grows with the program, not with the length of the run.

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashSet;
use skipflow_ir::interpret::{self, Fault, Host, Observed, Observer, Site};
use skipflow_ir::{Block, ClassId, MethodId, Program, Value};
use smallvec::SmallVec;

/// What happened in a run. It is an [`Observer`], for a caller who sets up the interpreter itself.
#[derive(Clone, Debug, Default)]
pub struct Recording {
    pub(super) methods: SecondaryMap<MethodId, MethodRecord>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct MethodRecord {
    pub is_entered: bool,
    pub blocks: EntitySet<Block>,
    /// With the callee, and the class of the receiver.
    pub calls: FxHashSet<(Site, MethodId, Option<ClassId>)>,
    pub failed_checks: FxHashSet<Site>,
    /// Every class, but two primitives at most: they are enough to refute any constant.
    pub values: SecondaryMap<Value, SmallVec<[Observed; 2]>>,
}

impl Recording {
    /// Interprets the program, which must not be optimised. Gives its exit status too.
    pub fn of_run(program: &Program, host: &mut dyn Host) -> Result<(Self, i32), Fault> {
        let mut recording = Self::default();
        let mut options = interpret::Options::default();
        options.observer = Some(&mut recording);
        let status = interpret::run_with(program, host, options)?;
        Ok((recording, status))
    }

    /// In ascending order.
    pub fn entered_methods(&self) -> impl Iterator<Item = MethodId> + '_ {
        self.methods.iter().filter(|(_, record)| record.is_entered).map(|(method, _)| method)
    }
}

impl Observer for Recording {
    fn method_entered(&mut self, method: MethodId) {
        self.methods[method].is_entered = true;
    }

    fn called(&mut self, site: Site, callee: MethodId, receiver: Option<ClassId>) {
        self.methods[site.method].calls.insert((site, callee, receiver));
    }

    fn block_entered(&mut self, method: MethodId, block: Block) {
        self.methods[method].blocks.insert(block);
    }

    fn check_failed(&mut self, site: Site) {
        self.methods[site.method].failed_checks.insert(site);
    }

    fn value_defined(&mut self, method: MethodId, value: Value, observed: Observed) {
        let seen = &mut self.methods[method].values[value];
        let is_full = matches!(observed, Observed::Primitive(_)) && seen.len() == 2;
        if !is_full && !seen.contains(&observed) {
            seen.push(observed);
        }
    }
}
