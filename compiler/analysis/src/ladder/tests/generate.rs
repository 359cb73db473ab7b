//! Random programs that do little but move objects through fields, arrays and calls. They are analysed, never run.

use fastrand::Rng;

const CLASSES: [(&str, &str); 5] =
    [("Node", ""), ("A", "extends Node"), ("B", "extends Node"), ("C", "extends A"), ("D", "extends B")];
const SELECTORS: usize = 4;

pub fn program(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut text = String::new();
    for (class, supertypes) in CLASSES {
        let is_root = supertypes.is_empty();
        text += &format!("class {class} {supertypes} {{\n");
        text += if is_root { "Node f0; Node f1; Node[] items\n" } else { "" };
        for selector in 0..SELECTORS {
            if is_root || rng.bool() {
                let body = body(&mut rng, &["self", "node"], 2);
                text += &format!("Node m{selector}(Node node) {{\nself <- cast this to Node\n{body}}}\n");
            }
        }
        text += "}\n";
    }
    let (help, main) = (body(&mut rng, &["node"], 2), body(&mut rng, &[], 24));
    text + &format!("class Main {{\nstatic Node help(Node node) {{\n{help}}}\nstatic Node main() {{\n{main}}}\n}}\n")
}

/// Each statement stands in a branch of its own, so that one that always throws does not hide those after it.
fn body(rng: &mut Rng, parameters: &[&str], length: usize) -> String {
    let mut text = "any <- Any; none: Node <- null\n".to_owned();
    let mut variables: Vec<String> = parameters.iter().map(|&name| name.into()).collect();
    for (class, _) in CLASSES.iter().filter(|_| parameters.is_empty()) {
        text += &format!("made{class}: Node <- new {class}\n");
        variables.push(format!("made{class}"));
    }
    for step in 0..length {
        let [x, y] = [(); 2].map(|()| variables[rng.usize(..variables.len())].clone());
        let (class, field, selector) = (CLASSES[rng.usize(..CLASSES.len())].0, rng.u8(..2), rng.usize(..SELECTORS));
        let (v, t) = (format!("v{step}"), format!("t{step}"));
        let (statement, has_result) = match rng.u8(..20) {
            0 => (format!("{v}r: Node <- new {class}"), true),
            1..6 => (format!("{x}.f{field} <- {y}"), false),
            6..10 => (format!("{v}r <- {x}.f{field}"), true),
            10 => (format!("{t} <- new {class}[1]; {x}.items <- {t}; {t}[0] <- {y}"), false),
            11 => (format!("{t} <- {x}.items; {v}r <- {t}[0]"), true),
            12 => (
                format!("{t} <- {x}.items; {t}y <- {y}.items; unchecked intrinsic copyElements({t}, 0, {t}y, 0, 1)"),
                false,
            ),
            13 => (format!("{v}r: Node <- cast {x} to {class}"), true),
            14 => (format!("{v}r <- Main.help({x})"), true),
            _ => (format!("{v}r <- {x}.m{selector}({y})"), true),
        };
        let condition = if rng.u8(..4) == 0 { format!("{x} instanceof {class}") } else { "any < 1".into() };
        let phis = if has_result { format!("[{v}: Node <- phi({v}r, none)]") } else { String::new() };
        text += &format!(
            "if {condition} then do{step} else skip{step}
             label do{step}; {statement}; jump end{step}
             label skip{step}; jump end{step}
             merge {phis} end{step}\n"
        );
        variables.extend(has_result.then_some(v));
    }
    text + &format!("return {}\n", variables[rng.usize(..variables.len())])
}
