//! Makes tests of every program under tests/cases and examples. docs/testing.md describes the format.

mod directives;
mod support;

use std::cell::LazyCell;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;

use directives::{Directives, Verdict};
use libtest_mimic::{Arguments, Completion, Trial};
use serde_json::Value;
use skipflow_analysis::Analysis;
use support::{Finished, Scratch, finish, repository};

const HOST: &str = std::env::consts::ARCH;

/// One way to try a case.
#[derive(Clone, Copy)]
enum Way {
    Rejected,
    /// With a collection after this many bytes, and with a goal for `-O`, which also chooses the collector.
    Stressed(u32, &'static str),
    /// For a processor, and with a goal for `-O`.
    Built(Analysis, &'static str, &'static str),
    /// Under `pta --with snapshot`, the baseline of `skipflow-plus`.
    BuiltWithSnapshot,
    Interpreted,
    Reachability(Analysis),
}

struct Case {
    /// `core/array_shapes`.
    name: String,
    path: PathBuf,
    source: String,
    directives: Directives,
}

fn main() {
    let own_tests: [(&str, fn()); 3] = [
        ("misspelt_lines_are_refused", directives::misspelt_lines_are_refused),
        ("a_misspelt_dead_method_fails", a_misspelt_dead_method_fails),
        ("every_file_belongs_to_a_case", every_file_belongs_to_a_case),
    ];
    let mut trials = Vec::new();
    for (name, test) in own_tests {
        trials.push(Trial::test(format!("harness::{name}"), move || {
            test();
            Ok(())
        }));
    }
    for (root, folder) in [("tests/cases", "tests/cases"), ("", "examples")] {
        for path in files(&repository().join(folder)).into_iter().filter(|path| is_program(path)) {
            let name = path.strip_prefix(repository().join(root)).unwrap().with_extension("").display().to_string();
            if folder == "examples" && !path.with_extension("out").exists() {
                continue;
            }
            let source = fs::read_to_string(&path).unwrap();
            let case = match Directives::parse(&source) {
                Ok(directives) => Arc::new(Case { name, path, source, directives }),
                Err(fault) => {
                    trials.push(Trial::test(format!("{name}::directives"), move || Err(fault.into())));
                    continue;
                }
            };
            for (label, way) in case.ways() {
                let case = case.clone();
                trials.push(Trial::ignorable_test(format!("{}::{label}", case.name), move || Ok(case.attempt(way))));
            }
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths.into_iter().flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

fn is_program(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "java" || extension == "ssa")
}

/// An expected output or message that no case reads checks nothing.
fn every_file_belongs_to_a_case() {
    for path in files(&repository().join("tests/cases")) {
        let Some(extension @ ("out" | "in" | "err")) = path.extension().and_then(|it| it.to_str()) else { continue };
        let source = ["java", "ssa"].iter().find_map(|kind| fs::read_to_string(path.with_extension(kind)).ok());
        let source = source.unwrap_or_else(|| panic!("{} has no program", path.display()));
        let Ok(directives) = Directives::parse(&source) else { continue };
        assert_eq!(directives.setting("error").is_some(), extension == "err", "{} is never read", path.display());
    }
}

fn a_misspelt_dead_method_fails() {
    let (analysis, path) = (Analysis::Pta, repository().join("examples/Hello.java"));
    let faults = |method: &str| {
        let directives = Directives::parse(&format!("// dead {analysis}: {method}")).unwrap();
        let case =
            Case { name: "hello".into(), source: fs::read_to_string(&path).unwrap(), path: path.clone(), directives };
        let scratch = Scratch::new();
        scratch.write("Hello.java", &case.source);
        case.wrong_verdicts(&scratch, &["Hello.java"], analysis)
    };
    assert_eq!(faults("java.lang.String.trim"), [""; 0]);
    assert_eq!(faults("Hello.main"), ["Hello.main should be dead"]);
    assert_eq!(faults("Hello.mian"), ["there is no method Hello.mian"]);
}

impl Case {
    fn setting(&self, wanted: &str) -> Option<&str> {
        self.directives.setting(wanted)
    }

    fn verdicts(&self, analysis: Analysis) -> impl Iterator<Item = &Verdict> {
        self.directives.verdicts.iter().filter(move |verdict| verdict.analysis == analysis)
    }

    /// Whether this case is among the one in `share` that are tried in the way named `label`.
    /// Only the names decide, so a run can be repeated, and a new case moves no other.
    fn is_sampled(&self, label: &str, share: u32) -> bool {
        let hash = self
            .name
            .bytes()
            .chain(label.bytes())
            .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        (hash >> 16) % share == 0 || std::env::var_os("SKIPFLOW_TEST_ALL").is_some()
    }

    /// The other folders hold cases that keep too much alive to be collected at each allocation.
    fn is_stress_tested(&self, label: &str, share: u32) -> bool {
        let folders = ["core/", "language/", "library/", "soundness/"];
        folders.iter().any(|folder| self.name.starts_with(folder)) && self.is_sampled(label, share)
    }

    fn ways(&self) -> Vec<(String, Way)> {
        if self.setting("error").is_some() {
            return vec![("rejected".into(), Way::Rejected)];
        }
        let mut ways = Vec::new();
        let is_soundness = self.name.starts_with("soundness");
        for &analysis in Analysis::ALL {
            // One case in so many is built under the analysis: in `soundness`, and in the other folders.
            let [in_soundness, elsewhere] = match analysis {
                Analysis::SkipFlowPlus => [1, 1],
                Analysis::SkipFlow => [1, 3],
                Analysis::Pta => [1, 6],
                Analysis::None => [8, 8],
                _ => [3, 32],
            };
            if self.is_sampled(analysis.name(), if is_soundness { in_soundness } else { elsewhere }) {
                ways.push((analysis.to_string(), Way::Built(analysis, HOST, "size")));
            }
            if self.verdicts(analysis).next().is_some() {
                ways.push((format!("reachable_under_{analysis}"), Way::Reachability(analysis)));
            }
        }
        if self.name.starts_with("snapshot") || self.is_sampled("pta_with_snapshot", 12) {
            ways.push(("pta_with_snapshot".into(), Way::BuiltWithSnapshot));
        }
        let other = if HOST == "aarch64" { "x86_64" } else { "aarch64" };
        if self.is_sampled(other, 3) {
            ways.push((other.into(), Way::Built(Analysis::default(), other, "size")));
        }
        for (processor, share) in [(HOST, 3), (other, 12)] {
            let label = format!("speed_{processor}");
            if self.name.starts_with("speed") || self.is_sampled(&label, share) {
                ways.push((label, Way::Built(Analysis::default(), processor, "speed")));
            }
        }
        for (label, goal, share) in [("stressed", "size", 3), ("stressed_with_generations", "speed", 6)] {
            let asked = self.setting("gc-stress").map(|bytes| bytes.parse().unwrap());
            let bytes = asked.or(self.is_stress_tested(label, share).then_some(1));
            ways.extend(bytes.map(|bytes| (label.into(), Way::Stressed(bytes, goal))));
        }
        if self.setting("native").is_none() {
            ways.push(("interpreted".into(), Way::Interpreted));
        }
        ways
    }

    fn attempt(&self, way: Way) -> Completion {
        // A copy, so that messages hold no path of this machine and the case cannot find its neighbours.
        let (scratch, file) = (Scratch::new(), self.path.file_name().unwrap().to_str().unwrap());
        scratch.write(file, &self.source);
        let mut program = vec![file];
        program.extend(self.setting("options").unwrap_or("").split_whitespace());
        if let Ok(listed) = fs::read(self.path.with_extension("json")) {
            scratch.write("reflection.json", listed);
            program.extend(["--reflection", "reflection.json"]);
        }
        let build_and_run = |options: &[&str], processor| {
            scratch
                .skipflow(&[&["build"], &program[..], &["-o", "program", "--target", processor], options].concat())
                .exits(0);
            let Some(mut executable) = scratch.executable("program", processor) else {
                return Completion::ignored_with(format!("needs qemu-{processor}"));
            };
            self.check_behaviour(&mut executable);
            Completion::Completed
        };
        match way {
            Way::Rejected => self.check_rejected(&scratch, &program),
            Way::Built(analysis, processor, goal) => {
                return build_and_run(&["--analysis", analysis.name(), "-O", goal], processor);
            }
            Way::BuiltWithSnapshot => return build_and_run(&["--analysis", "pta", "--with", "snapshot"], HOST),
            Way::Stressed(bytes, goal) => return build_and_run(&["--gc-stress", &bytes.to_string(), "-O", goal], HOST),
            Way::Interpreted => {
                // The very program that `build` would compile.
                let traces = (!program.contains(&"-g")).then_some("--no-stack-traces");
                self.check_behaviour(
                    scratch.compiler().arg("run").args(&program).args(traces).args(["--interpret", "--"]),
                )
            }
            Way::Reachability(analysis) => assert_eq!(self.wrong_verdicts(&scratch, &program, analysis), [""; 0]),
        }
        Completion::Completed
    }

    /// Checks the `dead` and `live` lines for one analysis. A method that does not exist is not reached either, so a
    /// dead one must be found among the application's, or else among those that are reached with the analysis off.
    fn wrong_verdicts(&self, scratch: &Scratch, program: &[&str], analysis: Analysis) -> Vec<String> {
        let analyze = |analysis: Analysis| {
            scratch
                .skipflow(&[&["analyze"], program, &["--analysis", analysis.name(), "--json"]].concat())
                .exits(0)
                .json()
        };
        let lists = |names: &Value, method: &str| {
            names.as_array().unwrap().iter().any(|name| name.as_str().unwrap().split('(').next() == Some(method))
        };
        let (report, unanalysed) = (analyze(analysis), LazyCell::new(|| analyze(Analysis::None)));
        let exists = |method| {
            lists(&report["unreachable_application_methods"], method) || lists(&unanalysed["reachable_methods"], method)
        };
        let mut faults = Vec::new();
        for Verdict { method, is_live, .. } in self.verdicts(analysis) {
            if lists(&report["reachable_methods"], method) != *is_live {
                faults.push(format!("{method} should be {}", if *is_live { "live" } else { "dead" }));
            } else if !is_live && !exists(method) {
                faults.push(format!("there is no method {method}"));
            }
        }
        faults
    }

    fn check_behaviour(&self, program: &mut Command) {
        if let Ok(input) = File::open(self.path.with_extension("in")) {
            program.stdin(input);
        }
        let finished = finish(program.args(self.setting("args").unwrap_or("").split_whitespace()))
            .exits(self.setting("exit").map_or(0, |status| status.parse().unwrap()));
        let finished = self.directives.all("stderr").fold(finished, Finished::says);
        let expected = fs::read(self.path.with_extension("out")).expect("a case that runs has an .out file");
        assert_same_lines(&finished.text(), &String::from_utf8_lossy(&expected));
        assert!(finished.stdout == expected, "the output differs in bytes that are not UTF-8");
    }

    fn check_rejected(&self, scratch: &Scratch, program: &[&str]) {
        let file = program[0];
        let message = scratch.skipflow(&[&["build"], program, &["-o", "program"]].concat()).exits(1).stderr;
        let line = message.split_once(&format!("{file}:")).and_then(|(_, place)| place.split(':').next());
        assert_eq!(line, self.setting("error"), "the first error is on another line:\n{message}");
        assert!(!scratch.path("program").exists(), "a rejected program left an output file");
        let snapshot = self.path.with_extension("err");
        if snapshot.exists() && std::env::var_os("SKIPFLOW_BLESS").is_some() {
            fs::write(snapshot, message).unwrap();
        } else if snapshot.exists() {
            assert_same_lines(&message, &fs::read_to_string(snapshot).unwrap());
        }
    }
}

fn assert_same_lines(actual: &str, expected: &str) {
    let same = actual.split('\n').zip(expected.split('\n')).take_while(|(actual, expected)| actual == expected).count();
    assert_eq!(actual.split('\n').nth(same), expected.split('\n').nth(same), "line {} differs (left: ours)", same + 1);
}
