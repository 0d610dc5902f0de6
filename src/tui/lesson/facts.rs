//! The figures of a moment that a lesson can quote, as `{best}`, and check, as `r = 2`.

use crate::live::{Side, Snapshot};
use crate::text::grouped;
use crate::tui::panels::choice::draw_of;
use crate::tui::panels::five_steps;
use crate::tui::words::percent;

const NAMES: &str = "iteration, n, step, r, R, cost, best, known, gap, share, agreement, stagnations, improvements, \
    since, swaps, facility, location, chance; with A. or B. before it for one side";

struct Fact {
    value: f64,
    text: String,
}

impl Fact {
    fn count(count: u64) -> Self {
        Self { value: count as f64, text: grouped(count) }
    }

    /// Compared as a percentage, as it is shown.
    fn fraction(fraction: f64) -> Self {
        Self { value: 100.0 * fraction, text: percent(fraction) }
    }
}

fn fact(snapshot: &Snapshot, name: &str) -> Result<Fact, String> {
    let (side, bare_name) = match name.split_once('.') {
        Some(("A", bare)) => (snapshot.sides.first(), bare),
        Some(("B", bare)) => (snapshot.sides.get(1), bare),
        _ => (Some(snapshot.side()), name),
    };
    let side: &Side = side.ok_or(format!("`{name}` needs two sides; put `compare` in a `do` list first"))?;
    let (instance, tally) = (&snapshot.instance, side.journal.tally);
    let cost = |cost| Fact { value: instance.amount(cost).approximate(), text: instance.show(cost) };
    let best = (!side.scene.best.is_empty()).then(|| instance.cost(&side.scene.best));
    let draw = snapshot.inside.as_ref().and_then(|inside| draw_of(inside.decision()));
    let found = match bare_name {
        "iteration" => Some(Fact::count(snapshot.iteration())),
        "n" => Some(Fact::count(instance.size() as u64)),
        "step" => five_steps::current(snapshot).map(|step| Fact::count(step as u64 + 1)),
        "r" => Some(Fact::count(side.scene.r)),
        "R" => Some(Fact::count(side.best_deposit())),
        "cost" => side.scene.cost.map(cost),
        "best" => best.map(cost),
        "known" => instance.best_known().map(|known| cost(known.cost)),
        "gap" => best
            .and_then(|best| instance.gap_percent(best))
            .map(|gap| Fact { value: gap, text: format!("{gap:.2}%") }),
        "share" => Some(Fact::fraction(side.share_on_best())),
        "agreement" => Some(Fact::count(side.scene.agreement() as u64)),
        "stagnations" => Some(Fact::count(tally.stagnation_resets)),
        "improvements" => Some(Fact::count(tally.improvements)),
        "since" => Some(Fact::count(tally.last.number - tally.improved_at)),
        "swaps" => Some(Fact::count(tally.swaps_evaluated)),
        "facility" => draw
            .map(|draw| Fact { value: draw.facility as f64 + 1.0, text: instance.facility(draw.facility) }),
        "location" => draw
            .map(|draw| Fact { value: draw.location as f64 + 1.0, text: instance.location(draw.location) }),
        "chance" => draw.map(|draw| Fact::fraction(draw.weight as f64 / draw.total as f64)),
        _ => return Err(format!("`{name}` is not a figure; use {NAMES}")),
    };
    found.ok_or(format!("`{name}` has no value at this moment"))
}

/// Replaces each `{name}` with that figure.
pub fn fill(snapshot: &Snapshot, text: &str) -> Result<String, String> {
    let mut parts = text.split('{');
    let mut filled = parts.next().unwrap_or_default().to_string();
    for part in parts {
        let (name, rest) = part.split_once('}').ok_or("a `{` has no `}`")?;
        filled += &(fact(snapshot, name)?.text + rest);
    }
    Ok(filled)
}

/// Checks a comparison of two figures or numbers.
pub fn check(snapshot: &Snapshot, expectation: &str) -> Result<(), String> {
    let [left, relation, right] = expectation.split_whitespace().collect::<Vec<_>>()[..] else {
        return Err(format!("`{expectation}` is not a comparison such as `r = 2` or `cost > best`"));
    };
    let value = |word: &str| word.parse().or_else(|_| fact(snapshot, word).map(|fact| fact.value));
    let (left, right): (f64, f64) = (value(left)?, value(right)?);
    let holds = match relation {
        "=" => left == right,
        "<" => left < right,
        ">" => left > right,
        "<=" => left <= right,
        ">=" => left >= right,
        _ => return Err(format!("`{relation}` is not one of = < > <= >=")),
    };
    if holds { Ok(()) } else { Err(format!("expected {expectation}, but the run has {left} and {right}")) }
}
