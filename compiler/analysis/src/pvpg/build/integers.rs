//! The flows of the part `ranges`: arithmetic, the lengths of arrays, and the checks and switches that filter integers.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use skipflow_ir::{BinaryOp, Block, Check, FieldId, Instruction, Intrinsic, Op, Terminator, Type, Value};

use super::Builder;
use crate::integers::Widening;
use crate::pvpg::filter::CaseKeys;
use crate::pvpg::flow::FlowData;
use crate::pvpg::{Filter, Flow, FlowKind, Operation, Place};
use crate::{Part, Site, ValueState, Width};

/// How far a pattern is sought back along a value's filters or operands.
const MAX_STEPS: usize = 4;

#[derive(Default)]
pub(super) struct Notes {
    definitions: SecondaryMap<Value, Option<Site>>,
    /// For the filter of `index < limit`, the limit.
    limits: FxHashMap<Flow, Value>,
    /// For the labels of the switches met so far.
    keys: FxHashMap<Block, CaseKeys>,
}

/// What an operation without a flow of its own can give.
pub(super) fn unknown(op: &Op, ty: Type) -> ValueState {
    match op {
        Op::Intrinsic { intrinsic: Intrinsic::LeadingZeros | Intrinsic::TrailingZeros, .. } => ValueState::range(0, 64),
        Op::Intrinsic { intrinsic: Intrinsic::IdentityHash, .. } => ValueState::range(0, i32::MAX.into()),
        Op::Intrinsic { intrinsic: Intrinsic::Mismatch | Intrinsic::IndexOfByte, .. } => {
            ValueState::range(-1, (i32::MAX - 1).into())
        }
        _ => ValueState::range_of(ty),
    }
}

impl Builder<'_> {
    /// `None` if the instruction has the flow that it has without ranges.
    pub(super) fn integer_flow(
        &mut self,
        site: Site,
        Instruction { result, op, .. }: &Instruction,
    ) -> Option<FlowData> {
        let (result, place) = ((*result)?, Place::Instruction(site));
        let ty = self.body.values[result];
        let (operation, input, other) = match *op {
            Op::Binary(op, left, right) => (Operation::Binary(op, Width::of(ty.widened())?), left, Some(right)),
            Op::Negate(value) => (Operation::Negate(Width::of(ty.widened())?), value, None),
            Op::Convert(value) if self.tracks(value) => (Operation::Convert(Width::of(ty)?), value, None),
            Op::Length(array) => (Operation::Length, array, None),
            Op::Intrinsic { intrinsic: Intrinsic::ArrayLength, ref arguments } => {
                (Operation::Length, arguments[0], None)
            }
            Op::NewArray { class, length } => {
                return Some(
                    FlowData::new(FlowKind::New(class), place).calling(op.hook()).observing(self.flow(length)),
                );
            }
            _ => return None,
        };
        let (input, other) = (self.flow(input), other.and_then(|other| self.flow(other)));
        Some(FlowData::new(FlowKind::Compute(operation), place).reading(input).observing(other))
    }

    pub(super) fn note_definition(&mut self, site: Site, instruction: &Instruction) {
        if let Some(result) = instruction.result.filter(|_| self.features.has(Part::Ranges)) {
            self.integers.definitions[result] = Some(site);
        }
    }

    fn definition(&self, value: Value) -> Option<&Op> {
        self.integers.definitions[value].map(|site| self.op_at(site))
    }

    /// Whether the value is a sum or a difference of one that `is_start` accepts.
    fn counts_from(&self, value: Value, is_start: impl Fn(Value) -> bool) -> bool {
        let left_operand = |&value: &Value| match *self.definition(value)? {
            Op::Binary(BinaryOp::Add | BinaryOp::Subtract, left, _) => Some(left),
            _ => None,
        };
        std::iter::successors(left_operand(&value), left_operand).take(MAX_STEPS).any(is_start)
    }

    /// For a store into a field or, without one, into an element.
    pub(super) fn widening_of_store(&self, stored: Option<FieldId>, value: Value) -> Widening {
        let is_load = |start| match self.definition(start) {
            Some(&(Op::Load { field, .. } | Op::LoadStatic(field))) => Some(field) == stored,
            other => stored.is_none() && matches!(other, Some(Op::LoadElement { .. })),
        };
        if self.counts_from(value, is_load) { Widening::Coarse } else { Widening::None }
    }

    /// For what an edge that goes back brings to a phi.
    pub(super) fn close_loop(&mut self, phi: Value, argument: Value) {
        let Some(flow) = self.scope.definition(phi) else { return };
        let is_counter = self.counts_from(argument, |start| start == phi);
        let widening = &mut self.graph.flows[flow].widening;
        *widening = if is_counter || *widening == Widening::Coarse { Widening::Coarse } else { Widening::Fine };
    }

    pub(super) fn note_below(&mut self, filter: Flow, limit: Value) {
        if self.features.has(Part::Ranges) && self.literal(limit).is_none() {
            self.integers.limits.insert(filter, limit);
        }
    }

    /// Whether a branch on the way here has found the index less than the length of this very array.
    fn is_below_length(&mut self, index: Value, array: Value) -> bool {
        let filtered =
            |&flow: &Flow| self.graph.input(flow).filter(|_| matches!(self.graph.kind(flow), FlowKind::Filter(_)));
        let filters = std::iter::successors(self.scope.get(index), filtered).take(MAX_STEPS);
        filters.filter_map(|filter| self.integers.limits.get(&filter)).any(|&limit| {
            self.definition(limit) == Some(&Op::Length(array))
                || matches!(self.definition(array), Some(&Op::NewArray { length, .. }) if length == limit)
        })
    }

    pub(super) fn add_integer_check(&mut self, check: Check, new: impl Fn(FlowKind) -> FlowData) {
        let (filter, value, array) = match check {
            Check::NotZero(value) => (Filter::NotZero, value, None),
            Check::NotNegative(value) => (Filter::NotNegative, value, None),
            Check::InBounds { array, index } if self.is_below_length(index, array) => {
                (Filter::NotNegative, index, None)
            }
            Check::InBounds { array, index } => (Filter::InBounds, index, self.flow(array)),
            Check::NotNull(_) | Check::Storable { .. } => return,
        };
        self.add_filter(value, new(FlowKind::Filter(filter)).observing(array));
    }

    pub(super) fn add_case(&mut self, value: Value, from: Block, label: Block) {
        if let Terminator::Switch { cases, default, .. } = &self.body.blocks[from].terminator
            && !self.integers.keys.contains_key(&label)
        {
            let elsewhere = cases.iter().filter(|(_, label)| label != default);
            let keys = elsewhere.clone().map(|&(key, _)| key.into()).collect();
            self.integers.keys.insert(*default, CaseKeys { keys, is_default: true });
            for &(key, label) in elsewhere {
                let none = || CaseKeys { keys: Vec::new(), is_default: false };
                self.integers.keys.entry(label).or_insert_with(none).keys.push(key.into());
            }
        }
        let case = self.add_filter(value, FlowData::new(FlowKind::Case, Place::Branch { from, label }));
        self.graph.case_keys.extend(self.integers.keys.remove(&label).map(|keys| (case, keys)));
    }
}
