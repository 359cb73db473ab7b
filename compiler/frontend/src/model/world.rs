use std::cell::{Cell, OnceCell, RefCell};

use bumpalo::Bump;
use rustc_hash::FxHashMap;
use skipflow_source::{Diagnostic, FileId, Label, SourceFile, Sources, Span};

use super::effort::Effort;
use super::{Class, File, Ty};
use crate::types::InferenceTable;

type ReadFile<'a> = &'a dyn Fn(&str) -> Option<SourceFile>;

/// Every class of one compilation. Its methods are spread over `enter` (declarations) and `types` (relations).
pub struct World<'a> {
    pub arena: &'a Bump,
    pub sources: RefCell<Sources>,
    pub diagnostics: RefCell<Vec<Diagnostic>>,
    /// The application's files, in the order in which they were read. It grows as nearby files are found.
    pub application_files: RefCell<Vec<&'a File<'a>>>,
    /// The application's top-level classes, likewise.
    pub application_classes: RefCell<Vec<&'a Class<'a>>>,
    /// By qualified name; `None` records that there is no such class.
    pub top_level: RefCell<FxHashMap<&'a str, Option<&'a Class<'a>>>>,
    /// What a simple name means at the level of a file.
    pub imported: RefCell<FxHashMap<(FileId, &'a str), &'a Class<'a>>>,
    /// The last number given to a local or anonymous class, by the binary name that it extends.
    pub local_class_numbers: RefCell<FxHashMap<(&'a str, &'a str), u32>>,
    pub read_nearby: ReadFile<'a>,
    pub read_library: ReadFile<'a>,
    pub object: OnceCell<Ty<'a>>,
    pub string: OnceCell<Ty<'a>>,
    pub inference: InferenceTable<'a>,
    /// Whether the application has a `catch` clause that takes an `Error`, and so can outlive a failed initialiser.
    pub catches_errors: Cell<bool>,
    pub effort: Effort,
    next_number: Cell<u32>,
}

impl<'a> World<'a> {
    pub fn new(arena: &'a Bump, read_nearby: ReadFile<'a>, read_library: ReadFile<'a>) -> Self {
        Self {
            arena,
            sources: RefCell::default(),
            diagnostics: RefCell::default(),
            application_files: RefCell::default(),
            application_classes: RefCell::default(),
            top_level: RefCell::default(),
            imported: RefCell::default(),
            local_class_numbers: RefCell::default(),
            read_nearby,
            read_library,
            object: OnceCell::new(),
            string: OnceCell::new(),
            inference: InferenceTable::default(),
            catches_errors: Cell::new(false),
            effort: Effort::default(),
            next_number: Cell::new(0),
        }
    }

    pub fn report(&self, diagnostic: Diagnostic) {
        self.diagnostics.borrow_mut().push(diagnostic);
    }

    pub fn error(&self, file: &File<'a>, span: Span, title: impl Into<String>) {
        self.report(Diagnostic::error(file.id, span, title));
    }

    pub fn error_count(&self) -> usize {
        self.diagnostics.borrow().len() + usize::from(self.effort.refusal().is_some())
    }

    /// Looking for a similar name takes as long as there are names, and few errors are ever shown.
    pub fn wants_hints(&self) -> bool {
        self.error_count() < 200
    }

    pub fn stop_at_errors(&self) -> Option<()> {
        (self.error_count() == 0).then_some(())
    }

    /// Runs a trial of the code at `span`, and drops what it reports there; tells whether that was nothing.
    pub fn quietly<T>(&self, file: &File<'a>, span: Span, trial: impl FnOnce() -> T) -> (T, bool) {
        let before = self.diagnostics.borrow().len();
        let result = trial();
        let mut diagnostics = self.diagnostics.borrow_mut();
        // A declaration elsewhere that the trial resolved is not resolved again, so its faults must stay.
        let is_inside =
            |label: &Label| label.file == file.id && span.start <= label.span.start && label.span.end <= span.end;
        let dropped = diagnostics.extract_if(before.., |found| found.labels.first().is_some_and(is_inside)).count();
        (result, dropped == 0)
    }

    /// A number that no other jump target has.
    pub fn fresh_number(&self) -> u32 {
        self.next_number.replace(self.next_number.get() + 1)
    }

    pub fn slice<T: Copy>(&self, items: impl IntoIterator<Item = T>) -> &'a [T] {
        self.arena.alloc_slice_copy(&items.into_iter().collect::<smallvec::SmallVec<[T; 8]>>())
    }

    pub fn array_of(&self, element: Ty<'a>) -> Ty<'a> {
        if element == Ty::Error { element } else { Ty::Array(self.arena.alloc(element)) }
    }
}
