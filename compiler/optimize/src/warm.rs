//! Guesses which methods are worth optimising for speed, when there is no profile and the build must be quick.
//!
//! Most of a small program's executable is the code that reports exceptions, initialises the library and starts the
//! process. The *warm* methods are the others: those that `main` can reach without an exception.

use std::collections::VecDeque;

use cranelift_entity::EntitySet;
use skipflow_analysis::{Callees, Facts};
use skipflow_ir::{MethodId, Op, Origin, Program};

use crate::inline::cold_blocks;

/// If the warm methods have more instructions than this, only the nearest to `main` are taken.
const MOST_INSTRUCTIONS: usize = 20_000;
/// A call with more targets than this is likely to be one of `toString` or the like, whose targets are mostly idle.
const MOST_LIBRARY_TARGETS: usize = 12;

pub(crate) fn methods(program: &Program, facts: &Facts) -> EntitySet<MethodId> {
    let (mut warm, mut seen, mut seen_sets) = (EntitySet::new(), EntitySet::new(), EntitySet::new());
    let mut queue = VecDeque::from_iter(program.main);
    let mut instructions = 0;
    while let Some(method) = queue.pop_front().filter(|_| instructions < MOST_INSTRUCTIONS) {
        let (Some(body), Some(method_facts)) = (&program.methods[method].body, facts.method(method)) else { continue };
        warm.insert(method);
        let cold = cold_blocks(body);
        for (site, op) in method_facts.live_instructions(body).filter(|(site, _)| !cold.contains(site.block)) {
            instructions += 1;
            let mut visit = |callee: MethodId| queue.extend(seen.insert(callee).then_some(callee));
            match (op, method_facts.callees(site)) {
                (Op::Invoke { .. }, &Callees::Set(set)) if !seen_sets.insert(set) => {}
                (Op::Invoke { .. }, callees) => {
                    let targets = facts.targets(callees);
                    let is_likely =
                        |&it: &MethodId| targets.len() <= MOST_LIBRARY_TARGETS || program.is_application_method(it);
                    targets.iter().copied().filter(is_likely).for_each(visit);
                }
                (&Op::Initialize(class), _) if program.classes[class].origin == Origin::Application => {
                    program.classes[class].initializer.into_iter().for_each(|it| visit(it.method));
                }
                (Op::New(_) | Op::NewArray { .. } | Op::Intrinsic { .. }, _) => {
                    op.hook().and_then(|hook| program.hooks.get(&hook)).copied().into_iter().for_each(visit);
                }
                _ => {}
            }
        }
    }
    warm
}
