//! Small programs with their exact results. Each calls methods of `Mark`, and we ask which are reached.

use skipflow_ir::Program;

use super::checker::{Solution, check};
use super::{parse, saturating};
use crate::pvpg::{FlowKind, solve};
use crate::{Analysis, Error, Facts, Options, Saturation, analyze};

const PRELUDE: &str = "
class Mark { static void a() { return } static void b() { return } static void c() { return } }
class Pet { Pet friend; int age; void speak() { return } }
class Cat extends Pet { void speak() { Mark.a(); return } }
class Dog extends Pet { void speak() { Mark.b(); return } }
class Eel extends Pet { void speak() { Mark.c(); return } }
class Fault extends Throwable
library class skipflow.runtime.Checks {
  static void nullPointer() { e <- new Fault; throw e }
  static void classCast(Class, Class) { e <- new Fault; throw e }
}
class Zoo {
  static Pet any() {
      n <- Any; switch n [0: cat, 1: dog] else eel
    label cat; a <- new Cat; return a
    label dog; b <- new Dog; return b
    label eel; c <- new Eel; return c
  }
  static void fail() { e <- new Fault; throw e }
}
";

pub(super) fn program(main: &str, more: &str) -> Program {
    parse(&format!("{PRELUDE}\n{more}\nclass Main {{ static void main() {{\n{main}\n}} }}"))
}

pub(super) fn checked_facts(program: &Program, analysis: Analysis, options: &Options) -> Facts {
    let graph = solve(program, analysis, options).unwrap();
    assert_eq!(check(program, &graph, &Solution::of(program, &graph)), Ok(()));
    graph.facts(program)
}

/// The marks that `pta` reaches, and those that `skipflow` does.
fn marks_with(options: &Options, main: &str, more: &str) -> [String; 2] {
    let program = program(main, more);
    [Analysis::Pta, Analysis::SkipFlow]
        .map(|analysis| reached_marks(&program, &checked_facts(&program, analysis, options)))
}

pub(super) fn reached_marks(program: &Program, facts: &Facts) -> String {
    let names = facts.reachable_methods().map(|method| program.method_name(method));
    names.filter_map(|name| name.strip_prefix("Mark.")?.chars().next()).collect()
}

fn marks(main: &str, more: &str) -> [String; 2] {
    marks_with(&Options::default(), main, more)
}

/// Reaches `a` if the test can hold, and `b` if it can fail.
pub(super) fn branch(setup: &str, test: &str) -> String {
    format!("{setup}\nif {test} then yes else no\nlabel yes; Mark.a(); return\nlabel no; Mark.b(); return")
}

#[test]
fn conditions_decide_branches_only_with_predicates() {
    for (setup, test, reached) in [
        ("x <- 42", "10 < x", "a"),
        ("x <- 42", "x < 42", "b"),
        ("x <- 1L", "x = 4294967297L", "b"),
        ("x <- 1 + 1", "x = 3", "ab"),
        ("x <- Any; y <- Any", "x = y", "ab"),
        ("x <- 0.0", "x = 0.0", "ab"),
        ("x <- new Cat", "x = null", "b"),
        ("x <- new Cat; y <- new Cat", "x = y", "ab"),
        ("x <- new Cat; y <- new Dog", "x = y", "b"),
        ("x <- new Cat", "x instanceof Pet", "a"),
        ("x <- new Cat; y <- x.friend", "y instanceof Pet", "b"),
        ("x <- new Cat; y <- x.age", "y = 0", "a"),
        ("x <- new Cat; x.age <- 1; y <- x.age", "y = 1", "ab"),
        ("x <- new Cat; z <- new Dog; z.age <- 1; y <- x.age", "y = 1", "b"),
        ("x <- \"text\"; y <- x.value", "y = null", "b"),
        ("x <- \"text\"; z <- new String; y <- x.value", "y = null", "ab"),
        ("x <- \"é\"; y <- x.wide", "y = true", "b"),
        ("x <- \"€\"; y <- x.wide", "y = true", "ab"),
        ("x <- new int[1]; y <- x[0]", "y = 0", "ab"),
    ] {
        assert_eq!(marks(&branch(setup, test), ""), ["ab", reached], "{setup}; {test}");
    }
}

#[test]
fn a_constant_takes_one_case() {
    let main =
        "switch 7 [1: x, 7: y] else z\nlabel x; Mark.a(); return\nlabel y; Mark.b(); return\nlabel z; Mark.c(); return";
    assert_eq!(marks(main, ""), ["abc", "b"]);
    assert_eq!(marks(&main.replace("switch 7", "switch 8"), ""), ["abc", "c"]);
}

#[test]
fn a_merge_keeps_what_all_its_edges_have_filtered() {
    let main = "pet <- Zoo.any(); if pet instanceof Cat then cat else other
        label cat; jump either
        label other; if pet instanceof Dog then dog else neither
        label dog; jump either
        merge either; pet.speak(); return
        label neither; return";
    assert_eq!(marks(main, ""), ["ab", "ab"]);
}

#[test]
fn a_loop_with_two_entries_keeps_no_filter() {
    let main = "pet <- Zoo.any(); if pet instanceof Cat then cat else other
        label cat; jump first
        label other; jump second
        merge first; pet.speak(); jump second
        merge second; jump first";
    assert_eq!(marks(main, ""), ["abc", "abc"]);
}

#[test]
fn a_handler_runs_though_the_call_never_returns() {
    let main = "try caught; Zoo.fail(); Mark.a(); return\ncatch e caught; Mark.b(); return";
    assert_eq!(marks(main, ""), ["ab", "b"]);
}

#[test]
fn a_handler_does_not_see_the_checks_of_its_block() {
    let main = "cat <- new Cat; cat.friend <- cat; pet <- cat.friend; jump attempt
        merge attempt try caught; age <- pet.age; return
        catch e caught";
    assert_eq!(marks(&branch(main, "pet = null"), ""), ["ab", "ab"]);
    let after = "cat <- new Cat; cat.friend <- cat; pet <- cat.friend; age <- pet.age";
    assert_eq!(marks(&branch(after, "pet = null"), ""), ["ab", "b"]);
}

#[test]
fn an_initialiser_that_never_returns_stops_nothing() {
    let lazy = "class Lazy { static void <clinit>() { Mark.a(); Zoo.fail(); return } }";
    assert_eq!(marks("initialize Lazy; Mark.b(); return", lazy), ["ab", "ab"]);
}

#[test]
fn arrays_take_what_fits_and_copies_move_it() {
    let store = "pet <- Zoo.any(); dogs <- new Dog[1]; dogs[0] <- pet";
    assert_eq!(marks(&format!("{store}; dog <- dogs[0]; dog.speak(); return"), ""), ["b", "b"]);
    let copy = "pets <- new Pet[1]; unchecked intrinsic copyElements(dogs, 0, pets, 0, 1)
        object <- unchecked intrinsic cloneObject(pets); copy <- cast object to Pet[]; first <- copy[0]; first.speak(); return";
    assert_eq!(marks(&format!("{store}; {copy}"), ""), ["b", "b"]);
}

#[test]
fn a_saturated_flow_has_null_and_every_instance_but_no_other_type() {
    let low = saturating(Saturation::Threshold(2));
    assert_eq!(marks(&branch("pet <- Zoo.any()", "pet = null"), "")[1], "b");
    assert_eq!(marks_with(&low, &branch("pet <- Zoo.any()", "pet = null"), "")[1], "ab");
    let (test, fox) = (branch("pet <- Zoo.any()", "pet instanceof Fox"), "class Fox extends Pet");
    assert_eq!(marks_with(&low, &test, fox)[1], "b");
    assert_eq!(marks_with(&low, &test.replace("Mark.b()", "Mark.b(); late <- new Fox"), fox)[1], "ab");
}

#[test]
fn the_papers_figure_8() {
    let threads = "class Thread { boolean isVirtual() { if this instanceof Virtual then yes else no
            label yes; one <- true; jump done
            label no; zero <- false; jump done
            merge [result <- phi(one, zero)] done; return result } }
        class Virtual extends Thread";
    let program = program(&branch("thread <- new Thread; answer <- thread.isVirtual()", "answer != false"), threads);
    let graph = solve(&program, Analysis::SkipFlow, &Options::default()).unwrap();
    let flows = graph.flows_of(graph.methods()[1]).filter(|&flow| graph.kind(flow) != FlowKind::PhiPredicate).skip(1);
    let state = |flow| if graph.is_enabled(flow) { graph.state(flow).describe(&program) } else { "disabled".into() };
    assert_eq!(flows.map(state).collect::<Vec<_>>(), ["{Thread}", "{}", "disabled", "{Thread}", "{0}", "{0}", "{0}"]);
}

#[test]
fn metrics_count_what_can_go_two_ways() {
    let main =
        "pet <- Zoo.any(); pet.speak(); cat <- cast pet to Cat; cat.speak(); age <- cat.age; friend <- cat.friend
        if friend = null then lonely else happy
        label happy; return
        label lonely";
    let program = program(&branch(main, "age < 3"), "");
    let counts = [Analysis::None, Analysis::Pta, Analysis::SkipFlow].iter().map(|&analysis| {
        let it = analyze(&program, analysis, &Options::default()).unwrap().metrics(&program);
        [it.reachable_methods, it.type_checks, it.null_checks, it.primitive_checks, it.poly_calls, it.call_edges]
    });
    assert_eq!(counts.collect::<Vec<_>>(), [[12, 1, 5, 2, 2, 11], [9, 1, 0, 2, 1, 10], [9, 1, 0, 1, 1, 9]]);
}

#[test]
fn a_reachable_method_needs_a_body() {
    let missing = program("Lost.run(); return", "class Lost { static void run() }");
    let error = |program| analyze(program, Analysis::Pta, &Options::default()).err();
    assert_eq!(error(&missing), Some(Error::MissingBody("Lost.run()".into())));
    assert_eq!(error(&Program::default()), Some(Error::NoRoot));
}

/// Every class calls the method of every other, and the calls that make them form one long chain.
#[test]
fn the_graph_grows_linearly() {
    let edges = |size: usize| {
        let module = |index| {
            format!(
                "class C{index} extends Pet {{
                   void speak() {{ pet <- All.latest; pet.speak(); friend <- pet.friend; pet.friend <- this; return }}
                   static void make() {{ pet <- new C{index}; All.latest <- pet; C{next}.make(); return }} }}\n",
                next = index + 1
            )
        };
        let last = format!("class C{size} {{ static void make() {{ return }} }} class All {{ static Pet latest }}");
        let classes = (0..size).map(module).collect::<String>() + &last;
        let program = program("C0.make(); pet <- All.latest; pet.speak(); return", &classes);
        let graph = solve(&program, Analysis::Pta, &Options::default()).unwrap();
        assert!(graph.facts(&program).metrics(&program).call_edges > size * size);
        graph.edges.len()
    };
    assert!(edges(8000) < 11 * edges(800));
}
