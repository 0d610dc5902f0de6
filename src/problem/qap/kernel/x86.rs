//! The dot products in AVX2 and AVX-512 instructions. All of the program's `unsafe` is in this file.

#![allow(unsafe_code)]

use std::arch::x86_64::*;

use super::lane::{self, Lane};
use super::{AnyRows, Query};
use crate::problem::Cost;
use crate::problem::qap::Pair;

/// Proof of what this CPU has: AVX2, and perhaps AVX-512. Only [`Vectors::detect`] makes one.
#[derive(Clone, Copy, Debug)]
pub struct Vectors {
    has_avx512: bool,
}

impl Vectors {
    pub fn detect() -> Option<Self> {
        let has_avx512 = is_x86_feature_detected!("avx512bw") && is_x86_feature_detected!("avx512vnni");
        is_x86_feature_detected!("avx2").then_some(Self { has_avx512 })
    }

    pub fn without_avx512(self) -> Self {
        Self { has_avx512: false }
    }

    pub fn bytes(self) -> usize {
        if self.has_avx512 { 64 } else { 32 }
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
        row_bytes: usize,
        query: Query<impl FnMut(Pair, Cost) -> bool>,
    ) -> Option<(usize, Cost)> {
        if self.has_avx512 && row_bytes.is_multiple_of(64) {
            // SAFETY: `detect` has seen both AVX-512 extensions, and nothing else sets the field.
            unsafe { find_avx512(rows, query) }
        } else {
            // SAFETY: `self` proves that the CPU has AVX2.
            unsafe { find_avx2(rows, query) }
        }
    }
}

#[target_feature(enable = "avx2")]
fn find_avx2(rows: &AnyRows, query: Query<impl FnMut(Pair, Cost) -> bool>) -> Option<(usize, Cost)> {
    match rows {
        // Bytes are in 0..=127, so two products add up to at most 2·127² and nothing saturates.
        AnyRows::Bits8(rows) => rows.find_unrolled::<32>(query, |rows| {
            sum_256::<_, 32>(rows, |[a, b, c, d]| {
                let gap = _mm256_sub_epi8(c, d);
                let products = _mm256_sub_epi16(_mm256_maddubs_epi16(a, gap), _mm256_maddubs_epi16(b, gap));
                _mm256_madd_epi16(products, _mm256_set1_epi16(1))
            })
        }),
        AnyRows::Bits16(rows) => rows.find_unrolled::<16>(query, |rows| {
            sum_256::<_, 16>(rows, |[a, b, c, d]| {
                _mm256_madd_epi16(_mm256_sub_epi16(a, b), _mm256_sub_epi16(c, d))
            })
        }),
        // The compiler's own vector code is as good as any here.
        AnyRows::Bits32(rows) => rows.find(query, lane::dot),
        AnyRows::Bits64(rows) => rows.find(query, lane::dot),
    }
}

#[target_feature(enable = "avx512bw,avx512vnni")]
fn find_avx512(rows: &AnyRows, query: Query<impl FnMut(Pair, Cost) -> bool>) -> Option<(usize, Cost)> {
    match rows {
        // One factor must be unsigned, so this is a(c − d) + b(d − c).
        AnyRows::Bits8(rows) => rows.find_unrolled::<64>(query, |rows| {
            sum_512::<_, 64>(rows, |sum, [a, b, c, d]| {
                _mm512_dpbusd_epi32(
                    _mm512_dpbusd_epi32(sum, a, _mm512_sub_epi8(c, d)),
                    b,
                    _mm512_sub_epi8(d, c),
                )
            })
        }),
        AnyRows::Bits16(rows) => rows.find_unrolled::<32>(query, |rows| {
            sum_512::<_, 32>(rows, |sum, [a, b, c, d]| {
                _mm512_dpwssd_epi32(sum, _mm512_sub_epi16(a, b), _mm512_sub_epi16(c, d))
            })
        }),
        AnyRows::Bits32(rows) => rows.find(query, lane::dot),
        AnyRows::Bits64(rows) => rows.find(query, lane::dot),
    }
}

/// Adds up the eight 32-bit sums that `terms` makes of each vector of the four rows.
#[inline]
#[target_feature(enable = "avx2")]
fn sum_256<T: Lane, const LANES: usize>(rows: [&[T]; 4], terms: impl Fn([__m256i; 4]) -> __m256i) -> i64 {
    const { assert!(size_of::<[T; LANES]>() == 32) };
    // SAFETY: the array is 32 bytes of integers, as asserted above, and the load needs no alignment.
    let load = |lanes: &[T; LANES]| unsafe { _mm256_loadu_si256(lanes.as_ptr().cast()) };
    let mut sum = _mm256_setzero_si256();
    for [a, b, c, d] in vectors(rows) {
        sum = _mm256_add_epi32(sum, terms([load(a), load(b), load(c), load(d)]));
    }
    let four = _mm_add_epi32(_mm256_castsi256_si128(sum), _mm256_extracti128_si256::<1>(sum));
    let two = _mm_add_epi32(four, _mm_shuffle_epi32::<0b01_00_11_10>(four));
    _mm_cvtsi128_si32(_mm_add_epi32(two, _mm_shuffle_epi32::<0b10_11_00_01>(two))).into()
}

/// Likewise with sixteen sums, to which `add_terms` adds.
#[inline]
#[target_feature(enable = "avx512bw,avx512vnni")]
fn sum_512<T: Lane, const LANES: usize>(
    rows: [&[T]; 4],
    add_terms: impl Fn(__m512i, [__m512i; 4]) -> __m512i,
) -> i64 {
    const { assert!(size_of::<[T; LANES]>() == 64) };
    // SAFETY: the array is 64 bytes of integers, as asserted above, and the load needs no alignment.
    let load = |lanes: &[T; LANES]| unsafe { _mm512_loadu_si512(lanes.as_ptr().cast()) };
    let mut sum = _mm512_setzero_si512();
    for [a, b, c, d] in vectors(rows) {
        sum = add_terms(sum, [load(a), load(b), load(c), load(d)]);
    }
    _mm512_reduce_add_epi32(sum).into()
}

/// The four rows, a vector's worth at a time.
#[inline(always)]
fn vectors<T, const LANES: usize>([a, b, c, d]: [&[T]; 4]) -> impl Iterator<Item = [&[T; LANES]; 4]> {
    let (a, b, c, d) = (a.as_chunks().0, b.as_chunks().0, c.as_chunks().0, d.as_chunks().0);
    a.iter().zip(b).zip(c.iter().zip(d)).map(|((a, b), (c, d))| [a, b, c, d])
}
