//! Rows of text: a name at the left, and cells aligned at the right.

use std::fmt;

use anstyle::{AnsiColor, Style};

const REMARK: Style = AnsiColor::Yellow.on_default();

#[derive(Default)]
pub(crate) struct Table {
    rows: Vec<Row>,
}

struct Row {
    style: Style,
    name: String,
    cells: Vec<String>,
    remark: String,
}

impl Table {
    pub fn row(&mut self, style: Style, name: impl ToString, cells: impl IntoIterator<Item: Into<String>>) {
        let cells = cells.into_iter().map(Into::into).collect();
        self.rows.push(Row { style, name: name.to_string(), cells, remark: String::new() });
    }

    /// A marked row, with words in place of its cells.
    pub fn remark(&mut self, name: impl ToString, remark: &str) {
        self.rows.push(Row { style: REMARK, name: name.to_string(), cells: Vec::new(), remark: format!("  {remark}") });
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name_width = self.rows.iter().map(|row| row.name.len()).max().unwrap_or(0);
        let width = |column| self.rows.iter().filter_map(|row| row.cells.get(column)).map(String::len).max();
        for Row { style, name, cells, remark } in &self.rows {
            write!(f, "{style}{name:name_width$}")?;
            for (column, cell) in cells.iter().enumerate() {
                write!(f, "  {cell:>0$}", width(column).unwrap_or(0))?;
            }
            writeln!(f, "{remark}{style:#}")?;
        }
        Ok(())
    }
}
