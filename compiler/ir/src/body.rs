//! A method's control flow graph in SSA form.
//!
//! The paper's phis are held as block parameters: each [`Edge`] into a block carries one argument for each.

use cranelift_entity::{EntityRef, EntitySet, PrimaryMap, entity_impl};
use skipflow_source::Span;
use smallvec::{SmallVec, smallvec};

use crate::program::ids;
use crate::{ClassId, Hook, Instruction, Type};

ids! {
    Block "b";
    Value "v";
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Body {
    /// Every block can be reached from the first, which is the only [`BlockKind::Start`].
    pub blocks: PrimaryMap<Block, BlockData>,
    /// Declared types: whatever a value holds at run time is a subtype of its entry.
    pub values: PrimaryMap<Value, Type>,
    /// The names of the application's source variables; empty in the library.
    pub variables: Vec<String>,
    pub mentions: Vec<Mention>,
}

/// A place where the source writes or reads a variable, for reports.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mention {
    /// An index into [`Body::variables`].
    pub variable: u32,
    pub value: Value,
    pub block: Block,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockKind {
    /// Its parameters are the method's, receiver first. No edge leads here.
    Start,
    /// The target of jumps alone. Its parameters are the phis.
    Merge,
    /// A successor of exactly one `if` or `switch`, without parameters.
    Label,
    /// The target of handler edges alone. Its first parameter is the exception; the rest are phis.
    Catch,
}

#[derive(Clone, Debug, PartialEq)]
pub struct BlockData {
    pub kind: BlockKind,
    pub parameters: Vec<Value>,
    pub instructions: Vec<Instruction>,
    pub terminator: Terminator,
    pub terminator_span: Span,
    /// Where any exception thrown in this block goes; `None` leaves the method.
    ///
    /// The edge counts as leaving from the *start* of the block: neither its arguments nor the handler
    /// can see what the block's instructions define.
    pub handler: Option<Edge>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Edge {
    pub target: Block,
    /// One for each of the target's [phis](BlockData::phis).
    pub arguments: Vec<Value>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Terminator {
    Return(Option<Value>),
    Jump(Edge),
    If {
        condition: Condition,
        then: Block,
        otherwise: Block,
    },
    /// On an int. The keys ascend; several may share a label, also with the default.
    Switch {
        value: Value,
        cases: Vec<(i32, Block)>,
        default: Block,
    },
    /// The value is not null.
    Throw(Value),
    /// Control never gets here.
    Unreachable,
}

/// Both operands are references, or have the same [widened](Type::widened) type. A comparison with NaN is false.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Condition {
    Equal(Value, Value),
    Less(Value, Value),
    /// For floating point alone, where it is not the inverse of `<`.
    LessOrEqual(Value, Value),
    /// False for null.
    InstanceOf(Value, ClassId),
}

impl Condition {
    pub fn operands_mut(&mut self) -> SmallVec<[&mut Value; 2]> {
        match self {
            Self::Equal(left, right) | Self::Less(left, right) | Self::LessOrEqual(left, right) => {
                smallvec![left, right]
            }
            Self::InstanceOf(value, _) => smallvec![value],
        }
    }

    pub fn operands(self) -> SmallVec<[Value; 2]> {
        match self {
            Self::Equal(left, right) | Self::Less(left, right) | Self::LessOrEqual(left, right) => {
                smallvec![left, right]
            }
            Self::InstanceOf(value, _) => smallvec![value],
        }
    }
}

impl Terminator {
    /// May list a block of a `switch` more than once.
    pub fn successors(&self) -> SmallVec<[Block; 2]> {
        match self {
            Self::Return(_) | Self::Throw(_) | Self::Unreachable => SmallVec::new(),
            Self::Jump(edge) => smallvec![edge.target],
            Self::If { then, otherwise, .. } => smallvec![*then, *otherwise],
            Self::Switch { cases, default, .. } => cases.iter().map(|&(_, block)| block).chain([*default]).collect(),
        }
    }

    pub fn successors_mut(&mut self) -> SmallVec<[&mut Block; 2]> {
        match self {
            Self::Return(_) | Self::Throw(_) | Self::Unreachable => SmallVec::new(),
            Self::Jump(edge) => smallvec![&mut edge.target],
            Self::If { then, otherwise, .. } => smallvec![then, otherwise],
            Self::Switch { cases, default, .. } => cases.iter_mut().map(|(_, block)| block).chain([default]).collect(),
        }
    }

    pub fn operands(&self) -> SmallVec<[Value; 2]> {
        match self {
            Self::Return(None) | Self::Unreachable => SmallVec::new(),
            Self::Return(Some(value)) | Self::Throw(value) | Self::Switch { value, .. } => smallvec![*value],
            Self::Jump(edge) => edge.arguments.iter().copied().collect(),
            Self::If { condition, .. } => condition.operands(),
        }
    }

    pub fn operands_mut(&mut self) -> SmallVec<[&mut Value; 2]> {
        match self {
            Self::Return(None) | Self::Unreachable => SmallVec::new(),
            Self::Return(Some(value)) | Self::Throw(value) | Self::Switch { value, .. } => smallvec![value],
            Self::Jump(edge) => edge.arguments.iter_mut().collect(),
            Self::If { condition, .. } => condition.operands_mut(),
        }
    }

    /// The runtime method that compiled code calls for this terminator.
    pub fn hook(&self) -> Option<Hook> {
        matches!(self, Self::Throw(_)).then_some(Hook::Unwind)
    }
}

impl BlockData {
    pub fn new(kind: BlockKind) -> Self {
        Self {
            kind,
            parameters: Vec::new(),
            instructions: Vec::new(),
            terminator: Terminator::Unreachable,
            terminator_span: Span::default(),
            handler: None,
        }
    }

    /// The parameters that incoming edges supply.
    pub fn phis(&self) -> &[Value] {
        match self.kind {
            BlockKind::Start | BlockKind::Label => &[],
            BlockKind::Merge => &self.parameters,
            BlockKind::Catch => self.parameters.get(1..).unwrap_or_default(),
        }
    }

    /// The handler, if any, and the terminator's successors.
    pub fn successors(&self) -> impl DoubleEndedIterator<Item = Block> + use<> {
        self.handler.as_ref().map(|edge| edge.target).into_iter().chain(self.terminator.successors())
    }

    pub fn may_throw(&self) -> bool {
        matches!(self.terminator, Terminator::Throw(_)) || self.instructions.iter().any(|i| i.op.may_throw())
    }
}

impl Body {
    pub fn start() -> Block {
        Block::new(0)
    }

    pub fn parameters(&self) -> &[Value] {
        &self.blocks[Self::start()].parameters
    }

    /// The values that are an operand of anything.
    pub fn used_values(&self) -> EntitySet<Value> {
        let mut used = EntitySet::with_capacity(self.values.len());
        let mut note = |value| _ = used.insert(value);
        for data in self.blocks.values() {
            data.handler.iter().flat_map(|edge| &edge.arguments).copied().for_each(&mut note);
            data.instructions.iter().for_each(|instruction| instruction.op.operands().for_each(&mut note));
            data.terminator.operands().into_iter().for_each(&mut note);
        }
        used
    }

    /// The blocks that can be reached, each after those that dominate it.
    pub fn reverse_postorder(&self) -> Vec<Block> {
        let mut order = Vec::with_capacity(self.blocks.len());
        let mut seen = EntitySet::with_capacity(self.blocks.len());
        let successors = |block: Block| {
            let data = &self.blocks[block];
            // The last one visited comes first in the result: `then`, `else`, and only then the handler.
            data.handler.iter().map(|edge| edge.target).chain(data.terminator.successors().into_iter().rev())
        };
        let mut stack = vec![(Self::start(), successors(Self::start()))];
        seen.insert(Self::start());
        while let Some((block, rest)) = stack.last_mut() {
            match rest.next() {
                Some(next) if seen.insert(next) => stack.push((next, successors(next))),
                Some(_) => {}
                None => {
                    order.push(*block);
                    stack.pop();
                }
            }
        }
        order.reverse();
        order
    }
}
