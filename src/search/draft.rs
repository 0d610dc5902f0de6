//! A solution in the making: which row chooses next, and which columns are on offer.

use super::Random;
use crate::problem::{MAX_SIZE, Shape};

/// An index that is taken `% SLOTS` needs no bounds check, which matters in the innermost loop of a tour.
const SLOTS: usize = MAX_SIZE.next_power_of_two();

#[derive(Clone)]
pub struct Draft {
    shape: Shape,
    /// The offer while an ant builds, and while it screens.
    building: Offer,
    screening: Offer,
    offer: Offer,
    /// 0, 1, …, n − 1.
    everything: Vec<usize>,
    /// The rows, in the order in which they choose. A walk adds each city as it gets there.
    order: Vec<usize>,
    /// How many of them have chosen.
    chosen: usize,
    /// The columns on offer, in order. A walk brings them up to date only when it is asked for them.
    free: Vec<usize>,
    unvisited: Box<[f64; SLOTS]>,
    solution: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Offer {
    /// An assignment: the facilities take turns.
    FreeLocations,
    /// A walk: the ant chooses wherever its last choice has taken it, and at the end returns to its start.
    UnvisitedCities,
    /// Screening a tour: the cities take turns.
    AnyOtherCity,
}

impl Draft {
    pub fn new(shape: Shape) -> Self {
        let [building, screening] = if shape.problem.is_tour() {
            [Offer::UnvisitedCities, Offer::AnyOtherCity]
        } else {
            [Offer::FreeLocations; 2]
        };
        Self {
            shape,
            building,
            screening,
            offer: building,
            everything: (0..shape.size).collect(),
            order: Vec::new(),
            chosen: 0,
            free: Vec::new(),
            unvisited: Box::new([1.0; SLOTS]),
            solution: vec![0; shape.size],
        }
    }

    /// Starts a solution: with the facilities in random order, or in a random city.
    pub fn set_out(&mut self, random: &mut Random) {
        if self.building == Offer::FreeLocations {
            return self.take_turns(Offer::FreeLocations, random);
        }
        self.begin(Offer::UnvisitedCities);
        self.unvisited[..self.shape.size].fill(1.0);
        self.order.clear();
        self.visit(random.below(self.shape.size as u64) as usize);
    }

    pub fn set_out_in_order(&mut self, facilities: &[usize]) {
        self.begin(Offer::FreeLocations);
        facilities.clone_into(&mut self.order);
    }

    /// Starts PFANT's screening, in which every row has a turn, in random order.
    pub fn set_out_to_screen(&mut self, random: &mut Random) {
        self.take_turns(self.screening, random);
    }

    fn take_turns(&mut self, offer: Offer, random: &mut Random) {
        self.begin(offer);
        self.order.resize(self.shape.size, 0);
        random.shuffle_into(&self.everything, &mut self.order);
    }

    fn begin(&mut self, offer: Offer) {
        (self.offer, self.chosen) = (offer, 0);
        self.free.clone_from(&self.everything);
    }

    /// The row that chooses now, or `None` once the solution is complete.
    pub fn row(&self) -> Option<usize> {
        self.order.get(self.chosen).copied()
    }

    /// The city where a walk began, once all that is left is to return there.
    pub fn way_home(&self) -> Option<usize> {
        (self.offer == Offer::UnvisitedCities && self.order.len() == self.shape.size).then(|| self.order[0])
    }

    pub fn on_offer(&mut self) -> &[usize] {
        match self.offer {
            Offer::FreeLocations => {}
            Offer::UnvisitedCities if self.way_home().is_some() => return &self.order[..1],
            Offer::UnvisitedCities => self.drop_visited(),
            Offer::AnyOtherCity => {
                self.free.clear();
                self.free.extend(self.shape.columns(self.order[self.chosen]));
            }
        }
        &self.free
    }

    /// What `retain` does, but without an `if`, for the reason below.
    fn drop_visited(&mut self) {
        let mut kept = 0;
        for index in 0..self.free.len() {
            let city = self.free[index];
            self.free[kept] = city;
            kept += usize::from(self.unvisited(city) > 0.0);
        }
        self.free.truncate(kept);
    }

    /// 1 if a walk has yet to visit the city, and else 0. Multiplying a weight by this is much quicker
    /// than an `if`, whose outcome the processor cannot predict.
    pub fn unvisited(&self, city: usize) -> f64 {
        self.unvisited[city % SLOTS]
    }

    /// The row takes this column, and the turn passes on. Its `place` in the offer, if known, saves a search.
    #[inline]
    pub fn take(&mut self, column: usize, place: Option<usize>) {
        self.solution[self.order[self.chosen]] = column;
        self.chosen += 1;
        match self.offer {
            Offer::FreeLocations => {
                self.free.remove(place.unwrap_or_else(|| self.free.partition_point(|&other| other < column)));
            }
            Offer::UnvisitedCities if self.way_home().is_none() => self.visit(column),
            Offer::UnvisitedCities | Offer::AnyOtherCity => {}
        }
    }

    fn visit(&mut self, city: usize) {
        self.unvisited[city] = 0.0;
        self.order.push(city);
    }

    pub fn solution(&self) -> &[usize] {
        &self.solution
    }
}
