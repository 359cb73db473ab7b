//! The rules that make methods reachable, and link them to their callers.

use rustc_hash::FxHashSet;
use skipflow_ir::{ClassId, Dispatch, Hook, MethodId};

use super::graph::{FlowList, MethodFlows};
use super::solver::Solver;
use super::{Effect, Flow, FlowKind, Rule, build};
use crate::{Error, ValueState};

#[derive(Default)]
pub(super) struct Calls {
    /// The virtual calls that are linked to a target already, which many receiver types may inherit.
    linked: FxHashSet<(Flow, MethodId)>,
    hooks: FxHashSet<Hook>,
}

impl Solver<'_> {
    /// Adds a method to the paper's `R`. `None` if it has no body, which fails the analysis.
    fn reach(&mut self, method: MethodId, rule: Rule, cause: Option<Flow>) -> Option<MethodFlows> {
        if self.graph.methods[method].is_none() {
            let Some(body) = &self.program.methods[method].body else {
                self.error.get_or_insert_with(|| Error::MissingBody(self.program.method_name(method)));
                return None;
            };
            self.record(rule, cause, |_| Effect::Reach(method));
            let entry = build::add_method(&mut self.graph, self.program, method, body);
            self.enable(entry, rule, cause);
        }
        self.graph.methods[method]
    }

    /// **Invoke**: a call runs the method that each type of its receiver resolves to. Null resolves to nothing.
    pub fn invoke(&mut self, call: Flow, dispatch: Dispatch, method: MethodId) {
        if dispatch == Dispatch::Virtual {
            return self.access_receivers(call);
        }
        let receiver = self.graph.observed(call);
        if self.graph.targets(call).is_empty()
            && receiver.is_none_or(|receiver| self.graph.state(receiver).has_objects())
            && let Some(callee) = self.link_callee(call, method)
            && let Some((receiver, this)) = receiver.zip(self.first_of(callee.parameters))
        {
            self.link(receiver, this, Rule::Invoke, Some(call));
        }
    }

    /// One type of a virtual call's receiver. It alone reaches `this`, as the others may resolve elsewhere.
    pub fn dispatch(&mut self, call: Flow, method: MethodId, class: ClassId) {
        let Some(target) = self.program.resolve(class, self.program.methods[method].selector) else { return };
        let is_new = self.calls.linked.insert((call, target));
        let callee = if is_new { self.link_callee(call, target) } else { self.graph.methods[target] };
        if let Some(this) = callee.and_then(|callee| self.first_of(callee.parameters)) {
            self.raise(this, &self.object_of(class), Rule::Invoke, Some(call));
        }
    }

    fn first_of(&self, list: FlowList) -> Option<Flow> {
        self.graph.list(list).first()?.expand()
    }

    /// Links all but the receiver.
    fn link_callee(&mut self, call: Flow, target: MethodId) -> Option<MethodFlows> {
        let callee = self.reach(target, Rule::Invoke, Some(call))?;
        self.record(Rule::Invoke, self.graph.observed(call), |_| Effect::Call(call, target));
        self.graph.links_mut(call).targets.push(target);
        self.link_arguments(call, Some(callee.parameters), Rule::Invoke);
        if let Some(result) = callee.result.expand() {
            self.link(result, call, Rule::Invoke, Some(call));
        } else if !self.graph.features.predicates && self.graph.flows[call].bound.is_none() {
            // Without predicates, a call that has a target is taken to return.
            self.raise(call, &ValueState::Any, Rule::Invoke, None);
        }
        Some(callee)
    }

    /// Links a call's arguments, but for its receiver, to `parameters`.
    pub fn link_arguments(&mut self, call: Flow, parameters: Option<FlowList>, rule: Rule) {
        let Some((links, parameters)) = self.graph.links(call).zip(parameters) else { return };
        let arguments = links.arguments;
        let has_receiver = self.graph.observed(call).is_some();
        for position in usize::from(has_receiver)..self.graph.list(arguments).len() {
            let (argument, parameter) = (self.graph.list(arguments)[position], self.graph.list(parameters)[position]);
            if let Some((argument, parameter)) = argument.expand().zip(parameter.expand()) {
                self.link(argument, parameter, rule, Some(call));
            }
        }
    }

    pub fn add_shared_arguments(&mut self, shared: Flow, method: MethodId, bound: ClassId) {
        let mut arguments = vec![None];
        for ty in self.program.parameter_types(method).skip(1) {
            let is_tracked = self.graph.features.tracks(ty);
            arguments.push(is_tracked.then(|| self.add_class_flow(FlowKind::Argument, bound, ty.class())));
        }
        self.graph.links_mut(shared).arguments = self.graph.add_list(arguments);
    }

    /// The initialiser runs only the first time, so whether it returns says nothing about the code that follows.
    pub fn initialize(&mut self, flow: Flow, class: ClassId) {
        if let Some(initializer) =
            self.program.classes[class].initializer.filter(|_| !self.feed.snapshot.has_run(class))
        {
            self.reach(initializer.method, Rule::Initialize, Some(flow));
        }
    }

    pub fn call_hook(&mut self, hook: Hook, cause: Flow) {
        if self.calls.hooks.insert(hook)
            && let Some(&method) = self.program.hooks.get(&hook)
        {
            self.call_from_outside(method, Rule::Hook, Some(cause));
        }
    }

    /// Calls a method with unknown arguments: any primitive, or any object of the parameter's type.
    pub fn call_from_outside(&mut self, method: MethodId, rule: Rule, cause: Option<Flow>) {
        let Some(callee) = self.reach(method, rule, cause) else { return };
        for position in 0..self.graph.list(callee.parameters).len() {
            let Some(parameter) = self.graph.list(callee.parameters)[position].expand() else { continue };
            match self.graph.flows[parameter].bound.expand() {
                Some(class) => self.pass_object(parameter, class, rule, cause.unwrap_or(callee.entry)),
                None => self.raise(parameter, &ValueState::Any, rule, cause),
            }
        }
    }

    /// The outside world makes objects of two kinds: the `Class` for a hook, and the arguments of a bare `main`.
    fn pass_object(&mut self, parameter: Flow, class: ClassId, rule: Rule, cause: Flow) {
        let known = self.program.known;
        if class == known.class {
            self.instantiate(class, cause);
        } else if self.element_class(class) == Some(known.string)
            && let Some(elements) = self.elements(class)
        {
            self.instantiate(class, cause);
            [false, true].into_iter().for_each(|wide| self.make_literal(elements, wide));
        }
        self.admit_any_instance(parameter, rule);
    }
}
