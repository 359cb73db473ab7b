//! Follows an object back through the trace of an analysis with allocation sites, from a variable to its `new`.

use rustc_hash::FxHashMap;
use skipflow_analysis::points_to::Holder;
use skipflow_analysis::points_to::replay::{Effect, Node, Rule, Step, Trace};
use skipflow_ir::{MethodId, MethodKind, Op, Value};

use super::Explainer;
use super::chains::Link;
use super::code::Spot;
use super::story::Story;

pub struct Ways<'a> {
    trace: &'a Trace,
    /// For each node, the positions of the steps that add to it.
    additions: Vec<Vec<usize>>,
    /// The nodes of each method's variables, in all its contexts.
    variables: FxHashMap<MethodId, Vec<usize>>,
}

/// A step that brings the object from one node to another.
struct Move<'a> {
    step: &'a Step,
    from: Option<&'a Node>,
    to: &'a Node,
}

impl<'a> Ways<'a> {
    pub fn new(trace: &'a Trace) -> Self {
        let mut ways = Self { trace, additions: vec![Vec::new(); trace.nodes.len()], variables: FxHashMap::default() };
        for (position, step) in trace.steps.iter().enumerate() {
            if let Effect::Add { to, .. } = step.effect {
                ways.additions[to].push(position);
            }
        }
        for (position, node) in trace.nodes.iter().enumerate() {
            if let Node::Variable { frame, .. } = *node {
                ways.variables.entry(trace.frames[frame].0).or_default().push(position);
            }
        }
        ways
    }

    /// The first step that brings a wanted object to the node, and that object.
    fn arrival(&self, node: usize, is_wanted: impl Fn(usize) -> bool) -> Option<(usize, usize)> {
        self.additions[node].iter().find_map(|&position| match &self.trace.steps[position].effect {
            Effect::Add { objects, .. } => Some((position, *objects.iter().find(|&&object| is_wanted(object))?)),
            _ => None,
        })
    }

    /// The moves by which an object that `allocation` makes first came to the value, from the first on.
    fn to(&self, method: MethodId, value: Value, allocation: Spot) -> Vec<Move<'a>> {
        let trace = self.trace;
        let has_value =
            |&&node: &&usize| matches!(&trace.nodes[node], Node::Variable { values, .. } if values.contains(&value));
        let is_made_there = |object: usize| trace.objects[object].0.site == Some((allocation.method, allocation.site));
        let nodes = self.variables.get(&method).into_iter().flatten().filter(has_value);
        let mut last = nodes.filter_map(|&node| self.arrival(node, is_made_there)).min();
        let mut moves = Vec::new();
        while let Some((position, object)) = last {
            let step = &trace.steps[position];
            let Effect::Add { to, from, .. } = step.effect else { break };
            moves.push(Move { step, from: from.map(|from| &trace.nodes[from]), to: &trace.nodes[to] });
            last = from.and_then(|from| self.arrival(from, |it| it == object)).filter(|earlier| earlier.0 < position);
        }
        moves.reverse();
        moves
    }
}

impl Story<'_, '_> {
    /// Tells how an object that `allocation` makes comes to be the receiver of the call.
    pub fn way_to_receiver(&mut self, link: Link, allocation: Spot) {
        let (Some(ways), Some(Op::Invoke { arguments, .. })) = (&self.explainer.ways, self.code.op(link.spot)) else {
            return;
        };
        for step in ways.to(link.spot.method, arguments[0], allocation) {
            if let Some((spot, words)) = self.explainer.move_words(ways.trace, &step) {
                self.say_once(self.code.position(spot), words);
            }
        }
    }
}

impl Explainer<'_> {
    /// `None` for a move in the library, or between two temporaries.
    fn move_words(&self, trace: &Trace, &Move { step, from, to }: &Move) -> Option<(Spot, String)> {
        let (code, (frame, site)) = (&self.code, step.at?);
        let spot = Some(Spot { method: trace.frames[frame].0, site }).filter(|&spot| code.is_application(spot))?;
        let operands: Vec<Value> =
            code.op(spot).map_or_else(|| code.terminator(spot).operands().to_vec(), |op| op.operands().collect());
        let operand = |position: usize| Some(code.value(spot, *operands.get(position)?, "it"));
        let stored = || operand(operands.len().checked_sub(1)?);
        let words = match (step.rule, from, to) {
            (Rule::Unify, Some(from), _) => {
                let [from, to] = [from, to].map(|node| self.node_words(trace, node));
                let (from, to) = Some((from?, to?)).filter(|(from, to)| from != to)?;
                format!("this unifies {from} with {to}, so that they have one set")
            }
            (Rule::Call, Some(&Node::Result { frame }), _) => {
                let callee = Some(trace.frames[frame].0).filter(|&it| !self.program.is_application_method(it))?;
                format!("it comes back from the library, through {}", code.method(callee))
            }
            (Rule::Call, _, Node::Variable { frame, values }) => {
                let callee = trace.frames[*frame].0;
                let position = code.body(callee).parameters().iter().position(|it| values.contains(it))?;
                let (argument, title) = (operand(position)?, code.method(callee));
                match code.parameter(callee, position).filter(|name| *name != argument) {
                    _ if position == 0 && self.program.methods[callee].kind != MethodKind::Static => {
                        format!("{argument} becomes `this` in {title}")
                    }
                    Some(name) => format!("{argument} is passed to {title} as {name}"),
                    None => format!("{argument} is passed to {title}"),
                }
            }
            (_, _, Node::Result { .. }) => format!("{} returns {}", code.method(spot.method), operand(0)?),
            (Rule::Store, _, &Node::Held(Holder::Field(_, field)))
                if code.is_lambda(self.program.fields[field].class) =>
            {
                format!("{} captures `{}`", code.class(self.program.fields[field].class), code.field_name(field))
            }
            (Rule::Store, ..) => {
                let base = code.expression(spot, *operands.first()?).map(|base| format!(", which `{base}` can be"));
                format!("{} is stored in {}{}", stored()?, self.node_words(trace, to)?, base.unwrap_or_default())
            }
            (Rule::StoreStatic, ..) => format!("{} is stored in {}", stored()?, self.node_words(trace, to)?),
            (Rule::Load | Rule::LoadStatic, Some(from), _) => {
                format!("it is read here from {}", self.node_words(trace, from)?)
            }
            (Rule::AnyInstance, ..) => "any object of a fitting class can arrive here, as in a handler".into(),
            (Rule::Copy | Rule::Filter, Some(from), _) => {
                let name = self.variable_words(trace, to)?;
                Some(format!("it is assigned to {name}")).filter(|_| self.variable_words(trace, from) != Some(name))?
            }
            _ => return None,
        };
        Some((spot, words))
    }

    /// The source variable that the node stands for.
    fn variable_words(&self, trace: &Trace, node: &Node) -> Option<String> {
        let Node::Variable { frame, values } = node else { return None };
        let name = values.iter().find_map(|&value| self.code.variable(trace.frames[*frame].0, value, None))?;
        Some(format!("`{name}`"))
    }

    fn node_words(&self, trace: &Trace, node: &Node) -> Option<String> {
        let code = &self.code;
        let object = |object: usize| {
            let (made, _) = trace.objects[object];
            let spot = made.site.map(|(method, site)| Spot { method, site }).filter(|&it| code.is_application(it));
            match spot.and_then(|spot| code.position(spot)) {
                _ if code.is_lambda(made.class) => code.class(made.class),
                Some((file, span)) => {
                    format!("the {} from line {}", code.class(made.class), self.program.sources[file].line(span.start))
                }
                None => format!("the library's {}", code.class(made.class)),
            }
        };
        Some(match *node {
            Node::Variable { frame, ref values } => self.variable_words(trace, node).or_else(|| {
                let quoted = |&value| code.quote(code.definition(trace.frames[frame].0, value)?);
                values.iter().find_map(quoted).map(|text| format!("`{text}`"))
            })?,
            Node::Result { frame } => format!("the result of {}", code.method(trace.frames[frame].0)),
            Node::Held(Holder::Field(holder, field)) => {
                format!("the field `{}` of {}", code.field_name(field), object(holder))
            }
            Node::Held(Holder::Elements(array)) => object(array),
            Node::Held(Holder::Static(field)) => format!("the field `{}`", code.field_name(field)),
            _ => return None,
        })
    }
}
