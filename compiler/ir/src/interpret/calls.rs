//! Frames: calling, returning and unwinding. Each gives the address at which to go on.

use cranelift_entity::EntityRef;

use super::arithmetic::Word;
use super::code::{Address, Operands, Slot};
use super::machine::{Caller, Frame, Machine, Outcome, Stop, fault};
use crate::{ClassId, Hook, MethodId, Type};

/// Far deeper than the JDK's default stack lets a program go.
const MAX_DEPTH: usize = 400_000;
const MAX_SLOTS: usize = 8 << 20;
/// More than the runtime needs while it holds a lock of its own, or gives a monitor back.
const RESERVED_FRAMES: usize = 16;
const RESERVED_SLOTS: usize = 4096;

impl Machine<'_> {
    /// Pushes the frame of `method`; the caller then fills in its parameters.
    #[inline(always)]
    pub fn enter(&mut self, method: MethodId, result: Option<Slot>) -> Outcome<Address> {
        if self.code.functions[method.index()].frame_size == 0 {
            self.decode(method)?;
        }
        let function = &self.code.functions[method.index()];
        let frame = Frame { address: function.entry, base: self.frame.end, end: self.frame.end + function.frame_size };
        if frame.end > self.stack.len() || frame.end > MAX_SLOTS || self.callers.len() >= MAX_DEPTH {
            self.grow_stack(frame.end)?;
        }
        self.callers.push(Caller { frame: self.frame, result });
        self.frame = frame;
        if let Some(observer) = &mut self.observer {
            observer.method_entered(method);
        }
        Ok(frame.address)
    }

    #[cold]
    fn grow_stack(&mut self, slots: usize) -> Outcome<()> {
        let with_reserve = |limit: usize| if self.emergency.is_some() { limit + limit / 16 } else { limit };
        if slots > with_reserve(MAX_SLOTS) || self.callers.len() >= with_reserve(MAX_DEPTH) {
            return Err(Box::new(Stop::Exhausted(Hook::StackOverflow)));
        }
        self.stack.resize(self.stack.len().max(slots), 0);
        Ok(())
    }

    /// Overflows the stack now if a few more calls would.
    pub fn reserve_stack(&self) -> Outcome<()> {
        let is_short = self.callers.len() + RESERVED_FRAMES > MAX_DEPTH || self.frame.end + RESERVED_SLOTS > MAX_SLOTS;
        if is_short && self.emergency.is_none() { Err(Box::new(Stop::Exhausted(Hook::StackOverflow))) } else { Ok(()) }
    }

    /// The first argument of a call.
    #[inline(always)]
    pub fn receiver(&self, operands: Operands) -> usize {
        self.get(self.code.operands[operands as usize + 2]) as usize
    }

    #[inline(always)]
    pub fn call(&mut self, method: MethodId, operands: Operands, receiver: Option<ClassId>) -> Outcome<Address> {
        if let Some(observer) = &mut self.observer {
            let (address, event) = (self.frame.address, receiver.map_or(0, |class| class.index() as Word));
            if !self.remembered.has(address, event) {
                observer.called(self.code.sites[address as usize], method, receiver);
                if observer.remembers() {
                    self.remembered.replace(address, event);
                }
            }
        }
        let (list, caller) = (operands as usize, self.frame.base);
        let entry = self.enter(method, Some(self.code.operands[list + 1]))?;
        let count = self.code.operands[list] as usize;
        let mut parameter = self.frame.base;
        for &argument in &self.code.operands[list + 2..list + 2 + count] {
            self.stack[parameter] = self.stack[caller + argument as usize];
            parameter = parameter.wrapping_add(1);
        }
        Ok(entry)
    }

    pub fn call_hook(&mut self, hook: Hook, arguments: &[Word]) -> Outcome<Address> {
        let (class, name) = hook.path();
        let Some(&method) = self.program.hooks.get(&hook) else {
            return fault(format!("the program lacks the hook `{class}.{name}`"));
        };
        let wanted = match hook {
            Hook::ClassCast | Hook::ArrayStore => Type::Class(self.program.known.class),
            _ => Type::Int,
        };
        if !self.program.parameter_types(method).eq(arguments.iter().map(|_| wanted)) {
            return fault(format!("the hook `{class}.{name}` has the wrong parameters"));
        }
        let entry = self.enter(method, None)?;
        self.stack[self.frame.base..][..arguments.len()].copy_from_slice(arguments);
        Ok(entry)
    }

    #[inline(always)]
    pub fn leave(&mut self, value: Word) -> Outcome<Address> {
        let Some(Caller { frame, result }) = self.callers.pop() else { return Err(Box::new(Stop::Exit(0))) };
        self.frame = frame;
        let Some(result) = result else { return fault("a hook that must throw has returned") };
        self.set(result, value);
        Ok(frame.address + 1)
    }

    pub fn throw(&mut self, exception: Word) -> Outcome<Address> {
        if exception == 0 {
            return fault("null is thrown without a check");
        }
        let class = self.heap.class_of(exception as usize);
        loop {
            let site = self.site();
            let function = self.function(site.method);
            if let Some(handler) = function.handlers[site.block] {
                self.set(function.scratch, exception);
                self.emergency = self.emergency.filter(|&depth| depth <= self.callers.len());
                if let Some(observer) = &mut self.observer {
                    observer.handler_taken(site, class);
                }
                return Ok(handler);
            }
            let Some(caller) = self.callers.pop() else {
                return fault(format!("nothing catches a `{}`", self.program.classes[class].name));
            };
            self.frame = caller.frame;
        }
    }
}
