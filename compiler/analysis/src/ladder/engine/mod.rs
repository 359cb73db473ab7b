//! What makes the [solver](super::solver) fast. Nothing here changes a result, so you can read the rules without it.
//!
//! A real program has some tens of thousands of allocation sites, and a good share of them end up in one hash map or
//! list of the library. From there the same huge set flows to hundreds of thousands of variables, and to millions if
//! there are contexts. Done as the rules say, that takes time and memory in proportion to variables times objects.
//! Each module here removes one such product.
//!
//! | Module | The waste | The remedy |
//! |---|---|---|
//! | [`sets`] | Many nodes hold one set, and do the same to it | Each set exists once, and operations are remembered |
//! | [`worklist`] | A large set is passed on each time that it gains an object | It waits for the next *round* |
//! | [`cycles`] | A set goes round a cycle of edges, whose nodes all end up equal | The nodes are merged |
//! | [`junctions`] | Many statements are each linked to the same many objects | They share a node in between |
//!
//! [`network`] has the nodes and the edges. All but the first remedy are for *large* sets only. While steps are
//! [recorded](super::recorder) no set counts as large, so the record shows the rules alone.

mod cycles;
mod junctions;
mod network;
mod sets;
mod worklist;

pub(super) use junctions::Junctions;
pub(super) use network::{Network, Node, Role};
pub(super) use sets::Sets;

/// A set with more objects than this is large.
pub(super) const FEW: usize = 12;
