//! The path-sensitivity paper's Tables II to IV: what filters at branches gain, beside what contexts gain.

use super::Product;
use super::figures::{ANALYSIS_TIME, Column, change, code, mean, percent, quoted};
use super::lab::{Lab, Query};
use crate::Outcome;
use crate::table::Markdown;

/// The first is what the others are measured against. Each has the paper's means, in the order of the summary's
/// columns. The paper gives no mean time for contexts against none.
const ANALYSES: [(&str, [&str; 6]); 3] = [
    ("andersen", ["+0.0%", "+0.0%", "+0.0%", "34.5%", "15.0%", "81.0%"]),
    ("andersen-paths", ["+9%", "-3.5%", "-1.1%", "45.4%", "15.7%", "83.7%"]),
    ("1-obj", ["not in it", "-40.1%", "-54.1%", "37.0%", "20.2%", "81.7%"]),
];

/// The summary shows these as changes.
const AMOUNTS: [Column; 3] = [
    ANALYSIS_TIME,
    Column::count("OEdge", "/object_metrics/object_call_edges"),
    Column::count("Heap", "/object_metrics/heap"),
];

/// The compiler counts what may fail, and the paper what is safe.
const SHARES: [Column; 3] = [
    Column { heading: "Safe casts", pointer: "/clients/failing_casts/share", format: |it| percent(1.0 - it) },
    Column { heading: "Dead code", pointer: "/clients/dead_accesses/share", format: percent },
    Column { heading: "Safe accesses", pointer: "/clients/null_accesses/share", format: |it| percent(1.0 - it) },
];

pub fn run(lab: &Lab) -> Outcome<Product> {
    let runs = lab.measure(&ANALYSES.map(|(analysis, _)| Query::Count { options: analysis.into() }));
    let headings = || AMOUNTS.iter().chain(&SHARES).map(|column| column.heading);

    let mut summary = Markdown::new(["Mean"], ["Analysis time"].into_iter().chain(headings().skip(1)));
    for (position, (analysis, published)) in ANALYSES.iter().enumerate() {
        let amount = |column: &Column| mean(runs.iter().map(|it| column.ratio(&it[position], &it[0])), change);
        let share = |column: &Column| mean(runs.iter().map(|it| it[position].figure(column.pointer)), column.format);
        summary.row([code(analysis)], AMOUNTS.iter().map(amount).chain(SHARES.iter().map(share)));
        summary.row([quoted(format!("{analysis}, paper"))], published.map(quoted));
    }

    let mut details = Markdown::new(["Program", "Analysis"], headings());
    for (subject, runs) in lab.subjects.iter().zip(&runs) {
        for (position, (run, (analysis, _))) in runs.iter().zip(ANALYSES).enumerate() {
            let amount =
                |it: &Column| if position == 0 { it.cell(run) } else { it.cell_against(run, &runs[0], change) };
            let cells = AMOUNTS.iter().map(amount).chain(SHARES.iter().map(|column| column.cell(run)));
            details.row([subject.title.clone(), code(analysis)], cells);
        }
    }
    Ok(Product { blocks: vec![summary.finish(), details.finish()], ..Product::default() })
}
