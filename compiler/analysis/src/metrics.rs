//! The counters of the SkipFlow paper's Table 1.

use cranelift_entity::EntitySet;
use skipflow_ir::{Body, Check, Condition, Dispatch, Op, Program, Terminator, Type};

use crate::{Extent, Facts, MethodFacts};

/// What remains of a program once the facts are applied. A check or a branch remains if it can go more than one way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Metrics {
    pub reachable_methods: usize,
    /// Those reachable methods that are not the library's.
    pub application_methods: usize,
    /// The instantiated types, the classes of the reachable methods, and their supertypes.
    pub reachable_types: usize,
    /// `instanceof`, casts and the checks of array stores.
    pub type_checks: usize,
    /// Comparisons with `null`, and the checks before accesses and calls.
    pub null_checks: usize,
    /// Comparisons of primitives, switches, and the checks of indices, divisors and array sizes.
    pub primitive_checks: usize,
    /// Calls that stay virtual.
    pub poly_calls: usize,
    /// Pairs of a call and a method that it can run.
    pub call_edges: usize,
}

impl Facts {
    pub fn metrics(&self, program: &Program) -> Metrics {
        let mut metrics = Metrics { reachable_types: self.count_reachable_types(program), ..Metrics::default() };
        for method in self.reachable_methods() {
            metrics.reachable_methods += 1;
            metrics.application_methods += usize::from(program.is_application_method(method));
            if let (Some(body), Some(facts)) = (&program.methods[method].body, self.method(method)) {
                metrics.count_instructions(body, facts, self);
                metrics.count_branches(body, facts);
            }
        }
        metrics
    }

    fn count_reachable_types(&self, program: &Program) -> usize {
        let holders = self.reachable_methods().map(|method| program.methods[method].class);
        let mut pending: Vec<_> = self.instantiated_types().chain(holders).collect();
        let mut types = EntitySet::new();
        while let Some(class) = pending.pop() {
            if types.insert(class) {
                pending.extend(program.classes[class].direct_supertypes());
            }
        }
        types.iter().count()
    }
}

impl Metrics {
    fn count_instructions(&mut self, body: &Body, facts: &MethodFacts, whole: &Facts) {
        for (site, op) in facts.live_instructions(body) {
            if let Op::Invoke { dispatch, .. } = op {
                let targets = whole.targets(facts.callees(site)).len();
                self.call_edges += targets;
                self.poly_calls +=
                    usize::from(*dispatch == Dispatch::Virtual && (targets > 1 || whole.is_open_world()));
            } else if facts.may_fail(site) && facts.extent(site.block) != Extent::StopsAt(site.index) {
                match op {
                    Op::Check(Check::NotNull(_)) => self.null_checks += 1,
                    Op::Check(Check::Storable { .. }) | Op::Cast { .. } => self.type_checks += 1,
                    _ => self.primitive_checks += 1,
                }
            }
        }
    }

    fn count_branches(&mut self, body: &Body, facts: &MethodFacts) {
        for data in body.blocks.values() {
            let mut taken = data.terminator.successors().into_iter().filter(|&successor| facts.is_live(successor));
            let first = taken.next();
            if !taken.any(|other| Some(other) != first) {
                continue;
            }
            match data.terminator {
                Terminator::If { condition: Condition::InstanceOf(..), .. } => self.type_checks += 1,
                Terminator::If { condition: Condition::Equal(left, right), .. } if body.values[left].is_reference() => {
                    self.null_checks += usize::from([left, right].iter().any(|&side| body.values[side] == Type::Null));
                }
                _ => self.primitive_checks += 1,
            }
        }
    }
}
