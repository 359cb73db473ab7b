//! The declarations of a program, chosen before any code is written.

use super::dice::Dice;
use super::types::{Slot, Type};

/// The interface that every class with instances implements.
pub const NODE: usize = 0;

/// Code calls only what has a lower level, so that every program ends.
pub type Level = u32;
pub const LAMBDA_LEVEL: Level = 2;
pub const TOP_LEVEL: Level = 5;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Interface,
    Abstract,
    Concrete,
    /// Has only static members.
    Holder,
}

/// What code may do. It is a bias and no promise: any use of a class can run an initialiser.
#[derive(Clone, Copy)]
pub struct Effects {
    pub prints: bool,
    pub throws: bool,
}

impl Effects {
    pub const ALL: Self = Self { prints: true, throws: true };
    pub const NONE: Self = Self { prints: false, throws: false };

    pub fn allow(self, other: Self) -> bool {
        (self.prints || !other.prints) && (self.throws || !other.throws)
    }
}

pub struct Class {
    pub name: String,
    pub kind: Kind,
    /// Supertypes come before their subtypes in the plan.
    pub parent: Option<usize>,
    pub interfaces: Vec<usize>,
    pub constructors: Vec<Vec<Slot>>,
    pub constructor_level: Level,
    pub constructor_effects: Effects,
}

pub struct Field {
    pub name: String,
    pub class: usize,
    pub slot: Slot,
    pub is_static: bool,
    pub is_final: bool,
}

pub struct Method {
    pub name: String,
    pub class: usize,
    pub parameters: Vec<Slot>,
    pub result: Option<Slot>,
    pub is_static: bool,
    pub is_abstract: bool,
    pub level: Level,
    pub effects: Effects,
    /// The earlier method whose body this one repeats, exactly or nearly.
    pub twin: Option<usize>,
}

pub struct Plan {
    pub classes: Vec<Class>,
    pub fields: Vec<Field>,
    pub methods: Vec<Method>,
    /// The types that this program favours. A few, so that values of one type meet often.
    palette: Vec<(usize, Type)>,
    /// The chance, in percent, that a new reference is null.
    pub nulls: usize,
    /// Whether errors are thrown and caught. That changes how initialisers are lowered, and lets them fail.
    pub has_errors: bool,
}

impl Plan {
    pub fn new(dice: &Dice) -> Self {
        let nulls = dice.pick(&[0, 3, 6, 15]);
        let has_errors = dice.percent(25);
        let mut plan = Self { classes: vec![], fields: vec![], methods: vec![], palette: vec![], nulls, has_errors };
        plan.add_hierarchy(dice);
        plan.choose_palette(dice);
        for index in 0..dice.between(1, 4) {
            plan.add_class(format!("K{index}"), Kind::Holder, None, vec![]);
        }
        for class in 0..plan.classes.len() {
            plan.add_constructors(class, dice);
            plan.add_fields(class, dice);
        }
        for index in 0..dice.between(6, 10) {
            plan.add_method(index % 3 != 0, dice);
        }
        plan
    }

    pub fn any_type(&self, dice: &Dice) -> Type {
        dice.weighted(&self.palette).clone()
    }

    pub fn any_slot(&self, dice: &Dice) -> Slot {
        Slot::new(self.any_type(dice), dice)
    }

    /// A class or interface that can be the type of a value.
    pub fn any_class(&self, dice: &Dice) -> usize {
        dice.below(self.classes.iter().filter(|class| class.kind != Kind::Holder).count())
    }

    pub fn concrete_below(&self, ancestor: usize) -> impl Iterator<Item = usize> {
        (0..self.classes.len()).filter(move |&it| self.classes[it].kind == Kind::Concrete && self.extends(it, ancestor))
    }

    pub fn extends(&self, class: usize, ancestor: usize) -> bool {
        let Class { parent, interfaces, .. } = &self.classes[class];
        class == ancestor || parent.iter().chain(interfaces).any(|&above| self.extends(above, ancestor))
    }

    /// Whether `from` can stand for `to` with no conversion.
    pub fn fits(&self, from: &Type, to: &Type) -> bool {
        match (from, to) {
            (Type::Class(from), Type::Class(to)) => self.extends(*from, *to),
            (Type::Array(from), Type::Array(to)) => self.fits(from, to),
            (_, Type::Object) => from.is_reference(),
            _ => from == to,
        }
    }

    pub fn name(&self, ty: &Type) -> String {
        match ty {
            Type::Class(class) => self.classes[*class].name.clone(),
            Type::Array(element) => format!("{}[]", self.name(element)),
            _ if ty.is_reference() => format!("{ty:?}"),
            _ => format!("{ty:?}").to_lowercase(),
        }
    }

    fn add_class(&mut self, name: String, kind: Kind, parent: Option<usize>, interfaces: Vec<usize>) {
        self.classes.push(Class {
            name,
            kind,
            parent,
            interfaces,
            constructors: vec![],
            constructor_level: 0,
            constructor_effects: Effects::NONE,
        });
    }

    fn add_hierarchy(&mut self, dice: &Dice) {
        self.add_class("Node".into(), Kind::Interface, None, vec![]);
        let interfaces = dice.between(1, 3);
        for index in 1..interfaces {
            self.add_class(format!("I{index}"), Kind::Interface, None, vec![dice.below(index)]);
        }
        let count = dice.between(2, 5);
        for index in 0..count {
            let parent = (index > 0 && dice.percent(65)).then(|| interfaces + dice.below(index));
            let mut implemented: Vec<usize> = (1..interfaces).filter(|_| dice.percent(45)).collect();
            if parent.is_none() && implemented.is_empty() {
                implemented.push(NODE);
            }
            let kind = if index + 2 < count && dice.percent(25) { Kind::Abstract } else { Kind::Concrete };
            self.add_class(format!("C{index}"), kind, parent, implemented);
        }
    }

    fn choose_palette(&mut self, dice: &Dice) {
        use Type::*;
        let mut palette = vec![(8, Int), (3, Boolean), (2, Class(NODE))];
        let optional = [Long, Long, Double, Float, Byte, Short, Char, String, String, Mode, Mode, Op, Object, Object];
        palette.extend(optional.into_iter().filter(|_| dice.percent(28)).map(|ty| (2, ty)));
        let inhabited = |&class: &usize| self.concrete_below(class).next().is_some();
        palette.extend((0..3).map(|_| self.any_class(dice)).filter(inhabited).map(|class| (2, Class(class))));
        for _ in 0..dice.below(4) {
            palette.push((2, Array(Box::new(dice.weighted(&palette).clone()))));
        }
        self.palette = palette;
    }

    fn add_constructors(&mut self, class: usize, dice: &Dice) {
        if matches!(self.classes[class].kind, Kind::Abstract | Kind::Concrete) {
            let parent = self.classes[class].parent.map(|parent| &self.classes[parent]);
            (self.classes[class].constructor_level, self.classes[class].constructor_effects) = match parent {
                Some(parent) if parent.constructor_level > 0 => (parent.constructor_level, parent.constructor_effects),
                _ if dice.percent(28) => (2, Effects { prints: dice.percent(80), throws: dice.percent(35) }),
                _ => (0, Effects::NONE),
            };
            let fewest = dice.below(2);
            self.classes[class].constructors = (fewest..fewest + dice.pick(&[1, 1, 2]))
                .map(|count| (0..count).map(|_| self.any_slot(dice)).collect())
                .collect();
        }
    }

    fn add_fields(&mut self, class: usize, dice: &Dice) {
        let kind = self.classes[class].kind;
        let (statics, others) = match kind {
            Kind::Interface => (dice.pick(&[0, 0, 0, 1]), 0),
            Kind::Holder => (dice.between(1, 4), 0),
            Kind::Abstract | Kind::Concrete => (dice.pick(&[0, 0, 1]), dice.between(0, 3)),
        };
        for index in 0..statics + others {
            let is_static = index < statics;
            let name = format!("{}{}", if is_static { 's' } else { 'f' }, self.fields.len());
            let is_final = kind == Kind::Interface || dice.percent(25);
            self.fields.push(Field { name, class, slot: self.any_slot(dice), is_static, is_final });
        }
    }

    fn add_method(&mut self, is_static: bool, dice: &Dice) {
        let name = format!("m{}", self.methods.len());
        let twin = dice.any((0..self.methods.len()).filter(|&it| self.methods[it].is_static));
        if let Some(twin) = twin.filter(|_| is_static && dice.percent(15)) {
            let model = &self.methods[twin];
            let (parameters, result) = (model.parameters.clone(), model.result.clone());
            return self.methods.push(Method { name, parameters, result, twin: Some(twin), ..*model });
        }
        let class = if is_static { dice.below(self.classes.len()) } else { self.any_class(dice) / dice.between(1, 2) };
        self.methods.push(Method {
            name,
            class,
            parameters: (0..dice.pick(&[0, 1, 1, 2, 2, 3, 3, 8])).map(|_| self.any_slot(dice)).collect(),
            result: dice.percent(80).then(|| self.any_slot(dice)),
            is_static,
            is_abstract: !is_static && self.classes[class].kind != Kind::Concrete && dice.percent(50),
            level: dice.pick(&[1, 1, 1, 2, 3, 3, 4]),
            effects: Effects { prints: dice.percent(65), throws: dice.percent(60) },
            twin: None,
        });
    }
}
