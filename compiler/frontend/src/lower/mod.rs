//! From the checked tree to a whole [`Program`] in SSA form.
//!
//! The application's classes are lowered as they are handed over. Library classes and their members get an id
//! when code first mentions them, and a body only when [`reach`] finds that it can run.
//!
//! The target is the SkipFlow paper's base language (its appendix B.1), which has no nested expressions, loops, lambdas
//! or generics. Each variable is assigned once, and where paths meet a *phi* chooses among their values.
//! `int max = a < b ? b : a;` becomes:
//!
//! ```text
//!   if a < b then l1 else l2
//! label l1
//!   jump done
//! label l2
//!   jump done
//! merge [max <- phi(b, a)] done
//! ```
//!
//! What Java does silently becomes an instruction too: null, bounds and cast checks, and the initialisation of a class.
//! An analysis can then prove each one needless. `builder` makes the blocks and phis, and most other modules lower one
//! construct of Java each. `bytecode` does the same work for class files.

mod arrays;
mod atomics;
mod builder;
mod bytecode;
mod calls;
mod captures;
mod conditions;
mod declare;
mod dispatch;
mod drafts;
mod entry;
mod exceptions;
mod expressions;
mod features;
mod frames;
mod function;
mod gaps;
mod implicit;
mod initialization;
mod lambdas;
mod library;
mod link;
mod methods;
mod null_messages;
mod null_origins;
mod patterns;
mod places;
mod properties;
mod providers;
mod prune;
mod reach;
mod reflection;
mod statements;
mod switches;
mod tables;
mod threads;

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use skipflow_ir::{ClassId, MethodId, Program};
use skipflow_source::Diagnostic;

use crate::model::{Class, World};
use crate::tree::CheckedClass;
use crate::{Extent, Settings};
use tables::Tables;

/// Dereferences to its [`Tables`].
pub struct Lowerer<'a> {
    world: &'a World<'a>,
    tables: Arc<Tables<'a>>,
    /// A library class's constructors are checked together, but lowered one by one.
    checked_constructors: FxHashMap<&'a Class<'a>, Rc<CheckedClass<'a>>>,
    /// Present in a worker.
    draft_strings: Option<drafts::DraftStrings>,
}

impl<'a> Lowerer<'a> {
    fn over(world: &'a World<'a>, tables: Arc<Tables<'a>>) -> Self {
        Self { world, tables, checked_constructors: FxHashMap::default(), draft_strings: None }
    }

    pub fn new(world: &'a World<'a>, settings: &Settings, has_threads: bool) -> Self {
        let mut lowerer = Self::over(world, Arc::default());
        lowerer.program.has_stack_traces = settings.stack_traces;
        lowerer.program.has_generations = settings.generations;
        lowerer.program.threading.has_threads = has_threads;
        lowerer.stops_at_threads = !has_threads && settings.threading == crate::Threading::IfNeeded;
        lowerer.reflection.is_traced = settings.traces_reflection;
        lowerer.reflection.guess = settings.guess;
        lowerer.gaps.policy = settings.missing;
        lowerer.keeps_dead_class_files = settings.keeps_dead_class_files;
        lowerer.assignments = settings.assignments;
        lowerer.properties = settings.properties.iter().cloned().collect();
        lowerer.program.tuning.is_instrumented = settings.is_instrumented;
        lowerer.declare_known_classes();
        lowerer
    }

    pub fn program(&self) -> &Program {
        &self.program
    }

    /// Completes the program that launches `launched`, whose own or inherited `main` is given.
    /// The result is of no use if the world has errors afterwards.
    pub fn finish(
        mut self,
        launched: ClassId,
        main: MethodId,
        extent: Extent,
        warnings: &mut Vec<Diagnostic>,
    ) -> Program {
        self.provide_body(main);
        self.write_entry(launched, main);
        self.complete_application_classes();
        self.close_over_library(extent);
        self.order_volatile_accesses();
        self.redirect_to_aliases();
        self.name_frames();
        self.program.main = Some(main);
        self.attach_sources();
        warnings.append(&mut self.reflection.warnings);
        std::mem::take(&mut self.program)
    }

    /// Puts the library's files in the order of their names, as that in which they were read depends on the threads.
    fn attach_sources(&mut self) {
        let read = self.world.shared.sources.read().clone();
        let places = self.world.library_files.take();
        let mut sorted = places.clone();
        sorted.sort_by_key(|&file| &read[file].name);
        let moves: FxHashMap<_, _> = sorted.into_iter().zip(places).collect();
        let program = &mut self.program;
        program.sources = read.clone();
        moves.iter().for_each(|(&from, &to)| program.sources[to] = read[from].clone());
        for file in program.classes.values_mut().filter_map(|class| class.file.as_mut()) {
            *file = *moves.get(file).unwrap_or(file);
        }
    }
}
