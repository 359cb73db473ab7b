//! How often `trace` compiles a program that finds its classes by name.

use std::fs;

use serde_json::{Value, json};

use super::assembler::{Class, jar};
use crate::program;
use crate::support::Scratch;

/// Makes an object of each class that an argument names, or that a word of a resource does after `@`.
const BODY: &str = r#"
    for (String argument : args) {
        String names = argument;
        if (argument.startsWith("@")) {
            names = "";
            for (var url : java.util.Collections.list(ClassLoader.getSystemResources(argument.substring(1)))) {
                names += new String(url.openStream().readAllBytes()) + " ";
            }
        }
        for (String name : names.split(" ")) {
            System.out.print(Class.forName(name).getConstructor().newInstance().getClass().getName() + ";");
        }
    }"#;

/// Two jars: the classes `a.One`, `a.Two` and so on up to `h.Two`, and resources that name some of them.
fn with_plugins() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("Main.java", program("Main", BODY));
    let names = ('a'..='h').flat_map(|package| ["One", "Two"].map(|class| format!("{package}/{class}")));
    let object = "java/lang/Object";
    let class =
        |name: String| (format!("{name}.class"), Class::new(&name, object, &[]).with_constructor(object).bytes());
    let classes: Vec<_> = names.map(class).collect();
    let mut entries: Vec<(&str, &[u8])> = classes.iter().map(|(name, bytes)| (&**name, &**bytes)).collect();
    entries.extend([("META-INF/services/Plugin", &b"a.One b.One"[..]), ("list.txt", b"c.One d.One e.One")]);
    entries.push(("a/Damaged.class", b"not a class"));
    scratch.write("first.jar", jar(&entries));
    scratch.write("second.jar", jar(&[("META-INF/services/Plugin", b"f.One")]));
    scratch
}

/// What the run printed, and how many times the program was compiled again.
fn trace(scratch: &Scratch, arguments: &[&str]) -> (String, usize) {
    let _ = fs::remove_file(scratch.path("reflect-config.json"));
    let command = ["trace", "Main.java", "-cp", "first.jar:second.jar:more", "--"];
    fs::create_dir_all(scratch.path("more")).unwrap();
    let finished = scratch.skipflow(&[&command, arguments].concat()).exits(0);
    (finished.text(), finished.stderr.matches("compiling again").count())
}

#[test]
fn resources_and_the_providers_of_services_take_no_second_compilation() {
    let scratch = with_plugins();
    assert_eq!(trace(&scratch, &["@META-INF/services/Plugin"]), ("a.One;b.One;f.One;".into(), 0));
    let file: Value = serde_json::from_slice(&fs::read(scratch.path("reflect-config.json")).unwrap()).unwrap();
    let made = |name| json!({"name": name, "methods": [{"name": "<init>", "parameterTypes": []}]});
    assert_eq!(file, json!([{"glob": "META-INF/services/Plugin"}, made("a.One"), made("b.One"), made("f.One")]));
}

#[test]
fn the_guess_widens_as_the_run_keeps_missing() {
    let scratch = with_plugins();
    assert_eq!(trace(&scratch, &["@list.txt", "c.Two"]), ("c.One;d.One;e.One;c.Two;".into(), 1));
    let scattered = ["a.Two", "b.Two", "c.Two", "d.Two", "e.Two", "f.Two", "g.Two", "h.Two"];
    assert_eq!(trace(&scratch, &scattered), (scattered.join(";") + ";", 4));
}

#[test]
fn a_faulty_class_that_only_a_guess_reaches_is_no_error() {
    let scratch = with_plugins();
    // It returns an int that it does not have.
    scratch.write("more/g/Faulty.class", Class::new("g/Faulty", "java/lang/Object", &[]).with_main("ac").bytes());
    assert_eq!(trace(&scratch, &["g.One", "g.Two"]).0, "g.One;g.Two;");
}
