//! The iteration that AS, MMAS, RAS and ACS share, on either problem.

use super::construct::construct;
use super::guide::Guide;
use super::measures::{choices_left, disagreement};
use super::state::{Ant, LastIteration, Round};
use super::{AntSystemDecision as Decision, AntSystemIteration, Pheromone, State, acs, r#as, mmas, ras};
use crate::problem::{Cost, Instance};
use crate::search::draft::Draft;
use crate::search::local_search::WorkingSolution;
use crate::search::{AntSystemSettings, Handover, Method, Variant};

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
        let settings = state.settings;
        state.iterations += 1;

        // 1. Each ant constructs a solution, choosing by τ^α · η^β.
        guide.follow(&state.pheromone);
        state.ants.resize_with(settings.ants, Ant::default);
        for ant in 0..settings.ants {
            if working.interrupt.fires() {
                return AntSystemIteration::default();
            }
            construct(ant, state, guide, draft, &mut observe);
            draft.solution().clone_into(&mut state.ants[ant].solution.columns);
        }

        // 2. Local search on each. The cheapest may be a new best so far.
        let mut swaps_evaluated = 0;
        for (ant, Ant { solution, built_cost }) in state.ants.iter_mut().enumerate() {
            if working.interrupt.fires() {
                return AntSystemIteration::default();
            }
            working.set(&solution.columns);
            *built_cost = working.cost();
            let mut tell = |step| observe(Decision::Searched { ant, step });
            swaps_evaluated += working.improve(settings.local_search, &mut state.random, &mut tell);
            solution.columns.copy_from_slice(working.solution());
            solution.cost = working.cost();
        }
        state.compare_ants(swaps_evaluated);
        observe(Decision::Compared);

        // 3. Evaporate and deposit, by the variant's own rule.
        match settings.variant {
            Variant::As => r#as::as_update(state, &mut observe),
            Variant::Mmas => mmas::mmas_update(state, &mut observe),
            Variant::Ras => ras::ras_update(state, &mut observe),
            Variant::Acs => acs::acs_global_update(state, &mut observe),
        }
        state.last.iteration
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
        let first_tau = match settings.variant {
            Variant::As => r#as::first_tau(settings),
            Variant::Mmas => mmas::first_tau(settings, shape.size),
            Variant::Ras => ras::first_tau(settings),
            Variant::Acs => acs::first_tau(shape.size),
        };
        let pheromone = Pheromone::uniform(shape, first_tau);
        let (ants, round, last) = (Vec::new(), Round::default(), LastIteration::default());
        let state = State { settings, random, iterations, pheromone, ants, best, round, last };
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
        } else if (old.alpha, old.beta, old.candidates) != (new.alpha, new.beta, new.candidates) {
            // Only if need be, since on a large tour a key has to wait for it.
            self.guide = Guide::new(&instance, new);
        }
        self.state.settings = new;
    }

    /// The best solution so far, in the form that [`Instance::cost`] takes. `None` before the first iteration.
    pub fn best(&self) -> Option<&[usize]> {
        self.state.best.as_ref().map(|best| &best.columns[..])
    }

    /// Each ant's solution in the last iteration, after local search, with its cost.
    pub fn ants(&self) -> impl Iterator<Item = (&[usize], Cost)> {
        self.state.ants.iter().map(|ant| (&ant.solution.columns[..], ant.solution.cost))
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
