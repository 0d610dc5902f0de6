//! The delta of every swap at once, kept up to date in O(n²) a move.

use super::{Arrangement, Cost, Pair};

/// Rows are handled in blocks of this many entries, which the compiler turns into vectors.
const BLOCK: usize = 8;

pub struct SwapTable {
    arrangement: Arrangement,
    deltas: AnyDeltas,
}

enum AnyDeltas {
    Bits32(Deltas<i32>),
    Bits64(Deltas<i64>),
}

impl SwapTable {
    pub fn new(arrangement: Arrangement) -> Self {
        let deltas = if arrangement.kernel.deltas_fit_32_bits {
            AnyDeltas::Bits32(Deltas::new(&arrangement))
        } else {
            AnyDeltas::Bits64(Deltas::new(&arrangement))
        };
        Self { arrangement, deltas }
    }

    pub fn arrangement(&self) -> &Arrangement {
        &self.arrangement
    }

    pub fn delta(&self, pair: Pair) -> Cost {
        match &self.deltas {
            AnyDeltas::Bits32(deltas) => deltas.get(pair),
            AnyDeltas::Bits64(deltas) => deltas.get(pair),
        }
    }

    /// The allowed swap with the least delta; of equals, the first in [`Pair::all`].
    pub fn best_where(&self, allowed: impl Fn(Pair, Cost) -> bool) -> Option<(Cost, Pair)> {
        self.arrangement.kernel.cpu.vectorise(
            #[inline(always)]
            || match &self.deltas {
                AnyDeltas::Bits32(deltas) => deltas.best_where(allowed),
                AnyDeltas::Bits64(deltas) => deltas.best_where(allowed),
            },
        )
    }

    pub fn swap(&mut self, pair: Pair) {
        self.arrangement.swap(pair, self.delta(pair));
        match &mut self.deltas {
            AnyDeltas::Bits32(deltas) => deltas.update(&self.arrangement, pair),
            AnyDeltas::Bits64(deltas) => deltas.update(&self.arrangement, pair),
        }
    }
}

trait Entry: Copy + Ord + Into<i64> {
    const MAX: Self;

    fn narrow(value: i64) -> Self;

    /// `self + (a − b)(c − d)`. It may wrap on the way; the true delta is proven to fit.
    fn add_term(self, a: Self, b: Self, c: Self, d: Self) -> Self;
}

macro_rules! entry {
    ($entry:ty) => {
        impl Entry for $entry {
            const MAX: Self = Self::MAX;

            fn narrow(value: i64) -> Self {
                value as Self
            }

            #[inline(always)]
            fn add_term(self, a: Self, b: Self, c: Self, d: Self) -> Self {
                self.wrapping_add(a.wrapping_sub(b).wrapping_mul(c.wrapping_sub(d)))
            }
        }
    };
}

entry!(i32);
entry!(i64);

/// Row i holds the pairs (i, j) with j < i. The rest of its last block is never believed.
struct Deltas<T> {
    rows: Vec<Vec<[T; BLOCK]>>,
    x: Vec<[T; BLOCK]>,
    y: Vec<[T; BLOCK]>,
    stale: Vec<Pair>,
}

impl<T: Entry> Deltas<T> {
    fn new(arrangement: &Arrangement) -> Self {
        let size = arrangement.solution().len();
        let blocks = |entries: usize| vec![[T::MAX; BLOCK]; entries.div_ceil(BLOCK)];
        let rows = (0..size).map(blocks).collect();
        let mut deltas = Self { rows, x: blocks(size), y: blocks(size), stale: Pair::all(size).collect() };
        deltas.price_stale(arrangement);
        deltas
    }

    fn get(&self, pair: Pair) -> Cost {
        let (i, j) = pair.facilities();
        self.rows[i.max(j)].as_flattened()[i.min(j)].into()
    }

    fn price_stale(&mut self, arrangement: &Arrangement) {
        arrangement.price_each(&self.stale, |pair, delta| {
            let (i, j) = pair.facilities();
            self.rows[i.max(j)].as_flattened_mut()[i.min(j)] = T::narrow(delta);
        });
        self.stale.clear();
    }

    fn update(&mut self, arrangement: &Arrangement, swapped: Pair) {
        let kernel = &arrangement.kernel;
        for side in 0..kernel.sides() {
            let (xs, ys) = (self.x.as_flattened_mut(), self.y.as_flattened_mut());
            kernel.column_gap(side, swapped, |i, x, y| (xs[i], ys[i]) = (T::narrow(x), T::narrow(y)));
            kernel.cpu.vectorise(
                #[inline(always)]
                || self.add_side(),
            );
        }
        // That shortcut does not hold for pairs that share a facility with the swap.
        let (u, v) = swapped.facilities();
        for k in (0..self.rows.len()).filter(|&k| k != u && k != v) {
            self.stale.extend([Pair::new(k, u), Pair::new(k, v)]);
        }
        self.stale.push(swapped);
        self.price_stale(arrangement);
    }

    #[inline(always)]
    fn add_side(&mut self) {
        for ((row, &x_i), &y_i) in self.rows.iter_mut().zip(self.x.as_flattened()).zip(self.y.as_flattened())
        {
            for ((block, x), y) in row.iter_mut().zip(&self.x).zip(&self.y) {
                let (old, x, y) = (*block, *x, *y);
                *block = std::array::from_fn(|j| old[j].add_term(x_i, x[j], y[j], y_i));
            }
        }
    }

    #[inline(always)]
    fn best_where(&self, allowed: impl Fn(Pair, Cost) -> bool) -> Option<(Cost, Pair)> {
        let (mut least, mut best) = (T::MAX, None);
        for (i, row) in self.rows.iter().enumerate() {
            for (index, block) in row.iter().enumerate() {
                // Few blocks hold a new least, so few are looked at entry by entry.
                if !block.iter().fold(false, |any, &delta| any | (delta < least)) {
                    continue;
                }
                for (j, &delta) in (index * BLOCK..i).zip(block) {
                    if delta < least && allowed(Pair::new(i, j), delta.into()) {
                        (least, best) = (delta, Some(Pair::new(i, j)));
                    }
                }
            }
        }
        best.map(|pair| (least.into(), pair))
    }
}
