//! The base language of the SkipFlow paper (appendix B.1), extended with what Java needs:
//! statics, arrays, arithmetic, casts and exceptions.
//!
//! Java has too many constructs for every analysis to know them all. So the front end reduces a program to this small
//! language, and all later phases read only that. A `Program` is flat tables of classes, fields and methods, which
//! refer to one another by number. A method's `Body` is a graph of blocks in SSA form, which means that each value is
//! defined exactly once. In the text form, `if (x > 10) m(); else f();` is:
//!
//! ```text
//!   ten <- 10
//!   if ten < x then l1 else l2
//! label l1
//!   Figure4.m()
//!   jump done
//! label l2
//!   Figure4.f()
//!   jump done
//! merge [] done
//! ```
//!
//! Each side of a branch begins with a `label`, and paths meet only at a `merge`. That gives SkipFlow a place for what
//! a condition tells about its operands, and for the predicate of each block.
//!
//! Beside the data stand three tools: `text` prints and parses it, `verify` checks its rules, and `interpret` runs it.
//! `docs/ssa.md` is the language's reference.

mod body;
mod dominators;
mod frames;
mod gaps;
mod hierarchy;
mod hook;
mod instruction;
mod intrinsic;
mod program;
mod references;
mod threads;
mod tuning;
mod typing;

pub mod arithmetic;
pub mod interpret;
pub mod snapshot;
pub mod text;
pub mod verify;

pub use body::{Block, BlockData, BlockKind, Body, Condition, Edge, Mention, Terminator, Value};
pub use dominators::DominatorTree;
pub use gaps::Gap;
pub use hook::Hook;
pub use instruction::{BinaryOp, Check, Constant, Dispatch, Instruction, Op};
pub use intrinsic::Intrinsic;
pub use program::{
    Class, ClassId, ClassKind, Field, FieldId, FrameName, Initializer, KnownClasses, Method, MethodId, MethodKind,
    Origin, Program, Selector, Signature, StringId, Type,
};
pub use threads::{Atomic, AtomicUpdate, AtomicVariable, Primitive, Threading};
pub use tuning::{Place, Tuning};
