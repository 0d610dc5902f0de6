//! What the solver thread can be told.

use super::{Playback, Session};
use crate::qap::Instance;
use crate::search::{Algorithm, Reinforcement, Settings};

pub enum Command {
    TogglePause,
    Faster,
    Slower,
    /// Pauses, and goes somewhere in the run.
    Move(Move),
    /// Gives up a long move, and stays where it had got to.
    Cancel,
    /// Changes the side in focus, from the next iteration on.
    Adjust(Adjustment),
    ToggleCompare,
    FocusOtherSide,
    /// Starts again with the present settings.
    Restart {
        instance: Instance,
        seed: u64,
    },
    /// Replaces the whole session, as a lesson does.
    Present(Box<Session>, Playback),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    NextIteration,
    PreviousIteration,
    NextDecision,
    PreviousDecision,
    NextPhase,
    PreviousPhase,
    NextReset,
    PreviousReset,
    To(u64),
    /// The furthest point that this run has reached.
    Latest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Adjustment {
    SwitchAlgorithm,
    SetAlgorithm(Algorithm),
    RaiseR,
    LowerR,
    /// `None` lets R follow the algorithm again.
    SetR(Option<Reinforcement>),
}

impl Adjustment {
    pub(super) fn applied_to(self, mut settings: Settings, size: usize) -> Settings {
        let now = settings.best_deposit(size);
        let fixed = |value: u32| Some(Reinforcement::Fixed(value.clamp(1, Reinforcement::MAX)));
        match self {
            Self::SwitchAlgorithm => settings.algorithm = settings.algorithm.next(),
            Self::SetAlgorithm(algorithm) => settings.algorithm = algorithm,
            Self::RaiseR => settings.reinforcement = fixed(now + 1),
            Self::LowerR => settings.reinforcement = fixed(now - 1),
            Self::SetR(reinforcement) => settings.reinforcement = reinforcement,
        }
        settings
    }
}
