//! Makes a program count how often it enters each block, and which receivers its virtual calls have.
//!
//! The counters lie in memory that `Profiler.java` maps, in the order in which the profile lists them. The program also
//! gets a *template*: the profile's text with marks where the numbers go. `Profiler.java` describes both.

use std::fmt::Write as _;

use rustc_hash::FxHashMap;
use skipflow_analysis::{Callees, Facts};
use skipflow_ir::{
    BinaryOp, Block, Body, ClassId, Constant, Dispatch, Instruction, Intrinsic, MethodId, Op, Program, StringId,
    Terminator, Type, Value,
};
use skipflow_source::Span;

use super::text::{HEADING, VERSION};
use super::{bodies, fingerprint, name_of, spelled};
use crate::editor::Editor;

const PROFILER: &str = "skipflow.runtime.Profiler";
/// These run before there are counters, or differ from what they are in other builds.
const UNCOUNTED: [&str; 4] =
    [PROFILER, "skipflow.runtime.Start", "skipflow.runtime.Launcher", "skipflow.runtime.Processor"];

// As in `Profiler.java`.
const CLASSES: i64 = 0x10_0000_0000;
const COUNTERS: i64 = CLASSES + (8 << 20);
const END_OF_COUNTERS: i64 = CLASSES + (127 << 20);
const COUNTER_SIZE: i64 = 8;
const RECEIVERS_SIZE: i64 = 6 * 16;
const IF_RAN: char = '\u{1}';
const COUNT: char = '\u{2}';
const RECEIVERS: char = '\u{3}';

/// The addresses of one method's counters.
struct Counters {
    first_block: i64,
    /// By the block, and the method that the call names.
    calls: FxHashMap<(Block, MethodId), i64>,
}

pub(crate) struct Instrumentation {
    methods: FxHashMap<MethodId, Counters>,
    template: StringId,
    /// Each with the offset of its name in the template.
    classes: Vec<(ClassId, usize)>,
    /// `Profiler.template` and `Profiler.noteReceiver`.
    gives_template: MethodId,
    notes_receiver: MethodId,
}

impl Instrumentation {
    /// `None` if the program has no `Profiler`.
    pub fn plan(program: &mut Program, facts: &Facts, file: &[u8]) -> Option<Self> {
        let profiler = &program.classes[program.class_named(PROFILER)?].methods;
        let named =
            |name| profiler.iter().copied().find(|&it| program.signature(program.methods[it].selector).name == name);
        let (gives_template, notes_receiver) = (named("template")?, named("noteReceiver")?);

        let (mut methods, mut next) = (FxHashMap::default(), COUNTERS);
        let mut text = format!("{HEADING} {VERSION}\n");
        for (method, body) in bodies(program) {
            let class = &*program.classes[program.methods[method].class].name;
            let is_counted = !UNCOUNTED.contains(&class) && !program.is_model(method);
            let Some(method_facts) = facts.method(method).filter(|_| is_counted) else { continue };
            let mut calls = Vec::new();
            for (site, op) in method_facts.live_instructions(body) {
                if let (&Op::Invoke { method, .. }, Callees::Set(_)) = (op, method_facts.callees(site)) {
                    calls.push((site.block, method));
                }
            }
            calls.sort_unstable();
            calls.dedup();
            let first_call = next + COUNTER_SIZE * body.blocks.len() as i64;
            let end = first_call + RECEIVERS_SIZE * calls.len() as i64;
            if end > END_OF_COUNTERS {
                break;
            }
            describe(&mut text, program, method, body, &calls);
            let calls = calls.into_iter().zip((first_call..).step_by(RECEIVERS_SIZE as usize)).collect();
            methods.insert(method, Counters { first_block: std::mem::replace(&mut next, end), calls });
        }

        let mut bytes = [file, b"\0", text.as_bytes(), b"\0"].concat();
        let mut classes = Vec::new();
        // Each class takes two words, and a zero ends them.
        for class in facts.instantiated_types().take((COUNTERS - CLASSES) as usize / 8 - 1) {
            classes.push((class, bytes.len()));
            bytes.extend(spelled(&program.classes[class].name).bytes().chain([0]));
        }
        // A string of Latin-1 characters is stored as their bytes.
        let template = program.intern_string(&bytes.into_iter().map(u16::from).collect::<Vec<_>>());
        Some(Self { methods, template, classes, gives_template, notes_receiver })
    }

    pub fn apply(&self, editor: &mut Editor) {
        if editor.method == self.gives_template {
            return self.supply_template(editor);
        }
        let Some(counters) = self.methods.get(&editor.method) else { return };
        for (block, counter) in editor.body.blocks.keys().zip((counters.first_block..).step_by(COUNTER_SIZE as usize)) {
            let instructions = std::mem::take(&mut editor.body.blocks[block].instructions);
            // The clean-up knows a dead block by its being empty.
            if instructions.is_empty() && editor.body.blocks[block].terminator == Terminator::Unreachable {
                continue;
            }
            let mut writer = Writer { editor, block };
            writer.add_one(counter);
            for instruction in instructions {
                if let Op::Invoke { dispatch: Dispatch::Virtual, method, ref arguments } = instruction.op
                    && let Some(&receivers) = counters.calls.get(&(block, method))
                {
                    let class = writer.address_of_class(intrinsic(Intrinsic::ClassOf, [arguments[0]]));
                    let arguments = [writer.long(receivers), class].into();
                    let op = Op::Invoke { dispatch: Dispatch::Direct, method: self.notes_receiver, arguments };
                    writer.push(Instruction { result: None, op, span: instruction.span });
                }
                writer.push(instruction);
            }
        }
    }

    /// The method gets the template in place of its one literal, and first fills in the table of classes.
    fn supply_template(&self, editor: &mut Editor) {
        let instructions = std::mem::take(&mut editor.body.blocks[Body::start()].instructions);
        let mut writer = Writer { editor, block: Body::start() };
        for (&(class, name), entry) in self.classes.iter().zip((CLASSES..).step_by(8)) {
            let words = [writer.address_of_class(Op::Constant(Constant::Class(class))), writer.long(name as i64)];
            for (word, address) in words.into_iter().zip([entry, entry + 4]) {
                let address = writer.long(address);
                writer.perform(intrinsic(Intrinsic::StoreWord, [address, word]));
            }
        }
        for mut instruction in instructions {
            if let Op::Constant(Constant::String(literal)) = &mut instruction.op {
                *literal = self.template;
            }
            writer.push(instruction);
        }
    }
}

/// Adds a method's lines to the template.
fn describe(text: &mut String, program: &Program, method: MethodId, body: &Body, calls: &[(Block, MethodId)]) {
    _ = write!(text, "{IF_RAN}method {} {:016x}\n  blocks", name_of(program, method), fingerprint(program, body));
    text.extend(std::iter::repeat_n(COUNT, body.blocks.len()).chain(['\n']));
    for &(block, named) in calls {
        _ = write!(text, "{IF_RAN}  call {} {}\n{RECEIVERS}", block.as_u32(), name_of(program, named));
    }
}

fn intrinsic<const N: usize>(intrinsic: Intrinsic, arguments: [Value; N]) -> Op {
    Op::Intrinsic { intrinsic, arguments: arguments.into() }
}

/// Appends instructions to a block.
struct Writer<'a, 'b> {
    editor: &'a mut Editor<'b>,
    block: Block,
}

impl Writer<'_, '_> {
    fn push(&mut self, instruction: Instruction) {
        self.editor.body.blocks[self.block].instructions.push(instruction);
    }

    fn perform(&mut self, op: Op) {
        self.push(Instruction { result: None, op, span: Span::default() });
    }

    fn compute(&mut self, op: Op, ty: Type) -> Value {
        let result = self.editor.body.values.push(ty);
        self.push(Instruction { result: Some(result), op, span: Span::default() });
        result
    }

    fn long(&mut self, number: i64) -> Value {
        self.editor.value_of(Type::Long, Constant::Long(number))
    }

    /// Not atomic: threads that race lose a few counts, which does a profile no harm.
    fn add_one(&mut self, counter: i64) {
        let (address, one) = (self.long(counter), self.long(1));
        let old = self.compute(intrinsic(Intrinsic::LoadLong, [address]), Type::Long);
        let new = self.compute(Op::Binary(BinaryOp::Add, old, one), Type::Long);
        self.perform(intrinsic(Intrinsic::StoreLong, [address, new]));
    }

    /// `op` gives a `Class`.
    fn address_of_class(&mut self, op: Op) -> Value {
        let class = self.compute(op, Type::Class(self.editor.context.program.known.class));
        self.compute(intrinsic(Intrinsic::AddressOf, [class]), Type::Long)
    }
}
