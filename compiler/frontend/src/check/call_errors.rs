//! What to say when a call means no method or constructor, or more than one.

use skipflow_source::Diagnostic;
use skipflow_syntax::ast::Flags;

use super::Checker;
use super::calls::CallSite;
use super::overloads::{Candidate, Failure, takes};
use super::poly::Poly;
use crate::enter::{abridged, closest};
use crate::model::{Method, Ty};
use crate::tree::Expression;
use crate::types::Strictness;

impl<'a> Checker<'_, 'a> {
    pub(super) fn report_method_failure(
        &self,
        failure: Failure<'a>,
        ty: Ty<'a>,
        object: Option<Ty<'a>>,
        site: &CallSite<'a>,
    ) -> Expression<'a> {
        let world = self.world;
        if ty == Ty::Error {
            return Expression::error(site.span);
        }
        let candidates = self.candidates(ty, object, site.name.text, |_| true);
        if matches!(failure, Failure::NoneApplies) {
            let arity = Some(site.arguments.len()).filter(|_| !candidates.is_empty());
            if let Some(absent) = world.absent_member(self.scope.file, ty, site.name, arity) {
                return self.absent_overload(absent, &candidates, site);
            } else if let Some(fault) = self.inaccessible(ty, object, site) {
                return self.fail(fault);
            }
        }
        if !candidates.is_empty() {
            return self.report_failure(failure, &candidates, site);
        }
        let hint = match ty {
            Ty::Primitive(_) => Some("a primitive value has no methods".to_owned()),
            Ty::Array(_) if matches!(site.name.text, "length" | "size") => {
                Some("an array's length is the field `length`, without parentheses".to_owned())
            }
            _ => self.similar_method(site.name.text, &[ty]),
        };
        self.fail(Diagnostic {
            hint,
            ..self.diagnostic(site.name.span, format!("`{}` has no method `{}`", self.show(ty), site.name.text))
        })
    }

    /// The JDK has an overload that we lack. The call may mean that one, or may just be wrong.
    pub(super) fn absent_overload(
        &self,
        absent: Diagnostic,
        candidates: &[Candidate<'a>],
        site: &CallSite<'a>,
    ) -> Expression<'a> {
        if candidates.is_empty() {
            return self.fail(absent);
        } else if site.arguments.iter().any(Poly::is_error) {
            return Expression::error(site.span);
        }
        let title = format!("{} with the arguments `({})`", absent.title, self.describe_arguments(site));
        self.fail(Diagnostic { title, ..absent }.hint(self.list_candidates(candidates)))
    }

    /// The error for a method that would have done, if this code could use it.
    fn inaccessible(&self, ty: Ty<'a>, object: Option<Ty<'a>>, site: &CallSite<'a>) -> Option<Diagnostic> {
        let world = self.world;
        let classes = world.bounds_of(ty).into_iter().filter_map(Ty::class).flat_map(|class| world.supertypes(class));
        let is_hidden = |method: &&&'a Method<'a>| {
            let is_known =
                !method.owner.file().is_library || self.scope.file.is_library || method.flags.has(Flags::PROTECTED);
            let is_usable = world.is_accessible(self.scope, method.flags, method.owner, object)
                && ty.class().is_none_or(|class| world.is_inherited(method.flags, method.owner, class));
            takes(method, site.arguments.len()) && is_known && !is_usable
        };
        let method = classes.flat_map(|class| world.methods_named(class, site.name.text)).find(is_hidden)?;
        Some(world.access_error(
            self.scope,
            site.name.span,
            &world.display_method(method, None),
            method.flags,
            method.owner,
            method.span,
        ))
    }

    fn similar_method(&self, name: &str, types: &[Ty<'a>]) -> Option<String> {
        let world = self.world;
        if !world.wants_hints() {
            return None;
        }
        let classes = types
            .iter()
            .flat_map(|&ty| world.bounds_of(ty))
            .filter_map(Ty::class)
            .flat_map(|class| world.supertypes(class));
        let is_usable = |method: &&&'a Method<'a>| {
            !method.is_constructor() && world.is_accessible(self.scope, method.flags, method.owner, None)
        };
        let names: Vec<&str> =
            classes.flat_map(|class| world.methods(class)).filter(is_usable).map(|method| method.name).collect();
        let synonym = [("length", "size"), ("size", "length")]
            .into_iter()
            .find(|(wrong, right)| *wrong == name && names.contains(right));
        synonym
            .map(|(_, right)| right)
            .or_else(|| closest(name, names))
            .map(|similar| format!("did you mean `{similar}`?"))
    }

    /// An unqualified call of a name that no class around has, and no import.
    pub(super) fn unknown_function(&self, site: &CallSite<'a>) -> Expression<'a> {
        let world = self.world;
        let name = site.name;
        let around: Vec<_> = self.scope.classes().map(|class| world.this_type(class)).collect();
        let imported = world
            .static_import_sources(self.scope.file, name.text)
            .into_iter()
            .flatten()
            .map(|class| Ty::Class(class, &[]));
        let known = around.iter().copied().chain(imported).find_map(|ty| {
            world.absent_member(self.scope.file, ty, name, None).or_else(|| self.inaccessible(ty, None, site))
        });
        self.fail(known.unwrap_or_else(|| {
            let is_class = world.find_type(self.scope, name).is_some();
            let hint = if is_class {
                Some(format!("to make an object, write `new {}(…)`", name.text))
            } else {
                self.similar_method(name.text, &around)
            };
            Diagnostic {
                hint,
                ..self
                    .diagnostic(name.span, format!("cannot find the method `{}`", name.text))
                    .label("not declared in this scope")
            }
        }))
    }

    pub(super) fn report_failure(
        &self,
        failure: Failure<'a>,
        candidates: &[Candidate<'a>],
        site: &CallSite<'a>,
    ) -> Expression<'a> {
        let has_error = |candidate: &Candidate<'a>| {
            self.world.signature(candidate.member.method).parameters.iter().any(|ty| ty.has_error())
        };
        if site.arguments.iter().any(Poly::is_error) || candidates.iter().any(has_error) {
            return Expression::error(site.span);
        }
        let show = |candidate: &Candidate<'a>| self.show_candidate(candidate);
        let count = site.arguments.len();
        let of_that_arity: Vec<_> =
            candidates.iter().filter(|candidate| takes(candidate.member.method, count)).collect();
        let error = match (failure, candidates, &of_that_arity[..]) {
            (Failure::Ambiguous(pair), ..) => {
                let error = self.diagnostic(site.name.span, format!("this call of `{}` is ambiguous", site.name.text));
                return self.fail(
                    error
                        .label(format!("{} and {} fit equally well", show(&pair[0]), show(&pair[1])))
                        .hint("cast an argument to choose one"),
                );
            }
            (_, [only], []) => {
                let wanted = only.member.method.arity - usize::from(only.member.method.is_varargs);
                let title = format!(
                    "{} takes {wanted} argument{}, not {count}",
                    show(only),
                    if wanted == 1 { "" } else { "s" }
                );
                return self.fail(self.with_declaration(self.diagnostic(site.name.span, title), only.member.method));
            }
            (_, _, [only]) if let Some(fault) = self.first_misfit(**only, site) => {
                return self.fail(self.with_declaration(
                    Diagnostic { title: format!("this argument does not fit {}", show(only)), ..fault },
                    only.member.method,
                ));
            }
            _ => self.diagnostic(
                site.name.span,
                format!("no `{}` takes `({})`", site.name.text, self.describe_arguments(site)),
            ),
        };
        self.fail(error.hint(self.list_candidates(candidates)))
    }

    fn show_candidate(&self, candidate: &Candidate<'a>) -> String {
        format!("`{}`", self.world.display_method(candidate.member.method, Some(candidate.member.owner)))
    }

    fn list_candidates(&self, candidates: &[Candidate<'a>]) -> String {
        let verb = if candidates.len() == 1 { "is" } else { "are" };
        format!("there {verb} {}", abridged(candidates.iter().map(|candidate| self.show_candidate(candidate))))
    }

    fn describe_arguments(&self, site: &CallSite<'a>) -> String {
        site.arguments.iter().map(|argument| self.describe(argument)).collect::<Vec<_>>().join(", ")
    }

    fn with_declaration(&self, error: Diagnostic, method: &'a Method<'a>) -> Diagnostic {
        let file = method.owner.file();
        if file.is_library { error } else { error.also(file.id, method.span, "declared here") }
    }

    fn first_misfit(&self, candidate: Candidate<'a>, site: &CallSite<'a>) -> Option<Diagnostic> {
        let world = self.world;
        let chosen = self.instantiate(candidate, &site.type_arguments, candidate.member.method.is_varargs)?;
        site.arguments.iter().enumerate().find_map(|(index, argument)| {
            let parameter = chosen.parameter(index);
            if world.attempt(|| self.fits(argument, parameter, Strictness::Loose, false)) {
                return None;
            }
            let mut fault = match argument {
                Poly::Done(done) => self.mismatch(done, parameter),
                Poly::Function(function) if let Some(fault) = self.shape_fault(function, parameter) => fault,
                _ => self.diagnostic(argument.span(), "").label(format!(
                    "expected `{}`, found `{}`",
                    self.show(parameter),
                    self.describe(argument)
                )),
            };
            let mut unknowns = Vec::new();
            world.collect_unknowns(parameter, &mut unknowns);
            let bounded = unknowns
                .into_iter()
                .find_map(|unknown| Some((Ty::Inferred(unknown), *world.upper_bounds(unknown).first()?)));
            fault.hint =
                fault.hint.or(bounded
                    .map(|(unknown, bound)| format!("`{}` must be a `{}`", self.show(unknown), self.show(bound))));
            Some(fault)
        })
    }

    fn describe(&self, argument: &Poly<'a>) -> String {
        match argument {
            Poly::Done(done) => self.show(done.ty),
            Poly::Call(call) => self.world.probe(|| self.show(self.world.solve(call.result))),
            Poly::Function(function) => function.noun().to_owned(),
            Poly::Choice(choice) => {
                choice.results.iter().map(|result| self.describe(result)).collect::<Vec<_>>().join(" or ")
            }
        }
    }
}
