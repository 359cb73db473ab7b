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

#[test]
fn columns_line_up() {
    let rows = [["name", "s"], ["a", "12.5"]].map(|row| row.map(String::from).to_vec());
    assert_eq!(render(&rows), "| name |    s |\n| ---- | ---: |\n| a    | 12.5 |\n");
}
