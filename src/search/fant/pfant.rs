//! Step 1: the two ways in which the ant comes by a solution.

use super::{Decision, Pheromone};
use crate::search::draft::Draft;
use crate::search::local_search::WorkingSolution;
use crate::search::{Random, Screening};

#[derive(Clone)]
pub struct Ant {
    pub draft: Draft,
}

impl Ant {
    /// Replaces `current` with the ant's next solution, and returns how many changes it priced.
    pub fn build(
        &mut self,
        screening: Option<Screening>,
        pheromone: &Pheromone,
        current: &mut WorkingSolution,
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
        current.set(self.draft.solution());
        trials
    }

    /// FANT: each row in turn draws one of the columns on offer.
    fn construct(&mut self, pheromone: &Pheromone, random: &mut Random, observe: &mut impl FnMut(Decision)) {
        self.draft.set_out(random);
        while let Some(row) = self.draft.row() {
            let (draw, place) = pheromone.draw(row, self.draft.on_offer(), random);
            self.draft.take(draw.location, Some(place));
            observe(Decision::Placed(draw));
        }
    }

    /// PFANT: the same draws, but each is tried in the last solution, and kept only if it pays.
    fn screen(
        &mut self,
        pheromone: &Pheromone,
        current: &mut WorkingSolution,
        random: &mut Random,
        observe: &mut impl FnMut(Decision),
    ) -> u64 {
        self.draft.set_out_to_screen(random);
        let mut trials = 0;
        while let Some(row) = self.draft.row() {
            let (draw, _) = pheromone.draw(row, self.draft.on_offer(), random);
            let trial = current.try_choice(row, draw.location);
            trials += u64::from(trial.is_some());
            self.draft.take(current.solution()[row], None);
            observe(Decision::Screened(draw, trial));
        }
        trials
    }
}
