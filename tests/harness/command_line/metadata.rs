//! GraalVM's other metadata files, and the resources, bundles, services and proxies that they list.

use std::fs;

use serde_json::{Value, json};

use crate::program;
use crate::support::Scratch;

/// Each argument is a kind of lookup and a name, so that nothing is a constant.
const MAIN: &str = r#"package shop;
import java.lang.reflect.Proxy;
import java.util.*;

public class Main {
    public static class Plugin implements Runnable {
        public void run() {}
        public String toString() { return "plugin"; }
    }

    static Object find(String kind, String name) throws Exception {
        return switch (kind) {
            case "file" -> Main.class.getResourceAsStream(name) instanceof java.io.InputStream in
                    ? new String(in.readAllBytes()) : null;
            case "url" -> new String(
                    new java.net.URL(Main.class.getResource(name).toString()).openStream().readAllBytes());
            case "bundle" -> ResourceBundle.getBundle(name, Locale.GERMANY).getString("yes")
                    + ResourceBundle.getBundle(name, Locale.GERMANY).getString("no");
            case "proxy" -> Proxy.newProxyInstance(Main.class.getClassLoader(),
                    new Class<?>[] {Class.forName(name)}, (proxy, method, all) -> method.getName());
            case "methods" -> Class.forName(name).getDeclaredMethods().length;
            case "new" -> Class.forName(name).getConstructor().newInstance();
            default -> ServiceLoader.load(Runnable.class).findFirst().get();
        };
    }

    public static void main(String[] args) throws Exception {
        for (String argument : args) System.out.print(find(argument.split("=")[0], argument.split("=")[1]) + ";");
    }
}
"#;

const LOOKUPS: [&str; 9] = [
    "file=a.txt",
    "file=/data/deep/b.txt",
    "file=absent.txt",
    "url=a.txt",
    "bundle=shop.texts",
    "proxy=java.lang.Runnable",
    "methods=shop.Main$Plugin",
    "new=java.util.BitSet",
    "service=any",
];
const FOUND: &str = "é;b;null;é;jano;toString;2;{};plugin;";

fn with_shop() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("app/shop/Main.java", MAIN);
    scratch.write("app/shop/a.txt", "é");
    scratch.write("app/data/deep/b.txt", "b");
    scratch.write("app/data/secret.key", "k");
    scratch.write("app/shop/texts.properties", "yes=yes\nno=no");
    scratch.write("app/shop/texts_de.properties", "yes=ja");
    scratch.write("app/META-INF/services/java.lang.Runnable", "# A comment\nshop.Main$Plugin # and another\n");
    scratch
}

fn run(scratch: &Scratch, options: &[&str], lookups: &[&str]) -> crate::support::Finished {
    scratch.skipflow(&[&["run", "app", "--interpret"], options, &["--"], lookups].concat())
}

#[test]
fn trace_writes_reachability_metadata_that_is_enough() {
    let scratch = with_shop();
    let traced =
        scratch.skipflow(&[&["trace", "app", "-o", "reachability-metadata.json", "--"], &LOOKUPS[..]].concat());
    assert_eq!(traced.exits(0).text(), FOUND);
    let file: Value = serde_json::from_slice(&fs::read(scratch.path("reachability-metadata.json")).unwrap()).unwrap();
    for (section, entry) in [
        ("reflection", json!({"type": "java.util.BitSet", "methods": [{"name": "<init>", "parameterTypes": []}]})),
        ("reflection", json!({"type": {"proxy": ["java.lang.Runnable"]}})),
        ("resources", json!({"glob": "data/deep/b.txt"})),
        ("resources", json!({"bundle": "shop.texts"})),
    ] {
        assert!(file[section].as_array().unwrap().contains(&entry), "{file:#} lacks {entry}");
    }
    let options = ["--reflection", "reachability-metadata.json"];
    assert_eq!(run(&scratch, &options, &LOOKUPS).exits(0).text(), FOUND);
    run(&scratch, &options, &["file=/data/deep"]).exits(1).says(r#"add {"glob": "data/deep"}"#);
    run(&scratch, &options, &["file=/data/secret.key"]).exits(1).says(r#"add {"glob": "data/secret.key"}"#);
}

#[test]
fn globs_and_conditions_decide_what_is_built_in() {
    let scratch = with_shop();
    let file = json!({
        "comment": "Everything that the schema's versions have.",
        "reflection": [
            {"type": "shop.Main$Plugin", "condition": {"typeReached": "shop.Main"}, "reason": "a test"},
            {"type": "java.util.BitSet", "allPublicConstructors": true, "condition": {"typeReached": "no.Such"}},
            {"type": {"lambda": {"declaringClass": "shop.Main", "interfaces": ["java.lang.Runnable"]}}},
        ],
        "jni": [{"type": "no.Such"}],
        "serialization": [{"type": "java.lang.String"}],
        "resources": [{"glob": "**/*.txt"}, {"glob": "*.key"}],
        "bundles": [{"name": "shop.texts", "locales": ["de"]}],
        "foreign": {},
    });
    scratch.write("listed.json", file.to_string());
    let options = ["--reflection", "listed.json"];
    let lookups = [LOOKUPS[0], LOOKUPS[1], LOOKUPS[4], LOOKUPS[6], "file=/data/secret.key"];
    assert_eq!(run(&scratch, &options, &lookups).exits(1).says("The resource data/secret.key").text(), "é;b;jano;2;");
    run(&scratch, &options, &[LOOKUPS[7]]).exits(1).says("The class java.util.BitSet is not listed");

    scratch.write("listed.json", r#"{"resources": [{"globe": "*"}]}"#);
    run(&scratch, &options, &[]).exits(1).says("did you mean `glob`?").says("listed.json:1:17\n");
}

#[test]
fn the_class_path_carries_its_own_files() {
    let scratch = with_shop();
    let carry =
        |name, content: Value| scratch.write(&format!("app/META-INF/native-image/shop/{name}"), content.to_string());
    let classes = json!([
        {"name": "java.util.BitSet", "allPublicConstructors": true, "newerKey": true},
        {"name": "shop.Main$Plugin", "queryAllDeclaredMethods": true},
        {"name": "optional.Dependency"},
    ]);
    carry("reflect-config.json", classes);
    carry("proxy-config.json", json!([{"interfaces": ["java.lang.Runnable"]}]));
    carry("serialization-config.json", json!({"types": [{"name": "java.lang.String"}], "lambdaCapturingTypes": []}));
    let patterns = json!({
        "includes": [{"pattern": "\\Qshop/a.txt\\E"}, {"pattern": "data/.*"}],
        "excludes": [{"pattern": ".*\\.key"}],
    });
    carry("resource-config.json", json!({"resources": patterns, "bundles": [{"name": "shop.texts"}]}));
    let finished = run(&scratch, &[], &[&LOOKUPS[..], &["file=/data/secret.key"]].concat());
    let finished = finished.exits(1).says("warning: unknown key `newerKey`").says("The resource data/secret.key");
    assert_eq!(finished.text(), FOUND);
}

#[test]
fn what_is_listed_for_jni_is_a_root() {
    let scratch = Scratch::new();
    let classes = "
        class Shape { void draw() {} }
        class Circle extends Shape { void draw() {} }
        class Square extends Shape { void draw() {} }
        class Star extends Shape { void draw() {} }
        class Peer {
            static boolean isOpen;
            static void fail() { throw new Error(); }
            static void paint(Shape shape, int times) { if (times > 7) shape.draw(); }
            static void opened() {}
        }";
    let body = r#"new Circle(); if (Peer.isOpen) Peer.opened(); System.out.println("ran");"#;
    scratch.write("app/Main.java", program("Main", body) + classes);
    let live = |options: &[&str]| {
        let summary = scratch.skipflow(&[&["analyze", "app", "--json"], options].concat()).exits(0).json();
        let methods = summary["reachable_methods"].as_array().unwrap();
        ["Circle.draw()", "Square.draw()", "Star.draw()", "Peer.opened()"].map(|name| methods.contains(&name.into()))
    };
    let peer =
        json!({"type": "Peer", "methods": [{"name": "fail"}, {"name": "paint"}], "fields": [{"name": "isOpen"}]});
    let square = json!({"type": "Square", "allDeclaredConstructors": true, "jniAccessible": true});
    let star = json!({"type": "Star", "allDeclaredConstructors": true, "condition": {"typeReached": "no.Such"}});

    scratch.write("listed.json", json!({"reflection": [peer]}).to_string());
    assert_eq!(live(&["--reflection", "listed.json"]), [false; 4]);
    scratch.write("listed.json", json!({"reflection": [square], "jni": [peer, star]}).to_string());
    for analysis in ["rta", "andersen", "skipflow", "skipflow-plus"] {
        let options = ["--reflection", "listed.json", "--analysis", analysis];
        assert_eq!(live(&options), [true, true, false, true], "{analysis}");
        assert_eq!(scratch.skipflow(&[&["run", "app"], &options[..]].concat()).exits(0).text(), "ran\n");
    }
    scratch.write("app/META-INF/native-image/jni-config.json", json!([peer]).to_string());
    assert_eq!(live(&[]), [true, false, false, true]);
}
