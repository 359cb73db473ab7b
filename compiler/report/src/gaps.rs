//! The gaps that a program can reach: absent classes and members, and native methods. Each is a method that traps.

use std::collections::BTreeSet;

use serde_json::{Value, json};
use skipflow_analysis::Facts;
use skipflow_ir::{Dispatch, Gap, Method, MethodId, Op, Origin, Program};
use skipflow_source::{Diagnostic, FileId, Severity, SourceFile};

/// A warning names this many classes, and this many members of each.
const MOST_CLASSES: usize = 6;
const MOST_MEMBERS: usize = 4;

/// What to add to a hint if `--jdk` would fill one of the gaps.
fn advice_on_jdk<'g>(program: &Program, gaps: impl IntoIterator<Item = &'g Gap>) -> String {
    let has_jdk = program.dependencies.iter().any(|class| program.classes[class].name.starts_with("java."));
    let would_help = !has_jdk && gaps.into_iter().any(Gap::is_in_other_module);
    if would_help { format!("\n{}", Gap::JDK_HINT) } else { String::new() }
}

/// Each reachable gap with its trap, sorted by class and member.
pub(crate) fn reachable<'p>(program: &'p Program, facts: &Facts) -> Vec<(&'p Gap, MethodId)> {
    let traps = program.gaps.iter().filter(|&(&trap, _)| facts.is_reachable(trap));
    let mut found: Vec<_> = traps.map(|(&trap, gap)| (gap, trap)).collect();
    found.sort_unstable();
    found
}

pub(crate) fn json(program: &Program, facts: &Facts) -> Value {
    let entry = |(gap, trap): (&Gap, _)| json!({ "class": gap.class, "member": gap.member, "method": program.method_name(trap) });
    reachable(program, facts).into_iter().map(entry).collect()
}

/// One warning of a few lines for all reachable gaps, grouped by class.
pub fn warning(program: &Program, facts: &Facts) -> Option<Diagnostic> {
    let found = reachable(program, facts);
    let example = program.method_name(found.first()?.1);
    let gaps: Vec<&Gap> = found.iter().map(|&(gap, _)| gap).collect::<BTreeSet<_>>().into_iter().collect();
    let classes: Vec<&[&Gap]> = gaps.chunk_by(|first, second| first.class == second.class).collect();
    let mut title = match gaps.len() {
        1 => "the program may reach a gap, which throws a LinkageError if it runs".to_owned(),
        count => format!("the program may reach {count} gaps, each of which throws a LinkageError if it runs"),
    };
    for gaps in classes.iter().take(MOST_CLASSES) {
        let members: Vec<&str> = gaps.iter().map(|gap| gap.member.as_deref().unwrap_or("the whole class")).collect();
        title += &format!("\n{}: {}", gaps[0].class, members[..members.len().min(MOST_MEMBERS)].join(", "));
        title.extend((members.len() > MOST_MEMBERS).then(|| format!(" and {} more", members.len() - MOST_MEMBERS)));
    }
    title.extend((classes.len() > MOST_CLASSES).then(|| format!("\nand {} more", classes.len() - MOST_CLASSES)));
    let hint = format!("`analyze` lists them all, and `why --method '{example}'` shows how one is reached");
    let hint = hint + &advice_on_jdk(program, gaps.iter().copied());
    Some(Diagnostic { severity: Severity::Warning, ..Diagnostic::unplaced(title).hint(hint) })
}

/// The file of a method that is the program's own: the application's or a dependency's, and not our library's.
fn own_file(program: &Program, method: &Method) -> Option<FileId> {
    let class = &program.classes[method.class];
    class.file.filter(|_| class.origin == Origin::Application || program.dependencies.contains(method.class))
}

/// Whether any code in a file that `is_refused` names a gap. If none does, no analysis is needed for [`errors`].
pub fn is_any_named(program: &Program, is_refused: impl Fn(&SourceFile) -> bool) -> bool {
    let methods = program.methods.values().filter(|_| !program.gaps.is_empty());
    let methods = methods.filter(|it| own_file(program, it).is_some_and(|it| is_refused(&program.sources[it])));
    let blocks = methods.flat_map(|method| &method.body).flat_map(|body| body.blocks.values());
    blocks
        .flat_map(|block| &block.instructions)
        .any(|instruction| matches!(instruction.op, Op::Invoke { method, .. } if program.gaps.contains_key(&method)))
}

/// An error at the first live use of each gap, in the code whose file `is_refused`.
pub fn errors(program: &Program, facts: &Facts, is_refused: impl Fn(&SourceFile) -> bool) -> Vec<Diagnostic> {
    let mut uses = Vec::new();
    for method in facts.reachable_methods() {
        let data = &program.methods[method];
        let file = own_file(program, data).filter(|&file| is_refused(&program.sources[file]));
        let (Some(file), Some(body), Some(found)) = (file, &data.body, facts.method(method)) else { continue };
        for (site, op) in found.live_instructions(body) {
            let targets = match op {
                Op::Invoke { dispatch: Dispatch::Direct, method, .. } => std::slice::from_ref(method),
                Op::Invoke { .. } => facts.targets(found.callees(site)),
                _ => continue,
            };
            let span = body.blocks[site.block].instructions[site.index as usize].span;
            uses.extend(targets.iter().filter_map(|target| Some((file, span, program.gaps.get(target)?))));
        }
    }
    uses.sort_unstable();
    let mut seen = BTreeSet::new();
    uses.retain(|&(.., gap)| seen.insert(gap));
    let hint = "docs/library.md lists what skipflow has; `--missing trap` builds the program, to throw an error here";
    let error = |(file, span, gap)| {
        Diagnostic::error(file, span, format!("`{gap}` is not supported"))
            .hint(hint.to_owned() + &advice_on_jdk(program, [gap]))
    };
    uses.into_iter().map(error).collect()
}
