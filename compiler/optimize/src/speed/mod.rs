//! The passes that make code faster. Those that cost no bytes run for every [`Goal`].
//!
//! A JIT compiler watches a program run, and then compiles the common case. We seldom have a profile, but we know the
//! whole program, and can test at run time what we cannot prove. In
//!
//! ```java
//! for (int i = 0; i < n; i++) sum += this.values[i];
//! ```
//!
//! each turn loads `values`, checks it for null, and checks the index. [`versioning`] tests once, before the loop, that
//! the array is there and at least `n` long, and then runs a copy of the loop without the load and the checks. If the
//! test fails, the original loop runs, and throws where Java says.
//!
//! [`dispatch`] turns a virtual call with few targets into direct ones, [`scalars`] keeps the fields of a local object
//! in registers, [`numbering`] reuses a value that is at hand, and [`unrolling`] repeats a small loop's body. These are
//! textbook passes, and none comes from the five papers. `docs/performance.md` says which run for which goal.

mod dispatch;
mod effects;
mod guards;
mod inner_loop;
mod invariants;
mod numbering;
mod scalars;
mod unrolling;
mod variable;
mod versioning;

use cranelift_entity::{EntityRef, EntitySet};
use rayon::prelude::*;
use skipflow_analysis::Facts;
use skipflow_ir::{Body, DominatorTree, MethodId, Op};

use crate::editor::Editor;
use crate::waste::Waste;
use crate::{Code, Context, Goal, Methods, clean_up, inline, loops};
pub(crate) use dispatch::{Arm, test_and_call};
use inner_loop::InnerLoop;

/// The passes take time in proportion to a body for each loop or object in it, so larger bodies are left alone.
const MOST_BLOCKS: usize = 1500;
/// In instructions.
const LARGEST_LOOP: usize = 300;
/// Replacing an object can free another that it held.
const SCALAR_ROUNDS: usize = 3;

pub(crate) fn bind_calls(context: &Context, facts: &Facts, methods: &mut Methods) {
    if facts.is_open_world() {
        return;
    }
    let is_small = |method: &MethodId| methods[method.index()].as_ref().is_some_and(inline::is_small);
    let mut small_methods = EntitySet::new();
    small_methods.extend(context.program.methods.keys().filter(is_small));
    let binder = dispatch::Binder { program: context.program, facts, small_methods, hot_count: context.hot_count };
    for_each_method(methods, |method, code| {
        if context.goal_of(method) == Goal::Speed && binder.bind(code) {
            clean_up(Editor::new(context, method, &mut code.body), &Waste::default());
        }
    });
}

pub(crate) fn replace_objects(context: &Context, methods: &mut Methods) {
    for_each_method(methods, |method, Code { body, .. }| {
        for _ in 0..SCALAR_ROUNDS {
            if !has(body, |op| matches!(op, Op::New(_))) || !run(context, method, body, scalars::replace) {
                break;
            }
        }
    });
}

/// The passes that follow all inlining.
pub(crate) fn finish(context: &Context, methods: &mut Methods) {
    for_each_method(methods, |method, code| {
        let goal = context.goal_of(method);
        if goal == Goal::Speed && inline::unfold_recursion(method, code) {
            clean_up(Editor::new(context, method, &mut code.body), &Waste::default());
        }
        let body = &mut code.body;
        let has_loops = goal == Goal::Speed && !loops::heads(body).is_empty();
        if has_loops {
            run(context, method, body, |editor| for_each_loop(editor, unrolling::flatten));
        }
        if has(body, |op| matches!(op, Op::LoadElement { .. } | Op::StoreElement { .. })) {
            run(context, method, body, numbering::apply);
        }
        if has_loops {
            run(context, method, body, |editor| for_each_loop(editor, tighten));
        }
    });
}

fn tighten(editor: &mut Editor, dominators: &DominatorTree, cycle: &InnerLoop) -> bool {
    versioning::apply(editor, dominators, cycle);
    unrolling::double(editor, dominators, cycle);
    true
}

/// Leaves out those that call in every iteration, which dwarfs whatever could be saved.
fn for_each_loop(editor: &mut Editor, pass: fn(&mut Editor, &DominatorTree, &InnerLoop) -> bool) -> bool {
    // A pass adds blocks around its loop, which leaves the dominance within the others as it is.
    let dominators = DominatorTree::new(editor.body);
    let mut has_changed = false;
    // The last first: a loop gives new phis to those that follow it, which would hide their invariants.
    for cycle in InnerLoop::all(editor.body).iter().rev() {
        let is_certain = |block| cycle.latches.iter().all(|&latch| dominators.dominates(block, latch));
        let calls =
            cycle.instructions(editor.body).any(|(at, it)| matches!(it.op, Op::Invoke { .. }) && is_certain(at));
        if !calls && cycle.instructions(editor.body).count() <= LARGEST_LOOP && cycle.blocks.len() <= LARGEST_LOOP {
            has_changed |= pass(editor, &dominators, cycle);
        }
    }
    editor.note_new_control_flow();
    has_changed
}

fn for_each_method(methods: &mut Methods, action: impl Fn(MethodId, &mut Code) + Sync) {
    methods.par_iter_mut().enumerate().for_each(|(index, code)| {
        if let Some(code) = code.as_mut().filter(|code| code.body.blocks.len() <= MOST_BLOCKS) {
            action(MethodId::new(index), code);
        }
    });
}

fn has(body: &Body, is_wanted: impl Fn(&Op) -> bool) -> bool {
    body.blocks.values().flat_map(|data| &data.instructions).any(|instruction| is_wanted(&instruction.op))
}

/// Runs a pass that says whether it changed anything, and cleans up after it if so.
fn run(context: &Context, method: MethodId, body: &mut Body, pass: impl FnOnce(&mut Editor) -> bool) -> bool {
    let mut editor = Editor::new(context, method, body);
    editor.gather_constants();
    editor.tidy();
    let has_changed = pass(&mut editor);
    if has_changed {
        clean_up(editor, &Waste::default());
    } else {
        editor.finish();
    }
    has_changed
}
