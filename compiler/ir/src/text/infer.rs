//! The types that a text may leave out.

use cranelift_entity::{EntitySet, SecondaryMap};

use crate::{Body, Constant, MethodId, Op, Program, Terminator, Type, Value};

/// A common supertype, as near as one type can be. If there is none it gives `left`, and the verifier objects.
pub(super) fn join(program: &Program, left: Type, right: Type) -> Type {
    match (left, right) {
        _ if program.is_subtype(right, left) => left,
        _ if program.is_subtype(left, right) => right,
        (Type::Class(left), Type::Class(right)) => {
            let object = program.known.object;
            let mut candidates = program.superclasses(left).chain(program.supertypes(left));
            Type::Class(
                candidates.find(|&class| class != object && program.is_subclass(right, class)).unwrap_or(object),
            )
        }
        _ if left.widened() == right.widened() => left.widened(),
        _ => left,
    }
}

/// The paper writes booleans as 0 and 1. So where a small type is needed, it is given to the `flexible` literals
/// that fit it, and to the phis in between.
pub(super) fn narrow_literals(program: &Program, method: MethodId, body: &mut Body, flexible: &EntitySet<Value>) {
    let mut needs: Vec<(Value, Type)> = Vec::new();
    let mut literals: SecondaryMap<Value, Option<i32>> = SecondaryMap::new();
    let mut inputs: SecondaryMap<Value, Vec<Value>> = SecondaryMap::new();
    for block in body.blocks.values() {
        for instruction in &block.instructions {
            match (&instruction.op, instruction.result) {
                (&Op::Constant(Constant::Int(number)), Some(result)) => literals[result] = Some(number),
                (&(Op::Store { field, value, .. } | Op::StoreStatic { field, value }), _) => {
                    needs.push((value, program.fields[field].ty));
                }
                (&Op::StoreElement { array, value, .. }, _) => {
                    needs.extend(program.element_type(body.values[array]).map(|ty| (value, ty)));
                }
                (Op::Invoke { method, arguments, .. }, _) => {
                    needs.extend(arguments.iter().copied().zip(program.parameter_types(*method)));
                }
                _ => {}
            }
        }
        let mut jump = None;
        match &block.terminator {
            Terminator::Return(value) => needs.extend(value.zip(program.methods[method].result)),
            Terminator::Jump(edge) => jump = Some(edge),
            _ => {}
        }
        for edge in block.handler.iter().chain(jump) {
            for (&phi, &argument) in body.blocks[edge.target].phis().iter().zip(&edge.arguments) {
                inputs[phi].push(argument);
                needs.push((argument, body.values[phi]));
            }
        }
    }
    while let Some((value, ty)) = needs.pop() {
        let fits = ty != Type::Int && ty.holds(literals[value].unwrap_or_default().into());
        if fits && body.values[value] == Type::Int && flexible.contains(value) {
            body.values[value] = ty;
            needs.extend(inputs[value].iter().map(|&input| (input, ty)));
        }
    }
}
