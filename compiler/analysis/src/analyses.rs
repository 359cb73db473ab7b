//! The table of analyses: each one's name, what the rest of the compiler must know of it, and how it is run.
//!
//! The compiler never tests for an analysis by its name, so to the compiler a new one is its module and a row here.
//! `CONTRIBUTING.md` says which tests and pages list the analyses.

use std::fmt;
use std::str::FromStr;

use skipflow_ir::{MethodId, Program};

use crate::ladder::sensitivity::{self, Sensitivity::*};
use crate::ladder::{Setup, andersen, cha, paths, rta, steensgaard, tfa, vta};
use crate::points_to::Variables;
use crate::points_to::replay::Trace;
use crate::{Error, Facts, Meter, Options, Part, Parts, fcpa, none, pvpg};

/// What a virtual call can run.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Receivers {
    /// A method of any class, even of one that nothing instantiates.
    AnyClass,
    /// Only a method of a class that reachable code instantiates.
    Instantiated,
}

/// How an analysis finds its facts.
#[derive(Clone, Copy)]
enum Engine {
    /// By solving the graph of [`pvpg`].
    Graph(PartsRule),
    /// By the solver of the ladder, with allocation sites as objects.
    Sites(Setup),
    /// By the same solver, with classes as objects.
    Classes,
    /// By the same solver, with relations between variables in place of a heap.
    Relations,
    /// By a function of its own. It counts its steps on the meter, if it can take more than linear time.
    Own(fn(&Program, Meter) -> Result<Facts, Error>),
}

/// The parts that an analysis with a graph has.
#[derive(Clone, Copy)]
enum PartsRule {
    /// None, unless some of these are added.
    MayAdd(&'static [Part]),
    /// All, unless some are left out.
    All,
}

macro_rules! analyses {
    ($($(#[$attribute:meta])* $variant:ident, $name:literal, $receivers:ident, $engine:expr;)*) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Analysis {
            $($(#[$attribute])* $variant,)*
        }

        impl Analysis {
            /// In the order of their table.
            pub const ALL: &[Analysis] = &[$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            fn receivers(self) -> Receivers {
                match self {
                    $(Self::$variant => Receivers::$receivers,)*
                }
            }

            fn engine(self) -> Engine {
                use {Engine::*, PartsRule::*};
                match self {
                    $(Self::$variant => $engine,)*
                }
            }
        }
    };
}

// A row has the variant of `Analysis`, its name on the command line, its `Receivers`, and its `Engine`. Those
// that know types come first, and then those that know allocation sites. A new row goes at the end, so that the
// variants keep their numbers.
analyses! {
    /// Analysis off: every method, check and virtual call stays.
    None, "none", AnyClass, Own(|program, _| Ok(none::analyze(program)));
    /// Class hierarchy analysis: a virtual call runs every override.
    Cha, "cha", AnyClass, Own(|program, _| cha::analyze(program));
    /// Rapid type analysis: only the overrides of the classes that reachable code instantiates.
    Rta, "rta", Instantiated, Own(|program, _| rta::analyze(program));
    /// Variable type analysis: a set of types for each variable and each declared field.
    Vta, "vta", Instantiated, Classes;
    /// The baseline: sets of types and null, with filters for `null` and `instanceof`, and saturation.
    Pta, "pta", Instantiated, Graph(MayAdd(&[Part::Snapshot]));
    /// The baseline with predicate edges and primitive constants.
    SkipFlow, "skipflow", Instantiated, Graph(MayAdd(Part::ALL));
    /// SkipFlow with every [`Part`] that [`Options::without`] does not name.
    #[default]
    SkipFlowPlus, "skipflow-plus", Instantiated, Graph(All);
    /// Type flow analysis: the types of [`Andersen`](Self::Andersen), from relations between variables.
    Tfa, "tfa", Instantiated, Relations;
    /// A set of allocation sites for each variable, and for each field of each site.
    Andersen, "andersen", Instantiated, Sites(Setup::default());
    /// Andersen's analysis with filters at branches.
    AndersenPaths, "andersen-paths", Instantiated, Sites(paths::setup());
    /// Andersen's analysis with the last call site as context.
    OneCall, "1-call", Instantiated, Sites(sensitivity::setup(OneCall));
    /// Andersen's analysis with the receiver as context.
    OneObject, "1-obj", Instantiated, Sites(sensitivity::setup(OneObject));
    /// Andersen's analysis with the receiver, and the object that made it, as context.
    TwoObject, "2-obj", Instantiated, Sites(sensitivity::setup(TwoObject));
    /// Flow-sensitive points-to graphs, with the graph at a call as context.
    Fcpa, "fcpa", Instantiated, Own(fcpa::analyze);
    /// Allocation sites, with the two sides of each assignment unified.
    Steensgaard, "steensgaard", Instantiated, Sites(steensgaard::setup());
    /// Andersen's analysis with the last two call sites as context.
    TwoCall, "2-call", Instantiated, Sites(sensitivity::setup(TwoCall));
    /// Andersen's analysis with the class that made the receiver as context.
    OneType, "1-type", Instantiated, Sites(sensitivity::setup(OneType));
    /// Andersen's analysis with the classes that made the receiver and its maker as context.
    TwoType, "2-type", Instantiated, Sites(sensitivity::setup(TwoType));
}

impl Analysis {
    /// Whether [`pvpg::solve`] gives a graph for it.
    pub fn has_graph(self) -> bool {
        matches!(self.engine(), Engine::Graph(_))
    }

    /// Whether [`points_to::solve`](crate::points_to::solve) gives a graph for it.
    pub fn has_points_to_graph(self) -> bool {
        self.setup().is_some()
    }

    /// Whether [`points_to::trace`](crate::points_to::trace) gives its steps.
    pub fn has_trace(self) -> bool {
        matches!(self.engine(), Engine::Sites(_) | Engine::Classes | Engine::Relations)
    }

    pub(crate) fn setup(self) -> Option<Setup> {
        if let Engine::Sites(setup) = self.engine() { Some(setup) } else { Option::None }
    }

    /// Whether it goes by the type that a receiver is declared with, which the front end must then keep.
    pub fn trusts_declared_types(self) -> bool {
        matches!(self, Self::Cha | Self::Rta)
    }

    /// Whether [`Options::saturation`] bears on it.
    pub fn saturates(self) -> bool {
        self.has_graph()
    }

    /// Whether a virtual call runs only the methods of instantiated classes. If not, the front end must give the
    /// analysis every method of each class that the program names.
    pub fn heeds_allocations(self) -> bool {
        self.receivers() == Receivers::Instantiated
    }

    /// Whether it has every part that [`Options::without`] does not name. The others have only those that are added.
    pub fn has_all_parts(self) -> bool {
        matches!(self.engine(), Engine::Graph(PartsRule::All))
    }

    /// Whether the analysis has the part, or can be given it.
    pub fn takes(self, part: Part) -> bool {
        match self.engine() {
            Engine::Graph(PartsRule::MayAdd(parts)) => parts.contains(&part),
            Engine::Graph(PartsRule::All) => true,
            Engine::Sites(_) | Engine::Classes | Engine::Relations | Engine::Own(_) => false,
        }
    }

    /// The parts that the analysis runs with. `without` bears only on one that has all by default, and `with` overrides
    /// it. Fails if `with` has a part that the analysis does not [take](Self::takes).
    pub fn parts(self, with: Parts, without: Parts) -> Result<Parts, Error> {
        if let Some(part) = with.iter().find(|&part| !self.takes(part)) {
            return Err(Error::NoSuchPart { analysis: self, part });
        }
        Ok(with.iter().chain(without.complement().iter().filter(|_| self.has_all_parts())).collect())
    }

    /// The analysis may fail with [`Error::Halted`] once it has reached the method `halts_at`.
    pub(crate) fn run(
        self,
        program: &Program,
        parts: Parts,
        halts_at: Option<MethodId>,
        options: &Options,
    ) -> Result<Facts, Error> {
        let meter = Meter::new(self, options);
        match self.engine() {
            Engine::Graph(_) => pvpg::analyze(program, self, parts, halts_at, options),
            Engine::Sites(setup) => andersen::solve(program, setup.halting_at(halts_at), Variables::Ssa, meter),
            Engine::Classes => vta::analyze(program, halts_at, meter),
            Engine::Relations => tfa::analyze(program, halts_at, meter),
            Engine::Own(analyze) => analyze(program, meter),
        }
    }

    pub(crate) fn trace(self, program: &Program, variables: Variables, meter: Meter) -> Result<Trace, Error> {
        match self.engine() {
            Engine::Sites(setup) => andersen::trace(program, setup, variables, meter),
            Engine::Classes => andersen::trace(program, vta::setup(), variables, meter),
            Engine::Relations => tfa::trace(program, variables, meter),
            Engine::Graph(_) | Engine::Own(_) => Err(Error::NoPointsToGraph(self)),
        }
    }
}

impl fmt::Display for Analysis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Analysis {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Self::ALL.iter().copied().find(|analysis| analysis.name() == name).ok_or_else(|| {
            let names: Vec<&str> = Self::ALL.iter().map(|analysis| analysis.name()).collect();
            format!("unknown analysis `{name}`; choose one of {}", names.join(", "))
        })
    }
}
