//! `points-to`, `grade` and the facts for a student's analysis, and the answers that a textbook gives.

use std::fs;

use serde_json::{Value, json};

use super::support::{Finished, Scratch, finish, has_tool, repository};

const LESSON: &str = "examples/course/14-your-own-analysis";

/// A folder with one program of `tests/teaching`.
fn with(name: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write(name, fs::read(repository().join("tests/teaching").join(name)).unwrap());
    scratch
}

fn run(scratch: &Scratch, call: &str) -> Finished {
    scratch.skipflow(&call.split(' ').collect::<Vec<_>>())
}

/// What a command prints for the program that is its second word.
fn printed(call: &str) -> String {
    run(&with(call.split(' ').nth(1).unwrap()), call).exits(0).text()
}

fn graph(arguments: &str) -> Value {
    serde_json::from_str(&printed(&format!("points-to {arguments} --json"))).unwrap()
}

/// One column of the rows of a variable, outside constructors.
fn column(graph: &Value, name: &str, key: &str) -> Value {
    let rows = graph["variables"].as_array().unwrap().iter();
    let rows = rows.filter(|row| row["name"] == name && !row["method"].as_str().unwrap().contains("<init>"));
    rows.map(|row| row[key].clone()).collect()
}

#[test]
fn the_graph_has_variables_fields_and_calls() {
    let cups = graph("Cups.java");
    assert_eq!(column(&cups, "this", "objects"), json!([["Cup@Cups.java:3:9", "Cup@Cups.java:4:9"]]));
    let drinks = ["java.lang.Object@Cups.java:3:24", "java.lang.Object@Cups.java:4:24"];
    assert_eq!(cups["fields"][0], json!({ "object": "Cup@Cups.java:3:9", "field": "drink", "objects": drinks }));
    let fills = cups["calls"].as_array().unwrap().iter().filter(|call| call["callee"] == "Cup.fill(java.lang.Object)");
    assert_eq!(Vec::from_iter(fills.map(|call| &call["place"])), ["Cups.java:3:9", "Cups.java:4:9"]);
    let edge = r#""Cup@Cups.java:3:9" -> "java.lang.Object@Cups.java:4:24" [label="drink"]"#;
    assert!(printed("points-to Cups.java --dot").contains(edge));
}

#[test]
fn rows_are_split_by_context() {
    for (analysis, contexts) in [
        ("andersen", json!([[]])),
        ("steensgaard", json!([[]])),
        ("2-call", json!([["Cups.java:3:9"], ["Cups.java:4:9"]])),
        ("2-obj", json!([["Cup@Cups.java:3:9"], ["Cup@Cups.java:4:9"]])),
        ("1-type", json!([["Cups"]])),
    ] {
        let cups = graph(&format!("Cups.java --analysis {analysis}"));
        assert_eq!(column(&cups, "fresh", "context"), contexts, "{analysis}");
        assert_eq!(column(&cups, "args", "context"), json!([[]]), "{analysis}");
    }
}

#[test]
fn the_second_type_is_that_of_the_makers_maker() {
    let scratch = Scratch::new();
    scratch.write(
        "Nest.java",
        "class Cell { Object held; void put(Object it) { held = it; } }
         class Box { Cell cell = new Cell(); }
         class Shop { static Box sell() { return new Box(); } }
         class Nest { static void main() {
             Box one = new Box(), other = Shop.sell();
             one.cell.put(new int[1]); other.cell.put(new long[1]);
             Object a = one.cell.held, b = other.cell.held;
         } }",
    );
    for (analysis, may_alias) in [("1-type", true), ("2-type", false)] {
        let graph = run(&scratch, &format!("points-to Nest.java --alias a,b --json --analysis {analysis}"));
        assert_eq!(graph.exits(0).json()["alias"]["may_alias"], may_alias, "{analysis}");
    }
}

#[test]
fn a_textbook_has_one_set_for_a_variable() {
    let (cat, dog) = ("Cat@Reassign.java:3:20", "Dog@Reassign.java:5:13");
    assert_eq!(column(&graph("Reassign.java"), "b", "objects"), json!([[cat]]));
    assert_eq!(column(&graph("Reassign.java --textbook"), "b", "objects"), json!([[cat, dog]]));
}

#[test]
fn every_source_variable_has_a_row() {
    let either = column(&graph("Merge.java"), "either", "objects");
    assert_eq!(either, json!([["Cat@Merge.java:3:20", "Dog@Merge.java:4:34"]]));
    let copy = column(&graph("Args.java"), "copy", "objects");
    assert!(copy[0][0].as_str().unwrap().starts_with("java.lang.String[]@"), "{copy}");

    for (program, method, name, contents) in
        [("Cups", "fill", "this", "Cup@"), ("Merge", "main", "either", "Dog@"), ("Args", "main", "args", "String[]@")]
    {
        let text = printed(&format!("analyze {program}.java --analysis andersen --method {method}"));
        assert!(text.lines().any(|row| row.trim_start().starts_with(name) && row.contains(contents)), "{text}");
    }
}

#[test]
fn cha_and_rta_trust_the_declared_type() {
    for (analysis, is_live) in [("cha", true), ("rta", true), ("vta", false)] {
        let report = printed(&format!("analyze Shapes.java --json --analysis {analysis}"));
        let report: Value = serde_json::from_str(&report).unwrap();
        assert_eq!(report["reachable_methods"].as_array().unwrap().contains(&json!("Circle.draw()")), is_live);
    }
}

#[test]
fn why_states_an_assignment_in_its_direction() {
    let text = printed("why Pick.java --method Dog.speak");
    assert!(text.contains("would set `chosen` to `dog` here"), "{text}");
}

#[test]
fn why_gives_the_path_of_a_receiver() {
    let text = printed("why Zoo.java --method Dog.hashCode --analysis 1-call");
    let steps = [
        "`new Dog()` is passed to `Zoo.same` as `it`",
        "`Zoo.same` returns `it`",
        "`lambda@28` captures `dog`",
        "It is read here from the field `dog` of `lambda@28`",
        "`lambda@28` returns `dog`",
    ];
    let positions = steps.map(|step| text.find(step).unwrap_or_else(|| panic!("no {step} in {text}")));
    assert!(positions.is_sorted(), "{text}");
    let text = printed("why Pick.java --method Dog.speak --analysis steensgaard");
    assert!(text.contains("This unifies `dog` with `chosen`"), "{text}");
}

#[test]
fn a_textbook_page_needs_a_points_to_graph() {
    run(&with("Cups.java"), "explore Cups.java --textbook --analysis pta").exits(2).says("has a points-to graph");
}

#[test]
fn code_that_ran_at_build_time_is_not_called_dead() {
    let report = printed("analyze Table.java");
    assert!(report.contains("Run only at build time\n  Table.<clinit>()\n  Table.compute()\n"), "{report}");
    assert!(report.contains("Dead code: 0 of"), "{report}");
    assert!(printed("why Table.java --method compute").contains("`Table.compute()` is build-time code."));
    assert!(printed("why Table.java --line 2").contains("is build-time code."));
    let list = printed("why Table.java --list");
    assert!(list.contains("build time") && !list.contains("DEAD"), "{list}");
}

#[test]
fn aliases_are_asked_by_name() {
    assert!(printed("points-to Pick.java --alias cat,chosen").contains("may alias"));
    assert!(printed("points-to Pick.java --alias cat,dog").contains("do not alias"));
    assert!(printed("points-to Pick.java --alias cat,dog --analysis steensgaard").contains("may alias"));
    assert!(printed("points-to Pick.java --alias cat,Dog.speak.this").contains("do not alias"));
    let scratch = with("Pick.java");
    for (option, words) in [
        ("--alias cat", "two variables"),
        ("--alias cat,cow", "no reference variable `cow`"),
        ("--alias this,cat", "several methods"),
        ("--analysis rta", "steensgaard"),
        ("--entry Pet.speak", "no body"),
    ] {
        run(&scratch, &format!("points-to Pick.java {option}")).exits(2).says(words);
    }
}

#[test]
fn an_entry_gets_objects_for_its_parameters() {
    let scratch = Scratch::new();
    scratch.write(
        "Shelf.java",
        "interface Item {} class Book implements Item {}
         class Shelf {
             java.util.List<Item> items = new java.util.ArrayList<>();
             private Item first(Item item, int count, StringBuilder log) {
                 items.add(item); log.append(count); Item found = items.get(0); return found;
             }
         }",
    );
    let graph = run(&scratch, "points-to Shelf.java --entry Shelf.first --json").exits(0).json();
    assert_eq!(column(&graph, "found", "objects"), json!([["Book@<entry>:1:1"]]));
}

#[test]
fn the_grader_names_each_difference() {
    let scratch = with("Merge.java");
    let mut answer = graph("Merge.java");
    let grade = |answer: &Value, rest: &str| {
        scratch.write("answer.json", answer.to_string());
        run(&scratch, &format!("grade Merge.java --answer answer.json --json{rest}"))
    };
    assert_eq!(grade(&answer, "").exits(0).json()["agrees"], true);

    let either = answer["variables"].as_array_mut().unwrap().iter_mut().find(|row| row["name"] == "either");
    either.unwrap()["objects"] = json!(["Cow@Merge.java:1:1"]);
    let report = grade(&answer, "").exits(1).json();
    for (list, object, reason) in [
        ("refuted", "Cat@", "allocated at Merge.java:3:20"),
        ("missing", "Dog@", "allocated at Merge.java:4:34"),
        ("extra", "Cow@", "no reachable code makes"),
    ] {
        let [only] = &report[list].as_array().unwrap()[..] else { panic!("{report}") };
        assert!(only["fact"].to_string().contains(object) && only["reason"].to_string().contains(reason), "{only}");
    }
    assert!(grade(&answer, " -- x").exits(1).json()["refuted"].to_string().contains("Dog@"));
    assert_eq!(grade(&answer, " --no-run").exits(1).json()["refuted"], json!([]));
    grade(&json!({ "variables": [{}] }), "").exits(1).says("row 1 of `variables` needs a string `method`");
}

#[test]
fn the_lessons_solution_is_right_and_its_starter_is_not() {
    if !has_tool("python3") {
        return;
    }
    let lesson = repository().join(LESSON);
    assert!(fs::read_to_string(lesson.join("solution.py")).unwrap().lines().count() < 100);
    for (script, program, option, status) in [
        ("starter.py", "examples/course/14-your-own-analysis/Kennel.java", None, 1),
        ("solution.py", "examples/course/14-your-own-analysis/Kennel.java", None, 0),
        ("solution.py", "tests/teaching/Reassign.java", Some("--textbook"), 0),
        ("solution.py", "examples/course/11-soundness/Traps.java", None, 0),
    ] {
        let (scratch, program) = (Scratch::new(), repository().join(program));
        let skipflow = |words: &[&str]| finish(scratch.compiler().args(words).arg(&program).args(option));
        skipflow(&["dump", "--stage", "facts", "-o", "facts"]).exits(0);
        let answer = finish(scratch.command("python3").arg("-B").arg(lesson.join(script)).arg("facts")).exits(0);
        scratch.write("answer.json", answer.stdout);
        let grade = skipflow(&["grade", "--answer", "answer.json"]);
        assert_eq!(grade.status, Some(status), "{script} on {}:\n{}", program.display(), grade.text());
    }
}
