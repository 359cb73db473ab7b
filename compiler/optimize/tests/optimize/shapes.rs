//! What remains of small programs. Each file in `shapes/` holds a program and then, after a line
//! `// after ANALYSIS`, its application's methods as that analysis leaves them. Set `UPDATE_EXPECT=1` to rewrite those.

use std::fs;
use std::path::Path;

use skipflow_analysis::Options;
use skipflow_ir::text;
use skipflow_optimize::Inlining;

use crate::{optimized, parse};

const MARK: &str = "// after ";

#[test]
fn each_program_shrinks_as_written() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/optimize/shapes");
    let paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(!paths.is_empty());
    for path in paths {
        let written = fs::read_to_string(&path).unwrap();
        let source = written.split(MARK).next().unwrap();
        let inlining = if path.ends_with("inlining.ssa") { Inlining::ForSize } else { Inlining::Off };
        let mut actual = source.to_owned();
        for analysis in written.lines().filter_map(|line| line.strip_prefix(MARK)) {
            let program = optimized(&parse(source), analysis.parse().unwrap(), &Options::default(), inlining);
            actual += &format!("{MARK}{analysis}\n");
            for (method, data) in program.methods.iter() {
                if data.body.is_some() && program.is_application_method(method) {
                    actual.extend(text::print_method(&program, method).lines().map(|line| format!("// {line}\n")));
                }
            }
        }
        assert_ne!(actual, source, "{} names no analysis", path.display());
        if std::env::var_os("UPDATE_EXPECT").is_some() {
            fs::write(&path, actual).unwrap();
        } else {
            assert!(actual == written, "{} should now be:\n{actual}", path.display());
        }
    }
}
