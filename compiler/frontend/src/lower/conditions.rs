//! Boolean expressions as branches, in the paper's forms: `=`, `<` and `instanceof`, negated by swapping branches.

use skipflow_ir::{Condition, Type, Value};
use skipflow_syntax::ast::{BinaryOperator, UnaryOperator};

use super::builder::{Outcomes, Paths};
use super::function::Function;
use crate::model::Constant;
use crate::tree::{Expression, ExpressionKind};

impl<'a> Function<'_, 'a> {
    /// Leaves no current path.
    pub fn condition(&mut self, condition: &Expression<'a>) -> Outcomes {
        if !self.code.is_live() {
            return Outcomes::default();
        }
        self.at(condition.span, |function| function.test(condition))
    }

    fn test(&mut self, condition: &Expression<'a>) -> Outcomes {
        use BinaryOperator::{
            ConditionalAnd, ConditionalOr, Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual,
        };
        match &condition.kind {
            ExpressionKind::Constant(Constant::Boolean(true)) => self.always(),
            ExpressionKind::Constant(Constant::Boolean(false)) => self.always().negated(),
            ExpressionKind::Call(call) if let Some(holds) = self.known_answer(call.method) => {
                if holds {
                    self.always()
                } else {
                    self.always().negated()
                }
            }
            ExpressionKind::Unary { operator: UnaryOperator::Not, operand } => self.condition(operand).negated(),
            ExpressionKind::Binary { operator: ConditionalAnd, left, right } => {
                let first = self.condition(left);
                self.and_then(first, |function| function.condition(right))
            }
            ExpressionKind::Binary { operator: ConditionalOr, left, right } => {
                let first = self.condition(left).negated();
                self.and_then(first, |function| function.condition(right).negated()).negated()
            }
            ExpressionKind::Binary {
                operator: operator @ (Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual),
                left,
                right,
            } => {
                let (left, right) = (self.expression(left), self.expression(right));
                match operator {
                    Equal => self.code.branch(Condition::Equal(left, right)),
                    NotEqual => self.code.branch(Condition::Equal(left, right)).negated(),
                    Less => self.code.branch(Condition::Less(left, right)),
                    Greater => self.code.branch(Condition::Less(right, left)),
                    LessOrEqual => self.at_most(left, right),
                    _ => self.at_most(right, left),
                }
            }
            ExpressionKind::Conditional { condition, then, otherwise } => {
                let choice = self.condition(condition);
                self.code.resume(choice.yes);
                let mut outcomes = self.condition(then);
                self.code.resume(choice.no);
                let others = self.condition(otherwise);
                outcomes.yes.extend(others.yes);
                outcomes.no.extend(others.no);
                outcomes
            }
            ExpressionKind::Matches { operand, pattern } => {
                let value = self.expression(operand);
                self.match_pattern(value, pattern, false)
            }
            _ => {
                let value = self.expression(condition);
                self.is_true(value)
            }
        }
    }

    pub fn always(&mut self) -> Outcomes {
        Outcomes { yes: self.code.suspend(), no: Paths::new() }
    }

    /// Holds where `first` does and then `second` does.
    pub fn and_then(&mut self, mut first: Outcomes, second: impl FnOnce(&mut Self) -> Outcomes) -> Outcomes {
        self.code.resume(first.yes);
        let second = second(self);
        first.no.extend(second.no);
        Outcomes { yes: second.yes, no: first.no }
    }

    pub fn is_true(&mut self, value: Value) -> Outcomes {
        self.is_zero(value).negated()
    }

    /// Tests for zero, false or null.
    pub fn is_zero(&mut self, value: Value) -> Outcomes {
        let zero = self.code.zero(self.code.type_of(value));
        self.code.branch(Condition::Equal(value, zero))
    }

    fn at_most(&mut self, left: Value, right: Value) -> Outcomes {
        match self.code.type_of(left) {
            Type::Float | Type::Double => self.code.branch(Condition::LessOrEqual(left, right)),
            _ => self.code.branch(Condition::Less(right, left)).negated(),
        }
    }
}
