//! The inside of an iteration: the real colony's decisions, and how things stand after each.

use super::{Colony, Decision, Draw, on_the_bridge, words};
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
    pub fn of_next_step(mut colony: Colony, instance: &Instance) -> Self {
        let (size, mut scene, pheromone, r) =
            (instance.size(), scene(&colony), view(&colony), colony.state.r);
        if colony.rules.screening.is_none() {
            scene.ants[0] = AntScene::setting_out(size);
        }
        let mut decisions = Vec::new();
        let outcome = colony.step_observed(|decision| decisions.push(decision));
        let start = Replay {
            scene,
            pheromone,
            r,
            free: vec![true; size],
            search: SearchLog::new(outcome.built_cost),
        };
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
        Decision::Swapped { .. } | Decision::Taboo(_) | Decision::Searched { .. } => 2,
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
        let Replay { mut scene, pheromone, r, mut free, search } = replay;
        if scene.ant().placed() == instance.size() {
            scene.ants[0].cost.get_or_insert(self.outcome.built_cost);
        }

        let old_best = self.start.scene.best.as_ref();
        let (sentence, evidence) = match decision {
            Decision::Placed(draw) | Decision::Screened(draw, _) => {
                // Wherever the facility ended up was still free when it drew.
                if let Some(settled) = scene.ant().columns[draw.facility] {
                    free[settled] = true;
                }
                let Draw { facility, location: chosen, ticket, .. } = draw;
                let lottery = Lottery { row: facility, free, chosen, ticket: (ticket + 1) as f64 };
                (words::draw(instance, draw, decision), Evidence::Draw(lottery))
            }
            Decision::Escaped => words::escape(),
            Decision::StagnationTest { reset_to, .. } => words::stagnation_test(instance, &scene, reset_to),
            Decision::Swapped { .. } | Decision::Taboo(_) | Decision::Searched { .. } => {
                scene.swapped = search.swapped();
                (search.sentence(instance), Evidence::Table(search.table(instance)))
            }
            Decision::ImprovementTest { .. } | Decision::Reinforced => {
                words::improvement_test(instance, &scene, old_best, self.outcome)
            }
        };

        let step = step_of(decision);
        let mut steps = step_results(instance, self.outcome);
        steps.truncate(step + 1);
        // While the ant constructs or searches, that step shows how far it has got.
        if matches!(step, 0 | 2) {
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
        let rebuilt = if step == 0 { scene.agreement() as u32 } else { self.outcome.rebuilt };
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
    /// The locations that step 1 has not settled.
    free: Vec<bool>,
    search: SearchLog,
}

impl Replay {
    fn show(&mut self, decision: Decision) {
        let ant = &mut self.scene.ants[0];
        self.scene.swapped = None;
        match decision {
            Decision::Placed(draw) => {
                ant.columns[draw.facility] = Some(draw.location);
                self.free[draw.location] = false;
            }
            Decision::Screened(draw, trial) => {
                if let Some(kept) = trial.filter(|trial| trial.is_kept()) {
                    ant.swap((draw.facility, kept.other), kept.delta);
                    self.scene.swapped = Some((draw.facility, kept.other));
                }
                if let Some(settled) = ant.columns[draw.facility] {
                    self.free[settled] = false;
                }
            }
            Decision::Escaped => {
                *ant = AntScene::setting_out(self.pheromone.size);
                self.free.fill(true);
            }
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
        self.pheromone.cells.fill(r as f64);
        self.pheromone.scale = PheromoneScale::RowTotal((r * self.pheromone.size as u64) as f64);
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

fn view(colony: &Colony) -> PheromoneView {
    let size = colony.pheromone.size();
    PheromoneView {
        size,
        cells: (0..size).flat_map(|facility| colony.trail(facility)).map(|&tau| tau as f64).collect(),
        scale: PheromoneScale::RowTotal(colony.pheromone.row_total() as f64),
        weighting: None,
    }
}

fn scene(colony: &Colony) -> Scene {
    Scene {
        ants: vec![AntScene::holding(colony.current.solution(), colony.current.cost())],
        spotlight: 0,
        best: colony.state.best_so_far(),
        best_since_restart: None,
        swapped: None,
        deposits: Vec::new(),
    }
}

/// Between iterations, the last thing done was to reinforce.
pub fn between_iterations(colony: &Colony, instance: &Instance) -> Moment {
    let (mut scene, pheromone) = (scene(colony), view(colony));
    let commentary = if let Some(last) = colony.state.last {
        let big_r = colony.rules.reinforcement.at_size(instance.size());
        scene.deposits = vec![
            (colony.current.solution().to_vec(), last.r as f64),
            (colony.state.best.clone(), big_r.into()),
        ];
        let mut steps = step_results(instance, last);
        steps.push(Tone::Plain.of(format!("+{} and +{}", grouped(last.r), grouped(big_r))));
        let share = pheromone.share_on(scene.best.as_ref());
        let (sentence, evidence) = words::reinforcement(instance, &scene, last.r, big_r, share);
        Commentary { steps, sentence, evidence, ..Commentary::default() }
    } else {
        scene.ants[0] = AntScene::setting_out(instance.size());
        let sentence = "the ant has not set out yet: every τ is 1, so every placement is equally likely.";
        Commentary { sentence: sentence.into(), ..Commentary::default() }
    };
    let mut moment = Moment { pheromone, scene, gauges: colony.measure(), commentary, so_far: None };
    if instance.is_bridge() {
        on_the_bridge::retell_end(instance, &mut moment);
    }
    moment
}
