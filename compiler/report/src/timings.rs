//! What each phase of a command took.

use std::collections::BTreeMap;
use std::time::Duration;

use anstyle::Style;
use skipflow_source::phase::Phase;

use crate::table::Table;
use crate::units;

#[derive(Clone, Copy, Debug, Default)]
pub struct Spent {
    pub wall: Duration,
    /// Of all threads.
    pub processor: Duration,
}

pub fn text(phases: &BTreeMap<Phase, Spent>, total: Spent) -> String {
    let cells = |spent: Spent| [spent.wall, spent.processor].map(units::time);
    let mut table = Table::default();
    table.row(Style::new().bold(), "phase", ["wall", "cpu"]);
    phases.iter().for_each(|(phase, &spent)| table.row(Style::new(), phase, cells(spent)));
    table.row(Style::new().bold(), "total", cells(total));
    table.to_string()
}
