//! A test of the base language, as the source spelled it before `!=`, `>` and `<=` became `=` and `<`.

use skipflow_analysis::pvpg::Flow;
use skipflow_ir::{BlockKind, ClassId, Condition, Terminator, Type};

use super::code::Branch;
use super::{Explainer, spelling};

pub struct Test {
    pub form: Form,
    /// In the order of the base language.
    pub operands: Vec<Operand>,
    /// Whether the compiler wrote it, as for a `for` over a collection or a static initialiser.
    pub is_implicit: bool,
}

pub enum Form {
    /// `outcome` is what the text gives on this branch.
    Condition {
        text: String,
        outcome: bool,
    },
    Catch {
        class: ClassId,
        matches: bool,
    },
    Switch,
}

pub struct Operand {
    /// Between backticks, if the source has a word for it.
    pub name: String,
    pub ty: Type,
    pub is_literal: bool,
    /// The flow that comes into the test, and its filter on this branch.
    pub flow: Option<Flow>,
    pub filter: Option<Flow>,
}

impl Explainer<'_> {
    pub(super) fn test(&self, branch: Branch) -> Test {
        let (spot, body) = (branch.test, self.code.body(branch.test.method));
        let values = self.code.terminator(spot).operands();
        let mut words: Vec<Option<String>> = values.iter().map(|&value| self.code.expression(spot, value)).collect();
        let is_exception = |value| {
            body.blocks.values().any(|data| data.kind == BlockKind::Catch && data.parameters.first() == Some(&value))
        };
        let form = match *self.code.terminator(spot) {
            Terminator::If { condition: Condition::InstanceOf(value, class), then, .. } if is_exception(value) => {
                words = vec![None];
                Form::Catch { class, matches: branch.label == then }
            }
            Terminator::If { condition, then, .. } => {
                let (text, is_negated) = self.spell(branch, condition, &mut words);
                Form::Condition { text, outcome: (branch.label == then) != is_negated }
            }
            _ => Form::Switch,
        };
        let unnamed = if matches!(form, Form::Catch { .. }) { "the exception" } else { "the value" };
        let operands = values.iter().zip(words).map(|(&value, word)| Operand {
            name: word.map_or(unnamed.into(), |word| format!("`{word}`")),
            ty: body.values[value],
            is_literal: self.code.literal(spot.method, value).is_some(),
            flow: None,
            filter: None,
        });
        let mut operands: Vec<Operand> = operands.collect();
        self.attach_flows(branch, &mut operands);
        let class = &self.program.classes[self.program.methods[spot.method].class];
        let is_loop = matches!(&form, Form::Condition { text, .. } if text == "hasNext()" && !self.code.text(spot).contains(text));
        Test { is_implicit: is_loop || self.code.span(spot) == class.span, form, operands }
    }

    /// A literal has no filter, unless both operands are literals.
    fn attach_flows(&self, branch: Branch, operands: &mut [Operand]) {
        let Some(history) = &self.history else { return };
        let first = usize::from(matches!(operands, [left, right] if left.is_literal && !right.is_literal));
        for (position, filter) in (first..operands.len()).zip(history.filters_at(branch)) {
            (operands[position].flow, operands[position].filter) = (history.graph.input(filter), Some(filter));
            if let Some(other) = operands.get_mut(position ^ 1) {
                other.flow = history.graph.observed(filter);
            }
        }
    }

    /// The text, and whether it is the negation of `condition`. Puts the source's words for the operands in `words`.
    fn spell(&self, branch: Branch, condition: Condition, words: &mut [Option<String>]) -> (String, bool) {
        let (spot, code) = (branch.test, &self.code);
        let text = if code.is_base_language(spot.method) { "" } else { spelling::without_parentheses(code.text(spot)) };
        let word = |position: usize| words[position].clone().unwrap_or("…".into());
        let (operators, symbol): (&[&'static str], _) = match condition {
            Condition::InstanceOf(_, class) => {
                return (format!("{} instanceof {}", word(0), code.class_name(class)), false);
            }
            // A boolean is compared with a `false` that the source does not have.
            Condition::Equal(left, right)
                if code.body(spot.method).values[left] == Type::Boolean
                    && !text.is_empty()
                    && code.definition(spot.method, right).is_some_and(|zero| code.span(zero) == code.span(spot))
                    && code.literal(spot.method, right).is_some() =>
            {
                words[0] = words[0].take().or_else(|| spelling::quotable(text));
                words[1] = None;
                return (words[0].clone().unwrap_or("…".into()), true);
            }
            Condition::Equal(..) => (&["==", "!="], "=="),
            Condition::Less(..) => (&["<=", ">=", "<", ">"], "<"),
            Condition::LessOrEqual(..) => (&["<=", ">="], "<="),
        };
        let Some((left, operator, right)) = spelling::split_at_operator(text, operators) else {
            return (format!("{} {symbol} {}", word(0), word(1)), false);
        };
        let is_negated = operator == "!=" || symbol == "<" && operator.ends_with('=');
        let is_swapped = symbol != "==" && operator.starts_with('>') != is_negated;
        let [left, right] = [(left, is_swapped), (right, !is_swapped)].map(|(side, position)| {
            let word = &mut words[usize::from(position)];
            *word = spelling::quotable(side).or(word.take());
            word.clone().unwrap_or("…".into())
        });
        (format!("{left} {operator} {right}"), is_negated)
    }
}
