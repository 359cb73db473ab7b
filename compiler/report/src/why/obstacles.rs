//! What stops control inside a live method: a branch that no value takes, or an operation that never completes.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;
use skipflow_analysis::pvpg::Flow;
use skipflow_analysis::{Extent, Site, ValueState};
use skipflow_ir::{Block, MethodId, MethodKind, Op, Terminator};

use super::code::{Branch, Spot};
use super::condition::{Form, Test};
use super::live::check_name;
use super::story::{Story, Topic};
use super::values::Wish;
use super::{Explainer, Position};

/// How many of the obstacles before one place are explained.
const MAX_OBSTACLES: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Obstacle {
    Branch(Branch),
    Stop(Spot),
}

impl Explainer<'_> {
    /// Where control ends on each way to the spot, nearest first. There are none if it gets there.
    pub(super) fn obstacles(&self, spot: Spot) -> Vec<Obstacle> {
        let Some(facts) = self.facts.method(spot.method).filter(|_| !self.reaches(spot)) else { return Vec::new() };
        let (method, shape) = (spot.method, self.code.shape(spot.method));
        let mut obstacles = Vec::new();
        // Each block, with the dead one that it leads to.
        let mut pending = VecDeque::from([(spot.site.block, spot.site.block)]);
        let mut seen = FxHashSet::<Block>::default();
        while let Some((block, label)) = pending.pop_front() {
            let obstacle = match facts.extent(block) {
                Extent::Whole => Obstacle::Branch(Branch { test: self.code.end_of(method, block), label }),
                Extent::StopsAt(index) => Obstacle::Stop(Spot { method, site: Site { block, index } }),
                Extent::Dead => {
                    pending.extend(
                        shape.predecessors[block].iter().map(|&from| (from, block)).filter(|_| !seen.contains(&block)),
                    );
                    seen.insert(block);
                    continue;
                }
            };
            if !obstacles.contains(&obstacle) {
                obstacles.push(obstacle);
            }
        }
        obstacles
    }

    /// The receiver of a call in a live method: its flow, if there is a graph, and its state.
    pub(super) fn receiver(&self, spot: Spot) -> Option<(Option<Flow>, &ValueState)> {
        let Op::Invoke { method, arguments, .. } = self.code.op(spot)? else { return None };
        let value = *arguments.first().filter(|_| self.program.methods[*method].kind != MethodKind::Static)?;
        match &self.history {
            Some(history) => {
                history.graph.observed(history.flow_at(spot)?).map(|it| (Some(it), history.graph.state(it)))
            }
            None => Some((None, self.facts.method(spot.method)?.value(value))),
        }
    }

    /// "`a` is 1, and `b` is Any"; `None` if the analysis has no states for the test.
    pub(super) fn operand_states(&self, branch: Branch, test: &Test) -> Option<String> {
        let (graph, is_dead) =
            (self.history.as_ref()?.graph, !self.facts.method(branch.test.method)?.is_live(branch.label));
        // A name that stands for a constant, like `LIMIT`, needs its value as much as a variable does.
        let is_name = |name: &str| {
            name.strip_prefix('`')
                .is_some_and(|it| it.starts_with(char::is_alphabetic) && !["null`", "true`", "false`"].contains(&it))
        };
        let told = test.operands.iter().filter(|it| !it.is_literal || it.filter.is_some() || is_name(&it.name));
        let states: Option<Vec<String>> = told
            .map(|operand| {
                let wish = operand.filter.filter(|_| is_dead).map(|filter| Wish::to_pass(graph, filter));
                let words = self.state_words(graph.state(operand.flow?), Some(operand.ty), wish.as_ref());
                Some(format!("{} {words}", operand.name))
            })
            .collect();
        states.filter(|states| !states.is_empty()).map(|states| states.join(", and "))
    }

    /// What happens at the obstacle, without the reasons.
    pub(super) fn obstacle_words(&self, obstacle: Obstacle) -> (Position, String) {
        let code = &self.code;
        let branch = match obstacle {
            Obstacle::Branch(branch) if self.is_idle_handler(branch) => {
                return (code.position(branch.test), "nothing under the handler can throw".into());
            }
            Obstacle::Branch(branch) => branch,
            Obstacle::Stop(spot) => return (code.position(spot), self.stop_words(spot)),
        };
        let test = self.test(branch);
        let claim = match test.form {
            Form::Condition { ref text, outcome } => format!("the condition `{text}` is never {outcome}"),
            Form::Catch { class, matches: true } => format!("no {} is ever caught here", code.class(class)),
            Form::Catch { class, .. } => format!("this clause for {} catches everything", code.class(class)),
            Form::Switch => "the `switch` never takes this case".into(),
        };
        let states = self.operand_states(branch, &test).filter(|_| !matches!(test.form, Form::Catch { .. }));
        (code.position(branch.test), states.map_or(claim.clone(), |states| format!("{claim}: {states}")))
    }

    fn stop_words(&self, spot: Spot) -> String {
        let Some(op) = self.code.op(spot) else { return "control stops here".into() };
        let operand = self.history.as_ref().and_then(|history| {
            let flow = history.flow_at(spot)?;
            let (flow, value) = (history.graph.input(flow).or(history.graph.observed(flow))?, op.operands().next()?);
            let words = self.state_words(history.graph.state(flow), None, None);
            Some(format!(": {} {words}", self.code.value(spot, value, "the value")))
        });
        let operand = operand.unwrap_or_default();
        match *op {
            Op::Invoke { method, .. } if self.targets(spot).is_empty() => {
                format!("the call of {} has no target{operand}", self.code.method(method))
            }
            Op::Invoke { method, .. } => format!("the call of {} never returns", self.code.method(method)),
            Op::Check(check) => format!("{} always fails here{operand}", check_name(check)),
            // The compiler writes casts too, for generics and for the parameter of a `catch`.
            Op::Cast { class, .. } if !self.code.text(spot).starts_with('(') => {
                format!("no {} ever gets here{operand}", self.code.class(class))
            }
            Op::Cast { class, .. } => format!("the cast to {} always fails{operand}", self.code.class(class)),
            _ => "this operation never completes".into(),
        }
    }

    fn targets(&self, spot: Spot) -> &[MethodId] {
        self.facts.method(spot.method).map_or(&[], |facts| self.facts.targets(facts.callees(spot.site)))
    }
}

impl Story<'_, '_> {
    /// Tells why control does not get to a spot in a live method.
    pub fn obstacles(&mut self, spot: Spot) {
        for obstacle in self.explainer.obstacles(spot).into_iter().take(MAX_OBSTACLES) {
            self.obstacle(obstacle);
        }
    }

    fn obstacle(&mut self, obstacle: Obstacle) {
        let explainer = self.explainer;
        let (position, words) = explainer.obstacle_words(obstacle);
        if !self.is_new(Topic::Obstacle(obstacle)) {
            return self.say(position, format!("As above, {}", words.split(": ").next().unwrap_or(&words)));
        }
        self.say(position, words);
        let graph = explainer.history.as_ref().map(|history| history.graph);
        self.because(|story| match obstacle {
            Obstacle::Branch(branch) if explainer.is_idle_handler(branch) => {}
            Obstacle::Branch(branch) => {
                let test = explainer.test(branch);
                if let Form::Catch { class, matches } = test.form {
                    return match (matches, explainer.has_instances(class)) {
                        (true, false) => story.no_instances(class),
                        (true, true) => story.not_thrown(branch, class),
                        (false, _) => {}
                    };
                }
                for operand in &test.operands {
                    if let (Some(graph), Some(flow), Some(filter)) = (graph, operand.flow, operand.filter) {
                        story.origins(flow, &Wish::to_pass(graph, filter));
                    }
                }
            }
            Obstacle::Stop(spot) if matches!(story.code.op(spot), Some(Op::Invoke { .. })) => {
                explainer.targets(spot).iter().take(MAX_OBSTACLES).for_each(|&target| story.no_return(target));
            }
            Obstacle::Stop(spot) => {
                if let Some((graph, filter)) = graph.zip(explainer.history.as_ref().and_then(|it| it.flow_at(spot))) {
                    graph.input(filter).into_iter().for_each(|flow| story.origins(flow, &Wish::to_pass(graph, filter)));
                }
            }
        });
    }

    fn no_return(&mut self, method: MethodId) {
        let (explainer, code, name) = (self.explainer, self.code, self.code.method(method));
        if !explainer.program.is_application_method(method) {
            return self.say(code.method_position(method), format!("In the library, {name} always throws or exits"));
        }
        if !self.is_new(Topic::NoReturn(method)) {
            return self.say(code.method_position(method), format!("That is {name} again"));
        }
        let ends = || code.body(method).blocks.keys().map(|block| code.end_of(method, block));
        let throws =
            ends().filter(|&end| matches!(code.terminator(end), Terminator::Throw(_)) && explainer.reaches(end));
        let mut is_explained = false;
        for throw in throws.take(MAX_OBSTACLES) {
            self.say_at(throw, format!("{name} throws here"));
            is_explained = true;
        }
        let exits = ends().filter(|&end| matches!(code.terminator(end), Terminator::Return(_) | Terminator::Throw(_)));
        let mut obstacles: Vec<Obstacle> = exits.flat_map(|exit| explainer.obstacles(exit)).collect();
        obstacles.dedup();
        for obstacle in obstacles.into_iter().take(MAX_OBSTACLES) {
            is_explained = true;
            if self.has_room() {
                self.obstacle(obstacle);
            }
        }
        if !is_explained {
            // Blocks are in reading order, so a jump that does not go forward closes a loop.
            let is_back =
                |end: &Spot| matches!(code.terminator(*end), Terminator::Jump(it) if it.target <= end.site.block);
            let position = ends().rfind(is_back).map_or(code.method_position(method), |end| code.position(end));
            self.say(position, format!("{name} loops for ever"));
        }
    }
}
