//! The members that the metadata lists for JNI, as roots of every analysis.
//!
//! Native code can call a method or write a field where no analysis sees it. So the SkipFlow paper (its section 5)
//! makes each listed method a *root*, whose parameters hold any instantiated subtype of their declared types, and lets
//! each listed field hold the same. We say that in ordinary code, in a branch of the entry that no run takes and no
//! analysis can rule out:
//!
//! ```text
//! if (never) switch (any) {
//!     case 0 -> anyWindow.resized(anyInt, anyString);
//!     case 1 -> anyWindow.peer = anyPeer;
//! }
//! ```

use skipflow_ir::{Dispatch, MethodId, Op, Type, Value};

use super::invokers::is_writable;
use super::members::Member;
use crate::lower::Lowerer;
use crate::lower::function::Function;
use crate::reflection_file::Subject;

/// The method of `Generated` that holds the switch.
pub const NATIVE_ROOTS: &str = "actAsNativeCode";

impl Lowerer<'_> {
    pub(super) fn write_native_roots(&mut self, method: MethodId) {
        let mut roots: Vec<_> = self.reflection.native_roots.iter().copied().enumerate().collect();
        roots.retain(|&(_, member)| match member {
            Member::Method(method) if method.is_constructor() => self.can_construct(method),
            Member::Method(method) => !method.is_signature_polymorphic(),
            Member::Field(field) => is_writable(field),
        });
        self.write_switch(method, &roots, |function, &member, _| {
            function.use_as_native_code(member);
            None
        });
    }
}

impl<'a> Function<'_, 'a> {
    /// Writes nothing unless some entry is for JNI.
    pub(in crate::lower) fn enter_native_roots(&mut self) {
        let reflection = &self.lowerer.reflection;
        let is_for_jni = |subject: &Subject| matches!(subject, Subject::Class(class) if class.is_for_native_code);
        if reflection.native_roots.is_empty() && !reflection.waiting.iter().any(|entry| is_for_jni(&entry.subject)) {
            return;
        }
        let Some(roots) = self.lowerer.generated_method(NATIVE_ROOTS) else { return };
        let every_run = self.never();
        let root = self.code.value(Op::Any, Type::Int);
        self.invoke(Dispatch::Direct, roots, &[root]);
        self.code.resume(every_run);
    }

    fn use_as_native_code(&mut self, member: Member<'a>) {
        let types = self.lowerer.parameter_types(member);
        let arguments: Vec<Value> = types.into_iter().map(|ty| self.any_existing_value(ty)).collect();
        match member {
            Member::Method(constructor) if constructor.is_constructor() => {
                self.initialize(constructor.owner);
                self.allocate_and_construct(constructor, &arguments);
            }
            Member::Method(method) => {
                let all: Vec<Value> = self.any_receiver(member).into_iter().chain(arguments).collect();
                let id = self.lowerer.method(method);
                self.invoke(if method.is_virtual() { Dispatch::Virtual } else { Dispatch::Direct }, id, &all);
            }
            Member::Field(field) => {
                let (object, field) = (self.any_receiver(member), self.lowerer.field(field));
                let value = self.any_existing_value(self.lowerer.program.fields[field].ty);
                let store =
                    object.map_or(Op::StoreStatic { field, value }, |object| Op::Store { object, field, value });
                self.code.effect(store);
            }
        }
    }

    /// `None` for a static member.
    fn any_receiver(&mut self, member: Member<'a>) -> Option<Value> {
        let owner = self.lowerer.class(member.owner());
        let any = self.any_existing_value(Type::Class(owner));
        self.receiver_of(member, any)
    }
}
