//! Guesses what a traced run will ask for.
//!
//! `skipflow trace` compiles and runs the program again whenever it asks for something unlisted, so a guess only saves
//! time. The run reports what it really uses, and so a wrong guess never reaches the file.
//!
//! A class that is *named* is offered with all its members. It is named if it is listed, or if its name stands in a
//! string literal, in a service file or in a listed resource; a wider [`Guess`] names more. Classes that the program
//! merely has objects or literals of are offered too, up to a limit. The JDK is large and seldom reflected on, so of
//! its classes only the named ones count, and the literals of our own library.

use rustc_hash::FxHashSet;
use skipflow_classfile::Role;
use skipflow_ir::{ClassId, Constant, MethodId, Op, Origin, Type};
use skipflow_syntax::ast::ClassKind;

use super::Classes;
use crate::Guess;
use crate::lower::Lowerer;
use crate::reflection_file::Permission;

/// Each class that is offered makes more code reachable, which has more classes. Past this many, only named ones are.
const MOST_GUESSES: usize = 2_000;

#[derive(Default)]
pub struct Guesses {
    offered: Classes,
    has_begun: bool,
    /// How many of the listed resources have been searched for names.
    searched_resources: usize,
}

impl Guesses {
    /// Names the classes that the string literals of a method name.
    pub fn note_texts(&mut self, lowerer: &mut Lowerer, method: MethodId) {
        if !lowerer.is_guessing() {
            return;
        }
        let blocks = lowerer.program.methods[method].body.iter().flat_map(|body| body.blocks.values());
        let mut texts = Vec::new();
        for instruction in blocks.flat_map(|block| &block.instructions) {
            if let Op::Constant(Constant::String(text)) = instruction.op {
                texts.push(lowerer.text_of(text));
            }
        }
        texts.iter().for_each(|text| lowerer.guess_name(text));
    }

    /// Must come before all other guesses, while the listed classes are just those of the files.
    pub fn begin(&mut self, lowerer: &mut Lowerer) {
        if !lowerer.is_guessing() || std::mem::replace(&mut self.has_begun, true) {
            return;
        }
        let guess = lowerer.reflection.guess;
        if guess >= Guess::Neighbours {
            let listed = lowerer.reflection.classes.iter().map(|&class| &lowerer.program.classes[class].name);
            let packages: FxHashSet<&str> = listed.map(|name| package_of(name)).collect();
            let mut classes = lowerer.classes_with_roles();
            classes.retain(|(name, role)| match role {
                // The JDK's API is not made by name, and a package of it such as `java.awt` reaches very much.
                Role::Jdk => !name.starts_with("java") && packages.contains(package_of(name)),
                _ => guess == Guess::Everything || packages.contains(package_of(name)),
            });
            classes.iter().for_each(|(name, _)| lowerer.guess_name(name));
        }
        let world = lowerer.world;
        for name in world.resource_names().into_iter().filter(|name| name.starts_with("META-INF/services/")) {
            world.resource_contents(name).iter().for_each(|bytes| lowerer.guess_names_in(bytes));
        }
    }

    pub fn list(&mut self, lowerer: &mut Lowerer, obtainable: &Classes, literals: &Classes) {
        if !lowerer.is_guessing() {
            return;
        }
        let unsearched = lowerer.reflection.resources.values().skip(self.searched_resources);
        let contents: Vec<Vec<u8>> = unsearched.flatten().cloned().collect();
        self.searched_resources = lowerer.reflection.resources.len();
        contents.iter().for_each(|bytes| lowerer.guess_names_in(bytes));

        let named: Vec<ClassId> = lowerer.reflection.classes.difference(&self.offered).copied().collect();
        named.into_iter().for_each(|class| self.offer(lowerer, class));

        let mut others: Vec<ClassId> = literals.iter().copied().collect();
        others.extend(obtainable.iter().filter(|&&class| !lowerer.is_our_own(class)));
        for class in others {
            let is_of_jdk = lowerer.is_of_jdk_module(class);
            if self.offered.len() < MOST_GUESSES && !is_of_jdk && !self.offered.contains(&class) {
                self.offer(lowerer, class);
            }
        }
    }

    /// Lists a class and its supertypes with all their members. What it inherits from the JDK's modules can only be
    /// queried, since to call all that a subclass of `JFrame` inherits takes most of Swing.
    fn offer(&mut self, lowerer: &mut Lowerer, class: ClassId) {
        if lowerer.reflection.primitives.contains(&class)
            || lowerer.program.classes[class].name.starts_with("skipflow.")
        {
            return;
        }
        for owner in lowerer.program.supertypes(class) {
            if !self.offered.insert(owner) && owner != class {
                continue;
            }
            if !lowerer.program.classes[owner].name.starts_with("skipflow.") {
                lowerer.reflection.classes.insert(owner);
            }
            let is_of_jdk = lowerer.is_of_jdk_module(owner);
            let permission = if is_of_jdk && owner != class { Permission::Query } else { Permission::Use };
            lowerer.declared_members(owner).into_iter().for_each(|member| _ = lowerer.permit(member, permission));
            if !is_of_jdk && !lowerer.is_our_own(owner) && lowerer.is_loadable(owner) {
                lowerer.reflection.allocatable.insert(owner);
            }
        }
    }

    /// For a program that makes proxies: one for each of its own interfaces that it has a literal of.
    pub fn list_proxies(lowerer: &mut Lowerer, literals: &Classes) {
        if !lowerer.is_guessing() {
            return;
        }
        for &class in literals {
            let is_interface = lowerer.class_symbols[class].is_some_and(|it| it.kind == ClassKind::Interface);
            let is_own = !lowerer.is_our_own(class) && !lowerer.is_of_jdk_module(class);
            if is_interface && is_own && lowerer.is_loadable(class) {
                lowerer.list_proxy(vec![class]);
            }
        }
    }
}

fn package_of(class: &str) -> &str {
    class.rsplit_once('.').map_or("", |(package, _)| package)
}

impl Lowerer<'_> {
    fn is_guessing(&self) -> bool {
        self.reflection.is_traced && self.reflection.guess != Guess::Nothing
    }

    /// Lists the class of that name, if there is one whose file can be read.
    fn guess_name(&mut self, name: &str) {
        if !matches!(self.world.shared.compiled.class_path.class(name), Some(Err(_))) {
            let class = self.type_named(name).and_then(Type::class);
            self.reflection.classes.extend(class);
        }
    }

    /// Takes each word with a dot in it for the name of a class, whatever the format of the file.
    fn guess_names_in(&mut self, bytes: &[u8]) {
        let words = bytes.split(|&byte| byte.is_ascii() && !byte.is_ascii_alphanumeric() && !b"._$".contains(&byte));
        let names = words.filter(|word| word.contains(&b'.')).filter_map(|word| str::from_utf8(word).ok());
        names.for_each(|name| self.guess_name(name));
    }

    /// The names of the classes of the application's source, and of the class path.
    fn classes_with_roles(&self) -> Vec<(String, Role)> {
        let mut classes = self.world.shared.compiled.class_path.classes();
        for (id, class) in self.program.classes.iter() {
            if class.origin == Origin::Application && self.class_symbols[id].is_some() {
                classes.push((class.name.clone(), Role::Application));
            }
        }
        classes
    }
}
