use std::collections::HashMap;
use std::ffi::OsString;
use std::path::PathBuf;

use serde_json::{Map, Value};
use skipflow_analysis::Analysis;
use skipflow_ir::interpret;

use crate::failure::{Failure, Outcome};
use crate::host::System;
use crate::output::{self, Mode};
use crate::pipeline::{Pipeline, ProgramArguments};
use crate::terminal;

const DEFAULT_FILE: &str = "reflect-config.json";

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    /// The file to write or extend, which `--reflection` can name as well [default: reflect-config.json]
    #[arg(short, long, value_name = "FILE", conflicts_with = "reflection")]
    output: Option<PathBuf>,
    /// The program's own arguments
    #[arg(last = true, value_name = "ARGS")]
    arguments: Vec<OsString>,
}

type Entry = Map<String, Value>;

pub fn execute(mut arguments: Arguments) -> Outcome<u8> {
    let path = arguments.output.or(arguments.program.reflection).unwrap_or_else(|| DEFAULT_FILE.into());
    arguments.program.reflection = Some(path.clone()).filter(|path| path.is_file());
    let mut pipeline = Pipeline::open(arguments.program)?;
    pipeline.traces_reflection = true;
    pipeline.inputs.release(&path);
    output::check(&path, &pipeline.inputs)?;
    let program = pipeline.lower(Analysis::default())?;

    // The front end has checked the file, and takes an empty one for an empty list.
    let earlier = pipeline.inputs.reflection().filter(|file| !file.text.trim().is_empty());
    let earlier: Option<Vec<Entry>> = (earlier.map(|file| serde_json::from_str(&file.text)).transpose())
        .map_err(|error| Failure::input(format!("cannot extend `{}`: {error}", path.display())))?;
    let mut host = System::new(arguments.arguments);
    let status = interpret::run(&program, &mut host).map_err(Failure::input)?;

    let reports = host.traced.iter().map(|report| serde_json::from_slice(report.strip_prefix(b"!").unwrap_or(report)));
    let used = reports.collect::<Result<_, _>>().map_err(Failure::internal)?;
    let entries = extended(earlier.clone().unwrap_or_default(), used);
    if earlier.as_ref() == Some(&entries) {
        terminal::progress(&format!("{} already lists all that the run used", path.display()));
    } else {
        let text = serde_json::to_string_pretty(&entries).map_err(Failure::internal)? + "\n";
        output::write(&path, text.as_bytes(), Mode::Data, &pipeline.inputs)?;
        let plural = if entries.len() == 1 { "" } else { "es" };
        terminal::progress(&format!("wrote {}: {} class{plural}", path.display(), entries.len()));
    }
    if host.traced.iter().any(|report| report.starts_with(b"!")) {
        terminal::progress(
            "the run failed to use a class that the source does not name; it is listed now, so trace again",
        );
    }
    Ok(status as u8)
}

fn class_name(entry: &Entry) -> String {
    entry.get("name").or(entry.get("type")).and_then(Value::as_str).unwrap_or_default().to_owned()
}

/// Whatever `entries` allow stays allowed, and in its place.
fn extended(mut entries: Vec<Entry>, used: Vec<Entry>) -> Vec<Entry> {
    // A condition means nothing to us, but GraalVM may read the file too.
    let unconditional = entries.iter().enumerate().filter(|(_, entry)| !entry.contains_key("condition"));
    let mut places: HashMap<String, usize> = unconditional.map(|(place, entry)| (class_name(entry), place)).collect();
    let mut used: Vec<(String, Entry)> = used.into_iter().map(|entry| (class_name(&entry), entry)).collect();
    // A method that is called need not be listed as queried too.
    used.sort_by_cached_key(|(name, entry)| (name.clone(), entry.contains_key("queriedMethods")));
    for (name, mut addition) in used {
        addition.shift_remove("name");
        let place = *places.entry(name).or_insert_with_key(|name| {
            entries.push(Entry::from_iter([("name".to_owned(), name.as_str().into())]));
            entries.len() - 1
        });
        addition.into_iter().for_each(|(key, value)| add(&mut entries[place], key, value));
    }
    entries
}

fn add(entry: &mut Entry, key: String, value: Value) {
    let Value::Array(members) = value else {
        entry.insert(key, value);
        return;
    };
    for member in members {
        let lists = |key: &str| entry.get(key).and_then(Value::as_array).is_some_and(|list| list.contains(&member));
        let is_known = lists(&key) || key == "queriedMethods" && lists("methods");
        if !is_known && let Value::Array(list) = entry.entry(&key).or_insert(Value::Array(Vec::new())) {
            list.push(member);
        }
    }
}
