//! The options that tune an executable to a workload and to a processor: `--profile` and `--target-cpu`.

use std::path::PathBuf;
use std::sync::Arc;

use skipflow_codegen::{Cpu, Target};
use skipflow_ir::Program;
use skipflow_optimize::{Guide, Profile};
use skipflow_source::{Diagnostic, Severity};

use crate::failure::{Failure, Outcome, reason};
use crate::terminal;

const HOW_TO_PROFILE: &str = "to make a profile, build the program with `--instrument` and run it";

#[derive(clap::Args)]
pub struct TuningArguments {
    /// Optimise for speed what ran most in this profile, from a run of `build --instrument`; may be repeated
    #[arg(long, value_name = "FILE")]
    pub profile: Vec<PathBuf>,
    /// The least processor to run on: x86-64, x86-64-v2, x86-64-v3, armv8-a, armv8.1-a, or native
    #[arg(long, value_name = "CPU")]
    pub target_cpu: Option<String>,
}

/// The profiles that were given, each with its file.
pub struct Profiles(Vec<(PathBuf, Profile)>);

impl TuningArguments {
    pub fn cpu(&self, target: Target) -> Outcome<Cpu> {
        let Some(name) = &self.target_cpu else { return Ok(Cpu::baseline(target)) };
        let named = if name == "native" { Cpu::host() } else { Cpu::ALL.iter().copied().find(|it| it.name() == name) };
        let problem = match named {
            Some(cpu) if cpu.target() == target => return Ok(cpu),
            Some(cpu) => format!("the CPU `{name}` is for {}, but the target is {target}", cpu.target()),
            None if name == "native" => "the CPU `native` means nothing here, as this machine is no target".into(),
            None => format!("unknown CPU `{name}`"),
        };
        let choices: Vec<&str> = Cpu::ALL.iter().filter(|it| it.target() == target).map(|it| it.name()).collect();
        Err(Failure::call(problem).hint(format!("for {target}, `--target-cpu` takes {}", choices.join(", "))))
    }

    pub fn read_profiles(&self) -> Outcome<Profiles> {
        let read = |path: &PathBuf| {
            let refuse = |problem: String| {
                Failure::input(format!("cannot read the profile `{}`: {problem}", path.display())).hint(HOW_TO_PROFILE)
            };
            let bytes = std::fs::read(path).map_err(|error| refuse(reason(&error)))?;
            let profile =
                String::from_utf8_lossy(&bytes).parse::<Profile>().map_err(|error| refuse(error.to_string()))?;
            Ok((path.clone(), profile))
        };
        self.profile.iter().map(read).collect::<Outcome<_>>().map(Profiles)
    }
}

impl Profiles {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Adds up those that are of this program, and warns of what does not fit it.
    pub fn guide_for(self, program: &Program) -> Guide {
        let mut sum: Option<Profile> = None;
        for (path, profile) in self.0 {
            let (fit, path) = (profile.fit(program), path.display());
            let warning = match &fit.stale_methods[..] {
                _ if !fit.has_main => Some(format!("the profile `{path}` is of another program, and is not used")),
                [] => None,
                [only] => Some(format!("the profile `{path}` is stale: `{only}` has changed or is gone")),
                [first, rest @ ..] => Some(format!(
                    "the profile `{path}` is stale: `{first}` and {} more have changed or are gone",
                    rest.len()
                )),
            };
            let warning = warning.map(|title| Diagnostic {
                severity: Severity::Warning,
                ..Diagnostic::unplaced(title).hint(
                    "the program will behave the same, but may be slower than with a profile from a build with the \
                     same sources and options",
                )
            });
            terminal::diagnose(warning.as_slice(), &program.sources);
            if fit.has_main {
                sum.get_or_insert_default().add(profile);
            }
        }
        sum.map_or(Guide::Nothing, |sum| Guide::Profile(Arc::new(sum)))
    }
}
