//! FANT's decisions in plain sentences and small tables, with this run's numbers.

use crate::problem::{Instance, Vocabulary};
use crate::search::Content::{Extra, Text};
use crate::search::fant::{Decision, Draw};
use crate::search::{AntScene, Evidence, EvidenceTable, Explained, Iteration, Scene, Solution, Tone, Trial};
use crate::text::{grouped, percent};

const STAGNATION: &str = "If the ant builds exactly the best so far (iteration-best), before any local search, the pheromone teaches it nothing more. \
    Then r rises by 1 and every τ becomes r. A larger r gives the ant's own finds more weight against R, so it explores longer.";

/// `ant` is as the draw has left it.
pub fn draw(instance: &Instance, draw: Draw, decision: Decision, ant: &AntScene) -> String {
    let (row, column) = (instance.row_name(draw.facility), instance.column_name(draw.location));
    let chance = percent(draw.weight as f64 / draw.total as f64);
    let drew = format!("{row} drew {column} (chance {chance})");
    let share = format!("{} of the {} pheromone", grouped(draw.weight), grouped(draw.total));
    let tried = |change: String, trial: Trial| {
        let (cost, delta) = (instance.words().cost, instance.show_change(trial.delta));
        let verdict = if trial.is_kept() { "kept" } else { "rejected" };
        format!("{drew}. {change} changes the {cost} by {delta}: {verdict}.")
    };
    if !instance.is_tour() {
        return match decision {
            Decision::Screened(_, None) => format!("{drew}, where it already stands: no swap to try."),
            Decision::Screened(_, Some(trial)) => {
                tried(format!("Swapping with {}", instance.row_name(trial.other)), trial)
            }
            _ if draw.weight == draw.total => format!("{row} takes {column}, the only one still free."),
            _ => format!("{drew}: it holds {share} on the free locations."),
        };
    }
    match decision {
        Decision::Screened(_, None) => format!("{drew}. The tour has that edge already: no move to try."),
        Decision::Screened(_, Some(trial)) => tried(format!("Moving {column} to just after {row}"), trial),
        _ if ant.cost.is_some() => {
            format!("the ant has been everywhere, and goes home from {row} to {column}.")
        }
        _ if draw.weight == draw.total => format!("the ant goes from {row} to {column}, the only city left."),
        _ => format!("at {row} the ant drew {column} (chance {chance}): that edge holds {share} on offer."),
    }
}

pub fn escape(instance: &Instance) -> Explained {
    let Vocabulary { change, cost, solution, .. } = instance.words();
    let sentence = format!("screening kept no {change}, so the ant goes on to construct freely, as in FANT.");
    let why = format!(
        "Screening keeps a {change} only if it lowers the {cost}, and after local search hardly any does. As \
         the paper prints it, the ant would now hand in the same {solution} again. Here it starts afresh instead."
    );
    (sentence, titled("Why the ant escapes", &why, EvidenceTable::default()))
}

pub fn stagnation_test(instance: &Instance, scene: &Scene, reset_to: Option<u64>) -> Explained {
    let (size, choice) = (instance.size(), instance.words().choice);
    let costs = instance.cost_in_words(scene.ant().cost.unwrap_or_default());
    let sentence = match (reset_to, &scene.best) {
        (Some(r), _) => format!(
            "stagnation reset: the ant rebuilt the best so far, all {size} {choice}s. So r rises from {} to {r}, and every τ becomes {r}.",
            grouped(r - 1),
            r = grouped(r)
        ),
        (None, None) => format!("the ant's {costs}. There is no best so far yet for it to repeat."),
        (None, Some(_)) => format!(
            "the ant's {costs} and shares {} of its {size} {choice}s with the best so far. That is not all, so no reset.",
            scene.agreement(instance.shape())
        ),
    };
    let table = beside_best(instance, scene, scene.best.as_ref(), ["the ant", "best so far"]);
    (sentence, titled("The stagnation rule", STAGNATION, table))
}

pub fn improvement_test(
    instance: &Instance,
    scene: &Scene,
    old_best: Option<&Solution>,
    outcome: Iteration,
) -> Explained {
    let Vocabulary { solution, choice, cheaper, .. } = instance.words();
    let (cost, reset_to) = (instance.show(outcome.current_cost), outcome.improved.then_some(outcome.r));
    let sentence = match (reset_to, old_best.map(|best| instance.show(best.cost))) {
        (Some(r), Some(old)) => format!(
            "improvement reset: {cost} beats {old}, so this is the new best so far. r and every τ become {r}."
        ),
        (Some(r), None) => format!(
            "improvement reset: the first {solution}, at {cost}, is the best so far. r and every τ are {r}."
        ),
        (None, _) if scene.agreement(instance.shape()) == instance.size() && !outcome.stagnated => format!(
            "local search has led back to the best so far, {cost}. That is no improvement, and no stagnation either: \
             the ant itself rebuilt only {} of its {} {choice}s.",
            outcome.rebuilt,
            instance.size()
        ),
        (None, Some(old)) => format!("{cost} is no {cheaper} than the best so far, {old}: no improvement."),
        (None, None) => unreachable!("the first solution is an improvement"),
    };
    let best_name = if reset_to.is_some() { "old best" } else { "best so far" };
    let table = beside_best(instance, scene, old_best, ["the ant", best_name]);
    let rule = format!(
        "If the ant's {solution} is {cheaper} than the best so far (iteration-best), it takes that place. The old \
         pheromone leads to a {solution} that has been beaten, so r starts again and every τ becomes r. Under FANT it \
         starts at 1, and under PFANT at 2 and 1 in turn."
    );
    (sentence, titled("The improvement rule", &rule, table))
}

pub fn reinforcement(instance: &Instance, scene: &Scene, r: u64, big_r: u32, share: f64) -> Explained {
    let (r, big_r, Vocabulary { choice, solution, .. }) = (grouped(r), grouped(big_r), instance.words());
    let sentence = format!(
        "each {choice} of the ant's {solution} gains r = {r}, and each of the best so far gains R = {big_r}. That now holds {} of all pheromone.",
        percent(share)
    );
    let table = beside_best(
        instance,
        scene,
        scene.best.as_ref(),
        [&format!("ant: +{r}"), &format!("best: +{big_r}")],
    );
    (sentence, titled("Where the pheromone went", "", table))
}

fn titled(title: &str, note: &str, table: EvidenceTable) -> Evidence {
    Evidence::Table(EvidenceTable { title: title.into(), note: note.into(), ..table })
}

/// The ant's column for each row, and that of `best`.
fn beside_best(
    instance: &Instance,
    scene: &Scene,
    best: Option<&Solution>,
    headings: [&str; 2],
) -> EvidenceTable {
    let name = |column: Option<usize>| column.map(|column| instance.column_name(column)).unwrap_or_default();
    let line = |(row, &ant): (usize, &Option<usize>)| {
        let is_shared =
            ant.zip(best).is_some_and(|(column, best)| instance.shape().uses(&best.columns, (row, column)));
        let best = best.map(|best| best.columns[row]);
        let (tone, verdict) = match (is_shared, ant == best) {
            (true, true) => (Tone::Best, "same"),
            (true, false) => (Tone::Best, "same edge, reversed"),
            (false, _) => (Tone::Ant, ""),
        };
        let label = Tone::Plain.of(instance.row_label(row));
        vec![label, tone.of(name(ant)), Tone::Best.of(name(best)), Tone::Quiet.of(verdict)]
    };
    let columns =
        [(Text, instance.words().solution_heading), (Text, headings[0]), (Text, headings[1]), (Extra, "")];
    EvidenceTable::new("", &columns, scene.ant().columns.iter().enumerate().map(line).collect())
}
