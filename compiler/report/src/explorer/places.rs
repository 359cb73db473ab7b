//! Spans count bytes of UTF-8, and the page's strings count units of UTF-16.

use cranelift_entity::{EntityRef, PrimaryMap};
use skipflow_analysis::Site;
use skipflow_ir::{MethodId, Program};
use skipflow_source::{FileId, Sources, Span};

/// A file, and where a stretch of its text starts and ends.
pub(super) type Place = [u32; 3];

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

    pub fn of(&self, position: Option<(FileId, Span)>) -> Option<Place> {
        position.map(|(file, span)| [file.index() as u32, self.offset(file, span.start), self.offset(file, span.end)])
    }

    pub fn in_method(&self, program: &Program, method: MethodId, span: Span) -> Option<Place> {
        self.of(program.classes[program.methods[method].class].file.map(|file| (file, span)))
    }

    /// That of an instruction or, past the last, of the block's terminator.
    pub fn at_site(&self, program: &Program, method: MethodId, site: Site) -> Option<Place> {
        let block = &program.methods[method].body.as_ref()?.blocks[site.block];
        let span = block.instructions.get(site.index as usize).map_or(block.terminator_span, |it| it.span);
        self.in_method(program, method, span)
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
