//! Expressions that make, cast and copy objects.

use super::dice::Dice;
use super::plan::{Effects, LAMBDA_LEVEL, NODE};
use super::scope::{Exit, Place, Scope, element_slot};
use super::types::{Slot, Type};

/// No array is longer, which bounds the loops over them.
pub const MAX_LENGTH: usize = 6;

impl Scope<'_> {
    /// A literal or an allocation, which `choice` picks.
    pub fn fresh_value(&self, slot: &Slot, choice: &Dice, depth: i32) -> String {
        let ty = &slot.ty;
        let value = match ty {
            _ if ty.is_reference() && choice.percent(self.plan.nulls) => None,
            Type::Class(class) => self.instance_below(*class, choice, depth),
            Type::Array(_) => Some(self.new_array(slot, choice, depth)),
            Type::Op => Some(self.lambda(choice, depth)),
            Type::Object => Some(match self.plan.any_type(choice) {
                Type::Object => "new Object()".into(),
                Type::Int => format!("((Object) Integer.valueOf({}))", choice.word("0 1 127 128")),
                other => {
                    let ty = if other.is_reference() { other } else { Type::Class(NODE) };
                    format!("((Object) {})", self.fresh_value(&Slot::free(ty), choice, depth - 1))
                }
            }),
            _ => ty.literal(choice),
        };
        value.unwrap_or_else(|| format!("(({}) null)", self.plan.name(ty)))
    }

    pub fn new_array(&self, slot: &Slot, choice: &Dice, depth: i32) -> String {
        let mut element = element_slot(slot);
        if let Type::Class(class) = element.ty
            && choice.percent(20)
        {
            element.ty = Type::Class(choice.any(self.plan.concrete_below(class)).unwrap_or(class));
        }
        let name = self.plan.name(&element.ty);
        if depth >= -1 && choice.percent(if element.ty.is_reference() { 75 } else { 50 }) {
            let elements = vec![element; choice.pick(&[1, 2, 2, 3, 3, 4])];
            return format!("(new {name}[] {{{}}})", self.arguments(&elements, depth.min(1) - 1));
        }
        let length = match self.dice.below(10) {
            0 if depth > 0 && self.effects.throws => format!("{} % 4", self.expression(&Type::Int, 0)),
            1 | 2 if depth > 0 => format!("({} & 3) + 1", self.expression(&Type::Int, 0)),
            _ => choice.pick(&[0, 2, 3, 3, 4, 5, MAX_LENGTH]).to_string(),
        };
        let (base, brackets) = name.split_at(name.find('[').unwrap_or(name.len()));
        let inner = if choice.percent(70) { brackets.replacen("[]", "[2]", 1) } else { brackets.into() };
        format!("(new {base}[{length}]{inner})")
    }

    fn lambda(&self, choice: &Dice, depth: i32) -> String {
        if depth < 0 || choice.percent(25) {
            return format!("((Op) T::{})", choice.word("sameInt next exchangeInt"));
        }
        let (parameter, inner) = self.lambda_scope();
        format!("((Op) {parameter} -> {})", inner.expression(&Type::Int, depth.min(1)))
    }

    /// The name of a lambda's parameter, and the scope of its body.
    pub fn lambda_scope(&self) -> (String, Self) {
        let exit = Exit::Returns(Some(Slot::free(Type::Int)));
        let mut inner = Scope::new(self.context, LAMBDA_LEVEL, Effects::ALL, exit);
        inner.places = self.places.iter().filter(|place| place.is_capturable).cloned().collect();
        let parameter = self.fresh_name("x");
        inner.places.push(Place::local(parameter.clone(), Slot::free(Type::Int), false));
        (parameter, inner)
    }

    pub fn compound_reference(&self, ty: &Type, depth: i32) -> Option<String> {
        let name = self.plan.name(ty);
        match (ty, self.dice.below(8)) {
            (_, 0) if self.dares(40) => {
                let wider = if matches!(ty, Type::Class(_)) { Type::Class(NODE) } else { Type::Object };
                let source = if self.dice.percent(70) { ty } else { &wider };
                Some(format!("(({name}) (Object) {})", self.operand(source, depth)))
            }
            // Equal to a literal at times, and never the same object.
            (Type::String, 1..4) => Some(format!("(\"a\" + ({} & 1))", self.operand(&Type::Int, depth))),
            (Type::String, 4) if self.effects.throws => Some(format!("{}.name()", self.operand(&Type::Mode, depth))),
            (Type::Mode, 1..3) => Some(format!("Mode.values()[{} & 3]", self.operand(&Type::Int, depth))),
            (Type::Array(_), 1) if self.effects.throws => Some(format!("{}.clone()", self.operand(ty, depth))),
            _ => None,
        }
    }
}
