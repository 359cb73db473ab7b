//! Drives Cranelift over one method.

use std::hash::{Hash, Hasher};

use cranelift_codegen::binemit::Reloc;
use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::{ExternalName, Function, UserExternalName};
use cranelift_codegen::isa::{self, OwnedTargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use cranelift_codegen::{CodegenError, CompiledCode, Context, FinalizedMachExceptionHandler, FinalizedRelocTarget};
use cranelift_entity::EntityRef;
use cranelift_frontend::FunctionBuilderContext;
use skipflow_ir::{MethodId, Program, Type};

use crate::compact::Switch;
use crate::conventions::Conventions;
use crate::frames::{self, LineRun};
use crate::image::Image;
use crate::link::{IMAGE_ADDRESS, IMAGE_BASE};
use crate::stubs::Stub;
use crate::translate::{FreeRun, VectorLoops};
use crate::{Cpu, Error, Listing, Options, Target, compact, translate};

/// The bytes of code that a processor reads at once.
const FETCH_BLOCK: u32 = 32;

/// Something whose address code needs before it is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Symbol {
    Method(MethodId),
    Stub(Stub),
    /// Of the AArch64 functions that save these registers.
    Epilogue(u32),
    /// A sequence of instructions that several places share.
    Outlined(u32),
    /// The function that ends the program on a processor below this level.
    CpuCheck(Cpu),
    Image,
    CallSites,
    CallSitesEnd,
}

impl Symbol {
    pub fn external_name(self) -> UserExternalName {
        match self {
            Self::Method(method) => UserExternalName::new(0, method.as_u32()),
            Self::Stub(stub) => UserExternalName::new(1, stub as u32),
            Self::CpuCheck(cpu) => UserExternalName::new(16, cpu as u32),
            Self::Image => UserExternalName::new(2, 0),
            Self::CallSites => UserExternalName::new(3, 0),
            Self::CallSitesEnd => UserExternalName::new(4, 0),
            Self::Epilogue(registers) => UserExternalName::new(5, registers),
            Self::Outlined(number) => UserExternalName::new(6, number),
        }
    }

    pub fn named(name: &UserExternalName) -> Self {
        match name.namespace {
            0 => Self::Method(MethodId::new(name.index as usize)),
            1 => Self::Stub(Stub::ALL[name.index as usize]),
            16 => Self::CpuCheck(Cpu::ALL[name.index as usize]),
            2 => Self::Image,
            3 => Self::CallSites,
            4 => Self::CallSitesEnd,
            5 => Self::Epilogue(name.index),
            _ => Self::Outlined(name.index),
        }
    }

    pub fn name(self, program: &Program) -> String {
        match self {
            Self::Method(method) => program.method_name(method),
            Self::Stub(stub) => format!("skipflow.stub.{stub:?}"),
            Self::Epilogue(registers) => format!("skipflow.epilogue.{registers:x}"),
            Self::Outlined(number) => format!("skipflow.outlined.{number}"),
            Self::CpuCheck(cpu) => format!("skipflow.require.{cpu}"),
            Self::Image => "skipflow.image".into(),
            Self::CallSites => "skipflow.callSites".into(),
            Self::CallSitesEnd => "skipflow.callSitesEnd".into(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixup {
    Cranelift(Reloc),
    /// The distance in an AArch64 `adr`.
    Adr,
}

// Cranelift's kinds have no hash.
impl Hash for Fixup {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::mem::discriminant(self).hash(state);
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Relocation {
    pub offset: u32,
    pub kind: Fixup,
    pub target: Symbol,
    pub addend: i64,
}

/// Consecutive calls that share a handler, by their return addresses. An entry of the table in `Unwinder.java`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CallSites {
    pub first: u32,
    pub span: u16,
    pub handler: u32,
    /// From the stack pointer up to the frame pointer, in units of 16 bytes.
    pub frame: u16,
}

#[derive(Clone, Copy, Debug)]
pub struct Call {
    pub return_address: u32,
    pub handler: Option<u32>,
    /// From the stack pointer up to the frame pointer; known if there is a handler.
    pub frame_size: u32,
    /// Whether it is known never to return.
    pub is_last: bool,
    /// Known if the program has stack traces.
    pub line: Option<u32>,
}

/// A method's code with every place in it that something refers to, each list in ascending order.
pub struct Assembled {
    pub bytes: Vec<u8>,
    pub alignment: u32,
    pub relocations: Vec<Relocation>,
    pub calls: Vec<Call>,
    pub switches: Vec<Switch>,
}

impl Assembled {
    /// Code that refers to nothing.
    pub fn of(bytes: Vec<u8>, target: Target) -> Self {
        let alignment = if target == Target::Aarch64 { 4 } else { 1 };
        Self { bytes, alignment, relocations: Vec::new(), calls: Vec::new(), switches: Vec::new() }
    }
}

/// A method or a stub. Offsets count from its start.
pub struct MachineCode {
    pub symbol: Symbol,
    pub code: Assembled,
    pub call_sites: Vec<CallSites>,
    pub lines: Vec<LineRun>,
}

impl MachineCode {
    pub fn without_handlers(symbol: Symbol, code: Assembled) -> Self {
        Self { symbol, code, call_sites: Vec::new(), lines: Vec::new() }
    }

    /// Brings the entries of the call-site table up to date after the code has changed.
    pub fn renew_call_sites(&mut self) {
        self.call_sites = merge_calls(&self.code.calls).expect("the frame has kept its size");
    }
}

/// What one thread reuses from method to method.
pub struct Workspace {
    context: Context,
    builder: FunctionBuilderContext,
    may_fault: bool,
}

impl Default for Workspace {
    fn default() -> Self {
        Self { context: Context::new(), builder: FunctionBuilderContext::new(), may_fault: false }
    }
}

/// What all methods share.
pub struct Compiler<'a> {
    pub program: &'a Program,
    pub image: &'a Image,
    pub options: &'a Options,
    pub conventions: Conventions,
    /// Whether all of the image is taken to be within 1 MB of all the code.
    pub is_image_near: bool,
    /// Known if fast methods can allocate in line.
    pub free_run: Option<FreeRun>,
    /// Whether stores of references must dirty cards. A bounded program has no collector to tell.
    pub has_cards: bool,
    /// With only the instructions that every processor of the target has.
    pub isa: OwnedTargetIsa,
    pub cpu: Cpu,
    /// With those of `cpu`, for methods.
    pub extended_isa: OwnedTargetIsa,
    pub vector_loops: VectorLoops,
}

impl<'a> Compiler<'a> {
    pub fn new(program: &'a Program, image: &'a Image, options: &'a Options, cpu: Cpu) -> Result<Self, Error> {
        if cpu.target() != options.target {
            return Err(Error::UnsupportedTarget(format!("{} with {cpu}", options.target)));
        }
        let mut flags = settings::builder();
        for (name, value) in [
            ("opt_level", "speed_and_size"),
            // The unwinder follows them.
            ("preserve_frame_pointers", "true"),
            ("unwind_info", "false"),
            // It holds the current thread's context.
            ("enable_pinned_reg", if program.threading.has_threads { "true" } else { "false" }),
            ("enable_verifier", if cfg!(test) { "true" } else { "false" }),
        ] {
            flags.set(name, value).map_err(Error::internal)?;
        }
        let flags = settings::Flags::new(flags);
        let isa_for = |cpu: Cpu| {
            let mut isa =
                isa::lookup_by_name(&format!("{}-unknown-linux-gnu", options.target)).map_err(Error::internal)?;
            cpu.settings().iter().try_for_each(|setting| isa.enable(setting)).map_err(Error::internal)?;
            isa.finish(flags.clone()).map_err(Error::internal)
        };
        Ok(Self {
            program,
            image,
            options,
            is_image_near: false,
            conventions: Conventions::of(program),
            has_cards: program.has_generations && FreeRun::of(program, image).is_some(),
            free_run: FreeRun::of(program, image),
            isa: isa_for(Cpu::baseline(options.target))?,
            cpu,
            extended_isa: isa_for(cpu)?,
            vector_loops: VectorLoops::choose(program, options),
        })
    }

    /// Whether the method is compiled for speed.
    pub fn is_fast(&self, method: MethodId) -> bool {
        self.options.favours_speed || self.program.tuning.fast_methods.contains(method)
    }

    pub fn compile(&self, space: &mut Workspace, method: MethodId) -> Result<MachineCode, Error> {
        self.translate(space, method);
        let mut code = self.assemble(space, method)?;
        let call_sites = merge_calls(&code.calls).ok_or_else(|| self.too_large(method))?;
        let lines = frames::line_runs(&code.calls);
        if self.is_fast(method) {
            code.alignment = code.alignment.max(FETCH_BLOCK);
        }
        Ok(MachineCode { symbol: Symbol::Method(method), code, call_sites, lines })
    }

    pub fn list(&self, space: &mut Workspace, method: MethodId, form: Listing) -> Result<String, Error> {
        self.translate(space, method);
        let text = match (form, self.options.target) {
            (Listing::Clif, _) => self.with_names(space.context.func.display().to_string(), &space.context.func),
            // Our decoder does not know the encodings of AVX and BMI, so such code stays as Cranelift made it.
            (Listing::Assembly, Target::X86_64) if self.cpu != Cpu::X86_64V3 => {
                compact::disassemble(&self.assemble(space, method)?, |symbol| symbol.name(self.program))
            }
            (Listing::Assembly, _) => {
                space.context.set_disasm(true);
                self.with_names(self.run_cranelift(space, method)?.vcode.unwrap_or_default(), &space.context.func)
            }
        };
        Ok(format!("; {}\n{text}", self.program.method_name(method)))
    }

    fn assemble(&self, space: &mut Workspace, method: MethodId) -> Result<Assembled, Error> {
        let buffer = self.run_cranelift(space, method)?.buffer;
        let names = space.context.func.params.user_named_funcs();
        let relocations = buffer.relocs().iter().map(|relocation| {
            let FinalizedRelocTarget::ExternalName(ExternalName::User(name)) = relocation.target else {
                return Err(Error::internal(format!("{} needs a library call", self.program.method_name(method))));
            };
            let target = Symbol::named(&names[name]);
            Ok(Relocation {
                offset: relocation.offset,
                kind: Fixup::Cranelift(relocation.kind),
                target,
                addend: relocation.addend,
            })
        });
        let ranges = buffer.get_srclocs_sorted();
        let calls = buffer.call_sites().map(|site| Call {
            return_address: site.ret_addr,
            handler: match site.exception_handlers {
                &[FinalizedMachExceptionHandler::Default(handler)] => Some(handler),
                _ => None,
            },
            is_last: false,
            frame_size: site.frame_offset.unwrap_or(0),
            line: frames::line_at(ranges, site.ret_addr),
        });
        let mut code = Assembled {
            bytes: buffer.data().to_vec(),
            alignment: buffer.alignment,
            relocations: relocations.collect::<Result<_, _>>()?,
            calls: calls.collect(),
            switches: ranges.iter().filter_map(Switch::at).collect(),
        };
        let mut types = self.program.methods[method].body.iter().flat_map(|body| body.values.values());
        // A vector loop counts in longs.
        let graph = &space.context.func.dfg;
        let has_vectors = graph.values().any(|value| graph.value_type(value).is_vector());
        let traits = compact::Traits {
            merges_paths: !self.program.has_stack_traces && !self.is_fast(method),
            calling: compact::Calling::of(&space.context.func, self.options.target, self.program.threading.has_threads),
            has_longs: has_vectors || types.any(|&ty| ty == Type::Long),
            may_fault: space.may_fault,
            keeps_traps: self.program.has_stack_traces,
            near_image: self.is_image_near.then_some(IMAGE_BASE..IMAGE_ADDRESS + self.image.size + 1),
        };
        compact::compact(&mut code, self.options.target, &traits);
        Ok(code)
    }

    /// Spells out the symbols that Cranelift prints as numbers.
    fn with_names(&self, text: String, function: &Function) -> String {
        let names = function.params.user_named_funcs();
        let mut named = String::new();
        for line in text.lines() {
            let number = |marker: &str| -> Option<(usize, &str)> {
                let rest = line.split_once(marker)?.1;
                let (digits, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
                Some((digits.parse().ok()?, rest))
            };
            let by_reference = number("userextname").and_then(|(index, _)| names.get(EntityRef::new(index)).cloned());
            let by_value = number("colocated u").and_then(|(namespace, rest)| {
                let index = rest.strip_prefix(':')?.split(' ').next()?.parse().ok()?;
                Some(UserExternalName::new(namespace as u32, index))
            });
            named += line;
            if let Some(name) = by_reference.or(by_value) {
                named += &format!("  ; {}", Symbol::named(&name).name(self.program));
            }
            named.push('\n');
        }
        named
    }

    fn translate(&self, space: &mut Workspace, method: MethodId) {
        space.context.clear();
        space.may_fault = translate::translate(self, method, &mut space.context.func, &mut space.builder);
    }

    fn run_cranelift(&self, space: &mut Workspace, method: MethodId) -> Result<CompiledCode, Error> {
        let failure = |cause: CodegenError| match cause {
            CodegenError::ImplLimitExceeded | CodegenError::CodeTooLarge => self.too_large(method),
            other => Error::internal(format!("{}: {other:?}", self.program.method_name(method))),
        };
        space
            .context
            .compile(&*self.extended_isa, &mut ControlPlane::default())
            .map_err(|error| failure(error.inner))?;
        space.context.take_compiled_code().ok_or_else(|| Error::internal("Cranelift gave no code"))
    }

    fn too_large(&self, method: MethodId) -> Error {
        Error::TooLarge(format!("the method {}; split it up", self.program.method_name(method)))
    }
}

/// `None` if the frame is too large for the table.
fn merge_calls(calls: &[Call]) -> Option<Vec<CallSites>> {
    let mut ranges = Vec::<CallSites>::new();
    let mut previous = None;
    for call in calls {
        let continues = std::mem::replace(&mut previous, call.handler) == call.handler;
        let Some(handler) = call.handler else { continue };
        if let Some(range) = ranges.last_mut().filter(|_| continues)
            && let Ok(span) = u16::try_from(call.return_address - range.first)
        {
            range.span = span;
        } else {
            let frame = u16::try_from(call.frame_size / 16).ok()?;
            ranges.push(CallSites { first: call.return_address, span: 0, handler, frame });
        }
    }
    Some(ranges)
}
