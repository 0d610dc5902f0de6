//! τ: how much the ant favours each column for each row.

use super::Draw;
use crate::problem::Shape;
use crate::search::Random;

/// No row's total passes this, so nothing overflows and a draw stays fair. Runs reset long before.
const CEILING: u64 = 1 << 48;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pheromone {
    pub shape: Shape,
    cells: Vec<u64>,
    /// The total of the heaviest row. All rows have it, unless they were ever halved.
    row_total: u64,
}

impl Pheromone {
    pub fn uniform(shape: Shape, level: u64) -> Self {
        Self { shape, cells: vec![level; shape.size.pow(2)], row_total: level * shape.column_count() as u64 }
    }

    pub fn row(&self, row: usize) -> &[u64] {
        &self.cells[row * self.shape.size..][..self.shape.size]
    }

    pub fn row_total(&self) -> u64 {
        self.row_total
    }

    pub fn reset(&mut self, level: u64) {
        self.cells.fill(level);
        self.row_total = level * self.shape.column_count() as u64;
    }

    /// Adds `amount` to each cell of `solution`.
    pub fn deposit(&mut self, solution: &[usize], amount: u64) {
        for (row, column) in self.shape.cells(solution) {
            self.cells[row * self.shape.size + column] += amount;
        }
        self.row_total += amount * self.shape.cells_per_row() as u64;
        if self.row_total > CEILING {
            self.halve();
        }
    }

    /// Keeps the proportions, and every cell above zero.
    #[cold]
    fn halve(&mut self) {
        self.cells.iter_mut().for_each(|cell| *cell = cell.div_ceil(2));
        let total = |row| self.shape.columns(row).map(|column| self.row(row)[column]).sum();
        self.row_total = (0..self.shape.size).map(total).max().unwrap_or(0);
    }

    /// Draws one of the columns on `offer` with probability τ / Στ, and gives its place there too.
    pub fn draw(&self, row: usize, offer: &[usize], random: &mut Random) -> (Draw, usize) {
        let taus = self.row(row);
        let total = offer.iter().map(|&column| taus[column]).sum();
        let ticket = random.below(total);
        let mut passed = 0;
        let winner = offer.iter().position(|&column| {
            passed += taus[column];
            passed > ticket
        });
        let place = winner.expect("the ticket is below the total");
        (Draw { facility: row, location: offer[place], weight: taus[offer[place]], total, ticket }, place)
    }

    /// The share of all pheromone that lies on `solution`, from 0 to 1.
    pub fn share_on(&self, solution: &[usize]) -> f64 {
        let on_it: u64 = self.shape.cells(solution).map(|(row, column)| self.row(row)[column]).sum();
        on_it as f64 / (self.row_total * self.shape.size as u64) as f64
    }

    /// A byte of 255 says that the value is the next one in `large`.
    pub(super) fn pack(&self) -> Packed {
        let small = self.cells.iter().map(|&cell| cell.min(u8::MAX.into()) as u8).collect();
        let large = self.cells.iter().copied().filter(|&cell| cell >= u8::MAX.into()).collect();
        Packed { small, large, row_total: self.row_total }
    }

    pub(super) fn unpack(&mut self, packed: &Packed) {
        let mut large = packed.large.iter().copied();
        for (cell, &small) in self.cells.iter_mut().zip(&packed.small) {
            *cell =
                if small < u8::MAX { small.into() } else { large.next().expect("one for each full byte") };
        }
        self.row_total = packed.row_total;
    }
}

/// The matrix in about a byte a cell, for checkpoints: only the few strong cells need more.
#[derive(Debug, PartialEq)]
pub(super) struct Packed {
    small: Box<[u8]>,
    large: Box<[u64]>,
    row_total: u64,
}

impl Packed {
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.small) + size_of_val(&*self.large)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Problem;

    fn uniform(size: usize) -> Pheromone {
        Pheromone::uniform(Shape { problem: Problem::Assignment, size }, 1)
    }

    #[test]
    fn free_locations_are_drawn_in_proportion_to_pheromone() {
        let mut pheromone = uniform(4);
        pheromone.deposit(&[1, 0, 2, 3], 50);
        pheromone.deposit(&[2, 0, 1, 3], 2);
        pheromone.deposit(&[3, 0, 1, 2], 5);
        let (mut random, mut counts) = (Random::new(1), [0.0; 4]);
        for _ in 0..100_000 {
            counts[pheromone.draw(0, &[0, 2, 3], &mut random).0.location] += 1e-5;
        }
        for (share, expected) in counts.into_iter().zip([0.1_f64, 0.0, 0.3, 0.6]) {
            assert!((share - expected).abs() < 0.006, "{counts:?}");
        }
    }

    #[test]
    fn endless_deposits_never_overflow_or_empty_a_cell() {
        let mut pheromone = uniform(2);
        for _ in 0..1_000_000 {
            pheromone.deposit(&[1, 0], 1 << 46);
        }
        assert_eq!(pheromone.row(0)[0], 1);
        assert!((CEILING / 2..=CEILING).contains(&pheromone.row(0)[1]));
        assert_eq!(pheromone.row_total(), pheromone.row(0).iter().sum::<u64>());
    }
}
