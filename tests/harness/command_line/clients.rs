//! The reports that tell analyses apart: clients, variables, budgets, sweeps and value contexts.

use std::fs;

use serde_json::Value;

use crate::support::{Scratch, repository};
use crate::with_hello;

const ZOO: &str = "class Zoo {
    static Animal stray;
    static Animal pass(Animal animal) { return animal; }
    public static void main(String[] args) {
        Animal cat = pass(new Cat());
        Animal dog = pass(new Dog());
        cat.greet();
        Cat same = (Cat) cat;
        stray = dog;
        stray.greet();
    }
    static void unused() { stray.greet(); }
}
interface Animal { void greet(); }
class Cat implements Animal { public void greet() {} }
class Dog implements Animal { public void greet() {} }
";

fn with_zoo() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("Zoo.java", ZOO);
    scratch
}

/// The lines that each client points to.
fn lines(report: &Value) -> [Vec<u32>; 4] {
    ["failing_casts", "null_accesses", "dead_accesses", "polymorphic_calls"].map(|client| {
        let places = report["clients"][client]["places"].as_array().unwrap().iter();
        places.map(|entry| entry["place"].as_str().unwrap().split(':').nth(1).unwrap().parse().unwrap()).collect()
    })
}

#[test]
fn the_clients_show_what_contexts_buy() {
    let scratch = with_zoo();
    let report =
        |analysis| scratch.skipflow(&["analyze", "Zoo.java", "--json", "--analysis", analysis]).exits(0).json();
    let (pta, fcpa) = (report("pta"), report("fcpa"));
    assert_eq!(lines(&pta), [vec![8], vec![10], vec![12, 12], vec![7, 10]]);
    assert_eq!(lines(&fcpa), [vec![], vec![10], vec![12, 12], vec![]]);
    assert_eq!(pta["clients"]["polymorphic_calls"]["share"], 2.0 / 3.0);
    assert_eq!(fcpa["contexts"]["per_method"]["Zoo.pass(Animal)"], 2);
    assert!(pta["contexts"].is_null());
}

const BOXES: &str = "class Boxes {
    static Box last;
    public static void main(String[] args) {
        Box first = new Box(), second = new Box();
        first.put(new Cat());
        second.put(new Dog());
        first.greet();
        second.greet();
        last = second;
    }
}
class Box {
    Animal mascot = new Cat(), item;
    void put(Animal animal) { item = animal; }
    void greet() { if (item instanceof Cat) item.greet(); }
}
interface Animal { void greet(); }
class Cat implements Animal { public void greet() {} }
class Dog implements Animal { public void greet() {} }
";

#[test]
fn filters_and_contexts_shrink_the_object_metrics() {
    let scratch = Scratch::new();
    scratch.write("Boxes.java", BOXES);
    let analyze = |analysis| scratch.skipflow(&["analyze", "Boxes.java", "--json", "--analysis", analysis]).exits(0);
    // Every analysis has 11 edges: one into `main`, 8 out of it, and 2 to the mascot's constructor. The others lead
    // from the 5 objects to `Object`'s constructor, and from the boxes to their items. Without contexts, each box and
    // each cat seems to call that constructor on the other too. The heap has `last`, 2 mascots, and the items.
    for (analysis, constructions, greetings, items) in [
        ("andersen", 9, 4, 4),
        ("andersen-paths", 9, 2, 4),
        ("1-call", 5, 2, 2),
        ("1-obj", 5, 2, 2),
        ("2-obj", 5, 2, 2),
    ] {
        let expected = serde_json::json!({ "object_call_edges": 11 + constructions + greetings, "heap": 3 + items });
        assert_eq!(analyze(analysis).json()["object_metrics"], expected, "{analysis}");
    }
    assert!(analyze("pta").json()["object_metrics"].is_null());
    let text = scratch.skipflow(&["analyze", "Boxes.java", "--analysis", "andersen"]).exits(0).text();
    assert!(text.lines().any(|row| row.starts_with("  object call edges") && row.ends_with(" 24")), "{text}");
}

#[test]
fn the_counts_are_those_of_the_whole_report() {
    let scratch = with_zoo();
    let analyze =
        |options: &[&str]| scratch.skipflow(&[&["analyze", "Zoo.java", "--analysis", "fcpa"], options].concat());
    let (whole, counts) = (analyze(&["--json"]).exits(0).json(), analyze(&["--json", "--counts"]).exits(0).json());
    for figure in ["/metrics", "/clients/dead_accesses/share", "/contexts/total", "/contexts/call_paths"] {
        assert_eq!(counts.pointer(figure).unwrap(), whole.pointer(figure).unwrap(), "{figure}");
    }
    assert!(!counts.to_string().contains("Zoo"), "{counts}");
    let text = analyze(&["--counts"]).exits(0).text();
    assert!(text.contains("Dead code: 2 of") && !text.contains("Zoo"), "{text}");

    let stopped = analyze(&["--json", "--counts", "--budget", "100k"]).exits(1).says("it had made").json();
    let [methods, contexts] = ["methods", "contexts"].map(|key| stopped["reached"][key].as_u64().unwrap());
    assert!(0 < methods && methods <= contexts && methods < whole["metrics"]["reachable_methods"].as_u64().unwrap());
    assert!(stopped["stopped"].as_str().unwrap().contains("100k"), "{stopped}");
}

#[test]
fn variables_go_by_their_source_names() {
    let scratch = with_zoo();
    let cat = |analysis| {
        let text =
            scratch.skipflow(&["analyze", "Zoo.java", "--method", "main", "--analysis", analysis]).exits(0).text();
        let row = text.lines().find(|line| line.starts_with("  cat ")).unwrap_or_else(|| panic!("{text}"));
        assert_eq!(text.matches("Variables of").count(), 1, "{text}");
        row[row.find('{').unwrap()..].to_owned()
    };
    assert_eq!(cat("skipflow"), "{Cat, Dog}");
    assert_eq!(cat("fcpa"), "{Cat@Zoo.java:5:27}");
}

#[test]
fn an_analysis_past_its_budget_gets_a_marked_row() {
    let scratch = with_hello();
    let call = |command| scratch.skipflow(&[command, "Hello.java", "--analysis", "fcpa,pta", "--budget", "1k"]);
    for command in ["compare", "verify"] {
        let table = call(command).exits(0).text();
        assert!(table.lines().any(|row| row.starts_with("fcpa") && row.contains("stopped at its budget")), "{table}");
    }
    let verified = scratch.skipflow(&["verify", "Hello.java", "--analysis", "fcpa,pta", "--budget", "1k", "--json"]);
    let verified = verified.exits(0).json();
    assert!(verified["analyses"][0]["stopped"].is_string(), "{verified}");
    assert!(verified["analyses"][1]["analysis_ms"].as_f64().unwrap() > 0.0, "{verified}");
    scratch.skipflow(&["verify", "Hello.java", "--analysis", "fcpa", "--budget", "1k"]).exits(1).says("budget");
}

#[test]
fn a_sweep_builds_once_for_each_threshold() {
    let scratch = with_zoo();
    let report = scratch.skipflow(&["compare", "Zoo.java", "--analysis", "rta,pta", "--sweep=0,off", "--json"]);
    let report = report.exits(0).json();
    let column = |pointer| report["variants"].as_array().unwrap().iter().map(move |it| it.pointer(pointer).unwrap());
    assert!(column("/saturation").eq(&[Value::Null, 0.into(), "off".into()]), "{report}");
    let checks: Vec<u64> = column("/metrics/null_checks").map(|checks| checks.as_u64().unwrap()).collect();
    assert!(checks[1] > checks[2], "{checks:?}");
    scratch.skipflow(&["compare", "Zoo.java", "--analysis", "rta", "--sweep"]).exits(2).says("nothing to vary");
}

#[test]
fn the_contexts_of_the_small_analyses_can_be_dumped() {
    let scratch = with_zoo();
    scratch.write("figure.ssa", fs::read(repository().join("examples/value_contexts.ssa")).unwrap());
    let signs = scratch.skipflow(&["dump", "figure.ssa", "--stage", "signs"]).exits(0).text();
    assert!(signs.contains("X3 Figure2.f(int,int)\n  entry {a:-, b:+}\n") && !signs.contains("X4"), "{signs}");
    let live = scratch.skipflow(&["dump", "Zoo.java", "--stage", "live-statics", "--method", "main"]).exits(0).text();
    assert_eq!(live, "X0 Zoo.main(java.lang.String[])\n  entry {}\n  exit  {}\n");
}
