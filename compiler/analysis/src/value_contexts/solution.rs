//! Value contexts, and the transitions between them.

use std::collections::BTreeMap;
use std::sync::Arc;

use cranelift_entity::{PrimaryMap, SecondaryMap, entity_impl};
use skipflow_ir::MethodId;
use smallvec::SmallVec;

use super::layout::Layout;
use crate::Site;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ContextId(u32);
entity_impl!(ContextId, "X");

/// A method, analysed for one entry value. Entry and exit follow the direction of the analysis.
#[derive(Clone, Debug)]
pub struct Context<V> {
    pub(super) method: MethodId,
    pub(super) entry: V,
    pub(super) exit: Option<V>,
    /// In a forward analysis, the value with which an exception leaves the method.
    pub(super) unwound: Option<V>,
    pub(super) layout: Arc<Layout>,
    /// By node.
    pub(super) before: Box<[Option<V>]>,
    pub(super) transitions: BTreeMap<Site, SmallVec<[ContextId; 2]>>,
}

impl<V> Context<V> {
    pub fn method(&self) -> MethodId {
        self.method
    }

    pub fn entry(&self) -> &V {
        &self.entry
    }

    /// `None` if the method never returns.
    pub fn exit(&self) -> Option<&V> {
        self.exit.as_ref()
    }

    /// The value just before an instruction or a terminator runs, if any gets there.
    pub fn before(&self, site: Site) -> Option<&V> {
        self.before[self.layout.node(site)].as_ref()
    }

    /// Each call, with each context that it enters.
    pub fn transitions(&self) -> impl Iterator<Item = (Site, ContextId)> + '_ {
        self.transitions.iter().flat_map(|(&site, callees)| callees.iter().map(move |&callee| (site, callee)))
    }
}

/// The contexts of the fixed point. Those that only a passing value had entered are gone.
#[derive(Clone, Debug)]
pub struct Solution<V> {
    contexts: PrimaryMap<ContextId, Context<V>>,
}

impl<V> Solution<V> {
    /// Keeps the contexts that are listed, which must include all that they call, and numbers them in that order.
    pub(super) fn keeping(all: PrimaryMap<ContextId, Context<V>>, kept: &[ContextId]) -> Self {
        let mut numbers = SecondaryMap::<ContextId, u32>::new();
        kept.iter().zip(0..).for_each(|(&old, new)| numbers[old] = new);
        let mut all: Vec<_> = all.into_iter().map(|(_, context)| Some(context)).collect();
        let mut contexts: PrimaryMap<_, _> = kept.iter().filter_map(|old| all[old.0 as usize].take()).collect();
        for callee in contexts.values_mut().flat_map(|context| context.transitions.values_mut().flatten()) {
            *callee = ContextId(numbers[*callee]);
        }
        Self { contexts }
    }

    /// Breadth first from the roots.
    pub fn contexts(&self) -> impl Iterator<Item = (ContextId, &Context<V>)> {
        self.contexts.iter()
    }

    /// How many chains of 1, 2, ... `longest` calls begin in a context. A count stops at `u64::MAX`.
    pub fn call_paths(&self, from: ContextId, longest: usize) -> Vec<u64> {
        count_paths(from, longest, |context| self.contexts[context].transitions().map(|(_, callee)| callee))
    }

    /// The same, in the call graph that has one node for all the contexts of a method.
    pub fn merged_call_paths(&self, from: MethodId, longest: usize) -> Vec<u64> {
        let mut calls = SecondaryMap::<MethodId, Vec<(Site, MethodId)>>::new();
        for context in self.contexts.values() {
            calls[context.method].extend(context.transitions().map(|(site, to)| (site, self.contexts[to].method)));
        }
        for calls in calls.values_mut() {
            calls.sort_unstable();
            calls.dedup();
        }
        count_paths(from, longest, |method| calls[method].iter().map(|&(_, callee)| callee))
    }
}

fn count_paths<N: Copy + Ord, I: Iterator<Item = N>>(from: N, longest: usize, callees: impl Fn(N) -> I) -> Vec<u64> {
    let mut ends = BTreeMap::from([(from, 1_u64)]);
    let lengthen = |_| {
        for (node, paths) in std::mem::take(&mut ends) {
            for callee in callees(node) {
                let count = ends.entry(callee).or_default();
                *count = count.saturating_add(paths);
            }
        }
        ends.values().fold(0, |sum, &paths| paths.saturating_add(sum))
    };
    (0..longest).map(lengthen).collect()
}
