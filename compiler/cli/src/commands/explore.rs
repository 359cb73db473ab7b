//! `skipflow explore`: writes the HTML page on which an analysis can be watched and questioned.

use std::path::PathBuf;

use skipflow_analysis::Analysis;
use skipflow_analysis::points_to::replay::Trace;
use skipflow_analysis::points_to::{self, Variables};
use skipflow_codegen::Target;
use skipflow_frontend::Assignments;
use skipflow_ir::Program;
use skipflow_report::explorer::{Entry, Page, Solution};
use skipflow_report::size::{Breakdown, Node};

use super::build::main_class_name;
use super::{AnalysisList, TargetChoice, why};
use crate::failure::{Failure, Outcome};
use crate::output::{self, Mode};
use crate::pipeline::{Pipeline, ProgramArguments, discard, needs_whole_classes};
use crate::terminal;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    /// The file to write; by default, the main class's name with .html
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The analyses to switch between; the page opens on the last [default: pta,skipflow; with --textbook, andersen]
    #[arg(long, value_name = "A,B")]
    analysis: Option<AnalysisList>,
    /// Keep one set for each source variable in the points-to graph; a lone analysis is also shown without this
    #[arg(long, conflicts_with = "target")]
    textbook: bool,
    #[command(flatten)]
    target: TargetChoice,
}

pub fn execute(arguments: Arguments) -> Outcome {
    let mut pipeline = Pipeline::open(arguments.program)?;
    let usual = if arguments.textbook { vec![Analysis::Andersen] } else { vec![Analysis::Pta, Analysis::SkipFlow] };
    let analyses = arguments.analysis.map_or(usual, |list| list.0);
    let explored = Explored::new(&mut pipeline, &analyses, arguments.textbook)?;
    let path = arguments.output.unwrap_or_else(|| format!("{}.html", main_class_name(&explored.program)).into());
    output::check(&path, &pipeline.inputs)?;

    let (page, sizes) = std::thread::scope(|scope| {
        let page = scope.spawn(|| explored.page());
        // No executable is built from a textbook's sets.
        let sizes = (!arguments.textbook).then(|| explored.sizes(&pipeline, arguments.target.target));
        (page.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)), sizes)
    });
    discard(explored);
    output::write(&path, page.html(sizes.transpose()?.as_ref()).as_bytes(), Mode::Data, &pipeline.inputs)?;
    terminal::progress(&format!("wrote {}; open it in a browser", path.display()));
    Ok(())
}

/// A program, solved by each of the analyses that a page switches between.
pub struct Explored {
    pub program: Program,
    solved: Vec<(Solution, Variables, Option<Trace>)>,
}

impl Explored {
    /// With `textbook`, those of the analyses that have a points-to graph keep one set for each source variable.
    pub fn new(pipeline: &mut Pipeline, analyses: &[Analysis], textbook: bool) -> Outcome<Self> {
        pipeline.shows_dead_code = true;
        pipeline.parts.check(analyses)?;
        let usual_assignments = pipeline.assignments;
        pipeline.prepare_for(analyses);
        if analyses.iter().any(|analysis| analysis.has_points_to_graph()) {
            pipeline.assignments = Assignments::Copy;
        } else if textbook {
            let hint = "add one such as `andersen` to `--analysis`";
            return Err(Failure::call("`--textbook` needs an analysis that has a points-to graph").hint(hint));
        }
        // To be compared, the analyses must share one program, with as much of the library as any of them needs.
        let widest = analyses.iter().copied().find(|&analysis| needs_whole_classes(analysis)).unwrap_or(analyses[0]);
        let program = pipeline.lower(widest)?;
        // The copies are for the page alone, and must not count in the sizes.
        pipeline.assignments = usual_assignments;
        if textbook {
            super::points_to::check_is_java_source(&program)?;
        }
        let mut solved = Vec::new();
        for &analysis in analyses {
            let is_textbook = textbook && analysis.has_points_to_graph();
            if !is_textbook || analyses.len() == 1 {
                let (facts, graph) = why::solve(pipeline, &program, analysis)?;
                let trace = why::trace(pipeline, &program, analysis, Variables::Ssa);
                solved.push((Solution { analysis, facts, graph }, Variables::Ssa, trace));
            }
            if is_textbook {
                let facts = points_to::facts(&program, analysis, Variables::Textbook, &pipeline.options)?;
                let trace = why::trace(pipeline, &program, analysis, Variables::Textbook);
                solved.push((Solution { analysis, facts, graph: None }, Variables::Textbook, trace));
            }
        }
        Ok(Self { program, solved })
    }

    pub fn page(&self) -> Page {
        let entries =
            self.solved.iter().map(|(solution, variables, trace)| Entry::new(solution, *variables, trace.as_ref()));
        Page::new(&self.program, &entries.collect::<Vec<_>>())
    }

    /// Builds from the text, as `build` does, so that the bytes are those of its executable.
    pub fn sizes(&self, pipeline: &Pipeline, target: Target) -> Outcome<Node> {
        let (options, mut sizes) = (pipeline.code_options(target), Breakdown::default());
        for (Solution { analysis, .. }, ..) in &self.solved {
            let optimized = pipeline.analyze(*analysis)?.optimize()?;
            sizes.add(*analysis, &optimized, &skipflow_codegen::compile(&optimized, &options)?.parts);
            discard(optimized);
        }
        Ok(sizes.tree())
    }
}
