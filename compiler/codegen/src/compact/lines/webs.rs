//! Renames registers. A *web* is all the writes of one register that reach a common read, with all that they reach.
//! It can move to any register that is free wherever the web is live.

use std::ops::Range;

use smallvec::SmallVec;

use super::liveness::live_before;
use super::{Choice, FLAGS, Kind, Line, Registers, members, set_of};

#[derive(Default)]
struct Web {
    register: u8,
    /// The lines after which it takes up its register.
    spans: SmallVec<[Range<usize>; 2]>,
    /// Whether a call, the function's entry or an instruction needs this very register.
    is_pinned: bool,
    /// The web that this one is a part of, or itself.
    whole: usize,
}

struct Webs {
    all: Vec<Web>,
    /// For each line, the web of each operand.
    of_operands: Vec<[u32; 4]>,
    /// For each line, the registers that it writes or that are live after it.
    taken: Vec<Registers>,
}

impl Webs {
    /// Cuts each register's life into spans at every write and label, and joins those that an edge connects.
    fn of(lines: &[Line], live: &[Registers]) -> Self {
        let mut webs = Self { all: Vec::new(), of_operands: vec![[0; 4]; lines.len()], taken: Vec::new() };
        let before = |index: usize| live_before(&lines[index], live[index]) & !FLAGS;
        // For each label, the first of the webs that are live there, which follow in the order of their registers.
        let mut at_labels = vec![None; lines.len()];
        for label in lines.iter().flat_map(|line| &line.targets).map(|&it| it as usize).chain([0]) {
            if at_labels[label].is_none() {
                at_labels[label] = Some(webs.all.len());
                members(before(label)).for_each(|register| _ = webs.add(register, label == 0));
            }
        }
        let entering =
            |label: usize| at_labels[label].into_iter().flat_map(move |first| members(before(label)).zip(first..));
        let mut current = [0; 32];
        for (index, line) in lines.iter().enumerate() {
            for (register, web) in entering(index) {
                if index > 0 && lines[index - 1].falls_through() {
                    webs.join(current[register], web);
                }
                current[register] = web;
            }
            if index > 0 && at_labels[index].is_none() && !lines[index - 1].falls_through() {
                members(before(index)).for_each(|register| current[register] = webs.add(register, true));
            }
            let (effect, earlier) = (&line.effect, current);
            members(effect.reads & !FLAGS).for_each(|register| webs.all[current[register]].is_pinned = true);
            let taken = (live[index] | effect.all_writes()) & !FLAGS;
            let replaced = effect.all_writes() & !effect.named(|it| it.is_read && it.is_written);
            // What a call overwrites and nothing reads needs no web.
            for register in members(replaced & (live[index] | !effect.writes) & !FLAGS) {
                current[register] = webs.add(register, effect.writes >> register & 1 == 1);
            }
            for (web, operand) in webs.of_operands[index].iter_mut().zip(&effect.operands) {
                *web = (if operand.is_read { &earlier } else { &current })[usize::from(operand.register)] as u32;
            }
            for register in members(taken & (live[index] | !effect.writes)) {
                let spans = &mut webs.all[current[register]].spans;
                match spans.last_mut() {
                    Some(span) if span.end == index => span.end += 1,
                    _ => spans.push(index..index + 1),
                }
            }
            for (register, web) in line.targets.iter().flat_map(|&target| entering(target as usize)) {
                webs.join(current[register], web);
            }
            webs.taken.push(taken);
        }
        for part in 0..webs.all.len() {
            let whole = webs.find(part);
            if whole != part {
                let Web { spans, is_pinned, .. } =
                    std::mem::replace(&mut webs.all[part], Web { whole, ..Web::default() });
                webs.all[whole].spans.extend(spans);
                webs.all[whole].is_pinned |= is_pinned;
            }
        }
        webs
    }

    fn add(&mut self, register: usize, is_pinned: bool) -> usize {
        self.all.push(Web { register: register as u8, is_pinned, whole: self.all.len(), ..Web::default() });
        self.all.len() - 1
    }

    fn find(&mut self, mut web: usize) -> usize {
        while self.all[web].whole != web {
            let next = self.all[self.all[web].whole].whole;
            (self.all[web].whole, web) = (next, next);
        }
        web
    }

    fn join(&mut self, one: usize, other: usize) {
        let (one, other) = (self.find(one), self.find(other));
        self.all[one.max(other)].whole = one.min(other);
    }

    fn taken_beside(&self, web: usize) -> Registers {
        self.all[web].spans.iter().flat_map(|span| &self.taken[span.clone()]).fold(0, |all, taken| all | taken)
    }

    /// Takes up the web's register, or gives it up.
    fn toggle(&mut self, web: usize) {
        let Web { register, spans, .. } = &self.all[web];
        spans.iter().flat_map(Clone::clone).for_each(|index| self.taken[index] ^= 1 << register);
    }

    fn rename_operands(&mut self, lines: &mut [Line]) {
        for (index, line) in lines.iter_mut().enumerate() {
            for (operand, web) in line.effect.operands.iter_mut().zip(self.of_operands[index]) {
                let web = self.find(web as usize);
                operand.register = self.all[web].register;
            }
        }
    }
}

/// Where it can, gives both sides of a copy the same register, so that the copy does nothing.
pub fn coalesce(lines: &mut [Line], live: &[Registers]) {
    let mut webs = Webs::of(lines, live);
    for index in (0..lines.len()).filter(|&index| lines[index].effect.kind == Kind::Copy) {
        let [to, from] = [0, 1].map(|operand| webs.find(webs.of_operands[index][operand] as usize));
        for (mover, stayer) in [(from, to), (to, from)] {
            let register = webs.all[stayer].register;
            if to == from || webs.all[mover].is_pinned || webs.taken_beside(mover) >> register & 1 == 1 {
                continue;
            }
            webs.toggle(mover);
            webs.all[mover].register = register;
            webs.toggle(mover);
            let spans = std::mem::take(&mut webs.all[mover].spans);
            webs.all[stayer].spans.extend(spans);
            webs.all[mover].whole = stayer;
            break;
        }
    }
    webs.rename_operands(lines);
}

/// Gives each web in turn the best register that is free. Methods then save fewer registers, and the same source
/// becomes the same code, which can be outlined. If the registers run out, all stays as it was.
pub fn recolour(lines: &mut [Line], live: &[Registers], choice: &Choice, were_saved: Registers) -> Option<()> {
    let mut webs = Webs::of(lines, live);
    let is_free = |web: &usize| !webs.all[*web].is_pinned && !webs.all[*web].spans.is_empty();
    let mut order: Vec<usize> = (0..webs.all.len()).filter(is_free).collect();
    order.iter().for_each(|&web| webs.toggle(web));
    // Those that only a callee-saved register can hold have the least choice, and go first.
    let scratch = set_of(choice.scratch);
    order.sort_by_cached_key(|&web| {
        (!webs.taken_beside(web) & scratch != 0, webs.all[web].spans.iter().map(|span| span.start).min())
    });
    let mut used = webs.taken.iter().fold(0, |all, taken| all | taken) & were_saved;
    for web in order {
        let taken = webs.taken_beside(web);
        let register = *choice.scratch.iter().chain(&choice.callee_saved).find(|&it| taken >> it & 1 == 0)?;
        webs.all[web].register = register;
        webs.toggle(web);
        used |= 1 << register;
    }
    ((used & !scratch).count_ones() <= choice.most_saved).then(|| webs.rename_operands(lines))
}
