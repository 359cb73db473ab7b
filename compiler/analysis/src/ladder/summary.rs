//! Reads the [`Facts`] off a solution. Compiled code serves all the contexts of a method, so they are joined.
//!
//! As under `pta`, control stops where no value can pass, but only afterwards: what follows has counted by then.

use std::sync::Arc;

use cranelift_entity::{PrimaryMap, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{Block, Body, ClassId, Dispatch, MethodId, Op};

use super::calls::Frame;
use super::objects::{Chunk, Object, ObjectSet, Unique};
use super::solver::{ENTRY, Heap, LOOK, Solver};
use super::statement::{Call, Code, Failure, Filter, Statement, Variable};
use crate::{Callees, Error, Extent, Facts, MethodFacts, PointsTo, Site, TypeSet, ValueState};

type Sets = PrimaryMap<Variable, ObjectSet>;

/// The parts of the result that many variables and calls share.
#[derive(Default)]
struct Shared {
    facts: Facts,
    points_to: Option<PointsTo>,
    /// With the number of the set in `points_to`.
    states: FxHashMap<ObjectSet, (ValueState, u32)>,
    type_sets: FxHashSet<TypeSet>,
    chunks: FxHashMap<Unique<Chunk>, Listed>,
    callees: FxHashMap<Vec<MethodId>, Callees>,
    /// By the receivers and the method that is named.
    calls: FxHashMap<(ObjectSet, MethodId, Dispatch), Callees>,
}

/// The objects of a chunk, by their numbers, and their distinct classes.
struct Listed {
    objects: Arc<[u32]>,
    classes: Vec<ClassId>,
}

impl<H: Heap> Solver<'_, H> {
    /// `points_to` is filled in and added to the facts, if it is given.
    pub fn facts(&mut self, points_to: Option<PointsTo>) -> Result<Facts, Error> {
        let mut shared = Shared { points_to, ..Shared::default() };
        self.names.values().skip(1).for_each(|(allocation, _)| shared.facts.add_instantiated(allocation.class));
        let mut frames = SecondaryMap::<MethodId, Vec<Frame>>::new();
        self.calls.frames.iter().for_each(|(frame, data)| frames[data.method].push(frame));
        if let Some(points_to) = &mut shared.points_to {
            points_to.number_objects(self.names.values().map(|&(allocation, _)| allocation).collect());
        }

        for (method, frames) in frames.iter() {
            let (Some(&first), Some(body)) = (frames.first(), &self.program.methods[method].body) else { continue };
            let code = self.calls.frames[first].code.clone();
            let sets: Sets = code.watchers.keys().map(|variable| self.join_contexts(frames, variable)).collect();
            let mut facts = MethodFacts::nothing(body);
            for statement in &code.statements {
                match statement {
                    &Statement::Check { site, .. } => facts.set_may_fail(site, self.failing.contains(&(method, site))),
                    Statement::Call(call) => facts.set_callees(call.site, self.join_callees(call, &sets, &mut shared)),
                    _ => {}
                }
            }
            facts.follow_control(body, &extents(body, &code, &sets, &facts), |value, _| {
                let Some(variable) = code.definitions[value].expand() else {
                    return ValueState::unknown(body.values[value]);
                };
                let (state, set) = self.state(&sets[variable], &mut shared);
                shared.points_to.iter_mut().for_each(|points_to| points_to.assign(method, value, set));
                state
            });
            shared.facts.add_method(method, facts);
            self.settle(frames.len() * sets.len())?;
        }
        shared.points_to.into_iter().for_each(|points_to| shared.facts.set_points_to(points_to));
        Ok(shared.facts)
    }

    fn join_contexts(&mut self, frames: &[Frame], variable: Variable) -> ObjectSet {
        self.sets.union_all(frames.iter().map(|&frame| self.network.objects(self.calls.frames[frame].node(variable))))
    }

    fn join_callees(&mut self, call: &Call, sets: &Sets, shared: &mut Shared) -> Callees {
        let Some(receiver) = call.receiver else { return Callees::One(call.method) };
        *shared.calls.entry((sets[receiver].clone(), call.method, call.dispatch)).or_insert_with(|| {
            let targets = self.targets(call, &sets[receiver]).iter().map(|&(target, _)| target).collect();
            *shared.callees.entry(targets).or_insert_with_key(|it| shared.facts.add_callees(it.iter().copied()))
        })
    }

    fn state(&mut self, objects: &ObjectSet, shared: &mut Shared) -> (ValueState, u32) {
        if let Some(known) = shared.states.get(objects) {
            return known.clone();
        }
        let (mut classes, mut runs) = (Vec::new(), Vec::new());
        for chunk in objects.chunks() {
            let listed = shared.chunks.entry(chunk.clone()).or_insert_with(|| self.list(chunk));
            classes.extend_from_slice(&listed.classes);
            runs.push(Arc::clone(&listed.objects));
        }
        self.meter.charge(ENTRY + size_of_val(&runs[..]) + classes.len());
        // The stable sort merges sorted runs.
        classes.sort();
        let mut types = TypeSet::from_iter(classes);
        match shared.type_sets.get(&types) {
            Some(known) => types = known.clone(),
            None => {
                self.meter.charge(ENTRY + size_of_val(types.as_slice()));
                shared.type_sets.insert(types.clone());
            }
        }
        let state = ValueState::objects(types, objects.has_null());
        let set = shared.points_to.as_mut().map_or(0, |points_to| points_to.add_numbered_set(runs));
        shared.states.entry(objects.clone()).or_insert((state, set)).clone()
    }

    fn list(&mut self, chunk: &Chunk) -> Listed {
        self.meter.charge(ENTRY + 2 * LOOK * chunk.len());
        let objects = || chunk.iter().filter(|&object| object != Object::NULL);
        let classes = TypeSet::from_iter(objects().map(|object| self.class_of(object))).as_slice().to_vec();
        Listed { objects: objects().map(Object::as_u32).collect(), classes }
    }
}

/// How far control would get in each block if its predecessor led there.
fn extents(body: &Body, code: &Code, sets: &Sets, facts: &MethodFacts) -> SecondaryMap<Block, Extent> {
    let mut extents = SecondaryMap::with_default(Extent::Whole);
    let gives_nothing = |site: Site| {
        let instruction = &body.blocks[site.block].instructions[site.index as usize];
        let result = instruction.result.and_then(|result| code.definitions[result].expand());
        result.is_some_and(|result| sets[result].is_empty())
            || matches!(instruction.op, Op::Invoke { .. }) && *facts.callees(site) == Callees::None
    };
    // Control ends at the first call or check of a block that lets nothing through. We go backwards, so that this one
    // overwrites any later one.
    for statement in code.statements.iter().rev() {
        let (site, stops) = match *statement {
            Statement::Check { site, fails: Failure::Unless(tested, Filter::NotNull), .. } => {
                (site, !sets[tested].has_objects())
            }
            Statement::Check { site, .. } => (site, gives_nothing(site)),
            Statement::Call(ref call) => (call.site, gives_nothing(call.site)),
            _ => continue,
        };
        if stops {
            extents[site.block] = Extent::StopsAt(site.index);
        }
    }
    for &(label, _) in code.guards.iter().filter(|&&(_, passed)| sets[passed].is_empty()) {
        extents[label] = Extent::Dead;
    }
    extents
}
