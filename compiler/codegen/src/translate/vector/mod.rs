//! Runs several iterations of a loop at once, in the 128-bit vector registers that both processors have.
//!
//! The loop itself stays as it is. A *vector loop* goes before it, and does as many whole batches of iterations as it
//! can prove to be uneventful. Each iteration of a batch has one *lane* of every vector. For
//!
//! ```java
//! for (; i < n; i++) sum += a[i];
//! ```
//!
//! the code is in effect
//!
//! ```text
//! if a is not null and i >= 0:
//!     count = min(n - i, a.length - i), rounded down to a multiple of 8
//!     add up a[i .. i + count] in eight lanes, and add the lanes to sum
//!     i += count
//! for (; i < n; i++) sum += a[i];
//! ```
//!
//! Whatever is unusual is thus left to the ordinary loop: the last few iterations, an iteration that throws or leaves
//! the loop, and arrays that overlap. So every exception comes where Java says, with the arrays as Java says.
//!
//! `shape` finds the loops, and `plan` decides whether one qualifies, with `reductions` for what it adds up and
//! `hazards` for overlap. `choice` says which are worth their bytes. `guards` then writes the tests before the vector
//! loop, `lanes` its arithmetic and `masks` its branches.

mod choice;
mod guards;
mod hazards;
mod lanes;
mod masks;
mod plan;
mod reductions;
mod search;
mod shape;
mod widths;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, types};
use rustc_hash::FxHashMap;
use skipflow_ir::{Block, Value};

use super::{Operand, Translator, block_arguments};
pub use choice::VectorLoops;
use lanes::Batch;
pub use plan::Plan;

impl Translator<'_> {
    /// Writes the vector loop at the start of the loop's head, and goes on in the block that the ordinary loop begins
    /// with. Gives that block, for the jump back.
    pub(super) fn vector_loop(&mut self, plan: &Plan) -> clif::Block {
        let phis = self.body.blocks[plan.shape.head].phis();
        let initial = self.all_values(phis);
        let [skip, repeat, done, ordinary] = [(); 4].map(|()| self.builder.create_block());
        let range = self.guard(plan, skip);

        // Both blocks take the number of iterations done so far, and then the vectors of every reduction.
        let mut state = vec![self.long(0)];
        for reduction in &plan.reductions {
            state.extend(self.start_reduction(plan, reduction));
        }
        for &value in &state {
            let ty = self.builder.func.dfg.value_type(value);
            self.builder.append_block_param(repeat, ty);
            self.builder.append_block_param(done, ty);
        }
        self.jump(repeat, &state);

        self.builder.switch_to_block(repeat);
        let before = self.builder.block_params(repeat).to_vec();
        let mut batch = Batch::new(self, plan, &range.addresses, before[0], &before[1..]);
        batch.leave_before_exits(done, &before);
        let accumulators = batch.run();
        let progress = self.builder.ins().iadd_imm_s(before[0], i64::from(plan.lanes));
        let after = block_arguments(&[&[progress], &accumulators[..]].concat());
        let is_done = self.builder.ins().icmp(IntCC::Equal, progress, range.count);
        self.builder.ins().brif(is_done, done, &after, repeat, &after);

        self.builder.switch_to_block(done);
        let reached = self.values_after(plan, done);
        let reached: Vec<clif::Value> = phis.iter().map(|phi| reached[phi]).collect();
        self.jump(ordinary, &reached);

        self.builder.switch_to_block(skip);
        self.jump(ordinary, &initial);

        self.builder.switch_to_block(ordinary);
        for (&phi, &value) in phis.iter().zip(&initial) {
            let ty = self.builder.func.dfg.value_type(value);
            self.values[phi] = Some(Operand::Computed(self.builder.append_block_param(ordinary, ty)));
        }
        ordinary
    }

    /// What each phi of the head holds once the vector loop has ended in the block `done`.
    fn values_after(&mut self, plan: &Plan, done: clif::Block) -> FxHashMap<Value, clif::Value> {
        let state = self.builder.block_params(done).to_vec();
        let progress = self.builder.ins().ireduce(types::I32, state[0]);
        let mut values = FxHashMap::default();
        for &counter in &plan.counters {
            let first = self.value(counter);
            values.insert(counter, self.builder.ins().iadd(first, progress));
        }
        let mut rest = &state[1..];
        for reduction in &plan.reductions {
            let vectors;
            (vectors, rest) = rest.split_at(plan.vectors_of(reduction.bits));
            values.insert(reduction.phi, self.finish_reduction(plan, reduction, vectors));
        }
        values
    }

    /// If `block` is the latch of a loop that has a vector loop, jumps back to the ordinary loop and gives true.
    pub(super) fn jump_back(&mut self, block: Block) -> bool {
        let Some(&ordinary) = self.back_edges.get(&block) else { return false };
        let arguments = self.all_values(&self.body.blocks[block].terminator.operands());
        self.jump(ordinary, &arguments);
        true
    }
}
