//! The solver's flows and its record of steps, in columns of numbers, since there are very many.

use cranelift_entity::EntityRef;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde_json::Value;
use skipflow_analysis::ValueState;
use skipflow_analysis::pvpg::{Effect, Flow, FlowKind, Graph, Rule, Step};
use skipflow_ir::Program;

use super::labels::Labels;
use super::{Context, drawings, object};

/// Stands where a step has no cause, or its effect no second operand.
const ABSENT: i64 = -1;
/// A larger graph, with its record, would make a file that a browser is slow to open.
const MOST_FLOWS: usize = 400_000;

/// Labels, states and the names of rules, each held once.
#[derive(Default)]
struct Texts<'a> {
    texts: IndexSet<String, FxBuildHasher>,
    states: FxHashMap<&'a ValueState, usize>,
    rules: FxHashMap<u8, usize>,
}

impl<'a> Texts<'a> {
    fn number(&mut self, text: &str) -> usize {
        self.texts.get_index_of(text).unwrap_or_else(|| self.texts.insert_full(text.into()).0)
    }

    fn state(&mut self, labels: &Labels, state: &'a ValueState) -> usize {
        *self.states.entry(state).or_insert_with(|| self.texts.insert_full(labels.state(state)).0)
    }

    fn rule(&mut self, rule: Rule) -> usize {
        *self.rules.entry(rule as u8).or_insert_with(|| self.texts.insert_full(format!("{rule:?}")).0)
    }
}

/// `None` if the graph is too large for a page.
pub(super) fn solver(context: &Context, graph: &Graph) -> Option<Value> {
    if graph.flows().count() > MOST_FLOWS {
        return None;
    }
    let Context { program, labels, parts, .. } = context;
    let mut texts = Texts::default();
    let column = |cell: &mut dyn FnMut(Flow) -> Option<usize>| parts.defer(&Vec::from_iter(graph.flows().map(cell)));
    let places = graph.flows().map(|flow| context.places.of(graph.position(program, flow)));
    let flows = object([
        ("label", column(&mut |flow| Some(texts.number(&labels.flow(graph, flow))))),
        ("role", column(&mut |flow| Some(texts.number(role(graph, flow))))),
        ("showsState", column(&mut |flow| Some(shows_state(program, graph, flow).into()))),
        ("method", column(&mut |flow| graph.method_of(flow).map(EntityRef::index))),
        ("isCopy", column(&mut |flow| Some((graph.original(flow) != flow).into()))),
        ("line", column(&mut |flow| context.listings.line_of(graph.method_of(flow)?, graph.place(flow)))),
        ("place", parts.defer(&Vec::from_iter(places))),
    ]);
    let steps = graph.steps().iter().filter_map(|step| numbers(labels, step, &mut texts));
    let steps = parts.defer(&Vec::from_iter(steps.flatten()));
    Some(object([
        ("flows", flows),
        ("steps", steps),
        ("texts", parts.defer(&Vec::from_iter(texts.texts))),
        ("drawings", parts.defer(&drawings::by_method(context, graph))),
    ]))
}

/// Not where the label says it all, or where the state is only a token. It must not depend on the state itself,
/// which changes during the replay.
fn shows_state(program: &Program, graph: &Graph, flow: Flow) -> bool {
    match graph.kind(flow) {
        FlowKind::Entry | FlowKind::Literal { .. } => false,
        FlowKind::Invoke(_, method) => program.methods[method].result.is_some(),
        _ => crate::dot::shows_state(program, graph, flow),
    }
}

/// What the page needs to know of a flow's kind, to shape its box and to word its steps.
fn role(graph: &Graph, flow: Flow) -> &'static str {
    match graph.kind(flow) {
        FlowKind::Entry => "entry",
        FlowKind::Receiver => "receiver",
        FlowKind::Filter(_) | FlowKind::Case => "filter",
        FlowKind::Phi | FlowKind::PhiPredicate => "join",
        FlowKind::Invoke(..) => "call",
        FlowKind::Return | FlowKind::Result => "return",
        _ => "plain",
    }
}

/// The effect, the rule, the cause and the effect's two operands.
fn numbers<'a>(labels: &Labels, step: &'a Step, texts: &mut Texts<'a>) -> Option<[i64; 5]> {
    let (effect, first, second) = match &step.effect {
        Effect::Reach(method) => ("reach", method.index(), None),
        &Effect::Instantiate(class) => ("instantiate", texts.number(&labels.class(class)), None),
        Effect::Enable(flow) => ("enable", flow.index(), None),
        Effect::Update(flow, state) => ("update", flow.index(), Some(texts.state(labels, state))),
        Effect::Link(from, to) => ("link", to.index(), Some(from.index())),
        Effect::Call(flow, method) => ("call", flow.index(), Some(method.index())),
        Effect::Fail(flow) => ("fail", flow.index(), None),
        Effect::Queue(flow) => ("queue", flow.index(), None),
        Effect::Visit(flow) => ("visit", flow.index(), None),
        _ => return None,
    };
    let (effect, rule) = (texts.number(effect), texts.rule(step.rule));
    let numbers = [Some(effect), Some(rule), step.cause.map(Flow::index), Some(first), second];
    Some(numbers.map(|number| number.map_or(ABSENT, |number| number as i64)))
}
