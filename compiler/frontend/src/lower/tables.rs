//! The program so far, and where each symbol stands in it.

use std::collections::BTreeMap;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use cranelift_entity::SecondaryMap;
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{ClassId, FieldId, MethodId, Program};
use skipflow_source::{FileId, Span};

use super::captures::Captures;
use super::{Lowerer, bytecode, drafts, frames, gaps, library, reflection};
use crate::model::{Class, Field, Method};

#[derive(Default)]
pub struct Tables<'a> {
    pub(super) program: Program,
    pub(super) classes: FxHashMap<&'a Class<'a>, ClassId>,
    pub(super) fields: FxHashMap<&'a Field<'a>, FieldId>,
    pub(super) methods: FxHashMap<&'a Method<'a>, MethodId>,
    /// `None` for arrays, lambdas and the classes of `.ssa` files.
    pub(super) class_symbols: SecondaryMap<ClassId, Option<&'a Class<'a>>>,
    pub(super) method_symbols: SecondaryMap<MethodId, Option<&'a Method<'a>>>,
    /// The hidden fields of inner, local and anonymous classes and of lambdas.
    pub(super) captures: FxHashMap<ClassId, Arc<Captures<'a>>>,
    /// Code in an initialiser or a `finally` is lowered several times, but each lambda in it is one class.
    pub(super) lambda_classes: FxHashMap<(FileId, Span), ClassId>,
    pub(super) lambda_counts: SecondaryMap<ClassId, u32>,
    /// For each lambda's class, the method in which it is written. Empty without stack traces.
    pub(super) lambda_homes: Vec<frames::LambdaHome>,
    /// The interface methods that each lambda's class implements.
    pub(super) lambda_methods: FxHashMap<ClassId, &'a [&'a Method<'a>]>,

    pub(super) reflection: reflection::Reflection<'a>,
    pub(super) keeps_dead_class_files: bool,
    /// Whether the program will be lowered again if it asks for threads, so that it need not then be finished.
    pub(super) stops_at_threads: bool,
    pub(super) assignments: crate::Assignments,
    /// The system properties that are built in.
    pub(super) properties: BTreeMap<String, String>,
    pub(super) links: bytecode::Links<'a>,
    pub(super) gaps: gaps::Gaps<'a>,
    pub(super) bridges: FxHashSet<MethodId>,
    /// For an interface method whose selector some class has taken for another purpose, the one to call instead.
    pub(super) aliases: FxHashMap<MethodId, MethodId>,
    /// What a use of each class initialises.
    pub(super) initialized_classes: FxHashMap<&'a Class<'a>, Option<ClassId>>,
    pub(super) library_methods: FxHashMap<library::Wanted<'a>, Option<&'a Method<'a>>>,
}

impl<'a> Deref for Lowerer<'a> {
    type Target = Tables<'a>;

    fn deref(&self) -> &Tables<'a> {
        &self.tables
    }
}

/// The tables can change only while no worker reads them. A worker that tries gives up its [draft](drafts).
impl<'a> DerefMut for Lowerer<'a> {
    fn deref_mut(&mut self) -> &mut Tables<'a> {
        Arc::get_mut(&mut self.tables).unwrap_or_else(|| drafts::give_up())
    }
}
