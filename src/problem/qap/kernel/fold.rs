//! Rewrites an instance so that a swap is one dot product, and proves how wide its integers must be.

use std::sync::Arc;

use crate::problem::Matrix;
use crate::problem::qap::Assignment;

/// How the two directions of each flow are accounted for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Symmetry {
    /// Both matrices are symmetric: count one direction, twice.
    Both,
    /// One is, and the other has been added to its transpose.
    One,
    /// Neither is: there are two sides, and each entry is followed by that of the opposite direction.
    Neither,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Width {
    /// Entries in 0..=127, sums in 32 bits.
    Bits8,
    /// Entries and their differences in 16 bits, sums in 32.
    Bits16,
    /// Entries and their differences in 32 bits, sums in 64.
    Bits32,
    /// Arithmetic modulo 2^64, which is exact because the instance has proven that every delta fits.
    Bits64,
}

pub struct Folded {
    pub symmetry: Symmetry,
    pub row_length: usize,
    /// A row for each facility, with zero for the facility itself.
    pub flow: Vec<i64>,
    /// Likewise, and in the order of the facilities.
    pub distance: Vec<i64>,
    /// What the rows leave out, unless it is all zero: linear costs, and the products of the diagonals.
    pub linear: Option<Arc<Matrix>>,
    flow_extent: Extent,
    distance_extent: Extent,
}

impl Folded {
    pub fn new(assignment: &Assignment, solution: &[usize]) -> Self {
        let Assignment { flow, distance, linear, .. } = assignment;
        let size = assignment.size();
        let symmetry = match (flow.is_symmetric(), distance.is_symmetric()) {
            (true, true) => Symmetry::Both,
            (false, false) => Symmetry::Neither,
            _ => Symmetry::One,
        };
        // Two-sided rows end with the diagonal's entry, which prices it faster than a linear cost does.
        let has_diagonal = |matrix: &Matrix| (0..size).any(|i| matrix[(i, i)] != 0);
        let diagonal_in_rows = symmetry == Symmetry::Neither && has_diagonal(flow) && has_diagonal(distance);
        let linear = Matrix::from_fn(size, |i, at| {
            let diagonal = if diagonal_in_rows { 0 } else { flow[(i, i)] * distance[(at, at)] };
            diagonal + linear.as_ref().map_or(0, |linear| linear[(i, at)])
        });
        let linear = (linear.largest_magnitude() > 0).then(|| Arc::new(linear));

        let row_length =
            if symmetry == Symmetry::Neither { 2 * size + usize::from(diagonal_in_rows) } else { size };
        let rows = |matrix: &Matrix, order: &[usize]| {
            let (is_symmetric, mut cells) = (matrix.is_symmetric(), Vec::with_capacity(size * row_length));
            for &i in order {
                let entry = |i, j| if i == j { 0 } else { matrix[(i, j)] };
                if symmetry == Symmetry::Neither {
                    cells.extend(order.iter().flat_map(|&j| [entry(i, j), entry(j, i)]));
                } else if is_symmetric {
                    cells.extend(order.iter().map(|&j| entry(i, j)));
                } else {
                    // This wraps only beside a matrix of zeros, where it makes no difference.
                    cells.extend(order.iter().map(|&j| entry(i, j).wrapping_add(entry(j, i))));
                }
                if diagonal_in_rows {
                    cells.push(matrix[(i, i)]);
                }
            }
            cells
        };
        let (flow, distance) = (rows(flow, &(0..size).collect::<Vec<_>>()), rows(distance, solution));
        let (flow_extent, distance_extent) =
            (Extent::of(&flow, row_length), Extent::of(&distance, row_length));
        Self { symmetry, row_length, flow, distance, linear, flow_extent, distance_extent }
    }

    pub fn width(&self) -> Width {
        let extents = [&self.flow_extent, &self.distance_extent];
        let span = self.flow_extent.span.max(self.distance_extent.span);
        let short_sums = self.dot_bound() <= i32::MAX as u128;
        if short_sums && span <= i8::MAX as u128 && extents.iter().all(|extent| extent.least == 0) {
            Width::Bits8
        } else if short_sums && span <= i16::MAX as u128 {
            Width::Bits16
        } else if span <= i32::MAX as u128 {
            Width::Bits32
        } else {
            Width::Bits64
        }
    }

    /// |Σ (a − a')(b − b')| ≤ (Σ|a| + Σ|a'|) · max|b − b'|, and the same with a and b exchanged.
    fn dot_bound(&self) -> u128 {
        let bound = |a: &Extent, b: &Extent| (2 * a.heaviest_row).saturating_mul(b.span);
        bound(&self.flow_extent, &self.distance_extent).min(bound(&self.distance_extent, &self.flow_extent))
    }

    /// No delta is larger: twice the dot product, the pair's own flow, and four linear costs.
    pub fn delta_bound(&self) -> u128 {
        let own_flow = self.flow_extent.span.saturating_mul(self.distance_extent.span).saturating_mul(4);
        let linear = self.linear.as_ref().map_or(0, |linear| 4 * linear.largest_magnitude());
        self.dot_bound().saturating_mul(2).saturating_add(own_flow).saturating_add(linear)
    }
}

/// How large a matrix's entries get. No swap changes this.
struct Extent {
    least: i64,
    /// Greatest entry minus least. Zero lies between them, so it bounds the entries too.
    span: u128,
    /// The largest Σ|entry| of a row.
    heaviest_row: u128,
}

impl Extent {
    fn of(cells: &[i64], row_length: usize) -> Self {
        let (least, greatest) =
            cells.iter().fold((0, 0), |(low, high), &cell| (cell.min(low), cell.max(high)));
        let weight = |row: &[i64]| row.iter().map(|cell| u128::from(cell.unsigned_abs())).sum();
        let heaviest_row = cells.chunks(row_length).map(weight).max().unwrap_or(0);
        Self { least, span: greatest.abs_diff(least).into(), heaviest_row }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Instance;

    #[test]
    fn the_width_changes_exactly_at_each_limit() {
        let width = |flow, distance| {
            let instance = Instance::new(vec![0, flow, flow, 0], vec![0, distance, distance, 0]).unwrap();
            Folded::new(instance.parts(), &[0, 1]).width()
        };
        assert_eq!(width(127, 127), Width::Bits8);
        assert_eq!(width(128, 1), Width::Bits16);
        assert_eq!(width(-1, 1), Width::Bits16);
        assert_eq!(width(32_767, 32_767), Width::Bits16);
        assert_eq!(width(32_768, 1), Width::Bits32);
        assert_eq!(width(i32::MAX.into(), 1), Width::Bits32);
        assert_eq!(width(1 << 31, 1), Width::Bits64);
    }
}
