//! Loops. Only the header changes the counter, so each ends whatever its body does.

use super::plan::Effects;
use super::references::MAX_LENGTH;
use super::scope::{Place, Scope, element_slot};
use super::types::{Slot, Type};

/// No loop starts in code that may already run this often.
const MAX_REPEATS: usize = 10;

/// The type of the counter `#`, and a header that turns at most five times.
const COUNTED: &[(Type, &str)] = &[
    (Type::Int, "# = 0; # < 2; #++"),
    (Type::Int, "# = 0; # < 3; #++"),
    (Type::Int, "# = 0; # <= 4; #++"),
    (Type::Int, "# = 0; # < 0; #++"),
    (Type::Int, "# = 3; # >= 0; #--"),
    (Type::Int, "# = -2; # != 4; # += 2"),
    (Type::Int, "# = 0; # < T.hide(3); #++"),
    (Type::Int, "# = 1; # != 0; # <<= 8"),
    (Type::Int, "# = 2147483645; # > 0; #++"),
    (Type::Int, "# = 2147483644; # < 2147483647; #++"),
    (Type::Int, "# = -2147483646; # < 0; #--"),
    (Type::Int, "# = 1; # > 0; # += 1073741824"),
    (Type::Byte, "# = 125; # > 0; #++"),
    (Type::Char, "# = 2; # < 3; #--"),
    (Type::Long, "# = 2147483646; # < 2147483650L; #++"),
];

/// Headers over the array `@` that stay in its bounds, and those that may leave them.
const WITHIN: &[&str] = &[
    "# = 0; # < @.length; #++",
    "# = 0; # < @.length; #++",
    "# = 1; # < @.length; #++",
    "# = 0; # < @.length - 1; #++",
    "# = 0; # < @.length; # += 2",
    "# = @.length - 1; # >= 0; #--",
    "# = @.length - 1; # > 0; #--",
];
const BEYOND: &[&str] = &[
    "# = 0; # <= @.length; #++",
    "# = -1; # < @.length; #++",
    "# = T.hide(-1); # < @.length; #++",
    "# = 0; # < @.length + 1; #++",
    "# = 0; # < 3; #++",
    "# = 0; # < T.hide(4); #++",
    "# = @.length; # >= 0; #--",
    "# = @.length - 1; # >= -1; #--",
    "# = 1; # < @.length && # != -2147483647; # += 2147483647",
];

impl Scope<'_> {
    /// A label, and the scope of a body that runs at most `turns` times.
    fn enter_loop(&self, turns: usize) -> Option<(String, Self)> {
        let (label, mut inner) = (self.fresh_name("l"), self.clone());
        inner.repeats *= turns;
        inner.loop_labels.push(label.clone());
        (self.repeats < MAX_REPEATS).then_some((label, inner))
    }

    fn counter(&mut self, ty: Type) -> String {
        let name = self.fresh_name("i");
        self.places.push(Place::in_heap(name.clone(), Slot::free(ty), false));
        name
    }

    pub fn counted_loop(&mut self, nesting: i32) -> Option<String> {
        let (label, mut inner) = self.enter_loop(5)?;
        let (ty, header) = &COUNTED[self.dice.below(COUNTED.len())];
        let header = header.replace('#', &inner.counter(ty.clone()));
        // The same load before and after the stores and calls of each turn.
        let watched = self.place(&|_| true);
        let shown = watched.as_ref().and_then(|place| self.show(&place.text, &place.slot.ty)).unwrap_or_default();
        inner.places.extend(watched);
        let body = inner.statements(self.dice.between(1, 3), nesting);
        Some(format!("{label}: for ({} {header}) {{\n{shown}{body}}}\n{shown}", self.plan.name(ty)))
    }

    pub fn array_loop(&mut self, nesting: i32) -> Option<String> {
        let (declaration, array) = match self.place(&|ty| ty.element().is_some()) {
            _ if self.repeats >= MAX_REPEATS => return None,
            Some(array) if self.dares(70) => (String::new(), array),
            _ => {
                let slot = Slot::new(Type::Array(Box::new(self.plan.any_type(self.dice))), self.dice);
                let value = self.new_array(&slot, self.dice, 1);
                self.declare(slot, &value, self.dice.percent(50))
            }
        };
        let (label, mut inner) = self.enter_loop(MAX_LENGTH + 2)?;
        inner.places.push(array.clone());
        let (header, element) = if self.dice.percent(15) {
            let element = Place::local(self.fresh_name("v"), element_slot(&array.slot), false);
            (format!("{} {} : {}", self.plan.name(&element.slot.ty), element.text, array.text), element)
        } else {
            let counter = inner.counter(Type::Int);
            let bounding = self.local(&|ty| ty.element().is_some()).filter(|_| self.dares(15));
            let header = self.dice.pick(if self.dares(20) { BEYOND } else { WITHIN });
            let header = header.replace('#', &counter).replace('@', &bounding.as_ref().unwrap_or(&array).text);
            let offset = if self.dares(20) { self.dice.pick(&[" + 1", " - 1", " * 2"]) } else { "" };
            (format!("int {header}"), self.element_of(&array, &format!("{counter}{offset}")))
        };
        let before = inner.statements(self.dice.below(2), 0);
        let access = match inner.show(&element.text, &element.slot.ty) {
            Some(shown) if !element.is_assignable || self.dice.percent(60) => shown,
            _ if element.is_assignable => format!("{} = {};\n", element.text, inner.expression(&element.slot.ty, 1)),
            _ => String::new(),
        };
        let after = inner.with(element).statements(self.dice.below(3), nesting);
        Some(format!("{declaration}{label}: for ({header}) {{\n{before}{access}{after}}}\n"))
    }

    pub fn conditional_loop(&mut self, nesting: i32) -> Option<String> {
        let (label, mut inner) = self.enter_loop(4)?;
        let turns = self.fresh_name("w");
        let (test, subject) = inner.guard(1);
        inner.places.extend(subject);
        let (test, body) = (format!("{turns}++ < 3 && {test}"), inner.block(nesting));
        Some(if self.dice.percent(50) {
            format!("int {turns} = 0;\n{label}: while ({test}) {{\n{body}}}\n")
        } else {
            format!("int {turns} = 0;\n{label}: do {{\n{body}}} while ({test});\n")
        })
    }

    /// Turns often enough that an analysis must widen, and that sums overflow.
    pub fn long_loop(&mut self, _: i32) -> Option<String> {
        let turns = self.dice.pick(&[9, 33, 130, 260]);
        if self.repeats > 1 {
            return None;
        }
        let (declaration, sum) = self.declare(Slot::free(Type::Int), &self.literal(&Type::Int), true);
        let (label, mut inner) = self.enter_loop(turns)?;
        inner.effects = Effects::NONE;
        let counter = inner.counter(Type::Int);
        let step = format!("{} {}= {};\n", sum.text, self.dice.word("+ + - *"), inner.operand(&Type::Int, 1));
        let body = step + &inner.statements(self.dice.below(2), 1);
        let after = self.with(sum).branch(0)?;
        let header = format!("int {counter} = 0; {counter} < {turns}; {counter}++");
        Some(format!("{declaration}{label}: for ({header}) {{\n{body}}}\n{after}"))
    }
}
