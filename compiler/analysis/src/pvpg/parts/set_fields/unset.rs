//! Which static fields still wait for their initialiser's store, at each point of that initialiser.

use cranelift_entity::SecondaryMap;
use skipflow_ir::{Block, Body, ClassId, FieldId, Op, Program, Terminator};
use smallvec::SmallVec;

use super::masks::{Mask, Places, surely_set};
use crate::Site;

/// A set with the fields of more classes than this becomes the set of all static fields.
const MAX_CLASSES: usize = 16;

/// The static fields that may still wait for their initialiser.
#[derive(Clone, Default, PartialEq)]
pub struct Unset {
    is_everything: bool,
    classes: SmallVec<[(ClassId, Mask); 2]>,
}

impl Unset {
    pub fn everything() -> Self {
        Self { is_everything: true, classes: SmallVec::new() }
    }

    pub fn fields_of(&self, class: ClassId) -> Mask {
        let listed = self.classes.iter().find(|&&(listed, _)| listed == class).map_or(0, |&(_, fields)| fields);
        if self.is_everything { Mask::MAX } else { listed }
    }

    pub fn includes(&self, other: &Self) -> bool {
        let has = |&(class, fields): &(ClassId, Mask)| fields & !self.fields_of(class) == 0;
        self.is_everything || !other.is_everything && other.classes.iter().all(has)
    }

    /// Whether anything was new.
    pub fn add(&mut self, class: ClassId, fields: Mask) -> bool {
        let is_new = fields & !self.fields_of(class) != 0;
        match self.classes.iter().position(|&(listed, _)| listed == class) {
            _ if !is_new => {}
            Some(index) => self.classes[index].1 |= fields,
            None if self.classes.len() < MAX_CLASSES => self.classes.push((class, fields)),
            None => *self = Self::everything(),
        }
        is_new
    }

    pub fn remove(&mut self, class: ClassId) {
        self.classes.retain(|&mut (listed, _)| listed != class);
    }

    /// Whether anything was new.
    pub fn add_all(&mut self, other: &Self) -> bool {
        if other.is_everything {
            return !std::mem::replace(self, Self::everything()).is_everything;
        }
        other.classes.iter().fold(false, |has_grown, &(class, fields)| self.add(class, fields) | has_grown)
    }
}

/// What one initialiser stores.
pub struct Stores {
    /// The fields that it sets before anything but early code can read them.
    pub sure: Mask,
    /// Those of them that are not set yet at each instruction.
    unset: SecondaryMap<Block, Vec<Mask>>,
}

impl Stores {
    pub fn of(program: &Program, places: &Places, class: ClassId, guard: FieldId, body: &Body) -> Self {
        let ops = || body.blocks.values().flat_map(|block| &block.instructions).map(|instruction| &instruction.op);
        // An initialiser that resets its guard when it throws makes every later use of the class throw too. Without
        // that, the class would count as initialised, and code could read the fields that were not set by then.
        let undoes_failure = ops().any(|op| matches!(*op, Op::StoreStatic { field, .. } if field == guard));
        let mut stores = Self { sure: Mask::MAX, unset: SecondaryMap::new() };
        surely_set(body, |block, mut set| {
            let data = &body.blocks[block];
            stores.unset[block].clear();
            for instruction in &data.instructions {
                stores.unset[block].push(!set);
                match instruction.op {
                    Op::StoreStatic { field, .. } if program.fields[field].class == class => set |= places.mask(field),
                    ref op if op.may_throw() && !undoes_failure => stores.sure &= set,
                    _ => {}
                }
            }
            match data.terminator {
                Terminator::Return(_) => stores.sure &= set,
                Terminator::Throw(_) if !undoes_failure => stores.sure &= set,
                _ => {}
            }
            set
        });
        stores
    }

    pub fn unset_at(&self, site: Site) -> Mask {
        self.unset[site.block].get(site.index as usize).map_or(Mask::MAX, |&unset| unset) & self.sure
    }
}
