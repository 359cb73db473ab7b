//! Which loops get a vector loop. Each costs 100 to 400 bytes, so code that is compiled for size gets only a few.

use std::cmp::Reverse;

use cranelift_entity::EntitySet;
use rayon::prelude::*;
use rustc_hash::FxHashSet;
use skipflow_ir::{Block, Body, Check, Dispatch, MethodId, Op, Program};

use super::plan::Plan;
use crate::Options;
use crate::translate::order::loop_depths;

/// Code that is compiled for size may have this many vector loops, and one more for each so many methods.
const FEW: usize = 6;
const METHODS_FOR_ONE_MORE: usize = 400;

pub struct VectorLoops {
    /// The heads of the chosen loops, in the methods that are compiled for size.
    in_small_code: FxHashSet<(MethodId, Block)>,
}

impl VectorLoops {
    pub fn choose(program: &Program, options: &Options) -> Self {
        let has_body = |method: &MethodId| program.methods[*method].body.is_some();
        let methods: Vec<MethodId> = program.methods.keys().filter(has_body).collect();
        // Of the library, only `Arrays` is likely to be given long arrays.
        let is_eligible = |method: MethodId| {
            let class = program.methods[method].class;
            let is_programs = program.is_application_method(method) || program.dependencies.contains(class);
            let is_small = !options.favours_speed && !program.tuning.fast_methods.contains(method);
            is_small
                && !program.tuning.has_profile
                && (is_programs || program.classes[class].name == "java.util.Arrays")
        };
        let loops_of = |&method: &MethodId| {
            let body = program.methods[method].body.as_ref().filter(|_| is_eligible(method))?;
            let plans = Some(Plan::all(program, body)).filter(|plans| !plans.is_empty())?;
            let depths = loop_depths(body);
            Some(plans.iter().map(|plan| (depths[plan.shape.head], method, plan.shape.head)).collect::<Vec<_>>())
        };
        let mut candidates: Vec<(u8, MethodId, Block)> = methods.par_iter().filter_map(loops_of).flatten().collect();
        if !candidates.is_empty() {
            let repeated = called_in_loops(program, &methods);
            candidates.iter_mut().for_each(|(depth, method, _)| *depth += u8::from(repeated.contains(*method)));
        }
        // A loop that runs just once takes little longer than it took to allocate its arrays.
        candidates.retain(|&(depth, ..)| depth > 1);
        candidates.sort_by_key(|&(depth, ..)| Reverse(depth));
        candidates.truncate(FEW + methods.len() / METHODS_FOR_ONE_MORE);
        Self { in_small_code: candidates.into_iter().map(|(_, method, head)| (method, head)).collect() }
    }

    pub fn plans<'a>(&self, program: &Program, method: MethodId, body: &'a Body, is_fast: bool) -> Vec<Plan<'a>> {
        if !is_fast && !self.in_small_code.iter().any(|it| it.0 == method) {
            return Vec::new();
        }
        let mut plans = Plan::all(program, body);
        if !is_fast {
            plans.retain(|plan| self.in_small_code.contains(&(method, plan.shape.head)));
            return plans;
        }
        // Where the optimiser has taken the checks out of a loop, it has left a spare copy with them, which rarely
        // runs.
        let span = |block: Block| body.blocks[block].terminator_span;
        let has_checks = |plan: &Plan| {
            let mut instructions = plan.shape.blocks.iter().flat_map(|it| &body.blocks[it.block].instructions);
            instructions.any(|it| matches!(it.op, Op::Check(Check::InBounds { .. })))
        };
        let unchecked: Vec<_> = plans.iter().filter(|plan| !has_checks(plan)).map(|it| span(it.shape.head)).collect();
        plans.retain(|plan| {
            let [tests, turns] =
                [plan.shape.head, plan.shape.latch].map(|block| program.tuning.place(method, span(block))?.count);
            let is_short = tests.zip(turns).is_some_and(|(tests, turns)| {
                let runs = tests.saturating_sub(turns);
                turns / u64::from(plan.lanes) <= runs
            });
            !(is_short || has_checks(plan) && unchecked.contains(&span(plan.shape.head)))
        });
        plans
    }
}

/// The methods that a loop calls, directly or not. A virtual call counts for every method with its selector.
fn called_in_loops(program: &Program, methods: &[MethodId]) -> EntitySet<MethodId> {
    let (mut called, mut selectors) = (EntitySet::new(), EntitySet::new());
    let mut by_selector: Vec<_> = methods.iter().map(|&method| (program.methods[method].selector, method)).collect();
    by_selector.sort_unstable();
    // Each method is read once for the calls in its loops, and again for all its calls if it is called in one.
    let mut pending: Vec<(MethodId, bool)> = methods.iter().map(|&method| (method, false)).collect();
    while let Some((method, is_repeated)) = pending.pop() {
        let Some(body) = &program.methods[method].body else { continue };
        let depths = if is_repeated { Default::default() } else { loop_depths(body) };
        let blocks = body.blocks.iter().filter(|&(block, _)| is_repeated || depths[block] > 0);
        for instruction in blocks.flat_map(|(_, data)| &data.instructions) {
            let Op::Invoke { dispatch, method: callee, .. } = instruction.op else { continue };
            let mut call = |callee| pending.extend(called.insert(callee).then_some((callee, true)));
            let selector = program.methods[callee].selector;
            if dispatch == Dispatch::Direct {
                call(callee);
            } else if selectors.insert(selector) {
                let rest = &by_selector[by_selector.partition_point(|it| it.0 < selector)..];
                rest.iter().take_while(|it| it.0 == selector).for_each(|it| call(it.1));
            }
        }
    }
    called
}
