//! A run in a file: its instance, seed and plan, and enough to prove that a replay is the same run.

mod file;

use file::VERSION;

use super::side::Frontier;
use super::track::Track;
use super::{Move, Schedule, Session};
use crate::problem::{Instance, InstanceError, Recipe};
use crate::search::{Family, Gauges, Interrupt, Iteration};

#[derive(Debug, thiserror::Error)]
pub enum RecordingError {
    #[error("this is not a fant recording; make one with --record FILE or the s key")]
    NotARecording,
    #[error(
        "this recording has format version {0}, and this fant reads up to version {VERSION}; install a newer fant"
    )]
    Version(u64),
    #[error("the recording is damaged: {0}")]
    Damaged(String),
    #[error("the recording is damaged")]
    Instance(#[from] InstanceError),
    #[error("the replay diverges: after {0} iterations it is not the run that was recorded")]
    Diverges(u64),
    #[error("interrupted")]
    Interrupted,
}

impl From<serde_json::Error> for RecordingError {
    fn from(error: serde_json::Error) -> Self {
        Self::Damaged(error.to_string())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Recording {
    pub(super) recipe: Recipe,
    pub(super) seed: u64,
    /// The iteration that was on screen.
    pub(super) position: u64,
    pub(super) sides: Vec<(Schedule, Frontier)>,
}

impl Recording {
    pub fn instance(&self) -> Instance {
        self.recipe.instance()
    }

    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// How many iterations a replay runs, over all sides.
    pub fn iterations(&self) -> u64 {
        self.sides.iter().fold(0, |sum, (_, end)| sum.saturating_add(end.iterations))
    }

    /// The families of the algorithms that side A runs.
    pub fn families(&self) -> Vec<&'static Family> {
        let Schedule { first, changes } = &self.sides[0].0;
        let configs = changes.iter().map(|change| &change.config).chain([first]);
        configs.map(|config| config.algorithm.family).collect()
    }

    /// Whether the user has put anything into it: an iteration, or a city.
    pub fn has_work(&self) -> bool {
        self.iterations() > 0 || self.recipe.is_drawn()
    }

    /// Whether every iteration of `other` is one of this recording's too, and so is its map, if that was edited.
    pub fn contains(&self, other: &Self) -> bool {
        if !self.recipe.is_same_problem(&other.recipe) {
            return other.iterations() == 0 && !other.recipe.was_ever_drawn();
        }
        let has = |(schedule, end): &(Schedule, Frontier)| {
            let goes_through = |(own, own_end): &(Schedule, Frontier)| {
                own_end.iterations >= end.iterations
                    && own.agrees_with(schedule, end.iterations, self.recipe.size())
            };
            end.iterations == 0 || (self.seed == other.seed && self.sides.iter().any(goes_through))
        };
        other.sides.iter().all(has)
    }

    /// Whether it contains `earlier`, or that is only its own map some clicks ago.
    pub fn goes_on_from(&self, earlier: &Self) -> bool {
        (earlier.iterations() == 0 && self.recipe.is_same_drawing(&earlier.recipe)) || self.contains(earlier)
    }

    /// Runs it all again and checks that it ends as it did. `watch` is told the side, each
    /// iteration, and its gauges.
    pub fn replay(
        self,
        interrupt: &Interrupt,
        mut watch: impl FnMut(usize, &Iteration, Gauges),
    ) -> Result<Session, RecordingError> {
        let (instance, mut tracks) = (self.instance(), Vec::new());
        for (side, (schedule, end)) in self.sides.into_iter().enumerate() {
            let mut track = Track::new(&instance, self.seed, schedule);
            while track.iteration() < end.iterations {
                track.prepare(interrupt);
                if interrupt.fires() {
                    return Err(RecordingError::Interrupted);
                }
                let (iteration, gauges) = track.step();
                watch(side, &iteration, gauges);
            }
            if track.frontier() != end {
                return Err(RecordingError::Diverges(end.iterations));
            }
            tracks.push(track);
        }
        let mut session = Session::of_tracks(instance, self.seed, tracks);
        session.go(Move::To(self.position));
        Ok(session)
    }
}

impl Session {
    pub(super) fn recording(&self) -> Recording {
        let sides = self.tracks.iter().map(|track| (track.schedule().clone(), track.frontier())).collect();
        Recording { recipe: self.recipe().clone(), seed: self.seed(), position: self.completed(), sides }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use serde_json::value::RawValue;

    use super::*;
    use crate::live::{Adjustment, Playback};
    use crate::problem::Point;
    use crate::problem::testing::seeded;
    use crate::problem::tsp::{Cities, Measure, Positions, Surface};
    use crate::search::tests::config_on;

    fn recording() -> Recording {
        recording_of("fant")
    }

    fn recording_of(settings: &str) -> Recording {
        recording_on("bakery", settings)
    }

    fn recording_on(instance: &str, settings: &str) -> Recording {
        let instance = Instance::built_in(instance).unwrap();
        let mut session = Session::new(instance.clone(), 3, config_on(instance.problem(), settings));
        session.go(Move::To(40));
        session.adjust(Adjustment::SwitchAlgorithm);
        session.go(Move::To(90));
        Recording::of(&session.snapshot(Playback::PAUSED))
    }

    fn open(text: &str) -> Result<Session, RecordingError> {
        Recording::from_text(text)?.replay(&Interrupt::default(), |_, _, _| {})
    }

    #[test]
    fn each_kind_of_fault_is_named() {
        let text = recording().to_text().unwrap();
        let other_run = Recording { seed: 4, ..recording() }.to_text().unwrap();
        assert!(matches!(open(&other_run), Err(RecordingError::Diverges(90))));
        assert!(matches!(open(&text.replace("\"seed\":3", "\"seed\":4")), Err(RecordingError::Damaged(_))));
        assert!(matches!(open(&text[..text.len() / 2]), Err(RecordingError::Damaged(_))));
        assert!(matches!(
            open(&text.replace("\"version\":1", "\"version\":4")),
            Err(RecordingError::Version(4))
        ));
        assert!(matches!(open("6\n0 1 2"), Err(RecordingError::NotARecording)));
        let no_sides = Recording { sides: Vec::new(), ..recording() }.to_text().unwrap();
        assert!(matches!(open(&no_sides), Err(RecordingError::Damaged(_))));
    }

    #[test]
    fn only_what_a_release_lacked_needs_a_later_version() {
        for (instance, settings, version) in [
            ("bakery", "pfant R=2n screening=literal ants=3 q0=0.5", 1),
            ("bakery", "fant local-search=taboo", 2),
            ("bakery", "as evaporation=0 ranks=2", 2),
            ("bakery", "ras ranks=2 xi=1", 3),
            ("towns", "fant local-search=none", 3),
            ("europe", "acs candidates=5 local-search=3-opt ants=2", 3),
        ] {
            let text = recording_on(instance, settings).to_text().unwrap();
            assert!(text.contains(&format!("\"version\":{version},")), "{text}");
            assert_eq!(open(&text).unwrap().latest(), 90);
        }
    }

    #[test]
    fn a_released_recording_is_written_again_byte_for_byte() {
        for text in [
            include_str!("../../../tests/stored/recording-v1.fant"),
            include_str!("../../../tests/stored/recording-v3.fant"),
        ] {
            let again = Recording::of(&open(text).unwrap().snapshot(Playback::PAUSED));
            assert_eq!(again.to_text().unwrap().trim_end(), text.trim_end());
        }
    }

    #[test]
    fn a_measure_is_stored_only_where_the_distances_do_not_show_it() {
        assert!(!recording_on("towns", "as").to_text().unwrap().contains("measure"));
        // These three lie at the corners of a 3-4-5 triangle, so nothing shows that distances are rounded.
        let points = [(0.0, 0.0), (3.0, 0.0), (0.0, 4.0)].map(|(x, y)| Point { x, y }).into();
        let triangle = Cities {
            distance: vec![0, 3, 4, 3, 0, 5, 4, 5, 0].try_into().unwrap(),
            positions: Some(Positions { surface: Surface::Plane, points }),
            measure: Some(Measure::WholeEuclidean),
            ..Cities::default()
        };
        let triangle = Instance::from_cities(triangle).unwrap();
        let session = Session::new(triangle.clone(), 1, config_on(triangle.problem(), "as"));
        assert_eq!(open(&session.recording().to_text().unwrap()).unwrap().instance(), &triangle);
    }

    #[test]
    fn indentation_and_line_ends_do_no_harm() {
        let text = recording().to_text().unwrap().replace(",\"", ",\r\n  \"");
        assert_eq!(Recording::from_text(&text).unwrap(), recording());
    }

    proptest! {
        #![proptest_config(seeded(400))]

        #[test]
        fn a_changed_byte_is_refused_or_changes_nothing(at: prop::sample::Index, byte: u8) {
            let mut bytes = recording().to_text().unwrap().into_bytes();
            *at.get_mut(&mut bytes) = byte;
            if let Ok(read) = Recording::from_text(&String::from_utf8_lossy(&bytes)) {
                prop_assert_eq!(read, recording());
            }
        }

        /// With a fresh checksum the damage gets past the first check, to the ones behind it.
        #[test]
        fn no_contents_make_a_replay_panic(at: prop::sample::Index, inserted in "[0-9,\\-\\[\\]]{0,2}", is_tour: bool) {
            let text = recording_on(if is_tour { "towns" } else { "bakery" }, "mmas ants=2 floor=0.25").to_text().unwrap();
            let mut run = text.split_once("\"run\":").unwrap().1.strip_suffix("}\n").unwrap().to_string();
            let at = at.index(run.len());
            run.replace_range(at..=at, &inserted);
            if let Ok(run) = RawValue::from_string(run)
                && let Ok(session) = open(&file::wrap(run, VERSION).unwrap())
            {
                prop_assert_eq!(session.latest(), 90);
            }
        }
    }
}
