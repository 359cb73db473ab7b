//! The runtime's entry points: static Java methods that compiled code calls without an `invoke`.
//!
//! To an analysis, a hook is called with unknown arguments: any primitive, or any non-null object of the
//! parameter's type (always `Class`). The low-level ones take and give objects as raw addresses, so no type
//! flows through them.

macro_rules! hooks {
    ($($(#[$doc:meta])* $hook:ident = $class:ident . $method:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Hook {
            $($(#[$doc])* $hook,)*
        }

        impl Hook {
            pub const ALL: &[Hook] = &[$(Self::$hook,)*];

            /// The class, and the name of its one method that is this hook.
            pub fn path(self) -> (&'static str, &'static str) {
                match self {
                    $(Self::$hook => (concat!("skipflow.runtime.", stringify!($class)), stringify!($method)),)*
                }
            }
        }
    };
}

hooks! {
    /// Where an executable begins, and the one root of every analysis. Sets up the machine, then calls `Run`.
    Start = Start.start,
    /// Where the interpreter begins: runs `main`, reports what it throws, flushes and exits.
    Run = Launcher.run,
    ArgumentCount = Os.argumentCount,
    NullPointer = Checks.nullPointer,
    /// Takes the index and the length.
    IndexOutOfBounds = Checks.indexOutOfBounds,
    DivideByZero = Checks.divideByZero,
    /// Takes the length.
    NegativeArraySize = Checks.negativeArraySize,
    /// Takes the `Class` of the object and the wanted one.
    ClassCast = Checks.classCast,
    /// Takes the `Class` of the value.
    ArrayStore = Checks.arrayStore,
    /// Throws `StackOverflowError`. The fault handler calls it, and so does the interpreter.
    StackOverflow = Checks.stackOverflow,
    /// Throws `OutOfMemoryError`. The allocator calls it, and so does the interpreter.
    OutOfMemory = Checks.outOfMemory,
    Allocate = Heap.allocate,
    AllocateArray = Heap.allocateArray,
    CloneObject = Copies.cloneObject,
    CopyOfRange = Copies.copyOfRange,
    CopyElements = Copies.copyElements,
    Mismatch = Searches.mismatch,
    IndexOfByte = Searches.indexOfByte,
    /// Takes the address of an entry in the class table, and gives a string that counts as a literal.
    ClassName = Names.of,
    Unwind = Unwinder.unwind,
    /// The signal handler for a fault in the stack's guard area, or in the page at null.
    Fault = Unwinder.onFault,
}

impl Hook {
    /// The hooks that every program has, whatever its code does.
    pub const ALWAYS: &[Hook] = &[Self::Start, Self::Run, Self::StackOverflow, Self::OutOfMemory];
}
