//! A lesson's limits, so that one that waits for something that never comes is an error, not a hang.

use std::ops::Range;

use super::direction::Direction;
use super::format::File;
use crate::live::Move;
use crate::text::grouped;

/// Those that a run makes for the first time. Going back and forth over them adds none.
const MOST_ITERATIONS: u64 = 100_000;
/// Every move counts, and every iteration, also those that a rewind repeats.
const MOST_STEPS: u64 = 3 * MOST_ITERATIONS;

/// What a lesson has used up.
#[derive(Clone, Copy, Default)]
pub struct Allowance {
    iterations: u64,
    steps: u64,
}

impl Allowance {
    pub fn spend(&mut self, iterations: u64, steps: u64) -> Result<(), String> {
        self.iterations += iterations;
        self.steps += steps;
        let (limit, what) = if self.iterations > MOST_ITERATIONS {
            (MOST_ITERATIONS, "iterations")
        } else if self.steps > MOST_STEPS {
            (MOST_STEPS, "moves")
        } else {
            return Ok(());
        };
        Err(format!("this is not reached within a lesson's limit of {} {what}", grouped(limit)))
    }

    /// Whether there is room for so many more iterations.
    pub fn check(mut self, iterations: u64) -> Result<(), String> {
        self.spend(iterations, 0)
    }
}

/// Adds up the least that the directions ask for, without running any. The error has the place of the
/// one that passes a limit.
pub fn estimate(file: &File) -> Result<(), (Range<usize>, String)> {
    let mut allowance = Allowance::default();
    // The run is at least this far, and has been at least that far.
    let (mut position, mut furthest, mut is_comparing) = (0_u64, 0, false);
    for page in file.pages.iter().map(|page| page.get_ref()) {
        if page.start.is_some() {
            (position, furthest, is_comparing) = (0, 0, false);
        }
        for text in &page.directions {
            let (mut catching_up, mut moves) = (0, 0);
            match text.get_ref().parse() {
                Ok(Direction::Repeat(movement, count)) => {
                    moves = count.into();
                    position = match movement {
                        Move::To(iteration) => iteration,
                        Move::NextIteration | Move::NextReset => position + moves,
                        Move::PreviousIteration | Move::Previous(_) => position.saturating_sub(moves),
                        Move::PreviousReset => 0,
                        Move::Next(_) | Move::Latest => position,
                    };
                }
                Ok(Direction::Compare) if is_comparing => is_comparing = false,
                Ok(Direction::Compare | Direction::Against(_)) => {
                    (catching_up, is_comparing) = (position, true)
                }
                // The rehearsal reports a mistake.
                _ => {}
            }
            let new = position.saturating_sub(furthest);
            furthest += new;
            allowance.spend(new + catching_up, moves).map_err(|cause| (text.span(), cause))?;
        }
    }
    Ok(())
}
