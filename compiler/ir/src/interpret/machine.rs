//! The state of a run.

use cranelift_entity::EntityRef;
use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use skipflow_source::Span;

use super::arithmetic::Word;
use super::classes::Classes;
use super::code::{Address, Code, Function, Slot};
use super::heap::Heap;
use super::liveness::Liveness;
use super::memory::{LARGEST_HEAP, SMALLEST_HEAP};
use super::observer::Remembered;
use super::scheduler::Scheduler;
use super::{Fault, Host, Observer, Options, Site};
use crate::{Hook, Instruction, MethodId, Program};

const TRACED_FRAMES: usize = 8;

/// Why the steps stopped.
pub(super) enum Stop {
    Exit(i32),
    /// The stack or the heap is full; this hook throws the error.
    Exhausted(Hook),
    /// Another thread's turn has come.
    Switch,
    Fault(String),
}

/// Boxed, to keep the results of the hot paths in registers.
pub(super) type Outcome<T> = Result<T, Box<Stop>>;

#[cold]
pub(super) fn fault<T>(message: impl Into<String>) -> Outcome<T> {
    Err(Box::new(Stop::Fault(message.into())))
}

/// A step of a method, and where that method's slots are on the stack.
#[derive(Clone, Copy, Default)]
pub(super) struct Frame {
    pub address: Address,
    pub base: usize,
    pub end: usize,
}

pub(super) struct Caller {
    pub frame: Frame,
    /// `None` if the callee is a hook that must throw.
    pub result: Option<Slot>,
}

pub(super) struct Machine<'a> {
    pub program: &'a Program,
    pub host: &'a mut dyn Host,
    pub observer: Option<&'a mut dyn Observer>,
    pub remembered: Remembered,
    pub arguments: Vec<Vec<u8>>,
    pub environment: Vec<Vec<u8>>,
    /// The buffer of the standard streams.
    pub output: Vec<u8>,

    pub code: Code,
    /// Whether bodies run without being verified first.
    pub trusts_bodies: bool,
    pub classes: Classes<'a>,

    pub frame: Frame,
    pub callers: Vec<Caller>,
    pub stack: Vec<Word>,
    /// While a hook for exhaustion runs, its depth. It may use the reserves of both the stack and the heap.
    pub emergency: Option<usize>,
    pub scheduler: Scheduler,

    pub heap: Heap,
    /// The space that the last collection emptied.
    pub spare_heap: Heap,
    pub heap_limit: usize,
    pub collections: u32,
    /// By field.
    pub statics: Vec<Word>,
    /// By class; null until first used.
    pub class_objects: Vec<Word>,
    pub literals: IndexSet<Vec<u16>>,
    /// By literal; null until first used.
    pub string_objects: Vec<Word>,
    pub liveness: FxHashMap<MethodId, Liveness>,
    pub live_slots: FxHashMap<Address, Vec<Slot>>,
    pub hash_state: u32,
}

impl<'a> Machine<'a> {
    pub fn new(program: &'a Program, host: &'a mut dyn Host, options: Options<'a>) -> Self {
        let heap_limit = options.heap_limit.min(LARGEST_HEAP);
        Self {
            program,
            arguments: host.arguments(),
            environment: host.environment(),
            output: Vec::new(),
            host,
            observer: options.observer,
            remembered: Remembered::default(),
            code: Code { functions: vec![Function::default(); program.methods.len()], ..Code::default() },
            trusts_bodies: false,
            classes: Classes::new(program),
            frame: Frame::default(),
            callers: Vec::new(),
            stack: Vec::new(),
            emergency: None,
            scheduler: Scheduler::new(options.seed),
            heap: Heap::new(SMALLEST_HEAP.min(heap_limit)),
            spare_heap: Heap::new(0),
            heap_limit,
            collections: 0,
            statics: vec![0; program.fields.len()],
            class_objects: vec![0; program.classes.len()],
            literals: IndexSet::new(),
            string_objects: Vec::new(),
            liveness: FxHashMap::default(),
            live_slots: FxHashMap::default(),
            hash_state: 0x9e37_79b9,
        }
    }

    pub fn run(mut self) -> Result<i32, Fault> {
        let mut started = self.restore_snapshot().and_then(|()| self.call_hook(Hook::Run, &[]));
        self.callers.clear();
        loop {
            let takes_turns = self.program.threading.has_threads;
            let Err(stop) = started.and_then(|at| if takes_turns { self.execute_turn(at) } else { self.execute(at) });
            started = match *stop {
                Stop::Exit(status) => return Ok(status),
                Stop::Switch => self.switch_threads(),
                Stop::Exhausted(hook) if self.emergency.is_none() => {
                    self.emergency = Some(self.callers.len() + 1);
                    self.call_hook(hook, &[])
                }
                Stop::Exhausted(_) => fault("no memory is left to report that none is left"),
                Stop::Fault(message) => return Err(Fault { message, trace: self.trace() }),
            };
        }
    }

    fn trace(&self) -> Vec<String> {
        let callers = self.callers.iter().rev().map(|caller| caller.frame);
        let frames = std::iter::once(self.frame).chain(callers).filter(|frame| frame.end != 0);
        frames.take(TRACED_FRAMES).map(|frame| self.describe(self.code.sites[frame.address as usize])).collect()
    }

    fn describe(&self, site: Site) -> String {
        let (name, method) = (self.program.method_name(site.method), &self.program.methods[site.method]);
        let Some(file) = self.program.classes[method.class].file else { return name };
        let source = &self.program.sources[file];
        let location = source.location(self.span_at(site).start);
        format!("{name} at {}:{}:{}", source.name, location.line, location.column)
    }

    pub fn span_at(&self, site: Site) -> Span {
        let method = &self.program.methods[site.method];
        let block = method.body.as_ref().and_then(|body| body.blocks.get(site.block));
        block.map_or(method.span, |block| {
            block.instructions.get(site.index).map_or(block.terminator_span, |instruction| instruction.span)
        })
    }

    pub fn site(&self) -> Site {
        self.code.sites[self.frame.address as usize]
    }

    pub fn function(&self, method: MethodId) -> &Function {
        &self.code.functions[method.index()]
    }

    pub fn instructions_at(&self, site: Site) -> &'a [Instruction] {
        self.program.methods[site.method].body.as_ref().map_or(&[], |body| &body.blocks[site.block].instructions)
    }

    /// The index of a string literal. Equal texts are one object.
    pub fn literal(&mut self, text: Vec<u16>) -> u32 {
        let (index, _) = self.literals.insert_full(text);
        self.string_objects.resize(self.literals.len(), 0);
        index as u32
    }

    #[inline(always)]
    pub fn get(&self, slot: Slot) -> Word {
        self.stack[self.frame.base + slot as usize]
    }

    #[inline(always)]
    pub fn set(&mut self, slot: Slot, value: Word) {
        self.stack[self.frame.base + slot as usize] = value;
    }
}
