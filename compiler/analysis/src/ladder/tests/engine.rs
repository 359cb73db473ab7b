//! The engine's shortcuts change no result and do save work, and a trace tells what the solver did.

use std::collections::BTreeSet;

use cranelift_entity::EntityRef;
use skipflow_ir::Program;

use super::programs;
use crate::ladder::andersen::Fields;
use crate::ladder::engine::{Network, Sets};
use crate::ladder::objects::{Object, ObjectSet};
use crate::ladder::recorder::Recorder;
use crate::ladder::solver::{Heap, Setup, Solver};
use crate::ladder::statement::Filter;
use crate::ladder::tfa::Relations;
use crate::points_to::replay::{Effect, Node, Rule};
use crate::points_to::{self, Variables};
use crate::pvpg::tests::parse;
use crate::{Analysis, Budget, Meter, Options, PointsTo, analyze};

/// All that the facts say of each method, from a solver that is given its threshold of a large set, or else records.
fn findings<H: Heap>(program: &Program, setup: Setup, few: Option<usize>) -> Vec<String> {
    let meter = Meter::new(Analysis::Andersen, &Options::default());
    let mut solver = Solver::<H>::new(program, setup, meter, few.is_none().then(Recorder::new));
    solver.network = Network::new(few.unwrap_or(usize::MAX));
    let facts = solver.run().unwrap().facts(Some(PointsTo::default())).unwrap();
    let of_method = |method| {
        let values = program.methods[method].body.as_ref().unwrap().values.keys();
        let sets: Vec<_> = values.map(|value| facts.points_to().unwrap().of(method, value)).collect();
        format!("{method} {:?} {sets:?}", facts.method(method))
    };
    facts.reachable_methods().map(of_method).collect()
}

fn assert_shortcuts_change_nothing(program: &Program, analyses: &[Analysis], few: usize, name: &str) {
    for analysis in analyses {
        let [fast, plain] = [Some(few), None].map(|few| findings::<Fields>(program, analysis.setup().unwrap(), few));
        assert!(fast == plain, "{name} under {analysis}");
    }
    let [fast, plain] = [Some(few), None].map(|few| findings::<Relations>(program, Setup::default(), few));
    assert!(fast == plain, "{name} under tfa");
}

#[test]
fn the_shortcuts_change_nothing() {
    use Analysis::{Andersen, AndersenPaths, OneCall, OneObject, Steensgaard, TwoObject, TwoType};
    let analyses = [Andersen, AndersenPaths, OneCall, OneObject, TwoObject, TwoType, Steensgaard];
    for (seed, program) in programs(40) {
        assert_shortcuts_change_nothing(&program, &analyses, seed as usize % 3, &format!("seed {seed}"));
    }
    assert_shortcuts_change_nothing(&crowd(1100, 3), &[Andersen, OneObject], 12, "the crowd");
}

/// Many objects meet in one static field, as they do in the library's hash map. Many methods read it, use a field and a
/// method of what they get, and write that back.
fn crowd(objects: usize, users: usize) -> Program {
    let user = |number| {
        format!(
            "static void use{number}() {{
                 x <- Main.pool; y <- x.next; z <- y.other(x); x.next <- z; Main.pool <- z; return
             }}\n"
        )
    };
    let made: String = (0..objects).map(|number| format!("o{number} <- new A; Main.pool <- o{number}\n")).collect();
    let calls: String = (0..users).map(|number| format!("Main.use{number}()\n")).collect();
    let users: String = (0..users).map(user).collect();
    parse(&format!(
        "class A {{ A next; A other(A it) {{ this.next <- it; return it }} }}
         class Main {{ static A pool\n {users} static void main() {{ {made} o0.next <- o1\n {calls} return }} }}"
    ))
}

#[test]
fn work_grows_with_objects_plus_statements() {
    // An edge from each object to each user would alone take more steps than this.
    let (program, budget) = (crowd(2000, 1000), Budget::Steps(12_000_000));
    for analysis in [Analysis::Andersen, Analysis::Tfa, Analysis::OneCall, Analysis::OneObject] {
        let result = analyze(&program, analysis, &Options { budget, ..Options::default() });
        assert_eq!(result.map(|facts| facts.reachable_methods().count()), Ok(1002));
    }
}

#[test]
fn the_steps_of_a_trace_add_up_to_the_graph() {
    for (seed, program) in programs(12) {
        for analysis in [Analysis::Andersen, Analysis::OneObject, Analysis::Steensgaard] {
            let trace = points_to::trace(&program, analysis, Variables::Ssa, &Options::default()).unwrap();
            let mut sets = vec![BTreeSet::new(); trace.nodes.len()];
            for step in &trace.steps {
                let Effect::Add { to, from, objects } = &step.effect else { continue };
                assert!(from.is_some() || matches!(step.rule, Rule::New | Rule::AnyInstance | Rule::Unify), "{step:?}");
                for &object in objects {
                    assert!(from.is_none_or(|from| sets[from].contains(&object)), "seed {seed}: {step:?}");
                    assert!(sets[*to].insert(object), "seed {seed}: {step:?} is nothing new");
                }
            }
            let mut replayed = BTreeSet::new();
            for (node, set) in trace.nodes.iter().zip(&sets) {
                let Node::Variable { frame, values } = node else { continue };
                for (&value, &object) in values.iter().flat_map(|value| set.iter().map(move |it| (value, it))) {
                    replayed.insert(format!("{:?} {value} {:?}", trace.frames[*frame], trace.objects[object]));
                }
            }
            let graph = points_to::solve(&program, analysis, Variables::Ssa, &Options::default()).unwrap();
            assert!(graph.frames.iter().any(|frame| frame.values.values().any(|set| !set.is_empty())));
            for frame in &graph.frames {
                let prefix = format!("{:?} ", (frame.method, &frame.context));
                let pairs = frame.values.iter().flat_map(|(value, set)| set.iter().map(move |&it| (value, it)));
                let solved = pairs.map(|(value, object)| format!("{prefix}{value} {:?}", graph.objects[object]));
                let ours = replayed.iter().filter(|it| it.starts_with(&prefix)).cloned();
                assert_eq!(BTreeSet::from_iter(ours), solved.collect(), "seed {seed} under {analysis}");
            }
        }
    }
}

#[test]
fn object_sets_agree_with_plain_sets() {
    let (mut rng, mut sets) = (fastrand::Rng::with_seed(7), Sets::default());
    let listed = |set: &ObjectSet| set.iter().map(Object::index).collect::<BTreeSet<_>>();
    // Enough rounds that unused sets are dropped on the way.
    for _ in 0..6000 {
        let limit = [8, 600, 9000][rng.usize(..3)];
        let [a, b] = [(); 2].map(|()| (0..rng.usize(..40)).map(|_| rng.usize(..limit)).collect::<BTreeSet<usize>>());
        let [ours, theirs] = [&a, &b].map(|plain| sets.of_ascending(plain.iter().map(|&it| Object::new(it))));
        assert_eq!((ours.len(), ours.has_null()), (a.len(), a.contains(&0)));
        assert_eq!(listed(&sets.difference(&ours, &theirs)), &a - &b);
        assert_eq!(listed(&sets.intersection(&ours, &theirs)), &a & &b);
        let even = sets.filter(&ours, Filter::Null, |object| object.index() % 2 == 0);
        assert_eq!(listed(&even), a.iter().copied().filter(|it| it % 2 == 0).collect());
        let union = sets.union(&ours, &theirs);
        assert_eq!(listed(&union), &a | &b);
        assert!(union == sets.union_all([&theirs, &even, &ours]) && union == sets.union(&theirs, &ours));
        sets.settle();
    }
}
