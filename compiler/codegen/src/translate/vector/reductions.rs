//! Reductions: the variables that a loop adds to, and the like. Each lane keeps a result of its own, and the lanes are
//! combined at the end. That changes the order of the operations, so it is done for integers alone.

use cranelift_codegen::ir::{self as clif, InstBuilder};
use rustc_hash::FxHashSet;
use skipflow_ir::{BinaryOp, Condition, Op, Terminator, Type, Value};

use super::plan::{Definition, Plan, VECTOR_BITS, bits_of};
use super::shape::argument;
use crate::translate::Translator;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// The variable passes through any number of these operations, also under conditions. `Add` admits subtraction.
    Chain(BinaryOp),
    /// `hash = factor * hash + term`.
    Hash {
        factor: u32,
        term: Value,
    },
    /// `best = candidate < best ? candidate : best`.
    Least {
        candidate: Value,
    },
    Greatest {
        candidate: Value,
    },
}

pub struct Reduction {
    pub phi: Value,
    /// What the phi is in the next iteration.
    pub next: Value,
    pub kind: Kind,
    pub bits: u32,
}

impl Reduction {
    /// For a phi of the head. `None` unless the loop uses it for nothing but its own next value.
    pub fn of(plan: &Plan, position: usize) -> Option<Self> {
        let body = plan.body;
        let (phi, next) = (body.blocks[plan.shape.head].phis()[position], argument(body, plan.shape.latch, position));
        let ty = Some(body.values[phi]).filter(|ty| matches!(ty, Type::Int | Type::Long))?;
        let uses = Uses::of(plan, phi)?;
        let passed_on = body.blocks[plan.shape.latch].terminator.operands();
        (passed_on.iter().filter(|&value| uses.carried.contains(value)).count() == 1).then_some(())?;
        let kind = match uses.conditions[..] {
            _ if !uses.carried.contains(&next) || uses.carried.iter().any(|&it| body.values[it] != ty) => return None,
            [] => uses.hash(plan, phi, next).or_else(|| uses.chain(plan, phi))?,
            [condition] if ty == Type::Int => uses.extreme(plan, phi, next, condition)?,
            _ => return None,
        };
        Some(Self { phi, next, kind, bits: bits_of(ty) })
    }
}

/// What in a loop depends on one phi of its head.
struct Uses {
    /// The phi too.
    carried: FxHashSet<Value>,
    conditions: Vec<Condition>,
}

impl Uses {
    /// `None` if something that depends on the phi is stored.
    fn of(plan: &Plan, phi: Value) -> Option<Self> {
        let (mut carried, mut conditions) = (FxHashSet::from_iter([phi]), Vec::new());
        for member in &plan.shape.blocks {
            let data = &plan.body.blocks[member.block];
            for (position, &inner) in data.phis().iter().enumerate() {
                if member.predecessors.iter().any(|&from| carried.contains(&argument(plan.body, from, position))) {
                    carried.insert(inner);
                }
            }
            for instruction in &data.instructions {
                if instruction.op.operands().any(|operand| carried.contains(&operand)) {
                    carried.insert(instruction.result?);
                }
            }
            if let Terminator::If { condition, .. } = data.terminator {
                conditions.extend(condition.operands().iter().any(|it| carried.contains(it)).then_some(condition));
            }
        }
        Some(Self { carried, conditions })
    }

    /// The operand that is carried and the one that is not, if the value is the result of `op` on two such.
    fn split(&self, plan: &Plan, value: Value, op: BinaryOp) -> Option<(Value, Value)> {
        let &Op::Binary(actual, left, right) = plan.operation(value)? else { return None };
        match (self.carried.contains(&left), self.carried.contains(&right)) {
            (true, false) if actual == op => Some((left, right)),
            (false, true) if actual == op && op != BinaryOp::Subtract => Some((right, left)),
            _ => None,
        }
    }

    fn hash(&self, plan: &Plan, phi: Value, next: Value) -> Option<Kind> {
        let (product, term) = self.split(plan, next, BinaryOp::Add)?;
        let (multiplied, factor) = self.split(plan, product, BinaryOp::Multiply)?;
        (multiplied == phi).then_some(Kind::Hash { factor: plan.integer(factor)? as u32, term })
    }

    fn chain(&self, plan: &Plan, phi: Value) -> Option<Kind> {
        let is_link = |value: Value, op: BinaryOp| match plan.definitions.get(&value) {
            Some(&Definition::Phi(block, position)) => plan.shape.member(block).is_some_and(|member| {
                member.predecessors.iter().all(|&from| self.carried.contains(&argument(plan.body, from, position)))
            }),
            _ => {
                let subtracts = op == BinaryOp::Add && self.split(plan, value, BinaryOp::Subtract).is_some();
                value == phi || subtracts || self.split(plan, value, op).is_some()
            }
        };
        let ops = [BinaryOp::Add, BinaryOp::And, BinaryOp::Or, BinaryOp::Xor];
        ops.into_iter().find(|&op| self.carried.iter().all(|&value| is_link(value, op))).map(Kind::Chain)
    }

    /// The one condition on the phi must do nothing but choose between its own two operands.
    fn extreme(&self, plan: &Plan, phi: Value, next: Value, condition: Condition) -> Option<Kind> {
        let (Condition::Less(left, right), &Definition::Phi(merge, position)) =
            (condition, plan.definitions.get(&next)?)
        else {
            return None;
        };
        let arms = &plan.shape.member(merge)?.predecessors;
        let fork = *plan.shape.member(arms[0])?.predecessors.first()?;
        let Terminator::If { condition: tested, then, otherwise } = plan.body.blocks[fork].terminator else {
            return None;
        };
        let is_diamond = tested == condition && arms.len() == 2 && arms.contains(&then) && arms.contains(&otherwise);
        let candidate = if left == phi { right } else { left };
        if !is_diamond || plan.body.blocks[merge].phis().len() > 1 || self.carried.len() > 2 || candidate == phi {
            return None;
        }
        match [then, otherwise].map(|arm| argument(plan.body, arm, position)) {
            chosen if chosen == [left, right] => Some(Kind::Least { candidate }),
            chosen if chosen == [right, left] => Some(Kind::Greatest { candidate }),
            _ => None,
        }
    }
}

impl Translator<'_> {
    /// The vectors that a reduction begins with.
    pub(super) fn start_reduction(&mut self, plan: &Plan, reduction: &Reduction) -> Vec<clif::Value> {
        let (bits, initial) = (reduction.bits, self.value(reduction.phi));
        let (everywhere, count) = (self.splat(initial, bits), plan.vectors_of(bits));
        if !matches!(reduction.kind, Kind::Chain(BinaryOp::Add | BinaryOp::Xor) | Kind::Hash { .. }) {
            return vec![everywhere; count];
        }
        // The initial value must count only once. It goes in the last lane, which in a hash has the weight one.
        let mut vectors = vec![self.vector_constant(bits, |_| 0); count - 1];
        let last_lane = self.vector_constant(bits, |lane| if lane + 1 == VECTOR_BITS / bits { u64::MAX } else { 0 });
        vectors.push(self.builder.ins().band(everywhere, last_lane));
        vectors
    }

    /// Combines all lanes into one number.
    pub(super) fn finish_reduction(&mut self, plan: &Plan, it: &Reduction, vectors: &[clif::Value]) -> clif::Value {
        let (mut vectors, lanes) = (vectors.to_vec(), VECTOR_BITS / it.bits);
        if let Kind::Hash { factor, .. } = it.kind {
            // A lane's terms lack one multiplication for each later lane.
            for (vector, first) in vectors.iter_mut().zip((0..).step_by(lanes as usize)) {
                let weight = |lane: u32| factor.wrapping_pow(plan.lanes - 1 - first - lane).into();
                let weights = self.vector_constant(it.bits, weight);
                *vector = self.builder.ins().imul(*vector, weights);
            }
        }
        let vector = self.combine_all(it.kind, &vectors);
        let numbers: Vec<_> = (0..lanes).map(|lane| self.builder.ins().extractlane(vector, lane as u8)).collect();
        self.combine_all(it.kind, &numbers)
    }

    /// Takes vectors or numbers.
    pub(super) fn combine_all(&mut self, kind: Kind, values: &[clif::Value]) -> clif::Value {
        values[1..].iter().fold(values[0], |left, &right| {
            let emit = self.builder.ins();
            match kind {
                Kind::Chain(BinaryOp::And) => emit.band(left, right),
                Kind::Chain(BinaryOp::Or) => emit.bor(left, right),
                Kind::Chain(BinaryOp::Xor) => emit.bxor(left, right),
                Kind::Chain(_) | Kind::Hash { .. } => emit.iadd(left, right),
                Kind::Least { .. } => emit.smin(left, right),
                Kind::Greatest { .. } => emit.smax(left, right),
            }
        })
    }
}
