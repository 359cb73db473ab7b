//! Calls, and the way from a call that throws to its handler.

use cranelift_codegen::ir::{
    self as clif, AbiParam, BlockArg, BlockCall, ExceptionTableData, ExceptionTableItem, ExtFuncData, ExternalName,
    InstBuilder, Signature,
};
use cranelift_codegen::isa::CallConv;
use skipflow_ir::{ClassId, Dispatch, Hook, MethodId, Type, Value};

use super::{ADDRESS, Diverges, Operand, Outcome, Translator};
use crate::image::Row;
use crate::machine::Symbol;
use crate::stubs::Stub;

#[derive(Clone, Copy)]
enum Callee {
    Direct(clif::FuncRef),
    Indirect(clif::SigRef, clif::Value),
}

impl Translator<'_> {
    fn import(&mut self, symbol: Symbol, signature: impl FnOnce() -> Signature) -> clif::FuncRef {
        *self.imports.entry(symbol).or_insert_with(|| {
            let name = ExternalName::User(self.builder.func.declare_imported_user_function(symbol.external_name()));
            let signature = self.builder.import_signature(signature());
            self.builder.import_function(ExtFuncData { name, signature, colocated: true, patchable: false })
        })
    }

    /// A method without a body is known never to be called.
    fn import_method(&mut self, method: Option<MethodId>) -> Result<clif::FuncRef, Diverges> {
        let (program, conventions) = (self.program, &self.compiler.conventions);
        let method = method.filter(|&method| program.methods[method].body.is_some());
        let method = method.ok_or_else(|| self.unreachable())?;
        Ok(self.import(Symbol::Method(method), || conventions.signature(program, method)))
    }

    pub(super) fn has_hook(&self, hook: Hook) -> bool {
        self.program.hooks.get(&hook).is_some_and(|&method| self.program.methods[method].body.is_some())
    }

    pub(super) fn hook_address(&mut self, hook: Hook) -> Result<clif::Value, Diverges> {
        self.method_address(self.program.hooks.get(&hook).copied())
    }

    pub(super) fn method_address(&mut self, method: Option<MethodId>) -> Result<clif::Value, Diverges> {
        let function = self.import_method(method)?;
        Ok(self.builder.ins().func_addr(ADDRESS, function))
    }

    pub(super) fn call_stub(&mut self, stub: Stub, arguments: &[clif::Value]) -> clif::Value {
        self.call_symbol(Symbol::Stub(stub), arguments)
    }

    /// For code with the system's calling convention.
    pub(super) fn call_symbol(&mut self, symbol: Symbol, arguments: &[clif::Value]) -> clif::Value {
        let function = self.import(symbol, || Signature {
            params: vec![AbiParam::new(ADDRESS); arguments.len()],
            returns: vec![AbiParam::new(ADDRESS)],
            call_conv: CallConv::SystemV,
        });
        let call = self.builder.ins().call(function, arguments);
        self.builder.inst_results(call)[0]
    }

    pub(super) fn call_hook(&mut self, hook: Hook, arguments: &[clif::Value]) -> Outcome {
        let landing_pad = self.landing_pad();
        self.call_hook_with(hook, arguments, landing_pad)
    }

    pub(super) fn call_hook_with(
        &mut self,
        hook: Hook,
        arguments: &[clif::Value],
        landing_pad: Option<clif::Block>,
    ) -> Outcome {
        self.call_method(self.program.hooks.get(&hook).copied(), arguments, landing_pad)
    }

    /// For a method that is passed all its parameters.
    pub(super) fn call_method(
        &mut self,
        method: Option<MethodId>,
        arguments: &[clif::Value],
        landing_pad: Option<clif::Block>,
    ) -> Outcome {
        let callee = Callee::Direct(self.import_method(method)?);
        Ok(self.call(callee, arguments, landing_pad))
    }

    /// For code that takes no arguments.
    pub(super) fn call_address(&mut self, signature: Signature, code: clif::Value) -> Option<Operand> {
        let (callee, landing_pad) =
            (Callee::Indirect(self.builder.import_signature(signature), code), self.landing_pad());
        self.call(callee, &[], landing_pad)
    }

    pub(super) fn invoke(&mut self, dispatch: Dispatch, method: MethodId, arguments: &[Value]) -> Outcome {
        if let Some(&atomic) = self.program.threading.atomics.get(&method) {
            return self.atomic(atomic, arguments);
        }
        if let Some(primitive) = self.program.primitive(method).filter(|primitive| !primitive.is_entry_point()) {
            return self.primitive(primitive, arguments);
        }
        let conventions = &self.compiler.conventions;
        let arguments: Vec<_> = conventions.passed(method, arguments).map(|&argument| self.value(argument)).collect();
        let callee = match dispatch {
            Dispatch::Direct => Callee::Direct(self.import_method(Some(method))?),
            Dispatch::Virtual => {
                let row = Row::Method(self.program.methods[method].selector);
                self.image.classes.displacement(row).ok_or_else(|| self.unreachable())?;
                let class = self.class_of(arguments[0]);
                let code = self.table_entry(class, row);
                Callee::Indirect(self.builder.import_signature(conventions.signature(self.program, method)), code)
            }
        };
        let landing_pad = self.landing_pad();
        Ok(self.call(callee, &arguments, landing_pad))
    }

    pub(super) fn initialize(&mut self, class: ClassId) -> Result<(), Diverges> {
        let initializer = self.program.classes[class].initializer;
        let Some(initializer) = initializer.filter(|it| self.program.methods[it.method].body.is_some()) else {
            return Ok(());
        };
        let [run, done] = [(); 2].map(|()| self.builder.create_block());
        let guard = self.load_field(None, initializer.guard);
        self.builder.ins().brif(guard, done, &[], run, &[]);
        if self.is_fast {
            self.builder.set_cold_block(run);
        }
        self.builder.switch_to_block(run);
        if self.has_threads() {
            self.initialize_once(initializer)?;
        } else {
            self.invoke(Dispatch::Direct, initializer.method, &[])?;
        }
        self.jump(done, &[]);
        self.builder.switch_to_block(done);
        Ok(())
    }

    fn call(&mut self, callee: Callee, arguments: &[clif::Value], landing_pad: Option<clif::Block>) -> Option<Operand> {
        let Some(landing_pad) = landing_pad else {
            let call = match callee {
                Callee::Direct(function) => self.builder.ins().call(function, arguments),
                Callee::Indirect(signature, code) => self.builder.ins().call_indirect(signature, code, arguments),
            };
            return self.builder.inst_results(call).first().copied().map(Operand::Computed);
        };
        let signature = match callee {
            Callee::Direct(function) => self.builder.func.dfg.ext_funcs[function].signature,
            Callee::Indirect(signature, _) => signature,
        };
        let next = self.builder.create_block();
        if self.builder.current_block().is_some_and(|block| self.builder.func.layout.is_cold(block)) {
            self.builder.set_cold_block(next);
        }
        let result_type = self.builder.func.dfg.signatures[signature].returns.first().map(|it| it.value_type);
        let result = result_type.map(|ty| self.builder.append_block_param(next, ty));
        let graph = &mut self.builder.func.dfg;
        let normal = BlockCall::new(next, result.map(|_| BlockArg::TryCallRet(0)), &mut graph.value_lists);
        let exceptional = ExceptionTableItem::Default(BlockCall::new(landing_pad, [], &mut graph.value_lists));
        let table = graph.exception_tables.push(ExceptionTableData::new(signature, normal, [exceptional]));
        match callee {
            Callee::Direct(function) => self.builder.ins().try_call(function, arguments, table),
            Callee::Indirect(_, code) => self.builder.ins().try_call_indirect(code, arguments, table),
        };
        self.builder.switch_to_block(next);
        result.map(Operand::Computed)
    }

    /// Where the unwinder goes on if a call in the current block throws.
    ///
    /// It takes the exception from memory. As a parameter it would need a move on each call's own edge, and then no
    /// two calls could share an entry of the call-site table.
    pub(super) fn landing_pad(&mut self) -> Option<clif::Block> {
        let edge = self.handler?;
        self.block(edge.target);
        Some(*self.landing_pads.entry((edge.target, &edge.arguments)).or_insert_with(|| self.builder.create_block()))
    }

    pub(super) fn fill_landing_pads(&mut self) {
        for ((handler, phis), pad) in std::mem::take(&mut self.landing_pads) {
            self.builder.set_cold_block(pad);
            self.builder.switch_to_block(pad);
            let (base, offset) = self.thrown_place();
            let exception = self.load(Type::Null, base, offset);
            self.enter_handler(handler, exception, phis);
        }
    }

    pub(super) fn enter_handler(&mut self, handler: skipflow_ir::Block, exception: clif::Value, phis: &[Value]) {
        let arguments = [vec![exception], self.all_values(phis)].concat();
        let handler = self.block(handler);
        self.jump(handler, &arguments);
    }
}
