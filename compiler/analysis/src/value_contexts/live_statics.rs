//! A backward analysis: the application's static fields that may be read before they are next written.
//! A store to a field that is not live is of no use.

use std::collections::BTreeSet;

use skipflow_ir::{FieldId, Instruction, MethodId, Op, Origin, Program};

use super::{DataFlow, Direction, Point, Solution, Solver, callees};
use crate::{Error, Facts, Meter};

const STEPS_PER_FIELD: usize = 20;

pub type Fields = BTreeSet<FieldId>;

/// Analyses what `root` runs, following the calls that `facts` allows. Nothing is live once `root` has ended.
pub fn analyze(program: &Program, facts: &Facts, root: MethodId, meter: &mut Meter) -> Result<Solution<Fields>, Error> {
    let mut solver = Solver::new(program, LiveStatics { program, facts, steps: 0 });
    solver.add_root(root, Fields::new())?;
    solver.run(meter)?;
    Ok(solver.finish().0)
}

struct LiveStatics<'a> {
    program: &'a Program,
    facts: &'a Facts,
    steps: usize,
}

impl DataFlow for LiveStatics<'_> {
    type Value = Fields;
    const DIRECTION: Direction = Direction::Backward;

    fn top(&mut self) -> Fields {
        Fields::new()
    }

    fn meet(&mut self, left: &Fields, right: &Fields) -> Fields {
        self.steps += (left.len() + right.len()) * STEPS_PER_FIELD;
        left | right
    }

    fn instruction(&mut self, _: Point, instruction: &Instruction, after: &Fields) -> Option<Fields> {
        let mut before = after.clone();
        let origin = |field: FieldId| self.program.classes[self.program.fields[field].class].origin;
        match instruction.op {
            Op::LoadStatic(field) if origin(field) == Origin::Application => before.insert(field),
            Op::StoreStatic { field, .. } => before.remove(&field),
            _ => false,
        };
        Some(before)
    }

    fn call_entry(&mut self, at: Point, call: &Instruction, after: &Fields) -> Vec<(MethodId, Fields)> {
        callees(self.program, self.facts, at, call).iter().map(|&callee| (callee, after.clone())).collect()
    }

    fn take_steps(&mut self) -> usize {
        std::mem::take(&mut self.steps)
    }
}
