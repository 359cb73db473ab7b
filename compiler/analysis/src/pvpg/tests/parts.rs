//! Each part of `skipflow-plus` on a small program: what it gains, and a twin for which it must gain nothing.

use super::examples::{branch, checked_facts, program, reached_marks};
use crate::{Analysis, Options, Part};

/// The marks reached with the part, and without it. The snapshot is left out, as it would run the initialisers.
fn marks(part: Part, main: &str, more: &str) -> [String; 2] {
    let program = program(main, more);
    [Part::Snapshot, part].map(|part| {
        let options = Options { without: [Part::Snapshot, part].into_iter().collect(), ..Options::default() };
        reached_marks(&program, &checked_facts(&program, Analysis::SkipFlowPlus, &options))
    })
}

#[test]
fn ranges_decide_what_cannot_overflow() {
    let counting = |step| {
        format!(
            "n <- Any; jump top; merge [x: int <- phi(0, y)] top; if x < n then on else out
                 label on; y <- x + {step}; jump top; label out"
        )
    };
    for (setup, test, reached) in [
        ("x <- 6 * 7".into(), "x = 42", "a"),
        ("n <- Any; x <- n & 7".into(), "x < 8", "a"),
        ("n <- Any; x <- n % 8".into(), "x < 0", "ab"),
        ("n <- Any; a <- new int[n]; x <- a.length".into(), "x < 0", "b"),
        (counting(1), "x < 0", "b"),
        (counting(2), "x < 0", "ab"),
        ("x <- Any; switch x [1: one, 5: one] else other; label other; return; label one".into(), "x = 3", "b"),
    ] {
        assert_eq!(marks(Part::Ranges, &branch(&setup, test), ""), [reached, "ab"], "{setup}");
    }
}

#[test]
fn recursion_through_a_copied_method_ends() {
    let more = "class Deep {
      static int step(int n) { m <- n + 1; r <- Deep.dive(m); s <- r + 1; return s }
      static int dive(int n) { any <- Any; if any < 0 then on else out; label out; return n; label on; r <- Deep.step(n); return r }
    }";
    assert_eq!(marks(Part::Ranges, &branch("x <- Deep.step(0)", "x < 0"), more), ["ab", "ab"]);
}

#[test]
fn a_phi_hears_only_from_enabled_edges() {
    let main = "cat: Pet <- new Cat; dog: Pet <- new Dog; x <- 0; if x = 0 then yes else no
                label yes; jump both; label no; jump both; merge [pet: Pet <- phi(cat, dog)] both; pet.speak(); return";
    assert_eq!(marks(Part::PhiEdges, main, ""), ["a", "ab"]);
}

#[test]
fn a_default_is_seen_only_if_the_object_escapes_first() {
    for (constructor, reached) in [
        ("this.age <- 1", "b"),
        ("Owl.set(this)", "b"),
        ("this.friend <- this; this.age <- 1", "ab"),
        ("this.speak(); this.age <- 1", "ab"),
        ("old <- this.age; this.age <- 1", "ab"),
        ("n <- Any; if n < 0 then skip else set; label skip; return; label set; this.age <- 1", "ab"),
        ("jump risk; merge risk try lost; Zoo.fail(); this.age <- 1; return; catch e lost", "ab"),
    ] {
        let more = format!(
            "class Owl extends Pet {{ void <init>() {{ {constructor}; return }} static void set(Owl owl) {{ owl.age <- 1; return }} }}"
        );
        let main = branch("owl <- new Owl; owl.<init>(); x <- owl.age", "x = 0");
        let [with, without] = marks(Part::SetFields, &main, &more);
        assert_eq!([with.contains('a'), without.contains('a')], [reached == "ab", true], "{constructor}");
    }
}

#[test]
fn a_static_has_its_default_only_in_code_that_can_run_before_the_store() {
    for (initializer, reached) in [
        ("Limits.most <- 1; Limits.check()", "b"),
        ("Limits.check(); Limits.most <- 1", "ab"),
        ("Other.touch(); Limits.most <- 1", "ab"),
        ("n <- Any; if n < 0 then skip else set; label skip; return; label set; Limits.most <- 1", "ab"),
    ] {
        let more = format!(
            "class Limits {{ static int most; static void <clinit>() {{ {initializer}; return }} static void check() {{ {} }} }}
             class Other {{ static void <clinit>() {{ Limits.check(); return }} static void touch() {{ return }} }}",
            branch("x <- Limits.most", "x = 0")
        );
        assert_eq!(marks(Part::SetFields, "Limits.check(); return", &more), [reached, "ab"], "{initializer}");
    }
}

#[test]
fn a_handler_waits_for_what_its_code_throws() {
    for (code, reached) in [("Mark.c()", "c"), ("Zoo.fail()", "a"), ("pet: Pet <- null; pet.speak()", "a")] {
        let main = format!(
            "made <- new Fault; jump risk; merge risk try lost; {code}; return; catch e lost; Mark.a(); return"
        );
        let [with, without] = marks(Part::Handlers, &main, "");
        assert_eq!((with.as_str(), without.contains('a')), (reached, true), "{code}");
    }
}

#[test]
fn literals_are_compared_and_read() {
    let more = "class Text { static int first(String text) { bytes <- text.value; unit <- bytes[0]; return unit } }";
    for (setup, test, reached) in [
        ("x <- \"a\"; y <- \"a\"", "x = y", "a"),
        ("x <- \"a\"; y <- \"b\"", "x = y", "b"),
        ("x <- \"a\"; y <- new String", "x = y", "ab"),
        ("x <- Text.first(\"a\")", "x = 97", "a"),
    ] {
        assert_eq!(marks(Part::Literals, &branch(setup, test), more), [reached, "ab"], "{setup}");
    }
}

#[test]
fn each_call_of_a_small_method_has_its_own_result() {
    let more = "class Same { static Pet pet(Pet pet) { return pet } }";
    let main = "cat <- new Cat; dog <- new Dog; x <- Same.pet(cat); y <- Same.pet(dog); x.speak(); return";
    assert_eq!(marks(Part::CallSites, main, more), ["a", "ab"]);
}

#[test]
fn an_int_array_holds_what_can_be_stored_into_it() {
    let through = |holder| {
        format!("box <- new Object[2]; box[0] <- a; box[1] <- {holder}; c <- box[0]; d <- cast c to int[]; d[0] <- 9")
    };
    for (stores, reached) in [("a[0] <- 5; b[0] <- 9".into(), "b"), (through("b"), "ab"), (through("cat"), "ab")] {
        let setup = format!("a <- new int[1]; b <- new int[1]; cat <- new Cat; {stores}; x <- a[0]");
        assert_eq!(marks(Part::Elements, &branch(&setup, "x = 9"), ""), [reached, "ab"], "{stores}");
    }
}
