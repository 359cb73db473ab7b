//! What a program says about threads, and the operations that they need of the processor.
//!
//! The base language has no instruction for any of this. Each operation is a call of a small method whose body is a
//! *model*: ordinary code that has the same effect if no other thread runs meanwhile. Analyses read the model. The
//! optimiser leaves the call alone, and so moves no load or store across it. The code generator puts machine
//! instructions in place of the call.

use rustc_hash::FxHashMap;

use crate::{FieldId, MethodId, Program, Type};

const PROCESSOR: &str = "skipflow.runtime.Processor";

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Threading {
    /// Whether the program has monitors and fences, and a runtime that can stop threads.
    pub has_threads: bool,
    /// The method by which the library asks for threads, if some code may call it. A program without threads is only
    /// right if no run gets there.
    pub request: Option<MethodId>,
    /// The methods that must run as one indivisible step. Empty without threads.
    pub atomics: FxHashMap<MethodId, Atomic>,
}

/// A static method that reads a variable, may write it, and gives the old value. Its parameters are what locates the
/// variable, and then the operands of the update.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Atomic {
    pub update: AtomicUpdate,
    pub variable: AtomicVariable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AtomicUpdate {
    /// Stores the second operand if the variable equals the first.
    CompareAndExchange,
    Exchange,
    Add,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AtomicVariable {
    /// Located by an object, unless it is static.
    Field(FieldId),
    /// Located by an array with elements of this type, and an index.
    Element(Type),
}

macro_rules! primitives {
    ($($primitive:ident = $name:ident,)*) => {
        /// A method of `skipflow.runtime.Processor`, which documents each.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Primitive {
            $($primitive,)*
        }

        impl Primitive {
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$primitive => stringify!($name),)*
                }
            }

            fn named(name: &str) -> Option<Self> {
                match name {
                    $(stringify!($name) => Some(Self::$primitive),)*
                    _ => None,
                }
            }
        }
    };
}

primitives! {
    Acquire = acquire,
    Release = release,
    Fence = fence,
    CompareAndExchange = compareAndExchange,
    Context = context,
    SetContext = setContext,
    CurrentThread = currentThread,
    SetCurrentThread = setCurrentThread,
    IdentityOf = identityOf,
    ReserveStack = reserveStack,
    KeepAlive = keepAlive,
    Call = call,
    StartThread = startThread,
    SignalHandler = signalHandler,
    SignalReturn = signalReturn,
    LockInitializers = lockInitializers,
    OnSignal = onSignal,
    RunThread = runThread,
    Initialize = initialize,
    StartMarker = startMarker,
    RunMarker = runMarker,
    BlocksDiffer = blocksDiffer,
    BlockHolds = blockHolds,
}

impl Primitive {
    /// Whether the body is real code, which the kernel or generated code enters. The others are models.
    pub fn is_entry_point(self) -> bool {
        matches!(self, Self::OnSignal | Self::RunThread | Self::RunMarker | Self::Initialize)
    }

    pub fn is_fence(self) -> bool {
        matches!(self, Self::Acquire | Self::Release | Self::Fence)
    }
}

impl Program {
    pub fn primitive(&self, method: MethodId) -> Option<Primitive> {
        let method = &self.methods[method];
        (self.classes[method.class].name == PROCESSOR)
            .then(|| Primitive::named(&self.signature(method.selector).name))?
    }

    pub fn primitive_method(&self, primitive: Primitive) -> Option<MethodId> {
        let methods = &self.classes[self.class_named(PROCESSOR)?].methods;
        methods.iter().copied().find(|&method| self.primitive(method) == Some(primitive))
    }

    /// Whether the method's body only tells analyses what a call of it does.
    pub fn is_model(&self, method: MethodId) -> bool {
        self.threading.atomics.contains_key(&method) || self.primitive(method).is_some_and(|it| !it.is_entry_point())
    }

    /// Whether the field is the guard of its class's [`Initializer`](crate::Initializer).
    pub fn is_guard(&self, field: FieldId) -> bool {
        self.classes[self.fields[field].class].initializer.is_some_and(|initializer| initializer.guard == field)
    }

    /// The fields that an atomic update can reach. Each needs storage, whatever the optimiser leaves of the model.
    pub fn atomic_fields(&self) -> impl Iterator<Item = (MethodId, FieldId)> + '_ {
        self.threading.atomics.iter().filter_map(|(&method, atomic)| match atomic.variable {
            AtomicVariable::Field(field) => Some((method, field)),
            AtomicVariable::Element(_) => None,
        })
    }
}
