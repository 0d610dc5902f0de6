//! The inside of an iteration: the real colony's decisions, and how things stand after each.

mod on_the_bridge;
mod replay;
mod tables;
mod words;

use super::guide::Guide;
use super::measures::measure;
use super::state::event;
use super::{AntSystem, AntSystemDecision as Decision, Depositor, Limits, Pheromone, Pick, State, mmas};
use crate::problem::Instance;
use crate::search::{
    AntScene, AntSystemSettings, Commentary, Evidence, Iteration, Lottery, Milestone, Moment, Narration,
    PheromoneScale, PheromoneView, Scene, SearchStep, Solution, Tone, Variant,
};
use crate::text::real;
use replay::Replay;
use words::Narrator;

pub struct ColonyNarration {
    instance: Instance,
    guide: Guide,
    before: State,
    after: State,
    decisions: Vec<Decision>,
    milestones: Vec<Milestone>,
}

impl ColonyNarration {
    pub fn of_next_step(mut colony: AntSystem, instance: &Instance) -> Self {
        let before = colony.state.clone();
        let mut decisions = Vec::new();
        colony.step_observed(|decision| decisions.push(decision));
        let milestones = decisions.windows(2).map(|pair| milestone(pair[0], pair[1])).collect();
        let (instance, AntSystem { guide, state: after, .. }) = (instance.clone(), colony);
        Self { instance, guide, before, after, decisions, milestones }
    }
}

fn milestone(decision: Decision, next: Decision) -> Milestone {
    match (decision, next) {
        (Decision::Searched { step: SearchStep::Finished { .. }, .. }, _) => Milestone::Ant,
        (Decision::Deposited { .. }, Decision::Deposited { .. }) => Milestone::Ant,
        _ if ant_at_work(decision).is_none() || step_of(decision) != step_of(next) => Milestone::Phase,
        _ if ant_at_work(decision) != ant_at_work(next) => Milestone::Ant,
        _ => Milestone::Decision,
    }
}

/// The ant that is building or searching.
fn ant_at_work(decision: Decision) -> Option<usize> {
    match decision {
        Decision::Placed { ant, .. } | Decision::Worn { ant, .. } | Decision::Searched { ant, .. } => {
            Some(ant)
        }
        _ => None,
    }
}

/// The step of the method that a decision belongs to, from 0.
fn step_of(decision: Decision) -> usize {
    match decision {
        Decision::Placed { .. } | Decision::Worn { .. } => 0,
        Decision::Searched { .. } | Decision::Compared => 1,
        Decision::Evaporated => 2,
        Decision::Deposited { .. } => 3,
        Decision::Limited | Decision::RestartTest => 4,
    }
}

impl Narration for ColonyNarration {
    fn milestones(&self) -> &[Milestone] {
        &self.milestones
    }

    fn moment(&self, index: usize) -> Moment {
        let Self { instance, before, after, .. } = self;
        let (decision, shape) = (self.decisions[index], instance.shape());
        let replay = Replay::of(&self.decisions[..=index], before, after);

        let is_compared = ant_at_work(decision).is_none();
        let (settled, round) =
            if is_compared { (after, after.last_round()) } else { (before, &before.round) };
        let pheromone = view(after, &replay.pheromone, &self.guide);
        let spotlight = match decision {
            Decision::Deposited { by: Depositor::Ant(ant), .. } => ant,
            _ => ant_at_work(decision).unwrap_or(after.last.iteration.best_ant),
        };
        let bests = bests(settled, after.best_of(round));
        let Replay { ants, last_change, .. } = replay;
        let mut scene = Scene { ants, spotlight, is_ant_at_work: !is_compared, last_change, ..bests };

        let (narrator, taus) = (Narrator { instance, state: after }, [&replay.earlier, &replay.pheromone]);
        let ants = narrator.ants(&scene, replay.searched, &replay.deposits);
        let mut progress =
            ant_at_work(decision).map(|ant| format!("ant {} of {}", ant + 1, after.ants.len()));
        let (sentence, evidence) = match (decision, &replay.search) {
            (Decision::Placed { facility: row, location: chosen, ticket, pick, .. }, _) => {
                let columns = match pick {
                    Pick::Draw | Pick::Greedy => pheromone.offer(row),
                    Pick::HeaviestOfTheRest | Pick::WayHome => shape.columns(row).collect(),
                };
                let offer = scene.ant().free_among(shape, columns, chosen);
                let lottery = Lottery { row, offer, chosen, ticket: (pick == Pick::Draw).then_some(ticket) };
                (narrator.choice(&scene, &pheromone, &lottery, pick), Evidence::Draw(lottery))
            }
            (Decision::Worn { ant, facility, location }, _) => narrator.wear(ant, (facility, location), taus),
            (Decision::Searched { ant, .. }, Some(search)) => {
                let table = if search.has_finished() { ants.clone() } else { search.table(instance) };
                (format!("ant {}: {}", ant + 1, search.sentence(instance)), Evidence::Table(table))
            }
            (Decision::Evaporated, _) => narrator.evaporation(taus),
            (Decision::Deposited { by, amount }, _) => {
                scene.deposits = vec![(after.solution_of(by).columns.clone(), amount)];
                progress = Some(format!("+{}", real(amount)));
                (narrator.deposit(by, amount), Evidence::Table(ants.clone()))
            }
            (Decision::Limited, _) => {
                progress = Some(narrator.range());
                narrator.limiting(taus)
            }
            _ => (narrator.comparison(before.best.as_ref()), Evidence::Table(ants.clone())),
        };

        let mut steps = narrator.step_results();
        steps.truncate(step_of(decision) + 1);
        if let Some(progress) = progress {
            steps[step_of(decision)] = Tone::Plain.of(progress);
        }
        let ants = (evidence != Evidence::Table(ants.clone())).then_some(ants);
        let commentary = Commentary { steps, sentence, evidence, ants, placement: None };
        // The charts get this iteration only once the ants have been compared, so the wear must wait too.
        let gauges = measure(if is_compared { &replay.pheromone } else { &before.pheromone }, &settled.ants);
        let so_far = Iteration { stagnated: false, stagnation: None, ..event(after, after.last.iteration) };
        let moment = Moment { pheromone, scene, gauges, commentary, so_far: is_compared.then_some(so_far) };
        on_the_bridge::retold(moment, &narrator, &self.decisions[..=index], before)
    }
}

fn view(state: &State, pheromone: &Pheromone, guide: &Guide) -> PheromoneView {
    let AntSystemSettings { variant, evaporation: rho, ants, elite, ranks, .. } = state.settings;
    let scale = match variant {
        Variant::Mmas => {
            let Limits { least, most } = mmas::limits(state.settings, pheromone.shape.size);
            PheromoneScale::Limits { least, most }
        }
        Variant::Acs => PheromoneScale::Ceiling(1.0),
        // Without evaporation there is no ceiling, and only proportions mean anything.
        _ if rho < 0.01 => {
            PheromoneScale::RowTotal(pheromone.shape.columns(0).map(|column| pheromone[(0, column)]).sum())
        }
        Variant::As => PheromoneScale::Ceiling((ants as f64 + f64::from(elite)) / rho),
        Variant::Ras => {
            PheromoneScale::Ceiling(f64::from((1..=ranks).rev().take(ants + 1).sum::<u32>()) / rho)
        }
    };
    PheromoneView {
        weighting: Some(guide.weighting.clone()),
        candidates: guide.candidates.clone(),
        ..PheromoneView::new(pheromone.shape, pheromone.cells.clone(), scale)
    }
}

/// A scene with the best so far, and the best since the restart if that is another.
fn bests(state: &State, since_restart: Option<&Solution>) -> Scene {
    let best_since_restart = since_restart.filter(|&own| Some(own) != state.best.as_ref()).cloned();
    Scene { best: state.best.clone(), best_since_restart, ..Scene::default() }
}

/// Between iterations, MMAS has just decided about a restart, and the others have just deposited.
pub fn between_iterations(AntSystem { state, guide, .. }: &AntSystem, instance: &Instance) -> Moment {
    let mut scene = bests(state, state.best_of(&state.round));
    let pheromone = view(state, &state.pheromone, guide);
    let (gauges, deposits) = (measure(&state.pheromone, &state.ants), &state.last.deposits);
    if state.last.iteration.number == 0 {
        scene.ants = vec![AntScene::setting_out(instance.size()); state.settings.ants];
        let sentence = format!("no ant has set out yet, and every τ is {}.", real(state.pheromone.cells[0]));
        let commentary = Commentary { sentence, ..Commentary::default() };
        return Moment { pheromone, scene, gauges, commentary, so_far: None };
    }
    scene.ants =
        state.ants.iter().map(|ant| AntScene::holding(&ant.solution.columns, ant.solution.cost)).collect();
    scene.spotlight = state.last.iteration.best_ant;
    let narrator = Narrator { instance, state };
    let sentence = if state.settings.variant == Variant::Mmas {
        narrator.restart_test()
    } else {
        scene.deposits =
            deposits.iter().map(|&(by, amount)| (state.solution_of(by).columns.clone(), amount)).collect();
        narrator.all_deposits()
    };
    let evidence = Evidence::Table(narrator.ants(&scene, state.ants.len(), deposits));
    let commentary =
        Commentary { steps: narrator.step_results(), sentence, evidence, ..Commentary::default() };
    let moment = Moment { pheromone, scene, gauges, commentary, so_far: None };
    on_the_bridge::retold(moment, &narrator, &[], state)
}
