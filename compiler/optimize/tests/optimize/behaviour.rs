//! Random programs do the same after optimisation. The interpreter also faults on any access, call or
//! assumption that a dropped check would have stopped.

use skipflow_analysis::{Analysis, Options, Saturation};
use skipflow_ir::{Program, interpret, text};
use skipflow_optimize::Inlining;

use crate::generate::{self, Arguments};
use crate::{optimized, parse};

fn statuses(program: &Program) -> [Result<i32, interpret::Fault>; 2] {
    [0, 1].map(|arguments| interpret::run(program, &mut Arguments(arguments)))
}

fn size(program: &Program) -> usize {
    let blocks = program.methods.values().flat_map(|method| &method.body).flat_map(|body| body.blocks.values());
    blocks.map(|block| 1 + block.instructions.len()).sum()
}

#[test]
fn programs_behave_the_same_and_shrink() {
    let mut sizes = [0; 5];
    for seed in 0..400 {
        let program =
            parse(&if seed % 4 < 2 { generate::program(seed) } else { generate::program_with_literals(seed) });
        let expected = statuses(&program).map(|status| Ok(status.unwrap()));
        let saturation = [Saturation::Off, Saturation::Threshold(1)][seed as usize % 2];
        sizes[0] += size(&program);
        for (position, analysis) in
            [Analysis::None, Analysis::Pta, Analysis::SkipFlow, Analysis::SkipFlowPlus].into_iter().enumerate()
        {
            let smaller =
                optimized(&program, analysis, &Options { saturation, ..Options::default() }, Inlining::ForSize);
            assert_eq!(statuses(&smaller), expected, "seed {seed}, {analysis}");
            sizes[position + 1] += size(&smaller);
        }
    }
    assert!(sizes.is_sorted_by(|larger, smaller| larger > smaller), "{sizes:?}");
}

#[test]
fn the_result_can_be_printed_read_and_optimised_again() {
    for seed in 0..40 {
        let program = parse(&generate::program(seed));
        let once = optimized(&program, Analysis::None, &Options::default(), Inlining::ForSize);
        let twice =
            optimized(&parse(&text::print_program(&once)), Analysis::SkipFlow, &Options::default(), Inlining::ForSize);
        assert_eq!(statuses(&twice), statuses(&program), "seed {seed}");
    }
}
