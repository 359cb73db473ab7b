//! The work list and the table of contexts of the paper's Figure 1. The two directions differ only in their step.

use std::collections::BinaryHeap;
use std::sync::Arc;

use cranelift_entity::{EntitySet, PrimaryMap, SecondaryMap};
use rustc_hash::FxHashMap;
use skipflow_ir::{Instruction, MethodId, Program};
use smallvec::SmallVec;

use super::layout::{Layout, Node};
use super::{Context, ContextId, DataFlow, Direction, Point, Solution};
use crate::{Error, Meter};

const STEPS_PER_VISIT: usize = 100;
/// The bytes of a context's tables, beside its values.
const STEPS_PER_CONTEXT: usize = 1000;

pub struct Solver<'a, A: DataFlow> {
    program: &'a Program,
    pub(super) analysis: A,
    pub(super) contexts: PrimaryMap<ContextId, Context<A::Value>>,
    schedules: SecondaryMap<ContextId, Schedule>,
    by_entry: FxHashMap<(MethodId, A::Value), ContextId>,
    layouts: SecondaryMap<MethodId, Option<Arc<Layout>>>,
    /// How many methods have a context.
    methods: usize,
    roots: Vec<ContextId>,
    /// The newest context first and, within it, nodes in the direction of the analysis.
    work: BinaryHeap<(ContextId, isize)>,
    steps: usize,
}

#[derive(Clone, Default)]
struct Schedule {
    /// By node.
    is_pending: Box<[bool]>,
    /// May list calls that have moved on to another context.
    callers: Vec<(ContextId, Node)>,
    /// No root leads here at present, so pending nodes wait until one does.
    is_dormant: bool,
}

impl<'a, A: DataFlow> Solver<'a, A> {
    pub fn new(program: &'a Program, analysis: A) -> Self {
        Self {
            program,
            analysis,
            contexts: PrimaryMap::new(),
            schedules: SecondaryMap::new(),
            by_entry: FxHashMap::default(),
            layouts: SecondaryMap::new(),
            methods: 0,
            roots: Vec::new(),
            work: BinaryHeap::new(),
            steps: 0,
        }
    }

    pub fn analysis(&mut self) -> &mut A {
        &mut self.analysis
    }

    /// Enters a method from outside, with the paper's boundary value.
    pub fn add_root(&mut self, method: MethodId, boundary: A::Value) -> Result<(), Error> {
        let root = self.context_for(method, boundary)?;
        self.roots.push(root);
        Ok(())
    }

    /// Has the next [`run`](Self::run) apply a flow function again, as something else that it reads has changed.
    pub fn revisit(&mut self, point: Point) {
        self.schedule(point.context, self.contexts[point.context].layout.node(point.site));
    }

    /// Works until nothing changes.
    pub fn run(&mut self, meter: &mut Meter) -> Result<(), Error> {
        while let Some((context, rank)) = self.work.pop() {
            let node = rank.unsigned_abs();
            self.schedules[context].is_pending[node] = false;
            let Context { method, ref layout, .. } = self.contexts[context];
            let at = Point { context, method, site: layout.sites[node] };
            let Some(body) = &self.program.methods[method].body else { continue };
            match A::DIRECTION {
                Direction::Forward => self.step_forward(at, node, &body.blocks[at.site.block])?,
                Direction::Backward => self.step_backward(at, node, &body.blocks[at.site.block])?,
            }
            meter.note_contexts(self.contexts.len(), self.methods);
            meter.spend(STEPS_PER_VISIT + std::mem::take(&mut self.steps) + self.analysis.take_steps())?;
        }
        self.schedules.values_mut().for_each(|schedule| schedule.is_dormant = true);
        self.entered_contexts().into_iter().for_each(|context| self.schedules[context].is_dormant = false);
        meter.spend(self.contexts.len() * STEPS_PER_VISIT)
    }

    /// To be called once [`run`](Self::run) has succeeded.
    pub fn finish(self) -> (Solution<A::Value>, A) {
        let entered = self.entered_contexts();
        (Solution::keeping(self.contexts, &entered), self.analysis)
    }

    /// Breadth first from the roots.
    fn entered_contexts(&self) -> Vec<ContextId> {
        let mut seen = EntitySet::new();
        let mut entered: Vec<ContextId> = self.roots.iter().copied().filter(|&root| seen.insert(root)).collect();
        let mut next = 0;
        while let Some(&context) = entered.get(next) {
            entered.extend(self.contexts[context].transitions().map(|(_, to)| to).filter(|&to| seen.insert(to)));
            next += 1;
        }
        entered
    }

    /// The paper's `InitContext`, unless the context is known.
    fn context_for(&mut self, method: MethodId, entry: A::Value) -> Result<ContextId, Error> {
        let key = (method, entry);
        if let Some(&known) = self.by_entry.get(&key) {
            self.awaken(known);
            return Ok(known);
        }
        let Some(body) = &self.program.methods[method].body else {
            return Err(Error::MissingBody(self.program.method_name(method)));
        };
        self.methods += usize::from(self.layouts[method].is_none());
        let layout = Arc::clone(self.layouts[method].get_or_insert_with(|| Arc::new(Layout::new(body))));
        let (nodes, entry) = (layout.sites.len(), key.1.clone());
        let (before, transitions) = (vec![None; nodes].into(), Default::default());
        let id = self.contexts.push(Context { method, entry, exit: None, unwound: None, layout, before, transitions });
        self.schedules[id].is_pending = vec![false; nodes].into();
        self.steps += STEPS_PER_CONTEXT + nodes * size_of::<Option<A::Value>>();
        match A::DIRECTION {
            Direction::Forward => self.flow_into(id, 0, key.1.clone()),
            // Starting from the exits alone would miss code that never reaches one, such as an endless loop.
            Direction::Backward => (0..nodes).for_each(|node| self.schedule(id, node)),
        }
        self.by_entry.insert(key, id);
        Ok(id)
    }

    /// Records the transitions of a call, and gives the contexts that it enters.
    pub(super) fn enter_callees(
        &mut self,
        at: Point,
        call: &Instruction,
        value: &A::Value,
    ) -> Result<SmallVec<[ContextId; 2]>, Error> {
        let mut callees = SmallVec::<[ContextId; 2]>::new();
        for (method, entry) in self.analysis.call_entry(at, call, value) {
            callees.push(self.context_for(method, entry)?);
        }
        self.steps += callees.len() * STEPS_PER_VISIT;
        callees.sort_unstable();
        let caller = &mut self.contexts[at.context];
        let former = caller.transitions.insert(at.site, callees.clone()).unwrap_or_default();
        for callee in callees.iter().filter(|callee| former.binary_search(callee).is_err()) {
            self.schedules[*callee].callers.push((at.context, caller.layout.node(at.site)));
        }
        Ok(callees)
    }

    /// Meets a value into `slot`, and says whether that changed it.
    pub(super) fn lower(analysis: &mut A, slot: &mut Option<A::Value>, value: A::Value) -> bool {
        let met = match slot {
            Some(known) if *known == value => return false,
            Some(known) => analysis.meet(known, &value),
            None => value,
        };
        let has_changed = slot.as_ref() != Some(&met);
        *slot = Some(met);
        has_changed
    }

    pub(super) fn schedule(&mut self, context: ContextId, node: Node) {
        let schedule = &mut self.schedules[context];
        if !std::mem::replace(&mut schedule.is_pending[node], true) && !schedule.is_dormant {
            self.work.push((context, Self::rank(node)));
        }
    }

    pub(super) fn schedule_callers(&mut self, context: ContextId) {
        self.steps += self.schedules[context].callers.len();
        for index in 0..self.schedules[context].callers.len() {
            let (caller, node) = self.schedules[context].callers[index];
            self.schedule(caller, node);
        }
    }

    fn rank(node: Node) -> isize {
        match A::DIRECTION {
            Direction::Forward => -(node as isize),
            Direction::Backward => node as isize,
        }
    }

    fn awaken(&mut self, context: ContextId) {
        let mut waking = SmallVec::<[ContextId; 8]>::from_slice(&[context]);
        while let Some(context) = waking.pop() {
            let schedule = &mut self.schedules[context];
            if std::mem::replace(&mut schedule.is_dormant, false) {
                let pending = schedule.is_pending.iter().enumerate().filter(|(_, is_pending)| **is_pending);
                self.work.extend(pending.map(|(node, _)| (context, Self::rank(node))));
                waking.extend(self.contexts[context].transitions().map(|(_, callee)| callee));
                self.steps += STEPS_PER_VISIT + schedule.is_pending.len();
            }
        }
    }
}
