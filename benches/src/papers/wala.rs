//! WALA's 0-CFA beside `pta` and `skipflow`, on the same jars. `benches/scale/WalaOnJars.java` is its side.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

use super::figures::{ANALYSIS_TIME, Column, Lack, METHODS, Run, cell, code, count};
use super::lab::{Lab, Query};
use super::{Product, skipflow};
use crate::applications::{Application, Store, class_path};
use crate::table::Markdown;
use crate::{Outcome, about};

const DRIVER: &str = include_str!("../../scale/WalaOnJars.java");
const JARS: [&str; 3] = ["com.ibm.wala.core", "com.ibm.wala.shrike", "com.ibm.wala.util"];

const COUNTS: [Column; 2] = [METHODS, Column::count("Of the application", "/metrics/application_methods")];

pub fn run(lab: &Lab) -> Outcome<Product> {
    let seconds = lab.settings.wala_limit;
    let (ours, theirs) = (skipflow::builds(lab), lab.measure(&[Query::Wala { seconds }]).concat());
    let headings = [ANALYSIS_TIME.heading].into_iter().chain(COUNTS.map(|column| column.heading));
    let mut table = Markdown::new(["Program", "Analysis"], headings);
    for ((subject, ours), mut theirs) in lab.subjects.iter().zip(ours).zip(theirs) {
        // WALA has no budget: what stops it is the time that it was given.
        theirs.lack = theirs.lack.map(|it| if it == Lack::OverBudget { Lack::OverTime(seconds.into()) } else { it });
        let cells = [ANALYSIS_TIME.cell(&theirs)].into_iter().chain(COUNTS.iter().map(|it| at_least(it, &theirs)));
        table.row([subject.title.clone(), "WALA's 0-CFA".into()], cells);
        for (run, (options, _)) in ours.iter().zip(skipflow::BUILDS).take(2) {
            let cells = [&ANALYSIS_TIME].into_iter().chain(&COUNTS).map(|column| column.cell(run));
            table.row([subject.title.clone(), code(options)], cells);
        }
    }
    Ok(Product { blocks: vec![table.finish()], ..Product::default() })
}

/// A run that was stopped still says how many methods it had reached.
fn at_least(column: &Column, run: &Run) -> String {
    match (run.lack, run.so_far(column.pointer)) {
        (Some(_), Ok(reached)) => format!("{} so far", count(reached)),
        (_, figure) => cell(figure, count),
    }
}

/// Writes the files that the command needs into `scratch`.
pub fn command(store: &Store, application: &Application, seconds: u32, scratch: &Path) -> Outcome<Command> {
    store.fetch("libwala-java")?;
    let metadata = fs::read_to_string(&application.metadata).map_err(about(&application.metadata))?;
    let metadata = serde_json::from_str(&metadata).map_err(about(&application.metadata))?;
    let (driver, entries) = (scratch.join("WalaOnJars.java"), scratch.join("entries.txt"));
    crate::write_whole(&driver, DRIVER)?;
    crate::write_whole(&entries, &reflected_methods(&metadata))?;
    let mut java = store.jdk.tool("java");
    java.args(["-Xmx8g", "-Xss64m", "-cp", &class_path(&JARS.map(|jar| store.jar(jar)))]).arg(driver);
    java.args([&seconds.to_string(), &application.workload.main]).arg(entries);
    java.args([class_path(&application.own), class_path(&application.libraries)]);
    Ok(java)
}

/// A line `CLASS NAME` for each method that the metadata lists. WALA starts from these too.
fn reflected_methods(metadata: &Value) -> String {
    let mut lines = String::new();
    for entry in metadata["reflection"].as_array().into_iter().flatten() {
        let names = entry["methods"].as_array().into_iter().flatten().filter_map(|method| method["name"].as_str());
        lines.extend(names.filter_map(|name| Some(format!("{} {name}\n", entry["type"].as_str()?))));
    }
    lines
}

#[test]
fn the_listed_methods_are_entries() {
    let methods = serde_json::json!([{"name": "<init>", "parameterTypes": []}, {"name": "run"}]);
    let metadata = serde_json::json!({"reflection": [{"type": "a.Plain"}, {"type": "a.B$C", "methods": methods}]});
    assert_eq!(reflected_methods(&metadata), "a.B$C <init>\na.B$C run\n");
}
