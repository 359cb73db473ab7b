//! The forward step: pushes the value before a node on to its successors.

use skipflow_ir::{BlockData, Instruction, Op};

use super::layout::{Node, throwing, transfers};
use super::{ContextId, DataFlow, Point, Solver, Transfer, is_call};
use crate::Error;

impl<A: DataFlow> Solver<'_, A> {
    pub(super) fn step_forward(&mut self, at: Point, node: Node, block: &BlockData) -> Result<(), Error> {
        let Some(before) = self.contexts[at.context].before[node].clone() else { return Ok(()) };
        let Some(instruction) = block.instructions.get(at.site.index as usize) else {
            let after = self.analysis.terminator(at, &block.terminator, &before);
            transfers(block).into_iter().for_each(|transfer| self.leave_block(at, transfer, &after));
            return Ok(());
        };
        if instruction.op.may_throw() {
            self.leave_block(at, throwing(block), &before);
        }
        if is_call(&instruction.op) {
            return self.call_forward(at, node, block, instruction, before);
        }
        if let Some(after) = self.analysis.instruction(at, instruction, &before) {
            self.flow_into(at.context, node + 1, after);
        }
        Ok(())
    }

    fn call_forward(
        &mut self,
        at: Point,
        node: Node,
        block: &BlockData,
        call: &Instruction,
        before: A::Value,
    ) -> Result<(), Error> {
        let local = self.analysis.call_local(at, call, &before);
        for callee in self.enter_callees(at, call, &before)? {
            let mut in_caller = |exit: &A::Value| {
                let exit = self.analysis.call_exit(at, call, exit);
                self.analysis.meet(&local, &exit)
            };
            let callee = &self.contexts[callee];
            let [returned, unwound] = [&callee.exit, &callee.unwound].map(|exit| exit.as_ref().map(&mut in_caller));
            returned.into_iter().for_each(|after| self.flow_into(at.context, node + 1, after));
            unwound.into_iter().for_each(|after| self.leave_block(at, throwing(block), &after));
        }
        if matches!(call.op, Op::Initialize(_)) {
            self.flow_into(at.context, node + 1, before);
        }
        Ok(())
    }

    fn leave_block(&mut self, at: Point, transfer: Transfer<'_>, value: &A::Value) {
        let value = self.analysis.transfer(at, transfer, value);
        let context = &mut self.contexts[at.context];
        let exit = match (context.layout.target(transfer), transfer) {
            (Some(target), _) => return self.flow_into(at.context, target, value),
            (None, Transfer::Return(_)) => &mut context.exit,
            (None, _) => &mut context.unwound,
        };
        if Self::lower(&mut self.analysis, exit, value) {
            self.schedule_callers(at.context);
        }
    }

    pub(super) fn flow_into(&mut self, context: ContextId, node: Node, value: A::Value) {
        if Self::lower(&mut self.analysis, &mut self.contexts[context].before[node], value) {
            self.schedule(context, node);
        }
    }
}
