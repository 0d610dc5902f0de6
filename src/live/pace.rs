//! How fast a run is shown.

use std::num::NonZeroU32;
use std::str::FromStr;
use std::time::Duration;

/// Iterations a second, above 0. The unlimited pace has infinitely many.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Pace(f64);

/// The first two are slow enough to follow the ants round a map.
const NOTCHES: [f64; 13] =
    [0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 300.0, 1000.0, 3000.0, 10_000.0];

impl Pace {
    /// Slow enough to follow, and fast enough for tai20a to stagnate within about ten seconds.
    pub const DEFAULT: Self = Self::per_second(20);
    const UNLIMITED: Self = Self(f64::INFINITY);

    /// One at least.
    pub const fn per_second(iterations: u32) -> Self {
        Self((iterations as f64).max(1.0))
    }

    /// The iterations a second, or `None` if they are unlimited.
    pub fn limit(self) -> Option<f64> {
        (self != Self::UNLIMITED).then_some(self.0)
    }

    /// The time for one iteration.
    pub fn period(self) -> Duration {
        Duration::from_secs_f64(1.0 / self.0)
    }

    pub fn faster(self) -> Self {
        NOTCHES.into_iter().find(|&notch| notch > self.0).map_or(Self::UNLIMITED, Self)
    }

    pub fn slower(self) -> Self {
        NOTCHES.into_iter().rfind(|&notch| notch < self.0).map_or(self, Self)
    }
}

impl FromStr for Pace {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text {
            "0.2" => Ok(Self(0.2)),
            "0.5" => Ok(Self(0.5)),
            "max" => Ok(Self::UNLIMITED),
            _ => text
                .parse()
                .map(|whole: NonZeroU32| Self::per_second(whole.get()))
                .or(Err("give iterations a second: 0.2, 0.5, a whole number from 1, or max")),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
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
        assert_eq!(Pace::per_second(10_000).faster().faster(), Pace::UNLIMITED);
    }
}
