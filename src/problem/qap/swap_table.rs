//! The delta of every swap at once, kept up to date in O(n²) a move.

use super::triangle::{BLOCK, StoredDelta, Triangle};
use super::{Arrangement, Pair};
use crate::problem::Cost;

pub struct SwapTable {
    arrangement: Arrangement,
    deltas: AnyDeltas,
}

enum AnyDeltas {
    Bits16(Deltas<i16>),
    Bits32(Deltas<i32>),
    Bits64(Deltas<i64>),
}

macro_rules! dispatch {
    ($any:expr, $deltas:ident => $body:expr) => {
        match $any {
            AnyDeltas::Bits16($deltas) => $body,
            AnyDeltas::Bits32($deltas) => $body,
            AnyDeltas::Bits64($deltas) => $body,
        }
    };
}

impl SwapTable {
    /// It is of no use before [`Self::price_all`].
    pub fn unpriced(arrangement: Arrangement) -> Self {
        let (size, bound) = (arrangement.solution().len(), arrangement.kernel.delta_bound);
        let deltas = if bound < i16::MAX as u128 {
            AnyDeltas::Bits16(Deltas::new(size))
        } else if bound < i32::MAX as u128 {
            AnyDeltas::Bits32(Deltas::new(size))
        } else {
            AnyDeltas::Bits64(Deltas::new(size))
        };
        Self { arrangement, deltas }
    }

    /// This is O(n³), so it asks after each row whether to give up.
    pub fn price_all(&mut self, should_stop: impl Fn() -> bool) {
        let (mut pairs, mut line) = (Vec::new(), vec![0; self.arrangement.solution().len()]);
        for i in (0..line.len()).take_while(|_| !should_stop()) {
            price_line(&self.arrangement, i, &mut pairs, &mut line[..i]);
            dispatch!(&mut self.deltas, deltas => deltas.triangle.set_row(i, &line));
        }
    }

    pub fn arrangement(&self) -> &Arrangement {
        &self.arrangement
    }

    pub fn delta(&self, pair: Pair) -> Cost {
        dispatch!(&self.deltas, deltas => deltas.triangle.get(pair))
    }

    /// The allowed swap with the least delta; of equals, the first in [`Pair::all`].
    pub fn best_where(&self, allowed: impl Fn(Pair, Cost) -> bool) -> Option<(Cost, Pair)> {
        self.arrangement.kernel.cpu.vectorise(
            #[inline(always)]
            || dispatch!(&self.deltas, deltas => deltas.triangle.least_where(allowed)),
        )
    }

    pub fn swap(&mut self, pair: Pair) {
        self.arrangement.swap(pair, self.delta(pair));
        self.arrangement.kernel.cpu.vectorise(
            #[inline(always)]
            || dispatch!(&mut self.deltas, deltas => deltas.update(&self.arrangement, pair)),
        );
    }
}

/// The deltas, and room to work in.
struct Deltas<T> {
    triangle: Triangle<T>,
    x: Vec<[T; BLOCK]>,
    y: Vec<[T; BLOCK]>,
    pairs: Vec<Pair>,
    /// The deltas of the two swapped facilities with each of the others.
    lines: [Vec<Cost>; 2],
}

impl<T: StoredDelta> Deltas<T> {
    fn new(size: usize) -> Self {
        let (triangle, blocks, line) =
            (Triangle::new(size), vec![[T::MAX; BLOCK]; size.div_ceil(BLOCK)], vec![0; size]);
        Self { triangle, x: blocks.clone(), y: blocks, pairs: Vec::new(), lines: [line.clone(), line] }
    }

    /// Catches up with `arrangement`, in which u and v have just been swapped.
    #[inline(always)]
    fn update(&mut self, arrangement: &Arrangement, swapped: Pair) {
        let Self { triangle, x, y, pairs, lines: [with_u, with_v] } = self;
        let (kernel, (u, v)) = (&arrangement.kernel, swapped.facilities());

        // The pairs that include u or v need new prices.
        price_line(arrangement, u, pairs, with_u);
        if kernel.sides() == 2 {
            price_line(arrangement, v, pairs, with_v);
        } else {
            // If a matrix is symmetric, the three even orders of u, v and k cost as much together as
            // the three odd ones. So new (v, k) = old (u, k) + old (v, k) − old (u, v) − new (u, k).
            let made = triangle.get(swapped);
            for (with_v, &with_u) in with_v.iter_mut().zip(&*with_u) {
                *with_v = (-made).wrapping_sub(with_u);
            }
            triangle.add_line_to(u, with_v);
            triangle.add_line_to(v, with_v);
        }

        // Every other pair changes by one product for each side.
        for side in 0..kernel.sides() {
            kernel.gaps(side, swapped, [x.as_flattened_mut(), y.as_flattened_mut()], T::narrow);
            triangle.add_products(x, y);
        }
        // Only `with_u` is right about (u, v) itself, so it goes last.
        triangle.set_line(v, with_v);
        triangle.set_line(u, with_u);
    }
}

/// Fills `line` with the deltas of swapping `facility` with 0, 1, 2 and so on.
#[inline(always)]
fn price_line(arrangement: &Arrangement, facility: usize, pairs: &mut Vec<Pair>, line: &mut [Cost]) {
    pairs.clear();
    pairs.extend((0..line.len()).map(|other| Pair::new(facility, other)));
    arrangement.price(pairs, line);
}
