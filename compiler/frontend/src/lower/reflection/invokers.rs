//! The code that calls, reads and writes listed members. The library has checked the receiver and the arguments.

use rustc_hash::FxHashSet;
use skipflow_ir::{ClassId, Dispatch, MethodId, Op, Type, Value};
use skipflow_syntax::ast::{ClassKind, Flags, Primitive};

use super::members::Member;
use crate::lower::Lowerer;
use crate::lower::captures::Capture;
use crate::lower::function::Function;
use crate::lower::library::Overload;
use crate::model::{Field, Method};
use crate::reflection_file::Permission;

const BOXES: &str = "skipflow.support.Boxes";

/// The primitive of a type, and the method of `Boxes.java` that unboxes and widens to it.
fn primitive(ty: Type) -> Option<(Primitive, &'static str)> {
    Some(match ty {
        Type::Boolean => (Primitive::Boolean, "toBoolean"),
        Type::Byte => (Primitive::Byte, "toByte"),
        Type::Char => (Primitive::Char, "toChar"),
        Type::Short => (Primitive::Short, "toShort"),
        Type::Int => (Primitive::Int, "toInt"),
        Type::Long => (Primitive::Long, "toLong"),
        Type::Float => (Primitive::Float, "toFloat"),
        Type::Double => (Primitive::Double, "toDouble"),
        Type::Null | Type::Class(_) => return None,
    })
}

fn is_writable(field: &Field) -> bool {
    !field.flags.has(Flags::FINAL) || !field.is_static() && field.owner.kind != ClassKind::Record
}

impl<'a> Lowerer<'a> {
    pub(super) fn write_invoker(&mut self, id: MethodId, name: &str) {
        let (mut methods, mut fields) = (Vec::new(), Vec::new());
        for (number, (&member, &permission)) in self.reflection.members.iter().enumerate() {
            match member {
                _ if permission == Permission::Query => {}
                Member::Method(method) => methods.push((number, method)),
                Member::Field(field) => fields.push((number, field)),
            }
        }
        match name {
            "construct" => {
                methods.retain(|(_, it)| {
                    it.is_constructor() && !it.owner.is_abstract() && !self.takes_name_and_ordinal(it.owner)
                });
                self.write_switch(id, &methods, |function, it, given| Some(function.construct_listed(it, given[0])));
            }
            "invoke" => {
                methods.retain(|(_, method)| !method.is_constructor());
                self.write_switch(id, &methods, |function, it, given| function.invoke_listed(it, given[0], given[1]));
            }
            "getField" => self.write_switch(id, &fields, |function, it, given| Some(function.get_listed(it, given[0]))),
            "setField" => {
                fields.retain(|(_, field)| is_writable(field));
                self.write_switch(id, &fields, |function, field, given| {
                    function.set_listed(field, given[0], given[1]);
                    None
                });
            }
            "initializeListed" => self.write_initializers(id),
            _ => {}
        }
    }

    /// Only for the listed classes, and for those that declare a listed member.
    fn write_initializers(&mut self, id: MethodId) {
        let owners = self.reflection.members.clone().into_keys();
        let mut wanted: FxHashSet<ClassId> = owners.map(|member| self.class(member.owner())).collect();
        wanted.extend(&self.reflection.classes);
        let mut classes: Vec<(usize, ClassId)> = self.numbered_types().into_iter().enumerate().collect();
        classes.retain(|(_, class)| wanted.contains(class));
        self.write_switch(id, &classes, |function, &class, _| {
            function.initialize_any(class);
            None
        });
    }
}

impl<'a> Function<'_, 'a> {
    fn unpacked(&mut self, object: Value, ty: Type) -> Value {
        match primitive(ty) {
            Some((_, unbox)) => self.call_library((BOXES, unbox, Overload::Only), &[object]),
            None => self.coerce(object, ty),
        }
    }

    fn packed(&mut self, value: Value, ty: Type) -> Value {
        primitive(ty).map_or(value, |(primitive, _)| self.boxed(value, primitive))
    }

    fn unpacked_arguments(&mut self, method: &'a Method<'a>, array: Value) -> Vec<Value> {
        let types = self.lowerer.parameter_types(Member::Method(method));
        let argument = |(ty, index)| {
            let index = self.code.int(index);
            let object = self.load_element(array, index);
            self.unpacked(object, ty)
        };
        types.into_iter().zip(0..).map(argument).collect()
    }

    /// The receiver with its proper type; or, for a static member, nothing, once its class is initialised.
    fn receiver_of(&mut self, member: Member<'a>, receiver: Value) -> Option<Value> {
        if member.flags().has(Flags::STATIC) {
            self.initialize(member.owner());
            return None;
        }
        self.check_not_null(receiver);
        let owner = self.lowerer.class(member.owner());
        Some(self.coerce(receiver, Type::Class(owner)))
    }

    fn construct_listed(&mut self, constructor: &'a Method<'a>, arguments: Value) -> Value {
        self.initialize(constructor.owner);
        let arguments = self.unpacked_arguments(constructor, arguments);
        // Code trusts an enclosing instance not to be null. The hidden parameters stand before and after the others.
        let captures = self.lowerer.hidden_fields(constructor.owner);
        let first = if constructor.owner.outer_instance().is_some() { 0 } else { arguments.len() - captures.len() };
        for (capture, &argument) in captures.keys().zip(&arguments[first..]) {
            if matches!(capture, Capture::This(_)) {
                self.check_not_null(argument);
            }
        }
        self.allocate_and_construct(constructor, &arguments)
    }

    fn invoke_listed(&mut self, method: &'a Method<'a>, receiver: Value, arguments: Value) -> Option<Value> {
        let mut all: Vec<Value> = self.receiver_of(Member::Method(method), receiver).into_iter().collect();
        all.extend(self.unpacked_arguments(method, arguments));
        let id = self.lowerer.method(method);
        let result = self.invoke(if method.is_virtual() { Dispatch::Virtual } else { Dispatch::Direct }, id, &all)?;
        Some(self.packed(result, self.code.type_of(result)))
    }

    fn get_listed(&mut self, field: &'a Field<'a>, receiver: Value) -> Value {
        let declared = self.world.field_type(field);
        let value = match self.receiver_of(Member::Field(field), receiver) {
            None if let Some(constant) = self.world.field_constant(field) => self.constant(constant, declared),
            None if let Some(named) = self.world.field_class_literal(field) => self.class_literal(named),
            object => {
                let field = self.lowerer.field(field);
                if let Some(object) = object { self.load(object, field) } else { self.load_static(field) }
            }
        };
        let ty = self.lowerer.ty(declared);
        self.packed(value, ty)
    }

    fn set_listed(&mut self, field: &'a Field<'a>, receiver: Value, value: Value) {
        let object = self.receiver_of(Member::Field(field), receiver);
        let field = self.lowerer.field(field);
        let value = self.unpacked(value, self.lowerer.program.fields[field].ty);
        self.code.effect(object.map_or(Op::StoreStatic { field, value }, |object| Op::Store { object, field, value }));
    }
}
