//! The code before a vector loop. It computes what the loop does not change, and how many iterations are safe.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder};
use skipflow_ir::Value;

use super::hazards::Hazard;
use super::plan::{Access, Plan, Step};
use crate::image::stored_size;
use crate::translate::{ADDRESS, Translator};

pub struct Range {
    /// The iterations that the vector loop may do: at least one batch, and only whole ones.
    pub count: clif::Value,
    /// For each access, the address of its first element, less the offset of an array's elements.
    pub addresses: Vec<clif::Value>,
}

impl Translator<'_> {
    /// Goes to `skip` if the vector loop cannot run.
    pub(super) fn guard(&mut self, plan: &Plan, skip: clif::Block) -> Range {
        let (mut count, lanes) = (None, i64::from(plan.lanes));
        for step in &plan.steps {
            let Some(room) = self.take_step(step, skip) else { continue };
            // The first bound is tested at once, so that a short loop loses little time.
            if count.is_none() {
                self.require_batch(room, lanes, skip);
            }
            count = Some(count.map_or(room, |count| self.builder.ins().smin(count, room)));
        }
        let count = count.expect("a plan has an access, and so a bound");
        self.require_batch(count, lanes, skip);

        let place = |it: &Access| self.element_place(it.array, it.index).ok().expect("it is an array").1;
        let addresses: Vec<clif::Value> = plan.accesses.iter().map(place).collect();
        for &Hazard { ahead, behind, least } in &plan.hazards {
            let size = i64::from(stored_size(plan.accesses[ahead].element));
            let distance = self.builder.ins().isub(addresses[ahead], addresses[behind]);
            let beyond = self.builder.ins().iadd_imm_s(distance, -least * size);
            let is_safe =
                self.builder.ins().icmp_imm_u(IntCC::UnsignedGreaterThanOrEqual, beyond, (lanes - least) * size);
            self.go_on_if(is_safe, skip);
        }
        Range { count: self.builder.ins().band_imm_s(count, -lanes), addresses }
    }

    /// Gives the number of iterations that the step allows, if it limits them. That may be negative.
    fn take_step(&mut self, step: &Step, skip: clif::Block) -> Option<clif::Value> {
        let holds = match *step {
            Step::Compute(instruction) => {
                // Only an access to the constant null diverges, and no plan has one.
                let _ = self.instruction(instruction);
                return None;
            }
            Step::NotNull(object) => self.value(object),
            Step::Initialized(class) => {
                let initializer = self.program.classes[class].initializer;
                let initializer = initializer.filter(|it| self.program.methods[it.method].body.is_some())?;
                self.load_field(None, initializer.guard)
            }
            Step::Holds(condition, outcome) => {
                let holds = self.condition(condition);
                if outcome { holds } else { self.builder.ins().icmp_imm_u(IntCC::Equal, holds, 0) }
            }
            Step::InBounds { array, index } => {
                let (index, length) = (self.value(index), self.length(array));
                self.builder.ins().icmp(IntCC::UnsignedLessThan, index, length)
            }
            Step::Distinct(first, second) => {
                let (first, second) = (self.value(first), self.value(second));
                self.builder.ins().icmp(IntCC::NotEqual, first, second)
            }
            Step::Below { counter, limit } => {
                let limit = self.value(limit);
                return Some(self.room(counter, limit));
            }
            Step::Within { array, counter } => {
                let first = self.value(counter);
                let is_inside = self.builder.ins().icmp_imm_s(IntCC::SignedGreaterThanOrEqual, first, 0);
                self.go_on_if(is_inside, skip);
                let length = self.length(array);
                return Some(self.room(counter, length));
            }
        };
        self.go_on_if(holds, skip);
        None
    }

    /// The difference is a long, which cannot overflow.
    fn room(&mut self, counter: Value, limit: clif::Value) -> clif::Value {
        let [first, limit] = [self.value(counter), limit].map(|int| self.builder.ins().sextend(ADDRESS, int));
        self.builder.ins().isub(limit, first)
    }

    fn require_batch(&mut self, count: clif::Value, lanes: i64, skip: clif::Block) {
        let is_enough = self.builder.ins().icmp_imm_s(IntCC::SignedGreaterThanOrEqual, count, lanes);
        self.go_on_if(is_enough, skip);
    }

    fn go_on_if(&mut self, condition: clif::Value, skip: clif::Block) {
        let next = self.builder.create_block();
        self.builder.ins().brif(condition, next, &[], skip, &[]);
        self.builder.switch_to_block(next);
    }
}
