//! The README's table: the size of each application's executable, under each analysis.

use super::figures::{SIZE, code, mean_ratio};
use super::lab::{Lab, Query};
use super::{Product, skipflow};
use crate::Outcome;
use crate::table::{Markdown, ratio};
use skipflow::BUILDS;

pub fn run(lab: &Lab) -> Outcome<Product> {
    // These are the builds of Table 1, so they cost nothing once that has been measured.
    let builds = skipflow::builds(lab);
    let unanalysed = lab.measure(&[Query::Build { options: "none", round: 0 }]);
    let heading = ["none"].into_iter().chain(BUILDS.map(|(options, _)| options)).map(code);
    let mut table = Markdown::new(["Program"], heading);
    for ((subject, runs), none) in lab.subjects.iter().zip(&builds).zip(&unanalysed) {
        let cells = runs.iter().zip(BUILDS).map(|(run, (_, baseline))| match baseline {
            Some(baseline) => SIZE.cell_against(run, &runs[baseline], ratio),
            None => SIZE.cell(run),
        });
        table.row([subject.title.clone()], [SIZE.cell(&none[0].part("/variants/0"))].into_iter().chain(cells));
    }
    let mean = |build: usize, baseline: usize| {
        mean_ratio(builds.iter().map(|runs| SIZE.ratio(&runs[build], &runs[baseline])), ratio)
    };
    let means = (0..).zip(BUILDS).map(|(build, (_, baseline))| baseline.map_or(String::new(), |it| mean(build, it)));
    table.row(["Geometric mean".into()], [String::new()].into_iter().chain(means));
    Ok(Product { blocks: vec![table.finish()], ..Product::default() })
}
