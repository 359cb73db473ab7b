//! Names for objects and contexts that fit into a box: `Cup@3` for `Cup@src/Cafe.java:3:20`, and `line 5` for a call.

use rustc_hash::FxHashMap;
use serde_json::{Value, json};
use skipflow_analysis::points_to::Place;
use skipflow_analysis::{Allocation, Site};
use skipflow_ir::{Instruction, MethodId, Op};

use crate::explorer::Context;
use crate::lambdas::is_lambda;
use crate::points_to::names::{self, instruction};

pub(super) struct Names<'a> {
    context: &'a Context<'a>,
    /// Those of the command `points-to`.
    full: names::Names<'a>,
    has_several_files: bool,
    places: FxHashMap<(MethodId, Site), String>,
}

impl<'a> Names<'a> {
    pub fn new(context: &'a Context<'a>) -> Self {
        let (full, has_several_files) = (names::Names::new(context.program), context.application_files().len() > 1);
        Self { context, full, has_several_files, places: FxHashMap::default() }
    }

    /// `site` is the same under every analysis, so the page compares graphs by it.
    pub fn object(&mut self, made: Allocation, heap_context: &[Place]) -> Value {
        let Context { program, places, .. } = self.context;
        json!({
            "name": self.allocation(made),
            "site": self.full.object(made),
            "context": self.context(heap_context),
            "place": made.site.and_then(|(method, site)| places.at_site(program, method, site)),
            "isLibrary": !made.site.is_some_and(|(method, _)| program.is_application_method(method)),
        })
    }

    pub fn context(&mut self, context: &[Place]) -> Vec<String> {
        let Context { program, labels, .. } = self.context;
        let name = |element: &Place| match *element {
            Place::Call(method, site) => {
                let place = self.place(method, site);
                Some(if place.starts_with(|it: char| it.is_ascii_digit()) { format!("line {place}") } else { place })
            }
            Place::Allocation(method, site) => match instruction(program, method, site)?.op {
                Op::New(class) | Op::NewArray { class, .. } => {
                    Some(self.allocation(Allocation { class, site: Some((method, site)) }))
                }
                _ => None,
            },
            Place::Class(class) => Some(labels.class(class)),
            _ => None,
        };
        context.iter().filter_map(name).collect()
    }

    fn allocation(&mut self, Allocation { class, site }: Allocation) -> String {
        let name = self.context.labels.class(class);
        match site.filter(|_| !is_lambda(&self.context.program.classes[class])) {
            Some((method, site)) => format!("{name}@{}", self.place(method, site)),
            None => name,
        }
    }

    fn place(&mut self, method: MethodId, site: Site) -> String {
        if !self.places.contains_key(&(method, site)) {
            let place = self.line(method, site).unwrap_or_else(|| self.context.labels.method(method));
            self.places.insert((method, site), place);
        }
        self.places[&(method, site)].clone()
    }

    /// `3`, with the column if the line has another such instruction, and with the file if there are several.
    /// `None` in the library, where the method says more.
    fn line(&self, method: MethodId, site: Site) -> Option<String> {
        let program = self.context.program;
        let own = instruction(program, method, site).filter(|_| program.is_application_method(method))?;
        let source = &program.sources[program.classes[program.methods[method].class].file?];
        let location = source.location(own.span.start);
        let is_rival = |other: &Instruction| {
            let is_alike = match (&own.op, &other.op) {
                (Op::Invoke { method: one, .. }, Op::Invoke { method: other, .. }) => one == other,
                (Op::NewArray { class: one, .. }, Op::NewArray { class: other, .. }) => one == other,
                (one, other) => one == other,
            };
            is_alike && other.span.start != own.span.start && source.line(other.span.start) == location.line
        };
        let mut instructions = program.methods[method].body.as_ref()?.blocks.values().flat_map(|it| &it.instructions);
        let column = if instructions.any(is_rival) { format!(":{}", location.column) } else { String::new() };
        let stem = std::path::Path::new(&source.name).file_stem().filter(|_| self.has_several_files);
        let file = stem.map(|stem| format!("{}:", stem.display())).unwrap_or_default();
        Some(format!("{file}{}{column}", location.line))
    }
}
