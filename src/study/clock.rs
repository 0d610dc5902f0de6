//! Two ways to time a run.

use std::time::{Duration, Instant};

#[derive(Clone, Copy, Debug, Default)]
pub enum Clock {
    /// The time that the user waits.
    #[default]
    Wall,
    /// The time that this thread computes, so that other programs take nothing from its budget.
    Processor,
}

#[derive(Clone, Copy)]
pub struct Stopwatch {
    started: Instant,
    /// `None` if the wall clock is the one that counts.
    processor_at_start: Option<Duration>,
    /// How far the processor's clock had fallen behind the wall's when it was last read.
    lag: Duration,
}

impl Stopwatch {
    pub fn start(clock: Clock) -> Self {
        let processor_at_start = match clock {
            Clock::Wall => None,
            Clock::Processor => thread_time(),
        };
        Self { started: Instant::now(), processor_at_start, lag: Duration::ZERO }
    }

    pub fn elapsed(&self) -> Duration {
        let computed = self.processor_at_start.and_then(|start| Some(thread_time()?.saturating_sub(start)));
        computed.unwrap_or_else(|| self.started.elapsed())
    }

    /// The processor's clock is slow to read, and never gains on the wall's. So ask the wall first.
    pub fn has_reached(&mut self, limit: Duration) -> bool {
        let waited = self.started.elapsed();
        if waited.saturating_sub(self.lag) < limit {
            return false;
        }
        let elapsed = self.elapsed();
        self.lag = waited.saturating_sub(elapsed);
        elapsed >= limit
    }
}

#[cfg(any(target_os = "linux", target_os = "macos"))]
fn thread_time() -> Option<Duration> {
    rustix::time::clock_gettime(rustix::time::ClockId::ThreadCPUTime).try_into().ok()
}

/// Windows counts a thread's time in ticks longer than a small run, so the wall clock stands in.
#[cfg(not(any(target_os = "linux", target_os = "macos")))]
fn thread_time() -> Option<Duration> {
    None
}

#[cfg(all(test, any(target_os = "linux", target_os = "macos")))]
mod tests {
    use super::*;

    #[test]
    fn waiting_spends_none_of_the_processors_time() {
        let nap = Duration::from_millis(100);
        let mut stopwatches = [Clock::Wall, Clock::Processor].map(Stopwatch::start);
        std::thread::sleep(nap);
        assert_eq!(stopwatches.each_mut().map(|stopwatch| stopwatch.has_reached(nap)), [true, false]);
    }
}
