//! The `skipflow` command, used as people use it.

mod building;
mod class_files;
mod clients;
#[cfg(target_os = "linux")]
mod collecting;
mod course;
mod debugging;
mod explaining;
mod exploring;
#[cfg(target_os = "linux")]
mod files;
mod inputs;
mod ladder;
mod large_builds;
mod limits;
mod machine_code;
mod metadata;
mod parts;
mod playground;
mod points_to;
mod recorded_sizes;
mod reflection;
mod reports;
mod running;
mod shrinking;
mod sizes;
mod snapshots;
#[cfg(target_os = "linux")]
mod streams_and_signals;
#[path = "../support.rs"]
mod support;
mod threads;
#[cfg(target_os = "linux")]
mod tuning;
mod verifying;

use support::Scratch;

const HELLO: &str = r#"public class Hello {
    static int twice(int number) {
        return 2 * number;
    }

    static void unused() {}

    public static void main(String[] args) {
        System.out.println("Hello, " + twice(args.length + 21));
    }
}
"#;

fn with_hello() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("Hello.java", HELLO);
    scratch
}

/// A class whose main method has this body.
fn program(class: &str, body: &str) -> String {
    format!(
        "public class {class} {{\n    public static void main(String[] args) throws Exception {{\n        {body}\n    }}\n}}\n"
    )
}

#[test]
fn a_wrong_call_exits_with_2() {
    let scratch = with_hello();
    for (call, words) in [
        ("", "Usage:"),
        ("biuld Hello.java", "build"),
        ("build", "<PATH>"),
        ("build Hello.java --analysis skipfow", "skipflow"),
        ("build Hello.java --target riscv64", "unsupported target"),
        ("build Hello.java --max-heap lots", "such as 64m"),
        ("build Hello.java --max-heap 99999999999g", "at most"),
        ("analyze Hello.java --saturation some", "a number or `off`"),
        ("analyze Hello.java --budget plenty", "such as 500m"),
        ("compare Hello.java --analysis pta,", "--analysis"),
        ("run Hello.java --interpret --collector small", "--collector"),
        ("dump Hello.java", "--stage"),
        ("dump Hello.java --stage pvpg --analysis none", "builds no"),
        ("dump Hello.java --stage ssa --method Hello.twise", "did you mean `Hello.twice(int)`?"),
    ] {
        let finished = scratch.skipflow(&call.split_whitespace().collect::<Vec<_>>()).exits(2).says(words);
        assert_eq!(finished.text(), "", "{call}");
    }
}

#[test]
fn colour_is_for_terminals_only() {
    let scratch = Scratch::new();
    scratch.write("Bad.java", "class Bad {");
    let is_coloured = |variables: &[&str]| {
        let mut command = scratch.compiler();
        command.args(["build", "Bad.java"]).env_remove("NO_COLOR").envs(variables.iter().map(|name| (name, "1")));
        support::finish(&mut command).exits(1).stderr.contains('\x1b')
    };
    assert!(!is_coloured(&[]));
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_closed_standard_output_ends_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let scratch = with_hello();
    let output = scratch.compiler().args(["dump", "Hello.java", "--stage", "ssa"]).stdout(writer).output().unwrap();
    assert_eq!((output.status.code(), &*String::from_utf8_lossy(&output.stderr)), (Some(0), ""));
}

#[test]
fn the_version_and_completions_are_printed() {
    let scratch = Scratch::new();
    assert_eq!(scratch.skipflow(&["--version"]).exits(0).text(), format!("skipflow {}\n", env!("CARGO_PKG_VERSION")));
    for shell in ["bash", "zsh", "fish"] {
        let script = scratch.skipflow(&["completions", shell]).exits(0).text();
        assert!(script.contains("max-heap") && script.contains("skipflow-plus"), "{shell}");
    }
    scratch.skipflow(&["completions", "cmd"]).exits(2).says("bash");
}
