//! The type flow analysis paper's Tables 2 to 4: the time of each analysis, and its call edges against a real run's.

use super::Product;
use super::figures::{ANALYSIS_TIME, Column, Figure, Lack, Run, cell, code, count, mean, percent, quoted, seconds};
use super::lab::{Lab, Query};
use crate::Outcome;
use crate::table::Markdown;

const ANALYSES: [&str; 5] = ["cha", "rta", "vta", "tfa", "andersen"];

/// For each analysis: its mean seconds in Table 2, and its recall and precision in the last rows of Tables 3 and 4.
/// The paper has no RTA, and could not time VTA.
const PUBLISHED: [[Option<f64>; 3]; 5] = [
    [Some(0.32), Some(0.999), Some(0.674)],
    [None; 3],
    [None, Some(0.734), Some(0.957)],
    [Some(1.38), Some(0.930), Some(0.811)],
    [Some(81.44), Some(0.822), Some(0.853)],
];

const SHARES: [Column; 3] = [
    Column { heading: "Recall", pointer: "/recall", format: percent },
    Column { heading: "Precision", pointer: "/precision", format: percent },
    Column { heading: "Precision in the application", pointer: "/application_call_edges/precision", format: percent },
];

pub fn run(lab: &Lab) -> Outcome<Product> {
    let split = |runs: &Vec<Run>| (0..ANALYSES.len()).map(|at| runs[0].part(&format!("/analyses/{at}"))).collect();
    let runs: Vec<Vec<Run>> = lab.measure(&[Query::Verify { analyses: &ANALYSES }]).iter().map(split).collect();
    let shares = || SHARES.iter().map(|column| column.heading);

    let theirs = ["*Paper: s*", "*Recall*", "*Precision*"];
    let mut summary = Markdown::new(["Mean"], [ANALYSIS_TIME.heading].into_iter().chain(shares()).chain(theirs));
    for (position, (analysis, [time, recall, precision])) in ANALYSES.iter().zip(PUBLISHED).enumerate() {
        let ours = |column: &Column| mean(runs.iter().map(|it| it[position].figure(column.pointer)), column.format);
        let theirs = [time.map(|time| seconds(time * 1000.0)), recall.map(percent), precision.map(percent)];
        let theirs = theirs.map(|figure| quoted(figure.as_deref().unwrap_or("not in it")));
        summary.row([code(analysis)], [&ANALYSIS_TIME].into_iter().chain(&SHARES).map(ours).chain(theirs));
    }

    let counts = [ANALYSIS_TIME.heading, "Call edges", "Edges of the run"];
    let mut details = Markdown::new(["Program", "Analysis"], counts.into_iter().chain(shares()).chain(["Violations"]));
    for (subject, runs) in lab.subjects.iter().zip(&runs) {
        for (run, analysis) in runs.iter().zip(ANALYSES) {
            let edges = ["false_positives", "false_negatives"].map(|wrong| cell(edges(run, wrong), count));
            let cells = [ANALYSIS_TIME.cell(run)].into_iter().chain(edges).chain(SHARES.iter().map(|it| it.cell(run)));
            details.row([subject.title.clone(), code(analysis)], cells.chain([cell(violations(run), count)]));
        }
    }
    Ok(Product { blocks: vec![summary.finish(), details.finish()], ..Product::default() })
}

/// The edges that the analysis and the run have in common, and those of one kind that only one of them has.
fn edges(run: &Run, wrong: &str) -> Figure {
    Ok(run.figure("/call_edges/true_positives")? + run.figure(&format!("/call_edges/{wrong}"))?)
}

fn violations(run: &Run) -> Figure {
    let listed = run.report["violations"].as_array().map(|violations| violations.len() as f64);
    listed.ok_or(run.lack.unwrap_or(Lack::NotReported))
}
