//! What a save writes, and what it leaves alone.

use std::fs;

use serde_json::{Value, json};

use super::{Answer, Playground, names_in};
use crate::support::Scratch;

fn version(playground: &Playground, name: &str) -> Value {
    let files = playground.json("files");
    files["files"].as_array().unwrap().iter().find(|file| file["name"] == name).unwrap()["version"].clone()
}

fn save(playground: &Playground, name: &str, text: &str, version: &Value) -> Answer {
    playground.post("save", &json!({ "name": name, "text": text, "version": version }))
}

fn text_of(scratch: &Scratch, name: &str) -> String {
    fs::read_to_string(scratch.path(name)).unwrap()
}

#[test]
fn a_file_that_changed_on_disk_is_not_overwritten() {
    let scratch = Scratch::new();
    scratch.write("A.java", "first");
    let playground = Playground::start(&scratch, &["A.java"]);
    let first = version(&playground, "A.java");
    let saved: Value = serde_json::from_str(&save(&playground, "A.java", "second", &first).is(200, "").body).unwrap();
    assert_eq!((text_of(&scratch, "A.java"), &saved["version"]), ("second".into(), &version(&playground, "A.java")));
    scratch.write("A.java", "theirs");
    for stale in [&first, &saved["version"], &Value::Null] {
        save(&playground, "A.java", "mine", stale).is(409, "changed on disk");
    }
    assert_eq!(text_of(&scratch, "A.java"), "theirs");
    fs::remove_file(scratch.path("A.java")).unwrap();
    save(&playground, "A.java", "mine", &first).is(200, "");
    assert_eq!((text_of(&scratch, "A.java"), names_in(&scratch, "")), ("mine".into(), vec!["A.java".into()]));
}

#[test]
fn a_new_file_has_a_plain_name_and_replaces_nothing() {
    let scratch = Scratch::new();
    scratch.write("src/A.java", "opened");
    scratch.write("src/Other.java", "not opened");
    let playground = Playground::start(&scratch, &["src/A.java"]);
    let absolute = scratch.path("B.java");
    for name in ["../B.java", "src/B.java", absolute.to_str().unwrap(), "..\\B.java", ".B.java", "B.sh", ".java", ""] {
        save(&playground, name, "new", &Value::Null).is(403, "not a plain name");
    }
    save(&playground, "Other.java", "new", &Value::Null).is(409, "exists");
    save(&playground, "B.java", "new", &Value::Null).is(200, "");
    save(&playground, "B.java", "newer", &version(&playground, "B.java")).is(200, "");
    let copy = |name| playground.post("save", &json!({ "name": name, "text": "copy", "copy": true }));
    copy("B.java").is(409, "exists");
    copy("C.java").is(200, "");
    assert_eq!(playground.json("files")["files"].as_array().unwrap().len(), 2);
    assert_eq!(names_in(&scratch, ""), ["src"]);
    let texts: Vec<_> =
        names_in(&scratch, "src").iter().map(|name| text_of(&scratch, &format!("src/{name}"))).collect();
    assert_eq!(texts, ["opened", "newer", "copy", "not opened"]);
}

#[test]
fn a_save_keeps_line_ends_and_never_changes_an_encoding() {
    let scratch = Scratch::new();
    scratch.write("Windows.java", "\u{feff}one\r\ntwo\r\n");
    scratch.write("Latin.java", b"caf\xe9");
    let playground = Playground::start(&scratch, &["."]);
    assert_eq!(playground.json("files")["files"][1]["text"], "one\ntwo\n");
    save(&playground, "Windows.java", "one\nthree\n", &version(&playground, "Windows.java")).is(200, "");
    assert_eq!(text_of(&scratch, "Windows.java"), "\u{feff}one\r\nthree\r\n");
    save(&playground, "Latin.java", "tea", &version(&playground, "Latin.java")).is(409, "not in UTF-8");
}

#[cfg(unix)]
#[test]
fn a_save_is_one_step_and_keeps_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let scratch = Scratch::new();
    let set_mode = |mode| fs::set_permissions(scratch.path("real/A.java"), fs::Permissions::from_mode(mode)).unwrap();
    scratch.write("real/A.java", "old");
    scratch.write("secret", "marmalade");
    set_mode(0o640);
    symlink("real/A.java", scratch.path("A.java")).unwrap();
    let playground = Playground::start(&scratch, &["A.java"]);
    let opened_before = fs::File::open(scratch.path("A.java")).unwrap();
    save(&playground, "A.java", "new", &version(&playground, "A.java")).is(200, "");
    // The new text took the name whole; the old file was never written to.
    assert_eq!(std::io::read_to_string(opened_before).unwrap(), "old");
    assert!(scratch.path("A.java").is_symlink() && text_of(&scratch, "real/A.java") == "new");
    assert_eq!(scratch.path("A.java").metadata().unwrap().permissions().mode() & 0o777, 0o640);
    set_mode(0o440);
    save(&playground, "A.java", "newer", &version(&playground, "A.java")).is(409, "read-only");

    // A link that appears later leads neither a read nor a write to a file that was not given.
    fs::remove_file(scratch.path("real/A.java")).unwrap();
    symlink("../secret", scratch.path("real/A.java")).unwrap();
    symlink("elsewhere", scratch.path("B.java")).unwrap();
    assert_eq!(playground.json("files")["files"][0]["text"], Value::Null);
    save(&playground, "A.java", "newer", &Value::Null).is(500, "not an ordinary file");
    save(&playground, "B.java", "newer", &Value::Null).is(409, "exists");
    assert!(text_of(&scratch, "secret") == "marmalade" && !scratch.path("elsewhere").exists());
}
