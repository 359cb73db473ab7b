//! Makes a program smaller with the facts of an analysis, never asking which analysis gave them.

use skipflow_analysis::Facts;
use skipflow_ir::Program;

/// Gives a program that behaves the same. `facts` must be the result of analysing `program`.
pub fn optimize(mut program: Program, facts: &Facts) -> Program {
    for (method, data) in program.methods.iter_mut() {
        if !facts.is_reachable(method) {
            data.body = None;
        }
    }
    program
}
