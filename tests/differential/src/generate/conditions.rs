//! Tests, most of which compare a slot with one of its usual values.

use super::plan::NODE;
use super::scope::{Place, Scope};
use super::types::{Slot, Type};

impl Scope<'_> {
    pub fn condition(&self, depth: i32) -> String {
        let inner = || self.condition(depth - 1);
        match self.dice.below(if depth > 0 { 12 } else { 1 }) {
            6 | 7 => return format!("({} {} {})", inner(), self.dice.word("&& && || || & | ^ =="), inner()),
            8 => return format!("(!{})", inner()),
            9 | 10 => {
                if let Some((call, Some(result))) = self.call(&|result| result.is_some(), depth) {
                    return self.test(&call, &result, depth);
                }
            }
            11 => {
                let ty = self.plan.any_type(self.dice);
                return self.test(&self.operand(&ty, depth), &Slot::free(ty), depth);
            }
            _ => {}
        }
        self.guard(depth).0
    }

    /// A test, and the place that it tells something about.
    pub fn guard(&self, depth: i32) -> (String, Option<Place>) {
        match self.place(&|_| true) {
            Some(place) if place.slot.ty.is_integral() && self.dice.percent(20) => {
                let (least, most) = self.dice.pick(&[(0, 10), (1, 3), (-2, 2), (0, 256), (2, i32::MAX), (i32::MIN, 1)]);
                (format!("({0} >= {least} && {0} < {most})", place.text), Some(place))
            }
            Some(place) => (self.test(&place.text, &place.slot, depth), Some(place)),
            None => (format!("(T.hide({}) > 1)", self.literal(&Type::Int)), None),
        }
    }

    fn test(&self, subject: &str, slot: &Slot, depth: i32) -> String {
        match slot.ty {
            Type::Boolean if self.dice.percent(50) => format!("(!{subject})"),
            Type::Boolean => subject.into(),
            _ if slot.ty.is_number() => self.number_test(subject, slot, depth),
            _ => self.reference_test(subject, slot, depth),
        }
    }

    /// A literal that the slot is likely to hold.
    pub fn likely_literal(&self, slot: &Slot) -> String {
        match slot.usual(self.dice) {
            Some(usual) if self.dice.percent(70) => self.fresh_value(slot, &usual, 0),
            _ => self.literal(&slot.ty),
        }
    }

    fn number_test(&self, subject: &str, slot: &Slot, depth: i32) -> String {
        let (dice, ty) = (self.dice, &slot.ty);
        let (subject, other) = match dice.below(10) {
            0..3 => (subject.into(), self.expression(ty, depth - 1)),
            3 => (subject.into(), format!("({} {} 1)", self.likely_literal(slot), dice.word("+ -"))),
            // The same step on both sides puts the bound on the edge of the range, wrapped or not.
            4 | 5 => {
                let operator = dice.word(if ty.is_integral() { "+ + - * & | ^ << >> >>>" } else { "+ - * /" });
                let step = format!("{operator} {}", self.literal(ty));
                let bound =
                    if dice.percent(30) { "0".into() } else { format!("({} {step})", self.likely_literal(slot)) };
                (format!("({subject} {step})"), bound)
            }
            _ => (subject.into(), self.likely_literal(slot)),
        };
        self.either_way(&subject, dice.word("== != == != < <= > >="), &other)
    }

    fn reference_test(&self, subject: &str, slot: &Slot, depth: i32) -> String {
        let (dice, ty) = (self.dice, &slot.ty);
        let has_literals = matches!(ty, Type::String | Type::Mode);
        let other =
            || if has_literals && dice.percent(70) { self.likely_literal(slot) } else { self.operand(ty, depth) };
        match dice.below(10) {
            0..3 => self.either_way(subject, dice.word("== !="), "null"),
            // Java leaves open whether two runs of a lambda expression give the same object.
            3..6 if *ty == Type::Op || *ty == Type::Object => format!("T.identical({subject}, {})", other()),
            3..6 => self.either_way(&format!("((Object) {subject})"), dice.word("== !="), &other()),
            6..9 if has_literals && self.dares(50) => format!("{subject}.equals({})", other()),
            _ if has_literals => format!("{}.equals({subject})", self.literal(ty)),
            6 if matches!(ty, Type::Class(_)) && self.effects.throws => {
                let class = &self.plan.classes[self.plan.any_class(dice)].name;
                format!("((Object) {subject}.getClass() {} {class}.class)", dice.word("== !="))
            }
            _ => format!("((Object) {subject} instanceof {})", self.plan.name(&self.tested_type(ty))),
        }
    }

    /// A type that some values of `ty` may have.
    pub fn tested_type(&self, ty: &Type) -> Type {
        match ty {
            Type::Class(_) => Type::Class(self.plan.any_class(self.dice)),
            Type::Array(element) if element.is_reference() => Type::Array(Box::new(self.tested_type(element))),
            Type::Object => Some(self.plan.any_type(self.dice)).filter(Type::is_reference).unwrap_or(Type::Class(NODE)),
            _ => ty.clone(),
        }
    }

    fn either_way(&self, left: &str, operator: &str, right: &str) -> String {
        let (left, right) = if self.dice.percent(25) { (right, left) } else { (left, right) };
        format!("({left} {operator} {right})")
    }
}
