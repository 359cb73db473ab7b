//! The SkipFlow paper's Table 1: what SkipFlow saves against an ordinary points-to analysis.

use super::Product;
use super::figures::{
    ANALYSIS_TIME, Column, METHODS, NULL_CHECKS, POLY_CALLS, Run, SIZE, TYPE_CHECKS, cell, change, code, count, mean,
    quoted, seconds,
};
use super::lab::{Lab, Query};
use crate::Outcome;
use crate::process::median;
use crate::table::Markdown;

/// The options of each build, and the position of the baseline that is fair to it.
pub const BUILDS: [(&str, Option<usize>); 4] =
    [("pta", None), ("skipflow", Some(0)), ("pta --with snapshot", None), ("skipflow-plus", Some(2))];

const COLUMNS: [Column; 8] = [
    ANALYSIS_TIME,
    Column { heading: "Total, s", pointer: "/total_ms", format: seconds },
    METHODS,
    TYPE_CHECKS,
    NULL_CHECKS,
    Column::count("Primitive checks", "/metrics/primitive_checks"),
    POLY_CALLS,
    SIZE,
];
/// The positions of the columns that the summary shows.
const SUMMED_UP: [usize; 2] = [2, 7];

/// Two rows of the paper's Table 1, in the order of [`COLUMNS`]: seconds, thousands, and at last megabytes.
struct Published {
    /// Our workload of the same program.
    workload: &'static str,
    benchmark: &'static str,
    pta: [f64; 8],
    skipflow: [f64; 8],
    /// In percent. The paper computed it before it rounded the figures.
    change: [f64; 8],
}

const PUBLISHED: [Published; 6] = [
    Published {
        workload: "sunflow",
        benchmark: "sunflow",
        pta: [19.0, 124.0, 56.7, 20.3, 72.0, 92.2, 13.4, 65.0],
        skipflow: [12.0, 79.0, 27.1, 8.3, 25.4, 44.4, 4.4, 32.0],
        change: [-35.4, -36.0, -52.3, -58.9, -64.7, -51.9, -67.3, -50.5],
    },
    Published {
        workload: "h2",
        benchmark: "h2",
        pta: [15.0, 96.0, 43.3, 21.7, 49.3, 59.5, 10.3, 65.0],
        skipflow: [15.0, 93.0, 40.0, 19.1, 44.3, 54.6, 9.4, 61.0],
        change: [0.0, -3.2, -7.6, -11.8, -10.2, -8.3, -9.2, -5.8],
    },
    Published {
        workload: "lucene",
        benchmark: "luindex",
        pta: [8.0, 57.0, 31.2, 9.4, 29.7, 45.2, 6.0, 44.0],
        skipflow: [8.0, 56.0, 30.0, 9.0, 28.1, 43.3, 5.7, 43.0],
        change: [5.3, -1.5, -3.9, -4.3, -5.4, -4.1, -5.8, -2.6],
    },
    Published {
        workload: "lucene",
        benchmark: "lusearch",
        pta: [11.0, 73.0, 29.2, 9.0, 25.9, 42.6, 5.1, 40.0],
        skipflow: [12.0, 72.0, 28.2, 8.7, 24.8, 41.0, 4.9, 39.0],
        change: [4.1, -1.2, -3.5, -3.9, -4.2, -3.7, -4.7, -1.6],
    },
    Published {
        workload: "xalan",
        benchmark: "xalan",
        pta: [16.0, 109.0, 49.0, 22.9, 64.1, 76.4, 14.9, 63.0],
        skipflow: [16.0, 99.0, 40.6, 18.8, 50.5, 63.3, 11.3, 55.0],
        change: [-0.5, -8.8, -17.0, -17.8, -21.2, -17.2, -23.9, -13.2],
    },
    Published {
        workload: "fop",
        benchmark: "fop",
        pta: [27.0, 179.0, 96.1, 39.2, 129.4, 137.8, 31.4, 136.0],
        skipflow: [28.0, 171.0, 89.3, 35.9, 117.8, 125.4, 28.9, 129.0],
        change: [1.3, -4.6, -7.1, -8.4, -8.9, -9.0, -8.0, -5.2],
    },
];

/// For each subject, the run of each of the [`BUILDS`], with the median times of all rounds.
pub fn builds(lab: &Lab) -> Vec<Vec<Run>> {
    let round = |round| BUILDS.map(|(options, _)| Query::Build { options, round });
    let queries: Vec<Query> = (0..lab.settings.runs).flat_map(round).collect();
    let of_subject = |runs: &Vec<Run>| {
        let rounds = |build| runs.iter().skip(build).step_by(BUILDS.len()).map(|run| run.part("/variants/0"));
        (0..BUILDS.len()).map(|build| with_median_times(rounds(build).collect())).collect()
    };
    lab.measure(&queries).iter().map(of_subject).collect()
}

/// A build counts only if every round of it finished. `rounds` is not empty.
fn with_median_times(rounds: Vec<Run>) -> Run {
    let mut run = rounds.iter().find(|run| run.lack.is_some()).unwrap_or(&rounds[0]).clone();
    for Column { pointer, .. } in &COLUMNS[..2] {
        let times: Result<Vec<f64>, _> = rounds.iter().map(|round| round.figure(pointer)).collect();
        if let (Ok(times), Some(time)) = (times, run.report.pointer_mut(pointer)) {
            *time = median(times).into();
        }
    }
    run
}

pub fn run(lab: &Lab) -> Outcome<Product> {
    let builds = builds(lab);
    let caption = match lab.settings.runs {
        1 => "These are all the columns of Table 1.".into(),
        runs => format!("These are all the columns of Table 1. A time is the median of {runs} runs."),
    };
    Ok(Product { blocks: vec![summary(lab, &builds), caption, details(lab, &builds)], ..Product::default() })
}

fn published(workload: &str) -> impl Iterator<Item = &'static Published> {
    PUBLISHED.iter().filter(move |row| row.workload == workload)
}

fn summary(lab: &Lab, builds: &[Vec<Run>]) -> String {
    let heading =
        ["Methods: *paper*", "`skipflow`", "`skipflow-plus`", "Size: *paper*", "`skipflow`", "`skipflow-plus`"];
    let mut table = Markdown::new(["Change against the baseline"], heading);
    let mut rows: Vec<Vec<String>> = lab.subjects.iter().map(|subject| vec![subject.title.clone()]).collect();
    let mut means = vec!["Mean".to_owned()];
    let listed = |ratios: Vec<String>| quoted(if ratios.is_empty() { "not in it".into() } else { ratios.join(", ") });
    for column in SUMMED_UP {
        let theirs = |name| published(name).map(move |row| 1.0 + row.change[column] / 100.0);
        for (row, subject) in rows.iter_mut().zip(&lab.subjects) {
            row.push(listed(theirs(&subject.name).map(change).collect()));
        }
        // A program with two benchmarks in the paper counts once, as it does on our side.
        let each = lab.subjects.iter().map(|subject| theirs(&subject.name).collect::<Vec<_>>());
        let each: Vec<_> = each.filter(|ratios| !ratios.is_empty()).map(|ratios| Ok(median(ratios))).collect();
        means.push(listed(Vec::from_iter((!each.is_empty()).then(|| mean(each, change)))));

        for (build, baseline) in (0..).zip(BUILDS).filter_map(|(build, (_, baseline))| Some((build, baseline?))) {
            let ratios = builds.iter().map(|runs| COLUMNS[column].ratio(&runs[build], &runs[baseline]));
            rows.iter_mut().zip(ratios.clone()).for_each(|(row, ratio)| row.push(cell(ratio, change)));
            means.push(mean(ratios, change));
        }
    }
    rows.into_iter().chain([means]).for_each(|mut row| table.row([row.remove(0)], row));
    table.finish()
}

fn details(lab: &Lab, builds: &[Vec<Run>]) -> String {
    let mut table = Markdown::new(["Program", "Analysis"], COLUMNS.map(|column| column.heading));
    for (subject, runs) in lab.subjects.iter().zip(builds) {
        for (run, (options, baseline)) in runs.iter().zip(BUILDS) {
            let against = |column: &Column, baseline: usize| column.cell_against(run, &runs[baseline], change);
            let cell = |column: &Column| baseline.map_or_else(|| column.cell(run), |it| against(column, it));
            table.row([subject.title.clone(), code(options)], COLUMNS.iter().map(cell));
        }
        for row in published(&subject.name) {
            let figure = |column: usize, figure: f64| count(if column < 2 { figure } else { figure * 1000.0 });
            let pta = |column: usize| quoted(figure(column, row.pta[column]));
            let skipflow = |column: usize| {
                quoted(format!("{} ({:+.1}%)", figure(column, row.skipflow[column]), row.change[column]))
            };
            table.row([quoted(row.benchmark), quoted("PTA")], (0..COLUMNS.len()).map(pta));
            table.row([quoted(row.benchmark), quoted("SkipFlow")], (0..COLUMNS.len()).map(skipflow));
        }
    }
    table.finish()
}

/// This would catch most slips in copying the table.
#[test]
fn the_papers_changes_agree_with_its_rounded_figures() {
    for Published { benchmark, pta, skipflow, change, .. } in PUBLISHED {
        for column in 0..COLUMNS.len() {
            let rounding = if (2..7).contains(&column) { 0.1 } else { 1.0 };
            let computed = pta[column] * (1.0 + change[column] / 100.0);
            assert!((computed - skipflow[column]).abs() < rounding + pta[column] / 2000.0, "{benchmark} {column}");
        }
    }
}
