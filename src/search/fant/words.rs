//! FANT's decisions in plain sentences and small tables, with this run's numbers.

use super::{Decision, Draw};
use crate::problem::Instance;
use crate::search::{Content, Evidence, EvidenceTable, Explained, Iteration, Scene, Solution, Tone};
use crate::text::{grouped, percent};

const ESCAPE: &str = "Screening keeps a swap only if it lowers the cost, and after local search hardly any does. As \
    the paper prints it, the ant would now hand in the same solution again. Here it starts afresh instead.";
const STAGNATION: &str = "If the ant builds exactly the best so far (iteration-best), before any local search, the pheromone teaches it nothing more. \
    Then r rises by 1 and every τ becomes r. A larger r gives the ant's own finds more weight against R, so it explores longer.";
const IMPROVEMENT: &str = "If the ant's solution is cheaper than the best so far (iteration-best), it takes that place. The old \
    pheromone leads to a solution that has been beaten, so r starts again and every τ becomes r. Under FANT it \
    starts at 1, and under PFANT at 2 and 1 in turn.";

pub fn draw(instance: &Instance, draw: Draw, decision: Decision) -> String {
    let (facility, location) = (instance.row_name(draw.facility), instance.column_name(draw.location));
    let drew =
        format!("{facility} drew {location} (chance {})", percent(draw.weight as f64 / draw.total as f64));
    match decision {
        Decision::Screened(_, None) => format!("{drew}, where it already stands: no swap to try."),
        Decision::Screened(_, Some(trial)) => format!(
            "{drew}. Swapping with {} changes the cost by {}: {}.",
            instance.row_name(trial.other),
            instance.show_change(trial.delta),
            if trial.is_kept() { "kept" } else { "rejected" }
        ),
        _ if draw.weight == draw.total => format!("{facility} takes {location}, the only one still free."),
        _ => format!(
            "{drew}: it holds {} of the {} pheromone on the free locations.",
            grouped(draw.weight),
            grouped(draw.total)
        ),
    }
}

pub fn escape() -> Explained {
    let sentence = "screening kept no swap, so the ant goes on to construct freely, as in FANT.";
    (sentence.into(), titled("Why the ant escapes", ESCAPE, EvidenceTable::default()))
}

pub fn stagnation_test(instance: &Instance, scene: &Scene, reset_to: Option<u64>) -> Explained {
    let (size, cost) = (instance.size(), instance.show(scene.ant().cost.unwrap_or_default()));
    let sentence = match (reset_to, &scene.best) {
        (Some(r), _) => format!(
            "stagnation reset: the ant rebuilt the best so far, all {size} placements. So r rises from {} to {r}, and every τ becomes {r}.",
            grouped(r - 1),
            r = grouped(r)
        ),
        (None, None) => {
            format!("the ant's solution costs {cost}. There is no best so far yet for it to repeat.")
        }
        (None, Some(_)) => format!(
            "the ant's solution costs {cost} and shares {} of its {size} placements with the best so far. That is not all, so no reset.",
            scene.agreement()
        ),
    };
    let table = beside_best(instance, scene, scene.best.as_ref(), ["the ant".into(), "best so far".into()]);
    (sentence, titled("The stagnation rule", STAGNATION, table))
}

pub fn improvement_test(
    instance: &Instance,
    scene: &Scene,
    old_best: Option<&Solution>,
    outcome: Iteration,
) -> Explained {
    let (cost, reset_to) = (instance.show(outcome.current_cost), outcome.improved.then_some(outcome.r));
    let sentence = match (reset_to, old_best.map(|best| instance.show(best.cost))) {
        (Some(r), Some(old)) => format!(
            "improvement reset: {cost} beats {old}, so this is the new best so far. r and every τ become {r}."
        ),
        (Some(r), None) => format!(
            "improvement reset: the first solution, at {cost}, is the best so far. r and every τ are {r}."
        ),
        (None, _) if scene.agreement() == instance.size() && !outcome.stagnated => format!(
            "local search has led back to the best so far, {cost}. That is no improvement, and no stagnation either: \
             the ant itself rebuilt only {} of its {} placements.",
            outcome.rebuilt,
            instance.size()
        ),
        (None, old) => {
            format!("{cost} is no cheaper than the best so far, {}: no improvement.", old.unwrap_or_default())
        }
    };
    let best_name = if reset_to.is_some() { "old best" } else { "best so far" };
    let table = beside_best(instance, scene, old_best, ["the ant".into(), best_name.into()]);
    (sentence, titled("The improvement rule", IMPROVEMENT, table))
}

pub fn reinforcement(instance: &Instance, scene: &Scene, r: u64, big_r: u32, share: f64) -> Explained {
    let (r, big_r) = (grouped(r), grouped(big_r));
    let sentence = format!(
        "each placement of the ant's solution gains r = {r}, and each of the best so far gains R = {big_r}. That now holds {} of all pheromone.",
        percent(share)
    );
    let table =
        beside_best(instance, scene, scene.best.as_ref(), [format!("ant: +{r}"), format!("best: +{big_r}")]);
    (sentence, titled("Where the pheromone went", "", table))
}

fn titled(title: &str, note: &str, table: EvidenceTable) -> Evidence {
    Evidence::Table(EvidenceTable { title: title.into(), note: note.into(), ..table })
}

/// Where the ant has each facility, and where `best` has it.
fn beside_best(
    instance: &Instance,
    scene: &Scene,
    best: Option<&Solution>,
    [ant_heading, best_heading]: [String; 2],
) -> EvidenceTable {
    let name =
        |location: Option<usize>| location.map(|location| instance.column_name(location)).unwrap_or_default();
    let row = |(facility, &ant): (usize, &Option<usize>)| {
        let best = best.map(|best| best.columns[facility]);
        let (tone, verdict) = if ant == best { (Tone::Best, "same") } else { (Tone::Ant, "") };
        vec![
            Tone::Plain.of(instance.row_label(facility)),
            tone.of(name(ant)),
            Tone::Best.of(name(best)),
            Tone::Quiet.of(verdict),
        ]
    };
    EvidenceTable {
        columns: vec![
            Content::Text.under("facility"),
            Content::Text.under(ant_heading),
            Content::Text.under(best_heading),
            Content::Extra.under(""),
        ],
        rows: scene.ant().columns.iter().enumerate().map(row).collect(),
        ..EvidenceTable::default()
    }
}
