//! Finds the first place where two analyses part on the way to a subject.

use skipflow_analysis::ValueState;
use skipflow_ir::Op;

use super::chains::Link;
use super::code::Spot;
use super::obstacles::Obstacle;
use super::story::Story;
use super::{Explainer, Focus, Position, Step, Subject};

impl Explainer<'_> {
    /// `None` if the two agree on the subject. They must explain the same program.
    pub fn parting(&self, other: &Self, subject: Subject) -> Option<Step> {
        let (keeper, remover) = match (self.is_live(subject), other.is_live(subject)) {
            (true, false) => (self, other),
            (false, true) => (other, self),
            _ => return None,
        };
        let (method, spot) = match keeper.focus(subject) {
            Focus::Method(method) => (Some(method), None),
            Focus::Code { live, .. } => (None, live),
            Focus::Class(class) => (keeper.first_method(class), keeper.first_instance(class).map(|(_, spot)| spot)),
        };
        let parted = match (spot, method) {
            (Some(spot), _) => keeper.parting_before(remover, spot),
            (_, Some(method)) => keeper.parting_among(remover, keeper.chains().links(method)),
            _ => None,
        };
        let (position, words) = parted.unwrap_or_else(|| {
            let position = match subject {
                Subject::Class(class) => self.code.class_position(class),
                _ => spot.map(|spot| spot.method).or(method).and_then(|method| self.code.method_position(method)),
            };
            (position, format!("The analysis `{}` keeps it, though no call leads to it", keeper.analysis))
        });
        let mut story = Story::new(keeper);
        story.say(position, words);
        story.steps.pop()
    }

    /// For a spot that counts here, and not under `remover`.
    fn parting_before(&self, remover: &Self, spot: Spot) -> Option<(Position, String)> {
        match remover.facts.is_reachable(spot.method) {
            true => self.parting_inside(remover, spot),
            false => self.parting_among(remover, self.chains().links(spot.method)),
        }
    }

    fn parting_among(&self, remover: &Self, links: Vec<Link>) -> Option<(Position, String)> {
        // Where the other analysis has a way of its own to a method, the two have not parted for good.
        let link = links.into_iter().find(|link| !remover.facts.is_reachable(link.target))?;
        if !remover.counts(link.spot) {
            return self.parting_inside(remover, link.spot);
        }
        let arrival = self.chains().reason(link.target)?.arrival;
        if let Some(allocation) = arrival.and_then(|arrival| arrival.allocation)
            && !remover.counts(allocation)
            && self.rank(allocation.method) < self.rank(link.target)
            && let Some(earlier) = self.parting_before(remover, allocation)
        {
            return Some(earlier);
        }
        let (ours, theirs, target) = (&self.name, &remover.name, self.code.method(link.target));
        let words = match (self.code.op(link.spot), self.receiver(link.spot), remover.receiver(link.spot)) {
            (Some(Op::Invoke { arguments, .. }), Some((_, kept)), Some((_, left))) => {
                let name = self.code.value(link.spot, arguments[0], "the receiver");
                let (kept, left) = (self.receiver_words(kept), remover.receiver_words(left));
                format!(
                    "Only under {ours} does this call run {target}: there {name} {kept}, and under {theirs} it {left}"
                )
            }
            _ => format!("Only under {ours} does this run {target}"),
        };
        Some((self.code.position(link.spot), words))
    }

    fn receiver_words(&self, state: &ValueState) -> String {
        match *state {
            ValueState::Saturated { bound, .. } => {
                let kind = if self.heeds_allocations() { "instantiated" } else { "declared" };
                format!("is any {kind} subtype of {}", self.code.class(bound))
            }
            _ => self.state_words(state, None, None),
        }
    }

    /// For a spot in a method that is live under both.
    fn parting_inside(&self, remover: &Self, spot: Spot) -> Option<(Position, String)> {
        let obstacle = *remover.obstacles(spot).first()?;
        let (position, finding) = remover.obstacle_words(obstacle);
        let ours = &self.name;
        let view = match obstacle {
            _ if self.obstacles(spot).contains(&obstacle) => {
                format!("{ours} sees that too, but has no predicate edges, so the code behind it counts")
            }
            Obstacle::Branch(branch) => match self.operand_states(branch, &self.test(branch)) {
                Some(states) => format!("under {ours}, {states}"),
                None => format!("{ours} does not evaluate it"),
            },
            Obstacle::Stop(_) => format!("{ours} goes on after it"),
        };
        Some((position, format!("Under {}, {finding}; {view}", remover.name)))
    }
}
