//! `points-to`: prints the points-to graph, or asks whether two variables may alias.

use skipflow_analysis::Analysis;
use skipflow_analysis::points_to::{self, Graph, Variables};
use skipflow_frontend::Assignments;
use skipflow_ir::{MethodId, Origin, Program};
use skipflow_report::points_to::{Listing, variable_names};

use super::analysis_parser;
use crate::failure::{Failure, Outcome};
use crate::pipeline::{Pipeline, ProgramArguments};
use crate::{entry, methods, terminal};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    #[command(flatten)]
    reference: Reference,
    /// Show only this method, as Class.name or Class.name(int,long), and the objects that it leads to
    #[arg(long, value_name = "M")]
    method: Option<String>,
    /// Ask whether two variables may alias; each is a name, or Class.method.name
    #[arg(long, value_name = "a,b", value_parser = pair, conflicts_with = "dot")]
    alias: Option<[String; 2]>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print the graph for Graphviz
    #[arg(long, conflicts_with = "json")]
    dot: bool,
}

/// Which graph is meant.
#[derive(clap::Args)]
pub struct Reference {
    /// An analysis that tells objects apart by their allocation sites
    #[arg(long, value_name = "A", value_parser = analysis_parser(), default_value = "andersen")]
    pub analysis: Analysis,
    #[command(flatten)]
    pub reading: Reading,
}

/// How the source is read.
#[derive(clap::Args)]
pub struct Reading {
    /// Keep one set for each source variable, and not one for each assignment to it
    #[arg(long)]
    pub textbook: bool,
    /// Start in this method and not in main, with made-up objects for its parameters; can be repeated
    #[arg(long, value_name = "METHOD")]
    pub entry: Vec<String>,
}

impl Reading {
    pub fn variables(&self) -> Variables {
        if self.textbook { Variables::Textbook } else { Variables::Ssa }
    }

    /// The program, with a value of its own for each assignment.
    pub fn lower(&self, pipeline: &mut Pipeline, analysis: Analysis) -> Outcome<Program> {
        if !analysis.has_points_to_graph() {
            let able = Analysis::ALL.iter().filter(|it| it.has_points_to_graph()).map(|it| it.name());
            let hint = format!("choose one of {}", able.collect::<Vec<_>>().join(", "));
            return Err(Failure::call(skipflow_analysis::Error::NoPointsToGraph(analysis)).hint(hint));
        }
        pipeline.parts.check(&[analysis])?;
        pipeline.shows_dead_code = true;
        pipeline.assignments = Assignments::Copy;
        let program = if self.entry.is_empty() {
            pipeline.lower(analysis)?
        } else {
            if pipeline.main_class.replace(entry::CLASS.into()).is_some() {
                return Err(Failure::call("`--entry` and `--main` both say where to start; give only one"));
            }
            pipeline.inputs.add_generated(entry::source());
            // The front end cannot know what the entry will reach, so it is asked for everything.
            let mut program = pipeline.lower(Analysis::None)?;
            entry::call_from_main(&mut program, &self.entry)?;
            program
        };
        if self.textbook {
            check_is_java_source(&program)?;
        }
        Ok(program)
    }
}

/// Only source tells which values belong to one variable.
pub fn check_is_java_source(program: &Program) -> Outcome {
    let files = program.classes.values().filter(|it| it.origin == Origin::Application).filter_map(|it| it.file);
    match files.map(|file| &program.sources[file]).find(|it| it.is_compiled() || it.name.ends_with(".ssa")) {
        Some(file) => {
            Err(Failure::call(format!("`--textbook` needs Java source, and `{}` was not given as such", file.name)))
        }
        None => Ok(()),
    }
}

impl Reference {
    pub fn solve(&self, pipeline: &mut Pipeline) -> Outcome<(Program, Graph)> {
        let program = self.reading.lower(pipeline, self.analysis)?;
        let graph = points_to::solve(&program, self.analysis, self.reading.variables(), &pipeline.options)?;
        Ok((program, graph))
    }
}

pub fn execute(arguments: Arguments) -> Outcome {
    let mut pipeline = Pipeline::open(arguments.program)?;
    let (program, graph) = arguments.reference.solve(&mut pipeline)?;
    let mut listing = Listing::new(&program, &graph);
    let chosen = arguments.method.map(|pattern| methods::of_application_matching(&program, &pattern)).transpose()?;
    let aliasing = match &arguments.alias {
        Some(names) => Some(listing.aliasing(find_pair(&program, chosen.as_deref(), names)?)),
        None => None,
    };
    if let Some(methods) = &chosen {
        listing.restrict_to(methods);
    }
    match aliasing {
        _ if arguments.json => terminal::print(&listing.json(arguments.reference.analysis, aliasing.as_ref())),
        Some(aliasing) => terminal::print(&aliasing.text()),
        None if arguments.dot => terminal::print(&listing.dot()),
        None => terminal::print_styled(&listing.text()),
    }
}

/// Splits at the comma that is not between a method's parameters.
fn pair(text: &str) -> Result<[String; 2], &'static str> {
    let is_outside = |at: usize| text[..at].matches('(').count() == text[..at].matches(')').count();
    let commas: Vec<usize> = text.match_indices(',').map(|(at, _)| at).filter(|&at| is_outside(at)).collect();
    match commas[..] {
        [at] if at > 0 && at + 1 < text.len() => Ok([&text[..at], &text[at + 1..]].map(|name| name.trim().into())),
        _ => Err("expected two variables with a comma between them"),
    }
}

/// A name that several methods have is taken from the one that has both.
fn find_pair<'a>(
    program: &Program,
    chosen: Option<&[MethodId]>,
    names: &'a [String; 2],
) -> Outcome<[(MethodId, &'a str); 2]> {
    let candidates = |text: &'a str| -> Outcome<(Vec<MethodId>, &'a str)> {
        let (mut methods, name) = match text.rsplit_once('.') {
            Some((method, name)) => (methods::of_application_matching(program, method)?, name),
            None => (chosen.map_or_else(|| methods::of_application(program), <[_]>::to_vec), text),
        };
        methods.retain(|&method| variable_names(program, method).iter().any(|it| it == name));
        Ok((methods, name))
    };
    let (one, other) = (candidates(&names[0])?, candidates(&names[1])?);
    let common: Vec<MethodId> = one.0.iter().copied().filter(|method| other.0.contains(method)).collect();
    let choose = |(methods, name): (Vec<MethodId>, &'a str)| match (&methods[..], &common[..]) {
        (&[method], _) | (_, &[method]) => Ok((method, name)),
        ([], _) => Err(Failure::call(format!("there is no reference variable `{name}`"))),
        (several, _) => {
            let several: Vec<String> = several.iter().take(5).map(|&method| program.method_name(method)).collect();
            Err(Failure::call(format!("several methods have a variable `{name}`, such as {}", several.join(", ")))
                .hint(format!("choose one with `--method`, or write `Class.method.{name}`")))
        }
    };
    Ok([choose(one)?, choose(other)?])
}
