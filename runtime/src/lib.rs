//! The Java runtime and class library, embedded as source. Each file holds one top-level class.

static CLASSES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/classes.rs"));

/// The source of a top-level class such as `java.util.Map`.
pub fn source(class: &str) -> Option<&'static str> {
    CLASSES.binary_search_by_key(&class, |&(name, _)| name).ok().map(|index| CLASSES[index].1)
}

/// The names of all top-level classes, sorted.
pub fn classes() -> impl Iterator<Item = &'static str> {
    CLASSES.iter().map(|&(name, _)| name)
}

/// A line for each public class of the JDK's packages that the library touches, if the library lacks it or some of
/// its members: the class alone, or the class and those members. A method is written `name/arity`.
const ABSENT: &str = include_str!("../absent.txt");

/// The members that the library's `class` lacks; empty if it lacks the class itself.
fn absent_members(class: &str) -> Option<&'static str> {
    ABSENT.lines().find_map(|line| line.strip_prefix(class).filter(|rest| rest.is_empty() || rest.starts_with(' ')))
}

/// Whether the JDK has this class and the library does not.
pub fn is_absent_class(class: &str) -> bool {
    absent_members(class) == Some("")
}

/// Whether the JDK's `class` has a member of that name, and of that arity if one is given, that the library's lacks.
pub fn is_absent_member(class: &str, name: &str, arity: Option<usize>) -> bool {
    absent_members(class).unwrap_or_default().split(' ').any(|member| match (member.split_once('/'), arity) {
        (Some((method, count)), Some(arity)) => method == name && count.parse() == Ok(arity),
        (Some((method, _)), None) => method == name,
        (None, _) => member == name,
    })
}
