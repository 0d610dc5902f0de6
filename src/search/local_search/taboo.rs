//! A short taboo search: it walks on from a local optimum, and may not step straight back.

use super::SearchStep;
use crate::problem::qap::{Arrangement, SwapTable};
use crate::search::{Interrupt, Random};

/// Makes 4n moves, leaves `current` at the best solution seen, and returns the number of moves.
pub fn search(
    current: &mut Arrangement,
    random: &mut Random,
    interrupt: &Interrupt,
    observe: &mut impl FnMut(SearchStep),
) -> u32 {
    let n = current.solution().len();
    let (moves, shortest, longest) = (4 * n as u32, n as u64 / 10, 11 * n as u64 / 10);
    let mut table = SwapTable::unpriced(current.clone());
    table.price_all(|| interrupt.fires());
    // The last move in which facility i may not return to location j, at i·n + j.
    let mut banned_until = vec![0; n * n];
    let (mut best, mut best_cost, mut best_move) = (current.solution().to_vec(), current.cost(), 0);

    for number in 1..=moves {
        if interrupt.fires() {
            return 0;
        }
        let (solution, cost) = (table.arrangement().solution(), table.arrangement().cost());
        let is_banned =
            |facility: usize, other: usize| banned_until[facility * n + solution[other]] >= number;
        let chosen = table.best_where(|pair, delta| {
            let (i, j) = pair.facilities();
            cost + delta < best_cost || !(is_banned(i, j) && is_banned(j, i))
        });
        let Some((delta, pair)) = chosen else { continue };
        let (i, j) = pair.facilities();
        for facility in [i, j] {
            let tenure = shortest + random.below(longest - shortest + 1);
            banned_until[facility * n + solution[facility]] = number + tenure as u32;
        }
        table.swap(pair);
        observe(SearchStep::TabooMove { facilities: (i, j), delta, number });
        if cost + delta < best_cost {
            best.copy_from_slice(table.arrangement().solution());
            (best_cost, best_move) = (cost + delta, number);
        }
    }
    current.move_to(&best);
    observe(SearchStep::BackToBest { number: best_move });
    moves
}
