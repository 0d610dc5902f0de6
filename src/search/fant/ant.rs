//! Step 1: the two ways in which the ant comes by a solution.

use super::{Decision, Pheromone, Trial};
use crate::problem::qap::{Arrangement, Pair};
use crate::search::{Random, Screening};

#[derive(Clone)]
pub struct Ant {
    /// 0, 1, …, n − 1.
    everything: Vec<usize>,
    order: Vec<usize>,
    free: Vec<usize>,
    built: Vec<usize>,
}

impl Ant {
    pub fn new(size: usize) -> Self {
        Self { everything: (0..size).collect(), order: vec![0; size], free: Vec::new(), built: vec![0; size] }
    }

    /// Replaces `current` with the ant's next solution, and returns how many swaps it priced.
    pub fn build(
        &mut self,
        screening: Option<Screening>,
        pheromone: &Pheromone,
        current: &mut Arrangement,
        random: &mut Random,
        observe: &mut impl FnMut(Decision),
    ) -> u64 {
        let mut trials = 0;
        if let Some(rule) = screening {
            let cost_before = current.cost();
            trials = self.screen(pheromone, current, random, observe);
            if current.cost() < cost_before || rule == Screening::Literal {
                return trials;
            }
            observe(Decision::Escaped);
        }
        self.construct(pheromone, random, observe);
        current.move_to(&self.built);
        trials
    }

    /// FANT: each facility, in random order, draws one of the free locations.
    fn construct(&mut self, pheromone: &Pheromone, random: &mut Random, observe: &mut impl FnMut(Decision)) {
        self.set_out(random);
        for &facility in &self.order {
            let draw = pheromone.draw(facility, &self.free, random);
            self.built[facility] = draw.location;
            take(&mut self.free, draw.location);
            observe(Decision::Placed(draw));
        }
    }

    /// PFANT: the same draws, but each is a swap in the last solution, kept only if it pays.
    fn screen(
        &mut self,
        pheromone: &Pheromone,
        current: &mut Arrangement,
        random: &mut Random,
        observe: &mut impl FnMut(Decision),
    ) -> u64 {
        self.set_out(random);
        let mut trials = 0;
        for &facility in &self.order {
            let draw = pheromone.draw(facility, &self.free, random);
            let other = current.facility_at(draw.location);
            let pair = Pair::new(facility, other);
            let trial = (other != facility).then(|| Trial { other, delta: current.delta(pair) });
            if let Some(kept) = trial.filter(|trial| trial.is_kept()) {
                current.swap(pair, kept.delta);
            }
            trials += u64::from(trial.is_some());
            take(&mut self.free, current.solution()[facility]);
            observe(Decision::Screened(draw, trial));
        }
        trials
    }

    fn set_out(&mut self, random: &mut Random) {
        random.shuffle_into(&self.everything, &mut self.order);
        self.free.clone_from(&self.everything);
    }
}

/// The free locations stay in order, so that a draw can be shown as a point on a row of bars.
fn take(free: &mut Vec<usize>, location: usize) {
    free.remove(free.partition_point(|&other| other < location));
}
