//! What the source view adds to the application's text: dead code, what became of checks, calls and branches, and
//! the states of variables.

use std::collections::{BTreeMap, BTreeSet};

use cranelift_entity::{EntityRef, EntitySet};
use rustc_hash::FxHashMap;
use serde_json::{Value as Json, json};
use skipflow_analysis::pvpg::{Flow, Graph, Place};
use skipflow_analysis::{Facts, MethodFacts, Site};
use skipflow_ir::{Block, Body, Constant, Dispatch, DominatorTree, MethodId, Op, Program, Terminator, Value};
use skipflow_source::{FileId, Span};

use super::{Context, Solution, labels, numbered, object};

/// One span can have several instructions: a `finally` block and a field's initialiser are copied.
#[derive(Default)]
struct Annotations {
    live: BTreeSet<Span>,
    dead: BTreeSet<Span>,
    /// Whether any copy of the check can fail.
    checks: BTreeMap<(Span, &'static str), bool>,
    /// The targets of each virtual call, by the method that it names.
    calls: BTreeMap<(Span, MethodId), BTreeSet<MethodId>>,
    /// Whether any copy of the condition goes more than one way.
    branches: BTreeMap<Span, bool>,
    values: Vec<Json>,
}

pub(super) fn by_file(context: &Context, solution: &Solution) -> Json {
    let program = context.program;
    let mut files: BTreeMap<FileId, Annotations> = BTreeMap::new();
    let early = solution.facts.build_time_methods();
    for &method in context.methods.iter().filter(|&&method| program.is_application_method(method)) {
        let data = &program.methods[method];
        let Some((file, body)) = program.classes[data.class].file.zip(data.body.as_ref()) else { continue };
        if early.contains(method) || !program.sources[file].has_text() {
            continue;
        }
        let annotations = files.entry(file).or_default();
        let facts = solution.facts.method(method);
        annotations.add_spans(body, facts);
        // A constructor that nobody wrote has the span of the class's name, which is no dead code.
        annotations.dead.remove(&program.classes[data.class].span);
        if let Some(facts) = facts {
            annotations.add_outcomes(body, facts, &solution.facts);
            annotations.values.extend(values(context, solution.graph.as_ref(), (file, method), body, facts));
        }
    }
    let deferred = |file, annotations: Annotations| context.parts.defer(&annotations.json(context, file, solution));
    numbered(files.into_iter().map(|(file, annotations)| (file.index(), deferred(file, annotations))))
}

impl Annotations {
    fn add_spans(&mut self, body: &Body, facts: Option<&MethodFacts>) {
        for (block, data) in body.blocks.iter() {
            // A jump has the span of a whole statement, and so says nothing about its text.
            let is_written = !matches!(data.terminator, Terminator::Jump(_) | Terminator::Unreachable);
            let spans = data.instructions.iter().map(|instruction| instruction.span);
            for (span, index) in spans.chain(is_written.then_some(data.terminator_span)).zip(0..) {
                let is_live = facts.is_some_and(|facts| facts.reaches(Site { block, index }));
                if is_live { &mut self.live } else { &mut self.dead }.insert(span);
            }
        }
    }

    fn add_outcomes(&mut self, body: &Body, facts: &MethodFacts, whole: &Facts) {
        for (site, op) in facts.live_instructions(body) {
            let span = body.blocks[site.block].instructions[site.index as usize].span;
            if let Some(check) = labels::check(op) {
                *self.checks.entry((span, check)).or_default() |= facts.may_fail(site);
            } else if let &Op::Invoke { dispatch: Dispatch::Virtual, method, .. } = op {
                self.calls.entry((span, method)).or_default().extend(whole.targets(facts.callees(site)));
            }
        }
        for data in body.blocks.values() {
            let ways: BTreeSet<Block> = data.terminator.successors().into_iter().collect();
            let taken = ways.iter().filter(|&&way| facts.is_live(way)).count();
            if ways.len() > 1 && taken > 0 {
                *self.branches.entry(data.terminator_span).or_default() |= taken > 1;
            }
        }
    }

    /// Whether nothing within the span runs.
    fn is_wholly_dead(&self, span: Span) -> bool {
        let mut starting_within = self.live.range(Span::new(span.start, 0)..).take_while(|live| live.start < span.end);
        !starting_within.any(|live| live.end <= span.end)
    }

    fn json(self, context: &Context, file: FileId, solution: &Solution) -> Json {
        let place = |span| json!(context.places.of(Some((file, span))));
        let mark = |span, kind: &str, text: String| json!({ "place": place(span), "kind": kind, "text": text });
        let checks = self.checks.iter().filter(|&(_, &may_fail)| !may_fail);
        let checks = checks.map(|(&(span, check), _)| mark(span, "check", format!("The {check} is removed")));
        let is_marked = |span, method| !is_concatenation(context.program, (file, span), method);
        let calls =
            self.calls.iter().filter(|&(&(span, method), targets)| !targets.is_empty() && is_marked(span, method));
        let calls = calls.map(|(&(span, _), targets)| {
            let is_direct = targets.len() == 1 && !solution.facts.is_open_world();
            let names = target_names(context, targets);
            if is_direct {
                mark(span, "direct", format!("The call is made direct, to {names}"))
            } else {
                mark(span, "virtual", format!("The call stays virtual, and can run {names}"))
            }
        });
        let branches = self.branches.iter().filter(|&(_, &forks)| !forks);
        let branches = branches.map(|(&span, _)| mark(span, "branch", "The test always goes one way".into()));
        object([
            ("dead", self.dead.iter().filter(|&&span| self.is_wholly_dead(span)).map(|&span| place(span)).collect()),
            ("marks", branches.chain(calls).chain(checks).collect()),
            ("values", self.values.into()),
        ])
    }
}

/// Whether the call is one of those that stand for a `+` of strings, and that nobody wrote.
fn is_concatenation(program: &Program, (file, span): (FileId, Span), method: MethodId) -> bool {
    let data = &program.methods[method];
    program.classes[data.class].name == "java.lang.StringBuilder"
        && program.sources[file]
            .text
            .get(span.range())
            .is_some_and(|text| !text.contains(&program.signature(data.selector).name))
}

fn target_names(context: &Context, targets: &BTreeSet<MethodId>) -> String {
    const LISTED: usize = 4;
    let names: Vec<String> =
        targets.iter().take(LISTED).map(|&target| format!("`{}`", context.labels.method(target))).collect();
    let more = if targets.len() > LISTED { format!(" and {} more", targets.len() - LISTED) } else { String::new() };
    names.join(", ") + &more
}

/// The state at each live mention of a variable, and at each read of a field.
fn values(
    context: &Context,
    graph: Option<&Graph>,
    (file, method): (FileId, MethodId),
    body: &Body,
    facts: &MethodFacts,
) -> Vec<Json> {
    let program = context.program;
    let filters = graph.map(|graph| branch_filters(graph, method, body)).unwrap_or_default();
    let dominators = DominatorTree::new(body);
    let describe = |span: Span, name: &str, value: Value, block: Block| {
        let mut above = std::iter::successors(Some(block), |&block| dominators.immediate_dominator(block));
        let filter = above.find_map(|block| filters.get(&(block, value)).copied());
        let state = graph.zip(filter).map_or(facts.value(value), |(graph, filter)| graph.state(filter));
        let flow = filter.or_else(|| graph?.definition(method, value));
        json!({
            "place": context.places.of(Some((file, span))),
            "name": name,
            "state": context.labels.state(state),
            "flow": flow.map(Flow::index),
        })
    };
    let mentions = body.mentions.iter().filter(|mention| facts.is_live(mention.block));
    let mentions = mentions.map(|it| describe(it.span, &body.variables[it.variable as usize], it.value, it.block));
    let reads = facts.live_instructions(body).filter_map(|(site, op)| {
        let (&Op::Load { field, .. } | &Op::LoadStatic(field)) = op else { return None };
        let (instruction, name) =
            (&body.blocks[site.block].instructions[site.index as usize], &program.fields[field].name);
        let Span { end, .. } = instruction.span;
        let is_named = program.sources[file].text.get(instruction.span.range())?.ends_with(name.as_str());
        let result = instruction.result.filter(|_| is_named)?;
        Some(describe(Span::new(end - name.len() as u32, end), name, result, site.block))
    });
    mentions.chain(reads).collect()
}

/// The flow that stands for each operand of an `if` within one of its branches.
fn branch_filters(graph: &Graph, method: MethodId, body: &Body) -> FxHashMap<(Block, Value), Flow> {
    let mut literals = EntitySet::new();
    for instruction in body.blocks.values().flat_map(|block| &block.instructions) {
        if let Op::Constant(Constant::Int(_) | Constant::Long(_) | Constant::Null) = instruction.op {
            literals.extend(instruction.result);
        }
    }
    let mut filters = FxHashMap::default();
    for flow in graph.flows_of(method) {
        let Place::Branch { from, label } = graph.place(flow) else { continue };
        let Terminator::If { condition, .. } = body.blocks[from].terminator else { continue };
        // A branch has a filter for each operand that is no literal, in their order.
        let is_unfiltered = |&value: &Value| !literals.contains(value) && !filters.contains_key(&(label, value));
        let operand = condition.operands().into_iter().find(is_unfiltered);
        filters.extend(operand.map(|operand| ((label, operand), flow)));
    }
    filters
}
