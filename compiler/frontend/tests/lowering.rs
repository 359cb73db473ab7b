//! What a single-file case cannot show: the shape of lowered code, and overriding across packages.

use skipflow_frontend::{Extent, Request, compile};
use skipflow_ir::interpret::{self, Errno, Host};
use skipflow_ir::{Body, Op, Program, verify};
use skipflow_source::SourceFile;

fn lower(files: &[(&str, &str)]) -> Program {
    let files = files.iter().map(|&(name, text)| SourceFile::new(name, text.to_owned())).collect();
    let compilation = compile(Request {
        files,
        main_class: None,
        extent: Extent::Reachable,
        read_nearby: &|_| None,
        read_library: &|_| None,
    });
    assert_eq!(compilation.diagnostics, []);
    let program = compilation.program.unwrap();
    assert_eq!(verify::program(&program), Ok(()));
    program
}

fn with_members(members: &str) -> Program {
    lower(&[("Main.java", &format!("class Main {{ {members} public static void main(String[] args) {{}} }}"))])
}

fn body<'p>(program: &'p Program, name: &str) -> Option<&'p Body> {
    program.methods.iter().find(|&(id, _)| program.method_name(id) == name)?.1.body.as_ref()
}

fn count(body: &Body, test: impl Fn(&Op) -> bool) -> usize {
    body.blocks.values().flat_map(|block| &block.instructions).filter(|instruction| test(&instruction.op)).count()
}

#[derive(Default)]
struct Output(Vec<u8>);

impl Host for Output {
    fn write(&mut self, _: i32, bytes: &[u8]) -> Result<usize, Errno> {
        self.0.extend(bytes);
        Ok(bytes.len())
    }
}

#[test]
fn only_variables_that_differ_and_are_used_get_phis() {
    let program = with_members(
        "static int sum(int limit) {
             int unchanged = 3, unused = 0, total = 0;
             while (total < limit) { unused = total; total += unchanged; }
             return total;
         }",
    );
    let blocks = &body(&program, "Main.sum(int)").unwrap().blocks;
    assert_eq!(blocks.values().map(|block| block.phis().len()).sum::<usize>(), 1);
}

#[test]
fn checks_and_casts_that_cannot_fail_are_left_out() {
    let program = with_members(
        "int size;
         int certain() {
             Main fresh = new Main();
             Object text = \"a\";
             return (size + fresh.size) / 2 + ((String) text).length();
         }
         int doubtful(Main other, Object text) { return other.size / size + ((String) text).length(); }",
    );
    let checks = |name| count(body(&program, name).unwrap(), |op| matches!(op, Op::Check(_) | Op::Cast { .. }));
    assert_eq!(checks("Main.certain()"), 0);
    assert_eq!(checks("Main.doubtful(Main,java.lang.Object)"), 4);
}

#[test]
fn nested_finally_blocks_are_not_copied_at_every_level() {
    const DEPTH: usize = 40;
    let nest = format!("{}step();{}", "try { step(); } finally { ".repeat(DEPTH), " }".repeat(DEPTH));
    let program = with_members(&format!("static void step() {{}} static void nest() {{ {nest} }}"));
    // One call in each `try`, and the innermost `finally` for each of its two endings.
    assert_eq!(count(body(&program, "Main.nest()").unwrap(), |op| matches!(op, Op::Invoke { .. })), DEPTH + 2);
}

#[test]
fn the_library_gets_bodies_only_for_what_is_reached() {
    let program_that_runs = |statement| {
        let main =
            format!("class Main {{ static void parse() {{ Long.parseLong(\"1\"); }} void main() {{ {statement} }} }}");
        lower(&[("Main.java", &main)])
    };
    let parse_long = "java.lang.Long.parseLong(java.lang.String)";
    assert!(body(&program_that_runs("parse();"), parse_long).is_some());
    let idle = program_that_runs("");
    assert!(body(&idle, "Main.parse()").is_some());
    assert!(body(&idle, parse_long).is_none());
}

#[test]
fn a_package_private_method_is_overridden_only_from_its_package() {
    let first = r#"package first;
        public class A {
            String name() { return "A"; }
            public String ask() { return name(); }
            public static class Opened extends A { public String name() { return "Opened"; } }
            public static class Back extends second.B { public String name() { return "Back"; } }
        }"#;
    let second = r#"package second; public class B extends first.A { public String name() { return "B"; } }"#;
    let main = r#"import first.A; import second.B;
        class Main {
            interface Named { String name(); }
            static class C extends B { public String name() { return "C"; } }
            static class D extends A.Opened { public String name() { return "D"; } }
            static class Inherits extends B implements Named {}
            static class Declares extends A implements Named { public String name() { return "Declares"; } }

            void main() {
                for (B b : new B[] {new B(), new C(), new A.Back(), new Inherits()}) {
                    System.out.print(b.ask() + "/" + b.name() + " ");
                }
                for (Named named : new Named[] {new Inherits(), new Declares(), () -> "lambda"}) {
                    System.out.print(named.name() + " ");
                }
                System.out.print(new D().ask() + " " + new Declares().ask());
            }
        }"#;
    let program = lower(&[("Main.java", main), ("first/A.java", first), ("second/B.java", second)]);
    let mut output = Output::default();
    assert_eq!(interpret::run(&program, &mut output).ok(), Some(0));
    assert_eq!(String::from_utf8_lossy(&output.0), "A/B A/C Back/Back A/B B Declares lambda D A");
}
