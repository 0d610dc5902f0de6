//! How fast a run is shown.

use std::num::NonZeroU32;
use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pace {
    PerSecond(NonZeroU32),
    Unlimited,
}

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

    pub fn faster(self) -> Self {
        NOTCHES.map(Self::per_second).into_iter().find(|&notch| notch > self).unwrap_or(Self::Unlimited)
    }

    pub fn slower(self) -> Self {
        NOTCHES.map(Self::per_second).into_iter().rfind(|&notch| notch < self).unwrap_or(self)
    }
}

impl FromStr for Pace {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text {
            "max" => Ok(Self::Unlimited),
            _ => text.parse().map(Self::PerSecond).or(Err("give whole iterations a second, from 1, or max")),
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
    fn the_pace_goes_from_one_a_second_to_unlimited_and_stops_there() {
        assert_eq!(Pace::per_second(7).faster(), Pace::per_second(10));
        assert_eq!(Pace::per_second(7).slower(), Pace::per_second(5));
        assert_eq!(Pace::per_second(1).slower(), Pace::per_second(1));
        assert_eq!(Pace::per_second(10_000).faster().faster(), Pace::Unlimited);
    }
}
