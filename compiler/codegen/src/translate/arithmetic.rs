//! Operators and conversions, with Java's results where the processors' differ.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, types};
use skipflow_ir::{BinaryOp, Type, Value};

use super::{Translator, register_type};

impl Translator<'_> {
    pub(super) fn binary(&mut self, operator: BinaryOp, left: Value, right: Value) -> clif::Value {
        let is_floating = self.body.values[left].is_floating();
        let may_overflow = self.integer_constant(right).is_none_or(|divisor| divisor == -1);
        let (left, right) = (self.value(left), self.value(right));
        if operator == BinaryOp::Divide && !is_floating && may_overflow {
            return self.wrapping_divide(left, right);
        }
        self.arithmetic(operator, is_floating, left, right)
    }

    /// On numbers, or on vectors of them.
    pub(super) fn arithmetic(
        &mut self,
        operator: BinaryOp,
        is_floating: bool,
        left: clif::Value,
        right: clif::Value,
    ) -> clif::Value {
        let emit = self.builder.ins();
        match operator {
            BinaryOp::Add if is_floating => emit.fadd(left, right),
            BinaryOp::Subtract if is_floating => emit.fsub(left, right),
            BinaryOp::Multiply if is_floating => emit.fmul(left, right),
            BinaryOp::Divide if is_floating => emit.fdiv(left, right),
            BinaryOp::Add => emit.iadd(left, right),
            BinaryOp::Subtract => emit.isub(left, right),
            BinaryOp::Multiply => emit.imul(left, right),
            BinaryOp::Divide => emit.sdiv(left, right),
            // Cranelift agrees with Java on `MIN % -1`, and on masking the count of a shift.
            BinaryOp::Remainder => emit.srem(left, right),
            BinaryOp::ShiftLeft => emit.ishl(left, right),
            BinaryOp::ShiftRight => emit.sshr(left, right),
            BinaryOp::ShiftRightUnsigned => emit.ushr(left, right),
            BinaryOp::And => emit.band(left, right),
            BinaryOp::Or => emit.bor(left, right),
            BinaryOp::Xor => emit.bxor(left, right),
        }
    }

    /// `sdiv` traps on `MIN / -1`, so a division by -1 is done as a negation.
    fn wrapping_divide(&mut self, dividend: clif::Value, divisor: clif::Value) -> clif::Value {
        let [negate, divide, done] = [(); 3].map(|()| self.builder.create_block());
        let quotient = self.builder.append_block_param(done, self.builder.func.dfg.value_type(dividend));
        let is_minus_one = self.builder.ins().icmp_imm_s(IntCC::Equal, divisor, -1);
        self.builder.ins().brif(is_minus_one, negate, &[], divide, &[]);
        self.builder.switch_to_block(negate);
        let negated = self.builder.ins().ineg(dividend);
        self.jump(done, &[negated]);
        self.builder.switch_to_block(divide);
        let divided = self.builder.ins().sdiv(dividend, divisor);
        self.jump(done, &[divided]);
        self.builder.switch_to_block(done);
        quotient
    }

    pub(super) fn negate(&mut self, value: Value) -> clif::Value {
        let operand = self.value(value);
        if self.body.values[value].is_floating() {
            self.builder.ins().fneg(operand)
        } else {
            self.builder.ins().ineg(operand)
        }
    }

    pub(super) fn convert(&mut self, value: Value, to: Type) -> clif::Value {
        let (from, wide) = (register_type(self.body.values[value]), register_type(to));
        let value = self.value(value);
        let emit = self.builder.ins();
        let converted = match (from, wide) {
            _ if from == wide => value,
            (types::I32, types::I64) => emit.sextend(wide, value),
            (types::I64, types::I32) => emit.ireduce(wide, value),
            (types::F32, types::F64) => emit.fpromote(wide, value),
            (types::F64, types::F32) => emit.fdemote(wide, value),
            _ if from.is_float() => emit.fcvt_to_sint_sat(wide, value),
            _ => emit.fcvt_from_sint(wide, value),
        };
        let narrow = match to {
            Type::Byte => types::I8,
            Type::Char | Type::Short => types::I16,
            _ => return converted,
        };
        let low = self.builder.ins().ireduce(narrow, converted);
        if to == Type::Char { self.builder.ins().uextend(wide, low) } else { self.builder.ins().sextend(wide, low) }
    }
}
