//! PFANT, the preprocessing variant of FANT. It lays its pheromone as FANT does, in step 5 of `fant.rs`,
//! and differs in three things, which `Rules::PFANT` sets:
//!
//! - Before it constructs, it screens its last solution, as below.
//! - After an improvement, r starts again at 2 and 1 in turn, and not always at 1.
//! - R is √(2n), and not 6.

use super::{Decision, Pheromone};
use crate::search::draft::Draft;
use crate::search::local_search::WorkingSolution;
use crate::search::{Random, Screening};

/// Each row draws as in FANT, but the draw is tried as a change to `current`, and kept only if it pays.
/// Returns how many changes were priced, and whether the ant escapes, to construct afresh.
pub fn screen(
    rule: Screening,
    pheromone: &Pheromone,
    current: &mut WorkingSolution,
    draft: &mut Draft,
    random: &mut Random,
    observe: &mut impl FnMut(Decision),
) -> (u64, bool) {
    let (cost_before, mut trials) = (current.cost(), 0);
    draft.set_out_to_screen(random);
    while let Some(row) = draft.row() {
        let (draw, _) = pheromone.draw(row, draft.on_offer(), random);
        let trial = current.try_choice(row, draw.location);
        trials += u64::from(trial.is_some());
        draft.take(current.solution()[row], None);
        observe(Decision::Screened(draw, trial));
    }
    let escapes = rule == Screening::Escape && current.cost() == cost_before;
    if escapes {
        observe(Decision::Escaped);
    }
    (trials, escapes)
}
