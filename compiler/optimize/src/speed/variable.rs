//! Puts something that is assigned in several places into SSA form, on demand (Braun and others, 2013).
//!
//! Every merge on the way back to an assignment gets a phi. The clean-up removes those that have one input.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use skipflow_ir::{Block, BlockKind, Body, Terminator, Type, Value};
use smallvec::SmallVec;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Point {
    /// After the parameters. A handler edge leaves from here.
    Start(Block),
    End(Block),
}

/// For each block, the points that its incoming edges leave from.
pub(super) struct Sources(SecondaryMap<Block, SmallVec<[Point; 2]>>);

impl Sources {
    pub fn of(body: &Body) -> Self {
        let mut sources = SecondaryMap::<Block, SmallVec<_>>::with_capacity(body.blocks.len());
        for (block, data) in body.blocks.iter() {
            data.handler.iter().for_each(|edge| sources[edge.target].push(Point::Start(block)));
            data.terminator.successors().into_iter().for_each(|next| sources[next].push(Point::End(block)));
        }
        Self(sources)
    }

    pub fn predecessors(&self, block: Block) -> impl Iterator<Item = Block> {
        self.0[block].iter().map(|&(Point::Start(block) | Point::End(block))| block)
    }
}

pub(super) struct Variable {
    ty: Type,
    values: FxHashMap<Point, Value>,
}

impl Variable {
    pub fn new(ty: Type) -> Self {
        Self { ty, values: FxHashMap::default() }
    }

    pub fn assign(&mut self, point: Point, value: Value) {
        self.values.insert(point, value);
    }

    /// What has been assigned at this very point so far.
    pub fn assigned(&self, point: Point) -> Option<Value> {
        self.values.get(&point).copied()
    }

    /// Every path to the block must pass an assignment, and all assignments must have been made.
    pub fn read_at_start(&mut self, body: &mut Body, sources: &Sources, block: Block) -> Value {
        let mut lacking_inputs = Vec::new();
        let value = self.search(body, sources, Point::Start(block), &mut lacking_inputs);
        while let Some(merge) = lacking_inputs.pop() {
            for &source in &sources.0[merge] {
                let input = self.search(body, sources, source, &mut lacking_inputs);
                let edge = match source {
                    Point::Start(block) => body.blocks[block].handler.as_mut(),
                    Point::End(block) => match &mut body.blocks[block].terminator {
                        Terminator::Jump(edge) => Some(edge),
                        _ => None,
                    },
                };
                edge.into_iter().for_each(|edge| edge.arguments.push(input));
            }
        }
        value
    }

    fn search(&mut self, body: &mut Body, sources: &Sources, mut point: Point, new_phis: &mut Vec<Block>) -> Value {
        loop {
            if let Some(value) = self.assigned(point) {
                return value;
            }
            point = match point {
                Point::End(block) => Point::Start(block),
                Point::Start(block) if body.blocks[block].kind == BlockKind::Label || sources.0[block].len() == 1 => {
                    sources.0[block][0]
                }
                Point::Start(block) => {
                    let phi = body.values.push(self.ty);
                    body.blocks[block].parameters.push(phi);
                    self.assign(point, phi);
                    new_phis.push(block);
                    return phi;
                }
            };
        }
    }
}
