//! What a job gives, what its program can reach, and how one that would never end is stopped.

use serde_json::{Value, json};

use super::{Playground, job, names_in};
use crate::support::Scratch;
use crate::with_hello;

/// So that a busy machine does not stop a job that is meant to finish.
const PATIENT: [&str; 2] = ["--time-limit", "150"];
const ENDLESS: &str = "void main() { IO.println(\"begun\"); while (true) {} }";

/// A job's events as one object, in which the pieces of its output are joined.
fn outcome(playground: &Playground, job: &Value) -> Value {
    let mut outcome = json!({});
    for line in playground.post("job", job).is(200, "").body.lines() {
        for (key, value) in serde_json::from_str::<serde_json::Map<_, _>>(line).unwrap() {
            match (&mut outcome[&key], value) {
                (Value::String(earlier), Value::String(more)) => earlier.push_str(&more),
                (slot, value) => *slot = value,
            }
        }
    }
    outcome
}

#[test]
fn a_program_runs_with_its_arguments_and_input() {
    let text = r#"void main(String[] args) throws Exception {
        IO.println(List.of(args) + " " + IO.readln() + " " + IO.readln());
        for (byte part : "€".getBytes()) { System.err.write(part); System.err.flush(); }
        System.exit(3);
    }"#;
    let mut request = job("run", text);
    (request["arguments"], request["input"]) = (json!(["a b", "ü"]), json!("first\n"));
    let scratch = Scratch::new();
    let outcome = outcome(&Playground::start(&scratch, &PATIENT), &request);
    assert_eq!(
        outcome,
        json!({ "problems": [], "out": "[a b, ü] first null\n", "err": "€", "exit": 3, "ended": true })
    );
}

#[test]
fn an_error_is_placed_as_the_editor_counts() {
    let request = job("analyze", "// 😀é\nvoid main() { missing(); }");
    let scratch = Scratch::new();
    let outcome = outcome(&Playground::start(&scratch, &PATIENT), &request);
    let label = &outcome["problems"][0]["labels"][0];
    assert_eq!([&label["line"], &label["from"], &label["to"]], [2, 21, 28], "{outcome}");
}

#[test]
fn the_sizes_are_those_that_build_writes() {
    let text = r#"class Main {
        static void greet(Object guest, boolean isLate) {
            if (isLate) guest = new Main();
            System.out.println(guest.toString());
        }
        public static void main(String[] args) { greet("hello", false); }
    }"#;
    let scratch = Scratch::new();
    scratch.write("Main.java", text);
    scratch.skipflow(&["build", "Main.java", "--analysis", "skipflow"]).exits(0);
    let bytes = scratch.path("Main").metadata().unwrap().len();
    let playground = Playground::start(&scratch, &PATIENT);
    let [compared, analyzed] = ["compare", "analyze"].map(|task| {
        let mut request = job(task, text);
        // For `andersen`, the explorer's program has copies of variables, which no executable has.
        request["analyses"] = json!(["skipflow", "andersen"]);
        outcome(&playground, &request)
    });
    assert_eq!(compared["comparison"]["variants"][0]["bytes"], bytes);
    assert_eq!(analyzed["sizes"]["bytes"][0], bytes);
}

#[test]
fn a_program_has_no_files_and_no_environment() {
    let scratch = with_hello();
    let text = r#"
        interface Attempt { Object make() throws Exception; }
        static void attempt(Attempt attempt) {
            try { IO.println(attempt.make()); } catch (Exception refusal) { IO.println("refused"); }
        }
        static final boolean EARLY = new File("FOLDER/Hello.java").exists();
        void main() {
            attempt(() -> Files.readString(Path.of("FOLDER/Hello.java")));
            attempt(() -> new FileInputStream("Hello.java").read());
            attempt(() -> Files.writeString(Path.of("FOLDER/made"), "x"));
            attempt(() -> Files.list(Path.of("FOLDER")).count());
            attempt(() -> Files.createSymbolicLink(Path.of("FOLDER/link"), Path.of("Hello.java")));
            File hello = new File("FOLDER/Hello.java");
            IO.println(List.of(EARLY, hello.delete(), hello.renameTo(new File("moved")), new File("new").mkdir()));
            IO.println(System.getenv() + " " + new File("").getAbsolutePath());
        }"#;
    let text = text.replace("FOLDER", scratch.path("").to_str().unwrap());
    let outcome = outcome(&Playground::start(&scratch, &PATIENT), &job("run", &text));
    assert_eq!(outcome["out"], "refused\n".repeat(5) + "[false, false, false, false]\n{} /\n", "{outcome}");
    assert_eq!(names_in(&scratch, ""), ["Hello.java"]);
}

#[test]
fn the_compiler_reads_no_file_that_was_not_given() {
    let scratch = Scratch::new();
    let text = "class Main { public static void main(String[] args) { System.out.println(Nearby.WORD); } }";
    scratch.write("Main.java", text);
    scratch.write("Nearby.java", "class Nearby { static String WORD = \"marmalade\"; }");
    assert_eq!(scratch.skipflow(&["run", "--interpret", "Main.java"]).exits(0).text(), "marmalade\n");
    let playground = Playground::start(&scratch, &["Main.java"]);
    assert_eq!(playground.json("files")["files"].as_array().unwrap().len(), 1);
    for task in ["analyze", "run", "compare"] {
        let outcome = outcome(&playground, &job(task, text));
        assert!(outcome["problems"][0]["title"].as_str().unwrap().contains("Nearby"), "{outcome}");
        assert!(!outcome.to_string().contains("marmalade"));
    }
}

#[test]
fn a_job_is_stopped_at_the_time_limit() {
    let scratch = Scratch::new();
    let playground = Playground::start(&scratch, &["--time-limit", "1"]);
    let in_initializer = "class Main { static int n; static { while (n >= 0) n = 1; } void main() {} }";
    for text in [ENDLESS, in_initializer, "void main() throws Exception { Thread.sleep(1L << 40); }"] {
        let outcome = outcome(&playground, &job("run", text));
        assert!(outcome["stopped"].as_str().unwrap().contains("time limit of 1 s"), "{outcome}");
    }
    playground.get("/?token=TOKEN").is(200, "");
}

#[test]
fn output_and_memory_are_limited() {
    let scratch = Scratch::new();
    let playground = Playground::start(&scratch, &PATIENT);
    let flood = outcome(&playground, &job("run", "void main() { while (true) IO.println(\"y\".repeat(999)); }"));
    assert_eq!(flood["out"].as_str().unwrap().len(), 200_000);
    assert_eq!(flood["stopped"], "Stopped at the output limit of 200 KB.");
    for text in [
        "void main() { var all = new ArrayList<long[]>(); while (true) all.add(new long[1 << 22]); }",
        "class Main { static long[] all = new long[1 << 27]; void main() { IO.println(all[7]); } }",
    ] {
        let outcome = outcome(&playground, &job("run", text));
        assert!(outcome["err"].as_str().is_some_and(|text| text.contains("OutOfMemoryError")), "{outcome}");
    }
}

/// The stacks of threads are outside the heap, and so outside its limit.
#[cfg(target_os = "linux")]
#[test]
fn a_worker_is_stopped_at_the_memory_limit() {
    let parameters = (0..40).map(|number| format!("p{number}")).collect::<Vec<_>>();
    let text = r#"
        static long descend(int depth, long ALL) {
            if (depth == 0) {
                try { Thread.sleep(1L << 40); } catch (InterruptedException ignored) {}
                return SUM;
            }
            return descend(depth - 1, NAMES) + SUM;
        }
        void main() {
            long now = System.nanoTime();
            for (int count = 0; count < 200; count++) new Thread(() -> IO.println(descend(100_000, NOWS))).start();
        }"#;
    let text = text.replace("ALL", &parameters.join(", long ")).replace("SUM", &parameters.join(" * "));
    let text = text.replace("NAMES", &parameters.join(", ")).replace("NOWS", &["now"; 40].join(", "));
    let scratch = Scratch::new();
    let outcome = outcome(&Playground::start(&scratch, &PATIENT), &job("run", &text));
    assert_eq!(outcome["stopped"], "Stopped at the memory limit of 2 GB.", "{outcome}");
}

#[cfg(target_os = "linux")]
#[test]
fn a_worker_ends_with_its_request_and_with_its_server() {
    use std::io::{BufRead, BufReader};
    use std::time::{Duration, Instant};

    // The state and the parent, which follow the name.
    let facts = |process: &std::path::Path| {
        let stat = std::fs::read_to_string(process.join("stat")).ok()?;
        let mut fields = stat.rsplit_once(") ")?.1.split(' ');
        Some((fields.next()?.to_owned(), fields.next()?.parse::<u32>().ok()?))
    };
    for kills_server in [false, true] {
        let scratch = Scratch::new();
        let mut playground = Playground::start(&scratch, &PATIENT);
        let mut lines = BufReader::new(playground.begin_post("job", &job("run", ENDLESS))).lines();
        assert!(lines.any(|line| line.unwrap().contains("begun")));
        let mut processes = std::fs::read_dir("/proc").unwrap().flatten().map(|entry| entry.path());
        let worker =
            processes.find(|it| facts(it).is_some_and(|(_, parent)| parent == playground.server.id())).unwrap();
        if kills_server {
            playground.server.kill().unwrap()
        } else {
            drop(lines)
        }
        let started = Instant::now();
        while facts(&worker).is_some_and(|(state, _)| state != "Z") {
            assert!(started.elapsed() < Duration::from_secs(30), "the worker lives on");
            std::thread::sleep(Duration::from_millis(10));
        }
    }
}
