//! Tables that take the place of code. They are found in the IR here, and `translate/lookups.rs` reads them.
//!
//! | Code | Table |
//! |---|---|
//! | A `switch` whose cases only choose a constant | The constant for each key |
//! | A chain of `type == A.class`, as reflection has | For each column of the class table, which test holds |
//! | Stores of constants into neighbouring elements, as `{2, 3, 5, 7}` is | The elements, which a loop copies |

use cranelift_entity::{EntitySet, SecondaryMap};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use skipflow_ir::snapshot::Datum;
use skipflow_ir::{Block, BlockData, Body, Condition, Constant, MethodId, Op, Program, Terminator, Type, Value};

use super::{Image, WORD, stored_size};
use crate::Owner;

/// With fewer cases or elements than these, the code that reads a table is no shorter.
const FEWEST_CONSTANTS: usize = 6;
const FEWEST_CLASSES: usize = 8;
const FEWEST_ELEMENTS: usize = 8;
/// The most entries for each case. A gap takes next to no room once the image is packed.
const SPARSENESS: i64 = 4;
const SPARSENESS_OF_CLASSES: i64 = 32;

#[derive(Default)]
pub struct Tables {
    /// By the block that ends in the `switch`, or in the first test.
    pub lookups: FxHashMap<Block, Lookup>,
    /// By the block and the index of the first store.
    pub fills: FxHashMap<(Block, usize), Fill>,
}

pub struct Lookup {
    /// An int, or a reference whose key is the number of its column.
    pub key: Value,
    /// The keys that have entries. Any other goes to `default`.
    pub first: i64,
    pub count: usize,
    pub default: Block,
    pub ways: Vec<Way>,
    /// The offset of a table of indices into `ways`, and their type, unless there is only one way.
    pub choices: Option<(u32, Type)>,
    /// The offset of the table of constants, and their type, if a way takes one.
    pub constants: Option<(u32, Type)>,
}

/// Where a case leads.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Way {
    Block(Block),
    /// The constant becomes the only phi of this block.
    Phi(Block),
    /// The constant is returned.
    Return,
}

pub struct Fill {
    /// Of the elements in the image.
    pub offset: u32,
    pub element: Type,
    pub count: usize,
    /// The index of the instruction after the last store.
    pub end: usize,
}

struct Finder<'a> {
    image: &'a mut Image,
    method: MethodId,
    body: &'a Body,
    constants: SecondaryMap<Value, Option<Constant>>,
}

impl Image {
    /// The literals must have their places.
    pub(super) fn add_tables(&mut self, program: &Program) {
        for (method, body) in program.methods.iter().filter_map(|(id, method)| Some((id, method.body.as_ref()?))) {
            let mut constants = SecondaryMap::new();
            for instruction in body.blocks.values().flat_map(|data| &data.instructions) {
                if let (&Op::Constant(constant), Some(result)) = (&instruction.op, instruction.result) {
                    constants[result] = Some(constant);
                }
            }
            let (mut finder, mut tables) = (Finder { image: self, method, body, constants }, Tables::default());
            let mut in_chains = EntitySet::new();
            for (block, data) in body.blocks.iter() {
                tables.lookups.extend(finder.lookup(block, &mut in_chains).map(|lookup| (block, lookup)));
                let mut index = 0;
                while index + FEWEST_ELEMENTS <= data.instructions.len() {
                    let fill = finder.fill(program, data, index);
                    let next = fill.as_ref().map_or(index + 1, |fill| fill.end);
                    tables.fills.extend(fill.map(|fill| ((block, index), fill)));
                    index = next;
                }
            }
            if !tables.lookups.is_empty() || !tables.fills.is_empty() {
                self.tables.insert(method, tables);
            }
        }
    }
}

fn only_names_constants(data: &BlockData) -> bool {
    data.instructions.iter().all(|instruction| matches!(instruction.op, Op::Constant(_)))
}

impl Finder<'_> {
    fn fill(&mut self, program: &Program, data: &BlockData, start: usize) -> Option<Fill> {
        let Op::StoreElement { array, index, .. } = data.instructions[start].op else { return None };
        let Constant::Int(first) = self.constants[index]? else { return None };
        let (mut elements, mut end) = (Vec::new(), start);
        for (position, instruction) in data.instructions.iter().enumerate().skip(start) {
            let next = Some(Constant::Int(first.wrapping_add(elements.len() as i32)));
            match instruction.op {
                Op::Constant(_) => {}
                Op::StoreElement { array: other, index, value } if other == array && self.constants[index] == next => {
                    let Some(element) = self.constants[value] else { break };
                    elements.push(element);
                    end = position + 1;
                }
                _ => break,
            }
        }
        let element = program.classes[self.body.values[array].class()?].element()?;
        let count = Some(elements.len()).filter(|&count| count >= FEWEST_ELEMENTS)?;
        Some(Fill { offset: self.add(element, &elements), element, count, end })
    }

    fn lookup(&mut self, block: Block, in_chains: &mut EntitySet<Block>) -> Option<Lookup> {
        let (key, cases, default, sparseness) = match self.body.blocks[block].terminator {
            Terminator::Switch { value, ref cases, default } => {
                (value, cases.iter().map(|&(key, label)| (i64::from(key), label)).collect(), default, SPARSENESS)
            }
            _ if in_chains.contains(block) => return None,
            _ => {
                let (key, ..) = self.class_test(block)?;
                let (mut cases, mut next) = (Vec::new(), block);
                while let Some((_, column, then, otherwise)) = self.class_test(next).filter(|test| test.0 == key)
                    && (next == block || only_names_constants(&self.body.blocks[next]))
                {
                    in_chains.insert(next);
                    cases.push((column, then));
                    next = otherwise;
                }
                (key, Some(cases).filter(|cases| cases.len() >= FEWEST_CLASSES)?, next, SPARSENESS_OF_CLASSES)
            }
        };
        let cases: Vec<(i64, Block)> = cases;
        let (first, last) = (cases.iter().map(|case| case.0).min()?, cases.iter().map(|case| case.0).max()?);
        (last - first < sparseness * cases.len() as i64).then_some(())?;
        let outcomes: Vec<_> = cases.iter().map(|&(_, label)| self.follow(label)).collect();
        // One way takes constants at most. Any other case that has one goes to its own code.
        let taker = outcomes.iter().find(|(_, constant)| constant.is_some()).map(|&(way, _)| way);
        let has_constants = outcomes.iter().filter(|&&(way, _)| Some(way) == taker).count() >= FEWEST_CONSTANTS;
        (has_constants || self.body.values[key].is_reference()).then_some(())?;
        let settle = |label, (way, constant): (Way, Option<Constant>)| match constant {
            Some(_) if !has_constants || Some(way) != taker => (Way::Block(self.end_of_jumps(label)), None),
            _ => (way, constant),
        };

        let mut entries = vec![settle(default, self.follow(default)); (last - first + 1) as usize];
        // Of two tests for one class, the first counts.
        for (&(key, label), outcome) in cases.iter().zip(outcomes).rev() {
            entries[(key - first) as usize] = settle(label, outcome);
        }
        let mut ways = IndexSet::<Way, FxBuildHasher>::default();
        let choices: Vec<_> = entries.iter().map(|&(way, _)| Constant::Int(ways.insert_full(way).0 as i32)).collect();
        let filler = entries.iter().find_map(|&(_, constant)| constant);
        let constants = filler.map(|filler| entries.iter().map(|it| it.1.unwrap_or(filler)).collect::<Vec<_>>());
        let choices = (ways.len() > 1).then(|| self.add_narrowly(&choices));
        let constants = constants.map(|constants| self.add_narrowly(&constants));
        Some(Lookup { key, first, count: entries.len(), default, ways: ways.into_iter().collect(), choices, constants })
    }

    /// For a block that ends in `if key == A.class`: the key, the number of the class's column, and the two labels.
    fn class_test(&self, block: Block) -> Option<(Value, i64, Block, Block)> {
        let Terminator::If { condition: Condition::Equal(key, other), then, otherwise } =
            self.body.blocks[block].terminator
        else {
            return None;
        };
        let Constant::Class(class) = self.constants[other]? else { return None };
        Some((key, (self.image.classes.column(class) / WORD).into(), then, otherwise))
    }

    /// The block that a label comes to by jumps that bring nothing along. It takes only a few, as they may loop.
    fn end_of_jumps(&self, label: Block) -> Block {
        let onwards = |&block: &Block| match &self.body.blocks[block] {
            data @ BlockData { terminator: Terminator::Jump(edge), .. } if only_names_constants(data) => {
                edge.arguments.is_empty().then_some(edge.target)
            }
            _ => None,
        };
        std::iter::successors(Some(label), onwards).take(4).last().unwrap_or(label)
    }

    fn follow(&self, label: Block) -> (Way, Option<Constant>) {
        let block = self.end_of_jumps(label);
        let data = &self.body.blocks[block];
        let (way, value) = match &data.terminator {
            &Terminator::Return(Some(value)) => (Way::Return, value),
            Terminator::Jump(edge) if edge.arguments.len() == 1 => (Way::Phi(edge.target), edge.arguments[0]),
            _ => return (Way::Block(block), None),
        };
        let constant = self.constants[value].filter(|_| only_names_constants(data));
        (constant.map_or(Way::Block(block), |_| way), constant)
    }

    /// Adds a table whose type is the narrowest that holds the constants, which are all of one kind.
    fn add_narrowly(&mut self, constants: &[Constant]) -> (u32, Type) {
        let fits = |bits: u32| {
            constants.iter().all(|it| matches!(*it, Constant::Int(number) if matches!(number >> (bits - 1), 0 | -1)))
        };
        let ty = match constants[0] {
            Constant::Int(_) if fits(8) => Type::Byte,
            Constant::Int(_) if fits(16) => Type::Short,
            Constant::Int(_) => Type::Int,
            Constant::Long(_) => Type::Long,
            Constant::Float(_) => Type::Float,
            Constant::Double(_) => Type::Double,
            Constant::Null | Constant::String(_) | Constant::Class(_) => Type::Null,
        };
        (self.add(ty, constants), ty)
    }

    fn add(&mut self, ty: Type, constants: &[Constant]) -> u32 {
        let size = stored_size(ty) as usize;
        let offset = self.image.reserve(Owner::Method(self.method), size * constants.len());
        for (place, &constant) in (offset..).step_by(size).zip(constants) {
            self.image.write_datum(place, ty, Datum::Constant(constant), &SecondaryMap::new());
        }
        offset
    }
}
