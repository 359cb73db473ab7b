//! What to run: the programs in a folder, or those that a list names.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Outcome;

#[derive(Debug, Default, PartialEq)]
pub struct Suite {
    /// Where the programs run, and what paths are relative to.
    pub folder: PathBuf,
    pub benchmarks: Vec<Benchmark>,
    /// A line of output that holds one of these tells a time, and is not compared.
    timing_marks: Vec<String>,
}

#[derive(Debug, PartialEq)]
pub struct Benchmark {
    pub name: String,
    pub program: Program,
    pub arguments: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Program {
    /// A file or a folder.
    pub sources: PathBuf,
    pub main_class: String,
}

impl Program {
    pub fn build(&self, skipflow: &Path, output: &Path) -> Command {
        let mut command = Command::new(skipflow);
        command.arg("build").arg(&self.sources).args(["--main", &self.main_class, "-o"]).arg(output);
        command
    }
}

impl Suite {
    pub fn read(path: &Path) -> Outcome<Self> {
        let located = |problem: String| format!("{}: {problem}", path.display());
        let whole = path.canonicalize().map_err(|error| located(error.to_string()))?;
        let suite = match whole.parent().filter(|_| whole.is_file()) {
            Some(folder) => {
                fs::read_to_string(&whole).map_err(|error| error.to_string()).and_then(|it| Self::of_list(folder, &it))
            }
            None => Self::of_folder(&whole),
        };
        Some(suite.map_err(located)?).filter(|it| !it.benchmarks.is_empty()).ok_or(located("no programs".into()))
    }

    /// `Name.java` starts in `Name`, and a folder in `Main`. `Name.args` holds the arguments of either.
    fn of_folder(folder: &Path) -> Outcome<Self> {
        let mut benchmarks = Vec::new();
        for sources in entries(folder)?.into_iter().filter(|path| path.is_dir() || is_java(path)) {
            let name = sources.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            let arguments = fs::read_to_string(sources.with_extension("args")).unwrap_or_default();
            let arguments = arguments.split_whitespace().map(String::from).collect();
            let main_class = if sources.is_dir() { "Main".into() } else { name.clone() };
            benchmarks.push(Benchmark { name, program: Program { sources, main_class }, arguments });
        }
        Ok(Self { folder: folder.into(), benchmarks, timing_marks: Vec::new() })
    }

    fn of_list(folder: &Path, text: &str) -> Outcome<Self> {
        let mut suite = Self { folder: folder.into(), ..Self::default() };
        for (line, number) in text.lines().zip(1..).filter(|(line, _)| !line.starts_with('#')) {
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                [] => {}
                ["timing", mark] => suite.timing_marks.push(mark.into()),
                [name, sources, main_class, ref arguments @ ..] => suite.benchmarks.push(Benchmark {
                    name: name.into(),
                    program: Program { sources: folder.join(sources), main_class: main_class.into() },
                    arguments: arguments.iter().map(|&argument| argument.into()).collect(),
                }),
                _ => return Err(format!("line {number}: expected `NAME SOURCES CLASS ARGUMENT...` or `timing TEXT`")),
            }
        }
        Ok(suite)
    }

    /// The first pair of lines that differ, if any.
    pub fn difference<'a>(&self, expected: &'a str, actual: &'a str) -> Option<[&'a str; 2]> {
        let is_result = |line: &&str| !self.timing_marks.iter().any(|mark| line.contains(mark));
        let results = |text: &'a str| text.split_inclusive('\n').filter(is_result).chain(["(the end)"]);
        results(expected).zip(results(actual)).find(|(left, right)| left != right).map(Into::into)
    }
}

fn is_java(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "java")
}

/// In the order of their names.
pub fn entries(folder: &Path) -> Outcome<Vec<PathBuf>> {
    let listing = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = listing.map_err(|error| format!("{}: {error}", folder.display()))?;
    paths.sort();
    Ok(paths)
}

pub fn java_files(path: &Path) -> Outcome<Vec<PathBuf>> {
    Ok(files_below(path)?.into_iter().filter(|file| is_java(file)).collect())
}

/// The file itself, or those anywhere in the folder.
pub fn files_below(path: &Path) -> Outcome<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    Ok(entries(path)?.iter().map(|entry| files_below(entry)).collect::<Outcome<Vec<_>>>()?.concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_names_programs_and_their_arguments() {
        let suite = Suite::of_list(Path::new("/suite"), "# Sorting\n\nsmall src a.Sort 10 up\n").unwrap();
        let program = Program { sources: "/suite/src".into(), main_class: "a.Sort".into() };
        let arguments = vec!["10".into(), "up".into()];
        assert_eq!(suite.benchmarks, [Benchmark { name: "small".into(), program, arguments }]);
        assert!(Suite::of_list(Path::new("/"), "\nsmall src").unwrap_err().starts_with("line 2"));
    }

    #[test]
    fn outputs_may_differ_in_their_timings_alone() {
        let suite = Suite::of_list(Path::new("/"), "timing elapsed").unwrap();
        assert_eq!(suite.difference("7\nelapsed 3\n", "7\nelapsed 4\n"), None);
        assert_eq!(suite.difference("elapsed 3\n7\n", "elapsed 3\n8\n"), Some(["7\n", "8\n"]));
        assert_eq!(suite.difference("7\n8\n", "7\n"), Some(["8\n", "(the end)"]));
    }
}
