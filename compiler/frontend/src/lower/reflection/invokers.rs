//! The code that calls, reads and writes listed members. The library has checked the receiver and the arguments.

use skipflow_ir::{
    self as ir, Atomic, AtomicUpdate, AtomicVariable, ClassId, Condition, Dispatch, MethodId, Op, Type, Value,
};
use skipflow_syntax::ast::{ClassKind, Flags, Primitive};

use super::Classes;
use super::members::Member;
use crate::lower::Lowerer;
use crate::lower::captures::Capture;
use crate::lower::function::Function;
use crate::lower::library::{OBJECTS, Overload};
use crate::lower::null_messages::Origin;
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

pub(super) fn is_writable(field: &Field) -> bool {
    !field.flags.has(Flags::FINAL) || !field.is_static() && field.owner.kind != ClassKind::Record
}

impl<'a> Lowerer<'a> {
    /// Writes the table of that name, if it is one of these.
    pub(super) fn write_invoker(&mut self, id: MethodId, name: &str) -> Option<()> {
        let (mut methods, mut fields) = (Vec::new(), Vec::new());
        for (number, (&member, &permission)) in self.reflection.members.iter().enumerate() {
            match member {
                _ if permission == Permission::Query => {}
                Member::Method(method) => methods.push((number, method)),
                Member::Field(field) => fields.push((number, field)),
            }
        }
        let of_method = |_: &Self, method: &'a Method<'a>| Some(method.owner);
        let of_field = |_: &Self, field: &'a Field<'a>| Some(field.owner);
        match name {
            "construct" => {
                methods.retain(|(_, it)| it.is_constructor() && self.can_construct(it));
                self.write_gated_switch(id, &methods, of_method, |function, it, given| {
                    Some(function.construct_listed(it, given[0]))
                });
            }
            "invoke" => {
                methods.retain(|(_, method)| !method.is_constructor() && !method.is_signature_polymorphic());
                self.write_gated_switch(id, &methods, of_method, |function, it, given| {
                    function.invoke_listed(it, true, given)
                });
            }
            "invokeSpecial" => {
                methods.retain(|(_, it)| it.is_virtual() && !it.is_abstract() && !it.is_signature_polymorphic());
                self.write_gated_switch(id, &methods, of_method, |function, it, given| {
                    function.invoke_listed(it, false, given)
                });
            }
            "getField" => {
                self.write_gated_switch(id, &fields, of_field, |function, it, given| {
                    Some(function.get_listed(it, given[0]))
                });
            }
            "setField" => {
                fields.retain(|(_, field)| is_writable(field));
                self.write_gated_switch(id, &fields, of_field, |function, it, given| function.set_listed(it, given));
            }
            "compareAndExchangeField" => {
                fields.retain(|(_, field)| is_writable(field));
                self.write_gated_switch(id, &fields, of_field, |function, it, given| {
                    Some(function.exchange_listed(it, given))
                });
            }
            _ => return None,
        }
        Some(())
    }

    pub(super) fn can_construct(&self, constructor: &'a Method<'a>) -> bool {
        let class = constructor.owner;
        self.world.missing_for_loading(class).is_none() && !class.is_abstract() && !self.takes_name_and_ordinal(class)
    }

    /// Only for the listed classes, and for those that declare a usable member.
    pub(super) fn write_initializers(&mut self, id: MethodId) {
        let usable = self.reflection.members.clone().into_iter().filter(|&(_, it)| it == Permission::Use);
        let mut classes: Classes = usable.map(|(member, _)| self.class(member.owner())).collect();
        classes.extend(&self.reflection.classes);
        let mut cases: Vec<_> = classes.into_iter().map(|class| (self.type_number(class) as usize, class)).collect();
        cases.sort_unstable();
        let symbol_of = |lowerer: &Self, class: ClassId| lowerer.class_symbols[class];
        self.write_gated_switch(id, &cases, symbol_of, |function, class, _| {
            function.initialize_any(class);
            None
        });
    }

    pub(super) fn write_allocator(&mut self, id: MethodId) {
        let mut classes = self.reflection.allocatable.clone();
        classes.retain(|&class| self.program.classes[class].kind == ir::ClassKind::Concrete);
        // The compiler makes the objects of these two, and relies on their contents.
        classes.retain(|&class| class != self.program.known.class && class != self.program.known.string);
        self.write_class_table(id, classes.into_iter().map(|it| (it, it)).collect(), |function, class, _| {
            function.initialize_any(class);
            function.allocate(class)
        });
    }
}

impl<'a> Function<'_, 'a> {
    pub(super) fn unpacked(&mut self, object: Value, ty: Type) -> Value {
        match primitive(ty) {
            Some((_, unbox)) => self.call_library((BOXES, unbox, Overload::Only), &[object]),
            None => self.coerce(object, ty),
        }
    }

    pub(super) fn packed(&mut self, value: Value, ty: Type) -> Value {
        primitive(ty).map_or(value, |(primitive, _)| self.boxed(value, primitive))
    }

    /// A new `Object[]` of the values, boxed by their declared `types`.
    pub(super) fn packed_arguments(&mut self, values: &[Value], types: &[Type]) -> Value {
        let element = Type::Class(self.lowerer.program.known.object);
        let array = self.lowerer.program.array_of(element);
        let typed: Vec<_> = values.iter().zip(types).collect();
        self.array_of(array, &typed, |function, &(&value, &ty)| function.packed(value, ty))
    }

    /// Returns an object as this method's result, whose box it must be exactly if that is a primitive.
    pub(super) fn return_unboxed(&mut self, object: Value) {
        let ty = self.result_type();
        let unboxed = |ty| primitive(ty).map_or(object, |(it, _)| self.unboxed(object, it, Origin::Unknown));
        let result = ty.map(unboxed);
        self.return_value(result);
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
    pub(super) fn receiver_of(&mut self, member: Member<'a>, receiver: Value) -> Option<Value> {
        if member.flags().has(Flags::STATIC) {
            self.initialize(member.owner());
            return None;
        }
        self.check_not_null(receiver);
        let owner = self.lowerer.class(member.owner());
        Some(self.coerce(receiver, Type::Class(owner)))
    }

    pub(super) fn construct_listed(&mut self, constructor: &'a Method<'a>, arguments: Value) -> Value {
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

    /// `given` is the receiver and the array of arguments.
    pub(super) fn invoke_listed(&mut self, method: &'a Method<'a>, dispatches: bool, given: &[Value]) -> Option<Value> {
        let mut all: Vec<Value> = self.receiver_of(Member::Method(method), given[0]).into_iter().collect();
        all.extend(self.unpacked_arguments(method, given[1]));
        let id = self.lowerer.method(method);
        let dispatch = if dispatches && method.is_virtual() { Dispatch::Virtual } else { Dispatch::Direct };
        let result = self.invoke(dispatch, id, &all)?;
        Some(self.packed(result, self.code.type_of(result)))
    }

    pub(super) fn get_listed(&mut self, field: &'a Field<'a>, receiver: Value) -> Value {
        let declared = self.world.field_type(field);
        let value = match self.receiver_of(Member::Field(field), receiver) {
            None if let Some(constant) = self.world.field_constant(field) => self.constant(constant, declared),
            None if let Some(named) = self.world.field_class_literal(field) => self.class_literal(named),
            object => {
                let field = self.lowerer.field(field);
                if let Some(object) = object { self.load(object, field) } else { self.load_static(field) }
            }
        };
        let ty = self.lowerer.declared_type(field);
        self.packed(value, ty)
    }

    /// `given` is the receiver and the value. There is no result.
    pub(super) fn set_listed(&mut self, field: &'a Field<'a>, given: &[Value]) -> Option<Value> {
        let object = self.receiver_of(Member::Field(field), given[0]);
        let field = self.lowerer.field(field);
        let value = self.unpacked(given[1], self.lowerer.program.fields[field].ty);
        self.code.effect(object.map_or(Op::StoreStatic { field, value }, |object| Op::Store { object, field, value }));
        None
    }

    /// `given` is the receiver, the expected value and its replacement. Gives the value that the field had.
    fn exchange_listed(&mut self, field: &'a Field<'a>, given: &[Value]) -> Value {
        let id = self.lowerer.field(field);
        let ty = self.lowerer.program.fields[id].ty;
        if ty.is_floating() {
            return self.exchange_floating(field, given);
        }
        if let Type::Class(class) = ty {
            // An expected value of another class only fails to match, and must not be cast.
            let is_null = self.is_zero(given[1]);
            self.code.resume(is_null.no);
            let fits = self.code.branch(Condition::InstanceOf(given[1], class));
            self.code.resume(fits.no);
            let current = self.get_listed(field, given[0]);
            self.return_value(Some(current));
            self.code.resume(fits.yes);
            self.code.resume(is_null.yes);
        }
        let mut arguments: Vec<Value> = self.receiver_of(Member::Field(field), given[0]).into_iter().collect();
        arguments.extend([given[1], given[2]].map(|operand| self.unpacked(operand, ty)));
        let atomic = Atomic { update: AtomicUpdate::CompareAndExchange, variable: AtomicVariable::Field(id) };
        let method = self.lowerer.atomic_method(self.lowerer.program.methods[self.method].class, atomic);
        let old = self.invoke(Dispatch::Direct, method, &arguments).unwrap_or_else(|| self.abandon());
        self.packed(old, ty)
    }

    /// Compares bits, as the boxes do. This is not atomic, so the library holds a lock.
    fn exchange_floating(&mut self, field: &'a Field<'a>, given: &[Value]) -> Value {
        let old = self.get_listed(field, given[0]);
        let is_equal = self.call_library((OBJECTS, "equals", Overload::Arity(2)), &[old, given[1]]);
        let is_expected = self.is_true(is_equal);
        self.code.resume(is_expected.yes);
        self.set_listed(field, &[given[0], given[2]]);
        self.code.resume(is_expected.no);
        old
    }
}
