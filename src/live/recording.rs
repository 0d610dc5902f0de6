//! A run in a file: its instance, seed and plan, and enough to prove that a replay is the same run.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::track::{Frontier, Track};
use super::{Move, Schedule, Session, Snapshot};
use crate::hash::fnv1a;
use crate::qap::{Instance, InstanceError, Parts};
use crate::search::Iteration;

const FORMAT: &str = "fant-recording";
const VERSION: u64 = 1;

#[derive(Debug, thiserror::Error)]
pub enum RecordingError {
    #[error("this is not a fant recording; make one with --record FILE or the s key")]
    NotARecording,
    #[error(
        "this recording has format version {0}, and this fant reads version {VERSION}; install a newer fant"
    )]
    Version(u64),
    #[error("the recording is damaged: {0}")]
    Damaged(String),
    #[error("the recording is damaged")]
    Instance(#[from] InstanceError),
    #[error("the replay diverges: after {0} iterations it is not the run that was recorded")]
    Diverges(u64),
}

impl From<serde_json::Error> for RecordingError {
    fn from(error: serde_json::Error) -> Self {
        Self::Damaged(error.to_string())
    }
}

/// All that any version is sure to have.
#[derive(Deserialize)]
struct Heading {
    format: String,
    version: u64,
}

#[derive(Serialize, Deserialize)]
struct File {
    format: String,
    version: u64,
    checksum: u64,
    run: Box<RawValue>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Recording {
    seed: u64,
    /// The iteration that was on screen.
    position: u64,
    sides: Vec<RecordedSide>,
    instance: Parts,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct RecordedSide {
    plan: Schedule,
    end: Frontier,
}

/// White space is left out, so that other line ends or indentation do no harm.
fn checksum(run: &RawValue) -> u64 {
    fnv1a(run.get().bytes().filter(|byte| !byte.is_ascii_whitespace()))
}

impl Recording {
    pub fn of(snapshot: &Snapshot) -> Self {
        let sides =
            snapshot.sides.iter().map(|side| RecordedSide { plan: side.plan.clone(), end: side.frontier });
        let instance = snapshot.instance.parts().clone();
        Self { seed: snapshot.seed, position: snapshot.completed(), sides: sides.collect(), instance }
    }

    pub fn to_text(&self) -> serde_json::Result<String> {
        let run = serde_json::value::to_raw_value(self)?;
        let file = File { format: FORMAT.into(), version: VERSION, checksum: checksum(&run), run };
        Ok(serde_json::to_string(&file)? + "\n")
    }

    pub fn from_text(text: &str) -> Result<Self, RecordingError> {
        if !text.contains(FORMAT) {
            return Err(RecordingError::NotARecording);
        }
        match serde_json::from_str(text)? {
            Heading { format, .. } if format != FORMAT => return Err(RecordingError::NotARecording),
            Heading { version, .. } if version != VERSION => return Err(RecordingError::Version(version)),
            Heading { .. } => {}
        }
        let file: File = serde_json::from_str(text)?;
        if checksum(&file.run) != file.checksum {
            return Err(RecordingError::Damaged("its checksum does not match its contents".into()));
        }
        let recording: Self = serde_json::from_str(file.run.get())?;
        let is_sound = |side: &RecordedSide| {
            side.plan.fits(side.end.iterations) && recording.position <= side.end.iterations
        };
        if !matches!(recording.sides.len(), 1 | 2) || !recording.sides.iter().all(is_sound) {
            return Err(RecordingError::Damaged("its changes and iterations contradict each other".into()));
        }
        Ok(recording)
    }

    pub fn instance(&self) -> Result<Instance, RecordingError> {
        Ok(Instance::from_parts(self.instance.clone())?)
    }

    /// How many iterations a replay runs, over all sides.
    pub fn iterations(&self) -> u64 {
        self.sides.iter().fold(0, |sum, side| sum.saturating_add(side.end.iterations))
    }

    /// Runs it all again and checks that it ends as it did. `watch` is told the side, each
    /// iteration, and the share of pheromone on the best.
    pub fn replay<E: From<RecordingError>>(
        self,
        mut watch: impl FnMut(usize, &Iteration, f64) -> Result<(), E>,
    ) -> Result<Session, E> {
        let instance = self.instance()?;
        let mut tracks = Vec::new();
        for (side, RecordedSide { plan, end }) in self.sides.into_iter().enumerate() {
            let mut track = Track::new(&instance, self.seed, plan);
            while track.iteration() < end.iterations {
                watch(side, &track.step(), track.share_on_best())?;
            }
            if track.frontier() != end {
                return Err(RecordingError::Diverges(end.iterations).into());
            }
            tracks.push(track);
        }
        let mut session = Session::of_tracks(instance, self.seed, tracks);
        session.go(Move::To(self.position));
        Ok(session)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::live::{Adjustment, Playback};
    use crate::qap::testing::seeded;
    use crate::search::Settings;

    fn recording() -> Recording {
        let mut session = Session::new(Instance::built_in("bakery").unwrap(), 3, Settings::default());
        session.go(Move::To(40));
        session.adjust(Adjustment::SwitchAlgorithm);
        session.go(Move::To(90));
        Recording::of(&session.snapshot(Playback::PAUSED))
    }

    fn open(text: &str) -> Result<Session, RecordingError> {
        Recording::from_text(text)?.replay(|_, _, _| Ok(()))
    }

    #[test]
    fn each_kind_of_fault_is_named() {
        let text = recording().to_text().unwrap();
        let other_run = Recording { seed: 4, ..recording() }.to_text().unwrap();
        assert!(matches!(open(&other_run), Err(RecordingError::Diverges(90))));
        assert!(matches!(open(&text.replace("\"seed\":3", "\"seed\":4")), Err(RecordingError::Damaged(_))));
        assert!(matches!(open(&text[..text.len() / 2]), Err(RecordingError::Damaged(_))));
        assert!(matches!(
            open(&text.replace("\"version\":1", "\"version\":2")),
            Err(RecordingError::Version(2))
        ));
        assert!(matches!(open("6\n0 1 2"), Err(RecordingError::NotARecording)));
        let no_sides = Recording { sides: Vec::new(), ..recording() }.to_text().unwrap();
        assert!(matches!(open(&no_sides), Err(RecordingError::Damaged(_))));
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
        fn no_contents_make_a_replay_panic(at: prop::sample::Index, inserted in "[0-9,\\-\\[\\]]{0,2}") {
            let mut run = serde_json::to_string(&recording()).unwrap();
            let at = at.index(run.len());
            run.replace_range(at..=at, &inserted);
            if let Ok(run) = RawValue::from_string(run) {
                let file = File { format: FORMAT.into(), version: VERSION, checksum: checksum(&run), run };
                if let Ok(session) = open(&serde_json::to_string(&file).unwrap()) {
                    prop_assert_eq!(session.snapshot(Playback::PAUSED).latest(), 90);
                }
            }
        }
    }
}
