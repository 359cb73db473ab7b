//! Reads the [tables](crate::image::Tables) that take the place of tests and of stores.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, types};
use skipflow_ir::{Block, Op, Type};

use super::{ADDRESS, Diverges, Operand, Translator};
use crate::image::{ELEMENTS_OFFSET, Fill, Lookup, WORD, Way, stored_size};

impl Translator<'_> {
    /// Translates a block's instructions and its end.
    pub(super) fn contents(&mut self, block: Block) -> Result<(), Diverges> {
        let (data, tables) = (&self.body.blocks[block], self.tables);
        let mut index = 0;
        while let Some(instruction) = data.instructions.get(index) {
            if let Some(fill) = tables.and_then(|tables| tables.fills.get(&(block, index))) {
                self.fill(&instruction.op, fill)?;
                index = fill.end;
            } else {
                self.instruction(instruction)?;
                index += 1;
            }
        }
        self.check_null_now();
        match tables.and_then(|tables| tables.lookups.get(&block)) {
            Some(lookup) => self.look_up(lookup),
            None if self.jump_back(block) => {}
            None => self.terminator(&data.terminator),
        }
        Ok(())
    }

    /// The code that a table replaces is never translated, but other code may use its constants.
    pub(super) fn define_constants(&mut self) {
        for instruction in self.body.blocks.values().flat_map(|data| &data.instructions) {
            if let (&Op::Constant(constant), Some(result)) = (&instruction.op, instruction.result) {
                self.values[result] = Some(Operand::Constant(constant));
            }
        }
    }

    /// No element is an object of the heap, so the collector and other threads need not hear of these stores.
    fn fill(&mut self, first_store: &Op, fill: &Fill) -> Result<(), Diverges> {
        let &Op::StoreElement { array, index, .. } = first_store else { return Ok(()) };
        self.check_null_now();
        let (_, elements) = self.element_place(array, index)?;
        let [again, done] = [(); 2].map(|()| self.builder.create_block());
        let left = self.builder.append_block_param(again, ADDRESS);
        let size = i64::from(stored_size(fill.element));
        let all = self.long(size * fill.count as i64);
        self.jump(again, &[all]);

        self.builder.switch_to_block(again);
        let left = self.builder.ins().iadd_imm_s(left, -size);
        let table = self.image_address(fill.offset);
        let [from, to] = [table, elements].map(|start| self.builder.ins().iadd(start, left));
        let element = self.load(fill.element, from, 0);
        self.store(fill.element, element, to, ELEMENTS_OFFSET);
        self.builder.ins().brif(left, again, &[left.into()], done, &[]);
        self.builder.switch_to_block(done);
        Ok(())
    }

    fn look_up(&mut self, lookup: &Lookup) {
        let mut key = self.value(lookup.key);
        if self.body.values[lookup.key].is_reference() {
            // Null and every object but a `Class` lie outside the columns.
            let columns = self.image_address(0);
            let offset = self.builder.ins().isub(key, columns);
            let offset = self.builder.ins().ireduce(types::I32, offset);
            key = self.builder.ins().ushr_imm_u(offset, i64::from(WORD.ilog2()));
        }
        let first = self.int(lookup.first as i32);
        let index = self.builder.ins().isub(key, first);
        let is_inside = self.builder.ins().icmp_imm_u(IntCC::UnsignedLessThan, index, lookup.count as i64);
        let (inside, outside) = (self.builder.create_block(), self.block(lookup.default));
        self.builder.ins().brif(is_inside, inside, &[], outside, &[]);
        self.builder.switch_to_block(inside);

        let taker = self.builder.create_block();
        let targets: Vec<clif::Block> = lookup
            .ways
            .iter()
            .map(|&way| if let Way::Block(block) = way { self.block(block) } else { taker })
            .collect();
        if let Some(choices) = lookup.choices {
            let choice = self.entry(choices, index);
            let cases: Vec<_> = (1..).zip(targets[1..].iter().copied()).collect();
            self.switch(choice, &cases, targets[0]);
        } else {
            self.jump(targets[0], &[]);
        }
        if let Some(constants) = lookup.constants {
            self.builder.switch_to_block(taker);
            let constant = self.entry(constants, index);
            match lookup.ways.iter().find(|way| !matches!(way, Way::Block(_))) {
                Some(&Way::Phi(block)) => {
                    let target = self.block(block);
                    self.jump(target, &[constant]);
                }
                _ => self.leave(Some(constant)),
            }
        }
    }

    fn entry(&mut self, (offset, ty): (u32, Type), index: clif::Value) -> clif::Value {
        let index = self.builder.ins().uextend(ADDRESS, index);
        let distance = self.builder.ins().ishl_imm_u(index, i64::from(stored_size(ty).ilog2()));
        let table = self.image_address(offset);
        let address = self.builder.ins().iadd(table, distance);
        self.load(ty, address, 0)
    }
}
