//! The solver thread: commands go in over one channel, and snapshots come out over another.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender, bounded, unbounded};

use crate::live::{Command, PATIENCE, Pacer, Player, Snapshot};
use crate::search::Interrupt;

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
    urgent: UrgentCommands,
    /// Holds the latest snapshot only. It disconnects if the solver has panicked.
    pub snapshots: Receiver<Snapshot>,
}

impl SolverThread {
    pub fn spawn(mut player: Player) -> std::io::Result<Self> {
        let ((commands, inbox), (outbox, snapshots)) = (unbounded(), bounded(1));
        let thread = Self { commands, urgent: UrgentCommands::default(), snapshots };
        player.set_interrupt(thread.urgent.clone().interrupt());
        let (urgent, unread) = (thread.urgent.clone(), thread.snapshots.clone());
        let publish = move |snapshot| {
            // A snapshot that is still unread is out of date.
            _ = unread.try_recv();
            _ = outbox.try_send(snapshot);
        };
        let solve = move || solve(Pacer::new(player), &inbox, &urgent, publish);
        std::thread::Builder::new().name("solver".into()).spawn(solve)?;
        Ok(thread)
    }

    pub fn send(&self, command: Command) {
        if command.is_urgent() {
            self.urgent.times().push_back(Instant::now());
        }
        _ = self.commands.send(command);
    }

    /// Ends the thread and returns its last snapshot. A slow iteration is cut short.
    pub fn stop(self) -> Option<Snapshot> {
        self.urgent.times().push_back(Instant::now());
        drop(self.commands);
        let deadline = Instant::now() + Duration::from_millis(500);
        std::iter::from_fn(|| self.snapshots.recv_deadline(deadline).ok()).last()
    }
}

fn solve(mut pacer: Pacer, inbox: &Receiver<Command>, urgent: &UrgentCommands, publish: impl Fn(Snapshot)) {
    let start = Instant::now();
    loop {
        let received = match pacer.next_wake() {
            Some(wake) => inbox.recv_deadline(start + wake),
            None => inbox.recv().or(Err(RecvTimeoutError::Disconnected)),
        };
        match received {
            Ok(command) => {
                crate::fault::inject("solver");
                if command.is_urgent() {
                    urgent.times().pop_front();
                }
                pacer.handle(command, start.elapsed());
            }
            Err(RecvTimeoutError::Timeout) => pacer.work(start.elapsed()),
            Err(RecvTimeoutError::Disconnected) => break,
        }
        // Every waiting key is handled before the screen is told, so a held key builds no backlog.
        if inbox.is_empty()
            && let Some(snapshot) = pacer.snapshot_if_due(start.elapsed())
        {
            publish(snapshot);
        }
    }
    // A short move is completed, so that keys typed just before quitting count.
    let deadline = start.elapsed() + PATIENCE;
    while pacer.player.is_busy() && start.elapsed() < deadline {
        pacer.work(start.elapsed());
    }
    pacer.player.finish();
    publish(pacer.player.snapshot());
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
        let solver = SolverThread::spawn(Player::new(session, Playback::PAUSED)).unwrap();
        solver.send(Command::Move(Move::To(u64::MAX)));
        let under_way = solver.snapshots.iter().find(|snapshot| snapshot.goal.is_some()).unwrap();
        solver.send(Command::Cancel);
        let stopped = solver.snapshots.iter().find(|snapshot| snapshot.goal.is_none()).unwrap();
        assert!(stopped.playback.paused && stopped.completed() >= under_way.completed());
    }
}
