//! The rules that make methods reachable, and link them to their callers.

use rustc_hash::FxHashSet;
use skipflow_ir::{ClassId, Dispatch, Hook, MethodId, MethodKind};
use skipflow_source::phase;

use super::graph::{FlowList, MethodFlows};
use super::solver::Solver;
use super::{Effect, Flow, FlowKind, Rule};
use crate::{Error, Part, ValueState};

#[derive(Default)]
pub(super) struct Calls {
    /// The virtual calls that are linked to a target already, which many receiver types may inherit.
    linked: FxHashSet<(Flow, MethodId)>,
    hooks: FxHashSet<Hook>,
}

impl Calls {
    pub fn is_linked(&self, call: Flow, target: MethodId) -> bool {
        self.linked.contains(&(call, target))
    }
}

impl Solver<'_> {
    /// Adds a method to the paper's `R`, and gives the flows for a direct `call` of it, or for any other.
    /// `None` if it has no body, which fails the analysis.
    fn reach(&mut self, method: MethodId, call: Option<Flow>, rule: Rule, cause: Option<Flow>) -> Option<MethodFlows> {
        let Some(body) = &self.program.methods[method].body else {
            self.error.get_or_insert_with(|| Error::MissingBody(self.program.method_name(method)));
            return None;
        };
        let is_copied = self.helpers.is_copied(method);
        if self.graph.methods[method].is_none() {
            self.record(rule, cause, |_| Effect::Reach(method));
            let built = match self.ahead.take(method) {
                Some(fragment) => self.graph.append(fragment),
                None => self.blueprint.build(&mut self.graph, method, body),
            };
            self.graph.methods[method] = Some(built.flows);
            self.graph.reached.push(method);
            self.graph.ends.push(built.flows.end);
            phase::advance(1);
            if is_copied {
                self.originals.insert(method, built);
            } else {
                self.enter(method, built.flows, rule, cause);
            }
        }
        if is_copied { Some(self.copy_for(method, call, rule, cause)) } else { self.graph.methods[method] }
    }

    /// Starts flows that have just been built.
    pub fn enter(&mut self, method: MethodId, flows: MethodFlows, rule: Rule, cause: Option<Flow>) {
        if self.graph.features.has(Part::Handlers) {
            self.watch_handled(method, flows);
            self.link_exhaustion(method, flows);
        }
        if self.graph.features.has(Part::SetFields) {
            self.watch_if_early(method, flows);
        }
        self.enable(flows.entry, rule, cause);
    }

    /// **Invoke**: a call runs the method that each type of its receiver resolves to. Null resolves to nothing.
    pub fn invoke(&mut self, call: Flow, dispatch: Dispatch, method: MethodId) {
        if self.evaluate(call, dispatch, method) {
            return;
        }
        if dispatch == Dispatch::Virtual {
            return self.access_receivers(call);
        }
        let receiver = self.graph.observed(call);
        if self.graph.targets(call).is_empty()
            && receiver.is_none_or(|receiver| self.graph.state(receiver).has_objects())
            && let Some(callee) = self.link_callee(call, method, Dispatch::Direct)
            && let Some((receiver, this)) = receiver.zip(self.first_of(callee.parameters))
        {
            self.link(receiver, this, Rule::Invoke, Some(call));
        }
    }

    /// One type of a virtual call's receiver. It alone reaches `this`, as the others may resolve elsewhere.
    pub fn dispatch(&mut self, call: Flow, method: MethodId, class: ClassId, receiver: &ValueState) {
        let named = &self.program.methods[method];
        // The most common case needs no search.
        let own = Some(method).filter(|_| (named.class, named.kind) == (class, MethodKind::Virtual));
        let Some(target) = own.or_else(|| self.program.resolve(class, named.selector)) else { return };
        let is_new = self.calls.linked.insert((call, target));
        let callee = if is_new {
            self.link_callee(call, target, Dispatch::Virtual)
        } else {
            self.graph.callee_flows(target, None)
        };
        if let Some(this) = callee.and_then(|callee| self.first_of(callee.parameters)) {
            self.raise(this, receiver, Rule::Invoke, Some(call));
        }
    }

    fn first_of(&self, list: FlowList) -> Option<Flow> {
        self.graph.list(list).first()?.expand()
    }

    /// Links all but the receiver.
    fn link_callee(&mut self, call: Flow, target: MethodId, dispatch: Dispatch) -> Option<MethodFlows> {
        let callee =
            self.reach(target, Some(call).filter(|_| dispatch == Dispatch::Direct), Rule::Invoke, Some(call))?;
        self.record(Rule::Invoke, self.graph.observed(call), |_| Effect::Call(call, target));
        self.graph.links_mut(call).targets.push(target);
        self.link_arguments(call, Some(callee.parameters), Rule::Invoke);
        if let Some(result) = callee.result.expand() {
            self.link(result, call, Rule::Invoke, Some(call));
        } else if !self.graph.features.predicates && self.graph.flows[call].bound.is_none() {
            // Without predicates, a call that has a target is taken to return.
            self.raise(call, &ValueState::Any, Rule::Invoke, None);
        }
        self.link_throws_of(call, target);
        self.note_progress(call, Some(target));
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
            self.reach(initializer.method, None, Rule::Initialize, Some(flow));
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
        let Some(callee) = self.reach(method, None, rule, cause) else { return };
        if self.graph.features.has(Part::SetFields) {
            self.enter_unannounced(method);
        }
        for (position, ty) in self.program.parameter_types(method).enumerate() {
            let Some(parameter) = self.graph.list(callee.parameters)[position].expand() else { continue };
            match self.graph.flows[parameter].bound.expand() {
                Some(class) => self.pass_object(parameter, class, rule, cause.unwrap_or(callee.entry)),
                None => self.raise(parameter, &self.graph.features.any(ty), rule, cause),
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
