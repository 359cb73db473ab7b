//! `skipflow trace`: interprets a program, and adds the reflection that it uses to a file.
//!
//! A traced program reports each use to its host. When it asks for something that it was not compiled with, such as a
//! class of the class path whose name it has computed, it stops. It is then compiled again with that listed, and run
//! again from the start. A [`Journal`] gives it the answers that it had before, so nothing is read or written twice.
//!
//! A large program takes seconds to compile, so it must not stop often. It is compiled with a [`Guess`] at what it will
//! ask for, which widens as it keeps stopping, and it borrows its resources from the journal as it runs.

mod file;
mod journal;

use std::ffi::OsString;
use std::path::PathBuf;

use skipflow_analysis::Analysis;
use skipflow_frontend::{Guess, Threading};
use skipflow_ir::{Program, interpret};
use skipflow_source::SourceFile;

use crate::failure::{Failure, Outcome};
use crate::host::System;
use crate::output::{self, Mode};
use crate::pipeline::{Pipeline, ProgramArguments};
use crate::terminal;
use file::ReflectionFile;
use journal::Journal;

const DEFAULT_FILE: &str = "reflect-config.json";

/// The guess for each compilation in turn. The last serves for all later ones.
const GUESSES: [Guess; 5] = [Guess::Likely, Guess::Neighbours, Guess::Neighbours, Guess::Neighbours, Guess::Everything];

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramArguments,
    /// The file to write or extend, which `--reflection` can name as well [default: reflect-config.json]
    #[arg(short, long, value_name = "FILE", conflicts_with = "reflection")]
    output: Option<PathBuf>,
    /// The program's own arguments
    #[arg(last = true, value_name = "ARGS")]
    arguments: Vec<OsString>,
}

pub fn execute(mut arguments: Arguments) -> Outcome<u8> {
    let path = arguments.output.or(arguments.program.reflection).unwrap_or_else(|| DEFAULT_FILE.into());
    arguments.program.reflection = Some(path.clone()).filter(|path| path.is_file());
    let mut pipeline = Pipeline::open(arguments.program)?;
    pipeline.parts.check(&[])?;
    pipeline.traces_reflection = true;
    pipeline.inputs.release(&path);
    output::check(&path, &pipeline.inputs)?;
    let mut compiler = Compiler { count: 0, widest: Guess::Everything };
    let mut program = compiler.compile(&mut pipeline)?;

    // The front end has checked the file by now.
    let text = pipeline.inputs.reflection().map(|file| file.text);
    let earlier = ReflectionFile::parse(&path, text.as_deref().unwrap_or_default())
        .map_err(|error| Failure::input(format!("cannot extend `{}`: {error}", path.display())))?;
    let mut journal = Journal::new(System::new(arguments.arguments), pipeline.inputs.class_path.clone());
    let (status, file) = loop {
        let status = interpret::run(&program, &mut journal).map_err(Failure::input)?;
        let file = earlier.extended(journal.reports()).map_err(Failure::internal)?;
        let Some(miss) = journal.rewind_after_miss() else { break (status, file) };
        terminal::progress(&format!("compiling again, with {miss}"));
        drop(program);
        pipeline.inputs.replace_reflection(SourceFile::new(path.display().to_string(), file.text()));
        program = compiler.compile(&mut pipeline)?;
    };

    if file == earlier && text.is_some_and(|text| !text.trim().is_empty()) {
        terminal::progress(&format!("{} already lists all that the run used", path.display()));
    } else {
        output::write(&path, file.text().as_bytes(), Mode::Data, &pipeline.inputs)?;
        terminal::progress(&format!("wrote {}: {}", path.display(), file.summary()));
    }
    Ok(status as u8)
}

struct Compiler {
    count: usize,
    /// The widest guess that has not failed.
    widest: Guess,
}

impl Compiler {
    fn compile(&mut self, pipeline: &mut Pipeline) -> Outcome<Program> {
        let wanted = GUESSES[self.count.min(GUESSES.len() - 1)];
        self.count += 1;
        // Jars mostly have threads somewhere, and to find that out first would take a compilation of its own.
        let has_class_files = !pipeline.inputs.class_path.classes().is_empty();
        let threading = if has_class_files { Threading::Always } else { Threading::IfNeeded };
        loop {
            pipeline.guess = wanted.min(self.widest);
            match pipeline.lower_with(Analysis::default(), threading) {
                // A guess can take in a faulty class file that the program itself never uses.
                Err(failure) if failure.status == 1 && has_class_files && pipeline.guess != Guess::Nothing => {
                    self.widest = narrower(pipeline.guess);
                }
                outcome => return outcome,
            }
        }
    }
}

fn narrower(guess: Guess) -> Guess {
    GUESSES.into_iter().rfind(|&other| other < guess).unwrap_or(Guess::Nothing)
}
