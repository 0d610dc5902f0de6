//! What the solver thread can be told.

use super::{Adjustment, Move, Playback, Session};
use crate::problem::Instance;
use crate::problem::tsp::CityEdit;

pub enum Command {
    TogglePause,
    /// Pauses until [`Self::Release`], which resumes a run that was running.
    Hold,
    Release,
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
    /// Starts again with the present settings, and this seed or the same one.
    Restart {
        seed: Option<u64>,
    },
    /// Likewise, on another instance.
    Open(Instance),
    /// Likewise, with one city more or fewer than the instance that the user saw.
    Edit {
        edit: CityEdit,
        seen: Instance,
    },
    /// Puts up the page of a lesson.
    Present(Box<Session>, Playback),
    /// The lesson's run becomes the user's own.
    LeaveLesson,
    /// Brings back the run as it was before the last change, restart or jump to a lesson.
    Undo,
    Redo,
}

impl Command {
    pub fn replaces_the_run(&self) -> bool {
        use Command::*;
        matches!(self, Restart { .. } | Open(_) | Edit { .. } | Present(..) | Undo | Redo)
    }

    /// Whether it stops or replaces the run, and so should not wait for a slow iteration to end.
    pub fn is_urgent(&self) -> bool {
        matches!(self, Self::TogglePause | Self::Hold | Self::Cancel) || self.replaces_the_run()
    }
}
