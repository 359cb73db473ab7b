//! The code that unpacks the image. It is the executable's entry point, and goes on to the program's.
//!
//! It cannot be Java like the rest of the runtime: whether a program has it is known only after all code is generated.
//! And nearly every program has it, so it is written in machine code, which takes half the bytes that Cranelift's does.
//! The two versions have the same labels:
//!
//! | Label | Does |
//! |---|---|
//! | `step`, `plain`, `text` | Writes the bytes that stand for themselves |
//! | `repeat`, `length` | Reads a repeat |
//! | `copy` | Copies eight bytes at a time. While the source is closer than that it stays put, so the gap doubles |
//! | `literals` | Clears what the last copy wrote beyond the image: static fields, which must start as zeros |
//! | `next` | Gives each literal its array |
//! | `number` | Reads a number of the order that it is given. One load holds all of its code |

use crate::Target;

/// More than the size of either version.
pub const LARGEST: usize = 512;

/// What the code must know. Most are addresses.
pub struct Unpacker {
    /// The two streams. That of numbers is counted in bits, and must be followed by at least seven bytes.
    pub bytes: u32,
    pub numbers: u32,
    /// The table from a rank to a byte of text.
    pub ranks: u32,
    pub distance_order: u32,
    /// The image, and the range of it that is text.
    pub image: u32,
    pub end: u32,
    pub minus_text: u32,
    pub text_size: u32,
    /// Where the first literal's array belongs, and where its text lies at first.
    pub arrays: u32,
    pub texts: u32,
    pub array_class: u32,
    /// The fields that are to point to the arrays.
    pub first_field: u32,
    pub fields_end: u32,
    pub stride: u32,
    /// The program's own entry point.
    pub start: u32,
}

impl Unpacker {
    /// It can lie at any place where an instruction can. The stack is as Linux left it when the program starts.
    pub fn code(&self, target: Target) -> Vec<u8> {
        if target == Target::X86_64 {
            return self.x86_64();
        }
        let parameters = [
            self.bytes,
            self.image,
            self.numbers,
            self.minus_text,
            self.text_size,
            self.ranks,
            self.end,
            self.arrays,
            self.texts,
            self.first_field,
            self.fields_end,
            self.stride,
            self.array_class,
            self.start,
            self.distance_order,
        ];
        AARCH64.iter().chain(&parameters).flat_map(|word| word.to_le_bytes()).collect()
    }

    fn x86_64(&self) -> Vec<u8> {
        let with = |opcode: &[u8], immediate: u32| [opcode, &immediate.to_le_bytes()].concat();
        let instructions: &[&[u8]] = &[
            &with(&[0xBE], self.bytes),            // mov esi, BYTES
            &with(&[0xBF], self.image),            // mov edi, IMAGE
            &with(&[0xBB], self.numbers),          // mov ebx, NUMBERS
            &[0xB0, 0x01],                         // step: mov al, 1
            &[0xE8, 0xAE, 0x00, 0x00, 0x00],       // call number
            &[0x44, 0x8D, 0x40, 0x01],             // lea r8d, [rax + 1]
            &[0x41, 0x83, 0xE8, 0x02],             // plain: sub r8d, 2
            &[0x7C, 0x20],                         // jl repeat
            &with(&[0x8D, 0x87], self.minus_text), // lea eax, [rdi + MINUS_TEXT]
            &with(&[0x3D], self.text_size),        // cmp eax, TEXT_SIZE
            &[0x72, 0x03],                         // jb text
            &[0xA4],                               // movsb
            &[0xEB, 0xEA],                         // jmp plain
            &[0xB0, 0x03],                         // text: mov al, 3
            &[0xE8, 0x8D, 0x00, 0x00, 0x00],       // call number
            &with(&[0x8A, 0x80], self.ranks),      // mov al, [rax + RANKS]
            &[0xAA],                               // stosb
            &[0xEB, 0xDA],                         // jmp plain
            &with(&[0x81, 0xFF], self.end),        // repeat: cmp edi, END
            &[0x73, 0x3E],                         // jae literals
            &[0x41, 0xFF, 0xC0],                   // inc r8d
            &[0x75, 0x0A],                         // jnz length
            &[0xB0, self.distance_order as u8],    // mov al, DISTANCE_ORDER
            &[0xE8, 0x70, 0x00, 0x00, 0x00],       // call number
            &[0x8D, 0x68, 0x01],                   // lea ebp, [rax + 1]
            &[0xB0, 0x01],                         // length: mov al, 1
            &[0xE8, 0x66, 0x00, 0x00, 0x00],       // call number
            &[0x8D, 0x54, 0x07, 0x02],             // lea edx, [rdi + rax + 2]
            &[0x89, 0xF9],                         // mov ecx, edi
            &[0x29, 0xE9],                         // sub ecx, ebp
            &[0x48, 0x8B, 0x01],                   // copy: mov rax, [rcx]
            &[0x48, 0x89, 0x07],                   // mov [rdi], rax
            &[0x89, 0xF8],                         // mov eax, edi
            &[0x29, 0xC8],                         // sub eax, ecx
            &[0x83, 0xF8, 0x08],                   // cmp eax, 8
            &[0x72, 0x07],                         // jb close
            &[0xB8, 0x08, 0x00, 0x00, 0x00],       // mov eax, 8
            &[0x01, 0xC1],                         // add ecx, eax
            &[0x01, 0xC7],                         // close: add edi, eax
            &[0x39, 0xD7],                         // cmp edi, edx
            &[0x72, 0xE4],                         // jb copy
            &[0x89, 0xD7],                         // mov edi, edx
            &[0xEB, 0x89],                         // jmp step
            &[0x48, 0x83, 0x27, 0x00],             // literals: and qword ptr [rdi], 0
            &with(&[0xBF], self.arrays),           // mov edi, ARRAYS
            &with(&[0xBE], self.texts),            // mov esi, TEXTS
            &with(&[0xBD], self.first_field),      // mov ebp, FIRST_FIELD
            &with(&[0x81, 0xFD], self.fields_end), // next: cmp ebp, FIELDS_END
            &[0x73, 0x1C],                         // jae done
            &[0x89, 0x7D, 0x00],                   // mov [rbp], edi
            &with(&[0x81, 0xC5], self.stride),     // add ebp, STRIDE
            &with(&[0xB8], self.array_class),      // mov eax, ARRAY_CLASS
            &[0xAB],                               // stosd
            &[0xB0, 0x04],                         // mov al, 4
            &[0xE8, 0x0D, 0x00, 0x00, 0x00],       // call number
            &[0xAB],                               // stosd
            &[0x91],                               // xchg ecx, eax
            &[0xF3, 0xA4],                         // rep movsb
            &[0xEB, 0xDC],                         // jmp next
            &with(&[0xB8], self.start),            // done: mov eax, START
            &[0xFF, 0xE0],                         // jmp rax
            &[0x44, 0x0F, 0xB6, 0xC8],             // number: movzx r9d, al
            &[0x89, 0xD8],                         // mov eax, ebx
            &[0xC1, 0xE8, 0x03],                   // shr eax, 3
            &[0x48, 0x8B, 0x10],                   // mov rdx, [rax]
            &[0x89, 0xD9],                         // mov ecx, ebx
            &[0x83, 0xE1, 0x07],                   // and ecx, 7
            &[0x48, 0xD3, 0xEA],                   // shr rdx, cl
            &[0xF3, 0x0F, 0xBC, 0xCA],             // tzcnt ecx, edx
            &[0xFF, 0xC1],                         // inc ecx
            &[0x48, 0xD3, 0xEA],                   // shr rdx, cl
            &[0x01, 0xCB],                         // add ebx, ecx
            &[0x42, 0x8D, 0x4C, 0x09, 0xFF],       // lea ecx, [rcx + r9 - 1]
            &[0x01, 0xCB],                         // add ebx, ecx
            &[0x31, 0xC0],                         // xor eax, eax
            &[0x0F, 0xAB, 0xC8],                   // bts eax, ecx
            &[0xFF, 0xC8],                         // dec eax
            &[0x21, 0xC2],                         // and edx, eax
            &[0x8D, 0x44, 0x10, 0x01],             // lea eax, [rax + rdx + 1]
            &[0x31, 0xD2],                         // xor edx, edx
            &[0x44, 0x0F, 0xAB, 0xCA],             // bts edx, r9d
            &[0x29, 0xD0],                         // sub eax, edx
            &[0xC3],                               // ret
        ];
        instructions.concat()
    }
}

/// The parameters follow it.
const AARCH64: &[u32] = &[
    0x1000_09F4, // adr x20, parameters
    0x2940_0A81, // ldp w1, w2, [x20]
    0x2941_1283, // ldp w3, w4, [x20, #8]
    0x2942_1A85, // ldp w5, w6, [x20, #16]
    0xB940_1A87, // ldr w7, [x20, #24]
    0x5280_0020, // step: mov w0, #1
    0x9400_0037, // bl number
    0x1100_0408, // add w8, w0, #1
    0x7100_0908, // plain: subs w8, w8, #2
    0x5400_016B, // b.lt repeat
    0x0B04_0040, // add w0, w2, w4
    0x6B05_001F, // cmp w0, w5
    0x5400_0063, // b.lo text
    0x3840_1420, // ldrb w0, [x1], #1
    0x1400_0004, // b put
    0x5280_0060, // text: mov w0, #3
    0x9400_002D, // bl number
    0x3860_68C0, // ldrb w0, [x6, x0]
    0x3800_1440, // put: strb w0, [x2], #1
    0x17FF_FFF5, // b plain
    0x6B07_005F, // repeat: cmp w2, w7
    0x5400_02C2, // b.hs literals
    0x3600_0088, // tbz w8, #0, length
    0xB940_3A80, // ldr w0, [x20, #56]
    0x9400_0025, // bl number
    0x1100_0409, // add w9, w0, #1
    0x5280_0020, // length: mov w0, #1
    0x9400_0022, // bl number
    0x0B00_004A, // add w10, w2, w0
    0x1100_094A, // add w10, w10, #2
    0x4B09_004B, // sub w11, w2, w9
    0xF940_0160, // copy: ldr x0, [x11]
    0xF900_0040, // str x0, [x2]
    0x4B0B_0040, // sub w0, w2, w11
    0x7100_201F, // cmp w0, #8
    0x5400_0063, // b.lo close
    0x5280_0100, // mov w0, #8
    0x1100_216B, // add w11, w11, #8
    0x0B00_0042, // close: add w2, w2, w0
    0x6B0A_005F, // cmp w2, w10
    0x54FF_FEE3, // b.lo copy
    0x2A0A_03E2, // mov w2, w10
    0x17FF_FFDB, // b step
    0xF900_005F, // literals: str xzr, [x2]
    0x2943_8682, // ldp w2, w1, [x20, #28]
    0x2944_9684, // ldp w4, w5, [x20, #36]
    0x2945_9E86, // ldp w6, w7, [x20, #44]
    0x6B05_009F, // next: cmp w4, w5
    0x5400_0162, // b.hs done
    0xB900_0082, // str w2, [x4]
    0x0B06_0084, // add w4, w4, w6
    0x5280_0080, // mov w0, #4
    0x9400_0009, // bl number
    0x2881_0047, // stp w7, w0, [x2], #8
    0x7100_0400, // byte: subs w0, w0, #1
    0x54FF_FF03, // b.lo next
    0x3840_1428, // ldrb w8, [x1], #1
    0x3800_1448, // strb w8, [x2], #1
    0x17FF_FFFC, // b byte
    0xB940_3680, // done: ldr w0, [x20, #52]
    0xD61F_0000, // br x0
    0x5303_7C6C, // number: lsr w12, w3, #3
    0xF940_018C, // ldr x12, [x12]
    0x1200_086D, // and w13, w3, #7
    0x9ACD_258C, // lsr x12, x12, x13
    0xDAC0_018D, // rbit x13, x12
    0xDAC0_11AD, // clz x13, x13
    0x0B00_01AE, // add w14, w13, w0
    0x1100_05AD, // add w13, w13, #1
    0x9ACD_258C, // lsr x12, x12, x13
    0x0B0D_0063, // add w3, w3, w13
    0x0B0E_0063, // add w3, w3, w14
    0x1280_000D, // mov w13, #-1
    0x1ACE_21AE, // lsl w14, w13, w14
    0x0A2E_018C, // bic w12, w12, w14
    0x4B0E_018C, // sub w12, w12, w14
    0x1AC0_21AD, // lsl w13, w13, w0
    0x0B0D_0180, // add w0, w12, w13
    0xD65F_03C0, // ret
];
