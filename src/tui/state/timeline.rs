//! The iteration axis that all charts share.

use ratatui::layout::{Position, Rect};

use crate::live::{Bucket, Series, Side, Snapshot, WINDOW};

/// How much of the run the charts cover.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Period {
    #[default]
    WholeRun,
    Recent,
}

/// The axis ends on one of these times a power of ten. They lie close, so that little of it stays empty.
const ENDS: [u64; 22] =
    [10, 11, 12, 13, 14, 16, 18, 20, 22, 25, 28, 30, 33, 36, 40, 45, 50, 55, 60, 70, 80, 90];

/// The iterations after `start`, up to and including `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Axis {
    pub start: u64,
    pub end: u64,
    period: Period,
}

impl Axis {
    pub fn of(snapshot: &Snapshot, period: Period) -> Self {
        let now = snapshot.iteration();
        if period == Period::Recent {
            return Self { start: now.saturating_sub(WINDOW), end: now.max(WINDOW), period };
        }
        // A ghost shows ahead of the run, but not so far that the run becomes a sliver.
        let ghosts = snapshot.sides.iter().filter_map(|side| side.ghost.as_ref()?.steps.last());
        let ghost_end = ghosts.map(|&(iteration, _)| iteration.min(4 * now + 400)).max().unwrap_or(0);
        // Growing in jumps keeps the picture still between them.
        Self::up_to(round_up(now.max(ghost_end).max(10), &ENDS))
    }

    pub fn up_to(end: u64) -> Self {
        Self { start: 0, end, period: Period::WholeRun }
    }

    pub fn series(self, side: &Side) -> Series {
        match self.period {
            Period::WholeRun => side.whole_run.clone(),
            Period::Recent => side.journal.recent(),
        }
    }

    /// Where `iteration` ends, on a scale from 0 to `steps`.
    pub fn position(self, iteration: u64, steps: usize) -> usize {
        let passed = u128::from(iteration.clamp(self.start, self.end) - self.start);
        (passed * steps as u128 / u128::from(self.end - self.start)) as usize
    }

    /// The iteration that one of so many steps falls in.
    pub fn iteration_at(self, step: usize, steps: usize) -> u64 {
        self.start
            + (u128::from(self.end - self.start) * (2 * step as u128 + 1)).div_ceil(2 * steps as u128) as u64
    }

    /// The step, of so many, that the middle of some iterations falls on.
    pub fn middle(self, first: u64, last: u64, steps: usize) -> usize {
        ((self.position(first - 1, steps) + self.position(last, steps)) / 2).min(steps.saturating_sub(1))
    }

    /// What happened in each of so many columns. Nothing falls between two.
    pub fn columns(self, series: &Series, count: usize) -> Vec<Option<Bucket>> {
        let mut columns = vec![None::<Bucket>; count];
        for (first, last, &bucket) in series.spans() {
            let (from, to) = (self.position(first - 1, count), self.position(last, count));
            for column in columns.iter_mut().take(to.max(from + 1)).skip(from) {
                *column = Some(column.map_or(bucket, |earlier| earlier.followed_by(bucket)));
            }
        }
        columns
    }

    /// Round numbers to label, at most so many gaps apart.
    pub fn ticks(self, gaps: u64) -> impl Iterator<Item = u64> {
        let step = round_up((self.end - self.start).div_ceil(gaps.max(1)).max(5), &[10, 20, 25, 50]);
        (self.start.div_ceil(step)..=self.end / step).map(move |tick| tick * step)
    }
}

/// The least number that is no less than `value` and starts with one of these pairs of digits.
fn round_up(value: u64, leading: &[u64]) -> u64 {
    let candidates =
        (0..18).flat_map(|power| leading.iter().map(move |digits| digits * 10_u64.pow(power) / 10));
    candidates.filter(|&candidate| candidate >= value).min().unwrap_or(value)
}

/// The axis, and the part of the screen that it spans.
#[derive(Clone, Copy, Debug)]
pub struct Timeline {
    pub area: Rect,
    pub axis: Axis,
}

impl Timeline {
    pub fn iteration_at(self, position: Position) -> Option<u64> {
        let column = || usize::from(position.x - self.area.x);
        self.area.contains(position).then(|| self.axis.iteration_at(column(), self.area.width.into()))
    }
}
