//! Removes needless jumps, and keeps one copy of the lines with which several paths end (*cross-jumping*).

use rustc_hash::FxHashMap;

use super::{Flow, Line};

/// One change makes room for another, but seldom this often.
const MOST_ROUNDS: usize = 4;
/// A path is compared with this many others at most.
const MOST_COMPARED: usize = 8;
/// How many bytes must be saved if a path is to take one more jump.
const LEAST_SAVING: usize = 7;

/// With `merges`, a call may come to stand for several, so the program must have no stack traces.
pub fn simplify(lines: &mut [Line], merges: bool) {
    for round in 1..=MOST_ROUNDS {
        skip_jumps(lines);
        let labels = remove_unreached(lines);
        let has_changed = remove_short_jumps(lines, &labels);
        if !(merges && round < MOST_ROUNDS && merge_endings(lines, labels) || has_changed) {
            break;
        }
    }
}

/// The first line from `index` on that is not removed.
fn next_kept(lines: &[Line], index: usize) -> Option<usize> {
    (index..lines.len()).find(|&index| !lines[index].is_removed)
}

fn previous_kept(lines: &[Line], index: usize) -> Option<usize> {
    (0..index).rfind(|&index| !lines[index].is_removed)
}

/// Sends whatever leads to a jump to where that goes. An endless loop of jumps is left after a few turns.
fn skip_jumps(lines: &mut [Line]) {
    for index in 0..lines.len() {
        for position in 0..lines[index].targets.len() {
            let kept = |target: u32| next_kept(lines, target as usize).unwrap_or(target as usize);
            let onwards = |&at: &usize| (lines[at].flow == Flow::Jump).then(|| kept(lines[at].targets[0]));
            let end = std::iter::successors(Some(kept(lines[index].targets[position])), onwards).take(8).last();
            lines[index].targets[position] = end.unwrap_or(index) as u32;
        }
    }
}

/// Gives for each line whether any leads there otherwise than by falling through.
fn remove_unreached(lines: &mut [Line]) -> Vec<bool> {
    let (mut is_reached, mut labels) = (vec![false; lines.len()], vec![false; lines.len()]);
    let mut pending = vec![0];
    while let Some(index) = pending.pop() {
        if index < lines.len() && !std::mem::replace(&mut is_reached[index], true) {
            for &target in &lines[index].targets {
                labels[target as usize] = true;
                pending.push(target as usize);
            }
            pending.extend(lines[index].falls_through().then_some(index + 1));
        }
    }
    let is_idle = |(line, is_reached): &(&mut Line, bool)| !is_reached && !line.is_fixed && !line.is_removed;
    lines.iter_mut().zip(is_reached).filter(is_idle).for_each(|(line, _)| line.remove());
    labels
}

/// Removes each jump to the next line, and turns a branch over a jump into the opposite branch.
fn remove_short_jumps(lines: &mut [Line], labels: &[bool]) -> bool {
    let mut has_changed = false;
    for index in (0..lines.len()).rev() {
        if !matches!(lines[index].flow, Flow::Jump | Flow::Branch) {
            continue;
        }
        let (Some(next), target) = (next_kept(lines, index + 1), next_kept(lines, lines[index].targets[0] as usize))
        else {
            continue;
        };
        let is_over_a_jump = (lines[index].flow, lines[next].flow) == (Flow::Branch, Flow::Jump)
            && !labels[index + 1..=next].contains(&true)
            && target == next_kept(lines, next + 1);
        if target == Some(next) {
            lines[index].remove();
        } else if is_over_a_jump {
            lines[index].targets[0] = lines[next].targets[0];
            lines[index].is_inverted ^= true;
            lines[next].remove();
        } else {
            continue;
        }
        has_changed = true;
    }
    has_changed
}

/// Where two paths run the same lines and then meet, or then trap, the second jumps to the first one's lines.
fn merge_endings(lines: &mut [Line], mut labels: Vec<bool>) -> bool {
    // By where they go on and by the bytes of their last line: the lines that paths end before.
    let mut endings = FxHashMap::<_, Vec<usize>>::default();
    let last_bytes = |lines: &[Line], end| previous_kept(lines, end).map(|last| lines[last].bytes.clone());
    let mut has_changed = false;
    for end in (0..lines.len()).rev() {
        let destination = match lines[end].flow {
            Flow::Jump => Some(lines[end].targets[0] as usize),
            Flow::Trap if !lines[end].is_fixed => None,
            _ => continue,
        };
        let others = endings.entry((destination, last_bytes(lines, end))).or_default();
        let measure = |other: usize| {
            let (size, own_start, start) = common_ending(lines, &labels, end, other);
            // A path that nothing falls into goes altogether, as its branches then lead straight to the other.
            let is_whole = previous_kept(lines, own_start).is_some_and(|before| !lines[before].falls_through());
            let adds_no_jump = Some(other) == destination || is_whole;
            (size >= if adds_no_jump { 1 } else { LEAST_SAVING }).then_some((size, own_start, start))
        };
        let candidates = others.iter().rev().take(MOST_COMPARED).copied().chain(destination.filter(|&it| it != end));
        let Some((_, own_start, start)) = candidates.filter_map(measure).max_by_key(|&(size, ..)| size) else {
            others.push(end);
            continue;
        };
        lines[own_start..=end].iter_mut().for_each(Line::remove);
        lines[end] = Line { origin: lines[end].origin, flow: Flow::Jump, ..Line::default() };
        lines[end].targets.push(start as u32);
        (labels[start], has_changed) = (true, true);
    }
    has_changed
}

/// The size of the equal lines before `own` and before `other`, and the first of each. Of the former, only the first
/// may be a label.
fn common_ending(lines: &[Line], labels: &[bool], mut own: usize, mut other: usize) -> (usize, usize, usize) {
    let mut size = 0;
    while let (Some(one), Some(two)) = (previous_kept(lines, own), previous_kept(lines, other)) {
        let (first, second) = (&lines[one], &lines[two]);
        let is_same = matches!(first.flow, Flow::Next | Flow::Call)
            && first.flow == second.flow
            && !(first.is_fixed || second.is_fixed || one == two)
            && (&first.bytes, first.reference, &first.targets) == (&second.bytes, second.reference, &second.targets);
        if !is_same || labels[one + 1..=own].contains(&true) {
            break;
        }
        (size, own, other) = (size + first.bytes.len(), one, two);
    }
    (size, own, other)
}
