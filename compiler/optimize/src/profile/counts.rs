//! Applies a profile to a program: gives its code counts, and tests for the usual receivers of hot virtual calls.

use std::cmp::Reverse;

use cranelift_entity::EntitySet;
use rustc_hash::FxHashMap;
use skipflow_analysis::Facts;
use skipflow_ir::{Body, ClassKind, Dispatch, Instruction, MethodId, Op, Program};

use super::{Profile, Receiver, Record, bodies, name_of};
use crate::editor::Editor;
use crate::places::Places;
use crate::specialize::VirtualCalls;
use crate::speed::{Arm, test_and_call};

/// A block is hot if it accounts for one in so many of all the blocks that ran, and ran at least `LEAST_HOT_COUNT`
/// times.
const HOT_SHARE: u64 = 50_000;
const LEAST_HOT_COUNT: u64 = 100;
/// Code that ran this many times less than hot code gets no bytes, even in a hot method.
const RARITY: u64 = 16;
const MOST_GUARDS: usize = 3;
/// A test must succeed for one in so many of the calls that get as far as it.
const WORTH_A_GUARD: u64 = 3;

pub(crate) fn is_rare(count: Option<u64>, hot_count: u64) -> bool {
    count.is_some_and(|count| count < hot_count / RARITY)
}

/// Empty in a build without a profile.
#[derive(Default)]
pub(crate) struct Counts<'a> {
    /// Of the methods that ran, and have not changed since.
    records: FxHashMap<MethodId, &'a Record>,
    /// Those with a hot block. A method that has changed is taken to be as hot as it was.
    pub hot_methods: EntitySet<MethodId>,
    pub hot_count: u64,
}

impl<'a> Counts<'a> {
    pub fn of(profile: &'a Profile, program: &Program) -> Self {
        let counts_in = |records: &'a [Record]| records.iter().flat_map(|record| &record.blocks).copied();
        let total = profile.methods.values().flat_map(|it| counts_in(it)).fold(0, u64::saturating_add);
        let mut counts = Self { hot_count: LEAST_HOT_COUNT.max(total / HOT_SHARE), ..Self::default() };
        for (method, body) in bodies(program) {
            let Some(records) = profile.methods.get(&name_of(program, method)) else { continue };
            counts.hot_methods.extend(counts_in(records).any(|count| count >= counts.hot_count).then_some(method));
            counts.records.extend(records.iter().find(|it| it.describes(program, body)).map(|record| (method, record)));
        }
        counts
    }

    /// Puts the count of each block in the spans of its terminator and its calls.
    pub fn mark(&self, method: MethodId, body: &mut Body, places: &mut Places) {
        let Some(record) = self.records.get(&method) else { return };
        places.entries = record.blocks.first().copied();
        for (data, &count) in body.blocks.values_mut().zip(&record.blocks) {
            let calls = data.instructions.iter_mut().filter(|it| matches!(it.op, Op::Invoke { .. }));
            for span in calls.map(|call| &mut call.span).chain([&mut data.terminator_span]) {
                *span = places.with_count(*span, count);
            }
        }
    }

    /// Lets each hot virtual call test for its usual receivers, and call their methods directly.
    pub fn guard_calls(&self, editor: &mut Editor, facts: &Facts, calls: &VirtualCalls, places: &mut Places) {
        let Some(record) = self.records.get(&editor.method).filter(|_| !facts.is_open_world()) else { return };
        let program = editor.context.program;
        let is_virtual = |it: &Instruction| match it.op {
            Op::Invoke { dispatch: Dispatch::Virtual, method, .. } => Some(method),
            _ => None,
        };
        for (block, &count) in editor.body.blocks.keys().zip(&record.blocks).filter(|it| *it.1 >= self.hot_count) {
            let instructions = std::mem::take(&mut editor.body.blocks[block].instructions);
            let mut current = block;
            for instruction in &instructions {
                let mut arms = Vec::new();
                if let Some(named) = is_virtual(instruction) {
                    let name = name_of(program, named);
                    let seen = record.receivers.iter().filter(|it| it.block == block.as_u32() && it.method == name);
                    let sets = calls.iter().filter(|call| call.0 == named).flat_map(|call| facts.targets(&call.1));
                    let usual = usual_targets(program, facts, named, &sets.copied().collect::<Vec<_>>(), seen);
                    // The calls of one method in one block are counted together.
                    let sharing = instructions.iter().filter(|it| is_virtual(it) == Some(named)).count() as u64;
                    let mut rest = count;
                    for (arm, hits) in usual.into_iter().take(MOST_GUARDS) {
                        let hits = (hits / sharing).min(rest);
                        if hits < self.hot_count || hits < rest / WORTH_A_GUARD {
                            break;
                        }
                        rest -= hits;
                        arms.push(Arm { span: places.with_count(instruction.span, hits), ..arm });
                    }
                    arms.push(Arm { target: None, exact_class: None, span: places.with_count(instruction.span, rest) });
                }
                if arms.len() > 1 {
                    current = test_and_call(program, editor.body, current, instruction, &arms);
                    editor.note_new_control_flow();
                } else {
                    editor.body.blocks[current].instructions.push(instruction.clone());
                }
            }
        }
    }
}

/// The tests that would have caught the receivers, with how often each would have, the most often first. The arms have
/// no spans yet. `targets` are all that the call can run.
fn usual_targets<'a>(
    program: &Program,
    facts: &Facts,
    named: MethodId,
    targets: &[MethodId],
    receivers: impl Iterator<Item = &'a Receiver>,
) -> Vec<(Arm, u64)> {
    let mut usual = Vec::<(Arm, u64)>::new();
    for receiver in receivers {
        // The profile may be wrong, so whatever the test will rely on comes from the program and its facts.
        let Some(class) = program.class_named(&receiver.class).filter(|&it| facts.is_instantiated(it)) else {
            continue;
        };
        let target = program.resolve(class, program.methods[named].selector).filter(|it| targets.contains(it));
        let Some(target) = target else { continue };
        let home = program.methods[target].class;
        let overrides = |&other: &MethodId| other != target && program.is_subclass(program.methods[other].class, home);
        let serves_subclasses = program.classes[home].kind != ClassKind::Interface && !targets.iter().any(overrides);
        let arm =
            Arm { target: Some(target), exact_class: (!serves_subclasses).then_some(class), span: Default::default() };
        match usual.iter_mut().find(|(it, _)| (it.target, it.exact_class) == (arm.target, arm.exact_class)) {
            Some((_, hits)) => *hits = hits.saturating_add(receiver.count),
            None => usual.push((arm, receiver.count)),
        }
    }
    usual.sort_by_key(|&(_, hits)| Reverse(hits));
    usual
}
