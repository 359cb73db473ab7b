//! What objects, contexts and variables are called.

use rustc_hash::FxHashMap;
use skipflow_analysis::points_to::Place;
use skipflow_analysis::{Allocation, Site};
use skipflow_ir::{Instruction, MethodId, MethodKind, Op, Program, Value};

use crate::places;

pub(crate) struct Names<'a> {
    program: &'a Program,
    /// One `new` can become several instructions, as in a `finally`. The second and later have their number here.
    repeats: FxHashMap<(MethodId, Site), usize>,
}

impl<'a> Names<'a> {
    pub fn new(program: &'a Program) -> Self {
        let (mut counts, mut repeats) = (FxHashMap::<_, usize>::default(), FxHashMap::default());
        for (method, data) in program.methods.iter() {
            for (block, code) in data.body.iter().flat_map(|body| &body.blocks) {
                for (instruction, index) in code.instructions.iter().zip(0..) {
                    let (Op::New(class) | Op::NewArray { class, .. }) = instruction.op else { continue };
                    let position = (program.classes[data.class].file, instruction.span.start);
                    let count =
                        counts.entry((class, if is_built_in(program, method) { Err(method) } else { Ok(position) }));
                    let count = *count.and_modify(|count| *count += 1).or_insert(1);
                    repeats.extend((count > 1).then_some(((method, Site { block, index }), count)));
                }
            }
        }
        Self { program, repeats }
    }

    /// `Cup@Cups.java:3:9`. The literals of a class go by the class alone.
    pub fn object(&self, Allocation { class, site }: Allocation) -> String {
        let class = &self.program.classes[class].name;
        let Some((method, site)) = site else { return class.clone() };
        let number = self.repeats.get(&(method, site)).map(|count| format!("#{count}")).unwrap_or_default();
        if is_built_in(self.program, method) {
            format!("{class}@{}{number}", self.program.method_name(method))
        } else {
            format!("{class}@{}{number}", place(self.program, method, site))
        }
    }

    /// With its heap context, if it has one.
    pub fn object_in(&self, allocation: Allocation, context: &[Place]) -> String {
        let name = self.object(allocation);
        if context.is_empty() { name } else { format!("{name}[{}]", self.context(context).join(", ")) }
    }

    pub fn context(&self, context: &[Place]) -> Vec<String> {
        let name = |element: &Place| match *element {
            Place::Call(method, site) => Some(place(self.program, method, site)),
            Place::Allocation(method, site) => match instruction(self.program, method, site)?.op {
                Op::New(class) | Op::NewArray { class, .. } => {
                    Some(self.object(Allocation { class, site: Some((method, site)) }))
                }
                _ => None,
            },
            Place::Class(class) => Some(self.program.classes[class].name.clone()),
            _ => None,
        };
        context.iter().filter_map(name).collect()
    }
}

/// No editor can open the code of such a method, so its name says more than a place in it.
fn is_built_in(program: &Program, method: MethodId) -> bool {
    let file = program.classes[program.methods[method].class].file;
    file.is_none_or(|file| program.sources[file].name.starts_with("<library>"))
}

pub(crate) fn instruction(program: &Program, method: MethodId, site: Site) -> Option<&Instruction> {
    program.methods[method].body.as_ref()?.blocks[site.block].instructions.get(site.index as usize)
}

/// `FILE:LINE:COLUMN`, or the method's name if it has no source.
pub(super) fn place(program: &Program, method: MethodId, site: Site) -> String {
    let position = instruction(program, method, site).and_then(|it| places::position(program, method, it.span));
    position.unwrap_or_else(|| program.method_name(method))
}

/// The reference variables of a method, `this` first. A second variable called `x` is `x#2`.
pub fn variable_names(program: &Program, method: MethodId) -> Vec<String> {
    variables(program, method).into_iter().map(|(name, _)| name).collect()
}

/// With the values that each takes.
pub(crate) fn variables(program: &Program, method: MethodId) -> Vec<(String, Vec<Value>)> {
    let data = &program.methods[method];
    let Some(body) = &data.body else { return Vec::new() };
    let mut values = vec![Vec::new(); body.variables.len()];
    for mention in body.mentions.iter().filter(|mention| body.values[mention.value].is_reference()) {
        values[mention.variable as usize].push(mention.value);
    }
    let this = body.parameters().first().copied().filter(|_| data.kind != MethodKind::Static);
    let mut variables = Vec::from_iter(this.map(|this| ("this".to_owned(), vec![this])));
    let mut counts = FxHashMap::<&str, usize>::default();
    for (name, values) in body.variables.iter().zip(values).filter(|it| it.0 != "this" && !it.1.is_empty()) {
        let count = *counts.entry(name).and_modify(|count| *count += 1).or_insert(1);
        variables.push((if count == 1 { name.clone() } else { format!("{name}#{count}") }, values));
    }
    // A class file need not name its variables.
    let is_compiled = program.classes[data.class].file.is_some_and(|file| program.sources[file].is_compiled());
    if is_compiled && body.variables.is_empty() {
        let unnamed = body.values.iter().filter(|&(value, ty)| ty.class().is_some() && Some(value) != this);
        variables.extend(unnamed.map(|(value, _)| (value.to_string(), vec![value])));
    }
    variables
}
