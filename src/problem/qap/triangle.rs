//! A number for each pair of facilities, laid out so that the compiler can use vectors on them all.

use aligned_vec::{AVec, ConstAlign};

use super::Pair;
use crate::problem::Cost;

/// Rows are handled in blocks of this many entries.
pub const BLOCK: usize = 16;

/// The integer types that a triangle is stored in. Every entry is proven to be less than `MAX`.
pub trait StoredDelta: Copy + Ord + Into<Cost> {
    const MIN: Self;
    const MAX: Self;

    fn narrow(value: Cost) -> Self;

    /// `self + (a − b)(c − d)`. It may wrap on the way.
    fn add_term(self, a: Self, b: Self, c: Self, d: Self) -> Self;
}

macro_rules! entry {
    ($entry:ty) => {
        impl StoredDelta for $entry {
            const MIN: Self = Self::MIN;
            const MAX: Self = Self::MAX;

            fn narrow(value: Cost) -> Self {
                value as Self
            }

            #[inline(always)]
            fn add_term(self, a: Self, b: Self, c: Self, d: Self) -> Self {
                self.wrapping_add(a.wrapping_sub(b).wrapping_mul(c.wrapping_sub(d)))
            }
        }
    };
}

entry!(i16);
entry!(i32);
entry!(i64);

/// Row i holds the pairs (i, j) with j < i, and is padded with `T::MAX` to `i / BLOCK + 1` blocks.
pub struct Triangle<T> {
    cells: AVec<T, ConstAlign<64>>,
    row_starts: Vec<usize>,
    /// The row and column at which each block starts.
    block_starts: Vec<Pair>,
    /// For a last block with k entries: `T::MIN` under those, and `T::MAX` under the padding.
    floors: Box<[[T; BLOCK]; BLOCK]>,
}

impl<T: StoredDelta> Triangle<T> {
    pub fn new(size: usize) -> Self {
        let (mut row_starts, mut block_starts) = (Vec::new(), Vec::new());
        for i in 0..size {
            row_starts.push(block_starts.len() * BLOCK);
            block_starts.extend((0..=i).step_by(BLOCK).map(|j| Pair::new(i, j)));
        }
        let cells = AVec::from_iter(64, std::iter::repeat_n(T::MAX, block_starts.len() * BLOCK));
        let floors = std::array::from_fn(|k| std::array::from_fn(|j| if j < k { T::MIN } else { T::MAX }));
        Self { cells, row_starts, block_starts, floors: Box::new(floors) }
    }

    pub fn get(&self, pair: Pair) -> Cost {
        let (i, j) = pair.facilities();
        self.cells[self.row_starts[i.max(j)] + i.min(j)].into()
    }

    /// Adds the entry of (i, k) to `sums[k]`, for every k but i.
    #[inline(always)]
    pub fn add_line_to(&self, i: usize, sums: &mut [Cost]) {
        let cells = &self.cells[..];
        for (sum, &cell) in sums[..i].iter_mut().zip(&cells[self.row_starts[i]..]) {
            *sum = sum.wrapping_add(cell.into());
        }
        for (sum, start) in sums[i + 1..].iter_mut().zip(&self.row_starts[i + 1..]) {
            *sum = sum.wrapping_add(cells[start + i].into());
        }
    }

    /// Sets the entry of (i, k) to `values[k]`, for every k below i.
    #[inline(always)]
    pub fn set_row(&mut self, i: usize, values: &[Cost]) {
        for (cell, &value) in self.cells[self.row_starts[i]..].iter_mut().zip(&values[..i]) {
            *cell = T::narrow(value);
        }
    }

    /// Likewise for every k but i.
    #[inline(always)]
    pub fn set_line(&mut self, i: usize, values: &[Cost]) {
        self.set_row(i, values);
        let cells = &mut self.cells[..];
        for (start, &value) in self.row_starts[i + 1..].iter().zip(&values[i + 1..]) {
            cells[start + i] = T::narrow(value);
        }
    }

    /// Adds (x_i − x_j)(y_j − y_i) to each pair, a square of `BLOCK` rows and columns at a time.
    #[inline(always)]
    pub fn add_products(&mut self, xs: &[[T; BLOCK]], ys: &[[T; BLOCK]]) {
        let blocks = self.cells.as_chunks_mut::<BLOCK>().0;
        for (band, starts) in self.row_starts.chunks(BLOCK).enumerate() {
            let (first, x_rows, y_rows) = (starts[0] / BLOCK, &xs[band], &ys[band]);
            for column in 0..=band {
                let (x, y) = (xs[column], ys[column]);
                for row in 0..starts.len().min(BLOCK) {
                    let block = &mut blocks[first + row * (band + 1) + column];
                    let (old, x_i, y_i) = (*block, x_rows[row], y_rows[row]);
                    let new: [T; BLOCK] = std::array::from_fn(|j| old[j].add_term(x_i, x[j], y[j], y_i));
                    if column < band {
                        *block = new;
                    } else {
                        let floor = self.floors[row];
                        *block = std::array::from_fn(|j| new[j].max(floor[j]));
                    }
                }
            }
        }
    }

    /// The least allowed entry; of equals, the first in [`Pair::all`].
    #[inline(always)]
    pub fn least_where(&self, allowed: impl Fn(Pair, Cost) -> bool) -> Option<(Cost, Pair)> {
        let (mut least, mut best) = (T::MAX, None);
        let mut blocks = self.cells.as_chunks::<BLOCK>().0.iter().zip(&self.block_starts);
        let beats = |block: &[T; BLOCK], least| block.iter().fold(false, |any, &entry| any | (entry < least));
        // Few blocks hold a new least, so few are looked at entry by entry.
        while let Some((block, start)) = blocks.find(|(block, _)| beats(block, least)) {
            let (i, first) = start.facilities();
            for (j, &entry) in (first..).zip(block) {
                if entry < least && allowed(Pair::new(i, j), entry.into()) {
                    (least, best) = (entry, Some(Pair::new(i, j)));
                }
            }
        }
        best.map(|pair| (least.into(), pair))
    }
}
