//! Inlines calls, callees first. [`splice`] is the transformation, and [`policy`] chooses the calls.
//!
//! A call of `int size() { return count; }` takes more bytes than the load that it stands for, and a method with a
//! single caller needs no frame of its own. So inlining often makes code smaller, and it lets the clean-up fold the
//! callee's tests of constant arguments. It comes after the analysis, whose results therefore speak of the methods as
//! written. Callees go first, so that the size which decides is the one that is left after their own inlining.
//!
//! A call that closes a cycle is never inlined, so a recursion stays one, and still overflows the stack.

mod cost;
mod for_speed;
mod policy;
mod splice;

use cranelift_entity::{EntityRef, SecondaryMap};
use rayon::prelude::*;
use skipflow_ir::{Body, Dispatch, MethodId, Op};
use skipflow_source::phase;
use smallvec::SmallVec;

use crate::editor::Editor;
use crate::usage::Usage;
use crate::waste::Waste;
use crate::{Code, Context, Goal, Methods, clean_up};
pub(crate) use cost::is_call;
pub(crate) use for_speed::{cold_blocks, is_small, unfold_recursion};
use policy::{Policy, Summary};

pub(crate) fn run(context: &Context, usage: &Usage, methods: &mut Methods) {
    let has_fast_methods = context.has_fast_methods();
    let mut summaries = SecondaryMap::with_capacity(methods.len());
    let nothing = Waste::default();
    phase::advance(methods.iter().filter(|code| code.is_none()).count());
    for level in levels(methods) {
        let take = |method: MethodId| Some((method, methods[method.index()].take()?));
        let mut callers: Vec<(MethodId, Code)> = level.into_iter().filter_map(take).collect();
        let policy = Policy { program: context.program, usage, summaries: &summaries };
        let finished: Vec<Summary> = callers
            .par_iter_mut()
            .map(|(method, code)| {
                let chosen = match context.goal_of(*method) {
                    Goal::Size => policy.choose(*method, &code.body).into_iter(),
                    Goal::Speed => policy.choose_for_speed(code, context.hot_count).into_iter(),
                };
                let calls = chosen.filter_map(|(site, callee)| Some((site, methods[callee.index()].as_ref()?)));
                let calls: Vec<_> = calls.filter(|(_, callee)| callee.places.may_nest()).collect();
                if !calls.is_empty() {
                    splice::splice(code, &calls);
                    clean_up(Editor::new(context, *method, &mut code.body), &nothing);
                }
                phase::advance(1);
                Summary::of(code, has_fast_methods)
            })
            .collect();
        for ((method, code), summary) in callers.into_iter().zip(finished) {
            (methods[method.index()], summaries[method]) = (Some(code), Some(summary));
        }
    }
}

fn direct_callee(op: &Op) -> Option<MethodId> {
    match *op {
        Op::Invoke { dispatch: Dispatch::Direct, method, .. } => Some(method),
        _ => None,
    }
}

fn direct_callees(body: &Body) -> impl Iterator<Item = MethodId> {
    body.blocks.values().flat_map(|data| &data.instructions).filter_map(|it| direct_callee(&it.op))
}

/// The methods, each in a later level than those that it calls directly, but for the calls that close cycles.
fn levels(methods: &Methods) -> Vec<Vec<MethodId>> {
    let callees_of = |code: &Code| direct_callees(&code.body).collect::<SmallVec<[MethodId; 4]>>();
    let callees: Vec<_> = methods.par_iter().map(|code| code.as_ref().map(callees_of)).collect();
    let mut levels = Vec::<Vec<MethodId>>::new();
    let mut is_seen = vec![false; methods.len()];
    // For each method: 0 until all its callees have been visited, and then its level plus one.
    let mut heights = vec![0; methods.len()];
    let mut stack = Vec::new();
    for root in 0..methods.len() {
        let mut next = Some(root);
        loop {
            if let Some(index) = next
                && let Some(callees) = &callees[index]
                && !std::mem::replace(&mut is_seen[index], true)
            {
                stack.push((index, callees, callees.iter()));
            }
            let Some((index, callees, rest)) = stack.last_mut() else { break };
            next = rest.next().map(|callee| callee.index());
            if next.is_none() {
                let level = callees.iter().map(|callee| heights[callee.index()]).max().unwrap_or(0);
                levels.resize_with(levels.len().max(level + 1), Vec::new);
                levels[level].push(MethodId::new(*index));
                heights[*index] = level + 1;
                stack.pop();
            }
        }
    }
    levels
}
