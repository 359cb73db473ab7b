//! Links the blocks of a method by name, before their statements are read.

use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};
use rustc_hash::FxHashMap;

use super::scope::Scope;
use super::syntax::{BlockSyntax, End, Name};
use crate::{Block, BlockData, BlockKind, Body, Condition, Edge, Terminator, Value};

pub(super) struct Graph {
    /// Empty blocks, whose terminators have their targets but not yet their operands.
    pub skeleton: Body,
    pub order: Vec<Block>,
    /// Which argument of its target's phis a block's jump supplies, and which its handler edge does.
    pub jump_position: SecondaryMap<Block, usize>,
    pub handler_position: SecondaryMap<Block, usize>,
}

impl Scope<'_> {
    pub(super) fn link_blocks(&mut self, blocks: &[BlockSyntax]) -> Option<Graph> {
        let errors_before = self.errors.len();
        let mut by_name = FxHashMap::default();
        for (index, block) in blocks.iter().enumerate().skip(1) {
            if by_name.insert(&*block.name.text, Block::new(index)).is_some() {
                self.report(block.name.span, format!("there is already a block named `{}`", block.name.text));
            }
        }

        let mut skeleton = Body::default();
        let (mut jump_position, mut handler_position) = (SecondaryMap::new(), SecondaryMap::new());
        let mut edges_into: SecondaryMap<Block, usize> = SecondaryMap::new();
        for syntax in blocks {
            let block = skeleton.blocks.next_key();
            let mut target = |name: &Name, kind| match by_name.get(&*name.text) {
                Some(&target) if blocks[target.index()].kind == kind => target,
                found => {
                    let (text, kind) = (&name.text, kind.keyword());
                    let title = match found.map(|target| blocks[target.index()].kind.keyword()) {
                        Some(found) => format!("expected a {kind} block, but `{text}` begins with `{found}`"),
                        None => format!("there is no {kind} block named `{text}`"),
                    };
                    self.fail(name.span, title).unwrap_or(Body::start())
                }
            };
            let mut edge = |target: Block, position: &mut usize| {
                *position = edges_into[target];
                edges_into[target] += 1;
                Edge { target, arguments: Vec::new() }
            };
            let unset = Value::new(0);
            let mut data = BlockData::new(syntax.kind);
            data.handler =
                syntax.handler.as_ref().map(|name| edge(target(name, BlockKind::Catch), &mut handler_position[block]));
            data.terminator_span = syntax.end_span;
            data.terminator = match &syntax.end {
                End::Jump(name) => Terminator::Jump(edge(target(name, BlockKind::Merge), &mut jump_position[block])),
                End::If { then, otherwise, .. } => Terminator::If {
                    condition: Condition::Equal(unset, unset),
                    then: target(then, BlockKind::Label),
                    otherwise: target(otherwise, BlockKind::Label),
                },
                End::Switch { cases, default, .. } => {
                    let mut cases: Vec<_> =
                        cases.iter().map(|(key, name)| (*key, target(name, BlockKind::Label))).collect();
                    cases.sort();
                    Terminator::Switch { value: unset, cases, default: target(default, BlockKind::Label) }
                }
                End::Return(_) | End::Throw { .. } | End::Unreachable => Terminator::Unreachable,
            };
            skeleton.blocks.push(data);
        }
        if self.errors.len() > errors_before {
            return None;
        }

        let order = skeleton.reverse_postorder();
        let mut reached = EntitySet::new();
        reached.extend(order.iter().copied());
        for (block, syntax) in skeleton.blocks.keys().zip(blocks) {
            let (name, edges) = (&syntax.name.text, edges_into[block]);
            if !reached.contains(block) {
                self.report(syntax.name.span, format!("no path from the start leads to `{name}`"));
            } else if let Some(phi) = syntax.phis.iter().find(|phi| phi.arguments.len() != edges) {
                let edge = if syntax.kind == BlockKind::Merge { "jump" } else { "try" };
                let title = format!("this phi needs {edges} argument(s), one for each `{edge} {name}`, in their order");
                self.report(phi.binding.name.span, title);
            }
        }
        (self.errors.len() == errors_before).then_some(Graph { skeleton, order, jump_position, handler_position })
    }
}

impl BlockKind {
    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Merge => "merge",
            Self::Label => "label",
            Self::Catch => "catch",
        }
    }
}
