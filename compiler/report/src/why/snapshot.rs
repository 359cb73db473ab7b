//! Tells what ran at build time, what that made, and why another initialiser had to wait.

use skipflow_analysis::Site;
use skipflow_ir::snapshot::{Object, Reason, Refusal, Slot};
use skipflow_ir::{ClassId, MethodId, Op, interpret};

use super::code::Spot;
use super::dead::Need;
use super::story::Story;
use super::{Explainer, Position};

/// How many initialisers are followed, of which each waits for the next.
const MAX_REFUSALS: usize = 8;

impl Explainer<'_> {
    /// The class whose initialiser ran the method at build time.
    pub(super) fn run_early_by(&self, method: MethodId) -> Option<ClassId> {
        let mut initializers = self.facts.snapshot().initializers.iter();
        initializers.find(|(_, ran)| ran.as_ref().is_ok_and(|ran| ran.contains(&method))).map(|(&class, _)| class)
    }

    /// Whether the spot is in a method that ran at build time and never runs later, or triggers such an initialiser.
    pub(super) fn is_early(&self, spot: Spot) -> bool {
        matches!(self.code.op(spot), Some(&Op::Initialize(class)) if self.facts.snapshot().has_run(class))
            || !self.facts.is_reachable(spot.method) && self.run_early_by(spot.method).is_some()
    }

    /// An object of the snapshot, if the class was first instantiated by reading one at `spot`.
    pub(super) fn read_from_snapshot(&self, class: ClassId, spot: Spot) -> Option<&Object> {
        let is_read = !matches!(self.code.op(spot), Some(Op::New(_) | Op::NewArray { .. } | Op::Constant(_)));
        self.facts.snapshot().objects.values().find(|object| is_read && object.class == class)
    }

    fn site_position(&self, site: Option<interpret::Site>, class: ClassId) -> Position {
        let spot = |site: interpret::Site| Spot {
            method: site.method,
            site: Site { block: site.block, index: site.index as u32 },
        };
        site.map_or(self.code.class_position(class), |site| self.code.position(spot(site)))
    }
}

impl Story<'_, '_> {
    /// `class` is the one whose initialiser ran the method.
    pub fn ran_early(&mut self, method: MethodId, class: ClassId) {
        let code = self.code;
        let initializer = self.explainer.program.classes[class].initializer.map(|it| it.method);
        let words = if initializer == Some(method) {
            "ran at build time, and what it made is in the heap snapshot".into()
        } else {
            format!("ran at build time, for the static initialiser of {}", code.class(class))
        };
        self.say(code.method_position(method), format!("{} {words}", code.method(method)));
    }

    /// For a spot that [is early](Explainer::is_early), and that would do `deed`.
    pub fn early_lead(&mut self, need: Need, spot: Spot, deed: &str) {
        let method = self.code.method(spot.method);
        let words = match (self.code.op(spot), need) {
            (Some(Op::Initialize(_)), _) => format!("{method} would {deed} here, but that was done at build time"),
            (_, Need::Instance(_)) => format!(
                "{method} can {deed} here, but runs only at build time, \
                 and no live code reads such an object from the heap snapshot"
            ),
            (_, Need::Method(_)) => format!("{method} can {deed} here, but runs only at build time"),
        };
        self.say_at(spot, words);
    }

    /// Tells of the load at `spot`, and of where the object was allocated.
    pub fn snapshot_object(&mut self, object: &Object, spot: Spot) {
        let (code, name) = (self.code, self.code.class(object.class));
        let words = format!("{} reads an object of {name} from the heap snapshot here", code.method(spot.method));
        self.say_at(spot, words);
        let position = self.explainer.site_position(object.site, object.maker);
        let words = format!("the static initialiser of {} allocated it at build time", code.class(object.maker));
        self.because(|story| story.say(position, words));
    }

    /// Says nothing unless the class has an initialiser that was tried.
    pub fn initialization(&mut self, class: ClassId) {
        let explainer = self.explainer;
        match explainer.facts.snapshot().initializers.get(&class) {
            Some(Ok(methods)) => methods.first().into_iter().for_each(|&method| self.ran_early(method, class)),
            Some(&Err(refusal)) => self.refusal(class, refusal, MAX_REFUSALS),
            None => {}
        }
    }

    fn refusal(&mut self, class: ClassId, Refusal { reason, site }: Refusal, room: usize) {
        let (explainer, code) = (self.explainer, self.code);
        let slot_words = |slot| match slot {
            Slot::Static(field) => {
                format!("`{}.{}`", code.class_name(explainer.program.fields[field].class), code.field_name(field))
            }
            Slot::Field(class, field) => format!("the field `{}` of a {}", code.field_name(field), code.class(class)),
            Slot::Elements(class) => format!("the elements of a {}", code.class(class)),
        };
        let why = match reason {
            Reason::Outside(method) => format!("it calls {}, which needs the running process", code.method(method)),
            Reason::Reads(slot) => format!("it reads {}, which other code could change first", slot_words(slot)),
            Reason::Writes(slot) => format!("it writes {}, which other code could see", slot_words(slot)),
            Reason::Triggers(other) => format!("it uses {}, whose initialiser cannot", code.class(other)),
            Reason::Cycle(other) => {
                format!("it is in a cycle with {}, so the order of first uses can matter", code.class(other))
            }
            Reason::Throws => "it throws an exception".into(),
            Reason::IdentityHash => "it takes an identity hash, which depends on an address".into(),
            Reason::KeepsClassName => "it keeps the name of a class, which is laid out only later".into(),
            Reason::OverBudget => "it takes more steps, memory or stack than the budget allows".into(),
            Reason::Larger { data, code } => {
                format!("its objects would take at least {data} bytes, and its code takes about {code}")
            }
            _ => "it does not qualify".into(),
        };
        let words = format!("the static initialiser of {} cannot run at build time: {why}", code.class(class));
        self.say(explainer.site_position(site, class), words);
        if let Reason::Triggers(other) = reason
            && let Some(&Err(refusal)) = explainer.facts.snapshot().initializers.get(&other).filter(|_| room > 1)
        {
            self.because(|story| story.refusal(other, refusal, room - 1));
        }
    }
}
