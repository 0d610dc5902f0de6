//! Prices swaps with vector instructions. Every width and CPU gives the same exact result.
//!
//! The distances are kept in the order of the facilities that stand on them, so the change in cost
//! of swapping i and j is a dot product of contiguous rows:
//!
//! ```text
//! Σ_k (flow[i][k] − flow[j][k]) · (distance[j][k] − distance[i][k])
//! ```
//!
//! `fold` brings any instance into that form, `rows` stores it in the narrowest integers that are
//! proven to be enough, and `lane` and `x86` compute the sum.

mod cpu;
mod fold;
mod lane;
mod rows;
#[cfg(target_arch = "x86_64")]
mod x86;

pub use cpu::{Cpu, vectorised};
use fold::{Folded, Width};
use rows::Rows;

use super::{Assignment, Pair};
use crate::problem::Cost;

#[derive(Clone)]
pub struct Kernel {
    pub cpu: Cpu,
    /// No swap of any solution changes the cost by more than this.
    pub delta_bound: u128,
    rows: AnyRows,
}

#[derive(Clone)]
enum AnyRows {
    Bits8(Rows<i8>),
    Bits16(Rows<i16>),
    Bits32(Rows<i32>),
    Bits64(Rows<i64>),
}

/// Swaps to price in order, until `wanted` accepts one and its delta.
pub struct Query<'a, F> {
    pub solution: &'a [usize],
    pub pairs: &'a [Pair],
    pub wanted: F,
}

macro_rules! dispatch {
    ($any:expr, $rows:ident => $body:expr) => {
        match $any {
            AnyRows::Bits8($rows) => $body,
            AnyRows::Bits16($rows) => $body,
            AnyRows::Bits32($rows) => $body,
            AnyRows::Bits64($rows) => $body,
        }
    };
}

impl Kernel {
    pub fn new(cpu: Cpu, assignment: &Assignment, solution: &[usize]) -> Self {
        let folded = Folded::new(assignment, solution);
        let rows = match folded.width() {
            Width::Bits8 => AnyRows::Bits8(Rows::new(&folded, cpu.vector_bytes())),
            Width::Bits16 => AnyRows::Bits16(Rows::new(&folded, cpu.vector_bytes())),
            Width::Bits32 => AnyRows::Bits32(Rows::new(&folded, cpu.vector_bytes())),
            Width::Bits64 => AnyRows::Bits64(Rows::new(&folded, cpu.vector_bytes())),
        };
        Self { cpu, delta_bound: folded.delta_bound(), rows }
    }

    /// Gives the position and delta of the first pair that is wanted.
    pub fn find(&self, query: Query<impl FnMut(Pair, Cost) -> bool>) -> Option<(usize, Cost)> {
        #[cfg(target_arch = "x86_64")]
        if let Cpu::X86(vectors) = self.cpu {
            let row_bytes = dispatch!(&self.rows, rows => rows.padded_bytes());
            return vectors.find(&self.rows, row_bytes, query);
        }
        dispatch!(&self.rows, rows => rows.find(query, lane::dot))
    }

    pub fn swap(&mut self, i: usize, j: usize) {
        self.cpu.vectorise(
            #[inline(always)]
            || dispatch!(&mut self.rows, rows => rows.swap(i, j)),
        );
    }

    /// How many terms [`Self::gaps`] has: two if neither matrix is symmetric.
    pub fn sides(&self) -> usize {
        dispatch!(&self.rows, rows => rows.sides())
    }

    /// Once u and v are swapped, the delta of any other pair (i, j) has grown by the sum over the
    /// sides of (x_i − x_j)(y_j − y_i). This fills in the x and y of one side.
    #[inline(always)]
    pub fn gaps<E>(&self, side: usize, swapped: Pair, x_and_y: [&mut [E]; 2], narrow: impl Fn(i64) -> E) {
        dispatch!(&self.rows, rows => rows.gaps(side, swapped, x_and_y, narrow));
    }
}
