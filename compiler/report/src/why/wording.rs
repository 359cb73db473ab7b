//! The words for each kind of state and of flow. A kind that has none here is passed over, or shown as it is.

use skipflow_analysis::pvpg::{Comparison, Filter, Flow, FlowKind, Place};
use skipflow_analysis::{Part, ValueState};
use skipflow_ir::{Op, Type};

use super::code::{Branch, Spot};
use super::condition::Form;
use super::history::{History, Hop, Trail, is_saturated};
use super::values::Wish;
use super::{Explainer, Position};

/// A set of more types is cut short.
pub const MAX_TYPES: usize = 6;

pub const HANDLER: &str = "a handler gets every exception class that is instantiated";

impl Explainer<'_> {
    /// `{Pawn, Rook, null}`, `900`, `true` or `Any`.
    pub(super) fn set(&self, state: &ValueState, ty: Option<Type>) -> String {
        match (state, ty) {
            (&ValueState::Constant(number), Some(Type::Boolean)) => (number != 0).to_string(),
            (&ValueState::Constant(number @ 0x20..0x7f), Some(Type::Char)) => format!("{:?}", char::from(number as u8)),
            (ValueState::Constant(number), _) => number.to_string(),
            (ValueState::Any, _) => "Any".into(),
            _ if state.has_several_integers() => self.integer_set(state, ty),
            (ValueState::Objects { types, null, .. }, _) => {
                let class_name = |class| self.code.class_name(class);
                let mut names: Vec<String> = match types.known() {
                    [] => types.iter().map(class_name).collect(),
                    known => known.iter().map(|object| object.describe(self.program, class_name)).collect(),
                };
                names.sort();
                names.dedup();
                if names.len() > MAX_TYPES {
                    let more = names.drain(MAX_TYPES - 1..).count();
                    names.push(format!("{more} more"));
                }
                names.extend(null.then(|| "null".into()));
                format!("{{{}}}", names.join(", "))
            }
            (&ValueState::Saturated { bound, null }, _) => {
                format!("{{any {}{}}}", self.code.class_name(bound), if null { ", null" } else { "" })
            }
            (other, _) => other.describe(self.program),
        }
    }

    /// "is {Teletype}, never null".
    pub(super) fn state_words(&self, state: &ValueState, ty: Option<Type>, wish: Option<&Wish>) -> String {
        let set = self.set(state, ty);
        match (state, wish) {
            (ValueState::Empty, _) => "never has a value".into(),
            (ValueState::Constant(_), _) => format!("is always {set}"),
            _ if state.has_several_integers() => self.integer_words(state, ty),
            _ if state.is_only_null() => "is always null".into(),
            (_, Some(Wish::Null)) => format!("is {set}, never null"),
            (ValueState::Any, _) if ty == Some(Type::Boolean) => "is true or false".into(),
            (_, Some(_)) if state.has_objects() => format!("is only ever {set}"),
            _ => format!("is {set}"),
        }
    }

    /// Whether a constant is the `true` or `false` that a condition gives, and not a literal.
    pub(super) fn is_outcome(&self, spot: Spot) -> bool {
        let (span, guard) = (self.code.span(spot), self.code.guards(spot).next());
        let is_part = |guard: Branch| {
            span.start <= self.code.span(guard.test).start && self.code.span(guard.test).end <= span.end
        };
        let is_boolean = self.result_type(spot) == Some(Type::Boolean) && !self.code.is_base_language(spot.method);
        is_boolean && (guard.is_some_and(is_part) || self.code.text(spot).contains(['&', '|', '!']))
    }

    fn result_type(&self, spot: Spot) -> Option<Type> {
        Some(self.code.body(spot.method).values[self.code.instruction(spot)?.result?])
    }

    /// A sentence for the origin, and one for each hop that shows in the application's source.
    pub(super) fn trail_words(&self, history: &History, trail: &Trail, with_origin: bool) -> Vec<(Position, String)> {
        let hops = trail.windows(2).filter_map(|pair| self.hop_words(history, pair[0].flow, pair[1]));
        let mut words: Vec<(Position, String)> = hops.map(|(spot, words)| (self.code.position(spot), words)).collect();
        let origin = trail[0].flow;
        let spot = history.spot(&self.code, origin);
        // "`900` is passed to…" says where the 900 comes from, too.
        let is_plain =
            |spot: Spot| matches!(self.code.op(spot), Some(Op::Constant(_) | Op::New(_))) && !self.is_outcome(spot);
        let quoted = spot.filter(|&spot| is_plain(spot)).and_then(|spot| self.code.quote(spot));
        let is_named = quoted.zip(words.first()).is_some_and(|(text, (_, first))| first.contains(&format!("`{text}`")));
        if with_origin && !is_named {
            let position = history.graph.position(self.program, origin);
            words.insert(
                0,
                (spot.map_or(position, |spot| self.code.position(spot)), self.origin_words(history, origin)),
            );
        }
        words
    }

    fn origin_words(&self, history: &History, flow: Flow) -> String {
        let (graph, code) = (history.graph, &self.code);
        let spot = history.spot(code, flow);
        let set = self.set(graph.state(flow), spot.and_then(|spot| self.result_type(spot)));
        if let Some(words) = self.part_origin_words(history, flow, &set) {
            return words;
        }
        match (graph.kind(flow), spot) {
            (FlowKind::Exception, _) => HANDLER.into(),
            (FlowKind::Filter(filter), Some(spot)) => self.narrowing_words(history, flow, filter, spot),
            (kind, _) if is_saturated(graph.state(flow)) => {
                let holder = match (kind, graph.method_of(flow)) {
                    (FlowKind::Field(field), _) => format!("the field `{}`", code.field_name(field)),
                    (FlowKind::Parameter, Some(method)) => {
                        let name =
                            self.parameter_position(graph, method, flow).and_then(|it| code.parameter(method, it));
                        format!(
                            "{} of {}",
                            name.map_or("a parameter".into(), |it| format!("the parameter {it}")),
                            code.method(method)
                        )
                    }
                    (FlowKind::Elements, _) => "an array".into(),
                    _ => "the value here".into(),
                };
                format!("{holder} gets too many types, and saturates to {set}")
            }
            (FlowKind::Field(field), _) if history.preset.contains(&flow) => {
                let default = if self.program.fields[field].is_static { "" } else { ", or with its default" };
                format!("the field `{}` starts with a value from the heap snapshot{default}", code.field_name(field))
            }
            (FlowKind::Elements, _) if history.preset.contains(&flow) => {
                "the elements of an array start with values from the heap snapshot, or as null".into()
            }
            (FlowKind::Field(field), _) => {
                let (data, default) = (&self.program.fields[field], self.origin_state(history, flow));
                let default = if data.ty.is_reference() { "null".into() } else { self.set(&default, Some(data.ty)) };
                format!("the field `{}` starts as {default}", code.field_name(field))
            }
            (FlowKind::Elements, _) => "the elements of a new array start as null".into(),
            (_, Some(spot)) if !code.is_application(spot) => {
                format!("in the library, {} gives {set}", code.method(spot.method))
            }
            (_, Some(spot)) => self.source_words(spot, &set),
            _ => format!("the runtime supplies {set}"),
        }
    }

    fn source_words(&self, spot: Spot, set: &str) -> String {
        let code = &self.code;
        let text = code.quote(spot).map_or("this".into(), |text| format!("`{text}`"));
        let variable = code.instruction(spot).and_then(|it| code.variable(spot.method, it.result?, None));
        match (code.op(spot), variable) {
            (Some(Op::Binary(..) | Op::Negate(_) | Op::Convert(_)), _) => {
                format!("{text} gives {set}: arithmetic is not evaluated")
            }
            (Some(Op::Length(_)), _) => format!("{text} gives {set}: the lengths of arrays are not followed"),
            (Some(Op::LoadElement { .. }), _) => format!("{text} gives {set}: primitive elements are not followed"),
            (Some(Op::Constant(_)), _) if self.is_outcome(spot) => format!("{text} gives {set}"),
            (_, Some(variable)) => format!("`{variable}` is set to {text}"),
            _ => format!("{text} gives {set}"),
        }
    }

    /// For a filter that lets less out than comes in.
    fn narrowing_words(&self, history: &History, flow: Flow, filter: Filter, spot: Spot) -> String {
        let graph = history.graph;
        let change = |ty| {
            let before = graph.input(flow).map(|input| self.set(graph.state(input), ty)).unwrap_or_default();
            format!("from {before} to {}", self.set(graph.state(flow), ty))
        };
        let Place::Branch { label, .. } = graph.place(flow) else {
            let value = self.code.op(spot).and_then(|op| op.operands().next());
            let name = value.map_or("the value".into(), |value| self.code.value(spot, value, "the value"));
            let check = if matches!(filter, Filter::Cast(_)) { "cast" } else { "check" };
            return format!("the {check} here throws for other values, which narrows {name} {}", change(None));
        };
        let test = self.test(Branch { test: spot, label });
        let cause = match &test.form {
            Form::Condition { text, outcome } => format!("`{text}` is {outcome} on the way there"),
            _ => "there is a test on the way".into(),
        };
        let (ours, others): (Vec<_>, Vec<_>) = test.operands.iter().partition(|operand| operand.filter == Some(flow));
        let (name, ty) = ours.first().map_or(("the value", None), |operand| (&operand.name, Some(operand.ty)));
        let other = others.iter().find(|operand| !operand.is_literal).and_then(|operand| {
            Some(format!(", as {} {}", operand.name, self.state_words(graph.state(operand.flow?), ty, None)))
        });
        format!("{cause}, which narrows {name} {}{}", change(ty), other.unwrap_or_default())
    }

    fn hop_words(&self, history: &History, from: Flow, hop: Hop) -> Option<(Spot, String)> {
        let (graph, code) = (history.graph, &self.code);
        let kind = graph.kind(hop.flow);
        let is_entry = matches!(kind, FlowKind::Parameter | FlowKind::Receiver);
        let spot = history.spot(code, if is_entry { hop.call? } else { hop.flow })?;
        if !code.is_application(spot) {
            return None;
        }
        let operands: Vec<_> =
            code.op(spot).map_or_else(|| code.terminator(spot).operands().to_vec(), |op| op.operands().collect());
        let operand = |position: usize| Some(code.value(spot, *operands.get(position)?, "it"));
        let last_operand = || operand(operands.len().checked_sub(1)?);
        let words = match kind {
            FlowKind::Receiver if operand(0)? == "`this`" => return None,
            FlowKind::Receiver => {
                format!("{} becomes `this` in {}", operand(0)?, code.method(graph.method_of(hop.flow)?))
            }
            FlowKind::Parameter => {
                let callee = graph.method_of(hop.flow)?;
                let position = self.parameter_position(graph, callee, hop.flow)?;
                let argument = operand(position)?;
                let name = code.parameter(callee, position).filter(|name| *name != argument);
                format!(
                    "{argument} is passed to {}{}",
                    code.method(callee),
                    name.map(|it| format!(" as {it}")).unwrap_or_default()
                )
            }
            FlowKind::StoreField(field) if code.is_lambda(self.program.fields[field].class) => {
                format!("{} captures `{}`", code.class(self.program.fields[field].class), code.field_name(field))
            }
            FlowKind::StoreField(field) | FlowKind::StoreStatic(field) => {
                format!("{} is stored in the field `{}`", last_operand()?, code.field_name(field))
            }
            FlowKind::LoadInt => "it is read here: the `int` arrays from one place share their elements".into(),
            FlowKind::StoreElement | FlowKind::StoreInt => format!("{} is stored in an array", last_operand()?),
            FlowKind::LoadElement => "it is read here: all arrays of one type share their elements".into(),
            FlowKind::Throw => format!("{} throws {}", code.method(spot.method), operand(0)?),
            FlowKind::Return => format!("{} returns {}", code.method(spot.method), operand(0)?),
            FlowKind::Invoke(_, method)
                if graph.method_of(from).is_some_and(|it| !self.program.is_application_method(it)) =>
            {
                format!("it comes back from the library, through {}", code.method(method))
            }
            FlowKind::Filter(Filter::Compare(comparison))
                if *graph.state(hop.flow) == ValueState::Any
                    && comparison != Comparison::Equal
                    && !graph.has_part(Part::Ranges) =>
            {
                let Place::Branch { label, .. } = graph.place(hop.flow) else { return None };
                let Form::Condition { text, .. } = self.test(Branch { test: spot, label }).form else { return None };
                format!("the test `{text}` leaves Any as it is: there are no ranges")
            }
            _ => return None,
        };
        Some((spot, words))
    }
}
