//! The part `elements`: the `int` arrays of each allocation have a flow for their elements.
//!
//! A store into an array of unknown origin can go into any, and a load from one can give any int.

use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{Block, Body, ClassId, Constant, MethodId, Op, Program, Type, Value};

use super::solver::Solver;
use super::{Flow, FlowKind, Rule};
use crate::integers::Widening;
use crate::{Identity, Origin, ValueState};

/// How far before an allocation its length is sought.
const MAX_DISTANCE: usize = 4;

#[derive(Default)]
pub(super) struct Elements {
    /// Without an origin: what is stored into arrays of unknown origin.
    flows: FxHashMap<Option<Origin>, Flow>,
    linked: FxHashSet<(Flow, Option<Origin>)>,
}

pub(super) fn holds_ints(program: &Program, class: ClassId) -> bool {
    program.classes[class].element() == Some(Type::Int)
}

/// For the instruction at `index` in the block, if it makes an array. Only a length that is written there is kept,
/// so that one allocation has one identity whatever reaches it.
pub(super) fn identity(method: MethodId, body: &Body, block: Block, index: usize) -> Option<Identity> {
    let (allocation, before) = body.blocks[block].instructions[..=index].split_last()?;
    let (Some(array), &Op::NewArray { length, .. }) = (allocation.result, &allocation.op) else { return None };
    let written = |value: Value| match before.iter().rev().take(MAX_DISTANCE).find(|it| it.result == Some(value))?.op {
        Op::Constant(Constant::Int(length)) => Some(length),
        _ => None,
    };
    Some(Identity::Ints { origin: Origin::Allocation(method, array), length: written(length) })
}

impl Solver<'_> {
    pub fn int_elements(&mut self, class: ClassId, origin: Option<Origin>) -> Flow {
        if let Some(&flow) = self.elements.flows.get(&origin) {
            return flow;
        }
        let flow = self.add_class_flow(FlowKind::IntElements, class, None);
        self.graph.flows[flow].widening = Widening::Fine;
        self.elements.flows.insert(origin, flow);
        if origin.is_some() {
            self.raise(flow, &ValueState::Constant(0), Rule::Default, None);
            let unknown = self.int_elements(class, None);
            self.link(unknown, flow, Rule::Store, None);
        }
        flow
    }

    /// **Load** and **Store**, for the `int` arrays among those that the flow observes.
    pub fn access_ints(&mut self, flow: Flow) {
        let Some((arrays, class)) = self.graph.observed(flow).zip(self.program.existing_array_of(Type::Int)) else {
            return;
        };
        let origin = |identity| if let Identity::Ints { origin, .. } = identity { Some(origin) } else { None };
        let origins: Vec<Option<Origin>> = match self.graph.state(arrays) {
            ValueState::Objects { types, .. } if types.known().is_empty() && types.contains(class) => vec![None],
            &ValueState::Saturated { bound, .. } if self.hierarchy.is_subclass(class, bound) => vec![None],
            state => state.known().iter().filter(|it| it.class == class).map(|it| origin(it.identity)).collect(),
        };
        for origin in origins {
            if !self.elements.linked.insert((flow, origin)) {
                continue;
            }
            let elements = self.int_elements(class, origin);
            match (self.graph.kind(flow), origin) {
                (FlowKind::StoreInt, _) => self.link(flow, elements, Rule::Store, Some(flow)),
                (_, Some(_)) => self.link(elements, flow, Rule::Load, Some(flow)),
                (_, None) => self.raise(flow, &self.graph.features.any(Type::Int), Rule::Load, None),
            }
        }
    }
}
