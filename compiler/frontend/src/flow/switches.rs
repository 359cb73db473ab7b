//! That a switch leaves nothing out where it must not, and that none of its labels hides a later one (JLS 14.11.1).

use skipflow_source::{Diagnostic, FileId, Span};

use super::exhaustiveness::missing_cases;
use super::{Errors, opening};
use crate::model::{Constant, Ty, World};
use crate::tree::{
    Case, CaseLabel, CheckedClass, Expression, ExpressionKind, Pattern, Statement, StatementKind, Switch,
};
use crate::visit::Visitor;

const MOST_NAMED: usize = 5;

pub fn check<'a>(world: &World<'a>, file: FileId, class: &CheckedClass<'a>) -> Vec<Diagnostic> {
    let mut switches = Switches { world, errors: Errors::new(file) };
    switches.class(class);
    switches.errors.found
}

struct Switches<'w, 'a> {
    world: &'w World<'a>,
    errors: Errors,
}

impl<'a> Visitor<'a> for Switches<'_, 'a> {
    fn statement(&mut self, statement: &Statement<'a>) {
        if let StatementKind::Switch(switch) = &statement.kind {
            self.switch(switch, statement.span);
        }
        self.walk_statement(statement);
    }

    fn expression(&mut self, expression: &Expression<'a>) {
        if let ExpressionKind::Switch(switch) = &expression.kind {
            self.switch(switch, expression.span);
        }
        self.walk_expression(expression);
    }
}

fn is_unguarded(case: &Case) -> bool {
    case.guard.as_ref().is_none_or(|guard| guard.constant() == Some(Constant::Boolean(true)))
}

impl<'a> Switches<'_, 'a> {
    fn switch(&mut self, switch: &Switch<'a>, span: Span) {
        self.check_order(switch);
        let labels: Vec<_> = switch.cases.iter().filter(|it| is_unguarded(it)).flat_map(|it| &it.labels).collect();
        if !switch.must_be_exhaustive || labels.iter().any(|label| matches!(label, CaseLabel::Default)) {
            return;
        }
        let ty = self.world.boxed(switch.selector.ty);
        let search = || missing_cases(self.world, ty, &labels, MOST_NAMED + 1);
        let missing = self.world.effort.metered(self.errors.file, opening(span, "switch".len()), search);
        if missing.is_empty() {
            return;
        }
        let title = format!("this switch does not cover every `{}`", self.world.display(switch.selector.ty));
        self.errors.add(opening(span, "switch".len()), title, |error| {
            if missing == ["_"] {
                return error.hint("add a `default` case");
            }
            let named: Vec<_> = missing.iter().take(MOST_NAMED).map(|case| format!("`{case}`")).collect();
            let more = if missing.len() > MOST_NAMED { " and more" } else { "" };
            error
                .label(format!("no case for {}{more}", named.join(", ")))
                .hint("add what is missing, or a `default` case")
        });
    }

    fn check_order(&mut self, switch: &Switch<'a>) {
        let mut patterns: Vec<&Pattern<'a>> = Vec::new();
        let mut default = None;
        for case in &switch.cases {
            for label in &case.labels {
                let covers = |pattern: &&&Pattern<'a>| self.hides(pattern, label, switch.selector.ty);
                let by_default = default.filter(|_| matches!(label, CaseLabel::Pattern(_) | CaseLabel::Null));
                if let Some(earlier) = patterns.iter().find(covers).map(|pattern| pattern.span).or(by_default) {
                    let file = self.errors.file;
                    self.errors.add(case.span, "this case is dominated by an earlier one", |error| {
                        error
                            .label("it can never match")
                            .also(file, earlier, "this matches first")
                            .hint("put the more specific case first")
                    });
                }
                match label {
                    CaseLabel::Pattern(pattern) if is_unguarded(case) => patterns.push(pattern),
                    CaseLabel::Default => default = Some(case.span),
                    _ => {}
                }
            }
        }
    }

    fn hides(&self, pattern: &Pattern<'a>, label: &CaseLabel<'a>, selector: Ty<'a>) -> bool {
        let takes_all = |ty| pattern.components.is_none() && self.is_erased_subtype(ty, pattern.ty);
        match label {
            CaseLabel::Null => false,
            CaseLabel::Default => pattern.is_total && pattern.components.is_none(),
            CaseLabel::Constant(_) => takes_all(self.world.boxed(selector)),
            CaseLabel::Enum(constant) => takes_all(Ty::Class(constant.owner, &[])),
            CaseLabel::Pattern(later) => self.dominates(pattern, later),
        }
    }

    fn dominates(&self, earlier: &Pattern<'a>, later: &Pattern<'a>) -> bool {
        self.is_erased_subtype(later.ty, earlier.ty)
            && match (&earlier.components, &later.components) {
                (None, _) => true,
                (Some(_), None) => false,
                (Some(left), Some(right)) => {
                    left.iter().zip(right).all(|(a, b)| self.dominates(&a.pattern, &b.pattern))
                }
            }
    }

    fn is_erased_subtype(&self, sub: Ty<'a>, sup: Ty<'a>) -> bool {
        sub == sup || self.world.is_subtype(self.world.erasure(sub), self.world.erasure(sup))
    }
}
