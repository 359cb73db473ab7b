//! Places in the source, as editors read them.

use skipflow_ir::{MethodId, Program};
use skipflow_source::Span;

/// `FILE:LINE:COLUMN`, unless the method has no source.
pub(crate) fn position(program: &Program, method: MethodId, span: Span) -> Option<String> {
    let source = &program.sources[program.classes[program.methods[method].class].file?];
    let location = source.location(span.start);
    Some(format!("{}:{}:{}", source.name, location.line, location.column))
}
