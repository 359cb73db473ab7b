//! `steensgaard`: points-to analysis by unification (Steensgaard, 1996).
//!
//! Where [Andersen](super::andersen) reads `x = y` as `Ω(y) ⊆ Ω(x)`, Steensgaard reads it as `Ω(y) = Ω(x)`. Nodes that
//! must be equal form a *class*, which a union-find structure keeps, and the class has the one set. An object belongs
//! to one class only, so two variables that share an object share all. Nothing travels along edges.
//!
//! The paper is about C. Java needs three more rules:
//!
//! - A variable sees only those objects of its class that fit its declared type.
//! - Null is no object, and unifies nothing.
//! - Every object passes through the constructor of `Object`, which does nothing. Its `this` unifies nothing either.
//!
//! Calls and fields are found object by object, as under `andersen`. So we do not reach the paper's almost linear time.

use cranelift_entity::{EntityRef, SecondaryMap};
use rustc_hash::FxHashMap;
use skipflow_ir::{ClassId, MethodId, Type};

use super::engine::{Node, Role, Sets};
use super::objects::{Object, ObjectSet};
use super::solver::{Heap, LOOK, Setup, Solver};
use super::statement::{Code, Filter, Statement, Variable};
use crate::Error;

pub(crate) fn setup() -> Setup {
    Setup { unifies: true, ..Setup::default() }
}

#[derive(Default)]
pub(super) struct Partition {
    /// `None` for the root of a class.
    parents: SecondaryMap<Node, Option<Node>>,
    /// By their roots.
    classes: SecondaryMap<Node, Class>,
    /// A node in the class of each object.
    homes: SecondaryMap<Object, Option<Node>>,
    declared_types: SecondaryMap<Node, Option<Type>>,
    /// Nodes of the classes that have grown since their members were last told.
    grown: Vec<Node>,
}

#[derive(Clone, Default)]
struct Class {
    objects: ObjectSet,
    /// All but the root.
    members: Vec<Node>,
}

impl Partition {
    /// The smaller class always goes under the larger, so the way up is short.
    fn find(&self, mut node: Node) -> Node {
        while let Some(parent) = self.parents[node] {
            node = parent;
        }
        node
    }

    fn union(&mut self, one: Node, other: Node, sets: &mut Sets) {
        let mut roots = [self.find(one), self.find(other)];
        roots.sort_by_key(|&root| self.classes[root].members.len());
        let [small, large] = roots;
        if small != large {
            let Class { objects, members } = std::mem::take(&mut self.classes[small]);
            self.parents[small] = Some(large);
            self.classes[large].objects = sets.union(&self.classes[large].objects, &objects);
            self.classes[large].members.extend(members.into_iter().chain([small]));
            self.grown.push(large);
        }
    }

    fn insert(&mut self, node: Node, object: Object, sets: &mut Sets) {
        let (root, added) = (self.find(node), sets.of(object));
        self.classes[root].objects = sets.union(&self.classes[root].objects, &added);
        self.grown.push(root);
    }
}

impl<H: Heap> Solver<'_, H> {
    /// `to = from`
    pub fn unify(&mut self, from: Node, to: Node) {
        self.meter.charge(LOOK);
        if [from, to].iter().any(|&node| self.partition.declared_types[node] == Some(Type::Null)) {
            self.partition.insert(to, Object::NULL, &mut self.sets);
        } else {
            self.recorder.iter_mut().for_each(|recorder| recorder.note_equal(from, to));
            self.partition.union(from, to, &mut self.sets);
        }
    }

    /// `objects ⊆ node`
    pub fn unify_with_objects(&mut self, node: Node, objects: &ObjectSet) {
        self.meter.charge(LOOK * objects.len());
        let objects = self.fitting(objects, self.bound(node));
        if self.recorder.is_some() {
            // They would come later, with the rest of the class, but no longer from their source.
            self.deliver(node, &objects);
        }
        for object in objects.iter() {
            match self.partition.homes[object].filter(|_| object != Object::NULL) {
                Some(home) => self.partition.union(home, node, &mut self.sets),
                None => {
                    self.partition.homes[object] = Some(node);
                    self.partition.insert(node, object, &mut self.sets);
                }
            }
        }
    }

    /// Gives the members of each class that has grown their share of its objects. False if none has grown.
    pub fn publish_classes(&mut self) -> Result<bool, Error> {
        let mut roots = std::mem::take(&mut self.partition.grown);
        roots.iter_mut().for_each(|node| *node = self.partition.find(*node));
        roots.sort_unstable_by_key(|root| root.index());
        roots.dedup();
        for &root in &roots {
            let Class { objects, mut members } = self.partition.classes[root].clone();
            members.push(root);
            self.spread_for_record(&members)?;
            let mut shares = FxHashMap::default();
            for member in members {
                let bound = self.bound(member);
                let share = shares.entry(bound).or_insert_with(|| self.fitting(&objects, bound));
                self.deliver(member, share);
                self.settle(LOOK)?;
            }
        }
        Ok(!roots.is_empty())
    }

    pub fn bound(&self, node: Node) -> Option<ClassId> {
        match self.network.role(node) {
            Role::Bounded(class) => Some(class),
            _ => self.partition.declared_types[node].and_then(Type::class),
        }
    }

    pub fn fitting(&mut self, objects: &ObjectSet, bound: Option<ClassId>) -> ObjectSet {
        bound.map_or_else(|| objects.clone(), |class| self.filter(objects, Filter::Cast(class)))
    }

    /// Notes the types of a method's variables, whose nodes begin at `first`.
    pub fn declare_types(&mut self, method: MethodId, code: &Code, first: Node) {
        let Some(body) = &self.program.methods[method].body else { return };
        let mut declare = |variable: Variable, ty| {
            self.partition.declared_types[Node::new(first.index() + variable.index())] = Some(ty);
        };
        for (value, &ty) in body.values.iter() {
            code.definitions[value].expand().into_iter().for_each(|variable| declare(variable, ty));
        }
        for statement in &code.statements {
            if let Statement::New { to, allocation } = *statement {
                declare(to, Type::Class(allocation.class));
            }
        }
        code.null.into_iter().for_each(|null| declare(null, Type::Null));
    }

    /// Only while it is empty, as nothing travels on from its `this`.
    pub fn is_constructor_of_object(&self, method: MethodId) -> bool {
        let method = &self.program.methods[method];
        method.class == self.program.known.object
            && self.program.signature(method.selector).name == "<init>"
            && method.body.iter().flat_map(|body| body.blocks.values()).all(|block| block.instructions.is_empty())
    }
}
