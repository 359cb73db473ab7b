//! The places that the client analyses point out.

use std::cell::RefCell;
use std::collections::HashMap;

use serde_json::{Value, json};
use skipflow_analysis::clients::Findings;
use skipflow_analysis::{Callees, Facts, Site};
use skipflow_ir::{Instruction, MethodId, Op, Program};

use crate::summary::{BOLD, listing};
use crate::{places, units};

/// A polymorphic call names this many of its targets at most.
const MAX_TARGETS: usize = 4;

struct Client {
    key: &'static str,
    title: &'static str,
    /// What the total counts.
    unit: &'static str,
    findings: Findings,
    /// In the order of the source. `None` in a report of the counts alone.
    entries: Option<Vec<Entry>>,
}

struct Entry {
    place: Option<String>,
    method: String,
    message: String,
}

pub(crate) struct ClientReport([Client; 4]);

impl ClientReport {
    pub fn new(program: &Program, facts: &Facts, methods: &[MethodId]) -> Self {
        Self::make(program, facts, methods, true)
    }

    /// A report that lists no places.
    pub fn counting(program: &Program, facts: &Facts, methods: &[MethodId]) -> Self {
        Self::make(program, facts, methods, false)
    }

    fn make(program: &Program, facts: &Facts, methods: &[MethodId], lists_places: bool) -> Self {
        let clients = facts.clients(program, methods);
        let client = |key, title, unit, findings: Findings, describe: &dyn Fn(MethodId, Site, &Op) -> String| {
            if !lists_places {
                return Client { key, title, unit, findings, entries: None };
            }
            let mut found: Vec<_> = findings.found.iter().filter_map(|&place| instruction(program, place)).collect();
            found.sort_by_key(|&(method, _, it)| (program.classes[program.methods[method].class].file, it.span));
            let entry = |(method, site, instruction): (MethodId, Site, &Instruction)| Entry {
                place: places::position(program, method, instruction.span),
                method: program.method_name(method),
                message: describe(method, site, &instruction.op),
            };
            Client { key, title, unit, entries: Some(found.into_iter().map(entry).collect()), findings }
        };
        let plain = |_, _, op: &Op| operation(program, op);
        // Saturated calls share one set of targets, which can be as large as the program.
        let described = RefCell::new(HashMap::new());
        let with_targets = |method, site, op: &Op| {
            let callees = facts.method(method).map_or(Callees::None, |caller| *caller.callees(site));
            let describe = || targets(program, facts.targets(&callees));
            operation(program, op) + described.borrow_mut().entry(callees).or_insert_with(describe).as_str()
        };
        Self([
            client("failing_casts", "Casts that may fail", "casts", clients.failing_casts, &plain),
            client("null_accesses", "Accesses that may meet null", "accesses", clients.null_accesses, &plain),
            client("dead_accesses", "Dead code", "accesses", clients.dead_accesses, &plain),
            client("polymorphic_calls", "Polymorphic calls", "virtual calls", clients.polymorphic_calls, &with_targets),
        ])
    }

    pub fn text(&self) -> String {
        let mut text = String::new();
        for Client { title, unit, findings, entries, .. } in &self.0 {
            let [found, total] = [findings.found.len(), findings.total].map(units::count);
            text +=
                &format!("\n{BOLD}{title}{BOLD:#}: {found} of {total} {unit}, {}\n", units::share(findings.share()));
            let line = |entry: &Entry| format!("{}: {}", entry.place.as_ref().unwrap_or(&entry.method), entry.message);
            let mut lines: Vec<String> = entries.iter().flatten().map(line).collect();
            lines.dedup();
            text += &listing(&lines);
        }
        text
    }

    pub fn json(&self) -> Value {
        let entry =
            |Entry { place, method, message }: &Entry| json!({ "place": place, "method": method, "message": message });
        let client = |Client { key, findings, entries, .. }: &Client| {
            let (count, total, share) = (findings.found.len(), findings.total, findings.share());
            let mut client = json!({ "count": count, "total": total, "share": share });
            if let Some(entries) = entries {
                client["places"] = entries.iter().map(entry).collect();
            }
            (*key, client)
        };
        self.0.iter().map(client).collect()
    }
}

fn instruction(program: &Program, (method, site): (MethodId, Site)) -> Option<(MethodId, Site, &Instruction)> {
    let block = &program.methods[method].body.as_ref()?.blocks[site.block];
    Some((method, site, block.instructions.get(site.index as usize)?))
}

fn operation(program: &Program, op: &Op) -> String {
    let field = |verb, field| {
        let field: &skipflow_ir::Field = &program.fields[field];
        format!("{verb} of {}.{}", program.classes[field.class].name, field.name)
    };
    match *op {
        Op::Cast { class, .. } => format!("cast to {}", program.classes[class].name),
        Op::Invoke { method, .. } => format!("call of {}", program.method_name(method)),
        Op::Load { field: read, .. } | Op::LoadStatic(read) => field("read", read),
        Op::Store { field: written, .. } | Op::StoreStatic { field: written, .. } => field("write", written),
        Op::Length(_) => "read of an array's length".into(),
        Op::LoadElement { .. } => "read of an array element".into(),
        Op::StoreElement { .. } => "write of an array element".into(),
        _ => "use of an object".into(),
    }
}

/// The classes that declare a call's targets.
fn targets(program: &Program, targets: &[MethodId]) -> String {
    let mut classes: Vec<&str> = targets.iter().map(|&it| &*program.classes[program.methods[it].class].name).collect();
    classes.sort_unstable();
    match classes.split_at(classes.len().min(MAX_TARGETS)) {
        ([], _) => String::new(),
        (named, []) => format!(", as in {}", named.join(", ")),
        (named, rest) => format!(", as in {} and {} more", named.join(", "), units::count(rest.len())),
    }
}
