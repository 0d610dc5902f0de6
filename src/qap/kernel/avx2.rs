//! The dot products in AVX2 instructions. All of the program's `unsafe` is in this file.

#![allow(unsafe_code)]

use std::arch::x86_64::*;

use super::rows::VECTOR_BYTES;
use super::{AnyRows, lane};
use crate::qap::{Cost, Pair};

/// Proof that this CPU has AVX2: only [`Avx2::detect`] makes one.
#[derive(Clone, Copy, Debug)]
pub struct Avx2(());

impl Avx2 {
    pub fn detect() -> Option<Self> {
        is_x86_feature_detected!("avx2").then_some(Self(()))
    }

    #[inline(always)]
    pub fn vectorise<T>(self, work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2")]
        fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: `self` proves that the CPU has AVX2.
        unsafe { with_avx2(work) }
    }

    pub(super) fn find(
        self,
        rows: &AnyRows,
        solution: &[usize],
        pairs: &[Pair],
        wanted: impl FnMut(Pair, Cost) -> bool,
    ) -> Option<(usize, Cost)> {
        // SAFETY: `self` proves that the CPU has AVX2.
        unsafe { find(rows, solution, pairs, wanted) }
    }
}

#[target_feature(enable = "avx2")]
fn find(
    rows: &AnyRows,
    solution: &[usize],
    pairs: &[Pair],
    wanted: impl FnMut(Pair, Cost) -> bool,
) -> Option<(usize, Cost)> {
    match rows {
        AnyRows::Bits8(rows) => rows.find(solution, pairs, wanted, |rows| dot_bytes(rows)),
        AnyRows::Bits16(rows) => rows.find(solution, pairs, wanted, |rows| dot_halves(rows)),
        // The compiler's own vector code is as good as any here.
        AnyRows::Bits32(rows) => rows.find(solution, pairs, wanted, lane::dot),
        AnyRows::Bits64(rows) => rows.find(solution, pairs, wanted, lane::dot),
    }
}

/// Entries are in 0..=127, so two products add up to at most 2·127² and nothing saturates.
#[inline]
#[target_feature(enable = "avx2")]
fn dot_bytes(rows: [&[i8]; 4]) -> i64 {
    sum_over_vectors::<_, 32>(rows, |[a, b, c, d]| {
        let gap = _mm256_sub_epi8(c, d);
        let products = _mm256_sub_epi16(_mm256_maddubs_epi16(a, gap), _mm256_maddubs_epi16(b, gap));
        _mm256_madd_epi16(products, _mm256_set1_epi16(1))
    })
}

#[inline]
#[target_feature(enable = "avx2")]
fn dot_halves(rows: [&[i16]; 4]) -> i64 {
    sum_over_vectors::<_, 16>(rows, |[a, b, c, d]| {
        _mm256_madd_epi16(_mm256_sub_epi16(a, b), _mm256_sub_epi16(c, d))
    })
}

/// Adds up the eight 32-bit sums that `terms` makes of each vector of the four rows.
#[inline]
#[target_feature(enable = "avx2")]
fn sum_over_vectors<T: lane::Lane, const LANES: usize>(
    [a, b, c, d]: [&[T]; 4],
    terms: impl Fn([__m256i; 4]) -> __m256i,
) -> i64 {
    const { assert!(size_of::<[T; LANES]>() == VECTOR_BYTES) };
    // SAFETY: the array is 32 bytes of integers, as asserted above, and the load needs no alignment.
    let load = |lanes: &[T; LANES]| unsafe { _mm256_loadu_si256(lanes.as_ptr().cast()) };

    let mut sum = _mm256_setzero_si256();
    let (a, b, c, d) = (a.as_chunks().0, b.as_chunks().0, c.as_chunks().0, d.as_chunks().0);
    for ((a, b), (c, d)) in a.iter().zip(b).zip(c.iter().zip(d)) {
        sum = _mm256_add_epi32(sum, terms([load(a), load(b), load(c), load(d)]));
    }
    let four = _mm_add_epi32(_mm256_castsi256_si128(sum), _mm256_extracti128_si256::<1>(sum));
    let two = _mm_add_epi32(four, _mm_shuffle_epi32::<0b01_00_11_10>(four));
    _mm_cvtsi128_si32(_mm_add_epi32(two, _mm_shuffle_epi32::<0b10_11_00_01>(two))).into()
}
