//! Embeds every Java file under `java/` in a table sorted by class name.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn collect(folder: &Path, package: &str, classes: &mut Vec<(String, PathBuf)>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = format!("{package}{}", path.file_stem().unwrap_or_default().to_string_lossy());
        if path.is_dir() {
            collect(&path, &format!("{name}."), classes)?;
        } else if path.extension().is_some_and(|extension| extension == "java") {
            classes.push((name, path));
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=java");
    let mut classes = Vec::new();
    collect(&Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("java"), "", &mut classes)?;
    classes.sort();
    let mut table = String::from("&[\n");
    for (name, path) in classes {
        writeln!(table, "({name:?}, include_str!({path:?})),")?;
    }
    table.push(']');
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("classes.rs"), table)?)
}
