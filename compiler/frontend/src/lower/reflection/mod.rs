//! Reflection, as ordinary code behind the methods of `Generated`.
//!
//! A listed member is called, read or written by a case of a switch, so no later phase knows of reflection. Nothing is
//! written for a method of `Generated` that the program does not reach.

mod class_tables;
mod invokers;
mod listing;
mod members;
mod records;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;
use skipflow_ir::{self as ir, ClassId, MethodId, Op, Type, Value};

pub use class_tables::ClassTables;
use members::Member;

use super::Lowerer;
use super::function::Function;
use crate::model::{Method, Ty};
use crate::reflection_file::Permission;

const LISTED_MEMBER: &str = "skipflow.support.ListedMember";

const PRIMITIVES: [Type; 8] =
    [Type::Boolean, Type::Byte, Type::Char, Type::Short, Type::Int, Type::Long, Type::Float, Type::Double];

type Classes = IndexSet<ClassId, FxBuildHasher>;

#[derive(Default)]
pub struct Reflection<'a> {
    /// Whether the program tells the interpreter's host what it uses.
    pub is_traced: bool,
    /// The listed classes. Their places here, and those of the members, are their numbers at run time.
    classes: Classes,
    members: IndexMap<Member<'a>, Permission, FxBuildHasher>,
    /// The listed names that no class has.
    absent_classes: Vec<String>,
    /// The classes that stand for primitive types and `void`.
    primitives: Classes,
    /// Methods that were lowered on the assumption that there are none of those.
    pub assuming_no_primitives: Vec<MethodId>,
}

impl Reflection<'_> {
    pub fn has_primitives(&self) -> bool {
        !self.primitives.is_empty()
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
        let is_class = |&ty: &Ty<'a>| ty.class().is_some_and(|class| class.binary_name == "java.lang.Class");
        match method.owner.binary_name {
            "java.lang.Class" => true,
            "java.util.Arrays" => self.world.signature(method).parameters.iter().any(is_class),
            _ => false,
        }
    }

    /// Gives a body to a method of `Generated`, if it is one that depends only on what is listed.
    pub(super) fn write_listed(&mut self, method: MethodId, name: &str) {
        let wrapper = match name {
            "newConstructor" => "java.lang.reflect.Constructor",
            "newMethod" => "java.lang.reflect.Method",
            "newField" => "java.lang.reflect.Field",
            _ => {
                self.write_records(method, name);
                return self.write_invoker(method, name);
            }
        };
        self.define(method, None, |function, parameters| {
            let object = function.new_library_object(wrapper, parameters);
            function.return_value(Some(object));
        });
    }

    /// Writes a method whose first parameter picks one of the numbered `cases`. Any other number gives null.
    fn write_switch<T>(
        &mut self,
        method: MethodId,
        cases: &[(usize, T)],
        write: impl Fn(&mut Function<'_, 'a>, &T, &[Value]) -> Option<Value>,
    ) {
        self.define(method, None, |function, parameters| {
            let keys = cases.iter().enumerate().map(|(arm, &(number, _))| (number as i32, arm)).collect();
            for (arm, paths) in function.code.switch(parameters[0], keys, cases.len()).into_iter().enumerate() {
                function.code.resume(paths);
                let result = cases.get(arm).and_then(|(_, case)| write(function, case, &parameters[1..]));
                let result = function.result_type().map(|ty| result.unwrap_or_else(|| function.code.zero(ty)));
                function.return_value(result);
            }
        });
    }
}

impl<'a> Function<'_, 'a> {
    pub fn class_literal(&mut self, of: Ty<'a>) -> Value {
        let ty = (of != Ty::Void).then(|| self.lowerer.ty(of));
        let class = self.lowerer.class_standing_for(ty);
        self.class_object(class)
    }

    /// Tells the library which class is about to call `method`, if that checks the access to some member.
    pub fn announce_caller(&mut self, method: &'a Method<'a>) {
        let checks_access = match method.owner.binary_name {
            "java.lang.Class" | "java.lang.reflect.Constructor" => method.name == "newInstance",
            "java.lang.reflect.Method" => method.name == "invoke",
            "java.lang.reflect.Field" => method.arity > 0 && matches!(method.name.get(..3), Some("get" | "set")),
            "java.lang.reflect.AccessibleObject" => method.name == "canAccess",
            _ => false,
        };
        let Some(host) = self.host.filter(|host| checks_access && !host.class.file().is_library) else { return };
        let fields = self.world.library_class(LISTED_MEMBER).map_or(&[][..], |class| self.world.fields(class));
        if let Some(&field) = fields.iter().find(|field| field.name == "caller") {
            let (field, caller) = (self.lowerer.field(field), self.lowerer.class(host.class));
            let value = self.class_object(caller);
            self.code.effect(Op::StoreStatic { field, value });
        }
    }
}
