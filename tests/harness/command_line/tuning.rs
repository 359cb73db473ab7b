//! Profiles, levels of processors, and which loops get vector instructions.

use std::fs;

use crate::support::{Finished, Scratch, finish, has_tool, repository};
use crate::with_hello;

/// The first argument picks the usual shape, and the second makes two threads do the work.
const SHAPES: &str = r#"public class Shapes {
    interface Shape { default int area() { return 7; } }
    static class Square implements Shape { int side = 3; public int area() { return side * side; } }
    static class Cube extends Square { public int area() { return 6 * super.area(); } }
    static class Dot implements Shape {}
    static class Line implements Shape { public int area() { return 0; } }
    static class Broken implements Shape { public int area() { throw new IllegalStateException("broken"); } }

    static long total(Shape[] shapes, int usual) {
        long total = 0;
        for (int i = 0; i < 20000; i++) {
            total += shapes[i % 100 == 0 ? i / 100 % 4 : usual].area();
        }
        return total;
    }

    public static void main(String[] args) throws Exception {
        Shape[] shapes = {new Square(), new Cube(), new Dot(), new Line(), new Broken()};
        int usual = args[0].charAt(0) - '0';
        // THREADS
        System.out.println(total(shapes, usual));
        System.exit(3);
    }
}
"#;

/// For each usual shape.
const TOTALS: [&str; 4] = ["181700\n", "1072700\n", "142100\n", "3500\n"];

fn run(scratch: &Scratch, name: &str, argument: &str) -> Finished {
    finish(scratch.command(scratch.path(name)).arg(argument).env_remove("SKIPFLOW_PROFILE"))
}

/// Leaves `Shapes.profile`, from a run with squares.
fn profiled(source: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("Shapes.java", source);
    scratch.skipflow(&["build", "Shapes.java", "--instrument"]).exits(0);
    assert_eq!(run(&scratch, "Shapes", "0").exits(3).text(), TOTALS[0]);
    scratch
}

/// Builds with these options, tries every shape, and gives what the compiler said.
fn behaves_with(scratch: &Scratch, options: &[&str]) -> String {
    let said = scratch.skipflow(&[&["build", "Shapes.java", "-o", "tuned"], options].concat()).exits(0).stderr;
    for (usual, total) in TOTALS.iter().enumerate() {
        assert_eq!(run(scratch, "tuned", &usual.to_string()).exits(3).text(), *total);
    }
    run(scratch, "tuned", "4").exits(1).says("IllegalStateException: broken");
    said
}

#[test]
fn a_profile_has_exact_counts_and_gets_the_usual_target_inlined() {
    let scratch = profiled(SHAPES);
    let profile = fs::read_to_string(scratch.path("Shapes.profile")).unwrap();
    assert!(profile.starts_with("skipflow profile 1\n") && profile.ends_with("\nend\n"), "{profile}");
    assert!(profile.contains("receiver Shapes$Square 19850\n") && profile.contains("receiver Shapes$Dot 50\n"));
    assert!(!profile.contains("Shapes$Broken.area"), "{profile}");

    // Once `Square.area` is inlined, all that is left of it is its result.
    let knows_the_area = |options: &[&str]| {
        let dump = ["dump", "Shapes.java", "--stage", "optimized", "--method", "Shapes.total"];
        let text = scratch.skipflow(&[&dump, options].concat()).exits(0).text();
        text.contains("<- class Shapes$Square\n") && text.contains("<- 9\n")
    };
    assert!(knows_the_area(&["--profile", "Shapes.profile"]) && !knows_the_area(&["-O", "speed"]));
    assert!(!behaves_with(&scratch, &["--profile", "Shapes.profile"]).contains("warning"));

    // A default method needs a test for the exact class, as a method that is overridden does.
    finish(scratch.command(scratch.path("Shapes")).arg("2").env("SKIPFLOW_PROFILE", "dots")).exits(3);
    let both = ["--profile", "Shapes.profile", "--profile", "dots", "--analysis", "pta"];
    assert!(!behaves_with(&scratch, &both).contains("warning"));

    let mut unwritable = scratch.command(scratch.path("Shapes"));
    let finished = finish(unwritable.arg("0").env("SKIPFLOW_PROFILE", "absent/file"));
    assert_eq!(finished.exits(3).says("cannot write the profile absent/file").text(), TOTALS[0]);
}

#[test]
fn a_program_with_threads_is_profiled_on_both_processors() {
    let scratch = Scratch::new();
    let other = "Thread other = new Thread(() -> total(shapes, usual % 4)); other.start(); other.join();";
    scratch.write("Shapes.java", SHAPES.replace("// THREADS", other));
    for processor in ["x86_64", "aarch64"] {
        scratch.skipflow(&["build", "Shapes.java", "--instrument", "--target", processor]).exits(0);
        if let Some(mut program) = scratch.executable("Shapes", processor) {
            assert_eq!(finish(program.arg("1").env("SKIPFLOW_PROFILE", processor)).exits(3).text(), TOTALS[1]);
            assert!(fs::read_to_string(scratch.path(processor)).unwrap().contains("receiver Shapes$Cube 39700\n"));
            assert!(!behaves_with(&scratch, &["--profile", processor]).contains("warning"));
        }
    }
}

#[test]
fn class_files_are_profiled() {
    let scratch = Scratch::new();
    for name in ["shop.jar", "till.jar"] {
        scratch.write(name, fs::read(repository().join("tests/class-files").join(name)).unwrap());
    }
    let output_with = |options: &[&str]| {
        let built = scratch.skipflow(&[&["build", "till.jar", "-o", "till"], options].concat()).exits(0);
        assert!(!built.stderr.contains("the profile"), "{}", built.stderr);
        run(&scratch, "till", "5").text()
    };
    assert_eq!(output_with(&["--instrument"]), output_with(&["--profile", "till.profile"]));
}

#[test]
fn a_wrong_profile_gets_a_warning_or_an_error_and_changes_nothing() {
    let scratch = profiled(SHAPES);
    let profile = fs::read_to_string(scratch.path("Shapes.profile")).unwrap();
    let lies = profile.replace("receiver Shapes$Square 19850", "receiver java.lang.String 18446744073709551615");
    scratch.write("lies", lies.replace("receiver Shapes$Dot 50", "receiver Shapes$Broken 19000"));
    behaves_with(&scratch, &["--profile", "lies"]);

    scratch.write("foreign", profile.replace("Shapes.main", "Other.main"));
    assert!(behaves_with(&scratch, &["--profile", "foreign"]).contains("is of another program"));
    scratch.write("Shapes.java", SHAPES.replace("long total = 0;", "long total = usual > 9 ? 1 : 0;"));
    assert!(behaves_with(&scratch, &["--profile", "Shapes.profile"]).contains("stale: `Shapes.total("));

    for (text, problem) in [
        ("", "line 1: a profile begins with `skipflow profile 1`"),
        ("skipflow profile 2\nend\n", "version 2"),
        (&profile[..profile.len() - 4], "cut short"),
        ("skipflow profile 1\nmethod A.m() 1\nblocks 1 -2\nend\n", "line 3: `-2` is not"),
        ("skipflow profile 1\nmethod A.m() 1\nblocks 1\ncall 1 A.m()\nend\n", "line 4: `A.m()` has no block 1"),
        ("skipflow profile 1\nreceiver A 1\nend\n", "line 2: `receiver` must come after `call`"),
        ("skipflow profile 1\nend\nend\n", "line 3: nothing may follow"),
    ] {
        scratch.write("bad", text);
        scratch.skipflow(&["build", "Shapes.java", "--profile", "bad"]).exits(1).says(problem);
    }
    scratch.skipflow(&["build", "Shapes.java", "--profile", "absent"]).exits(1).says("no such file");
    scratch.skipflow(&["build", "Shapes.java", "--profile", "lies", "-o", "lies"]).exits(2).says("would replace");
    scratch.skipflow(&["build", "Shapes.java", "--profile", "lies", "--instrument"]).exits(2).says("cannot be used");
}

#[test]
fn a_level_of_processor_is_honoured_or_refused_by_name() {
    let scratch = with_hello();
    let build =
        |target: &str, cpu: &str| scratch.skipflow(&["build", "Hello.java", "--target", target, "--target-cpu", cpu]);
    build("x86_64", "pentium").exits(2).says("unknown CPU `pentium`").says("x86-64-v3");
    build("aarch64", "x86-64-v2").exits(2).says("`x86-64-v2` is for x86_64");
    for (target, cpu, lesser, enough) in [
        ("x86_64", "x86-64-v2", "core2duo", "Nehalem"),
        ("x86_64", "x86-64-v3", "IvyBridge", "max"),
        ("aarch64", "armv8.1-a", "cortex-a53", "max"),
    ] {
        build(target, cpu).exits(0);
        let emulator = format!("qemu-{target}");
        if has_tool(&emulator) {
            let on = |model| finish(scratch.command(&emulator).args(["-cpu", model, "Hello"]));
            on(lesser).exits(127).says(&format!("needs an {cpu} processor"));
            assert_eq!(on(enough).exits(0).text(), "Hello, 42\n");
        }
    }
}

#[test]
fn vector_loops_give_the_same_results_on_this_very_processor() {
    let case = repository().join("tests/cases/speed/vector_loops_keep_their_meaning");
    let (scratch, source) = (Scratch::new(), case.with_extension("java"));
    scratch.skipflow(&["build", source.to_str().unwrap(), "-O", "speed", "--target-cpu", "native"]).exits(0);
    assert_eq!(run(&scratch, "Main", "").exits(0).text(), fs::read_to_string(case.with_extension("out")).unwrap());
}

#[test]
fn only_loops_that_qualify_and_repeat_get_vectors() {
    let scratch = Scratch::new();
    for (repeats, statement, goal, has_vectors) in [
        ("for (String arg : args)", "a[i] = a[i] * 3 + i;", "size", true),
        ("for (String arg : args)", "sum = 31 * sum + a[i];", "size", true),
        ("for (String arg : args)", "if (a[i] == 5) break; else sum++;", "size", true),
        ("for (String arg : args)", "a[i + 1] = a[i] + 1;", "size", false),
        ("for (String arg : args)", "real += a[i];", "speed", false),
        ("", "sum = Math.max(sum, a[i]);", "speed", true),
        ("", "sum = Math.max(sum, a[i]);", "size", false),
    ] {
        let body = format!(
            "int[] a = new int[args.length]; a[0] = args.length; int sum = 0; double real = 0;
             {repeats} for (int i = 0; i < a.length; i++) {{ {statement} }}
             System.exit(sum + a[0] + (int) real);"
        );
        scratch.write("Main.java", crate::program("Main", &body));
        let code = scratch.skipflow(&["dump", "Main.java", "--stage", "clif", "-O", goal]).exits(0).text();
        assert_eq!(code.contains("i32x4"), has_vectors, "{statement} for {goal}");
    }
}
