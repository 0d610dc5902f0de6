//! Ant System and its variants, on either problem. They differ in their [`UpdateRule`].

use super::ant::Ant;
use super::guide::Guide;
use super::measures::{CONVERGED, branching_factor, choices_left, disagreement};
use super::state::{LastIteration, Round, State, keep_if_cheaper};
use super::{AntSystemDecision as Decision, AntSystemIteration, Pheromone, UpdateRule};
use crate::problem::{Cost, Instance};
use crate::search::draft::Draft;
use crate::search::local_search::WorkingSolution;
use crate::search::{AntSystemSettings, Handover, Method, Solution};

/// A run of AS, MMAS, RAS or ACS. It is a function of the instance, the settings and the seed alone.
///
/// ```
/// use fant::{AntSystem, AntSystemSettings, Instance, Variant};
///
/// let instance = Instance::built_in("hospital").unwrap();
/// let mut settings = AntSystemSettings::default();
/// settings.variant = Variant::Mmas;
/// settings.evaporation = 0.1;
/// let mut colony = AntSystem::new(&instance, settings, 7);
/// let last = (0..100).map(|_| colony.step()).last().unwrap();
/// assert_eq!(last.best_cost, instance.cost(colony.best().unwrap()));
/// assert!(colony.trail(0).iter().all(|&tau| tau <= 10.0));
/// ```
///
/// On a tour:
///
/// ```
/// use fant::{AntSystem, AntSystemSettings, Instance, Variant, tour_order};
///
/// let towns = Instance::built_in("towns").unwrap();
/// let mut colony = AntSystem::new(&towns, AntSystemSettings::for_tours(Variant::Acs), 7);
/// let last = (0..20).map(|_| colony.step()).last().unwrap();
/// assert_eq!(last.best_cost, 20);
/// println!("the cities in their order: {:?}", tour_order(colony.best().unwrap()));
/// ```
#[derive(Clone)]
pub struct AntSystem {
    pub(super) state: State,
    pub(super) guide: Guide,
    draft: Draft,
    /// Holds each ant's solution in turn, for its local search.
    pub(super) working: WorkingSolution,
}

impl AntSystem {
    /// Runs one iteration, and tells `observe` each decision as it is made.
    pub fn step_observed(&mut self, mut observe: impl FnMut(Decision)) -> AntSystemIteration {
        let Self { state, guide, draft, working } = self;
        let (settings, rule) = (state.settings, state.update_rule());
        state.iterations += 1;

        // 1. Each ant constructs a solution, choosing by τ^α · η^β. Under ACS it wears the trail as it goes.
        guide.follow(&state.pheromone);
        state.ants.resize_with(settings.ants, Ant::default);
        for (index, ant) in state.ants.iter_mut().enumerate() {
            if working.interrupt.fires() {
                return AntSystemIteration::default();
            }
            guide.construct(index, draft, &mut state.pheromone, rule.wear(), &mut state.random, &mut observe);
            draft.solution().clone_into(&mut ant.solution);
        }

        // 2. Local search on each. The cheapest may be a new best so far.
        let mut swaps_evaluated = 0;
        for (index, ant) in state.ants.iter_mut().enumerate() {
            if working.interrupt.fires() {
                return AntSystemIteration::default();
            }
            working.set(&ant.solution);
            ant.built_cost = working.cost();
            let mut tell = |step| observe(Decision::Searched { ant: index, step });
            swaps_evaluated += working.improve(settings.local_search, &mut state.random, &mut tell);
            ant.solution.copy_from_slice(working.solution());
            ant.cost = working.cost();
        }
        let best_ant =
            (0..settings.ants).min_by_key(|&index| state.ants[index].cost).expect("there is an ant");
        let improved = keep_if_cheaper(&mut state.best, &state.ants[best_ant]);
        state.round.note(&state.ants[best_ant]);
        let Solution { columns: best, cost: best_cost } = state.best.clone().expect("an ant has been kept");
        observe(Decision::Compared);

        // 3. Evaporate: everywhere, or under ACS on the best so far alone.
        state.pheromone.evaporate(settings.evaporation, rule.evaporating(&best));
        observe(Decision::Evaporated);

        // 4. Deposit: the cheaper a solution, the more its cells gain.
        let mut deposits = Vec::new();
        for (by, times) in rule.depositors(&state.ants, state.round.iterations) {
            let (solution, cost) = state.solution_of(by);
            let (solution, amount) = (solution.to_vec(), times * quality(cost, best_cost));
            state.pheromone.deposit(&solution, amount);
            deposits.push((by, amount));
            observe(Decision::Deposited { by, amount });
        }

        // 5. MMAS keeps τ within limits, and restarts once it has converged and stopped improving.
        let (mut ended_round, mut branching) = (None, None);
        if let UpdateRule::MaxMin { limits, patience, .. } = rule {
            state.pheromone.limit(limits);
            observe(Decision::Limited);
            let is_stale = patience > 0 && state.round.age >= patience.into();
            branching = is_stale.then(|| branching_factor(&state.pheromone));
            if branching.is_some_and(|factor| factor < CONVERGED) {
                state.pheromone.cells.fill(limits.most);
                ended_round = Some(std::mem::take(&mut state.round));
            }
            observe(Decision::RestartTest);
        }

        let (number, best_ant_cost, restarted) =
            (state.iterations, state.ants[best_ant].cost, ended_round.is_some());
        let iteration = AntSystemIteration {
            number,
            best_ant,
            best_ant_cost,
            best_cost,
            improved,
            restarted,
            swaps_evaluated,
        };
        state.last = Some(LastIteration { iteration, deposits, ended_round, branching_factor: branching });
        iteration
    }

    /// Runs one iteration. With nobody listening, the narration compiles to nothing.
    pub fn step(&mut self) -> AntSystemIteration {
        self.step_observed(|_| {})
    }

    /// A colony before its first iteration.
    pub fn new(instance: &Instance, settings: AntSystemSettings, seed: u64) -> Self {
        Self::take_over(instance, settings, Handover::fresh(seed))
    }

    pub(crate) fn take_over(instance: &Instance, settings: AntSystemSettings, handover: Handover) -> Self {
        let (settings, shape) = (settings.in_range(instance.problem()), instance.shape());
        let Handover { random, iterations, best } = handover;
        let pheromone = Pheromone::uniform(shape, UpdateRule::of(settings, shape).first_tau());
        let state = State {
            settings,
            random,
            iterations,
            pheromone,
            ants: Vec::new(),
            best,
            round: Round::default(),
            last: None,
        };
        Self::resume(instance, state)
    }

    pub(super) fn resume(instance: &Instance, state: State) -> Self {
        Self {
            guide: Guide::new(instance, state.settings),
            draft: Draft::new(instance.shape()),
            working: WorkingSolution::in_order(instance, &Vec::from_iter(0..instance.size())),
            state,
        }
    }

    /// Changes the settings from the next iteration on. The best so far carries over, and so does the
    /// pheromone, except on the way to or from ACS.
    pub fn set_settings(&mut self, settings: AntSystemSettings) {
        let instance = self.working.instance().clone();
        let (old, new) = (self.state.settings, settings.in_range(instance.problem()));
        if !Method::AntSystem(old).shares_pheromone_with(Method::AntSystem(new)) {
            *self = Self::take_over(&instance, new, self.state.handover());
        } else {
            self.guide.adapt(&instance, old, new);
            self.state.settings = new;
        }
    }

    /// The best solution so far, in the form that [`Instance::cost`] takes. `None` before the first iteration.
    pub fn best(&self) -> Option<&[usize]> {
        self.state.best.as_ref().map(|best| &best.columns[..])
    }

    /// Each ant's solution in the last iteration, after local search, with its cost.
    pub fn ants(&self) -> impl Iterator<Item = (&[usize], Cost)> {
        self.state.ants.iter().map(|ant| (&ant.solution[..], ant.cost))
    }

    /// The pheromone on each location for `facility`, or on the edge to each city from that one.
    ///
    /// # Panics
    /// If the instance has no such facility.
    pub fn trail(&self, facility: usize) -> &[f64] {
        self.state.pheromone.row(facility)
    }

    /// e to the entropy of a row of τ, averaged over the rows. It falls from n to 1, or on a symmetric tour to 2.
    pub fn choices_left(&self) -> f64 {
        choices_left(&self.state.pheromone)
    }

    /// The share of placements or edges in which two ants' last solutions differ, averaged over all pairs.
    pub fn disagreement(&self) -> f64 {
        disagreement(&self.state.ants, self.state.pheromone.shape)
    }
}

/// C_best ÷ C. A best cost of 0 or less is first lifted to 1, and the other with it.
fn quality(cost: Cost, best_cost: Cost) -> f64 {
    let lift = (1 - best_cost).max(0);
    (best_cost + lift) as f64 / (cost + lift) as f64
}
