//! Repeats what each decision of an iteration did, to show how things stood. Nothing is decided here.

use crate::search::ant_system::{AntSystemDecision as Decision, Depositor, Pheromone, State, acs, mmas};
use crate::search::local_search::SearchLog;
use crate::search::{AntScene, Change, SearchStep, Variant};

pub struct Replay {
    pub pheromone: Pheromone,
    /// As it was before the last decision.
    pub earlier: Pheromone,
    pub ants: Vec<AntScene>,
    /// How many ants have finished their local search.
    pub searched: usize,
    pub search: Option<SearchLog>,
    pub last_change: Option<Change>,
    pub deposits: Vec<(Depositor, f64)>,
}

impl Replay {
    /// `decisions` are the first of those that took the colony from `before` to `after`.
    pub fn of(decisions: &[Decision], before: &State, after: &State) -> Self {
        let mut replay = Self {
            pheromone: before.pheromone.clone(),
            earlier: before.pheromone.clone(),
            ants: vec![AntScene::setting_out(before.pheromone.shape.size); after.ants.len()],
            searched: 0,
            search: None,
            last_change: None,
            deposits: Vec::new(),
        };
        if let [earlier @ .., last] = decisions {
            earlier.iter().for_each(|&decision| replay.show(decision, after));
            replay.earlier.clone_from(&replay.pheromone);
            replay.show(*last, after);
        }
        replay
    }

    fn show(&mut self, decision: Decision, after: &State) {
        let (settings, pheromone) = (after.settings, &mut self.pheromone);
        self.last_change = None;
        match decision {
            Decision::Placed { ant, facility, location, .. } => {
                self.ants[ant].columns[facility] = Some(location);
                if !self.ants[ant].columns.contains(&None) {
                    self.ants[ant].cost = Some(after.ants[ant].built_cost);
                }
            }
            Decision::Worn { facility, location, .. } => {
                acs::acs_local_update(pheromone, (facility, location), settings.xi);
                self.last_change = Some(Change::Worn((facility, location)));
            }
            Decision::Searched { ant, step } => {
                self.search.take_if(|search| search.has_finished());
                let search = self.search.get_or_insert_with(|| SearchLog::new(after.ants[ant].built_cost));
                self.last_change = search.show(step, &mut self.ants[ant]);
                self.searched += usize::from(matches!(step, SearchStep::Finished { .. }));
            }
            Decision::Evaporated if settings.variant == Variant::Acs => {
                pheromone
                    .evaporate_on(&after.solution_of(Depositor::BestSoFar).columns, settings.evaporation);
            }
            Decision::Evaporated => pheromone.evaporate(settings.evaporation),
            Decision::Deposited { by, amount } => {
                pheromone.deposit(&after.solution_of(by).columns, amount);
                self.deposits.push((by, amount));
            }
            Decision::Limited => pheromone.limit(mmas::limits(settings, pheromone.shape.size)),
            // A comparison changes no τ. A restart ends the iteration, and then the colony itself is shown.
            Decision::Compared | Decision::RestartTest => {}
        }
    }
}
