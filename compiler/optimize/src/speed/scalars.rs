//! Scalar replacement: the fields of an object that never leaves its method become plain values.

use std::collections::BTreeMap;

use cranelift_entity::{EntitySet, SecondaryMap};
use skipflow_ir::{Block, Body, ClassId, DominatorTree, FieldId, Op, Program, Value};

use super::variable::{Point, Sources, Variable};
use crate::editor::Editor;

/// Each may need a phi at every merge, so this keeps time linear.
const MOST_FIELDS: usize = 96;

/// A result of `new`.
#[derive(Clone, Copy)]
struct Object {
    value: Value,
    class: ClassId,
    block: Block,
}

/// For each value, the object that it is, or is a cast of.
type Objects = SecondaryMap<Value, Option<Object>>;

/// Returns whether it replaced any.
pub(super) fn replace(editor: &mut Editor) -> bool {
    let objects = confined_objects(editor.context.program, editor.body);
    let mut fields = BTreeMap::<(Value, FieldId), Variable>::new();
    for instruction in editor.body.blocks.values().flat_map(|data| &data.instructions) {
        if let Op::Load { object, field } = instruction.op
            && let Some(object) = objects[object].filter(|_| fields.len() < MOST_FIELDS)
        {
            fields.entry((object.value, field)).or_insert(Variable::new(editor.context.program.fields[field].ty));
        }
    }

    let (is_complete, has_any) = (fields.len() < MOST_FIELDS, objects.values().any(Option::is_some));
    let mut unanswered = Vec::new();
    for block in editor.body.blocks.keys().filter(|_| has_any) {
        let mut instructions = std::mem::take(&mut editor.body.blocks[block].instructions);
        for instruction in &instructions {
            let key = |object: Value, field| objects[object].map(|object| (object.value, field));
            match (&instruction.op, instruction.result) {
                (Op::New(_), Some(object)) => {
                    let own = fields.range_mut((object, FieldId::from_u32(0))..).take_while(|(key, _)| key.0 == object);
                    for (&(_, field), variable) in own {
                        variable.assign(Point::End(block), editor.zero(editor.context.program.fields[field].ty));
                    }
                }
                (&Op::Store { object, field, value }, _) => {
                    if let Some(variable) = key(object, field).and_then(|key| fields.get_mut(&key)) {
                        variable.assign(Point::End(block), value);
                    }
                }
                (&Op::Load { object, field }, Some(result)) => {
                    let Some(key) = key(object, field).filter(|key| fields.contains_key(key)) else { continue };
                    match fields[&key].assigned(Point::End(block)) {
                        Some(value) => editor.replace(result, value),
                        None => unanswered.push((result, key, block)),
                    }
                }
                _ => {}
            }
        }
        instructions
            .retain(|it| !matches!(it.op, Op::Store { object, .. } if is_complete && objects[object].is_some()));
        editor.body.blocks[block].instructions = instructions;
    }
    if !unanswered.is_empty() {
        let sources = Sources::of(editor.body);
        for (result, key, block) in unanswered {
            let Some(variable) = fields.get_mut(&key) else { continue };
            let value = variable.read_at_start(editor.body, &sources, block);
            editor.replace(result, value);
        }
    }
    has_any
}

/// Those that are only ever loaded from and stored into.
fn confined_objects(program: &Program, body: &Body) -> Objects {
    let mut objects = Objects::new();
    for (block, data) in body.blocks.iter() {
        for instruction in &data.instructions {
            match (&instruction.op, instruction.result) {
                (&Op::New(class), Some(value)) => objects[value] = Some(Object { value, class, block }),
                (&Op::Assume { value, .. }, Some(result)) if objects[value].is_some() => {
                    objects[result] = objects[value]
                }
                _ => {}
            }
        }
    }
    if objects.is_empty() {
        return objects;
    }

    let mut escaped = EntitySet::new();
    let mut escape = |value: Value| escaped.extend(objects[value].map(|object| object.value));
    let dominators = body.blocks.values().any(|data| data.handler.is_some()).then(|| DominatorTree::new(body));
    for data in body.blocks.values() {
        data.handler.iter().flat_map(|edge| &edge.arguments).copied().for_each(&mut escape);
        data.terminator.operands().into_iter().for_each(&mut escape);
        for instruction in &data.instructions {
            match instruction.op {
                Op::Assume { .. } => {}
                // Code that can never run may take the object for another class.
                Op::Load { object, field } => {
                    if objects[object].is_some_and(|it| !program.is_subclass(it.class, program.fields[field].class)) {
                        escape(object);
                    }
                }
                Op::Store { object, value, .. } => {
                    escape(value);
                    // A handler edge carries the values at the start of its block, and so would miss this one.
                    if let (Some(stored_into), Some(edge), Some(tree)) = (objects[object], &data.handler, &dominators)
                        && tree.end_dominates(stored_into.block, edge.target)
                    {
                        escape(object);
                    }
                }
                ref op => op.operands().for_each(&mut escape),
            }
        }
    }
    for object in objects.values_mut() {
        object.take_if(|object| escaped.contains(object.value));
    }
    objects
}
