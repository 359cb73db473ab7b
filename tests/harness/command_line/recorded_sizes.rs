//! No example's executable may grow past the size in `tests/sizes.txt`. `SKIPFLOW_BLESS=1` rewrites that file.

use std::fs;

use crate::support::{Scratch, repository};

const TARGETS: [&str; 2] = ["x86_64", "aarch64"];

fn sizes(example: &str) -> [u64; 2] {
    let (scratch, source) = (Scratch::new(), repository().join("examples").join(example));
    TARGETS.map(|target| {
        let source = source.to_str().unwrap();
        scratch.skipflow(&["build", source, "--analysis", "skipflow-plus", "--target", target, "-o", "out"]).exits(0);
        fs::metadata(scratch.path("out")).unwrap().len()
    })
}

#[test]
fn no_example_outgrows_its_recorded_size() {
    let names = fs::read_dir(repository().join("examples")).unwrap().map(|entry| entry.unwrap().file_name());
    let mut examples: Vec<String> = names.map(|name| name.into_string().unwrap()).collect();
    examples.retain(|name| name.ends_with(".java"));
    examples.sort();
    let measured: Vec<(&str, [u64; 2])> = examples.iter().map(|name| (name.as_str(), sizes(name))).collect();
    let hello = measured.iter().find(|(name, _)| *name == "Hello.java").unwrap().1;
    assert!(hello.iter().all(|&size| size <= 4096), "hello world takes {hello:?} bytes");

    let path = repository().join("tests/sizes.txt");
    if std::env::var_os("SKIPFLOW_BLESS").is_some() {
        let row = |name: &str, [first, second]: [String; 2]| format!("{name:<24}{first:>8}{second:>8}\n");
        let rows: String = measured.iter().map(|(name, sizes)| row(name, sizes.map(|size| size.to_string()))).collect();
        fs::write(&path, row("example", TARGETS.map(String::from)) + &rows).unwrap();
    }
    let table = fs::read_to_string(path).unwrap();
    for (name, sizes) in measured {
        let row = table.lines().find_map(|line| line.strip_prefix(name)).unwrap_or_default();
        let recorded: Vec<u64> = row.split_whitespace().map(|size| size.parse().unwrap()).collect();
        assert!(
            recorded.len() == sizes.len() && sizes.iter().zip(&recorded).all(|(size, most)| size <= most),
            "{name} takes {sizes:?} bytes for {TARGETS:?}, and {recorded:?} are recorded; SKIPFLOW_BLESS=1 accepts that"
        );
    }
}
