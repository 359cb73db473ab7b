//! Makes a program smaller with the facts of an analysis, never asking which analysis gave them.
//!
//! Each reachable method is [specialised](specialize) to its facts, and then cleaned up by local passes that are
//! the same for every analysis. Last, whatever the remaining code does not [use](usage) is dropped.

mod arithmetic;
mod control;
mod dead_code;
mod editor;
mod fold;
mod specialize;
mod usage;

use cranelift_entity::{EntityRef, EntitySet};
use rayon::prelude::*;
use skipflow_analysis::Facts;
use skipflow_ir::{Body, MethodId, Program};

use editor::Editor;
use specialize::VirtualCalls;
use usage::{Usage, Waste};

/// Each round can expose more work for the next. Code is correct after any of them, so a limit keeps time linear.
const MAX_ROUNDS: usize = 10;

/// A method's body while it is out of the program.
struct Code {
    body: Body,
    virtual_calls: VirtualCalls,
}

/// Gives a program that behaves the same. `facts` must be the result of analysing `program`.
pub fn optimize(mut program: Program, facts: &Facts) -> Program {
    program.snapshot = facts.snapshot().clone();
    let bodies: Vec<Option<Body>> = program.methods.values_mut().map(|method| method.body.take()).collect();
    let context = Context::new(&program);
    let nothing = Waste::default();
    let mut methods: Vec<Option<Code>> = bodies
        .into_par_iter()
        .enumerate()
        .map(|(index, body)| {
            let (method, mut body) = (MethodId::new(index), body?);
            let method_facts = facts.method(method)?;
            let mut editor = Editor::new(&context, method, &mut body);
            let virtual_calls = specialize::apply(&mut editor, facts, method_facts);
            clean_up(editor, &nothing);
            Some(Code { body, virtual_calls })
        })
        .collect();

    let mut waste = Usage::sweep(&program, facts, &mut methods);
    for _ in 0..MAX_ROUNDS {
        let cleaned = methods.par_iter_mut().enumerate().filter_map(|(index, code)| {
            let body = &mut code.as_mut().filter(|code| waste.occurs_in(&program, &code.body))?.body;
            clean_up(Editor::new(&context, MethodId::new(index), body), &waste);
            Some(())
        });
        if cleaned.count() == 0 {
            break;
        }
        let previous = std::mem::replace(&mut waste, Usage::sweep(&program, facts, &mut methods));
        if previous == waste {
            break;
        }
    }

    for (method, code) in program.methods.values_mut().zip(methods) {
        method.body = code.map(|code| code.body);
    }
    program
}

/// What the passes know of the program. Its methods have no bodies meanwhile.
struct Context<'a> {
    program: &'a Program,
    /// The methods that are entered without an `invoke`, and so perhaps before their class is initialised.
    entry_points: EntitySet<MethodId>,
}

impl<'a> Context<'a> {
    fn new(program: &'a Program) -> Self {
        let mut entry_points = EntitySet::new();
        entry_points.extend(program.hooks.values().copied().chain(program.main));
        Self { program, entry_points }
    }
}

fn clean_up(mut editor: Editor, waste: &Waste) {
    editor.gather_constants();
    for _ in 0..MAX_ROUNDS {
        editor.tidy();
        control::cut_unused_edges(&mut editor);
        editor.tidy();
        fold::remove_trivial_phis(&mut editor);
        fold::apply(&mut editor);
        editor.tidy();
        dead_code::remove(&mut editor, waste);
        control::simplify(&mut editor);
        if !editor.take_changed() {
            break;
        }
    }
    editor.finish();
}
