//! Reading and writing locals, fields and array elements, with their checks in Java's order.

use skipflow_ir::{Check, Op, Type, Value};

use super::function::Function;
use crate::model::{Field, Local};
use crate::tree::{Expression, ExpressionKind};

/// A variable whose operands have been evaluated.
#[derive(Clone, Copy)]
enum Place<'a> {
    Local(&'a Local<'a>),
    Static(&'a Field<'a>),
    Field(Value, &'a Field<'a>),
    Element {
        array: Value,
        index: Value,
    },
    /// What follows is dead code.
    Nowhere,
}

impl<'a> Function<'_, 'a> {
    pub fn read_variable(&mut self, variable: &Expression<'a>) -> Value {
        let place = self.place(variable);
        if let Place::Static(field) | Place::Field(_, field) = place
            && let Some(constant) = self.world.field_constant(field)
        {
            if !field.is_static() {
                self.check_place(place);
            }
            return self.constant(constant, variable.ty);
        }
        if let Place::Static(field) = place
            && let Some(named) = self.world.field_class_literal(field)
        {
            return self.class_literal(named);
        }
        self.check_place(place);
        self.read_place(place)
    }

    pub fn assign(&mut self, target: &Expression<'a>, value: &Expression<'a>) -> Value {
        let place = self.place(target);
        let value = self.expression(value);
        self.at(target.span, |function| {
            function.check_place(place);
            function.write_place(place, value, target)
        })
    }

    pub fn update(&mut self, target: &Expression<'a>, value: &Expression<'a>, gives_old_value: bool) -> Value {
        let place = self.place(target);
        let old = self.at(target.span, |function| {
            function.check_place(place);
            function.read_place(place)
        });
        let new = self.with_current(old, value);
        let new = self.at(target.span, |function| function.write_place(place, new, target));
        if gives_old_value { old } else { new }
    }

    /// Evaluates an expression that starts from `current`.
    pub fn with_current(&mut self, current: Value, expression: &Expression<'a>) -> Value {
        let outer = self.current.replace(current);
        let value = self.expression(expression);
        self.current = outer;
        value
    }

    fn place(&mut self, variable: &Expression<'a>) -> Place<'a> {
        match &variable.kind {
            ExpressionKind::Local(local) => Place::Local(local),
            ExpressionKind::Field { target: Some(target), field } if !field.is_static() => {
                let owner = Type::Class(self.lowerer.class(field.owner));
                Place::Field(self.expression_of_type(target, owner), field)
            }
            ExpressionKind::Field { target, field } => {
                if let Some(target) = target {
                    self.expression(target);
                }
                Place::Static(field)
            }
            ExpressionKind::Element { array, index } => {
                Place::Element { array: self.expression_as(array, array.ty), index: self.expression(index) }
            }
            _ => {
                self.abandon();
                Place::Nowhere
            }
        }
    }

    fn check_place(&mut self, place: Place<'a>) {
        match place {
            Place::Local(_) | Place::Nowhere => {}
            Place::Static(field) => self.initialize(field.owner),
            Place::Field(object, _) => self.check_not_null(object),
            Place::Element { array, index } => {
                self.check_not_null(array);
                self.code.effect(Op::Check(Check::InBounds { array, index }));
            }
        }
    }

    fn read_place(&mut self, place: Place<'a>) -> Value {
        match place {
            Place::Local(local) => self.read_local(local, self.code.span),
            Place::Static(field) => {
                let field = self.lowerer.field(field);
                self.load_static(field)
            }
            Place::Field(object, field) => {
                let field = self.lowerer.field(field);
                self.load(object, field)
            }
            Place::Element { array, index } => self.load_element(array, index),
            Place::Nowhere => self.abandon(),
        }
    }

    /// Gives the value as it was stored.
    fn write_place(&mut self, place: Place<'a>, value: Value, target: &Expression<'a>) -> Value {
        match place {
            Place::Local(local) => self.write_local(local, value, target.span),
            Place::Static(field) | Place::Field(_, field) => {
                let field = self.lowerer.field(field);
                let value = self.coerce(value, self.lowerer.program.fields[field].ty);
                self.code.effect(match place {
                    Place::Field(object, _) => Op::Store { object, field, value },
                    _ => Op::StoreStatic { field, value },
                });
                value
            }
            Place::Element { array, index } => {
                let element = self.lowerer.ty(target.ty);
                let value = self.coerce(value, element);
                self.store_element_checked(array, index, value);
                value
            }
            Place::Nowhere => value,
        }
    }
}
