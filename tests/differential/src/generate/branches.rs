//! `if`, `switch` and `try`.

use super::scope::{Place, Scope};
use super::types::{MODES, STRINGS, Slot, Type};

/// Each comes before its superclasses, as `catch` clauses must.
const CAUGHT: &[(usize, &str)] = &[
    (12, "Mishap"),
    (30, "Fault"),
    (8, "IllegalStateException"),
    (15, "NullPointerException"),
    (8, "ArithmeticException"),
    (10, "ArrayIndexOutOfBoundsException"),
    (6, "ClassCastException | ArrayStoreException | NegativeArraySizeException"),
    (30, "RuntimeException"),
];
const CAUGHT_ERRORS: &[(usize, &str)] =
    &[(15, "Crash"), (15, "ExceptionInInitializerError"), (15, "NoClassDefFoundError"), (20, "Throwable")];

impl Scope<'_> {
    pub fn branch(&mut self, nesting: i32) -> Option<String> {
        let (test, subject) = if self.dice.percent(65) { self.guard(1) } else { (self.condition(2), None) };
        let mut inner = self.clone();
        inner.places.extend(subject);
        let mut statement = format!("if ({test}) {{\n{}", inner.block(nesting));
        if self.dice.percent(45) {
            statement += &format!("}} else {{\n{}", inner.block(nesting));
        }
        Some(statement + "}\n")
    }

    pub fn type_pattern(&mut self, nesting: i32) -> Option<String> {
        let subject = self.place(&Type::is_reference)?;
        let bound = Place::local(self.fresh_name("v"), Slot::free(self.tested_type(&subject.slot.ty)), false);
        let test = format!("(Object) {} instanceof {} {}", subject.text, self.plan.name(&bound.slot.ty), bound.text);
        let (matched, other) = (self.with(bound).block(nesting), self.with(subject).block(nesting));
        Some(format!("if ({test}) {{\n{matched}}} else {{\n{other}}}\n"))
    }

    pub fn value_switch(&mut self, nesting: i32) -> Option<String> {
        let subject =
            self.place(&|ty| *ty == Type::Int || self.effects.throws && matches!(ty, Type::String | Type::Mode))?;
        let mut labels: Vec<String> = Vec::new();
        for _ in 0..self.dice.pick(&[1, 2, 3, 3, 7]) {
            let label = match subject.slot.ty {
                Type::Int => self.likely_literal(&subject.slot),
                Type::Mode => self.dice.word(MODES).into(),
                _ => self.dice.word(STRINGS).into(),
            };
            if !labels.contains(&label) {
                labels.push(label);
            }
        }
        let group = self.dice.between(1, 2).max(labels.len() / 2);
        let mut arms: Vec<String> = labels.chunks(group).map(|labels| format!("case {}", labels.join(", "))).collect();
        if self.dice.percent(70) {
            arms.insert(self.dice.below(arms.len() + 1), "default".into());
        }
        let mut statement = format!("switch ({}) {{\n", subject.text);
        let inner = self.with(subject);
        for arm in arms {
            let end = if self.dice.percent(70) { "break;\n" } else { "" };
            statement += &format!("{arm}: {{\n{}{end}}}\n", inner.block(nesting - 1));
        }
        Some(statement + "}\n")
    }

    pub fn type_switch(&mut self, nesting: i32) -> Option<String> {
        let subject = self.place(&|ty| matches!(ty, Type::Class(_) | Type::Object))?;
        let mut statement = format!("switch ((Object) {}) {{\n", subject.text);
        if !self.dares(40) {
            statement += &format!("case null -> {{\n{}}}\n", self.mark());
        }
        let mut classes = vec![self.plan.any_class(self.dice), self.plan.any_class(self.dice)];
        classes.sort();
        classes.dedup();
        for &class in classes.iter().rev() {
            let bound = Place::local(self.fresh_name("v"), Slot::free(Type::Class(class)), false);
            let label = format!("{} {}", self.plan.classes[class].name, bound.text);
            statement += &format!("case {label} -> {{\n{}}}\n", self.with(bound).block(nesting - 1));
        }
        Some(format!("{statement}default -> {{\n{}}}\n}}\n", self.mark()))
    }

    pub fn handler(&mut self, nesting: i32) -> Option<String> {
        let catchable = CAUGHT.iter().chain(CAUGHT_ERRORS.iter().filter(|_| self.plan.has_errors));
        let caught: Vec<&str> = catchable.filter(|(chance, _)| self.dice.percent(*chance)).map(|it| it.1).collect();
        let mut inner = self.clone();
        // A body that cannot throw leaves its handlers dead.
        inner.effects.throws = self.dice.percent(70) && (self.effects.throws || caught.contains(&"RuntimeException"));
        let resource = if self.effects.prints && self.dice.percent(10) {
            format!("(Resource {} = new Resource({})) ", self.fresh_name("r"), self.dares(30))
        } else {
            String::new()
        };
        let mut statement = format!("try {resource}{{\n{}", inner.statements(self.dice.between(1, 3), nesting));
        if !caught.is_empty() && self.dice.percent(20) {
            statement += &inner.jump().unwrap_or_default();
        }
        for class in &caught {
            let name = self.fresh_name("e");
            let mut inner = self.clone();
            if matches!(*class, "Fault" | "Mishap") {
                inner.places.push(Place::in_heap(format!("{name}.code"), Slot::free(Type::Int), false));
            }
            let report = if self.effects.prints { format!("T.caught({name});\n") } else { String::new() };
            statement += &format!("}} catch ({class} {name}) {{\n{report}{}", inner.statements(1, nesting - 1));
        }
        if caught.is_empty() || self.dice.percent(20) {
            statement += &format!("}} finally {{\n{}", self.block(nesting - 1));
        }
        Some(statement + "}\n")
    }
}
