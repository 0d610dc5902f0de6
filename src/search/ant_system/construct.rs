//! Step 1: an ant builds a solution, one choice at a time.

use super::acs::{acs_choice, acs_local_update};
use super::guide::Guide;
use super::{AntSystemDecision as Decision, Pick, State};
use crate::search::Variant;
use crate::search::choice::{Offer, draw};
use crate::search::draft::Draft;

/// What a row takes, and by which rule.
struct Choice {
    column: usize,
    /// Among the free locations.
    place: Option<usize>,
    pick: Pick,
    ticket: f64,
}

/// Builds the solution of ant number `ant` in `draft`.
pub fn construct(
    ant: usize,
    colony: &mut State,
    guide: &mut Guide,
    draft: &mut Draft,
    observe: &mut impl FnMut(Decision),
) {
    match &guide.fixed_order {
        Some(order) => draft.set_out_in_order(order),
        None => draft.set_out(&mut colony.random),
    }
    while let Some(row) = draft.row() {
        let Choice { column, place, pick, ticket } = choose(row, colony, guide, draft);
        draft.take(column, place);
        observe(Decision::Placed { ant, facility: row, location: column, ticket, pick });
        if colony.settings.variant == Variant::Acs {
            acs_local_update(&mut colony.pheromone, (row, column), colony.settings.xi);
            guide.follow_cell((row, column), &colony.pheromone);
            observe(Decision::Worn { ant, facility: row, location: column });
        }
    }
}

/// A facility chooses among the free locations. An ant in a city chooses among its candidates while it can.
#[inline(always)]
fn choose(row: usize, colony: &mut State, guide: &Guide, draft: &mut Draft) -> Choice {
    let without_draw = |column, pick| Choice { column, place: None, pick, ticket: 0.0 };
    if let Some(start) = draft.way_home() {
        return without_draw(start, Pick::WayHome);
    }
    let Some(near) = guide.candidates.as_ref().map(|candidates| candidates.to(row)) else {
        let free = draft.on_offer();
        let (place, pick, ticket) = pick_from(guide.locations(row, free), colony).expect("no weight is 0");
        return Choice { column: free[place], place: Some(place), pick, ticket };
    };
    match pick_from(guide.cities(row, near, draft), colony) {
        Some((index, pick, ticket)) => Choice { column: near[index].into(), place: None, pick, ticket },
        None => {
            without_draw(guide.heaviest(row, draft.on_offer(), &colony.pheromone), Pick::HeaviestOfTheRest)
        }
    }
}

/// A place in the offer, how it was picked, and the ticket of a draw.
#[inline(always)]
fn pick_from(offer: impl Offer, State { settings, random, .. }: &mut State) -> Option<(usize, Pick, f64)> {
    match settings.variant {
        Variant::Acs => acs_choice(settings.q0, offer, random),
        _ => draw(offer, random).map(|(place, ticket)| (place, Pick::Draw, ticket)),
    }
}
