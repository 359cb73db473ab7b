//! Translates a body into Cranelift's IR.
//!
//! Small integers are held as 32 bits, already extended. A reference is a 64-bit address in a register and its low
//! half in memory, so that loading one is all it takes to use it.
//!
//! Both languages are in SSA form, so a block becomes a block and a phi becomes a block's parameter. The work is in
//! spelling out what the base language says in one instruction. A virtual call `shape.area()` becomes:
//!
//! ```text
//! class  = load shape           an object's header is the address of its class's column in the class table
//! target = load class + row     the row of the selector `area()`
//! call_indirect target(shape)
//! ```
//!
//! What would be too long to spell out in each place, such as allocating or throwing, becomes a call of a *hook*: a
//! Java method of the runtime. There is one module for each family of instructions.

mod allocation;
mod arithmetic;
mod barrier;
mod calls;
mod checks;
mod control;
mod intrinsics;
mod lookups;
mod memory;
mod null_checks;
mod order;
mod threads;
mod vector;

use cranelift_codegen::ir::{self as clif, BlockArg, InstBuilder, TrapCode, types};
use cranelift_entity::SecondaryMap;
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use skipflow_ir::{Block, Body, ClassId, Constant, Edge, Hook, Instruction, MethodId, Op, Program, Type, Value};

use crate::frames;
use crate::image::{Image, LENGTH_OFFSET, Tables};
use crate::machine::{Compiler, Symbol};
pub use allocation::FreeRun;
pub use vector::VectorLoops;

const ADDRESS: clif::Type = types::I64;

pub fn register_type(ty: Type) -> clif::Type {
    match ty {
        Type::Boolean | Type::Byte | Type::Char | Type::Short | Type::Int => types::I32,
        Type::Long => types::I64,
        Type::Float => types::F32,
        Type::Double => types::F64,
        Type::Null | Type::Class(_) => ADDRESS,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Operand {
    /// Made anew at each use, so that it holds no register in between.
    Constant(Constant),
    Computed(clif::Value),
}

/// The rest of the block cannot be reached, and it has been ended.
struct Diverges;

type Outcome = Result<Option<Operand>, Diverges>;

/// A call of a check's hook, shared by all the checks that agree in this.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Failure {
    hook: Hook,
    /// A last argument, after the block's parameters.
    class: Option<ClassId>,
    landing_pad: Option<clif::Block>,
    /// The same throughout, unless the program has stack traces.
    location: u32,
}

struct Translator<'a> {
    compiler: &'a Compiler<'a>,
    program: &'a Program,
    image: &'a Image,
    body: &'a Body,
    method: MethodId,
    is_fast: bool,
    tables: Option<&'a Tables>,
    builder: FunctionBuilder<'a>,
    values: SecondaryMap<Value, Option<Operand>>,
    /// Only those that translated code leads to. So a block is never translated before one that dominates it.
    blocks: SecondaryMap<Block, Option<clif::Block>>,
    pending: Vec<Block>,
    loop_depths: SecondaryMap<Block, u8>,
    /// For the latch of each loop that has a vector loop, where the ordinary loop begins.
    back_edges: FxHashMap<Block, clif::Block>,
    /// That of the block being translated.
    handler: Option<&'a Edge>,
    landing_pads: IndexMap<(Block, &'a [Value]), clif::Block, FxBuildHasher>,
    failures: IndexMap<Failure, clif::Block, FxBuildHasher>,
    exit: Option<clif::Block>,
    /// An object that has yet to be checked for null.
    unchecked: Option<clif::Value>,
    may_fault: bool,
    dirty: barrier::DirtyObjects,
    imports: FxHashMap<Symbol, clif::FuncRef>,
}

/// Returns whether the code leaves any null check to the fault handler.
pub fn translate(
    compiler: &Compiler,
    method: MethodId,
    function: &mut clif::Function,
    context: &mut FunctionBuilderContext,
) -> bool {
    let Some(body) = &compiler.program.methods[method].body else { return false };
    function.signature = compiler.conventions.signature(compiler.program, method);
    let mut translator = Translator {
        compiler,
        program: compiler.program,
        image: compiler.image,
        body,
        method,
        is_fast: compiler.is_fast(method),
        tables: compiler.image.tables.get(&method),
        builder: FunctionBuilder::new(function, context),
        values: SecondaryMap::with_capacity(body.values.len()),
        blocks: SecondaryMap::with_capacity(body.blocks.len()),
        pending: Vec::new(),
        loop_depths: order::loop_depths(body),
        back_edges: FxHashMap::default(),
        handler: None,
        landing_pads: IndexMap::default(),
        failures: IndexMap::default(),
        exit: None,
        unchecked: None,
        may_fault: false,
        dirty: barrier::DirtyObjects::default(),
        imports: FxHashMap::default(),
    };
    translator.method(method);
    translator.builder.seal_all_blocks();
    translator.builder.finalize(compiler.isa.frontend_config());
    translator.may_fault
}

impl<'a> Translator<'a> {
    fn method(&mut self, method: MethodId) {
        let parameters: Vec<Value> =
            self.compiler.conventions.passed(method, self.body.parameters()).copied().collect();
        self.create_block(Body::start(), &parameters);
        let plans = self.compiler.vector_loops.plans(self.program, method, self.body, self.is_fast);
        if self.tables.is_some() {
            self.define_constants();
        }
        while let Some(block) = self.pending.pop() {
            let target = self.block(block);
            self.builder.switch_to_block(target);
            if block == Body::start() {
                self.prologue(method);
            }
            if let Some(plan) = plans.iter().find(|plan| plan.shape.head == block) {
                let ordinary = self.vector_loop(plan);
                self.back_edges.insert(plan.shape.latch, ordinary);
            }
            self.handler = self.body.blocks[block].handler.as_ref();
            self.dirty.dirtied.clear();
            _ = self.contents(block);
            self.spread_coldness(block, target);
        }
        self.fill_failures();
        self.fill_landing_pads();
        if let Some(exit) = self.exit {
            self.builder.switch_to_block(exit);
            let results = self.builder.block_params(exit).to_vec();
            self.builder.ins().return_(&results);
        }
    }

    fn prologue(&mut self, method: MethodId) {
        let cpu = self.compiler.cpu;
        if cpu != crate::Cpu::baseline(cpu.target()) && self.program.hooks.get(&Hook::Start) == Some(&method) {
            self.call_symbol(Symbol::CpuCheck(cpu), &[]);
        }
        // A stack overflow skips the handlers of the method that it interrupts. So one that has any overflows here or
        // not at all: this touches what a call uses before the callee has a frame of its own.
        // Nor may it come halfway through allocating an array in line, and leave a length in free memory.
        let mut instructions = self.body.blocks.values().flat_map(|block| &block.instructions);
        let makes_arrays = self.free_run().is_some() && instructions.any(|it| matches!(it.op, Op::NewArray { .. }));
        if makes_arrays || self.body.blocks.values().any(|block| block.handler.is_some()) {
            let stack = self.builder.ins().get_stack_pointer(ADDRESS);
            self.store(Type::Byte, stack, stack, crate::compact::steps::STACK_PROBE as _);
        }
        // Setting the guard here saves doing so at each call.
        let initializer = self.program.classes[self.program.methods[method].class].initializer;
        if let Some(initializer) = initializer.filter(|initializer| initializer.method == method)
            && !self.has_threads()
            && let Some(guard) = self.image.field_offset(initializer.guard)
        {
            let set = self.int(1);
            self.store_in_image(Type::Boolean, set, guard);
        }
    }

    /// The translation of a block, which is queued when it is first asked for.
    fn block(&mut self, block: Block) -> clif::Block {
        self.blocks[block].unwrap_or_else(|| self.create_block(block, &self.body.blocks[block].parameters))
    }

    fn create_block(&mut self, block: Block, parameters: &[Value]) -> clif::Block {
        let created = self.builder.create_block();
        let data = &self.body.blocks[block];
        for &parameter in parameters {
            let value = self.builder.append_block_param(created, register_type(self.body.values[parameter]));
            self.values[parameter] = Some(Operand::Computed(value));
        }
        if block != Body::start() && (control::is_cold(data) || self.never_ran(block)) {
            self.builder.set_cold_block(created);
        }
        self.pending.push(block);
        *self.blocks[block].insert(created)
    }

    fn instruction(&mut self, instruction: &Instruction) -> Result<(), Diverges> {
        self.builder.set_srcloc(frames::location(self.program, self.method, instruction.span));
        let result_type = instruction.result.map_or(Type::Null, |result| self.body.values[result]);
        self.check_null_before(&instruction.op);
        let operand = self.operation(&instruction.op, result_type)?;
        if let Some(result) = instruction.result {
            self.values[result] = operand;
        }
        Ok(())
    }

    fn operation(&mut self, op: &Op, result_type: Type) -> Outcome {
        let computed = match *op {
            Op::Constant(constant) => return Ok(Some(Operand::Constant(constant))),
            Op::Any => return self.call_hook(Hook::ArgumentCount, &[]),
            Op::Binary(operator, left, right) => self.binary(operator, left, right),
            Op::Negate(value) => self.negate(value),
            Op::Convert(value) => self.convert(value, result_type),
            Op::New(class) => return self.allocate_instance(class),
            Op::NewArray { class, length } => return self.allocate(class, Some(length)),
            Op::Load { object, field } => self.load_field(Some(object), field),
            Op::LoadStatic(field) => self.load_field(None, field),
            Op::Store { object, field, value } => {
                self.store_field(Some(object), field, value);
                return Ok(None);
            }
            Op::StoreStatic { field, value } => {
                self.store_field(None, field, value);
                return Ok(None);
            }
            Op::Length(array) => self.length(array),
            Op::LoadElement { array, index } => self.load_element(array, index)?,
            Op::StoreElement { array, index, value } => return self.store_element(array, index, value).map(|()| None),
            Op::Invoke { dispatch, method, ref arguments } => return self.invoke(dispatch, method, arguments),
            Op::Intrinsic { intrinsic, ref arguments } => return self.intrinsic(intrinsic, arguments),
            Op::Check(check) => {
                self.check(check);
                return Ok(None);
            }
            Op::Cast { value, class } => {
                self.cast(value, class);
                return Ok(self.values[value]);
            }
            Op::Assume { value, .. } => return Ok(self.values[value]),
            Op::Initialize(class) => return self.initialize(class).map(|()| None),
        };
        Ok(Some(Operand::Computed(computed)))
    }

    fn constant(&self, value: Value) -> Option<Constant> {
        match self.values[value] {
            Some(Operand::Constant(constant)) => Some(constant),
            _ => None,
        }
    }

    fn integer_constant(&self, value: Value) -> Option<i64> {
        match self.constant(value)? {
            Constant::Int(number) => Some(number.into()),
            Constant::Long(number) => Some(number),
            _ => None,
        }
    }

    fn value(&mut self, value: Value) -> clif::Value {
        match self.values[value].expect("a verified body defines each value before its uses") {
            Operand::Computed(value) => value,
            Operand::Constant(Constant::Int(number)) => self.int(number),
            Operand::Constant(Constant::Long(number)) => self.long(number),
            Operand::Constant(Constant::Float(bits)) => self.builder.ins().f32const(f32::from_bits(bits)),
            Operand::Constant(Constant::Double(bits)) => self.builder.ins().f64const(f64::from_bits(bits)),
            Operand::Constant(Constant::Null) => self.long(0),
            Operand::Constant(Constant::String(string)) => self.image_address(self.image.string_offset(string)),
            Operand::Constant(Constant::Class(class)) => self.class_address(class),
        }
    }

    fn all_values(&mut self, values: &[Value]) -> Vec<clif::Value> {
        values.iter().map(|&value| self.value(value)).collect()
    }

    fn int(&mut self, number: i32) -> clif::Value {
        self.builder.ins().iconst(types::I32, i64::from(number as u32))
    }

    fn long(&mut self, number: i64) -> clif::Value {
        self.builder.ins().iconst(types::I64, number)
    }

    fn length(&mut self, array: Value) -> clif::Value {
        let array = self.value(array);
        let flags = self.access(array, memory::CONSTANT);
        self.builder.ins().load(types::I32, flags, array, LENGTH_OFFSET)
    }

    fn jump(&mut self, target: clif::Block, arguments: &[clif::Value]) {
        self.builder.ins().jump(target, &block_arguments(arguments));
    }

    fn unreachable(&mut self) -> Diverges {
        self.check_null_now();
        self.builder.ins().trap(TrapCode::unwrap_user(1));
        Diverges
    }
}

fn block_arguments(values: &[clif::Value]) -> Vec<BlockArg> {
    values.iter().map(|&value| BlockArg::Value(value)).collect()
}
