//! Records what the solver does, step by step, and turns that into a [`Trace`].

use std::collections::VecDeque;
use std::collections::hash_map::Entry;

use cranelift_entity::EntityRef;
use rustc_hash::FxHashMap;
use skipflow_ir::Program;

use super::calls::Frame;
use super::engine::Node;
use super::objects::{Object, ObjectSet};
use super::solver::{ENTRY, Heap, LOOK, Setup, Solver};
use super::statement::{Code, Slot, Statement};
use crate::points_to::replay::{self, Effect, Rule, Step, Trace};
use crate::points_to::{Holder, Variables};
use crate::{Error, Meter, Site};

/// Why the solver is doing what it does now.
#[derive(Clone, Copy)]
pub(super) struct Cause {
    rule: Rule,
    at: Option<(usize, Site)>,
    /// The node that the objects come from.
    from: Option<Node>,
}

impl Cause {
    pub fn of_rule(rule: Rule) -> Self {
        Self { rule, at: None, from: None }
    }

    pub fn of_statement(frame: Frame, code: &Code, position: usize, from: Option<Node>) -> Self {
        let rule = match code.statements[position] {
            Statement::New { .. } => Rule::New,
            Statement::Null { .. } | Statement::Copy { .. } => Rule::Copy,
            Statement::AnyInstance { .. } => Rule::AnyInstance,
            Statement::Filter { .. } | Statement::Intersect { .. } => Rule::Filter,
            Statement::Load { .. } => Rule::Load,
            Statement::Store { .. } => Rule::Store,
            Statement::LoadGlobal { .. } => Rule::LoadStatic,
            Statement::StoreGlobal { .. } => Rule::StoreStatic,
            Statement::Call(_) => Rule::Call,
            Statement::Enter(_) | Statement::Check { .. } => Rule::Runtime,
        };
        Self { rule, at: Some((frame.index(), code.sites[position])), from }
    }
}

pub(super) struct Recorder {
    pub cause: Cause,
    /// What made each edge.
    edges: FxHashMap<(Node, Node), Cause>,
    /// For each node, those that one statement unifies it with.
    equals: FxHashMap<Node, Vec<(Node, Cause)>>,
    steps: Vec<Step>,
    /// The memory that has been taken, and not yet charged to the budget.
    bytes: usize,
}

impl Recorder {
    pub fn new() -> Self {
        let (edges, equals) = Default::default();
        Self { cause: Cause::of_rule(Rule::Root), edges, equals, steps: Vec::new(), bytes: 0 }
    }

    fn note(&mut self, effect: Effect) {
        self.bytes += size_of::<Step>();
        self.steps.push(Step { rule: self.cause.rule, at: self.cause.at, effect });
    }

    pub fn note_frame(&mut self, frame: Frame) {
        self.note(Effect::Reach { frame: frame.index() });
    }

    pub fn note_call(&mut self, callee: Frame) {
        self.note(Effect::Call { callee: callee.index() });
    }

    /// False if the edge is there already.
    pub fn note_edge(&mut self, from: Node, to: Node) -> bool {
        let Entry::Vacant(edge) = self.edges.entry((from, to)) else { return false };
        edge.insert(Cause { from: Some(from), ..self.cause });
        self.bytes += ENTRY + size_of::<Cause>();
        self.note(Effect::Link { from: from.index(), to: to.index() });
        true
    }

    pub fn note_equal(&mut self, from: Node, to: Node) {
        if self.note_edge(from, to) {
            for (from, to) in [(from, to), (to, from)] {
                let cause = Cause { rule: Rule::Unify, from: Some(from), ..self.cause };
                self.equals.entry(from).or_default().push((to, cause));
            }
        }
    }

    pub fn note_objects(&mut self, to: Node, news: &ObjectSet) {
        if news.has_objects() {
            self.bytes += size_of::<usize>() * news.len();
            let (from, objects) = (self.cause.from.map(Node::index), news.objects().map(position).collect());
            self.note(Effect::Add { to: to.index(), from, objects });
        }
    }

    /// What happens next is put down to the statement that made this edge. Gives the cause to go back to.
    pub fn follow_edge(&mut self, from: Node, to: Node) -> Cause {
        std::mem::replace(&mut self.cause, self.edges[&(from, to)])
    }

    pub fn take_bytes(&mut self) -> usize {
        std::mem::take(&mut self.bytes)
    }
}

impl<H: Heap> Solver<'_, H> {
    /// Unified nodes get their objects all at once. For the record, this first hands them from one node to the next.
    pub fn spread_for_record(&mut self, members: &[Node]) -> Result<(), Error> {
        let mut pending: VecDeque<Node> = self.recorder.iter().flat_map(|_| members).copied().collect();
        while let Some(from) = pending.pop_front() {
            let equals = self.recorder.as_ref().and_then(|recorder| recorder.equals.get(&from));
            for (to, cause) in equals.cloned().unwrap_or_default() {
                let (offered, before) = (self.objects(from).clone(), self.objects(to).clone());
                let fitting = self.fitting(&offered, self.bound(to));
                self.blame(|| cause);
                self.deliver(to, &fitting);
                pending.extend((*self.objects(to) != before).then_some(to));
                self.settle(LOOK)?;
            }
        }
        self.blame(|| Cause::of_rule(Rule::Unify));
        Ok(())
    }
}

/// Null is the solver's first object, and is left out.
pub(super) fn position(object: Object) -> usize {
    object.index() - 1
}

pub(super) fn trace<H: Heap>(
    program: &Program,
    mut setup: Setup,
    variables: Variables,
    meter: Meter,
) -> Result<Trace, Error> {
    setup.dialect.textbook = variables == Variables::Textbook;
    let solver = Solver::<H>::new(program, setup, meter, Some(Recorder::new())).run()?;
    let mut nodes = vec![replay::Node::Other; solver.network.next_node().index()];
    for (frame, data) in solver.calls.frames.iter() {
        let frame = frame.index();
        for variable in data.code.watchers.keys() {
            nodes[data.node(variable).index()] = match data.code.result {
                Some(result) if result == variable => replay::Node::Result { frame },
                _ => replay::Node::Variable { frame, values: Vec::new() },
            };
        }
        for (value, variable) in data.code.definitions.iter() {
            let node = variable.expand().map(|variable| &mut nodes[data.node(variable).index()]);
            if let Some(replay::Node::Variable { values, .. }) = node {
                values.push(value);
            }
        }
    }
    for (object, slot, node) in solver.heap.slots() {
        nodes[node.index()] = replay::Node::Held(match slot {
            Slot::Field(field) => Holder::Field(position(object), field),
            Slot::Elements => Holder::Elements(position(object)),
        });
    }
    solver.globals.iter().for_each(|(&field, node)| nodes[node.index()] = replay::Node::Held(Holder::Static(field)));
    for (class, node) in solver.instances.iter() {
        node.iter().for_each(|node| nodes[node.index()] = replay::Node::Instances(class));
    }
    Ok(Trace {
        objects: solver.names.values().skip(1).map(|&(allocation, context)| (allocation, context.places())).collect(),
        frames: solver.calls.frames.values().map(|data| (data.method, data.context.places())).collect(),
        nodes,
        steps: solver.recorder.map(|recorder| recorder.steps).unwrap_or_default(),
    })
}
