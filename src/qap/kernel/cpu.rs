//! Chooses the vector instructions when the program runs, not when it is built.

#[derive(Clone, Copy, Debug)]
pub enum Cpu {
    /// Plain Rust, which the compiler vectorises for whatever every CPU of the target has.
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2(super::avx2::Avx2),
}

impl Cpu {
    /// The fastest path, unless `FANT_PORTABLE` is set, which is for measuring the other.
    pub fn detect() -> Self {
        #[cfg(target_arch = "x86_64")]
        if let Some(avx2) =
            super::avx2::Avx2::detect().filter(|_| std::env::var_os("FANT_PORTABLE").is_none())
        {
            return Self::Avx2(avx2);
        }
        Self::Portable
    }

    /// Runs `work` compiled for this CPU. Only what is inlined into `work` gains from it.
    #[inline(always)]
    pub fn vectorise<T>(self, work: impl FnOnce() -> T) -> T {
        match self {
            Self::Portable => work(),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(avx2) => avx2.vectorise(work),
        }
    }
}
