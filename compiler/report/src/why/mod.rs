//! Says why a method, a class or a line is live or dead.
//!
//! An analysis gives a verdict, but a user who expected another one needs the reason. A method is live because some
//! chain of calls leads to it, and some value lets control past each condition on the way. It is dead because every
//! such chain breaks somewhere. For the SkipFlow paper's Figure 1, the answer for `FrameDisplay` is that its only
//! allocation lies under `display == null`, and that the only caller passes a new object.
//!
//! `live` and `chains` tell the first kind of story, `dead` and `obstacles` the second, and `values` follows a value
//! back through the solver's record, as `ways` does through the trace of an analysis with allocation sites. `parting`
//! finds where two analyses first disagree.
//!
//! Nothing here analyses the program. Verdicts come from the [`Facts`], and values and causes from the solver's
//! graph and record, or its trace. An analysis with neither still gets its chains of calls, but not the way of a value.

mod chains;
mod code;
mod condition;
mod dead;
mod history;
mod index;
mod live;
mod obstacles;
mod parting;
mod parts;
mod render;
mod snapshot;
mod spelling;
mod story;
mod values;
mod verdicts;
mod ways;
mod wording;

use std::cell::OnceCell;

use skipflow_analysis::points_to::replay::Trace;
use skipflow_analysis::pvpg::Graph;
use skipflow_analysis::{Analysis, Callees, Facts};
use skipflow_ir::{ClassId, ClassKind, MethodId, MethodKind, Op, Program};
use skipflow_source::{FileId, Span};

use chains::Chains;
use code::{Code, Spot};
use dead::Need;
use history::History;
use index::Index;
pub use render::Answer;
use story::Story;
pub use verdicts::Verdicts;
use ways::Ways;

/// What a question is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Subject {
    Method(MethodId),
    Class(ClassId),
    /// Counted from 1.
    Line(FileId, usize),
}

/// Sentences put code between backticks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Explanation {
    pub analysis: Analysis,
    pub is_live: bool,
    /// Such code is not in the executable, and so not live, but neither is it dead.
    pub ran_at_build_time: bool,
    pub headline: String,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Step {
    /// A step gives a reason for the nearest one above it that is less deep.
    pub depth: usize,
    pub sentence: String,
    /// `None` only in a class that has no source.
    pub position: Position,
}

type Position = Option<(FileId, Span)>;

/// Answers questions about one analysis of one program. The first costs time in step with the program's size.
pub struct Explainer<'a> {
    program: &'a Program,
    analysis: Analysis,
    /// What the analysis is called where it is set against another.
    name: String,
    facts: &'a Facts,
    code: Code<'a>,
    index: Index<'a>,
    history: Option<History<'a>>,
    ways: Option<Ways<'a>>,
    /// Whether the way of a receiver is sought however long that takes.
    is_thorough: bool,
    chains: OnceCell<Chains>,
}

impl<'a> Explainer<'a> {
    /// A graph is used only if it was solved with [`record`](skipflow_analysis::Options::record) set.
    pub fn new(program: &'a Program, analysis: Analysis, facts: &'a Facts, graph: Option<&'a Graph>) -> Self {
        let history = graph.filter(|graph| !graph.steps().is_empty()).map(History::new);
        let (code, index) = (Code::new(program), Index::new(program));
        let name = analysis.name().into();
        Self {
            program,
            analysis,
            name,
            facts,
            code,
            index,
            history,
            ways: None,
            is_thorough: true,
            chains: OnceCell::new(),
        }
    }

    /// With the analysis's trace, an explanation tells how the receiver of a call gets there.
    pub fn with_trace(self, trace: Option<&'a Trace>) -> Self {
        Self { ways: trace.map(Ways::new), ..self }
    }

    /// For the explorer, which asks about every method.
    pub(crate) fn for_page(self, name: String, is_thorough: bool) -> Self {
        Self { name, is_thorough, ..self }
    }

    /// The lines that hold code or a method's name, in ascending order.
    pub fn lines(&self, file: FileId) -> Vec<usize> {
        self.index.lines(&self.code, file).keys().copied().collect()
    }

    pub fn explain(&self, subject: Subject) -> Explanation {
        let mut story = Story::new(self);
        let is_live = self.is_live(subject);
        let mut verdict = if is_live { "live" } else { "dead" };
        let focus = self.focus(subject);
        let method = match focus {
            Focus::Method(method) | Focus::Code { live: Some(Spot { method, .. }), .. } => Some(method),
            Focus::Code { dead, .. } => dead.map(|spot| spot.method),
            Focus::Class(_) => None,
        };
        let ran_at_build_time =
            method.is_some_and(|method| !self.facts.is_reachable(method) && self.run_early_by(method).is_some());
        if ran_at_build_time {
            verdict = "build-time code";
        }
        let initializer_of = |method: MethodId| {
            let class = self.program.methods[method].class;
            self.program.classes[class].initializer.filter(|it| it.method == method).map(|_| class)
        };
        match (&focus, method.and_then(initializer_of)) {
            (&Focus::Class(class), _) | (_, Some(class)) => story.initialization(class),
            _ => {
                let early = method.filter(|_| !is_live).and_then(|method| Some((method, self.run_early_by(method)?)));
                early.into_iter().for_each(|(method, class)| story.ran_early(method, class));
            }
        }
        match focus {
            _ if method.and_then(initializer_of).is_some_and(|class| self.facts.snapshot().has_run(class)) => {}
            Focus::Method(method) if self.program.methods[method].kind == MethodKind::Abstract => {
                story.implementations(method);
                verdict = "abstract, and has no code";
            }
            Focus::Method(method) if is_live => story.live_method(method),
            Focus::Method(method) => story.unmet(Need::Method(method)),
            Focus::Class(class) if is_live => story.live_class(class),
            Focus::Class(class) => story.dead_class(class),
            Focus::Code { live: Some(live), dead } => {
                story.live_spot(live);
                if let Some(dead) = dead {
                    story.dead_part(dead);
                    verdict = "partly live";
                }
            }
            Focus::Code { dead: Some(dead), .. } => story.dead_spot(dead),
            Focus::Code { .. } => verdict = "without code",
        }
        let headline = format!("Under {}, {} is {verdict}.", self.name, self.title(subject));
        Explanation { analysis: self.analysis, is_live, ran_at_build_time, headline, steps: story.steps }
    }

    fn title(&self, subject: Subject) -> String {
        match subject {
            Subject::Method(method) => self.code.method_title(method),
            Subject::Class(class) => self.code.class(class),
            Subject::Line(file, line) => format!("line {line} of {}", self.program.sources[file].name),
        }
    }

    fn is_live(&self, subject: Subject) -> bool {
        match self.focus(subject) {
            Focus::Method(method) => self.facts.is_reachable(method),
            Focus::Class(class) => {
                self.has_instances(class)
                    || self.program.classes[class].methods.iter().any(|&method| self.facts.is_reachable(method))
            }
            Focus::Code { live, .. } => live.is_some(),
        }
    }

    fn focus(&self, subject: Subject) -> Focus {
        let lines = match subject {
            Subject::Method(method) => return Focus::Method(method),
            Subject::Class(class) => return Focus::Class(class),
            Subject::Line(file, line) => (self.index.lines(&self.code, file), line),
        };
        let Some(line) = lines.0.get(&lines.1) else { return Focus::Code { live: None, dead: None } };
        let (live, dead): (Vec<Spot>, Vec<Spot>) = line.spots.iter().partition(|&&spot| self.reaches(spot));
        // A `finally` block has several copies, and one that is live is enough.
        let has_live_copy = |spot| live.iter().any(|&other| self.code.span(other) == self.code.span(spot));
        let is_notable = |spot| matches!(self.code.op(spot), Some(Op::Invoke { .. } | Op::New(_)) | None);
        match (live.first(), line.method) {
            (Some(&first), _) => {
                let dead = dead.into_iter().find(|&spot| is_notable(spot) && !has_live_copy(spot));
                Focus::Code { live: Some(first), dead }
            }
            (None, Some(method)) if dead.is_empty() || self.facts.is_reachable(method) => Focus::Method(method),
            (None, _) => Focus::Code { live: None, dead: dead.first().copied() },
        }
    }

    fn chains(&self) -> &Chains {
        self.chains.get_or_init(|| Chains::find(self))
    }

    /// Whether control gets there.
    fn reaches(&self, spot: Spot) -> bool {
        self.facts.method(spot.method).is_some_and(|facts| facts.reaches(spot.site))
    }

    /// Whether the solver took the operation into account. Without predicates it does so in dead branches too.
    fn counts(&self, spot: Spot) -> bool {
        match (&self.history, self.facts.method(spot.method), self.code.op(spot)) {
            (Some(history), ..) => {
                self.reaches(spot) || history.flow_at(spot).is_some_and(|it| history.graph.is_enabled(it))
            }
            (None, Some(facts), Some(Op::Invoke { .. })) => {
                self.reaches(spot) || *facts.callees(spot.site) != Callees::None
            }
            (None, facts, _) => facts.is_some(),
        }
    }

    /// Whether there are objects of the class or of a subclass.
    fn has_instances(&self, class: ClassId) -> bool {
        self.index.concrete_subclasses(class).iter().any(|&subclass| self.facts.is_instantiated(subclass))
    }

    fn is_concrete(&self, class: ClassId) -> bool {
        matches!(self.program.classes[class].kind, ClassKind::Concrete | ClassKind::Array { .. })
    }

    /// Whether a virtual call has only the targets of classes that are allocated.
    fn heeds_allocations(&self) -> bool {
        self.analysis.heeds_allocations()
    }
}

/// A subject, with a line resolved to what stands on it.
enum Focus {
    Method(MethodId),
    Class(ClassId),
    Code { live: Option<Spot>, dead: Option<Spot> },
}
