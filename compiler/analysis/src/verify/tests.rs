//! A result that is broken in any one way is refuted.

use skipflow_ir::interpret::{Errno, Host, Observed};
use skipflow_ir::{Body, Check, ClassId, Constant, Dispatch, MethodId, Op, Program, Value};

use super::{Accuracy, Event, Recording, Verdict};
use crate::{Analysis, Callees, Extent, Facts, MethodFacts, Options, Site, ValueState, analyze};

const PROGRAM: &str = "
library class skipflow.runtime.Launcher { static void run() { Main.main(); return } }
library class skipflow.runtime.Checks { static void nullPointer() { e <- new Throwable; throw e } }
class A { int m() { return 7 } }
class B extends A { int m() { return 8 } }
class Main {
  static A unset
  static void idle() { return }
  static A pick() {
      zero <- 1 - 1
      if zero = 0 then first else second
    label first
      a <- new A
      return a
    label second
      b <- new B
      return b
  }
  static void main() {
      Main.idle()
      jump next
    merge next
      receiver <- Main.pick()
      number <- receiver.m()
      jump risky
    merge risky try caught
      nothing <- Main.unset
      nothing.m()
      return
    catch e caught
      return
  }
}";

struct Mute;

impl Host for Mute {
    fn write(&mut self, _: i32, bytes: &[u8]) -> Result<usize, Errno> {
        Ok(bytes.len())
    }
}

struct Fixture {
    program: Program,
    facts: Facts,
    recording: Recording,
}

impl Fixture {
    fn new() -> Self {
        Self::of(PROGRAM)
    }

    fn of(text: &str) -> Self {
        let program = skipflow_ir::text::parse_program(text).unwrap();
        let facts = analyze(&program, Analysis::SkipFlow, &Options::default()).unwrap();
        let (recording, _) = Recording::of_run(&program, &mut Mute).unwrap();
        Self { program, facts, recording }
    }

    fn method(&self, name: &str) -> MethodId {
        self.program.methods.keys().find(|&method| self.program.method_name(method) == name).unwrap()
    }

    fn class(&self, name: &str) -> ClassId {
        self.program.class_named(name).unwrap()
    }

    fn body(&self, name: &str) -> &Body {
        self.program.methods[self.method(name)].body.as_ref().unwrap()
    }

    /// The instructions of `main` that are wanted, with their results.
    fn find(&self, is_wanted: impl Fn(&Op) -> bool) -> Vec<(Site, Option<Value>)> {
        let all = self.body("Main.main()").blocks.iter().flat_map(|(block, data)| {
            data.instructions.iter().zip(0..).map(move |(instruction, index)| (Site { block, index }, instruction))
        });
        all.filter(|(_, instruction)| is_wanted(&instruction.op)).map(|(site, found)| (site, found.result)).collect()
    }

    fn call(&self, name: &str) -> (Site, Option<Value>) {
        self.find(|op| matches!(op, Op::Invoke { method, .. } if *method == self.method(name)))[0]
    }

    fn spoiling(&self, name: &str, spoil: impl FnOnce(&mut MethodFacts)) -> Verdict {
        let mut facts = self.facts.clone();
        let mut spoiled = facts.method(self.method(name)).unwrap().clone();
        spoil(&mut spoiled);
        facts.add_method(self.method(name), spoiled);
        self.recording.hold_against(&self.program, &facts)
    }
}

fn events(verdict: &Verdict) -> Vec<Event> {
    verdict.violations.iter().map(|violation| violation.event.clone()).collect()
}

#[test]
fn a_sound_result_has_full_recall() {
    let Fixture { program, facts, recording } = Fixture::new();
    let verdict = recording.hold_against(&program, &facts);
    assert_eq!(events(&verdict), []);
    assert_eq!(verdict.call_edges, Accuracy { true_positives: 4, false_positives: 1, false_negatives: 0 });
    assert_eq!((verdict.call_edges.recall(), verdict.call_edges.precision()), (1.0, 0.8));
    assert_eq!(verdict.application_call_edges.precision(), 0.75);
}

#[test]
fn a_missing_method_is_found() {
    let Fixture { program, recording, .. } = Fixture::new();
    let verdict = recording.hold_against(&program, &Facts::default());
    assert_eq!(events(&verdict), vec![Event::MethodEntered; 6]);
    assert_eq!(verdict.call_edges.recall(), 0.0);
}

#[test]
fn a_missing_class_is_found() {
    let fixture = Fixture::new();
    let mut facts = Facts::default();
    let callees = facts.add_callees([fixture.method("A.m()"), fixture.method("B.m()")]);
    for (method, data) in fixture.program.methods.iter() {
        facts.add_method(method, MethodFacts::everything(data.body.as_ref().unwrap(), |_, _| callees));
    }
    facts.add_instantiated(fixture.program.known.throwable);
    let verdict = fixture.recording.hold_against(&fixture.program, &facts);
    assert_eq!(events(&verdict), [Event::Instantiated(fixture.class("A"))]);
}

#[test]
fn a_missing_call_edge_is_found_and_placed() {
    let fixture = Fixture::new();
    let (site, _) = fixture.find(|op| matches!(op, Op::Invoke { dispatch: Dispatch::Virtual, .. }))[0];
    let verdict =
        fixture.spoiling("Main.main()", |facts| facts.set_callees(site, Callees::One(fixture.method("B.m()"))));
    assert_eq!(events(&verdict), [Event::Called(fixture.method("A.m()"))]);
    assert_eq!(verdict.call_edges.recall(), 0.75);
    let diagnostic = verdict.violations[0].diagnostic(&fixture.program, "broken");
    assert_eq!(diagnostic.title, "broken ruled out what happened: a call ran `A.m()` in `Main.main()`");
    assert!(PROGRAM[diagnostic.labels[0].span.range()].contains("receiver.m()"));
}

#[test]
fn a_missing_receiver_type_is_found() {
    let fixture = Fixture::new();
    let (a, only_b) = (fixture.class("A"), ValueState::objects([fixture.class("B")].into_iter().collect(), false));
    let receiver = fixture.call("Main.pick()").1.unwrap();
    let verdict = fixture.spoiling("Main.main()", |facts| facts.set_value(receiver, only_b.clone()));
    let value = Event::ValueWas { observed: Observed::Object(a), expected: only_b };
    assert_eq!(events(&verdict), [Event::ReceiverWas(a), value]);
}

#[test]
fn a_missing_null_is_found() {
    let fixture = Fixture::new();
    let loaded = fixture.find(|op| matches!(op, Op::LoadStatic(_)))[0].1.unwrap();
    let expected = ValueState::Saturated { bound: fixture.class("A"), null: false };
    let verdict = fixture.spoiling("Main.main()", |facts| facts.set_value(loaded, expected.clone()));
    assert_eq!(events(&verdict), [Event::ValueWas { observed: Observed::Null, expected }]);
}

#[test]
fn a_wrong_constant_is_found() {
    let fixture = Fixture::new();
    let number = fixture.call("A.m()").1.unwrap();
    let verdict = fixture.spoiling("Main.main()", |facts| facts.set_value(number, ValueState::Constant(8)));
    let observed = Observed::Primitive(Constant::Int(7));
    assert_eq!(events(&verdict), [Event::ValueWas { observed, expected: ValueState::Constant(8) }]);
}

#[test]
fn a_late_value_outside_a_range_is_found() {
    let calls = [2, 3, 9, 4, 0, 5].map(|number| format!("n{number} <- {number}; Main.take(n{number}); ")).concat();
    let program = PROGRAM.replace(
        "static void idle() {",
        &format!("static void take(int n) {{ return }} static void idle() {{ {calls}"),
    );
    let fixture = Fixture::of(&program);
    let parameter = fixture.body("Main.take(int)").parameters()[0];
    for (low, high, outside) in [(0, 9, None), (0, 8, Some(9)), (1, 9, Some(0))] {
        let expected = ValueState::range(low, high);
        let verdict = fixture.spoiling("Main.take(int)", |facts| facts.set_value(parameter, expected.clone()));
        let event = |number| Event::ValueWas { observed: Observed::Primitive(Constant::Int(number)), expected };
        assert_eq!(events(&verdict), Vec::from_iter(outside.map(event)));
    }
}

#[test]
fn a_branch_that_is_not_dead_is_found() {
    let fixture = Fixture::new();
    let branches = fixture.body("Main.pick()").blocks[Body::start()].terminator.successors();
    let killing = |label| events(&fixture.spoiling("Main.pick()", |facts| facts.set_extent(label, Extent::Dead)));
    assert_eq!(killing(branches[0]), [Event::BlockEntered]);
    assert_eq!(killing(branches[1]), []);
}

#[test]
fn a_call_that_does_return_is_found() {
    let fixture = Fixture::new();
    let (site, _) = fixture.call("Main.idle()");
    let verdict = fixture.spoiling("Main.main()", |facts| facts.set_extent(site.block, Extent::StopsAt(site.index)));
    assert_eq!(events(&verdict), [Event::Completed]);
}

#[test]
fn a_check_that_does_fail_is_found() {
    let fixture = Fixture::new();
    let (site, _) = *fixture.find(|op| matches!(op, Op::Check(Check::NotNull(_)))).last().unwrap();
    assert_eq!(events(&fixture.spoiling("Main.main()", |facts| facts.set_may_fail(site, false))), [Event::CheckFailed]);
}
