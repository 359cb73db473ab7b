//! Which initialisers run at build time. The end-to-end cases say so in their `early` and `late` lines.

use skipflow_ir::interpret::run_initializers;

use crate::java_dumps::compile;

fn check(name: &str, source: &str) {
    let program = compile(name, source);
    let snapshot = run_initializers(&program);
    let lines = source.lines().filter_map(|line| line.strip_prefix("// ")?.split_once(": "));
    let claims: Vec<_> = lines.filter(|(claim, _)| *claim == "early" || claim.starts_with("late ")).collect();
    assert!(!claims.is_empty());
    for (claim, class) in claims.iter().flat_map(|(claim, classes)| classes.split(' ').map(move |it| (claim, it))) {
        let outcome = &snapshot.initializers[&program.class_named(class).expect(class)];
        let holds = match (claim.strip_prefix("late "), outcome) {
            (Some(reasons), Err(refusal)) => {
                reasons.split('|').any(|it| format!("{:?}", refusal.reason).starts_with(it))
            }
            (reasons, _) => reasons.is_none() && outcome.is_ok(),
        };
        assert!(holds, "{class} is not {claim}: {outcome:?}");
    }
    let left_behind = snapshot.statics.keys().map(|&field| program.fields[field].class);
    assert!(left_behind.chain(snapshot.objects.values().map(|it| it.maker)).all(|class| snapshot.has_run(class)));
}

#[test]
fn initializers_without_outside_effects_run() {
    check("Kept.java", include_str!("../../../../tests/cases/snapshot/Kept.java"));
}

#[test]
fn effects_wait_for_run_time() {
    check("Effects.java", include_str!("../../../../tests/cases/snapshot/Effects.java"));
}

#[test]
fn what_depends_on_the_order_waits() {
    check("Orders.java", include_str!("../../../../tests/cases/snapshot/Orders.java"));
}

#[test]
fn what_costs_too_much_waits() {
    check("Budgets.java", include_str!("../../../../tests/cases/snapshot/Budgets.java"));
}
