//! `skipflow-bench papers`, with shell scripts in place of the compiler and the JDK.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::process::{Command, Output};

use tempfile::TempDir;

/// It notes each call in the file `calls`. The application `large` is too much for some analyses.
const COMPILER: &str = r#"#!/bin/sh
echo "$*" >> "$(dirname "$0")/calls"
counts() {
    echo "\"analysis_ms\": $1, \"total_ms\": 4000, \"bytes\": ${1}000, \"metrics\": {\"reachable_methods\": $1,
        \"application_methods\": 10, \"type_checks\": $1, \"null_checks\": 5, \"primitive_checks\": 5,
        \"poly_calls\": 5, \"call_edges\": 5}"
}
clients='"clients": {"failing_casts": {"share": 0.25}, "dead_accesses": {"share": 0.5},
    "null_accesses": {"share": 0.1}}'
verdict='{"analysis_ms": 500, "recall": 1, "precision": 0.2, "application_call_edges": {"precision": 0.4},
    "call_edges": {"true_positives": 300, "false_positives": 1200, "false_negatives": 0}, "violations": []}'
case "$*" in
trace*) while [ "$1" != -o ]; do shift; done; echo '{}' > "$2" ;;
compare*large*none*) printf 'warning: harmless\nerror: too large\n' >&2; exit 1 ;;
compare*snapshot*) echo "{\"variants\": [{$(counts 1600)}]}" ;;
compare*skipflow-plus*) echo "{\"variants\": [{$(counts 1200)}]}" ;;
compare*"analysis skipflow"*) echo "{\"variants\": [{$(counts 1800)}]}" ;;
compare*) echo "{\"variants\": [{$(counts 2000)}]}" ;;
verify*) echo "{\"exit_status\": 0, \"analyses\": [$verdict, $verdict, $verdict, {\"stopped\": \"\"}, $verdict]}" ;;
*large*1-obj*) exec sleep 60 ;;
*large*fcpa*) echo '{"stopped": "", "reached": {"methods": 50, "contexts": 4000}}'; exit 1 ;;
*fcpa*) echo "{$(counts 2000), \"contexts\": {\"total\": 5000, \"application\": 30,
    \"call_paths\": [1,1,1,1,1,1,1,1,1,10], \"merged_call_paths\": [1,1,1,1,1,1,1,1,1,40]}}" ;;
*paths*) echo "{$(counts 2000), $clients, \"object_metrics\": {\"object_call_edges\": 90, \"heap\": 40}}" ;;
*"saturation 0"*) echo "{$(counts 3000)}" ;;
*) echo "{$(counts 2000), $clients, \"object_metrics\": {\"object_call_edges\": 100, \"heap\": 50}}" ;;
esac
"#;

const JAVA: &str = r#"#!/bin/sh
case "$*" in *large*) stopped='"stopped": "", ' ;; esac
echo "{$stopped\"analysis_ms\": 7000, \"metrics\": {\"reachable_methods\": 9000, \"application_methods\": 8}}"
"#;

const REGIONS: [&str; 6] = ["skipflow", "saturation", "type-flow", "path-filters", "value-contexts", "wala"];

/// A repository with two workloads, a JDK, and a cache that has their packages already.
struct World(TempDir);

impl World {
    fn new() -> Self {
        let world = Self(tempfile::tempdir().unwrap());
        let region = |name| format!("Prose on {name}.\n<!-- generated: {name} -->\nstale\n<!-- end -->\n");
        world.write("docs/experiments.md", &REGIONS.map(region).concat());
        world.write("README.md", &region("sizes"));
        for name in ["h2", "large"] {
            let settings = format!(r#"{{"packages": ["tools"], "jars": ["{name}"], "main": "Start"}}"#);
            world.write(&format!("benches/applications/{name}/workload.json"), &settings);
            world.write(&format!("cache/usr/share/java/{name}.jar"), name);
        }
        for (path, text) in [("cache/tools.done", ""), ("cache/libwala-java.done", ""), ("calls", "")] {
            world.write(path, text);
        }
        for (path, text) in [("jdk/release", "JAVA_VERSION=\"25\""), ("jdk/bin/javac", ""), ("jdk/bin/java", JAVA)] {
            world.write(path, text);
        }
        world.write("compiler", COMPILER);
        world
    }

    fn write(&self, path: &str, text: &str) {
        let path = self.0.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, text).unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
    }

    fn read(&self, path: &str) -> String {
        fs::read_to_string(self.0.path().join(path)).unwrap()
    }

    /// Gives the calls of the compiler too.
    fn papers(&self, options: &str) -> (Output, Vec<String>) {
        self.write("calls", "");
        let mut command = Command::new(env!("CARGO_BIN_EXE_skipflow-bench"));
        command.args(["papers", "--skipflow", "compiler", "--jdk", "jdk", "--cache", "cache"]).current_dir(&self.0);
        (command.args(options.split(' ')).output().unwrap(), self.read("calls").lines().map(String::from).collect())
    }
}

/// One test, because a script cannot be run while another thread's child still has it open for writing.
#[test]
fn papers() {
    the_tables_hold_figures_and_the_reasons_for_those_that_lack();
    only_what_is_missing_is_measured();
    a_wrong_call_measures_nothing();
}

fn the_tables_hold_figures_and_the_reasons_for_those_that_lack() {
    let world = World::new();
    let (output, calls) = world.papers("--programs h2,large --limit 2 --jobs 2");
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(!output.status.success() && errors.contains("1 run(s) failed"), "{errors}");
    assert!(calls.iter().all(|call| call.starts_with("trace") || call.contains("--missing assume")), "{calls:?}");
    assert_eq!(calls.iter().filter(|call| call.starts_with("verify")).count(), 2);

    let pages = world.read("docs/experiments.md") + &world.read("README.md");
    for expected in [
        // `skipflow-plus` is measured against the baseline with the snapshot.
        "| h2 | *-7.6%* | -10.0% | -25.0% | *-5.8%* | -10.0% | -25.0% |",
        "| large | *not in it* | -10.0% |",
        "| h2 | `skipflow` | 1.80 (-10.0%) | 4.00 (+0.0%) | 1,800 (-10.0%) |",
        "| *h2* | *SkipFlow* | *15 (+0.0%)* | *93 (-3.2%)* | *40,000 (-7.6%)* |",
        "| `0` | 1.50 | 1.50 | 1.50 | 1.00 |",
        "| h2 | `vta` | 0.50 | 1,500 | 300 | 100.0% | 20.0% | 40.0% | 0 |",
        "| h2 | `tfa` | over budget | over budget |",
        "| h2 | `andersen-paths` | 2.00 (+0.0%) | 90 (-10.0%) | 40 (-20.0%) | 75.0% | 50.0% | 90.0% |",
        "| large | `1-obj` | over 2 s |",
        "| `1-obj` | +0.0% (1 of 2) |",
        "| h2 | 2.00 | 2,000 | 10 | 5,000 | 30 | 2.50 | 3.00 |",
        "| h2 | 10 | 0.0% | 0.0% | 0.0% | 0.0% | 75.0% |",
        "| large | 50 | 4,000 | 80.00 |",
        "| h2 | WALA's 0-CFA | 7.00 | 9,000 | 8 |",
        "| large | WALA's 0-CFA | over 60 s | 9,000 so far | 8 so far |",
        "| large | failed | 2,000 | 1,800 (0.90) | 1,600 | 1,200 (0.75) |",
        "- large, `compare --analysis none`: error: too large",
        "2 runs at a time",
    ] {
        assert!(pages.contains(expected), "{expected}\n\n{pages}");
    }
    assert!(REGIONS.iter().all(|name| pages.contains(&format!("Prose on {name}."))), "{pages}");
    assert!(!pages.contains("stale") && !pages.contains("not reported"), "{pages}");
    // Four panels, each with eight thresholds of two programs.
    assert_eq!(world.read("docs/thresholds.svg").matches("<circle").count(), 4 * 8 * 2);
}

fn only_what_is_missing_is_measured() {
    let world = World::new();
    let count = |options: &str| world.papers(&format!("--programs large --only {options}")).1.len();
    // The first run traces the program too.
    assert_eq!(count("skipflow"), 1 + 4);
    assert_eq!(world.read("docs/experiments.md").matches("stale").count(), REGIONS.len() - 1);
    assert_eq!(count("skipflow"), 0);
    assert_eq!(count("skipflow --runs 2"), 4);
    // A failure is tried again, and a run that was too slow only if it is given more time.
    assert_eq!([count("sizes"), count("sizes")], [1, 1]);
    assert_eq!(["2", "2", "3"].map(|limit| count(&format!("path-filters --limit {limit}"))), [3, 0, 1]);
    world.write("compiler", &format!("{COMPILER}# Another build\n"));
    assert_eq!(count("skipflow"), 4);
    world.write("seeds/large/reachability-metadata.json", r#"{"reflection": []}"#);
    assert_eq!(count("skipflow --metadata seeds"), 4);
}

fn a_wrong_call_measures_nothing() {
    let world = World::new();
    world.write("README.md", "No region.");
    for (options, words) in [
        ("--programs h2", "no line says `<!-- generated: sizes -->`"),
        ("--programs h3 --print", "h3/workload.json"),
        ("--programs h2 --print --metadata nowhere", "nowhere"),
        ("--only table", "value-contexts"),
    ] {
        let (output, calls) = world.papers(options);
        assert!(!output.status.success() && String::from_utf8_lossy(&output.stderr).contains(words), "{output:?}");
        assert_eq!(calls, [""; 0]);
    }
    let page = world.read("docs/experiments.md");
    let (output, _) = world.papers("--programs h2 --only skipflow --print");
    assert!(output.status.success() && String::from_utf8_lossy(&output.stdout).contains("| h2 | `pta` |"));
    assert_eq!(world.read("docs/experiments.md"), page);
}
