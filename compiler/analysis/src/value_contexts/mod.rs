//! Interprocedural data flow analysis in value contexts (Padhye and Khedker, 2013).
//!
//! A method is analysed once for each data flow value that reaches it, so calls that bring the same value share the
//! work, and recursion ends. Flow functions must be monotone and the lattice finite; they need not distribute.
//! An analysis implements [`DataFlow`], and a [`Solver`] runs it. [`signs`] and [`live_statics`] are two examples.
//!
//! This one finds whether an object can have been allocated yet:
//!
//! ```
//! use skipflow_analysis::value_contexts::{DataFlow, Direction, Point, Solver};
//! use skipflow_analysis::{Analysis, Meter, Options};
//! use skipflow_ir::{Instruction, MethodId, Op};
//!
//! struct HasAllocated;
//!
//! impl DataFlow for HasAllocated {
//!     type Value = bool;
//!     const DIRECTION: Direction = Direction::Forward;
//!
//!     fn top(&mut self) -> bool {
//!         false
//!     }
//!     fn meet(&mut self, left: &bool, right: &bool) -> bool {
//!         *left || *right
//!     }
//!     fn instruction(&mut self, _: Point, instruction: &Instruction, value: &bool) -> Option<bool> {
//!         Some(*value || matches!(instruction.op, Op::New(_)))
//!     }
//!     fn call_entry(&mut self, _: Point, call: &Instruction, value: &bool) -> Vec<(MethodId, bool)> {
//!         // The program below has static calls alone.
//!         if let Op::Invoke { method, .. } = call.op { vec![(method, *value)] } else { Vec::new() }
//!     }
//! }
//!
//! let text = "class Main {
//!   static void log() { return }
//!   static void main() { Main.log(); Main.log(); made <- new Main; Main.log(); return }
//! }";
//! let program = skipflow_ir::text::parse_program(text).unwrap();
//! let mut solver = Solver::new(&program, HasAllocated);
//! solver.add_root(program.main.unwrap(), false)?;
//! solver.run(&mut Meter::new(Analysis::Fcpa, &Options::default()))?;
//! let (solution, _) = solver.finish();
//!
//! // Three calls, but two contexts.
//! let logs = solution.contexts().filter(|(_, context)| program.method_name(context.method()) == "Main.log()");
//! assert_eq!(logs.map(|(_, context)| *context.entry()).collect::<Vec<_>>(), [false, true]);
//! # Ok::<(), skipflow_analysis::Error>(())
//! ```

mod backward;
mod forward;
mod layout;
pub mod live_statics;
pub mod signs;
mod solution;
mod solver;
#[cfg(test)]
mod tests;

use std::hash::Hash;

use skipflow_ir::{Block, Edge, Instruction, MethodId, Op, Program, Terminator, Value};

pub use solution::{Context, ContextId, Solution};
pub use solver::Solver;

use crate::{Facts, Site};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From a method's start to its ends. Code that no value reaches is never visited.
    Forward,
    /// From a method's ends to its start. A context has one value for its returns and its throws.
    Backward,
}

/// An instruction in a context. The index past a block's last instruction is its terminator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Point {
    pub context: ContextId,
    pub method: MethodId,
    pub site: Site,
}

/// A way for control to leave a block.
#[derive(Clone, Copy, Debug)]
pub enum Transfer<'a> {
    /// To a label of an `if` or a `switch`.
    Branch(Block),
    Jump(&'a Edge),
    /// From anything that may throw, to the block's handler.
    Catch(&'a Edge),
    Return(Option<Value>),
    /// From anything that may throw, out of the method.
    Unwind,
}

/// A lattice and its flow functions. Each is given the value on one side of its code, and gives that on the other.
///
/// A *call* is an `invoke` or the initialisation of a class. The solver lets a value pass the latter unchanged as
/// well, since an initialiser runs only once.
#[allow(unused_variables)]
pub trait DataFlow {
    type Value: Clone + Eq + Hash;
    const DIRECTION: Direction;

    /// The value that says nothing: meeting it changes no other.
    fn top(&mut self) -> Self::Value;

    fn meet(&mut self, left: &Self::Value, right: &Self::Value) -> Self::Value;

    /// Any instruction but a call. `None` if no value gets through.
    fn instruction(&mut self, at: Point, instruction: &Instruction, value: &Self::Value) -> Option<Self::Value>;

    fn terminator(&mut self, at: Point, terminator: &Terminator, value: &Self::Value) -> Self::Value {
        value.clone()
    }

    /// Where phis and results are assigned.
    fn transfer(&mut self, at: Point, transfer: Transfer<'_>, value: &Self::Value) -> Self::Value {
        value.clone()
    }

    /// The methods that a call can run, each with the value that it is entered with.
    fn call_entry(&mut self, at: Point, call: &Instruction, value: &Self::Value) -> Vec<(MethodId, Self::Value)>;

    /// What the caller learns from the value that a callee is left with.
    fn call_exit(&mut self, at: Point, call: &Instruction, exit: &Self::Value) -> Self::Value {
        exit.clone()
    }

    /// What passes by the callees, to be met with each [`call_exit`](Self::call_exit).
    fn call_local(&mut self, at: Point, call: &Instruction, value: &Self::Value) -> Self::Value {
        self.top()
    }

    /// The [steps](crate::Budget) that the flow functions have taken since this was last asked.
    fn take_steps(&mut self) -> usize {
        0
    }
}

/// The methods that a call can run by the facts of another analysis, for a [`DataFlow`] that builds no call graph.
pub fn callees<'a>(program: &'a Program, facts: &'a Facts, at: Point, call: &Instruction) -> &'a [MethodId] {
    let Some(method) = facts.method(at.method).filter(|method| method.reaches(at.site)) else { return &[] };
    match call.op {
        Op::Initialize(class) if facts.snapshot().has_run(class) => &[],
        Op::Initialize(class) => match &program.classes[class].initializer {
            Some(initializer) => std::slice::from_ref(&initializer.method),
            None => &[],
        },
        _ => facts.targets(method.callees(at.site)),
    }
}

fn is_call(op: &Op) -> bool {
    matches!(op, Op::Invoke { .. } | Op::Initialize(_))
}
