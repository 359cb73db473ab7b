//! The part `set-fields`: a field has its default value only where something can read it before its first store.

mod objects;
mod statics;

use cranelift_entity::SecondaryMap;
use skipflow_ir::{Block, Body, ClassId, FieldId, Program};

pub(super) use objects::Constructors;
pub(super) use statics::Statics;

/// Some of the fields of one object, or some of the static fields of one class.
pub(super) type Mask = u128;

/// Each field's place in a [`Mask`]. An inherited field has the same place in every subclass.
#[derive(Default)]
pub(super) struct Places(SecondaryMap<FieldId, u32>);

impl Places {
    pub fn new(program: &Program) -> Self {
        let mut places = SecondaryMap::with_capacity(program.fields.len());
        let mut sizes = SecondaryMap::<ClassId, Option<u32>>::new();
        for class in program.classes.keys() {
            let unplaced: Vec<ClassId> = program.superclasses(class).take_while(|&it| sizes[it].is_none()).collect();
            for class in unplaced.into_iter().rev() {
                let data = &program.classes[class];
                let mut counts = [data.superclass.and_then(|parent| sizes[parent]).unwrap_or(0), 0];
                for &field in &data.fields {
                    let count = &mut counts[usize::from(program.fields[field].is_static)];
                    places[field] = *count;
                    *count += 1;
                }
                sizes[class] = Some(counts[0]);
            }
        }
        Self(places)
    }

    /// Empty for a field beyond the end of a mask.
    pub fn mask(&self, field: FieldId) -> Mask {
        Mask::checked_shl(1, self.0[field]).unwrap_or(0)
    }

    /// A field beyond the end of a mask is in all.
    pub fn is_among(&self, field: FieldId, fields: Mask) -> bool {
        self.mask(field) & !fields == 0
    }
}

/// The fields that are surely set at the start of each block. `run` takes those of a block's start to those of its
/// end; its last call for a block has the final ones.
fn surely_set(body: &Body, mut run: impl FnMut(Block, Mask) -> Mask) -> SecondaryMap<Block, Mask> {
    let order = if body.blocks.len() > 1 { body.reverse_postorder() } else { vec![Body::start()] };
    let mut starts = SecondaryMap::with_default(Mask::MAX);
    starts[Body::start()] = 0;
    let mut used = SecondaryMap::<Block, Option<Mask>>::new();
    while order.iter().any(|&block| used[block] != Some(starts[block])) {
        for &block in &order {
            let (data, start) = (&body.blocks[block], starts[block]);
            used[block] = Some(start);
            let end = run(block, start);
            data.handler.iter().for_each(|edge| starts[edge.target] &= start);
            data.terminator.successors().into_iter().for_each(|next| starts[next] &= end);
        }
    }
    starts
}
