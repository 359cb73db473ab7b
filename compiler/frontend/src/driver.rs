//! The order of the front end's work.

use bumpalo::Bump;
use rustc_hash::FxHashSet;
use skipflow_ir::Program;
use skipflow_source::Diagnostic;
use skipflow_source::phase::Phase;

use crate::check::{self, Part};
use crate::lower::Lowerer;
use crate::model::{Class, World};
use crate::{Compilation, Request, Settings, flow, launch, reflection_file};

/// Recurses as deeply as the source nests, so it needs a large stack for [`skipflow_syntax::MAX_NESTING`] levels.
pub fn compile(request: Request<'_>) -> Compilation {
    compile_with(request, Settings::default())
}

pub fn compile_with(request: Request<'_>, settings: Settings) -> Compilation {
    let arena = Bump::new();
    let world = World::new(&arena, request.read_nearby, request.read_library);
    let mut warnings = Vec::new();
    let program = build(&world, request, settings, &mut warnings);
    // What was reported after a refusal rests on answers that were cut short.
    let mut diagnostics = world.effort.refusal().map_or_else(|| world.diagnostics.take(), |it| vec![it.clone()]);
    let place = |diagnostic: &Diagnostic| diagnostic.labels.first().map(|label| (label.file, label.span.start));
    diagnostics.sort_by_key(place);
    let mut seen = FxHashSet::default();
    diagnostics.retain(|diagnostic| seen.insert((place(diagnostic), diagnostic.title.clone())));
    let program = program.filter(|_| diagnostics.is_empty());
    diagnostics.extend(warnings);
    Compilation { program, diagnostics, sources: world.sources.take() }
}

fn build<'a>(
    world: &'a World<'a>,
    request: Request<'_>,
    mut settings: Settings,
    warnings: &mut Vec<Diagnostic>,
) -> Option<Program> {
    let mut text_files = Vec::new();
    Phase::Parse.run(0, || for file in request.files {
        if file.name.ends_with(".ssa") {
            text_files.push(world.add_source(file));
        } else {
            world.add_application_file(file);
        }
    });
    let listed = settings.reflection.take().map(|file| reflection_file::read(world, file)).unwrap_or_default();
    let given = world.application_classes.borrow().clone();
    world.stop_at_errors()?;
    let mut lowerer = Lowerer::new(world, &settings);
    let mut progress = Progress::default();
    progress.lower_new_files(world, &mut lowerer)?;
    let text_classes = lowerer.link_text(&text_files);
    loop {
        progress.lower_new_files(world, &mut lowerer)?;
        lowerer.read_classes_named_as_text(&listed);
        if progress.files == world.application_files.borrow().len() {
            break;
        }
    }
    world.stop_at_errors()?;
    warnings.extend(lowerer.list(&listed));
    let (launched, main) = launch::choose(world, &mut lowerer, &given, &text_classes, request.main_class)?;
    Some(Phase::Library.run(0, || lowerer.finish(launched, main, request.extent)))
}

/// How many of the application's files and top-level classes are done. Checking code can bring in more.
#[derive(Default)]
struct Progress {
    files: usize,
    classes: usize,
}

impl Progress {
    fn lower_new_files<'a>(&mut self, world: &'a World<'a>, lowerer: &mut Lowerer<'a>) -> Option<()> {
        let mut checked_classes = Vec::new();
        loop {
            // With a faulty import or supertype, what else is missing cannot be told from what follows from that.
            world.stop_at_errors()?;
            let classes = self.resolve_new_headers(world);
            world.stop_at_errors()?;
            if classes.is_empty() {
                if checked_classes.is_empty() {
                    return Some(());
                }
                // Only now, as lowering asks whether any class catches errors. It may bring in more files.
                Phase::Lower.run(0, || checked_classes.drain(..).for_each(|checked| lowerer.lower_class(checked)));
            }
            Phase::Check.run(0, || {
 for class in &classes {
                world.effort.metered(class.file().id, class.span(), || check::declarations(world, class));
            }
            let are_declarations_sound = world.error_count() == 0;
            for class in classes {
                let before = world.error_count();
                let checked = world
                    .effort
                    .metered(class.file().id, class.span(), || check::class(world, class, Part::Everything));
                if are_declarations_sound && world.error_count() == before {
                    flow::check_class(world, &checked);
                }
                checked_classes.push(checked);
            }});
        }
    }

    fn resolve_new_headers<'a>(&mut self, world: &World<'a>) -> Vec<&'a Class<'a>> {
        let mut classes = Vec::new();
        while let Some(file) = { world.application_files.borrow().get(self.files).copied() } {
            self.files += 1;
            world.check_imports(file);
        }
        let new_classes = world.application_classes.borrow()[self.classes..].to_vec();
        for top_level in new_classes {
            self.classes += 1;
            classes.extend(world.with_member_classes(top_level));
        }
        for class in &classes {
            world.header(class);
        }
        if self.files < world.application_files.borrow().len() {
            classes.extend(self.resolve_new_headers(world));
        }
        classes
    }
}
