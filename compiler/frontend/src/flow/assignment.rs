//! Definite assignment (JLS 16): how each statement and condition changes the [`State`].
//! The rules for single reads and writes are in [`finals`](super::finals).

use std::mem::{replace, take};

use skipflow_source::{Diagnostic, FileId, Span};
use skipflow_syntax::ast::{BinaryOperator, UnaryOperator};

use super::finals::{Boundary, Variable, Variables};
use super::reachability::completes_normally;
use super::state::State;
use super::{is_compact_constructor, written_body};
use crate::model::{Constant, Field, Local, MethodSource, Ty, World};
use crate::tree::{
    CaseLabel, CheckedClass, CheckedMethod, Expression, ExpressionKind, JumpTarget, Lambda, Loop, Statement,
    StatementKind, Switch, Try,
};
use crate::visit::{Visitor, walk_pattern};

pub fn check<'a>(world: &World<'a>, file: FileId, class: &CheckedClass<'a>) -> Vec<Diagnostic> {
    let mut flow = Assignment { variables: Variables::new(world, file), state: State::default(), jumps: Vec::new() };
    flow.class(class);
    flow.variables.finish()
}

#[derive(Clone, Copy, PartialEq)]
enum Jump {
    Break(JumpTarget),
    Continue(JumpTarget),
    /// Of a value that is true, or false. One that is no boolean counts as both.
    Yield(JumpTarget, bool),
    Return(Span),
}

/// The states after a condition when it is true, and when it is false.
type Split = (State, State);

struct Assignment<'w, 'a> {
    variables: Variables<'w, 'a>,
    state: State,
    /// The jumps met so far whose statements have not ended.
    jumps: Vec<(Jump, State)>,
}

impl<'a> Visitor<'a> for Assignment<'_, 'a> {
    fn declaration(&mut self, local: &'a Local<'a>) {
        self.state.assign(self.variables.declare_local(local, false));
    }

    fn class(&mut self, class: &CheckedClass<'a>) {
        let outer = self.variables.enter(Boundary::Class(class.class));
        self.apart(|flow| {
            let fields = flow.begin_initializing(class, true);
            flow.statements(class.static_initializer.iter().flatten());
            flow.variables.require_assigned(&fields, &flow.state, None);
        });
        for code in &class.methods {
            self.apart(|flow| {
                code.parameters.iter().for_each(|parameter| flow.declaration(parameter));
                flow.variables.set_initializing(None);
                if code.method.is_constructor() { flow.constructor(class, code) } else { flow.statements(&code.body) }
            });
        }
        class.member_classes.iter().for_each(|member| self.class(member));
        self.variables.leave(outer);
    }

    fn statement(&mut self, statement: &Statement<'a>) {
        let mark = self.jumps.len();
        match &statement.kind {
            StatementKind::Local { local, initializer } => {
                let index = self.variables.declare_local(local, initializer.is_none());
                self.state.declare(index);
                if let Some(initializer) = initializer {
                    self.expression(initializer);
                    self.state.assign(index);
                }
            }
            StatementKind::If { condition, then, otherwise } => {
                let when_false = self.assume(condition);
                self.statement(then);
                let after_then = replace(&mut self.state, when_false);
                self.statements(otherwise.as_deref());
                self.state.join(&after_then);
            }
            StatementKind::Loop(repeat) => self.repeating(repeat.target, |flow| flow.iteration(repeat)),
            StatementKind::ForEach(each) => {
                self.expression(&each.source);
                self.repeating(each.target, |flow| {
                    let end = flow.state.clone();
                    flow.declaration(each.variable);
                    flow.statement(&each.body);
                    flow.land(mark, Jump::Continue(each.target));
                    end
                });
            }
            StatementKind::Switch(switch) => self.switch(switch),
            StatementKind::Labeled { target, body } => {
                self.statement(body);
                self.land(mark, Jump::Break(*target));
            }
            StatementKind::Break(target) => self.jump(Jump::Break(*target)),
            StatementKind::Continue(target) => self.jump(Jump::Continue(*target)),
            StatementKind::Yield { target, value } => {
                let (when_true, when_false) = self.condition(value);
                self.jumps.extend([(Jump::Yield(*target, true), when_true), (Jump::Yield(*target, false), when_false)]);
            }
            StatementKind::Return(value) => {
                self.expressions(value);
                self.jump(Jump::Return(statement.span));
            }
            StatementKind::Throw(exception) => {
                self.expression(exception);
                self.state = State::default();
            }
            StatementKind::Try(attempt) => self.attempt(attempt),
            StatementKind::Assert { condition, message } => {
                let mut skipped = self.state.clone();
                let (when_true, when_false) = self.condition(condition);
                self.state = when_false;
                self.expressions(message.as_deref());
                skipped.join(&when_true);
                self.state = skipped;
            }
            _ => self.walk_statement(statement),
        }
    }

    fn expression(&mut self, expression: &Expression<'a>) {
        match &expression.kind {
            ExpressionKind::Local(_) | ExpressionKind::Field { .. } => {
                self.walk_expression(expression);
                self.variables.read(expression, &mut self.state);
            }
            ExpressionKind::Assign { target, value } => {
                self.walk_expression(target);
                self.expression(value);
                self.variables.write(target, value, &mut self.state);
            }
            ExpressionKind::Update { target, value, .. } => {
                self.expressions([&**target, &**value]);
                self.variables.write(target, value, &mut self.state);
            }
            ExpressionKind::Binary {
                operator: BinaryOperator::ConditionalAnd | BinaryOperator::ConditionalOr, ..
            }
            | ExpressionKind::Conditional { .. }
            | ExpressionKind::Switch(_) => {
                let (when_true, when_false) = self.condition(expression);
                self.state = when_true;
                self.state.join(&when_false);
            }
            ExpressionKind::Lambda(lambda) => self.lambda(lambda),
            _ => self.walk_expression(expression),
        }
    }
}

impl<'a> Assignment<'_, 'a> {
    /// Follows code that starts from the current state, but has no effect on it.
    fn apart(&mut self, follow: impl FnOnce(&mut Self)) {
        let (state, mark, writes) = (self.state.clone(), self.jumps.len(), self.variables.mark());
        follow(self);
        self.state = state;
        self.jumps.truncate(mark);
        self.variables.forget_since(writes);
    }

    fn lambda(&mut self, lambda: &Lambda<'a>) {
        self.expressions(lambda.bound_receiver.iter().map(|(_, receiver)| receiver));
        let outer = self.variables.enter(Boundary::Lambda);
        self.apart(|flow| {
            lambda.parameters.iter().for_each(|parameter| flow.declaration(parameter));
            flow.statements(&lambda.body);
        });
        self.variables.leave(outer);
    }

    /// Declares the class's blank final fields, which the code that follows is to assign.
    fn begin_initializing(&mut self, class: &CheckedClass<'a>, is_static: bool) -> Vec<&'a Field<'a>> {
        let fields = self.variables.blank_fields(class.class, is_static);
        for &field in &fields {
            self.state.declare(self.variables.declare(Variable::Field(field), true));
        }
        self.variables.set_initializing(Some(is_static));
        fields
    }

    fn constructor(&mut self, class: &CheckedClass<'a>, code: &CheckedMethod<'a>) {
        let mark = self.jumps.len();
        let fields = self.begin_initializing(class, false);
        if is_compact_constructor(code) {
            self.variables.set_initializing(None);
            return self.statements(written_body(code));
        }
        for statement in &code.body {
            self.statement(statement);
            match &statement.kind {
                StatementKind::ConstructorCall(call) if call.constructor.owner == class.class => {
                    fields.iter().for_each(|field| self.variables.assume_assigned(field, &mut self.state));
                }
                StatementKind::ConstructorCall(_) => self.statements(&class.instance_initializer),
                _ => {}
            }
        }
        let is_written = matches!(code.method.source, MethodSource::Declared(_));
        self.variables.require_assigned(&fields, &self.state, is_written.then_some(code.end));
        for (jump, state) in &self.jumps[mark..] {
            if let Jump::Return(span) = jump {
                self.variables.require_assigned(&fields, state, Some(*span));
            }
        }
    }

    fn jump(&mut self, jump: Jump) {
        self.jumps.push((jump, take(&mut self.state)));
    }

    /// Lets the jumps of one kind since `mark` arrive here.
    fn land(&mut self, mark: usize, jump: Jump) {
        for (_, state) in self.jumps.extract_if(mark.., |(other, _)| *other == jump) {
            self.state.join(&state);
        }
    }

    /// Goes on where `condition` holds, and gives the state where it does not.
    fn assume(&mut self, condition: &Expression<'a>) -> State {
        let (when_true, when_false) = self.condition(condition);
        self.state = when_true;
        when_false
    }

    /// Takes the current state away. An expression that is no boolean gives the same state twice.
    fn condition(&mut self, condition: &Expression<'a>) -> Split {
        let swapped = |(when_true, when_false): Split| (when_false, when_true);
        let (mut when_true, when_false) = match &condition.kind {
            ExpressionKind::Constant(Constant::Boolean(true)) => (take(&mut self.state), State::default()),
            ExpressionKind::Constant(Constant::Boolean(false)) => (State::default(), take(&mut self.state)),
            ExpressionKind::Unary { operator: UnaryOperator::Not, operand } => swapped(self.condition(operand)),
            ExpressionKind::Binary { operator: BinaryOperator::ConditionalAnd, left, right } => {
                let early = self.assume(left);
                let (when_true, mut when_false) = self.condition(right);
                when_false.join(&early);
                (when_true, when_false)
            }
            ExpressionKind::Binary { operator: BinaryOperator::ConditionalOr, left, right } => {
                let early;
                (early, self.state) = self.condition(left);
                let (mut when_true, when_false) = self.condition(right);
                when_true.join(&early);
                (when_true, when_false)
            }
            ExpressionKind::Conditional { condition, then, otherwise } => {
                let not_chosen = self.assume(condition);
                let (mut when_true, mut when_false) = self.condition(then);
                self.state = not_chosen;
                let other = self.condition(otherwise);
                when_true.join(&other.0);
                when_false.join(&other.1);
                (when_true, when_false)
            }
            ExpressionKind::Switch(switch) => {
                let mark = self.jumps.len();
                self.switch(switch);
                self.state = State::default();
                self.land(mark, Jump::Yield(switch.target, true));
                let when_true = take(&mut self.state);
                self.land(mark, Jump::Yield(switch.target, false));
                (when_true, take(&mut self.state))
            }
            _ => {
                self.expression(condition);
                (self.state.clone(), take(&mut self.state))
            }
        };
        if condition.ty == Ty::BOOLEAN {
            return (when_true, when_false);
        }
        when_true.join(&when_false);
        (when_true.clone(), when_true)
    }

    /// Follows one pass through a loop; gives the state in which its condition ends it.
    fn iteration(&mut self, repeat: &Loop<'a>) -> State {
        let mark = self.jumps.len();
        let test = |flow: &mut Self| repeat.condition.as_ref().map(|it| flow.assume(it)).unwrap_or_default();
        let end = repeat.tests_first.then(|| test(self));
        self.statement(&repeat.body);
        self.land(mark, Jump::Continue(repeat.target));
        self.expressions(&repeat.step);
        end.unwrap_or_else(|| test(self))
    }

    /// One pass is enough: a second would differ only in that what the first assigned may be assigned already.
    fn repeating(&mut self, target: JumpTarget, iteration: impl FnOnce(&mut Self) -> State) {
        let (mark, writes) = (self.jumps.len(), self.variables.mark());
        let end = iteration(self);
        let at_repeat = replace(&mut self.state, end);
        let repeated = self.variables.repeat_since(writes, &at_repeat);
        self.land(mark, Jump::Break(target));
        for state in self.jumps[mark..].iter_mut().map(|(_, state)| state).chain([&mut self.state]) {
            state.maybe_assigned.unite(&repeated);
        }
    }

    fn switch(&mut self, switch: &Switch<'a>) {
        self.expression(&switch.selector);
        let mark = self.jumps.len();
        let mut selected = take(&mut self.state);
        let mut is_complete = switch.must_be_exhaustive;
        for case in &switch.cases {
            let from_above = replace(&mut self.state, selected.clone());
            for label in &case.labels {
                match label {
                    CaseLabel::Pattern(pattern) => walk_pattern(self, pattern),
                    CaseLabel::Default => is_complete = true,
                    _ => {}
                }
            }
            if let Some(guard) = &case.guard {
                let outer = self.variables.enter(Boundary::Guard);
                self.assume(guard);
                self.variables.leave(outer);
            }
            self.state.join(&from_above);
            for statement in &case.body {
                self.statement(statement);
                // Later cases see the variable, but jump past its initialiser.
                self.declared_by(statement).into_iter().for_each(|index| selected.declare(index));
            }
            if !case.falls_through {
                self.jump(Jump::Break(switch.target));
            }
        }
        if !is_complete {
            self.state.join(&selected);
        }
        self.land(mark, Jump::Break(switch.target));
    }

    fn declared_by(&self, statement: &Statement<'a>) -> Option<usize> {
        let StatementKind::Local { local, .. } = statement.kind else { return None };
        self.variables.index_of(Variable::Local(local))
    }

    fn attempt(&mut self, attempt: &Try<'a>) {
        let (mark, writes) = (self.jumps.len(), self.variables.mark());
        // An exception may come before or after any assignment.
        let mut interrupted = self.state.clone();
        for resource in &attempt.resources {
            self.expression(&resource.value);
            self.declaration(resource.local);
            self.variables.check_resource(resource);
        }
        self.statement(&attempt.body);
        let mut after = take(&mut self.state);
        interrupted.maybe_assigned.unite(&self.variables.written_since(writes));
        for catch in &attempt.catches {
            self.state = interrupted.clone();
            self.declaration(catch.parameter);
            self.statement(&catch.body);
            after.join(&self.state);
        }
        if let Some(finally) = &attempt.finally {
            interrupted.maybe_assigned.unite(&self.variables.written_since(writes));
            self.state = interrupted;
            let leaving = mark..self.jumps.len();
            self.statement(finally);
            let completes = completes_normally(finally);
            for state in self.jumps[leaving].iter_mut().map(|(_, state)| state).chain([&mut after]) {
                if completes { state.pass_through(&self.state) } else { *state = State::default() }
            }
        }
        self.state = after;
    }
}
