//! The answer to "why" for every method and for every line of the application.

use cranelift_entity::EntityRef;
use indexmap::IndexSet;
use rustc_hash::FxHashSet;
use serde_json::{Value, json};
use skipflow_ir::MethodKind;

use super::{Context, Solution, numbered};
use crate::why::{Explainer, Step, Subject};

pub(super) struct Explanations<'a> {
    context: &'a Context<'a>,
    explainers: Vec<Explainer<'a>>,
    /// Most chains begin alike, so each step is held once.
    reasons: IndexSet<Step>,
    /// Abstract methods and their lines, which have no code to be dead.
    abstract_subjects: FxHashSet<Subject>,
}

impl<'a> Explanations<'a> {
    pub fn new(context: &'a Context<'a>, solutions: &'a [Solution]) -> Self {
        let explainers = solutions.iter().map(|Solution { analysis, facts, graph }| {
            Explainer::new(context.program, *analysis, facts, graph.as_ref())
        });
        let program = context.program;
        let mut abstract_subjects = FxHashSet::default();
        for (method, data) in program.methods.iter().filter(|(_, data)| data.kind == MethodKind::Abstract) {
            let line = |file| Subject::Line(file, program.sources[file].location(data.span.start).line);
            abstract_subjects
                .extend(program.classes[data.class].file.map(line).into_iter().chain([Subject::Method(method)]));
        }
        Self { context, explainers: explainers.collect(), reasons: IndexSet::new(), abstract_subjects }
    }

    /// `analysis` is a position among the solutions.
    pub fn of_methods(&mut self, analysis: usize) -> Value {
        self.context.by_method(|method| Some(self.explain(analysis, Subject::Method(method))))
    }

    pub fn of_lines(&mut self, analysis: usize) -> Value {
        numbered(self.context.application_files().into_iter().map(|file| {
            let lines = self.explainers[analysis].lines(file).into_iter();
            (file.index(), numbered(lines.map(|line| (line, self.explain(analysis, Subject::Line(file, line))))))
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
        let is_dead = !explanation.is_live && !self.abstract_subjects.contains(&subject);
        json!({ "isDead": is_dead, "headline": explanation.headline, "reasons": reasons, "partings": partings })
    }

    pub fn reasons(&self) -> Value {
        let describe = |step: &Step| {
            let place = self.context.places.json(step.position);
            json!({ "depth": step.depth, "sentence": step.sentence, "place": place })
        };
        self.reasons.iter().map(describe).collect()
    }
}
