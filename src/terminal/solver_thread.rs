//! The solver thread: passes commands to the [`Player`], keeps the pace, and sends snapshots.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender, bounded};

use crate::live::{COMMANDS_WAITING, Command, Player, Snapshot};
use crate::search::Interrupt;

/// The least time between snapshots while running.
const FRAME: Duration = Duration::from_millis(33);
/// A move that ends within this time never shows its progress, and an iteration is never cut short.
const PATIENCE: Duration = Duration::from_millis(100);

/// When each urgent command that the solver has not yet received was sent.
#[derive(Clone, Default)]
struct UrgentCommands(Arc<Mutex<VecDeque<Instant>>>);

impl UrgentCommands {
    fn times(&self) -> MutexGuard<'_, VecDeque<Instant>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn interrupt(self) -> Interrupt {
        Interrupt::when(move || self.times().front().is_some_and(|sent| sent.elapsed() >= PATIENCE))
    }
}

/// The screen's end of the two channels.
pub struct SolverThread {
    commands: Sender<Command>,
    commands_sent: u64,
    urgent: UrgentCommands,
    snapshots: Receiver<Snapshot>,
}

impl SolverThread {
    pub fn spawn(mut player: Player) -> std::io::Result<Self> {
        let urgent = UrgentCommands::default();
        player.set_interrupt(urgent.clone().interrupt());
        let (commands, inbox) = bounded(COMMANDS_WAITING);
        let (outbox, snapshots) = bounded(1);
        let now = Instant::now();
        let driver = Driver {
            player,
            urgent: urgent.clone(),
            inbox,
            outbox,
            unread: snapshots.clone(),
            next_iteration: now,
            next_snapshot: Some(now),
            meter: RateMeter { since: now, iterations: 0, rate: None },
        };
        std::thread::Builder::new().name("solver".into()).spawn(|| driver.run())?;
        Ok(Self { commands, commands_sent: 0, urgent, snapshots })
    }

    /// Never waits. If hundreds of commands are waiting already, this one is dropped.
    pub fn send(&mut self, command: Command) {
        if self.commands.is_full() {
            return;
        }
        if command.is_urgent() {
            self.urgent.times().push_back(Instant::now());
        }
        _ = self.commands.try_send(command);
        self.commands_sent += 1;
    }

    /// Whether every command sent so far had arrived when `snapshot` was taken.
    pub fn is_up_to_date(&self, snapshot: &Snapshot) -> bool {
        snapshot.commands_handled == self.commands_sent
    }

    /// Disconnects only if the solver has panicked.
    pub fn snapshots(&self) -> &Receiver<Snapshot> {
        &self.snapshots
    }

    /// Ends the thread and returns its last snapshot. A slow iteration is cut short.
    pub fn stop(self) -> Option<Snapshot> {
        self.urgent.times().push_back(Instant::now());
        drop(self.commands);
        let deadline = Instant::now() + Duration::from_millis(500);
        std::iter::from_fn(|| self.snapshots.recv_deadline(deadline).ok()).last()
    }
}

struct Driver {
    player: Player,
    urgent: UrgentCommands,
    inbox: Receiver<Command>,
    outbox: Sender<Snapshot>,
    /// The other end of `outbox`, to take back a snapshot that has gone stale.
    unread: Receiver<Snapshot>,
    next_iteration: Instant,
    /// When the screen should be told, if there is anything to tell.
    next_snapshot: Option<Instant>,
    meter: RateMeter,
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
            // Every waiting key is handled before the screen is told, so a held key builds no backlog.
            if self.inbox.is_empty() && self.next_snapshot.is_some_and(|due| due <= Instant::now()) {
                self.publish();
            }
        }
    }

    fn next_work(&self) -> Option<Instant> {
        match (self.player.is_busy(), self.player.playback().paused) {
            (true, _) => Some(Instant::now()),
            (false, false) => Some(self.next_iteration),
            (false, true) => None,
        }
    }

    fn handle(&mut self, command: Command) {
        crate::fault::inject("solver");
        if command.is_urgent() {
            self.urgent.times().pop_front();
        }
        let was = self.player.playback();
        self.player.handle(command);
        let now = Instant::now();
        if self.player.playback() != was {
            self.next_iteration = now;
            self.meter = RateMeter { since: now, iterations: 0, rate: None };
        }
        self.next_snapshot = Some(if self.player.is_busy() { now + PATIENCE } else { now });
    }

    /// About a millisecond of iterations, or one.
    fn work(&mut self) {
        let (batch, now) = (self.player.batch_length(), Instant::now());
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
        self.next_iteration = self.next_iteration.max(now.checked_sub(FRAME).unwrap_or(now));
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

    fn publish(&mut self) {
        let rate = self.meter.read().filter(|_| !self.player.playback().paused);
        let snapshot = Snapshot { rate, ..self.player.snapshot() };
        _ = self.unread.try_recv();
        _ = self.outbox.try_send(snapshot);
        self.next_snapshot = None;
    }

    /// A short move is completed, so that keys typed just before quitting count.
    fn finish(mut self) {
        let deadline = Instant::now() + PATIENCE;
        while self.player.is_busy() && Instant::now() < deadline {
            self.work();
        }
        self.player.finish();
        self.publish();
    }
}

/// Measures the iterations a second.
struct RateMeter {
    since: Instant,
    iterations: u64,
    rate: Option<f64>,
}

impl RateMeter {
    fn read(&mut self) -> Option<f64> {
        let seconds = self.since.elapsed().as_secs_f64();
        if seconds >= 0.5 {
            *self =
                Self { since: Instant::now(), iterations: 0, rate: Some(self.iterations as f64 / seconds) };
        }
        self.rate
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::live::{Move, Playback, Session};
    use crate::problem::Instance;
    use crate::search::Config;

    #[test]
    fn a_long_move_shows_progress_and_can_be_cancelled() {
        let session = Session::new(Instance::built_in("tai20a").unwrap(), 1, Config::default());
        let mut solver = SolverThread::spawn(Player::new(session, Playback::PAUSED)).unwrap();
        solver.send(Command::Move(Move::To(u64::MAX)));
        let under_way = solver.snapshots().iter().find(|snapshot| snapshot.goal.is_some()).unwrap();
        solver.send(Command::Cancel);
        let stopped = solver.snapshots().iter().find(|snapshot| snapshot.goal.is_none()).unwrap();
        assert!(stopped.playback.paused && stopped.completed() >= under_way.completed());
    }
}
