//! The flows of the part `elements`.

use skipflow_ir::{Instruction, Intrinsic, Op, Type, Value};

use super::Builder;
use crate::pvpg::elements::{holds_ints, identity};
use crate::pvpg::flow::FlowData;
use crate::pvpg::{FlowKind, Place};
use crate::{Known, Site, TypeSet, ValueState};

impl Builder<'_> {
    /// `None` if the instruction needs the flows that it has without this part, whether or not it has got others.
    pub(super) fn element_flow(&mut self, site: Site, Instruction { op, .. }: &Instruction) -> Option<FlowData> {
        let new = |kind| FlowData::new(kind, Place::Instruction(site));
        let (body, program, hierarchy) = (self.body, self.program, self.hierarchy);
        let ints = || program.existing_array_of(Type::Int);
        let is_ints = |array: Value| body.values[array].class().is_some_and(|class| holds_ints(program, class));
        let may_be_ints =
            |array: Value| ints().zip(body.values[array].class()).is_some_and(|(a, b)| hierarchy.is_subclass(a, b));
        let (input, array) = match *op {
            Op::NewArray { class, .. } if holds_ints(program, class) => {
                let identity = identity(self.method, body, site.block, site.index as usize)?;
                let array = ValueState::objects(TypeSet::of_known([Known { class, identity }]), false);
                return Some(new(FlowKind::New(class)).calling(op.hook()).holding(array));
            }
            Op::LoadElement { array, .. } if is_ints(array) => {
                return Some(new(FlowKind::LoadInt).observing(self.flow(array)));
            }
            Op::StoreElement { array, value, .. } if is_ints(array) => {
                let store = new(FlowKind::StoreInt).widening(self.widening_of_store(None, value));
                return Some(store.reading(self.flow(value)).observing(self.flow(array)));
            }
            Op::Intrinsic { intrinsic: Intrinsic::CopyElements, ref arguments } if may_be_ints(arguments[2]) => {
                (new(FlowKind::LoadInt).observing(self.flow(arguments[0])), arguments[2])
            }
            // Whoever has the address can write anything there.
            Op::Intrinsic { intrinsic: Intrinsic::AddressOf, ref arguments } if may_be_ints(arguments[0]) => {
                (new(FlowKind::Source).holding(self.features.any(Type::Int)), arguments[0])
            }
            _ => return None,
        };
        let (input, array) = (self.add(input), self.flow(array));
        self.add(new(FlowKind::StoreInt).reading(Some(input)).observing(array));
        None
    }
}
