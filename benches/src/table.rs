//! Markdown tables, which read well on a terminal too.

/// Prints nothing if there are no rows.
pub fn print(title: &str, heading: &[&str], rows: impl IntoIterator<Item = Vec<String>>) {
    let rows: Vec<Vec<String>> = [heading.iter().map(|&cell| cell.into()).collect()].into_iter().chain(rows).collect();
    if rows.len() > 1 {
        print!("\n{title}\n\n{}", render(&rows));
    }
}

pub fn ratio(ratio: f64) -> String {
    format!("{ratio:.2}")
}

pub fn seconds(seconds: f64) -> String {
    format!("{seconds:.3}")
}

/// The first row is the heading. The first column is set to the left, and the others to the right.
fn render(rows: &[Vec<String>]) -> String {
    let width = |column| rows.iter().filter_map(|row| row.get(column)).map(String::len).fold(3, usize::max);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let rule = |(column, &width): (usize, &usize)| "-".repeat(width - 1) + if column == 0 { "-" } else { ":" };
    let rule: Vec<String> = widths.iter().enumerate().map(rule).collect();
    let mut text = String::new();
    for row in [&rows[0], &rule].into_iter().chain(&rows[1..]) {
        for (column, &width) in widths.iter().enumerate() {
            let cell = row.get(column).map_or("", String::as_str);
            text += &if column == 0 { format!("| {cell:<width$} ") } else { format!("| {cell:>width$} ") };
        }
        text += "|\n";
    }
    text
}

/// A table for a page. Its cells are not padded, so a change of one figure changes one line.
pub struct Markdown<const LABELS: usize>(Vec<String>);

impl<const LABELS: usize> Markdown<LABELS> {
    /// The columns of labels are set to the left, and those of figures to the right.
    pub fn new(labels: [&str; LABELS], figures: impl IntoIterator<Item: Into<String>>) -> Self {
        let figures: Vec<String> = figures.into_iter().map(Into::into).collect();
        let rule = format!("|{}{}", "---|".repeat(LABELS), "--:|".repeat(figures.len()));
        let mut table = Self(Vec::new());
        table.row(labels.map(String::from), figures);
        table.0.push(rule);
        table
    }

    pub fn row(&mut self, labels: [String; LABELS], figures: impl IntoIterator<Item = String>) {
        self.0.push(format!("| {} |", Vec::from_iter(labels.into_iter().chain(figures)).join(" | ")));
    }

    pub fn finish(self) -> String {
        self.0.join("\n")
    }

    /// A long table, which a browser shows only when asked.
    pub fn folded(self) -> String {
        format!("<details><summary>The figures of each program</summary>\n\n{}\n\n</details>", self.finish())
    }
}

#[test]
fn columns_line_up() {
    let rows = [["name", "s"], ["a", "12.5"]].map(|row| row.map(String::from).to_vec());
    assert_eq!(render(&rows), "| name |    s |\n| ---- | ---: |\n| a    | 12.5 |\n");
}
