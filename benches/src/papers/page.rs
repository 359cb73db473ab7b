//! The generated parts of a page that is otherwise written by hand.
//!
//! A region lies between the lines `<!-- generated: NAME -->` and `<!-- end -->`.

use std::fs;
use std::path::PathBuf;

use crate::{Outcome, about};

const START: &str = "<!-- generated: ";
const END: &str = "<!-- end -->";

pub struct Region {
    pub page: PathBuf,
    pub name: &'static str,
}

impl Region {
    /// Fails if the page does not have it.
    pub fn check(&self) -> Outcome {
        self.page_with("").map(drop)
    }

    pub fn replace(&self, text: &str) -> Outcome {
        crate::write_whole(&self.page, &self.page_with(text)?)
    }

    fn page_with(&self, text: &str) -> Outcome<String> {
        let page = fs::read_to_string(&self.page).map_err(about(&self.page))?;
        replaced(&page, self.name, text).map_err(about(&self.page))
    }
}

fn replaced(page: &str, name: &str, text: &str) -> Outcome<String> {
    let start = format!("{START}{name} -->");
    let (before, rest) = page.split_once(&start).ok_or_else(|| format!("no line says `{start}`"))?;
    // If its own end were missing, the next region's would take the prose between them with it.
    let halves = rest.split_once(END).filter(|(old, _)| !old.contains(START));
    let (_, after) = halves.ok_or_else(|| format!("`{start}` has no `{END}`"))?;
    Ok(format!("{before}{start}\n\n{text}\n\n{END}{after}"))
}

#[test]
fn only_the_named_region_changes() {
    let page = "Intro\n<!-- generated: a -->\nold\n<!-- end -->\nProse\n<!-- generated: b -->\nkept\n<!-- end -->\n";
    assert_eq!(replaced(page, "a", "new").unwrap(), page.replace("\nold\n", "\n\nnew\n\n"));
    assert!(replaced(page, "c", "new").unwrap_err().contains("no line"));
    assert!(replaced(&page.replacen(END, "", 1), "a", "new").unwrap_err().contains("has no"));
}
