//! Unary, binary and assignment operators (JLS 15.14 to 15.26).

use skipflow_source::Span;
use skipflow_syntax::ast::{self, BinaryOperator, ExpressionKind as Syntax, Primitive, UnaryOperator};

use super::Checker;
use super::variables::Access;
use crate::model::{Constant, Ty};
use crate::tree::{Expression, ExpressionKind};
use crate::types::promoted;

/// The most chars that folding may put in one string; javac's limit is the same number of bytes.
const CONSTANT_STRING_LIMIT: usize = 65_535;

fn is_integral(primitive: Primitive) -> bool {
    primitive != Primitive::Boolean && primitive <= Primitive::Long
}

fn symbol(operator: BinaryOperator) -> &'static str {
    const SYMBOLS: [&str; 19] =
        ["+", "-", "*", "/", "%", "<<", ">>", ">>>", "&", "|", "^", "<", "<=", ">", ">=", "==", "!=", "&&", "||"];
    SYMBOLS[operator as usize]
}

impl<'a> Checker<'_, 'a> {
    pub(super) fn unary(
        &mut self,
        operator: UnaryOperator,
        operand: &'a ast::Expression<'a>,
        span: Span,
    ) -> Expression<'a> {
        let operand = self.value(operand);
        let ty = match (operator, self.world.unboxed(operand.ty)) {
            _ if operand.ty == Ty::Error => return operand,
            (UnaryOperator::Not, Some(Primitive::Boolean)) => Ty::BOOLEAN,
            (UnaryOperator::Plus | UnaryOperator::Minus, Some(number)) if number != Primitive::Boolean => {
                Ty::Primitive(promoted(number, number))
            }
            (UnaryOperator::Complement, Some(number)) if is_integral(number) => Ty::Primitive(promoted(number, number)),
            _ => {
                return self.error(
                    span,
                    format!(
                        "`{}` cannot be applied to `{}`",
                        ["+", "-", "~", "!"][operator as usize],
                        self.show(operand.ty)
                    ),
                );
            }
        };
        let operand = self.convert(operand, ty);
        let kind = match operand.constant().and_then(|constant| constant.unary(operator)) {
            Some(constant) => ExpressionKind::Constant(constant),
            None if operator == UnaryOperator::Plus => operand.kind,
            None => ExpressionKind::Unary { operator, operand: Box::new(operand) },
        };
        Expression { kind, ty, span }
    }

    pub(super) fn binary(
        &mut self,
        operator: BinaryOperator,
        left: &'a ast::Expression<'a>,
        right: &'a ast::Expression<'a>,
        span: Span,
    ) -> Expression<'a> {
        if operator == BinaryOperator::Add {
            return self.sum(left, right);
        }
        let left = self.value(left);
        let right = self.scoped(|checker| {
            match operator {
                BinaryOperator::ConditionalAnd => checker.bind_matches(&left, true),
                BinaryOperator::ConditionalOr => checker.bind_matches(&left, false),
                _ => {}
            }
            checker.value(right)
        });
        self.apply_binary(operator, left, right, span)
    }

    /// A whole chain of `+` at once, so that a long concatenation is folded in linear time.
    fn sum(&mut self, mut first: &'a ast::Expression<'a>, last: &'a ast::Expression<'a>) -> Expression<'a> {
        let mut terms = vec![last];
        while let Syntax::Binary { operator: BinaryOperator::Add, left, right } = first.kind {
            terms.push(right);
            first = left;
        }
        let string = self.world.string();
        let mut total = self.value(first);
        while let Some(term) = terms.pop() {
            let span = first.span.to(term.span);
            let term = self.value(term);
            if total.ty == string || term.ty == string {
                let parts =
                    [total, term].into_iter().chain(terms.into_iter().rev().map(|term| self.value(term))).collect();
                return self.concatenation(parts, first.span.to(last.span));
            }
            total = self.apply_binary(BinaryOperator::Add, total, term, span);
        }
        total
    }

    /// Joins each run of constants into one.
    fn concatenation(&self, parts: Vec<Expression<'a>>, span: Span) -> Expression<'a> {
        let ty = self.world.string();
        let mut joined = Vec::new();
        let mut parts = parts.into_iter().peekable();
        while let Some(part) = parts.next() {
            if part.constant().is_none() {
                joined.push(part);
                continue;
            }
            let (mut text, mut run) = (Vec::new(), part.span);
            for part in [part].into_iter().chain(std::iter::from_fn(|| parts.next_if(|part| part.constant().is_some())))
            {
                part.constant()
                    .into_iter()
                    .for_each(|constant| constant.append_to(part.ty == Ty::Primitive(Primitive::Char), &mut text));
                run = run.to(part.span);
                if text.len() > CONSTANT_STRING_LIMIT {
                    return self.error(
                        run,
                        format!("this constant string is longer than the limit of {CONSTANT_STRING_LIMIT} characters"),
                    );
                }
            }
            joined.push(Expression {
                kind: ExpressionKind::Constant(Constant::string(self.world.arena, &text)),
                ty,
                span: run,
            });
        }
        let kind = match joined[..] {
            [Expression { kind: ExpressionKind::Constant(constant), .. }] => ExpressionKind::Constant(constant),
            _ => ExpressionKind::Concatenation(joined),
        };
        Expression { kind, ty, span }
    }

    fn apply_binary(
        &self,
        operator: BinaryOperator,
        left: Expression<'a>,
        right: Expression<'a>,
        span: Span,
    ) -> Expression<'a> {
        if left.ty == Ty::Error || right.ty == Ty::Error {
            return Expression::error(span);
        }
        let Some((left_type, right_type, ty)) = self.operand_types(operator, left.ty, right.ty) else {
            let error = self.diagnostic(
                span,
                format!(
                    "`{}` cannot be applied to `{}` and `{}`",
                    symbol(operator),
                    self.show(left.ty),
                    self.show(right.ty)
                ),
            );
            let is_ordering = matches!(symbol(operator), "<" | "<=" | ">" | ">=")
                && left.ty == right.ty
                && self.world.is_a(left.ty, "java.lang.Comparable");
            return self.fail(if is_ordering { error.hint("objects are ordered with `compareTo`") } else { error });
        };
        let (left, right) = (self.convert(left, left_type), self.convert(right, right_type));
        let kind = match left.constant().zip(right.constant()).and_then(|(left, right)| left.binary(operator, right)) {
            Some(constant) => ExpressionKind::Constant(constant),
            None => ExpressionKind::Binary { operator, left: Box::new(left), right: Box::new(right) },
        };
        Expression { kind, ty, span }
    }

    /// The types that the two operands are converted to, and that of the result.
    fn operand_types(&self, operator: BinaryOperator, left: Ty<'a>, right: Ty<'a>) -> Option<(Ty<'a>, Ty<'a>, Ty<'a>)> {
        use BinaryOperator::*;
        if matches!(operator, Equal | NotEqual) && left.is_reference() && right.is_reference() {
            return self.world.is_castable(left, right).then_some((left, right, Ty::BOOLEAN));
        }
        let (left, right) = (self.world.unboxed(left)?, self.world.unboxed(right)?);
        if left == Primitive::Boolean || right == Primitive::Boolean {
            let is_logical = matches!(operator, And | Or | Xor | Equal | NotEqual | ConditionalAnd | ConditionalOr);
            return (left == right && is_logical).then_some((Ty::BOOLEAN, Ty::BOOLEAN, Ty::BOOLEAN));
        }
        let common = Ty::Primitive(promoted(left, right));
        let shifted = Ty::Primitive(promoted(left, left));
        let are_integral = is_integral(left) && is_integral(right);
        match operator {
            Add | Subtract | Multiply | Divide | Remainder => Some((common, common, common)),
            ShiftLeft | ShiftRight | ShiftRightUnsigned => are_integral.then_some((shifted, Ty::INT, shifted)),
            And | Or | Xor => are_integral.then_some((common, common, common)),
            Less | LessOrEqual | Greater | GreaterOrEqual | Equal | NotEqual => Some((common, common, Ty::BOOLEAN)),
            ConditionalAnd | ConditionalOr => None,
        }
    }

    fn assignment_target(&mut self, syntax: &'a ast::Expression<'a>, access: Access) -> Expression<'a> {
        match syntax.kind {
            Syntax::Parenthesized(inner) => self.assignment_target(inner, access),
            Syntax::Index { array, index } => self.element(array, index, syntax.span),
            _ => self.variable(syntax, access).unwrap_or_else(|| {
                self.error(syntax.span, "only a variable, a field or an array element can be assigned")
            }),
        }
    }

    pub(super) fn assignment(
        &mut self,
        operator: Option<BinaryOperator>,
        target: &'a ast::Expression<'a>,
        value: &'a ast::Expression<'a>,
        span: Span,
    ) -> Expression<'a> {
        let Some(operator) = operator else {
            let target = self.assignment_target(target, Access::Write);
            let (ty, value) = (self.world.capture(target.ty), Box::new(self.assigned(value, target.ty)));
            return Expression { kind: ExpressionKind::Assign { target: Box::new(target), value }, ty, span };
        };
        let target = self.assignment_target(target, Access::Update);
        let (current, operand) = (current_value_of(&target), self.value(value));
        let value = if operator == BinaryOperator::Add && [current.ty, operand.ty].contains(&self.world.string()) {
            self.concatenation(vec![current, operand], span)
        } else {
            self.apply_binary(operator, current, operand, span)
        };
        let value = if self.world.is_castable(value.ty, target.ty) {
            self.convert(value, target.ty)
        } else {
            self.fail(self.mismatch(&value, target.ty))
        };
        update(target, value, false, span)
    }

    pub(super) fn step(
        &mut self,
        target: &'a ast::Expression<'a>,
        is_increment: bool,
        is_prefix: bool,
        span: Span,
    ) -> Expression<'a> {
        let target = self.assignment_target(target, Access::Update);
        let number = match self.world.unboxed(target.ty) {
            _ if target.ty == Ty::Error => return target,
            Some(number) if number != Primitive::Boolean => Ty::Primitive(number),
            _ => {
                return self.error(
                    span,
                    format!(
                        "`{}` cannot be applied to `{}`",
                        if is_increment { "++" } else { "--" },
                        self.show(target.ty)
                    ),
                );
            }
        };
        let one = Expression { kind: ExpressionKind::Constant(Constant::Int(1)), ty: Ty::INT, span };
        let operator = if is_increment { BinaryOperator::Add } else { BinaryOperator::Subtract };
        let value = self.convert(
            self.convert(self.apply_binary(operator, current_value_of(&target), one, span), number),
            target.ty,
        );
        update(target, value, !is_prefix, span)
    }
}

fn current_value_of<'a>(target: &Expression<'a>) -> Expression<'a> {
    Expression { kind: ExpressionKind::Current, ty: target.ty, span: target.span }
}

fn update<'a>(target: Expression<'a>, value: Expression<'a>, gives_old_value: bool, span: Span) -> Expression<'a> {
    Expression {
        ty: target.ty,
        kind: ExpressionKind::Update { target: Box::new(target), value: Box::new(value), gives_old_value },
        span,
    }
}
