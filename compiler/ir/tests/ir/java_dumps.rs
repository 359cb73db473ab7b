//! Round trips of what the front end makes of Java.

use skipflow_frontend::{Extent, Request};
use skipflow_ir::{Program, text, verify};
use skipflow_source::SourceFile;

use crate::outline::outline;

pub fn compile(name: &str, source: &str) -> Program {
    let files = vec![SourceFile::new(name, source.to_owned())];
    let request =
        Request { files, main_class: None, extent: Extent::Reachable, read_nearby: &|_| None, read_library: &|_| None };
    let compilation = skipflow_frontend::compile(request);
    compilation.program.unwrap_or_else(|| panic!("{:#?}", compilation.diagnostics))
}

fn dumped() -> Program {
    compile("Dumped.java", include_str!("texts/Dumped.java"))
}

#[test]
fn an_application_is_read_back_against_the_library() {
    let first = dumped();
    let printed = text::print_application(&first);
    let second = compile("dumped.ssa", &printed);
    assert_eq!(text::print_application(&second), printed);
    let (before, after) = (outline(&first), outline(&second));
    for (name, lines) in before.iter().filter(|(name, _)| name.starts_with("Dumped")) {
        assert_eq!(lines, &after[name], "{name}");
    }
}

#[test]
fn a_whole_program_is_read_back_with_its_library() {
    let first = dumped();
    assert_eq!(verify::program(&first), Ok(()));
    let printed = text::print_program(&first);
    let second = text::parse_program(&printed).unwrap_or_else(|errors| panic!("{:#?}", &errors[..errors.len().min(9)]));
    assert!(text::print_program(&second) == printed);
    let after = outline(&second);
    for (name, lines) in &outline(&first) {
        assert_eq!(lines, &after[name], "{name}");
    }
    assert!(first.hooks.keys().all(|hook| second.hooks.contains_key(hook)));
}
