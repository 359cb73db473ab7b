//! The one result of every analysis: what can happen in some run. What it leaves out never happens.

use cranelift_entity::{EntityRef, EntitySet, PrimaryMap, SecondaryMap, entity_impl};
use skipflow_ir::snapshot::Snapshot;
use skipflow_ir::{Block, Body, ClassId, Dispatch, MethodId, Op, Value};
use smallvec::SmallVec;

use crate::{ContextCounts, ObjectMetrics, PointsTo, ValueState};

#[derive(Clone, Debug, Default)]
pub struct Facts {
    methods: SecondaryMap<MethodId, Option<MethodFacts>>,
    instantiated: EntitySet<ClassId>,
    callee_sets: PrimaryMap<CalleeSet, Box<[MethodId]>>,
    open_world: bool,
    snapshot: Snapshot,
    points_to: Option<PointsTo>,
    context_counts: Option<ContextCounts>,
    object_metrics: Option<ObjectMetrics>,
}

/// An instruction: its block, and its index there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Site {
    pub block: Block,
    pub index: u32,
}

/// How far control gets in a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// It is never entered. For a label, this says that its branch is never taken.
    Dead,
    /// The instruction with this index is reached, but never completes.
    StopsAt(u32),
    /// The terminator is reached.
    Whole,
}

/// The methods that one call can run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Callees {
    None,
    One(MethodId),
    /// Calls can share a set, which keeps the call graph linear in size.
    Set(CalleeSet),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct CalleeSet(u32);
entity_impl!(CalleeSet, "callees");

impl Facts {
    /// The start of a result that does not take the program to be whole: code that it has not seen may call
    /// any reachable method, or override one. No method may then be dropped, and no virtual call bound.
    pub fn for_open_world() -> Self {
        Self { open_world: true, ..Self::default() }
    }

    pub fn add_method(&mut self, method: MethodId, facts: MethodFacts) {
        self.methods[method] = Some(facts);
    }

    pub fn add_instantiated(&mut self, class: ClassId) {
        self.instantiated.insert(class);
    }

    pub fn add_callees(&mut self, methods: impl IntoIterator<Item = MethodId>) -> Callees {
        let mut methods: Vec<MethodId> = methods.into_iter().collect();
        methods.sort_unstable();
        methods.dedup();
        match methods[..] {
            [] => Callees::None,
            [method] => Callees::One(method),
            _ => Callees::Set(self.callee_sets.push(methods.into())),
        }
    }

    pub(crate) fn set_points_to(&mut self, points_to: PointsTo) {
        self.points_to = Some(points_to);
    }

    /// `None` unless the analysis names objects by their allocation sites.
    pub fn points_to(&self) -> Option<&PointsTo> {
        self.points_to.as_ref()
    }

    pub(crate) fn set_context_counts(&mut self, counts: ContextCounts) {
        self.context_counts = Some(counts);
    }

    /// `None` unless the analysis works in value contexts.
    pub fn context_counts(&self) -> Option<&ContextCounts> {
        self.context_counts.as_ref()
    }

    pub(crate) fn set_object_metrics(&mut self, metrics: ObjectMetrics) {
        self.object_metrics = Some(metrics);
    }

    /// `None` unless the facts come from an [`ObjectSolution`](crate::ObjectSolution).
    pub fn object_metrics(&self) -> Option<ObjectMetrics> {
        self.object_metrics
    }

    pub(crate) fn set_snapshot(&mut self, snapshot: Snapshot) {
        self.snapshot = snapshot;
    }

    /// What the program must start with for these facts to hold. Empty unless initialisers ran at build time.
    pub fn snapshot(&self) -> &Snapshot {
        &self.snapshot
    }

    /// The methods that ran for the snapshot and never run later. They are not reachable, but neither are they dead.
    pub fn build_time_methods(&self) -> EntitySet<MethodId> {
        let mut methods = EntitySet::new();
        let ran = self.snapshot.initializers.values().flatten().flatten();
        methods.extend(ran.copied().filter(|&method| !self.is_reachable(method)));
        methods
    }

    pub fn is_open_world(&self) -> bool {
        self.open_world
    }

    /// `None` if the method is unreachable.
    pub fn method(&self, method: MethodId) -> Option<&MethodFacts> {
        self.methods[method].as_ref()
    }

    pub fn is_reachable(&self, method: MethodId) -> bool {
        self.methods[method].is_some()
    }

    /// In ascending order.
    pub fn reachable_methods(&self) -> impl Iterator<Item = MethodId> + '_ {
        self.methods.iter().filter_map(|(method, facts)| facts.as_ref().map(|_| method))
    }

    pub fn is_instantiated(&self, class: ClassId) -> bool {
        self.instantiated.contains(class)
    }

    /// In ascending order.
    pub fn instantiated_types(&self) -> impl Iterator<Item = ClassId> + '_ {
        self.instantiated.iter()
    }

    /// In ascending order.
    pub fn targets<'a>(&'a self, callees: &'a Callees) -> &'a [MethodId] {
        match callees {
            Callees::None => &[],
            Callees::One(method) => std::slice::from_ref(method),
            Callees::Set(set) => &self.callee_sets[*set],
        }
    }
}

/// What can happen in one reachable method, in any of its calls.
#[derive(Clone, Debug, PartialEq)]
pub struct MethodFacts {
    blocks: Box<[BlockFacts]>,
    instructions: Box<[Outcome]>,
    values: Box<[ValueState]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct BlockFacts {
    extent: Extent,
    first_instruction: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Outcome {
    Plain,
    MayFail,
    Calls(Callees),
    /// A call that is needed for its result alone.
    Computes(Callees),
}

impl MethodFacts {
    /// Nothing happens: every block is dead and every value empty, until a solver says otherwise.
    pub fn nothing(body: &Body) -> Self {
        let mut count = 0;
        let blocks = body.blocks.values().map(|data| {
            let first_instruction = count;
            count += data.instructions.len() as u32;
            BlockFacts { extent: Extent::Dead, first_instruction }
        });
        Self {
            blocks: blocks.collect(),
            instructions: vec![Outcome::Plain; count as usize].into(),
            values: vec![ValueState::Empty; body.values.len()].into(),
        }
    }

    /// Everything happens that the declared types allow. `virtual_callees` is given each virtual call's
    /// site and named method.
    pub fn everything(body: &Body, mut virtual_callees: impl FnMut(Site, MethodId) -> Callees) -> Self {
        let mut facts = Self::nothing(body);
        for (value, &ty) in body.values.iter() {
            facts.set_value(value, ValueState::unknown(ty));
        }
        for (block, data) in body.blocks.iter() {
            facts.set_extent(block, Extent::Whole);
            for (instruction, index) in data.instructions.iter().zip(0..) {
                let site = Site { block, index };
                match instruction.op {
                    Op::Check(_) | Op::Cast { .. } => facts.set_may_fail(site, true),
                    Op::Invoke { dispatch: Dispatch::Direct, method, .. } => {
                        facts.set_callees(site, Callees::One(method));
                    }
                    Op::Invoke { method, .. } => facts.set_callees(site, virtual_callees(site, method)),
                    _ => {}
                }
            }
        }
        facts
    }

    /// Marks the blocks that control reaches from the start, and sets the values that they define. `extents` says how
    /// far control would get in each block if it were entered. `state` is given a value, and its operation, if any.
    pub(crate) fn follow_control(
        &mut self,
        body: &Body,
        extents: &SecondaryMap<Block, Extent>,
        mut state: impl FnMut(Value, Option<&Op>) -> ValueState,
    ) {
        let mut pending = SmallVec::<[Block; 16]>::from_slice(&[Body::start()]);
        while let Some(block) = pending.pop() {
            let (data, extent) = (&body.blocks[block], extents[block]);
            if extent == Extent::Dead || self.is_live(block) {
                continue;
            }
            self.set_extent(block, extent);
            pending.extend(data.handler.as_ref().map(|edge| edge.target));
            let completed = match extent {
                Extent::StopsAt(index) => &data.instructions[..index as usize],
                _ => {
                    pending.extend(data.terminator.successors());
                    &data.instructions[..]
                }
            };
            let parameters = data.parameters.iter().map(|&parameter| (parameter, None));
            let results = completed.iter().filter_map(|instruction| Some((instruction.result?, Some(&instruction.op))));
            for (value, op) in parameters.chain(results) {
                self.set_value(value, state(value, op));
            }
        }
    }

    fn position(&self, site: Site) -> usize {
        (self.blocks[site.block.index()].first_instruction + site.index) as usize
    }

    pub fn extent(&self, block: Block) -> Extent {
        self.blocks[block.index()].extent
    }

    pub fn set_extent(&mut self, block: Block, extent: Extent) {
        self.blocks[block.index()].extent = extent;
    }

    pub fn is_live(&self, block: Block) -> bool {
        self.extent(block) != Extent::Dead
    }

    /// Whether control gets to the instruction.
    pub fn reaches(&self, site: Site) -> bool {
        match self.extent(site.block) {
            Extent::Dead => false,
            Extent::StopsAt(index) => site.index <= index,
            Extent::Whole => true,
        }
    }

    /// The instructions that control reaches, block by block.
    pub fn live_instructions<'a>(&'a self, body: &'a Body) -> impl Iterator<Item = (Site, &'a Op)> + 'a {
        body.blocks.iter().flat_map(|(block, data)| {
            let reached = match self.extent(block) {
                Extent::Dead => 0,
                Extent::StopsAt(index) => index + 1,
                Extent::Whole => u32::MAX,
            };
            let instructions = data.instructions.iter().zip(0..reached);
            instructions.map(move |(instruction, index)| (Site { block, index }, &instruction.op))
        })
    }

    /// Whether a check or a cast can throw.
    pub fn may_fail(&self, site: Site) -> bool {
        self.instructions[self.position(site)] == Outcome::MayFail
    }

    pub fn set_may_fail(&mut self, site: Site, may_fail: bool) {
        self.instructions[self.position(site)] = if may_fail { Outcome::MayFail } else { Outcome::Plain };
    }

    /// What an `invoke` can run; [`Facts::targets`] lists them.
    pub fn callees(&self, site: Site) -> &Callees {
        match &self.instructions[self.position(site)] {
            Outcome::Calls(callees) | Outcome::Computes(callees) => callees,
            _ => &Callees::None,
        }
    }

    pub fn set_callees(&mut self, site: Site, callees: Callees) {
        self.instructions[self.position(site)] = Outcome::Calls(callees);
    }

    /// Whether an `invoke` always completes, and does nothing but give its result.
    pub fn has_no_effect(&self, site: Site) -> bool {
        matches!(self.instructions[self.position(site)], Outcome::Computes(_))
    }

    pub(crate) fn set_callees_without_effect(&mut self, site: Site, callees: Callees) {
        self.instructions[self.position(site)] = Outcome::Computes(callees);
    }

    /// The state where the value is defined, before any branch filters it.
    pub fn value(&self, value: Value) -> &ValueState {
        &self.values[value.index()]
    }

    pub fn set_value(&mut self, value: Value, state: ValueState) {
        self.values[value.index()] = state;
    }
}
