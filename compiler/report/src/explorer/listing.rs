//! The SSA of each method as lines, tied to the source and to the flows.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use serde_json::{Value, json};
use skipflow_analysis::pvpg::Place;
use skipflow_analysis::{MethodFacts, Site};
use skipflow_ir::text::{Line, print_lines};
use skipflow_ir::{Block, MethodId, Program};

use super::Context;

pub(super) struct Listings {
    lines: SecondaryMap<MethodId, Vec<Line>>,
    /// The range of each block's lines.
    blocks: FxHashMap<(MethodId, Block), (usize, usize)>,
}

impl Listings {
    pub fn new(program: &Program, methods: &[MethodId]) -> Self {
        let mut listings = Self { lines: SecondaryMap::new(), blocks: FxHashMap::default() };
        for &method in methods {
            listings.lines[method] = print_lines(program, method);
            for (number, line) in listings.lines[method].iter().enumerate() {
                listings.blocks.entry((method, line.block)).or_insert((number, number)).1 = number + 1;
            }
        }
        listings
    }

    pub fn json(&self, context: &Context, method: MethodId) -> Value {
        let describe = |line: &Line| {
            let span = context.program.methods[method].body.as_ref().zip(line.index).map(|(body, index)| {
                let block = &body.blocks[line.block];
                block.instructions.get(index as usize).map_or(block.terminator_span, |instruction| instruction.span)
            });
            let place = span.map(|span| context.places.in_method(context.program, method, span));
            json!({ "text": line.text, "isHeader": line.index.is_none(), "place": place })
        };
        self.lines[method].iter().map(describe).collect()
    }

    /// 1 for each line that control gets to, and 0 for the others.
    pub fn live_lines(&self, method: MethodId, facts: &MethodFacts) -> Value {
        let is_live = |line: &Line| facts.reaches(Site { block: line.block, index: line.index.unwrap_or(0) });
        self.lines[method].iter().map(|line| u8::from(is_live(line))).collect()
    }

    /// The line that a flow at this place stands for.
    pub fn line_of(&self, method: MethodId, place: Place) -> Option<usize> {
        let range = |block| self.blocks.get(&(method, block)).copied();
        match place {
            Place::Method => Some(0),
            Place::Start(block) | Place::Branch { label: block, .. } => Some(range(block)?.0),
            Place::Terminator(block) => Some(range(block)?.1 - 1),
            Place::Instruction(site) => {
                let (first, end) = range(site.block)?;
                Some(first + self.lines[method][first..end].partition_point(|line| line.index < Some(site.index)))
            }
            Place::Class(_) => None,
        }
    }
}
