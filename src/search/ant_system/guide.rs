//! Step 1: how an ant builds a solution.

use std::sync::Arc;

use itertools::izip;

use super::pheromone::Wear;
use super::{AntSystemDecision as Decision, Pheromone, Pick};
use crate::problem::tsp::Nearest;
use crate::problem::{Cell, Instance};
use crate::search::draft::Draft;
use crate::search::weighting::busiest_first;
use crate::search::{AntSystemSettings, Random, Variant, Weighting};

/// The weights that guide the ants of an iteration, and the rule by which they choose.
#[derive(Clone)]
pub struct Guide {
    pub weighting: Weighting,
    /// The chance of a greedy choice, under ACS.
    greed: Option<f64>,
    /// With a heuristic, the busiest facilities get first pick of the central places.
    fixed_order: Option<Arc<[usize]>>,
    /// On a tour, the cities among which an ant chooses while it can.
    pub candidates: Option<Nearest>,
    /// τ^α · η^β, row by row: for every location, or for each candidate.
    weights: Vec<f64>,
    row_length: usize,
}

/// What a row takes, and by which rule.
struct Choice {
    column: usize,
    /// Among the free locations.
    place: Option<usize>,
    pick: Pick,
    ticket: f64,
}

fn greed(settings: AntSystemSettings) -> Option<f64> {
    (settings.variant == Variant::Acs).then_some(settings.q0)
}

impl Guide {
    pub fn new(instance: &Instance, settings: AntSystemSettings) -> Self {
        let size = instance.size();
        let nearest = |count| Nearest::new(instance.distance(), if count == 0 { size } else { count });
        let candidates = settings.candidates.map(nearest);
        Self {
            weighting: Weighting::new(instance, settings.alpha, settings.beta),
            greed: greed(settings),
            fixed_order: instance.assignment().filter(|_| settings.beta > 0.0).map(busiest_first),
            row_length: candidates.as_ref().map_or(size, Nearest::per_city),
            candidates,
            weights: Vec::new(),
        }
    }

    /// Keeps η and the candidates if it can, since on a large tour a key would have to wait for new ones.
    pub fn adapt(&mut self, instance: &Instance, old: AntSystemSettings, new: AntSystemSettings) {
        if (old.alpha, old.beta, old.candidates) == (new.alpha, new.beta, new.candidates) {
            self.greed = greed(new);
        } else {
            *self = Self::new(instance, new);
        }
    }

    /// Builds the solution of ant number `ant` in `draft`.
    pub fn construct(
        &mut self,
        ant: usize,
        draft: &mut Draft,
        pheromone: &mut Pheromone,
        wear: Option<Wear>,
        random: &mut Random,
        observe: &mut impl FnMut(Decision),
    ) {
        match &self.fixed_order {
            Some(order) => draft.set_out_in_order(order),
            None => draft.set_out(random),
        }
        while let Some(row) = draft.row() {
            let Choice { column, place, pick, ticket } = self.choose(row, draft, pheromone, random);
            draft.take(column, place);
            observe(Decision::Placed { ant, facility: row, location: column, ticket, pick });
            if let Some(wear) = wear {
                pheromone.wear((row, column), wear);
                pheromone.shape.with_mirror((row, column)).for_each(|cell| self.follow_cell(cell, pheromone));
                observe(Decision::Worn { ant, facility: row, location: column });
            }
        }
    }

    #[inline(always)]
    fn choose(&self, row: usize, draft: &mut Draft, pheromone: &Pheromone, random: &mut Random) -> Choice {
        let without_draw = |column, pick| Choice { column, place: None, pick, ticket: 0.0 };
        if let Some(start) = draft.way_home() {
            return without_draw(start, Pick::WayHome);
        }
        let is_greedy = self.greed.is_some_and(|q0| random.fraction() < q0);
        let pick = if is_greedy { Pick::Greedy } else { Pick::Draw };
        let weights = &self.weights[row * self.row_length..][..self.row_length];
        let Some(near) = self.candidates.as_ref().map(|candidates| candidates.to(row)) else {
            let free = draft.on_offer();
            let on_offer = free.iter().map(|&location| weights[location]);
            let (place, ticket) =
                pick_among(on_offer.clone(), || on_offer.sum(), is_greedy, random).expect("no weight is 0");
            return Choice { column: free[place], place: Some(place), pick, ticket };
        };
        let on_offer = near.iter().zip(weights).map(|(&city, weight)| weight * draft.unvisited(city.into()));
        match pick_among(on_offer, || unvisited_total(near, weights, draft), is_greedy, random) {
            Some((index, ticket)) => Choice { column: near[index].into(), place: None, pick, ticket },
            None => without_draw(
                self.heaviest_of_the_rest(row, draft.on_offer(), pheromone),
                Pick::HeaviestOfTheRest,
            ),
        }
    }

    /// Of equally heavy cities, the nearest. It is seldom needed, and would only crowd the loop above.
    #[inline(never)]
    fn heaviest_of_the_rest(&self, city: usize, rest: &[usize], pheromone: &Pheromone) -> usize {
        let (taus, (mut heaviest, mut most)) = (pheromone.row(city), (rest[0], 0.0));
        for &other in rest {
            let weight = self.weighting.weight(taus[other], (city, other));
            let is_nearer = || self.weighting.eta((city, other)) > self.weighting.eta((city, heaviest));
            if weight >= most && (weight > most || is_nearer()) {
                (heaviest, most) = (other, weight);
            }
        }
        heaviest
    }

    /// Works out the weights for this pheromone.
    pub fn follow(&mut self, pheromone: &Pheromone) {
        self.weights.clear();
        for row in 0..pheromone.shape.size {
            let (taus, weighting) = (pheromone.row(row), &self.weighting);
            let weigh = move |column: usize| weighting.weight(taus[column], (row, column));
            match &self.candidates {
                None => self.weights.extend((0..self.row_length).map(weigh)),
                Some(candidates) => {
                    self.weights.extend(candidates.to(row).iter().map(|&city| weigh(city.into())))
                }
            }
        }
    }

    fn follow_cell(&mut self, cell @ (row, column): Cell, pheromone: &Pheromone) {
        let index = match &self.candidates {
            None => Some(column),
            Some(candidates) => candidates.to(row).iter().position(|&city| usize::from(city) == column),
        };
        if let Some(index) = index {
            self.weights[row * self.row_length + index] = self.weighting.weight(pheromone[cell], cell);
        }
    }
}

/// Four sums at once are quicker than one, in which each addition must wait for the one before.
#[inline(always)]
fn unvisited_total(cities: &[u16], weights: &[f64], draft: &Draft) -> f64 {
    let mut sums = [0.0; 4];
    let mut add = |cities: &[u16], weights: &[f64]| {
        for (sum, &city, weight) in izip!(&mut sums, cities, weights) {
            *sum += weight * draft.unvisited(city.into());
        }
    };
    let ((fours, rest), (their_weights, rests_weights)) = (cities.as_chunks::<4>(), weights.as_chunks::<4>());
    fours.iter().zip(their_weights).for_each(|(cities, weights)| add(cities, weights));
    add(rest, rests_weights);
    (sums[0] + sums[1]) + (sums[2] + sums[3])
}

/// The index of the first of the heaviest weights, or of one that is drawn in proportion to them, with
/// its ticket. `None` if they are all 0.
#[inline(always)]
fn pick_among(
    mut weights: impl Iterator<Item = f64>,
    total: impl FnOnce() -> f64,
    is_greedy: bool,
    random: &mut Random,
) -> Option<(usize, f64)> {
    if is_greedy {
        let heavier = |best: (usize, f64), next: (usize, f64)| if next.1 > best.1 { next } else { best };
        let (index, most) = weights.enumerate().fold((0, 0.0), heavier);
        return (most > 0.0).then_some((index, 0.0));
    }
    let total = total();
    if total == 0.0 {
        return None;
    }
    // Rounding could lift the ticket to the total itself.
    let (ticket, mut passed) = ((random.fraction() * total).min(total.next_down()), 0.0);
    let winner = weights.position(|weight| {
        passed += weight;
        passed > ticket
    });
    Some((winner?, ticket))
}
