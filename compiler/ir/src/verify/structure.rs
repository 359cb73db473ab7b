//! The kinds of blocks, and the edges between them.

use cranelift_entity::SecondaryMap;
use skipflow_source::Span;

use super::{Verdict, Verifier};
use crate::{Block, BlockKind, Body, DominatorTree, Edge, Terminator};

impl Verifier<'_> {
    /// Every block and value that is named exists, so that the other checks can index freely.
    pub(super) fn check_references(&self) -> Verdict {
        let body = self.body;
        self.require(!body.blocks.is_empty(), Span::default(), || "the body has no blocks".into())?;
        for data in body.blocks.values() {
            let span = data.terminator_span;
            let are_blocks = data.successors().all(|block| body.blocks.is_valid(block));
            self.require(are_blocks, span, || "an edge leads to a block that does not exist".into())?;
            let in_instructions = data.instructions.iter().flat_map(|it| it.op.operands().chain(it.result));
            let on_handler = data.handler.iter().flat_map(|edge| &edge.arguments);
            let mut values =
                on_handler.chain(&data.parameters).copied().chain(in_instructions).chain(data.terminator.operands());
            self.require(values.all(|value| body.values.is_valid(value)), span, || "a value has no type".into())?;
        }
        Ok(())
    }

    pub(super) fn check_edges(&self, dominators: &DominatorTree) -> Verdict {
        let mut branch_to: SecondaryMap<Block, Option<Block>> = SecondaryMap::new();
        for (block, data) in &self.body.blocks {
            let span = data.terminator_span;
            let rule = match data.kind {
                kind if (kind == BlockKind::Start) != (block == Body::start()) => {
                    Some("breaks the rule that the first block, and no other, is a start")
                }
                BlockKind::Label if !data.parameters.is_empty() => Some("is a label with parameters"),
                BlockKind::Catch if data.parameters.is_empty() => Some("has no parameter for the exception"),
                _ if !dominators.is_reachable(block) => Some("cannot be reached"),
                _ => None,
            };
            if let Some(rule) = rule {
                return Err(self.fault(span, format!("the block `{}` {rule}", self.block_name(block))));
            }
            if let Some(edge) = &data.handler {
                self.check_edge(edge, BlockKind::Catch, span)?;
            }
            match &data.terminator {
                Terminator::Jump(edge) => {
                    self.check_edge(edge, BlockKind::Merge, span)?;
                    continue;
                }
                Terminator::If { then, otherwise, .. } => {
                    self.require(then != otherwise, span, || "the two branches of an `if` share a label".into())?;
                }
                Terminator::Switch { cases, .. } => {
                    let ascend = cases.is_sorted_by(|first, second| first.0 < second.0);
                    self.require(ascend, span, || "the keys of a `switch` repeat, or do not ascend".into())?;
                }
                _ => {}
            }
            for label in data.terminator.successors() {
                self.check_kind(label, BlockKind::Label, span)?;
                if branch_to[label].replace(block).is_some_and(|first| first != block) {
                    let fault = self.fault(span, "another branch already leads to a label of this one");
                    return Err(fault.hint("a label has one predecessor; paths meet by jumping to a merge"));
                }
            }
        }
        Ok(())
    }

    fn check_kind(&self, block: Block, kind: BlockKind, span: Span) -> Verdict {
        self.require(self.body.blocks[block].kind == kind, span, || {
            format!("expected an edge to a {} block, found one to `{}`", kind.keyword(), self.block_name(block))
        })
    }

    fn check_edge(&self, edge: &Edge, kind: BlockKind, span: Span) -> Verdict {
        self.check_kind(edge.target, kind, span)?;
        let (phis, arguments) = (self.body.blocks[edge.target].phis().len(), edge.arguments.len());
        self.require(phis == arguments, span, || {
            format!("`{}` has {phis} phi(s), but an edge brings {arguments} value(s)", self.block_name(edge.target))
        })
    }
}
