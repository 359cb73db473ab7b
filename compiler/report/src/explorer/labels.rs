//! Names that are short enough for a slide.

use skipflow_analysis::ValueState;
use skipflow_analysis::pvpg::{Flow, FlowKind, Graph, Place};
use skipflow_ir::{Body, Check, Constant, MethodId, Op, Program, Value};

/// How much of a string literal a label shows.
const LITERAL_CHARACTERS: usize = 14;
const LINE_CHARACTERS: usize = 20;
/// Keeps the search for names linear. A method with more mentions is too large to draw.
const MOST_MENTIONS: usize = 1000;

/// `Map$Entry.setValue(Object)` for `java.util.Map$Entry.setValue(java.lang.Object)`.
pub(super) fn without_packages(text: &str) -> String {
    let ends_name = |character: char| !character.is_alphanumeric() && !"._$".contains(character);
    let shorten = |name: &str| {
        let mut starts = std::iter::once(0).chain(name.match_indices('.').map(|(dot, _)| dot + 1));
        starts.find(|&start| name[start..].starts_with(char::is_uppercase)).unwrap_or(0)
    };
    text.split_inclusive(ends_name).map(|name| &name[shorten(name)..]).collect()
}

/// `Thread.isVirtual`.
pub(super) fn method(program: &Program, method: MethodId) -> String {
    let data = &program.methods[method];
    format!("{}.{}", without_packages(&program.classes[data.class].name), program.signature(data.selector).name)
}

/// A state that quotes a string is left as it is.
pub(super) fn state(program: &Program, state: &ValueState) -> String {
    let described = state.describe(program);
    if described.contains('"') || !state.has_objects() {
        return described;
    }
    let described = without_packages(&described);
    // Without their packages the classes fall in another order.
    let mut members: Vec<&str> = described.trim_matches(['{', '}']).split(", ").collect();
    members.sort_by_key(|&member| (member == "null", member));
    format!("{{{}}}", members.join(", "))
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

/// A long label has two lines, as width is scarcer than height.
pub(super) fn flow(program: &Program, graph: &Graph, flow: Flow) -> String {
    let label = unbroken(program, graph, flow);
    if label.chars().count() > LINE_CHARACTERS { label.replacen(' ', "\n", 1) } else { label }
}

fn unbroken(program: &Program, graph: &Graph, flow: Flow) -> String {
    let name = |flow| without_packages(&crate::dot::flow_name(program, graph, flow));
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
    use super::without_packages;

    #[test]
    fn packages_go_and_members_stay() {
        assert_eq!(without_packages("java.util.Map$Entry.put(java.lang.Object[],int)"), "Map$Entry.put(Object[],int)");
        assert_eq!(without_packages("{any java.lang.String, null}"), "{any String, null}");
        assert_eq!(without_packages("lower.field"), "lower.field");
    }
}
