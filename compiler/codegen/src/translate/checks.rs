//! Run-time checks and type tests.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, types};
use skipflow_ir::{Check, ClassId, Hook, Value};

use super::memory::CONSTANT;
use super::{Failure, Translator, block_arguments};
use crate::image::{Row, StoreTest, TypeTest};

impl Translator<'_> {
    pub(super) fn check(&mut self, check: Check) {
        let hook = check.hook();
        match check {
            Check::NotNull(value) if self.defer_null_check(value) => {}
            Check::NotNull(value) | Check::NotZero(value) => {
                let value = self.value(value);
                self.require(value, hook, None, &[]);
            }
            Check::InBounds { array, index } => {
                let (index, length) = (self.value(index), self.length(array));
                let inside = self.builder.ins().icmp(IntCC::UnsignedLessThan, index, length);
                self.require(inside, hook, None, &[index, length]);
            }
            Check::NotNegative(length) => {
                let length = self.value(length);
                let holds = self.builder.ins().icmp_imm_s(IntCC::SignedGreaterThanOrEqual, length, 0);
                self.require(holds, hook, None, &[length]);
            }
            Check::Storable { array, value } => {
                let declared = self.body.values[array].class();
                let Some(test) = declared.and_then(|class| self.image.classes.store_test(class)) else { return };
                self.unless_null(value, |this, class| {
                    let fits = match test {
                        StoreTest::Element(element) => this.is_subclass(class, element),
                        StoreTest::ElementMembers => {
                            let array = this.value(array);
                            let array_class = this.class_of(array);
                            let members = this.table_entry(array_class, Row::ElementMembers);
                            this.is_member(class, members)
                        }
                    };
                    this.require(fits, hook, None, &[class]);
                });
            }
        }
    }

    pub(super) fn cast(&mut self, value: Value, target: ClassId) {
        self.unless_null(value, |this, class| {
            let fits = this.is_subclass(class, target);
            this.require(fits, Hook::ClassCast, Some(target), &[class]);
        });
    }

    /// Emits `test` for the class of `value`, and a way around it for null.
    fn unless_null(&mut self, value: Value, test: impl FnOnce(&mut Self, clif::Value)) {
        let [present, done] = [(); 2].map(|()| self.builder.create_block());
        let object = self.value(value);
        self.builder.ins().brif(object, present, &[], done, &[]);
        self.builder.switch_to_block(present);
        let class = self.class_of(object);
        test(self, class);
        self.jump(done, &[]);
        self.builder.switch_to_block(done);
    }

    /// Whether the class of an object is `target` or below it.
    pub(super) fn is_subclass(&mut self, class: clif::Value, target: ClassId) -> clif::Value {
        match self.image.classes.type_test(target) {
            TypeTest::Never => self.builder.ins().iconst(types::I8, 0),
            TypeTest::Range { first, last } => {
                let start = self.image_address(first);
                let [class, start] = [class, start].map(|address| self.builder.ins().ireduce(types::I32, address));
                if first == last {
                    return self.builder.ins().icmp(IntCC::Equal, class, start);
                }
                let distance = self.builder.ins().isub(class, start);
                self.builder.ins().icmp_imm_u(IntCC::UnsignedLessThanOrEqual, distance, i64::from(last - first))
            }
            TypeTest::Members => {
                let displacement = self.image.classes.displacement(Row::Members(target)).unwrap_or_default();
                let entry = self.builder.ins().load(types::I32, CONSTANT, class, displacement);
                self.builder.ins().icmp_imm_s(IntCC::Equal, entry, i64::from(!displacement))
            }
        }
    }

    /// Whether a class is in the [`Row::Members`] at a displacement known only at run time.
    pub(super) fn is_member(&mut self, class: clif::Value, displacement: clif::Value) -> clif::Value {
        let address = self.builder.ins().iadd(class, displacement);
        let entry = self.builder.ins().load(types::I32, CONSTANT, address, 0);
        let displacement = self.builder.ins().ireduce(types::I32, displacement);
        let tag = self.builder.ins().bnot(displacement);
        self.builder.ins().icmp(IntCC::Equal, entry, tag)
    }

    /// Goes on if `condition` is not zero, and otherwise calls the hook.
    fn require(&mut self, condition: clif::Value, hook: Hook, class: Option<ClassId>, arguments: &[clif::Value]) {
        let failure = Failure { hook, class, landing_pad: self.landing_pad(), location: self.builder.srcloc().bits() };
        let failed = *self.failures.entry(failure).or_insert_with(|| {
            let block = self.builder.create_block();
            self.builder.set_cold_block(block);
            for &argument in arguments {
                self.builder.append_block_param(block, self.builder.func.dfg.value_type(argument));
            }
            block
        });
        let next = self.builder.create_block();
        self.builder.ins().brif(condition, next, &[], failed, &block_arguments(arguments));
        self.builder.switch_to_block(next);
    }

    pub(super) fn fill_failures(&mut self) {
        for (Failure { hook, class, landing_pad, location }, block) in std::mem::take(&mut self.failures) {
            self.builder.switch_to_block(block);
            self.builder.set_srcloc(clif::SourceLoc::new(location));
            let mut arguments = self.builder.block_params(block).to_vec();
            arguments.extend(class.map(|class| self.class_address(class)));
            if self.call_hook_with(hook, &arguments, landing_pad).is_ok() {
                self.unreachable();
            }
        }
    }
}
