//! What a file cannot say for itself.

use crate::problem::tsp::Measure;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// How to measure between coordinates.
    pub metric: Option<Metric>,
    pub pairs_once: bool,
    /// Whether a lone table of distances is a tour, and no assignment that lacks its flows.
    pub tour: bool,
}

/// An option that does not fit the instance's problem.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Misfit(pub String);

/// How the distance between two points is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Metric {
    Manhattan,
    Euclidean,
    /// Kilometres along a great circle, between latitudes and longitudes.
    Globe,
}

impl Metric {
    pub fn measure(self) -> Measure {
        match self {
            Self::Manhattan => Measure::Manhattan,
            Self::Euclidean => Measure::Euclidean,
            Self::Globe => Measure::Globe,
        }
    }
}
