//! The errors for names that mean nothing: a slip, a missing import, or a part of the JDK that we lack.

use std::sync::atomic::Ordering;

use skipflow_ir::Gap;
use skipflow_source::{Diagnostic, Span};
use skipflow_syntax::ast::{Flags, Import, ImportKind, Name};

use super::{PackageOrClass, dotted};
use crate::model::{Binding, File, Scope, Ty, World};

const SEE_LIBRARY: &str = "docs/library.md lists the classes and members that skipflow has";

/// The candidate that `name` is most likely a slip for.
pub fn closest<'n>(name: &str, candidates: impl IntoIterator<Item = &'n str>) -> Option<&'n str> {
    let lowercase = name.to_lowercase();
    let limit = name.chars().count() / 3;
    (candidates.into_iter().filter(|&candidate| candidate != name && candidate.len().abs_diff(name.len()) <= limit))
        .map(|candidate| (strsim::osa_distance(&lowercase, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= limit)
        .min()
        .map(|(_, candidate)| candidate)
}

/// The first few items, and how many more there are.
pub fn abridged(items: impl Iterator<Item = String>) -> String {
    const SHOWN: usize = 8;
    let mut items: Vec<String> = items.collect();
    if items.len() > SHOWN + 1 {
        let more = items.split_off(SHOWN).len();
        items.push(format!("and {more} more"));
    }
    items.join(", ")
}

fn split_name(name: &str) -> (&str, &str) {
    name.rsplit_once('.').unwrap_or(("", name))
}

fn library_has_package(package: &str) -> bool {
    skipflow_runtime::classes().any(|class| split_name(class).0 == package)
}

fn is_in_the_jdk(name: &str) -> bool {
    ["java.", "javax.", "javafx.", "jdk.", "sun.", "com.sun."].iter().any(|prefix| name.starts_with(prefix))
}

impl<'a> World<'a> {
    pub fn unsupported(&self, file: &File<'a>, span: Span, what: &str) -> Diagnostic {
        self.shared.compiled.has_missed_gap.store(true, Ordering::Relaxed);
        Diagnostic::error(file.id, span, format!("`{what}` is not supported")).hint(SEE_LIBRARY)
    }

    /// The JDK class that we lack and that `name`, simple or qualified, would mean here.
    pub fn absent_class(&self, scope: Scope<'a>, name: &str) -> Option<String> {
        let (package, _) = split_name(name);
        if package.is_empty() {
            let mut qualified = self.open_packages(scope.file).into_iter().map(|package| format!("{package}.{name}"));
            return qualified.find(|class| skipflow_runtime::is_absent_class(class));
        }
        if let Some(outer) = self.absent_class(scope, package).filter(|outer| skipflow_runtime::is_absent_class(outer))
        {
            return Some(outer);
        }
        let is_absent =
            is_in_the_jdk(name) && (skipflow_runtime::is_absent_class(name) || !library_has_package(package));
        is_absent.then(|| name.to_owned())
    }

    /// The class that `name`, simple or qualified, may mean in a module that `--jdk` would add.
    fn class_of_other_module(&self, scope: Scope<'a>, name: &str) -> Option<String> {
        let has_jdk = self.shared.compiled.class_path.role_of("java.sql.Driver").is_some();
        // Under `java.` and `javax.` the table of the JDK's API has every class, and so tells a slip from a gap.
        let may_exist = |class: &str| !class.starts_with("java") || skipflow_runtime::jdk_class(class).is_some();
        let packages = if name.contains('.') { Vec::new() } else { self.open_packages(scope.file) };
        let mut candidates = packages.iter().map(|package| format!("{package}.{name}")).chain([name.to_owned()]);
        candidates.find(|class| !has_jdk && Gap::of_class(class).is_in_other_module() && may_exist(class))
    }

    pub fn unknown_class(&self, scope: Scope<'a>, name: &str, span: Span) -> Diagnostic {
        let absent = self.absent_class(scope, name);
        if let Some(class) = self.class_of_other_module(scope, absent.as_deref().unwrap_or(name)) {
            return self.unsupported(scope.file, span, &class).hint(Gap::JDK_HINT);
        }
        if let Some(class) = absent {
            return self.unsupported(scope.file, span, &class);
        }
        if name == "var" {
            return Diagnostic::error(scope.file.id, span, "`var` is only allowed for local variables");
        }
        let error = Diagnostic::error(scope.file.id, span, format!("cannot find the class `{name}`"));
        Diagnostic { hint: self.class_hint(scope, name), ..error.label("not found") }
    }

    pub fn class_hint(&self, scope: Scope<'a>, name: &str) -> Option<String> {
        if !self.wants_hints() {
            return None;
        }
        let (package, simple) = split_name(name);
        let mut known: Vec<&str> = skipflow_runtime::classes().filter(|class| class.starts_with("java.")).collect();
        known.splice(..0, self.shared.application_classes.read().iter().map(|class| class.binary_name));
        let everything = || known.iter().copied();
        let is_public = |class: &&str| self.top_level_class(class).is_some_and(|class| class.flags.has(Flags::PUBLIC));
        if let Some(class) =
            everything().filter(|class| split_name(class).1 == simple && class.contains('.')).find(is_public)
        {
            return Some(if package.is_empty() {
                format!("add `import {class};`")
            } else {
                format!("did you mean `{class}`?")
            });
        }
        let mut packages = vec![package.to_owned()];
        let mut names = Vec::new();
        if package.is_empty() {
            packages = self.open_packages(scope.file);
            packages.push(scope.file.package.to_owned());
            names.extend(["boolean", "byte", "char", "short", "int", "long", "float", "double", "void"]);
            names.extend(scope.file.unit.imports.iter().filter_map(|import| Some(import.path.last()?.text)));
            for binding in scope.bindings() {
                match binding {
                    Binding::Members(class) => {
                        names.extend(self.member_classes(class).iter().map(|member| member.name))
                    }
                    Binding::LocalClass(class) => names.push(class.name),
                    _ => {}
                }
            }
        }
        names.extend(
            everything()
                .map(split_name)
                .filter(|(home, _)| packages.iter().any(|open| open == home))
                .map(|(_, name)| name),
        );
        closest(simple, names).map(|name| format!("did you mean `{name}`?"))
    }

    /// The "not supported" error, if the JDK has that member in `site` and we do not.
    pub fn absent_member(
        &self,
        file: &File<'a>,
        site: Ty<'a>,
        name: Name<'a>,
        arity: Option<usize>,
    ) -> Option<Diagnostic> {
        let classes =
            self.bounds_of(site).into_iter().filter_map(Ty::class).flat_map(|class| self.walk_supertypes(class));
        let owner = classes
            .filter(|class| class.file().is_library)
            .find(|class| skipflow_runtime::is_absent_member(class.binary_name, name.text, arity))?;
        Some(self.unsupported(file, name.span, &format!("{}.{}", owner.binary_name.replace('$', "."), name.text)))
    }

    pub fn unknown_member_class(&self, file: &File<'a>, outer: Ty<'a>, name: Name<'a>) -> Diagnostic {
        self.absent_member(file, outer, name, None).unwrap_or_else(|| {
            let members = outer.class().map_or(&[][..], |class| self.member_classes(class));
            let hint = closest(name.text, members.iter().map(|member| member.name))
                .map(|name| format!("did you mean `{name}`?"));
            Diagnostic {
                hint,
                ..Diagnostic::error(
                    file.id,
                    name.span,
                    format!("`{}` has no class `{}`", self.display(outer), name.text),
                )
            }
        })
    }

    pub fn check_imports(&self, file: &'a File<'a>) {
        for import in file.unit.imports {
            if let Some(fault) = self.import_fault(file, import) {
                self.report(fault);
            }
        }
    }

    fn import_fault(&self, file: &'a File<'a>, import: &Import<'a>) -> Option<Diagnostic> {
        let scope = Scope::of(file);
        let (last, before) = import.path.split_last()?;
        let span = import.path[0].span.to(last.span);
        let name = dotted(import.path);
        let class_path = match import.kind {
            ImportKind::Module => {
                return (name != "java.base").then(|| self.unsupported(file, span, &format!("module {name}")));
            }
            ImportKind::Static => before,
            _ => import.path,
        };
        let class = match self.find_qualified(file, class_path) {
            Some(PackageOrClass::Class(class)) => class,
            // Whether a package exists is known only once its classes are asked for, and an unused import harms nobody.
            Some(PackageOrClass::Package(_)) if import.kind == ImportKind::OnDemand => return None,
            Some(PackageOrClass::Package(_)) => return Some(self.unknown_class(scope, &dotted(class_path), span)),
            None => {
                let (at, outer) = (1..class_path.len())
                    .rev()
                    .find_map(|at| Some((at, self.find_qualified_class(file, &class_path[..at])?)))?;
                return Some(self.unknown_member_class(file, Ty::Class(outer, &[]), class_path[at]));
            }
        };
        if !class.flags.has(Flags::PUBLIC) && class.file().package != file.package {
            return Some(Diagnostic::error(file.id, span, format!("`{}` is not public", class.name)).also(
                class.file().id,
                class.span(),
                "declared here",
            ));
        }
        let has_member = |&owner: &&'a crate::model::Class<'a>| {
            self.fields(owner).iter().any(|field| field.name == last.text && field.is_static())
                || self.methods_named(owner, last.text).iter().any(|method| method.is_static())
                || self.member_classes(owner).iter().any(|member| member.name == last.text)
        };
        (import.kind == ImportKind::Static && !self.supertypes(class).iter().any(has_member)).then(|| {
            let missing = || {
                Diagnostic::error(file.id, last.span, format!("`{}` has no static member `{}`", class.name, last.text))
            };
            self.absent_member(file, Ty::Class(class, &[]), *last, None).unwrap_or_else(missing)
        })
    }
}
