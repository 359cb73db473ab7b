//! Applies conversions to checked expressions, folding those of constants.

use skipflow_source::Diagnostic;
use skipflow_syntax::ast::Primitive;

use super::Checker;
use crate::model::{Constant, Ty};
use crate::tree::{Expression, ExpressionKind};
use crate::types::Strictness;

/// Whether `expression` is an int constant, or a smaller one, whose value `target` can hold.
pub(super) fn is_constant_within(expression: &Expression<'_>, target: Primitive) -> bool {
    matches!(target, Primitive::Byte | Primitive::Short | Primitive::Char)
        && expression
            .constant()
            .is_some_and(|constant| matches!(constant, Constant::Int(_)) && constant.convert(target) == constant)
}

impl<'a> Checker<'_, 'a> {
    /// Assignment conversion (JLS 5.2).
    pub(super) fn coerce(&self, expression: Expression<'a>, target: Ty<'a>) -> Expression<'a> {
        match self.world.unboxed(target) {
            Some(small) if is_constant_within(&expression, small) && !matches!(target, Ty::Variable(_)) => {
                self.convert(self.convert(expression, Ty::Primitive(small)), target)
            }
            _ if self.world.is_compatible(expression.ty, target, Strictness::Loose) => self.convert(expression, target),
            _ => self.fail(self.mismatch(&expression, target)),
        }
    }

    pub(super) fn mismatch(&self, expression: &Expression<'a>, target: Ty<'a>) -> Diagnostic {
        let world = self.world;
        let (found, wanted) = (self.show(expression.ty), self.show(target));
        if expression.ty == Ty::Void {
            return self
                .diagnostic(expression.span, "this method returns nothing")
                .label(format!("a value of type `{wanted}` is needed"));
        }
        let hint = match (expression.ty, target) {
            (Ty::Primitive(Primitive::Double), Ty::Primitive(Primitive::Float)) if expression.constant().is_some() => {
                Some("a float literal ends in `f`".to_owned())
            }
            (Ty::Primitive(_), Ty::Primitive(_)) if world.is_castable(expression.ty, target) => {
                Some(format!("this can lose information; if that is meant, cast it with `({wanted})`"))
            }
            (Ty::Primitive(_), _) if target == world.string() => {
                Some("`String.valueOf` gives a value's text".to_owned())
            }
            (found, Ty::INT) if found == world.string() => {
                Some("`Integer.parseInt` reads a number from text".to_owned())
            }
            (_, Ty::BOOLEAN) if matches!(expression.kind, ExpressionKind::Assign { .. }) => {
                Some("`=` assigns; `==` compares".to_owned())
            }
            (Ty::Class(..), Ty::Class(..)) if world.is_subtype(target, expression.ty) => {
                Some(format!("if it is sure to be one, cast it with `({wanted})`"))
            }
            _ => None,
        };
        Diagnostic {
            hint,
            ..self
                .diagnostic(expression.span, "mismatched types")
                .label(format!("expected `{wanted}`, found `{found}`"))
        }
    }

    /// Spells out the boxing, unboxing and numeric conversion between two types that allow it.
    pub(super) fn convert(&self, expression: Expression<'a>, target: Ty<'a>) -> Expression<'a> {
        match (expression.ty, target) {
            (Ty::Error, _) | (_, Ty::Error) => Expression::error(expression.span),
            (Ty::Primitive(from), Ty::Primitive(to)) if from == to => expression,
            (Ty::Primitive(_), Ty::Primitive(to)) => match expression.constant() {
                Some(constant) => Expression {
                    kind: ExpressionKind::Constant(constant.convert(to)),
                    ty: target,
                    span: expression.span,
                },
                None => expression.wrapped(ExpressionKind::Convert, target),
            },
            (Ty::Primitive(from), _) => expression.wrapped(ExpressionKind::Box, self.world.box_class(from)),
            (from, Ty::Primitive(to)) => {
                let wrapped = Ty::Primitive(self.world.unboxed(from).unwrap_or(to));
                self.convert(expression.wrapped(ExpressionKind::Unbox, wrapped), target)
            }
            _ => expression,
        }
    }

    /// Casting conversion (JLS 5.5).
    pub(super) fn cast(&self, operand: Expression<'a>, target: Ty<'a>) -> Expression<'a> {
        if !self.world.is_castable(operand.ty, target) {
            return self
                .error(operand.span, format!("`{}` cannot be cast to `{}`", self.show(operand.ty), self.show(target)));
        }
        let converted = self.convert(operand, target);
        if target.is_primitive()
            || converted.ty == Ty::Error
            || (converted.constant().is_some() && converted.ty == target)
        {
            return converted;
        }
        converted.wrapped(ExpressionKind::Cast, self.world.capture(target))
    }
}
