//! What any `Class` can answer without being listed. The answers grow with the classes that the program reaches.

use skipflow_ir::{self as ir, ClassId, Condition, Constant, MethodId, Op, Origin, Program, Type, Value};
use skipflow_syntax::ast::{ClassKind, Flags};

use super::members::{ENUM, modifiers};
use super::{Classes, PRIMITIVES};
use crate::lower::Lowerer;
use crate::lower::function::Function;
use crate::model::Nesting;

const PUBLIC: u32 = 0x1;
const INTERFACE: u32 = 0x200;
const SYNTHETIC: u32 = 0x1000;
const ANNOTATION: u32 = 0x2000;

pub struct ClassTables {
    /// The types whose `Class` a running program could get hold of.
    obtainable: Classes,
    /// The element types that the application has or could well want arrays of.
    elements: Vec<Type>,
    /// The methods of `Generated` that have been reached, and how many classes were obtainable when each was written.
    reached: Vec<(MethodId, Option<usize>)>,
}

impl ClassTables {
    /// Must be made before the library is lowered.
    pub fn new(lowerer: &Lowerer) -> Self {
        let (program, reflection) = (&lowerer.program, &lowerer.reflection);
        let literal = |op: &Op| if let Op::Constant(Constant::Class(class)) = *op { Some(class) } else { None };
        let mut named: Classes = lowerer.application_operations().filter_map(literal).collect();
        named.extend(reflection.classes.iter().filter(|_| reflection.is_traced));
        let mut elements: Vec<Type> = program.classes.values().filter_map(ir::Class::element).collect();
        elements.extend(named.difference(&reflection.primitives).map(|&class| Type::Class(class)));
        elements.extend(PRIMITIVES);
        Self { obtainable: Classes::default(), elements, reached: Vec::new() }
    }

    pub fn note_class(&mut self, program: &Program, class: ClassId) {
        if !self.obtainable.contains(&class) {
            self.obtainable.extend(program.supertypes(class));
        }
    }

    pub fn note_generated(&mut self, method: MethodId) {
        self.reached.push((method, None));
    }

    /// Writes anew whatever lacks a class, and gives the methods that must be looked at again.
    pub fn update(&mut self, lowerer: &mut Lowerer) -> Vec<MethodId> {
        let mut changed = Vec::new();
        for index in 0..self.reached.len() {
            let (method, written) = &mut self.reached[index];
            let (method, count) = (*method, self.obtainable.len());
            if written.replace(count) != Some(count) && self.write(lowerer, method) {
                changed.push(method);
            }
        }
        if lowerer.reflection.has_primitives() {
            for method in std::mem::take(&mut lowerer.reflection.assuming_no_primitives) {
                lowerer.program.methods[method].body = None;
                changed.push(method);
            }
        }
        changed
    }

    /// False if the method is no table.
    fn write(&self, lowerer: &mut Lowerer, method: MethodId) -> bool {
        let classes = self.obtainable.iter().copied();
        let program = &lowerer.program;
        let elements = classes.clone().filter_map(|class| Some((class, program.classes[class].element()?)));
        match &*program.signature(program.methods[method].selector).name {
            "isPrimitive" => {
                let rows = lowerer.reflection.primitives.intersection(&self.obtainable).map(|&it| (it, ())).collect();
                lowerer.write_class_table(method, rows, |function, (), _| function.code.boolean(true));
            }
            "componentType" => lowerer.write_class_table(method, elements.collect(), |function, element, _| {
                let class = function.lowerer.class_standing_for(Some(element));
                function.class_object(class)
            }),
            "newArray" => {
                let mut elements: Vec<Type> = elements.map(|(_, it)| it).chain(self.elements.clone()).collect();
                elements.sort_unstable();
                elements.dedup();
                let row = |element| (lowerer.class_standing_for(Some(element)), lowerer.program.array_of(element));
                let rows = elements.into_iter().map(row).collect();
                lowerer.write_class_table(method, rows, |function, class, given| {
                    function.code.value(Op::NewArray { class, length: given[0] }, Type::Class(class))
                });
            }
            "unusualModifiers" => {
                let rows = classes.map(|class| (class, lowerer.class_modifiers(class) ^ PUBLIC));
                let rows = rows.filter(|&(_, bits)| bits != 0).collect();
                lowerer.write_class_table(method, rows, |function, bits, _| function.code.int(bits as i32));
            }
            "interfaces" => {
                let rows = classes.map(|class| (class, program.classes[class].interfaces.clone()));
                let rows = rows.filter(|(_, interfaces)| !interfaces.is_empty()).collect();
                let element = Type::Class(lowerer.program.known.class);
                let array = lowerer.program.array_of(element);
                lowerer.write_class_table(method, rows, |function, interfaces, _| {
                    function.array_of(array, &interfaces, |function, &interface| function.class_object(interface))
                });
            }
            _ => return false,
        }
        true
    }
}

impl<'a> Lowerer<'a> {
    /// Writes a method whose first parameter is a `Class`, and picks one of the `rows`. Any other gives zero or null.
    pub(in crate::lower) fn write_class_table<T>(
        &mut self,
        method: MethodId,
        rows: Vec<(ClassId, T)>,
        answer: impl Fn(&mut Function<'_, 'a>, T, &[Value]) -> Value,
    ) {
        self.define(method, None, |function, parameters| {
            for (class, row) in rows {
                let class_object = function.class_object(class);
                let is_wanted = function.code.branch(Condition::Equal(parameters[0], class_object));
                function.code.resume(is_wanted.yes);
                let result = answer(function, row, &parameters[1..]);
                function.return_value(Some(result));
                function.code.resume(is_wanted.no);
            }
            let nothing = function.result_type().map(|ty| function.code.zero(ty));
            function.return_value(nothing);
        });
    }

    fn class_modifiers(&self, id: ClassId) -> u32 {
        let entry = &self.program.classes[id];
        let Some(class) = self.class_symbols[id] else {
            let access = modifiers(Flags::PUBLIC | Flags::PROTECTED | Flags::PRIVATE);
            let closed = modifiers(Flags::ABSTRACT | Flags::FINAL);
            return match entry.kind {
                ir::ClassKind::Array { element: Type::Class(element) } => {
                    self.class_modifiers(element) & access | closed
                }
                _ if self.lambda_methods.contains_key(&id) => modifiers(Flags::FINAL) | SYNTHETIC,
                _ if entry.origin == Origin::Library => PUBLIC | closed,
                ir::ClassKind::Interface => PUBLIC | modifiers(Flags::ABSTRACT) | INTERFACE,
                ir::ClassKind::Abstract => PUBLIC | modifiers(Flags::ABSTRACT),
                _ => PUBLIC,
            };
        };
        let mut bits = modifiers(class.flags);
        if class.nesting == Nesting::TopLevel {
            bits &= !modifiers(Flags::STATIC);
        }
        match class.kind {
            ClassKind::Interface => bits | INTERFACE,
            ClassKind::Annotation => bits | INTERFACE | ANNOTATION,
            ClassKind::Enum if self.world.abstract_methods(class).is_empty() => {
                bits & !modifiers(Flags::ABSTRACT) | ENUM
            }
            ClassKind::Enum => bits | ENUM,
            _ if self.takes_name_and_ordinal(class) => bits | modifiers(Flags::FINAL) | ENUM,
            ClassKind::Class | ClassKind::Record => bits,
        }
    }
}
