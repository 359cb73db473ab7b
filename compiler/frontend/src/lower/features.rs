//! Tells the runtime which costly features a program may use, once it is known which methods can be reached.
//!
//! Each method of `skipflow.runtime.Features` answers `true` in the source, so that the code behind it is lowered. If
//! the program does not use the feature the body becomes `return false`, and the optimiser drops that code.

use cranelift_entity::EntitySet;
use skipflow_ir::{Body, Constant, Intrinsic, MethodId, Op, Program};

use super::Lowerer;

/// The x86-64 numbers of the system calls that open, make, move or delete a file, and of `socket`.
const FILE_CALLS: [i32; 9] = [41, 257, 258, 263, 264, 265, 266, 316, 437];

/// The method that the library calls wherever one thread would not do.
const THREAD_REQUEST: (&str, &str) = ("skipflow.runtime.Threads", "require");

impl Lowerer<'_> {
    pub(super) fn is_request_for_threads(&self, method: MethodId) -> bool {
        self.method_symbols[method].is_some_and(|method| (method.owner.binary_name, method.name) == THREAD_REQUEST)
    }

    /// `reached` holds every method that a run can enter.
    pub(super) fn note_features(&mut self, reached: &EntitySet<MethodId>) -> Vec<MethodId> {
        let program = &self.program;
        let methods_of = |class| program.class_named(class).into_iter().flat_map(|it| &program.classes[it].methods);
        let find = |class, name| {
            let is_named = |method: &MethodId| program.signature(program.methods[*method].selector).name == name;
            methods_of(class).copied().filter(|&method| reached.contains(method)).find(is_named)
        };
        let features = [
            ("usesFiles", reached.iter().any(|method| touches_files(program, method))),
            ("hasWeakReferences", find("java.lang.ref.Reference", "<init>").is_some()),
            ("asksCapacity", find("java.lang.TextBuffer", "capacity").is_some()),
        ];
        let unused = features.into_iter().filter(|&(_, is_used)| !is_used);
        let unused = unused.filter_map(|(name, _)| find("skipflow.runtime.Features", name)).collect();
        self.program.threading.request = find(THREAD_REQUEST.0, THREAD_REQUEST.1);
        unused
    }

    pub(super) fn deny_features(&mut self, features: Vec<MethodId>) {
        for method in features {
            self.define(method, None, |function, _| {
                let answer = function.code.boolean(false);
                function.return_value(Some(answer));
            });
        }
    }
}

/// What start-up code does to prepare for files does not count.
fn touches_files(program: &Program, method: MethodId) -> bool {
    let method = &program.methods[method];
    let class = &program.classes[method.class].name;
    class.starts_with("skipflow.runtime.")
        && class != "skipflow.runtime.Start"
        && method.body.as_ref().is_some_and(makes_file_call)
}

/// A call whose number is not written beside it could be any.
fn makes_file_call(body: &Body) -> bool {
    let instructions = || body.blocks.values().flat_map(|block| &block.instructions);
    instructions().any(|call| {
        let Op::Intrinsic { intrinsic: Intrinsic::SystemCall, arguments } = &call.op else { return false };
        let number = instructions().find(|it| it.result == Some(arguments[0])).map(|it| &it.op);
        !matches!(number, Some(Op::Constant(Constant::Int(number))) if !FILE_CALLS.contains(number))
    })
}
