//! The backward step: finds the value before a node from those before its successors.

use std::sync::Arc;

use skipflow_ir::{BlockData, Instruction, Op};

use super::layout::{Node, throwing, transfers};
use super::{DataFlow, Point, Solver, Transfer, is_call};
use crate::Error;

impl<A: DataFlow> Solver<'_, A> {
    pub(super) fn step_backward(&mut self, at: Point, node: Node, block: &BlockData) -> Result<(), Error> {
        let before = match block.instructions.get(at.site.index as usize) {
            Some(instruction) => self.before_instruction(at, node, block, instruction)?,
            None => {
                let after = self.beyond(at, transfers(block));
                self.analysis.terminator(at, &block.terminator, &after)
            }
        };
        let context = &mut self.contexts[at.context];
        if !Self::lower(&mut self.analysis, &mut context.before[node], before) {
            return Ok(());
        }
        if node == 0 {
            context.exit = context.before[0].clone();
            self.schedule_callers(at.context);
        } else if at.site.index > 0 {
            self.schedule(at.context, node - 1);
        } else {
            let layout = Arc::clone(&context.layout);
            layout.predecessors[at.site.block].iter().for_each(|&predecessor| self.schedule(at.context, predecessor));
        }
        Ok(())
    }

    fn before_instruction(
        &mut self,
        at: Point,
        node: Node,
        block: &BlockData,
        instruction: &Instruction,
    ) -> Result<A::Value, Error> {
        let after = self.value_before(at, node + 1);
        let thrown = self.beyond(at, instruction.op.may_throw().then(|| throwing(block)));
        if !is_call(&instruction.op) {
            let passed = self.analysis.instruction(at, instruction, &after);
            return Ok(passed.map(|passed| self.analysis.meet(&passed, &thrown)).unwrap_or(thrown));
        }
        let after = self.analysis.meet(&after, &thrown);
        let local = self.analysis.call_local(at, instruction, &after);
        let bypass = if matches!(instruction.op, Op::Initialize(_)) { &after } else { &thrown };
        let mut before = self.analysis.meet(&local, bypass);
        for callee in self.enter_callees(at, instruction, &after)? {
            if let Some(exit) = &self.contexts[callee].exit {
                let exit = self.analysis.call_exit(at, instruction, exit);
                before = self.analysis.meet(&before, &exit);
            }
        }
        Ok(before)
    }

    /// The meet of the values at the far ends of these transfers, brought back across them.
    fn beyond<'t>(&mut self, at: Point, transfers: impl IntoIterator<Item = Transfer<'t>>) -> A::Value {
        let mut met = self.analysis.top();
        for transfer in transfers {
            let far = match self.contexts[at.context].layout.target(transfer) {
                Some(target) => self.value_before(at, target),
                None => self.contexts[at.context].entry.clone(),
            };
            let near = self.analysis.transfer(at, transfer, &far);
            met = self.analysis.meet(&met, &near);
        }
        met
    }

    fn value_before(&mut self, at: Point, node: Node) -> A::Value {
        self.contexts[at.context].before[node].clone().unwrap_or_else(|| self.analysis.top())
    }
}
