//! The solver's flows and its record of steps, in columns of numbers, since there are very many.

use cranelift_entity::EntityRef;
use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use serde_json::Value;
use skipflow_analysis::ValueState;
use skipflow_analysis::pvpg::{Effect, Flow, FlowKind, Graph, Step};
use skipflow_ir::Program;

use super::{Context, drawings, labels, object};

/// Stands where a step has no cause, or its effect no second operand.
const ABSENT: i64 = -1;

/// Labels, states and the names of rules, each held once.
#[derive(Default)]
struct Texts<'a> {
    texts: IndexSet<String>,
    states: FxHashMap<&'a ValueState, usize>,
}

impl<'a> Texts<'a> {
    fn number(&mut self, text: &str) -> usize {
        self.texts.get_index_of(text).unwrap_or_else(|| self.texts.insert_full(text.into()).0)
    }

    fn state(&mut self, program: &Program, state: &'a ValueState) -> usize {
        *self.states.entry(state).or_insert_with(|| self.texts.insert_full(labels::state(program, state)).0)
    }
}

pub(super) fn solver(context: &Context, graph: &Graph) -> Value {
    let program = context.program;
    let mut texts = Texts::default();
    let column = |cell: &mut dyn FnMut(Flow) -> Value| graph.flows().map(cell).collect::<Value>();
    let line_of = |flow| context.listings.line_of(graph.method_of(flow)?, graph.place(flow));
    let flows = object([
        ("label", column(&mut |flow| texts.number(&labels::flow(program, graph, flow)).into())),
        ("role", column(&mut |flow| texts.number(role(graph, flow)).into())),
        ("showsState", column(&mut |flow| u8::from(shows_state(program, graph, flow)).into())),
        ("method", column(&mut |flow| graph.method_of(flow).map(EntityRef::index).into())),
        ("isCopy", column(&mut |flow| u8::from(graph.original(flow) != flow).into())),
        ("line", column(&mut |flow| line_of(flow).into())),
        ("place", column(&mut |flow| context.places.json(graph.position(program, flow)))),
    ]);
    let steps = graph.steps().iter().filter_map(|step| numbers(program, step, &mut texts)).flatten().collect();
    object([
        ("flows", flows),
        ("steps", steps),
        ("texts", texts.texts.into_iter().collect()),
        ("drawings", drawings::by_method(program, graph)),
    ])
}

/// Not where the label says it all, or where the state is only a token. It must not depend on the state itself,
/// which changes during the replay.
pub(super) fn shows_state(program: &Program, graph: &Graph, flow: Flow) -> bool {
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
fn numbers<'a>(program: &Program, step: &'a Step, texts: &mut Texts<'a>) -> Option<[i64; 5]> {
    let (effect, first, second) = match &step.effect {
        Effect::Reach(method) => ("reach", method.index(), None),
        &Effect::Instantiate(class) => {
            ("instantiate", texts.number(&labels::without_packages(&program.classes[class].name)), None)
        }
        Effect::Enable(flow) => ("enable", flow.index(), None),
        Effect::Update(flow, state) => ("update", flow.index(), Some(texts.state(program, state))),
        Effect::Link(from, to) => ("link", to.index(), Some(from.index())),
        Effect::Call(flow, method) => ("call", flow.index(), Some(method.index())),
        Effect::Fail(flow) => ("fail", flow.index(), None),
        Effect::Queue(flow) => ("queue", flow.index(), None),
        Effect::Visit(flow) => ("visit", flow.index(), None),
        _ => return None,
    };
    let (effect, rule) = (texts.number(effect), texts.number(&format!("{:?}", step.rule)));
    let numbers = [Some(effect), Some(rule), step.cause.map(Flow::index), Some(first), second];
    Some(numbers.map(|number| number.map_or(ABSENT, |number| number as i64)))
}
