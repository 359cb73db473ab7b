//! Finds the accesses that must not overlap. In `a[i + 1] = b[i]`, each iteration reads what the one before has stored
//! if `a` and `b` are one array. A batch would read the old values, so the vector loop must not run then.

use skipflow_ir::Program;

use super::plan::{Access, Plan, Step};

/// Two accesses, by their numbers, that would change places in a batch if `ahead` were at least `least` elements
/// further on than `behind`, and less than a whole batch.
pub struct Hazard {
    pub ahead: usize,
    pub behind: usize,
    pub least: i64,
}

impl Plan<'_> {
    /// A batch does all its loads first, and then its stores in order. `None` if that is sure to be wrong.
    pub fn find_hazards(&mut self, program: &Program) -> Option<()> {
        for (second, later) in self.accesses.iter().enumerate() {
            for (first, earlier) in self.accesses[..second].iter().enumerate() {
                let hazard = match (earlier.is_store, later.is_store) {
                    _ if earlier.element != later.element => continue,
                    (false, false) => continue,
                    (true, false) => Hazard { ahead: first, behind: second, least: 0 },
                    (_, true) => Hazard { ahead: second, behind: first, least: 1 },
                };
                let [ahead, behind] =
                    [hazard.ahead, hazard.behind].map(|it| self.split_offset(self.accesses[it].index));
                let distance = i64::from(ahead.1.wrapping_sub(behind.1) as i32);
                if earlier.array != later.array || ahead.0 != behind.0 {
                    self.hazards.push(hazard);
                } else if (hazard.least..self.lanes.into()).contains(&distance) {
                    return None;
                }
            }
        }
        // An element with a fixed index is loaded once, so no store may reach it.
        let mut distinct = Vec::new();
        for step in &self.steps {
            let &Step::InBounds { array, .. } = step else { continue };
            let may_reach = |it: &&Access| it.is_store && Some(it.element) == self.element_of(program, array);
            for store in self.accesses.iter().filter(may_reach) {
                distinct.push((store.array != array).then_some(Step::Distinct(store.array, array))?);
            }
        }
        distinct.into_iter().for_each(|step| self.add_step(step));
        Some(())
    }
}
