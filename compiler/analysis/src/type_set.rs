//! Sets of objects: by their classes alone or, under `skipflow-plus`, one by one.

use std::fmt;
use std::sync::Arc;

use skipflow_ir::snapshot::ObjectId;
use skipflow_ir::{ClassId, MethodId, StringId, Value};
use smallvec::SmallVec;

type Classes = SmallVec<[ClassId; 4]>;

/// Of more objects than this, a set knows only the classes.
const MAX_KNOWN: usize = 64;

/// An object of which more is known than its class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Known {
    pub class: ClassId,
    pub identity: Identity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Identity {
    /// The one object of a string literal.
    Text(StringId),
    EnumConstant {
        ordinal: i32,
        name: StringId,
    },
    /// The one `java.lang.Class` object of a type.
    Class(ClassId),
    /// Any array of this length.
    Length(i32),
    /// Any `int` array from one place, or a copy of one.
    Ints {
        origin: Origin,
        length: Option<i32>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Origin {
    Allocation(MethodId, Value),
    Snapshot(ObjectId),
}

impl Identity {
    pub(crate) fn is_one_object(self) -> bool {
        !matches!(self, Self::Length(_) | Self::Ints { .. })
    }

    /// Of an array.
    pub(crate) fn length(self) -> Option<i32> {
        match self {
            Self::Length(length) => Some(length),
            Self::Ints { length, .. } => length,
            _ => None,
        }
    }

    /// What is known of a copy, which may have another length.
    pub(crate) fn of_copy(self) -> Option<Self> {
        if let Self::Ints { origin, .. } = self { Some(Self::Ints { origin, length: None }) } else { None }
    }
}

#[derive(PartialEq, Eq, Hash)]
struct Members {
    classes: Classes,
    /// Ascending. Either empty, or all the objects of the set.
    known: Box<[Known]>,
}

/// An immutable set of classes. Copies share their memory, and so does a result that equals an operand.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct TypeSet(Option<Arc<Members>>);

impl TypeSet {
    pub(crate) const EMPTY: Self = Self(None);

    fn from_sorted(classes: Classes) -> Self {
        Self((!classes.is_empty()).then(|| Arc::new(Members { classes, known: Box::default() })))
    }

    /// The set of these objects or, if they are many, of their classes.
    pub(crate) fn of_known(objects: impl IntoIterator<Item = Known>) -> Self {
        let mut known: Vec<Known> = objects.into_iter().collect();
        known.sort();
        known.dedup();
        let mut classes: Classes = known.iter().map(|object| object.class).collect();
        classes.dedup();
        if known.is_empty() || known.len() > MAX_KNOWN {
            return Self::from_sorted(classes);
        }
        Self(Some(Arc::new(Members { classes, known: known.into() })))
    }

    /// In ascending order.
    pub fn as_slice(&self) -> &[ClassId] {
        self.0.as_ref().map_or(&[], |members| &members.classes)
    }

    /// Every object of the set, in ascending order; or none, if it stands for any object of its classes.
    pub fn known(&self) -> &[Known] {
        self.0.as_ref().map_or(&[], |members| &members.known)
    }

    pub fn iter(&self) -> impl Iterator<Item = ClassId> + '_ {
        self.as_slice().iter().copied()
    }

    pub fn len(&self) -> usize {
        self.as_slice().len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    pub fn contains(&self, class: ClassId) -> bool {
        self.as_slice().binary_search(&class).is_ok()
    }

    /// The classes that are not in `other`.
    pub fn difference<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = ClassId> + 'a {
        let mut theirs = other.as_slice();
        let is_shared = std::ptr::eq(self.as_slice(), theirs);
        let ours = if is_shared { &[] } else { self.as_slice() };
        ours.iter().copied().filter(move |class| {
            while theirs.first().is_some_and(|first| first < class) {
                theirs = &theirs[1..];
            }
            theirs.first() != Some(class)
        })
    }

    pub fn union(&self, other: &Self) -> Self {
        if self.0.as_ref().map(Arc::as_ptr) == other.0.as_ref().map(Arc::as_ptr) {
            return self.clone();
        }
        let (ours, theirs) = (self.known(), other.known());
        if !ours.is_empty() && !theirs.is_empty() {
            let added = theirs.iter().filter(|object| ours.binary_search(object).is_err());
            return match added.clone().count() {
                0 => self.clone(),
                count if ours.len() + count == theirs.len() => other.clone(),
                _ => Self::of_known(ours.iter().chain(added).copied()),
            };
        }
        let added = other.difference(self).count();
        if added == 0 && (ours.is_empty() || other.is_empty()) {
            return self.clone();
        }
        if self.len() + added == other.len() && (theirs.is_empty() || self.is_empty()) {
            return other.clone();
        }
        let mut classes = Classes::with_capacity(self.len() + added);
        classes.extend(self.iter().chain(other.difference(self)));
        // The stable sort merges two sorted runs in linear time.
        classes.sort();
        Self::from_sorted(classes)
    }

    pub(crate) fn intersection(&self, other: &Self) -> Self {
        match (self.known(), other.known()) {
            (_, []) => self.filter(|class| other.contains(class)),
            ([], _) => other.filter(|class| self.contains(class)),
            (_, theirs) => self.filter_known(|object| theirs.binary_search(&object).is_ok()),
        }
    }

    pub fn filter(&self, mut keep: impl FnMut(ClassId) -> bool) -> Self {
        if !self.known().is_empty() {
            return self.filter_known(|object| keep(object.class));
        }
        let kept: Classes = self.iter().filter(|&class| keep(class)).collect();
        if kept.len() == self.len() { self.clone() } else { Self::from_sorted(kept) }
    }

    /// A set that knows only its classes stays as it is.
    pub(crate) fn filter_known(&self, mut keep: impl FnMut(Known) -> bool) -> Self {
        let kept: SmallVec<[Known; 8]> = self.known().iter().copied().filter(|&object| keep(object)).collect();
        if kept.len() == self.known().len() { self.clone() } else { Self::of_known(kept) }
    }

    /// Copies of these objects.
    pub(crate) fn copies(&self) -> Self {
        if self.known().is_empty() {
            return self.clone();
        }
        let copies = self.known().iter().map(|object| Some(Known { identity: object.identity.of_copy()?, ..*object }));
        copies.collect::<Option<Vec<Known>>>().map_or_else(|| Self::from_sorted(self.iter().collect()), Self::of_known)
    }
}

impl FromIterator<ClassId> for TypeSet {
    fn from_iter<I: IntoIterator<Item = ClassId>>(classes: I) -> Self {
        let mut classes: Classes = classes.into_iter().collect();
        classes.sort_unstable();
        classes.dedup();
        Self::from_sorted(classes)
    }
}

impl fmt::Debug for TypeSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.known() {
            [] => f.debug_set().entries(self.iter()).finish(),
            known => f.debug_set().entries(known).finish(),
        }
    }
}
