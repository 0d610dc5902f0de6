//! FANT, the Fast Ant System: one ant, and five steps an iteration. τ starts at 1, and nothing evaporates.
//! PFANT takes the same steps, with the changes in `pfant.rs`.

use super::pfant::screen;
use super::{Decision, Pheromone};
use crate::problem::Instance;
use crate::search::draft::Draft;
use crate::search::local_search::WorkingSolution;
use crate::search::{Gauges, Handover, Iteration, Random, Rules, Settings, Solution, Stagnation};

/// A run of FANT or PFANT. It is a function of the instance, the settings and the seed alone.
#[derive(Clone)]
pub struct Fant {
    pub(super) pheromone: Pheromone,
    /// φ, the ant's solution.
    pub(super) current: WorkingSolution,
    pub(super) state: State,
    draft: Draft,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct State {
    pub rules: Rules,
    pub random: Random,
    pub iterations: u64,
    improvements: u64,
    pub r: u64,
    /// The best so far, which FANT's papers call the iteration-best.
    pub best: Solution,
    pub last: Option<Iteration>,
}

impl Fant {
    /// Runs one iteration, and tells `observe` each decision as it is made.
    pub fn step_observed(&mut self, mut observe: impl FnMut(Decision)) -> Iteration {
        let Self { pheromone, current, state, draft } = self;
        let State { rules, random, iterations, improvements, r, best, last } = state;
        *iterations += 1;

        // 1. Construct a solution: each facility draws a location, or each city the next, in proportion to τ.
        // PFANT first screens the last solution, and constructs only if it escapes from that.
        let (mut swaps_evaluated, constructs) = match rules.screening {
            Some(rule) => screen(rule, pheromone, current, draft, random, &mut observe),
            None => (0, true),
        };
        if constructs {
            draft.set_out(random);
            while let Some(row) = draft.row() {
                let (draw, place) = pheromone.draw(row, draft.on_offer(), random);
                draft.take(draw.location, Some(place));
                observe(Decision::Placed(draw));
            }
            current.set(draft.solution());
        }
        let built_cost = current.cost();

        // 2. Stagnation reset: the pheromone has led the ant straight back to the best so far.
        let rebuilt = pheromone.shape.agreement(current.solution(), &best.columns);
        let stagnated = rebuilt == pheromone.shape.size;
        if stagnated {
            *r += 1;
            pheromone.reset(*r);
        }
        let stagnation = stagnated.then_some(Stagnation::Rebuilt { new_r: *r });
        observe(Decision::StagnationTest { cost: built_cost, reset_to: stagnated.then_some(*r) });

        // 3. Local search.
        swaps_evaluated += current.improve(rules.local_search, random, &mut |step| observe(step.into()));
        let current_cost = current.cost();

        // 4. Improvement reset: the old trail leads to a solution that has been beaten.
        let improved = current_cost < best.cost;
        if improved {
            *best = Solution { columns: current.solution().to_vec(), cost: current_cost };
            *improvements += 1;
            *r = rules.new_r.after(*improvements);
            pheromone.reset(*r);
        }
        observe(Decision::ImprovementTest { reset_to: improved.then_some(*r) });

        // 5. Lay pheromone: r on the ant's solution, R on the best so far.
        pheromone.deposit(current.solution(), *r);
        pheromone.deposit(&best.columns, rules.reinforcement.at_size(pheromone.shape.size).into());
        observe(Decision::Reinforced);

        *last.insert(Iteration {
            number: *iterations,
            built_cost,
            current_cost,
            best_cost: best.cost,
            r: *r,
            stagnated,
            improved,
            swaps_evaluated,
            stagnation,
            rebuilt: rebuilt as u32,
            solutions: 1,
            ..Iteration::default()
        })
    }

    /// Runs one iteration. With nobody listening, the narration compiles to nothing.
    pub fn step(&mut self) -> Iteration {
        self.step_observed(|_| {})
    }

    /// A run before its first iteration, with all pheromone at 1.
    pub fn new(instance: &Instance, settings: Settings, seed: u64) -> Self {
        Self::take_over(instance, settings.rules(), Handover::fresh(seed))
    }

    pub(crate) fn take_over(instance: &Instance, rules: Rules, handover: Handover) -> Self {
        let Handover { mut random, iterations, best } = handover;
        // PFANT screens the last solution. FANT gets one too, since the user may switch at any time.
        let current = match &best {
            Some(best) => WorkingSolution::new(instance, &best.columns),
            None => WorkingSolution::in_order(instance, &random.permutation(instance.size())),
        };
        let improvements = best.is_some().into();
        let best = best.unwrap_or(Solution::NONE);
        Self::resume(current, State { rules, random, iterations, improvements, r: 1, best, last: None })
    }

    pub(super) fn resume(current: WorkingSolution, state: State) -> Self {
        let shape = current.instance().shape();
        Self { pheromone: Pheromone::uniform(shape, 1), current, state, draft: Draft::new(shape) }
    }

    /// Changes the settings from the next iteration on. Pheromone, r and the best solution carry over.
    pub fn set_settings(&mut self, settings: Settings) {
        self.state.rules = settings.rules();
    }

    /// The best solution so far, in the form that [`Instance::cost`] takes. `None` before the first iteration.
    pub fn best(&self) -> Option<&[usize]> {
        (self.state.iterations > 0).then_some(&self.state.best.columns)
    }

    /// The pheromone on each location for `facility`, or on the edge to each city from that one.
    ///
    /// # Panics
    /// If the instance has no such facility.
    pub fn trail(&self, facility: usize) -> &[u64] {
        self.pheromone.row(facility)
    }

    pub(super) fn measure(&self) -> Gauges {
        let State { r, best, last, .. } = &self.state;
        let rebuilt = last.map_or(0, |last| last.rebuilt);
        Gauges::Fant { r: *r, share_on_best: self.pheromone.share_on(&best.columns), rebuilt }
    }
}

impl State {
    pub fn best_so_far(&self) -> Option<Solution> {
        (self.best != Solution::NONE).then(|| self.best.clone())
    }
}
