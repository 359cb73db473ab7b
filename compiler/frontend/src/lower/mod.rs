//! From the checked tree to a whole [`Program`] in SSA form.
//!
//! The application's classes are lowered as they are handed over. Library classes and their members get an id
//! when code first mentions them, and a body only when [`reach`] finds that it can run.

mod arrays;
mod builder;
mod calls;
mod captures;
mod conditions;
mod declare;
mod dispatch;
mod entry;
mod exceptions;
mod expressions;
mod frames;
mod function;
mod implicit;
mod initialization;
mod lambdas;
mod library;
mod link;
mod methods;
mod patterns;
mod places;
mod prune;
mod reach;
mod reflection;
mod statements;
mod switches;

use std::rc::Rc;

use cranelift_entity::SecondaryMap;
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{ClassId, FieldId, MethodId, Program};
use skipflow_source::{FileId, Span};

use crate::model::{Class, Field, Method, World};
use crate::tree::CheckedClass;
use crate::{Extent, Settings};
use captures::Captures;

pub struct Lowerer<'a> {
    world: &'a World<'a>,
    program: Program,
    classes: FxHashMap<&'a Class<'a>, ClassId>,
    fields: FxHashMap<&'a Field<'a>, FieldId>,
    methods: FxHashMap<&'a Method<'a>, MethodId>,
    /// `None` for arrays, lambdas and the classes of `.ssa` files.
    class_symbols: SecondaryMap<ClassId, Option<&'a Class<'a>>>,
    method_symbols: SecondaryMap<MethodId, Option<&'a Method<'a>>>,
    /// The hidden fields of inner, local and anonymous classes and of lambdas.
    captures: FxHashMap<ClassId, Rc<Captures<'a>>>,
    /// Code in an initialiser or a `finally` is lowered several times, but each lambda in it is one class.
    lambda_classes: FxHashMap<(FileId, Span), ClassId>,
    lambda_counts: SecondaryMap<ClassId, u32>,
    /// For each lambda's class, the method in which it is written. Empty without stack traces.
    lambda_homes: Vec<frames::LambdaHome>,
    /// The interface methods that each lambda's class implements.
    lambda_methods: FxHashMap<ClassId, &'a [&'a Method<'a>]>,

    reflection: reflection::Reflection<'a>,
    bridges: FxHashSet<MethodId>,
    /// For an interface method whose selector some class has taken for another purpose, the one to call instead.
    aliases: FxHashMap<MethodId, MethodId>,
    /// What a use of each class initialises.
    initialized_classes: FxHashMap<&'a Class<'a>, Option<ClassId>>,
    /// A library class's constructors are checked together, but lowered one by one.
    checked_constructors: FxHashMap<&'a Class<'a>, Rc<CheckedClass<'a>>>,
    library_methods: FxHashMap<library::Wanted<'a>, Option<&'a Method<'a>>>,
}

impl<'a> Lowerer<'a> {
    pub fn new(world: &'a World<'a>, settings: &Settings) -> Self {
        let mut lowerer = Self {
            world,
            program: Program::default(),
            classes: FxHashMap::default(),
            fields: FxHashMap::default(),
            methods: FxHashMap::default(),
            class_symbols: SecondaryMap::new(),
            method_symbols: SecondaryMap::new(),
            captures: FxHashMap::default(),
            lambda_classes: FxHashMap::default(),
            lambda_counts: SecondaryMap::new(),
            lambda_homes: Vec::new(),
            lambda_methods: FxHashMap::default(),
            reflection: reflection::Reflection::default(),
            bridges: FxHashSet::default(),
            aliases: FxHashMap::default(),
            initialized_classes: FxHashMap::default(),
            checked_constructors: FxHashMap::default(),
            library_methods: FxHashMap::default(),
        };
        lowerer.program.has_stack_traces = settings.stack_traces;
        lowerer.reflection.is_traced = settings.traces_reflection;
        lowerer.declare_known_classes();
        lowerer
    }

    pub fn program(&self) -> &Program {
        &self.program
    }

    /// Lowers an application class that was checked whole and without errors.
    pub fn lower_class(&mut self, checked: CheckedClass<'a>) {
        self.lower_whole_class(&checked);
    }

    /// Completes the program that launches `launched`, whose own or inherited `main` is given.
    /// The result is of no use if the world has errors afterwards.
    pub fn finish(mut self, launched: ClassId, main: MethodId, extent: Extent) -> Program {
        self.write_entry(launched, main);
        self.complete_application_classes();
        self.close_over_library(extent);
        self.redirect_to_aliases();
        self.name_frames();
        self.program.main = Some(main);
        self.program.sources = self.world.sources.borrow().clone();
        self.program
    }
}
