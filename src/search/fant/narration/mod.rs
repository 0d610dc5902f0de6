//! The inside of an iteration: the real solver's decisions, and how things stand after each.

mod on_the_bridge;
mod words;

use std::collections::HashSet;

use super::{Decision, Draw, Fant, Pheromone};
use crate::problem::Instance;
use crate::problem::tsp::Reconnection;
use crate::search::local_search::SearchLog;
use crate::search::{
    AntScene, Change, Commentary, Evidence, Gauges, Iteration, Lottery, Milestone, Moment, Narration,
    PheromoneScale, PheromoneView, Scene, Tone, TonedText,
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
        if fant.rules.screening.is_none() {
            scene.ants[0] = AntScene::setting_out(size);
        }
        let mut decisions = Vec::new();
        let outcome = fant.step_observed(|decision| decisions.push(decision));
        let start = Replay { scene, pheromone, r, search: SearchLog::new(outcome.built_cost) };
        let milestones = decisions.windows(2).map(|pair| milestone(pair[0], pair[1])).collect();
        Self { instance: instance.clone(), start, decisions, milestones, outcome }
    }

    /// The draw that was decision number `index`. `ant` is as that left it.
    fn lottery(
        &self,
        index: usize,
        Draw { facility: row, location: chosen, ticket, .. }: Draw,
        ant: &AntScene,
    ) -> Lottery {
        let shape = self.instance.shape();
        let offer = match self.decisions[index] {
            Decision::Placed(_) => ant.free_among(shape, shape.columns(row), chosen),
            _ if shape.problem.is_tour() => shape.columns(row).collect(),
            // Each facility that was screened before is settled.
            _ => {
                let location_of = |earlier: &Decision| match earlier {
                    Decision::Screened(draw, _) => ant.columns[draw.facility],
                    _ => None,
                };
                let settled: HashSet<_> = self.decisions[..index].iter().filter_map(location_of).collect();
                shape.columns(row).filter(|location| !settled.contains(location)).collect()
            }
        };
        Lottery { row, offer, chosen, ticket: Some((ticket + 1) as f64) }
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
        let Replay { mut scene, pheromone, r, search } = replay;
        if scene.ant().placed() == instance.size() {
            scene.ants[0].cost.get_or_insert(self.outcome.built_cost);
        }

        let old_best = self.start.scene.best.as_ref();
        let (sentence, evidence) = match decision {
            Decision::Placed(draw) | Decision::Screened(draw, _) => {
                let lottery = self.lottery(index, draw, scene.ant());
                (words::draw(instance, draw, decision, scene.ant()), Evidence::Draw(lottery))
            }
            Decision::Escaped => words::escape(instance),
            Decision::StagnationTest { reset_to, .. } => words::stagnation_test(instance, &scene, reset_to),
            Decision::Swapped { .. }
            | Decision::Taboo(_)
            | Decision::Reconnected(_)
            | Decision::Searched { .. } => {
                scene.last_change = search.last_change();
                (search.sentence(instance), Evidence::Table(search.table(instance)))
            }
            Decision::ImprovementTest { .. } | Decision::Reinforced => {
                words::improvement_test(instance, &scene, old_best, self.outcome)
            }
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
        let mut moment = Moment { pheromone, scene, gauges, commentary, so_far };
        if instance.is_bridge() {
            on_the_bridge::retell(
                instance,
                &self.decisions[..=index],
                &self.start.pheromone.cells,
                &mut moment,
            );
        }
        moment
    }
}

/// Repeats what each decision did. Nothing is decided here.
#[derive(Clone)]
struct Replay {
    pheromone: PheromoneView,
    scene: Scene,
    r: u64,
    search: SearchLog,
}

impl Replay {
    fn show(&mut self, decision: Decision) {
        let ant = &mut self.scene.ants[0];
        self.scene.last_change = None;
        match decision {
            Decision::Placed(draw) => ant.columns[draw.facility] = Some(draw.location),
            Decision::Screened(draw, Some(trial)) if trial.is_kept() => {
                if self.pheromone.shape.problem.is_tour() {
                    ant.rework(trial.delta, |successors| {
                        let change = Reconnection::moving(successors, trial.other, draw.facility);
                        change.redirect(successors);
                        self.scene.last_change = Some(Change::Reconnected(change));
                    });
                } else {
                    ant.swap((draw.facility, trial.other), trial.delta);
                    self.scene.last_change = Some(Change::Swapped(draw.facility, trial.other));
                }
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
            _ => {
                if let Some(step) = decision.search_step() {
                    self.search.show(step, ant);
                }
            }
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
        let big_r = fant.rules.reinforcement.at_size(instance.size());
        scene.deposits =
            vec![(fant.current.solution().to_vec(), last.r as f64), (fant.state.best.clone(), big_r.into())];
        let mut steps = step_results(instance, last);
        steps.push(Tone::Plain.of(format!("+{} and +{}", grouped(last.r), grouped(big_r))));
        let share = pheromone.share_on(scene.best.as_ref());
        let (sentence, evidence) = words::reinforcement(instance, &scene, last.r, big_r, share);
        Commentary { steps, sentence, evidence, ..Commentary::default() }
    } else {
        scene.ants[0] = AntScene::setting_out(instance.size());
        let choice = instance.nouns().choice;
        let sentence =
            format!("the ant has not set out yet: every τ is 1, so every {choice} is equally likely.");
        Commentary { sentence, ..Commentary::default() }
    };
    let mut moment = Moment { pheromone, scene, gauges: fant.measure(), commentary, so_far: None };
    if instance.is_bridge() {
        on_the_bridge::retell_end(instance, &mut moment);
    }
    moment
}
