//! Keeps track of where a method's instructions were written, and how often they ran, while calls are inlined.
//!
//! Stack traces need the first, and a profile gives the second. A build with neither keeps no [`Place`]s.

use rustc_hash::FxHashMap;
use skipflow_ir::{Instruction, MethodId, Place};
use skipflow_source::Span;

/// Each level of inlining copies the places of all below it, so this keeps time linear.
const DEEPEST: u32 = 24;

#[derive(Clone)]
pub(crate) struct Places {
    /// `None` if no places are kept.
    owner: Option<MethodId>,
    list: Vec<Place>,
    /// How often the method was entered, if the profile says.
    pub entries: Option<u64>,
    /// The most inlined calls that any place lies within.
    depth: u32,
}

impl Places {
    pub fn new(owner: Option<MethodId>) -> Self {
        Self { owner, list: Vec::new(), entries: None, depth: 0 }
    }

    pub fn finish(self) -> Option<Vec<Place>> {
        Some(self.list).filter(|list| !list.is_empty())
    }

    pub fn may_nest(&self) -> bool {
        self.depth < DEEPEST
    }

    pub fn count(&self, span: Span) -> Option<u64> {
        self.list[Place::index_in(span)?].count
    }

    /// A span for the same code, which says that it ran so often.
    pub fn with_count(&mut self, span: Span, count: u64) -> Span {
        self.get(span).map_or(span, |place| self.add(Place::new(place.method, place.span, place.call, Some(count))))
    }

    /// Prepares to take in the code of `callee`, in place of the call that has the span `call`.
    pub fn adopt<'a>(&'a mut self, callee: &'a Self, call: Span) -> Adoption<'a> {
        if self.owner.is_some() {
            let outer = std::iter::successors(self.get(call), |place| self.get(place.call?)).count() as u32;
            self.depth = self.depth.max(outer + callee.depth);
        }
        Adoption { caller: self, callee, call, adopted: FxHashMap::default() }
    }

    fn get(&self, span: Span) -> Option<Place> {
        let owner = self.owner?;
        Some(Place::index_in(span).map_or(Place::new(owner, span, None, None), |index| self.list[index]))
    }

    fn add(&mut self, place: Place) -> Span {
        self.list.push(place);
        Place::span_for(self.list.len() - 1)
    }
}

/// Turns the spans of a callee into spans of its caller. Where the difference cannot matter, each becomes the span of
/// the call, since its own may point into another file.
pub(crate) struct Adoption<'a> {
    caller: &'a mut Places,
    callee: &'a Places,
    call: Span,
    adopted: FxHashMap<Span, Span>,
}

impl Adoption<'_> {
    /// Only an instruction that can throw can be in a stack trace, or be a call.
    pub fn of_instruction(&mut self, instruction: &Instruction) -> Span {
        if instruction.op.may_throw() { self.of(instruction.span) } else { self.call }
    }

    pub fn of(&mut self, span: Span) -> Span {
        let Some(place) = self.callee.get(span) else { return self.call };
        if let Some(&known) = self.adopted.get(&span) {
            return known;
        }
        let call = place.call.map_or(self.call, |inner| self.of(inner));
        // The callee is taken to behave alike for all its callers, so this call has its share of each count.
        let count = match (place.count, self.caller.count(self.call), self.callee.entries) {
            (Some(0), ..) | (_, Some(0), _) => Some(0),
            (Some(count), Some(calls), Some(entries)) => {
                let share = (u128::from(count) * u128::from(calls)).div_ceil(entries.max(1).into());
                Some(share.try_into().unwrap_or(u64::MAX))
            }
            _ => None,
        };
        let adopted = self.caller.add(Place::new(place.method, place.span, Some(call), count));
        *self.adopted.entry(span).or_insert(adopted)
    }
}
