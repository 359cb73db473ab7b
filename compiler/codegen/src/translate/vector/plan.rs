//! Decides whether a loop can have a vector loop, and lists what must be tested before it.
//!
//! The loop may load anything, but stores only primitive elements, and calls nothing. Its indices go up by one.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use skipflow_ir::{
    BinaryOp, Block, Body, Check, ClassId, Condition, Constant, Instruction, Intrinsic, Op, Program, Terminator, Type,
    Value,
};

use super::hazards::Hazard;
use super::reductions::{Kind, Reduction};
use super::shape::{Member, Shape, argument};
use crate::image::stored_size;

pub const VECTOR_BITS: u32 = 128;
/// This also bounds the recursion over a chain of operations.
const MOST_INSTRUCTIONS: usize = 96;
/// Each pair may need a test for overlap.
const MOST_ACCESSES: usize = 12;

/// How a value changes from one iteration to the next.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Fixed,
    /// An int that goes up by one.
    Counter,
    Varying,
}

#[derive(Clone, Copy)]
pub enum Definition<'a> {
    Op(&'a Op),
    /// A phi of a block other than the head, by its position.
    Phi(Block, usize),
}

/// Something to do before the vector loop. A test that fails leaves all iterations to the ordinary loop.
#[derive(PartialEq)]
pub enum Step<'a> {
    /// Gives a fixed value, or a counter's value in the first iteration.
    Compute(&'a Instruction),
    NotNull(Value),
    Initialized(ClassId),
    /// A condition on fixed values has this outcome.
    Holds(Condition, bool),
    /// A fixed index lies inside the array.
    InBounds {
        array: Value,
        index: Value,
    },
    /// The vector loop ends before the counter reaches the limit.
    Below {
        counter: Value,
        limit: Value,
    },
    /// The vector loop ends before the counter leaves the array.
    Within {
        array: Value,
        counter: Value,
    },
    /// Two references are different arrays.
    Distinct(Value, Value),
}

/// A load or a store of an element whose index is a counter.
pub struct Access {
    pub array: Value,
    pub index: Value,
    pub element: Type,
    /// What is loaded or stored.
    pub value: Value,
    pub is_store: bool,
}

/// A branch out of the loop that differs from lane to lane.
pub struct Exit {
    pub block: Block,
    pub condition: Condition,
    pub leaves_if: bool,
}

pub type Integers = SecondaryMap<Value, Option<i64>>;

pub struct Plan<'a> {
    pub body: &'a Body,
    pub shape: Shape,
    /// The iterations in a batch.
    pub lanes: u32,
    /// The bits of the narrowest lane that anything is computed in.
    pub narrowest: u32,
    /// Those among the head's phis.
    pub counters: Vec<Value>,
    pub reductions: Vec<Reduction>,
    pub steps: Vec<Step<'a>>,
    pub accesses: Vec<Access>,
    pub hazards: Vec<Hazard>,
    pub exits: Vec<Exit>,
    pub definitions: FxHashMap<Value, Definition<'a>>,
    /// Of the loop's operands that are constants.
    integers: FxHashMap<Value, i64>,
    roles: FxHashMap<Value, Role>,
}

pub fn bits_of(ty: Type) -> u32 {
    8 * stored_size(ty)
}

impl<'a> Plan<'a> {
    /// For each loop of the body that qualifies.
    pub fn all(program: &Program, body: &'a Body) -> Vec<Self> {
        let shapes = Shape::all(body);
        let mut integers = Integers::new();
        for instruction in body.blocks.values().take_while(|_| !shapes.is_empty()).flat_map(|it| &it.instructions) {
            match (&instruction.op, instruction.result) {
                (&Op::Constant(Constant::Int(number)), Some(result)) => integers[result] = Some(number.into()),
                (&Op::Constant(Constant::Long(number)), Some(result)) => integers[result] = Some(number),
                _ => {}
            }
        }
        shapes.into_iter().filter_map(|shape| Self::of(program, body, shape, &integers)).collect()
    }

    fn of(program: &Program, body: &'a Body, shape: Shape, integers: &Integers) -> Option<Self> {
        let blocks: Vec<Block> = shape.blocks.iter().map(|member| member.block).collect();
        let instructions = || blocks.iter().flat_map(|&block| &body.blocks[block].instructions);
        (instructions().count() <= MOST_INSTRUCTIONS).then_some(())?;
        let tested = blocks.iter().flat_map(|&block| body.blocks[block].terminator.operands());
        let operands = instructions().flat_map(|it| it.op.operands()).chain(tested);
        let mut plan = Self {
            body,
            shape,
            lanes: 0,
            narrowest: 0,
            counters: Vec::new(),
            reductions: Vec::new(),
            steps: Vec::new(),
            accesses: Vec::new(),
            hazards: Vec::new(),
            exits: Vec::new(),
            definitions: instructions().filter_map(|it| Some((it.result?, Definition::Op(&it.op)))).collect(),
            integers: operands.filter_map(|value| Some((value, integers[value]?))).collect(),
            roles: FxHashMap::default(),
        };
        let phis = body.blocks[plan.shape.head].phis();
        for (position, &phi) in phis.iter().enumerate() {
            let next = argument(body, plan.shape.latch, position);
            let counts = body.values[phi] == Type::Int && plan.split_offset(next) == (phi, 1);
            plan.counters.extend(counts.then_some(phi));
            plan.roles.insert(phi, if counts { Role::Counter } else { Role::Varying });
        }
        for &block in &blocks {
            plan.add_block(program, block)?;
        }
        for (position, &phi) in phis.iter().enumerate() {
            if plan.role(phi) == Role::Varying {
                plan.reductions.push(Reduction::of(&plan, position)?);
            }
        }
        plan.choose_width()?;
        plan.find_hazards(program)?;
        Some(plan)
    }

    pub fn role(&self, value: Value) -> Role {
        self.roles.get(&value).copied().unwrap_or(Role::Fixed)
    }

    pub fn integer(&self, value: Value) -> Option<i64> {
        self.integers.get(&value).copied()
    }

    /// The operation in the loop that gives the value.
    pub fn operation(&self, value: Value) -> Option<&'a Op> {
        match *self.definitions.get(&value)? {
            Definition::Op(op) => Some(op),
            Definition::Phi(..) => None,
        }
    }

    /// How many vectors hold one value of a whole batch, in lanes of this many bits.
    pub fn vectors_of(&self, bits: u32) -> usize {
        (self.lanes * bits / VECTOR_BITS) as usize
    }

    /// The value as another one plus a constant.
    pub fn split_offset(&self, value: Value) -> (Value, i64) {
        match self.operation(value) {
            Some(&Op::Binary(BinaryOp::Add, left, right)) => {
                let split = |base, offset| Some((base, self.integer(offset)?));
                split(left, right).or(split(right, left))
            }
            Some(&Op::Binary(BinaryOp::Subtract, left, right)) => {
                self.integer(right).map(|offset| (left, offset.wrapping_neg()))
            }
            _ => None,
        }
        .unwrap_or((value, 0))
    }

    pub fn add_step(&mut self, step: Step<'a>) {
        if !self.steps.contains(&step) {
            self.steps.push(step);
        }
    }

    fn add_block(&mut self, program: &Program, block: Block) -> Option<()> {
        let (data, &Member { is_certain, .. }) = (&self.body.blocks[block], self.shape.member(block)?);
        for (position, &phi) in data.phis().iter().enumerate().filter(|_| block != self.shape.head) {
            (!self.body.values[phi].is_reference()).then_some(())?;
            self.definitions.insert(phi, Definition::Phi(block, position));
            self.roles.insert(phi, Role::Varying);
        }
        for instruction in &data.instructions {
            let role = self.add_operation(program, instruction, is_certain)?;
            if let Some(result) = instruction.result {
                self.roles.insert(result, role);
                self.steps.extend((role != Role::Varying).then_some(Step::Compute(instruction)));
            }
        }
        match data.terminator {
            Terminator::Jump(_) => Some(()),
            Terminator::If { condition: Condition::InstanceOf(..), .. } => None,
            Terminator::If { condition, then, otherwise } => {
                match [then, otherwise].map(|label| self.shape.member(label).is_some()) {
                    [true, true] => {
                        (then != otherwise && !self.body.values[condition.operands()[0]].is_reference()).then_some(())
                    }
                    [stays_if, _] => {
                        self.add_exit(block, condition, stays_if);
                        Some(())
                    }
                }
            }
            _ => None,
        }
    }

    fn add_exit(&mut self, block: Block, condition: Condition, stays_if: bool) {
        use Role::{Counter, Fixed};
        let [left, right] = [0, 1].map(|side| condition.operands()[side]);
        let step = match (condition, stays_if, self.role(left), self.role(right)) {
            (_, _, Fixed, Fixed) => Step::Holds(condition, stays_if),
            (Condition::Less(..), true, Counter, Fixed) | (Condition::Equal(..), false, Counter, Fixed) => {
                Step::Below { counter: left, limit: right }
            }
            (Condition::Less(..) | Condition::Equal(..), false, Fixed, Counter) => {
                Step::Below { counter: right, limit: left }
            }
            _ => return self.exits.push(Exit { block, condition, leaves_if: !stays_if }),
        };
        self.add_step(step);
    }

    /// Gives the role of the result, or `None` if no vector loop can do this.
    fn add_operation(&mut self, program: &Program, it: &Instruction, is_certain: bool) -> Option<Role> {
        use BinaryOp::{Add, Divide, Multiply, Remainder, ShiftLeft, ShiftRight, ShiftRightUnsigned, Subtract};
        use Role::{Counter, Fixed, Varying};
        let values = &self.body.values;
        let is_fixed = it.op.operands().all(|operand| self.role(operand) == Fixed);
        let usual = if is_fixed { Fixed } else { Varying };
        // The facts may have removed an access's checks, on grounds that hold only for the iterations that really run.
        // So each access gets its own tests, and a check needs no more than an access would.
        match it.op {
            Op::Binary(Divide | Remainder, left, _) if !values[left].is_floating() => None,
            Op::Binary(op, left, right) => match (op, self.role(left), self.role(right)) {
                (_, Fixed, Fixed) => Some(Fixed),
                (Add | Subtract, Counter, Fixed) | (Add, Fixed, Counter) => Some(Counter),
                (ShiftLeft | ShiftRight | ShiftRightUnsigned, _, Counter | Varying) => None,
                // Neither processor multiplies 64-bit lanes.
                (Multiply, ..) if values[left] == Type::Long => None,
                _ => Some(Varying),
            },
            Op::Constant(_) | Op::LoadStatic(_) | Op::Negate(_) => Some(usual),
            Op::Convert(from) => {
                let (from, to) = (values[from], values[it.result?]);
                (is_fixed || from.widened() == Type::Int || from == Type::Long && !to.is_floating()).then_some(usual)
            }
            Op::Intrinsic {
                intrinsic:
                    Intrinsic::FloatToBits
                    | Intrinsic::FloatFromBits
                    | Intrinsic::DoubleToBits
                    | Intrinsic::DoubleFromBits
                    | Intrinsic::SquareRoot,
                ..
            } => Some(usual),
            // No reference varies, since the only phis and elements that may are primitive.
            Op::Load { .. }
            | Op::Length(_)
            | Op::Intrinsic { intrinsic: Intrinsic::ArrayLength, .. }
            | Op::Check(Check::NotNull(_))
                if is_fixed =>
            {
                self.add_step(Step::NotNull(it.op.operands().next()?));
                Some(Fixed)
            }
            Op::Initialize(class) => {
                self.add_step(Step::Initialized(class));
                Some(Fixed)
            }
            Op::Check(Check::InBounds { array, index }) => self.add_index(program, array, index).map(|_| Fixed),
            Op::LoadElement { array, index } if is_fixed => self.add_index(program, array, index).map(|_| Fixed),
            Op::LoadElement { array, index } => self.add_access(program, array, index, it.result?, false),
            Op::StoreElement { array, index, value } if is_certain => {
                self.add_access(program, array, index, value, true)
            }
            _ => None,
        }
    }

    /// Gives the type of the element.
    fn add_index(&mut self, program: &Program, array: Value, index: Value) -> Option<Type> {
        (self.role(array) == Role::Fixed).then_some(())?;
        self.add_step(Step::NotNull(array));
        self.add_step(match self.role(index) {
            Role::Fixed => Step::InBounds { array, index },
            Role::Counter => Step::Within { array, counter: index },
            Role::Varying => return None,
        });
        self.element_of(program, array)
    }

    pub fn element_of(&self, program: &Program, array: Value) -> Option<Type> {
        program.classes[self.body.values[array].class()?].element()
    }

    fn add_access(
        &mut self,
        program: &Program,
        array: Value,
        index: Value,
        value: Value,
        is_store: bool,
    ) -> Option<Role> {
        let element = self.add_index(program, array, index)?;
        let fits = !element.is_reference() && self.role(index) == Role::Counter && self.accesses.len() < MOST_ACCESSES;
        self.accesses.push(Access { array, index, element, value, is_store });
        fits.then_some(Role::Varying)
    }

    /// A batch of elements fills two vectors, or one of bytes. A hash takes more, since each of its vectors must wait
    /// for a multiplication.
    fn choose_width(&mut self) -> Option<()> {
        let smallest = self.accesses.iter().map(|access| bits_of(access.element)).min()?;
        let hashes = self.reductions.iter().any(|reduction| matches!(reduction.kind, Kind::Hash { .. }));
        self.narrowest = smallest.min(32);
        self.lanes = if hashes { 16 } else { (2 * VECTOR_BITS / smallest).min(16) };
        let is_short = |step: &Step| match *step {
            Step::Below { limit, .. } => self.integer(limit).is_some_and(|limit| limit < 2 * i64::from(self.lanes)),
            _ => false,
        };
        (!self.steps.iter().any(is_short)).then_some(())
    }
}
