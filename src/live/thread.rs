//! The solver thread: obeys commands, keeps the pace, and sends snapshots.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender, bounded};

use super::{Command, Goal, Pace, Playback, Session, Snapshot};
use crate::search::batch_length;

/// The least time between snapshots while running.
const FRAME: Duration = Duration::from_millis(33);
/// A move that ends within this time never shows its progress.
const PATIENCE: Duration = Duration::from_millis(100);
const COMMANDS_WAITING: usize = 256;

/// The screen's end of the two channels.
pub struct SolverThread {
    commands: Sender<Command>,
    snapshots: Receiver<Snapshot>,
}

impl SolverThread {
    pub fn spawn(session: Session, playback: Playback) -> std::io::Result<Self> {
        let (commands, inbox) = bounded(COMMANDS_WAITING);
        let (outbox, snapshots) = bounded(1);
        let now = Instant::now();
        let driver = Driver {
            session,
            playback,
            inbox,
            outbox,
            unread: snapshots.clone(),
            postponed: VecDeque::new(),
            next_iteration: now,
            next_snapshot: Some(now),
            meter: Meter { since: now, iterations: 0, rate: None },
        };
        std::thread::Builder::new().name("solver".into()).spawn(|| driver.run())?;
        Ok(Self { commands, snapshots })
    }

    /// Never waits. A solver that is hundreds of keys behind does without this one.
    pub fn send(&self, command: Command) {
        _ = self.commands.try_send(command);
    }

    /// Disconnects only if the solver has panicked.
    pub fn snapshots(&self) -> &Receiver<Snapshot> {
        &self.snapshots
    }

    /// Ends the thread and returns its last word, unless it is deep in a slow iteration.
    pub fn stop(self) -> Option<Snapshot> {
        drop(self.commands);
        let deadline = Instant::now() + Duration::from_millis(500);
        std::iter::from_fn(|| self.snapshots.recv_deadline(deadline).ok()).last()
    }
}

struct Driver {
    session: Session,
    playback: Playback,
    inbox: Receiver<Command>,
    outbox: Sender<Snapshot>,
    /// The other end of `outbox`, to take back a snapshot that has gone stale.
    unread: Receiver<Snapshot>,
    /// Commands that came during a long move, and apply where it ends.
    postponed: VecDeque<Command>,
    next_iteration: Instant,
    /// When the screen should be told, if there is anything to tell.
    next_snapshot: Option<Instant>,
    meter: Meter,
}

impl Driver {
    fn run(mut self) {
        loop {
            let wake = self.next_work().into_iter().chain(self.next_snapshot).min();
            let received = match wake {
                Some(wake) => self.inbox.recv_deadline(wake),
                None => self.inbox.recv().or(Err(RecvTimeoutError::Disconnected)),
            };
            match received {
                Ok(command) => self.handle(command),
                Err(RecvTimeoutError::Timeout) => self.work(),
                Err(RecvTimeoutError::Disconnected) => return self.finish(),
            }
            // Every waiting key is obeyed before the screen is told, so a held key builds no backlog.
            if self.inbox.is_empty() && self.next_snapshot.is_some_and(|due| due <= Instant::now()) {
                self.publish();
            }
        }
    }

    fn next_work(&self) -> Option<Instant> {
        match (self.session.goal(), self.playback.paused) {
            (Some(_), _) => Some(Instant::now()),
            (None, false) => Some(self.next_iteration),
            (None, true) => None,
        }
    }

    fn handle(&mut self, command: Command) {
        crate::fault::inject("solver");
        let goal = self.session.goal();
        let was = self.playback;
        match command {
            Command::Faster => self.playback.pace = was.pace.faster(),
            Command::Slower => self.playback.pace = was.pace.slower(),
            Command::Cancel | Command::TogglePause if goal.is_some() => {
                self.postponed.clear();
                self.session.cancel();
                self.playback.paused = true;
            }
            Command::Cancel => {}
            Command::TogglePause => self.playback.paused ^= true,
            Command::Restart { instance, seed } => {
                self.postponed.clear();
                self.session.restart(instance, seed);
                self.playback.pause_at = None;
            }
            Command::Present(session, playback) => {
                self.postponed.clear();
                (self.session, self.playback) = (*session, playback);
            }
            Command::Adjust(adjustment) if goal == Some(Goal::NextReset) => self.session.adjust(adjustment),
            _ if goal.is_some() => {
                self.postponed.extend((self.postponed.len() < COMMANDS_WAITING).then_some(command));
            }
            Command::Adjust(adjustment) => self.session.adjust(adjustment),
            Command::Move(movement) => {
                self.playback.paused = true;
                self.session.begin(movement);
            }
            Command::ToggleCompare => self.session.toggle_compare(),
            Command::FocusOtherSide => self.session.focus_other_side(),
        }
        let now = Instant::now();
        if self.playback != was {
            self.next_iteration = now;
            self.meter = Meter { since: now, iterations: 0, rate: None };
        }
        self.next_snapshot = Some(if self.session.goal().is_some() { now + PATIENCE } else { now });
    }

    /// About a millisecond of iterations, or one.
    fn work(&mut self) {
        let batch = batch_length(self.session.instance().size());
        let now = Instant::now();
        if self.session.goal().is_some() {
            self.session.work(batch);
            self.next_snapshot.get_or_insert(now + FRAME);
            if self.session.goal().is_none() {
                self.next_snapshot = Some(now);
                std::mem::take(&mut self.postponed).into_iter().for_each(|command| self.handle(command));
            }
            return;
        }
        let period = match self.playback.pace {
            Pace::PerSecond(iterations) => Duration::from_secs(1) / iterations.get(),
            Pace::Unlimited => Duration::ZERO,
        };
        // Time lost to a slow machine or a suspension is not made up for.
        self.next_iteration = self.next_iteration.max(now.checked_sub(FRAME).unwrap_or(now));
        for _ in 0..batch {
            if self.playback.paused || self.next_iteration > now {
                break;
            }
            self.session.advance();
            self.next_iteration += period;
            self.meter.iterations += 1;
            self.playback.paused = self.playback.pause_at.is_some_and(|end| end == self.session.completed());
            self.next_snapshot.get_or_insert(now + FRAME.saturating_sub(period));
        }
    }

    fn publish(&mut self) {
        let rate = self.meter.read().filter(|_| !self.playback.paused);
        let snapshot = Snapshot { rate, ..self.session.snapshot(self.playback) };
        _ = self.unread.try_recv();
        _ = self.outbox.try_send(snapshot);
        self.next_snapshot = None;
    }

    /// A short move is completed, so that keys typed just before quitting count.
    fn finish(mut self) {
        let deadline = Instant::now() + PATIENCE;
        while self.session.goal().is_some() && Instant::now() < deadline {
            self.work();
        }
        self.publish();
    }
}

/// Measures the iterations a second.
struct Meter {
    since: Instant,
    iterations: u64,
    rate: Option<f64>,
}

impl Meter {
    fn read(&mut self) -> Option<f64> {
        let seconds = self.since.elapsed().as_secs_f64();
        if seconds >= 0.5 {
            *self =
                Self { since: Instant::now(), iterations: 0, rate: Some(self.iterations as f64 / seconds) };
        }
        self.rate
    }
}
