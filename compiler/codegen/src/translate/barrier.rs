//! The write barrier of the generational collector: a store of a reference first dirties a card. `Cards.java` says
//! which, and why the barrier may be left out where it is.

use cranelift_codegen::ir::{self as clif, InstBuilder};
use rustc_hash::FxHashSet;
use skipflow_ir::{Type, Value};

use super::Translator;

/// `Memory.CARDS`, and the base-two logarithm of a card's size.
const CARDS: i64 = 0x1F00_0000;
const CARD_SHIFT: i64 = 9;

/// The objects whose fields can be stored without a barrier.
#[derive(Default)]
pub struct DirtyObjects {
    /// By this method, which has held them ever since.
    pub allocated: FxHashSet<clif::Value>,
    /// By an earlier store of the block that is being translated.
    pub dirtied: Vec<clif::Value>,
}

impl Translator<'_> {
    /// A constant is null or lies in the image, so it is never young.
    fn needs_barrier(&self, ty: Type, stored: Value) -> bool {
        self.compiler.has_cards && ty.is_reference() && self.constant(stored).is_none()
    }

    pub(super) fn before_field_store(&mut self, ty: Type, object: Value, stored: Value) {
        // The objects of the image are roots.
        if !self.needs_barrier(ty, stored) || self.constant(object).is_some() {
            return;
        }
        let object = self.value(object);
        if !self.dirty.allocated.contains(&object) && !self.dirty.dirtied.contains(&object) {
            self.dirty.dirtied.push(object);
            self.dirty_card(object);
        }
    }

    /// `place` is the element's address less that of the first element within an array.
    pub(super) fn before_element_store(&mut self, ty: Type, place: clif::Value, stored: Value) {
        if self.needs_barrier(ty, stored) {
            self.dirty_card(place);
        }
    }

    fn dirty_card(&mut self, address: clif::Value) {
        let card = self.builder.ins().ushr_imm_u(address, CARD_SHIFT);
        let entry = self.builder.ins().iadd_imm_s(card, CARDS);
        if !self.has_threads() {
            let dirty = self.int(1);
            return self.store(Type::Byte, dirty, entry, 0);
        }
        // Threads that wrote the table at every store would keep taking its cache lines from each other.
        let [clean, done] = [(); 2].map(|()| self.builder.create_block());
        let is_dirty = self.load(Type::Boolean, entry, 0);
        self.builder.ins().brif(is_dirty, done, &[], clean, &[]);
        self.builder.set_cold_block(clean);
        self.builder.switch_to_block(clean);
        let dirty = self.int(1);
        self.store(Type::Byte, dirty, entry, 0);
        self.jump(done, &[]);
        self.builder.switch_to_block(done);
    }
}
