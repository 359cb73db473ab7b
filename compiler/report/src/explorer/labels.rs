//! Names that are short enough for a slide.

use std::collections::BTreeMap;

use skipflow_analysis::ValueState;
use skipflow_analysis::pvpg::{Flow, FlowKind, Graph, Place};
use skipflow_ir::{Body, Check, ClassId, Constant, MethodId, Op, Program, Value};

use crate::lambdas;

/// How much of a string literal a label shows.
const LITERAL_CHARACTERS: usize = 14;
const LINE_CHARACTERS: usize = 20;
/// Keeps the search for names linear.
const MOST_MENTIONS: usize = 1000;

pub(super) struct Labels<'a> {
    program: &'a Program,
    /// By the names of their classes.
    lambdas: BTreeMap<&'a str, String>,
}

impl<'a> Labels<'a> {
    pub fn new(program: &'a Program) -> Self {
        let lambdas = lambdas::names(program).into_iter().map(|(class, name)| (&*program.classes[class].name, name));
        Self { program, lambdas: lambdas.collect() }
    }

    pub fn lambdas(&self) -> serde_json::Value {
        serde_json::json!(self.lambdas)
    }

    /// Drops the packages of all the classes in a text, and calls its lambdas as `why` does.
    pub fn shortened(&self, text: &str) -> String {
        let ends_name = |character: char| !character.is_alphanumeric() && !"._$".contains(character);
        let mut shortened = String::with_capacity(text.len());
        for name in text.split_inclusive(ends_name) {
            let after_infix = name.split_once(lambdas::INFIX).map(|(_, after)| after);
            let rest = after_infix.map(|after| after.trim_start_matches(|it: char| it.is_ascii_digit()));
            match rest.and_then(|rest| Some((self.lambdas.get(&name[..name.len() - rest.len()])?, rest))) {
                Some((lambda, rest)) => shortened.extend([lambda.as_str(), rest]),
                None => shortened += without_package(name),
            }
        }
        shortened
    }

    pub fn class(&self, class: ClassId) -> String {
        self.shortened(&self.program.classes[class].name)
    }

    /// `Thread.isVirtual`.
    pub fn method(&self, method: MethodId) -> String {
        let data = &self.program.methods[method];
        format!("{}.{}", self.class(data.class), self.program.signature(data.selector).name)
    }

    /// A state that quotes a string is left as it is.
    pub fn state(&self, state: &ValueState) -> String {
        let described = state.describe(self.program);
        if described.contains('"') || !state.has_objects() {
            return described;
        }
        let described = self.shortened(&described);
        // Without their packages the classes fall in another order.
        let mut members: Vec<&str> = described.trim_matches(['{', '}']).split(", ").collect();
        members.sort_by_key(|&member| (member == "null", member));
        format!("{{{}}}", members.join(", "))
    }

    /// A long label has two lines, as width is scarcer than height.
    pub fn flow(&self, graph: &Graph, flow: Flow) -> String {
        let label = unbroken(self, graph, flow);
        if label.chars().count() > LINE_CHARACTERS { label.replacen(' ', "\n", 1) } else { label }
    }
}

/// `Map$Entry.setValue` for `java.util.Map$Entry.setValue`.
fn without_package(name: &str) -> &str {
    let mut starts = std::iter::once(0).chain(name.match_indices('.').map(|(dot, _)| dot + 1));
    &name[starts.find(|&start| name[start..].starts_with(char::is_uppercase)).unwrap_or(0)..]
}

pub(super) fn check(op: &Op) -> Option<&'static str> {
    Some(match op {
        Op::Check(Check::NotNull(_)) => "null check",
        Op::Check(Check::InBounds { .. }) => "bounds check",
        Op::Check(Check::NotZero(_)) => "zero check",
        Op::Check(Check::NotNegative(_)) => "size check",
        Op::Check(Check::Storable { .. }) => "store check",
        Op::Cast { .. } => "cast check",
        _ => return None,
    })
}

fn unbroken(labels: &Labels, graph: &Graph, flow: Flow) -> String {
    let program = labels.program;
    let name = |flow| labels.shortened(&crate::dot::flow_name(program, graph, flow));
    let code = graph.method_of(flow).and_then(|method| Some((method, program.methods[method].body.as_ref()?)));
    let Some((method, body)) = code else { return name(flow).replace("s of any ", "s of ") };
    let constant = graph.observed(flow).filter(|&other| graph.kind(other) == FlowKind::Source);
    match (graph.place(flow), constant) {
        (Place::Branch { from, .. }, Some(constant)) => {
            let mut operands = body.blocks[from].terminator.operands().into_iter();
            let tested = operands.find(|&value| graph.definition(method, value) != Some(graph.original(constant)));
            let tested = tested.and_then(|value| variable(body, value)).unwrap_or_default();
            format!("{tested} {} {}", name(flow), name(constant)).trim_start().into()
        }
        (Place::Instruction(site), _) => match &body.blocks[site.block].instructions[site.index as usize].op {
            &Op::Constant(Constant::String(text)) => literal(program.string(text)),
            op @ Op::Check(_) => {
                let checked = op.operands().next().and_then(|value| variable(body, value)).unwrap_or_default();
                format!("{} {checked}", check(op).unwrap_or_default()).trim_end().into()
            }
            _ => name(flow),
        },
        _ => name(flow),
    }
}

/// The source's name for a value.
fn variable(body: &Body, value: Value) -> Option<&str> {
    let mention = body.mentions.iter().take(MOST_MENTIONS).find(|mention| mention.value == value)?;
    Some(&body.variables[mention.variable as usize])
}

fn literal(units: &[u16]) -> String {
    let shown = String::from_utf16_lossy(&units[..units.len().min(LITERAL_CHARACTERS)]);
    let rest = if units.len() > LITERAL_CHARACTERS { "…" } else { "" };
    format!("{:?}", shown + rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packages_go_and_members_stay() {
        let program = skipflow_ir::text::parse_program("class Main").unwrap();
        let labels = Labels { program: &program, lambdas: [("p.Main$$Lambda$1", "lambda@12".into())].into() };
        assert_eq!(labels.shortened("java.util.Map$Entry.put(java.lang.Object[],int)"), "Map$Entry.put(Object[],int)");
        assert_eq!(labels.shortened("{any java.lang.String, null}"), "{any String, null}");
        assert_eq!(labels.shortened("lower.field"), "lower.field");
        assert_eq!(labels.shortened("p.Main$$Lambda$1.run() p.Main$$Lambda$12"), "lambda@12.run() Main$$Lambda$12");
    }
}
