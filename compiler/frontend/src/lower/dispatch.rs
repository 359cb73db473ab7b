//! Declares what a virtual call needs to find its target in a class: the overriding method, and a bridge to it
//! where erasure has made the two differ.

use skipflow_ir::{self as ir, ClassId, Dispatch, MethodId, MethodKind};

use super::Lowerer;
use crate::model::{Class, Method};

impl<'a> Lowerer<'a> {
    /// The method that a virtual call of `called` runs on an object of exactly `class`.
    pub(super) fn resolve(&mut self, class: ClassId, called: MethodId) -> Option<MethodId> {
        match (self.class_symbols[class], self.method_symbols[called]) {
            (Some(symbol), Some(method)) => self.declare_implementation(symbol, method),
            (Some(_), None) => {}
            (None, _) => self.declare_inherited(class, called),
        }
        self.program.resolve(class, self.program.methods[called].selector)
    }

    fn declare_implementation(&mut self, class: &'a Class<'a>, called: &'a Method<'a>) {
        let Some(method) = self.world.implementation(class, called) else { return };
        let (called_id, target) = (self.method(called), self.method(method));
        if method.is_abstract() {
            return;
        }
        // The target's own class has the bridge, for all its heirs, if it knows of the called method.
        let home = if self.world.is_subclass(method.owner, called.owner) { method.owner } else { class };
        let home = self.class(home);
        self.bridge(home, called_id, target);
    }

    /// For an array, a lambda or a class of a `.ssa` file, which inherit from classes with Java source.
    fn declare_inherited(&mut self, class: ClassId, called: MethodId) {
        let world = self.world;
        let signature = self.program.signature(self.program.methods[called].selector).clone();
        let implemented = self.lambda_methods.get(&class).copied().unwrap_or_default();
        for supertype in self.program.supertypes(class) {
            let Some(symbol) = self.class_symbols[supertype] else { continue };
            match self.method_symbols[called].filter(|method| world.is_subclass(symbol, method.owner)) {
                Some(method) if world.implementation(symbol, method).is_some_and(|it| implemented.contains(&it)) => {
                    if self.program.classes[class].interfaces.contains(&supertype) {
                        return self.bridge(class, called, self.program.classes[class].methods[0]);
                    }
                }
                Some(method) => self.declare_implementation(symbol, method),
                None => {
                    for &namesake in world.methods_named(symbol, &signature.name).iter() {
                        if namesake.is_virtual() && namesake.arity == signature.parameters.len() {
                            self.method(namesake);
                        }
                    }
                }
            }
        }
    }

    /// Makes a call of `called` on an object of `home` run `target`, if it would not do so as it is.
    fn bridge(&mut self, home: ClassId, called: MethodId, target: MethodId) {
        let program = &mut self.program;
        let ir::Method { selector, result, .. } = program.methods[called];
        let is_narrow_enough = |program: &ir::Program, method: MethodId| {
            program.methods[method].result.zip(result).is_none_or(|(given, wanted)| program.is_subtype(given, wanted))
        };
        if program.methods[target].selector == selector && is_narrow_enough(program, target) {
            return;
        }
        let result = if is_narrow_enough(program, target) { program.methods[target].result } else { result };
        let bridge = match program.declared_method(home, selector) {
            Some(bridge) if self.bridges.contains(&bridge) && !is_narrow_enough(program, bridge) => {
                program.methods[bridge].result = result;
                bridge
            }
            Some(_) => return,
            None => {
                let is_at_home = program.methods[target].class == home;
                let span = if is_at_home { program.methods[target].span } else { program.classes[home].span };
                let kind = MethodKind::Virtual;
                program.add_method(ir::Method { class: home, selector, result, kind, body: None, span })
            }
        };
        self.bridges.insert(bridge);
        // Each class that overrides the target gets a bridge of its own, so the call can be direct.
        self.define(bridge, None, |function, parameters| {
            let result = function.invoke(Dispatch::Direct, target, parameters);
            function.return_value(result);
        });
    }
}
