//! Prints the snapshot of an optimised program, as comments: the text form cannot state one.

use cranelift_entity::EntityRef;

use super::print_body::constant;
use crate::snapshot::{Datum, ObjectId};
use crate::{ClassId, Program, Type};

/// What the initialiser of `class` left behind, which includes `objects`. Empty unless that ran at build time.
pub(super) fn print_snapshot(program: &Program, class: ClassId, objects: &[ObjectId]) -> Vec<String> {
    let snapshot = &program.snapshot;
    if !snapshot.has_run(class) {
        return Vec::new();
    }
    let show = |datum: Datum, ty: Type| match datum {
        Datum::Constant(value) => constant(program, value, ty),
        Datum::Object(object) => format!("#{}", object.index()),
    };
    let assignment = |field, datum| {
        let field = &program.fields[field];
        format!("{} = {}", field.name, show(datum, field.ty))
    };
    let mut lines = vec!["// Initialised at build time.".to_owned()];
    let guard = program.classes[class].initializer.map(|initializer| initializer.guard);
    for &field in program.classes[class].fields.iter().filter(|&&field| Some(field) != guard) {
        lines.extend(snapshot.statics.get(&field).map(|&datum| format!("// {}", assignment(field, datum))));
    }
    for &id in objects {
        let (object, class) = (&snapshot.objects[id], &program.classes[snapshot.objects[id].class]);
        let contents: Vec<String> = match class.element() {
            Some(ty) => object.elements.iter().map(|&datum| show(datum, ty)).collect(),
            None => object.fields.iter().map(|&(field, datum)| assignment(field, datum)).collect(),
        };
        lines.push(format!("// #{} = {} {{{}}}", id.index(), class.name, contents.join(", ")));
    }
    lines
}
