//! Jars and class files as input. `tests/class-files` holds two small jars from javac 25, and their sources.

mod assembler;
mod installed;
mod jdk_modules;
mod odd_bytecode;
mod tracing;

use std::fs;

use crate::program;
use crate::support::{Scratch, finish, repository};

const PAYMENTS: [&str; 5] = ["cash", "card", "voucher", "barter", "anonymous"];

fn with_jars() -> Scratch {
    let scratch = Scratch::new();
    for name in ["shop.jar", "till.jar"] {
        scratch.write(&format!("lib/{name}"), fs::read(repository().join("tests/class-files").join(name)).unwrap());
    }
    scratch
}

#[test]
fn a_jar_runs_as_on_the_jdk_with_what_its_manifest_names() {
    let (scratch, expected) =
        (with_jars(), fs::read_to_string(repository().join("tests/class-files/till.out")).unwrap());
    let run = [&["run", "lib/till.jar", "-Dtill.name=north", "--interpret", "--"], &PAYMENTS[..]].concat();
    assert_eq!(scratch.skipflow(&run).exits(0).text(), expected);
    for (analysis, processor) in [("skipflow-plus", "x86_64"), ("skipflow", "aarch64"), ("1-obj", "x86_64")] {
        let options = ["--analysis", analysis, "--target", processor, "-g"];
        scratch.skipflow(&[&["build", "lib/till.jar", "-Dtill.name=north"], &options[..]].concat()).exits(0);
        if let Some(mut till) = scratch.executable("Till", processor) {
            assert_eq!(finish(till.args(PAYMENTS)).exits(0).text(), expected, "{analysis}");
        }
    }
}

#[test]
fn source_extends_and_matches_the_classes_of_a_jar() {
    let scratch = with_jars();
    let body = r#"
        var apples = new shop.Basket<shop.Item.Fruit>() {
            @Override protected boolean accepts(shop.Item.Fruit fruit) { return fruit.kind() == shop.Item.Kind.APPLE; }
        };
        for (var kind : shop.Item.Kind.values()) apples.add(new shop.Item.Fruit(kind, 300));
        shop.Item first = apples.new Receipt().first();
        System.out.println(apples.size() + " " + apples.total(fruit -> fruit.grams()) + " " + switch (first) {
            case shop.Item.Fruit(var kind, int grams) -> switch (kind) { case APPLE -> grams; case PEAR -> -1; };
            case shop.Item.Gift gift -> shop.Item.DISCOUNT;
        } + " " + apples.compareTo(shop.Basket.of(first, first)));"#;
    scratch.write("Main.java", program("Main", body));
    for class_path in [["-cp", "lib/*"], ["--class-path", "lib/till.jar:lib/shop.jar"]] {
        let finished = scratch.skipflow(&[&["run", "Main.java"], &class_path[..]].concat());
        assert_eq!(finished.exits(0).text(), "1 300 300 -1\n");
    }
    scratch.write("Main.java", program("Main", "new shop.Basket<shop.Item.Gift>().add(new shop.Item.Fruit(null, 1));"));
    scratch.skipflow(&["build", "Main.java", "-cp", "lib/shop.jar"]).exits(1).says("Main.java:3");
    scratch.skipflow(&["build", "Main.java", "-cp", "lib/shops.jar"]).exits(1).says("cannot read `lib/shops.jar`");
}

#[test]
fn reports_count_a_library_apart_and_use_the_line_tables() {
    let scratch = with_jars();
    let summary = scratch.skipflow(&["analyze", "lib/till.jar", "--json"]).exits(0).json();
    let dead = summary["unreachable_application_methods"].as_array().unwrap();
    assert_eq!(dead[..], ["till.Till.<init>()", "till.Till.neverCalled()"]);
    assert!(scratch.skipflow(&["size", "lib/till.jar"]).exits(0).text().contains("class path"));
    let answer = scratch.skipflow(&["why", "lib/till.jar", "--method", "Till.neverCalled"]).exits(0).text();
    assert!(answer.contains("is dead") && answer.contains("till/Till.java:32"), "{answer}");
    scratch.skipflow(&["verify", "lib/till.jar", "--analysis", "pta,skipflow-plus,andersen", "--", "cash"]).exits(0);
    scratch.skipflow(&["compare", "lib/till.jar", "--analysis", "pta,skipflow"]).exits(0);
    let sources = repository().join("tests/class-files/application");
    scratch.skipflow(&["explore", "lib/till.jar", "--source-path", sources.to_str().unwrap()]).exits(0);
}

#[test]
fn reachable_gaps_are_warned_of_explained_or_refused() {
    let scratch = with_jars();
    let built = scratch.skipflow(&["build", "lib/till.jar"]).exits(0).says("3 gaps");
    built.says("java.awt.Frame: the whole class").says("shop.Basket: swipe").says("shop.Vouchers: the whole class");
    let gaps = scratch.skipflow(&["analyze", "lib/till.jar", "--json"]).exits(0).json()["gaps"].take();
    for gap in gaps.as_array().unwrap() {
        let answer = scratch.skipflow(&["why", "lib/till.jar", "--method", gap["method"].as_str().unwrap()]);
        assert!(answer.exits(0).text().contains("`Basket.pay` calls"), "{gap}");
    }
    assert_eq!(gaps.as_array().unwrap().len(), 3);
    let printed = scratch.skipflow(&["run", "lib/till.jar", "--", "online"]).exits(0).text();
    assert!(printed.ends_with("java.lang.NoClassDefFoundError: java/awt/Frame\n"), "{printed}");
    let refused = scratch.skipflow(&["build", "lib/till.jar", "--missing", "error"]).exits(1);
    refused.says("`java.awt.Frame` is not supported").says("shop/Basket.java:53");
}

#[test]
fn source_may_name_a_gap_that_it_cannot_reach() {
    let scratch = Scratch::new();
    let source = |condition: &str| {
        let body = format!(
            "if ({condition}) {{ new Window().pack(); after(); }}\n System.out.println(javax.swing.JFrame.EXIT_ON_CLOSE);"
        );
        let window =
            "class Window extends javax.swing.JFrame { @Override public void pack() { setTitle(getName()); } }";
        program("Main", &body).replace("class Main {", "class Main { static void after() {}") + window
    };
    scratch.write("Main.java", source("args == null"));
    for analysis in ["pta", "skipflow-plus"] {
        assert_eq!(scratch.skipflow(&["run", "Main.java", "--analysis", analysis]).exits(0).text(), "3\n");
    }
    scratch.write("Main.java", source("args.length > 0"));
    scratch
        .skipflow(&["build", "Main.java"])
        .exits(1)
        .says("`javax.swing.JFrame` is not supported")
        .says("--missing trap");
    for (policy, is_after_live) in [("trap", false), ("assume", true)] {
        let run = scratch.skipflow(&["run", "Main.java", "--missing", policy, "--", "go"]);
        run.exits(1).says("java.lang.NoClassDefFoundError: javax/swing/JFrame");
        let summary = scratch.skipflow(&["analyze", "Main.java", "--missing", policy, "--json"]).exits(0).json();
        assert_eq!(summary["reachable_methods"].as_array().unwrap().contains(&"Main.after()".into()), is_after_live);
    }
}

#[test]
fn source_hides_the_class_files_that_were_left_beside_it() {
    let scratch = Scratch::new();
    scratch.write("app/Main.java", program("Main", "System.out.println(new Object() { int n = 7; }.n);"));
    scratch.write("app/Main.class", "out of date");
    scratch.write("app/Main$1.class", "out of date");
    assert_eq!(scratch.skipflow(&["run", "app"]).exits(0).text(), "7\n");
    scratch.skipflow(&["analyze", "app"]).exits(0);
}
