//! Value contexts: how many `fcpa` needs, and those of the two small analyses in full.

use std::collections::HashSet;

use anstyle::Style;
use serde_json::{Value, json};
use skipflow_analysis::ContextCounts;
use skipflow_analysis::value_contexts::live_statics::Fields;
use skipflow_analysis::value_contexts::signs::{Sign, Signs};
use skipflow_analysis::value_contexts::{Context, Solution};
use skipflow_ir::{MethodId, Program};

use crate::summary::BOLD;
use crate::table::Table;
use crate::{places, units};

/// The numbers of methods and of contexts.
fn totals(counts: &ContextCounts, is_counted: impl Fn(MethodId) -> bool) -> (usize, usize) {
    let counted = counts.per_method.iter().filter(|&(&method, _)| is_counted(method));
    counted.fold((0, 0), |(methods, contexts), (_, count)| (methods + 1, contexts + count))
}

/// The value contexts paper's Tables 1 and 2.
pub(crate) fn counts_text(program: &Program, counts: &ContextCounts) -> String {
    let mut contexts = Table::default();
    contexts.row(BOLD, "Contexts", ["methods", "contexts", "per method"]);
    let application = totals(counts, |method| program.is_application_method(method));
    for (name, (methods, count)) in [("  total", totals(counts, |_| true)), ("  application", application)] {
        let mean = format!("{:.2}", count as f64 / methods.max(1) as f64);
        contexts.row(Style::new(), name, [units::count(methods), units::count(count), mean]);
    }
    let mut paths = Table::default();
    paths.row(BOLD, "Call paths from main", ["in contexts", "merged", "saved"]);
    for (length, (&apart, &merged)) in (1..).zip(counts.call_paths.iter().zip(&counts.merged_call_paths)) {
        let saved = units::share(merged.saturating_sub(apart) as f64 / merged.max(1) as f64);
        let [apart, merged] = [apart, merged].map(|paths| units::count(paths as usize));
        paths.row(Style::new(), format!("  of length {length}"), [apart, merged, saved]);
    }
    format!("\n{contexts}\n{paths}")
}

pub(crate) fn counts_json(program: &Program, counts: &ContextCounts) -> Value {
    let mut per_method: Vec<_> = counts.per_method.iter().map(|(&it, &n)| (program.method_name(it), n)).collect();
    per_method.sort_unstable();
    json!({
        "total": totals(counts, |_| true).1,
        "application": totals(counts, |method| program.is_application_method(method)).1,
        "per_method": per_method.into_iter().collect::<Value>(),
        "call_paths": counts.call_paths,
        "merged_call_paths": counts.merged_call_paths,
    })
}

/// The contexts of the given methods, as in the paper's Figure 2.
pub fn signs(program: &Program, solution: &Solution<Signs>, methods: &[MethodId]) -> String {
    let symbol = |sign: Sign| match sign {
        Sign::Negative => '-',
        Sign::Zero => '0',
        Sign::Positive => '+',
        Sign::Unknown => '?',
    };
    let describe = |method: MethodId, signs: &Signs| {
        let Some(body) = &program.methods[method].body else { return Vec::new() };
        let mut named: Vec<String> = Vec::new();
        for mention in &body.mentions {
            let Some(&sign) = signs.variables.get(&mention.value) else { continue };
            let member = format!("{}:{}", body.variables[mention.variable as usize], symbol(sign));
            if !named.contains(&member) {
                named.push(member);
            }
        }
        named.extend(signs.result.map(|sign| format!("return:{}", symbol(sign))));
        named
    };
    listing(program, solution, methods, describe)
}

/// The contexts of the given methods. The analysis runs backward, so an entry value is that at the method's end.
pub fn live_statics(program: &Program, solution: &Solution<Fields>, methods: &[MethodId]) -> String {
    listing(program, solution, methods, |_, fields| {
        let fields = fields.iter().map(|&field| &program.fields[field]);
        fields.map(|field| format!("{}.{}", program.classes[field.class].name, field.name)).collect()
    })
}

fn listing<V>(
    program: &Program,
    solution: &Solution<V>,
    methods: &[MethodId],
    members: impl Fn(MethodId, &V) -> Vec<String>,
) -> String {
    let methods: HashSet<&MethodId> = methods.iter().collect();
    // Only the contexts that are shown get numbers.
    let shown: Vec<(_, &Context<V>)> = solution.contexts().filter(|(_, it)| methods.contains(&it.method())).collect();
    let mut text = String::new();
    for (number, (_, context)) in shown.iter().enumerate() {
        let method = context.method();
        let set = |value: &V| format!("{{{}}}", members(method, value).join(", "));
        let exit = context.exit().map_or("never".into(), set);
        text +=
            &format!("X{number} {}\n  entry {}\n  exit  {exit}\n", program.method_name(method), set(context.entry()));
        for (site, callee) in context.transitions() {
            let Ok(callee) = shown.binary_search_by_key(&callee, |&(id, _)| id) else { continue };
            let call = program.methods[method].body.as_ref().map(|body| &body.blocks[site.block].instructions);
            let place = call.and_then(|all| places::position(program, method, all[site.index as usize].span));
            text += &format!("  calls X{callee} at {}\n", place.unwrap_or_default());
        }
    }
    text
}
