//! The distinct events of a run. Their number grows with the program, not with the length of the run.

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::interpret::{self, Fault, Host, Observed, Observer, Site};
use skipflow_ir::{Block, ClassId, Constant, MethodId, Program, Value};
use smallvec::SmallVec;

/// What happened in a run. It is an [`Observer`], for a caller who sets up the interpreter itself.
#[derive(Clone, Debug, Default)]
pub struct Recording {
    pub(super) methods: Records,
    /// The initialisers that can run at build time.
    early_initializers: EntitySet<MethodId>,
    /// The outermost of those that the current thread is running.
    within: Option<MethodId>,
    /// The same for each thread that was switched away from in the middle of one.
    suspended_within: FxHashMap<usize, MethodId>,
    /// What happened outside those initialisers, if any has run. Facts with a snapshot need foresee no more.
    pub(super) late: Option<Records>,
}

pub(super) type Records = SecondaryMap<MethodId, MethodRecord>;

#[derive(Clone, Debug, Default)]
pub(super) struct MethodRecord {
    pub is_entered: bool,
    pub blocks: EntitySet<Block>,
    /// With the callee, and the class of the receiver.
    pub calls: FxHashSet<(Site, MethodId, Option<ClassId>)>,
    pub failed_checks: FxHashSet<Site>,
    /// Every class, but of integers only the least and the greatest: they refute any wrong constant or range.
    pub values: SecondaryMap<Value, SmallVec<[Observed; 2]>>,
}

impl Recording {
    /// Interprets the program, which must not be optimised. Gives its exit status too.
    ///
    /// Every class is initialised at its first use, so the run puts a snapshot to the test as well.
    pub fn of_run(program: &Program, host: &mut dyn Host) -> Result<(Self, i32), Fault> {
        let mut recording = Self::default();
        let ran = interpret::run_initializers(program).initializers.into_values().flatten();
        recording.early_initializers.extend(ran.filter_map(|methods| methods.first().copied()));
        let mut options = interpret::Options::default();
        options.observer = Some(&mut recording);
        let status = interpret::run_with(program, host, options)?;
        Ok((recording, status))
    }

    /// In ascending order.
    pub fn entered_methods(&self) -> impl Iterator<Item = MethodId> + '_ {
        self.methods.iter().filter(|(_, record)| record.is_entered).map(|(method, _)| method)
    }

    fn note(&mut self, method: MethodId, event: impl Fn(&mut MethodRecord)) {
        event(&mut self.methods[method]);
        if let (Some(late), None) = (&mut self.late, self.within) {
            event(&mut late[method]);
        }
    }
}

impl Observer for Recording {
    fn method_entered(&mut self, method: MethodId) {
        if self.within.is_none() && self.early_initializers.contains(method) {
            self.late.get_or_insert_with(|| self.methods.clone());
            self.within = Some(method);
        }
        self.note(method, |record| record.is_entered = true);
    }

    fn initializer_returned(&mut self, initializer: MethodId) {
        self.within.take_if(|within| *within == initializer);
    }

    /// Such an initialiser throws only if the stack or the heap is full, and then does not return.
    fn handler_taken(&mut self, _: Site, _: ClassId) {
        self.within = None;
    }

    fn thread_switched(&mut self, from: usize, to: usize) {
        self.suspended_within.extend(self.within.map(|initializer| (from, initializer)));
        self.within = self.suspended_within.remove(&to);
    }

    fn called(&mut self, site: Site, callee: MethodId, receiver: Option<ClassId>) {
        self.note(site.method, |record| _ = record.calls.insert((site, callee, receiver)));
    }

    fn block_entered(&mut self, method: MethodId, block: Block) {
        self.note(method, |record| _ = record.blocks.insert(block));
    }

    fn check_failed(&mut self, site: Site) {
        self.note(site.method, |record| _ = record.failed_checks.insert(site));
    }

    fn value_defined(&mut self, method: MethodId, value: Value, observed: Observed) {
        self.note(method, |record| {
            let seen = &mut record.values[value];
            if seen.contains(&observed) {
                return;
            }
            if let (Observed::Primitive(_), &[first, second]) = (observed, &seen[..]) {
                let mut all = [first, second, observed];
                all.sort_by_key(integer);
                seen.copy_from_slice(&[all[0], all[2]]);
            } else {
                seen.push(observed);
            }
        });
    }

    /// What happens inside an early initialiser must be recorded again if it happens outside.
    fn remembers(&self) -> bool {
        self.within.is_none()
    }
}

fn integer(observed: &Observed) -> Option<i64> {
    match *observed {
        Observed::Primitive(Constant::Int(number)) => Some(number.into()),
        Observed::Primitive(Constant::Long(number)) => Some(number),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_initializer_excuses_the_events_of_its_own_thread_alone() {
        let [initializer, elsewhere, helper] = [0, 1, 2].map(MethodId::from_u32);
        let mut recording = Recording::default();
        recording.early_initializers.insert(initializer);
        recording.method_entered(initializer);
        recording.thread_switched(0, 1);
        recording.method_entered(elsewhere);
        recording.handler_taken(Site { method: elsewhere, block: Block::from_u32(0), index: 0 }, ClassId::from_u32(0));
        recording.thread_switched(1, 0);
        recording.method_entered(helper);

        let late = recording.late.unwrap();
        assert!(late[elsewhere].is_entered);
        assert!(!late[helper].is_entered);
    }
}
