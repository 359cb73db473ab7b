//! Writes random Java programs that are well typed, end, and print a trace that the language fixes.
//!
//! A statement or a brace has a line to itself, which is what the shrinker relies on.
//!
//! Random text would almost never compile. So `plan` first chooses the classes, fields and methods, and the code is
//! then written from the top down: asked for an `int`, the generator picks among the variables, calls and operators in
//! scope that give one. Most variables get only a few values and are compared with those, so an analysis finds
//! constants to follow and branches to remove, which is where it could go wrong.

mod branches;
mod conditions;
mod declarations;
mod dice;
mod expressions;
mod generics;
mod large;
mod loops;
mod plan;
mod references;
mod scope;
mod statements;
mod threads;
mod types;
mod vectors;

use declarations::Declarations;
use dice::Dice;
use plan::{Effects, Plan, TOP_LEVEL};
use scope::{Context, Exit, Scope};

const PRELUDE: &str = include_str!("Prelude.java");
/// Programs have loops for vector instructions from this seed on, so that those of lower seeds stay as they were.
pub const FIRST_WITH_VECTORS: u64 = 4_000_000;

/// The program for `seed`. Its class `Main` takes no arguments and no input.
pub fn program(seed: u64) -> String {
    // Neighbouring seeds would give the first rolls too much in common.
    let dice = Dice::new(Dice::new(seed).seed());
    let context = Context { plan: Plan::new(&dice), taste: dice.seed(), dice, names: 0.into() };
    let dice_for_extras = Dice::new(context.taste);
    let (mut calls, mut extra_classes) = (String::new(), String::new());
    if has_large_method(seed) {
        calls += large::CALL;
        extra_classes += &large::class(seed);
    }
    if dice_for_extras.percent(50) {
        calls += generics::CALL;
        extra_classes += &generics::class(seed);
    }
    if dice_for_extras.percent(20) {
        calls += threads::CALL;
        extra_classes += &threads::class(seed);
    }
    if seed >= FIRST_WITH_VECTORS {
        calls += vectors::CALL;
        extra_classes += &vectors::class(seed);
    }
    let mut text = main_class(&context, &calls) + &extra_classes;
    let mut declarations = Declarations::new(&context);
    for class in 0..context.plan.classes.len() {
        text += &declarations.class(class);
    }
    indent(&(text + PRELUDE))
}

/// Whether the program for `seed` has a method so large that it should be built for both processors.
pub(crate) fn has_large_method(seed: u64) -> bool {
    seed % 11 == 4
}

/// `main` runs the statements `first`, and then steps. It goes on to the next step when one throws.
fn main_class(context: &Context, first: &str) -> String {
    let Context { plan, dice, .. } = context;
    let steps = dice.between(5, 7);
    let mut bodies = String::new();
    for step in 0..steps {
        let effects = Effects { prints: true, throws: dice.percent(85) };
        let mut scope = Scope::new(context, TOP_LEVEL, effects, Exit::Returns(None));
        let mut body: String = (0..dice.between(1, 2)).filter_map(|_| scope.declaration(0)).collect();
        // Each method has a call that is sure to be written, if not to run.
        for method in plan.methods.iter().skip(step).step_by(steps) {
            let Some(call) = scope.call_of(method, 1) else { continue };
            body += &if method.effects.throws && dice.percent(50) {
                let used = scope.clone().use_result(&call, method.result.clone());
                format!("try {{\n{used}}} catch (RuntimeException e) {{\nT.caught(e);\n}}\n")
            } else {
                scope.use_result(&call, method.result.clone())
            };
        }
        body += &scope.statements(dice.between(1, 3), 2);
        for place in [scope.local(&|_| true), scope.static_field(&|_| true)].into_iter().flatten() {
            body += &scope.show(&place.text, &place.slot.ty).unwrap_or_default();
        }
        bodies += &format!("static void step{step}() {{\n{body}}}\n");
    }
    let errors = if plan.has_errors { " | LinkageError | Crash" } else { "" };
    let mut main = format!("T.zero = args.length;\n{first}");
    for step in (0..steps).chain((0..steps).filter(|_| dice.percent(40))) {
        main += &format!("try {{ step{step}(); }} catch (RuntimeException{errors} e) {{ T.caught(e); }}\n");
    }
    main += "System.out.println();\n";
    if dice.percent(10) {
        main += &format!("step{}();\n", dice.below(steps));
    }
    format!("class Main {{\npublic static void main(String[] args) {{\n{main}}}\n{bodies}}}\n\n")
}

pub(crate) fn indent(text: &str) -> String {
    let (mut indented, mut depth) = (String::new(), 0_usize);
    for line in text.lines().map(str::trim) {
        depth = depth.saturating_sub(usize::from(line.starts_with('}')));
        if !line.is_empty() {
            indented += &"    ".repeat(depth);
        }
        indented += line;
        indented.push('\n');
        depth += usize::from(line.ends_with('{'));
    }
    indented
}
