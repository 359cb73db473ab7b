//! Joins the page's files and its data into one document.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

macro_rules! files {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("../../page/", $name)))),*] };
}

const TEMPLATE: &str = include_str!("../../page/index.html");
const STYLES: &[(&str, &str)] = files!["frame.css", "code.css", "figures.css", "points-to.css"];
/// Each module after those that it imports. They become one, so their top-level names must all differ.
const MODULES: &[(&str, &str)] = files![
    "data.js",
    "dom.js",
    "text.js",
    "replay.js",
    "sentences.js",
    "order.js",
    "tighten.js",
    "layout.js",
    "routes.js",
    "flow-part.js",
    "points-to.js",
    "points-to-words.js",
    "points-to-part.js",
    "workbench.js",
    "tooltip.js",
    "canvas.js",
    "ssa-view.js",
    "source-view.js",
    "points-to-why.js",
    "why-view.js",
    "flow-picture.js",
    "flow-view.js",
    "points-to-picture.js",
    "points-to-view.js",
    "flow-script.js",
    "points-to-script.js",
    "replay-view.js",
    "call-view.js",
    "treemap.js",
    "size-view.js",
    "controls.js",
    "address.js",
    "main.js"
];
/// Longer data is compressed less well, in a third of the time.
const MOST_BYTES_TO_PACK_WELL: usize = 1 << 24;

/// The data is compressed and in Base64, so no text of the program's can be taken for markup. Only the title is not.
pub(super) fn html(title: &str, data: Option<&str>) -> String {
    let pack = |data: &str| {
        let level = if data.len() > MOST_BYTES_TO_PACK_WELL { 1 } else { 3 };
        STANDARD.encode(miniz_oxide::deflate::compress_to_vec_zlib(data.as_bytes(), level))
    };
    let title: String = title.chars().filter(|&letter| letter.is_alphanumeric() || "._$".contains(letter)).collect();
    (TEMPLATE.replacen("/* styles */", &styles(), 1))
        .replacen("/* script */", &script(), 1)
        .replacen("{title}", &title, 1)
        .replacen("{data}", &data.map(pack).unwrap_or_default(), 1)
}

/// The page's style sheet, for a page around it to share.
pub fn styles() -> String {
    STYLES.iter().map(|&(_, sheet)| sheet).collect()
}

/// One module of the page's script, such as `dom.js`, for a page around it to import.
pub fn module(name: &str) -> Option<&'static str> {
    MODULES.iter().find(|&&(file, _)| file == name).map(|&(_, text)| text)
}

/// An import must stand on one line.
fn script() -> String {
    let lines = MODULES.iter().flat_map(|(_, module)| module.lines()).filter(|line| !line.starts_with("import "));
    lines.flat_map(|line| [line.strip_prefix("export ").unwrap_or(line), "\n"]).collect()
}
