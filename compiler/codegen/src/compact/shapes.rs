//! The common integer instructions of x86-64, taken apart so that their registers can be changed.
//!
//! Such an instruction is an optional prefix for 16 bits, an optional REX byte, an opcode, a byte that names a register
//! and a register or address, and an optional immediate. The REX byte holds the fourth bit of each register's number.

use smallvec::SmallVec;

use super::lines::{Effect, FLAGS, Kind, Operand};
use super::steps::Bytes;

const RSP: u8 = 4;
const RBP: u8 = 5;
const RCX: u64 = 1 << 1;

/// The fields that can name a register, as bits.
const REGISTER: u8 = 1;
const BASE: u8 = 2;
const INDEX: u8 = 4;

pub const MOVE: u16 = 0x89;
pub const LOAD: u16 = 0x8B;
pub const LEA: u16 = 0x8D;
pub const TEST: u16 = 0x85;
/// `cmp [base], register`, and `cmp register, [base]`.
pub const COMPARE: [u16; 2] = [0x39, 0x3B];
pub const LOAD_BYTE: u16 = 0x0FB6;
/// The eight arithmetic operations with an immediate of four bytes, and of one.
pub const ARITHMETIC: [u16; 2] = [0x81, 0x83];
/// `mov r, imm`, which has its register in the opcode. It is kept as `base`.
const CONSTANT: u16 = 0xB8;

#[derive(Clone, Default)]
pub struct Shape {
    pub has_16_bits: bool,
    pub is_wide: bool,
    pub opcode: u16,
    /// A register, or for some opcodes the choice of an operation.
    pub register: u8,
    /// The other register, or the base of the address.
    pub base: u8,
    pub address: Option<Address>,
    pub immediate: SmallVec<[u8; 8]>,
}

#[derive(Clone, Copy, Default)]
pub struct Address {
    /// The register, and the base-two logarithm of its factor.
    pub index: Option<(u8, u8)>,
    pub displacement: i32,
}

impl Shape {
    /// `bytes` are one instruction. The result means something only if it has an [`effect`](Self::effect).
    pub fn of(bytes: &[u8]) -> Option<Self> {
        let mut rest = bytes.iter().copied().peekable();
        let has_16_bits = rest.next_if_eq(&0x66).is_some();
        let rex = rest.next_if(|byte| byte & 0xF0 == 0x40).unwrap_or(0);
        let opcode = if rest.next_if_eq(&0x0F).is_some() { 0x0F00 } else { 0 } | u16::from(rest.next()?);
        let extended = |low: u8, bit: u8| low & 7 | (rex >> bit & 1) << 3;
        let mut shape = Self { has_16_bits, is_wide: rex & 8 != 0, opcode, ..Self::default() };
        match opcode {
            0xB8..=0xBF => (shape.opcode, shape.base) = (CONSTANT, extended(opcode as u8, 0)),
            // Arithmetic on the accumulator.
            0..0x40 if opcode & 7 == 5 => (shape.opcode, shape.register) = (ARITHMETIC[0], opcode as u8 >> 3),
            _ => {
                let operands = rest.next()?;
                (shape.register, shape.base) = (extended(operands >> 3, 2), extended(operands, 0));
                if operands >> 6 != 3 {
                    let mut address = Address::default();
                    if operands & 7 == RSP {
                        let scaled = rest.next()?;
                        shape.base = extended(scaled, 0);
                        address.index = Some((extended(scaled >> 3, 1), scaled >> 6)).filter(|it| it.0 != RSP);
                    }
                    address.displacement = match operands >> 6 {
                        // An address without a base.
                        0 if shape.base & 7 == RBP => return None,
                        0 => 0,
                        1 => (rest.next()? as i8).into(),
                        _ => i32::from_le_bytes([rest.next()?, rest.next()?, rest.next()?, rest.next()?]),
                    };
                    shape.address = Some(address);
                }
            }
        }
        shape.immediate.extend(rest);
        // Without a REX byte, these numbers are those of `ah` to `bh`.
        let names_high_byte = rex == 0 && shape.needs_rex_for_bytes();
        (!names_high_byte).then_some(shape)
    }

    fn needs_rex_for_bytes(&self) -> bool {
        let is_byte_base = matches!(self.opcode, 0x80 | 0x84 | 0x88 | 0xC6 | LOAD_BYTE | 0x0FBE | 0x0F90..=0x0F9F);
        matches!(self.opcode, 0x84 | 0x88) && self.register >= 4
            || is_byte_base && self.address.is_none() && self.base >= 4
    }

    pub fn bytes(&self) -> Bytes {
        let index = self.address.and_then(|address| address.index);
        let rex = u8::from(self.is_wide) << 3
            | self.register >> 3 << 2
            | index.map_or(0, |it| it.0 >> 3 << 1)
            | self.base >> 3;
        let mut bytes = Bytes::new();
        bytes.extend(self.has_16_bits.then_some(0x66));
        bytes.extend((rex != 0 || self.needs_rex_for_bytes()).then_some(0x40 | rex));
        bytes.extend((self.opcode > 0xFF).then_some(0x0F));
        let (register, base) = ((self.register & 7) << 3, self.base & 7);
        match self.address {
            None if self.opcode == CONSTANT => bytes.push(CONSTANT as u8 | base),
            None if (self.opcode, self.base) == (ARITHMETIC[0], 0) => bytes.push(register | 5),
            None => bytes.extend([self.opcode as u8, 0xC0 | register | base]),
            Some(Address { displacement, .. }) => {
                let (mode, size) = match displacement {
                    0 if base != RBP => (0, 0),
                    -0x80..0x80 => (0x40, 1),
                    _ => (0x80, 4),
                };
                let scaled = index.or((base == RSP).then_some((RSP, 0)));
                bytes.extend([self.opcode as u8, mode | register | scaled.map_or(base, |_| RSP)]);
                bytes.extend(scaled.map(|(index, scale)| scale << 6 | (index & 7) << 3 | base));
                bytes.extend_from_slice(&displacement.to_le_bytes()[..size]);
            }
        }
        bytes.extend_from_slice(&self.immediate);
        bytes
    }

    /// The immediate, with its sign.
    pub fn number(&self) -> Option<i64> {
        match self.immediate[..] {
            [byte] => Some((byte as i8).into()),
            [a, b, c, d] => Some(i32::from_le_bytes([a, b, c, d]).into()),
            _ => self.immediate[..].try_into().ok().map(i64::from_le_bytes),
        }
    }

    /// `None` for any instruction that is not listed here.
    pub fn effect(&self, has_plain_frame: bool) -> Option<Effect> {
        type Use = fn(u8, u8) -> Operand;
        let [read, written, changed]: [Option<Use>; 3] =
            [Some(Operand::read), Some(Operand::written), Some(Operand::changed)];
        let operation = if self.opcode < 0x40 { self.opcode as u8 >> 3 } else { self.register };
        let result = if operation == 7 { read } else { changed };
        let has_no_carry = !matches!(operation, 2 | 3);
        // How it uses its register and its other operand, and what else it reads and writes.
        let (register, other, reads, writes) = match self.opcode {
            0..0x40 if self.opcode & 7 == 1 && has_no_carry => (read, result, 0, FLAGS),
            0..0x40 if self.opcode & 7 == 3 && has_no_carry => (result, read, 0, FLAGS),
            0x81 | 0x83 if has_no_carry => (None, result, 0, FLAGS),
            0x80 if operation == 7 => (None, read, 0, FLAGS),
            0x84 | TEST => (read, read, 0, FLAGS),
            MOVE => (read, written, 0, 0),
            0x88 if self.address.is_some() => (read, written, 0, 0),
            0xC6 if self.address.is_some() && operation == 0 => (None, written, 0, 0),
            CONSTANT | 0xC7 if operation == 0 => (None, written, 0, 0),
            LOAD | LEA | 0x63 | LOAD_BYTE | 0x0FB7 | 0x0FBE | 0x0FBF => (written, read, 0, 0),
            0x69 | 0x6B => (written, read, 0, FLAGS),
            0x0FAF => (changed, read, 0, FLAGS),
            0x0F40..=0x0F4F => (changed, read, FLAGS, 0),
            // Cranelift never reads the bits above the byte that this sets.
            0x0F90..=0x0F9F => (None, written, FLAGS, 0),
            0xC1 | 0xD1 if has_no_carry => (None, changed, 0, FLAGS),
            0xD3 if has_no_carry => (None, changed, RCX, FLAGS),
            0xF7 if operation == 2 => (None, changed, 0, 0),
            0xF7 if operation == 3 => (None, changed, 0, FLAGS),
            _ => return None,
        };
        let mut effect = Effect { reads, writes, ..Effect::default() };
        effect.operands.extend(register.map(|operand| operand(self.register, REGISTER)));
        if let Some(address) = self.address {
            effect.operands.extend((self.base != RSP).then_some(Operand::read(self.base, BASE)));
            effect.operands.extend(address.index.map(|(index, _)| Operand::read(index, INDEX)));
        } else {
            effect.operands.extend(other.map(|operand| operand(self.base, BASE)));
            effect.operands.sort_by_key(|operand| !operand.is_written);
        }
        let has_result = effect.operands.first().is_some_and(|operand| operand.is_written);
        if self.has_16_bits && has_result {
            return None;
        }
        let is_unsigned_load = matches!(self.opcode, LOAD_BYTE | 0x0FB7);
        effect.is_narrow =
            has_result && (!self.is_wide || is_unsigned_load) && !matches!(self.opcode, 0x0F90..=0x0F9F | 0xD3);
        effect.kind = self.kind(has_plain_frame);
        if effect.kind == Kind::Constant(0) && self.opcode < 0x40 {
            (effect.operands, effect.is_narrow) = ([Operand::written(self.base, REGISTER | BASE)][..].into(), true);
        }
        Some(effect)
    }

    fn kind(&self, has_plain_frame: bool) -> Kind {
        match (self.opcode, self.address) {
            (opcode, Some(Address { index, displacement })) if self.base == RSP => {
                let is_slot = has_plain_frame && self.is_wide && index.is_none() && displacement % 8 == 0;
                match (opcode, u32::try_from(displacement)) {
                    (MOVE, Ok(offset)) if is_slot => Kind::Spill(offset),
                    (LOAD, Ok(offset)) if is_slot => Kind::Reload(offset),
                    _ => Kind::Frame,
                }
            }
            (LEA, _) => Kind::Pure,
            (_, Some(_)) => Kind::Other,
            (MOVE | LOAD, None) if self.is_wide => Kind::Copy,
            (MOVE | LOAD, None) => Kind::Widen,
            (0x31 | 0x33, None) if self.register == self.base => Kind::Constant(0),
            (CONSTANT | 0xC7, None) => {
                let mask = if self.is_wide { u64::MAX } else { u32::MAX.into() };
                self.number().map_or(Kind::Pure, |number| Kind::Constant(number as u64 & mask))
            }
            _ => Kind::Pure,
        }
    }

    /// Writes the operands of `effect`, which came from this instruction, back into it.
    pub fn rename(&mut self, effect: &Effect) {
        for &Operand { register, field, .. } in &effect.operands {
            let index = self.address.as_mut().and_then(|address| address.index.as_mut()).map(|index| &mut index.0);
            for (bit, place) in [(REGISTER, Some(&mut self.register)), (BASE, Some(&mut self.base)), (INDEX, index)] {
                place.into_iter().filter(|_| field & bit != 0).for_each(|place| *place = register);
            }
        }
        // The processor has two opcodes for a move between registers. With one, equal moves are equal bytes.
        if self.opcode == LOAD && self.address.is_none() {
            (self.opcode, self.register, self.base) = (MOVE, self.base, self.register);
        }
        self.is_wide &= !effect.is_narrow;
    }
}
