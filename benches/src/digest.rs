//! Short names for contents, under which results are kept on disk.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

use crate::{Outcome, about};

#[derive(Default)]
pub struct Digest(sha1_smol::Sha1);

impl Digest {
    pub fn add(&mut self, text: &str) {
        self.0.update(text.as_bytes());
        self.0.update(&[0]);
    }

    /// Reads the file in pieces, since the harness's own memory counts against each process that it measures.
    pub fn add_file(&mut self, path: &Path) -> Outcome {
        let mut reader = BufReader::new(File::open(path).map_err(about(path))?);
        loop {
            let piece = reader.fill_buf().map_err(about(path))?;
            let length = piece.len();
            if length == 0 {
                self.add("");
                return Ok(());
            }
            self.0.update(piece);
            reader.consume(length);
        }
    }

    pub fn text(&self) -> String {
        self.0.digest().to_string()[..16].into()
    }
}
