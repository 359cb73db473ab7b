//! Classes, with their fields, initialisers, constructors and methods.

use super::plan::{Class, Effects, Field, Kind, Method, NODE, TOP_LEVEL};
use super::scope::{Context, Exit, Place, Scope};
use super::types::{Slot, Type};

/// Changes that keep a body well typed, and make it another function.
const NEAR_MISSES: &[(&str, &str)] =
    &[(" == ", " != "), (" ^ ", " | "), (" >> ", " >>> "), ("Mode.A", "Mode.B"), ("new Fault", "new Mishap")];

pub struct Declarations<'a> {
    context: &'a Context,
    /// What follows the name of each static method.
    static_bodies: Vec<Option<String>>,
    /// The classes and methods for which a body has been written.
    implemented: Vec<(usize, usize)>,
}

impl<'a> Declarations<'a> {
    pub fn new(context: &'a Context) -> Self {
        Self { context, static_bodies: vec![None; context.plan.methods.len()], implemented: vec![] }
    }

    pub fn class(&mut self, index: usize) -> String {
        let Context { plan, dice, .. } = self.context;
        let class = &plan.classes[index];
        let mut text = self.header(class) + &self.statics(index);
        for field in self.fields(index, false) {
            text += &format!("{} {};\n", self.field_type(field), field.name);
        }
        for constructor in 0..class.constructors.len() {
            text += &self.constructor(index, constructor);
        }
        if index == NODE {
            text += "default int id() { return 0; }\n";
        } else if class.kind == Kind::Concrete && dice.percent(85) {
            text += &format!("public int id() {{ return {index}; }}\n");
        }
        for (number, method) in plan.methods.iter().enumerate() {
            if method.is_static && method.class == index {
                text += &self.static_method(number);
            } else if !method.is_static && plan.extends(index, method.class) {
                text += &self.instance_method(index, number);
            }
        }
        text + "}\n\n"
    }

    fn header(&self, class: &Class) -> String {
        let name = |&class: &usize| self.context.plan.classes[class].name.as_str();
        let (keyword, relation) = match class.kind {
            Kind::Interface => ("interface", "extends"),
            Kind::Abstract => ("abstract class", "implements"),
            Kind::Concrete | Kind::Holder => ("class", "implements"),
        };
        let mut header = format!("{keyword} {}", class.name);
        if let Some(parent) = &class.parent {
            header += &format!(" extends {}", name(parent));
        }
        if !class.interfaces.is_empty() {
            header += &format!(" {relation} {}", class.interfaces.iter().map(name).collect::<Vec<_>>().join(", "));
        }
        header + " {\n"
    }

    fn fields(&self, class: usize, is_static: bool) -> impl Iterator<Item = &'a Field> + use<'a> {
        self.context.plan.fields.iter().filter(move |field| field.class == class && field.is_static == is_static)
    }

    fn field_type(&self, field: &Field) -> String {
        format!("{}{}", if field.is_final { "final " } else { "" }, self.context.plan.name(&field.slot.ty))
    }

    /// Initialisers run once, so they may call anything. Half of them use other classes, which makes cycles.
    fn statics(&self, class: usize) -> String {
        let Context { plan, dice, .. } = self.context;
        let effects = Effects { prints: dice.percent(35), throws: plan.has_errors && dice.percent(20) };
        let mut scope = Scope::new(self.context, TOP_LEVEL - 1, effects, Exit::Never);
        scope.confined_to = dice.percent(45).then_some(class);
        let block = |chance| {
            if plan.classes[class].kind == Kind::Interface || !dice.percent(chance) {
                return String::new();
            }
            let failure =
                if scope.dares(40) { format!("if ({}) {}", scope.condition(0), scope.throw()) } else { "".into() };
            format!("static {{\n{}{failure}}}\n", scope.block(1))
        };
        let mut text = String::new();
        for field in self.fields(class, true) {
            text += &block(10);
            text += &format!("static {} {}", self.field_type(field), field.name);
            if field.is_final || dice.percent(if field.slot.ty.is_reference() { 90 } else { 70 }) {
                let Slot { ty, .. } = &field.slot;
                let value = if dice.percent(40) { scope.expression(ty, 1) } else { scope.value_for(&field.slot, 1) };
                text += &format!(" = {value}");
            }
            text += ";\n";
        }
        text + &block(if plan.classes[class].kind == Kind::Holder { 45 } else { 15 })
    }

    /// Adds the parameters to the scope, and returns their declarations.
    fn parameters(&self, scope: &mut Scope, parameters: &[Slot]) -> String {
        let declare = |slot: &Slot| {
            let name = scope.fresh_name("p");
            scope.places.push(Place::local(name.clone(), slot.clone(), scope.dice.percent(40)));
            format!("{} {name}", scope.plan.name(&slot.ty))
        };
        parameters.iter().map(declare).collect::<Vec<_>>().join(", ")
    }

    fn constructor(&self, index: usize, number: usize) -> String {
        let Context { plan, dice, .. } = self.context;
        let class = &plan.classes[index];
        let is_plain = class.constructor_level == 0;
        let mut scope = Scope::new(self.context, class.constructor_level, class.constructor_effects, Exit::Never);
        scope.constructing = is_plain.then_some(index);
        let mut text = format!("{}({}) {{\n", class.name, self.parameters(&mut scope, &class.constructors[number]));
        let delegates = number > 0 && dice.percent(40);
        if delegates {
            text += &format!("this({});\n", scope.arguments(&class.constructors[0], 0));
        } else if let Some(parent) = class.parent {
            let parameters = dice.any(plan.classes[parent].constructors.iter()).expect("a class has a constructor");
            text += &format!("super({});\n", scope.arguments(parameters, 0));
        }
        let with_this = scope.with(Place::local("this".into(), Slot::free(Type::Class(index)), false));
        // These can read a field, or let `this` escape, before the fields below are set.
        let interlude =
            || if dice.percent(if is_plain { 8 } else { 50 }) { self.escape(&with_this) } else { "".into() };
        for field in self.fields(index, false).filter(|_| !delegates) {
            text += &interlude();
            let scope = if dice.percent(15) { &with_this } else { &scope };
            let value = match scope.local(&|ty| plan.fits(ty, &field.slot.ty)) {
                Some(parameter) if dice.percent(60) => parameter.text,
                _ => scope.value_for(&field.slot, 1),
            };
            let store = format!("this.{} = {value};\n", field.name);
            match dice.below(12) {
                0 if !field.is_final => {}
                1 if !field.is_final => text += &format!("if ({}) {store}", scope.condition(0)),
                _ => text += &store,
            }
        }
        text + &interlude() + "}\n"
    }

    fn escape(&self, scope: &Scope) -> String {
        let this = &scope.places.last().expect("`this` is in scope").slot.ty;
        let is_own = |method: &&Method| {
            !method.is_static && method.level < scope.level && scope.plan.fits(this, &Type::Class(method.class))
        };
        let method = scope.dice.any(scope.plan.methods.iter().filter(is_own));
        let holder = scope.static_field(&|ty| scope.plan.fits(this, ty)).filter(|place| place.is_assignable);
        match (method, holder) {
            (Some(method), _) if scope.dice.percent(60) && scope.afford(method.level) => {
                format!("this.{}({});\n", method.name, scope.arguments(&method.parameters, 0))
            }
            (_, Some(holder)) if scope.dice.percent(50) => format!("{} = this;\n", holder.text),
            _ => format!("{{\n{}}}\n", scope.block(1)),
        }
    }

    fn result_and_name(&self, method: &Method) -> String {
        let result = method.result.as_ref().map_or("void".into(), |slot| self.context.plan.name(&slot.ty));
        format!("{result} {}", method.name)
    }

    fn static_method(&mut self, number: usize) -> String {
        let Context { plan, dice, .. } = self.context;
        let method = &plan.methods[number];
        let body = match method.twin.and_then(|twin| self.static_bodies[twin].as_ref()) {
            Some(body) => match dice.any(NEAR_MISSES.iter().filter(|(old, _)| body.contains(old))) {
                Some((old, new)) if dice.percent(60) => body.replacen(old, new, 1),
                _ => body.clone(),
            },
            None if dice.percent(15) => {
                return format!("static {}{}", self.result_and_name(method), self.recursive_body(method));
            }
            None => self.body(method, None, false),
        };
        self.static_bodies[number] = Some(body.clone());
        format!("static {}{body}", self.result_and_name(method))
    }

    fn instance_method(&mut self, class: usize, number: usize) -> String {
        let Context { plan, dice, .. } = self.context;
        let (method, kind) = (&plan.methods[number], plan.classes[class].kind);
        let has_body = |class| self.implemented.iter().any(|&(it, of)| of == number && plan.extends(class, it));
        if class == method.class && method.is_abstract {
            let parameters = self.parameters(&mut self.scope_of(method), &method.parameters);
            return format!("public abstract {}({parameters});\n", self.result_and_name(method));
        }
        // Only the last interface overrides, so that no class inherits two unrelated defaults.
        let may_override = kind != Kind::Interface || plan.classes[class + 1].kind != Kind::Interface;
        let must = class == method.class || kind == Kind::Concrete && !has_body(class);
        if !(must || may_override && dice.percent(35)) {
            return String::new();
        }
        let body = self.body(method, Some(class), plan.classes[class].parent.is_some_and(has_body));
        self.implemented.push((class, number));
        format!("{} {}{body}", if kind == Kind::Interface { "default" } else { "public" }, self.result_and_name(method))
    }

    fn scope_of(&self, method: &Method) -> Scope<'a> {
        Scope::new(self.context, method.level, method.effects, Exit::Returns(method.result.clone()))
    }

    fn body(&self, method: &Method, this: Option<usize>, has_super: bool) -> String {
        let (dice, mut scope) = (&self.context.dice, self.scope_of(method));
        if let Some(class) = this {
            let own = |field: &&Field| !field.is_static && scope.plan.extends(class, field.class);
            let fields: Vec<Place> =
                scope.plan.fields.iter().filter(own).map(|it| scope.field_of("this", it)).collect();
            scope.places.push(Place::local("this".into(), Slot::free(Type::Class(class)), false));
            scope.places.extend(fields);
        }
        let parameters = self.parameters(&mut scope, &method.parameters);
        let mut body = scope.mark();
        if has_super && dice.percent(30) {
            let call = format!("super.{}({})", method.name, scope.arguments(&method.parameters, 0));
            body += &scope.use_result(&call, method.result.clone());
        }
        body += &scope.statements(dice.pick(if this.is_some() { &[0, 1, 1, 2] } else { &[0, 1, 2, 3] }), 2);
        if scope.dares(6) {
            body += &scope.throw();
        } else if method.result.is_some() {
            body += &scope.final_return();
        }
        format!("({parameters}) {{\n{body}}}\n")
    }

    /// Hands over to a second method, which calls itself three times.
    fn recursive_body(&self, method: &Method) -> String {
        let (mut outer, mut inner) = (self.scope_of(method), self.scope_of(method));
        let [own, passed] = [&mut outer, &mut inner].map(|scope| self.parameters(scope, &method.parameters));
        let names: Vec<&str> = outer.places.iter().map(|place| place.text.as_str()).collect();
        let comma = if names.is_empty() { "" } else { ", " };
        let start = if method.result.is_some() { "return " } else { "" };
        let name = format!("{}.{}Down", outer.plan.classes[method.class].name, method.name);
        inner.repeats = 4;
        inner.places.push(Place::local("depth".into(), Slot::free(Type::Int), false));
        let base = inner.final_return();
        let mut body = inner.statements(1, 1);
        let call = format!("{name}(depth - 1{comma}{})", inner.arguments(&method.parameters, 1));
        body += &inner.use_result(&call, method.result.clone());
        body += &inner.final_return();
        format!(
            "({own}) {{\n{start}{name}(3{comma}{});\n}}\nstatic {}Down(int depth{comma}{passed}) {{\nif (depth <= 0) {base}{body}}}\n",
            names.join(", "),
            self.result_and_name(method),
        )
    }
}
