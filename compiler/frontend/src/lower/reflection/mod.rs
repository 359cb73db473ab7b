//! Reflection, as ordinary code behind the methods of `Generated`.
//!
//! The [`Reflection`] of a program is its *listing*: the classes, members, proxies and resources that it may ask for by
//! name. Three things fill it: the reflection files ([`listing`]), calls whose arguments are constants ([`lookups`]),
//! and, for a run that is traced, a generous guess ([`tracing`]).
//!
//! Each native method of `Generated` is a *table*, whose body is written here from the listing, or from the classes
//! that the program has. A listed method, for example, is called by one case of a switch in `Generated.invoke`. So no
//! later phase knows of reflection, and nothing is written for a table that the program does not reach.
//!
//! A table's code can reach more methods, which can list more, so [`ClassTables`] writes the tables anew whenever the
//! closure over the library comes to rest, until nothing grows.

mod annotation_objects;
mod annotations;
mod callers;
mod class_facts;
mod class_tables;
mod constants;
mod gates;
mod generics;
mod handles;
mod invokers;
mod listing;
mod lookups;
mod members;
mod native_roots;
mod proxies;
mod records;
mod resources;
mod serial_version;
mod serialization;
mod stored_annotations;
mod switches;
mod tracing;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap};
use skipflow_classfile::Role;
use skipflow_ir::{self as ir, ClassId, MethodId, Type, Value};
use skipflow_source::Diagnostic;

pub use class_tables::ClassTables;
use members::Member;

use super::Lowerer;
use super::function::Function;
use crate::Guess;
use crate::model::{Class, Method, Provider, Ty};
use crate::reflection_file::{Entry, Permission};

const PRIMITIVES: [Type; 8] =
    [Type::Boolean, Type::Byte, Type::Char, Type::Short, Type::Int, Type::Long, Type::Float, Type::Double];

/// The library types through which every program would come to name reflection: the supertypes of `Class`, and those
/// that find classes by name for `System`, `Thread` and `URL`.
const GATES: [&str; 9] = [
    "java.lang.reflect.Type",
    "java.lang.reflect.AnnotatedElement",
    "java.lang.reflect.GenericDeclaration",
    "java.lang.invoke.TypeDescriptor",
    "java.lang.invoke.TypeDescriptor$OfField",
    "java.lang.ClassLoader",
    "java.lang.Module",
    "java.lang.System$Logger",
    "skipflow.support.BuiltInLoader",
];

type Classes = IndexSet<ClassId, FxBuildHasher>;

#[derive(Default)]
pub struct Reflection<'a> {
    /// Whether the program tells the interpreter's host what it uses.
    pub is_traced: bool,
    pub guess: Guess,
    /// Whether a file is given or carried, so that the user needs no advice to write one.
    has_file: bool,
    pub warnings: Vec<Diagnostic>,
    /// The entries whose conditions do not hold yet.
    waiting: Vec<Entry>,

    classes: Classes,
    /// Their places here are their numbers at run time.
    members: IndexMap<Member<'a>, Permission, FxBuildHasher>,
    /// The listed names that no class has.
    absent_classes: IndexSet<String, FxBuildHasher>,
    gates: gates::Gates<'a>,
    allocatable: Classes,
    /// The members that are listed for JNI.
    native_roots: IndexSet<Member<'a>, FxBuildHasher>,
    /// The classes that a stream may name although the program makes no objects of them.
    deserializable: Classes,
    /// The class for each list of interfaces.
    proxies: IndexMap<Vec<ClassId>, ClassId, FxBuildHasher>,
    /// The contents of each resource of a name, in the order of the class path.
    resources: IndexMap<String, Vec<Vec<u8>>, FxBuildHasher>,
    /// How many times a member has been listed or become usable, and how many members are usable.
    grants: usize,
    usable_members: usize,

    /// The classes that records refer to. Their places here are their numbers at run time.
    types: Classes,
    /// The fields and methods that serialization uses, likewise.
    serial_members: IndexSet<Member<'a>, FxBuildHasher>,
    /// For each annotation interface, the method that makes an object with its default values.
    annotation_makers: FxHashMap<&'a Class<'a>, MethodId>,
    annotation_syntax: annotations::ParsedFiles<'a>,
    /// The parts of large tables, and the methods with lookups, that were written or changed since the closure over the
    /// library last looked.
    written_parts: Vec<MethodId>,

    /// The classes that stand for primitive types and `void`.
    primitives: Classes,
    /// Methods that were lowered on the assumption that there are none of those.
    pub assuming_no_primitives: Vec<MethodId>,
}

impl Reflection<'_> {
    pub fn has_primitives(&self) -> bool {
        !self.primitives.is_empty()
    }

    /// A number that grows whenever the listing does.
    fn revision(&self) -> usize {
        let classes = self.classes.len() + self.absent_classes.len() + self.allocatable.len() + self.proxies.len();
        classes + self.deserializable.len() + self.resources.len() + self.grants + self.gates.removed
    }
}

impl<'a> Lowerer<'a> {
    /// The class whose `Class` object stands for a type, or for `void`. That of a primitive has no instances.
    fn class_standing_for(&mut self, ty: Option<Type>) -> ClassId {
        if let Some(Type::Class(class)) = ty {
            return class;
        }
        let name = ty.map_or("void", |ty| self.program.type_name(ty)).to_owned();
        let class = self.program.class_named(&name).unwrap_or_else(|| {
            let superclass = Some(self.program.known.object);
            self.program.add_class(ir::Class { kind: ir::ClassKind::Abstract, superclass, ..ir::Class::named(name) })
        });
        self.reflection.primitives.insert(class);
        class
    }

    /// Whether the JVM could load the class, which it cannot if that or one of its supertypes is absent.
    fn is_loadable(&self, class: ClassId) -> bool {
        self.class_symbols[class].is_none_or(|it| !it.is_absent() && self.world.missing_for_loading(it).is_none())
    }

    fn primitive_named(&self, name: &str) -> Option<Type> {
        PRIMITIVES.into_iter().find(|&ty| self.program.type_name(ty) == name)
    }

    /// The class that stands for `int`, `void` or the like.
    pub(super) fn primitive_class_named(&mut self, name: &str) -> Option<ClassId> {
        let ty = self.primitive_named(name);
        (ty.is_some() || name == "void").then(|| self.class_standing_for(ty))
    }

    /// Whether a library method is one of the ways into reflection, which count only if the program names them.
    pub(super) fn leads_to_reflection(&self, method: &'a Method<'a>) -> bool {
        let (owner, signature) = (method.owner.binary_name, self.world.signature(method));
        let mut classes = signature.parameters.iter().chain([&signature.result]).filter_map(|ty| ty.class());
        let is_gate = |name| GATES.contains(&name) || name == "java.lang.Class" && owner == "java.util.Arrays";
        owner == "java.lang.Class" || GATES.contains(&owner) || classes.any(|class| is_gate(class.binary_name))
    }

    /// Gives a body to a method of `Generated`, if it is one that only calls a closed constructor.
    pub(super) fn write_listed(&mut self, method: MethodId, name: &str) {
        let wrapper = match name {
            "newConstructor" => "java.lang.reflect.Constructor",
            "newMethod" => "java.lang.reflect.Method",
            "newField" => "java.lang.reflect.Field",
            "newRecordComponent" => "java.lang.reflect.RecordComponent",
            "newConsole" => "java.io.Console",
            "newStream" => "java.util.stream.ObjectPipeline",
            "newIntStream" => "java.util.stream.IntPipeline",
            "newLongStream" => "java.util.stream.LongPipeline",
            "newDoubleStream" => "java.util.stream.DoublePipeline",
            _ => return,
        };
        self.define(method, None, |function, parameters| {
            let object = function.new_library_object(wrapper, parameters);
            function.return_value(Some(object));
        });
    }

    /// Whether a class is of a module that `--jdk` has added.
    fn is_of_jdk_module(&self, class: ClassId) -> bool {
        self.class_symbols[class].is_some_and(|class| class.file().provider == Provider::ClassFile(Role::Jdk))
    }

    /// Adds a class that has no source, such as a proxy's. Stack traces show it at its superclass.
    fn add_made_up_class(&mut self, name: String, superclass: ClassId, interfaces: Vec<ClassId>) -> ClassId {
        let ir::Class { file, span, .. } = self.program.classes[superclass];
        self.program.add_class(ir::Class {
            superclass: Some(superclass),
            interfaces,
            file,
            span,
            ..ir::Class::named(name)
        })
    }

    /// The method of that signature in `class`, declared now if need be.
    fn made_up_method(
        &mut self,
        class: ClassId,
        kind: ir::MethodKind,
        signature: ir::Signature,
        result: Option<Type>,
    ) -> MethodId {
        let (selector, span) = (self.program.selector(signature), self.program.classes[class].span);
        let known = self.program.declared_method(class, selector);
        known.unwrap_or_else(|| self.program.add_method(ir::Method { class, selector, result, kind, body: None, span }))
    }
}

impl<'a> Function<'_, 'a> {
    pub fn class_literal(&mut self, of: Ty<'a>) -> Value {
        let ty = (of != Ty::Void).then(|| self.lowerer.ty(of));
        let class = self.lowerer.class_standing_for(ty);
        self.class_object(class)
    }

    /// A new `Class[]`.
    fn class_objects(&mut self, classes: &[ClassId]) -> Value {
        let element = Type::Class(self.lowerer.program.known.class);
        let array = self.lowerer.program.array_of(element);
        self.array_of(array, classes, |function, &class| function.class_object(class))
    }
}
