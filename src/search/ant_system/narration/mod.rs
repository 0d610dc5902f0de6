//! The inside of an iteration: the real colony's decisions, and how things stand after each.

mod on_the_bridge;
mod replay;
mod tables;
mod words;

use super::guide::Guide;
use super::measures::measure;
use super::state::{LastIteration, State, event};
use super::{AntSystem, AntSystemDecision as Decision, Depositor, Limits, Pheromone, Pick, UpdateRule};
use crate::problem::Instance;
use crate::search::local_search::SearchLog;
use crate::search::{
    AntScene, Change, Commentary, Evidence, Iteration, Lottery, Milestone, Moment, Narration, PheromoneScale,
    PheromoneView, Scene, SearchStep, Solution, Tone,
};
use crate::text::real;
use replay::Replay;
use words::{Narrator, range};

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
        Self {
            instance: instance.clone(),
            guide: colony.guide,
            before,
            after: colony.state,
            decisions,
            milestones,
        }
    }
}

fn milestone(decision: Decision, next: Decision) -> Milestone {
    if let (Some(ant), Some(next_ant)) = (builder(decision), builder(next)) {
        return if ant == next_ant { Milestone::Decision } else { Milestone::Ant };
    }
    match (decision, next) {
        (Decision::Searched { step: SearchStep::Finished { .. }, .. }, _) => Milestone::Ant,
        (Decision::Searched { .. }, _) => Milestone::Decision,
        (Decision::Deposited { .. }, Decision::Deposited { .. }) => Milestone::Ant,
        _ => Milestone::Phase,
    }
}

/// The ant that is building its solution.
fn builder(decision: Decision) -> Option<usize> {
    if let Decision::Placed { ant, .. } | Decision::Worn { ant, .. } = decision { Some(ant) } else { None }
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
        let last = after.last.as_ref().expect("an iteration has run");
        let replay = Replay::of(&self.decisions[..=index], before, after);

        let is_compared =
            !matches!(decision, Decision::Placed { .. } | Decision::Worn { .. } | Decision::Searched { .. });
        let settled = if is_compared { after } else { before };
        let pheromone = view(after, &replay.pheromone, &self.guide);
        let round = if is_compared { after.last_round() } else { &before.round };
        let (best, best_since_restart) = bests(settled, after.best_of(round));
        let mut scene = Scene {
            ants: replay.ants,
            best,
            best_since_restart,
            is_ant_at_work: !is_compared,
            ..scene(after)
        };
        if let Decision::Placed { ant, .. }
        | Decision::Worn { ant, .. }
        | Decision::Searched { ant, .. }
        | Decision::Deposited { by: Depositor::Ant(ant), .. } = decision
        {
            scene.spotlight = ant;
        }
        match decision {
            Decision::Worn { facility, location, .. } => {
                scene.last_change = Some(Change::Worn((facility, location)))
            }
            Decision::Searched { .. } => {
                scene.last_change = replay.search.as_ref().and_then(SearchLog::last_change)
            }
            Decision::Deposited { by, amount } => {
                scene.deposits = vec![(after.solution_of(by).0.to_vec(), amount)]
            }
            _ => {}
        }

        let narrator = Narrator { instance, state: after, last };
        let ants = narrator.ants(&scene, replay.searched, &replay.deposits);
        let about_ants = |sentence| (sentence, Evidence::Table(ants.clone()));
        let rule = after.update_rule();
        let (sentence, evidence) = match (decision, &replay.search, rule) {
            (Decision::Placed { facility: row, location: chosen, ticket, pick, .. }, ..) => {
                let columns = match pick {
                    Pick::Draw | Pick::Greedy => pheromone.offer(row),
                    Pick::HeaviestOfTheRest | Pick::WayHome => shape.columns(row).collect(),
                };
                let offer = scene.ant().free_among(shape, columns, chosen);
                let lottery = Lottery { row, offer, chosen, ticket: (pick == Pick::Draw).then_some(ticket) };
                (narrator.choice(&scene, &pheromone, &lottery, pick), Evidence::Draw(lottery))
            }
            (Decision::Worn { ant, facility, location }, _, UpdateRule::WearAndRenew { wear, .. }) => {
                narrator.wear(ant, (facility, location), wear, [&replay.earlier, &replay.pheromone])
            }
            (Decision::Searched { ant, .. }, Some(search), _) => {
                let table = if search.has_finished() { ants.clone() } else { search.table(instance) };
                (format!("ant {}: {}", ant + 1, search.sentence(instance)), Evidence::Table(table))
            }
            (Decision::Evaporated, ..) => narrator.evaporation([&replay.earlier, &replay.pheromone]),
            (Decision::Deposited { by, amount }, ..) => about_ants(narrator.deposit(by, amount)),
            (Decision::Limited, _, UpdateRule::MaxMin { limits, .. }) => {
                narrator.limits(limits, [&replay.earlier, &replay.pheromone])
            }
            _ => about_ants(narrator.comparison(before.best.as_ref())),
        };

        let mut steps = narrator.step_results();
        steps.truncate(step_of(decision) + 1);
        let progress = match (decision, rule) {
            (
                Decision::Placed { ant, .. } | Decision::Worn { ant, .. } | Decision::Searched { ant, .. },
                _,
            ) => Some(format!("ant {} of {}", ant + 1, after.ants.len())),
            (Decision::Deposited { amount, .. }, _) => Some(format!("+{}", real(amount))),
            (Decision::Limited, UpdateRule::MaxMin { limits, .. }) => Some(range(limits)),
            _ => None,
        };
        if let Some(progress) = progress {
            steps[step_of(decision)] = Tone::Plain.of(progress);
        }
        let ants = (evidence != Evidence::Table(ants.clone())).then_some(ants);
        let mut moment = Moment {
            pheromone,
            scene,
            // The charts get this iteration only once the ants have been compared, so the wear must wait too.
            gauges: measure(if is_compared { &replay.pheromone } else { &before.pheromone }, &settled.ants),
            commentary: Commentary { steps, sentence, evidence, ants, placement: None },
            so_far: is_compared.then(|| Iteration {
                stagnated: false,
                stagnation: None,
                ..event(after, last.iteration)
            }),
        };
        if instance.is_bridge() {
            on_the_bridge::retell(&narrator, &self.decisions[..=index], before, &mut moment);
        }
        moment
    }
}

fn view(state: &State, pheromone: &Pheromone, guide: &Guide) -> PheromoneView {
    let (rho, rule) = (state.settings.evaporation, state.update_rule());
    let scale = match rule {
        UpdateRule::MaxMin { limits: Limits { least, most }, .. } => PheromoneScale::Limits { least, most },
        UpdateRule::WearAndRenew { .. } => PheromoneScale::Ceiling(1.0),
        // Without evaporation there is no ceiling, and only proportions mean anything.
        _ if rho < 0.01 => {
            PheromoneScale::RowTotal(pheromone.shape.columns(0).map(|column| pheromone[(0, column)]).sum())
        }
        UpdateRule::EveryAnt { ants, elite } => {
            PheromoneScale::Ceiling((ants as f64 + f64::from(elite)) / rho)
        }
        UpdateRule::ByRank { ants, ranks } => {
            PheromoneScale::Ceiling(f64::from((1..=ranks).rev().take(ants + 1).sum::<u32>()) / rho)
        }
    };
    PheromoneView {
        weighting: Some(guide.weighting.clone()),
        candidates: guide.candidates.clone(),
        ..PheromoneView::new(pheromone.shape, pheromone.cells.clone(), scale)
    }
}

fn scene(state: &State) -> Scene {
    let mut ants: Vec<_> = state.ants.iter().map(|ant| AntScene::holding(&ant.solution, ant.cost)).collect();
    if ants.is_empty() {
        ants = vec![AntScene::setting_out(state.pheromone.shape.size); state.settings.ants];
    }
    let (best, best_since_restart) = bests(state, state.best_of(&state.round));
    Scene {
        ants,
        spotlight: state.last.as_ref().map_or(0, |last| last.iteration.best_ant),
        best,
        best_since_restart,
        is_ant_at_work: false,
        last_change: None,
        deposits: Vec::new(),
    }
}

/// The best so far, and the best since the restart if that is another.
fn bests(state: &State, since_restart: Option<&Solution>) -> (Option<Solution>, Option<Solution>) {
    (state.best.clone(), since_restart.filter(|&own| Some(own) != state.best.as_ref()).cloned())
}

/// Between iterations, MMAS has just decided about a restart, and the others have just deposited.
pub fn between_iterations(colony: &AntSystem, instance: &Instance) -> Moment {
    let state = &colony.state;
    let (mut scene, pheromone) = (scene(state), view(state, &state.pheromone, &colony.guide));
    let gauges = measure(&state.pheromone, &state.ants);
    let Some(last @ LastIteration { deposits, .. }) = &state.last else {
        let sentence = format!("no ant has set out yet, and every τ is {}.", real(state.pheromone.cells[0]));
        let commentary = Commentary { sentence, ..Commentary::default() };
        return Moment { pheromone, scene, gauges, commentary, so_far: None };
    };
    let narrator = Narrator { instance, state, last };
    let sentence = match state.update_rule() {
        UpdateRule::MaxMin { patience, .. } => narrator.restart_test(patience),
        _ => {
            scene.deposits =
                deposits.iter().map(|&(by, amount)| (state.solution_of(by).0.to_vec(), amount)).collect();
            narrator.all_deposits()
        }
    };
    let evidence = Evidence::Table(narrator.ants(&scene, state.ants.len(), deposits));
    let commentary =
        Commentary { steps: narrator.step_results(), sentence, evidence, ..Commentary::default() };
    let mut moment = Moment { pheromone, scene, gauges, commentary, so_far: None };
    if instance.is_bridge() {
        on_the_bridge::retell_end(instance, state, last, &mut moment);
    }
    moment
}
