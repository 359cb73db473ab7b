//! `new`. For speed, the pointer bump of `Heap.allocate` is done in line, and the hook is called only when it fails.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder};
use skipflow_ir::{ClassId, Hook, Program, Type, Value};

use super::{ADDRESS, Operand, Outcome, Translator, threads};
use crate::image::{ELEMENTS_OFFSET, Image, LENGTH_OFFSET, OBJECT_ALIGNMENT, stored_size};

/// Where in the image the allocator keeps the two ends of its run of zeroed memory.
#[derive(Clone, Copy)]
pub struct FreeRun {
    cursor: u32,
    limit: u32,
}

impl FreeRun {
    /// `None` if the program has no collector, and so no limit.
    pub fn of(program: &Program, image: &Image) -> Option<Self> {
        let fields = &program.classes[program.class_named(Hook::Allocate.path().0)?].fields;
        let offset = |name| image.field_offset(*fields.iter().find(|&&field| program.fields[field].name == name)?);
        Some(Self { cursor: offset("cursor")?, limit: offset("limit")? })
    }
}

impl Translator<'_> {
    pub(super) fn allocate_instance(&mut self, class: ClassId) -> Outcome {
        let object = self.allocate(class, None)?;
        if let Some(Operand::Computed(object)) = object.filter(|_| self.compiler.has_cards) {
            self.dirty.allocated.insert(object);
        }
        Ok(object)
    }

    /// An array if there is a length, which is not negative.
    pub(super) fn allocate(&mut self, class: ClassId, length: Option<Value>) -> Outcome {
        let hook = if length.is_some() { Hook::AllocateArray } else { Hook::Allocate };
        let header = self.class_address(class);
        let length = length.map(|length| self.value(length));
        let arguments: Vec<clif::Value> = [header].into_iter().chain(length).collect();
        let is_cold = self.builder.current_block().is_some_and(|block| self.builder.func.layout.is_cold(block));
        let Some(run) = self.free_run().filter(|_| !is_cold) else { return self.call_hook(hook, &arguments) };

        let [fits, exhausted, done] = [(); 3].map(|()| self.builder.create_block());
        let result = self.builder.append_block_param(done, ADDRESS);
        let [cursor, limit] = self.ends_of(run);
        let (object, size) = (self.load(Type::Long, cursor.0, cursor.1), self.allocation_size(class, length));
        let end = self.builder.ins().iadd(object, size);
        let limit = self.load(Type::Long, limit.0, limit.1);
        let is_beyond = self.builder.ins().icmp(IntCC::SignedGreaterThan, end, limit);
        self.builder.ins().brif(is_beyond, exhausted, &[], fits, &[]);

        self.builder.switch_to_block(fits);
        self.store(Type::Null, header, object, 0);
        length.into_iter().for_each(|length| self.store(Type::Int, length, object, LENGTH_OFFSET));
        self.store(Type::Long, end, cursor.0, cursor.1);
        self.jump(done, &[object]);

        self.builder.set_cold_block(exhausted);
        self.builder.switch_to_block(exhausted);
        if let Ok(Some(Operand::Computed(object))) = self.call_hook(hook, &arguments) {
            self.jump(done, &[object]);
        }
        self.builder.switch_to_block(done);
        Ok(Some(Operand::Computed(result)))
    }

    /// Known if this method allocates in line.
    pub(super) fn free_run(&self) -> Option<FreeRun> {
        self.compiler.free_run.filter(|_| self.is_fast)
    }

    /// The places of the cursor and the limit, as a base and an offset. With threads, each has a run of its own.
    fn ends_of(&mut self, run: FreeRun) -> [(clif::Value, i32); 2] {
        if self.has_threads() {
            let context = self.context();
            return [(context, threads::CURSOR), (context, threads::LIMIT)];
        }
        [run.cursor, run.limit].map(|offset| self.image_place(Type::Long, offset))
    }

    fn allocation_size(&mut self, class: ClassId, length: Option<clif::Value>) -> clif::Value {
        let Some((length, element)) = length.zip(self.program.classes[class].element()) else {
            return self.long(self.image.instance_size(class).next_multiple_of(OBJECT_ALIGNMENT).into());
        };
        let alignment = i64::from(OBJECT_ALIGNMENT);
        let length = self.builder.ins().uextend(ADDRESS, length);
        let bytes = self.builder.ins().ishl_imm_u(length, i64::from(stored_size(element).ilog2()));
        let padded = self.builder.ins().iadd_imm_s(bytes, i64::from(ELEMENTS_OFFSET) + alignment - 1);
        self.builder.ins().band_imm_s(padded, -alignment)
    }
}
