//! Compares each recorded event with the facts.

use cranelift_entity::{EntitySet, SecondaryMap};
use skipflow_ir::interpret::{self, Observed};
use skipflow_ir::{Block, Body, ClassId, Constant, MethodId, Op, Program, Value};
use skipflow_source::Span;

use super::recording::MethodRecord;
use super::{Accuracy, Event, Recording, Verdict, Violation};
use crate::{Extent, Facts, MethodFacts, Site, ValueState};

impl Recording {
    /// `program` is the one that was both run and analysed.
    pub fn hold_against(&self, program: &Program, facts: &Facts) -> Verdict {
        let mut judge = Judge { program, facts, verdict: Verdict::default(), known_classes: EntitySet::new() };
        let has_snapshot = !facts.snapshot().initializers.is_empty();
        let records = self.late.as_ref().filter(|_| has_snapshot).unwrap_or(&self.methods);
        for (method, data) in program.methods.iter() {
            let record = &records[method];
            if record.is_entered {
                judge.require(facts.is_reachable(method), method, data.span, || Event::MethodEntered);
            }
            let Some(body) = &data.body else { continue };
            judge.count_call_edges(method, body, record);
            if let Some(facts) = facts.method(method).filter(|_| record.is_entered) {
                let case = Case { method, body, facts, record };
                judge.blocks(&case);
                judge.calls(&case);
                judge.checks(&case);
                judge.values(&case);
            }
        }
        judge.verdict
    }
}

struct Judge<'a> {
    program: &'a Program,
    facts: &'a Facts,
    verdict: Verdict,
    known_classes: EntitySet<ClassId>,
}

/// A method that was entered, and that the analysis found reachable.
struct Case<'a> {
    method: MethodId,
    body: &'a Body,
    facts: &'a MethodFacts,
    record: &'a MethodRecord,
}

fn local(site: interpret::Site) -> Site {
    Site { block: site.block, index: site.index as u32 }
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort_unstable();
    items.dedup();
    items
}

impl Judge<'_> {
    fn require(&mut self, is_foreseen: bool, method: MethodId, span: Span, event: impl FnOnce() -> Event) {
        self.verdict.events += 1;
        if !is_foreseen {
            let span = if span == Span::default() { self.program.methods[method].span } else { span };
            self.verdict.violations.push(Violation { method, span, event: event() });
        }
    }

    fn has_edge(&self, facts: &MethodFacts, site: Site, callee: MethodId) -> bool {
        facts.reaches(site) && self.facts.targets(facts.callees(site)).binary_search(&callee).is_ok()
    }

    fn count_call_edges(&mut self, method: MethodId, body: &Body, record: &MethodRecord) {
        let taken = sorted(record.calls.iter().map(|&(site, callee, _)| (local(site), callee)));
        let (mut found, mut both) = (0, 0);
        if let Some(facts) = self.facts.method(method) {
            found = facts.live_instructions(body).map(|(site, _)| self.facts.targets(facts.callees(site)).len()).sum();
            both = taken.iter().filter(|&&(site, callee)| self.has_edge(facts, site, callee)).count();
        }
        let add = |accuracy: &mut Accuracy| {
            accuracy.true_positives += both;
            accuracy.false_positives += found - both;
            accuracy.false_negatives += taken.len() - both;
        };
        add(&mut self.verdict.call_edges);
        if self.program.is_application_method(method) {
            add(&mut self.verdict.application_call_edges);
        }
    }

    /// The run does not say which edge it took into a block, but one of the blocks entered must have led there.
    fn blocks(&mut self, &Case { method, body, facts, record }: &Case<'_>) {
        let mut is_led_to = EntitySet::new();
        let mut stops = SecondaryMap::<Block, Option<Span>>::new();
        for block in record.blocks.iter() {
            let data = &body.blocks[block];
            for next in data.terminator.successors() {
                match facts.extent(block) {
                    Extent::StopsAt(index) => stops[next] = Some(data.instructions[index as usize].span),
                    _ => _ = is_led_to.insert(next),
                }
            }
        }
        for block in record.blocks.iter() {
            let data = &body.blocks[block];
            let span = data.instructions.first().map_or(data.terminator_span, |first| first.span);
            self.require(facts.is_live(block), method, span, || Event::BlockEntered);
            if let Some(stop) = stops[block] {
                self.require(is_led_to.contains(block), method, stop, || Event::Completed);
            }
        }
    }

    fn calls(&mut self, &Case { method, body, facts, record }: &Case<'_>) {
        for (site, callee, receiver) in sorted(record.calls.iter().copied()) {
            let instruction = &body.blocks[site.block].instructions[site.index];
            self.require(self.has_edge(facts, local(site), callee), method, instruction.span, || Event::Called(callee));
            if let (Some(class), Op::Invoke { arguments, .. }) = (receiver, &instruction.op) {
                let is_foreseen = self.allows(facts.value(arguments[0]), Observed::Object(class));
                self.require(is_foreseen, method, instruction.span, || Event::ReceiverWas(class));
            }
        }
    }

    fn checks(&mut self, &Case { method, body, facts, record }: &Case<'_>) {
        for site in sorted(record.failed_checks.iter().copied()) {
            let span = body.blocks[site.block].instructions[site.index].span;
            let is_foreseen = facts.reaches(local(site)) && facts.may_fail(local(site));
            self.require(is_foreseen, method, span, || Event::CheckFailed);
        }
    }

    fn values(&mut self, case: &Case<'_>) {
        for (block, data) in case.body.blocks.iter() {
            data.parameters.iter().for_each(|&parameter| self.value(case, parameter, Span::default()));
            for (instruction, index) in data.instructions.iter().zip(0..) {
                let Some(result) = instruction.result.filter(|&it| !case.record.values[it].is_empty()) else {
                    continue;
                };
                if let Extent::StopsAt(stop) = case.facts.extent(block) {
                    self.require(index < stop, case.method, data.instructions[stop as usize].span, || Event::Completed);
                }
                self.value(case, result, instruction.span);
            }
        }
    }

    fn value(&mut self, &Case { method, facts, record, .. }: &Case<'_>, value: Value, span: Span) {
        let state = facts.value(value);
        for &observed in &record.values[value] {
            let event = || Event::ValueWas { observed, expected: state.clone() };
            self.require(self.allows(state, observed), method, span, event);
            if let Observed::Object(class) = observed
                && self.known_classes.insert(class)
            {
                self.require(self.facts.is_instantiated(class), method, span, || Event::Instantiated(class));
            }
        }
    }

    fn allows(&self, state: &ValueState, observed: Observed) -> bool {
        match (state, observed) {
            (_, Observed::Null) => state.may_be_null(),
            (ValueState::Objects { types, .. }, Observed::Object(class)) => types.contains(class),
            (&ValueState::Saturated { bound, .. }, Observed::Object(class)) => self.program.is_subclass(class, bound),
            (_, Observed::Primitive(Constant::Int(seen))) => state.may_be(seen.into()),
            (_, Observed::Primitive(Constant::Long(seen))) => state.may_be(seen),
            (ValueState::Any, Observed::Primitive(_)) => true,
            _ => false,
        }
    }
}
