//! `skipflow why`: explains why a method, a class or a line is live or dead.

use skipflow_analysis::points_to::replay::Trace;
use skipflow_analysis::points_to::{self, Variables};
use skipflow_analysis::pvpg::{self, Graph};
use skipflow_analysis::{Analysis, Budget, Error, Facts, Options};
use skipflow_ir::Program;
use skipflow_report::why::{Answer, Explainer, Subject, Verdicts};

use super::AnalysisList;
use crate::failure::{Failure, Outcome};
use crate::pipeline::{Pipeline, ProgramArguments, needs_whole_classes};
use crate::subjects::{self, Question};
use crate::terminal;

/// A trace keeps every step of the solver, so it gets less than the solver's own budget.
const STEPS_OF_A_TRACE: u64 = 200_000_000;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    #[command(flatten)]
    question: Question,
    /// An analysis, or two to set against each other; for --list, any number or `all`
    #[arg(long, value_name = "A[,B]", default_value = "skipflow-plus")]
    analysis: AnalysisList,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn execute(arguments: Arguments) -> Outcome {
    let analyses = arguments.analysis.0;
    if analyses.len() > 2 && !arguments.question.list {
        return Err(Failure::call("an explanation takes one analysis, or two").hint("`--list` takes any number"));
    }
    let mut pipeline = Pipeline::open(arguments.program)?;
    pipeline.shows_dead_code = true;
    pipeline.parts.check(&analyses)?;
    pipeline.prepare_for(&analyses);
    // To be compared, the analyses must share one program, with as much of the library as any of them needs.
    let widest = analyses.iter().copied().find(|&analysis| needs_whole_classes(analysis)).unwrap_or(analyses[0]);
    let mut program = pipeline.lower(widest)?;
    if !needs_whole_classes(widest) && arguments.question.may_name_unused_library(&program) {
        program = pipeline.lower(Analysis::None)?;
    }
    let Some(subject) = arguments.question.subject(&program)? else {
        return list(&pipeline, &program, &analyses, arguments.json);
    };

    let results = analyses.iter().map(|&analysis| solve(&pipeline, &program, analysis)).collect::<Outcome<Vec<_>>>()?;
    let traces: Vec<_> = analyses.iter().map(|&it| trace(&pipeline, &program, it, Variables::Ssa)).collect();
    let explainers: Vec<Explainer> = (analyses.iter().zip(&results).zip(&traces))
        .map(|((&analysis, (facts, graph)), trace)| {
            Explainer::new(&program, analysis, facts, graph.as_ref()).with_trace(trace.as_ref())
        })
        .collect();
    if let Subject::Line(file, line) = subject {
        subjects::check_has_code(&program, file, line, &explainers[0].lines(file))?;
    }
    let answer = Answer::new(subject, &explainers[0], explainers.get(1));
    if arguments.json { terminal::print(&answer.json()) } else { terminal::print_styled(&answer.text()) }
}

fn list(pipeline: &Pipeline, program: &Program, analyses: &[Analysis], as_json: bool) -> Outcome {
    let mut results = Vec::new();
    for &analysis in analyses {
        let with = pipeline.parts.added_to(analysis);
        results.push((analysis, skipflow_analysis::analyze_with(program, analysis, with, &pipeline.options)?));
    }
    let verdicts = Verdicts { program, results: &results };
    if as_json { terminal::print(&verdicts.json()) } else { terminal::print_styled(&verdicts.text()) }
}

/// The facts and, if the analysis has one, the graph with the record of how it was solved.
pub(super) fn solve(pipeline: &Pipeline, program: &Program, analysis: Analysis) -> Outcome<(Facts, Option<Graph>)> {
    let options = &Options { record: true, ..pipeline.options.clone() };
    Ok(match pvpg::solve_with(program, analysis, pipeline.parts.added_to(analysis), options) {
        Err(Error::NoGraph(_)) => (skipflow_analysis::analyze(program, analysis, options)?, None),
        solved => solved.map(|graph| (graph.facts(program), Some(graph)))?,
    })
}

/// How each object came to each variable. `None` if the analysis has no points-to graph, or the program is too large.
pub(super) fn trace(pipeline: &Pipeline, program: &Program, analysis: Analysis, variables: Variables) -> Option<Trace> {
    let options = Options { budget: Budget::Steps(STEPS_OF_A_TRACE), ..pipeline.options.clone() };
    analysis.has_points_to_graph().then(|| points_to::trace(program, analysis, variables, &options).ok())?
}
