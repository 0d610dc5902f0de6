//! The inside of an iteration: the real solver's decisions, and how things stand after each.

mod on_the_bridge;
mod words;

use std::collections::HashSet;

use super::{Decision, Draw, Fant, Pheromone};
use crate::problem::Instance;
use crate::search::local_search::SearchLog;
use crate::search::{
    AntScene, Commentary, Evidence, Gauges, Iteration, Lottery, Milestone, Moment, Narration, PheromoneScale,
    PheromoneView, Scene, Tone, TonedText,
};
use crate::text::grouped;

pub struct FantNarration {
    instance: Instance,
    /// How things stand before the first decision.
    start: Replay,
    decisions: Vec<Decision>,
    milestones: Vec<Milestone>,
    outcome: Iteration,
}

impl FantNarration {
    pub fn of_next_step(mut fant: Fant, instance: &Instance) -> Self {
        let (size, mut scene, pheromone, r) =
            (instance.size(), scene(&fant), view(&fant.pheromone), fant.state.r);
        if fant.state.rules.screening.is_none() {
            scene.ants[0] = AntScene::setting_out(size);
        }
        let mut decisions = Vec::new();
        let outcome = fant.step_observed(|decision| decisions.push(decision));
        let start =
            Replay { scene, pheromone, r, search: SearchLog::new(outcome.built_cost), settled: Vec::new() };
        let milestones = decisions.windows(2).map(|pair| milestone(pair[0], pair[1])).collect();
        Self { instance: instance.clone(), start, decisions, milestones, outcome }
    }
}

/// A phase ends after screening, construction and local search, and at a reset.
fn milestone(decision: Decision, next: Decision) -> Milestone {
    let ends_phase = match decision {
        Decision::StagnationTest { reset_to, .. } | Decision::ImprovementTest { reset_to } => {
            reset_to.is_some()
        }
        Decision::Escaped | Decision::Searched { .. } => true,
        _ => matches!(next, Decision::StagnationTest { .. }),
    };
    if ends_phase { Milestone::Phase } else { Milestone::Decision }
}

/// The step of the method that a decision belongs to, from 0.
fn step_of(decision: Decision) -> usize {
    match decision {
        Decision::Placed(_) | Decision::Screened(..) | Decision::Escaped => 0,
        Decision::StagnationTest { .. } => 1,
        Decision::Swapped { .. }
        | Decision::Taboo(_)
        | Decision::Reconnected(_)
        | Decision::Searched { .. } => 2,
        Decision::ImprovementTest { .. } => 3,
        Decision::Reinforced => 4,
    }
}

impl Narration for FantNarration {
    fn milestones(&self) -> &[Milestone] {
        &self.milestones
    }

    fn moment(&self, index: usize) -> Moment {
        let (instance, decision) = (&self.instance, self.decisions[index]);
        let mut replay = self.start.clone();
        for &decision in &self.decisions[..=index] {
            replay.show(decision);
        }
        let Replay { mut scene, pheromone, r, search, settled } = replay;
        if scene.ant().placed() == instance.size() {
            scene.ants[0].cost.get_or_insert(self.outcome.built_cost);
        }

        let old_best = self.start.scene.best.as_ref();
        let (sentence, evidence) = match decision {
            Decision::Placed(draw) | Decision::Screened(draw, _) => {
                let (shape, Draw { facility: row, location: chosen, .. }) = (instance.shape(), draw);
                let offer = if matches!(decision, Decision::Placed(_)) {
                    scene.ant().free_among(shape, shape.columns(row).collect(), chosen)
                } else {
                    let earlier: HashSet<_> = settled.iter().take(index).collect();
                    shape.columns(row).filter(|column| !earlier.contains(column)).collect()
                };
                let lottery = Lottery { row, offer, chosen, ticket: Some((draw.ticket + 1) as f64) };
                (words::draw(instance, draw, decision, scene.ant()), Evidence::Draw(lottery))
            }
            Decision::Escaped => words::escape(instance),
            Decision::StagnationTest { reset_to, .. } => words::stagnation_test(instance, &scene, reset_to),
            Decision::ImprovementTest { .. } | Decision::Reinforced => {
                words::improvement_test(instance, &scene, old_best, self.outcome)
            }
            _ => (search.sentence(instance), Evidence::Table(search.table(instance))),
        };

        let step = step_of(decision);
        scene.is_ant_at_work = matches!(step, 0 | 2);
        let mut steps = step_results(instance, self.outcome);
        steps.truncate(step + 1);
        // While the ant constructs or searches, that step shows how far it has got.
        if scene.is_ant_at_work {
            let progress = format!("{} of {}", scene.ant().placed(), instance.size());
            steps[step] = Tone::Plain.of(scene.ant().cost.map_or(progress, |cost| instance.show(cost)));
        }
        let (stagnated, improved) = (self.outcome.stagnated && step >= 1, self.outcome.improved && step >= 3);
        let so_far = match (scene.ant().cost, &scene.best) {
            (Some(current_cost), Some(best)) if stagnated || improved => Some(Iteration {
                current_cost,
                best_cost: best.cost,
                r,
                improved,
                swaps_evaluated: 0,
                ..self.outcome
            }),
            _ => None,
        };
        let rebuilt = if step == 0 { scene.agreement(instance.shape()) as u32 } else { self.outcome.rebuilt };
        let gauges = Gauges::Fant { r, share_on_best: pheromone.share_on(scene.best.as_ref()), rebuilt };
        let commentary = Commentary { steps, sentence, evidence, ..Commentary::default() };
        let moment = Moment { pheromone, scene, gauges, commentary, so_far };
        on_the_bridge::retold(moment, instance, &self.decisions[..=index], &self.start.pheromone.cells)
    }
}

/// Repeats what each decision did. Nothing is decided here.
#[derive(Clone)]
struct Replay {
    pheromone: PheromoneView,
    scene: Scene,
    r: u64,
    search: SearchLog,
    /// The location of each facility that has been screened, which is no longer on offer.
    settled: Vec<usize>,
}

impl Replay {
    fn show(&mut self, decision: Decision) {
        let ant = &mut self.scene.ants[0];
        self.scene.last_change = None;
        match decision {
            Decision::Placed(draw) => ant.columns[draw.facility] = Some(draw.location),
            Decision::Screened(draw, trial) if self.pheromone.shape.problem.is_tour() => {
                let kept = trial.filter(|trial| trial.is_kept());
                self.scene.last_change =
                    kept.map(|trial| ant.move_city(trial.other, draw.facility, trial.delta));
            }
            Decision::Screened(draw, trial) => {
                let kept = trial.filter(|trial| trial.is_kept());
                self.scene.last_change =
                    kept.map(|trial| ant.swap((draw.facility, trial.other), trial.delta));
                self.settled.extend(ant.columns[draw.facility]);
            }
            Decision::Escaped => *ant = AntScene::setting_out(self.pheromone.shape.size),
            Decision::StagnationTest { cost, reset_to } => {
                ant.cost = Some(cost);
                if let Some(r) = reset_to {
                    self.reset(r);
                }
            }
            Decision::ImprovementTest { reset_to: Some(r) } => {
                self.scene.best = ant.solution();
                self.reset(r);
            }
            _ => self.scene.last_change = decision.search_step().and_then(|step| self.search.show(step, ant)),
        }
    }

    fn reset(&mut self, r: u64) {
        self.r = r;
        self.pheromone = view(&Pheromone::uniform(self.pheromone.shape, r));
    }
}

/// What the first four steps came to.
fn step_results(instance: &Instance, outcome: Iteration) -> Vec<TonedText> {
    let verdict = |reset, tone: Tone, text| if reset { tone.of(text) } else { Tone::Quiet.of("no") };
    vec![
        Tone::Plain.of(instance.show(outcome.built_cost)),
        verdict(outcome.stagnated, Tone::Stagnation, "▼ yes: reset"),
        Tone::Plain.of(instance.show(outcome.current_cost)),
        verdict(outcome.improved, Tone::Improvement, "▲ yes: reset"),
    ]
}

fn view(pheromone: &Pheromone) -> PheromoneView {
    let cells = (0..pheromone.shape.size).flat_map(|row| pheromone.row(row)).map(|&tau| tau as f64).collect();
    PheromoneView::new(pheromone.shape, cells, PheromoneScale::RowTotal(pheromone.row_total() as f64))
}

fn scene(fant: &Fant) -> Scene {
    let ant = AntScene::holding(fant.current.solution(), fant.current.cost());
    Scene { ants: vec![ant], best: fant.state.best_so_far(), ..Scene::default() }
}

/// Between iterations, the last thing done was to reinforce.
pub fn between_iterations(fant: &Fant, instance: &Instance) -> Moment {
    let (mut scene, pheromone) = (scene(fant), view(&fant.pheromone));
    let commentary = if let Some(last) = fant.state.last {
        let big_r = fant.state.rules.reinforcement.at_size(instance.size());
        scene.deposits = vec![
            (fant.current.solution().to_vec(), last.r as f64),
            (fant.state.best.columns.clone(), big_r.into()),
        ];
        let mut steps = step_results(instance, last);
        steps.push(Tone::Plain.of(format!("+{} and +{}", grouped(last.r), grouped(big_r))));
        let share = pheromone.share_on(scene.best.as_ref());
        let (sentence, evidence) = words::reinforcement(instance, &scene, last.r, big_r, share);
        Commentary { steps, sentence, evidence, ..Commentary::default() }
    } else {
        scene.ants[0] = AntScene::setting_out(instance.size());
        let choice = instance.words().choice;
        let sentence =
            format!("the ant has not set out yet: every τ is 1, so every {choice} is equally likely.");
        Commentary { sentence, ..Commentary::default() }
    };
    let moment = Moment { pheromone, scene, gauges: fant.measure(), commentary, so_far: None };
    on_the_bridge::retold(moment, instance, &[], &[])
}
