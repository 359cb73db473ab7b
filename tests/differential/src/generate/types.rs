//! The types of generated programs, and their literals.

use super::dice::Dice;

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
    String,
    /// The prelude's enum.
    Mode,
    /// The prelude's functional interface.
    Op,
    Object,
    /// An index into the plan's classes.
    Class(usize),
    Array(Box<Type>),
}

pub const STRINGS: &str = r#""a0" "a1" "Aa" "BB" "A" """#;
pub const MODES: &str = "A B C D";

const SMALL_INTS: &str = "0 0 1 1 2 3 4 5 7 10 -1 -2";
const EDGE_INTS: &str = "31 32 33 64 100 127 128 255 256 -128 -129 32767 32768 65535 65536 46341 1073741824 \
                         2147483640 2147483646 2147483647 2147483647 -2147483647 -2147483648 -2147483648";
const EDGE_LONGS: &str = "63 64 2147483647 2147483648 -2147483649 4294967295 4294967296 4294967297 3037000500 \
                          9223372036854775806 9223372036854775807 -9223372036854775807 -9223372036854775808";

impl Type {
    pub fn is_narrow(&self) -> bool {
        matches!(self, Self::Byte | Self::Short | Self::Char)
    }

    pub fn is_integral(&self) -> bool {
        self.is_narrow() || matches!(self, Self::Int | Self::Long)
    }

    pub fn is_floating(&self) -> bool {
        matches!(self, Self::Float | Self::Double)
    }

    pub fn is_number(&self) -> bool {
        self.is_integral() || self.is_floating()
    }

    pub fn is_reference(&self) -> bool {
        !self.is_number() && *self != Self::Boolean
    }

    pub fn element(&self) -> Option<&Type> {
        if let Self::Array(element) = self { Some(element) } else { None }
    }

    /// `None` for the types whose values are allocated.
    pub fn literal(&self, dice: &Dice) -> Option<String> {
        let integer = |edges| dice.word(if dice.percent(72) { SMALL_INTS } else { edges });
        Some(match self {
            Self::Boolean => dice.word("true false").into(),
            Self::Byte => format!("((byte) {})", integer(EDGE_INTS)),
            Self::Short => format!("((short) {})", integer(EDGE_INTS)),
            Self::Char => format!("((char) {})", integer(EDGE_INTS)),
            Self::Int => integer(EDGE_INTS).into(),
            Self::Long => format!("{}L", integer(EDGE_LONGS)),
            Self::Float => dice.word("0f -0f 1f -1.5f 0.1f 16777216f 3e38f Float.NaN").into(),
            Self::Double => dice.word("0.0 -0.0 1.0 -1.5 0.1 3e9 1e19 -1e308 Double.NaN Double.NaN").into(),
            Self::String => dice.word(STRINGS).into(),
            Self::Mode => format!("Mode.{}", dice.word(MODES)),
            Self::Op | Self::Object | Self::Class(_) | Self::Array(_) => return None,
        })
    }
}

/// A variable, field, parameter or result. Most have a habit: a few values that nearly all stores give them, and that
/// tests compare them with. That leaves the analyses constants to find and branches to kill.
#[derive(Clone, Debug)]
pub struct Slot {
    pub ty: Type,
    habit: u64,
    usual_values: usize,
}

impl Slot {
    pub fn new(ty: Type, dice: &Dice) -> Self {
        Self { ty, habit: dice.seed(), usual_values: dice.pick(&[0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 4, 5, 9]) }
    }

    pub fn free(ty: Type) -> Self {
        Self { ty, habit: 0, usual_values: 0 }
    }

    /// Dice that roll one of the usual values.
    pub fn usual(&self, dice: &Dice) -> Option<Dice> {
        (self.usual_values > 0).then(|| Dice::new(self.habit ^ dice.below(self.usual_values) as u64))
    }
}
