//! What is found in a method, over all its contexts.

use std::collections::BTreeSet;

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{Block, Body, Constant, MethodId, Op, Program, Value};

use super::lifetimes::Lifetimes;
use super::objects::{Objects, Set};
use crate::{Extent, Facts, MethodFacts, PointsTo, Site, ValueState};

pub(super) struct Findings<'a> {
    pub body: &'a Body,
    pub lifetimes: Lifetimes,
    /// Literals that pass as a divisor or as a length, for any compiler.
    pub nonzero: EntitySet<Value>,
    pub nonnegative: EntitySet<Value>,
    /// The index of the last instruction, or the terminator, that control reaches.
    pub reached: SecondaryMap<Block, Option<u32>>,
    pub definitions: SecondaryMap<Value, Set>,
    pub failing: FxHashSet<Site>,
    pub calls: BTreeSet<(Site, MethodId)>,
}

impl<'a> Findings<'a> {
    pub fn new(body: &'a Body) -> Self {
        let (mut nonzero, mut nonnegative) = (EntitySet::new(), EntitySet::new());
        for instruction in body.blocks.values().flat_map(|block| &block.instructions) {
            let number = match instruction.op {
                Op::Constant(Constant::Int(number)) => number.into(),
                Op::Constant(Constant::Long(number)) => number,
                _ => continue,
            };
            nonzero.extend(instruction.result.filter(|_| number != 0));
            nonnegative.extend(instruction.result.filter(|_| number >= 0));
        }
        Self {
            body,
            lifetimes: Lifetimes::new(body),
            nonzero,
            nonnegative,
            reached: SecondaryMap::new(),
            definitions: SecondaryMap::new(),
            failing: FxHashSet::default(),
            calls: BTreeSet::new(),
        }
    }

    /// All but the states of references.
    fn control_facts(&self, whole: &mut Facts) -> MethodFacts {
        let mut facts = MethodFacts::nothing(self.body);
        for (block, data) in self.body.blocks.iter() {
            let Some(last) = self.reached[block] else { continue };
            let is_whole = last as usize == data.instructions.len();
            facts.set_extent(block, if is_whole { Extent::Whole } else { Extent::StopsAt(last) });
            let results = data.instructions[..last as usize].iter().filter_map(|instruction| instruction.result);
            for value in results.chain(data.parameters.iter().copied()) {
                if !self.body.values[value].is_reference() {
                    facts.set_value(value, ValueState::Any);
                }
            }
        }
        self.failing.iter().for_each(|&site| facts.set_may_fail(site, true));
        for calls in Vec::from_iter(&self.calls).chunk_by(|left, right| left.0 == right.0) {
            facts.set_callees(calls[0].0, whole.add_callees(calls.iter().map(|call| call.1)));
        }
        facts
    }
}

pub(super) fn facts(program: &Program, objects: &Objects<'_>, methods: &FxHashMap<MethodId, Findings<'_>>) -> Facts {
    let (mut facts, mut points_to) = (Facts::default(), PointsTo::default());
    objects.classes().for_each(|class| facts.add_instantiated(class));
    let mut states = FxHashMap::default();
    for (method, findings) in program.methods.keys().filter_map(|method| Some((method, methods.get(&method)?))) {
        let mut method_facts = findings.control_facts(&mut facts);
        for (value, &set) in findings.definitions.iter().filter(|&(_, &set)| set != Set::EMPTY) {
            let (state, number) = states.entry(set).or_insert_with(|| {
                let allocations = || objects.members(set).filter_map(|object| objects.allocation(object));
                let types = allocations().map(|allocation| allocation.class).collect();
                (ValueState::objects(types, objects.may_be_null(set)), points_to.add_set(allocations()))
            });
            method_facts.set_value(value, state.clone());
            points_to.assign(method, value, *number);
        }
        facts.add_method(method, method_facts);
    }
    facts.set_points_to(points_to);
    facts
}
