//! A static executable: headers, the image, the code and the call-site table, with nothing in between.
//!
//! The kernel maps each segment at an address that equals its file offset modulo the page size. Choosing addresses to
//! suit the offsets, and not the reverse, saves all padding.

use cranelift_codegen::binemit::Reloc;
use object::write::elf::{FileHeader, ProgramHeader, Writer};
use object::{Endianness, elf};
use rustc_hash::FxHashMap;
use skipflow_ir::MethodId;

use super::identical::Aliases;
use super::packing::Packed;
use super::sections::{Contents, NamedFunction, Section, Sections};
use super::{CALL_SITE_SIZE, encode_call_sites};
use crate::frames::FrameTable;
use crate::image::{Image, Pointer, WORD};
use crate::machine::{Compiler, Fixup, MachineCode, Relocation, Symbol};
use crate::output::Ledger;
use crate::{Error, Owner, Target};

const SEGMENT_COUNT: u32 = 3;
const SEGMENT_HEADER_SIZE: u32 = 56;
const HEADERS_SIZE: u32 = 64 + SEGMENT_HEADER_SIZE * SEGMENT_COUNT;
const LARGEST_PAGE: u32 = 0x1_0000;
const ADR_REACH: u32 = 1 << 20;

/// The lowest address that Linux maps by default.
const CODE_BASE: u32 = 0x1_0000;
/// The code ends just below. This leaves it as much room as an AArch64 call can span.
pub const IMAGE_BASE: u32 = 0x800_0000;
pub const IMAGE_ADDRESS: u32 = IMAGE_BASE + HEADERS_SIZE;

/// The executable segment.
struct Text {
    offset: usize,
    address: u32,
    bytes: Vec<u8>,
    addresses: FxHashMap<Symbol, u32>,
}

impl Text {
    /// Leaves `room` for more bytes at the end.
    fn lay_out(functions: &[MachineCode], frames: &FrameTable, offset: usize, room: usize) -> Result<Self, Error> {
        let most =
            |it: &MachineCode| it.code.bytes.len() + it.code.alignment as usize + CALL_SITE_SIZE * it.call_sites.len();
        let size = functions.iter().map(most).sum::<usize>() + frames.bytes.len() + room;
        let address = address_below(IMAGE_BASE, offset, size)?;
        let mut text = Self { offset, address, bytes: Vec::new(), addresses: FxHashMap::default() };
        text.addresses.insert(Symbol::Image, IMAGE_ADDRESS);
        for function in functions {
            text.place(function.symbol, function.code.alignment);
            text.bytes.extend(&function.code.bytes);
        }
        text.place(Symbol::CallSites, 1);
        for function in functions {
            let start = text.addresses[&function.symbol];
            text.bytes.extend(function.call_sites.iter().flat_map(|sites| encode_call_sites(sites, start)));
        }
        text.place(Symbol::CallSitesEnd, 1);
        text.add_frames(frames);
        for function in functions {
            for relocation in &function.code.relocations {
                text.relocate(text.addresses[&function.symbol], relocation)?;
            }
        }
        Ok(text)
    }

    fn segment(&self) -> ProgramHeader {
        segment(elf::PF_X, self.offset, self.address, self.bytes.len())
    }

    fn add_frames(&mut self, frames: &FrameTable) {
        let start = self.bytes.len();
        self.bytes.extend(&frames.bytes);
        for &(word, function, offset) in &frames.addresses {
            let address = self.addresses[&function] + offset;
            self.bytes[start + word as usize..][..WORD as usize].copy_from_slice(&address.to_le_bytes());
        }
    }

    fn place(&mut self, symbol: Symbol, alignment: u32) {
        let address = (self.address as usize + self.bytes.len()).next_multiple_of(alignment as usize);
        self.bytes.resize(address - self.address as usize, 0);
        self.addresses.insert(symbol, address as u32);
    }

    fn relocate(&mut self, function: u32, relocation: &Relocation) -> Result<(), Error> {
        let place = function + relocation.offset;
        let target = self.addresses[&relocation.target].wrapping_add(relocation.addend as u32);
        let distance = target.wrapping_sub(place);
        let bits = match relocation.kind {
            Fixup::Adr if distance >= ADR_REACH => return Err(Error::TooLarge("the distance to the image".into())),
            Fixup::Adr => (distance & 3) << 29 | distance >> 2 << 5,
            Fixup::Cranelift(Reloc::X86CallPCRel4 | Reloc::X86PCRel4) => distance,
            Fixup::Cranelift(Reloc::Arm64Call) => distance >> 2 & 0x3FF_FFFF,
            Fixup::Cranelift(Reloc::Aarch64AdrPrelPgHi21) => {
                let pages = (target >> 12).wrapping_sub(place >> 12);
                (pages & 3) << 29 | (pages >> 2 & 0x7_FFFF) << 5
            }
            Fixup::Cranelift(Reloc::Aarch64AddAbsLo12Nc) => (target & 0xFFF) << 10,
            Fixup::Cranelift(Reloc::Abs4 | Reloc::Abs8) => target,
            Fixup::Cranelift(other) => return Err(Error::internal(format!("unexpected relocation {other}"))),
        };
        for (byte, bits) in self.bytes[(place - self.address) as usize..].iter_mut().zip(bits.to_le_bytes()) {
            *byte |= bits;
        }
        Ok(())
    }
}

pub fn write(
    compiler: &Compiler,
    functions: &[MachineCode],
    aliases: &Aliases,
    frames: &FrameTable,
    entry: MethodId,
    may_pack: bool,
    ledger: &mut Ledger,
) -> Result<Vec<u8>, Error> {
    let image = compiler.image;
    let start = |text: &Text| text.addresses[&aliases.resolve(Symbol::Method(entry))];
    // The image holds addresses of code, so those must not depend on its packed size. The code then comes first.
    if let Some(room) = Packed::room_for(image.bytes.len()).filter(|_| may_pack) {
        let mut text = Text::lay_out(functions, frames, HEADERS_SIZE as usize, room)?;
        let packed = Packed::of(relocated(image, &text, aliases), &image.literals);
        let address = text.address + text.bytes.len() as u32;
        let (bytes, unpacker) = packed.bytes(compiler.options.target, address, start(&text));
        if bytes.len() <= room {
            image.charge(ledger, |offset| packed.size_before(offset));
            let rest = bytes.len() - packed.size_before(image.bytes.len());
            ledger.charge(Owner::Overhead("unpacker of the data"), rest);
            text.bytes.extend(bytes);
            return write_packed(compiler, &text, address + unpacker as u32, ledger);
        }
    }
    let text = Text::lay_out(functions, frames, HEADERS_SIZE as usize + image.bytes.len(), 0)?;
    let data = relocated(image, &text, aliases);
    image.charge(ledger, |offset| offset);
    let named = if compiler.options.symbols { functions } else { &[] };
    let name = |function: &MachineCode| {
        let start = text.addresses[&function.symbol];
        (function.symbol.name(compiler.program), start..start + function.code.bytes.len() as u32)
    };
    let (named, sections): (Vec<NamedFunction>, _) = (named.iter().map(name).collect(), sections(&text, image));

    let mut file = Vec::new();
    let mut writer = Writer::new(Endianness::Little, true, &mut file);
    writer.reserve_file_header();
    writer.reserve_program_headers(SEGMENT_COUNT);
    ledger.charge(Owner::Overhead("ELF headers"), writer.reserved_len());
    writer.reserve(data.len() + text.bytes.len(), 1);
    let symbols_start = writer.reserved_len();
    let symbols = compiler.options.symbols.then(|| Sections::reserve(&mut writer, &sections, &named));
    ledger.charge(Owner::Overhead("symbols"), writer.reserved_len() - symbols_start);

    let segments = [text.segment(), image_segment(image, data.len())];
    write_headers(&mut writer, compiler.options.target, start(&text), &segments)?;
    writer.write(&data);
    writer.write(&text.bytes);
    if let Some(symbols) = symbols {
        symbols.write(&mut writer);
    }
    Ok(file)
}

/// The file of a packed image: the headers, and one segment that has the code, the packed image and its unpacker.
fn write_packed(compiler: &Compiler, text: &Text, entry: u32, ledger: &mut Ledger) -> Result<Vec<u8>, Error> {
    let mut file = Vec::new();
    let mut writer = Writer::new(Endianness::Little, true, &mut file);
    writer.reserve_file_header();
    writer.reserve_program_headers(SEGMENT_COUNT);
    ledger.charge(Owner::Overhead("ELF headers"), writer.reserved_len());
    writer.reserve(text.bytes.len(), 1);
    let segments = [text.segment(), image_segment(compiler.image, 0)];
    write_headers(&mut writer, compiler.options.target, entry, &segments)?;
    writer.write(&text.bytes);
    Ok(file)
}

/// The image's bytes with all addresses filled in.
fn relocated(image: &Image, text: &Text, aliases: &Aliases) -> Vec<u8> {
    let mut data = image.bytes.clone();
    for &(offset, pointer) in &image.pointers {
        let address = match pointer {
            Pointer::Data(offset) => IMAGE_ADDRESS + offset,
            Pointer::Code(method) => text.addresses[&aliases.resolve(Symbol::Method(method))],
        };
        data[offset as usize..][..WORD as usize].copy_from_slice(&address.to_le_bytes());
    }
    data
}

/// The highest address for `size` bytes at `offset` in the file, such that they end below the page at `limit`.
fn address_below(limit: u32, offset: usize, size: usize) -> Result<u32, Error> {
    let in_page = offset % LARGEST_PAGE as usize;
    let pages = u32::try_from((in_page + size).next_multiple_of(LARGEST_PAGE as usize)).ok();
    let base = pages.and_then(|pages| limit.checked_sub(pages)).filter(|&base| base >= CODE_BASE);
    let too_large = || Error::TooLarge(format!("the program's code exceeds {} MB", IMAGE_BASE >> 20));
    Ok(base.ok_or_else(too_large)? + in_page as u32)
}

fn segment(flags: u32, offset: usize, address: u32, size: usize) -> ProgramHeader {
    ProgramHeader {
        p_type: elf::PT_LOAD,
        p_flags: elf::PF_R | flags,
        p_offset: offset as u64,
        p_vaddr: address.into(),
        p_paddr: address.into(),
        p_filesz: size as u64,
        p_memsz: size as u64,
        p_align: LARGEST_PAGE.into(),
    }
}

/// The file holds the first `in_file` bytes of the image, and the kernel adds zeros.
fn image_segment(image: &Image, in_file: usize) -> ProgramHeader {
    ProgramHeader { p_memsz: image.size.into(), ..segment(elf::PF_W, HEADERS_SIZE as usize, IMAGE_ADDRESS, in_file) }
}

/// `segments` are in the order of their addresses.
fn write_headers(writer: &mut Writer, target: Target, entry: u32, segments: &[ProgramHeader]) -> Result<(), Error> {
    let header = FileHeader {
        os_abi: elf::ELFOSABI_NONE,
        abi_version: 0,
        e_type: elf::ET_EXEC,
        e_machine: if target == Target::X86_64 { elf::EM_X86_64 } else { elf::EM_AARCH64 },
        e_entry: entry.into(),
        e_flags: 0,
    };
    writer.write_file_header(&header).map_err(Error::internal)?;
    writer.write_align_program_headers();
    segments.iter().for_each(|segment| writer.write_program_header(segment));
    // Without this, older kernels make all memory executable.
    writer.write_program_header(&ProgramHeader { p_type: elf::PT_GNU_STACK, ..segment(elf::PF_W, 0, 0, 0) });
    Ok(())
}

/// Cuts each of the two segments in two.
fn sections(text: &Text, image: &Image) -> [Section; 4] {
    let (tables, text_end) = (text.addresses[&Symbol::CallSites], text.address + text.bytes.len() as u32);
    let zeros = IMAGE_ADDRESS + image.bytes.len() as u32;
    [
        (Contents::Code, text.address..tables, text.offset),
        (Contents::Tables, tables..text_end, text.offset + (tables - text.address) as usize),
        (Contents::Data, IMAGE_ADDRESS..zeros, HEADERS_SIZE as usize),
        (Contents::Zeros, zeros..IMAGE_ADDRESS + image.size, text.offset),
    ]
    .map(|(contents, addresses, offset)| Section { contents, addresses, offset })
}
