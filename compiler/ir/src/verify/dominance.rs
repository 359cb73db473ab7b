//! Each value has one definition, which dominates its uses.

use cranelift_entity::SecondaryMap;
use skipflow_source::Span;

use super::{Verdict, Verifier};
use crate::{Block, DominatorTree, Value};

/// Within a block, the parameters are at step 0, and the instructions follow from step 1.
#[derive(Clone, Copy)]
struct Point {
    block: Block,
    step: usize,
}

impl Verifier<'_> {
    pub(super) fn check_dominance(&self, dominators: &DominatorTree) -> Verdict {
        let mut definitions: SecondaryMap<Value, Option<Point>> = SecondaryMap::new();
        for (block, data) in &self.body.blocks {
            let parameters = data.parameters.iter().map(|&value| (value, 0, data.terminator_span));
            let results = data.instructions.iter().zip(1..).filter_map(|(it, step)| Some((it.result?, step, it.span)));
            for (value, step, span) in parameters.chain(results) {
                let is_first = definitions[value].replace(Point { block, step }).is_none();
                self.require(is_first, span, || format!("`{}` is defined twice", self.value_name(value)))?;
            }
        }

        let check_use = |value: Value, at: Point, span: Span| {
            let Some(Point { block, step }) = definitions[value] else {
                return Err(self.fault(span, format!("{value} is used, but never defined")));
            };
            let is_visible = match step {
                _ if block == at.block => step < at.step,
                0 => dominators.dominates(block, at.block),
                _ => dominators.end_dominates(block, at.block),
            };
            if is_visible {
                return Ok(());
            }
            let fault =
                self.fault(span, format!("`{}` is not defined on every path to this use", self.value_name(value)));
            let is_lost_to_handler = self.body.blocks[block].handler.is_some() && dominators.dominates(block, at.block);
            Err(if is_lost_to_handler {
                fault.hint("a handler cannot see what the block it guards defines")
            } else {
                fault
            })
        };
        for (block, data) in &self.body.blocks {
            for &value in data.handler.iter().flat_map(|edge| &edge.arguments) {
                check_use(value, Point { block, step: 1 }, data.terminator_span)?;
            }
            for (instruction, step) in data.instructions.iter().zip(1..) {
                for value in instruction.op.operands() {
                    check_use(value, Point { block, step }, instruction.span)?;
                }
            }
            for value in data.terminator.operands() {
                check_use(value, Point { block, step: usize::MAX }, data.terminator_span)?;
            }
        }
        Ok(())
    }
}
