//! Lowers the application's methods on all threads, to the very program that one thread would make.
//!
//! The classes and their members are declared first. Workers then *draft* bodies, with tables that they cannot change.
//! A body that needs a new entry, such as a lambda's class or a library method not met before, is given up. One thread
//! then goes through the methods in order, and takes the draft of each or lowers it itself.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;

use cranelift_entity::EntityRef;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use skipflow_ir::{Body, Constant, Op, StringId};
use skipflow_source::phase;

use super::Lowerer;
use super::tables::Tables;
use crate::model::World;
use crate::tree::CheckedClass;

/// In classes. Batches grow, as the early ones declare most of what the later ones need of the library.
const FIRST_BATCH: usize = 4;
const LARGEST_BATCH: usize = 4096;

pub type DraftStrings = IndexSet<Box<[u16]>, FxBuildHasher>;

pub struct Draft {
    body: Body,
    /// The body's [`StringId`]s are indices into these.
    strings: DraftStrings,
}

struct GivenUp;

/// Unwinds to the start of the draft. That is no panic: it calls no hook, and so prints nothing.
pub fn give_up() -> ! {
    resume_unwind(Box::new(GivenUp))
}

impl<'a> Lowerer<'a> {
    /// Lowers application classes that were checked whole and without errors.
    pub fn lower_classes(&mut self, classes: Vec<CheckedClass<'a>>) {
        classes.iter().for_each(|checked| self.declare_members(checked.class));
        if !self.world.has_workers() || !cfg!(panic = "unwind") {
            for checked in classes {
                self.lower_members(&checked, Vec::new());
                phase::advance(1);
            }
            return;
        }
        let (mut classes, mut size) = (classes.into_iter(), FIRST_BATCH);
        while classes.len() > 0 && self.world.error_count() == 0 {
            let (batch, tables) = (classes.by_ref().take(size).collect(), &self.tables);
            for (checked, drafts) in self.world.share_out(batch, |world, checked| draft_class(world, tables, checked)) {
                self.lower_members(&checked, drafts);
            }
            size = LARGEST_BATCH.min(2 * size);
        }
        // So that one run shows all the errors that lowering can find, as it does on one thread.
        self.world.must_start_again.update(|must| must || self.world.error_count() > 0);
    }

    pub(super) fn intern_string(&mut self, units: &[u16]) -> StringId {
        match &mut self.draft_strings {
            Some(strings) => StringId::new(strings.insert_full(units.into()).0),
            None => self.program.intern_string(units),
        }
    }

    pub(super) fn adopt(&mut self, Draft { mut body, strings }: Draft) -> Body {
        let ids: Vec<StringId> = strings.iter().map(|units| self.intern_string(units)).collect();
        for instruction in body.blocks.values_mut().filter(|_| !ids.is_empty()).flat_map(|it| &mut it.instructions) {
            if let Op::Constant(Constant::String(id)) = &mut instruction.op {
                *id = ids[id.index()];
            }
        }
        body
    }
}

/// Gives back the class, without the code that is no longer needed, and a draft or none for each of its methods.
fn draft_class<'a>(
    world: &'a World<'a>,
    tables: &Arc<Tables<'a>>,
    mut checked: CheckedClass<'a>,
) -> (CheckedClass<'a>, Vec<Option<Draft>>) {
    let mut lowerer = Lowerer::over(world, tables.clone());
    let mut drafts = Vec::with_capacity(checked.methods.len());
    for index in 0..checked.methods.len() {
        lowerer.draft_strings = Some(DraftStrings::default());
        let body = catch_unwind(AssertUnwindSafe(|| lowerer.method_body(&checked, &checked.methods[index])));
        let body = body.unwrap_or_else(|cause| if cause.is::<GivenUp>() { None } else { resume_unwind(cause) });
        if body.is_some() {
            checked.methods[index].body = Vec::new();
        }
        drafts.push(body.zip(lowerer.draft_strings.take()).map(|(body, strings)| Draft { body, strings }));
    }
    (checked, drafts)
}
