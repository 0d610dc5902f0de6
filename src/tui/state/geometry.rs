//! Where things came out in the last frame, for clicks and scrolling.

use ratatui::layout::Rect;

use super::{CellGrid, Timeline, Viewport};
use crate::lesson::View;

#[derive(Clone, Default)]
pub struct Geometry {
    pub timeline: Option<Timeline>,
    pub heatmap: Option<CellGrid>,
    /// The maps of a tour: one, or one for each side.
    pub maps: Vec<Viewport>,
    pub tabs: Vec<(Rect, View)>,
    /// The choices of a lesson's question, each with its place in the list.
    pub choices: Vec<(Rect, usize)>,
    /// How many lines of the help did not fit.
    pub help_overflow: usize,
}
