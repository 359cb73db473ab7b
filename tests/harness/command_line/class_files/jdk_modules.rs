//! `--jdk`, on small JDKs that are made here in both forms, and on this machine's own.

use std::path::PathBuf;

use super::assembler::{Class, PUBLIC, STATIC, jar};
use crate::program;
use crate::support::{Scratch, finish, has_tool};

/// A class whose method `origin` gives a word.
fn class_saying(name: &str, word: &str) -> Vec<u8> {
    let code = format!("13 text:{word} b0");
    Class::new(name, "java/lang/Object", &[])
        .method(PUBLIC | STATIC, "origin", "()Ljava/lang/String;", &code, &[])
        .bytes()
}

/// The module, name and content of each file. Only the first may be used.
fn files(word: &str) -> [(&'static str, &'static str, Vec<u8>); 3] {
    let file = |module, name| (module, name, class_saying(name, word));
    [
        file("java.sql", "java/sql/DriverManager"),
        file("java.base", "java/util/OnlyInBase"),
        file("java.logging", "java/util/logging/Level"),
    ]
}

/// A `lib/modules`, as `ImageHeader` describes it.
fn image() -> Vec<u8> {
    let (mut offsets, mut locations, mut strings, mut contents) = (Vec::new(), Vec::new(), vec![0], Vec::new());
    for (module, name, content) in files("image") {
        offsets.extend((locations.len() as u32).to_le_bytes());
        let (parent, base) = name.rsplit_once('/').unwrap();
        let places = [module, parent, base, "class"].map(|text| {
            strings.extend(text.bytes().chain([0]));
            strings.len() - text.len() - 1
        });
        let values = places.into_iter().chain([contents.len(), 0, content.len()]);
        for (kind, value) in (1..).zip(values) {
            locations.extend([kind << 3 | 1, (value >> 8) as u8, value as u8]);
        }
        locations.push(0);
        contents.extend(content);
    }
    let header = [0xCAFE_DADA, 1 << 16, 0, 3, 3, locations.len() as u32, strings.len() as u32];
    [header.map(u32::to_le_bytes).concat(), vec![0; offsets.len()], offsets, locations, strings, contents].concat()
}

fn with_jdks() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("image/lib/modules", image());
    for (module, name, content) in files("jmod") {
        let archive = jar(&[(&format!("classes/{name}.class"), &content)]);
        scratch.write(&format!("jmod/jmods/{module}.jmod"), [&b"JM\x01\x00"[..], &archive].concat());
    }
    scratch
}

#[test]
fn modules_come_from_either_form_but_never_replace_the_library() {
    let scratch = with_jdks();
    let body = "System.out.println(java.sql.DriverManager.origin() + java.util.logging.Level.INFO.intValue());";
    scratch.write("Main.java", program("Main", body));
    scratch.write("Base.java", program("Base", "java.util.OnlyInBase.origin();"));
    for form in ["image", "jmod"] {
        assert_eq!(scratch.skipflow(&["run", "Main.java", "--jdk", form]).exits(0).text(), format!("{form}800\n"));
        scratch.skipflow(&["build", "Base.java", "--jdk", form]).exits(1).says("OnlyInBase");
    }
}

#[test]
fn what_is_no_usable_jdk_is_refused() {
    let scratch = with_jdks();
    scratch.write("Main.java", program("Main", ""));
    let refused = |home, words| scratch.skipflow(&["build", "Main.java", "--jdk", home]).exits(1).says(words);
    refused(".", "neither `lib/modules` nor `jmods`");
    scratch.write("jmod/release", "JAVA_VERSION=\"11.0.2\"\n");
    refused("jmod", "it is of Java 11");
    scratch.write("image/lib/modules", &image()[..60]);
    refused("image", "cut short");
}

#[test]
fn a_gap_says_so_exactly_if_a_jdk_would_fill_it() {
    let scratch = Scratch::new();
    for (import, body, would_fill) in [
        ("", "java.sql.DriverManager.getDrivers();", true),
        ("import org.w3c.dom.Document;", "", true),
        ("import org.xml.sax.*;", "Locator where = null;", true),
        ("import com.sun.net.httpserver.HttpServer;", "", true),
        ("import java.sql.Conection;", "", false),
        ("import javax.servlet.Servlet;", "", false),
        ("import org.w3c.dom.svg.SVGDocument;", "", false),
        ("", "javax.net.SocketFactory.getDefault();", false),
    ] {
        scratch.write("Main.java", import.to_owned() + &program("Main", body));
        let refused = scratch.skipflow(&["build", "Main.java"]).exits(1);
        assert_eq!(refused.stderr.contains("--jdk"), would_fill, "{}", refused.stderr);
    }
}

#[test]
fn what_a_module_looks_up_is_reachable_only_if_the_lookup_is() {
    let scratch = Scratch::new();
    let class = |name| Class::new(name, "java/lang/Object", &[]);
    let look_up =
        "13 text:java.awt.Toolkit b8 method:java/lang/Class.forName.(Ljava/lang/String;)Ljava/lang/Class; 57 b1";
    let window = class("java/awt/Window").method(PUBLIC | STATIC, "open", "()V", look_up, &[]);
    let print = "b2 field:java/lang/System.out.Ljava/io/PrintStream; 04 b6 method:java/io/PrintStream.print.(I)V b1";
    let toolkit = class("java/awt/Toolkit").method(STATIC, "<clinit>", "()V", print, &[]);
    let archive = jar(&[
        ("classes/java/awt/Window.class", &window.bytes()),
        ("classes/java/awt/Toolkit.class", &toolkit.bytes()),
    ]);
    scratch.write("jdk/jmods/java.desktop.jmod", [&b"JM\x01\x00"[..], &archive].concat());
    scratch.write("listed.json", r#"[{"name": "java.awt.Toolkit"}]"#);
    let write = |called: &str| {
        let tasks = "Runnable open = () -> java.awt.Window.open(), idle = () -> {};";
        scratch.write("Main.java", program("Main", &format!("{tasks} {called}.run(); Class.forName(args[0]);")));
    };
    let skipflow = |command, rest: &[&str]| scratch.skipflow(&[&[command, "Main.java", "--jdk", "jdk"], rest].concat());
    let starts_toolkit = |analysis| {
        let summary = skipflow("analyze", &["--analysis", analysis, "--json"]).exits(0).json();
        summary["reachable_methods"].as_array().unwrap().contains(&"java.awt.Toolkit.<clinit>()".into())
    };
    write("open");
    assert!(starts_toolkit("skipflow-plus"));
    assert_eq!(skipflow("run", &["--", "java.awt.Toolkit"]).exits(0).text(), "1");
    write("idle");
    assert_eq!(["rta", "pta", "skipflow"].map(starts_toolkit), [true, false, false]);
    for analysis in ["rta", "skipflow-plus"] {
        skipflow("run", &["--analysis", analysis, "--", "java.awt.Toolkit"]).exits(1).says("Toolkit is not listed");
    }
    assert_eq!(skipflow("run", &["--reflection", "listed.json", "--", "java.awt.Toolkit"]).exits(0).text(), "1");
}

/// The JDK that `javac` belongs to.
fn installed_jdk() -> Option<PathBuf> {
    let path = std::env::var_os("PATH").filter(|_| has_tool("javac"))?;
    let javac = std::env::split_paths(&path).find_map(|folder| folder.join("javac").canonicalize().ok())?;
    Some(javac.parent()?.parent()?.into())
}

#[test]
fn source_uses_the_modules_of_an_installed_jdk() {
    let Some(home) = installed_jdk() else { return };
    let scratch = Scratch::new();
    let body = r#"
        var name = javax.xml.namespace.QName.valueOf("{urn:shop}cart");
        var square = new java.awt.geom.Rectangle2D.Double(0, 0, 4, 4);
        var overlap = square.createIntersection(new java.awt.Rectangle(1, 2, 9, 9));
        System.out.println(name.getLocalPart() + " " + overlap.getHeight() + " " + java.sql.JDBCType.valueOf(12));
        try {
            java.sql.DriverManager.getConnection("jdbc:none");
        } catch (java.sql.SQLException refusal) {
            System.out.println(refusal.getSQLState());
        }"#;
    scratch.write("Main.java", program("Main", body));
    finish(scratch.compiler().args(["build", "Main.java", "--jdk"]).arg(home)).exits(0);
    if let Some(mut main) = scratch.executable("Main", std::env::consts::ARCH) {
        assert_eq!(finish(&mut main).exits(0).text(), "cart 2.0 VARCHAR\n08001\n");
    }
}
