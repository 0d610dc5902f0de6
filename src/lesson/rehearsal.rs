//! Runs a lesson through, from its file to a session and a finished text for each page.

use itertools::Itertools;
use toml::Spanned;

use super::allowance::{self, Allowance};
use super::direction::Direction;
use super::format::{self, LessonError, PageSource, Start};
use super::{Layer, Panel, View, facts};
use crate::live::{Adjustment, Goal, Move, Pace, Playback, Session};
use crate::problem::Instance;
use crate::read::Loaded;
use crate::search::{Tally, ensure_fit};
use crate::text::plain;

const MOST_PAGES: usize = 100;
const MOST_PANELS: usize = 3;

const SECONDS_TO_PLAY: u64 = 3;

/// Finds and reads an instance that is not built in, by the name that the lesson gives.
type LoadInstance<'a> = &'a dyn Fn(&str) -> anyhow::Result<Loaded>;

pub struct Lesson {
    pub title: String,
    pub pages: Vec<Page>,
    /// What the user should be told about how its files were read.
    pub notices: Vec<String>,
    /// The name of the lesson that follows it in the course.
    pub next: Option<&'static str>,
}

pub struct Page {
    pub view: View,
    /// In a small window, these get all the room.
    pub panels: Vec<Panel>,
    pub layers: Vec<Layer>,
    pub text: String,
    pub question: Option<Question>,
    session: Session,
    /// The iteration from which the student watches the run arrive.
    play_from: Option<u64>,
}

pub struct Question {
    pub choices: Vec<String>,
    /// Counted from 0.
    pub answer: usize,
}

impl Page {
    pub fn staged(&self) -> (Session, Playback) {
        let (mut session, end) = (self.session.clone(), self.session.completed());
        let Some(from) = self.play_from else { return (session, Playback::PAUSED) };
        session.go(Move::To(from));
        let pace = Pace::per_second(((end - from) / SECONDS_TO_PLAY) as u32);
        (session, Playback { paused: false, pace, pause_at: Some(end) })
    }
}

impl Lesson {
    /// A lesson that names only built-in instances.
    pub(super) fn rehearse(source: &str) -> Result<Self, LessonError> {
        Self::rehearse_with(source, &|name| anyhow::bail!("there is no built-in instance {name}"))
    }

    pub fn rehearse_with(source: &str, load: LoadInstance) -> Result<Self, LessonError> {
        let file = format::parse(source)?;
        allowance::estimate(&file).map_err(|(place, cause)| LessonError::at(source, place, cause))?;
        let mut rehearsal = Rehearsal { source, load, allowance: Allowance::default(), notices: Vec::new() };
        let mut pages: Vec<Page> = Vec::new();
        for (index, page) in file.pages.iter().enumerate() {
            if index == MOST_PAGES {
                return Err(rehearsal.fault(page, format!("a lesson has at most {MOST_PAGES} pages")));
            }
            if index + 1 == file.pages.len() && page.get_ref().choices.is_some() {
                return Err(rehearsal.fault(page, "a question needs a page after it, to reveal the answer"));
            }
            pages.push(rehearsal.page(page, pages.last())?);
        }
        if pages.is_empty() {
            return Err(LessonError::at(source, 0..0, "a lesson needs at least one [[page]]"));
        }
        Ok(Self { title: plain(&file.title), pages, notices: rehearsal.notices, next: None })
    }
}

struct Rehearsal<'a> {
    source: &'a str,
    load: LoadInstance<'a>,
    allowance: Allowance,
    notices: Vec<String>,
}

impl Rehearsal<'_> {
    fn fault<T>(&self, item: &Spanned<T>, cause: impl ToString) -> LessonError {
        LessonError::at(self.source, item.span(), cause)
    }

    fn page(&mut self, spanned: &Spanned<PageSource>, previous: Option<&Page>) -> Result<Page, LessonError> {
        let page = spanned.get_ref();
        let mut session = match (&page.start, previous) {
            (Some(start), _) => {
                let instance = self.instance(start)?;
                let config =
                    start.config(instance.problem()).map_err(|cause| self.fault(&start.instance, cause))?;
                Session::new(instance, start.seed, config)
            }
            (None, Some(previous)) => previous.session.clone(),
            (None, None) => {
                return Err(
                    self.fault(spanned, "the first page needs `start = { instance = \"tai20a\", seed = 1 }`")
                );
            }
        };
        let from = session.completed();
        for direction in &page.directions {
            let followed =
                direction.get_ref().parse().and_then(|direction| self.follow(direction, &mut session));
            followed.map_err(|cause| self.fault(direction, cause))?;
        }

        if page.panels.len() > MOST_PANELS {
            return Err(self.fault(spanned, format!("a page can point at {MOST_PANELS} panels at most")));
        }
        if page.panels.contains(&Panel::Scoreboard) && !session.is_comparing() {
            return Err(
                self.fault(spanned, "the scoreboard needs two sides; put `compare` in a `do` list first")
            );
        }
        let snapshot = session.snapshot(Playback::PAUSED);
        for expectation in &page.expect {
            facts::check(&snapshot, expectation.get_ref()).map_err(|cause| self.fault(expectation, cause))?;
        }
        if page.play && (snapshot.inside.is_some() || snapshot.completed() <= from) {
            return Err(self.fault(spanned, "`play` needs a page that ends on a later, complete iteration"));
        }
        let fill =
            |text: &str| facts::fill(&snapshot, text).map(|text| plain(&text.split_whitespace().join(" ")));
        let question = match (&page.choices, &page.answer) {
            (None, None) => None,
            (Some(choices), Some(answer)) => {
                let count = choices.get_ref().len();
                if !(2..=9).contains(&count) {
                    return Err(self.fault(choices, "a question has 2 to 9 choices"));
                }
                if !(1..=count).contains(answer.get_ref()) {
                    return Err(self
                        .fault(answer, format!("the answer is the number of a choice, from 1 to {count}")));
                }
                let filled: Result<_, _> = choices.get_ref().iter().map(|choice| fill(choice)).collect();
                Some(Question {
                    choices: filled.map_err(|cause| self.fault(choices, cause))?,
                    answer: answer.get_ref() - 1,
                })
            }
            _ => return Err(self.fault(spanned, "a question needs both `choices` and `answer`")),
        };
        Ok(Page {
            view: page.view.or(previous.map(|previous| previous.view)).unwrap_or_default(),
            panels: page.panels.clone(),
            layers: page.layers.clone(),
            text: fill(page.say.get_ref()).map_err(|cause| self.fault(&page.say, cause))?,
            question,
            session,
            play_from: page.play.then_some(from),
        })
    }

    fn instance(&mut self, start: &Start) -> Result<Instance, LessonError> {
        let name = start.instance.get_ref();
        // A built-in name means the same on every machine, whatever files lie about.
        if let Some(instance) = Instance::built_in(name) {
            return Ok(instance);
        }
        let loaded = (self.load)(name).map_err(|error| self.fault(&start.instance, format!("{error:#}")))?;
        self.notices.extend(loaded.notices);
        Ok(loaded.instance)
    }

    fn follow(&mut self, direction: Direction, session: &mut Session) -> Result<(), String> {
        match direction {
            Direction::Repeat(movement, count) => {
                return (0..count).try_for_each(|_| self.go(movement, session));
            }
            Direction::NextStagnation => {
                return self.run_until_more(|tally| tally.stagnation_resets, session);
            }
            Direction::NextImprovement => return self.run_until_more(|tally| tally.improvements, session),
            Direction::Adjust(adjustment) => {
                if let Adjustment::Set(name, value) = adjustment {
                    ensure_fit(name, value, session.instance().problem())?;
                }
                session.adjust(adjustment);
            }
            Direction::Compare => session.toggle_compare(),
            Direction::Against(rival) => session.compare_with(session.config().switched_to(rival)),
            Direction::OtherSide => session.focus_other_side(),
        }
        if let Some(Goal::Rival { target, .. }) = session.goal() {
            self.allowance.spend(target, 0)?;
        }
        self.arrive(session)
    }

    fn run_until_more(&mut self, count: fn(&Tally) -> u64, session: &mut Session) -> Result<(), String> {
        let before = count(session.tally());
        while count(session.tally()) == before {
            self.go(Move::NextIteration, session)?;
        }
        Ok(())
    }

    fn go(&mut self, movement: Move, session: &mut Session) -> Result<(), String> {
        if let Move::To(target) = movement {
            self.allowance.check(target.saturating_sub(session.latest()))?;
        }
        self.step(session, |session| session.begin(movement))?;
        self.arrive(session)
    }

    fn arrive(&mut self, session: &mut Session) -> Result<(), String> {
        while session.goal().is_some() {
            self.step(session, |session| session.work(1))?;
        }
        Ok(())
    }

    fn step(&mut self, session: &mut Session, step: impl FnOnce(&mut Session)) -> Result<(), String> {
        let furthest = session.latest();
        step(session);
        self.allowance.spend(session.latest() - furthest, 1)
    }
}
