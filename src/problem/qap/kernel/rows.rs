//! The folded matrices in memory: for each facility its flows, then its distances.

use std::sync::Arc;

use aligned_vec::{AVec, ConstAlign};

use super::Query;
use super::fold::{Folded, Symmetry};
use super::lane::Lane;
use crate::problem::qap::Pair;
use crate::problem::{Cost, Matrix};

#[derive(Clone)]
pub struct Rows<T> {
    size: usize,
    /// The padded length of a facility's flows, and of its distances.
    width: usize,
    cells: AVec<T, ConstAlign<64>>,
    symmetry: Symmetry,
    linear: Option<Arc<Matrix>>,
}

impl<T: Lane> Rows<T> {
    /// Rows are padded with zeros to whole vectors. A short row takes a short vector.
    pub fn new(folded: &Folded, vector_bytes: usize) -> Self {
        let length = folded.row_length;
        let (size, bytes) = (folded.flow.len() / length, length * size_of::<T>());
        let width = if bytes <= 32 { 32 } else { bytes.next_multiple_of(vector_bytes) } / size_of::<T>();
        let mut cells = AVec::from_iter(64, std::iter::repeat_n(T::default(), 2 * width * size));
        let rows = folded.flow.chunks(length).zip(folded.distance.chunks(length)).flat_map(<[_; 2]>::from);
        for (padded, row) in cells.chunks_exact_mut(width).zip(rows) {
            padded.iter_mut().zip(row).for_each(|(cell, &entry)| *cell = T::narrow(entry));
        }
        Self { size, width, cells, symmetry: folded.symmetry, linear: folded.linear.clone() }
    }

    pub fn sides(&self) -> usize {
        if self.symmetry == Symmetry::Neither { 2 } else { 1 }
    }

    fn factor(&self) -> i64 {
        if self.symmetry == Symmetry::Both { 2 } else { 1 }
    }

    #[cfg(target_arch = "x86_64")]
    pub fn padded_bytes(&self) -> usize {
        self.width * size_of::<T>()
    }

    #[inline(always)]
    pub fn find(
        &self,
        query: Query<impl FnMut(Pair, Cost) -> bool>,
        dot: impl Fn([&[T]; 4]) -> i64,
    ) -> Option<(usize, Cost)> {
        self.find_at_width(self.width, query, dot)
    }

    /// Each arm is a copy of the loop for a constant width, unrolled and with fewer bounds checks.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub fn find_unrolled<const LANES: usize>(
        &self,
        query: Query<impl FnMut(Pair, Cost) -> bool>,
        dot: impl Fn([&[T]; 4]) -> i64,
    ) -> Option<(usize, Cost)> {
        match self.width / LANES {
            1 => self.find_at_width(LANES, query, dot),
            2 => self.find_at_width(2 * LANES, query, dot),
            3 => self.find_at_width(3 * LANES, query, dot),
            4 => self.find_at_width(4 * LANES, query, dot),
            _ => self.find(query, dot),
        }
    }

    #[inline(always)]
    fn find_at_width(
        &self,
        width: usize,
        Query { solution, pairs, mut wanted }: Query<impl FnMut(Pair, Cost) -> bool>,
        dot: impl Fn([&[T]; 4]) -> i64,
    ) -> Option<(usize, Cost)> {
        let (cells, factor) = (&self.cells[..], self.factor());
        let is_two_sided = self.sides() == 2;
        let linear = self.linear.as_deref();
        let row = |i: usize| cells[2 * width * i..2 * width * (i + 1)].split_at(width);
        for (position, &pair) in pairs.iter().enumerate() {
            let (i, j) = pair.facilities();
            let ((flow_i, distance_i), (flow_j, distance_j)) = (row(i), row(j));
            let others = dot([flow_i, flow_j, distance_j, distance_i]);

            // The dot product is wrong at k = i and k = j, by exactly this much.
            let between = if is_two_sided {
                let both_ways = |row: &[T]| row[2 * j].into().wrapping_add(row[2 * j + 1].into());
                both_ways(flow_i).wrapping_mul(both_ways(distance_i))
            } else {
                flow_i[j].into().wrapping_mul(distance_i[j].into()).wrapping_mul(2)
            };
            let mut delta = others.wrapping_add(between).wrapping_mul(factor);
            if let Some(linear) = linear {
                let (p, q) = (solution[i], solution[j]);
                delta += (linear[(i, q)] - linear[(i, p)]) + (linear[(j, p)] - linear[(j, q)]);
            }
            if wanted(pair, delta) {
                return Some((position, delta));
            }
        }
        None
    }

    /// Exchanges two rows and two columns of the distances.
    #[inline(always)]
    pub fn swap(&mut self, i: usize, j: usize) {
        let width = self.width;
        let (before, after) = self.cells.split_at_mut(2 * width * i.max(j));
        before[2 * width * i.min(j) + width..][..width].swap_with_slice(&mut after[width..2 * width]);
        let is_two_sided = self.sides() == 2;
        let distances = self.cells.chunks_exact_mut(2 * width).map(|row| &mut row[width..]);
        if is_two_sided {
            distances.for_each(|row| row.as_chunks_mut::<2>().0.swap(i, j));
        } else {
            distances.for_each(|row| row.swap(i, j));
        }
    }

    /// Row u less row v: of the flows, times the factor, into `x`, and of the distances into `y`.
    #[inline(always)]
    pub fn gaps<E>(&self, side: usize, swapped: Pair, [x, y]: [&mut [E]; 2], narrow: impl Fn(i64) -> E) {
        let (u, v) = swapped.facilities();
        for (gaps, first, factor) in [(x, 0, self.factor()), (y, self.width, 1)] {
            let row = |i: usize| &self.cells[2 * self.width * i + first..][..self.sides() * self.size];
            let gap = |a: T, b: T| narrow(a.into().wrapping_sub(b.into()).wrapping_mul(factor));
            if self.sides() == 2 {
                let entries = row(u).as_chunks::<2>().0.iter().zip(row(v).as_chunks::<2>().0);
                gaps.iter_mut().zip(entries).for_each(|(slot, (a, b))| *slot = gap(a[side], b[side]));
            } else {
                gaps.iter_mut().zip(row(u).iter().zip(row(v))).for_each(|(slot, (&a, &b))| *slot = gap(a, b));
            }
        }
    }
}
