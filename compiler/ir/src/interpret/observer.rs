//! Watching a run, to hold it against an analysis.

use super::arithmetic::Word;
use super::code::Address;
use crate::{Block, ClassId, Constant, MethodId, Value};

/// An instruction. The index past a block's last instruction is its terminator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Site {
    pub method: MethodId,
    pub block: Block,
    pub index: usize,
}

/// What a value holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Observed {
    Null,
    Object(ClassId),
    /// An int, long, float or double.
    Primitive(Constant),
}

/// Is told of each event every time it happens, unless it [remembers](Self::remembers) it. Without an observer, the
/// code that reports is never generated.
#[allow(unused_variables)]
pub trait Observer {
    /// Also a hook, an initialiser, or a method of `Os`, whose body does not run.
    fn method_entered(&mut self, method: MethodId) {}

    /// A class initialiser has run to its end.
    fn initializer_returned(&mut self, initializer: MethodId) {}

    /// An `invoke` chose `callee`. `receiver` is `None` for a static method.
    fn called(&mut self, site: Site, callee: MethodId, receiver: Option<ClassId>) {}

    /// Entering a label is taking the one branch that leads to it.
    fn block_entered(&mut self, method: MethodId, block: Block) {}

    /// An exception from `site` went to the handler of its block.
    fn handler_taken(&mut self, site: Site, exception: ClassId) {}

    /// The events that follow belong to the thread `to`. Threads are numbered, and the main one is 0.
    fn thread_switched(&mut self, from: usize, to: usize) {}

    /// A check or a cast failed.
    fn check_failed(&mut self, site: Site) {}

    /// A parameter, a phi or a result was given a value.
    fn value_defined(&mut self, method: MethodId, value: Value, observed: Observed) {}

    /// Whether the block, call or value that it was just told of need not be told again. Of the integers that a value
    /// takes, it then hears only those that are less or greater than all before, and of floating-point numbers one.
    fn remembers(&self) -> bool {
        false
    }
}

/// For each step, the events there that the observer remembers. Most events repeat, and so cost only a look at this.
///
/// An event is a number: an integer's value, or the class of an object or a receiver. A step keeps a range of numbers,
/// which for classes is just the last one.
#[derive(Default)]
pub(super) struct Remembered(Vec<Option<(Word, Word)>>);

impl Remembered {
    #[inline(always)]
    pub fn has(&self, address: Address, event: Word) -> bool {
        matches!(self.0.get(address as usize), Some(&Some((least, greatest))) if least <= event && event <= greatest)
    }

    pub fn replace(&mut self, address: Address, event: Word) {
        *self.at(address) = Some((event, event));
    }

    pub fn widen(&mut self, address: Address, event: Word) {
        let (least, greatest) = self.at(address).get_or_insert((event, event));
        (*least, *greatest) = (event.min(*least), event.max(*greatest));
    }

    fn at(&mut self, address: Address) -> &mut Option<(Word, Word)> {
        self.0.resize(self.0.len().max(address as usize + 1), None);
        &mut self.0[address as usize]
    }
}
