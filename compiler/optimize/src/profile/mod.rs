//! Optimisation that is guided by a profile: the counts from a run of an instrumented build.
//!
//! An analysis says what *can* happen, and a profile what *usually does*. If `shape.area()` has five targets but the
//! receiver was nearly always a `Circle`, the call becomes
//!
//! ```java
//! shape instanceof Circle circle ? circle.area() /* now inlined */ : shape.area()
//! ```
//!
//! The counts also say which methods are worth bytes, which calls to inline, and which blocks to move out of the way.
//! Nothing is ever removed on their word, so a wrong profile can make a program slow, but not wrong.
//!
//! `instrument` makes a program count, `text` reads what it then writes, and `counts` applies that to a later build.
//! Both builds know a block by its number in the body that the front end made, before any analysis. A [`fingerprint`]
//! of that body tells whether the numbers still mean the same. `docs/profiles.md` has the format.

mod counts;
mod instrument;
mod text;

use rustc_hash::FxHashMap;
use skipflow_ir::{Body, MethodId, Op, Program};

pub(crate) use counts::{Counts, is_rare};
pub(crate) use instrument::Instrumentation;
pub use text::ProfileError;

/// The counts of one or more runs. Its text form is read with [`str::parse`].
#[derive(Clone, Debug, Default)]
pub struct Profile {
    /// By the method's name. Runs of different builds can give it several records.
    methods: FxHashMap<String, Vec<Record>>,
}

/// What one method did.
#[derive(Clone, Debug, Default)]
struct Record {
    fingerprint: u64,
    /// How often each block was entered.
    blocks: Vec<u64>,
    receivers: Vec<Receiver>,
}

/// At least `count` times, a virtual call of `method` in `block` had a receiver of `class`.
#[derive(Clone, Debug)]
struct Receiver {
    block: u32,
    method: String,
    class: String,
    count: u64,
}

/// How well a profile fits a program. The runtime's own methods, which differ with the options, are not counted.
#[derive(Debug)]
#[non_exhaustive]
pub struct Fit {
    /// Whether the profile knows the program's `main`.
    pub has_main: bool,
    /// The methods that ran, and that the program has in another form or not at all, in alphabetical order.
    pub stale_methods: Vec<String>,
}

impl Profile {
    /// Adds the counts of another run.
    pub fn add(&mut self, other: Self) {
        for (name, records) in other.methods {
            records.into_iter().for_each(|record| self.add_record(name.clone(), record));
        }
    }

    fn add_record(&mut self, name: String, record: Record) {
        let records = self.methods.entry(name).or_default();
        match records
            .iter_mut()
            .find(|it| (it.fingerprint, it.blocks.len()) == (record.fingerprint, record.blocks.len()))
        {
            Some(known) => {
                known.blocks.iter_mut().zip(record.blocks).for_each(|(sum, count)| *sum = sum.saturating_add(count));
                known.receivers.extend(record.receivers);
            }
            None => records.push(record),
        }
    }

    /// `program` is as the front end made it.
    pub fn fit(&self, program: &Program) -> Fit {
        let mut unmatched = self.methods.clone();
        for (method, body) in bodies(program) {
            if let Some(records) = unmatched.get_mut(&name_of(program, method)) {
                records.retain(|record| !record.describes(program, body));
            }
        }
        unmatched.retain(|name, records| !records.is_empty() && !name.starts_with("skipflow.runtime."));
        let mut stale_methods: Vec<String> = unmatched.into_keys().collect();
        stale_methods.sort_unstable();
        Fit {
            has_main: program.main.is_some_and(|main| self.methods.contains_key(&name_of(program, main))),
            stale_methods,
        }
    }
}

impl Record {
    fn describes(&self, program: &Program, body: &Body) -> bool {
        self.blocks.len() == body.blocks.len() && self.fingerprint == fingerprint(program, body)
    }
}

fn bodies(program: &Program) -> impl Iterator<Item = (MethodId, &Body)> {
    program.methods.iter().filter_map(|(id, method)| Some((id, method.body.as_ref()?)))
}

/// A name as a profile has it. A class file may put any character in a name, but a profile's must fit on its line.
fn spelled(name: &str) -> String {
    name.replace(|it: char| it.is_control() || it.is_whitespace(), "?")
}

fn name_of(program: &Program, method: MethodId) -> String {
    spelled(&program.method_name(method))
}

/// A hash (FNV-1a) of the edges between blocks, and of the names that each block calls. A changed constant or a moved
/// line leaves it as it is.
fn fingerprint(program: &Program, body: &Body) -> u64 {
    let mut hash = 0xCBF2_9CE4_8422_2325u64;
    let mut add = |number: u32| hash = (hash ^ u64::from(number)).wrapping_mul(0x100_0000_01B3);
    for data in body.blocks.values() {
        for instruction in &data.instructions {
            if let Op::Invoke { method, .. } = instruction.op {
                program.signature(program.methods[method].selector).name.chars().for_each(|it| add(it.into()));
            }
        }
        data.successors().for_each(|next| add(next.as_u32()));
        add(u32::MAX);
    }
    hash
}
