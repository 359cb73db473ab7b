//! Long and deep programs compile, or are refused with a reason. `docs/limits.md` states the limits.

use crate::support::{Finished, Scratch};

/// Copies of `pattern`, with `#` as the number of each and `@` as that of the next.
fn numbered(count: usize, pattern: &str) -> String {
    (0..count).map(|at| pattern.replace('#', &at.to_string()).replace('@', &(at + 1).to_string())).collect()
}

fn run_file(name: &str, text: &str) -> Finished {
    let scratch = Scratch::new();
    scratch.write(name, text);
    scratch.skipflow(&["run", name])
}

/// Prints `x`, which the compiler cannot know to start as 4999.
fn run(members: &str, body: &str) -> Finished {
    let main = format!("void main(String[] args) {{ int x = args.length + 4999;\n{body}\nSystem.out.print(x); }}");
    run_file("Main.java", &format!("import java.util.function.*;\n{members}\n{main}"))
}

#[track_caller]
fn assert_prints(members: &str, body: &str, expected: &str) {
    assert_eq!(run(members, body).exits(0).text(), expected);
}

#[test]
fn chains_of_5000_terms_run() {
    assert_prints("", &format!("x = (\"\"{}).length();", " + x".repeat(5000)), "20000");
    assert_prints("", &format!("{} x = 0;", numbered(5000, "if (x == #) x = -@; else\n")), "-5000");
    assert_prints("", &format!("if ({} true) x = 1;", numbered(5000, "x != -# && ")), "1");
    assert_prints("", &format!("x = new StringBuilder(){}.length();", ".append(x)".repeat(5000)), "20000");
    assert_prints("", &format!("int[] table = {{ {} }}; x = table[x];", numbered(5000, "-@, ")), "-5000");
}

#[test]
fn each_of_many_variables_is_found() {
    let fields = numbered(2000, "static int f# = #;\n");
    assert_prints(&fields, &format!("x = 0; {}", numbered(2000, "int v# = f#; x += v#;\n")), "1999000");
    let patterns = numbered(300, "all[0] instanceof Integer p# && ");
    assert_prints("", &format!("Object[] all = {{ 7 }}; if ({patterns} true) x = p0 * p299;"), "49");
    run("", &format!("{} int v77;", numbered(2000, "int v#;\n"))).exits(1).says("`v77` is already declared");
}

#[test]
fn finally_blocks_do_not_multiply() {
    assert_prints("", &format!("{}{}", "try { x += x / x; } finally {".repeat(60), "}".repeat(60)), "5059");
    let (labels, exits) = (numbered(300, "l#: {"), numbered(300, "if (x == 4800 + #) break l#;\n"));
    let attempt = format!("try {{ {exits} }} finally {{ {} }}", "x += x / x;".repeat(300));
    assert_prints("", &format!("{labels} {attempt} {}", "x++; }".repeat(300)), "5498");
}

#[test]
fn costly_nesting_is_limited() {
    let resources = format!("try ({}) {{", numbered(600, "AutoCloseable r# = null;"));
    for (opening, count) in [("while (x > 0) {", 600), ("try {} finally {", 600), ("class C {", 600), (&resources, 1)] {
        run("", &format!("{}{}", opening.repeat(count), "}".repeat(count))).exits(1).says("more than 500 classes");
    }
}

#[test]
fn hierarchies_are_limited() {
    let classes = numbered(1100, "class C# extends C@ {}\n") + "class C1100 {}";
    for name in ["Deep.java", "deep.ssa"] {
        run_file(name, &classes).exits(1).says("has more than 1000 supertypes");
    }
}

#[test]
fn a_method_that_grows_too_large_is_refused() {
    let (declarations, assignments) = (numbered(2500, "int v# = 0;\n"), numbered(2500, "v# = 1 / x;\n"));
    run("", &format!("{declarations} try {{ {assignments} }} catch (Exception e) {{}}"))
        .exits(1)
        .says("grows past 4000000 instructions");
}

#[test]
fn exponential_typing_is_refused() {
    let overloads = "<T> T f(Supplier<T> s) { return null; } int f(IntSupplier s) { return 0; }";
    let lambdas = format!("x = {}1{};", "f(() -> ".repeat(40), ")".repeat(40));
    let pairs = "record Pair<A, B>(A a, B b) { Pair<Pair<A, B>, Pair<A, B>> twice() { return null; } }";
    let doubling = format!("new Pair<>(1, 2){};", ".twice()".repeat(60));
    for (members, body) in [(overloads, lambdas), (pairs, doubling)] {
        let refusal = run(members, &body).exits(1).says("take too long to work out").says("Main.java:4:");
        assert_eq!(refusal.stderr.matches("error:").count(), 1);
    }
}

#[test]
fn a_chain_of_declarations_cannot_overflow_the_stack() {
    let constants = numbered(31_000, "static final int c# = C.c@ + 1;\n");
    run(&format!("class C {{ {constants} static final int c31000 = 0; }}"), "").exits(1).says("too long a chain");
}
