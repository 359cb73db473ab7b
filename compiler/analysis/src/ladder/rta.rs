//! `rta`: rapid type analysis (Bacon and Sweeney, 1996).
//!
//! The whole program has one set of types: the classes that reachable code instantiates. A call `x.m()` can run the
//! `m` of any of them that fits the declared type of `x`. Reachable methods add classes, and classes make methods
//! reachable, until neither grows. Nothing is known of any one variable, so every check stays.

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{Body, ClassId, Dispatch, MethodId, Op, Program};

use super::statement::Statement;
use super::translate::{Dialect, translate};
use crate::hierarchy::Hierarchy;
use crate::{Error, Facts, MethodFacts, Site};

pub(crate) fn analyze(program: &Program) -> Result<Facts, Error> {
    Closure::new(program).solve()
}

/// The declared type of a receiver, and the method that is called on it. Calls that agree in these have one answer.
type VirtualCall = (ClassId, MethodId);

pub(super) struct Closure<'a> {
    program: &'a Program,
    hierarchy: Hierarchy,
    /// Whether an override without a body is passed over, and is no error.
    pub skips_missing_overrides: bool,
    facts: Facts,
    reached: EntitySet<MethodId>,
    /// The reached methods that have not been looked at.
    pending: Vec<MethodId>,
    instantiated_subtypes: SecondaryMap<ClassId, Vec<ClassId>>,
    called_on: SecondaryMap<ClassId, Vec<MethodId>>,
    targets: FxHashMap<VirtualCall, Vec<MethodId>>,
    checks: FxHashSet<(MethodId, Site)>,
}

impl<'a> Closure<'a> {
    pub fn new(program: &'a Program) -> Self {
        Self {
            program,
            hierarchy: Hierarchy::new(program),
            skips_missing_overrides: false,
            facts: Facts::default(),
            reached: EntitySet::new(),
            pending: Vec::new(),
            instantiated_subtypes: SecondaryMap::new(),
            called_on: SecondaryMap::new(),
            targets: FxHashMap::default(),
            checks: FxHashSet::default(),
        }
    }

    pub fn solve(mut self) -> Result<Facts, Error> {
        self.reach(crate::root(self.program).ok_or(Error::NoRoot)?);
        while let Some(method) = self.pending.pop() {
            self.scan(method)?;
        }
        Ok(self.into_facts())
    }

    fn reach(&mut self, method: MethodId) {
        if self.reached.insert(method) {
            self.pending.push(method);
        }
    }

    fn scan(&mut self, method: MethodId) -> Result<(), Error> {
        let program = self.program;
        for statement in translate(program, method, Dialect::default())?.statements {
            match (statement, &program.methods[method].body) {
                (Statement::New { allocation, .. }, _) => self.instantiate(allocation.class),
                (Statement::Call(call), Some(body)) if call.dispatch == Dispatch::Virtual => {
                    self.call(self.virtual_call(body, call.site, call.method));
                }
                (Statement::Call(call), _) => self.reach(call.method),
                (Statement::Enter(callee), _) => self.reach(callee),
                (Statement::Check { site, hook, .. }, _) => {
                    self.checks.insert((method, site));
                    program.hooks.get(&hook).into_iter().for_each(|&thrower| self.reach(thrower));
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// A call names the class that declares its method, which can lie far above the receiver's own type.
    fn virtual_call(&self, body: &Body, site: Site, method: MethodId) -> VirtualCall {
        let declarer = self.program.methods[method].class;
        let receiver = match &body.blocks[site.block].instructions[site.index as usize].op {
            Op::Invoke { arguments, .. } => body.values[arguments[0]].class(),
            _ => None,
        };
        (receiver.filter(|&class| self.hierarchy.is_subclass(class, declarer)).unwrap_or(declarer), method)
    }

    pub fn instantiate(&mut self, class: ClassId) {
        if self.facts.is_instantiated(class) {
            return;
        }
        self.facts.add_instantiated(class);
        for supertype in self.hierarchy.supertypes(class).to_vec() {
            self.instantiated_subtypes[supertype].push(class);
            for position in 0..self.called_on[supertype].len() {
                self.dispatch((supertype, self.called_on[supertype][position]), class);
            }
        }
    }

    fn call(&mut self, call @ (receiver, method): VirtualCall) {
        if self.targets.contains_key(&call) {
            return;
        }
        self.targets.insert(call, Vec::new());
        self.called_on[receiver].push(method);
        for position in 0..self.instantiated_subtypes[receiver].len() {
            self.dispatch(call, self.instantiated_subtypes[receiver][position]);
        }
    }

    fn dispatch(&mut self, call @ (_, method): VirtualCall, class: ClassId) {
        if let Some(target) = self.program.resolve(class, self.program.methods[method].selector)
            && !(self.skips_missing_overrides && self.program.methods[target].body.is_none())
        {
            self.targets.entry(call).or_default().push(target);
            self.reach(target);
        }
    }

    fn into_facts(mut self) -> Facts {
        let mut facts = std::mem::take(&mut self.facts);
        let mut callees = FxHashMap::default();
        for method in self.reached.iter() {
            let Some(body) = &self.program.methods[method].body else { continue };
            let mut method_facts = MethodFacts::everything(body, |site, named| {
                let call = self.virtual_call(body, site, named);
                *callees.entry(call).or_insert_with(|| facts.add_callees(self.targets[&call].iter().copied()))
            });
            let sites = method_facts.live_instructions(body).map(|(site, _)| site);
            let failing: Vec<Site> = sites.filter(|&site| method_facts.may_fail(site)).collect();
            failing.into_iter().for_each(|site| method_facts.set_may_fail(site, self.checks.contains(&(method, site))));
            facts.add_method(method, method_facts);
        }
        facts
    }
}
