//! What is built into the command for the browser: the page's files, the explorer's, and the lessons.

use std::borrow::Cow;

use serde_json::{Map, Value};
use skipflow_report::explorer;

macro_rules! files {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("../../../playground/", $name)))),*] };
}

const PAGE: &str = include_str!("../../../playground/index.html");
const FILES: &[(&str, &str)] = files![
    "console.js",
    "drafts.js",
    "editor.js",
    "file-bar.js",
    "follow.js",
    "frame.css",
    "frame.js",
    "lesson.js",
    "main.js",
    "markdown.js",
    "marks.js",
    "options.js",
    "panels.js",
    "problems.js",
    "projects.js",
    "server.js",
    "session.js",
    "sizes.js",
    "style.css",
    "vendor/libraries.js"
];
/// The lesson's folder, the name and the text of each file, sorted.
const COURSE: &[(&str, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/course.rs"));

/// The page runs only our own scripts, cannot turn a string into markup, and talks to nobody but this server. The
/// editor writes style sheets of its own.
const PAGE_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; \
    connect-src 'self'; frame-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'; \
    require-trusted-types-for 'script'";
/// The explorer states the rest of its policy itself, as it must when it is a file.
const EXPLORER_POLICY: &str = "frame-ancestors 'self'";
/// For all that is not meant to be opened as a page.
pub const DATA_POLICY: &str = "default-src 'none'; frame-ancestors 'none'";

pub struct Asset {
    pub media_type: &'static str,
    /// Its Content-Security-Policy.
    pub policy: &'static str,
    pub text: Cow<'static, str>,
}

impl Asset {
    pub fn new(media_type: &'static str, text: impl Into<Cow<'static, str>>) -> Self {
        Self { media_type, policy: DATA_POLICY, text: text.into() }
    }
}

/// Scripts are named by their paths below `compiler`, so that the page's can import the explorer's.
pub fn find(name: &str, token: &str) -> Option<Asset> {
    let file = |name| FILES.iter().find(|&&(it, _)| it == name).map(|&(_, text)| text);
    Some(match name {
        "" => Asset { policy: PAGE_POLICY, ..Asset::new("text/html", PAGE.replace("{token}", token)) },
        "explorer.html" => {
            let page = explorer::empty_page().replacen("</style>", &format!("{}</style>", file("frame.css")?), 1);
            Asset { policy: EXPLORER_POLICY, ..Asset::new("text/html", page) }
        }
        "explorer.css" => Asset::new("text/css", explorer::styles()),
        _ => {
            let own = name.strip_prefix("cli/playground/").and_then(file);
            let text = own.or_else(|| explorer::module(name.strip_prefix("report/page/")?))?;
            Asset::new(if name.ends_with(".css") { "text/css" } else { "text/javascript" }, text)
        }
    })
}

/// For each lesson's folder, the text of each of its files.
pub fn lessons() -> Value {
    let lesson = |files: &[(&str, &str, &str)]| {
        (files[0].0.to_owned(), files.iter().map(|&(_, name, text)| (name, text)).collect::<Value>())
    };
    COURSE.chunk_by(|one, other| one.0 == other.0).map(lesson).collect::<Map<_, _>>().into()
}
