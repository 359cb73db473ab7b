//! Turns the solver's trace into hops between the sets that are drawn.
//!
//! The solver has many more nodes than the source has variables: one for each temporary, and all those of the library.
//! In `Object sipped = mine.drink` an object is loaded into a temporary, and then copied to `sipped`. A reader sees one
//! load. So for each object in a hidden node we remember the last hop and the last rule that was no mere copy, and
//! these go into the next hop.

use rustc_hash::FxHashMap;
use skipflow_analysis::Site;
use skipflow_analysis::points_to::Holder;
use skipflow_analysis::points_to::replay::{Effect, Node, Rule, Step, Trace};
use skipflow_ir::{ClassId, FieldId, MethodId, MethodKind, Op, Origin, Value};

use super::{Graph, Reason};
use crate::explorer::Context;

/// How an object came to a node.
#[derive(Clone, Copy, Default)]
struct Way {
    /// The last hop that it made.
    hop: Option<u32>,
    /// Since that hop, the step whose rule a reader would name.
    decisive: Option<u32>,
    is_through_library: bool,
}

/// A node of the solver, as the page sees it.
#[derive(Default)]
struct Shown {
    /// None for a hidden node, and seldom more than one.
    sets: Vec<usize>,
    is_library: bool,
    /// Under unification a field shares its set with objects that it could never hold.
    bound: Option<ClassId>,
}

/// A frame's number in the graph, and the set of each of its values that is drawn.
type DrawnFrame = (usize, Vec<(Value, usize)>);

struct Reader<'a> {
    graph: Graph<'a>,
    trace: &'a Trace,
    /// For each frame of the trace that is drawn, what [`Graph::add_frame`] gave.
    frames: Vec<Option<DrawnFrame>>,
    /// The number in the graph of each object of the trace.
    objects: Vec<Option<usize>>,
}

/// `None` if there are too many hops.
pub(super) fn of_trace<'a>(context: &'a Context<'a>, trace: &'a Trace) -> Option<Graph<'a>> {
    let mut graph = Graph::new(context);
    let frames = trace.frames.iter().map(|(method, context)| graph.add_frame(*method, context)).collect();
    let mut reader = Reader { graph, trace, frames, objects: vec![None; trace.objects.len()] };
    let nodes: Vec<Shown> = trace.nodes.iter().map(|node| reader.show(node)).collect();
    let mut ways = FxHashMap::<(u32, u32), Way>::default();
    for (step, number) in trace.steps.iter().zip(0..) {
        let (to, from, objects) = match &step.effect {
            Effect::Add { to, from, objects } => (*to, *from, objects),
            &Effect::Reach { frame } => {
                if let Some((frame, _)) = reader.frames[frame] {
                    reader.graph.frames[frame].2 = reader.graph.hops.len();
                }
                continue;
            }
            _ => continue,
        };
        for &object in objects {
            let before = from.and_then(|from| ways.get(&(from as u32, object as u32))).copied().unwrap_or_default();
            let is_from_library = from.is_some_and(|from| nodes[from].is_library);
            let way = Way {
                hop: before.hop,
                decisive: before.decisive.filter(|&it| reader.passes_on(step, it)).or(Some(number)),
                is_through_library: before.is_through_library || is_from_library,
            };
            ways.insert((to as u32, object as u32), reader.arrive(&nodes[to], object, way)?);
        }
    }
    Some(reader.graph)
}

impl<'a> Reader<'a> {
    fn object(&mut self, object: usize) -> usize {
        let (made, context) = &self.trace.objects[object];
        *self.objects[object].get_or_insert_with(|| self.graph.objects.insert_full((*made, context)).0)
    }

    fn show(&mut self, node: &Node) -> Shown {
        let Context { program, places, labels, .. } = self.graph.context;
        let in_frame = |frame: usize, sets| Shown {
            sets,
            is_library: !program.is_application_method(self.trace.frames[frame].0),
            bound: None,
        };
        let is_ours = |field: FieldId| program.classes[program.fields[field].class].origin == Origin::Application;
        let (owner, field) = match *node {
            Node::Variable { frame, ref values } => {
                let sets = self.frames[frame].iter().flat_map(|(_, sets)| sets);
                let mut sets: Vec<usize> = sets.filter(|it| values.contains(&it.0)).map(|it| it.1).collect();
                sets.dedup();
                return in_frame(frame, sets);
            }
            Node::Result { frame } => {
                let method = self.trace.frames[frame].0;
                let place = places.in_method(program, method, program.methods[method].span);
                let drawn = self.frames[frame].iter();
                let sets = drawn.map(|&(drawn, _)| self.graph.add_set(("frame", drawn.into()), "return", place));
                return in_frame(frame, sets.collect());
            }
            Node::Held(Holder::Elements(array)) => {
                let (made, _) = self.trace.objects[array];
                if !made.site.is_some_and(|(maker, _)| program.is_application_method(maker)) {
                    return Shown { is_library: true, ..Shown::default() };
                }
                let owner = ("object", self.object(array).into());
                let place = made.site.and_then(|(maker, site)| places.at_site(program, maker, site));
                return Shown { sets: vec![self.graph.add_set(owner, "[]", place)], ..Shown::default() };
            }
            Node::Held(Holder::Field(holder, field)) if is_ours(field) => {
                (("object", self.object(holder).into()), field)
            }
            Node::Held(Holder::Static(field)) if is_ours(field) => {
                (("class", labels.class(program.fields[field].class).into()), field)
            }
            Node::Held(_) => return Shown { is_library: true, ..Shown::default() },
            _ => return Shown::default(),
        };
        let field = &program.fields[field];
        let place = places.of(program.classes[field.class].file.map(|file| (file, field.span)));
        Shown { sets: vec![self.graph.add_set(owner, &field.name, place)], is_library: false, bound: field.ty.class() }
    }

    /// Whether the step only hands on what an earlier one brought into a temporary.
    fn passes_on(&self, step: &Step, earlier: u32) -> bool {
        let is_to_variable =
            matches!(step.effect, Effect::Add { to, .. } if matches!(self.trace.nodes[to], Node::Variable { .. }));
        match (step.rule, self.trace.steps[earlier as usize].rule) {
            _ if !is_to_variable => false,
            (Rule::Copy | Rule::Filter, earlier) => !matches!(earlier, Rule::Copy | Rule::Filter),
            (Rule::Unify, earlier) => earlier == Rule::New,
            _ => false,
        }
    }

    fn is_result(&self, node: usize) -> bool {
        matches!(self.trace.nodes[node], Node::Result { .. })
    }

    /// Adds a hop for each set that the node belongs to, and gives the way by which the object travels on.
    fn arrive(&mut self, node: &Shown, object: usize, way: Way) -> Option<Way> {
        let (program, class) = (self.graph.context.program, self.trace.objects[object].0.class);
        if node.sets.is_empty() || node.bound.is_some_and(|bound| !program.is_subclass(class, bound)) {
            return Some(way);
        }
        let (object, mut hop) = (self.object(object), way.hop);
        for &set in &node.sets {
            // From one value of a variable to another is no way at all.
            if hop.is_none_or(|hop| self.graph.hops[hop as usize][0] != set as i32) {
                let reason = way.decisive.map(|step| self.reason(&self.trace.steps[step as usize], way));
                hop = Some(self.graph.add_hop(set, object, hop, reason)?);
            }
        }
        Some(Way { hop, ..Way::default() })
    }

    fn reason(&self, step: &Step, way: Way) -> Reason<'a> {
        let Context { program, places, .. } = self.graph.context;
        let at = step.at.map(|(frame, site)| (self.trace.frames[frame].0, site));
        let at = at.filter(|&(method, _)| program.is_application_method(method));
        Reason {
            rule: self.rule_name(step),
            place: at.and_then(|(method, site)| places.at_site(program, method, site)),
            base: at.and_then(|(method, site)| self.base(method, site)),
            is_through_library: way.is_through_library,
        }
    }

    /// As `page/points-to-words.js` knows it.
    fn rule_name(&self, step: &Step) -> &'static str {
        let Effect::Add { to, from, .. } = step.effect else { return "Runtime" };
        let is_this = |frame: usize, values: &[Value]| {
            let method = &self.graph.context.program.methods[self.trace.frames[frame].0];
            let first = method.body.as_ref().and_then(|body| body.parameters().first());
            method.kind != MethodKind::Static && first.is_some_and(|this| values.contains(this))
        };
        match (step.rule, &self.trace.nodes[to]) {
            (Rule::New, _) => "New",
            (Rule::Copy | Rule::Filter, Node::Result { .. }) => "Return",
            (Rule::Copy | Rule::Filter, _) => "Assign",
            (Rule::Load, _) => "Load",
            (Rule::Store, _) => "Store",
            (Rule::LoadStatic, _) => "Static load",
            (Rule::StoreStatic, _) => "Static store",
            (Rule::Call, _) if from.is_some_and(|from| self.is_result(from)) => "Result",
            (Rule::Call, Node::Variable { frame, values }) if is_this(*frame, values) => "Receiver",
            (Rule::Call, _) => "Argument",
            (Rule::AnyInstance, _) => "Any instance",
            (Rule::Unify, _) => "Unify",
            _ => "Runtime",
        }
    }

    /// The variable through which a load or a store goes.
    fn base(&self, method: MethodId, site: Site) -> Option<&'a str> {
        let data = &self.graph.context.program.methods[method];
        let body = data.body.as_ref()?;
        let (Op::Load { object: base, .. }
        | Op::Store { object: base, .. }
        | Op::LoadElement { array: base, .. }
        | Op::StoreElement { array: base, .. }) = body.blocks[site.block].instructions.get(site.index as usize)?.op
        else {
            return None;
        };
        if data.kind != MethodKind::Static && body.parameters().first() == Some(&base) {
            return Some("this");
        }
        let mention = body.mentions.iter().find(|mention| mention.value == base)?;
        Some(&body.variables[mention.variable as usize])
    }
}
