//! The value contexts paper's Tables 1 and 2: how many contexts `fcpa` needs, and how many call paths they save.

use super::Product;
use super::figures::{ANALYSIS_TIME, Column, Lack, METHODS, Run, cell, count, percent, quoted, ratio};
use super::lab::{Lab, Query};
use crate::Outcome;
use crate::table::{self, Markdown};

/// The paper's programs have at most 1,799 methods, so these are measured as well as the large ones.
pub const SMALL_PROGRAMS: &[&str] = &["xz", "cup", "commons"];

/// The paper's Table 2 goes from 1 to 10.
const PATH_LENGTHS: [usize; 5] = [2, 4, 6, 8, 10];

const COUNTS: [Column; 4] = [
    METHODS,
    Column::count("Of the application", "/metrics/application_methods"),
    Column::count("Contexts", "/contexts/total"),
    Column::count("Of the application", "/contexts/application"),
];

/// For each benchmark: its seconds and its [`COUNTS`] from Table 1. Then from Table 2 its paths of length 10, and the
/// percentage saved at each of the [`PATH_LENGTHS`].
type Published = (&'static str, f64, [u32; 4], u64, [f64; 5]);
const PUBLISHED: [Published; 7] = [
    ("compress", 1.15, [367, 54, 1_550, 70], 202_071, [0.0, 9.09, 3.66, 90.50, 98.32]),
    ("jess", 140.8, [690, 328, 17_280, 9_397], 15_052_927, [0.0, 6.25, 49.13, 79.57, 92.35]),
    ("db", 2.19, [420, 56, 2_456, 159], 42_842_761, [0.0, 4.17, 62.10, 74.97, 82.58]),
    ("mpegaudio", 4.51, [565, 245, 2_397, 705], 496_420_128, [12.0, 4.24, 28.77, 60.19, 72.60]),
    ("jack", 89.33, [721, 288, 7_534, 2_548], 17_285_586_592, [0.0, 1.08, 33.88, 56.36, 62.71]),
    ("antlr", 697.4, [1_406, 798, 30_043, 21_599], 11_935_918, [0.0, 1.58, 49.99, 93.40, 97.45]),
    ("chart", 242.3, [1_799, 598, 16_880, 4_326], 164_476_462, [0.0, 2.52, 51.52, 93.26, 96.71]),
];

pub fn run(lab: &Lab) -> Outcome<Product> {
    let runs = lab.measure(&[Query::Count { options: "fcpa".into() }]).concat();
    let headings = [ANALYSIS_TIME.heading].into_iter().chain(COUNTS.map(|column| column.heading));
    let mut contexts = Markdown::new(["Program"], headings.chain(["Contexts per method", "In the application"]));
    let lengths = PATH_LENGTHS.map(|length| format!("Saved at {length}"));
    let mut paths = Markdown::new(["Program"], ["Paths of length 10".to_owned()].into_iter().chain(lengths));
    let mut stops = Markdown::new(["Where the budget stopped it"], ["Methods entered", "Contexts made", "Per method"]);

    for (subject, run) in lab.subjects.iter().zip(&runs) {
        let title = || [subject.title.clone()];
        let per_method = |at: usize| ratio(run.figure(COUNTS[at + 2].pointer), run.figure(COUNTS[at].pointer));
        let cells = [&ANALYSIS_TIME].into_iter().chain(&COUNTS).map(|column| column.cell(run));
        contexts.row(title(), cells.chain([0, 1].map(|at| cell(per_method(at), table::ratio))));
        if run.lack.is_none() {
            let longest = cell(run.figure("/contexts/call_paths/9"), count);
            paths.row(title(), [longest].into_iter().chain(PATH_LENGTHS.map(|length| saved(run, length))));
        } else if run.lack == Some(Lack::OverBudget) {
            let [methods, made] = ["/reached/methods", "/reached/contexts"].map(|pointer| run.so_far(pointer));
            stops.row(title(), [cell(methods, count), cell(made, count), cell(ratio(made, methods), table::ratio)]);
        }
    }
    for (benchmark, seconds, counts, longest, saved) in PUBLISHED {
        let counts = counts.map(f64::from);
        let per_method = [0, 1].map(|at| table::ratio(counts[at + 2] / counts[at]));
        let cells = [format!("{seconds:.2}")].into_iter().chain(counts.map(count)).chain(per_method);
        contexts.row([quoted(benchmark)], cells.map(quoted));
        let cells = [count(longest as f64)].into_iter().chain(saved.map(|it| format!("{it:.1}%")));
        paths.row([quoted(benchmark)], cells.map(quoted));
    }

    let mut blocks = vec![contexts.finish(), paths.finish()];
    blocks.extend(runs.iter().any(|run| run.lack == Some(Lack::OverBudget)).then(|| stops.finish()));
    Ok(Product { blocks, ..Product::default() })
}

/// The share of the call paths of this length that appear only when each method's contexts are merged.
fn saved(run: &Run, length: usize) -> String {
    let paths = |key| run.figure(&format!("/contexts/{key}/{}", length - 1));
    cell(ratio(paths("call_paths"), paths("merged_call_paths")), |kept| percent((1.0 - kept).max(0.0)))
}
