//! The final machine code as text.

use std::fmt::Write;

use iced_x86::{Formatter, IntelFormatter};

use super::{Form, decode};
use crate::machine::{Assembled, Symbol};

pub fn disassemble(code: &Assembled, name: impl Fn(Symbol) -> String) -> String {
    let mut formatter = IntelFormatter::new();
    let options = formatter.options_mut();
    options.set_hex_prefix("0x");
    options.set_hex_suffix("");
    options.set_uppercase_hex(false);
    options.set_branch_leading_zeros(false);
    options.set_show_branch_size(false);
    options.set_space_after_operand_separator(true);

    let mut text = String::new();
    for piece in decode::decode(code).unwrap_or_default() {
        let end = piece.instruction.next_ip32();
        let mut line = String::new();
        match &piece.form {
            Form::JumpTable(targets) => _ = write!(line, "table {targets:#x?}"),
            Form::Constants(bytes) => _ = write!(line, "bytes {bytes:02x?}"),
            _ => formatter.format(&piece.instruction, &mut line),
        }
        let next = code.relocations.partition_point(|relocation| relocation.offset < piece.origin);
        if let Some(relocation) = code.relocations.get(next).filter(|relocation| relocation.offset < end) {
            line.truncate(line.rfind(' ').unwrap_or(0));
            _ = write!(line, " {}", name(relocation.target));
        }
        if let Ok(index) = code.calls.binary_search_by_key(&end, |call| call.return_address)
            && let Some(handler) = code.calls[index].handler
        {
            _ = write!(line, "  ; handler {handler:#x}");
        }
        let words: Vec<&str> = line.split_whitespace().collect();
        _ = writeln!(text, "{:6x}  {}", piece.origin, words.join(" "));
    }
    text
}
