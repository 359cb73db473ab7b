//! The part `snapshot`: what initialisers made at build time enters the graph as code comes to read it (section 6.2
//! of the saturation paper). An object that nothing reads instantiates no class.

use cranelift_entity::EntitySet;
use rustc_hash::FxHashMap;
use skipflow_ir::snapshot::{Datum, Object, ObjectId, Slot, Snapshot};
use skipflow_ir::{ClassId, Constant, Field, Program, interpret};

use super::elements::holds_ints;
use super::solver::Solver;
use super::{Flow, Rule};
use crate::{Identity, Known, Origin, Part, TypeSet, ValueState};

#[derive(Default)]
pub(super) struct Feed {
    pub snapshot: Snapshot,
    classes: EntitySet<ClassId>,
    found: EntitySet<ObjectId>,
    /// Each slot that is read, with its flow and its first load.
    read: FxHashMap<Slot, (Flow, Flow)>,
    /// The values in the objects found so far, for the slots that nothing has read yet.
    waiting: FxHashMap<Slot, Vec<Datum>>,
    ready: Vec<(Slot, Datum)>,
    is_feeding: bool,
}

impl Feed {
    pub fn of(program: &Program) -> Self {
        let mut feed = Self { snapshot: interpret::run_initializers(program), ..Self::default() };
        feed.classes.extend(feed.snapshot.objects.values().map(|object| object.class));
        feed
    }

    /// What the program can see of the snapshot. Intrinsics read the text of a string without a load.
    pub fn readable(&self, program: &Program) -> Snapshot {
        let known = program.known;
        let text = [known.string_value, known.string_wide].map(|field| Slot::Field(known.string, field));
        self.snapshot.readable(|slot| text.contains(&slot) || self.read.contains_key(&slot))
    }

    fn find(&mut self, object: ObjectId) {
        if !self.found.insert(object) {
            return;
        }
        // Primitive elements are not followed.
        let is_followed = |&(slot, datum): &(Slot, Datum)| match (slot, datum) {
            (Slot::Elements(_), _) => datum.bits().is_none() || datum == Datum::NULL,
            _ => true,
        };
        for (slot, datum) in self.snapshot.objects[object].contents().filter(is_followed) {
            if self.read.contains_key(&slot) {
                self.ready.push((slot, datum));
            } else {
                self.waiting.entry(slot).or_default().push(datum);
            }
        }
    }
}

impl Solver<'_> {
    /// **Snapshot**: once `load` reads a slot, the slot's `flow` holds what the snapshot has there.
    pub fn read_snapshot(&mut self, slot: Slot, flow: Flow, load: Flow) {
        let feed = &mut self.feed;
        let initial = match slot {
            Slot::Static(field) => feed.snapshot.statics.get(&field).copied(),
            _ => None,
        };
        let has_objects = matches!(slot, Slot::Field(class, _) | Slot::Elements(class) if feed.classes.contains(class));
        if initial.is_none() && !has_objects || feed.read.contains_key(&slot) {
            return;
        }
        feed.read.insert(slot, (flow, load));
        let data = initial.into_iter().chain(feed.waiting.remove(&slot).unwrap_or_default());
        feed.ready.extend(data.map(|datum| (slot, datum)));
        // A new class can make further slots read. They join the list, so that nothing recurses on the snapshot.
        if std::mem::replace(&mut feed.is_feeding, true) {
            return;
        }
        while let Some((slot, datum)) = self.feed.ready.pop() {
            let (flow, load) = self.feed.read[&slot];
            let state = self.datum_state(datum, load);
            self.raise(flow, &state, Rule::Snapshot, Some(load));
        }
        self.feed.is_feeding = false;
    }

    /// Instantiates the class of the value, if it has one.
    fn datum_state(&mut self, datum: Datum, load: Flow) -> ValueState {
        let known = self.program.known;
        let (class, identity) = match datum {
            Datum::Constant(Constant::Null) => return ValueState::NULL,
            Datum::Constant(Constant::Int(number)) => return ValueState::Constant(number.into()),
            Datum::Constant(Constant::Long(number)) => return ValueState::Constant(number),
            Datum::Constant(Constant::Float(_) | Constant::Double(_)) => return ValueState::Any,
            Datum::Constant(Constant::Class(class)) => (known.class, Some(Identity::Class(class))),
            Datum::Constant(Constant::String(text)) => {
                self.admit_literal(self.program.string(text).iter().any(|&unit| unit > 0xff), load);
                (known.string, Some(Identity::Text(text)))
            }
            Datum::Object(object) => {
                let (class, is_new) = (self.feed.snapshot.objects[object].class, !self.feed.found.contains(object));
                self.feed.find(object);
                if self.graph.features.has(Part::Elements) && holds_ints(self.program, class) {
                    (class, Some(self.admit_ints(object, is_new, load)))
                } else {
                    (class, self.identity_of(&self.feed.snapshot.objects[object]))
                }
            }
        };
        // The snapshot has every field of its objects, defaults included.
        self.instantiate_unseen(class, load);
        let part = |identity: &Identity| match identity {
            Identity::Length(_) => Part::Ranges,
            Identity::Ints { .. } => Part::Elements,
            _ => Part::Literals,
        };
        match identity.filter(|identity| self.graph.features.has(part(identity))) {
            Some(identity) => ValueState::objects(TypeSet::of_known([Known { class, identity }]), false),
            None => self.object_of(class),
        }
    }

    fn admit_ints(&mut self, object: ObjectId, is_new: bool, load: Flow) -> Identity {
        let (origin, array) = (Origin::Snapshot(object), &self.feed.snapshot.objects[object]);
        let (class, length) = (array.class, Some(array.elements.len() as i32));
        if is_new {
            let contents = ValueState::integers(array.elements.iter().filter_map(|datum| datum.bits()));
            let elements = self.int_elements(class, Some(origin));
            self.raise(elements, &contents, Rule::Snapshot, Some(load));
        }
        Identity::Ints { origin, length }
    }

    fn identity_of(&self, object: &Object) -> Option<Identity> {
        if self.program.classes[object.class].element().is_some() {
            return Some(Identity::Length(object.elements.len() as i32));
        }
        let of_enum = |name: &str| {
            let is_wanted = |field: &Field| field.name == name && Some(field.class) == self.blueprint.enum_class;
            object.fields.iter().find(|&&(field, _)| is_wanted(&self.program.fields[field])).map(|&(_, datum)| datum)
        };
        match (of_enum("ordinal")?, of_enum("name")?) {
            (Datum::Constant(Constant::Int(ordinal)), Datum::Constant(Constant::String(name))) => {
                Some(Identity::EnumConstant { ordinal, name })
            }
            _ => None,
        }
    }
}
