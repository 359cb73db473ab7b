//! What the code at one point can name and call.

use std::cell::Cell;
use std::rc::Rc;

use super::dice::Dice;
use super::plan::{Effects, Field, Level, Method, Plan};
use super::types::{Slot, Type};

/// How many times more work a level may do than the one below it.
const GROWTH: usize = 5;

/// A local, field or element. Its text calls nothing, so it can be repeated.
#[derive(Clone)]
pub struct Place {
    pub text: String,
    pub slot: Slot,
    pub is_assignable: bool,
    pub is_capturable: bool,
}

impl Place {
    pub fn local(text: String, slot: Slot, is_assignable: bool) -> Self {
        Self { text, slot, is_assignable, is_capturable: !is_assignable }
    }

    pub fn in_heap(text: String, slot: Slot, is_assignable: bool) -> Self {
        Self { text, slot, is_assignable, is_capturable: false }
    }
}

#[derive(Clone)]
pub enum Exit {
    /// Constructors and initialisers run to their end.
    Never,
    Returns(Option<Slot>),
}

/// What all the scopes of one program share.
pub struct Context {
    pub plan: Plan,
    pub dice: Dice,
    /// Scales the weight of each form of statement, so that programs differ in kind.
    pub taste: u64,
    pub names: Cell<usize>,
}

#[derive(Clone)]
pub struct Scope<'a> {
    pub context: &'a Context,
    pub plan: &'a Plan,
    pub dice: &'a Dice,
    /// The locals, and the fields and elements that were tested lately. The last are used most.
    pub places: Vec<Place>,
    pub level: Level,
    pub effects: Effects,
    pub exit: Exit,
    pub loop_labels: Vec<String>,
    /// How often the loops around may repeat this code.
    pub repeats: usize,
    /// In a constructor of level 0, which allocates only the classes before its own.
    pub constructing: Option<usize>,
    /// In an initialiser that keeps to the static members of its own class.
    pub confined_to: Option<usize>,
    work_left: Rc<Cell<usize>>,
}

impl<'a> Scope<'a> {
    pub fn new(context: &'a Context, level: Level, effects: Effects, exit: Exit) -> Self {
        Self {
            context,
            plan: &context.plan,
            dice: &context.dice,
            places: vec![],
            level,
            effects,
            exit,
            loop_labels: vec![],
            repeats: 1,
            constructing: None,
            confined_to: None,
            work_left: Rc::new(Cell::new(GROWTH.pow(level).max(2))),
        }
    }

    pub fn fresh_number(&self) -> usize {
        self.context.names.replace(self.context.names.get() + 1)
    }

    pub fn fresh_name(&self, prefix: &str) -> String {
        format!("{prefix}{}", self.fresh_number())
    }

    pub fn with(&self, place: Place) -> Self {
        let mut inner = self.clone();
        inner.places.push(place);
        inner
    }

    /// Books the work of a call to something of this level, if that much is left.
    pub fn afford(&self, level: Level) -> bool {
        let left = self.work_left.get().checked_sub(self.repeats * GROWTH.pow(level));
        left.inspect(|&left| self.work_left.set(left)).is_some()
    }

    /// Whether to write something that may throw, which is wanted `chance` times in a hundred.
    pub fn dares(&self, chance: usize) -> bool {
        self.effects.throws && self.dice.percent(chance)
    }

    pub fn local(&self, wanted: &dyn Fn(&Type) -> bool) -> Option<Place> {
        self.dice.recent(self.places.iter().filter(|place| wanted(&place.slot.ty))).cloned()
    }

    pub fn place(&self, wanted: &dyn Fn(&Type) -> bool) -> Option<Place> {
        (0..3).find_map(|_| match self.dice.below(10) {
            0..5 => self.local(wanted),
            5..7 => self.static_field(wanted),
            7..9 => self.instance_field(wanted),
            _ => self.element(wanted),
        })
    }

    pub fn assignable(&self, wanted: &dyn Fn(&Type) -> bool) -> Option<Place> {
        (0..4).find_map(|_| self.place(wanted).filter(|place| place.is_assignable))
    }

    pub fn static_field(&self, wanted: &dyn Fn(&Type) -> bool) -> Option<Place> {
        let candidates = self.plan.fields.iter().filter(|field| field.is_static && self.may_use(field.class));
        let field = self.dice.any(candidates.filter(|field| wanted(&field.slot.ty)))?;
        Some(self.field_of(&self.plan.classes[field.class].name, field))
    }

    fn instance_field(&self, wanted: &dyn Fn(&Type) -> bool) -> Option<Place> {
        let field = self.dice.any(self.plan.fields.iter().filter(|it| !it.is_static && wanted(&it.slot.ty)))?;
        let has_field = |ty: &Type| self.plan.fits(ty, &Type::Class(field.class));
        let object = self.local(&has_field).or_else(|| self.static_field(&has_field))?;
        (self.effects.throws || object.text == "this").then(|| self.field_of(&object.text, field))
    }

    pub fn field_of(&self, object: &str, field: &Field) -> Place {
        // Java forbids `this.f` before a final `f` is set, but not the same read through a cast.
        let text = if object == "this" && field.is_final {
            format!("(({}) this).{}", self.plan.classes[field.class].name, field.name)
        } else {
            format!("{object}.{}", field.name)
        };
        Place::in_heap(text, field.slot.clone(), !field.is_final)
    }

    fn element(&self, wanted: &dyn Fn(&Type) -> bool) -> Option<Place> {
        let has_element = |ty: &Type| self.effects.throws && ty.element().is_some_and(wanted);
        let array = self.local(&has_element).or_else(|| self.static_field(&has_element))?;
        let index = match self.local(&|ty| *ty == Type::Int) {
            Some(index) if self.dice.percent(10) => index.text,
            Some(index) if self.dice.percent(40) => format!("{} & 1", index.text),
            _ => self.dice.word("0 0 0 0 1 1 1 2").into(),
        };
        Some(self.element_of(&array, &index))
    }

    /// The elements of an array share its habit.
    pub fn element_of(&self, array: &Place, index: &str) -> Place {
        Place::in_heap(format!("{}[{index}]", array.text), element_slot(&array.slot), true)
    }

    fn may_use(&self, class: usize) -> bool {
        self.confined_to.is_none_or(|own| own == class)
    }

    /// A call, and the slot of its result.
    pub fn call(&self, wanted: &dyn Fn(Option<&Type>) -> bool, depth: i32) -> Option<(String, Option<Slot>)> {
        let is_callable = |method: &&Method| {
            method.level < self.level
                && self.effects.allow(method.effects)
                && (!method.is_static || self.may_use(method.class))
                && wanted(method.result.as_ref().map(|slot| &slot.ty))
        };
        let method = self.dice.any(self.plan.methods.iter().filter(is_callable))?;
        Some((self.call_of(method, depth)?, method.result.clone()))
    }

    pub fn call_of(&self, method: &Method, depth: i32) -> Option<String> {
        let is_hopeless = !method.is_static && self.plan.concrete_below(method.class).next().is_none();
        if (is_hopeless && !self.dares(10)) || !self.afford(method.level) {
            return None;
        }
        let target = if method.is_static {
            self.plan.classes[method.class].name.clone()
        } else {
            self.receiver(method.class, depth - 1)?
        };
        Some(format!("{target}.{}({})", method.name, self.arguments(&method.parameters, depth - 1)))
    }

    pub fn receiver(&self, class: usize, depth: i32) -> Option<String> {
        if self.effects.throws {
            return Some(self.expression(&Type::Class(class), depth));
        }
        let this = self.local(&|ty| self.plan.fits(ty, &Type::Class(class))).filter(|place| place.text == "this");
        this.map(|this| this.text).or_else(|| self.instance_below(class, self.dice, depth))
    }

    pub fn arguments(&self, parameters: &[Slot], depth: i32) -> String {
        parameters.iter().map(|slot| self.value_for(slot, depth)).collect::<Vec<_>>().join(", ")
    }

    /// Allocates a subclass of `ancestor`, which `choice` picks.
    pub fn instance_below(&self, ancestor: usize, choice: &Dice, depth: i32) -> Option<String> {
        let is_allowed = |&class: &usize| match (self.plan.classes[class].constructor_level, self.constructing) {
            (0, Some(own)) => class < own,
            (0, None) => true,
            (level, _) => level < self.level && self.effects.allow(self.plan.classes[class].constructor_effects),
        };
        let class = &self.plan.classes[choice.any(self.plan.concrete_below(ancestor).filter(is_allowed))?];
        let is_free = class.constructor_level == 0 && self.constructing.is_none();
        if depth < -2 || !(is_free || self.afford(class.constructor_level)) {
            return None;
        }
        let parameters = &class.constructors[self.dice.below(class.constructors.len())];
        Some(format!("new {}({})", class.name, self.arguments(parameters, depth - 1)))
    }
}

pub fn element_slot(array: &Slot) -> Slot {
    let mut slot = array.clone();
    slot.ty = array.ty.element().expect("only arrays have elements").clone();
    slot
}
