//! The interactive page: one HTML file with its script, its styles and its data.
//!
//! The SkipFlow paper explains its algorithm with a graph before and after solving (Figures 7 and 8). The page draws
//! such a graph for each of the user's own methods, beside the source, and plays the solver's steps on it. A click on
//! a greyed-out line, say, shows the predicate that stayed empty. For an analysis with allocation sites it draws and
//! replays the points-to graph. It must open from a file, with no server, so every answer that it can give is worked
//! out here beforehand.
//!
//! The page analyses nothing. It gets the facts, the solver's graph and record, the explanations and the size tree,
//! in the shape that `page/data.js` declares. Files, methods and flows are named there by their numbers here. A reader
//! sees little of a large program, so the data comes in `parts` that the page parses on demand, and the page lays out
//! only the graph that it shows.

mod annotations;
mod calls;
mod document;
mod drawings;
mod explanations;
mod labels;
mod listing;
mod parts;
mod places;
mod points_to;
mod record;

use std::collections::BTreeSet;

use cranelift_entity::EntityRef;
use serde_json::{Map, Value, json};
use skipflow_analysis::points_to::Variables;
use skipflow_analysis::points_to::replay::Trace;
use skipflow_analysis::pvpg::Graph;
use skipflow_analysis::{Analysis, Facts};
use skipflow_ir::{MethodId, Origin, Program};
use skipflow_source::FileId;

use crate::size::Node;
pub use document::{module, styles};
use explanations::Explanations;
use labels::Labels;
use listing::Listings;
use parts::Parts;
use places::Places;

/// What one analysis found.
pub struct Solution {
    pub analysis: Analysis,
    pub facts: Facts,
    /// It is replayed if it was solved with [`record`](skipflow_analysis::Options::record) set.
    pub graph: Option<Graph>,
}

/// One of the analyses that a page switches between.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Entry<'a> {
    pub solution: &'a Solution,
    pub variables: Variables,
    /// Without it, the points-to graph has only the variables that the facts tell of, and no replay.
    pub trace: Option<&'a Trace>,
}

impl<'a> Entry<'a> {
    pub fn new(solution: &'a Solution, variables: Variables, trace: Option<&'a Trace>) -> Self {
        Self { solution, variables, trace }
    }

    fn name(&self) -> String {
        let reading = if self.variables == Variables::Textbook { "textbook " } else { "" };
        format!("{reading}{}", self.solution.analysis)
    }
}

/// All `solutions` are of `program`, and `sizes` has a column for each. The page opens on the last.
pub fn page(program: &Program, solutions: &[Solution], sizes: &Node) -> String {
    let entries: Vec<Entry> = solutions.iter().map(|solution| Entry::new(solution, Variables::Ssa, None)).collect();
    Page::new(program, &entries).html(Some(sizes))
}

/// A page that shows nothing until a script calls its `openExplorer` with the text of [`Page::data`].
pub fn empty_page() -> String {
    document::html("Explorer", None)
}

/// Everything that a page shows but the sizes, which take a build for each analysis and so can be measured meanwhile.
pub struct Page {
    title: String,
    parts: String,
    root: Value,
}

impl Page {
    /// All `entries` are of `program`. The page opens on the last.
    pub fn new(program: &Program, entries: &[Entry]) -> Self {
        let context = Context::new(program, entries);
        let root = context.root(entries);
        let title = program.main.map_or("program", |main| &program.classes[program.methods[main].class].name);
        Self { title: title.into(), parts: context.parts.into_text(), root }
    }

    /// `sizes` has a column for each entry.
    pub fn data(&self, sizes: Option<&Node>) -> String {
        let mut root = self.root.clone();
        root["sizes"] = sizes.map(Node::json).into();
        self.parts.clone() + &root.to_string()
    }

    pub fn html(&self, sizes: Option<&Node>) -> String {
        document::html(&self.title, Some(&self.data(sizes)))
    }
}

/// What the parts of the page's data share.
struct Context<'a> {
    program: &'a Program,
    /// The application's methods, and those of the library that some analysis reaches.
    methods: Vec<MethodId>,
    labels: Labels<'a>,
    places: Places,
    listings: Listings,
    parts: Parts,
}

/// Unlike `json!`, this moves its members and does not copy them.
fn object<const N: usize>(members: [(&str, Value); N]) -> Value {
    members.into_iter().map(|(name, value)| (name.to_owned(), value)).collect::<Map<_, _>>().into()
}

/// An object whose keys are the numbers of files, methods or lines.
fn numbered(members: impl IntoIterator<Item = (usize, Value)>) -> Value {
    members.into_iter().map(|(number, value)| (number.to_string(), value)).collect::<Map<_, _>>().into()
}

impl<'a> Context<'a> {
    fn new(program: &'a Program, entries: &[Entry]) -> Self {
        let is_shown = |&method: &MethodId| {
            program.is_application_method(method) || entries.iter().any(|it| it.solution.facts.is_reachable(method))
        };
        let methods: Vec<MethodId> = program.methods.keys().filter(is_shown).collect();
        Self {
            program,
            labels: Labels::new(program),
            places: Places::new(&program.sources),
            listings: Listings::new(program, &methods),
            methods,
            parts: Parts::default(),
        }
    }

    fn root(&self, entries: &[Entry]) -> Value {
        let (program, parts) = (self.program, &self.parts);
        let mut explanations = Explanations::new(self, entries);
        let describe = |(position, entry): (usize, &Entry)| {
            let Solution { facts, graph, .. } = entry.solution;
            let live_lines = |method| Some(self.listings.live_lines(method, facts.method(method)?));
            let early = facts.build_time_methods();
            object([
                ("name", entry.name().into()),
                ("isTextbook", (entry.variables == Variables::Textbook).into()),
                ("reachable", parts.defer(&self.by_method(live_lines))),
                ("early", self.by_method(|method| early.contains(method).then_some(true.into()))),
                ("calls", parts.defer(&self.by_method(|method| calls::of(program, entry.solution, method)))),
                ("annotations", annotations::by_file(self, entry.solution)),
                ("whyMethod", parts.defer(&explanations.of_methods(position))),
                ("whyLine", explanations.of_lines(position)),
                ("hasFlows", graph.is_some().into()),
                ("solver", graph.as_ref().and_then(|graph| record::solver(self, graph)).into()),
                ("hasObjects", facts.points_to().is_some().into()),
                ("pointsTo", points_to::graph(self, entry).map(|graph| parts.defer(&graph)).into()),
            ])
        };
        let analyses: Value = entries.iter().enumerate().map(describe).collect();
        object([
            ("main", program.main.map(MethodId::index).into()),
            ("files", parts.defer(&self.files())),
            ("methods", parts.defer(&self.by_method(|method| Some(self.method(method))))),
            ("lambdas", self.labels.lambdas()),
            ("analyses", analyses),
            ("reasons", explanations.reasons()),
        ])
    }

    fn by_method(&self, mut describe: impl FnMut(MethodId) -> Option<Value>) -> Value {
        numbered(self.methods.iter().filter_map(|&method| Some((method.index(), describe(method)?))))
    }

    fn application_files(&self) -> BTreeSet<FileId> {
        let classes = self.program.classes.values().filter(|class| class.origin == Origin::Application);
        classes.filter_map(|class| class.file).collect()
    }

    fn files(&self) -> Value {
        let application = self.application_files();
        let describe = |file| {
            let source = &self.program.sources[file];
            let text = self.parts.defer(&source.text);
            json!({ "name": source.name, "text": text, "isLibrary": !application.contains(&file) })
        };
        self.program.sources.keys().map(describe).collect()
    }

    fn method(&self, method: MethodId) -> Value {
        let (program, name) = (self.program, self.program.method_name(method));
        object([
            ("title", self.labels.shortened(&name).into()),
            ("name", name.into()),
            ("isLibrary", (!program.is_application_method(method)).into()),
            ("place", json!(self.places.in_method(program, method, program.methods[method].span))),
            ("ssa", self.listings.deferred(self, method)),
        ])
    }
}
