//! What the files hold. How they behave is for the end-to-end cases, which have the real runtime.

use std::fmt::Write;

use object::{Object, ObjectSymbol};
use skipflow_ir::text::parse_program;

use super::*;

const TARGETS: [Target; 2] = [Target::X86_64, Target::Aarch64];

const HOOKS: &str = "
    library class skipflow.runtime.Heap {
      static long allocate(long type) { layout: long <- unchecked intrinsic layoutOf(type); return layout }
    }
    library class skipflow.runtime.Checks { static void nullPointer() { unreachable } }
";

const SHAPES: &str = r#"
    interface Shape { int area(); int corners() }
    class Square implements Shape { int side; long spare; int area() { v <- this.side; return v } int corners() { return 4 } }
    class Circle implements Shape { int area() { return 3 } int corners() { return 0 } }
    class Line implements Shape { int area() { return 0 } int corners() { return 2 } }
    class Main {
      static String kept
      static int picked(double x) { v <- Main.pick(1, x); return v }
      static int pick(int n, double x) {
          switch n [0: a, 1: b, 2: a, 3: b, 4: a, 6: b, 1000: a] else c
        label a
          return 10
        label b
          y <- -x; z <- convert y to int
          return z
        label c
          switch n [10: d, 11: e, 12: d, 13: e, 14: d, 16: e] else f
        label d
          return 1
        label e
          m <- n * 77
          return m
        label f
          return 3
      }
      static int measure(Shape shape) {
          jump first
        merge first try failed
          a <- shape.area(); b <- shape.area(); c <- a + b
          return c
        catch e failed
          return -1
      }
    }
    library class skipflow.runtime.Start {
      static void start() { s <- new Square; c <- new Circle; Main.kept <- "kept"; a <- Main.measure(s); return }
    }
"#;

fn parse(text: &str) -> Program {
    parse_program(&format!("{HOOKS}{text}")).unwrap_or_else(|errors| panic!("{errors:?}"))
}

fn size_of(output: &Output, owner: Owner) -> u64 {
    output.parts.iter().filter(|part| part.owner == owner).map(|part| part.size).sum()
}

fn assembly(program: &Program, name: &str) -> String {
    let methods: Vec<_> = program.methods.keys().filter(|&it| program.method_name(it).starts_with(name)).collect();
    list(program, &Options { target: Target::X86_64, ..Options::default() }, Listing::Assembly, &methods).unwrap()
}

#[test]
fn targets_are_processors_or_linux_triples() {
    assert_eq!("x86_64".parse(), Ok(Target::X86_64));
    assert_eq!("aarch64".parse(), Ok(Target::Aarch64));
    assert_eq!("aarch64-unknown-linux-musl".parse(), Ok(Target::Aarch64));
    for name in ["", "riscv64gc", "aarch64_be", "aarch64-apple-darwin", "x86_64-pc-windows-msvc"] {
        assert_eq!(name.parse::<Target>(), Err(Error::UnsupportedTarget(name.into())));
    }
}

#[test]
fn a_program_needs_an_entry_point() {
    assert_eq!(compile(&parse(""), &Options::default()).err(), Some(Error::NoEntryPoint));
}

#[test]
fn every_kind_of_file_is_accounted_for_and_repeatable() {
    let program = parse(SHAPES);
    let one_thread = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    for target in TARGETS {
        for (emit, symbols) in [(Emit::Executable, false), (Emit::Executable, true), (Emit::Object, false)] {
            let options = Options { target, emit, symbols, ..Options::default() };
            let output = compile(&program, &options).unwrap();
            assert_eq!(output.parts.iter().map(|part| part.size).sum::<u64>(), output.bytes.len() as u64);
            assert!(size_of(&output, Owner::Overhead("padding")) < 32);
            assert_eq!(one_thread.install(|| compile(&program, &options)).unwrap().bytes, output.bytes);

            let file = object::File::parse(&*output.bytes).unwrap();
            let method = file.symbols().find(|symbol| symbol.name() == Ok("Circle.area()"));
            assert_eq!(method.is_some(), symbols || emit == Emit::Object);
            let start = file.symbols().find(|symbol| symbol.name() == Ok("_start"));
            assert_eq!(start.is_some_and(|symbol| symbol.is_global()), emit == Emit::Object);
        }
    }
}

#[test]
fn only_what_the_code_needs_has_data() {
    let program = parse(SHAPES);
    let output = compile(&program, &Options::default()).unwrap();
    let class_size = |name| size_of(&output, Owner::Class(program.class_named(name).unwrap()));
    assert_eq!(class_size("Line"), 0);
    assert_eq!(class_size("Shape"), 0);
    // An entry each for the layout and for `area`. Without `spare` the two can share one layout record.
    assert_eq!(class_size("Circle") + class_size("Square"), 2 * 8 + 8);
}

#[test]
fn tables_grow_in_step_with_the_classes() {
    let data_size = |classes: usize| {
        let (mut text, mut code) = (String::new(), String::new());
        for n in 0..classes {
            let other = n * 7 % (classes - 1) + 1;
            let other = if other == n { 0 } else { other };
            writeln!(text, "interface I{n} {{ int m{n}() {{ return {n} }} }} class C{n} implements I{n}, I{other}")
                .unwrap();
            writeln!(
                code,
                "static int f{n}(I{n} i, Object o) {{ c <- new C{n}; if o instanceof I{n} then a else b
                 label a v <- i.m{n}(); return v label b return 0 }}"
            )
            .unwrap();
        }
        Image::of(&parse(&format!("{text} class Main {{ {code} }}"))).unwrap().size
    };
    assert!(data_size(4000) < 5 * data_size(1000));
}

#[test]
fn a_leaf_has_no_frame() {
    assert_eq!(assembly(&parse(SHAPES), "Circle.area"), "; Circle.area()\n     0  mov eax, 3\n     5  ret\n");
}

#[test]
fn jump_tables_survive_compaction() {
    let listing = assembly(&parse(SHAPES), "Main.pick");
    let line_at = |offset: &str| {
        let offset = offset.trim_matches([',', '[', ']']).trim_start_matches("0x");
        listing.lines().find(|line| line.split_whitespace().next() == Some(offset)).unwrap_or_default()
    };
    let table = listing.lines().find_map(|line| line.split_once("table [ ")).expect(&listing).1;
    let results: Vec<_> = table.split(", ").take(7).map(|target| line_at(target).rsplit(' ').next().unwrap()).collect();
    assert_eq!(results, ["1", "0x4d", "1", "0x4d", "1", "3", "0x4d"], "{listing}");
}

#[test]
fn only_a_method_without_longs_moves_half_registers() {
    let program = parse(
        "class Main {
           static Object same(Object o) { return o }
           static long wide(long n) { return n }
           static long both(Object o, long n) { p <- Main.same(o); q <- Main.same(p); m <- Main.wide(n); return m }
         }",
    );
    assert!(assembly(&program, "Main.same").contains("mov eax, edi"));
    assert!(assembly(&program, "Main.wide").contains("mov rax, rdi"));
}

const TWINS: &str = "
    class Main {
      static int kept
      static int first(int unused, int n) { v <- n * n; return v }
      static int second(int n) { v <- n * n; return v }
      static int orphan() { return 1 }
    }
    library class skipflow.runtime.Start {
      static void start() { n <- Main.kept; a <- Main.first(n, n); b <- Main.second(a); Main.kept <- b; return }
    }
";

#[test]
fn functions_that_differ_only_in_unused_parameters_are_merged_unless_they_have_names() {
    let program = parse(TWINS);
    for (target, symbols) in TARGETS.into_iter().flat_map(|target| [(target, false), (target, true)]) {
        let output = compile(&program, &Options { target, symbols, ..Options::default() }).unwrap();
        let has_code = |name: &str| {
            let method = program.methods.keys().find(|&it| program.method_name(it).starts_with(name)).unwrap();
            size_of(&output, Owner::Method(method)) > 0
        };
        assert_eq!(["Main.first", "Main.second", "Main.orphan"].map(has_code), [true, symbols, true]);
    }
}

#[test]
fn an_image_out_of_reach_of_adr_still_links() {
    let options = Options { target: Target::Aarch64, ..Options::default() };
    let code_size = |text: String| {
        let program = parse(&format!(
            r#"class Main {{ static String kept }}
               library class skipflow.runtime.Start {{
                 static void start() {{ Main.kept <- "{text}"; v <- Main.kept; c <- unchecked intrinsic charOf(v, 0); return }}
               }}"#
        ));
        size_of(&compile(&program, &options).unwrap(), Owner::Method(program.hooks[&Hook::Start]))
    };
    assert!(code_size("near".into()) < code_size("far".repeat(400_000)));
}
