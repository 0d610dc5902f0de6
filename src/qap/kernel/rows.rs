//! The folded matrices in memory: for each facility its flows, then its distances.

use std::sync::Arc;

use aligned_vec::{AVec, ConstAlign};

use super::Query;
use super::fold::{Folded, Symmetry};
use super::lane::Lane;
use crate::qap::{Cost, Matrix, Pair};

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
        let size = folded.flow[0].size();
        let bytes = size * folded.flow.len() * size_of::<T>();
        let width = if bytes <= 32 { 32 } else { bytes.next_multiple_of(vector_bytes) } / size_of::<T>();
        let mut cells = AVec::with_capacity(64, 2 * width * size);
        for i in 0..size {
            for sides in [&folded.flow, &folded.distance] {
                let entries = sides.iter().flat_map(|side| side.row(i)).map(|&entry| T::narrow(entry));
                entries
                    .chain(std::iter::repeat(T::default()))
                    .take(width)
                    .for_each(|entry| cells.push(entry));
            }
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
        let last_side = (self.sides() - 1) * self.size;
        let linear = self.linear.as_deref();
        let row = |i: usize| cells[2 * width * i..2 * width * (i + 1)].split_at(width);
        for (position, &pair) in pairs.iter().enumerate() {
            let (i, j) = pair.facilities();
            let ((flow_i, distance_i), (flow_j, distance_j)) = (row(i), row(j));
            let others = dot([flow_i, flow_j, distance_j, distance_i]);

            // The dot product is wrong at k = i and k = j, by exactly this much.
            let between = if last_side == 0 {
                flow_i[j].into().wrapping_mul(distance_i[j].into()).wrapping_mul(2)
            } else {
                let both_ways = |row: &[T]| row[j].into().wrapping_add(row[last_side + j].into());
                both_ways(flow_i).wrapping_mul(both_ways(distance_i))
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
        for side in 0..self.sides() {
            let first = width + side * self.size;
            for row in self.cells.chunks_exact_mut(2 * width) {
                row.swap(first + i, first + j);
            }
        }
    }

    pub fn column_gap(&self, side: usize, swapped: Pair, mut visit: impl FnMut(usize, i64, i64)) {
        let (u, v) = swapped.facilities();
        let first = side * self.size;
        for (i, row) in self.cells.chunks_exact(2 * self.width).enumerate() {
            let gap = |first: usize| row[first + u].into().wrapping_sub(row[first + v].into());
            visit(i, gap(first).wrapping_mul(self.factor()), gap(self.width + first));
        }
    }
}
