//! `explore`. What the page does is tested in a browser, by the scripts in `tests/browser`.

use std::fs;
use std::io::Write;

use crate::support::{finish, has_tool, repository};
use crate::with_hello;

#[test]
fn the_page_is_one_file_and_always_the_same() {
    let scratch = with_hello();
    scratch.skipflow(&["explore", "Hello.java"]).exits(0).says("Hello.html");
    scratch.skipflow(&["explore", "Hello.java", "-o", "again.html"]).exits(0);
    let [page, again] = ["Hello.html", "again.html"].map(|name| fs::read_to_string(scratch.path(name)).unwrap());
    assert!(page == again, "two runs wrote different pages");
    assert!(page.contains("default-src 'none'"));
    assert_eq!(fs::read_dir(scratch.path("")).unwrap().count(), 3);
}

#[test]
fn the_page_never_replaces_an_input() {
    with_hello().skipflow(&["explore", "Hello.java", "-o", "Hello.java"]).exits(2).says("one of the input files");
}

#[test]
fn the_page_works_in_a_browser() {
    run_in_browser("explorer.test.js");
}

#[test]
fn the_points_to_graph_works_in_a_browser() {
    run_in_browser("explorer-points-to.test.js");
}

/// Runs a script of `tests/browser`.
pub fn run_in_browser(script: &str) {
    if !has_tool("node") || !has_tool("chromium") {
        return;
    }
    if !repository().join("node_modules/playwright-core").is_dir() {
        assert!(std::env::var_os("CI").is_none(), "`npm ci` has not been run, and CI is set");
        let _ = writeln!(std::io::stderr(), "skipped: the browser tests need `npm ci`");
        return;
    }
    let scratch = with_hello();
    let mut node = scratch.command("node");
    node.arg(repository().join("tests/browser").join(script)).env("SKIPFLOW", env!("CARGO_BIN_EXE_skipflow"));
    let finished = finish(&mut node);
    assert_eq!(finished.status, Some(0), "{}{}", finished.text(), finished.stderr);
}
