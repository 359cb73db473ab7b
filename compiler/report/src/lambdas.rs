//! What a lambda is called in explanations and in the explorer: `lambda@12`, after its line.

use rustc_hash::FxHashMap;
use skipflow_ir::{Class, ClassId, Program};

/// The name that the front end gives to a lambda's class has this in it, and then a number.
pub(crate) const INFIX: &str = "$$Lambda$";

pub(crate) fn is_lambda(class: &Class) -> bool {
    class.name.contains(INFIX)
}

/// The second lambda on a line is `lambda@12#2`.
pub(crate) fn names(program: &Program) -> FxHashMap<ClassId, String> {
    let lambdas = program.classes.iter().filter(|(_, data)| is_lambda(data));
    let mut lambdas: Vec<_> = lambdas.filter_map(|(class, data)| Some((data.file?, data.span.start, class))).collect();
    lambdas.sort_unstable();
    let mut counts = FxHashMap::default();
    let name = |(file, offset, class)| {
        let line = program.sources[file].line(offset);
        match *counts.entry((file, line)).and_modify(|count| *count += 1).or_insert(1) {
            1 => (class, format!("lambda@{line}")),
            count => (class, format!("lambda@{line}#{count}")),
        }
    };
    lambdas.into_iter().map(name).collect()
}
