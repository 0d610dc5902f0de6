//! The inside of an iteration: the real colony's decisions, and how things stand after each.

use super::measures::measure;
use super::state::{LastIteration, State, event};
use super::words::{Narrator, range};
use super::{
    AntSystem, AntSystemDecision as Decision, Depositor, Limits, Pheromone, UpdateRule, on_the_bridge,
};
use crate::problem::Instance;
use crate::search::local_search::SearchLog;
use crate::search::{
    AntScene, Commentary, Evidence, Iteration, Lottery, Milestone, Moment, Narration, PheromoneScale,
    PheromoneView, Scene, SearchStep, Solution, Tone, Weighting,
};
use crate::text::real;

pub struct ColonyNarration {
    instance: Instance,
    weighting: Weighting,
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
            weighting: colony.guide.weighting,
            before,
            after: colony.state,
            decisions,
            milestones,
        }
    }
}

fn milestone(decision: Decision, next: Decision) -> Milestone {
    match (decision, next) {
        (Decision::Placed { ant, .. }, Decision::Placed { ant: other, .. }) if ant == other => {
            Milestone::Decision
        }
        (Decision::Placed { .. }, Decision::Placed { .. }) => Milestone::Ant,
        (Decision::Searched { step: SearchStep::Finished { .. }, .. }, _) => Milestone::Ant,
        (Decision::Searched { .. }, _) => Milestone::Decision,
        (Decision::Deposited { .. }, Decision::Deposited { .. }) => Milestone::Ant,
        _ => Milestone::Phase,
    }
}

/// The step of the method that a decision belongs to, from 0.
fn step_of(decision: Decision) -> usize {
    match decision {
        Decision::Placed { .. } => 0,
        Decision::Searched { .. } | Decision::Compared => 1,
        Decision::Evaporated => 2,
        Decision::Deposited { .. } => 3,
        Decision::Limited | Decision::RestartTest => 4,
    }
}

/// Repeats what each decision did. Nothing is decided here.
struct Replay {
    pheromone: Pheromone,
    /// As it was before the last step that changed all of it.
    earlier: Pheromone,
    ants: Vec<AntScene>,
    /// How many ants have finished their local search.
    searched: usize,
    search: Option<SearchLog>,
    deposits: Vec<(Depositor, f64)>,
}

impl Replay {
    fn show(&mut self, decision: Decision, after: &State) {
        match decision {
            Decision::Placed { ant, facility, location, .. } => {
                self.ants[ant].columns[facility] = Some(location);
                if self.ants[ant].placed() == self.pheromone.size {
                    self.ants[ant].cost = Some(after.ants[ant].built_cost);
                }
            }
            Decision::Searched { ant, step } => {
                if self.search.as_ref().is_some_and(SearchLog::has_finished) {
                    self.search = None;
                }
                self.search
                    .get_or_insert_with(|| SearchLog::new(after.ants[ant].built_cost))
                    .show(step, &mut self.ants[ant]);
                self.searched += usize::from(matches!(step, SearchStep::Finished { .. }));
            }
            Decision::Evaporated => self.pheromone.evaporate(after.settings.evaporation),
            Decision::Deposited { by, amount } => {
                self.pheromone.deposit(after.solution_of(by).0, amount);
                self.deposits.push((by, amount));
            }
            Decision::Limited => {
                self.earlier.clone_from(&self.pheromone);
                if let UpdateRule::MaxMin { limits, .. } = after.update_rule() {
                    self.pheromone.limit(limits);
                }
            }
            // A restart ends the iteration, and then the scene comes from the colony itself.
            Decision::Compared | Decision::RestartTest => {}
        }
    }
}

impl Narration for ColonyNarration {
    fn milestones(&self) -> &[Milestone] {
        &self.milestones
    }

    fn moment(&self, index: usize) -> Moment {
        let Self { instance, before, after, .. } = self;
        let (decision, size) = (self.decisions[index], instance.size());
        let last = after.last.as_ref().expect("an iteration has run");
        let mut replay = Replay {
            pheromone: before.pheromone.clone(),
            earlier: before.pheromone.clone(),
            ants: vec![AntScene::setting_out(size); after.ants.len()],
            searched: 0,
            search: None,
            deposits: Vec::new(),
        };
        for &decision in &self.decisions[..=index] {
            replay.show(decision, after);
        }

        let is_compared = !matches!(decision, Decision::Placed { .. } | Decision::Searched { .. });
        let settled = if is_compared { after } else { before };
        let pheromone = view(after, &replay.pheromone, &self.weighting);
        let round = if is_compared { after.last_round() } else { &before.round };
        let (best, best_since_restart) = bests(settled, after.best_of(round));
        let mut scene = Scene { ants: replay.ants, best, best_since_restart, ..scene(after) };
        if let Decision::Placed { ant, .. }
        | Decision::Searched { ant, .. }
        | Decision::Deposited { by: Depositor::Ant(ant), .. } = decision
        {
            scene.spotlight = ant;
        }
        match decision {
            Decision::Searched { .. } => scene.swapped = replay.search.as_ref().and_then(SearchLog::swapped),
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
            (Decision::Placed { facility, location: chosen, ticket, .. }, ..) => {
                let mut free = vec![true; size];
                for &taken in scene.ant().columns.iter().flatten() {
                    free[taken] = taken == chosen;
                }
                let lottery = Lottery { row: facility, free, chosen, ticket };
                (narrator.draw(&scene, &pheromone, &lottery), Evidence::Draw(lottery))
            }
            (Decision::Searched { ant, .. }, Some(search), _) => {
                let table = if search.has_finished() { ants.clone() } else { search.table(instance) };
                (format!("ant {}: {}", ant + 1, search.sentence(instance)), Evidence::Table(table))
            }
            (Decision::Evaporated, ..) => narrator.evaporation(&replay.earlier, &replay.pheromone),
            (Decision::Deposited { by, amount }, ..) => about_ants(narrator.deposit(by, amount)),
            (Decision::Limited, _, UpdateRule::MaxMin { limits, .. }) => {
                narrator.limits(limits, &replay.earlier, &replay.pheromone)
            }
            _ => about_ants(narrator.comparison(before.best.as_ref())),
        };

        let mut steps = narrator.step_results();
        steps.truncate(step_of(decision) + 1);
        let progress = match (decision, rule) {
            (Decision::Placed { ant, .. } | Decision::Searched { ant, .. }, _) => {
                Some(format!("ant {} of {}", ant + 1, after.ants.len()))
            }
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
            gauges: measure(&replay.pheromone, &settled.ants),
            commentary: Commentary { steps, sentence, evidence, ants, placement: None },
            so_far: is_compared.then(|| Iteration {
                stagnated: false,
                stagnation: None,
                ..event(after, last.iteration)
            }),
        };
        if instance.is_bridge() {
            on_the_bridge::retell(instance, &self.decisions[..=index], [before, after], &mut moment);
        }
        moment
    }
}

fn view(state: &State, pheromone: &Pheromone, weighting: &Weighting) -> PheromoneView {
    let (settings, size) = (state.settings, pheromone.size);
    let scale = match state.update_rule() {
        UpdateRule::MaxMin { limits: Limits { least, most }, .. } => PheromoneScale::Limits { least, most },
        // Without evaporation there is no ceiling, and only proportions mean anything.
        _ if settings.evaporation < 0.01 => PheromoneScale::RowTotal(pheromone.cells[..size].iter().sum()),
        UpdateRule::EveryAnt { ants, elite } => {
            PheromoneScale::Ceiling((ants as f64 + f64::from(elite)) / settings.evaporation)
        }
    };
    PheromoneView { size, cells: pheromone.cells.clone(), scale, weighting: Some(weighting.clone()) }
}

fn scene(state: &State) -> Scene {
    let mut ants: Vec<_> = state.ants.iter().map(|ant| AntScene::holding(&ant.solution, ant.cost)).collect();
    if ants.is_empty() {
        ants = vec![AntScene::setting_out(state.pheromone.size); state.settings.ants];
    }
    let (best, best_since_restart) = bests(state, state.best_of(&state.round));
    Scene {
        ants,
        spotlight: state.last.as_ref().map_or(0, |last| last.iteration.best_ant),
        best,
        best_since_restart,
        swapped: None,
        deposits: Vec::new(),
    }
}

/// The best so far, and the best since the restart if that is another.
fn bests(state: &State, since_restart: Option<&Solution>) -> (Option<Solution>, Option<Solution>) {
    (state.best.clone(), since_restart.filter(|&own| Some(own) != state.best.as_ref()).cloned())
}

/// Between iterations, AS has just deposited, and MMAS has just decided about a restart.
pub fn between_iterations(colony: &AntSystem, instance: &Instance) -> Moment {
    let state = &colony.state;
    let (mut scene, pheromone) = (scene(state), view(state, &state.pheromone, &colony.guide.weighting));
    let gauges = measure(&state.pheromone, &state.ants);
    let Some(last @ LastIteration { deposits, .. }) = &state.last else {
        let sentence = format!("no ant has set out yet, and every τ is {}.", real(state.pheromone.cells[0]));
        let commentary = Commentary { sentence, ..Commentary::default() };
        return Moment { pheromone, scene, gauges, commentary, so_far: None };
    };
    let narrator = Narrator { instance, state, last };
    let sentence = match state.update_rule() {
        UpdateRule::MaxMin { patience, .. } => narrator.restart_test(patience),
        UpdateRule::EveryAnt { elite, .. } => {
            scene.deposits =
                deposits.iter().map(|&(by, amount)| (state.solution_of(by).0.to_vec(), amount)).collect();
            narrator.all_deposits(elite)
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
