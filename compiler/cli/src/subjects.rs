//! Finds the one method, class or line that a question names.

use skipflow_ir::{ClassId, Origin, Program};
use skipflow_report::why::Subject;
use skipflow_source::FileId;

use crate::failure::{Failure, Outcome};
use crate::methods;

const MAX_CANDIDATES: usize = 12;

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
pub struct Question {
    /// A method of the application or the library, as Class.name or Class.name(int,long)
    #[arg(long, value_name = "M")]
    method: Option<String>,
    /// A class, with or without its package
    #[arg(long, value_name = "C")]
    class: Option<String>,
    /// A line; the file may be left out if the application has only one
    #[arg(long, value_name = "[FILE:]LINE", value_parser = file_and_line)]
    line: Option<(String, usize)>,
    /// Only list the application's methods, as live or dead
    #[arg(long)]
    pub list: bool,
}

fn file_and_line(text: &str) -> Result<(String, usize), &'static str> {
    let (file, line) = text.rsplit_once(':').unwrap_or(("", text));
    let line = line.parse().ok().filter(|&line| line > 0).ok_or("expected a line number, as in 12 or Main.java:12")?;
    Ok((file.into(), line))
}

impl Question {
    /// `None` for a list.
    pub fn subject(&self, program: &Program) -> Outcome<Option<Subject>> {
        let subject = match (&self.method, &self.class, &self.line) {
            (Some(pattern), ..) => {
                let found = methods::matching(program, pattern)?.into_iter();
                let found = found.map(|it| (it, program.method_name(it), program.is_application_method(it)));
                only_one(pattern, "methods", found.collect()).map(Subject::Method)
            }
            (_, Some(pattern), _) => class(program, pattern).map(Subject::Class),
            (.., Some((name, line))) => file(program, name).map(|file| Subject::Line(file, *line)),
            _ => return Ok(None),
        };
        subject.map(Some)
    }

    /// Whether it asks for a method that `program` lacks, of a library class that it has.
    pub fn may_name_unused_library(&self, program: &Program) -> bool {
        let Some(pattern) = &self.method else { return false };
        let owner = pattern.split('(').next().and_then(|name| class(program, name.rsplit_once('.')?.0).ok());
        owner.is_some_and(|it| program.classes[it].origin == Origin::Library)
            && methods::matching(program, pattern).is_err()
    }
}

/// Each candidate comes with its name, and whether it is the application's. Those hide the library's.
fn only_one<T: Copy>(pattern: &str, plural: &str, mut found: Vec<(T, String, bool)>) -> Outcome<T> {
    if found.iter().any(|&(.., is_own)| is_own) {
        found.retain(|&(.., is_own)| is_own);
    }
    if let [(only, ..)] = found[..] {
        return Ok(only);
    }
    let names = found.into_iter().map(|(_, name, _)| name).collect();
    Err(Failure::call(format!("`{pattern}` names several {plural}")).hint(format!("choose one of {}", listed(names))))
}

fn listed(mut names: Vec<String>) -> String {
    names.sort_unstable();
    let shown: Vec<String> = names.iter().take(MAX_CANDIDATES).map(|name| format!("`{name}`")).collect();
    match names.len() - shown.len() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

fn class(program: &Program, pattern: &str) -> Outcome<ClassId> {
    let wanted = pattern.replace('$', ".");
    let named = |is_prefix: fn(&str) -> bool| -> Vec<(ClassId, String, bool)> {
        let classes = program.classes.iter();
        let found = classes.filter(|(_, it)| it.name.replace('$', ".").strip_suffix(&wanted).is_some_and(is_prefix));
        found.map(|(class, data)| (class, data.name.clone(), data.origin == Origin::Application)).collect()
    };
    if let Some(found) = [named(str::is_empty), named(|it| it.ends_with('.'))].into_iter().find(|it| !it.is_empty()) {
        return only_one(pattern, "classes", found);
    }
    let simple = |name: &str| name.rsplit(['.', '$']).next().unwrap_or(name).to_lowercase();
    let is_near =
        |name: &&String| strsim::damerau_levenshtein(&simple(name), &simple(pattern)) <= 1 + simple(pattern).len() / 5;
    let near: Vec<String> = program.classes.values().map(|class| &class.name).filter(is_near).cloned().collect();
    Err(Failure::call(format!("the program has no class `{pattern}`")).hint(match near.is_empty() {
        true => "of the library, only the classes that the program could use are there".into(),
        false => format!("did you mean {}?", listed(near)),
    }))
}

/// `name` is the end of the file's path, or empty for the application's only file.
fn file(program: &Program, name: &str) -> Outcome<FileId> {
    let mut files: Vec<(FileId, bool)> =
        program.classes.values().filter_map(|class| Some((class.file?, class.origin == Origin::Application))).collect();
    files.sort_unstable();
    files.dedup();
    let files = files.into_iter().map(|(file, is_own)| (file, program.sources[file].name.clone(), is_own));
    let (found, others): (Vec<_>, Vec<_>) =
        files.partition(|(_, path, _)| std::path::Path::new(path).ends_with(name.trim_start_matches("./")));
    let own = |files: Vec<(FileId, String, bool)>| listed(files.into_iter().filter(|it| it.2).map(|it| it.1).collect());
    if found.is_empty() {
        return Err(Failure::call(format!("the program has no file `{name}`")).hint(format!("it has {}", own(others))));
    }
    if name.is_empty() && found.iter().filter(|it| it.2).count() > 1 {
        let hint = format!("write FILE:LINE, with one of {}", own(found));
        return Err(Failure::call("the application has several files").hint(hint));
    }
    only_one(name, "files", found)
}

/// `lines` are those of the file that have code, in ascending order.
pub fn check_has_code(program: &Program, file: FileId, line: usize, lines: &[usize]) -> Outcome {
    let Err(next) = lines.binary_search(&line) else { return Ok(()) };
    let nearest: Vec<String> = lines.iter().take(next + 1).skip(next.saturating_sub(1)).map(usize::to_string).collect();
    let dropped = "Java drops code behind a constant condition before any analysis";
    Err(Failure::call(format!("line {line} of {} has no code", program.sources[file].name)).hint(match &nearest[..] {
        [] => dropped.into(),
        _ => format!("try line {}; {dropped}", nearest.join(" or ")),
    }))
}
