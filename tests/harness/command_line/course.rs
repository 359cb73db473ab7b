//! Every listing, change and output in the course is made afresh, and must be what the lesson shows.

use std::fs;
use std::path::{Path, PathBuf};

use crate::snapshots::{check_snapshot, replay};
use crate::support::repository;

pub fn lessons() -> Vec<PathBuf> {
    let entries = fs::read_dir(repository().join("examples/course")).unwrap();
    let mut folders: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).filter(|path| path.is_dir()).collect();
    folders.sort();
    folders
}

/// With line numbers, as the explanations refer to them.
fn listing(source: &str) -> String {
    source.lines().zip(1..).map(|(line, number)| format!("{number:2}  {line}").trim_end().to_owned() + "\n").collect()
}

/// From the first line that differs to the last.
fn change(old: &str, new: &str) -> String {
    let [old, new] = [old, new].map(|text| text.lines().collect::<Vec<_>>());
    let head = old.iter().zip(&new).take_while(|(one, other)| one == other).count();
    let tail = old[head..].iter().rev().zip(new[head..].iter().rev()).take_while(|(one, other)| one == other).count();
    let (removed, added) = (&old[head..old.len() - tail], &new[head..new.len() - tail]);
    let marked = removed.iter().map(|line| format!("-{line}\n")).chain(added.iter().map(|line| format!("+{line}\n")));
    format!("@@ line {} @@\n{}", head + 1, marked.collect::<String>())
}

/// The words after a block's fence say what it shows.
fn refresh(folder: &Path, lesson: &str) -> String {
    let read = |name: &str| fs::read_to_string(folder.join(name)).unwrap();
    let block = |text: &str| {
        let (label, content) = text.split_once('\n').unwrap();
        let content = match label.split(' ').collect::<Vec<_>>()[..] {
            ["console"] => replay(folder, content),
            ["java", file] => listing(&read(file)),
            ["diff", old, new] => change(&read(old), &read(new)),
            _ => panic!("{} has a block that no test checks: {label}", folder.display()),
        };
        format!("{label}\n{content}")
    };
    let parts = lesson.split("```").enumerate().map(|(at, part)| if at % 2 == 0 { part.into() } else { block(part) });
    parts.collect::<Vec<_>>().join("```")
}

#[test]
fn the_lessons_show_what_the_commands_print() {
    let check = |folder: &PathBuf| {
        let path = folder.join("README.md");
        let lesson = fs::read_to_string(&path).unwrap();
        assert!(lesson.matches("```console\n$ skipflow").count() >= 2, "{} runs too little", path.display());
        check_snapshot(&path, &refresh(folder, &lesson)).err()
    };
    let faults: Vec<String> = lessons().iter().filter_map(check).collect();
    assert!(faults.is_empty(), "{}\nread the lesson again after SKIPFLOW_BLESS=1 has rewritten it", faults.join("\n"));
}

#[test]
fn the_index_links_to_every_lesson() {
    let index = fs::read_to_string(repository().join("examples/course/README.md")).unwrap();
    assert!(lessons().len() >= 10);
    for folder in lessons() {
        let link = format!("]({}/README.md)", folder.file_name().unwrap().display());
        assert!(index.contains(&link), "the index lacks {link}");
    }
}
