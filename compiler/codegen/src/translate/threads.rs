//! The machine instructions that take the place of models: fences, atomic updates, and the methods of `Processor.java`.
//!
//! In a program with threads one register always holds the address of the current thread's *context*, the block that
//! `Contexts.java` describes.

use cranelift_codegen::ir::{self as clif, AtomicRmwOp, InstBuilder, MemFlagsData, Signature, types};
use cranelift_codegen::isa::CallConv;
use skipflow_ir::{Atomic, AtomicUpdate, AtomicVariable, Initializer, Op, Primitive, Type, Value};

use super::{ADDRESS, Diverges, Operand, Outcome, Translator, register_type};
use crate::Target;
use crate::image::{ELEMENTS_OFFSET, stored_size};
use crate::machine::Symbol;
use crate::stubs::Stub;

/// Offsets into a context.
pub const CURSOR: i32 = 0;
pub const LIMIT: i32 = 8;
const THROWN: i32 = 16;
const THREAD: i32 = 20;
const UNUSED_WORD: i32 = 24;

/// More stack than the runtime needs while it holds a lock of its own, or gives a monitor back.
const STACK_RESERVE: i32 = 4096;

const FLAGS: MemFlagsData = MemFlagsData::new().with_notrap();

impl Translator<'_> {
    pub(super) fn has_threads(&self) -> bool {
        self.program.threading.has_threads
    }

    /// Whether other threads can see this one's loads and stores out of order, beyond a load passing a store.
    pub(super) fn has_weak_memory(&self) -> bool {
        self.has_threads() && self.compiler.options.target == Target::Aarch64
    }

    pub(super) fn context(&mut self) -> clif::Value {
        self.builder.ins().get_pinned_reg(ADDRESS)
    }

    /// Where the unwinder leaves the exception for the handler.
    pub(super) fn thrown_place(&mut self) -> (clif::Value, i32) {
        if self.has_threads() { (self.context(), THROWN) } else { self.image_place(Type::Null, self.image.thrown) }
    }

    pub(super) fn primitive(&mut self, primitive: Primitive, operands: &[Value]) -> Outcome {
        let arguments = self.all_values(operands);
        let result = match primitive {
            Primitive::Acquire | Primitive::Release | Primitive::Fence => {
                self.fence(primitive == Primitive::Fence);
                None
            }
            Primitive::CompareAndExchange => {
                Some(self.update_atomically(AtomicUpdate::CompareAndExchange, Type::Int, arguments[0], &arguments[1..]))
            }
            Primitive::Context => Some(self.context()),
            Primitive::SetContext => {
                self.builder.ins().set_pinned_reg(arguments[0]);
                None
            }
            Primitive::CurrentThread => {
                let context = self.context();
                Some(self.load(Type::Null, context, THREAD))
            }
            Primitive::SetCurrentThread => {
                let context = self.context();
                self.store(Type::Null, arguments[0], context, THREAD);
                None
            }
            Primitive::BlocksDiffer => Some(self.blocks_differ(arguments[0], arguments[1])),
            Primitive::BlockHolds => Some(self.block_holds(arguments[0], arguments[1])),
            Primitive::IdentityOf => Some(arguments[0]),
            Primitive::ReserveStack => {
                let stack = self.builder.ins().get_stack_pointer(ADDRESS);
                self.store(Type::Byte, stack, stack, -STACK_RESERVE);
                None
            }
            Primitive::KeepAlive => {
                self.call_stub(Stub::Nothing, &arguments);
                None
            }
            Primitive::Call => return Ok(self.call_address(Signature::new(CallConv::Tail), arguments[0])),
            Primitive::StartThread | Primitive::StartMarker => {
                let entry =
                    if primitive == Primitive::StartThread { Primitive::RunThread } else { Primitive::RunMarker };
                let entry = self.method_address(self.program.primitive_method(entry))?;
                Some(self.call_stub(Stub::StartThread, &[&arguments[..], &[entry]].concat()))
            }
            Primitive::SignalHandler => Some(self.method_address(self.program.primitive_method(Primitive::OnSignal))?),
            Primitive::SignalReturn => Some(self.symbol_address(Symbol::Stub(Stub::SignalReturn), 0)),
            _ => None,
        };
        Ok(result.map(Operand::Computed))
    }

    /// On x86-64 only a full fence needs the processor's help, and a locked addition is the cheapest. The others just
    /// keep Cranelift from reusing earlier loads, as any atomic access does.
    fn fence(&mut self, is_full: bool) {
        if self.has_weak_memory() {
            self.builder.ins().fence();
        } else if self.has_threads() {
            let context = self.context();
            let word = self.builder.ins().iadd_imm_s(context, i64::from(UNUSED_WORD));
            if is_full {
                let zero = self.int(0);
                self.builder.ins().atomic_rmw(types::I32, FLAGS, AtomicRmwOp::Add, word, zero);
            } else {
                self.builder.ins().atomic_load(types::I32, FLAGS, word);
            }
        }
    }

    pub(super) fn atomic(&mut self, Atomic { update, variable }: Atomic, operands: &[Value]) -> Outcome {
        let stored = operands[operands.len() - 1];
        let (ty, (base, offset), operands) = match variable {
            AtomicVariable::Field(field) => {
                let (object, rest) = operands.split_at(usize::from(!self.program.fields[field].is_static));
                if let Some(&object) = object.first() {
                    self.before_field_store(self.program.fields[field].ty, object, stored);
                }
                (self.program.fields[field].ty, self.field_place(object.first().copied(), field), rest)
            }
            AtomicVariable::Element(ty) => {
                let (_, place) = self.element_place(operands[0], operands[1])?;
                self.before_element_store(ty, place, stored);
                (ty, (place, ELEMENTS_OFFSET), &operands[2..])
            }
        };
        let (address, operands) = (self.builder.ins().iadd_imm_s(base, i64::from(offset)), self.all_values(operands));
        Ok(Some(Operand::Computed(self.update_atomically(update, ty, address, &operands))))
    }

    fn update_atomically(
        &mut self,
        update: AtomicUpdate,
        ty: Type,
        address: clif::Value,
        operands: &[clif::Value],
    ) -> clif::Value {
        let wide = register_type(ty);
        let stored = clif::Type::int_with_byte_size(stored_size(ty) as u16).unwrap_or(wide);
        let mut narrow = |value| if stored == wide { value } else { self.builder.ins().ireduce(stored, value) };
        let operands: Vec<clif::Value> = operands.iter().map(|&value| narrow(value)).collect();
        let emit = self.builder.ins();
        let old = match update {
            AtomicUpdate::CompareAndExchange => emit.atomic_cas(FLAGS, address, operands[0], operands[1]),
            AtomicUpdate::Exchange => emit.atomic_rmw(stored, FLAGS, AtomicRmwOp::Xchg, address, operands[0]),
            AtomicUpdate::Add => emit.atomic_rmw(stored, FLAGS, AtomicRmwOp::Add, address, operands[0]),
        };
        // A volatile load is a plain load with a fence after it, and could otherwise pass the update's store.
        if self.has_weak_memory() {
            self.builder.ins().fence();
        }
        match ty {
            _ if stored == wide => old,
            Type::Byte | Type::Short => self.builder.ins().sextend(wide, old),
            _ => self.builder.ins().uextend(wide, old),
        }
    }

    /// Stores a reference so that no thread can see it before the header and the fields of its object. That gives final
    /// fields their meaning, and keeps a data race from showing a default value that the analysis has ruled out.
    pub(super) fn publish(&mut self, reference: clif::Value, base: clif::Value, offset: i32) {
        let flags = self.access(base, FLAGS);
        let address = self.builder.ins().iadd_imm_s(base, i64::from(offset));
        let narrow = self.builder.ins().ireduce(types::I32, reference);
        self.builder.ins().atomic_store(flags, narrow, address);
    }

    /// Whoever finds a guard set must also see what the initialiser stored.
    pub(super) fn acquire_guard(&mut self, base: clif::Value, offset: i32) -> clif::Value {
        let address = self.builder.ins().iadd_imm_s(base, i64::from(offset));
        let guard = self.builder.ins().atomic_load(types::I8, FLAGS, address);
        self.builder.ins().uextend(types::I32, guard)
    }

    /// With threads a guard is set only when its initialiser has ended. The runtime sees to that, and to waiting.
    pub(super) fn initialize_once(&mut self, Initializer { method, guard }: Initializer) -> Result<(), Diverges> {
        let blocks = self.program.methods[method].body.iter().flat_map(|body| body.blocks.values());
        let mut ops = blocks.flat_map(|block| &block.instructions).map(|instruction| &instruction.op);
        let undoes_failure = ops.any(|op| matches!(*op, Op::StoreStatic { field, .. } if field == guard));
        let guard = self.image.field_offset(guard).expect("a guard that code tests has storage");
        let arguments =
            [self.image_address(guard), self.method_address(Some(method))?, self.int(undoes_failure.into())];
        let landing_pad = self.landing_pad();
        self.call_method(self.program.primitive_method(Primitive::Initialize), &arguments, landing_pad).map(|_| ())
    }
}
