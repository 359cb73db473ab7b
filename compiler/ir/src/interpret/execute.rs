//! The loop that runs steps.

use std::convert::Infallible;

use cranelift_entity::EntityRef;

use super::Observed;
use super::arithmetic::{
    Scalar, Word, convert, double, float, floating_operation, from_double, from_float, int_operation, long_operation,
    negate,
};
use super::code::{Address, Relation, Slot, Step};
use super::machine::{Machine, Outcome, fault};
use crate::Constant;

impl Machine<'_> {
    pub fn execute(&mut self, mut address: Address) -> Outcome<Infallible> {
        loop {
            self.frame.address = address;
            address = self.step(self.code.steps[address as usize], address.wrapping_add(1))?;
        }
    }

    /// Gives the address of the step that follows: usually `next`.
    #[inline(always)]
    pub fn step(&mut self, step: Step, next: Address) -> Outcome<Address> {
        let unless = |holds: bool, otherwise: Address| Ok(if holds { next } else { otherwise });
        let (to, value) = match step {
            Step::Constant(to, value) => (to, value),
            Step::String(to, literal) => (to, self.string_object(literal)?),
            Step::Class(to, class) => (to, self.class_object(class)?),
            Step::Move(to, from) => (to, self.get(from)),
            Step::AddInt(to, left, right) => (to, (self.get(left) as i32).wrapping_add(self.get(right) as i32) as Word),
            Step::Int(op, to, left, right) => match int_operation(op, self.get(left), self.get(right)) {
                Some(value) => (to, value),
                None => return self.fail(),
            },
            Step::Long(op, to, left, right) => match long_operation(op, self.get(left), self.get(right)) {
                Some(value) => (to, value),
                None => return self.fail(),
            },
            Step::Float(op, to, left, right) => {
                let (left, right) = (float(self.get(left)), float(self.get(right)));
                (to, from_float(floating_operation(op, left.into(), right.into()) as f32))
            }
            Step::Double(op, to, left, right) => {
                (to, from_double(floating_operation(op, double(self.get(left)), double(self.get(right)))))
            }
            Step::Negate(scalar, to, value) => (to, negate(scalar, self.get(value))),
            Step::Convert(source, target, to, value) => (to, convert(source, target, self.get(value))),
            Step::New(to, class) => (to, self.new_object(class)? as Word),
            Step::NewArray(to, class, length) => match usize::try_from(self.get(length)) {
                Ok(length) => (to, self.new_array(class, length)? as Word),
                Err(_) => return self.fail(),
            },
            Step::Load(scalar, to, object, offset) => match self.object(object) {
                0 => return self.fail(),
                object => (to, self.heap.read(scalar, object + offset as usize)),
            },
            Step::LoadStatic(to, field) => (to, self.statics[field.index()]),
            Step::LoadElement(scalar, to, array, index) => {
                match self.heap.element(scalar, self.object(array), self.get(index)) {
                    Some(at) => (to, self.heap.read(scalar, at)),
                    None => return self.fail(),
                }
            }
            Step::Intrinsic(intrinsic, operands) => {
                (self.code.operands[operands as usize + 1], self.intrinsic(intrinsic, operands)?)
            }
            Step::Cast(to, value, test) => match self.object(value) {
                object if object == 0 || self.classes.passes(self.heap.class_of(object), test) => (to, object as Word),
                _ => return self.fail(),
            },

            Step::Store(scalar, object, offset, value) => {
                match self.object(object) {
                    0 => return self.fail(),
                    object => self.heap.write(scalar, object + offset as usize, self.get(value)),
                }
                return Ok(next);
            }
            Step::StoreStatic(field, value) => {
                self.statics[field.index()] = self.get(value);
                return Ok(next);
            }
            Step::StoreElement(scalar, array, index, value) => {
                let (array, value) = (self.object(array), self.get(value));
                match self.heap.element(scalar, array, self.get(index)) {
                    Some(at) if !matches!(scalar, Scalar::Reference) || self.is_storable(array, value as usize) => {
                        self.heap.write(scalar, at, value);
                    }
                    _ => return self.fail(),
                }
                return Ok(next);
            }
            Step::CheckNotZero(value) => return self.check(self.get(value) != 0, next),
            Step::CheckNotNegative(value) => return self.check(self.get(value) >= 0, next),
            Step::CheckInBounds(array, index) => {
                return self
                    .check(self.heap.element(Scalar::Byte, self.object(array), self.get(index)).is_some(), next);
            }
            Step::CheckStorable(array, value) => {
                let holds = self.object(array) != 0 && self.is_storable(self.object(array), self.object(value));
                return self.check(holds, next);
            }

            Step::CallStatic(method, operands) => return self.call(method, operands, None),
            Step::CallDirect(method, operands) => {
                return match self.receiver(operands) {
                    0 => self.fail(),
                    receiver => self.call(method, operands, Some(self.heap.class_of(receiver))),
                };
            }
            Step::CallVirtual(call, operands) => {
                let class = match self.receiver(operands) {
                    0 => return self.fail(),
                    receiver => self.heap.class_of(receiver),
                };
                return match self.classes.resolve(class, call) {
                    Some(method) => self.call(method, operands, Some(class)),
                    None => fault(format!("`{}` has no method for this call", self.program.classes[class].name)),
                };
            }
            Step::Initialize(guard, initializer, scratch) => {
                if self.statics[guard.index()] != 0 {
                    return self.wait_for_initialization(guard).map(|()| next);
                }
                let entry = self.enter(initializer, Some(scratch))?;
                self.note_initialization(guard, initializer);
                self.statics[guard.index()] = 1;
                return Ok(entry);
            }
            Step::Return(value) => return self.leave(self.get(value)),
            Step::Serve(service) => {
                let result = self.serve(service)?;
                return self.leave(result);
            }
            Step::Answer(query) => {
                let result = self.answer(query)?;
                return self.leave(result);
            }
            Step::Throw(exception) => return self.throw(self.get(exception)),
            Step::Unreachable => return fault("`unreachable` is reached"),

            Step::Jump(target) => return Ok(target),
            Step::IfEqual(left, right, otherwise) => return unless(self.get(left) == self.get(right), otherwise),
            Step::IfLess(left, right, otherwise) => return unless(self.get(left) < self.get(right), otherwise),
            Step::IfFloating(scalar, relation, left, right, otherwise) => {
                let (left, right) = (self.floating(scalar, left), self.floating(scalar, right));
                let holds = match relation {
                    Relation::Equal => left == right,
                    Relation::Less => left < right,
                    Relation::LessOrEqual => left <= right,
                };
                return unless(holds, otherwise);
            }
            Step::IfInstance(value, test, otherwise) => {
                let object = self.object(value);
                return unless(object != 0 && self.classes.passes(self.heap.class_of(object), test), otherwise);
            }
            Step::Switch(value, switch) => {
                let (switch, key) = (&self.code.switches[switch as usize], self.get(value) as i32);
                let case = switch.cases.binary_search_by_key(&key, |&(key, _)| key);
                return Ok(case.map_or(switch.default, |index| switch.cases[index].1));
            }

            Step::ObserveValue(_, scalar, slot) => {
                let event = match (scalar, self.get(slot)) {
                    (Scalar::Reference, 0) | (Scalar::Float | Scalar::Double, _) => -1,
                    (Scalar::Reference, object) => self.heap.class_of(object as usize).index() as Word,
                    (_, integer) => integer,
                };
                if !self.remembered.has(self.frame.address, event) {
                    self.observe(event);
                }
                return Ok(next);
            }
            Step::ObserveBlock(..) | Step::ObserveInitialized => {
                if !self.remembered.has(self.frame.address, 0) {
                    self.observe(0);
                }
                return Ok(next);
            }
        };
        self.set(to, value);
        Ok(next)
    }

    #[inline(always)]
    fn object(&self, slot: Slot) -> usize {
        self.get(slot) as usize
    }

    #[inline(always)]
    fn floating(&self, scalar: Scalar, slot: Slot) -> f64 {
        if matches!(scalar, Scalar::Float) { float(self.get(slot)).into() } else { double(self.get(slot)) }
    }

    #[inline(always)]
    fn check(&mut self, holds: bool, next: Address) -> Outcome<Address> {
        if holds { Ok(next) } else { self.fail() }
    }

    /// Tells the observer what the current step sees. `event` is the number under which that is remembered.
    #[inline(never)]
    fn observe(&mut self, event: Word) {
        let (method, address) = (self.site().method, self.frame.address);
        let step = self.code.steps[address as usize];
        let Some(observer) = &mut self.observer else { return };
        match step {
            Step::ObserveBlock(block) => observer.block_entered(method, block),
            Step::ObserveInitialized => return observer.initializer_returned(method),
            Step::ObserveValue(value, scalar, slot) => {
                let observed = match (scalar, self.stack[self.frame.base + slot as usize]) {
                    (Scalar::Reference, 0) => Observed::Null,
                    (Scalar::Reference, object) => Observed::Object(self.heap.class_of(object as usize)),
                    (Scalar::Long, word) => Observed::Primitive(Constant::Long(word)),
                    (Scalar::Float, word) => Observed::Primitive(Constant::Float(word as u32)),
                    (Scalar::Double, word) => Observed::Primitive(Constant::Double(word as u64)),
                    (_, word) => Observed::Primitive(Constant::Int(word as i32)),
                };
                observer.value_defined(method, value, observed);
            }
            _ => {}
        }
        match step {
            _ if !observer.remembers() => {}
            Step::ObserveValue(_, Scalar::Reference, _) => self.remembered.replace(address, event),
            _ => self.remembered.widen(address, event),
        }
    }
}
