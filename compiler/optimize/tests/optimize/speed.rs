//! What optimising for speed takes out of the code that runs most, and that nothing else changes.

use skipflow_analysis::{Analysis, Options, analyze};
use skipflow_ir::{Block, Body, Dispatch, Op, Program, interpret, verify};
use skipflow_optimize::{Goal, optimize_for};

use crate::generate::{self, Arguments};
use crate::parse;

fn with_runtime(source: &str) -> Program {
    parse(&[generate::RUNTIME, source].concat())
}

/// Checks that it behaves the same.
fn optimized(program: &Program, analysis: Analysis, goal: Goal) -> Program {
    let result = optimize_for(program.clone(), &analyze(program, analysis, &Options::default()).unwrap(), goal);
    verify::program(&result).unwrap();
    for arguments in [0, 1, 5] {
        let [before, after] = [program, &result].map(|program| interpret::run(program, &mut Arguments(arguments)));
        assert_eq!(after, Ok(before.unwrap()));
    }
    result
}

fn application(program: &Program) -> impl Iterator<Item = &Body> {
    program.methods.iter().filter(|&(method, _)| program.is_application_method(method)).flat_map(|(_, it)| &it.body)
}

fn has(program: &Program, is_wanted: impl Fn(&Op) -> bool) -> bool {
    let blocks = application(program).flat_map(|body| body.blocks.values());
    blocks.flat_map(|data| &data.instructions).any(|instruction| is_wanted(&instruction.op))
}

/// Whether control can go round and round without meeting such an operation.
fn loops_without(program: &Program, is_unwanted: impl Fn(&Op) -> bool) -> bool {
    let has_cycle = |body: &Body| {
        let is_clean = |&block: &Block| !body.blocks[block].instructions.iter().any(|it| is_unwanted(&it.op));
        let mut blocks: Vec<Block> = body.blocks.keys().filter(is_clean).collect();
        for _ in 0..blocks.len() {
            let remaining = blocks.clone();
            blocks.retain(|&block| body.blocks[block].successors().any(|next| remaining.contains(&next)));
        }
        !blocks.is_empty()
    };
    application(program).any(has_cycle)
}

#[test]
fn a_counted_loop_loses_its_checks_and_invariant_loads() {
    let program = with_runtime(
        "class Table { int[] cells }
         class Main {
           static Table table
           static int main() {
               n <- Any; size <- n + 3; made <- new Table; fresh <- new int[size]
               made.cells <- fresh; Main.table <- made
               jump head
             merge [i: int <- phi(0, next)] head
               if i < n then body else done
             label body
               t <- Main.table; cells <- t.cells; old <- cells[i]; new_value <- old + n; at <- i + 2
               cells[at] <- new_value; next <- i + 1
               jump head
             label done
               last <- fresh[n]
               return last
           }
         }",
    );
    let is_overhead = |op: &Op| matches!(op, Op::Check(_) | Op::Load { .. } | Op::LoadStatic(_));
    assert!(!loops_without(&optimized(&program, Analysis::Pta, Goal::Size), is_overhead));
    assert!(loops_without(&optimized(&program, Analysis::Pta, Goal::Speed), is_overhead));
}

#[test]
fn an_object_that_a_loop_updates_stays_off_the_heap() {
    let program = with_runtime(
        "class Sum { int total }
         class Main {
           static int main() {
               n <- Any; sum <- new Sum
               jump head
             merge [i: int <- phi(0, next)] head
               if i < n then body else done
             label body
               old <- sum.total; more <- old + i; sum.total <- more; next <- i + 1
               jump head
             label done
               total <- sum.total
               return total
           }
         }",
    );
    assert!(!has(&optimized(&program, Analysis::Pta, Goal::Size), |op| matches!(op, Op::New(_))));
}

#[test]
fn a_call_with_two_targets_becomes_a_test() {
    let program = with_runtime(
        "class Shape { int sides() { return 3 } }
         class Square extends Shape { int sides() { return 4 } }
         class Main {
           static int main() {
               n <- Any
               if n < 1 then plain else square
             label plain
               a <- new Shape
               jump both
             label square
               b <- new Square
               jump both
             merge [shape: Shape <- phi(a, b)] both
               sides <- shape.sides()
               return sides
           }
         }",
    );
    let is_virtual = |op: &Op| matches!(op, Op::Invoke { dispatch: Dispatch::Virtual, .. });
    assert!(has(&optimized(&program, Analysis::Pta, Goal::Size), is_virtual));
    assert!(!has(&optimized(&program, Analysis::Pta, Goal::Speed), |op| matches!(op, Op::Invoke { .. })));
}

#[test]
fn random_programs_behave_the_same() {
    for seed in 0..150 {
        let analysis = [Analysis::None, Analysis::Pta, Analysis::SkipFlow][seed as usize % 3];
        optimized(&parse(&generate::program(seed)), analysis, Goal::Speed);
    }
}
