//! What the optimiser tells the code generator besides the code: which methods are worth bytes, and where each
//! instruction came from. None of it changes what the program does.

use cranelift_entity::EntitySet;
use rustc_hash::FxHashMap;
use skipflow_source::Span;

use crate::MethodId;

/// The start of a span that stands for a [`Place`]. No file is this long.
const PLACE_MARK: u32 = u32::MAX;

/// The optimiser fills this in, but for the first field.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Tuning {
    /// Whether the runtime has the code that writes a profile.
    pub is_instrumented: bool,
    /// The methods that are compiled for speed, even if the rest is compiled for size.
    pub fast_methods: EntitySet<MethodId>,
    /// Whether a profile chose them, so that the others are known to take little time.
    pub has_profile: bool,
    /// For each method, the places that its spans can stand for.
    pub places: FxHashMap<MethodId, Vec<Place>>,
}

impl Tuning {
    /// The place that a span of `method` stands for, unless it is an ordinary span.
    pub fn place(&self, method: MethodId, span: Span) -> Option<&Place> {
        let index = Place::index_in(span)?;
        self.places.get(&method)?.get(index)
    }
}

/// Where some code was written, and how often it ran.
///
/// An ordinary span points into the file of the method that holds it, which says too little once a call has been
/// inlined. So a span can instead hold the number of a place, and every pass carries that along without knowing it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Place {
    pub method: MethodId,
    /// An ordinary span in that method.
    pub span: Span,
    /// The call that was replaced by the code of `method`, if any. That span may stand for a place in its turn.
    pub call: Option<Span>,
    /// Known if there is a profile.
    pub count: Option<u64>,
}

impl Place {
    pub fn new(method: MethodId, span: Span, call: Option<Span>, count: Option<u64>) -> Self {
        Self { method, span, call, count }
    }

    /// The span that stands for a method's place with this number.
    pub fn span_for(index: usize) -> Span {
        Span::new(PLACE_MARK, index as u32)
    }

    /// The number of the place that a span stands for, unless it is an ordinary span.
    pub fn index_in(span: Span) -> Option<usize> {
        (span.start == PLACE_MARK).then_some(span.end as usize)
    }
}
