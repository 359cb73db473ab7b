//! Finds the instructions of a function that may run often.

use crate::compact::steps::{Role, Step};

/// From each step to those that can come next, unless something is thrown.
fn edges(steps: &[Step]) -> Vec<(usize, usize)> {
    let mut edges = Vec::new();
    for (index, step) in steps.iter().enumerate() {
        let targets = step.jumps.iter().map(|&target| steps.partition_point(|it| it.code.end <= target));
        let next = targets.chain(step.falls_through.then_some(index + 1));
        edges.extend(next.filter(|&next| next < steps.len()).map(|next| (index, next)));
    }
    edges
}

/// For each step of a small function, whether it can run in a call that neither throws nor catches.
pub fn on_usual_paths(steps: &[Step]) -> Vec<bool> {
    let leaves = |step: &Step| !step.falls_through && step.jumps.is_empty() && step.role != Role::Call;
    let mut returns: Vec<bool> =
        steps.iter().zip(among(steps)).map(|(step, repeats)| repeats || leaves(step)).collect();
    let mut is_entered: Vec<bool> = (0..steps.len()).map(|index| index == 0).collect();
    let (edges, mut is_stale) = (edges(steps), true);
    while std::mem::take(&mut is_stale) {
        for &(from, to) in &edges {
            is_stale |= is_entered[from] && !std::mem::replace(&mut is_entered[to], true);
        }
        for &(from, to) in edges.iter().rev() {
            is_stale |= returns[to] && !std::mem::replace(&mut returns[from], true);
        }
    }
    returns.into_iter().zip(is_entered).map(|(returns, is_entered)| returns && is_entered).collect()
}

/// For each step, whether it lies on a cycle or between two. Those are the steps that remain when each one that nothing
/// leads to is taken away, again and again, and likewise each one that leads nowhere.
pub fn among(steps: &[Step]) -> Vec<bool> {
    let edges = edges(steps);
    if edges.iter().all(|(from, to)| from < to) {
        return vec![false; steps.len()];
    }
    let after = after_a_cycle(steps.len(), edges.clone());
    let before = after_a_cycle(steps.len(), edges.into_iter().map(|(from, to)| (to, from)).collect());
    after.into_iter().zip(before).map(|(after, before)| after && before).collect()
}

/// For each node, whether a cycle leads to it.
fn after_a_cycle(nodes: usize, mut edges: Vec<(usize, usize)>) -> Vec<bool> {
    edges.sort_unstable();
    let mut incoming = vec![0u32; nodes];
    edges.iter().for_each(|&(_, to)| incoming[to] += 1);
    let mut unreached: Vec<usize> = (0..nodes).filter(|&node| incoming[node] == 0).collect();
    while let Some(node) = unreached.pop() {
        let first = edges.partition_point(|&(from, _)| from < node);
        for &(_, to) in edges[first..].iter().take_while(|&&(from, _)| from == node) {
            incoming[to] -= 1;
            unreached.extend((incoming[to] == 0).then_some(to));
        }
    }
    incoming.into_iter().map(|count| count > 0).collect()
}
