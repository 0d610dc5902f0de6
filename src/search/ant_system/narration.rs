//! The inside of an iteration: the real colony's decisions, and how things stand after each.

use super::colony::{Last, State};
use super::measures::{choices_left, disagreement};
use super::watch::report;
use super::words::Teller;
use super::{AntSystem, AntSystemDecision as Decision, Depositor, Pheromone};
use crate::qap::Instance;
use crate::search::local_search::SearchLog;
use crate::search::{
    AntScene, Evidence, Lottery, Milestone, Moment, Narration, Report, Scale, Scene, SearchStep, Solver,
    Tone, Weighting,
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

/// Shows what each decision did. Nothing is decided here.
struct Stage {
    pheromone: Pheromone,
    /// As it was before the last step that changed all of it.
    earlier: Pheromone,
    ants: Vec<AntScene>,
    /// How many ants have finished their local search.
    searched: usize,
    search: Option<SearchLog>,
    deposits: Vec<(Depositor, f64)>,
}

impl Stage {
    fn show(&mut self, decision: Decision, after: &State) {
        match decision {
            Decision::Placed { ant, facility, location, .. } => {
                self.ants[ant].locations[facility] = Some(location);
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
                after
                    .settings
                    .limits(self.pheromone.size)
                    .into_iter()
                    .for_each(|limits| self.pheromone.limit(limits));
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
        let mut stage = Stage {
            pheromone: before.pheromone.clone(),
            earlier: before.pheromone.clone(),
            ants: vec![AntScene::setting_out(size); after.ants.len()],
            searched: 0,
            search: None,
            deposits: Vec::new(),
        };
        self.decisions[..=index].iter().for_each(|&decision| stage.show(decision, after));

        let is_compared = !matches!(decision, Decision::Placed { .. } | Decision::Searched { .. });
        let settled = if is_compared { after } else { before };
        let mut scene = Scene { ants: stage.ants, ..scene(after, &stage.pheromone, &self.weighting) };
        scene.best.clone_from(&settled.best);
        if let Decision::Placed { ant, .. }
        | Decision::Searched { ant, .. }
        | Decision::Deposited { by: Depositor::Ant(ant), .. } = decision
        {
            scene.spotlight = ant;
        }
        match decision {
            Decision::Searched { .. } => scene.swapped = stage.search.as_ref().and_then(SearchLog::swapped),
            Decision::Deposited { by, amount } => {
                scene.deposits = vec![(after.solution_of(by).0.to_vec(), amount)]
            }
            _ => {}
        }

        let teller = Teller { instance, state: after, last };
        let ants = teller.ants(&scene, stage.searched, &stage.deposits);
        let about_ants = |sentence| (sentence, Evidence::Table(ants.clone()));
        let (sentence, evidence) = match (decision, &stage.search) {
            (Decision::Placed { facility, location: chosen, ticket, .. }, _) => {
                let mut free = vec![true; size];
                scene.ant().locations.iter().flatten().for_each(|&taken| free[taken] = taken == chosen);
                let lottery = Lottery { facility, free, chosen, ticket };
                (teller.draw(&scene, &lottery), Evidence::Draw(lottery))
            }
            (Decision::Searched { ant, step: SearchStep::Finished { .. } }, Some(search)) => {
                about_ants(format!("ant {}: {}", ant + 1, search.sentence(instance)))
            }
            (Decision::Searched { ant, .. }, Some(search)) => (
                format!("ant {}: {}", ant + 1, search.sentence(instance)),
                Evidence::Table(search.table(instance)),
            ),
            (Decision::Evaporated, _) => teller.evaporation(&stage.earlier, &stage.pheromone).into(),
            (Decision::Deposited { by, amount }, _) => about_ants(teller.deposit(by, amount)),
            (Decision::Limited, _) => teller.limits(&stage.earlier, &stage.pheromone).into(),
            _ => about_ants(teller.comparison(before.best.as_ref())),
        };

        let mut steps = teller.step_results();
        steps.truncate(step_of(decision) + 1);
        let progress = match decision {
            Decision::Placed { ant, .. } | Decision::Searched { ant, .. } => {
                Some(format!("ant {} of {}", ant + 1, after.ants.len()))
            }
            Decision::Deposited { amount, .. } => Some(format!("+{}", real(amount))),
            Decision::Limited => Some(teller.range()),
            _ => None,
        };
        if let Some(progress) = progress {
            steps[step_of(decision)] = Tone::Plain.of(progress);
        }
        Moment {
            gauges: [choices_left(&stage.pheromone), disagreement(&settled.ants)],
            so_far: is_compared.then(|| Report { stagnated: false, ..report(after, last.iteration) }),
            ants: (evidence != Evidence::Table(ants.clone())).then_some(ants),
            scene,
            steps,
            sentence,
            evidence,
        }
    }
}

fn scene(state: &State, pheromone: &Pheromone, weighting: &Weighting) -> Scene {
    let (settings, size) = (state.settings, pheromone.size);
    let scale = match settings.limits(size) {
        Some((least, most)) => Scale::Limits { least, most },
        // Without evaporation there is no ceiling, and only proportions mean anything.
        None if settings.evaporation < 0.01 => Scale::RowTotal(pheromone.cells[..size].iter().sum()),
        None => Scale::Ceiling((settings.ants as f64 + f64::from(settings.elite)) / settings.evaporation),
    };
    let mut ants: Vec<_> = state.ants.iter().map(|ant| AntScene::holding(&ant.solution, ant.cost)).collect();
    if ants.is_empty() {
        ants = vec![AntScene::setting_out(size); settings.ants];
    }
    Scene {
        size,
        pheromone: pheromone.cells.clone(),
        scale,
        weighting: Some(weighting.clone()),
        ants,
        spotlight: state.last.as_ref().map_or(0, |last| last.iteration.best_ant),
        best: state.best.clone(),
        swapped: None,
        deposits: Vec::new(),
    }
}

/// Between iterations, AS has just deposited, and MMAS has just decided about a restart.
pub fn between_iterations(colony: &AntSystem, instance: &Instance) -> Moment {
    let state = &colony.state;
    let (mut scene, gauges) =
        (scene(state, &state.pheromone, &colony.guide.weighting), colony.gauges().unwrap_or_default());
    let Some(last @ Last { deposits, .. }) = &state.last else {
        let sentence = format!("no ant has set out yet, and every τ is {}.", real(state.pheromone.cells[0]));
        return Moment {
            scene,
            gauges,
            steps: Vec::new(),
            sentence,
            evidence: Evidence::None,
            ants: None,
            so_far: None,
        };
    };
    let teller = Teller { instance, state, last };
    let sentence = if state.settings.limits(scene.size).is_some() {
        teller.restart_test()
    } else {
        scene.deposits =
            deposits.iter().map(|&(by, amount)| (state.solution_of(by).0.to_vec(), amount)).collect();
        teller.all_deposits()
    };
    let evidence = Evidence::Table(teller.ants(&scene, state.ants.len(), deposits));
    Moment { scene, gauges, steps: teller.step_results(), sentence, evidence, ants: None, so_far: None }
}
