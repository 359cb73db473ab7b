//! Blocks and simple statements. Each statement can complete normally, so none is unreachable to javac.

use super::dice::Dice;
use super::plan::{LAMBDA_LEVEL, TOP_LEVEL};
use super::scope::{Exit, Place, Scope};
use super::types::{Slot, Type};

/// Writes a statement whose blocks nest at most that deep, if the scope has what it needs.
type Form<'a> = fn(&mut Scope<'a>, i32) -> Option<String>;

impl<'a> Scope<'a> {
    pub fn statements(&mut self, count: usize, nesting: i32) -> String {
        (0..count).map(|_| self.statement(nesting)).collect()
    }

    fn statement(&mut self, nesting: i32) -> String {
        let nested = |weight| if nesting > 0 { weight } else { 0 };
        let mut forms: [(usize, Form<'a>); 19] = [
            (6, Self::declaration),
            (8, Self::assignment),
            (3, Self::update),
            (7, Self::observation),
            (9, Self::invocation),
            (2, Self::short_lived_object),
            (1, Self::swap),
            (1, Self::array_copy),
            (3, Self::guarded_jump),
            (nested(12), Self::branch),
            (nested(2), Self::type_pattern),
            (nested(3), Self::value_switch),
            (nested(1), Self::type_switch),
            (nested(5), Self::handler),
            (nested(3), Self::counted_loop),
            (nested(4), Self::array_loop),
            (nested(1), Self::conditional_loop),
            (nested(1), Self::long_loop),
            (nested(1), Self::block_lambda),
        ];
        let taste = Dice::new(self.context.taste);
        for (weight, _) in &mut forms[5..] {
            *weight *= taste.pick(&[0, 1, 1, 1, 3]);
        }
        loop {
            if let Some(statement) = self.dice.weighted(&forms)(self, nesting - 1) {
                return statement;
            }
        }
    }

    /// The inside of a pair of braces. It says that it was entered, if it may print.
    pub fn block(&self, nesting: i32) -> String {
        self.mark() + &self.clone().statements(self.dice.pick(&[1, 1, 1, 2, 2]), nesting)
    }

    pub fn mark(&self) -> String {
        if self.effects.prints && self.dice.percent(70) {
            format!("T.at({});\n", self.fresh_number())
        } else {
            String::new()
        }
    }

    pub fn declare(&mut self, slot: Slot, value: &str, is_assignable: bool) -> (String, Place) {
        let place = Place::local(self.fresh_name("v"), slot, is_assignable);
        self.places.push(place.clone());
        (format!("{} {} = {value};\n", self.plan.name(&place.slot.ty), place.text), place)
    }

    pub fn declaration(&mut self, _: i32) -> Option<String> {
        let slot = self.plan.any_slot(self.dice);
        let value = if self.dice.percent(50) { self.expression(&slot.ty, 2) } else { self.value_for(&slot, 2) };
        Some(self.declare(slot, &value, self.dice.percent(65)).0)
    }

    fn assignment(&mut self, _: i32) -> Option<String> {
        let place = self.assignable(&|_| true)?;
        Some(format!("{} = {};\n", place.text, self.value_for(&place.slot, 2)))
    }

    pub fn update(&mut self, _: i32) -> Option<String> {
        let Place { text, slot, .. } = self.assignable(&Type::is_number)?;
        let operator = self.dice.word(if slot.ty.is_integral() { "+ + + - * ^ & | << >>>" } else { "+ - * /" });
        Some(format!("{text} {operator}= {};\n", self.operand(&slot.ty, 1)))
    }

    fn observation(&mut self, _: i32) -> Option<String> {
        let ty = self.plan.any_type(self.dice);
        match self.place(&|_| true) {
            Some(place) if self.dice.percent(50) => self.show(&place.text, &place.slot.ty),
            _ => self.show(&self.expression(&ty, 2), &ty),
        }
    }

    pub fn show(&self, value: &str, ty: &Type) -> Option<String> {
        let method = match ty {
            Type::Boolean => "truth",
            _ if ty.is_integral() => "number",
            _ if ty.is_floating() => "real",
            _ => "object",
        };
        self.effects.prints.then(|| format!("T.{method}({value});\n"))
    }

    fn invocation(&mut self, _: i32) -> Option<String> {
        let (call, result) = self.call(&|_| true, 2)?;
        Some(self.use_result(&call, result))
    }

    pub fn use_result(&mut self, call: &str, result: Option<Slot>) -> String {
        let used = result.and_then(|slot| match self.dice.below(5) {
            0 => None,
            1 | 2 => self.show(call, &slot.ty),
            _ => Some(self.declare(slot, call, self.dice.percent(50)).0),
        });
        used.unwrap_or_else(|| format!("{call};\n"))
    }

    /// A new object whose fields the next statements use like locals.
    fn short_lived_object(&mut self, nesting: i32) -> Option<String> {
        let class = self.dice.any(self.plan.fields.iter().filter(|field| !field.is_static))?.class;
        let instance = self.instance_below(class, self.dice, 1)?;
        let (declaration, object) = self.declare(Slot::free(Type::Class(class)), &instance, self.dice.percent(30));
        for field in self.plan.fields.iter().filter(|it| !it.is_static && self.plan.extends(class, it.class)) {
            self.places.push(self.field_of(&object.text, field));
        }
        let uses = self.statements(1, nesting.max(0));
        let last = self.local(&|_| true)?;
        Some(declaration + &uses + &self.show(&last.text, &last.slot.ty).unwrap_or_default())
    }

    /// In a loop, this makes phis that feed each other.
    fn swap(&mut self, _: i32) -> Option<String> {
        let first = self.assignable(&|_| true)?;
        let second = self.assignable(&|ty| *ty == first.slot.ty).filter(|second| second.text != first.text)?;
        let (declaration, kept) = self.declare(first.slot.clone(), &first.text, false);
        Some(format!("{declaration}{} = {1};\n{1} = {2};\n", first.text, second.text, kept.text))
    }

    fn array_copy(&mut self, _: i32) -> Option<String> {
        let target = self.place(&|ty| self.effects.throws && ty.element().is_some())?;
        let is_covariant = target.slot.ty.element().is_some_and(Type::is_reference) && self.dice.percent(30);
        let source = if is_covariant { Type::Array(Box::new(Type::Object)) } else { target.slot.ty.clone() };
        let [from, to, count] = ["0 0 1", "0 0 1", "0 1 1 2"].map(|choices| self.dice.word(choices));
        Some(format!("System.arraycopy({}, {from}, {}, {to}, {count});\n", self.expression(&source, 0), target.text))
    }

    fn guarded_jump(&mut self, _: i32) -> Option<String> {
        let jump = self.jump()?;
        let (test, subject) = self.guard(1);
        let statement = format!("if ({test}) {{\n{}{jump}}}\n", self.mark());
        self.places.extend(subject);
        Some(statement)
    }

    /// A statement that does not complete normally.
    pub fn jump(&self) -> Option<String> {
        match (self.dice.any(self.loop_labels.iter()), &self.exit) {
            (Some(label), _) if self.dice.percent(60) => {
                Some(format!("{} {label};\n", self.dice.word("break continue")))
            }
            _ if self.dares(35) => Some(self.throw()),
            (_, Exit::Returns(_)) if self.level < TOP_LEVEL => Some(self.final_return()),
            _ => None,
        }
    }

    pub fn throw(&self) -> String {
        match self.dice.word("Fault Fault Mishap Mishap Crash IllegalStateException") {
            "Crash" if !self.plan.has_errors => "throw new ArithmeticException();\n".into(),
            class @ ("Fault" | "Mishap") => format!("throw new {class}({});\n", self.expression(&Type::Int, 0)),
            class => format!("throw new {class}();\n"),
        }
    }

    pub fn final_return(&self) -> String {
        match &self.exit {
            Exit::Returns(Some(slot)) if self.dice.percent(40) => format!("return {};\n", self.expression(&slot.ty, 1)),
            Exit::Returns(Some(slot)) => format!("return {};\n", self.value_for(slot, 2)),
            _ => "return;\n".into(),
        }
    }

    fn block_lambda(&mut self, nesting: i32) -> Option<String> {
        let (parameter, mut inner) = self.lambda_scope();
        let is_class = self.dice.percent(40);
        inner.places.retain(|place| !is_class || place.text != "this");
        let body = inner.block(nesting) + &inner.final_return();
        let value = if is_class {
            format!("new Op() {{\npublic int apply(int {parameter}) {{\n{body}}}\n}}")
        } else {
            format!("{parameter} -> {{\n{body}}}")
        };
        let (declaration, op) = self.declare(Slot::free(Type::Op), &value, false);
        let call = format!("{}.apply({})", op.text, self.literal(&Type::Int));
        let shown = (self.effects.throws && self.level > LAMBDA_LEVEL && self.afford(LAMBDA_LEVEL))
            .then(|| self.show(&call, &Type::Int))
            .flatten();
        Some(declaration + &shown.unwrap_or_default())
    }
}
