//! The code before a loop: invariant operations, and the tests that make them and the loop's accesses safe.

use rustc_hash::FxHashMap;
use skipflow_ir::{BinaryOp, Condition, Constant, FieldId, Op, Type, Value};

use super::invariants::{Counter, Invariants, Term, constant_of};
use crate::editor::Editor;

#[derive(PartialEq)]
pub(super) enum Step {
    Compute(Value, Op),
    /// The outcome that the condition must have.
    Require(Condition, bool),
}

/// Takes values of the loop, which must be invariant. No step throws or traps, given those before it.
pub(super) struct Guards<'a, 'b> {
    pub editor: &'a mut Editor<'b>,
    pub invariants: &'a Invariants,
    pub steps: Vec<Step>,
    /// For a value of the loop, the one computed before it.
    pub hoisted: FxHashMap<Value, Value>,
}

impl Guards<'_, '_> {
    pub fn hoist(&mut self, value: Value) -> Value {
        let Some(op) = self.invariants.definitions.get(&value) else { return value };
        if let Some(&hoisted) = self.hoisted.get(&value) {
            return hoisted;
        }
        // The facts may have removed the operation's own checks, on grounds that do not hold before the loop.
        match *op {
            Op::Load { object, .. } | Op::Length(object) => _ = self.require_object(object),
            Op::LoadElement { array, index } => self.require_index(array, index),
            Op::Cast { value, class } | Op::Assume { value, class } => {
                let value = self.hoist(value);
                self.require(Condition::InstanceOf(value, class), true);
            }
            _ => {}
        }
        let mut op = if let Op::Cast { value, class } = *op { Op::Assume { value, class } } else { op.clone() };
        op.operands_mut().into_iter().for_each(|operand| *operand = self.hoist(*operand));
        let hoisted = self.compute(self.editor.body.values[value], op);
        self.hoisted.insert(value, hoisted);
        hoisted
    }

    /// Neither zero nor null. Gives the hoisted value.
    pub fn require_object(&mut self, value: Value) -> Value {
        let value = self.hoist(value);
        let zero = self.editor.zero(self.editor.body.values[value]);
        self.require(Condition::Equal(value, zero), false);
        value
    }

    pub fn require_flag(&mut self, field: FieldId) {
        let flag = self.compute(Type::Boolean, Op::LoadStatic(field));
        self.require_object(flag);
    }

    pub fn require_index(&mut self, array: Value, index: Value) {
        let (length, index, zero) = (self.length(array), self.hoist(index), self.editor.zero(Type::Int));
        self.require(Condition::Less(index, zero), false);
        self.require(Condition::Less(index, length), true);
    }

    /// The counter, which begins at `start`, indexes the array with this offset whenever it has passed its test.
    /// The sums are longs, which cannot overflow; one that lies inside the array is also what ints give.
    pub fn require_range(&mut self, array: Value, counter: &Counter, start: Value, offset: &[Term]) {
        let (start, mut last) = (self.widen(start), self.widen(counter.limit));
        if !counter.reaches_limit {
            let back = self.long(if counter.ascends { -1 } else { 1 });
            last = self.compute(Type::Long, Op::Binary(BinaryOp::Add, last, back));
        }
        for &step in &counter.steps {
            let constant = constant_of(self.editor, step);
            if constant.is_none() {
                let zero = self.long(0);
                let signed = self.add(zero, &[step]);
                self.require_order(counter.ascends, zero, signed);
            }
            if counter.reaches_limit || constant.is_none_or(|step| step.abs() > 1) {
                let extreme = self.long(if counter.ascends { i32::MAX } else { i32::MIN }.into());
                let beyond = self.add(last, &[step]);
                self.require_order(counter.ascends, beyond, extreme);
            }
        }
        let (lowest, highest) = if counter.ascends { (start, last) } else { (last, start) };
        let (lowest, highest, zero) = (self.add(lowest, offset), self.add(highest, offset), self.long(0));
        let length = self.length(array);
        let length = self.widen(length);
        self.require(Condition::Less(lowest, zero), false);
        self.require(Condition::Less(highest, length), true);
    }

    /// The two may be equal.
    fn require_order(&mut self, ascends: bool, first: Value, second: Value) {
        self.require(if ascends { Condition::Less(second, first) } else { Condition::Less(first, second) }, false);
    }

    fn length(&mut self, array: Value) -> Value {
        let array = self.require_object(array);
        self.compute(Type::Int, Op::Length(array))
    }

    fn add(&mut self, start: Value, terms: &[Term]) -> Value {
        terms.iter().fold(start, |sum, &(op, term)| {
            let term = self.widen(term);
            self.compute(Type::Long, Op::Binary(op, sum, term))
        })
    }

    fn widen(&mut self, value: Value) -> Value {
        let value = self.hoist(value);
        self.compute(Type::Long, Op::Convert(value))
    }

    fn long(&mut self, number: i64) -> Value {
        self.editor.value_of(Type::Long, Constant::Long(number))
    }

    fn compute(&mut self, ty: Type, op: Op) -> Value {
        let values = &mut self.editor.body.values;
        let earlier = self.steps.iter().find_map(|step| match step {
            Step::Compute(result, earlier) if *earlier == op && values[*result] == ty => Some(*result),
            _ => None,
        });
        earlier.unwrap_or_else(|| {
            let result = values.push(ty);
            self.steps.push(Step::Compute(result, op));
            result
        })
    }

    fn require(&mut self, condition: Condition, outcome: bool) {
        let step = Step::Require(condition, outcome);
        if !self.steps.contains(&step) {
            self.steps.push(step);
        }
    }
}
