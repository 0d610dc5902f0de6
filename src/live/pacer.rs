//! Keeps a [`Player`] to its pace, and says when the screen should hear of it.
//!
//! It has no clock. Its host tells it `now`, the time since the start.

use std::time::Duration;

use super::{Command, Player, Snapshot};

/// The least time between snapshots while running.
const FRAME: Duration = Duration::from_millis(33);
/// A move that ends within this time never shows its progress, and an iteration is never cut short.
pub const PATIENCE: Duration = Duration::from_millis(100);

pub struct Pacer {
    pub player: Player,
    next_iteration: Duration,
    /// When the screen should be told, if there is anything to tell.
    next_snapshot: Option<Duration>,
    meter: RateMeter,
}

impl Pacer {
    pub fn new(player: Player) -> Self {
        let start = Duration::ZERO;
        Self { player, next_iteration: start, next_snapshot: Some(start), meter: RateMeter::since(start) }
    }

    /// When there is next work to do, or a snapshot due. `None` if only a command can bring either.
    pub fn next_wake(&self) -> Option<Duration> {
        let next_work = match (self.player.is_busy(), self.player.playback().paused) {
            (true, _) => Some(Duration::ZERO),
            (false, false) => Some(self.next_iteration),
            (false, true) => None,
        };
        next_work.into_iter().chain(self.next_snapshot).min()
    }

    pub fn handle(&mut self, command: Command, now: Duration) {
        let was = self.player.playback();
        self.player.handle(command);
        if self.player.playback() != was {
            (self.next_iteration, self.meter) = (now, RateMeter::since(now));
        }
        self.next_snapshot = Some(if self.player.is_busy() { now + PATIENCE } else { now });
    }

    /// About a millisecond of iterations, or one.
    pub fn work(&mut self, now: Duration) {
        let batch = self.player.batch_length();
        if self.player.is_busy() {
            self.player.work(batch);
            self.next_snapshot.get_or_insert(now + FRAME);
            if !self.player.is_busy() {
                self.next_snapshot = Some(now);
            }
            return;
        }
        let period = self.player.playback().pace.period();
        // Time lost to a slow machine or a suspension is not made up for.
        self.next_iteration = self.next_iteration.max(now.saturating_sub(FRAME));
        for _ in 0..batch {
            if self.player.playback().paused || self.next_iteration > now {
                break;
            }
            self.player.play();
            self.next_iteration += period;
            self.meter.iterations += 1;
            self.next_snapshot.get_or_insert(now + FRAME.saturating_sub(period));
        }
    }

    pub fn snapshot_if_due(&mut self, now: Duration) -> Option<Snapshot> {
        self.next_snapshot.take_if(|due| *due <= now)?;
        let rate = self.meter.read(now).filter(|_| !self.player.playback().paused);
        Some(Snapshot { rate, ..self.player.snapshot() })
    }
}

/// Measures the iterations a second.
struct RateMeter {
    since: Duration,
    iterations: u64,
    rate: Option<f64>,
}

impl RateMeter {
    fn since(since: Duration) -> Self {
        Self { since, iterations: 0, rate: None }
    }

    fn read(&mut self, now: Duration) -> Option<f64> {
        let seconds = (now - self.since).as_secs_f64();
        if seconds >= 0.5 {
            *self = Self { rate: Some(self.iterations as f64 / seconds), ..Self::since(now) };
        }
        self.rate
    }
}
