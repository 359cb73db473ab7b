//! Operations that Java cannot express. Each is a `static native` method of `skipflow.runtime.Intrinsics`
//! (portable: the interpreter has them too) or `skipflow.runtime.Machine` (executables only), which give
//! the operand and result types. No reference operand is null.
//!
//! To an analysis a primitive result is unknown; the few that move references say how.

use crate::{ClassId, Hook, Program, Type};

macro_rules! intrinsics {
    ($($(#[$doc:meta])* $intrinsic:ident = $name:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Intrinsic {
            $($(#[$doc])* $intrinsic,)*
        }

        impl Intrinsic {
            /// The name of the native method.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$intrinsic => stringify!($name),)*
                }
            }

            pub fn named(name: &str) -> Option<Self> {
                match name {
                    $(stringify!($name) => Some(Self::$intrinsic),)*
                    _ => None,
                }
            }
        }
    };
}

intrinsics! {
    /// Gives a `Class`.
    ClassOf = classOf,
    /// Gives a string literal: the name as `Class.getName` spells it.
    ClassName = className,
    /// Gives a `Class`, or null for `Object` and interfaces.
    SuperclassOf = superclassOf,
    IsInterface = isInterface,
    IsArray = isArray,
    IsSubclass = isSubclass,
    IdentityHash = identityHash,
    /// The length of any array.
    ArrayLength = arrayLength,
    /// Gives a new object or array of the operand's class, with the same contents.
    CloneObject = cloneObject,
    /// Gives a new array of the first operand's class, with its elements, and defaults beyond them.
    CopyOfRange = copyOfRange,
    /// Moves elements from the first operand to the third, which can hold them all.
    CopyElements = copyElements,
    /// The offset of the first difference between two ranges of `byte` arrays, or -1.
    Mismatch = mismatch,
    /// The first index in a range of a `byte` array that holds a value, or -1.
    IndexOfByte = indexOfByte,
    /// Reads both fields of a `String`, and gives the char at an index.
    CharOf = charOf,
    FloatToBits = floatToBits,
    FloatFromBits = floatFromBits,
    DoubleToBits = doubleToBits,
    DoubleFromBits = doubleFromBits,
    SquareRoot = squareRoot,
    LeadingZeros = leadingZeros,
    TrailingZeros = trailingZeros,
    MultiplyHighUnsigned = multiplyHighUnsigned,

    // Those of `Machine`, which documents them. None gives a reference.
    AddressOf = addressOf,
    TextOf = textOf,
    LoadByte = loadByte,
    LoadChar = loadChar,
    LoadWord = loadWord,
    LoadLong = loadLong,
    StoreByte = storeByte,
    StoreWord = storeWord,
    StoreLong = storeLong,
    MoveBlock = moveBlock,
    Clear = clear,
    ByProcessor = byProcessor,
    SystemCall = systemCall,
    FramePointer = framePointer,
    StackPointer = stackPointer,
    SaveRegisters = saveRegisters,
    Resume = resume,
    LayoutOf = layoutOf,
    RootsStart = rootsStart,
    RootsEnd = rootsEnd,
    CallSitesStart = callSitesStart,
    CallSitesEnd = callSitesEnd,
    HeapLimit = heapLimit,
    StressInterval = stressInterval,
    /// The optimiser answers this one.
    IsBounded = isBounded,
    /// Calls [`Hook::Run`].
    RunOnStack = runOnStack,
    /// Gives the address of the code of [`Hook::Fault`].
    FaultHandler = faultHandler,
    /// Gives the address of the code of [`Hook::NullPointer`] if a check needs that, and otherwise zero.
    NullPointerHandler = nullPointerHandler,
}

impl Intrinsic {
    /// The runtime method that this intrinsic calls or refers to.
    pub fn hook(self) -> Option<Hook> {
        match self {
            Self::CloneObject => Some(Hook::CloneObject),
            Self::CopyOfRange => Some(Hook::CopyOfRange),
            Self::CopyElements => Some(Hook::CopyElements),
            Self::Mismatch => Some(Hook::Mismatch),
            Self::IndexOfByte => Some(Hook::IndexOfByte),
            Self::ClassName => Some(Hook::ClassName),
            Self::RunOnStack => Some(Hook::Run),
            Self::FaultHandler => Some(Hook::Fault),
            _ => None,
        }
    }
}

impl Program {
    /// What [`Intrinsic::ClassName`] gives: `java.util.Map$Entry`, `[I` or `[[Ljava.lang.String;`.
    pub fn binary_name(&self, class: ClassId) -> String {
        let Some(element) = self.classes[class].element() else { return self.classes[class].name.clone() };
        match element {
            Type::Class(inner) if self.classes[inner].element().is_some() => format!("[{}", self.binary_name(inner)),
            Type::Class(inner) => format!("[L{};", self.classes[inner].name),
            Type::Boolean => "[Z".into(),
            Type::Long => "[J".into(),
            other => format!("[{}", self.type_name(other)[..1].to_uppercase()),
        }
    }
}
