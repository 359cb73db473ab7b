//! A walk over the checked tree, in source order, into lambdas and classes too.

use crate::model::Local;
use crate::tree::{
    CaseLabel, CheckedClass, Construction, Expression, ExpressionKind, Pattern, Statement, StatementKind, Switch,
};

/// An override of a method that has a `walk_` twin calls the twin to go deeper.
pub trait Visitor<'a>: Sized {
    fn statement(&mut self, statement: &Statement<'a>) {
        self.walk_statement(statement);
    }

    fn expression(&mut self, expression: &Expression<'a>) {
        self.walk_expression(expression);
    }

    fn class(&mut self, class: &CheckedClass<'a>) {
        self.walk_class(class);
    }

    /// The declaration of a variable, parameter or binding.
    fn declaration(&mut self, _local: &'a Local<'a>) {}

    /// A `new`, `this(…)` or `super(…)`, before its arguments.
    fn construction(&mut self, _construction: &Construction<'a>) {}

    fn statements<'t>(&mut self, statements: impl IntoIterator<Item = &'t Statement<'a>>)
    where
        'a: 't,
    {
        statements.into_iter().for_each(|statement| self.statement(statement));
    }

    fn expressions<'t>(&mut self, expressions: impl IntoIterator<Item = &'t Expression<'a>>)
    where
        'a: 't,
    {
        expressions.into_iter().for_each(|expression| self.expression(expression));
    }

    fn walk_class(&mut self, class: &CheckedClass<'a>) {
        self.statements(class.static_initializer.iter().flatten());
        self.statements(&class.instance_initializer);
        for method in &class.methods {
            method.parameters.iter().for_each(|parameter| self.declaration(parameter));
            self.statements(&method.body);
        }
        class.member_classes.iter().for_each(|member| self.class(member));
    }

    fn walk_statement(&mut self, statement: &Statement<'a>) {
        match &statement.kind {
            StatementKind::Block(statements) => self.statements(statements),
            StatementKind::Local { local, initializer } => {
                self.declaration(local);
                self.expressions(initializer);
            }
            StatementKind::Class(class) => self.class(class),
            StatementKind::Expression(value) | StatementKind::Yield { value, .. } | StatementKind::Throw(value) => {
                self.expression(value);
            }
            StatementKind::ConstructorCall(construction) => walk_construction(self, construction),
            StatementKind::If { condition, then, otherwise } => {
                self.expression(condition);
                self.statement(then);
                self.statements(otherwise.as_deref());
            }
            StatementKind::Loop(repeat) => {
                self.expressions(repeat.condition.iter().filter(|_| repeat.tests_first));
                self.statement(&repeat.body);
                self.expressions(&repeat.step);
                self.expressions(repeat.condition.iter().filter(|_| !repeat.tests_first));
            }
            StatementKind::ForEach(each) => {
                self.expression(&each.source);
                self.declaration(each.variable);
                self.expression(&each.value);
                self.statement(&each.body);
            }
            StatementKind::Switch(switch) => walk_switch(self, switch),
            StatementKind::Labeled { body, .. } => self.statement(body),
            StatementKind::Break(_) | StatementKind::Continue(_) => {}
            StatementKind::Return(value) => self.expressions(value),
            StatementKind::Try(attempt) => {
                for resource in &attempt.resources {
                    self.declaration(resource.local);
                    self.expressions([&resource.value, &resource.close]);
                }
                self.statement(&attempt.body);
                for catch in &attempt.catches {
                    self.declaration(catch.parameter);
                    self.statement(&catch.body);
                }
                self.statements(&attempt.finally);
            }
            StatementKind::Synchronized { lock, body } => {
                self.expression(lock);
                self.statement(body);
            }
            StatementKind::Assert { condition, message } => {
                self.expression(condition);
                self.expressions(message.as_deref());
            }
        }
    }

    fn walk_expression(&mut self, expression: &Expression<'a>) {
        match &expression.kind {
            ExpressionKind::Error
            | ExpressionKind::Constant(_)
            | ExpressionKind::Null
            | ExpressionKind::Local(_)
            | ExpressionKind::This(_)
            | ExpressionKind::ClassLiteral(_)
            | ExpressionKind::Current => {}
            ExpressionKind::Field { target, .. } => self.expressions(target.as_deref()),
            ExpressionKind::Length(operand)
            | ExpressionKind::CloneArray(operand)
            | ExpressionKind::Unary { operand, .. }
            | ExpressionKind::Convert(operand)
            | ExpressionKind::Box(operand)
            | ExpressionKind::Unbox(operand)
            | ExpressionKind::Cast(operand) => self.expression(operand),
            ExpressionKind::Element { array: left, index: right }
            | ExpressionKind::Binary { left, right, .. }
            | ExpressionKind::Assign { target: left, value: right }
            | ExpressionKind::Update { target: left, value: right, .. } => {
                self.expression(left);
                self.expression(right);
            }
            ExpressionKind::Call(call) => self.expressions(call.receiver.iter().chain(&call.arguments)),
            ExpressionKind::New(new) => {
                walk_construction(self, &new.construction);
                new.body.iter().for_each(|class| self.class(class));
            }
            ExpressionKind::NewArray(parts) | ExpressionKind::ArrayOf(parts) | ExpressionKind::Concatenation(parts) => {
                self.expressions(parts);
            }
            ExpressionKind::Conditional { condition, then, otherwise } => {
                self.expressions([&**condition, &**then, &**otherwise]);
            }
            ExpressionKind::Matches { operand, pattern } => {
                self.expression(operand);
                walk_pattern(self, pattern);
            }
            ExpressionKind::Lambda(lambda) => {
                if let Some((local, receiver)) = &lambda.bound_receiver {
                    self.expression(receiver);
                    self.declaration(local);
                }
                lambda.parameters.iter().for_each(|parameter| self.declaration(parameter));
                self.statements(&lambda.body);
            }
            ExpressionKind::Switch(switch) => walk_switch(self, switch),
        }
    }
}

fn walk_construction<'a>(visitor: &mut impl Visitor<'a>, construction: &Construction<'a>) {
    visitor.construction(construction);
    visitor.expressions(construction.outer.iter().chain(&construction.arguments));
}

fn walk_switch<'a>(visitor: &mut impl Visitor<'a>, switch: &Switch<'a>) {
    visitor.expression(&switch.selector);
    for case in &switch.cases {
        for label in &case.labels {
            if let CaseLabel::Pattern(pattern) = label {
                walk_pattern(visitor, pattern);
            }
        }
        visitor.expressions(&case.guard);
        visitor.statements(&case.body);
    }
}

pub fn walk_pattern<'a>(visitor: &mut impl Visitor<'a>, pattern: &Pattern<'a>) {
    pattern.binding.iter().for_each(|local| visitor.declaration(local));
    pattern.components.iter().flatten().for_each(|component| walk_pattern(visitor, &component.pattern));
}

/// The locals that an assignment, `++` or `--` in the visited code writes, once for each such place.
#[derive(Default)]
pub struct AssignedLocals<'a>(pub Vec<&'a Local<'a>>);

impl<'a> Visitor<'a> for AssignedLocals<'a> {
    fn expression(&mut self, expression: &Expression<'a>) {
        if let ExpressionKind::Assign { target, .. } | ExpressionKind::Update { target, .. } = &expression.kind
            && let ExpressionKind::Local(local) = target.kind
        {
            self.0.push(local);
        }
        self.walk_expression(expression);
    }
}
