//! The SSA of each method as lines, tied to the source and to the flows.

use cranelift_entity::SecondaryMap;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use serde_json::Value;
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
        let printed: Vec<Vec<Line>> = methods.par_iter().map(|&method| print_lines(program, method)).collect();
        for (&method, lines) in methods.iter().zip(printed) {
            listings.lines[method] = lines;
            for (number, line) in listings.lines[method].iter().enumerate() {
                listings.blocks.entry((method, line.block)).or_insert((number, number)).1 = number + 1;
            }
        }
        listings
    }

    /// For each line, its text, whether it is the header of a block, and its place.
    pub fn deferred(&self, context: &Context, method: MethodId) -> Value {
        let place = |line: &Line| {
            context.places.at_site(context.program, method, Site { block: line.block, index: line.index? })
        };
        let lines = self.lines[method].iter().map(|line| (&line.text, line.index.is_none(), place(line)));
        context.parts.defer(&Vec::from_iter(lines))
    }

    /// A `1` for each line that control gets to, and a `0` for the others.
    pub fn live_lines(&self, method: MethodId, facts: &MethodFacts) -> Value {
        let is_live = |line: &Line| facts.reaches(Site { block: line.block, index: line.index.unwrap_or(0) });
        self.lines[method].iter().map(|line| if is_live(line) { '1' } else { '0' }).collect::<String>().into()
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
