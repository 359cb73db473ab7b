//! The saturation paper's Figures 8 and 9: the time and the precision of `pta` as the threshold grows.

use super::Product;
use super::figures::{
    ANALYSIS_TIME, Column, Figure, METHODS, NULL_CHECKS, POLY_CALLS, Run, TYPE_CHECKS, code, mean_ratio, quoted,
};
use super::lab::{Lab, Query};
use crate::Outcome;
use crate::plot::{self, Curve, Panel};
use crate::process::geometric_mean;
use crate::table::{Markdown, ratio};

/// The last is what the others are measured against.
const THRESHOLDS: [&str; 8] = ["0", "1", "4", "16", "64", "256", "1024", "off"];
const OFF: usize = THRESHOLDS.len() - 1;
const PLOT: &str = "thresholds.svg";

const COLUMNS: [Column; 6] =
    [ANALYSIS_TIME, METHODS, TYPE_CHECKS, NULL_CHECKS, POLY_CALLS, Column::count("Call edges", "/metrics/call_edges")];
/// The plot has a panel for each of these columns.
const PLOTTED: [(usize, &str); 4] =
    [(0, "Analysis time"), (1, "Methods"), (2, "Type checks"), (4, "Polymorphic calls")];

/// The thresholds of the paper's Figure 8.
const PUBLISHED_THRESHOLDS: [&str; 4] = ["off", "1024", "16", "0"];
/// Figure 8: for each benchmark and each of those thresholds, the [`COLUMNS`] in seconds and in thousands.
#[rustfmt::skip]
const PUBLISHED: [[[u32; 6]; 4]; 7] = [
    // Spring PetClinic
    [[160, 205, 100, 231, 71, 3055], [67, 205, 102, 234, 71, 3243],
     [62, 206, 114, 238, 73, 4047], [66, 210, 190, 311, 114, 10204]],
    // Micronaut MuShop Order
    [[84, 164, 72, 159, 50, 3608], [46, 164, 73, 161, 50, 3703],
     [44, 165, 80, 165, 51, 4110], [46, 170, 128, 217, 78, 6778]],
    // Quarkus Registry
    [[50, 111, 51, 106, 34, 1074], [33, 111, 51, 107, 34, 1116],
     [33, 111, 55, 109, 35, 1349], [35, 117, 93, 151, 57, 3203]],
    // Renaissance als
    [[564, 305, 111, 266, 82, 7396], [100, 305, 113, 268, 82, 7547],
     [105, 313, 128, 272, 84, 18964], [114, 324, 186, 349, 120, 31841]],
    // Renaissance finagle-chirper
    [[33, 85, 26, 68, 22, 572], [25, 85, 26, 68, 22, 578],
     [26, 87, 29, 70, 22, 881], [27, 94, 49, 98, 36, 2293]],
    // columba
    [[33, 96, 39, 126, 25, 627], [26, 96, 40, 127, 25, 644],
     [25, 96, 42, 130, 26, 804], [26, 101, 66, 174, 49, 1688]],
    // soot
    [[20, 51, 26, 61, 18, 387], [19, 51, 26, 61, 18, 394],
     [19, 51, 29, 64, 19, 652], [19, 55, 47, 91, 34, 1399]],
];

pub fn run(lab: &Lab) -> Outcome<Product> {
    let runs = lab.measure(&THRESHOLDS.map(|it| Query::Count { options: format!("pta --saturation {it}") }));
    let headings = || COLUMNS.iter().map(|column| column.heading);
    let mut summary = Markdown::new(["Threshold"], ["Analysis time"].into_iter().chain(headings().skip(1)));
    for (position, threshold) in THRESHOLDS[..OFF].iter().enumerate() {
        let ours = |column| mean_ratio(runs.iter().map(|runs| relative(runs, position, column)), ratio);
        summary.row([code(threshold)], (0..COLUMNS.len()).map(ours));
        if let Some(theirs) = published(threshold) {
            summary.row([quoted(format!("{threshold}, paper"))], theirs.map(|it| quoted(ratio(it))));
        }
    }
    let mut details = Markdown::new(["Program", "Threshold"], headings());
    for (subject, runs) in lab.subjects.iter().zip(&runs) {
        for (run, threshold) in runs.iter().zip(THRESHOLDS) {
            details.row([subject.title.clone(), code(threshold)], COLUMNS.iter().map(|column| column.cell(run)));
        }
    }
    let picture = format!("![Time, methods, type checks and polymorphic calls against the threshold]({PLOT})");
    Ok(Product { blocks: vec![summary.finish(), picture, details.folded()], plot: Some((PLOT, draw(lab, &runs)?)) })
}

/// One program's figure at a threshold, over its figure without saturation.
fn relative(runs: &[Run], threshold: usize, column: usize) -> Figure {
    COLUMNS[column].ratio(&runs[threshold], &runs[OFF])
}

/// The same from the paper, as the geometric mean of its benchmarks.
fn published(threshold: &str) -> Option<[f64; 6]> {
    let row = PUBLISHED_THRESHOLDS.iter().position(|&it| it == threshold)?;
    let ratios = |column: usize| PUBLISHED.map(|rows| f64::from(rows[row][column]) / f64::from(rows[0][column]));
    Some(std::array::from_fn(|column| geometric_mean(ratios(column).into())))
}

fn draw(lab: &Lab, runs: &[Vec<Run>]) -> Outcome<String> {
    let points = |at: &dyn Fn(usize) -> Option<f64>| {
        (0..THRESHOLDS.len()).filter_map(|position| Some((position as f64, at(position)?))).collect()
    };
    let panels = PLOTTED.map(|(column, title)| {
        let ours = lab.subjects.iter().zip(runs).map(|(subject, runs)| Curve {
            label: &subject.title,
            points: points(&|position| relative(runs, position, column).ok()),
        });
        let theirs = points(&|position| Some(published(THRESHOLDS[position])?[column]));
        Panel { title, curves: ours.collect(), reference: Curve { label: "The paper's mean", points: theirs } }
    });
    plot::panels("Saturation threshold", &THRESHOLDS, "Ratio to no saturation", &panels)
}

#[test]
fn the_papers_means_are_against_no_saturation() {
    assert_eq!(published("off"), Some([1.0; 6]));
    assert_eq!(published("0").unwrap().map(ratio)[..3], ["0.57", "1.06", "1.79"]);
    assert_eq!(published("4"), None);
}
