//! Chooses the vector instructions when the program runs, not when it is built.

use std::sync::LazyLock;

#[cfg(target_arch = "x86_64")]
use super::x86::Vectors;

#[derive(Clone, Copy, Debug)]
pub enum Cpu {
    /// Plain Rust, which the compiler vectorises for whatever every CPU of the target has.
    Portable,
    #[cfg(target_arch = "x86_64")]
    X86(Vectors),
}

impl Cpu {
    /// The paths that this CPU can take, slowest first: portable, AVX2, AVX-512.
    pub fn all() -> Vec<Self> {
        #[cfg(target_arch = "x86_64")]
        if let Some(vectors) = Vectors::detect() {
            return vec![Self::Portable, Self::X86(vectors.without_avx512()), Self::X86(vectors)];
        }
        vec![Self::Portable]
    }

    /// The fastest path, unless `FANT_CPU` asks for a slower one, to measure it.
    pub fn detect() -> Self {
        let all = Self::all();
        let limit = match std::env::var("FANT_CPU").as_deref() {
            Ok("portable") => 0,
            Ok("avx2") => 1,
            _ => usize::MAX,
        };
        all[limit.min(all.len() - 1)]
    }

    pub fn vector_bytes(self) -> usize {
        match self {
            Self::Portable => 32,
            #[cfg(target_arch = "x86_64")]
            Self::X86(vectors) => vectors.bytes(),
        }
    }

    /// Runs `work` compiled for this CPU. Only what is inlined into `work` gains from it.
    #[inline(always)]
    pub fn vectorise<T>(self, work: impl FnOnce() -> T) -> T {
        match self {
            Self::Portable => work(),
            #[cfg(target_arch = "x86_64")]
            Self::X86(vectors) => vectors.vectorise(work),
        }
    }
}

/// Runs `work`, a plain loop over many numbers, with this CPU's vectors. The result is the same without them.
#[inline(always)]
pub fn vectorised<T>(work: impl FnOnce() -> T) -> T {
    static CPU: LazyLock<Cpu> = LazyLock::new(Cpu::detect);
    CPU.vectorise(work)
}
