//! An explanation while it is written.

use rustc_hash::FxHashSet;
use skipflow_analysis::pvpg::Flow;
use skipflow_ir::MethodId;

use super::code::{Code, Spot};
use super::dead::Need;
use super::obstacles::Obstacle;
use super::{Explainer, Position, Step};

/// Side issues are left out once an explanation is this long, or this deep.
const MAX_STEPS: usize = 30;
const MAX_DEPTH: usize = 5;

/// What is explained at most once.
#[derive(PartialEq, Eq, Hash)]
pub enum Topic {
    Need(Need),
    Obstacle(Obstacle),
    NoReturn(MethodId),
    Operand(Flow),
    Sentence(Position, String),
}

pub struct Story<'e, 'a> {
    pub explainer: &'e Explainer<'a>,
    pub code: &'e Code<'a>,
    pub steps: Vec<Step>,
    /// The needs whose causes are being told.
    pub open: Vec<Need>,
    depth: usize,
    told: FxHashSet<Topic>,
}

impl<'e, 'a> Story<'e, 'a> {
    pub fn new(explainer: &'e Explainer<'a>) -> Self {
        Self {
            explainer,
            code: &explainer.code,
            steps: Vec::new(),
            open: Vec::new(),
            depth: 0,
            told: FxHashSet::default(),
        }
    }

    /// Makes a sentence of the words.
    pub fn say(&mut self, position: Position, words: impl AsRef<str>) {
        let mut letters = words.as_ref().chars();
        let first = letters.next().into_iter().flat_map(char::to_uppercase);
        self.steps.push(Step { depth: self.depth, sentence: first.chain(letters).chain(['.']).collect(), position });
    }

    pub fn say_at(&mut self, spot: Spot, words: impl AsRef<str>) {
        self.say(self.code.position(spot), words);
    }

    pub fn say_once(&mut self, position: Position, words: String) {
        if self.is_new(Topic::Sentence(position, words.clone())) {
            self.say(position, words);
        }
    }

    /// Notes that the topic is being told.
    pub fn is_new(&mut self, topic: Topic) -> bool {
        self.told.insert(topic)
    }

    pub fn has_told(&self, topic: &Topic) -> bool {
        self.told.contains(topic)
    }

    pub fn has_room(&self) -> bool {
        self.steps.len() < MAX_STEPS && self.depth < MAX_DEPTH
    }

    /// Tells the reasons for the last step.
    pub fn because(&mut self, tell: impl FnOnce(&mut Self)) {
        self.depth += 1;
        tell(self);
        self.depth -= 1;
    }
}

/// `1 place`, `2 places`.
pub fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
