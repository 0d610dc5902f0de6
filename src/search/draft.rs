//! A solution in the making: which row chooses next, and which columns are on offer.

use super::Random;

#[derive(Clone)]
pub struct Draft {
    /// 0, 1, …, n − 1.
    everything: Vec<usize>,
    /// The rows, in the order in which they choose.
    order: Vec<usize>,
    /// How many of them have chosen.
    chosen: usize,
    /// They stay in order, so that a draw can be shown as a point on a row of bars.
    free: Vec<usize>,
    solution: Vec<usize>,
}

impl Draft {
    pub fn new(size: usize) -> Self {
        let everything = Vec::from_iter(0..size);
        Self { everything, order: vec![0; size], chosen: 0, free: Vec::new(), solution: vec![0; size] }
    }

    /// Starts a solution, with the rows in random order.
    pub fn set_out(&mut self, random: &mut Random) {
        random.shuffle_into(&self.everything, &mut self.order);
        self.free_all();
    }

    pub fn set_out_in_order(&mut self, order: &[usize]) {
        self.order.copy_from_slice(order);
        self.free_all();
    }

    fn free_all(&mut self) {
        self.chosen = 0;
        self.free.clone_from(&self.everything);
    }

    /// The row that chooses now, or `None` once the solution is complete.
    pub fn row(&self) -> Option<usize> {
        self.order.get(self.chosen).copied()
    }

    pub fn on_offer(&mut self) -> &[usize] {
        &self.free
    }

    /// The row takes this column, and the turn passes to the next.
    pub fn take(&mut self, column: usize) {
        self.solution[self.order[self.chosen]] = column;
        self.chosen += 1;
        self.free.remove(self.free.partition_point(|&other| other < column));
    }

    pub fn solution(&self) -> &[usize] {
        &self.solution
    }
}
