//! The instructions that an executable may use beyond those that every processor of its target has.

use std::fmt;

use crate::Target;

/// The exit status on a processor that is too old, as when the heap cannot be mapped.
const CANNOT_START: u8 = 127;

/// A level of a target's instruction set. Each includes the lower ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Cpu {
    X86_64,
    /// Adds SSE3 to SSE4.2, and `popcnt`.
    X86_64V2,
    /// Adds AVX2, BMI2, FMA and `lzcnt`.
    X86_64V3,
    Armv8,
    /// Adds atomic updates in one instruction.
    Armv8_1,
}

impl Cpu {
    pub const ALL: &[Self] = &[Self::X86_64, Self::X86_64V2, Self::X86_64V3, Self::Armv8, Self::Armv8_1];

    /// What every processor of the target has.
    pub fn baseline(target: Target) -> Self {
        match target {
            Target::X86_64 => Self::X86_64,
            Target::Aarch64 => Self::Armv8,
        }
    }

    /// The highest level that this machine has, if our executables run on it.
    pub fn host() -> Option<Self> {
        let baseline = Self::baseline(Target::host()?);
        #[cfg(target_arch = "x86_64")]
        {
            use std::arch::is_x86_feature_detected as has;
            if has!("sse3") && has!("ssse3") && has!("sse4.1") && has!("sse4.2") && has!("popcnt") && has!("cmpxchg16b")
            {
                let has_v3 =
                    has!("avx") && has!("avx2") && has!("bmi1") && has!("bmi2") && has!("fma") && has!("lzcnt");
                return Some(if has_v3 { Self::X86_64V3 } else { Self::X86_64V2 });
            }
        }
        #[cfg(target_arch = "aarch64")]
        if std::arch::is_aarch64_feature_detected!("lse") {
            return Some(Self::Armv8_1);
        }
        Some(baseline)
    }

    pub fn target(self) -> Target {
        match self {
            Self::X86_64 | Self::X86_64V2 | Self::X86_64V3 => Target::X86_64,
            Self::Armv8 | Self::Armv8_1 => Target::Aarch64,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::X86_64 => "x86-64",
            Self::X86_64V2 => "x86-64-v2",
            Self::X86_64V3 => "x86-64-v3",
            Self::Armv8 => "armv8-a",
            Self::Armv8_1 => "armv8.1-a",
        }
    }

    /// Cranelift's settings for it.
    pub(crate) fn settings(self) -> &'static [&'static str] {
        match self {
            Self::X86_64 | Self::Armv8 => &[],
            Self::X86_64V2 => &["x86-64-v2"],
            Self::X86_64V3 => &["x86-64-v3", "has_avx"],
            Self::Armv8_1 => &["has_lse"],
        }
    }

    /// A function that returns if the processor has this level, and otherwise says so and ends the program. An
    /// executable calls it first of all, so that it never meets an instruction that it cannot run.
    pub(crate) fn check(self) -> Vec<u8> {
        let message = format!("this program needs an {self} processor; build it again without --target-cpu\n");
        let mut code = match self.target() {
            Target::X86_64 => self.check_x86_64(message.len() as u8),
            Target::Aarch64 => check_aarch64(message.len() as u32).into_iter().flat_map(u32::to_le_bytes).collect(),
        };
        code.extend(message.as_bytes());
        code.resize(code.len().next_multiple_of(4), 0);
        code
    }

    /// The message follows the code.
    fn check_x86_64(self, length: u8) -> Vec<u8> {
        const XGETBV: [u8; 3] = [0x0F, 0x01, 0xD0];
        const EAX: u8 = 0;
        const ECX: u8 = 1;
        const EBX: u8 = 3;
        // mov eax, LEAF; cpuid
        let cpuid = |leaf: u32| [&[0xB8][..], &leaf.to_le_bytes(), &[0x0F, 0xA2]].concat();
        let bits = |numbers: &[u32]| numbers.iter().fold(0u32, |all, number| all | 1 << number);
        // Each question leaves its answer in a register, in which all these bits must be set.
        let mut questions = vec![(cpuid(1), ECX, bits(&[0, 9, 13, 19, 20, 23]))];
        if self == Self::X86_64V3 {
            questions.extend([
                // FMA and AVX, and that the next question may be asked: whether the kernel saves AVX's registers.
                (cpuid(1), ECX, bits(&[12, 27, 28])),
                (XGETBV.to_vec(), EAX, bits(&[1, 2])),
                // BMI1, AVX2 and BMI2, and then lzcnt.
                (cpuid(7), EBX, bits(&[3, 5, 8])),
                (cpuid(0x8000_0001), ECX, bits(&[5])),
            ]);
        }
        // Built from the end, so that each branch knows how far away the refusal is.
        let mut code = vec![0x5B, 0xC3]; // pop rbx; ret
        for (question, register, wanted) in questions.into_iter().rev() {
            code = [
                &[0x31, 0xC9][..], // xor ecx, ecx
                &question,
                &[0xF7, 0xD0 | register], // not REGISTER
                &[0xF7, 0xC0 | register], // test REGISTER, WANTED
                &wanted.to_le_bytes(),
                &[0x75, code.len() as u8], // jnz refusal
                &code,
            ]
            .concat();
        }
        [
            &[0x53][..], // push rbx
            &code,
            &[0x48, 0x8D, 0x35, 21, 0, 0, 0], // refusal: lea rsi, [message]
            &[0x6A, length, 0x5A],            // push LENGTH; pop rdx
            &[0x6A, 2, 0x5F],                 // push 2; pop rdi
            &[0x6A, 1, 0x58],                 // push 1 (write); pop rax
            &[0x0F, 0x05],                    // syscall
            &[0x6A, CANNOT_START, 0x5F],      // push STATUS; pop rdi
            &[0xB8, 231, 0, 0, 0],            // mov eax, 231 (exit_group)
            &[0x0F, 0x05],                    // syscall
        ]
        .concat()
    }
}

/// The message follows the code. Linux answers for the register, which a program could not read by itself.
fn check_aarch64(length: u32) -> [u32; 12] {
    [
        0xD538_0600,                                // mrs x0, id_aa64isar0_el1
        0xD355_5C00,                                // ubfx x0, x0, #21, #3
        0xB400_0040,                                // cbz x0, refusal
        crate::stubs::RET,                          // ret
        0x1000_0101,                                // refusal: adr x1, message
        0xD280_0040,                                // mov x0, #2
        0xD280_0002 | length << 5,                  // mov x2, #LENGTH
        0xD280_0808,                                // mov x8, #64 (write)
        0xD400_0001,                                // svc #0
        0xD280_0000 | u32::from(CANNOT_START) << 5, // mov x0, #STATUS
        0xD280_0BC8,                                // mov x8, #94 (exit_group)
        0xD400_0001,                                // svc #0
    ]
}

impl fmt::Display for Cpu {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
