//! The page's data as lines of JSON, so that the page parses only those that it needs.
//!
//! The last line is the root. In any line, `{"@": 7}` stands for what line 7 holds, counting from 0.

use std::cell::{Cell, RefCell};

use serde::Serialize;
use serde_json::{Value, json};

#[derive(Default)]
pub(super) struct Parts {
    text: RefCell<Vec<u8>>,
    count: Cell<usize>,
}

impl Parts {
    /// Gives the value a line of its own, and returns what stands for it.
    pub fn defer(&self, value: &impl Serialize) -> Value {
        let mut text = self.text.borrow_mut();
        serde_json::to_writer(&mut *text, value).expect("the data has no map whose keys are not strings");
        text.push(b'\n');
        json!({ "@": self.count.replace(self.count.get() + 1) })
    }

    pub fn into_text(self) -> String {
        String::from_utf8(self.text.into_inner()).expect("JSON is UTF-8")
    }
}
