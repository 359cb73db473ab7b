//! The values of literals.

mod number;
mod quoted;

pub(crate) use number::{Number, number};
pub(crate) use quoted::{character, string, text_block};

/// Why a literal has no value.
pub(crate) struct Malformed {
    pub title: String,
    pub hint: Option<&'static str>,
}

fn malformed<T>(title: impl Into<String>, hint: impl Into<Option<&'static str>>) -> Result<T, Malformed> {
    Err(Malformed { title: title.into(), hint: hint.into() })
}
