//! `why`.

use std::fs;
use std::path::Path;

use skipflow_analysis::{Analysis, Options, Saturation, pvpg};
use skipflow_frontend::{Extent, Request};
use skipflow_ir::{MethodKind, Origin, Program};
use skipflow_report::why::{Explainer, Subject};
use skipflow_source::SourceFile;

use crate::snapshots::{check_snapshot, replay};
use crate::support::{Finished, Scratch, finish, repository};

/// Each snapshot answers for every method that its case calls dead or live under `skipflow`.
#[test]
fn the_precision_cases_get_their_true_causes() {
    let cases = repository().join("tests/cases/precision");
    let snapshots: Vec<_> = fs::read_dir(repository().join("tests/why/precision")).unwrap().collect();
    assert!(snapshots.len() >= 10);
    let check = |path: &Path| {
        let name = format!("{}.java", path.file_stem().unwrap().display());
        let source = fs::read_to_string(cases.join(&name)).unwrap();
        let methods = source.lines().filter_map(|line| line.strip_prefix("// ")?.split_once(" skipflow: "));
        let calls: String = methods
            .map(|(_, method)| format!("$ skipflow why {name} --method {method} --analysis skipflow\n"))
            .collect();
        check_snapshot(path, &replay(&cases, &calls)).err()
    };
    let faults: Vec<String> = snapshots.into_iter().filter_map(|entry| check(&entry.unwrap().path())).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn circles_classes_lines_and_the_base_language_are_explained() {
    let folder = repository().join("tests/why");
    let path = folder.join("questions.txt");
    check_snapshot(&path, &replay(&folder, &fs::read_to_string(&path).unwrap())).unwrap_or_else(|it| panic!("{it}"));
}

#[test]
fn each_part_of_skipflow_plus_is_explained() {
    let (path, cases) = (repository().join("tests/why/plus.txt"), repository().join("tests/cases/plus"));
    check_snapshot(&path, &replay(&cases, &fs::read_to_string(&path).unwrap())).unwrap_or_else(|it| panic!("{it}"));
}

fn ask(call: &str) -> Finished {
    let arguments = ["why", "Hard.java"].into_iter().chain(call.split_whitespace());
    finish(Scratch::new().compiler().current_dir(repository().join("tests/why")).args(arguments))
}

/// No snapshot, as the library's lines move.
#[test]
fn the_library_is_folded_away() {
    let answer = ask("--method Queued.toString --json").exits(0).json();
    let (explanation, steps) = (&answer["explanations"][0], answer["explanations"][0]["steps"].as_array().unwrap());
    assert_eq!((&explanation["live"], &answer["parting"]), (&true.into(), &serde_json::Value::Null));
    let calls: Vec<&str> = steps.iter().filter(|it| it["depth"] == 0).map(|it| it["file"].as_str().unwrap()).collect();
    assert!(matches!(calls[..], ["Hard.java", "Hard.java", last] if last.starts_with("<library>/")), "{calls:?}");
    assert!(steps.iter().any(|it| it["line"] == 15 && it["sentence"] == "`Hard.main` allocates `Queued` here."));

    assert!(ask("--method Loud.getMessage").exits(0).text().contains("Outside `main`, the runtime gets to"));
    assert!(ask("--method ArrayList.trimToSize").exits(0).text().contains("`ArrayList.trimToSize()` is dead"));
}

#[test]
fn a_wrong_question_lists_candidates() {
    for (call, words) in [
        ("", "--method"),
        ("--method one", "`Hard.one()`, `Hard.one(int)`"),
        ("--method Hard.spwan", "did you mean `Hard.spawn()`?"),
        ("--class Tusk", "did you mean `Task`?"),
        ("--line 21", "try line 18 or 23"),
        ("--line 5000", "has no code"),
        ("--line Soft.java:3", "it has `Hard.java`"),
        ("--line Hard.java:0", "expected a line number"),
        ("--line 11 --class Task", "cannot be used with"),
        ("--line 11 --analysis rta,pta,skipflow", "one analysis, or two"),
    ] {
        assert_eq!(ask(call).exits(2).says(words).text(), "", "{call}");
    }
}

fn lower(path: &str) -> Program {
    let files = vec![SourceFile::new(path, fs::read_to_string(repository().join(path)).unwrap())];
    let request =
        Request { files, main_class: None, extent: Extent::Reachable, read_nearby: &|_| None, read_library: &|_| None };
    skipflow_frontend::compile(request).program.unwrap()
}

/// The library's methods too, so this goes through every kind of flow that real code has.
#[test]
fn everything_has_an_explanation_with_a_place_on_each_step() {
    let program = lower("tests/why/Hard.java");
    let options = Options { record: true, saturation: Saturation::Threshold(3), ..Options::default() };
    let results = [Analysis::Rta, Analysis::Andersen, Analysis::Pta, Analysis::SkipFlow].map(|analysis| {
        let facts = skipflow_analysis::analyze(&program, analysis, &options).unwrap();
        (analysis, facts, pvpg::solve(&program, analysis, &options).ok())
    });
    let explainers = results.each_ref().map(|(it, facts, graph)| Explainer::new(&program, *it, facts, graph.as_ref()));
    let methods = program.methods.iter().filter(|(_, it)| it.kind != MethodKind::Abstract).map(|(method, _)| method);
    let classes = program.classes.iter().filter(|(_, class)| class.origin == Origin::Application);
    let file = program.classes[program.class_named("Hard").unwrap()].file.unwrap();
    let lines = explainers[0].lines(file).into_iter().map(|line| Subject::Line(file, line));
    for subject in methods.map(Subject::Method).chain(classes.map(|(class, _)| Subject::Class(class))).chain(lines) {
        let explanations = explainers.each_ref().map(|explainer| explainer.explain(subject));
        for (explanation, (_, facts, _)) in explanations.iter().zip(&results) {
            let text = explanation.text(&program);
            assert!(!explanation.steps.is_empty() || text.contains("abstract"), "{text}");
            assert!(explanation.steps.iter().all(|step| step.position.is_some()), "{text}");
            assert!(!text.contains("No call leads to"), "{text}");
            if let Subject::Method(method) = subject {
                assert_eq!(explanation.is_live, facts.is_reachable(method), "{text}");
            }
        }
        for (explainer, explanation) in explainers.iter().zip(&explanations) {
            let parting = explainer.parting(&explainers[3], subject).map(|step| step.sentence);
            assert_eq!(parting.is_some(), explanation.is_live != explanations[3].is_live, "{}", explanation.headline);
            assert!(parting.is_none_or(|it| !it.contains("no call leads")), "{}", explanation.headline);
        }
    }
}
