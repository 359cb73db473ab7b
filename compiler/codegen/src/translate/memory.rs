//! Addresses, loads and stores.

use cranelift_codegen::ir::{self as clif, ExternalName, GlobalValueData, InstBuilder, MemFlagsData, types};
use skipflow_ir::{ClassId, FieldId, Type, Value};

use super::{ADDRESS, Diverges, Translator, register_type};
use crate::image::{ELEMENTS_OFFSET, Row, stored_size};
use crate::link::IMAGE_ADDRESS;
use crate::machine::Symbol;
use crate::{Emit, Target};

const MUTABLE: MemFlagsData = MemFlagsData::new().with_notrap();
pub const CONSTANT: MemFlagsData = MUTABLE.with_readonly();

impl Translator<'_> {
    pub(super) fn symbol_address(&mut self, symbol: Symbol, offset: u32) -> clif::Value {
        let name = ExternalName::User(self.builder.func.declare_imported_user_function(symbol.external_name()));
        let data = GlobalValueData::Symbol { name, offset: i64::from(offset).into(), colocated: true, tls: false };
        let global = self.builder.create_global_value(data);
        self.builder.ins().symbol_value(ADDRESS, global)
    }

    /// In an executable a constant, which is shorter than an address that a linker can move.
    pub(super) fn image_address(&mut self, offset: u32) -> clif::Value {
        match self.compiler.options.emit {
            Emit::Executable => self.long((IMAGE_ADDRESS + offset).into()),
            Emit::Object => self.symbol_address(Symbol::Image, offset),
        }
    }

    pub(super) fn class_address(&mut self, class: ClassId) -> clif::Value {
        self.image_address(self.image.classes.column(class))
    }

    /// A base that neighbouring accesses can share, and a displacement short enough for the instruction.
    pub(super) fn image_place(&mut self, ty: Type, offset: u32) -> (clif::Value, i32) {
        let options = self.compiler.options;
        if options.emit == Emit::Object {
            return (self.image_address(offset), 0);
        }
        let reach = match options.target {
            Target::X86_64 => 1 << 7,
            // One instruction makes a multiple of 64 KB, and a displacement counts up to 4,096 values.
            Target::Aarch64 if (IMAGE_ADDRESS + offset) % (1 << 16) < stored_size(ty) << 12 => 1 << 16,
            Target::Aarch64 => 1 << 12,
        };
        let displacement = (IMAGE_ADDRESS + offset) % reach;
        (self.long((IMAGE_ADDRESS + offset - displacement).into()), displacement as i32)
    }

    pub(super) fn load(&mut self, ty: Type, base: clif::Value, offset: i32) -> clif::Value {
        let flags = self.access(base, MUTABLE);
        let emit = self.builder.ins();
        match ty {
            Type::Boolean => emit.uload8(types::I32, flags, base, offset),
            Type::Byte => emit.sload8(types::I32, flags, base, offset),
            Type::Char => emit.uload16(types::I32, flags, base, offset),
            Type::Short => emit.sload16(types::I32, flags, base, offset),
            Type::Null | Type::Class(_) => emit.uload32(flags, base, offset),
            Type::Int | Type::Long | Type::Float | Type::Double => emit.load(register_type(ty), flags, base, offset),
        }
    }

    pub(super) fn store(&mut self, ty: Type, value: clif::Value, base: clif::Value, offset: i32) {
        // A plain store of the narrowed value, unlike a truncating one, can take a constant as an immediate.
        let narrow = match ty {
            Type::Boolean | Type::Byte => self.builder.ins().ireduce(types::I8, value),
            Type::Char | Type::Short => self.builder.ins().ireduce(types::I16, value),
            Type::Null | Type::Class(_) => self.builder.ins().ireduce(types::I32, value),
            Type::Int | Type::Long | Type::Float | Type::Double => value,
        };
        let flags = self.access(base, MUTABLE);
        self.builder.ins().store(flags, narrow, base, offset);
    }

    /// A store that other threads may see.
    fn store_shared(&mut self, ty: Type, value: clif::Value, base: clif::Value, offset: i32) {
        if ty.is_reference() && self.has_weak_memory() {
            self.publish(value, base, offset);
        } else {
            self.store(ty, value, base, offset);
        }
    }

    pub(super) fn store_in_image(&mut self, ty: Type, value: clif::Value, offset: u32) {
        let (base, offset) = self.image_place(ty, offset);
        self.store(ty, value, base, offset);
    }

    pub(super) fn field_place(&mut self, object: Option<Value>, field: FieldId) -> (clif::Value, i32) {
        let offset = self.image.field_offset(field).expect("a field that code uses has storage");
        match object {
            Some(object) => (self.value(object), offset as i32),
            None => self.image_place(self.program.fields[field].ty, offset),
        }
    }

    pub(super) fn load_field(&mut self, object: Option<Value>, field: FieldId) -> clif::Value {
        let (base, offset) = self.field_place(object, field);
        if self.has_weak_memory() && self.program.is_guard(field) {
            return self.acquire_guard(base, offset);
        }
        self.load(self.program.fields[field].ty, base, offset)
    }

    pub(super) fn store_field(&mut self, object: Option<Value>, field: FieldId, value: Value) {
        if let Some(object) = object {
            self.before_field_store(self.program.fields[field].ty, object, value);
        }
        let (base, offset) = self.field_place(object, field);
        let value = self.value(value);
        self.store_shared(self.program.fields[field].ty, value, base, offset);
    }

    /// The element type, and the address less [`ELEMENTS_OFFSET`].
    pub(super) fn element_place(&mut self, array: Value, index: Value) -> Result<(Type, clif::Value), Diverges> {
        let element = self.body.values[array].class().and_then(|class| self.program.classes[class].element());
        // Otherwise the array is the constant null, and its check has thrown.
        let element = element.ok_or_else(|| self.unreachable())?;
        let (array, index) = (self.value(array), self.value(index));
        let index = self.builder.ins().uextend(ADDRESS, index);
        let offset = self.builder.ins().ishl_imm_u(index, i64::from(stored_size(element).ilog2()));
        Ok((element, self.builder.ins().iadd(array, offset)))
    }

    pub(super) fn load_element(&mut self, array: Value, index: Value) -> Result<clif::Value, Diverges> {
        let (element, address) = self.element_place(array, index)?;
        Ok(self.load(element, address, ELEMENTS_OFFSET))
    }

    pub(super) fn store_element(&mut self, array: Value, index: Value, value: Value) -> Result<(), Diverges> {
        let (element, address) = self.element_place(array, index)?;
        self.before_element_store(element, address, value);
        let value = self.value(value);
        self.store_shared(element, value, address, ELEMENTS_OFFSET);
        Ok(())
    }

    pub(super) fn class_of(&mut self, object: clif::Value) -> clif::Value {
        let flags = self.access(object, CONSTANT);
        self.builder.ins().uload32(flags, object, 0)
    }

    /// A class's entry in the class table, zero-extended.
    pub(super) fn table_entry(&mut self, class: clif::Value, row: Row) -> clif::Value {
        let displacement = self.image.classes.displacement(row).unwrap_or_default();
        self.builder.ins().uload32(CONSTANT, class, displacement)
    }
}
