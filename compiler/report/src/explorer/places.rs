//! Spans count bytes of UTF-8, and the page's strings count units of UTF-16.

use cranelift_entity::{EntityRef, PrimaryMap};
use serde_json::{Value, json};
use skipflow_ir::{MethodId, Program};
use skipflow_source::{FileId, Sources, Span};

pub(super) struct Places {
    /// For each character beyond ASCII: where it ends, and by how much the bytes outnumber the units there.
    excesses: PrimaryMap<FileId, Vec<(u32, u32)>>,
}

impl Places {
    pub fn new(sources: &Sources) -> Self {
        Self { excesses: sources.values().map(|source| excesses(&source.text)).collect() }
    }

    fn offset(&self, file: FileId, byte: u32) -> u32 {
        let excesses = &self.excesses[file];
        let before = &excesses[..excesses.partition_point(|&(end, _)| end <= byte)];
        byte - before.last().map_or(0, |&(_, excess)| excess)
    }

    pub fn json(&self, position: Option<(FileId, Span)>) -> Value {
        let place = |(file, span): (FileId, Span)| {
            json!([file.index(), self.offset(file, span.start), self.offset(file, span.end)])
        };
        position.map(place).into()
    }

    pub fn in_method(&self, program: &Program, method: MethodId, span: Span) -> Value {
        self.json(program.classes[program.methods[method].class].file.map(|file| (file, span)))
    }
}

fn excesses(text: &str) -> Vec<(u32, u32)> {
    let mut excess = 0;
    let wide = text.char_indices().filter(|(_, character)| !character.is_ascii());
    wide.map(|(start, character)| {
        excess += character.len_utf8() - character.len_utf16();
        ((start + character.len_utf8()) as u32, excess as u32)
    })
    .collect()
}

#[cfg(test)]
mod tests {
    use skipflow_source::SourceFile;

    use super::*;

    #[test]
    fn offsets_count_as_javascript_does() {
        let text = "aµ€😀b";
        let mut sources = Sources::new();
        let file = sources.push(SourceFile::new("A.java", text).into());
        let places = Places::new(&sources);
        let offsets: Vec<u32> = text.char_indices().map(|(byte, _)| places.offset(file, byte as u32)).collect();
        assert_eq!(offsets, [0, 1, 2, 3, 5]);
    }
}
