//! The figures of a moment that a lesson can quote, as `{best}`, and check, as `r = 2`.

use itertools::Itertools;

use crate::live::{Side, Snapshot};
use crate::search::{Description, Gauge, Lottery};
use crate::text::{grouped, percent, real};

const NAMES: &str = "iteration, n, step, cost, best, known, gap, share, agreement, stagnations, improvements, since, \
    swaps, solutions, facility, location, from, to, chance, tau, eta, weight, total, deposit, strongest, weakest, r, choices, disagreement";

struct Fact {
    value: f64,
    text: String,
}

impl Fact {
    fn count(count: u64) -> Self {
        Self { value: count as f64, text: grouped(count) }
    }

    fn real(value: f64) -> Self {
        Self { value, text: real(value) }
    }

    /// Compared as a percentage, as it is shown.
    fn fraction(fraction: f64) -> Self {
        Self { value: 100.0 * fraction, text: percent(fraction) }
    }
}

fn fact(snapshot: &Snapshot, draw: Option<&Lottery>, name: &str) -> Result<Fact, String> {
    let (side, bare_name) = match name.split_once('.') {
        Some(("A", bare)) => (snapshot.sides.first(), bare),
        Some(("B", bare)) => (snapshot.sides.get(1), bare),
        _ => (Some(snapshot.side()), name),
    };
    let side: &Side = side.ok_or(format!("`{name}` needs two sides; put `compare` in a `do` list first"))?;
    let (instance, scene, pheromone, tally) =
        (&snapshot.instance, &side.scene, &side.pheromone, side.completed);
    let cost = |cost| Fact { value: instance.amount(cost).approximate(), text: instance.show(cost) };
    let numbered = |index: usize, text| Fact { value: index as f64 + 1.0, text };
    let best = scene.best.as_ref().map(|best| best.cost);
    let draw = draw.map(|draw| (draw, &snapshot.side().pheromone));
    let found = match bare_name {
        "iteration" => Some(Fact::count(snapshot.iteration())),
        "n" => Some(Fact::count(instance.size() as u64)),
        "step" => snapshot.side().commentary.step().map(|step| Fact::count(step as u64 + 1)),
        "cost" => scene.ant().cost.map(cost),
        "best" => best.map(cost),
        "known" => instance.best_known().map(|known| cost(known.cost)),
        "gap" => best
            .and_then(|best| instance.gap_percent(best))
            .map(|gap| Fact { value: gap, text: format!("{gap:.2}%") }),
        "share" => Some(Fact::fraction(pheromone.share_on(scene.best.as_ref()))),
        "agreement" => Some(Fact::count(scene.agreement(instance.shape()) as u64)),
        "stagnations" => Some(Fact::count(tally.stagnation_resets)),
        "improvements" => Some(Fact::count(tally.improvements)),
        "since" => Some(Fact::count(tally.last.number - tally.improved_at)),
        "swaps" => Some(Fact::count(tally.swaps_evaluated)),
        "solutions" => Some(Fact::count(tally.solutions)),
        "facility" | "from" => draw.map(|(draw, _)| numbered(draw.row, instance.row_name(draw.row))),
        "location" | "to" => draw.map(|(draw, _)| numbered(draw.chosen, instance.column_name(draw.chosen))),
        "chance" => draw.map(|(draw, pheromone)| Fact::fraction(draw.chance(pheromone))),
        "tau" => draw.map(|(draw, pheromone)| Fact::real(pheromone.row(draw.row)[draw.chosen])),
        "eta" => draw.and_then(|(draw, pheromone)| {
            Some(Fact::real(pheromone.weighting.as_ref()?.eta((draw.row, draw.chosen))))
        }),
        "weight" => draw.map(|(draw, pheromone)| Fact::real(pheromone.weight(draw.row, draw.chosen))),
        "total" => draw.map(|(draw, pheromone)| Fact::real(draw.total(pheromone))),
        "deposit" => scene.deposits.last().map(|&(_, amount)| Fact::real(amount)),
        "weakest" => Some(Fact::real(pheromone.extremes().0)),
        "strongest" => Some(Fact::real(pheromone.extremes().1)),
        "r" => side.r.map(Fact::count),
        "choices" => side
            .gauges
            .get(Gauge::ChoicesLeft)
            .map(|value| Fact { value, text: Gauge::ChoicesLeft.show(value) }),
        "disagreement" => side.gauges.get(Gauge::Disagreement).map(Fact::fraction),
        _ if Description::any_parameter(bare_name).is_some() => parameter(side, bare_name, instance.size()),
        _ => {
            let own = Description::all_parameters().map(|parameter| parameter.name).join(", ");
            return Err(format!(
                "`{name}` is not a figure; use {NAMES}, {own}; with A. or B. before it for one side"
            ));
        }
    };
    found.ok_or(format!("`{name}` has no value at this moment"))
}

fn parameter(side: &Side, name: &str, size: usize) -> Option<Fact> {
    let parameter = &side.config.parameter(name)?;
    Some(Fact {
        value: side.config.resolved(parameter, size).number()?,
        text: side.config.show(parameter, size),
    })
}

/// Replaces each `{name}` with that figure.
pub fn fill(snapshot: &Snapshot, text: &str) -> Result<String, String> {
    let mut parts = text.split('{');
    let mut filled = parts.next().unwrap_or_default().to_string();
    for part in parts {
        let (name, rest) = part.split_once('}').ok_or("a `{` has no `}`")?;
        filled += &(fact(snapshot, snapshot.side().commentary.lottery(), name)?.text + rest);
    }
    Ok(filled)
}

/// Checks a comparison of two figures or numbers.
pub fn check(snapshot: &Snapshot, expectation: &str) -> Result<(), String> {
    let commentary = &snapshot.side().commentary;
    // Released lessons may state the figures of the bridge's placements, and must still open.
    if commentary.placement.is_some() && compare(snapshot, commentary.placement.as_ref(), expectation).is_ok()
    {
        return Ok(());
    }
    compare(snapshot, commentary.lottery(), expectation)
}

fn compare(snapshot: &Snapshot, draw: Option<&Lottery>, expectation: &str) -> Result<(), String> {
    let [left, relation, right] = expectation.split_whitespace().collect::<Vec<_>>()[..] else {
        return Err(format!("`{expectation}` is not a comparison such as `r = 2` or `cost > best`"));
    };
    let value = |word: &str| word.parse().or_else(|_| fact(snapshot, draw, word).map(|fact| fact.value));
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
