//! Random programs in the text form. They always end, and their exit status is a hash of what they did.

use std::fmt::Write;

use fastrand::Rng;
use skipflow_ir::interpret::{Errno, Host};

/// Runs a program with this many arguments, which is the value of `Any`.
pub struct Arguments(pub usize);

impl Host for Arguments {
    fn write(&mut self, _: i32, _: &[u8]) -> Result<usize, Errno> {
        Err(Errno::UNSUPPORTED)
    }

    fn arguments(&mut self) -> Vec<Vec<u8>> {
        vec![Vec::new(); self.0]
    }
}

pub const RUNTIME: &str = "
class Failure extends Throwable
class NullFailure extends Failure
class CastFailure extends Failure
library class skipflow.runtime.Checks {
  static void nullPointer() { e <- new NullFailure; throw e }
  static void classCast(Class, Class) { e <- new CastFailure; throw e }
  static void arrayStore(Class) { e <- new CastFailure; throw e }
  static void indexOutOfBounds(int, int) { e <- new Failure; throw e }
  static void negativeArraySize(int) { e <- new Failure; throw e }
  static void divideByZero() { e <- new Failure; throw e }
}
library class skipflow.runtime.Os {
  static int argumentCount() { count <- Any; return count }
  static void exit(int) { jump forever; merge forever; jump forever }
}
library class skipflow.runtime.Launcher {
  static void run() { status <- Main.main(); skipflow.runtime.Os.exit(status); return }
}
interface Marked
";

/// Each class, and what follows its name.
const CLASSES: [(&str, &str); 6] = [
    ("Node", ""),
    ("A", "extends Node"),
    ("B", "extends Node implements Marked"),
    ("C", "extends A implements Marked"),
    ("D", "extends A"),
    ("E", "extends B"),
];

/// A method calls only those of a higher level.
const LEVELS: usize = 4;

/// What the parts of `skipflow-plus` feed on: small methods, literals, constructors and an initialiser.
const EXTRAS: &str = "
class Help {
  static Node either(Node first, Node second, int number) {
    if number < 1 then low else high; label low; return first; label high; return second
  }
  static int clamp(int number, int limit) {
    if number < limit then low else high; label low; return number; label high; return limit
  }
  static int measure(String text, int index) { bytes <- text.value; unit <- bytes[index]; return unit }
  static Node build(String text, int number) {
    size <- Help.measure(text, 0); node <- new D; (node as Node).<init>(number); node.count <- size; return node
  }
}
class Late {
  static int first; static Node second; static String text; static int[] table
  static void <clinit>() {
    table <- new int[2]; Late.table <- table; Late.first <- 7; seen <- Main.help3(null, 0); node <- new B; Late.second <- node; Late.text <- \"b\"; return
  }
}
";

const CONSTRUCTOR: &str = "
void <init>(int number) {
    if number < 0 then leak else set
  label leak; Main.shared <- this; jump set_all
  label set; jump set_all
  merge set_all; this.count <- number; return
}
";

pub fn program(seed: u64) -> String {
    write(seed, false)
}

pub fn program_with_literals(seed: u64) -> String {
    write(seed, true) + EXTRAS
}

fn write(seed: u64, has_extras: bool) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut text = RUNTIME.to_owned();
    for (class, supertypes) in CLASSES {
        let is_root = supertypes.is_empty();
        text += &format!("class {class} {supertypes} {{\n{}", if is_root { "Node next; int count\n" } else { "" });
        text += if has_extras && is_root { CONSTRUCTOR } else { "" };
        for level in 1..LEVELS {
            if is_root || rng.bool() {
                text += &Writer::method(
                    &mut rng,
                    &format!("Node visit{level}(Node node, int number)"),
                    level,
                    true,
                    has_extras,
                );
            }
        }
        text += "}\n";
    }
    text += "class Main {\nstatic int trace; static int flag; static Node shared; static Node[] nodes\n";
    for level in 0..LEVELS {
        text += &Writer::method(
            &mut rng,
            &format!("static int help{level}(Node node, int number)"),
            level,
            false,
            has_extras,
        );
    }
    text += "static int main() {\nany <- Any\nnodes <- new Node[2]\nMain.nodes <- nodes\njump round0\n";
    for round in 0..3 {
        let (class, number) = (CLASSES[rng.usize(..CLASSES.len())].0, ["0", "0", "1", "any"][rng.usize(..4)]);
        text += &format!(
            "merge round{round} try caught{round}\nnode{round} <- new {class}\nMain.help0(node{round}, {number})
             jump round{next}\ncatch e{round} caught{round}\njump round{next}\n",
            next = round + 1
        );
    }
    text + "merge round3\ntrace <- Main.trace\nreturn trace\n}\n}\n"
}

/// The variables that a statement can use.
#[derive(Clone)]
struct Visible {
    nodes: Vec<String>,
    numbers: Vec<String>,
}

struct Writer<'a> {
    rng: &'a mut Rng,
    text: String,
    visible: Visible,
    level: usize,
    gives_node: bool,
    has_extras: bool,
    names: usize,
    /// What follows the name of each new block: its handler, if it has one.
    handler: String,
}

macro_rules! emit {
    ($writer:expr, $($format:tt)*) => {
        writeln!($writer.text, $($format)*).unwrap()
    };
}

impl Writer<'_> {
    fn method(rng: &mut Rng, head: &str, level: usize, gives_node: bool, has_extras: bool) -> String {
        let mut visible = Visible { nodes: vec!["node".into(), "none".into()], numbers: vec!["number".into()] };
        let mut text = format!("{head} {{\nnone: Node <- null\n");
        if gives_node {
            text += "self <- cast this to Node\n";
            visible.nodes.push("self".into());
        }
        let mut writer = Writer { rng, text, visible, level, gives_node, has_extras, names: 0, handler: String::new() };
        writer.statements(3);
        writer.leave();
        writer.text + "}\n"
    }

    fn name(&mut self) -> String {
        self.names += 1;
        format!("n{}", self.names)
    }

    fn class(&mut self) -> &'static str {
        CLASSES[self.rng.usize(..CLASSES.len())].0
    }

    /// Mostly not the null that every method has, so that runs get far.
    fn node(&mut self) -> String {
        let mut pick = || self.rng.choice(&self.visible.nodes).unwrap().clone();
        Some(pick()).filter(|node| node != "none").unwrap_or_else(pick)
    }

    fn number(&mut self) -> String {
        if self.rng.bool() {
            self.rng.i32(-1..3).to_string()
        } else {
            self.rng.choice(&self.visible.numbers).unwrap().clone()
        }
    }

    fn define_node(&mut self, expression: &str) {
        let name = self.name();
        emit!(self, "{name}: Node <- {expression}");
        self.visible.nodes.push(name);
    }

    fn define_number(&mut self, expression: &str) {
        let name = self.name();
        emit!(self, "{name} <- {expression}");
        self.visible.numbers.push(name);
    }

    fn block(&mut self, head: &str) {
        emit!(self, "{head} {}", self.handler);
    }

    fn trace(&mut self, number: &str) {
        let name = self.name();
        emit!(
            self,
            "{name}a <- Main.trace; {name}b <- {name}a * 31; {name}c <- {name}b + {number}; Main.trace <- {name}c"
        );
    }

    fn leave(&mut self) {
        let result = if self.gives_node { self.node() } else { self.number() };
        emit!(self, "return {result}");
    }

    fn statements(&mut self, depth: u32) {
        let mark = self.rng.u16(..).to_string();
        if self.rng.u8(..3) > 0 {
            self.trace(&mark);
        }
        for _ in 0..self.rng.u32(..=depth + 1) {
            match self.rng.u8(..12) {
                0..3 if depth > 0 => self.branch(depth - 1),
                3 if depth > 0 => self.repeat(depth - 1),
                4 if depth > 0 => self.attempt(depth - 1),
                5..8 if self.has_extras => self.extra_statement(),
                _ => self.simple_statement(),
            }
        }
    }

    fn simple_statement(&mut self) {
        let (node, other, number, second) = (self.node(), self.node(), self.number(), self.number());
        let (class, name, callee) = (self.class(), self.name(), self.rng.usize(self.level + 1..=LEVELS));
        match self.rng.u8(..24) {
            0..3 => self.define_node(&format!("new {class}")),
            3 => self.define_node(&format!("{node}.next")),
            4 => emit!(self, "{node}.next <- {other}"),
            5 => self.define_number(&format!("{node}.count")),
            6 => emit!(self, "{node}.count <- {number}"),
            7 => self.define_node("Main.shared"),
            8 => emit!(self, "Main.shared <- {node}"),
            9 => self.define_number("Main.flag"),
            10 => emit!(self, "Main.flag <- {number}"),
            11 => self.define_node(&format!("cast {node} to {class}")),
            12 => {
                let operator = ["+", "-", "*", "/", "%", "&", "<<"][self.rng.usize(..7)];
                self.define_number(&format!("{number} {operator} {second}"));
            }
            13 => emit!(self, "{name} <- new {class}[{number}]; Main.nodes <- {name}"),
            14 => emit!(self, "{name} <- Main.nodes; {name}[{number}] <- {node}"),
            15 => {
                emit!(self, "{name} <- Main.nodes");
                self.define_node(&format!("{name}[{number}]"));
            }
            16..20 if callee < LEVELS => self.define_node(&format!("{node}.visit{callee}({other}, {number})")),
            20..23 if callee < LEVELS => self.define_number(&format!("Main.help{callee}({node}, {number})")),
            _ => self.trace(&number),
        }
    }

    fn extra_statement(&mut self) {
        let (node, other, number, second) = (self.node(), self.node(), self.number(), self.number());
        let (class, name, text) = (self.class(), self.name(), ["\"a\"", "\"bc\"", "\"\""][self.rng.usize(..3)]);
        match self.rng.u8(..11) {
            7 => emit!(self, "{name} <- new int[3]; {name}[1] <- {number}; Late.table <- {name}"),
            8 => emit!(self, "{name} <- Late.table; {name}[{number}] <- {second}"),
            9 => {
                emit!(self, "{name} <- Late.table");
                self.define_number(&format!("{name}[{number}]"));
            }
            0 => self.define_node(&format!("Help.either({node}, {other}, {number})")),
            1 => self.define_number(&format!("Help.clamp({number}, {second})")),
            2 => self.define_number(&format!("Help.measure({text}, {number})")),
            3 => self.define_node(&format!("Help.build({text}, {number})")),
            4 => {
                emit!(self, "{name} <- new {class}; ({name} as Node).<init>({number})");
                self.define_node(&format!("cast {name} to Node"));
            }
            5 => self.define_number("Late.first"),
            6 => self.define_node("Late.second"),
            _ => {
                emit!(self, "{name} <- Late.text");
                self.define_number(&format!("Help.measure({name}, 0)"));
            }
        }
    }

    fn condition(&mut self) -> String {
        match self.rng.u8(..7) {
            0 => format!("{} = null", self.node()),
            1 => format!("{} = {}", self.node(), self.node()),
            2 => format!("{} instanceof Marked", self.node()),
            3 => format!("{} instanceof {}", self.node(), self.class()),
            4 => format!("{} < {}", self.number(), self.number()),
            _ => format!("{} = {}", self.visible.numbers[self.visible.numbers.len() - 1].clone(), self.number()),
        }
    }

    /// Writes one way to a merge, and gives what it brings there.
    fn arm(&mut self, depth: u32, merge: &str) -> (String, String) {
        let before = self.visible.clone();
        self.statements(depth);
        let brought = (self.node(), self.number());
        emit!(self, "jump {merge}");
        self.visible = before;
        brought
    }

    fn merge(&mut self, name: &str, arms: Vec<(String, String)>) {
        let (nodes, numbers): (Vec<String>, Vec<String>) = arms.into_iter().unzip();
        let (nodes, numbers) = (nodes.join(", "), numbers.join(", "));
        self.block(&format!("merge [{name}a: Node <- phi({nodes}), {name}b: int <- phi({numbers})] {name}"));
        self.visible.nodes.push(format!("{name}a"));
        self.visible.numbers.push(format!("{name}b"));
    }

    fn branch(&mut self, depth: u32) {
        let (name, test, second_test, number) = (self.name(), self.condition(), self.condition(), self.number());
        let mut heads = vec![format!("label {name}x"), format!("label {name}y")];
        match self.rng.u8(..5) {
            0 => {
                emit!(self, "switch {number} [0: {name}x, 1: {name}z, 2: {name}x] else {name}y");
                heads.push(format!("label {name}z"));
            }
            1 => {
                emit!(
                    self,
                    "if {test} then {name}first else {name}next\nlabel {name}first\njump {name}x\nlabel {name}next"
                );
                emit!(self, "if {second_test} then {name}second else {name}y\nlabel {name}second\njump {name}x");
                heads[0] = format!("merge {name}x");
            }
            _ => emit!(self, "if {test} then {name}x else {name}y"),
        }
        self.rng.shuffle(&mut heads);
        let mut arms = Vec::new();
        for head in heads {
            self.block(&head);
            match self.rng.u8(..8) {
                0 if !arms.is_empty() => self.leave(),
                1 if !arms.is_empty() => emit!(
                    self,
                    "{head_value} <- new Failure; throw {head_value}",
                    head_value = format!("{name}e{}", self.rng.u32(..))
                ),
                _ => arms.push(self.arm(depth, &name)),
            }
        }
        self.merge(&name, arms);
    }

    fn repeat(&mut self, depth: u32) {
        let (name, node, number) = (self.name(), self.node(), self.number());
        emit!(self, "jump {name}");
        let phis = format!("{name}a: Node <- phi({node}, {name}c), {name}b: int <- phi({number}, {name}d)");
        self.block(&format!("merge [{phis}, {name}i: int <- phi(0, {name}j)] {name}"));
        self.visible.nodes.push(format!("{name}a"));
        self.visible.numbers.push(format!("{name}b"));
        emit!(self, "if {name}i < 2 then {name}turn else {name}out");
        self.block(&format!("label {name}turn"));
        let (node, number) = self.arm(depth, &format!("{name}end"));
        self.block(&format!("merge [{name}c: Node <- phi({node}), {name}d: int <- phi({number})] {name}end"));
        emit!(self, "{name}j <- {name}i + 1\njump {name}");
        self.block(&format!("label {name}out"));
    }

    fn attempt(&mut self, depth: u32) {
        let name = self.name();
        let outer = std::mem::replace(&mut self.handler, format!("try {name}caught"));
        emit!(self, "jump {name}try");
        self.block(&format!("merge {name}try"));
        let completed = self.arm(depth, &name);
        self.handler = outer;
        self.block(&format!("catch {name}e {name}caught"));
        let class = ["Failure", "NullFailure", "CastFailure"][self.rng.usize(..3)];
        emit!(self, "if {name}e instanceof {class} then {name}handled else {name}passed");
        self.block(&format!("label {name}passed"));
        emit!(self, "throw {name}e");
        self.block(&format!("label {name}handled"));
        let handled = self.arm(depth, &name);
        self.merge(&name, vec![completed, handled]);
    }
}
