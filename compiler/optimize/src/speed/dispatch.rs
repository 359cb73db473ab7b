//! Turns a virtual call with few targets into type tests and direct calls, which can then be inlined.
//!
//! The world is closed, so the last target needs no test and no virtual call remains.

use std::cmp::Reverse;

use cranelift_entity::{EntitySet, SecondaryMap};
use skipflow_analysis::Facts;
use skipflow_ir::{
    Block, BlockData, BlockKind, Body, ClassId, ClassKind, Condition, Constant, Dispatch, Instruction, Intrinsic,
    MethodId, Op, Program, Terminator, Type, Value,
};
use skipflow_source::Span;

use super::inner_loop::jump;
use crate::Code;
use crate::profile::is_rare;
use crate::specialize::VirtualCalls;

const MOST_TARGETS: usize = 3;
/// A larger set of targets is not searched for those that fit the receiver.
const MOST_CANDIDATES: usize = 24;

pub(super) struct Binder<'a> {
    pub program: &'a Program,
    pub facts: &'a Facts,
    /// The methods that would be inlined. Tests pay only if they lead to one of these.
    pub small_methods: EntitySet<MethodId>,
    pub hot_count: u64,
}

/// One of the calls that take the place of a virtual one.
pub(crate) struct Arm {
    /// `None` for the virtual call itself, which can only come last.
    pub target: Option<MethodId>,
    /// The receiver must be of just this class. Otherwise any instance of the target's class will do.
    pub exact_class: Option<ClassId>,
    pub span: Span,
}

/// The most that a body shows of a reference's class.
#[derive(Clone, Copy)]
enum Shown {
    Exactly(ClassId),
    /// It is a cast of this value.
    Cast(Value),
}

impl Binder<'_> {
    /// Returns whether it changed any call.
    pub fn bind(&self, Code { body, virtual_calls, places, .. }: &mut Code) -> bool {
        let mut shown = SecondaryMap::<Value, Option<Shown>>::new();
        let mut has_changed = false;
        for block in body.blocks.keys().filter(|_| !virtual_calls.is_empty()) {
            let mut current = block;
            for instruction in std::mem::take(&mut body.blocks[block].instructions) {
                if let Some(result) = instruction.result {
                    shown[result] = match instruction.op {
                        Op::New(class) => Some(Shown::Exactly(class)),
                        Op::Constant(Constant::String(_)) => Some(Shown::Exactly(self.program.known.string)),
                        Op::Cast { value, .. } | Op::Assume { value, .. } => shown[value].or(Some(Shown::Cast(value))),
                        _ => None,
                    };
                }
                let targets = match instruction.op {
                    Op::Invoke { dispatch: Dispatch::Virtual, method, ref arguments } => {
                        self.targets(body, virtual_calls, method, arguments[0], shown[arguments[0]])
                    }
                    _ => None,
                };
                let span = instruction.span;
                let targets = targets.filter(|it| it.len() <= 1 || !is_rare(places.count(span), self.hot_count));
                has_changed |= targets.is_some();
                let arm = |target| Arm { target: Some(target), exact_class: None, span };
                match targets.map(|targets| targets.into_iter().map(arm).collect::<Vec<_>>()) {
                    Some(arms) => current = test_and_call(self.program, body, current, &instruction, &arms),
                    None => body.blocks[current].instructions.push(instruction),
                }
            }
        }
        has_changed
    }

    /// In the order of testing: a method comes before those that it could override.
    fn targets(
        &self,
        body: &Body,
        calls: &VirtualCalls,
        named: MethodId,
        receiver: Value,
        shown: Option<Shown>,
    ) -> Option<Vec<MethodId>> {
        let (program, selector) = (self.program, self.program.methods[named].selector);
        let sets = calls.iter().filter(|call| call.0 == named).map(|(_, callees)| self.facts.targets(callees));
        let original = match shown {
            Some(Shown::Exactly(class)) => {
                let target = program.resolve(class, selector)?;
                return sets.flatten().any(|&it| it == target).then(|| vec![target]);
            }
            Some(Shown::Cast(original)) => original,
            None => receiver,
        };
        let mut targets = Vec::new();
        for set in sets {
            targets.extend(Some(set).filter(|set| set.len() <= MOST_CANDIDATES)?);
        }
        let is_interface = |class: ClassId| program.classes[class].kind == ClassKind::Interface;
        let bounds = [receiver, original].map(|value| body.values[value].class());
        for bound in bounds.into_iter().flatten().filter(|&bound| !is_interface(bound)) {
            targets.retain(|&target: &MethodId| {
                let class = program.methods[target].class;
                is_interface(class) || program.is_subclass(class, bound) || program.is_subclass(bound, class)
            });
        }
        targets.sort_by_cached_key(|&target| {
            let class = program.methods[target].class;
            (is_interface(class), Reverse(program.supertypes(class).len()), target)
        });
        targets.dedup();
        let pays = targets.len() == 1 || targets.iter().any(|&target| self.small_methods.contains(target));
        (targets.len() <= MOST_TARGETS && pays).then_some(targets)
    }
}

/// Appends the call to `block`, and returns the block that takes over what was to follow it. The last arm has no test.
pub(crate) fn test_and_call(
    program: &Program,
    body: &mut Body,
    mut block: Block,
    call: &Instruction,
    arms: &[Arm],
) -> Block {
    let data = &mut body.blocks[block];
    let blank = |kind| BlockData { handler: data.handler.clone(), ..BlockData::new(kind) };
    let (label, merge) = (blank(BlockKind::Label), blank(BlockKind::Merge));
    let terminator = std::mem::replace(&mut data.terminator, Terminator::Unreachable);
    let (parameters, terminator_span) = (Vec::from_iter(call.result), data.terminator_span);
    let after = body.blocks.push(BlockData { parameters, terminator, terminator_span, ..merge });
    for (position, &Arm { target, exact_class, span }) in arms.iter().enumerate() {
        let append = |body: &mut Body, block: Block, op: Op, ty: Type| {
            let result = body.values.push(ty);
            body.blocks[block].instructions.push(Instruction { result: Some(result), op, span });
            result
        };
        let (mut op, mut caller) = (call.op.clone(), block);
        if let Some(method) = target {
            let class = program.methods[method].class;
            let mut arguments: Box<[Value]> = call.op.operands().collect();
            let value = arguments[0];
            if let Some(next) = arms.get(position + 1) {
                let condition = exact_class.map_or(Condition::InstanceOf(value, class), |exact| {
                    let class_of = Op::Intrinsic { intrinsic: Intrinsic::ClassOf, arguments: [value].into() };
                    let [actual, wanted] = [class_of, Op::Constant(Constant::Class(exact))]
                        .map(|op| append(body, block, op, Type::Class(program.known.class)));
                    Condition::Equal(actual, wanted)
                });
                let [then, otherwise] = [span, next.span]
                    .map(|span| body.blocks.push(BlockData { terminator_span: span, ..label.clone() }));
                body.blocks[block].terminator = Terminator::If { condition, then, otherwise };
                (caller, block) = (then, otherwise);
            }
            arguments[0] = append(body, caller, Op::Assume { value, class }, Type::Class(class));
            op = Op::Invoke { dispatch: Dispatch::Direct, method, arguments };
        }
        let result = call.result.map(|result| body.values.push(body.values[result]));
        body.blocks[caller].instructions.push(Instruction { result, op, span });
        body.blocks[caller].terminator = jump(after, Vec::from_iter(result));
    }
    after
}
