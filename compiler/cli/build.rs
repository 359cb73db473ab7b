//! Embeds the lessons of the course, so that an installed `skipflow playground` has them.
//!
//! A package can hold only files below its own folder. So `course` is a symbolic link to `examples/course`, which
//! `cargo package` replaces with the files.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Where Git makes no links, `course` is a plain file.
    let course = if fs::metadata("course")?.is_dir() { "course" } else { "../../examples/course" };
    println!("cargo::rerun-if-changed={course}");
    let mut files = Vec::new();
    for lesson in fs::read_dir(PathBuf::from(env::var("CARGO_MANIFEST_DIR")?).join(course))? {
        let lesson = lesson?;
        for file in fs::read_dir(lesson.path()).into_iter().flatten() {
            let file = file?;
            if file.path().extension().is_some_and(|extension| ["md", "java", "py"].iter().any(|it| extension == *it)) {
                files.push((lesson.file_name(), file.file_name(), file.path()));
            }
        }
    }
    files.sort();
    let mut table = String::from("&[\n");
    for (lesson, name, path) in files {
        writeln!(table, "({lesson:?}, {name:?}, include_str!({path:?})),")?;
    }
    table.push(']');
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("course.rs"), table)?)
}
