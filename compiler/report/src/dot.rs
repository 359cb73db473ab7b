//! Graphs in the DOT language of Graphviz.

use std::collections::{BTreeMap, BTreeSet};

use skipflow_analysis::Facts;
use skipflow_analysis::pvpg::{Comparison, EdgeKind, Filter, Flow, FlowKind, Graph, Operation, Place};
use skipflow_ir::{Body, Dispatch, FieldId, MethodId, Op, Program};

const ENABLED: &str = r##"color="#b2182b", fillcolor="#fddbc7""##;
const DISABLED: &str = r##"color="#878787", fillcolor="#f0f0f0", fontcolor="#5f5f5f""##;

/// The calls that the given methods make. An edge is solid if some call can run only its target, dashed if it
/// is one target of several, and dotted if it leads to a class initialiser.
pub fn call_graph(program: &Program, facts: &Facts, methods: &[MethodId]) -> String {
    let mut nodes = BTreeSet::new();
    let mut edges = Vec::new();
    for &caller in methods {
        let Some(callees) = callees(program, facts, caller) else { continue };
        nodes.insert(caller);
        nodes.extend(callees.keys());
        edges.extend(callees.into_iter().map(|(callee, style)| format!("{caller} -> {callee} [style={style}];")));
    }
    let nodes = nodes.into_iter().map(|method| {
        let fill = if program.is_application_method(method) { "white" } else { "#f0f0f0" };
        format!("{method} [label={}, fillcolor=\"{fill}\"];", quoted(&program.method_name(method)))
    });
    digraph("calls", ["rankdir=LR;".to_string()].into_iter().chain(nodes).chain(edges))
}

/// The style of the edge to each method that `caller` can run. `None` if it is unreachable.
pub(crate) fn callees(program: &Program, facts: &Facts, caller: MethodId) -> Option<BTreeMap<MethodId, &'static str>> {
    let (body, method_facts) = program.methods[caller].body.as_ref().zip(facts.method(caller))?;
    let mut callees = BTreeMap::new();
    for (site, op) in method_facts.live_instructions(body) {
        if let &Op::Initialize(class) = op
            && !facts.snapshot().has_run(class)
        {
            callees.extend(program.classes[class].initializer.map(|initializer| (initializer.method, "dotted")));
        }
        match facts.targets(method_facts.callees(site)) {
            &[only] => callees.extend([(only, "solid")]),
            several => several.iter().for_each(|&target| _ = callees.entry(target).or_insert("dashed")),
        }
    }
    Some(callees)
}

/// The flows of the given methods at the fixed point, as in Figures 7 and 8 of the SkipFlow paper: use edges are
/// solid, predicate edges dashed and observe edges dotted; enabled flows are red, and disabled ones grey. As there,
/// the entry predicate is left out. The fields that the methods touch stand outside their boxes.
pub fn pvpg(program: &Program, graph: &Graph, methods: &[MethodId]) -> String {
    let is_drawn = |&flow: &Flow| graph.kind(flow) != FlowKind::Entry;
    let inside: BTreeSet<Flow> = methods.iter().flat_map(|&method| graph.flows_of(method)).filter(is_drawn).collect();
    let is_global = |&flow: &Flow| matches!(graph.place(flow), Place::Class(_));
    let targets = |flow| EdgeKind::ALL.into_iter().flat_map(move |kind| graph.successors(flow, kind));
    let read = graph.flows().filter(is_global).filter(|&flow| targets(flow).any(|target| inside.contains(&target)));
    let written = inside.iter().flat_map(|&flow| targets(flow)).filter(is_global);
    let outside: BTreeSet<Flow> = read.chain(written).collect();

    let mut lines = Vec::new();
    for &method in methods.iter().filter(|&&method| graph.flows_of(method).next().is_some()) {
        lines.push(format!("subgraph cluster_{method} {{"));
        lines.push(format!("  label={};", quoted(&program.method_name(method))));
        lines.extend(graph.flows_of(method).filter(is_drawn).map(|flow| format!("  {}", node(program, graph, flow))));
        lines.push("}".into());
    }
    lines.extend(outside.iter().map(|&flow| node(program, graph, flow)));
    for &flow in inside.union(&outside) {
        for kind in EdgeKind::ALL {
            let style = match kind {
                EdgeKind::Use => "",
                EdgeKind::Predicate => " [style=dashed, arrowhead=empty]",
                EdgeKind::Observe => " [style=dotted]",
            };
            let drawn =
                graph.successors(flow, kind).filter(|target| inside.contains(target) || outside.contains(target));
            lines
                .extend(drawn.collect::<BTreeSet<_>>().into_iter().map(|target| format!("{flow} -> {target}{style};")));
        }
    }
    digraph("pvpg", lines)
}

fn digraph(name: &str, lines: impl IntoIterator<Item = String>) -> String {
    let mut text = format!("digraph {name} {{\n  fontname=Helvetica;\n");
    text += "  node [shape=box, style=\"rounded,filled\", fontname=Helvetica];\n";
    lines.into_iter().for_each(|line| text.extend(["  ", &line, "\n"]));
    text + "}\n"
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n"))
}

fn node(program: &Program, graph: &Graph, flow: Flow) -> String {
    let mut label = flow_name(program, graph, flow);
    if graph.is_enabled(flow) && shows_state(program, graph, flow) {
        label = format!("{label}\n{}", graph.state(flow).describe(program));
    }
    if graph.may_fail(flow) {
        label += "\nmay fail";
    }
    let position = graph.position(program, flow).map(|(file, span)| {
        let (file, location) = (&program.sources[file], program.sources[file].location(span.start));
        format!(", tooltip={}", quoted(&format!("{}:{}:{}", file.name, location.line, location.column)))
    });
    let colours = if graph.is_enabled(flow) { ENABLED } else { DISABLED };
    format!("{flow} [label={}, {colours}{}];", quoted(&label), position.unwrap_or_default())
}

/// Not where the name says it all, or where the state is only a token.
pub(crate) fn shows_state(program: &Program, graph: &Graph, flow: Flow) -> bool {
    let has_result = |method: MethodId| program.methods[method].result.is_some();
    match graph.kind(flow) {
        FlowKind::PhiPredicate | FlowKind::Source | FlowKind::New(_) | FlowKind::Initialize(_) => false,
        FlowKind::UndecidedCheck | FlowKind::StoreCheck | FlowKind::RuntimeCall => false,
        FlowKind::Invoke(_, method) => has_result(method) || graph.state(flow).is_empty(),
        FlowKind::Return | FlowKind::Result => graph.method_of(flow).is_some_and(has_result),
        _ => true,
    }
}

/// A few words for a flow, in the manner of the paper's figures.
pub(crate) fn flow_name(program: &Program, graph: &Graph, flow: Flow) -> String {
    let field = |field: FieldId| &program.fields[field].name;
    let holder = match graph.place(flow) {
        Place::Class(class) => Some(program.classes[class].name.as_str()),
        _ => None,
    };
    let name = match graph.kind(flow) {
        FlowKind::PhiPredicate => "φ pred".into(),
        FlowKind::Phi => "φ".into(),
        FlowKind::PhiInput => "φ input".into(),
        FlowKind::Compute(Operation::Binary(op, _)) => format!("{op:?}"),
        FlowKind::Compute(operation) => format!("{operation:?}"),
        FlowKind::Thrown(method) => return format!("Thrown by {}", program.method_name(method)),
        FlowKind::Exhaustion => return "Thrown by the runtime".into(),
        FlowKind::Receiver => "p this".into(),
        FlowKind::Parameter => format!("p {}", parameter_name(program, graph, flow).unwrap_or_default()),
        FlowKind::Source => graph.held_state(flow).describe(program).trim_matches(['{', '}']).into(),
        FlowKind::New(class) => format!("new {}", program.classes[class].name),
        FlowKind::Literal { .. } => "String literal".into(),
        FlowKind::Filter(filter) => filter_name(program, filter),
        FlowKind::UndecidedCheck => "Check".into(),
        FlowKind::RuntimeCall => graph.hook(flow).map(|hook| format!("{hook:?}")).unwrap_or_default(),
        FlowKind::LoadField(id) => format!("LoadField {}", field(id)),
        FlowKind::StoreField(id) => format!("StoreField {}", field(id)),
        FlowKind::LoadStatic(id) => format!("LoadStatic {}", field(id)),
        FlowKind::StoreStatic(id) => format!("StoreStatic {}", field(id)),
        FlowKind::Invoke(dispatch, method) => {
            let method = &program.methods[method];
            let name = &program.signature(method.selector).name;
            match dispatch {
                Dispatch::Direct => format!("Invoke {}.{name}()", program.classes[method.class].name),
                Dispatch::Virtual => format!("Invoke {name}()"),
            }
        }
        FlowKind::Initialize(class) => format!("Initialize {}", program.classes[class].name),
        FlowKind::Field(id) => return format!("{}.{}", holder.unwrap_or_default(), field(id)),
        other => format!("{other:?}"),
    };
    holder.map_or(name.clone(), |holder| format!("{name} of any {holder}"))
}

/// The parameter's name in the source or, failing that, its number.
fn parameter_name(program: &Program, graph: &Graph, flow: Flow) -> Option<String> {
    let method = graph.method_of(flow)?;
    let body = program.methods[method].body.as_ref()?;
    let position =
        body.parameters().iter().position(|&value| graph.definition(method, value) == Some(graph.original(flow)))?;
    let parameter = body.parameters()[position];
    // In a program that is lowered for a points-to graph, the name belongs to a copy of the parameter.
    let mut first = body.blocks[Body::start()].instructions.iter();
    let copy =
        first.find(|it| matches!(it.op, Op::Assume { value, .. } if value == parameter)).and_then(|it| it.result);
    let mention =
        [Some(parameter), copy].into_iter().find_map(|named| body.mentions.iter().find(|it| Some(it.value) == named));
    Some(mention.map_or(position.to_string(), |mention| body.variables[mention.variable as usize].clone()))
}

fn filter_name(program: &Program, filter: Filter) -> String {
    let symbol = match filter {
        Filter::InstanceOf(class) => return format!("instanceof {}", program.classes[class].name),
        Filter::NotInstanceOf(class) => return format!("!instanceof {}", program.classes[class].name),
        Filter::Cast(class) => return format!("({})", program.classes[class].name),
        Filter::Compare(Comparison::Equal) => "=",
        Filter::Compare(Comparison::NotEqual) => "≠",
        Filter::Compare(Comparison::Less) => "<",
        Filter::Compare(Comparison::LessOrEqual) => "≤",
        Filter::Compare(Comparison::Greater) => ">",
        Filter::Compare(Comparison::GreaterOrEqual) => "≥",
        check => return format!("Check {check:?}"),
    };
    symbol.into()
}

#[cfg(test)]
mod tests {
    use skipflow_analysis::{Analysis, Options, pvpg::solve};

    use super::*;

    /// The paper's Figure 4, with a virtual call and a name that needs quoting.
    const PROGRAM: &str = r#"
        class Base { void run() { return } }
        class `Odd"` extends Base { void run() { return } }
        class Main {
          static Base task
          static void main() {
              a <- new Base; Main.task <- a; b <- new `Odd"`; Main.task <- b; task <- Main.task; task.run()
              Main.test(42); return
          }
          static void test(int x) {
              if x > 10 then large else small
            label large; Main.m(); return
            label small; Main.f(); return
          }
          static void m() { return }
          static void f() { return }
        }"#;

    fn solved(name: &str) -> (Program, Graph, Vec<MethodId>) {
        let program = skipflow_ir::text::parse_program(PROGRAM).unwrap();
        let graph = solve(&program, Analysis::SkipFlow, &Options::default()).unwrap();
        let methods = program.methods.keys().filter(|&method| program.method_name(method).starts_with(name)).collect();
        (program, graph, methods)
    }

    /// The name of the node whose label begins so, and its line.
    fn node<'a>(dot: &'a str, label: &str) -> (&'a str, &'a str) {
        let line = dot.lines().find(|line| line.contains(&format!("[label=\"{label}")));
        let line = line.unwrap_or_else(|| panic!("no {label} in {dot}"));
        (line.split_whitespace().next().unwrap(), line)
    }

    fn edge<'a>(dot: &'a str, from: &str, to: &str) -> Option<&'a str> {
        let ends = format!("  {} -> {}", node(dot, from).0, node(dot, to).0);
        dot.lines().find_map(|line| line.strip_prefix(&ends).filter(|rest| rest.starts_with([' ', ';'])))
    }

    #[test]
    fn flows_are_drawn_as_in_the_paper() {
        let (program, graph, methods) = solved("Main.test");
        let dot = pvpg(&program, &graph, &methods);
        assert_eq!(edge(&dot, r"p x\n{42}", r">\n{42}"), Some(";"));
        assert_eq!(edge(&dot, "10", r"≤\n{}"), Some(" [style=dotted];"));
        assert_eq!(edge(&dot, "≤", "Invoke Main.f()"), Some(" [style=dashed, arrowhead=empty];"));
        assert!(node(&dot, "Invoke Main.m()").1.contains(ENABLED));
        assert!(node(&dot, "Invoke Main.f()").1.ends_with(&format!("{DISABLED}, tooltip=\"program.ssa:13:26\"];")));
    }

    #[test]
    fn fields_stand_beside_the_methods_that_use_them() {
        let (program, graph, methods) = solved("Main.main");
        let dot = pvpg(&program, &graph, &methods);
        assert_eq!(edge(&dot, r#"Main.task\n{Base, Odd\", null}"#, "LoadStatic task"), Some(";"));
    }

    #[test]
    fn the_call_graph_has_live_calls_alone() {
        let (program, graph, methods) = solved("Main.");
        let dot = call_graph(&program, &graph.facts(&program), &methods);
        assert_eq!(edge(&dot, "Main.test", "Main.m()"), Some(" [style=solid];"));
        assert_eq!(edge(&dot, "Main.main", r#"Odd\".run()"#), Some(" [style=dashed];"));
        assert!(!dot.contains("Main.f()"));
    }
}
