//! Keeps what a constant lookup in the JDK's modules lists from being reachable unless that lookup is.
//!
//! Swing has `SystemColor.class.getField(name)` somewhere. That lists `SystemColor`, whose initialiser starts the whole
//! toolkit. The tables are shared, so any other use of reflection would then reach the toolkit, even under an analysis
//! that finds all of Swing dead.
//!
//! So a class that only such lookups list gets a *gate*: a made-up class with one object, which each of those lookups
//! makes before it runs. The tables use the listed class only through virtual calls on that object:
//!
//! ```text
//! // In Swing                            // In Generated.initializeListed
//! Gate$SystemColor.open();               case 7 -> Gate$SystemColor.object.initializeListed$7();
//! SystemColor.class.getField(name);
//! ```
//!
//! Every analysis from `rta` up knows that a call has no target while its receiver's class has no object.

use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_ir::{
    self as ir, ClassId, Dispatch, FieldId, MethodId, MethodKind, Op, Signature, Terminator, Type, Value,
};

use crate::lower::Lowerer;
use crate::lower::function::Function;
use crate::lower::library::Overload;
use crate::model::Class;

#[derive(Clone, Copy)]
struct Gate {
    class: ClassId,
    /// The static field that holds the object, once the gate is open.
    object: FieldId,
    open: MethodId,
}

#[derive(Default)]
pub struct Gates<'a> {
    by_class: FxHashMap<&'a Class<'a>, Gate>,
    /// The classes that something else has listed.
    ungated: FxHashSet<&'a Class<'a>>,
    /// How many classes have lost their gates by that. The tables must then be written anew.
    pub removed: usize,
    /// While a lookup in the JDK is listed, the classes that it has asked for.
    asked: Option<Vec<&'a Class<'a>>>,
}

impl<'a> Gates<'a> {
    /// Must be told of each class that is listed, and of the class of each member that becomes usable.
    pub fn note(&mut self, class: &'a Class<'a>) {
        match &mut self.asked {
            _ if self.ungated.contains(class) => {}
            Some(asked) => asked.extend((!asked.contains(&class)).then_some(class)),
            None => {
                self.ungated.insert(class);
                self.removed += usize::from(self.by_class.remove(class).is_some());
            }
        }
    }
}

impl<'a> Lowerer<'a> {
    /// Puts all that `list` lists behind gates, and gives the methods that open those.
    pub(super) fn behind_gates(&mut self, list: impl FnOnce(&mut Self)) -> Vec<MethodId> {
        self.reflection.gates.asked = Some(Vec::new());
        list(self);
        let asked = self.reflection.gates.asked.take().unwrap_or_default();
        asked.into_iter().map(|class| self.gate_of(class).open).collect()
    }

    fn gate_of(&mut self, listed: &'a Class<'a>) -> Gate {
        if let Some(&known) = self.reflection.gates.by_class.get(listed) {
            return known;
        }
        let name = format!("skipflow.support.Gate${}", listed.binary_name.replace('.', "$"));
        let class = self.add_made_up_class(name, self.program.known.object, Vec::new());
        let (ty, span) = (Type::Class(class), self.program.classes[class].span);
        let object = self.program.add_field(ir::Field { class, name: "object".into(), ty, is_static: true, span });
        let signature = Signature { name: "open".into(), parameters: Vec::new() };
        let open = self.made_up_method(class, MethodKind::Static, signature, None);
        self.define(open, None, |function, _| {
            let value = function.allocate(class);
            function.code.effect(Op::StoreStatic { field: object, value });
        });
        *self.reflection.gates.by_class.entry(listed).or_insert(Gate { class, object, open })
    }

    /// Like [`Self::write_switch`], for cases that each use the class that `class_of` gives.
    pub(super) fn write_gated_switch<T: Copy>(
        &mut self,
        table: MethodId,
        cases: &[(usize, T)],
        class_of: impl Fn(&Self, T) -> Option<&'a Class<'a>>,
        write: impl Fn(&mut Function<'_, 'a>, T, &[Value]) -> Option<Value>,
    ) {
        let ir::Method { selector, result, .. } = self.program.methods[table];
        let Signature { name, parameters } = self.program.signature(selector).clone();
        let numbered: Vec<_> = cases.iter().map(|&case| (case.0, case)).collect();
        self.write_switch(table, &numbered, |function, &(number, case), given| {
            let lowerer = &mut *function.lowerer;
            let gated = class_of(lowerer, case).and_then(|it| Some((it, *lowerer.reflection.gates.by_class.get(it)?)));
            let Some((listed, gate)) = gated else { return write(function, case, given) };
            let signature = Signature { name: format!("{name}${number}"), parameters: parameters[1..].to_vec() };
            let method = lowerer.made_up_method(gate.class, MethodKind::Virtual, signature, result);
            if lowerer.program.methods[method].body.is_none() {
                lowerer.define(method, None, |function, parameters| {
                    let result = write(function, case, &parameters[1..]);
                    function.return_or_zero(result);
                });
            }
            let object = function.object_of_gate(gate, listed);
            function.invoke(Dispatch::Virtual, method, &[&[object], given].concat())
        });
    }
}

impl Function<'_, '_> {
    /// A gate is shut only if some other lookup has found the class, which then counts as not listed.
    fn object_of_gate(&mut self, gate: Gate, listed: &Class) -> Value {
        let object = self.load_static(gate.object);
        let is_shut = self.is_zero(object);
        self.code.resume(is_shut.yes);
        let name = self.text(listed.binary_name);
        let error = self.call_library(("skipflow.support.Entries", "lackingClass", Overload::Only), &[name]);
        self.code.terminate(Terminator::Throw(error));
        self.code.resume(is_shut.no);
        object
    }
}
