//! Files that show commands with their output.

use std::fs;
use std::path::Path;

use crate::support::{Scratch, finish};

/// Holds a file against what it should be, or with `SKIPFLOW_BLESS` set rewrites it.
pub fn check_snapshot(path: &Path, actual: &str) -> Result<(), String> {
    let expected = fs::read_to_string(path).unwrap();
    if expected != actual && std::env::var_os("SKIPFLOW_BLESS").is_some() {
        fs::write(path, actual).unwrap();
    } else if expected != actual {
        let same = expected.lines().zip(actual.lines()).take_while(|(one, other)| one == other).count();
        let [expected, actual] = [&*expected, actual].map(|text| text.lines().nth(same).unwrap_or("(the end)"));
        return Err(format!("{}:{}\n   has: {expected}\n  gets: {actual}", path.display(), same + 1));
    }
    Ok(())
}

/// Runs each line that begins with `$ skipflow` in `folder`, and gives those lines with what they print.
pub fn replay(folder: &Path, transcript: &str) -> String {
    let run = |line: &str| {
        let call = line.strip_prefix("$ skipflow ").unwrap_or_else(|| panic!("only skipflow can be run: {line}"));
        let finished = finish(Scratch::new().compiler().current_dir(folder).args(call.split_whitespace())).exits(0);
        format!("{line}\n{}{}", finished.text(), finished.stderr)
    };
    transcript.lines().filter(|line| line.starts_with("$ ")).map(run).collect::<Vec<_>>().join("\n")
}
