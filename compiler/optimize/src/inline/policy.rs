//! Which calls to inline, for the smallest code. Sizes are [estimates](cost) in bytes.

use cranelift_entity::SecondaryMap;
use skipflow_analysis::Site;
use skipflow_ir::{Body, Hook, Intrinsic, MethodId, Op, Origin, Program};

use super::{cost, direct_callee, for_speed};
use crate::usage::Usage;
use crate::{Code, loops};

/// Up to this size a method is worth its bytes in a loop.
const SMALL: u32 = 80;
/// A method that calls nothing wins this much back once inlined, mostly as its callers save fewer registers.
const TINY_GROWTH: u32 = 26;
/// A larger method is not inlined into or out of a class of the application, so that their sizes stay meaningful.
const LARGEST_FOREIGN: u32 = 96;
/// These two bound how often an instruction is copied, and the work of the register allocator.
const LARGEST_CALLEE: u32 = 400;
const LARGEST_CALLER: u32 = 4000;
/// What a method that calls others spends on its frame.
const FRAME: u32 = 8;

/// What the policy knows of a method whose own calls have been inlined.
#[derive(Clone, Copy, Default)]
pub(super) struct Summary {
    pub size: u32,
    /// Without the blocks that throw. Known only if some method is optimised for speed, as is the next.
    pub warm_size: u32,
    pub calls_when_warm: bool,
    pub calls: u32,
    pub has_loops: bool,
    /// The collector takes whatever a frame has held to be alive, so long work should end with its frame.
    pub calls_in_loop: bool,
    pub needs_own_frame: bool,
}

impl Summary {
    pub fn of(code: &Code, has_fast_methods: bool) -> Self {
        let body = &code.body;
        let repeated = loops::repeated_blocks(body);
        let mut summary = Self { size: cost::of_body(body), has_loops: !repeated.is_empty(), ..Self::default() };
        if has_fast_methods {
            (summary.warm_size, summary.calls_when_warm) =
                (for_speed::warm_size(code), for_speed::calls_when_warm(code));
        }
        for (block, data) in body.blocks.iter() {
            // Handlers would make the caller save every register.
            summary.needs_own_frame |= data.handler.is_some();
            for op in data.instructions.iter().map(|instruction| &instruction.op) {
                let is_call = cost::is_call(op);
                summary.calls += u32::from(is_call);
                summary.calls_in_loop |= is_call && repeated.contains(block);
                summary.needs_own_frame |=
                    matches!(op, Op::Intrinsic { intrinsic: Intrinsic::FramePointer | Intrinsic::SaveRegisters, .. });
            }
        }
        summary
    }
}

pub(super) struct Policy<'a> {
    pub program: &'a Program,
    pub usage: &'a Usage,
    /// Of the methods that are finished.
    pub summaries: &'a SecondaryMap<MethodId, Option<Summary>>,
}

impl Policy<'_> {
    /// In ascending order.
    pub fn choose(&self, caller: MethodId, body: &Body) -> Vec<(Site, MethodId)> {
        let repeated = loops::repeated_blocks(body);
        let mut size = cost::of_body(body);
        // A small method that many call, such as `charAt` or the allocator, keeps its rare cases out of line.
        let usage = self.usage.methods[caller];
        let is_fast_path = size <= SMALL && repeated.is_empty() && (usage.direct_calls > 1 || self.allocates(caller));
        let mut chosen = Vec::new();
        for (block, data) in body.blocks.iter() {
            for (instruction, index) in data.instructions.iter().zip(0..) {
                let Some(callee) = direct_callee(&instruction.op) else { continue };
                let Some(summary) = self.summaries[callee] else { continue };
                // After an `OutOfMemoryError`, nothing of the callee may linger in the frame that catches it.
                let is_guarded = data.handler.is_some();
                if summary.needs_own_frame
                    || summary.calls_in_loop
                    || self.usage.methods[callee].is_opaque
                    || is_guarded && summary.calls > 1
                {
                    continue;
                }
                let call = cost::of_operation(&instruction.op);
                let growth = summary.size.saturating_sub(call);
                let is_hot =
                    repeated.contains(block) && summary.size <= SMALL && summary.calls <= 1 && !summary.has_loops;
                let is_rare = is_fast_path && block != Body::start() && size + growth > SMALL;
                let is_tiny_leaf = summary.calls == 0 && !summary.has_loops && growth <= TINY_GROWTH;
                let pays =
                    is_hot || is_tiny_leaf || !is_rare && self.saves_bytes_everywhere(caller, callee, summary, growth);
                if growth == 0 || pays && size + growth <= LARGEST_CALLER {
                    size += growth;
                    chosen.push((Site { block, index }, callee));
                }
            }
        }
        chosen
    }

    fn allocates(&self, method: MethodId) -> bool {
        [Hook::Allocate, Hook::AllocateArray].iter().any(|hook| self.program.hooks.get(hook) == Some(&method))
    }

    /// Whether inlining every call of `callee` costs less than the method that is then no longer needed.
    fn saves_bytes_everywhere(&self, caller: MethodId, callee: MethodId, summary: Summary, growth: u32) -> bool {
        let usage = self.usage.methods[callee];
        let [from, to] = [caller, callee].map(|method| self.program.methods[method].class);
        let is_library = |class| self.program.classes[class].origin != Origin::Application;
        let largest = if from == to || is_library(from) && is_library(to) { LARGEST_CALLEE } else { LARGEST_FOREIGN };
        let saved = summary.size + if summary.calls > 0 { FRAME } else { 1 };
        !usage.is_exposed && summary.size <= largest && usage.direct_calls.saturating_mul(growth) <= saved
    }
}
