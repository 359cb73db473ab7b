//! The lattice of value states (SkipFlow, appendix B.2), with saturation as the top of each declared type.

use std::fmt;
use std::sync::Arc;

use skipflow_ir::{ClassId, Program, Type};
use smallvec::SmallVec;

type Classes = SmallVec<[ClassId; 4]>;

/// An immutable set of classes. Copies share their memory, and so does a result that equals an operand.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct TypeSet(Option<Arc<Classes>>);

impl TypeSet {
    fn from_sorted(classes: Classes) -> Self {
        Self((!classes.is_empty()).then(|| Arc::new(classes)))
    }

    /// In ascending order.
    pub fn as_slice(&self) -> &[ClassId] {
        self.0.as_ref().map_or(&[], |classes| classes)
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
        let added = other.difference(self).count();
        if added == 0 {
            return self.clone();
        }
        if self.len() + added == other.len() {
            return other.clone();
        }
        let mut classes = Classes::with_capacity(self.len() + added);
        classes.extend(self.iter().chain(other.difference(self)));
        // The stable sort merges two sorted runs in linear time.
        classes.sort();
        Self::from_sorted(classes)
    }

    pub fn filter(&self, mut keep: impl FnMut(ClassId) -> bool) -> Self {
        let kept: Classes = self.iter().filter(|&class| keep(class)).collect();
        if kept.len() == self.len() { self.clone() } else { Self::from_sorted(kept) }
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
        f.debug_set().entries(self.iter()).finish()
    }
}

/// What a value can be at run time.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ValueState {
    /// No value ever arrives.
    #[default]
    Empty,
    /// One integer; false and true are 0 and 1.
    Constant(i64),
    /// Any primitive. Floating-point values are never known better.
    Any,
    /// Objects of exactly these classes, or null. Make it with [`ValueState::objects`].
    #[non_exhaustive]
    Objects { types: TypeSet, null: bool },
    /// An object of any instantiated subtype of `bound`, or null.
    Saturated { bound: ClassId, null: bool },
}

impl ValueState {
    pub const NULL: Self = Self::Objects { types: TypeSet(None), null: true };

    pub fn objects(types: TypeSet, null: bool) -> Self {
        if types.is_empty() && !null { Self::Empty } else { Self::Objects { types, null } }
    }

    /// All that the declared type allows.
    pub fn unknown(ty: Type) -> Self {
        match ty {
            Type::Null => Self::NULL,
            Type::Class(bound) => Self::Saturated { bound, null: true },
            _ => Self::Any,
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Empty)
    }

    pub fn may_be_null(&self) -> bool {
        matches!(self, Self::Objects { null: true, .. } | Self::Saturated { null: true, .. })
    }

    pub fn has_objects(&self) -> bool {
        matches!(self, Self::Objects { .. } | Self::Saturated { .. }) && !self.is_only_null()
    }

    pub fn is_only_null(&self) -> bool {
        matches!(self, Self::Objects { types, .. } if types.is_empty())
    }

    /// The same objects, with null or without it.
    pub(crate) fn with_null(&self, null: bool) -> Self {
        match self {
            Self::Objects { types, .. } => Self::objects(types.clone(), null),
            &Self::Saturated { bound, .. } => Self::Saturated { bound, null },
            Self::Empty if null => Self::NULL,
            other => other.clone(),
        }
    }

    /// The least state above both. They belong to one flow, so if both are saturated they have one bound.
    pub fn join(&self, other: &Self) -> Self {
        let null = self.may_be_null() || other.may_be_null();
        match (self, other) {
            (Self::Empty, state) | (state, Self::Empty) => state.clone(),
            (Self::Constant(ours), Self::Constant(theirs)) if ours == theirs => self.clone(),
            (Self::Constant(_) | Self::Any, _) | (_, Self::Constant(_) | Self::Any) => Self::Any,
            (&Self::Saturated { bound, .. }, _) | (_, &Self::Saturated { bound, .. }) => {
                Self::Saturated { bound, null }
            }
            (Self::Objects { types: ours, .. }, Self::Objects { types: theirs, .. }) => {
                Self::Objects { types: ours.union(theirs), null }
            }
        }
    }

    /// As the paper writes it: `{}`, `{5}`, `{Any}`, `{A, B, null}`; saturated, `{any A, null}`.
    pub fn describe(&self, program: &Program) -> String {
        let mut members: Vec<String> = match self {
            Self::Empty => Vec::new(),
            Self::Constant(constant) => vec![constant.to_string()],
            Self::Any => vec!["Any".into()],
            Self::Objects { types, .. } => types.iter().map(|class| program.classes[class].name.clone()).collect(),
            Self::Saturated { bound, .. } => vec![format!("any {}", program.classes[*bound].name)],
        };
        members.sort();
        members.extend(self.may_be_null().then(|| "null".into()));
        format!("{{{}}}", members.join(", "))
    }
}
