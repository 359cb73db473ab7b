//! All that a program means, but for numbering and spans, described without the printer's help.

use std::collections::{BTreeMap, HashMap};

use skipflow_ir::{Body, Program};

pub fn outline(program: &Program) -> BTreeMap<String, Vec<String>> {
    let mut names: HashMap<String, String> = HashMap::new();
    names.extend(program.classes.iter().map(|(id, class)| (id.to_string(), class.name.clone())));
    names.extend(program.methods.keys().map(|id| (id.to_string(), program.method_name(id))));
    for (id, field) in &program.fields {
        names.insert(id.to_string(), format!("{}.{}", program.classes[field.class].name, field.name));
    }

    let mut outline = BTreeMap::new();
    let mut add = |id: String, lines: Vec<String>| {
        outline.insert(names[&id].clone(), lines.iter().map(|line| rename(line, &names)).collect());
    };
    for (id, class) in program.classes.iter().filter(|(_, class)| class.element().is_none()) {
        let facts = (class.kind, class.origin, class.superclass, &class.interfaces, class.initializer);
        add(id.to_string(), vec![format!("{facts:?}")]);
    }
    for (id, field) in &program.fields {
        add(id.to_string(), vec![format!("{:?}", (field.ty, field.is_static))]);
    }
    for (id, method) in &program.methods {
        let mut lines = vec![format!("{:?}", (method.kind, method.result))];
        lines.extend(method.body.iter().flat_map(|body| describe(program, body)));
        add(id.to_string(), lines);
    }
    outline
}

fn describe(program: &Program, body: &Body) -> Vec<String> {
    let mut names = HashMap::new();
    let mut lines = Vec::new();
    for block in body.reverse_postorder() {
        let data = &body.blocks[block];
        names.insert(block.to_string(), format!("#{}", names.len()));
        for value in data.parameters.iter().copied().chain(data.instructions.iter().filter_map(|it| it.result)) {
            names.insert(value.to_string(), format!("#{}:{:?}", names.len(), body.values[value]));
        }
        lines.push(format!("{:?}", (block, data.kind, &data.parameters, &data.handler)));
        for instruction in &data.instructions {
            if let skipflow_ir::Op::Constant(skipflow_ir::Constant::String(string)) = instruction.op {
                names.insert(string.to_string(), format!("{:?}", program.string(string)));
            }
            lines.push(format!("{:?}", (instruction.result, &instruction.op)));
        }
        lines.push(format!("{:?}", data.terminator));
    }
    lines.iter().map(|line| rename(line, &names)).collect()
}

/// Replaces the words that are ids, such as `class7`.
fn rename(line: &str, names: &HashMap<String, String>) -> String {
    let is_separator = |c: char| !c.is_alphanumeric();
    let pieces =
        line.split_inclusive(is_separator).map(|piece| piece.split_at(piece.trim_end_matches(is_separator).len()));
    pieces.flat_map(|(word, separator)| [names.get(word).map_or(word, String::as_str), separator]).collect()
}
