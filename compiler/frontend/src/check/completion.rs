//! How statements can end, judged from syntax alone.
//!
//! Scopes of pattern variables and the shapes of lambdas are needed before there is a checked tree to ask.
//! The flow checks later answer the same question exactly, with constants folded.

use skipflow_syntax::ast::{
    Case, CaseBody, CaseLabel, Expression, ExpressionKind, LambdaBody, Literal, Statement, StatementKind,
};

/// Which kinds of method a lambda's body could be the body of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Void,
    Value,
    Either,
}

pub(super) fn lambda_shape(body: LambdaBody<'_>) -> Shape {
    match body {
        LambdaBody::Expression(expression) if is_statement_expression(expression) => Shape::Either,
        LambdaBody::Expression(_) => Shape::Value,
        LambdaBody::Block(block) => {
            let returns = |with_value: bool| {
                let is_return = |statement: &Statement<'_>| matches!(statement.kind, StatementKind::Return(value) if value.is_some() == with_value);
                block.statements.iter().any(|statement| contains(statement, &is_return))
            };
            if returns(true) {
                Shape::Value
            } else if returns(false) || all_complete(block.statements) {
                Shape::Void
            } else {
                Shape::Either
            }
        }
    }
}

pub(super) fn is_statement_expression(expression: &Expression<'_>) -> bool {
    matches!(
        expression.kind,
        ExpressionKind::Assign { .. } | ExpressionKind::Step { .. } | ExpressionKind::Call(_) | ExpressionKind::New(_)
    )
}

fn case_statements<'a>(case: &Case<'a>) -> &'a [Statement<'a>] {
    match case.body {
        CaseBody::Statements(statements) => statements,
        CaseBody::ArrowStatement(statement) => std::slice::from_ref(statement),
        CaseBody::ArrowExpression(_) => &[],
    }
}

fn children<'a>(statement: &Statement<'a>) -> Vec<&'a Statement<'a>> {
    match statement.kind {
        StatementKind::Block(block) | StatementKind::Synchronized { body: block, .. } => {
            block.statements.iter().collect()
        }
        StatementKind::If { then, otherwise, .. } => [then].into_iter().chain(otherwise).collect(),
        StatementKind::While { body, .. }
        | StatementKind::DoWhile { body, .. }
        | StatementKind::For { body, .. }
        | StatementKind::ForEach { body, .. }
        | StatementKind::Labeled { body, .. } => vec![body],
        StatementKind::Switch(switch) => switch.cases.iter().flat_map(case_statements).collect(),
        StatementKind::Try(attempt) => [attempt.body]
            .into_iter()
            .chain(attempt.catches.iter().map(|catch| catch.body))
            .chain(attempt.finally)
            .flat_map(|block| block.statements)
            .collect(),
        _ => Vec::new(),
    }
}

fn contains(statement: &Statement<'_>, test: &impl Fn(&Statement<'_>) -> bool) -> bool {
    test(statement) || children(statement).into_iter().any(|child| contains(child, test))
}

pub(super) fn is_loop(statement: &Statement<'_>) -> bool {
    match statement.kind {
        StatementKind::Labeled { body, .. } => is_loop(body),
        StatementKind::While { .. }
        | StatementKind::DoWhile { .. }
        | StatementKind::For { .. }
        | StatementKind::ForEach { .. } => true,
        _ => false,
    }
}

/// Whether a plain `break` in `body` leaves the loop or switch around it.
pub(super) fn breaks_out(body: &Statement<'_>) -> bool {
    match body.kind {
        StatementKind::Break(label) => label.is_none(),
        StatementKind::Switch(_) => false,
        _ => !is_loop(body) && children(body).into_iter().any(breaks_out),
    }
}

fn is_true(condition: &Expression<'_>) -> bool {
    match condition.kind {
        ExpressionKind::Parenthesized(inner) => is_true(inner),
        kind => matches!(kind, ExpressionKind::Literal(Literal::Boolean(true))),
    }
}

pub(super) fn all_complete(statements: &[Statement<'_>]) -> bool {
    statements.last().is_none_or(completes)
}

/// "Can complete normally" (JLS 14.22).
pub(super) fn completes(statement: &Statement<'_>) -> bool {
    match statement.kind {
        StatementKind::Break(_)
        | StatementKind::Continue(_)
        | StatementKind::Yield(_)
        | StatementKind::Return(_)
        | StatementKind::Throw(_) => false,
        StatementKind::Block(block) | StatementKind::Synchronized { body: block, .. } => all_complete(block.statements),
        StatementKind::If { then, otherwise: Some(otherwise), .. } => completes(then) || completes(otherwise),
        StatementKind::While { condition, body } => !is_true(condition) || breaks_out(body),
        StatementKind::For { condition, body, .. } => !condition.is_none_or(is_true) || breaks_out(body),
        StatementKind::DoWhile { body, condition } => {
            let continues = || contains(body, &|inner| matches!(inner.kind, StatementKind::Continue(_)));
            (!is_true(condition) && (completes(body) || continues())) || breaks_out(body)
        }
        StatementKind::Labeled { label, body } => {
            completes(body)
                || contains(
                    body,
                    &|inner| matches!(inner.kind, StatementKind::Break(Some(target)) if target.text == label.text),
                )
        }
        StatementKind::Switch(switch) => {
            let covers_all = switch
                .cases
                .iter()
                .flat_map(|case| case.labels)
                .any(|label| matches!(label, CaseLabel::Default | CaseLabel::Pattern(_)));
            let leaves = |(index, case): (usize, &Case<'_>)| {
                let is_last_to_run = index + 1 == switch.cases.len() || !matches!(case.body, CaseBody::Statements(_));
                (is_last_to_run && all_complete(case_statements(case))) || case_statements(case).iter().any(breaks_out)
            };
            !covers_all || switch.cases.iter().enumerate().any(leaves)
        }
        StatementKind::Try(attempt) => {
            (all_complete(attempt.body.statements)
                || attempt.catches.iter().any(|catch| all_complete(catch.body.statements)))
                && attempt.finally.is_none_or(|block| all_complete(block.statements))
        }
        _ => true,
    }
}
