//! Java source, class files and `.ssa` text to a whole [`Program`]: names, types, flow checks and lowering.
//!
//! Java leaves much unsaid. In `total += prices.get(i)`, the text does not tell what `prices` names, which `get` is
//! meant, that the result is cast and unboxed, or that two values must not be null. An analysis needs all of that
//! spelled out, in a language with few constructs. The front end does so in steps:
//!
//! 1. `enter` makes a symbol for each class and member. `model` defines the symbols.
//! 2. `check` resolves the names in the code and gives each expression a type, by the rules in `types`. Its result is
//!    the checked tree of `tree`.
//! 3. `flow` makes the checks that depend on the order of statements, such as that a variable is assigned before it is
//!    read.
//! 4. `lower` translates the checked tree, or a class file's bytecode, to the SkipFlow paper's base language (its
//!    appendix B.1).
//!
//! The application's source is checked whole, so that its errors are all reported. The class library takes the same
//! steps, but only for the classes and methods that the program turns out to need. `driver` is the place to start
//! reading. "JLS" in a comment is the Java Language Specification.

mod check;
mod driver;
mod enter;
mod flow;
mod launch;
#[cfg(test)]
mod library_tests;
mod lower;
mod model;
mod reflection_file;
mod tree;
mod types;
mod visit;

pub use driver::{compile, compile_with};

use std::sync::Arc;

use skipflow_classfile::ClassPath;
use skipflow_ir::Program;
use skipflow_source::{Diagnostic, SourceFile, Sources};

/// The stack that the front end needs for the deepest source that it accepts. Only the pages it touches cost memory.
pub const STACK_BYTES: usize = 1 << 30;

/// How much of the library gets bodies. The application's code is always lowered whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// What rapid type analysis finds reachable: enough for any analysis at least as precise.
    Reachable,
    /// Every method of every class that the program names, transitively, but for unnamed ways into reflection.
    Named,
}

/// What becomes of a *gap*: a class or member that the program names, and that nobody provides.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Missing {
    /// In source it is an error, and in a class file a trap.
    #[default]
    RefuseInSource,
    /// It is a [trap](skipflow_ir::Gap). In source that needs a declaration, so it must be a part of the JDK's API.
    Trap,
    /// Likewise, but every analysis takes the trap to return some value of its type.
    Assume,
}

/// What becomes of an assignment to a local reference variable, in the application's source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Assignments {
    /// Nothing: the variable is another name for the value, as usual in SSA.
    #[default]
    Rename,
    /// A copy with the variable's declared type, if the value has another.
    KeepTypes,
    /// Always a copy. No two variables then share a value, and a variable that is never read keeps its own.
    Copy,
}

pub struct Request<'r> {
    /// A file whose name ends in `.ssa` is read as the base language, any other as Java.
    pub files: Vec<SourceFile>,
    pub main_class: Option<&'r str>,
    pub extent: Extent,
    /// Reads a Java file by its path from the folder of the first file, such as `../util/Pair.java`.
    pub read_nearby: &'r dyn Fn(&str) -> Option<SourceFile>,
    /// Reads a file such as `java/util/Map.java`, to be used in place of the embedded library's.
    pub read_library: &'r dyn Fn(&str) -> Option<SourceFile>,
}

/// By default a program can learn nothing about itself as it runs, and is compiled on the caller's thread.
#[derive(Default)]
#[non_exhaustive]
pub struct Settings {
    /// Also gives a `NullPointerException` of the application a message that says what was null.
    pub stack_traces: bool,
    /// Lists what reflection may use, in the format of GraalVM's `reachability-metadata.json` or `reflect-config.json`.
    pub reflection: Option<SourceFile>,
    /// Lets reflection use what the program is guessed to ask for, and reports each use to [`TRACE_DESCRIPTOR`].
    pub traces_reflection: bool,
    pub guess: Guess,
    /// Includes the runtime's code that writes a profile. The optimiser must then add the counters.
    pub is_instrumented: bool,
    /// How many threads may work at once, each with a stack of [`STACK_BYTES`]. The result is the same with any number.
    pub threads: usize,
    /// The program's class files and resources. A class that the source declares hides one of the same name here.
    pub class_path: Arc<ClassPath>,
    /// The sources that the class files were compiled from, for reports to show.
    pub source_path: Arc<ClassPath>,
    /// The class to launch if the request names none and no source has a `main`, such as a manifest's.
    pub default_main_class: Option<String>,
    /// Whether the application's class files are lowered whole, as its source is, so that reports can show dead code.
    pub keeps_dead_class_files: bool,
    /// System properties, by name and value, that the program starts with. The last of a name counts.
    pub properties: Vec<(String, String)>,
    pub assignments: Assignments,
    pub missing: Missing,
    pub threading: Threading,
    /// Whether to give the program the generational collector, which is faster and larger.
    pub generations: bool,
}

/// Whether the program is lowered with monitors, fences and a runtime for threads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Threading {
    /// If rapid type analysis finds that it may need them.
    #[default]
    IfNeeded,
    Always,
    /// The caller must prove that no run reaches the program's [request](skipflow_ir::Threading::request) for threads.
    Never,
}

/// Which classes a traced program can reflect on, beyond those that are listed. Each guess includes the earlier ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Guess {
    Nothing,
    /// Those that the program names in strings, service files and resources, or has objects or literals of.
    #[default]
    Likely,
    /// The other classes of each package in which one is listed, but for the packages of the JDK's API.
    Neighbours,
    /// All classes outside the JDK.
    Everything,
}

/// Each write to this file descriptor is an entry for the reflection file. It begins with `!` if the use failed for
/// lack of that entry. If the host answers such a write with 0, the program ends at once.
pub const TRACE_DESCRIPTOR: i32 = -2;

/// Through this a traced program borrows a resource that it was not compiled with. It writes `1 a/b.txt` to ask for the
/// second file of that name on the class path. The host answers with one more than the file's size, or with 0 if there
/// is none, and the next read gives the whole file.
pub const RESOURCE_DESCRIPTOR: i32 = -3;

pub struct Compilation {
    /// `None` exactly if some diagnostic is an error.
    pub program: Option<Program>,
    pub diagnostics: Vec<Diagnostic>,
    /// What the diagnostics point into.
    pub sources: Sources,
}
