//! Makes vectors, and changes the width and the type of their lanes, with what every x86-64 processor has.

use cranelift_codegen::ir::{self as clif, ConstantData, Endianness, InstBuilder, MemFlagsData, types};
use skipflow_ir::Type;

use super::lanes::Vectors;
use super::plan::VECTOR_BITS;
use crate::translate::Translator;

/// For `shuffle`: the bytes of the low halves of two vectors' 64-bit lanes, and those of one vector's upper half.
const LOW_HALVES: [u8; 16] = [0, 1, 2, 3, 8, 9, 10, 11, 16, 17, 18, 19, 24, 25, 26, 27];
const UPPER_HALF: [u8; 16] = [8, 9, 10, 11, 12, 13, 14, 15, 8, 9, 10, 11, 12, 13, 14, 15];

pub fn integer_vector(bits: u32) -> clif::Type {
    match bits {
        8 => types::I8X16,
        16 => types::I16X8,
        32 => types::I32X4,
        _ => types::I64X2,
    }
}

impl Translator<'_> {
    /// The low `bits` of a number, in every lane.
    pub(super) fn splat(&mut self, number: clif::Value, bits: u32) -> clif::Value {
        let (ty, vector) = (self.builder.func.dfg.value_type(number), integer_vector(bits));
        if ty.is_float() {
            let floats = self.builder.ins().splat(if bits == 32 { types::F32X4 } else { types::F64X2 }, number);
            return self.as_integers(floats);
        }
        let low = if ty.bits() == bits { number } else { self.builder.ins().ireduce(vector.lane_type(), number) };
        self.builder.ins().splat(vector, low)
    }

    pub(super) fn vector_constant(&mut self, bits: u32, of_lane: impl Fn(u32) -> u64) -> clif::Value {
        let lanes = (0..VECTOR_BITS / bits).map(of_lane);
        let bytes: Vec<u8> = lanes.flat_map(|lane| lane.to_le_bytes().into_iter().take(bits as usize / 8)).collect();
        let constant = self.builder.func.dfg.constants.insert(bytes.into());
        self.builder.ins().vconst(integer_vector(bits), constant)
    }

    fn as_vector(&mut self, ty: clif::Type, vector: clif::Value) -> clif::Value {
        if self.builder.func.dfg.value_type(vector) == ty {
            return vector;
        }
        self.builder.ins().bitcast(ty, MemFlagsData::new().with_endianness(Endianness::Little), vector)
    }

    pub(super) fn as_integers(&mut self, vector: clif::Value) -> clif::Value {
        self.as_vector(integer_vector(self.builder.func.dfg.value_type(vector).lane_bits()), vector)
    }

    /// The same bits, as floating point if `ty` is.
    pub(super) fn as_lanes_of(&mut self, ty: Type, vector: clif::Value) -> clif::Value {
        match ty {
            Type::Float => self.as_vector(types::F32X4, vector),
            Type::Double => self.as_vector(types::F64X2, vector),
            _ => vector,
        }
    }

    /// Gives four ints.
    fn shuffle(&mut self, first: clif::Value, second: clif::Value, bytes: [u8; 16]) -> clif::Value {
        let [first, second] = [first, second].map(|vector| self.as_vector(types::I8X16, vector));
        let order = self.builder.func.dfg.immediates.push(ConstantData::from(&bytes[..]));
        let shuffled = self.builder.ins().shuffle(first, second, order);
        self.as_vector(types::I32X4, shuffled)
    }

    /// The same numbers in lanes of twice the width.
    pub(super) fn widen(&mut self, vectors: Vectors, is_signed: bool) -> Vectors {
        let halves = |vector| {
            if is_signed {
                [self.builder.ins().swiden_low(vector), self.builder.ins().swiden_high(vector)]
            } else {
                [self.builder.ins().uwiden_low(vector), self.builder.ins().uwiden_high(vector)]
            }
        };
        vectors.into_iter().flat_map(halves).collect()
    }

    /// The low `bits` of lanes that have twice as many.
    pub(super) fn truncate(&mut self, mut vectors: Vectors, bits: u32) -> Vectors {
        for vector in vectors.iter_mut().filter(|_| bits < 32) {
            let count = self.int(bits as i32);
            let raised = self.builder.ins().ishl(*vector, count);
            *vector = self.builder.ins().sshr(raised, count);
        }
        self.narrow(vectors, bits)
    }

    /// The same signed numbers in lanes of half the width, which is `bits`. They must fit, unless that is 32.
    fn narrow(&mut self, vectors: Vectors, bits: u32) -> Vectors {
        let join = |pair: &[clif::Value]| match bits {
            32 => self.shuffle(pair[0], pair[1], LOW_HALVES),
            _ => self.builder.ins().snarrow(pair[0], pair[1]),
        };
        vectors.chunks(2).map(join).collect()
    }

    pub(super) fn resize_mask(&mut self, mut mask: Vectors, mut bits: u32, wanted: u32) -> Vectors {
        while bits != wanted {
            (mask, bits) = if bits < wanted {
                (self.widen(mask, true), 2 * bits)
            } else {
                (self.narrow(mask, bits / 2), bits / 2)
            };
        }
        mask
    }

    pub(super) fn floating_from_ints(&mut self, ints: Vectors, to: Type) -> Vectors {
        let mut floats = Vectors::new();
        for vector in ints {
            if to == Type::Float {
                floats.push(self.builder.ins().fcvt_from_sint(types::F32X4, vector));
                continue;
            }
            // x86-64 converts only the two lower ints of a vector to doubles.
            for half in [vector, self.shuffle(vector, vector, UPPER_HALF)] {
                let longs = self.builder.ins().swiden_low(half);
                floats.push(self.builder.ins().fcvt_from_sint(types::F64X2, longs));
            }
        }
        floats.into_iter().map(|vector| self.as_integers(vector)).collect()
    }
}
