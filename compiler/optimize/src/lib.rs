//! Makes a program smaller with the facts of an analysis, never asking which analysis gave them.
//!
//! An analysis only says what can happen; the bytes go when the code is rewritten. If the facts say that `display` is
//! never null in `if (display == null) display = new FrameDisplay();`, the branch goes first. Then nothing calls the
//! constructor, so that goes too, and then the stores to the fields that only `FrameDisplay` read. Every analysis gets
//! the same passes, so that a difference in size is a difference in their facts (SkipFlow, section 6).
//!
//! Each reachable method is [specialised](specialize) to its facts, and then cleaned up by local passes that are
//! the same for every analysis. Whatever the remaining code does not [use](usage) is dropped, before and after
//! calls are [inlined](inline).

mod arithmetic;
mod bounded;
mod control;
mod dead_code;
mod editor;
mod fold;
mod forward;
mod inline;
mod loops;
mod needs;
mod places;
mod profile;
mod specialize;
mod speed;
mod usage;
mod warm;
mod waste;
mod zeros;

use std::sync::Arc;

use cranelift_entity::{EntityRef, EntitySet};
use rayon::prelude::*;
use skipflow_analysis::Facts;
use skipflow_ir::{Body, MethodId, MethodKind, Program};
use skipflow_source::phase::{self, Phase};

use editor::Editor;
use needs::Needs;
use places::Places;
use profile::{Counts, Instrumentation};
pub use profile::{Fit, Profile, ProfileError};
use specialize::VirtualCalls;
use usage::Usage;
use waste::Waste;

/// Each round can expose more work for the next. Code is correct after any of them, so limits keep time linear.
const MAX_ROUNDS: usize = 10;
const MAX_SWEEPS: usize = 5;
const INLINING_PASSES: usize = 2;
/// Inlining shows the classes of receivers, and so more to inline.
const INLINING_PASSES_FOR_SPEED: usize = 3;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Goal {
    #[default]
    Size,
    /// Spends bytes on inlining, on tests that avoid virtual calls, and on copies of loops.
    Speed,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Inlining {
    Off,
    /// Where it saves bytes, and small methods in loops.
    #[default]
    ForSize,
}

/// What says which methods are worth bytes, besides the [`Goal`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub enum Guide {
    #[default]
    Nothing,
    /// The methods that run unless something goes wrong are optimised for speed, if they are not too many.
    Guess,
    /// The methods that ran most are optimised for speed.
    Profile(Arc<Profile>),
    /// The program counts what it does, and ends by writing a [`Profile`] to the file of this name. It must have been
    /// lowered with the runtime's `Profiler`.
    Instrument(Vec<u8>),
}

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    pub goal: Goal,
    pub guide: Guide,
    /// Whether a program with stack traces is inlined too. Only machine code then gives the right traces; the
    /// interpreter does not.
    pub inlines_with_stack_traces: bool,
}

/// A method's body while it is out of the program.
#[derive(Clone)]
struct Code {
    body: Body,
    virtual_calls: VirtualCalls,
    places: Places,
}

/// By the index of the method.
type Methods = [Option<Code>];

/// Gives a program that behaves the same. `facts` must be the result of analysing `program`.
pub fn optimize(program: Program, facts: &Facts) -> Program {
    optimize_for(program, facts, Goal::default())
}

pub fn optimize_for(program: Program, facts: &Facts, goal: Goal) -> Program {
    optimize_as(program, facts, &Settings { goal, ..Settings::default() })
}

pub fn optimize_as(program: Program, facts: &Facts, settings: &Settings) -> Program {
    run_passes(program, facts, settings, Inlining::default())
}

/// A program with stack traces is never inlined.
pub fn optimize_with(program: Program, facts: &Facts, inlining: Inlining) -> Program {
    run_passes(program, facts, &Settings::default(), inlining)
}

fn run_passes(program: Program, facts: &Facts, settings: &Settings, inlining: Inlining) -> Program {
    let passes = match (settings.goal, &settings.guide) {
        _ if inlining == Inlining::Off || program.has_stack_traces && !settings.inlines_with_stack_traces => 0,
        (Goal::Speed, _) | (_, Guide::Profile(_)) => INLINING_PASSES_FOR_SPEED,
        (Goal::Size, _) => INLINING_PASSES,
    };
    Phase::Optimize.run(program.methods.len() * (1 + passes), || rewrite(program, facts, settings, passes))
}

fn rewrite(mut program: Program, facts: &Facts, settings: &Settings, passes: usize) -> Program {
    program.snapshot = facts.snapshot().clone();
    let (mut counts, mut instrumentation) = (Counts::default(), None);
    match &settings.guide {
        Guide::Nothing => {}
        Guide::Guess => program.tuning.fast_methods = warm::methods(&program, facts),
        Guide::Profile(profile) => {
            counts = Counts::of(profile, &program);
            (program.tuning.fast_methods, program.tuning.has_profile) = (counts.hot_methods.clone(), true);
        }
        Guide::Instrument(file) => instrumentation = Instrumentation::plan(&mut program, facts, file),
    }
    let keeps_places = program.tuning.has_profile || program.has_stack_traces && passes > 0;
    let bodies: Vec<Option<Body>> = program.methods.values_mut().map(|method| method.body.take()).collect();
    let context = Context { goal: settings.goal, hot_count: counts.hot_count, ..Context::new(&program) };
    let nothing = Waste::default();
    let mut methods: Vec<Option<Code>> = bodies
        .into_par_iter()
        .enumerate()
        .map(|(index, body)| {
            phase::advance(1);
            let (method, mut body) = (MethodId::new(index), body?);
            let method_facts = facts.method(method)?;
            let mut places = Places::new(keeps_places.then_some(method));
            counts.mark(method, &mut body, &mut places);
            let mut editor = Editor::new(&context, method, &mut body);
            let virtual_calls = specialize::apply(&mut editor, facts, method_facts);
            // These two know blocks by the numbers that the front end gave them, which the clean-up changes.
            counts.guard_calls(&mut editor, facts, &virtual_calls, &mut places);
            instrumentation.iter().for_each(|instrumentation| instrumentation.apply(&mut editor));
            clean_up(editor, &nothing);
            Some(Code { body, virtual_calls, places })
        })
        .collect();

    let mut usage = remove_waste(&context, facts, &mut methods);
    if bounded::settle(&context, facts, &mut methods) {
        usage = remove_waste(&context, facts, &mut methods);
    }
    for pass in 1..=passes {
        if context.has_fast_methods() {
            speed::bind_calls(&context, facts, &mut methods);
        }
        inline::run(&context, &usage, &mut methods);
        speed::replace_objects(&context, &mut methods);
        if pass == passes {
            speed::finish(&context, &mut methods);
        }
        usage = remove_waste(&context, facts, &mut methods);
    }

    for ((id, method), code) in program.methods.iter_mut().zip(methods) {
        if let Some(code) = code {
            method.body = Some(code.body);
            program.tuning.places.extend(code.places.finish().map(|places| (id, places)));
        }
        // A method that no virtual call reaches becomes direct. It then needs no entry in the class table, and the code
        // generator may choose how its arguments are passed.
        if method.kind == MethodKind::Virtual && method.body.is_some() && !usage.is_dispatched(id) {
            method.kind = MethodKind::Direct;
        }
    }
    program
}

fn remove_waste(context: &Context, facts: &Facts, methods: &mut Methods) -> Usage {
    let program = context.program;
    let mut needs: Vec<Needs> =
        methods.par_iter().map(|code| code.as_ref().map(|code| Needs::of(program, code)).unwrap_or_default()).collect();
    let mut usage = Usage::sweep(context, facts, methods, &needs);
    for _ in 0..MAX_SWEEPS {
        let waste = Waste::of(context, &usage);
        let cleaned = methods.par_iter_mut().zip(&mut needs).enumerate().filter_map(|(index, (code, needs))| {
            let method = MethodId::new(index);
            let code = code.as_mut().filter(|code| waste.occurs_in(program, method, &code.body))?;
            clean_up(Editor::new(context, method, &mut code.body), &waste);
            *needs = Needs::of(program, code);
            Some(())
        });
        if cleaned.count() == 0 {
            break;
        }
        usage = Usage::sweep(context, facts, methods, &needs);
    }
    usage
}

/// What the passes know of the program. Its methods have no bodies meanwhile.
struct Context<'a> {
    program: &'a Program,
    /// The methods that are entered without an `invoke`, and so perhaps before their class is initialised.
    entry_points: EntitySet<MethodId>,
    /// For the methods that the [`Guide`] does not single out.
    goal: Goal,
    /// With a profile, code that has run this often is *hot*.
    hot_count: u64,
}

impl<'a> Context<'a> {
    fn new(program: &'a Program) -> Self {
        let mut entry_points = EntitySet::new();
        entry_points.extend(program.hooks.values().copied().chain(program.main));
        Self { program, entry_points, goal: Goal::Size, hot_count: 0 }
    }

    fn goal_of(&self, method: MethodId) -> Goal {
        if self.program.tuning.fast_methods.contains(method) { Goal::Speed } else { self.goal }
    }

    fn has_fast_methods(&self) -> bool {
        self.goal == Goal::Speed || !self.program.tuning.fast_methods.is_empty()
    }

    fn methods_of(&self, class: &str) -> impl Iterator<Item = MethodId> {
        self.program.class_named(class).into_iter().flat_map(|class| &self.program.classes[class].methods).copied()
    }
}

fn clean_up(mut editor: Editor, waste: &Waste) {
    editor.gather_constants();
    waste.blank_unused_values(&mut editor);
    for _ in 0..MAX_ROUNDS {
        editor.tidy();
        control::cut_unused_edges(&mut editor);
        editor.tidy();
        fold::remove_trivial_phis(&mut editor);
        forward::apply(&mut editor);
        fold::apply(&mut editor);
        editor.tidy();
        dead_code::remove(&mut editor, waste);
        control::simplify(&mut editor);
        if !editor.take_changed() {
            break;
        }
    }
    zeros::remove_stores(&mut editor);
    editor.finish();
}
