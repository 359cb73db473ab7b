//! The arithmetic of one batch.
//!
//! Java computes with ints even for bytes, but the low bits of a sum or a product depend only on the low bits of its
//! operands. So values are computed on demand, in lanes only as wide as their user needs: for `b[i] = (byte) (b[i] +
//! 1)` that is one addition of sixteen bytes. A value in wider lanes takes several vectors.

use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};
use rustc_hash::FxHashMap;
use skipflow_ir::{BinaryOp, Intrinsic, Op, Type, Value};
use smallvec::SmallVec;

use super::masks::Masks;
use super::plan::{Definition, Plan, Role, VECTOR_BITS, bits_of};
use super::reductions::Kind;
use super::widths::integer_vector;
use crate::image::ELEMENTS_OFFSET;
use crate::translate::Translator;

/// Elements are aligned only to their own size.
const UNALIGNED: MemFlagsData = MemFlagsData::new().with_notrap();

/// One value in all the lanes of a batch. The vectors have integer types, also for floating point.
pub type Vectors = SmallVec<[clif::Value; 4]>;

pub struct Batch<'t, 'a> {
    pub code: &'t mut Translator<'a>,
    pub plan: &'t Plan<'t>,
    /// For each access, where it begins in the first batch.
    addresses: &'t [clif::Value],
    /// The iterations before this batch.
    progress: clif::Value,
    /// By the value and the bits of a lane.
    computed: FxHashMap<(Value, u32), Vectors>,
    pub masks: Masks,
}

impl<'t, 'a> Batch<'t, 'a> {
    /// `accumulators` are the vectors of all the reductions, in order.
    pub fn new(
        code: &'t mut Translator<'a>,
        plan: &'t Plan<'t>,
        addresses: &'t [clif::Value],
        progress: clif::Value,
        accumulators: &[clif::Value],
    ) -> Self {
        let mut rest = accumulators.iter().copied();
        let own = plan
            .reductions
            .iter()
            .map(|it| ((it.phi, it.bits), rest.by_ref().take(plan.vectors_of(it.bits)).collect()));
        Self { code, plan, addresses, progress, computed: own.collect(), masks: Masks::default() }
    }

    /// Does the batch's work, and gives the new vectors of the reductions.
    pub fn run(mut self) -> Vec<clif::Value> {
        let plan = self.plan;
        let mut accumulators = Vec::new();
        for reduction in &plan.reductions {
            let mut before = self.lanes(reduction.phi, reduction.bits);
            let other = match reduction.kind {
                Kind::Chain(_) => {
                    accumulators.extend(self.lanes(reduction.next, reduction.bits));
                    continue;
                }
                Kind::Hash { factor, term } => {
                    let power = self.code.vector_constant(32, |_| factor.wrapping_pow(plan.lanes).into());
                    before = self.each(before, |code, vector| code.builder.ins().imul(vector, power));
                    term
                }
                Kind::Least { candidate } | Kind::Greatest { candidate } => candidate,
            };
            let other = self.lanes(other, reduction.bits);
            accumulators.extend(self.each_pair(before, other, |code, a, b| code.combine_all(reduction.kind, &[a, b])));
        }
        // Every load comes before the first store, as the plan's hazards assume.
        let stores = plan.accesses.iter().enumerate().filter(|(_, access)| access.is_store);
        let stores: Vec<_> = stores.map(|(number, it)| (number, self.lanes(it.value, bits_of(it.element)))).collect();
        for (number, vectors) in stores {
            let (address, offsets) = self.place(number);
            for (vector, offset) in vectors.into_iter().zip(offsets) {
                self.code.builder.ins().store(UNALIGNED, vector, address, offset);
            }
        }
        accumulators
    }

    /// The address of an access in this batch, and the offset of each of its vectors.
    fn place(&mut self, number: usize) -> (clif::Value, impl Iterator<Item = i32> + use<>) {
        let bits = bits_of(self.plan.accesses[number].element);
        let distance = self.code.builder.ins().ishl_imm_u(self.progress, i64::from((bits / 8).ilog2()));
        let offsets = (ELEMENTS_OFFSET..).step_by(VECTOR_BITS as usize / 8).take(self.plan.vectors_of(bits));
        (self.code.builder.ins().iadd(self.addresses[number], distance), offsets)
    }

    pub fn each(
        &mut self,
        vectors: Vectors,
        mut emit: impl FnMut(&mut Translator<'a>, clif::Value) -> clif::Value,
    ) -> Vectors {
        vectors.into_iter().map(|vector| emit(self.code, vector)).collect()
    }

    pub fn each_pair(
        &mut self,
        left: Vectors,
        right: Vectors,
        mut emit: impl FnMut(&mut Translator<'a>, clif::Value, clif::Value) -> clif::Value,
    ) -> Vectors {
        left.into_iter().zip(right).map(|(left, right)| emit(self.code, left, right)).collect()
    }

    /// The low `bits` of a value, which are at most those of its widened type.
    pub fn lanes(&mut self, value: Value, bits: u32) -> Vectors {
        if let Some(vectors) = self.computed.get(&(value, bits)) {
            return vectors.clone();
        }
        let (count, ty) = (self.plan.vectors_of(bits), self.plan.body.values[value]);
        let vectors = match self.plan.role(value) {
            Role::Fixed => {
                let number = self.code.value(value);
                Vectors::from_elem(self.code.splat(number, bits), count)
            }
            Role::Counter => self.counter(value, bits),
            Role::Varying if bits > bits_of(ty).max(self.plan.narrowest) => self.widened(value, bits, ty),
            Role::Varying => match self.plan.definitions[&value] {
                Definition::Phi(block, position) => self.choice(block, position, bits),
                Definition::Op(op) => self.operation(value, op, bits),
            },
        };
        self.computed.insert((value, bits), vectors.clone());
        vectors
    }

    /// From lanes of half the width, in which the value fits as a `ty`.
    fn widened(&mut self, value: Value, bits: u32, ty: Type) -> Vectors {
        let halves = self.lanes(value, bits / 2);
        self.code.widen(halves, !matches!(ty, Type::Char | Type::Boolean))
    }

    fn narrowed(&mut self, value: Value, bits: u32) -> Vectors {
        let doubles = self.lanes(value, 2 * bits);
        self.code.truncate(doubles, bits)
    }

    fn counter(&mut self, value: Value, bits: u32) -> Vectors {
        let (first, progress) = (self.code.value(value), self.code.builder.ins().ireduce(types::I32, self.progress));
        let current = self.code.builder.ins().iadd(first, progress);
        let current = self.code.splat(current, bits);
        let vector = |start: u32| {
            let steps = self.code.vector_constant(bits, |lane| (start + lane).into());
            self.code.builder.ins().iadd(current, steps)
        };
        (0..self.plan.lanes).step_by((VECTOR_BITS / bits) as usize).map(vector).collect()
    }

    fn operation(&mut self, value: Value, op: &Op, bits: u32) -> Vectors {
        use BinaryOp::{Multiply, ShiftLeft, ShiftRight, ShiftRightUnsigned};
        let ty = self.plan.body.values[value];
        match *op {
            Op::LoadElement { .. } => self.load(value, bits),
            Op::Binary(ShiftLeft | ShiftRight | ShiftRightUnsigned, ..) | Op::Intrinsic { .. }
                if bits < bits_of(ty) =>
            {
                self.narrowed(value, bits)
            }
            // x86-64 cannot multiply bytes.
            Op::Binary(Multiply, ..) if bits == 8 => self.narrowed(value, bits),
            Op::Binary(op @ (ShiftLeft | ShiftRight | ShiftRightUnsigned), left, count) => {
                let (left, count) = (self.lanes(left, bits), self.code.value(count));
                self.each(left, |code, vector| code.arithmetic(op, false, vector, count))
            }
            Op::Binary(op, left, right) => {
                let (left, right) = (self.lanes(left, bits), self.lanes(right, bits));
                self.each_pair(left, right, |code, left, right| {
                    let [left, right] = [left, right].map(|vector| code.as_lanes_of(ty, vector));
                    let result = code.arithmetic(op, ty.is_floating(), left, right);
                    code.as_integers(result)
                })
            }
            Op::Negate(operand) => {
                let operand = self.lanes(operand, bits);
                self.each(operand, |code, vector| {
                    let vector = code.as_lanes_of(ty, vector);
                    let emit = code.builder.ins();
                    let result = if ty.is_floating() { emit.fneg(vector) } else { emit.ineg(vector) };
                    code.as_integers(result)
                })
            }
            Op::Convert(operand) => self.conversion(operand, ty, bits),
            Op::Intrinsic { intrinsic: Intrinsic::SquareRoot, ref arguments } => {
                let operand = self.lanes(arguments[0], bits);
                self.each(operand, |code, vector| {
                    let vector = code.as_lanes_of(ty, vector);
                    let root = code.builder.ins().sqrt(vector);
                    code.as_integers(root)
                })
            }
            // The others give the same bits with another type.
            Op::Intrinsic { ref arguments, .. } => self.lanes(arguments[0], bits),
            _ => unreachable!("the plan lets no other operation vary"),
        }
    }

    fn load(&mut self, value: Value, bits: u32) -> Vectors {
        let accesses = &self.plan.accesses;
        let number = accesses.iter().position(|it| it.value == value && !it.is_store).expect("a load is an access");
        let element = accesses[number].element;
        if bits != bits_of(element) {
            return if bits < bits_of(element) {
                self.narrowed(value, bits)
            } else {
                self.widened(value, bits, element)
            };
        }
        let (address, offsets) = self.place(number);
        offsets.map(|offset| self.code.builder.ins().load(integer_vector(bits), UNALIGNED, address, offset)).collect()
    }

    /// The operand is an integer, and no long if the result is floating.
    fn conversion(&mut self, operand: Value, to: Type, bits: u32) -> Vectors {
        let from = self.plan.body.values[operand].widened();
        let vectors = self.lanes(operand, bits.min(bits_of(from)));
        match to {
            Type::Float | Type::Double => self.code.floating_from_ints(vectors, to),
            Type::Long if bits > bits_of(from) => self.code.widen(vectors, true),
            _ if bits <= bits_of(to) => vectors,
            // The lanes are wider than the type, so the upper bits are made anew.
            _ => {
                let spare = self.code.int((bits - bits_of(to)) as i32);
                let back = if to == Type::Char { BinaryOp::ShiftRightUnsigned } else { BinaryOp::ShiftRight };
                self.each(vectors, |code, vector| {
                    let raised = code.builder.ins().ishl(vector, spare);
                    code.arithmetic(back, false, raised, spare)
                })
            }
        }
    }
}
