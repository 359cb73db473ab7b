//! The solver's rules for calls: which methods are reachable, in which contexts, and from where.

use std::rc::Rc;

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap, entity_impl};
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{ClassId, Dispatch, MethodId};
use smallvec::SmallVec;

use super::engine::{Node, Role};
use super::objects::{Object, ObjectSet};
use super::sensitivity::Context;
use super::solver::{ENTRY, Heap, LOOK, Solver};
use super::statement::{Call, Code, Filter, Variable};
use super::translate::translate;
use crate::{Error, Site};

/// A method in one context.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Frame(u32);
entity_impl!(Frame, "frame");

#[derive(Clone)]
pub(super) struct FrameData {
    pub method: MethodId,
    pub context: Context,
    pub code: Rc<Code>,
    /// The nodes of its variables follow one another.
    pub first: Node,
}

impl FrameData {
    pub fn node(&self, variable: Variable) -> Node {
        Node::new(self.first.index() + variable.index())
    }

    pub fn variable(&self, node: Node) -> Variable {
        Variable::new(node.index() - self.first.index())
    }

    fn nodes_of(&self, call: &Call) -> CallNodes {
        let arguments = call.arguments.iter().map(|&argument| self.node(argument)).collect();
        let result = call.result.map(|result| self.node(result));
        CallNodes { dispatch: call.dispatch, method: call.method, arguments, result }
    }
}

/// A [`Call`] in one context, without its receiver.
#[derive(Clone)]
pub(super) struct CallNodes {
    pub dispatch: Dispatch,
    pub method: MethodId,
    pub arguments: SmallVec<[Node; 4]>,
    pub result: Option<Node>,
}

/// The methods that a call runs on some objects, in ascending order, each with the objects that pick it.
type Targets = SmallVec<[(MethodId, ObjectSet); 1]>;

/// Once the remembered [`Targets`] have this many entries in all, they are forgotten.
const REMEMBERED_TARGETS: usize = 1 << 20;

#[derive(Default)]
pub(super) struct Calls {
    pub frames: PrimaryMap<Frame, FrameData>,
    /// How many of them have been started.
    started: usize,
    by_context: FxHashMap<(MethodId, Context), Frame>,
    code: SecondaryMap<MethodId, Option<Rc<Code>>>,
    resolved: FxHashMap<(ClassId, MethodId), Option<MethodId>>,
    targets: FxHashMap<(ObjectSet, MethodId), Rc<Targets>>,
    remembered_targets: usize,
    /// The virtual calls and the callees that they are linked to. Many receivers may pick one.
    linked: FxHashSet<(Frame, Site, Frame)>,
}

impl Calls {
    pub fn next_new_frame(&mut self) -> Option<Frame> {
        let frame = Some(Frame::new(self.started)).filter(|&frame| self.frames.is_valid(frame))?;
        self.started += 1;
        Some(frame)
    }
}

impl<H: Heap> Solver<'_, H> {
    pub fn reach(&mut self, method: MethodId, context: Context) -> Result<Frame, Error> {
        self.meter.charge(2 * LOOK);
        if let Some(&frame) = self.calls.by_context.get(&(method, context)) {
            return Ok(frame);
        }
        if self.setup.halts_at == Some(method) {
            return Err(Error::Halted);
        }
        self.meter.spend(ENTRY + 2 * size_of::<FrameData>())?;
        let code = match &mut self.calls.code[method] {
            Some(code) => Rc::clone(code),
            unknown => Rc::clone(unknown.insert(translate(self.program, method, self.setup.dialect)?.into())),
        };
        let (frame, first) = (self.calls.frames.next_key(), self.network.next_node());
        for watchers in code.watchers.values() {
            self.add_node(if watchers.is_empty() { Role::Plain } else { Role::Watched(frame) });
        }
        if self.setup.unifies {
            self.declare_types(method, &code, first);
        }
        self.recorder.iter_mut().for_each(|recorder| recorder.note_frame(frame));
        self.calls.by_context.insert((method, context), frame);
        Ok(self.calls.frames.push(FrameData { method, context, code, first }))
    }

    pub fn call_static(&mut self, caller: Frame, call: &Call) -> Result<(), Error> {
        let callee = self.reach(call.method, self.context_at_site(caller, call, call.method))?;
        self.connect(&self.calls.frames[caller].nodes_of(call), callee);
        Ok(())
    }

    /// Each receiver picks its method, and it alone reaches that method's `this`. Null picks none.
    pub fn dispatch(&mut self, caller: Frame, call: &Call, receivers: &ObjectSet) -> Result<(), Error> {
        let nodes = self.calls.frames[caller].nodes_of(call);
        if self.setup.sensitivity.looks_at_receivers() {
            return self.call_on_all(&nodes, receivers);
        }
        for (target, receivers) in self.targets(call, receivers).iter() {
            let callee = self.reach(*target, self.context_at_site(caller, call, *target))?;
            let has_edges = !nodes.arguments.is_empty() || nodes.result.is_some() || self.recorder.is_some();
            if has_edges && self.calls.linked.insert((caller, call.site, callee)) {
                self.meter.charge(ENTRY);
                self.connect(&nodes, callee);
            }
            self.pass_receivers(callee, receivers);
        }
        Ok(())
    }

    /// [`dispatch`](Self::dispatch), where each receiver also picks the context.
    pub fn call_on_each(&mut self, call: &CallNodes, receivers: &ObjectSet) -> Result<(), Error> {
        let mut last = None;
        for receiver in receivers.objects() {
            let Some(target) = self.target(call.dispatch, call.method, self.class_of(receiver)) else { continue };
            let callee = self.reach(target, self.context_of_receiver(receiver, target))?;
            if last.replace(callee) != Some(callee) {
                self.connect(call, callee);
            }
            let receiver = self.sets.of(receiver);
            self.pass_receivers(callee, &receiver);
        }
        Ok(())
    }

    fn context_at_site(&self, caller: Frame, call: &Call, target: MethodId) -> Context {
        let FrameData { method, context, .. } = self.calls.frames[caller];
        let context = self.setup.sensitivity.context_at_site(context, (method, call.site));
        if self.program.main == Some(target) { Context::default() } else { context }
    }

    fn context_of_receiver(&self, receiver: Object, target: MethodId) -> Context {
        let context = self.setup.sensitivity.context_of_receiver(self.program, self.names[receiver]);
        if self.program.main == Some(target) { Context::default() } else { context }
    }

    fn target(&mut self, dispatch: Dispatch, method: MethodId, class: ClassId) -> Option<MethodId> {
        if dispatch == Dispatch::Direct {
            return Some(method);
        }
        if self.setup.unifies && !self.hierarchy.is_subclass(class, self.program.methods[method].class) {
            return None;
        }
        *self.calls.resolved.entry((class, method)).or_insert_with(|| {
            self.meter.charge(ENTRY);
            self.program.resolve(class, self.program.methods[method].selector)
        })
    }

    /// Sorts the receivers of a call by the methods that they pick.
    pub fn targets(&mut self, call: &Call, receivers: &ObjectSet) -> Rc<Targets> {
        if call.dispatch == Dispatch::Direct {
            let objects = Some(self.filter(receivers, Filter::NotNull)).filter(|objects| !objects.is_empty());
            return Rc::new(objects.map(|objects| (call.method, objects)).into_iter().collect());
        }
        self.meter.charge(LOOK);
        let key = (receivers.clone(), call.method);
        if let Some(known) = self.calls.targets.get(&key) {
            return Rc::clone(known);
        }
        self.meter.charge(2 * receivers.len());
        let pick = |object| Some((self.target(call.dispatch, call.method, self.class_of(object))?, object));
        let mut picks: Vec<(MethodId, Object)> = receivers.objects().filter_map(pick).collect();
        picks.sort_by_key(|&(target, _)| target);
        let groups = picks.chunk_by(|one, other| one.0 == other.0);
        let targets = groups.map(|group| (group[0].0, self.sets.of_ascending(group.iter().map(|&(_, object)| object))));
        let targets: Rc<Targets> = Rc::new(targets.collect());
        self.calls.remembered_targets += 1 + targets.len();
        if self.calls.remembered_targets > REMEMBERED_TARGETS {
            (self.calls.targets, self.calls.remembered_targets) = Default::default();
        }
        self.calls.targets.insert(key, Rc::clone(&targets));
        targets
    }

    /// Once all is solved, the methods that a call runs and their contexts. A pair may be listed twice.
    pub fn callees(&mut self, caller: Frame, call: &Call) -> Vec<(MethodId, Context)> {
        let Some(receiver) = call.receiver else {
            return vec![(call.method, self.context_at_site(caller, call, call.method))];
        };
        let receivers = self.objects(self.calls.frames[caller].node(receiver)).clone();
        let mut callees = Vec::new();
        for &(target, ref receivers) in self.targets(call, &receivers).iter() {
            if self.setup.sensitivity.looks_at_receivers() {
                callees.extend(receivers.objects().map(|object| (target, self.context_of_receiver(object, target))));
            } else {
                callees.push((target, self.context_at_site(caller, call, target)));
            }
        }
        callees
    }

    fn pass_receivers(&mut self, callee: Frame, receivers: &ObjectSet) {
        let callee = &self.calls.frames[callee];
        let Some(this) = callee.code.this.map(|this| callee.node(this)) else { return };
        if self.setup.unifies && self.is_constructor_of_object(callee.method) {
            self.deliver(this, receivers);
        } else {
            self.add(this, receivers);
        }
    }

    fn connect(&mut self, call: &CallNodes, callee: Frame) {
        self.recorder.iter_mut().for_each(|recorder| recorder.note_call(callee));
        let callee = &self.calls.frames[callee];
        let parameters = callee.code.parameters.iter().map(|&parameter| callee.node(parameter)).collect();
        self.link_call(call, parameters, callee.code.result.map(|result| callee.node(result)));
    }

    /// Links the arguments to the parameters, and the result back.
    pub fn link_call(&mut self, call: &CallNodes, parameters: SmallVec<[Node; 4]>, returned: Option<Node>) {
        call.arguments.iter().zip(parameters).for_each(|(&argument, parameter)| self.link(argument, parameter));
        returned.zip(call.result).into_iter().for_each(|(returned, result)| self.link(returned, result));
    }
}
