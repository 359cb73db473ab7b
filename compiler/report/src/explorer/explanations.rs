//! The answer to "why" for every method and for every line of the application.

use cranelift_entity::EntityRef;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};
use serde_json::{Value, json};
use skipflow_ir::MethodKind;

use super::{Context, Entry, Solution, numbered};
use crate::why::{Explainer, Step, Subject};

/// How many reasons share a part. `page/data.js` has the same number.
const REASONS_IN_A_PART: usize = 512;
/// In a larger program, an explanation leaves out the way of a receiver that takes long to find.
const MOST_METHODS_EXPLAINED_THOROUGHLY: usize = 5000;

pub(super) struct Explanations<'a> {
    context: &'a Context<'a>,
    explainers: Vec<Explainer<'a>>,
    /// Most chains begin alike, so each step is held once.
    reasons: IndexSet<Step, FxBuildHasher>,
    /// Abstract methods and their lines, which have no code to be dead.
    abstract_subjects: FxHashSet<Subject>,
}

impl<'a> Explanations<'a> {
    pub fn new(context: &'a Context<'a>, entries: &[Entry<'a>]) -> Self {
        let explainers = entries.iter().map(|entry| {
            let Solution { analysis, facts, graph } = entry.solution;
            Explainer::new(context.program, *analysis, facts, graph.as_ref())
                .with_trace(entry.trace)
                .for_page(entry.name(), context.methods.len() <= MOST_METHODS_EXPLAINED_THOROUGHLY)
        });
        let program = context.program;
        let mut abstract_subjects = FxHashSet::default();
        for (method, data) in program.methods.iter().filter(|(_, data)| data.kind == MethodKind::Abstract) {
            let line = |file| Subject::Line(file, program.sources[file].location(data.span.start).line);
            abstract_subjects
                .extend(program.classes[data.class].file.map(line).into_iter().chain([Subject::Method(method)]));
        }
        Self { context, explainers: explainers.collect(), reasons: IndexSet::default(), abstract_subjects }
    }

    /// `analysis` is a position among the entries.
    pub fn of_methods(&mut self, analysis: usize) -> Value {
        self.context.by_method(|method| Some(self.explain(analysis, Subject::Method(method))))
    }

    /// A class file without its source has no lines to click on.
    pub fn of_lines(&mut self, analysis: usize) -> Value {
        let Context { program, parts, .. } = self.context;
        let files = self.context.application_files().into_iter().filter(|&file| program.sources[file].has_text());
        numbered(files.map(|file| {
            let lines = self.explainers[analysis].lines(file).into_iter();
            let answers = numbered(lines.map(|line| (line, self.explain(analysis, Subject::Line(file, line)))));
            (file.index(), parts.defer(&answers))
        }))
    }

    fn explain(&mut self, analysis: usize, subject: Subject) -> Value {
        let explainer = &self.explainers[analysis];
        let explanation = explainer.explain(subject);
        let mut number = |step| self.reasons.insert_full(step).0;
        let reasons: Vec<usize> = explanation.steps.into_iter().map(&mut number).collect();
        let others = self.explainers.iter().enumerate().filter(|&(other, _)| other != analysis);
        let partings = numbered(
            others.filter_map(|(position, other)| Some((position, number(explainer.parting(other, subject)?).into()))),
        );
        let verdict = if explanation.ran_at_build_time {
            "early"
        } else if explanation.is_live || self.abstract_subjects.contains(&subject) {
            "live"
        } else {
            "dead"
        };
        json!({ "verdict": verdict, "headline": explanation.headline, "reasons": reasons, "partings": partings })
    }

    /// The depth, the sentence and the place of each.
    pub fn reasons(&self) -> Value {
        let Context { parts, places, .. } = self.context;
        let reasons = Vec::from_iter(self.reasons.iter().map(|it| (it.depth, &it.sentence, places.of(it.position))));
        reasons.chunks(REASONS_IN_A_PART).map(|part| parts.defer(&part)).collect()
    }
}
