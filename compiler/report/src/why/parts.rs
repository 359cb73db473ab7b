//! The words for what the parts of `skipflow-plus` contribute.

use skipflow_analysis::pvpg::{Flow, FlowKind, Operation};
use skipflow_analysis::{Part, ValueState};
use skipflow_ir::{BlockKind, ClassId, Type};

use super::Explainer;
use super::code::{Branch, Spot};
use super::history::History;
use super::story::{Story, Topic};
use super::values::Wish;

impl Explainer<'_> {
    /// `{1, 5}`, `0..9` or `Any`.
    pub(super) fn integer_set(&self, integers: &ValueState, ty: Option<Type>) -> String {
        let Some(listed) = integers.listed() else { return integers.describe_integers() };
        let members: Vec<String> = listed.iter().map(|&number| self.set(&ValueState::Constant(number), ty)).collect();
        format!("{{{}}}", members.join(", "))
    }

    /// "is only ever {1, 5}" or "is at least 0".
    pub(super) fn integer_words(&self, integers: &ValueState, ty: Option<Type>) -> String {
        let (set, (low, high)) = (self.integer_set(integers, ty), integers.bounds().unwrap_or_default());
        match integers.listed() {
            _ if ty == Some(Type::Boolean) => "is true or false".into(),
            Some(_) => format!("is only ever {set}"),
            None if set.ends_with("..") => format!("is at least {low}"),
            None if set.starts_with("..") => format!("is at most {high}"),
            None if set.contains("..") => format!("is from {low} to {high}"),
            None => format!("is {set}"),
        }
    }

    /// For an origin that only a part has. `set` is its state.
    pub(super) fn part_origin_words(&self, history: &History, flow: Flow, set: &str) -> Option<String> {
        let (graph, code) = (history.graph, &self.code);
        let text =
            history.spot(code, flow).and_then(|spot| code.quote(spot)).map_or("this".into(), |it| format!("`{it}`"));
        Some(match graph.kind(flow) {
            FlowKind::Compute(Operation::Length) => format!("{text} is the length of an array, and gives {set}"),
            FlowKind::Compute(_) => format!("{text} is worked out from its operands, and gives {set}"),
            FlowKind::Invoke(_, method) if graph.is_evaluated(flow) => {
                format!("{} is run on its known arguments, and gives {set}", code.method(method))
            }
            FlowKind::IntElements if history.has_default(flow) && !history.preset.contains(&flow) => {
                "the elements of a new `int` array start as 0".into()
            }
            FlowKind::LoadInt => format!("{text} gives {set}: it is not known where the array was made"),
            FlowKind::LoadStatic(field) if history.has_default(flow) => {
                format!("`{}` can be read here before its initialiser has set it", code.field_name(field))
            }
            FlowKind::Field(field) if history.is_set_by_evaluation(flow) && !history.has_default(flow) => {
                format!("a call that is run on its known arguments leaves {set} in `{}`", code.field_name(field))
            }
            _ => return None,
        })
    }

    pub(super) fn is_evaluated(&self, call: Spot) -> bool {
        self.history.as_ref().is_some_and(|it| it.flow_at(call).is_some_and(|call| it.graph.is_evaluated(call)))
    }

    /// What a handler gets; `None` if that is every exception.
    pub(super) fn caught(&self, branch: Branch) -> Option<Flow> {
        let (graph, method) = (self.history.as_ref()?.graph, branch.test.method);
        let exception = *self.code.terminator(branch.test).operands().first()?;
        graph.definition(method, exception).filter(|&flow| graph.kind(flow) == FlowKind::Caught)
    }

    /// Whether this is the edge into a handler that nothing under it can take.
    pub(super) fn is_idle_handler(&self, branch: Branch) -> bool {
        self.code.body(branch.test.method).blocks[branch.label].kind == BlockKind::Catch
    }
}

impl Story<'_, '_> {
    /// Tells why a class that has objects is never caught.
    pub fn not_thrown(&mut self, branch: Branch, class: ClassId) {
        let explainer = self.explainer;
        let Some((history, caught)) = explainer.history.as_ref().zip(explainer.caught(branch)) else { return };
        let (name, thrown) = (self.code.class(class), explainer.set(history.graph.state(caught), None));
        self.say_at(branch.test, format!("{name} has objects, but the code under this handler throws only {thrown}"));
    }

    /// Tells where the operands of a computed value, or the arguments of an evaluated call, came from.
    pub fn operands(&mut self, origin: Flow) {
        let Some(graph) = self.explainer.history.as_ref().map(|history| history.graph) else { return };
        let operands: Vec<Flow> = match graph.kind(origin) {
            FlowKind::Compute(_) => graph.input(origin).into_iter().chain(graph.observed(origin)).collect(),
            _ if graph.is_evaluated(origin) => graph.arguments(origin).flatten().collect(),
            _ => return,
        };
        let is_written = |operand| matches!(graph.kind(operand), FlowKind::Source | FlowKind::Literal { .. });
        for operand in operands.into_iter().filter(|&operand| !is_written(operand)) {
            if self.has_room() && self.is_new(Topic::Operand(operand)) {
                self.because(|story| story.origins(operand, &Wish::Beyond(graph.state(operand).clone())));
            }
        }
    }

    /// Tells what a part has kept out of the flows that some values came through.
    pub fn kept_out(&mut self, passed: &[Flow], wish: &Wish) {
        let (explainer, code) = (self.explainer, self.code);
        let Some(history) = &explainer.history else { return };
        let graph = history.graph;
        for &flow in passed {
            let words = match graph.kind(flow) {
                FlowKind::Field(field) if graph.has_part(Part::SetFields) && !history.has_default(flow) => {
                    let data = &explainer.program.fields[field];
                    let setter = match data.is_static {
                        true => "The initialiser sets it before anything can read it here",
                        false => "Every constructor that runs sets it before `this` escapes",
                    };
                    let is_missed = explainer.meets(wish, &ValueState::default_of(data.ty));
                    is_missed.then(|| format!("`{}` is never seen with its default. {setter}", code.field_name(field)))
                }
                FlowKind::Result | FlowKind::Return if graph.original(flow) != flow => {
                    let method =
                        graph.method_of(flow).filter(|_| explainer.meets(wish, graph.state(graph.original(flow))));
                    method.map(|it| format!("{} is small, so each call gets back only its own result", code.method(it)))
                }
                _ => None,
            };
            words.into_iter().for_each(|words| self.say_once(graph.position(explainer.program, flow), words));
        }
    }
}
