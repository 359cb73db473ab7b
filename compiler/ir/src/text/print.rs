//! Prints declarations.

use cranelift_entity::SecondaryMap;

use super::lookup::Lookup;
use super::print_body::{Line, print_body};
use super::print_snapshot::print_snapshot;
use super::{VERSION, names};
use crate::snapshot::ObjectId;
use crate::{ClassId, ClassKind, MethodId, MethodKind, Origin, Program};

/// Every class, the library's included. [`parse_program`](super::parse_program) reads it back.
pub fn print_program(program: &Program) -> String {
    print_classes(program, &program.classes.keys().collect::<Vec<_>>())
}

/// The application's classes. [`parse`](super::parse) reads them back.
pub fn print_application(program: &Program) -> String {
    let is_application = |&class: &ClassId| program.classes[class].origin == Origin::Application;
    print_classes(program, &program.classes.keys().filter(is_application).collect::<Vec<_>>())
}

/// The version line and these classes. Array types have no declaration, and are left out.
pub fn print_classes(program: &Program, classes: &[ClassId]) -> String {
    let mut printer = Printer { program, lookup: Lookup::default(), text: format!("version {VERSION}\n") };
    let mut objects = SecondaryMap::<ClassId, Vec<ObjectId>>::new();
    program.snapshot.objects.iter().for_each(|(id, object)| objects[object.maker].push(id));
    for &class in classes {
        printer.class(class, &objects[class]);
    }
    printer.text
}

/// One method, as it stands in its class.
pub fn print_method(program: &Program, method: MethodId) -> String {
    let mut printer = Printer { program, lookup: Lookup::default(), text: String::new() };
    printer.method(method, "");
    printer.text
}

/// The lines of a method's body, each with its place there. Empty if it has no body.
pub fn print_lines(program: &Program, method: MethodId) -> Vec<Line> {
    let body = program.methods[method].body.as_ref();
    body.map_or(Vec::new(), |body| print_body(program, &mut Lookup::default(), method, body))
}

struct Printer<'a> {
    program: &'a Program,
    lookup: Lookup,
    text: String,
}

impl Printer<'_> {
    fn class(&mut self, class: ClassId, objects: &[ObjectId]) {
        let program = self.program;
        let data = &program.classes[class];
        let (keyword, before_interfaces) = match data.kind {
            ClassKind::Concrete => ("class", "implements"),
            ClassKind::Abstract => ("abstract class", "implements"),
            ClassKind::Interface => ("interface", "extends"),
            ClassKind::Array { .. } => return,
        };
        let origin = if data.origin == Origin::Library { "library " } else { "" };
        self.text += &format!("\n{origin}{keyword} {}", names::qualified(&data.name));
        if let Some(superclass) = data.superclass.filter(|&superclass| superclass != program.known.object) {
            self.text += &format!(" extends {}", names::class(program, superclass));
        }
        if !data.interfaces.is_empty() {
            let interfaces: Vec<_> = data.interfaces.iter().map(|&class| names::class(program, class)).collect();
            self.text += &format!(" {before_interfaces} {}", interfaces.join(", "));
        }
        if data.fields.is_empty() && data.methods.is_empty() {
            self.text += "\n";
            return;
        }
        self.text += " {\n";
        let guard = data.initializer.map(|initializer| initializer.guard);
        for field in data.fields.iter().filter(|&&field| Some(field) != guard).map(|&field| &program.fields[field]) {
            let modifier = if field.is_static { "static " } else { "" };
            self.text += &format!("  {modifier}{} {}\n", names::ty(program, field.ty), names::member(&field.name));
        }
        for line in print_snapshot(program, class, objects) {
            self.text.extend(["  ", &line, "\n"]);
        }
        for &method in &data.methods {
            if !self.text.ends_with("{\n") {
                self.text += "\n";
            }
            self.method(method, "  ");
        }
        self.text += "}\n";
    }

    fn method(&mut self, method: MethodId, indent: &str) {
        let program = self.program;
        let data = &program.methods[method];
        let signature = program.signature(data.selector);
        let modifier = match data.kind {
            MethodKind::Static => "static ",
            MethodKind::Direct if signature.name != "<init>" => "private ",
            MethodKind::Abstract => "abstract ",
            MethodKind::Virtual if program.classes[data.class].kind == ClassKind::Interface => "default ",
            MethodKind::Direct | MethodKind::Virtual => "",
        };
        let result = data.result.map_or("void".into(), |ty| names::ty(program, ty));
        let parameters: Vec<_> = signature.parameters.iter().map(|&ty| names::ty(program, ty)).collect();
        let name = names::member(&signature.name);
        self.text += &format!("{indent}{modifier}{result} {name}({})", parameters.join(", "));
        if let Some(body) = &data.body {
            self.text += " {\n";
            for line in print_body(program, &mut self.lookup, method, body) {
                self.text.extend([indent, if line.index.is_some() { "    " } else { "  " }, &line.text, "\n"]);
            }
            self.text.extend([indent, "}"]);
        }
        self.text += "\n";
    }
}
