//! What theory says of the ladder, tried on random programs and on the papers' examples.

mod engine;
mod generate;

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap, VecDeque};

use skipflow_ir::{MethodId, Program};

use crate::pvpg::tests::{parse, saturating};
use crate::{Analysis, Budget, Error, Facts, Options, Parts, Saturation, analyze, analyze_one_thread};

/// One in four has loops, exceptions and a runtime.
fn programs(count: u64) -> impl Iterator<Item = (u64, Program)> {
    let text = |seed| if seed % 4 == 0 { crate::pvpg::tests::generate::program(seed) } else { generate::program(seed) };
    (0..count).map(move |seed| (seed, parse(&text(seed))))
}

fn facts(program: &Program, analysis: Analysis) -> Facts {
    analyze(program, analysis, &saturating(Saturation::Off)).unwrap()
}

/// Every variable of every reachable method, with its types.
fn types(program: &Program, analysis: Analysis) -> Vec<String> {
    let facts = facts(program, analysis);
    let of_method = |method: MethodId| {
        let (body, found) = (program.methods[method].body.as_ref().unwrap(), facts.method(method).unwrap());
        body.values.keys().map(move |value| format!("{method} {value} {:?}", found.value(value)))
    };
    facts.reachable_methods().flat_map(of_method).collect()
}

#[test]
fn theorem_1_tfa_gives_each_variable_the_types_of_andersen() {
    let mut finer_than_vta = 0;
    for (seed, program) in programs(200) {
        let expected = types(&program, Analysis::Andersen);
        assert_eq!(types(&program, Analysis::Tfa), expected, "seed {seed}");
        finer_than_vta += usize::from(types(&program, Analysis::Vta) != expected);
    }
    assert!(finer_than_vta > 20, "the heap hardly matters in these programs");
}

thread_local! {
    static DISORDER: RefCell<Option<fastrand::Rng>> = const { RefCell::new(None) };
}

/// Puts a random entry first, while a test on this thread asks for that.
pub(super) fn disorder<T>(worklist: &mut VecDeque<T>) {
    DISORDER.with_borrow_mut(|rng| {
        if let Some(rng) = rng.as_mut().filter(|_| !worklist.is_empty()) {
            worklist.swap(0, rng.usize(..worklist.len()));
        }
    });
}

#[test]
fn the_order_of_the_worklist_does_not_matter() {
    use Analysis::{Andersen, AndersenPaths, OneCall, OneObject, Steensgaard, Tfa, TwoObject, TwoType, Vta};
    for (seed, program) in programs(24) {
        for analysis in [Vta, Tfa, Andersen, AndersenPaths, OneCall, OneObject, TwoObject, TwoType, Steensgaard] {
            let [in_order, at_random] = [None, Some(fastrand::Rng::with_seed(seed))].map(|rng| {
                DISORDER.set(rng);
                BTreeSet::from_iter(types(&program, analysis))
            });
            assert_eq!(at_random, in_order, "seed {seed} under {analysis}");
        }
    }
    DISORDER.set(None);
}

#[test]
fn each_rung_reaches_no_more_than_the_one_below() {
    use Analysis::{Andersen, AndersenPaths, Cha, OneCall, OneObject, Pta, Rta, TwoObject, Vta};
    let pairs = [
        (Analysis::None, Cha),
        (Cha, Rta),
        (Rta, Vta),
        (Vta, Pta),
        (Vta, Andersen),
        (Andersen, AndersenPaths),
        (Andersen, OneCall),
        (Andersen, OneObject),
        (Andersen, TwoObject),
        (Rta, Analysis::Steensgaard),
        (Analysis::Steensgaard, Andersen),
        (Andersen, Analysis::TwoCall),
    ];
    let mut gains = pairs.map(|_| 0);
    for (seed, program) in programs(80) {
        let mut found = HashMap::new();
        let mut reached = |analysis| -> BTreeSet<MethodId> {
            found.entry(analysis).or_insert_with(|| facts(&program, analysis)).reachable_methods().collect()
        };
        for (&(coarse, fine), gain) in pairs.iter().zip(&mut gains) {
            let (more, fewer) = (reached(coarse), reached(fine));
            assert!(more.is_superset(&fewer), "seed {seed}: {fine} reaches what {coarse} does not");
            *gain += usize::from(more != fewer);
        }
    }
    assert!(!gains.contains(&0), "the programs do not tell some pair apart: {gains:?}");
}

/// The types of what the method `Main.main` returns.
fn returned(text: &str, analysis: Analysis) -> String {
    let program = parse(text);
    let (main, facts) = (program.main.unwrap(), facts(&program, analysis));
    let body = program.methods[main].body.as_ref().unwrap();
    let result = body.blocks.values().find_map(|data| match data.terminator {
        skipflow_ir::Terminator::Return(result) => result,
        _ => None,
    });
    facts.method(main).unwrap().value(result.unwrap()).describe(&program)
}

const FIGURE_1: &str = "
    class A { A f; A m() { f <- this.f; return f } }
    class B extends A
    class C extends A
    class Main { static A main() {
        x <- new A; b <- new B; y <- new A; c <- new C; x.f <- b; y.f <- c; z <- x.m(); return z
    } }";

#[test]
fn figure_1_parts_vta_from_tfa() {
    let found = [Analysis::Rta, Analysis::Vta, Analysis::Tfa, Analysis::Andersen].map(|it| returned(FIGURE_1, it));
    assert_eq!(found, ["{any A, null}", "{B, C, null}", "{B, null}", "{B, null}"]);
}

#[test]
fn a_shared_null_makes_no_aliases() {
    let text = "
        class A { A f }
        class Main {
            static A main() {
                none: A <- null; a <- new A; b <- new A
                x <- Main.first(none); Main.first(a); y <- Main.second(none); Main.second(b)
                x.f <- a; z <- y.f; return z
            }
            static A first(A it) { return it }
            static A second(A it) { return it }
        }";
    assert_eq!(returned(text, Analysis::Tfa), "{null}");
}

#[test]
fn reads_merge_only_while_the_field_cannot_change() {
    let read_again_after = |between: &str| {
        let text = format!(
            "class A {{ A f; A g }}
             class B extends A
             class Main {{
                 static A main() {{
                     a <- new A; b <- new B; a.f <- a; a.f <- b; first <- a.f
                     if first instanceof B then yes else no
                     label yes; {between}; second <- a.f; return second
                     label no; jump forever; merge forever; jump forever
                 }}
                 static void idle() {{ return }}
             }}"
        );
        returned(&text, Analysis::AndersenPaths)
    };
    assert_eq!(read_again_after("a.g <- a"), "{B}");
    for barrier in ["b.f <- b", "Main.idle()", "jump on; merge on"] {
        assert_eq!(read_again_after(barrier), "{A, B, null}", "{barrier}");
    }
}

#[test]
fn only_allocation_site_analyses_give_points_to_sets() {
    let program = parse(FIGURE_1);
    let main = program.main.unwrap();
    let last = program.methods[main].body.as_ref().unwrap().blocks.values().flat_map(|data| &data.instructions).last();
    let facts_of_andersen = facts(&program, Analysis::Andersen);
    let [only] = facts_of_andersen.points_to().unwrap().of(main, last.unwrap().result.unwrap()) else { panic!() };
    assert_eq!(Some(only.class), program.class_named("B"));
    assert_eq!(only.site.map(|(method, site)| (method, site.index)), Some((main, 1)));
    assert!([Analysis::Vta, Analysis::Tfa].iter().all(|&analysis| facts(&program, analysis).points_to().is_none()));
}

#[test]
fn an_analysis_stops_at_the_request_for_threads() {
    let mut program = parse(
        "class Main {
             static void main() { Main.ask(); return }
             static void ask() { Main.later(); return }
             static void later() { return }
             static void unused() { return }
         }",
    );
    let named = |name| program.methods.keys().find(|&method| program.method_name(method).contains(name)).unwrap();
    let (ask, later, unused) = (named("ask"), named("later"), named("unused"));
    let run =
        |program: &Program, analysis| analyze_one_thread(program, analysis, Parts::default(), &Options::default());
    for &analysis in Analysis::ALL.iter().filter(|&&analysis| analysis != Analysis::None) {
        program.threading.request = Some(unused);
        assert!(run(&program, analysis).unwrap().is_some_and(|facts| facts.is_reachable(later)), "{analysis}");
        program.threading.request = Some(ask);
        assert!(run(&program, analysis).unwrap().is_none(), "{analysis}");
    }
    // To go on would now be an error.
    program.methods[later].body = None;
    for analysis in [Analysis::Vta, Analysis::Tfa, Analysis::OneObject, Analysis::Pta, Analysis::SkipFlow] {
        assert!(matches!(run(&program, analysis), Ok(None)), "{analysis}");
    }
}

#[test]
fn past_its_budget_an_analysis_gives_no_result() {
    let program = parse(&generate::program(1));
    for analysis in [Analysis::Vta, Analysis::Tfa, Analysis::AndersenPaths, Analysis::TwoObject] {
        let whole: Vec<MethodId> = facts(&program, analysis).reachable_methods().collect();
        let finishes = (0..32).map(|power| {
            let budget = Budget::Steps(1 << power);
            match analyze(&program, analysis, &Options { budget, ..Options::default() }) {
                Ok(facts) => assert_eq!(facts.reachable_methods().collect::<Vec<_>>(), whole),
                Err(error) => {
                    assert_eq!(error, Error::OverBudget { analysis, budget });
                    return false;
                }
            }
            true
        });
        let finishes: Vec<bool> = finishes.collect();
        assert!(finishes.is_sorted() && !finishes[8] && finishes[31], "{analysis}: {finishes:?}");
    }
}
