//! The paper's example: the sign of each integer variable. As there, arithmetic is taken never to overflow, so
//! nothing is compiled on its word.
//!
//! Multiplication does not distribute: `+ * -` and `- * +` are both negative, but the product of their meets is unknown.

use std::collections::BTreeMap;

use skipflow_ir::{BinaryOp, Body, Constant, Instruction, MethodId, Op, Program, Type, Value};

use super::{DataFlow, Direction, Point, Solution, Solver, Transfer, callees};
use crate::{Error, Facts, Meter};

const STEPS_PER_VARIABLE: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sign {
    Negative,
    Zero,
    Positive,
    /// The bottom of the lattice.
    Unknown,
}

impl Sign {
    fn of(number: i64) -> Self {
        [Self::Negative, Self::Zero, Self::Positive][(number.signum() + 1) as usize]
    }

    fn meet(self, other: Self) -> Self {
        if self == other { self } else { Self::Unknown }
    }

    fn negated(self) -> Self {
        self.times(Self::Negative)
    }

    fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::Zero, sign) | (sign, Self::Zero) => sign,
            _ => self.meet(other),
        }
    }

    fn times(self, other: Self) -> Self {
        match (self, other) {
            (Self::Zero, _) | (_, Self::Zero) => Self::Zero,
            (Self::Unknown, _) | (_, Self::Unknown) => Self::Unknown,
            _ if self == other => Self::Positive,
            _ => Self::Negative,
        }
    }
}

/// A variable that is missing has no value yet: the top of the lattice.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Signs {
    pub variables: BTreeMap<Value, Sign>,
    /// At a method's exit, the sign of what it returns.
    pub result: Option<Sign>,
}

/// Analyses what `root` runs, following the calls that `facts` allows.
pub fn analyze(program: &Program, facts: &Facts, root: MethodId, meter: &mut Meter) -> Result<Solution<Signs>, Error> {
    let analysis = SignAnalysis { program, facts, steps: 0 };
    let boundary = analysis.entry(root, |_| Sign::Unknown);
    let mut solver = Solver::new(program, analysis);
    solver.add_root(root, boundary)?;
    solver.run(meter)?;
    Ok(solver.finish().0)
}

struct SignAnalysis<'a> {
    program: &'a Program,
    facts: &'a Facts,
    steps: usize,
}

fn is_integer(body: &Body, value: Value) -> bool {
    matches!(body.values[value], Type::Byte | Type::Short | Type::Int | Type::Long)
}

impl Signs {
    fn of(&self, value: Value) -> Sign {
        self.variables.get(&value).copied().unwrap_or(Sign::Unknown)
    }
}

impl SignAnalysis<'_> {
    fn assign(&self, method: MethodId, signs: &mut Signs, variable: Value, sign: Sign) {
        if self.program.methods[method].body.as_ref().is_some_and(|body| is_integer(body, variable)) {
            signs.variables.insert(variable, sign);
        }
    }

    fn entry(&self, method: MethodId, argument: impl Fn(usize) -> Sign) -> Signs {
        let mut signs = Signs::default();
        let parameters = self.program.methods[method].body.iter().flat_map(Body::parameters);
        parameters
            .enumerate()
            .for_each(|(index, &parameter)| self.assign(method, &mut signs, parameter, argument(index)));
        signs
    }

    fn copy(&mut self, signs: &Signs) -> Signs {
        self.steps += signs.variables.len() * STEPS_PER_VARIABLE;
        signs.clone()
    }
}

impl DataFlow for SignAnalysis<'_> {
    type Value = Signs;
    const DIRECTION: Direction = Direction::Forward;

    fn top(&mut self) -> Signs {
        Signs::default()
    }

    fn meet(&mut self, left: &Signs, right: &Signs) -> Signs {
        let mut met = self.copy(left);
        for (&variable, &sign) in &right.variables {
            met.variables.entry(variable).and_modify(|known| *known = known.meet(sign)).or_insert(sign);
        }
        met.result = left.result.into_iter().chain(right.result).reduce(Sign::meet);
        met
    }

    fn instruction(&mut self, at: Point, instruction: &Instruction, before: &Signs) -> Option<Signs> {
        let sign = match instruction.op {
            Op::Constant(Constant::Int(number)) => Sign::of(number.into()),
            Op::Constant(Constant::Long(number)) => Sign::of(number),
            Op::Negate(operand) => before.of(operand).negated(),
            Op::Binary(BinaryOp::Add, left, right) => before.of(left).plus(before.of(right)),
            Op::Binary(BinaryOp::Subtract, left, right) => before.of(left).plus(before.of(right).negated()),
            Op::Binary(BinaryOp::Multiply, left, right) => before.of(left).times(before.of(right)),
            _ => Sign::Unknown,
        };
        let mut after = self.copy(before);
        instruction.result.into_iter().for_each(|result| self.assign(at.method, &mut after, result, sign));
        Some(after)
    }

    fn transfer(&mut self, at: Point, transfer: Transfer<'_>, before: &Signs) -> Signs {
        let mut after = self.copy(before);
        match (transfer, &self.program.methods[at.method].body) {
            (Transfer::Jump(edge) | Transfer::Catch(edge), Some(body)) => {
                for (&phi, &argument) in body.blocks[edge.target].phis().iter().zip(&edge.arguments) {
                    self.assign(at.method, &mut after, phi, before.of(argument));
                }
            }
            (Transfer::Return(Some(value)), Some(body)) if is_integer(body, value) => {
                after.result = Some(before.of(value));
            }
            (Transfer::Unwind, _) => return Signs::default(),
            _ => {}
        }
        after
    }

    fn call_entry(&mut self, at: Point, call: &Instruction, before: &Signs) -> Vec<(MethodId, Signs)> {
        let arguments: Vec<Sign> = call.op.operands().map(|argument| before.of(argument)).collect();
        let callees = callees(self.program, self.facts, at, call).iter();
        callees.map(|&callee| (callee, self.entry(callee, |index| arguments[index]))).collect()
    }

    fn call_exit(&mut self, at: Point, call: &Instruction, exit: &Signs) -> Signs {
        let mut after = Signs::default();
        if let Some(result) = call.result {
            self.assign(at.method, &mut after, result, exit.result.unwrap_or(Sign::Unknown));
        }
        after
    }

    fn call_local(&mut self, _: Point, call: &Instruction, before: &Signs) -> Signs {
        let mut after = self.copy(before);
        call.result.and_then(|result| after.variables.remove(&result));
        after
    }

    fn take_steps(&mut self) -> usize {
        std::mem::take(&mut self.steps)
    }
}
