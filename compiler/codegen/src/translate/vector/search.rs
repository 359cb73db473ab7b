//! The two tests of 32 bytes with which `Searches.java` skips ahead. Its own loops are over raw addresses.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};

use crate::translate::Translator;

impl Translator<'_> {
    /// `Processor.blocksDiffer`.
    pub(in crate::translate) fn blocks_differ(&mut self, left: clif::Value, right: clif::Value) -> clif::Value {
        let (left, right) = (self.load_block(left), self.load_block(right));
        let differences = [0, 1].map(|half| self.builder.ins().bxor(left[half], right[half]));
        self.has_any_bit(differences)
    }

    /// `Processor.blockHolds`.
    pub(in crate::translate) fn block_holds(&mut self, address: clif::Value, byte: clif::Value) -> clif::Value {
        let wanted = self.splat(byte, 8);
        let matches = self.load_block(address).map(|half| self.builder.ins().icmp(IntCC::Equal, half, wanted));
        self.has_any_bit(matches)
    }

    fn load_block(&mut self, address: clif::Value) -> [clif::Value; 2] {
        [0, 16].map(|offset| self.builder.ins().load(types::I8X16, MemFlagsData::new().with_notrap(), address, offset))
    }

    fn has_any_bit(&mut self, [first, second]: [clif::Value; 2]) -> clif::Value {
        let both = self.builder.ins().bor(first, second);
        let any = self.builder.ins().vany_true(both);
        self.builder.ins().uextend(types::I32, any)
    }
}
