//! Errors and warnings as JSON, for the editor to show in place.

use serde_json::{Value, json};
use skipflow_source::{Diagnostic, Label, Sources};

const MOST_SHOWN: usize = 100;

/// Errors come first, so that warnings cannot crowd them out.
pub fn json(diagnostics: &[Diagnostic], sources: &Sources) -> Value {
    let (errors, warnings): (Vec<_>, Vec<_>) = diagnostics.iter().partition(|diagnostic| diagnostic.is_error());
    let problem = |diagnostic: &Diagnostic| {
        json!({
            "severity": if diagnostic.is_error() { "error" } else { "warning" },
            "title": diagnostic.title,
            "hint": diagnostic.hint,
            "labels": diagnostic.labels.iter().filter_map(|it| label(it, sources)).collect::<Value>(),
        })
    };
    errors.into_iter().chain(warnings).take(MOST_SHOWN).map(problem).collect()
}

/// A span counts bytes of UTF-8, and the editor counts units of UTF-16.
fn label(label: &Label, sources: &Sources) -> Option<Value> {
    let file = sources.get(label.file)?;
    let units = |bytes: u32| file.text[..file.text.floor_char_boundary(bytes as usize)].encode_utf16().count();
    Some(json!({
        "file": file.name,
        "line": file.line(label.span.start),
        "from": units(label.span.start),
        "to": units(label.span.end),
        "text": label.text,
    }))
}
