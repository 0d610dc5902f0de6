//! How fast a run is shown.

use std::cmp::Reverse;
use std::num::NonZeroU32;
use std::str::FromStr;
use std::time::Duration;

/// From the slowest up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pace {
    /// Slow enough to follow the ants round a map.
    SecondsEach(Reverse<u32>),
    PerSecond(NonZeroU32),
    Unlimited,
}

const SLOW_NOTCHES: [Pace; 2] = [Pace::SecondsEach(Reverse(5)), Pace::SecondsEach(Reverse(2))];
const NOTCHES: [u32; 11] = [1, 2, 5, 10, 20, 50, 100, 300, 1000, 3000, 10_000];

impl Pace {
    /// Slow enough to follow, and fast enough for tai20a to stagnate within about ten seconds.
    pub const DEFAULT: Self = Self::per_second(20);

    pub const fn per_second(iterations: u32) -> Self {
        Self::PerSecond(match NonZeroU32::new(iterations) {
            Some(iterations) => iterations,
            None => NonZeroU32::MIN,
        })
    }

    /// The time for one iteration.
    pub fn period(self) -> Duration {
        match self {
            Self::SecondsEach(Reverse(seconds)) => Duration::from_secs(seconds.into()),
            Self::PerSecond(iterations) => Duration::from_secs(1) / iterations.get(),
            Self::Unlimited => Duration::ZERO,
        }
    }

    fn notches() -> impl DoubleEndedIterator<Item = Self> {
        SLOW_NOTCHES.into_iter().chain(NOTCHES.map(Self::per_second))
    }

    pub fn faster(self) -> Self {
        Self::notches().find(|&notch| notch > self).unwrap_or(Self::Unlimited)
    }

    pub fn slower(self) -> Self {
        Self::notches().rfind(|&notch| notch < self).unwrap_or(self)
    }
}

impl FromStr for Pace {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text {
            "0.2" => Ok(SLOW_NOTCHES[0]),
            "0.5" => Ok(SLOW_NOTCHES[1]),
            "max" => Ok(Self::Unlimited),
            _ => text
                .parse()
                .map(Self::PerSecond)
                .or(Err("give iterations a second: 0.2, 0.5, a whole number from 1, or max")),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Playback {
    pub paused: bool,
    pub pace: Pace,
    /// Running pauses here: at the end of a recording, or at a lesson's moment.
    pub pause_at: Option<u64>,
}

impl Playback {
    pub const PAUSED: Self = Self { paused: true, pace: Pace::DEFAULT, pause_at: None };
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pace_goes_from_one_in_five_seconds_to_unlimited_and_stops_there() {
        assert_eq!(Pace::per_second(7).faster(), Pace::per_second(10));
        assert_eq!(Pace::per_second(7).slower(), Pace::per_second(5));
        assert_eq!(Pace::per_second(1).slower().slower().slower().period(), Duration::from_secs(5));
        assert_eq!("0.5".parse::<Pace>().map(Pace::faster), Ok(Pace::per_second(1)));
        assert_eq!(Pace::per_second(10_000).faster().faster(), Pace::Unlimited);
    }
}
