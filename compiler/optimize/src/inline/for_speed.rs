//! Which calls to inline, for the fastest code. Where there is no profile, loops and throws stand in for one.

use std::cmp::Reverse;

use cranelift_entity::EntitySet;
use skipflow_analysis::Site;
use skipflow_ir::{Block, BlockData, BlockKind, Body, MethodId, Op, Terminator};

use super::policy::Policy;
use super::{cost, direct_callee, splice};
use crate::profile::is_rare;
use crate::{Code, loops};

/// The most that a callee may have outside its cold blocks: anywhere, and in a loop.
const SMALL: u32 = 130;
const WORTH_A_LOOP: u32 = 420;
/// The same, if inlining may keep a new object off the heap, or shows the class of a receiver.
const WORTH_AN_OBJECT: u32 = 600;
const LARGEST_CALLEE: u32 = 1000;
const LARGEST_CALLER: u32 = 3500;
/// A call that the profile shows to be hot may take in a callee of twice the size, into a caller of twice the size.
const HOT_FACTOR: u32 = 2;
/// A recursive method takes in one level of itself if it stays below this.
const LARGEST_UNFOLDED: u32 = 900;

/// The handlers, and the blocks that can only end in a throw.
pub(crate) fn cold_blocks(body: &Body) -> EntitySet<Block> {
    let mut cold = EntitySet::new();
    for (block, data) in body.blocks.iter().rev() {
        let returns = matches!(data.terminator, Terminator::Return(_));
        let is_doomed = !returns && data.terminator.successors().into_iter().all(|next| cold.contains(next));
        cold.extend((is_doomed || data.kind == BlockKind::Catch).then_some(block));
    }
    cold
}

fn warm_blocks(Code { body, places, .. }: &Code) -> impl Iterator<Item = &BlockData> {
    let cold = cold_blocks(body);
    let is_warm = move |block| !cold.contains(block) || cold.contains(Body::start());
    let warm = body.blocks.iter().filter(move |&(block, _)| is_warm(block)).map(|(_, data)| data);
    warm.filter(|data| places.count(data.terminator_span) != Some(0))
}

pub(super) fn warm_size(code: &Code) -> u32 {
    warm_blocks(code).map(cost::of_block).sum()
}

pub(super) fn calls_when_warm(code: &Code) -> bool {
    warm_blocks(code).flat_map(|data| &data.instructions).any(|instruction| cost::is_call(&instruction.op))
}

pub(crate) fn is_small(code: &Code) -> bool {
    warm_size(code) <= SMALL
}

impl Policy<'_> {
    /// In ascending order.
    pub fn choose_for_speed(&self, Code { body, places, .. }: &Code, hot_count: u64) -> Vec<(Site, MethodId)> {
        let (repeated, cold) = (loops::repeated_blocks(body), cold_blocks(body));
        let (mut fresh, mut candidates) = (EntitySet::new(), Vec::new());
        for (block, data) in body.blocks.iter() {
            for (instruction, index) in data.instructions.iter().zip(0..) {
                let takes_fresh = instruction.op.operands().any(|operand| fresh.contains(operand));
                let is_cast = matches!(instruction.op, Op::Cast { .. } | Op::Assume { .. });
                fresh.extend(
                    instruction.result.filter(|_| matches!(instruction.op, Op::New(_)) || is_cast && takes_fresh),
                );

                let Some(callee) = direct_callee(&instruction.op) else { continue };
                let Some(summary) = self.summaries[callee] else { continue };
                // After an `OutOfMemoryError`, nothing of the callee may linger in the frame that catches it.
                let works = summary.calls_in_loop || summary.calls > 1 && summary.calls_when_warm;
                let may_linger = data.handler.is_some() && works;
                if summary.needs_own_frame || may_linger || self.usage.methods[callee].is_opaque {
                    continue;
                }
                let call = cost::of_operation(&instruction.op);
                let count = places.count(instruction.span);
                let heat = count.filter(|&count| count >= hot_count);
                let most = match () {
                    () if cold.contains(block) || is_rare(count, hot_count) => call,
                    () if takes_fresh || heat.is_some() => WORTH_AN_OBJECT,
                    // Its loop dwarfs the call, and is better off with all the registers.
                    () if summary.calls_in_loop => 0,
                    () if repeated.contains(block) && !summary.has_loops => WORTH_A_LOOP,
                    () => SMALL,
                };
                let factor = if heat.is_some() { HOT_FACTOR } else { 1 };
                if summary.warm_size <= most && summary.size <= factor * LARGEST_CALLEE.min(3 * most) {
                    let growth = summary.size.saturating_sub(call);
                    candidates.push(((Reverse(heat), !repeated.contains(block)), growth, (block, index), callee));
                }
            }
        }
        // If not all fit, the hottest come first, then those in loops, and the small before the large.
        candidates.sort_unstable();
        let mut size = cost::of_body(body);
        // A method that is large to begin with, as an interpreter's loop is, still takes in its hottest callees.
        let largest_if_hot = (HOT_FACTOR * LARGEST_CALLER).max(size + LARGEST_CALLER / 2);
        candidates.retain(|&((Reverse(heat), _), growth, ..)| {
            let fits = growth == 0 || size + growth <= if heat.is_some() { largest_if_hot } else { LARGEST_CALLER };
            size += if fits { growth } else { 0 };
            fits
        });
        candidates.sort_unstable_by_key(|&(_, _, site, _)| site);
        candidates.into_iter().map(|(_, _, (block, index), callee)| (Site { block, index }, callee)).collect()
    }
}

/// Inlines a small method into itself, once. The copy still calls it, so the recursion remains.
pub(crate) fn unfold_recursion(method: MethodId, code: &mut Code) -> bool {
    let mut sites = Vec::new();
    for (block, data) in code.body.blocks.iter() {
        let own = data.instructions.iter().zip(0..).filter(|(it, _)| direct_callee(&it.op) == Some(method));
        sites.extend(own.map(|(_, index)| Site { block, index }));
    }
    let has_handlers = code.body.blocks.values().any(|data| data.handler.is_some());
    if sites.is_empty()
        || has_handlers
        || !code.places.may_nest()
        || cost::of_body(&code.body) as usize * (1 + sites.len()) > LARGEST_UNFOLDED as usize
    {
        return false;
    }
    let copy = code.clone();
    splice::splice(code, &sites.into_iter().map(|site| (site, &copy)).collect::<Vec<_>>());
    true
}
