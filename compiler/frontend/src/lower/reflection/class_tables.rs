//! Keeps the tables of `Generated` in step with the program, as the closure over the library grows.

use skipflow_ir::{self as ir, ClassId, Condition, Constant, MethodId, Op, Program, Terminator, Type};
use skipflow_syntax::ast::ClassKind;

use super::lookups::{Lookups, is_reflective};
use super::native_roots::NATIVE_ROOTS;
use super::tracing::Guesses;
use super::{Classes, PRIMITIVES};
use crate::lower::Lowerer;
use crate::lower::library::GENERATED;

#[derive(Default)]
pub struct ClassTables {
    /// The types whose `Class` a running program could get hold of.
    obtainable: Classes,
    /// The tables that have been reached, each with the [stamp](Self::stamp) that it had when it was written.
    tables: Vec<(MethodId, Option<usize>)>,
    /// The reached methods that have not been looked at. None is, unless the program uses reflection.
    unseen: Vec<MethodId>,
    uses_reflection: bool,
    makes_proxies: bool,
    /// The classes of the reached methods, and their supertypes.
    running: Classes,
    /// The classes of the literals, and of the casts and type tests, in the reached code outside the library.
    literals: Classes,
    tested: Classes,
    /// The literals in the application's own code.
    own_literals: Classes,
    /// The element types that the application has arrays of.
    elements: Vec<Type>,
    /// How many of the obtainable classes have had their service providers listed, once `ServiceLoader` is reached.
    services_listed: Option<usize>,
    lookups: Lookups,
    guesses: Guesses,
}

impl ClassTables {
    /// Must be made before the library is lowered.
    pub fn new(lowerer: &Lowerer) -> Self {
        let elements = lowerer.program.classes.values().filter_map(ir::Class::element).chain(PRIMITIVES).collect();
        Self { elements, ..Self::default() }
    }

    pub fn note_class(&mut self, program: &Program, class: ClassId) {
        if !self.obtainable.contains(&class) {
            self.obtainable.extend(program.supertypes(class));
        }
    }

    pub fn note_method(&mut self, lowerer: &Lowerer, id: MethodId) {
        self.unseen.push(id);
        let Some(method) = lowerer.method_symbols[id].filter(|method| method.owner.file().is_library) else { return };
        self.uses_reflection |= is_reflective(method) || method.name == NATIVE_ROOTS;
        self.makes_proxies |= method.name == "newProxyInstance";
        match method.owner.binary_name {
            GENERATED => self.tables.push((id, None)),
            "java.util.ServiceLoader" => _ = self.services_listed.get_or_insert(0),
            _ => {}
        }
    }

    /// Lists what the code reached so far asks for, and writes anew the tables that lack something. Gives the methods
    /// that must be looked at again.
    pub fn update(&mut self, lowerer: &mut Lowerer) -> Vec<MethodId> {
        if self.uses_reflection {
            self.extend_listing(lowerer);
        }
        let mut changed = Vec::new();
        for index in 0..self.tables.len() {
            let (method, written) = self.tables[index];
            let Some(name) = lowerer.method_symbols[method].map(|method| method.name) else { continue };
            let stamp = Some(self.stamp(lowerer, name));
            self.tables[index].1 = stamp;
            if written != stamp && self.write(lowerer, method, name).is_some() {
                changed.push(method);
            }
        }
        changed.append(&mut lowerer.reflection.written_parts);
        if lowerer.reflection.has_primitives() {
            for method in std::mem::take(&mut lowerer.reflection.assuming_no_primitives) {
                lowerer.program.methods[method].body = None;
                changed.push(method);
            }
        }
        changed
    }

    fn extend_listing(&mut self, lowerer: &mut Lowerer) {
        self.guesses.begin(lowerer);
        for method in std::mem::take(&mut self.unseen) {
            let class = lowerer.program.methods[method].class;
            if !self.running.contains(&class) {
                self.running.extend(lowerer.program.supertypes(class));
            }
            if !lowerer.is_our_own(class) {
                self.note_named_classes(&lowerer.program, method);
                self.lookups.list_for(lowerer, method);
                self.guesses.note_texts(lowerer, method);
            }
        }
        lowerer.list_waiting(|class| self.running.contains(&class) || self.obtainable.contains(&class));
        if let Some(done) = &mut self.services_listed {
            self.obtainable.iter().skip(*done).for_each(|&service| lowerer.list_service(service));
            *done = self.obtainable.len();
        }
        self.guesses.list(lowerer, &self.obtainable, &self.literals);
        if self.makes_proxies {
            Guesses::list_proxies(lowerer, &self.literals);
        }
    }

    fn note_named_classes(&mut self, program: &Program, method: MethodId) {
        for block in program.methods[method].body.iter().flat_map(|body| body.blocks.values()) {
            if let Terminator::If { condition: Condition::InstanceOf(_, class), .. } = block.terminator {
                self.tested.insert(class);
            }
            for instruction in &block.instructions {
                match instruction.op {
                    Op::Constant(Constant::Class(class)) => {
                        self.literals.insert(class);
                        self.own_literals.extend(program.is_application_method(method).then_some(class));
                    }
                    Op::Cast { class, .. } => _ = self.tested.insert(class),
                    _ => {}
                }
            }
        }
    }

    /// A number that grows whenever something does that the table of this name is written from.
    fn stamp(&self, lowerer: &Lowerer, name: &str) -> usize {
        let reflection = &lowerer.reflection;
        match name {
            "construct" | "invoke" | "invokeSpecial" | "getField" | "setField" | "compareAndExchangeField" => {
                reflection.usable_members + reflection.gates.removed
            }
            "getSerialField" | "setSerialField" | "callSerialHook" => reflection.serial_members.len(),
            NATIVE_ROOTS => reflection.native_roots.len(),
            "listedType" => reflection.types.len(),
            "listedMember" | "listedClass" | "listedNumber" | "initializeListed" => reflection.revision(),
            "classNames" => reflection.absent_classes.len(),
            "resource" | "resourceName" | "resourceNames" => reflection.resources.len(),
            _ => {
                reflection.revision()
                    + self.obtainable.len()
                    + self.literals.len()
                    + self.own_literals.len()
                    + self.tested.len()
            }
        }
    }

    /// `None` if the method is no table.
    fn write(&self, lowerer: &mut Lowerer, method: MethodId, name: &str) -> Option<()> {
        let classes = &self.obtainable;
        match name {
            "newArray" => lowerer.write_new_array(method, self.array_elements(lowerer)),
            "listedType" => lowerer.write_numbered_types(method),
            NATIVE_ROOTS => lowerer.write_native_roots(method),
            "initializeListed" => lowerer.write_initializers(method),
            "allocateInstance" => lowerer.write_allocator(method),
            _ => (lowerer.write_class_facts(method, name, classes))
                .or_else(|| lowerer.write_records(method, name))
                .or_else(|| lowerer.write_invoker(method, name))
                .or_else(|| lowerer.write_generics(method, name, classes))
                .or_else(|| lowerer.write_annotations(method, name, classes))
                .or_else(|| lowerer.write_proxies(method, name))
                .or_else(|| lowerer.write_resources(method, name))
                .or_else(|| lowerer.write_serialization(method, name, classes, &self.tested))?,
        }
        Some(())
    }

    /// The element types that the program has or could well want arrays of.
    fn array_elements(&self, lowerer: &Lowerer) -> Vec<Type> {
        let reflection = &lowerer.reflection;
        let arrays = self.obtainable.iter().chain(&reflection.classes).chain(&self.tested);
        let mut elements: Vec<Type> = arrays.filter_map(|&class| lowerer.program.classes[class].element()).collect();
        // A library has many literals and makes arrays of few, but `getAnnotationsByType` does for any annotation.
        let is_annotation = |class| lowerer.class_symbols[class].is_some_and(|it| it.kind == ClassKind::Annotation);
        let literals = self.literals.iter().filter(|&&class| reflection.is_traced || is_annotation(class));
        let named =
            literals.chain(&self.own_literals).chain(reflection.classes.iter().filter(|_| reflection.is_traced));
        elements.extend(named.filter(|&class| !reflection.primitives.contains(class)).map(|&class| Type::Class(class)));
        elements.extend(&self.elements);
        elements
    }
}

impl Lowerer<'_> {
    /// Whether a class is of our class library, or made up by the compiler, and so not of the application or its jars.
    pub(super) fn is_our_own(&self, class: ClassId) -> bool {
        match self.class_symbols[class] {
            Some(symbol) => symbol.file().is_library,
            None => self.program.classes[class].origin == ir::Origin::Library,
        }
    }
}
