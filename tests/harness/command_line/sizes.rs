//! `size`.

use serde_json::Value;

use crate::support::repository;
use crate::with_hello;

fn children(node: &Value) -> &[Value] {
    node["children"].as_array().unwrap()
}

/// The bytes of the leaves under one analysis. Every node on the way must hold the sum of its own.
fn sum(node: &Value, column: usize) -> u64 {
    let own = node["bytes"][column].as_u64().unwrap();
    if !children(node).is_empty() {
        assert_eq!(children(node).iter().map(|child| sum(child, column)).sum::<u64>(), own, "{}", node["name"]);
    }
    own
}

fn find<'a>(node: &'a Value, names: &[&str]) -> &'a Value {
    names.iter().fold(node, |node, name| children(node).iter().find(|child| child["name"] == *name).expect(name))
}

#[test]
fn the_parts_sum_to_the_size_of_each_file() {
    let scratch = with_hello();
    let source = repository().join("examples/course/07-predicates/Studio.java");
    let source = source.to_str().unwrap();
    for target in ["x86_64", "aarch64"] {
        let call = ["size", source, "--analysis", "pta,skipflow", "--target", target, "--json"];
        let tree = scratch.skipflow(&call).exits(0).json()["tree"].take();
        for (column, analysis) in ["pta", "skipflow"].into_iter().enumerate() {
            scratch.skipflow(&["build", source, "--analysis", analysis, "--target", target, "-o", "built"]).exits(0);
            assert_eq!(sum(&tree, column), scratch.path("built").metadata().unwrap().len(), "{analysis} {target}");
        }
        let removed = find(&tree, &["application", "WindowDisplay", "show(java.lang.String)"]);
        assert!(sum(removed, 0) > 0 && sum(removed, 1) == 0, "{removed}");
        assert_eq!(find(&tree, &["library", "java.lang", "String"])["kind"], "class");
    }
}

#[test]
fn the_rows_under_a_heading_sum_to_it_even_when_some_are_left_out() {
    let text = with_hello().skipflow(&["size", "Hello.java", "--by", "method", "--top", "2"]).exits(0).text();
    let row = |line: &str| {
        let (cells, name) = line.split_once("%  ").unwrap();
        let bytes: u64 = cells.split_whitespace().next().unwrap().replace(',', "").parse().unwrap();
        ((name.len() - name.trim_start().len()) / 2, bytes)
    };
    let rows: Vec<(usize, u64)> = text.lines().skip(1).map(row).collect();
    assert!(text.contains(" more)") && text.contains("main(java.lang.String[])"), "{text}");
    for (at, &(depth, bytes)) in rows.iter().enumerate() {
        let below = rows[at + 1..].iter().take_while(|row| row.0 > depth).filter(|row| row.0 == depth + 1);
        assert!([0, bytes].contains(&below.map(|row| row.1).sum()), "row {at} of\n{text}");
    }
}
