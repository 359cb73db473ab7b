//! Executables whose data is packed, and whose methods share code.

use std::fs;

use serde_json::Value;

use crate::support::{Scratch, finish, repository};

const PROCESSORS: [&str; 2] = ["x86_64", "aarch64"];

/// The bytes of the row with this name in the tree that `size --json` prints.
fn row(node: &Value, name: &str) -> Option<u64> {
    if node["name"] == name {
        return node["bytes"][0].as_u64();
    }
    node["children"].as_array()?.iter().find_map(|child| row(child, name))
}

/// Builds Main.java, checks what it prints, and gives its tree of sizes.
fn build_and_run(scratch: &Scratch, processor: &str, goal: &str, expected: &str) -> Value {
    scratch.skipflow(&["build", "Main.java", "--target", processor, "-O", goal]).exits(0);
    if let Some(mut program) = scratch.executable("Main", processor) {
        assert_eq!(finish(program.arg("word")).exits(0).text(), expected, "for {goal} on {processor}");
    }
    let sizes = scratch.skipflow(&["size", "Main.java", "--target", processor, "-O", goal, "--json"]).exits(0).json();
    assert_eq!(row(&sizes["tree"], "executable"), Some(fs::metadata(scratch.path("Main")).unwrap().len()));
    sizes["tree"].clone()
}

/// Texts with repeats at every short distance and at a long one, with none, and in two bytes for each character.
fn texts() -> Vec<String> {
    let mut state = 1u32;
    let mut noise = |length: usize| -> String {
        let letter = |_| {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            char::from(b'a' + (state >> 24) as u8 % 26)
        };
        (0..length).map(letter).collect()
    };
    let far = noise(5_000);
    let mut texts = vec![far.clone()];
    texts.extend((1..=17).map(|period| noise(period).repeat(9_001 / period)));
    texts.extend((0..200).map(|length| noise(length % 23)));
    texts.extend([format!("{far}!"), "αβγ∞".repeat(2_000)]);
    texts
}

#[test]
fn large_data_is_packed_and_reads_the_same() {
    let texts = texts();
    let literals: String = texts.iter().map(|text| format!("\"{text}\",\n")).collect();
    let scratch = Scratch::new();
    scratch.write(
        "Main.java",
        format!(
            "class Main {{
                static int count;
                static long sum;
                static String last;
                public static void main(String[] args) {{
                    System.out.println(count + \" \" + sum + \" \" + last + \" \" + args[0]);
                    for (String text : new String[] {{ {literals} }}) {{
                        System.out.println(last = text);
                        sum += ++count;
                    }}
                }}
            }}"
        ),
    );
    let expected = format!("0 0 null word\n{}\n", texts.join("\n"));
    for processor in PROCESSORS {
        let literals = |goal| row(&build_and_run(&scratch, processor, goal, &expected), "string literals").unwrap();
        assert!(literals("speed") > 170_000);
        assert!((4_000..12_000).contains(&literals("size")));
    }
}

#[test]
fn shared_code_throws_and_catches_like_any_other() {
    let case =
        |extension| fs::read_to_string(repository().join("tests/cases/runtime/shared_code").with_extension(extension));
    let scratch = Scratch::new();
    scratch.write("Main.java", case("java").unwrap().replace("shared_code", "Main"));
    for processor in PROCESSORS {
        let sizes = build_and_run(&scratch, processor, "size", &case("out").unwrap());
        assert!(row(&sizes, "code that methods share") > Some(100), "on {processor}");
    }
}

#[test]
fn tables_are_smaller_than_the_code_that_they_replace() {
    let numbers: Vec<u32> = (0..1000).map(|index| index * index % 97).collect();
    let list: String = numbers.iter().map(|number| format!("{number}, ")).collect();
    let cases: String = numbers.iter().enumerate().map(|(key, number)| format!("case {key} -> {number};\n")).collect();
    let scratch = Scratch::new();
    scratch.write(
        "Main.java",
        format!(
            "class Main {{
                public static void main(String[] args) {{
                    int[] list = {{ {list} }};
                    int key = args[0].length() * 100;
                    System.out.println(list[key] + switch (key + 1) {{ {cases} default -> -1; }});
                }}
            }}"
        ),
    );
    for processor in PROCESSORS {
        let sizes = build_and_run(&scratch, processor, "size", &format!("{}\n", numbers[400] + numbers[401]));
        assert!(row(&sizes, "application").unwrap() < 1000, "on {processor}");
    }
}
