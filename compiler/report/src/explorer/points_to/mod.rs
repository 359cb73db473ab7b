//! The points-to graph that the page draws: the application's variables and fields, and the objects in them.
//!
//! The graph is given as a list of *hops*. A hop says that an object came to a set, by which rule and from which
//! earlier hop. Played in order, the hops are the replay. Followed backwards, they are the path of a value.
//!
//! `hops` reads them off the solver's trace, and `names` says what objects and contexts are called.

mod hops;
mod names;

use indexmap::IndexSet;
use serde_json::{Value as Json, json};
use skipflow_analysis::points_to::Place as ContextPlace;
use skipflow_analysis::{Allocation, Facts};
use skipflow_ir::{MethodId, Value};

use super::places::Place;
use super::{Context, Entry, object};
use crate::lambdas::is_lambda;
use names::Names;

/// More would make a file that a browser is slow to open.
const MOST_HOPS: usize = 1_000_000;

/// `None` if the analysis has no allocation sites, or if its graph is too large for a page.
pub(super) fn graph(context: &Context, entry: &Entry) -> Option<Json> {
    entry.solution.facts.points_to()?;
    let traced = entry.trace.and_then(|trace| hops::of_trace(context, trace));
    Some(traced.or_else(|| of_facts(context, &entry.solution.facts))?.json())
}

/// Why an object came to a set.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Reason<'a> {
    rule: &'static str,
    place: Option<Place>,
    /// For a load or a store, the variable before the dot.
    base: Option<&'a str>,
    is_through_library: bool,
}

struct Graph<'a> {
    context: &'a Context<'a>,
    objects: IndexSet<(Allocation, &'a [ContextPlace])>,
    /// Each with the number of hops that were made before it became reachable.
    frames: Vec<(MethodId, &'a [ContextPlace], usize)>,
    sets: Vec<Json>,
    reasons: IndexSet<Reason<'a>>,
    /// The set, the object, the earlier hop and the reason. The last two are -1 if there is none.
    hops: Vec<[i32; 4]>,
}

impl<'a> Graph<'a> {
    fn new(context: &'a Context<'a>) -> Self {
        let (objects, frames, sets, reasons, hops) = Default::default();
        Self { context, objects, frames, sets, reasons, hops }
    }

    /// `owner` is `frame`, `object` or `class`, and says what `holder` is.
    fn add_set(&mut self, (owner, holder): (&str, Json), name: &str, place: Option<Place>) -> usize {
        self.sets.push(object([(owner, holder), ("name", name.into()), ("place", json!(place))]));
        self.sets.len() - 1
    }

    /// Gives the frame's number, and the set of each value that a variable takes. `None` for the library, and for a
    /// constructor or a bridge that nobody wrote.
    fn add_frame(&mut self, method: MethodId, context: &'a [ContextPlace]) -> Option<(usize, Vec<(Value, usize)>)> {
        let Context { program, places, .. } = self.context;
        let (data, class) = (&program.methods[method], &program.classes[program.methods[method].class]);
        let body = data.body.as_ref().filter(|_| program.is_application_method(method))?;
        let variables = crate::points_to::names::variables(program, method);
        if data.span == class.span && !is_lambda(class) && variables.iter().all(|(name, _)| name == "this") {
            return None;
        }
        self.frames.push((method, context, 0));
        let (frame, mut sets) = (self.frames.len() - 1, Vec::new());
        for (name, mut values) in variables {
            let first = body.mentions.iter().find(|mention| name != "this" && mention.value == values[0]);
            let place = places.in_method(program, method, first.map_or(data.span, |mention| mention.span));
            let set = self.add_set(("frame", frame.into()), &name, place);
            values.sort_unstable();
            values.dedup();
            sets.extend(values.into_iter().map(|value| (value, set)));
        }
        Some((frame, sets))
    }

    /// Gives the hop's number, or `None` if there are too many.
    fn add_hop(&mut self, set: usize, object: usize, earlier: Option<u32>, reason: Option<Reason<'a>>) -> Option<u32> {
        let reason = reason.map_or(-1, |reason| self.reasons.insert_full(reason).0 as i32);
        self.hops.push([set as i32, object as i32, earlier.map_or(-1, |hop| hop as i32), reason]);
        (self.hops.len() <= MOST_HOPS).then_some(self.hops.len() as u32 - 1)
    }

    fn json(self) -> Json {
        let mut names = Names::new(self.context);
        let objects: Json = self.objects.iter().map(|&(made, context)| names.object(made, context)).collect();
        let frame = |&(method, context, reached_at): &(MethodId, &[ContextPlace], usize)| json!({ "method": method.as_u32(), "context": names.context(context), "reachedAt": reached_at });
        let reason = |&Reason { rule, place, base, is_through_library }: &Reason| json!({ "rule": rule, "place": place, "base": base, "isThroughLibrary": is_through_library });
        object([
            ("objects", objects),
            ("frames", self.frames.iter().map(frame).collect()),
            ("sets", self.sets.into()),
            ("reasons", self.reasons.iter().map(reason).collect()),
            ("hops", self.context.parts.defer(&self.hops.as_flattened())),
        ])
    }
}

/// The facts join a method's contexts, and know neither fields nor reasons.
fn of_facts<'a>(context: &'a Context<'a>, facts: &Facts) -> Option<Graph<'a>> {
    let (mut graph, points_to) = (Graph::new(context), facts.points_to()?);
    for method in facts.reachable_methods() {
        let Some((_, sets)) = graph.add_frame(method, &[]) else { continue };
        for values in sets.chunk_by(|one, other| one.1 == other.1) {
            let members = values.iter().flat_map(|&(value, _)| points_to.of(method, value));
            for &made in IndexSet::<&Allocation>::from_iter(members) {
                let (object, _) = graph.objects.insert_full((made, &[]));
                graph.add_hop(values[0].1, object, None, None)?;
            }
        }
    }
    Some(graph)
}
