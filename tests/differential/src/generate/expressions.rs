//! Expressions of any type, and those that only numbers have. Every compound one is in parentheses.

use super::plan::{LAMBDA_LEVEL, NODE};
use super::scope::Scope;
use super::types::{MODES, Slot, Type};

impl Scope<'_> {
    /// What to store in `slot`: mostly one of its usual values.
    pub fn value_for(&self, slot: &Slot, depth: i32) -> String {
        match slot.usual(self.dice) {
            Some(usual) if self.dice.percent(85) => self.fresh_value(slot, &usual, depth),
            _ => self.expression(&slot.ty, depth),
        }
    }

    /// Has exactly the type `ty` if that is primitive, and else a subtype.
    pub fn expression(&self, ty: &Type, depth: i32) -> String {
        if depth > 0
            && let Some(compound) = (0..2).find_map(|_| self.compound(ty, depth))
        {
            return compound;
        }
        match self.place(&|it| self.plan.fits(it, ty)) {
            Some(place) if self.dice.percent(80) => place.text,
            _ => self.fresh_value(&Slot::free(ty.clone()), self.dice, depth),
        }
    }

    fn compound(&self, ty: &Type, depth: i32) -> Option<String> {
        let operand = || self.operand(ty, depth);
        match self.dice.below(20) {
            0..5 => Some(self.call(&|result| result.is_some_and(|it| self.plan.fits(it, ty)), depth)?.0),
            5..7 => Some(format!("({} ? {} : {})", self.condition(depth - 1), operand(), operand())),
            7..9 => self.through_helper(ty, depth),
            9 if self.dice.percent(50) => {
                let place = self.assignable(&|it| it == ty)?;
                Some(format!("({} = {})", place.text, self.value_for(&place.slot, depth - 1)))
            }
            9 if self.dice.percent(50) => Some(self.switch_expression(ty, depth)),
            10 => {
                let fields = self.plan.fields.iter().filter(|it| !it.is_static && self.plan.fits(&it.slot.ty, ty));
                let field = self.dice.any(fields)?;
                Some(self.field_of(&self.receiver(field.class, depth - 1)?, field).text)
            }
            _ if *ty == Type::Boolean => Some(self.condition(depth)),
            _ if ty.is_narrow() => Some(self.conversion(ty, depth)),
            11..14 if *ty == Type::Int => self.measurement(depth),
            _ if ty.is_number() => self.arithmetic(ty, depth),
            _ => self.compound_reference(ty, depth),
        }
    }

    pub fn operand(&self, ty: &Type, depth: i32) -> String {
        self.expression(ty, depth - self.dice.pick(&[1, 1, 2]))
    }

    pub fn literal(&self, ty: &Type) -> String {
        ty.literal(self.dice).expect("the type has literals")
    }

    fn arithmetic(&self, ty: &Type, depth: i32) -> Option<String> {
        let (dice, operand) = (self.dice, || self.operand(ty, depth));
        let right = || if dice.percent(50) { self.literal(ty) } else { operand() };
        Some(match dice.below(16) {
            0..5 => format!("({} {} {})", operand(), dice.word("+ + - *"), right()),
            5..7 => self.conversion(ty, depth),
            7 => format!("(- {})", operand()),
            8 => format!("Math.{}({}, {})", dice.word("min max"), operand(), right()),
            9 if dice.percent(50) => format!("Math.abs({})", operand()),
            9 => format!("({}{})", self.assignable(&|it| it == ty)?.text, dice.word("++ --")),
            _ if ty.is_floating() => format!("({} {} {})", operand(), dice.word("/ / * - %"), right()),
            10 if self.dares(50) => format!("({} {} {})", operand(), dice.word("/ %"), right()),
            10 | 11 => format!("({} {} {})", operand(), dice.word("/ %"), dice.word("1 2 3 4 7 8 10 -1 -2 -3")),
            12 => format!("({} {} {})", operand(), dice.word("<< >> >>>"), self.expression(&Type::Int, 0)),
            13 if dice.percent(30) => format!("(~{})", operand()),
            13 => format!("({} {} {})", operand(), dice.word("<< >> >>>"), dice.word("1 2 8 28 31 32 33 63 -1")),
            _ => format!("({} {} {})", operand(), dice.word("& & | ^"), right()),
        })
    }

    fn conversion(&self, to: &Type, depth: i32) -> String {
        let from = Some(self.plan.any_type(self.dice)).filter(Type::is_number).unwrap_or(Type::Int);
        let detour = if self.dice.percent(30) { self.dice.word("(byte) (short) (char) (long) (float)") } else { "" };
        format!("(({}) {detour}{})", self.plan.name(to), self.operand(&from, depth))
    }

    /// An int that tells something of a reference.
    fn measurement(&self, depth: i32) -> Option<String> {
        let ty = self.plan.any_type(self.dice);
        if !self.effects.throws || !ty.is_reference() {
            return Some(format!("T.hide({})", self.literal(&Type::Int)));
        }
        let value = self.operand(&ty, depth);
        Some(match ty {
            Type::String => format!("{value}.{}", self.dice.word("length() hashCode()")),
            Type::Mode => format!("{value}.{}", self.dice.word("ordinal() weight() code")),
            Type::Array(_) => format!("{value}.length"),
            Type::Op if self.level > LAMBDA_LEVEL && self.effects.prints && self.afford(LAMBDA_LEVEL) => {
                format!("{value}.apply({})", self.operand(&Type::Int, depth))
            }
            Type::Class(_) => format!("{value}.id()"),
            Type::Object if self.dares(20) => format!("((int) (Integer) (Object) {value})"),
            _ => format!("{}.id()", self.receiver(NODE, depth - 1)?),
        })
    }

    /// Passes values through one of the prelude's small methods, which many call sites share.
    fn through_helper(&self, ty: &Type, depth: i32) -> Option<String> {
        let operand = || self.operand(ty, depth);
        let class = if ty.is_reference() { format!("T.<{}>", self.plan.name(ty)) } else { "T.".into() };
        Some(match (ty, self.dice.below(6)) {
            (Type::Boolean, _) => format!("T.not({})", operand()),
            (Type::Int, 0 | 1) => format!("T.sameInt({})", operand()),
            (Type::Int, 2) => format!("T.clamp({}, {}, {})", operand(), self.literal(ty), self.literal(ty)),
            (Type::Int, 3) => format!("T.next({})", operand()),
            (Type::Int, 4) => format!("T.exchangeInt({})", operand()),
            (Type::Int, _) => format!("T.pickInt({}, {}, {})", self.condition(0), operand(), operand()),
            _ if !ty.is_reference() => return None,
            (Type::Object, 0) => format!("T.exchange({})", operand()),
            (_, 1) if self.effects.throws => format!("{class}checked({})", operand()),
            (_, 2) => format!("{class}orElse({}, {})", operand(), operand()),
            (_, 3) => format!("{class}pick({}, {}, {})", self.condition(0), operand(), operand()),
            _ => format!("{class}same({})", operand()),
        })
    }

    fn switch_expression(&self, ty: &Type, depth: i32) -> String {
        let arm = |label: &str| format!("{label} -> {}; ", self.expression(ty, 0));
        let (selector, arms): (_, String) = if self.dares(30) {
            let arms = MODES.split(' ').map(|mode| arm(&format!("case {mode}")));
            (self.operand(&Type::Mode, depth), arms.collect())
        } else {
            (self.operand(&Type::Int, depth), ["case 0", "case 1, 3", "default"].map(arm).concat())
        };
        format!("(({}) (switch ({selector}) {{ {arms}}}))", self.plan.name(ty))
    }
}
