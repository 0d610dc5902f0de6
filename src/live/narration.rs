//! The inside of an iteration: the real colony's decisions, and the state after each.

use std::sync::Arc;

use crate::qap::Cost;
use crate::search::{Colony, Decision, Iteration, Pheromone};

/// The algorithm's five steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Step {
    Construct,
    StagnationTest,
    LocalSearch,
    ImprovementTest,
    Reinforce,
}

impl Step {
    pub const ALL: [Self; 5] =
        [Self::Construct, Self::StagnationTest, Self::LocalSearch, Self::ImprovementTest, Self::Reinforce];

    pub fn of(decision: Decision) -> Self {
        match decision {
            Decision::Placed(_) | Decision::Screened(..) | Decision::Escaped => Self::Construct,
            Decision::StagnationTest { .. } => Self::StagnationTest,
            Decision::Swapped { .. } | Decision::Searched { .. } => Self::LocalSearch,
            Decision::ImprovementTest { .. } => Self::ImprovementTest,
            Decision::Reinforced => Self::Reinforce,
        }
    }
}

/// The colony at one moment, between iterations or inside one.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub pheromone: Pheromone,
    pub r: u64,
    /// Where the ant has each facility, if anywhere yet.
    pub ant: Vec<Option<usize>>,
    /// The cost of the ant's solution, once it is complete.
    pub cost: Option<Cost>,
    /// The iteration-best. Empty before the first.
    pub best: Vec<usize>,
    /// The locations that step 1 has settled.
    pub taken: Vec<bool>,
}

impl Scene {
    pub(super) fn of(colony: &Colony) -> Self {
        let mut scene = Self {
            pheromone: colony.pheromone().clone(),
            r: colony.r(),
            ant: colony.current().solution().iter().copied().map(Some).collect(),
            cost: Some(colony.current().cost()),
            best: colony.best().unwrap_or_default().to_vec(),
            taken: vec![false; colony.pheromone().size()],
        };
        if scene.best.is_empty() {
            scene.clear_ant();
        }
        scene
    }

    /// How many facilities the ant has where the iteration-best has them.
    pub fn agreement(&self) -> usize {
        self.ant.iter().zip(&self.best).filter(|&(&ant, &best)| ant == Some(best)).count()
    }

    fn clear_ant(&mut self) {
        self.ant.fill(None);
        self.taken.fill(false);
        self.cost = None;
    }

    fn swap(&mut self, (i, j): (usize, usize), delta: Cost) {
        self.ant.swap(i, j);
        self.cost = self.cost.map(|cost| cost + delta);
    }

    fn reset(&mut self, r: u64) {
        self.r = r;
        self.pheromone.reset(r);
    }

    /// Shows what a decision did. Nothing is decided here.
    fn show(&mut self, decision: Decision) {
        match decision {
            Decision::Placed(draw) => {
                self.ant[draw.facility] = Some(draw.location);
                self.taken[draw.location] = true;
            }
            Decision::Screened(draw, trial) => {
                if let Some(kept) = trial.filter(|trial| trial.is_kept()) {
                    self.swap((draw.facility, kept.other), kept.delta);
                }
                if let Some(settled) = self.ant[draw.facility] {
                    self.taken[settled] = true;
                }
            }
            Decision::Escaped => self.clear_ant(),
            Decision::StagnationTest { cost, reset_to } => {
                self.cost = Some(cost);
                reset_to.into_iter().for_each(|r| self.reset(r));
            }
            Decision::Swapped { facilities, delta, .. } => self.swap(facilities, delta),
            Decision::ImprovementTest { reset_to: Some(r) } => {
                self.best = self.ant.iter().flatten().copied().collect();
                self.reset(r);
            }
            // Once reinforced the iteration is over, and the scene comes from the colony itself.
            Decision::Searched { .. } | Decision::ImprovementTest { .. } | Decision::Reinforced => {}
        }
    }
}

#[derive(Debug, PartialEq)]
pub struct Narration {
    start: Scene,
    decisions: Vec<Decision>,
    outcome: Iteration,
}

impl Narration {
    pub(super) fn of_next_step(mut colony: Colony) -> Self {
        let mut start = Scene::of(&colony);
        start.ant = colony.current().solution().iter().copied().map(Some).collect();
        start.cost = Some(colony.current().cost());
        let mut decisions = Vec::new();
        let outcome = colony.step_observed(|decision| decisions.push(decision));
        if matches!(decisions[0], Decision::Placed(_)) {
            start.clear_ant();
        }
        Self { start, decisions, outcome }
    }
}

/// A place inside an iteration: just after one of its decisions, other than the last.
#[derive(Clone, Debug, PartialEq)]
pub struct Inside {
    narration: Arc<Narration>,
    index: usize,
}

impl Inside {
    /// The first place that `stop` accepts, going forward from `after` or from the start.
    pub(super) fn first(narration: Arc<Narration>, after: Option<usize>, stop: Stop) -> Option<Self> {
        let index = (after.map_or(0, |index| index + 1)..narration.decisions.len() - 1)
            .find(|&i| stop.at(&narration, i))?;
        Some(Self { narration, index })
    }

    /// Likewise going back, from `before` or from the end.
    pub(super) fn last(narration: Arc<Narration>, before: Option<usize>, stop: Stop) -> Option<Self> {
        let index =
            (0..before.unwrap_or(narration.decisions.len() - 1)).rfind(|&i| stop.at(&narration, i))?;
        Some(Self { narration, index })
    }

    pub(super) fn into_parts(self) -> (Arc<Narration>, Option<usize>) {
        (self.narration, Some(self.index))
    }

    pub fn decision(&self) -> Decision {
        self.narration.decisions[self.index]
    }

    /// The decisions up to and including this one.
    pub fn so_far(&self) -> &[Decision] {
        &self.narration.decisions[..=self.index]
    }

    pub fn decisions_in_all(&self) -> usize {
        self.narration.decisions.len()
    }

    /// How the iteration will end.
    pub fn outcome(&self) -> Iteration {
        self.narration.outcome
    }

    pub(super) fn scene(&self) -> Scene {
        let mut scene = self.narration.start.clone();
        self.so_far().iter().for_each(|&decision| scene.show(decision));
        if scene.ant.iter().all(Option::is_some) {
            scene.cost.get_or_insert(self.outcome().built_cost);
        }
        scene
    }
}

/// Where stepping comes to rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    EachDecision,
    /// After screening, construction and local search, and at a reset.
    EachPhase,
}

impl Stop {
    fn at(self, narration: &Narration, index: usize) -> bool {
        self == Self::EachDecision
            || match narration.decisions[index] {
                Decision::StagnationTest { reset_to, .. } | Decision::ImprovementTest { reset_to } => {
                    reset_to.is_some()
                }
                Decision::Escaped | Decision::Searched { .. } => true,
                _ => matches!(narration.decisions[index + 1], Decision::StagnationTest { .. }),
            }
    }
}
