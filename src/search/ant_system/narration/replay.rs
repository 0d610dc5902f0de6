//! Repeats what each decision of an iteration did, to show how things stood. Nothing is decided here.

use crate::search::ant_system::state::State;
use crate::search::ant_system::{AntSystemDecision as Decision, Depositor, Pheromone, UpdateRule};
use crate::search::local_search::SearchLog;
use crate::search::{AntScene, SearchStep};

pub struct Replay {
    pub pheromone: Pheromone,
    /// As it was before the last decision.
    pub earlier: Pheromone,
    pub ants: Vec<AntScene>,
    /// How many ants have finished their local search.
    pub searched: usize,
    pub search: Option<SearchLog>,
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
            deposits: Vec::new(),
        };
        let rule = after.update_rule();
        if let [earlier @ .., last] = decisions {
            earlier.iter().for_each(|&decision| replay.show(decision, rule, after));
            replay.earlier.clone_from(&replay.pheromone);
            replay.show(*last, rule, after);
        }
        replay
    }

    fn show(&mut self, decision: Decision, rule: UpdateRule, after: &State) {
        match (decision, rule) {
            (Decision::Placed { ant, facility, location, .. }, _) => {
                self.ants[ant].columns[facility] = Some(location);
                if !self.ants[ant].columns.contains(&None) {
                    self.ants[ant].cost = Some(after.ants[ant].built_cost);
                }
            }
            (Decision::Worn { facility, location, .. }, UpdateRule::WearAndRenew { wear, .. }) => {
                self.pheromone.wear((facility, location), wear);
            }
            (Decision::Searched { ant, step }, _) => {
                if self.search.as_ref().is_some_and(SearchLog::has_finished) {
                    self.search = None;
                }
                self.search
                    .get_or_insert_with(|| SearchLog::new(after.ants[ant].built_cost))
                    .show(step, &mut self.ants[ant]);
                self.searched += usize::from(matches!(step, SearchStep::Finished { .. }));
            }
            (Decision::Evaporated, _) => {
                let (best, _) = after.solution_of(Depositor::BestSoFar);
                self.pheromone.evaporate(after.settings.evaporation, rule.evaporating(best));
            }
            (Decision::Deposited { by, amount }, _) => {
                self.pheromone.deposit(after.solution_of(by).0, amount);
                self.deposits.push((by, amount));
            }
            (Decision::Limited, UpdateRule::MaxMin { limits, .. }) => self.pheromone.limit(limits),
            // A comparison changes no τ. A restart ends the iteration, and then the colony itself is shown.
            _ => {}
        }
    }
}
