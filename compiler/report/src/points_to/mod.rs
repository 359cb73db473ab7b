//! The points-to graph in the words of the source, as `points-to`, `grade` and `dump --stage facts` show it.
//!
//! `names` says what an object, a context and a variable are called. A [`Listing`] holds the graph under those names,
//! and `render` prints it. [`relations`] writes the input for a student's own analysis under the same names, and
//! [`grading`] holds that analysis's answer against the listing.

pub mod grading;
pub(crate) mod names;
mod reasons;
pub mod relations;
mod render;

use std::collections::{BTreeMap, BTreeSet};

use skipflow_analysis::points_to::{Graph, Holder};
use skipflow_ir::{MethodId, Program};

use names::Names;
pub use names::variable_names;

type Objects = BTreeSet<String>;

/// What an array's elements are called, as a field.
const ELEMENTS: &str = "[]";

pub struct Listing<'a> {
    program: &'a Program,
    graph: &'a Graph,
    /// The name of each object of the graph.
    objects: Vec<String>,
    frames: Vec<FrameRows>,
    /// By object and field. A static field has its class for an object.
    fields: BTreeMap<(String, String), Objects>,
}

/// A method in one context.
struct FrameRows {
    /// In [`Graph::frames`].
    position: usize,
    method: MethodId,
    context: Vec<String>,
    variables: Vec<(String, Objects)>,
    calls: Vec<CallRow>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct CallRow {
    /// For the order alone.
    offset: u32,
    place: String,
    callee: String,
    callee_context: Vec<String>,
}

/// Whether two variables can refer to one object.
pub struct Aliasing {
    names: [String; 2],
    shared: Objects,
}

impl<'a> Listing<'a> {
    pub fn new(program: &'a Program, graph: &'a Graph) -> Self {
        let names = Names::new(program);
        let objects: Vec<String> =
            graph.objects.iter().map(|(made, context)| names.object_in(*made, context)).collect();
        let named = |set: &[usize]| set.iter().map(|&object| objects[object].clone()).collect::<Objects>();

        let mut frames = Vec::new();
        for (position, frame) in graph.frames.iter().enumerate() {
            let variables = names::variables(program, frame.method)
                .into_iter()
                .map(|(name, values)| (name, values.iter().flat_map(|&value| named(&frame.values[value])).collect()));
            let (context, variables) = (names.context(&frame.context), variables.collect());
            frames.push(FrameRows { position, method: frame.method, context, variables, calls: Vec::new() });
        }
        for call in &graph.calls {
            let caller = &mut frames[call.caller];
            caller.calls.push(CallRow {
                offset: names::instruction(program, caller.method, call.site).map_or(0, |it| it.span.start),
                place: names::place(program, caller.method, call.site),
                callee: program.method_name(call.callee),
                callee_context: names.context(&call.callee_context),
            });
        }
        for frame in &mut frames {
            frame.calls.sort();
            frame.calls.dedup();
        }
        frames.sort_by_cached_key(|frame| {
            let method = &program.methods[frame.method];
            (program.classes[method.class].file, method.span, frame.method, frame.context.clone())
        });

        let mut fields = BTreeMap::<_, Objects>::new();
        for (holder, set) in &graph.fields {
            fields.entry(holder_name(program, &objects, *holder)).or_default().extend(named(set));
        }
        Self { program, graph, objects, frames, fields }
    }

    /// Keeps these methods, and the fields of the objects that their variables lead to.
    pub fn restrict_to(&mut self, methods: &[MethodId]) {
        self.frames.retain(|frame| methods.contains(&frame.method));
        let variables = self.frames.iter().flat_map(|frame| &frame.variables);
        let mut pending: Vec<String> = variables.flat_map(|(_, objects)| objects).cloned().collect();
        let mut reached = Objects::new();
        while let Some(object) = pending.pop() {
            if reached.insert(object.clone()) {
                let fields = self.fields.range((object.clone(), String::new())..).take_while(|it| it.0.0 == object);
                pending.extend(fields.flat_map(|(_, objects)| objects).cloned());
            }
        }
        self.fields.retain(|(object, _), _| reached.contains(object));
    }

    /// Two variables of one method are compared within each context.
    pub fn aliasing(&self, pair: [(MethodId, &str); 2]) -> Aliasing {
        let [ones, others] = pair.map(|(method, name)| {
            let frames = self.frames.iter().filter(|frame| frame.method == method);
            let rows =
                frames.filter_map(|frame| Some((frame.position, frame.variables.iter().find(|it| it.0 == name)?)));
            rows.map(|(position, (_, objects))| (position, objects)).collect::<Vec<_>>()
        });
        let mut shared = Objects::new();
        for (position, one) in ones {
            for (_, other) in others.iter().filter(|other| pair[0].0 != pair[1].0 || other.0 == position) {
                shared.extend(one.intersection(other).cloned());
            }
        }
        Aliasing { names: pair.map(|(_, name)| name.into()), shared }
    }
}

fn holder_name(program: &Program, objects: &[String], holder: Holder) -> (String, String) {
    match holder {
        Holder::Field(object, field) => (objects[object].clone(), program.fields[field].name.clone()),
        Holder::Elements(object) => (objects[object].clone(), ELEMENTS.into()),
        Holder::Static(field) => {
            let field = &program.fields[field];
            (program.classes[field.class].name.clone(), field.name.clone())
        }
    }
}

fn braces<'a>(objects: impl IntoIterator<Item = &'a String>) -> String {
    format!("{{{}}}", objects.into_iter().map(String::as_str).collect::<Vec<_>>().join(", "))
}

/// ` in [a, b]`, or nothing for the empty context.
fn in_context(context: &[String]) -> String {
    if context.is_empty() { String::new() } else { format!(" in [{}]", context.join(", ")) }
}
