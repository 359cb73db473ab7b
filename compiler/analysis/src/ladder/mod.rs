//! The classic analyses, to set beside SkipFlow. `docs/ladder.md` compares them.
//!
//! Each method is first [translated](translate) into the few [statements](statement) that the papers speak of, so
//! all that Java and the runtime add is dealt with once. [`cha`] and [`rta`] only look at which statements there
//! are. The others let sets flow through them in one [`solver`], and differ in what they give it:
//!
//! | Module | An object is | Fields belong to | Contexts | Filters |
//! |---|---|---|---|---|
//! | [`vta`] | a class | their declaration | no | no |
//! | [`tfa`] | nothing; variables are related | variables | no | no |
//! | [`andersen`] | an allocation site | objects | no | no |
//! | [`paths`] | an allocation site | objects | no | yes |
//! | [`sensitivity`] | an allocation site, in a context | objects | yes | no |
//! | [`steensgaard`] | an allocation site | sets of unified objects | no | no |
//!
//! The rules are in [`solver`] and [`calls`]. What makes them fast on large programs is apart, in [`engine`].

pub(crate) mod andersen;
pub(crate) mod cha;
pub(crate) mod graph;
pub(crate) mod object_metrics;
pub(crate) mod paths;
pub(crate) mod relations;
pub(crate) mod rta;
pub(crate) mod sensitivity;
pub(crate) mod steensgaard;
pub(crate) mod tfa;
pub(crate) mod vta;

mod calls;
mod engine;
mod objects;
mod recorder;
mod solver;
mod statement;
mod summary;
#[cfg(test)]
mod tests;
mod translate;

pub(crate) use solver::Setup;
